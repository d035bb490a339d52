//! Stirling numbers.

use super::{Context, entry, natural};
use crate::counting::triangle::Triangle;
use crate::counting::{stirling, stirling_values};
use crate::error::Result;
use crate::modular::slices;

impl Context {
    /// c(n, k): the permutations of n items that have k cycles. 0 for a negative `n` or `k`.
    #[inline]
    pub fn stirling1u(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.tables.stirling.entry(&self.ring, &mut self.binomials, Triangle::Stirling1, n, k))
    }

    /// s(n, k) = (-1)^(n-k) c(n, k). 0 for a negative `n` or `k`.
    #[inline]
    pub fn stirling1s(&mut self, n: i64, k: i64) -> Result<u32> {
        Ok(self.ring.m.negate_if((n ^ k) & 1 == 1, self.stirling1u(n, k)?))
    }

    /// S(n, k): the ways to split n labelled items into k non-empty blocks. 0 for a negative `n` or `k`.
    #[inline]
    pub fn stirling2(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.tables.stirling.entry(&self.ring, &mut self.binomials, Triangle::Stirling2, n, k))
    }

    /// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
    pub fn stirling1u_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| stirling::first_row(ring, ring.index("n", n)?, len))
    }

    /// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
    pub fn stirling1s_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.stirling1u_row(out, n).map(|()| slices::alternate(self.ring.m, out, n as u64))
    }

    /// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
    pub fn stirling2_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| stirling_values::second_row(ring, n, len))
    }

    /// c(0, k), c(1, k), ...: the permutations that have k cycles.
    pub fn stirling1u_col(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.fill(out, &[], natural("k", k), |ring, len, k| stirling::first_column(ring, k, len))
    }

    /// s(0, k), s(1, k), ...: the same with the signs (-1)^(n-k).
    pub fn stirling1s_col(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.stirling1u_col(out, k).map(|()| slices::alternate(self.ring.m, out, k as u64))
    }

    /// S(0, k), S(1, k), ...: the set partitions that have k blocks.
    pub fn stirling2_col(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.fill(out, &[], natural("k", k), |ring, len, k| stirling::second_column(ring, k, len))
    }

    /// c(n, k) at `out[n * cols + k]`.
    pub fn stirling1u_table(&mut self, out: &mut [u32], rows: usize, cols: usize) -> Result<()> {
        self.table(out, rows, cols, Triangle::Stirling1)
    }

    /// s(n, k) at `out[n * cols + k]`.
    pub fn stirling1s_table(&mut self, out: &mut [u32], rows: usize, cols: usize) -> Result<()> {
        self.table(out, rows, cols, Triangle::SignedStirling1)
    }

    /// S(n, k) at `out[n * cols + k]`.
    pub fn stirling2_table(&mut self, out: &mut [u32], rows: usize, cols: usize) -> Result<()> {
        self.table(out, rows, cols, Triangle::Stirling2)
    }
}
