//! Stirling transforms and changes of basis: each is a Newton basis expanded or projected, under any modulus.

use super::{factorial, stirling};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head};
use crate::poly::{self, newton::Basis};
use crate::ring::Ring;
use crate::series;

/// The sums of S(n, k) a[k] have the generating function sum a[k] x^k / ((1 - x) ... (1 - kx)).
///
/// Over the common denominator, and in 1 / x, the numerator is `a` backwards in the basis whose factors are
/// x - (len - 1), x - (len - 2), ...
pub fn stirling<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut numerator = ring.reversed(head(a, len))?;
    let mut denominator = Basis::new(ring, 1 - numerator.len() as i64, 1).expand_with_next(&mut numerator)?;
    numerator.reverse();
    denominator.reverse();
    series::div(ring, &numerator, &denominator, len)
}

/// The sums of s(n, k) a[k] are the dot products of `a` and the falling powers.
pub fn stirling_inverse<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut sums = ring.copy(a, len)?;
    Basis::new(ring, 0, -1).project(&mut sums)?;
    Ok(sums)
}

/// From falling powers (`step` is -1) or rising powers (1) to ordinary ones.
pub fn from_factorial_powers<'r>(ring: &'r Ring, a: &[u32], step: i64) -> Result<Buffer<'r>> {
    let mut ordinary = ring.copy(a, a.len())?;
    Basis::new(ring, 0, step).expand(&mut ordinary)?;
    Ok(ordinary)
}

/// The transpose of [`stirling`]: its steps, each transposed, in the opposite order.
pub fn to_falling<'r>(ring: &'r Ring, a: &[u32]) -> Result<Buffer<'r>> {
    let Some(degree) = a.len().checked_sub(1) else { return ring.buffer(0) };
    let mut falling = series::div(ring, &ring.reversed(a)?, &stirling::column_denominator(ring, degree)?, a.len())?;
    Basis::new(ring, -(degree as i64), 1).project(&mut falling)?;
    falling.reverse();
    Ok(falling)
}

/// A rising power of x is, up to sign, the falling power of -x.
pub fn to_rising<'r>(ring: &'r Ring, a: &[u32]) -> Result<Buffer<'r>> {
    let mut mirrored = ring.copy(a, a.len())?;
    slices::alternate(ring.m, &mut mirrored, 0);
    let mut rising = to_falling(ring, &mirrored)?;
    slices::alternate(ring.m, &mut rising, 0);
    Ok(rising)
}

/// `a[k] * k!`.
pub fn times_factorials<'r>(ring: &'r Ring, a: &[u32]) -> Result<Buffer<'r>> {
    let mut weighted = ring.buffer(a.len())?;
    factorial::factorials(ring, &mut weighted);
    slices::mul(ring.m, &mut weighted, a);
    Ok(weighted)
}

/// The value at n is the sum of a[k] k! C(n, k).
pub fn falling_to_values<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    poly::binomial_transform(ring, &times_factorials(ring, head(a, len))?, 1, len)
}

/// Coefficient k is the k-th difference at 0, over k!. Needs `can_divide_to(values.len() - 1)`.
pub fn falling_from_values<'r>(ring: &'r Ring, values: &[u32]) -> Result<Buffer<'r>> {
    let Some(degree) = values.len().checked_sub(1) else { return ring.buffer(0) };
    let mut falling = poly::binomial_transform(ring, values, -1, values.len())?;
    slices::mul(ring.m, &mut falling, &ring.factorials(degree)?.inverse);
    Ok(falling)
}
