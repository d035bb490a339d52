//! Powers.

use super::div::inv;
use super::exp::{solve, weighted};
use super::sparse;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head};
use crate::poly::{self, Ratios};
use crate::ring::Ring;

/// Repeated squaring wins while it takes at most this many products. At 500,000 terms, four took 13 to 16 ms and five
/// 16 to 20, against 16 ms for the differential equation.
const FEW_PRODUCTS: u32 = 4;

/// From these exponents, even a sparse series is better multiplied out.
const TINY_EXPONENTS: core::ops::RangeInclusive<i64> = -1..=3;

enum PowAlgorithm {
    /// A recurrence on the few non-zero terms.
    Sparse,
    DifferentialEquation,
    /// For two terms, where the modulus cannot divide.
    BinomialTheorem,
    Squaring,
}

/// For `len` terms of a power of `a`, which has no zeros at either end.
fn choose(ring: &Ring, a: &[u32], starts_with_unit: bool, exponent: i64, len: usize) -> PowAlgorithm {
    let magnitude = exponent.unsigned_abs();
    let products = magnitude.ilog2() + magnitude.count_ones() - 1;
    if !starts_with_unit {
        PowAlgorithm::Squaring
    } else if !ring.can_divide_to(len - 1) {
        let has_two_terms = a.iter().filter(|&&term| term != 0).take(3).count() == 2;
        if has_two_terms {
            PowAlgorithm::BinomialTheorem
        } else {
            PowAlgorithm::Squaring
        }
    } else if !TINY_EXPONENTS.contains(&exponent) && sparse::pays(ring, a, len, sparse::POWER) {
        PowAlgorithm::Sparse
    } else if products > FEW_PRODUCTS {
        PowAlgorithm::DifferentialEquation
    } else {
        PowAlgorithm::Squaring
    }
}

/// Fills `out` with a^exponent, unless there is an error. If the exponent is negative, `a[0]` is a unit.
pub fn pow(ring: &Ring, out: &mut [u32], a: &[u32], exponent: i64) -> Result<()> {
    let a = slices::trimmed(head(a, out.len()));
    let magnitude = exponent.unsigned_abs();
    let zeros = a.iter().position(|&term| term != 0).unwrap_or(out.len());
    let shift = (zeros as u64).saturating_mul(magnitude).min(out.len() as u64) as usize;
    if exponent == 0 || shift == out.len() {
        slices::assign_shifted(out, shift, &[ring.m.one()]);
        return Ok(());
    }
    let a = &a[zeros..];
    let degree = if exponent > 0 {
        (a.len() as u64 - 1).saturating_mul(magnitude)
    } else {
        u64::MAX
    };
    let len = degree.min((out.len() - shift - 1) as u64) as usize + 1;
    pow_without_zeros(ring, &mut out[shift..][..len], a, exponent)?;
    out[..shift].fill(0);
    out[shift + len..].fill(0);
    Ok(())
}

fn pow_without_zeros(ring: &Ring, out: &mut [u32], a: &[u32], exponent: i64) -> Result<()> {
    let m = ring.m;
    let len = out.len();
    let magnitude = exponent.unsigned_abs();
    let inverse = m.checked_inverse(a[0]);
    debug_assert!(exponent > 0 || inverse.is_some());
    let first = m.pow(inverse.filter(|_| exponent < 0).unwrap_or(a[0]), magnitude);
    // Each term is a polynomial in the exponent, so where the modulus can divide, its residue is enough.
    let residue = m.reduce_signed(exponent);

    match choose(ring, a, inverse.is_some(), exponent, len) {
        PowAlgorithm::Sparse => sparse::power(ring, out, a, residue, first),
        PowAlgorithm::DifferentialEquation => {
            slices::assign(out, &pow_by_equation(ring, a, residue, len)?);
            slices::scale(m, out, first);
        }
        PowAlgorithm::BinomialTheorem => slices::assign(out, &by_binomials(ring, a, first, exponent, len)?),
        PowAlgorithm::Squaring if exponent < 0 => {
            slices::assign(out, &by_squaring(ring, &inv(ring, a, len)?, magnitude, len)?);
        }
        PowAlgorithm::Squaring => slices::assign(out, &by_squaring(ring, a, magnitude, len)?),
    }
    Ok(())
}

/// `first` times (1 + c x^lag)^exponent, where `a` is a multiple of that binomial.
fn by_binomials<'r>(ring: &'r Ring, a: &[u32], first: u32, exponent: i64, len: usize) -> Result<Buffer<'r>> {
    let lag = a.len() - 1;
    let c = ring.m.mul(a[lag], ring.m.inverse(a[0]));
    let mut terms = Ratios::binomial_series(exponent.into(), 1).terms(ring, len.div_ceil(lag))?;
    slices::mul(ring.m, &mut terms, &ring.geometric(first, c, len.div_ceil(lag))?);
    let mut power = ring.zeros(len)?;
    for (out, &term) in power.iter_mut().step_by(lag).zip(&*terms) {
        *out = term;
    }
    Ok(power)
}

/// `(a / a[0])`^exponent for any residue, from a D g = exponent * (D a) g. Needs `can_divide_to(len - 1)`.
pub fn pow_by_equation<'r>(ring: &'r Ring, a: &[u32], exponent: u32, len: usize) -> Result<Buffer<'r>> {
    let mut h = weighted(ring, a, len)?;
    slices::scale(ring.m, &mut h, exponent);
    solve(ring, Some(a), &h, len)
}

/// At most `len` terms of a^exponent, for a positive `exponent`.
fn by_squaring<'r>(ring: &'r Ring, a: &[u32], exponent: u64, len: usize) -> Result<Buffer<'r>> {
    let mut power = ring.copy(a, a.len().min(len))?;
    for bit in (0..exponent.ilog2()).rev() {
        let base = slices::trimmed(&power);
        power = poly::mul(ring, base, base, len)?;
        if exponent >> bit & 1 == 1 {
            power = poly::mul(ring, &power, a, len)?;
        }
    }
    Ok(power)
}
