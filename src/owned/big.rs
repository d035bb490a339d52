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
