//! Multisets.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.multinomial(&[1, 4, 4, 2])?, 34_650);
//! assert_eq!(c.multiset_permutations(&[2, 1])?, [1, 2, 3, 3]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, entry, naturals};
#[cfg(doc)]
use crate::ErrorKind::Domain;
use crate::counting::multiset;
use crate::error::{Result, fits};

/// # Multisets
impl Context {
    /// The multisets of size k drawn from n kinds: C(n+k-1, k), and 1 at (0, 0). It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n and k below 2^63.
    /// - Cost: that of a binomial.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up, zero_outside)]
    #[inline]
    pub fn multichoose(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.binomials.multichoose(&self.ring, n, k))
    }

    /// The arrangements of all the letters, where `counts[i]` is the number of copies of letter i.
    ///
    /// - Range: the counts sum to less than 2^63.
    /// - Cost: a binomial for each count.
    ///
    /// # Errors
    /// [`Domain`] if a count is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up, sample(counts, repeats(1, 0, 3, 0, 0, 2, 0)))]
    #[inline]
    pub fn multinomial(&mut self, counts: &[i64]) -> Result<u32> {
        self.binomials.multinomial(&self.ring, naturals(counts)?)
    }

    /// Term r is the number of words of length r that can be spelt from the letters. A count above N counts as N.
    ///
    /// - Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
    /// - Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
    ///
    /// # Errors
    /// [`Domain`] if a count is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through_sum(counts)))]
    #[cfg_attr(bindings, sample(counts, repeats(1, 0, 3, 0, 0, 2, 0)))]
    pub fn multiset_permutations(&mut self, out: &mut [u32], counts: &[i64]) -> Result<()> {
        fits("counts", counts.len())?;
        self.fill(out, &[], naturals(counts), |ring, len, counts| {
            multiset::words(ring, counts, len)
        })
    }

    /// The arrangements of all the letters in which no two neighbours are equal.
    ///
    /// - Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
    /// - Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
    ///
    /// # Errors
    /// [`Domain`] if a count is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, sample(counts, repeats(1, 0, 3, 0, 0, 2, 0)))]
    pub fn multiset_no_adjacent(&mut self, counts: &[i64]) -> Result<u32> {
        multiset::no_adjacent(&self.ring, naturals(counts)?)
    }
}
