//! Sums of products whose factors are each used more than once, and so transformed only once.

use crate::error::Result;
use crate::memory::Buffer;
use crate::ntt::{MIN_SIZE, Pair, Plan};
use crate::ring::Ring;

/// Products modulo x^size - 1.
pub struct Cyclic<'r> {
    ring: &'r Ring,
    plan: Plan<'r>,
    work: Buffer<'r>,
}

impl<'r> Cyclic<'r> {
    /// For a size of at least `len`, and coefficients that are each a sum of at most `terms` products.
    pub fn new(ring: &'r Ring, len: usize, terms: usize) -> Result<Self> {
        let plan = ring.transforms.plan(len.next_power_of_two().max(MIN_SIZE), terms)?;
        Ok(Self { ring, work: ring.buffer(plan.spectrum_len())?, plan })
    }

    pub fn spectrum(&self, a: &[u32]) -> Result<Buffer<'r>> {
        let mut spectrum = self.ring.buffer(self.plan.spectrum_len())?;
        self.plan.forward(&mut spectrum, a);
        Ok(spectrum)
    }

    /// `len` terms, from the term `start` on, of the sum of the products of these spectra.
    pub fn sum(&mut self, pairs: &[Pair<'_>], start: usize, len: usize) -> Result<Buffer<'r>> {
        let mut terms = self.ring.buffer(len)?;
        self.plan.sum(&mut self.work, pairs);
        self.plan.read(&mut terms, &self.work, start);
        Ok(terms)
    }

    /// Fills `out` with the terms from `start` on of `a` times the polynomial that has this spectrum.
    pub fn multiply(&mut self, out: &mut [u32], a: &[u32], spectrum: &[u32], start: usize) {
        self.plan.multiply(&mut self.work, a, spectrum);
        self.plan.read(out, &self.work, start);
    }
}
