//! Multisets.

use super::{Context, entry, naturals};
use crate::counting::multiset;
use crate::error::{Result, fits};

impl Context {
    /// The multisets of size k drawn from n kinds: C(n+k-1, k), and 1 at (0, 0). 0 for a negative `n` or `k`.
    #[inline]
    pub fn multichoose(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.binomials.multichoose(&self.ring, n, k))
    }

    /// The arrangements of all the letters, where `counts[i]` is the number of copies of letter i.
    #[inline]
    pub fn multinomial(&mut self, counts: &[i64]) -> Result<u32> {
        self.binomials.multinomial(&self.ring, naturals(counts)?)
    }

    /// `out[r]` is the number of words of length r that can be spelt from the letters. A count above `out.len()`
    /// counts as `out.len()`.
    pub fn multiset_permutations(&mut self, out: &mut [u32], counts: &[i64]) -> Result<()> {
        fits("counts", counts.len())?;
        self.fill(out, &[], naturals(counts), |ring, len, counts| multiset::words(ring, counts, len))
    }

    /// The arrangements of all the letters in which no two neighbours are equal.
    pub fn multiset_no_adjacent(&mut self, counts: &[i64]) -> Result<u32> {
        multiset::no_adjacent(&self.ring, naturals(counts)?)
    }
}
