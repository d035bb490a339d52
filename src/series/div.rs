//! Quotients and inverses.

use super::blocks::{Blocks, block_len, each_later_block};
use super::{short, sparse};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::modular::{Modulus, Multiplier};
use crate::ring::Ring;
use crate::simd::LEAN;

/// The recurrence and the blocks tie near 160 terms on AVX2, and 224 on AVX-512.
const LONGEST_RECURRENCE: usize = 192;
/// With 16, an inverse was 1% faster at 300,000 terms, 5% slower at 500,000 and 10% slower at 2,000,000.
const MOST_BLOCKS: usize = 8;

/// The terms of `b` that matter to `len` terms of a quotient, and at least one.
fn significant(b: &[u32], len: usize) -> &[u32] {
    &b[..slices::trimmed(head(b, len)).len().max(1)]
}

/// 1 / b, where `b[0]` is a unit.
///
/// The first half, g, is found as a quotient is. Then b g = 1 + x^half e, and by Newton's step the rest is -e g,
/// which needs no further block of g transformed.
pub fn inv<'r>(ring: &'r Ring, b: &[u32], len: usize) -> Result<Buffer<'r>> {
    let (m, b) = (ring.m, significant(b, len));
    if len <= LONGEST_RECURRENCE || b.len() <= sparse::QUOTIENT {
        return div(ring, &[m.one()], b, len);
    }
    let block = block_len(len, MOST_BLOCKS, b.len());
    let (count, mut g) = (len.div_ceil(block), ring.buffer(len)?);
    let (known, rest) = g.split_at_mut(count.div_ceil(2) * block);
    known[..block].copy_from_slice(&inv(ring, b, block)?);
    let mut blocks = Blocks::new(ring, block, count.div_ceil(2), (count - 1).min(b.len().div_ceil(block) + 1))?;
    later_blocks(m, &mut blocks, known, &[], b, None);
    blocks.learn(known);

    // With a block of zeros in front, the whole of a product with e is a carry.
    let mut error = ring.copy(&[], block + rest.len().min(b.len()))?;
    for (i, error) in error[block..].chunks_mut(block).enumerate() {
        blocks.slide(b, known.len() + i * block);
        blocks.carry_into(error, count.div_ceil(2) + i);
        slices::sub_from(m, error, &[]);
    }
    blocks.forget_windows();
    for (k, next) in (1..).zip(rest.chunks_mut(block)) {
        blocks.slide(&error, k * block);
        blocks.carry_into(next, k);
    }
    Ok(g)
}

/// a / b, where `b[0]` is a unit. From b g = a, block k of g is (a_k - carry) / b_0.
pub fn div<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize) -> Result<Buffer<'r>> {
    let (m, a, b) = (ring.m, head(a, len), significant(b, len));
    if len <= LONGEST_RECURRENCE {
        // -b[0] g[n] = -a[n] + b[1] g[n - 1] + ...
        let (mut g, unit) = (ring.copy(a, len)?, Multiplier::new(m, m.neg(m.inverse(b[0]))));
        slices::sub_from(m, &mut g, &[]);
        short::solve(m, &mut g, 0, b, |_| unit);
        return Ok(g);
    }

    let block = block_len(len, MOST_BLOCKS, b.len());
    let (carries, mut g) = (len.div_ceil(block) - 1, ring.buffer(len)?);
    if !LEAN && sparse::div(ring, &mut g, a, b, m.inverse(b[0])) {
        return Ok(g);
    }
    g[..block].copy_from_slice(&inv(ring, b, block)?);
    let mut blocks = Blocks::new(ring, block, carries, carries.min(b.len().div_ceil(block)))?;
    let unit = blocks.spectrum(&g[..block])?;
    slices::assign(&mut g[..block], a);
    blocks.multiply(&mut g[..block], Some(&unit));
    later_blocks(m, &mut blocks, &mut g, a, b, Some(&unit));
    Ok(g)
}

/// Fills in g = a / b after its first block. `unit` is the spectrum of 1 / b_0, unless that is g_0 itself.
fn later_blocks(m: Modulus, blocks: &mut Blocks<'_>, g: &mut [u32], a: &[u32], b: &[u32], unit: Option<&[u32]>) {
    each_later_block(g, blocks.block, |next, done| {
        blocks.learn(done);
        blocks.slide(b, done.len());
        blocks.carry(next);
        slices::sub_from(m, next, tail(a, done.len()));
        blocks.multiply(next, unit);
    });
}
