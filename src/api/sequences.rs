//! Sequences and Eulerian numbers.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.bell_seq(6)?, [1, 1, 2, 5, 15, 52]);
//! assert_eq!(c.partitions(100)?, 190_569_292);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::exact_ranges::{LAST_BERNOULLI, LAST_PARTITION};
use super::{Context, Side, entry, natural};
#[cfg(doc)]
use crate::ErrorKind::{Domain, NotInvertible};
use crate::bundle::MANY_MODULI;
use crate::counting::triangle::Triangle;
use crate::counting::{bell, eulerian, partitions, sequences, stirling};
use crate::error::{Result, at_most};
use crate::integers::bernoulli::{self, divides_denominator};
use crate::integers::partition_number;
use crate::poly::Ratios;

/// # Sequences and Eulerian numbers
impl Context {
    /// F(n), where F(0) = 0 and F(1) = 1.
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up)]
    #[inline]
    pub fn fibonacci(&mut self, n: i64) -> Result<u32> {
        self.tables.sequences.fibonacci(&self.ring, natural("n", n)?)
    }

    /// The Fibonacci numbers 0, 1, 1, 2, 3, ...
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn fibonacci_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.write(out, &[], Ok(()), |ring, out, ()| {
            sequences::fibonacci_numbers(ring.m, out);
            Ok(())
        })
    }

    /// The Catalan numbers 1, 1, 2, 5, 14, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn catalan_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], Ok(()), |ring, len, ()| Ratios::CATALAN.terms(ring, len))
    }

    /// The Bell numbers 1, 1, 2, 5, 15, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn bell_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], Ok(()), |ring, len, ()| bell::numbers(ring, len))
    }

    /// The partition numbers 1, 1, 2, 3, 5, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn partitions_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], Ok(()), |ring, len, ()| partitions::all(ring, len))
    }

    /// The Catalan number C(2n, n) / (n + 1).
    ///
    /// - Range: n < 2^63.
    /// - Cost: that of two binomials.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up)]
    #[inline]
    pub fn catalan(&mut self, n: i64) -> Result<u32> {
        self.tables
            .sequences
            .catalan(&self.ring, &mut self.binomials, natural("n", n)?)
    }

    /// The Bell number: all the partitions of a set of n items.
    ///
    /// - Range: n < L; or n < 2^63 when m is a product of distinct primes below 2^16.
    /// - Cost: O(n log n) under large primes; O(p log p log n) for each such prime p; otherwise O(n log^2 n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn bell(&mut self, n: i64) -> Result<u32> {
        self.tables.bell.number(&self.ring, natural("n", n)?)
    }

    /// The ways to write n as a sum of positive integers, in any order.
    ///
    /// - Range: n <= 2^36.
    /// - Cost: about that of the exact number; when repeated, a look-up for n < L.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn partitions(&mut self, n: i64) -> Result<u32> {
        /// From this n on, the exact number costs less than the series modulo m: about so many nanoseconds times sqrt(n).
        const FIRST_EXACT: u64 = 1 << 14;
        const EXACT_COST: u64 = 1000;
        let n = natural("n", n)?;
        if n < FIRST_EXACT || !MANY_MODULI {
            return self.tables.partitions.all(&self.ring, n);
        }
        at_most("n", n, LAST_PARTITION)?;
        let m = self.ring.m;
        match self
            .tables
            .partitions
            .look_up(&self.ring, n, || EXACT_COST * n.isqrt())?
        {
            Some(residue) => Ok(residue),
            None => self.exactly(|work| Ok(partition_number(work, n)?.residue(m))),
        }
    }

    /// Term n is the number of partitions of n into at most k parts.
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise at most O(N sqrt(N)).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn partitions_at_most_seq(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.fill(out, &[], natural("k", k), |ring, len, k| {
            partitions::at_most(ring, k, len)
        })
    }

    /// The Bernoulli numbers 1, -1/2, 1/6, 0, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N).
    ///
    /// # Errors
    /// [`NotInvertible`] unless each integer from 1 to N has an inverse. Also the [common errors](crate#errors).
    pub fn bernoulli_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], self.units_below(out.len() as u64 + 1), |ring, len, ()| {
            sequences::bernoulli_numbers(ring, len)
        })
    }

    /// The Bernoulli number B(n), where B(1) is -1/2.
    ///
    /// - Range: n < L when no prime up to n + 1 divides m; otherwise n <= 2^18.
    /// - Cost: O(n log n), and a look-up when repeated; otherwise that of the exact number.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. [`NotInvertible`] unless its denominator has an inverse. Also the
    /// [common errors](crate#errors).
    pub fn bernoulli(&mut self, n: i64) -> Result<u32> {
        let n = natural("n", n)?;
        if n + 1 < self.ring.least_prime() {
            return self.tables.sequences.bernoulli(&self.ring, n);
        }
        let m = self.ring.m;
        if let Some(power) = self.ring.factors.iter().find(|power| divides_denominator(power.p, n)) {
            return self.unit("each prime q for which q - 1 divides n", power.p.into());
        }
        if n % 2 == 1 {
            return Ok(0);
        }
        at_most("n", n, LAST_BERNOULLI)?;
        self.exactly(|work| bernoulli::residue(work, m, n))
    }

    /// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if `n` or `k` is negative.
    ///
    /// - Range: k < L.
    /// - Cost: O(k log n).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside)]
    #[inline]
    pub fn eulerian(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.tables.eulerian.first_order(&self.ring, n, k))
    }

    /// The Eulerian numbers A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
    ///
    /// - Range: n < 2^63.
    /// - Cost: one product.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn eulerian_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| eulerian::row(ring, n, len))
    }

    /// A(n, k) at `out[n * cols + k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn eulerian_table(&mut self, out: &mut [u32], rows: Side, cols: Side) -> Result<()> {
        self.table(out, rows, cols, Triangle::Eulerian)
    }

    /// The second-order Eulerian number E(n, k) at `out[n * cols + k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn eulerian2_table(&mut self, out: &mut [u32], rows: Side, cols: Side) -> Result<()> {
        self.table(out, rows, cols, Triangle::Eulerian2)
    }

    /// The second-order Eulerian number E(n, k) = (k+1) E(n-1, k) + (2n-k-1) E(n-1, k-1), and 1 at (0, 0). It is 0 if
    /// `n` or `k` is negative.
    ///
    /// - Range: n <= 2^16.
    /// - Cost: O(n k), in vector operations.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside)]
    #[inline]
    pub fn eulerian2(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.tables.eulerian.second_order(&self.ring, n, k))
    }

    /// The second-order Eulerian numbers E(n, 0), E(n, 1), ...
    ///
    /// - Range: n <= 2^16.
    /// - Cost: O(n N), in vector operations.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn eulerian2_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| {
            eulerian::second_order_row(ring, n, len)
        })
    }

    /// The permutations with no fixed point: 1, 0, 1, 2, 9, ...
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn derangements_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.write(out, &[], Ok(()), |ring, out, ()| {
            sequences::derangements(ring.m, out);
            Ok(())
        })
    }

    /// The permutations of n items that leave none in its place.
    ///
    /// - Range: n < L.
    /// - Cost: O(n), and a look-up when repeated.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up)]
    pub fn derangements(&mut self, n: i64) -> Result<u32> {
        self.tables.sequences.derangements(&self.ring, natural("n", n)?)
    }

    /// The Fubini numbers, of ordered partitions of a set: 1, 1, 3, 13, 75, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N) under large primes, otherwise at most O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn fubini_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], Ok(()), |ring, len, ()| bell::fubini_numbers(ring, len))
    }

    /// The Lah numbers for k = 0, 1, ...: the ways to split n labelled items into k non-empty lists. That is C(n-1,
    /// k-1) n! / k!, and 1 at (0, 0).
    ///
    /// - Range: n < L.
    /// - Cost: O(n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn lah_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| {
            stirling::lah_row(ring, ring.index("n", n)?, len)
        })
    }
}
