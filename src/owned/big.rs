//! Between lists of exact integers and `BigInt`s.

use crate::api::Ints;
use crate::error::Result;
use crate::memory;
use alloc::vec::Vec;
use num_bigint::BigInt;

/// The entries that `method` leaves in a new list.
pub fn big_integers(method: impl FnOnce(&mut Ints) -> Result<()>) -> Result<Vec<BigInt>> {
    let mut ints = Ints::new();
    method(&mut ints)?;
    memory::collect(ints.iter().map(Into::into))
}

/// The same, two at a time.
pub fn fractions(method: impl FnOnce(&mut Ints) -> Result<()>) -> Result<Vec<(BigInt, BigInt)>> {
    let mut ints = Ints::new();
    method(&mut ints)?;
    memory::collect((0..ints.len() / 2).filter_map(|i| Some((ints.get(2 * i)?.into(), ints.get(2 * i + 1)?.into()))))
}

/// A list of these numerators and denominators.
pub fn list_of<'a>(fractions: impl IntoIterator<Item = &'a (BigInt, BigInt)>) -> Result<Ints> {
    let mut list = Ints::new();
    for (numerator, denominator) in fractions {
        list.push_bytes(&numerator.to_signed_bytes_le())?;
        list.push_bytes(&denominator.to_signed_bytes_le())?;
    }
    Ok(list)
}

/// Lists of fractions end to end, and their lengths.
pub fn fractions_end_to_end(lists: &[&[(BigInt, BigInt)]]) -> Result<(Ints, Vec<usize>)> {
    let lens = memory::collect(lists.iter().map(|list| list.len()))?;
    Ok((list_of(lists.iter().copied().flatten())?, lens))
}
