//! Division with a remainder. A divisor has no trailing zeros, and its leading coefficient is a unit.

use super::div::div;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::ntt::MAX_SIZE;
use crate::poly::{self, Factor};
use crate::ring::Ring;

/// A quotient's terms, from the top down, are those of the dividend over those of the divisor.
pub fn quotient<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Buffer<'r>> {
    let top = tail(a, b.len() - 1);
    if top.is_empty() {
        return ring.buffer(0);
    }
    let divisor = ring.reversed(tail(b, b.len().saturating_sub(top.len())))?;
    let mut quotient = div(ring, &ring.reversed(top)?, &divisor, top.len())?;
    quotient.reverse();
    Ok(quotient)
}

/// The quotient q, and the remainder a - q b.
pub fn divide<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<(Buffer<'r>, Buffer<'r>)> {
    /// With a factor shorter than this, the low terms of the plain product cost less.
    const SHORTEST_FOLDED: usize = 2048;
    let (q, degree) = (quotient(ring, a, b)?, b.len() - 1);
    let size = degree.next_power_of_two();
    if q.len().min(degree) < SHORTEST_FOLDED || size > MAX_SIZE {
        let mut rest = poly::mul_range(ring, &q, b, 0, degree)?;
        slices::sub_from(ring.m, &mut rest, a);
        return Ok((q, rest));
    }
    // The remainder is shorter than `size`, so it is enough to know it modulo x^size - 1.
    let folded = |a: &[u32]| {
        let mut sum = ring.copy(a, size.min(a.len()))?;
        tail(a, size).chunks(size).for_each(|turn| slices::add(ring.m, &mut sum, turn));
        Ok::<_, crate::error::Error>(sum)
    };
    let mut rest = ring.buffer(degree)?;
    Factor::new(ring, &folded(b)?, size, 2)?.mul_into(&mut rest, &folded(&q)?, 0)?;
    slices::sub_from(ring.m, &mut rest, head(&folded(a)?, degree));
    Ok((q, rest))
}
