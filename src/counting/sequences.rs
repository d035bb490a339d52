//! Fibonacci, Catalan, Bell and Bernoulli numbers.

use super::binomial::binomial;
use super::{stirling, transforms};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{Modulus, scan, slices};
use crate::ring::Ring;
use crate::series;

/// F(2n) = F(n) (2 F(n + 1) - F(n)) and F(2n + 1) = F(n)^2 + F(n + 1)^2.
pub fn fibonacci(m: Modulus, n: u64) -> u32 {
    let (mut this, mut next) = (0, m.one());
    for bit in (0..u64::BITS - n.leading_zeros()).rev() {
        (this, next) = (m.mul(this, m.sub(m.add(next, next), this)), m.mul_add(this, this, m.mul(next, next)));
        if n >> bit & 1 == 1 {
            (this, next) = (next, m.add(this, next));
        }
    }
    this
}

pub fn fibonacci_numbers(m: Modulus, out: &mut [u32]) {
    let (mut this, mut next) = (0, m.one());
    for out in out {
        (*out, this, next) = (this, next, m.add(next, this));
    }
}

/// C(2n, n) - C(2n, n + 1).
pub fn catalan(ring: &Ring, n: u64) -> Result<u32> {
    ring.index("n", n)?;
    Ok(ring.m.sub(binomial(ring, 2 * n, n)?, binomial(ring, 2 * n, n + 1)?))
}

/// The sum of a row of the second kind.
pub fn bell(ring: &Ring, n: u64) -> Result<u32> {
    Ok(stirling::second_and_row_sum(ring, n, ring.index("n", n)?)?.1)
}

/// The exponential generating function is exp(e^x - 1), whose logarithmic derivative is x e^x. Without division,
/// they are the Stirling transform of all ones.
pub fn bell_numbers(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    if !ring.can_divide_to(len - 1) {
        let mut ones = ring.buffer(len)?;
        ones.fill(1);
        return transforms::stirling(ring, &ones, len);
    }
    let factorials = ring.factorials(len - 1)?;
    let mut bell = series::from_log_derivative(ring, &ring.shifted(&factorials.inverse, 1, len)?, len)?;
    slices::mul(ring.m, &mut bell, &factorials.direct);
    Ok(bell)
}

/// B(n) / n!, given `can_divide_to(len)`.
///
/// x / (e^x - 1) + x / 2 is cosh(y) over sinh(y) / y at y = x / 2: a quotient of half the length in y^2.
pub fn bernoulli_series(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    let (m, mut series) = (ring.m, ring.one(len)?);
    if len == 1 {
        return Ok(series);
    }
    let (factorials, terms) = (ring.factorials(len)?, len.div_ceil(2));
    let (mut cosh, mut sinh) = (ring.buffer(terms)?, ring.buffer(terms)?);
    for ((cosh, sinh), pair) in cosh.iter_mut().zip(sinh.iter_mut()).zip(factorials.inverse.chunks_exact(2)) {
        (*cosh, *sinh) = (pair[0], pair[1]);
    }
    let (mut even, half) = (series::div(ring, &cosh, &sinh, terms)?, factorials.inverse[2]);
    let quarters = &mut cosh;
    scan::progression_products(m, quarters, m.one(), m.mul(half, half), 0);
    slices::mul(m, &mut even, quarters);
    series.iter_mut().step_by(2).zip(even.iter()).for_each(|(out, &term)| *out = term);
    series[1] = m.neg(half);
    Ok(series)
}

/// Given `can_divide_to(len)`.
pub fn bernoulli_numbers(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    let mut numbers = bernoulli_series(ring, len)?;
    slices::mul(ring.m, &mut numbers, &ring.factorials(len)?.direct);
    Ok(numbers)
}
