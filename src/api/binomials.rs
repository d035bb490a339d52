//! Factorials and binomials.

use super::{Context, entry, inside, matches, natural};
use crate::counting::triangle::Triangle;
use crate::counting::{binomial, binomial_sums};
use crate::error::{Result, fits};
use crate::poly::Ratios;

impl Context {
    /// n!.
    #[inline]
    pub fn factorial(&mut self, n: i64) -> Result<u32> {
        self.binomials.factorial(&self.ring, natural("n", n)?)
    }

    /// 0!, 1!, 2!, ...
    pub fn factorial_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.write(out, &[], Ok(()), |ring, out, ()| {
            binomial::factorials(ring.m, out);
            Ok(())
        })
    }

    /// 1/0!, 1/1!, 1/2!, ... Divides by 1 .. `out.len()` - 1.
    pub fn inverse_factorial_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], self.units_below(out.len() as u64), |ring, len, ()| {
            ring.copy(&ring.factorials(len - 1)?.inverse, len)
        })
    }

    /// x(x-1)...(x-n+1).
    #[inline]
    pub fn falling_factorial(&mut self, x: i64, n: i64) -> Result<u32> {
        self.binomials.falling(&self.ring, self.ring.m.reduce_signed(x), natural("n", n)?)
    }

    /// x(x+1)...(x+n-1).
    pub fn rising_factorial(&mut self, x: i64, n: i64) -> Result<u32> {
        self.binomials.rising(&self.ring, self.ring.m.reduce_signed(x), natural("n", n)?)
    }

    /// C(n, k). 0 for a negative `n` or `k`.
    #[inline]
    pub fn binomial(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.binomials.binomial(&self.ring, n, k))
    }

    /// C(`n[i]`, `k[i]`) for each i. 0 for a negative `n` or `k`.
    pub fn binomial_many(&mut self, out: &mut [u32], n: &[i64], k: &[i64]) -> Result<()> {
        fits("out", out.len())?;
        if out.is_empty() {
            return Ok(());
        }
        paired(out.len(), n, k)?;
        self.binomials.binomials(&self.ring, out, n.iter().zip(k).map(|(&n, &k)| inside(n, k)))
    }

    /// C(n, 0), C(n, 1), ...
    pub fn binomial_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| {
            Ratios::binomial_series(n.into(), 1).terms(ring, n.min(len as u64 - 1) as usize + 1)
        })
    }

    /// C(0, k), C(1, k), ...
    pub fn binomial_col(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.fill(out, &[], natural("k", k), |ring, len, k| {
            if k >= len as u64 {
                return ring.buffer(0);
            }
            ring.shifted(&Ratios::alternating_row(-1 - i128::from(k)).terms(ring, len - k as usize)?, k as usize, len)
        })
    }

    /// C(n, k) at `out[n * cols + k]`.
    pub fn binomial_table(&mut self, out: &mut [u32], rows: usize, cols: usize) -> Result<()> {
        self.table(out, rows, cols, Triangle::Binomial)
    }

    /// (1 + x)^(num / den): the binomials of a negative or fractional upper index. Divides by den alone.
    pub fn binomial_series(&mut self, out: &mut [u32], num: i64, den: i64) -> Result<()> {
        self.fill(out, &[], self.denominator(den), |ring, len, _| {
            Ratios::binomial_series(num.into(), den).terms(ring, len)
        })
    }

    /// C(n, 0) + ... + C(n, k). 0 for a negative `n` or `k`.
    pub fn binomial_sum(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.tables.binomial_sums.sum(&self.ring, n, k))
    }

    /// C(`n[i]`, 0) + ... + C(`n[i]`, `k[i]`) for each i. 0 for a negative `n` or `k`.
    pub fn binomial_sum_many(&mut self, out: &mut [u32], n: &[i64], k: &[i64]) -> Result<()> {
        self.fill(out, &[], paired(out.len(), n, k), |ring, count, ()| {
            binomial_sums::sums(ring, count, &|i| inside(n[i], k[i]))
        })
    }
}

/// Checks that there is one `n` and one `k` for each of `count` answers.
fn paired(count: usize, n: &[i64], k: &[i64]) -> Result<()> {
    matches("the length of n", n.len() as u64, "the length of out", count)?;
    matches("the length of k", k.len() as u64, "the length of out", count)
}
