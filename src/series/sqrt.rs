//! Square roots.

use super::blocks::{Blocks, block_len, each_later_block};
use super::div::div;
use super::short::product;
use super::sparse;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::Multiplier;
use crate::modular::slices::{self, tail};
use crate::ring::Ring;

/// This recurrence multiplies g by itself, so it is scalar. It ties with the blocks here, at 2.6 us.
const LONGEST_RECURRENCE: usize = 108;
/// At 300,000 terms a root took 3.2, 2.9 and 3.0 ms in at most 8, 16 and 32 blocks.
const MOST_BLOCKS: usize = 16;

/// Fills `out` with the square root of `a` that starts with the unit `first`, unless there is an error. m is odd.
pub fn sqrt(ring: &Ring, out: &mut [u32], a: &[u32], first: u32) -> Result<()> {
    debug_assert!(ring.m.get() % 2 == 1 && ring.m.mul(first, first) == a[0]);
    let len = out.len();
    if ring.can_divide_to(len - 1) && sparse::pays(ring, a, len, sparse::ROOT) {
        let one_half = ring.m.get().div_ceil(2);
        sparse::power(ring, out, a, one_half, first);
    } else {
        out.copy_from_slice(&ring.with_crew(len, || dense_root(ring, a, first, len))?);
    }
    Ok(())
}

/// From g^2 = a, block k of g is (a_k - carry) / 2 g_0.
fn dense_root<'r>(ring: &'r Ring, a: &[u32], first: u32, len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let half = ring.m.get().div_ceil(2);
    if len <= LONGEST_RECURRENCE {
        let mut g = ring.copy(a, len)?;
        let unit = Multiplier::new(m, m.neg(m.mul(half, m.inverse(first))));
        g[0] = first;
        for n in 1..len {
            let square: u128 = g[1..n].iter().zip(g[1..n].iter().rev()).map(product).sum();
            g[n] = unit.times(m, square + u128::from(m.neg(g[n])));
        }
        return Ok(g);
    }

    let block = block_len(len, MOST_BLOCKS, len);
    let mut g = ring.buffer(len)?;
    g[..block].copy_from_slice(&dense_root(ring, a, first, block)?);
    let unit = div(ring, &[half], &g[..block], block)?;
    let carries = len.div_ceil(block) - 1;
    let mut blocks = Blocks::of_square(ring, block, carries)?;
    let unit = blocks.spectrum(&unit)?;
    each_later_block(ring, &mut g, block, |next, done| {
        blocks.learn(done);
        blocks.slide_square();
        blocks.carry(next);
        slices::sub_from(m, next, tail(a, done.len()));
        blocks.multiply(next, Some(&unit));
    })?;
    Ok(g)
}
