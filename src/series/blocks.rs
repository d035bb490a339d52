//! A product with a series that is still being found, after Harvey, "Faster algorithms for the square root and
//! reciprocal of power series".
//!
//! Cut g and f into blocks of B terms. What the blocks g_0 .. g_(k-1) *carry* into block k of f g is the upper half
//! of the sum of g_j (f_(k-j-1), f_(k-j)), modulo x^2B - 1. Each block of g and each window of two blocks of f is
//! transformed once, and the sum is taken on their spectra.

use crate::bundle::SUMS_AHEAD;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{head, tail};
use crate::ntt::{Demand, MAX_SIZE, MIN_SIZE, Plan, SUMS_AT_ONCE};
use crate::ring::Ring;
use crate::threads::Threads;
use core::ops::Range;

/// A short f is cut in this many blocks, however long g is: a second-kind column was 9% faster with 4 than with 1.
const SHORT_FACTOR_BLOCKS: usize = 4;
/// But no block need be shorter than this. With a short f, an inverse of 500,000 terms took 4.7 ms in blocks of 64,
/// and 2.7 ms in blocks of 1024.
const SHORTEST_BLOCK: usize = 1024;

/// From this block length on, the spectra outgrow the second-level cache, and sums are begun ahead of need: once there
/// are this many known blocks for them to share.
const SHORTEST_AHEAD: usize = 1 << 12;
const FEWEST_SHARED: usize = 4;

/// `block_len` for a series that can `set_windows`. Its sums are cheap enough for twice as many blocks, unless it has
/// an FFT, whose sums are not begun ahead.
pub fn block_len_ahead(ring: &Ring, len: usize, most_blocks: usize, f_len: usize) -> usize {
    let block = block_len(len, most_blocks, f_len);
    let is_long = SUMS_AHEAD && len.min(f_len) > SHORTEST_AHEAD * most_blocks;
    let estimates = || ring.transforms.estimates(2 * block, carries(block, (len - 1) / block));
    if is_long && !estimates() {
        block_len(len, 2 * most_blocks, f_len)
    } else {
        block
    }
}

/// What the carries from so many blocks ask of a plan.
fn carries(block: usize, blocks: usize) -> Demand<'static> {
    Demand::Sums {
        pairs: blocks,
        terms: blocks * block,
    }
}

/// The length of a block, for `len` terms of g in at most `most_blocks` blocks and an f of `f_len` terms. More blocks
/// mean shorter NTTs, less waste in the last block and a cheaper first one, but their sums are quadratic.
pub fn block_len(len: usize, most_blocks: usize, f_len: usize) -> usize {
    let wanted = len
        .div_ceil(most_blocks)
        .min((f_len / SHORT_FACTOR_BLOCKS).max(SHORTEST_BLOCK));
    wanted.next_power_of_two().clamp(MIN_SIZE / 2, MAX_SIZE / 2)
}

/// The blocks of g and windows of f so far, as spectra. Two products are summed by taking their blocks in turn, and
/// their windows in the opposite order.
pub struct Blocks<'r> {
    ring: &'r Ring,
    plan: Plan<'r>,
    /// For single products, which need not go down to values.
    products: Plan<'r>,
    pub block: usize,
    /// The spectra of g_0, g_1, ..., of which `known_count` are filled.
    known: Buffer<'r>,
    known_count: usize,
    /// The spectra of (f_0, f_1), (f_1, f_2), ..., as far as f goes.
    windows: Buffer<'r>,
    window_count: usize,
    work: Buffer<'r>,
    ahead: Option<Ahead<'r>>,
}

/// Sums that are begun ahead of need: the carries into these `blocks`, from so many `known` blocks.
struct Ahead<'r> {
    sums: Buffer<'r>,
    blocks: Range<usize>,
    known: usize,
}

impl<'r> Blocks<'r> {
    /// With room for this many blocks of g and windows of f.
    pub fn new(ring: &'r Ring, block: usize, blocks: usize, windows: usize) -> Result<Self> {
        Self::with_demand(ring, block, [blocks, windows], carries(block, blocks))
    }

    /// For [`Self::slide_square`]. Each window is the sum of two spectra, and so has the rounding errors of two.
    pub fn of_square(ring: &'r Ring, block: usize, blocks: usize) -> Result<Self> {
        let demand = Demand::Sums {
            pairs: 2 * blocks,
            terms: blocks * block,
        };
        Self::with_demand(ring, block, [blocks, blocks], demand)
    }

    fn with_demand(ring: &'r Ring, block: usize, [blocks, windows]: [usize; 2], demand: Demand<'_>) -> Result<Self> {
        let plan = ring.plan(2 * block, demand)?;
        let mut products = ring.plan(2 * block, demand)?;
        products.stop_at_base_blocks();
        let known = ring.buffer(blocks * plan.stride())?;
        let windows = ring.buffer(windows * plan.stride())?;
        let work = ring.buffer(plan.spectrum_len())?;

        Ok(Self {
            ring,
            plan,
            products,
            block,
            known,
            known_count: 0,
            windows,
            window_count: 0,
            work,
            ahead: None,
        })
    }

