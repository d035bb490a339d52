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

/// Fills `out` with a^exponent, unless there is an error. If the exponent is negative, `a[0]` is a unit.
pub fn pow(ring: &Ring, out: &mut [u32], a: &[u32], exponent: i64) -> Result<()> {
    let (m, a, times, len) = (ring.m, slices::trimmed(head(a, out.len())), exponent.unsigned_abs(), out.len());
    let zeros = a.iter().position(|&x| x != 0).unwrap_or(len);
    let shift = (zeros as u64).saturating_mul(times).min(len as u64) as usize;
    if exponent == 0 || shift == len {
        slices::assign_shifted(out, shift, &[m.one()]);
        return Ok(());
    }
    let (a, mut wanted) = (&a[zeros..], len - shift);
    if exponent > 0 {
        wanted = (a.len() as u64 - 1).saturating_mul(times).min(wanted as u64 - 1) as usize + 1;
    }

    // Each term is a polynomial in the exponent, so where that divides, its residue is enough.
    let (residue, unit) = (m.reduce_signed(exponent), m.checked_inverse(a[0]));
    let first = m.pow(unit.filter(|_| exponent < 0).unwrap_or(a[0]), times);
    let (divides, products) =
        (unit.is_some() && ring.can_divide_to(wanted - 1), times.ilog2() + times.count_ones() - 1);
    if divides
        && !(-1..=3).contains(&exponent)
        && sparse::power(ring, &mut out[shift..][..wanted], a, residue, first, sparse::POWER)
    {
        out[..shift].fill(0);
        out[shift + wanted..].fill(0);
        return Ok(());
    }
    let power = match unit {
        Some(_) if divides && products > FEW_PRODUCTS => {
            let mut power = pow_by_equation(ring, a, residue, wanted)?;
            slices::scale(m, &mut power, first);
            power
        }
        Some(unit)
            if !ring.can_divide_to(wanted - 1) && a.iter().filter(|&&x| x != 0).nth(2).is_none() && a.len() > 1 =>
        {
            by_binomials(ring, first, (m.mul(a[a.len() - 1], unit), a.len() - 1), exponent, wanted)?
        }
        _ if exponent < 0 => by_squaring(ring, &inv(ring, a, wanted)?, times, wanted)?,
        _ => by_squaring(ring, a, times, wanted)?,
    };
    slices::assign_shifted(out, shift, &power);
    Ok(())
}

/// `first` times (1 + c x^lag)^exponent.
fn by_binomials(ring: &Ring, first: u32, (c, lag): (u32, usize), exponent: i64, len: usize) -> Result<Buffer<'_>> {
    let mut terms = Ratios::binomial_series(exponent.into(), 1).terms(ring, len.div_ceil(lag))?;
    slices::mul(ring.m, &mut terms, &ring.geometric(first, c, len.div_ceil(lag))?);
    let mut power = ring.copy(&[], len)?;
    power.iter_mut().step_by(lag).zip(&*terms).for_each(|(out, &term)| *out = term);
    Ok(power)
}

/// `(a / a[0])`^exponent for any residue, from a D g = exponent * (D a) g. Needs `can_divide_to(len - 1)`.
pub fn pow_by_equation<'r>(ring: &'r Ring, a: &[u32], exponent: u32, len: usize) -> Result<Buffer<'r>> {
    let mut h = weighted(ring, a, len)?;
    slices::scale(ring.m, &mut h, exponent);
    solve(ring, Some(a), &h, len)
}

/// At most `len` terms of a^times, for a positive `times`.
fn by_squaring<'r>(ring: &'r Ring, a: &[u32], times: u64, len: usize) -> Result<Buffer<'r>> {
    let mut power = ring.copy(a, a.len().min(len))?;
    for bit in (0..times.ilog2()).rev() {
        let base = slices::trimmed(&power);
        power = poly::mul(ring, base, base, len)?;
        if times >> bit & 1 == 1 {
            power = poly::mul(ring, &power, a, len)?;
        }
    }
    Ok(power)
}
