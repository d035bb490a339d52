//! Powers.

use super::exp::{solve, weighted};
use super::inv;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head};
use crate::poly;
use crate::ring::Ring;

/// Repeated squaring wins while it takes at most this many products. At 500,000 terms, four took 13 to 16 ms and five
/// 16 to 20, against 16 ms for the differential equation.
const FEW_PRODUCTS: u32 = 4;

/// a^exponent. If the exponent is negative, `a[0]` is a unit.
pub fn pow<'r>(ring: &'r Ring, a: &[u32], exponent: i64, len: usize) -> Result<Buffer<'r>> {
    let (a, times) = (slices::trimmed(head(a, len)), exponent.unsigned_abs());
    if exponent == 0 {
        return ring.one(len);
    }
    let zeros = a.iter().position(|&x| x != 0).unwrap_or(len);
    let shift = (zeros as u64).saturating_mul(times).min(len as u64) as usize;
    if shift == len {
        return ring.copy(&[], len);
    }
    let (a, mut wanted) = (&a[zeros..], len - shift);
    if exponent > 0 {
        wanted = (a.len() as u64 - 1).saturating_mul(times).min(wanted as u64 - 1) as usize + 1;
    }

    let m = ring.m;
    let unit = m.checked_inverse(a[0]).filter(|_| ring.can_divide_to(wanted - 1));
    let power = match unit {
        // a D g = exponent * (D a) g. Each term is a polynomial in the exponent, so its residue is enough.
        Some(unit) if times.ilog2() + times.count_ones() - 1 > FEW_PRODUCTS => {
            let mut h = weighted(ring, a, wanted)?;
            slices::scale(m, &mut h, m.reduce_signed(exponent));
            let mut power = solve(ring, Some(a), &h, wanted)?;
            slices::scale(m, &mut power, m.pow(if exponent < 0 { unit } else { a[0] }, times));
            power
        }
        _ if exponent < 0 => by_squaring(ring, &inv(ring, a, wanted)?, times, wanted)?,
        _ => by_squaring(ring, a, times, wanted)?,
    };
    if power.len() == len { Ok(power) } else { ring.shifted(&power, shift, len) }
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
