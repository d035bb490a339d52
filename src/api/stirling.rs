//! Stirling numbers.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.stirling2_row(5)?, [0, 1, 15, 25, 10, 1]);
//! assert_eq!(c.stirling1u(5, 2)?, 50);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Side, entry, natural};
#[cfg(doc)]
use crate::ErrorKind::Domain;
use crate::counting::triangle::Triangle;
use crate::counting::{stirling, stirling_values};
use crate::error::Result;
use crate::modular::slices;

/// # Stirling numbers
impl Context {
    /// c(n, k): the permutations of n items that have k cycles. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
    /// - Cost: that of the row, or O((n-k)^2) if that is less.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside)]
    #[inline]
    pub fn stirling1u(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| {
            self.tables
                .stirling
                .entry(&self.ring, &mut self.binomials, Triangle::Stirling1, n, k)
        })
    }

    /// s(n, k) = (-1)^(n-k) c(n, k). It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
    /// - Cost: that of the row, or O((n-k)^2) if that is less.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside)]
    #[inline]
    pub fn stirling1s(&mut self, n: i64, k: i64) -> Result<u32> {
        Ok(self.ring.m.negate_if((n ^ k) & 1 == 1, self.stirling1u(n, k)?))
    }

    /// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: k < L; or n - k < 2^14; or k < 2^63 when m is a prime below 2^22.
    /// - Cost: O(k log n) under large primes, otherwise that of the row; or O((n-k)^2) if that is less.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside)]
    #[inline]
    pub fn stirling2(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| {
            self.tables
                .stirling
                .entry(&self.ring, &mut self.binomials, Triangle::Stirling2, n, k)
        })
    }

    /// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
    ///
    /// - Range: n < L.
    /// - Cost: O(n log n) under large primes, otherwise O(n log^2 n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn stirling1u_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| {
            stirling::first_row(ring, ring.index("n", n)?, len)
        })
    }

    /// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
    ///
    /// - Range: n < L.
    /// - Cost: O(n log n) under large primes, otherwise O(n log^2 n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn stirling1s_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.stirling1u_row(out, n)
            .map(|()| slices::alternate(self.ring.m, out, n as u64))
    }

    /// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
    ///
    /// - Range: n < 2^63.
    /// - Cost: one product under large primes; otherwise O(N log^2 N), and three products for each doubling of n past
    ///   N.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn stirling2_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| {
            stirling_values::second_row(ring, n, len)
        })
    }

    /// c(0, k), c(1, k), ...: the permutations that have k cycles.
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling1u_col(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.fill(out, &[], natural("k", k), |ring, len, k| {
            stirling::first_column(ring, k, len)
        })
    }

    /// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling1s_col(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.stirling1u_col(out, k)
            .map(|()| slices::alternate(self.ring.m, out, k as u64))
    }

    /// S(0, k), S(1, k), ...: the set partitions that have k blocks.
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise O(N log N + k log^2 k).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling2_col(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.fill(out, &[], natural("k", k), |ring, len, k| {
            stirling::second_column(ring, k, len)
        })
    }

    /// c(n, k) at `out[n * cols + k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling1u_table(&mut self, out: &mut [u32], rows: Side, cols: Side) -> Result<()> {
        self.table(out, rows, cols, Triangle::Stirling1)
    }

    /// s(n, k) at `out[n * cols + k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling1s_table(&mut self, out: &mut [u32], rows: Side, cols: Side) -> Result<()> {
        self.table(out, rows, cols, Triangle::SignedStirling1)
    }

    /// S(n, k) at `out[n * cols + k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling2_table(&mut self, out: &mut [u32], rows: Side, cols: Side) -> Result<()> {
        self.table(out, rows, cols, Triangle::Stirling2)
    }
}
