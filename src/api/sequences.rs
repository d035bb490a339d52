//! Sequences and Eulerian numbers.

use super::{Context, natural};
use crate::counting::ratios::Ratios;
use crate::counting::triangle::Triangle;
use crate::counting::{eulerian, partitions, sequences};
use crate::error::Result;

impl Context {
    /// F(n), where F(0) = 0 and F(1) = 1.
    pub fn fibonacci(&mut self, n: i64) -> Result<u32> {
        Ok(sequences::fibonacci(self.ring.m, natural("n", n)?))
    }

    /// The Fibonacci numbers 0, 1, 1, 2, 3, ...
    pub fn fibonacci_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.write(out, &[], Ok(()), |ring, out, ()| {
            sequences::fibonacci_numbers(ring.m, out);
            Ok(())
        })
    }

    /// The Catalan numbers 1, 1, 2, 5, 14, ...
    pub fn catalan_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], Ok(()), |ring, len, ()| Ratios::CATALAN.terms(ring, len))
    }

    /// The Bell numbers 1, 1, 2, 5, 15, ...
    pub fn bell_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], Ok(()), |ring, len, ()| sequences::bell_numbers(ring, len))
    }

    /// The partition numbers 1, 1, 2, 3, 5, ...
    pub fn partitions_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], Ok(()), |ring, len, ()| partitions::all(ring, len))
    }

    /// The Catalan number C(2n, n) / (n + 1).
    pub fn catalan(&mut self, n: i64) -> Result<u32> {
        sequences::catalan(&self.ring, natural("n", n)?)
    }

    /// The Bell number: all the partitions of a set of n items.
    pub fn bell(&mut self, n: i64) -> Result<u32> {
        sequences::bell(&self.ring, natural("n", n)?)
    }

    /// The ways to write n as a sum of positive integers, in any order.
    pub fn partitions(&mut self, n: i64) -> Result<u32> {
        let n = self.ring.index("n", natural("n", n)?)?;
        Ok(partitions::all(&self.ring, n + 1)?[n])
    }

    /// `out[n]` is the number of partitions of n into at most k parts.
    pub fn partitions_at_most_seq(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.fill(out, &[], natural("k", k), |ring, len, k| partitions::at_most(ring, k, len))
    }

    /// The Bernoulli numbers 1, -1/2, 1/6, 0, ... Divides by 1 .. `out.len()`.
    pub fn bernoulli_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], self.units_below(out.len() as u64 + 1), |ring, len, ()| {
            sequences::bernoulli_numbers(ring, len)
        })
    }

    /// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). 0 for a negative `n` or `k`.
    pub fn eulerian(&mut self, n: i64, k: i64) -> Result<u32> {
        self.entry(n, k, eulerian::value)
    }

    /// A(n, 0), A(n, 1), ...
    pub fn eulerian_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| eulerian::row(ring, n, len))
    }

    /// A(n, k) at `out[n * cols + k]`.
    pub fn eulerian_table(&mut self, out: &mut [u32], rows: usize, cols: usize) -> Result<()> {
        self.table(out, rows, cols, Triangle::Eulerian)
    }

    /// The second-order Eulerian number E(n, k) at `out[n * cols + k]`.
    pub fn eulerian2_table(&mut self, out: &mut [u32], rows: usize, cols: usize) -> Result<()> {
        self.table(out, rows, cols, Triangle::Eulerian2)
    }

    /// E(n, k) = (k+1) E(n-1, k) + (2n-k-1) E(n-1, k-1), and 1 at (0, 0). 0 for a negative `n` or `k`.
    pub fn eulerian2(&mut self, n: i64, k: i64) -> Result<u32> {
        self.entry(n, k, eulerian::second_order_value)
    }

    /// E(n, 0), E(n, 1), ...
    pub fn eulerian2_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| eulerian::second_order_row(ring, n, len))
    }
}
