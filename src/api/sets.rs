//! Subsets and divisors.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.xor_convolution(&[1, 2], &[3, 4])?, [11, 10]);
//! // With one structure on each non-empty set, exp counts the partitions of a set.
//! assert_eq!(c.set_series_exp(&[0, 1, 1, 1, 1, 1, 1, 1])?, [1, 1, 1, 2, 1, 2, 2, 5]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Inputs, starts_with, up_to};
#[cfg(doc)]
use crate::ErrorKind::Domain;
use crate::error::Result;
use crate::memory::Buffer;
use crate::ring::Ring;
use crate::sets::bitwise::{self, Operation};
use crate::sets::{divisors, series, subset};

const MOST_TERMS: usize = 1 << 22;

fn in_range(out: &[u32], inputs: Inputs<'_>) -> Result<()> {
    up_to(MOST_TERMS, inputs).and(up_to(MOST_TERMS, &[("the answer", out)]))
}

/// The sets that matter to `len` terms of an answer. Beyond the elements of its inputs, it is zero.
fn size(len: usize, longest_input: usize) -> usize {
    len.min(longest_input).next_power_of_two()
}

/// # Subsets and divisors
impl Context {
    /// The or convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is `i | j`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log n) additions, for inputs of n terms.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(all_subsets_of_longer(a, b)))]
    pub fn or_convolution(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.bitwise(out, a, b, Operation::Or)
    }

    /// The and convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is `i & j`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log n) additions, for inputs of n terms.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(longer(a, b)))]
    pub fn and_convolution(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.bitwise(out, a, b, Operation::And)
    }

    /// The xor convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is `i ^ j`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log n) additions, for inputs of n terms. Under an even modulus it takes three times as long.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(all_subsets_of_longer(a, b)))]
    pub fn xor_convolution(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        let m = self.ring.m;
        if m.get() % 2 == 1 || out.is_empty() {
            return self.bitwise(out, a, b, Operation::Xor);
        }
        let inputs = [("a", a), ("b", b)];
        self.admit(out, &inputs)?;
        in_range(out, &inputs)?;
        self.with_primes(|primes| bitwise::xor_by_primes(m, primes, out, a, b))
    }

    /// The gcd convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is gcd(i, j). gcd(0, j) is j.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log log n) additions.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(longer(a, b)))]
    pub fn gcd_convolution(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.over_sets(out, &[("a", a), ("b", b)], Ok(()), |ring, _| divisors::gcd(ring, a, b))
    }

    /// The lcm convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is lcm(i, j). lcm(0, j) is 0.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log log n) additions.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(longer(a, b)))]
    pub fn lcm_convolution(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.over_sets(out, &[("a", a), ("b", b)], Ok(()), |ring, len| {
            divisors::lcm(ring, a, b, len)
        })
    }

    /// The product of set power series, whose index is the bit mask of a set: term k is the sum of `a[i] b[j]` over the
    /// ways to split the set k into i and j.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(all_subsets_of_longer(a, b)), bytes_per_term(200))]
    pub fn subset_convolution(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.over_sets(out, &[("a", a), ("b", b)], Ok(()), |ring, len| {
            subset::convolve(ring, a, b, size(len, a.len().max(b.len())))
        })
    }

    /// exp of a set power series: term k sums, over the partitions of the set k, the product of `a` at their blocks.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: about one subset convolution.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(all_subsets(a)), bytes_per_term(200))]
    #[cfg_attr(bindings, sample(a, starts_with(0)))]
    pub fn set_series_exp(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.over_sets(out, &[("a", a)], starts_with(a, 0, "be 0"), |ring, len| {
            series::exp(ring, a, size(len, a.len()))
        })
    }

    /// ln of a set power series, which is the inverse of its exp: from all structures on each set to the connected
    /// ones.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: under two subset convolutions.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 1. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(all_subsets(a)), bytes_per_term(200))]
    pub fn set_series_ln(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let checked = starts_with(a, self.ring.m.one(), "be 1");
        self.over_sets(out, &[("a", a)], checked, |ring, len| {
            series::ln(ring, a, size(len, a.len()))
        })
    }

    /// The polynomial `a` at the set power series `b`, whose `b[0]` need not be 0.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: about two subset convolutions.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(all_subsets(b)), bytes_per_term(200))]
    pub fn set_series_compose(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.over_sets(out, &[("a", a), ("b", b)], Ok(()), |ring, len| {
            series::compose(ring, a, b, size(len, b.len()))
        })
    }

    /// Term i is the sum over the sets s of `weights[s]` times term s of the set power series `a` to the power i.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: about two subset convolutions of the length of `weights`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, bytes_per_term(200))]
    pub fn set_series_power_projection(&mut self, out: &mut [u32], a: &[u32], weights: &[u32]) -> Result<()> {
        self.over_sets(out, &[("a", a), ("weights", weights)], Ok(()), |ring, len| {
            series::power_projection(ring, a, weights, len)
        })
    }

    fn bitwise(&self, out: &mut [u32], a: &[u32], b: &[u32], operation: Operation) -> Result<()> {
        self.over_sets(out, &[("a", a), ("b", b)], Ok(()), |ring, _| {
            bitwise::convolve(ring, a, b, operation)
        })
    }

    /// `fill`, with the range of this family.
    fn over_sets(
        &self,
        out: &mut [u32],
        inputs: Inputs<'_>,
        checked: Result<()>,
        job: impl Fn(&Ring, usize) -> Result<Buffer<'_>>,
    ) -> Result<()> {
        let checked = checked.and(in_range(out, inputs));
        self.fill(out, inputs, checked, |ring, len, ()| job(ring, len))
    }
}
