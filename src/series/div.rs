//! Quotients and inverses.

use super::blocks::{Blocks, block_len, each_later_block};
use super::recurrence::{self, Multiplier};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::ring::Ring;

/// The recurrence and the blocks tie here, at 3.4 us.
const LONGEST_RECURRENCE: usize = 224;
/// At 300,000 terms an inverse took 3.5, 2.8 and 2.9 ms in at most 4, 8 and 16 blocks.
const MOST_BLOCKS: usize = 8;

/// 1 / b, where `b[0]` is a unit.
pub fn inv<'r>(ring: &'r Ring, b: &[u32], len: usize) -> Result<Buffer<'r>> {
    div(ring, &[ring.m.one()], b, len)
}

/// a / b, where `b[0]` is a unit. From b g = a, block k of g is (a_k - carry) / b_0.
pub fn div<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize) -> Result<Buffer<'r>> {
    let (m, a, b) = (ring.m, head(a, len), head(b, len));
    if len <= LONGEST_RECURRENCE {
        // -b[0] g[n] = -a[n] + b[1] g[n - 1] + ...
        let (mut g, unit) = (ring.copy(a, len)?, Multiplier::new(m, m.neg(m.inverse(b[0]))));
        slices::sub_from(m, &mut g, &[]);
        recurrence::solve(m, &mut g, 0, b, |_| unit);
        return Ok(g);
    }

    let block = block_len(len, MOST_BLOCKS, b.len());
    let mut g = ring.buffer(len)?;
    g[..block].copy_from_slice(&inv(ring, b, block)?);
    let mut blocks = Blocks::new(ring, block, len, b.len())?;
    // For an inverse, 1 / b_0 is g_0 itself.
    let unit = if a == [m.one()] { None } else { Some(blocks.spectrum(&g[..block])?) };
    if unit.is_some() {
        slices::assign(&mut g[..block], a);
        blocks.multiply(&mut g[..block], unit.as_deref());
    }
    each_later_block(&mut g, block, |next, done| {
        blocks.carry(next, done, b);
        slices::sub_from(m, next, tail(a, done.len()));
        blocks.multiply(next, unit.as_deref());
    });
    Ok(g)
}
