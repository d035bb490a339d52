//! Sums of products whose factors are each used more than once, and so transformed only once.

use super::mul::mul_into;
use crate::error::Result;
use crate::memory::Buffer;
use crate::ntt::{Demand, MAX_SIZE, MIN_SIZE, Pair, Plan};
use crate::ring::Ring;

/// Products modulo x^size - 1.
pub struct Cyclic<'r> {
    ring: &'r Ring,
    pub plan: Plan<'r>,
    work: Buffer<'r>,
}

impl<'r> Cyclic<'r> {
    /// For a size of at least `len`, and these [`Demand::Sums`].
    pub fn new(ring: &'r Ring, len: usize, pairs: usize, terms: usize) -> Result<Self> {
        let plan = ring.plan(len.next_power_of_two().max(MIN_SIZE), Demand::Sums { pairs, terms })?;
        Ok(Self {
            ring,
            work: ring.buffer(plan.spectrum_len())?,
            plan,
        })
    }

    pub fn spectrum(&self, a: &[u32]) -> Result<Buffer<'r>> {
        self.ring.poll(self.plan.size)?;
        let mut spectrum = self.ring.buffer(self.plan.spectrum_len())?;
        self.plan.forward(&mut spectrum, a);
        Ok(spectrum)
    }

    /// `len` terms, from the term `start` on, of the sum of the products of these spectra.
    pub fn sum(&mut self, pairs: &[Pair<'_>], start: usize, len: usize) -> Result<Buffer<'r>> {
        self.ring.poll(self.plan.size)?;
        let mut terms = self.ring.buffer(len)?;
        self.plan.sum_of_products(&mut self.work, pairs);
        self.plan.read(&mut terms, &self.work, start);
        Ok(terms)
    }
}

/// One factor of several products.
pub struct SharedFactor<'r> {
    ring: &'r Ring,
    /// Its spectrum, if it has `cyclic`, and otherwise its terms.
    kept: Buffer<'r>,
    cyclic: Option<Cyclic<'r>>,
}

impl<'r> SharedFactor<'r> {
    /// For `uses` products, which may wrap around at `len` terms or more. Neither factor is longer than that.
    pub fn new(ring: &'r Ring, terms: &[u32], len: usize, uses: usize) -> Result<Self> {
        if len <= MIN_SIZE / 2 || len > MAX_SIZE || uses < 2 {
            return Ok(Self {
                ring,
                kept: ring.copy(terms, terms.len())?,
                cyclic: None,
            });
        }
        let mut cyclic = Cyclic::new(ring, len, 1, terms.len())?;
        cyclic.plan.stop_at_base_blocks();
        Ok(Self {
            ring,
            kept: cyclic.spectrum(terms)?,
            cyclic: Some(cyclic),
        })
    }

    pub fn wraps_at(&self) -> Option<usize> {
        self.cyclic.as_ref().map(|cyclic| cyclic.plan.size)
    }

    /// Fills `out` with the terms from `start` on of this times `a`.
    pub fn mul_into(&mut self, out: &mut [u32], a: &[u32], start: usize) -> Result<()> {
        let Some(cyclic) = &mut self.cyclic else {
            return mul_into(self.ring, out, a, &self.kept, start);
        };
        cyclic.plan.multiply(&mut cyclic.work, a, &self.kept);
        cyclic.plan.read(out, &cyclic.work, start);
        Ok(())
    }
}
