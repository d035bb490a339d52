//! Stirling transforms and changes of basis: each is a Newton basis expanded or projected, under any modulus.

use super::binomial;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head};
use crate::points::Progression;
use crate::poly::{self, newton::Basis};
use crate::ring::Ring;
use crate::series;

/// The sums of S(n, k) a[k] have the generating function sum a[k] x^k / ((1 - x) ... (1 - kx)).
///
/// Over the common denominator, and in 1 / x, the numerator is `a` backwards in the basis whose factors are
/// x - (len - 1), x - (len - 2), ...
pub fn stirling<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut numerator = ring.reversed(head(a, len))?;
    let mut denominator = Basis::progression(ring, 1 - numerator.len() as i64, 1, numerator.len())?
        .expand_with_product(&mut numerator, usize::MAX)?;
    numerator.reverse();
    denominator.reverse();
    series::div(ring, &numerator, &denominator, len)
}

/// The sums of s(n, k) a[k] are the dot products of `a` and the falling powers.
pub fn stirling_inverse<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut sums = ring.copy(a, len)?;
    Basis::progression(ring, 0, -1, len)?.project(&mut sums)?;
    Ok(sums)
}

/// From falling powers (`step` is -1) or rising powers (1) to ordinary ones.
pub fn from_factorial_powers<'r>(ring: &'r Ring, a: &[u32], step: i64) -> Result<Buffer<'r>> {
    let mut ordinary = ring.copy(a, a.len())?;
    match Progression::new(ring, step, a.len()) {
        Some(basis) => basis.expand(&mut ordinary)?,
        None => Basis::progression(ring, 0, step, a.len())?.expand(&mut ordinary)?,
    }
    Ok(ordinary)
}

/// `a[k] * k!`.
pub fn times_factorials<'r>(ring: &'r Ring, a: &[u32]) -> Result<Buffer<'r>> {
    let mut weighted = ring.buffer(a.len())?;
    binomial::factorials(ring.m, &mut weighted);
    slices::mul(ring.m, &mut weighted, a);
    Ok(weighted)
}

/// The value at n is the sum of a[k] k! C(n, k).
pub fn falling_to_values<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    poly::binomial_transform(ring, &times_factorials(ring, head(a, len))?, 1, len)
}

/// Coefficient k is the k-th difference at 0, over k!. Needs `can_divide_to(values.len() - 1)`.
pub fn falling_from_values<'r>(ring: &'r Ring, values: &[u32]) -> Result<Buffer<'r>> {
    let Some(degree) = values.len().checked_sub(1) else {
        return ring.buffer(0);
    };
    let mut falling = poly::binomial_transform(ring, values, -1, values.len())?;
    slices::mul(ring.m, &mut falling, &ring.factorials(degree)?.inverse);
    Ok(falling)
}
