//! Quotients and inverses of formal power series.

use super::blocks::{Blocks, block_len_ahead, each_later_block};
use super::{short, sparse};
use crate::bundle::{NEWTON_INVERSES, SPARSE_QUOTIENTS};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::modular::{Modulus, Multiplier};
use crate::ring::Ring;

/// The recurrence and the blocks tie near 160 terms on AVX2, and 224 on AVX-512.
const LONGEST_RECURRENCE: usize = 192;
/// With 16 and no sums begun ahead, an inverse was 5% slower at 500,000 terms and 10% slower at 2,000,000.
const MOST_BLOCKS: usize = 8;

/// The terms of `b` that matter to `len` terms of a quotient, and at least one.
fn significant(b: &[u32], len: usize) -> &[u32] {
    &b[..slices::trimmed(head(b, len)).len().max(1)]
}

/// 1 / b, where `b[0]` is a unit.
pub fn inv<'r>(ring: &'r Ring, b: &[u32], len: usize) -> Result<Buffer<'r>> {
    div(ring, &[ring.m.one()], b, len)
}

/// a / b, where `b[0]` is a unit.
pub fn div<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize) -> Result<Buffer<'r>> {
    let a = head(a, len);
    let b = significant(b, len);
    let mut g = ring.buffer(len)?;
    run(ring, choose(ring, a, b, len), &mut g, a, b)?;
    Ok(g)
}

/// Fills `out` with a / b, unless there is an error.
pub fn div_into(ring: &Ring, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
    let a = head(a, out.len());
    let b = significant(b, out.len());
    match choose(ring, a, b, out.len()) {
        // These cannot fail, and need no memory.
        algorithm @ (DivAlgorithm::Sparse | DivAlgorithm::Recurrence) => run(ring, algorithm, out, a, b),
        _ => ring.with_crew(out.len(), || div(ring, a, b, out.len()).map(|g| copy(ring, out, &g))),
    }
}

/// `copy_from_slice`, on the ring's threads.
pub(super) fn copy(ring: &Ring, out: &mut [u32], a: &[u32]) {
    ring.threads()
        .for_each_run(out, |run, start| slices::assign(run, &a[start..]));
}

enum DivAlgorithm {
    Sparse,
    Recurrence,
    InverseByBlocks,
    QuotientByBlocks,
}

fn choose(ring: &Ring, a: &[u32], b: &[u32], len: usize) -> DivAlgorithm {
    if SPARSE_QUOTIENTS && sparse::pays(ring, b, len, sparse::QUOTIENT) {
        DivAlgorithm::Sparse
    } else if len <= LONGEST_RECURRENCE {
        DivAlgorithm::Recurrence
    } else if NEWTON_INVERSES && a == [ring.m.one()] {
        DivAlgorithm::InverseByBlocks
    } else {
        DivAlgorithm::QuotientByBlocks
    }
}

#[inline]
fn run(ring: &Ring, algorithm: DivAlgorithm, g: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
    debug_assert!(ring.m.is_unit(b[0]));
    match algorithm {
        DivAlgorithm::Sparse if !SPARSE_QUOTIENTS => unreachable!(),
        DivAlgorithm::InverseByBlocks if !NEWTON_INVERSES => unreachable!(),
        DivAlgorithm::Sparse => sparse::div(ring, g, a, b),
        DivAlgorithm::Recurrence => by_recurrence(ring.m, g, a, b),
        DivAlgorithm::InverseByBlocks => ring.with_crew(g.len(), || inverse_by_blocks(ring, g, b))?,
        DivAlgorithm::QuotientByBlocks => ring.with_crew(g.len(), || quotient_by_blocks(ring, g, a, b))?,
    }
    Ok(())
}

/// `-b[0] g[n] = -a[n] + b[1] g[n - 1] + ...`
fn by_recurrence(m: Modulus, g: &mut [u32], a: &[u32], b: &[u32]) {
    let unit = Multiplier::new(m, m.neg(m.inverse(b[0])));
    slices::assign(g, a);
    slices::negate(m, g);
    short::solve(m, g, 0, b, |_| unit);
}

/// The first half, g, is found as a quotient is. Then b g = 1 + x^half e, and by Newton's iteration the rest is -e g,
/// which needs no further block of g transformed.
fn inverse_by_blocks(ring: &Ring, g: &mut [u32], b: &[u32]) -> Result<()> {
    let m = ring.m;
    let len = g.len();
    let block = block_len_ahead(ring, len, MOST_BLOCKS, b.len());
    let count = len.div_ceil(block);
    let (known, rest) = g.split_at_mut(count.div_ceil(2) * block);
    known[..block].copy_from_slice(&inv(ring, b, block)?);
    let mut blocks = Blocks::new(
        ring,
        block,
        count.div_ceil(2),
        (count - 1).min(b.len().div_ceil(block) + 1),
    )?;
    blocks.set_windows(b, count - 1)?;
    later_blocks(ring, &mut blocks, known, &[], None)?;
    blocks.learn(known);

    // With a block of zeros in front, the whole of a product with e is a carry.
    let mut error = ring.zeros(block + rest.len().min(b.len()))?;
    for (i, error) in error[block..].chunks_mut(block).enumerate() {
        ring.poll(block)?;
        blocks.carry_into(error, count.div_ceil(2) + i);
        ring.threads().for_each_run(error, |run, _| slices::negate(m, run));
    }
    blocks.set_windows(&error, rest.len().div_ceil(block))?;
    for (k, next) in (1..).zip(rest.chunks_mut(block)) {
        ring.poll(block)?;
        blocks.carry_into(next, k);
    }
    Ok(())
}

/// From b g = a, block k of g is (a_k - carry) / b_0.
fn quotient_by_blocks(ring: &Ring, g: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
    let block = block_len_ahead(ring, g.len(), MOST_BLOCKS, b.len());
    let carries = g.len().div_ceil(block) - 1;
    g[..block].copy_from_slice(&inv(ring, b, block)?);
    let mut blocks = Blocks::new(ring, block, carries, carries.min(b.len().div_ceil(block)))?;
    let unit = blocks.spectrum(&g[..block])?;
    slices::assign(&mut g[..block], a);
    blocks.multiply(&mut g[..block], Some(&unit));
    blocks.set_windows(b, carries)?;
    later_blocks(ring, &mut blocks, g, a, Some(&unit))
}

/// Fills in g = a / b after its first block. `unit` is the spectrum of 1 / b_0, unless that is g_0 itself.
fn later_blocks(ring: &Ring, blocks: &mut Blocks<'_>, g: &mut [u32], a: &[u32], unit: Option<&[u32]>) -> Result<()> {
    let m = ring.m;
    each_later_block(ring, g, blocks.block, |next, done| {
        blocks.learn(done);
        blocks.carry(next);
        let threads = blocks.threads();
        threads.for_each_run(next, |run, start| slices::sub_from(m, run, tail(a, done.len() + start)));
        blocks.multiply(next, unit);
    })
}
