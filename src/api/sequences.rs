//! Sequences and Eulerian numbers.

use super::{Context, entry, natural};
use crate::counting::triangle::Triangle;
use crate::counting::{bell, eulerian, partitions, sequences, stirling};
use crate::error::Result;
use crate::poly::Ratios;

impl Context {
    /// F(n), where F(0) = 0 and F(1) = 1.
    #[inline]
    pub fn fibonacci(&mut self, n: i64) -> Result<u32> {
        self.tables.sequences.fibonacci(&self.ring, natural("n", n)?)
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
        self.fill(out, &[], Ok(()), |ring, len, ()| bell::numbers(ring, len))
    }

    /// The partition numbers 1, 1, 2, 3, 5, ...
    pub fn partitions_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], Ok(()), |ring, len, ()| partitions::all(ring, len))
    }

    /// The Catalan number C(2n, n) / (n + 1).
    #[inline]
    pub fn catalan(&mut self, n: i64) -> Result<u32> {
        self.tables.sequences.catalan(&self.ring, &mut self.binomials, natural("n", n)?)
    }

    /// The Bell number: all the partitions of a set of n items.
    #[inline]
    pub fn bell(&mut self, n: i64) -> Result<u32> {
        self.tables.bell.number(&self.ring, natural("n", n)?)
    }

    /// The ways to write n as a sum of positive integers, in any order.
    #[inline]
    pub fn partitions(&mut self, n: i64) -> Result<u32> {
        self.tables.partitions.all(&self.ring, natural("n", n)?)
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
    #[inline]
    pub fn eulerian(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.tables.eulerian.first_order(&self.ring, n, k))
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
    #[inline]
    pub fn eulerian2(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.tables.eulerian.second_order(&self.ring, n, k))
    }

    /// E(n, 0), E(n, 1), ...
    pub fn eulerian2_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| eulerian::second_order_row(ring, n, len))
    }

    /// The permutations with no fixed point: 1, 0, 1, 2, 9, ...
    pub fn derangements_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.write(out, &[], Ok(()), |ring, out, ()| {
            sequences::derangements(ring.m, out);
            Ok(())
        })
    }

    /// The Fubini numbers, of ordered partitions of a set: 1, 1, 3, 13, 75, ...
    pub fn fubini_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], Ok(()), |ring, len, ()| bell::fubini_numbers(ring, len))
    }

    /// The Lah numbers L(n, 0), L(n, 1), ...: the ways to split n labelled items into k non-empty lists.
    pub fn lah_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| stirling::lah_row(ring, ring.index("n", n)?, len))
    }
}