    /// The spectrum of one block, for `multiply`.
    pub fn spectrum(&self, block: &[u32]) -> Result<Buffer<'r>> {
        let mut spectrum = self.ring.buffer(self.plan.spectrum_len())?;
        self.products.forward(&mut spectrum, block);
        Ok(spectrum)
    }

    /// Multiplies a block by the one that has this spectrum, or else by g_0, modulo x^B.
    pub fn multiply(&mut self, block: &mut [u32], spectrum: Option<&[u32]>) {
        match spectrum {
            Some(spectrum) => self.products.multiply(&mut self.work, block, spectrum),
            None => self.plan.multiply(&mut self.work, block, &self.known),
        }
        self.plan.read(block, &self.work, 0);
    }

    pub fn threads(&self) -> Threads<'r> {
        self.ring.threads()
    }

    /// Takes in the last block of `done`.
    pub fn learn(&mut self, done: &[u32]) {
        let len = self.plan.stride();
        self.plan.forward(
            &mut self.known[self.known_count * len..][..len],
            &done[done.len() - self.block..],
        );
        self.known_count += 1;
    }

    /// Takes in the window of `f` that is centred on the term `middle`, unless `f` has ended before it.
    pub fn slide(&mut self, f: &[u32], middle: usize) {
        let len = self.plan.stride();
        let window = head(tail(f, middle - self.block), 2 * self.block);
        if !window.is_empty() {
            self.plan
                .forward(&mut self.windows[self.window_count * len..][..len], window);
            self.window_count += 1;
        }
    }

    /// `slide` for f = g, from spectra at hand. The newest window lacks its upper half until the next call.
    pub fn slide_square(&mut self) {
        let len = self.plan.stride();
        let k = self.window_count;
        let newest = &self.known[k * len..][..len];
        self.windows[k * len..][..len].copy_from_slice(newest);
        if k > 0 {
            self.plan.add_shifted(&mut self.windows[(k - 1) * len..][..len], newest);
        }
        self.window_count += 1;
    }

    /// Takes in the first `count` windows of `f`, in place of any others. Then it is known what the blocks so far will
    /// carry into later ones, and several such sums can be begun at once.
    pub fn set_windows(&mut self, f: &[u32], count: usize) -> Result<()> {
        self.window_count = 0;
        for k in 1..=count {
            self.ring.poll(self.block)?;
            self.slide(f, k * self.block);
        }
        self.ahead = None;
        let pays = self.block >= SHORTEST_AHEAD && count >= FEWEST_SHARED + SUMS_AT_ONCE;
        if SUMS_AHEAD && pays && !self.plan.estimates() && self.window_count == count {
            self.ahead = Some(Ahead {
                sums: self.ring.buffer(SUMS_AT_ONCE * self.plan.stride())?,
                blocks: 0..0,
                known: 0,
            });
        }
        Ok(())
    }

    /// Fills `next` with what the known blocks carry into the one after them.
    pub fn carry(&mut self, next: &mut [u32]) {
        self.carry_into(next, self.known_count);
    }

    /// Fills `out` with what the known blocks before block k carry into it. Some of them must meet a window.
    pub fn carry_into(&mut self, out: &mut [u32], k: usize) {
        let len = self.plan.stride();
        let factors = |k: usize, from: usize| {
            let end = k.min(self.known_count);
            let first = k.saturating_sub(self.window_count).max(from).min(end);
            [
                &self.known[first * len..end * len],
                &self.windows[(k - end) * len..(k - first) * len],
            ]
        };
        if let Some(ahead) = self.ahead.as_mut().filter(|_| SUMS_AHEAD) {
            let can_begin = k >= FEWEST_SHARED && (self.window_count + 1 - k).is_multiple_of(SUMS_AT_ONCE);
            if can_begin && !ahead.blocks.contains(&k) {
                let known = k.min(self.known_count);
                ahead.blocks = k..k + SUMS_AT_ONCE;
                ahead.known = known;
                self.plan.begin_sums(
                    &mut ahead.sums,
                    &self.known[..known * len],
                    &self.windows[(k - known) * len..],
                );
            }
            if ahead.blocks.contains(&k) {
                let sum = &mut ahead.sums[(k - ahead.blocks.start) * len..];
                let [known, windows] = factors(k, ahead.known);
                self.plan.sum_of_blocks(sum, known, windows, true);
                return self.plan.read(out, sum, self.block);
            }
        }
        let [known, windows] = factors(k, 0);
        self.plan.sum_of_blocks(&mut self.work, known, windows, false);
        self.plan.read(out, &self.work, self.block);
    }
}

/// Calls `step` with the finished terms and the next block, for each block of `g` after the first.
pub fn each_later_block(
    ring: &Ring,
    g: &mut [u32],
    block: usize,
    mut step: impl FnMut(&mut [u32], &[u32]),
) -> Result<()> {
    for start in (block..g.len()).step_by(block) {
        ring.poll(block)?;
        let (done, rest) = g.split_at_mut(start);
        let len = block.min(rest.len());
        step(&mut rest[..len], done);
    }
    Ok(())
}
