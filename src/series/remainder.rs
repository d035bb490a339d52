//! Euclidean division of polynomials. A divisor has no trailing zeros, and its leading coefficient is a unit.

use super::div::div;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::ntt::MAX_SIZE;
use crate::poly;
use crate::ring::Ring;

/// A quotient's terms, from the top down, are those of the dividend over those of the divisor.
pub fn quotient<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Buffer<'r>> {
    debug_assert!(b.last().is_some_and(|&leading| ring.m.is_unit(leading)));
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
    let q = quotient(ring, a, b)?;
    let degree = b.len() - 1;
    let size = degree.next_power_of_two();
    if q.len().min(degree) < SHORTEST_FOLDED || size > MAX_SIZE {
        let mut rest = poly::mul_range(ring, &q, b, 0, degree)?;
        slices::sub_from(ring.m, &mut rest, a);
        return Ok((q, rest));
    }
    // The remainder is shorter than `size`, so it is enough to know it modulo x^size - 1.
    let mut rest = ring.buffer(degree)?;
    poly::mul_cyclic(ring, &mut rest, &folded(ring, b, size)?, &folded(ring, &q, size)?, size)?;
    slices::sub_from(ring.m, &mut rest, head(&folded(ring, a, size)?, degree));
    Ok((q, rest))
}

/// `a` modulo x^size - 1.
fn folded<'r>(ring: &'r Ring, a: &[u32], size: usize) -> Result<Buffer<'r>> {
    let mut sum = ring.copy(a, size.min(a.len()))?;
    for turn in tail(a, size).chunks(size) {
        slices::add(ring.m, &mut sum, turn);
    }
    Ok(sum)
}
