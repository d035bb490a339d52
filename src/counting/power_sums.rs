//! Sums of k-th powers: 0^k + 1^k + ... + n^k.

use super::powers::powers;
use super::ratios::Ratios;
use super::{sequences, transforms};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{scan, slices};
use crate::ring::Ring;
use crate::series;

/// The sum is a polynomial f in n of degree d = k + 1. Lagrange's weights at 0 ..= d are integers, so under any
/// modulus f(n) is the sum of f(i) C(n, i) C(d - n, d - i).
pub fn one_exponent(ring: &Ring, n: u64, k: u64) -> Result<u32> {
    let (m, degree) = (ring.m, ring.index("k", k)? + 1);
    if n <= degree as u64 {
        return Ok(slices::sum(m, &powers(ring, k, n as usize + 1)?));
    }
    let mut sums = powers(ring, k, degree + 1)?;
    scan::running_sums(m, &mut sums, 1);
    slices::mul(m, &mut sums, &Ratios::binomial_series(n.into(), 1).terms(ring, degree + 1)?);
    sums.reverse();
    Ok(slices::dot(m, &sums, &Ratios::binomial_series(degree as i128 - i128::from(n), 1).terms(ring, degree + 1)?))
}

/// The sums for k = 0, 1, ... have the exponential generating function (e^((n + 1) x) - 1) / (e^x - 1). Without
/// division, they are the Stirling transform of j! C(n + 1, j + 1).
pub fn all_exponents(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    if !ring.can_divide_to(len) {
        let weights =
            transforms::times_factorials(ring, &Ratios::binomial_series((n + 1).into(), 1).terms(ring, len + 1)?[1..])?;
        return transforms::stirling(ring, &weights, len);
    }
    let (factorials, count) = (ring.factorials(len)?, m.reduce(n + 1));
    let mut numerator = ring.buffer(len)?;
    scan::progression_products(m, &mut numerator, count, count, 0);
    slices::mul(m, &mut numerator, &factorials.inverse[1..]);
    let mut sums = series::div(ring, &numerator, &factorials.inverse[1..], len)?;
    slices::mul(m, &mut sums, &factorials.direct);
    Ok(sums)
}

/// Faulhaber's polynomial, given `can_divide_to(k + 1)`. The sum below n has k! B(j) / (j! i!) at n^i, where
/// i + j = k + 1 and i > 0. Then add n^k.
pub fn polynomial(ring: &Ring, k: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let mut bernoulli = sequences::bernoulli_series(ring, k + 1)?;
    bernoulli.reverse();
    let (factorials, mut terms) = (ring.factorials(k + 1)?, ring.shifted(&bernoulli, 1, k + 2)?);
    slices::mul(m, &mut terms, &factorials.inverse);
    slices::scale(m, &mut terms, factorials.direct[k]);
    terms[k] = m.add(terms[k], m.one());
    Ok(terms)
}
