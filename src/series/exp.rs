//! exp and ln, through the operator D = x d/dx, which multiplies term n by n. All need `can_divide_to(len - 1)`.

use super::blocks::{Blocks, block_len, each_later_block};
use super::recurrence;
use super::{div, inv};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head};
use crate::ring::Ring;

/// At 500,000 terms exp took 9.0, 7.4 and 8.7 ms in at most 8, 16 and 32 blocks.
const MOST_BLOCKS: usize = 16;

/// D a, cut to at most `len` terms.
fn weighted<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut weighted = ring.buffer(a.len().min(len))?;
    slices::times_indices(ring.m, &mut weighted, a, 0);
    Ok(weighted)
}

/// D a / a, where `a[0]` is a unit.
pub(super) fn log_derivative<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    div(ring, &weighted(ring, a, len)?, a, len)
}

/// The integral of `a` with constant term 0, given `can_divide_to(a.len())`.
pub fn integral<'r>(ring: &'r Ring, a: &[u32]) -> Result<Buffer<'r>> {
    let mut integral = ring.buffer(a.len() + 1)?;
    integral[0] = 0;
    ring.factorials(a.len())?.reciprocals(ring.m, &mut integral[1..], 1);
    slices::mul(ring.m, &mut integral[1..], a);
    Ok(integral)
}

/// ln a, where `a[0]` is 1. D ln a = D a / a.
pub fn ln<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    integral(ring, &log_derivative(ring, a, len)?[1..])
}

/// exp a, where `a[0]` is 0.
pub fn exp<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    from_log_derivative(ring, &weighted(ring, a, len)?, len)
}

/// The series g that starts with 1 and has D g = h g, where `h[0]` is 0.
///
/// Write block k as g_0 u. Then g_0 (k B + D) u is the carry of h g, so u is the carry over g_0, with its term i
/// divided by k B + i.
pub fn from_log_derivative<'r>(ring: &'r Ring, h: &[u32], len: usize) -> Result<Buffer<'r>> {
    let (m, h) = (ring.m, head(h, len));
    if h.is_empty() {
        return ring.one(len);
    }
    if len <= recurrence::LONGEST {
        // n g[n] = h[1] g[n - 1] + h[2] g[n - 2] + ...
        let (mut g, reciprocals) = (ring.one(len)?, recurrence::reciprocals(ring)?);
        recurrence::solve(m, &mut g, 1, h, |n| recurrence::Multiplier(reciprocals[n]));
        return Ok(g);
    }

    let factorials = ring.factorials(len - 1)?;
    let block = block_len(len, MOST_BLOCKS, h.len());
    let mut g = ring.buffer(len)?;
    g[..block].copy_from_slice(&from_log_derivative(ring, h, block)?);
    let mut spare = inv(ring, &g[..block], block)?;
    let mut blocks = Blocks::new(ring, block, len, h.len())?;
    let unit = blocks.spectrum(&spare)?;
    each_later_block(&mut g, block, |next, done| {
        blocks.carry(next, done, h);
        blocks.multiply(next, Some(&unit));
        factorials.reciprocals(m, &mut spare[..next.len()], done.len());
        slices::mul(m, next, &spare);
        blocks.multiply(next, None);
    });
    Ok(g)
}
