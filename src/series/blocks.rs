//! A product with a series that is still being found, after Harvey, "Faster algorithms for the square root and
//! reciprocal of power series".
//!
//! Cut g and f into blocks of B terms. What the blocks g_0 .. g_(k-1) *carry* into block k of f g is the upper half
//! of the sum of g_j (f_(k-j-1), f_(k-j)), modulo x^2B - 1. Each block of g and each window of two blocks of f is
//! transformed once, and the sum is taken on their spectra.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{head, tail};
use crate::ntt::{MAX_SIZE, MIN_SIZE, Plan};
use crate::ring::Ring;

/// Blocks need be no longer than a short f, down to this length. With a short f, an inverse of 500,000 terms took
/// 4.7 ms in blocks of 64, and 2.7 ms in blocks of 1024.
const SHORT_FACTOR_BLOCK: usize = 1024;

/// The length of a block, for `len` terms of g in at most `most_blocks` blocks and an f of `f_len` terms. More blocks
/// mean shorter transforms, less waste in the last block and a cheaper first one, but their sums are quadratic.
pub fn block_len(len: usize, most_blocks: usize, f_len: usize) -> usize {
    let wanted = len.div_ceil(most_blocks).min(f_len.max(SHORT_FACTOR_BLOCK));
    wanted.next_power_of_two().clamp(MIN_SIZE / 2, MAX_SIZE / 2)
}

pub struct Blocks<'r> {
    ring: &'r Ring,
    plan: Plan<'r>,
    block: usize,
    /// The spectra of g_0, g_1, ..., of which `count` are filled.
    known: Buffer<'r>,
    count: usize,
    /// The spectra of (f_0, f_1), (f_1, f_2), ..., as far as f goes.
    windows: Buffer<'r>,
    work: Buffer<'r>,
}

impl<'r> Blocks<'r> {
    /// For `len` terms of g, and an f of `f_len` terms, at least one.
    pub fn new(ring: &'r Ring, block: usize, len: usize, f_len: usize) -> Result<Self> {
        let plan = ring.transforms.plan(2 * block, len)?;
        let (spectrum, carries) = (plan.spectrum_len(), len.div_ceil(block) - 1);
        let known = ring.buffer(carries * spectrum)?;
        let windows = ring.buffer(carries.min(f_len.div_ceil(block)) * spectrum)?;
        Ok(Self { ring, plan, block, known, count: 0, windows, work: ring.buffer(spectrum)? })
    }

    /// The spectrum of one block, for `multiply`.
    pub fn spectrum(&self, block: &[u32]) -> Result<Buffer<'r>> {
        let mut spectrum = self.ring.buffer(self.plan.spectrum_len())?;
        self.plan.forward(&mut spectrum, block);
        Ok(spectrum)
    }

    /// Multiplies a block by the one that has this spectrum, or else by g_0, modulo x^B.
    pub fn multiply(&mut self, block: &mut [u32], spectrum: Option<&[u32]>) {
        self.plan.multiply(&mut self.work, block, spectrum.unwrap_or(&self.known));
        self.plan.read(block, &self.work, 0);
    }

    /// Takes in the last block of `done`, and fills `next` with what all of `done` carries into f g.
    pub fn carry(&mut self, next: &mut [u32], done: &[u32], f: &[u32]) {
        let (len, k) = (self.plan.spectrum_len(), self.learn(done));
        if let Some(window) = self.windows.chunks_exact_mut(len).nth(k) {
            self.plan.forward(window, head(tail(f, k * self.block), 2 * self.block));
        }
        self.sum(next);
    }

    /// `carry` for f = g. The windows come from spectra at hand; the newest lacks its upper half until the next call.
    pub fn carry_square(&mut self, next: &mut [u32], done: &[u32]) {
        let (len, k) = (self.plan.spectrum_len(), self.learn(done));
        let newest = &self.known[k * len..][..len];
        self.windows[k * len..][..len].copy_from_slice(newest);
        if k > 0 {
            self.plan.add_shifted(&mut self.windows[(k - 1) * len..][..len], newest);
        }
        self.sum(next);
    }

    /// Transforms the last block of `done`, and returns its index.
    fn learn(&mut self, done: &[u32]) -> usize {
        let (len, k) = (self.plan.spectrum_len(), self.count);
        self.plan.forward(&mut self.known[k * len..][..len], &done[k * self.block..]);
        self.count += 1;
        k
    }

    fn sum(&mut self, next: &mut [u32]) {
        let known = &self.known[..self.count * self.plan.spectrum_len()];
        let windows = head(&self.windows, known.len());
        self.plan.convolve(&mut self.work, &known[known.len() - windows.len()..], windows);
        self.plan.read(next, &self.work, self.block);
    }
}

/// Calls `step` with the finished terms and the next block, for each block of `g` after the first.
pub fn each_later_block(g: &mut [u32], block: usize, mut step: impl FnMut(&mut [u32], &[u32])) {
    for start in (block..g.len()).step_by(block) {
        let (done, rest) = g.split_at_mut(start);
        let len = block.min(rest.len());
        step(&mut rest[..len], done);
    }
}
