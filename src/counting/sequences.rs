//! Fibonacci, Catalan and Bernoulli numbers, and derangements.

use super::binomial::Binomials;
use super::caches::{CALL_COST, SequenceCache};
use super::powers::powers;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{Modulus, scan, slices};
use crate::poly::Ratios;
use crate::ring::Ring;
use crate::series;

/// What each cached term costs.
const FIBONACCI_COST: u64 = 2;
const CATALAN_COST: u64 = 8;
const DERANGEMENT_COST: u64 = 4;
const BERNOULLI_COST: u64 = 16;
/// What each term of the sum for one Bernoulli number costs.
const BERNOULLI_TERM_COST: u64 = 8;

/// The tables of these families.
#[derive(Default)]
pub struct Sequences {
    fibonacci: SequenceCache,
    catalan: SequenceCache,
    derangements: SequenceCache,
    bernoulli: SequenceCache,
}

impl Sequences {
    #[inline]
    pub fn fibonacci(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        self.fibonacci.get(n).map_or_else(|| self.far_fibonacci(ring, n), Ok)
    }

    #[inline(never)]
    fn far_fibonacci(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        let table = |len| {
            let mut terms = ring.buffer(len)?;
            fibonacci_numbers(ring.m, &mut terms);
            Ok(terms)
        };
        Ok(self
            .fibonacci
            .build_if_due(ring, n, CALL_COST, FIBONACCI_COST, table)?
            .unwrap_or_else(|| fibonacci(ring.m, n)))
    }

    #[inline]
    pub fn catalan(&mut self, ring: &Ring, binomials: &mut Binomials, n: u64) -> Result<u32> {
        self.catalan
            .get(n)
            .map_or_else(|| self.far_catalan(ring, binomials, n), Ok)
    }

    #[inline]
    pub fn derangements(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        self.derangements
            .get(n)
            .map_or_else(|| self.far_derangements(ring, n), Ok)
    }

    #[inline(never)]
    fn far_derangements(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        let last = ring.index("n", n)?;
        let table = |len| {
            let mut terms = ring.buffer(len)?;
            derangements(ring.m, &mut terms);
            Ok(terms)
        };
        let cost_without = DERANGEMENT_COST * n + CALL_COST;
        let cached = self
            .derangements
            .build_if_due(ring, n, cost_without, DERANGEMENT_COST, table)?;
        cached.map_or_else(|| Ok(table(last + 1)?[last]), Ok)
    }

    /// Given `can_divide_to(n + 1)`.
    #[inline]
    pub fn bernoulli(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        self.bernoulli.get(n).map_or_else(|| self.far_bernoulli(ring, n), Ok)
    }

    #[inline(never)]
    fn far_bernoulli(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        let last = ring.index("n", n)?;
        // The terms that the modulus cannot reach are never asked for.
        let table = |len: usize| bernoulli_numbers(ring, (ring.least_prime() - 1).min(len as u64) as usize);
        let cost_without = BERNOULLI_TERM_COST * n + CALL_COST;
        let cached = self
            .bernoulli
            .build_if_due(ring, n, cost_without, BERNOULLI_COST, table)?;
        cached.map_or_else(|| bernoulli(ring, last), Ok)
    }

    /// C(2n, n) - C(2n, n + 1).
    #[inline(never)]
    fn far_catalan(&mut self, ring: &Ring, binomials: &mut Binomials, n: u64) -> Result<u32> {
        match self
            .catalan
            .build_if_due(ring, n, CALL_COST, CATALAN_COST, |len| Ratios::CATALAN.terms(ring, len))?
        {
            Some(number) => Ok(number),
            None => Ok(ring.m.sub(
                binomials.binomial(ring, 2 * n, n)?,
                binomials.binomial(ring, 2 * n, n + 1)?,
            )),
        }
    }
}

/// Fast doubling: F(2n) = F(n) (2 F(n + 1) - F(n)) and F(2n + 1) = F(n)^2 + F(n + 1)^2.
fn fibonacci(m: Modulus, n: u64) -> u32 {
    let mut this = 0;
    let mut next = m.one();
    for bit in (0..u64::BITS - n.leading_zeros()).rev() {
        (this, next) = (
            m.mul(this, m.sub(m.add(next, next), this)),
            m.mul_add(this, this, m.mul(next, next)),
        );
        if n >> bit & 1 == 1 {
            (this, next) = (next, m.add(this, next));
        }
    }
    this
}

pub fn fibonacci_numbers(m: Modulus, out: &mut [u32]) {
    let mut this = 0;
    let mut next = m.one();
    for out in out {
        (*out, this, next) = (this, next, m.add(next, this));
    }
}

/// D(n) = n D(n - 1) + (-1)^n.
pub fn derangements(m: Modulus, out: &mut [u32]) {
    let mut last = 0;
    let signs = [m.one(), m.neg(m.one())];
    for (n, out) in out.iter_mut().enumerate() {
        last = m.mul_add(n as u32, last, signs[n % 2]);
        *out = last;
    }
}

/// B(n), given `can_divide_to(n + 1)`. It is the slope at 0 of the polynomial P(x) = 0^n + ... + (x - 1)^n, which by
/// Lagrange interpolation is the sum of (-1)^(i - 1) C(n + 1, i) P(i) / i, for i from 1 to n + 1.
pub fn bernoulli(ring: &Ring, n: usize) -> Result<u32> {
    let m = ring.m;
    if n > 1 && n % 2 == 1 {
        return Ok(0);
    }
    let factorials = ring.factorials(n + 1)?;
    let mut sums = powers(ring, n as u64, n + 1)?;
    scan::running_sums(m, &mut sums, 1);
    let mut weights = ring.buffer(n + 1)?;
    factorials.reciprocals(m, &mut weights, 1);
    slices::mul(m, &mut weights, &factorials.inverse[1..]);
    slices::alternate(m, &mut weights, 0);
    slices::mul(m, &mut sums, &weights);
    sums.reverse();
    Ok(m.mul(slices::dot(m, &sums, &factorials.inverse), factorials.direct[n + 1]))
}

/// B(n) / n!, given `can_divide_to(len)`.
///
/// x / (e^x - 1) + x / 2 is cosh(y) over sinh(y) / y at y = x / 2: a quotient of half the length in y^2.
pub fn bernoulli_series(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let mut series = ring.one(len)?;
    if len == 1 {
        return Ok(series);
    }
    let factorials = ring.factorials(len)?;
    let terms = len.div_ceil(2);
    let mut cosh = ring.buffer(terms)?;
    let mut sinh = ring.buffer(terms)?;
    for ((cosh, sinh), pair) in cosh
        .iter_mut()
        .zip(sinh.iter_mut())
        .zip(factorials.inverse.chunks_exact(2))
    {
        *cosh = pair[0];
        *sinh = pair[1];
    }
    let mut even = series::div(ring, &cosh, &sinh, terms)?;
    let half = factorials.inverse[2];
    let quarters = &mut cosh;
    slices::geometric(m, quarters, m.one(), m.mul(half, half));
    slices::mul(m, &mut even, quarters);
    for (out, &term) in series.iter_mut().step_by(2).zip(even.iter()) {
        *out = term;
    }
    series[1] = m.neg(half);
    Ok(series)
}

/// Given `can_divide_to(len)`.
pub fn bernoulli_numbers(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    let mut numbers = bernoulli_series(ring, len)?;
    slices::mul(ring.m, &mut numbers, &ring.factorials(len)?.direct);
    Ok(numbers)
}
