//! Factorials and their inverses, in a table that grows on demand.

use super::{Modulus, scan, slices};
use crate::error::Result;
use crate::memory::Block;

/// n! and 1 / n!, for n below `len()`. Modulo a power of a prime p, the factors that p divides are left out, so
/// that what remains is a unit.
#[derive(Default)]
pub struct Factorials {
    pub direct: Block,
    pub inverse: Block,
}

impl Factorials {
    pub fn len(&self) -> usize {
        self.direct.len()
    }

    /// Extends the table to `len` terms, leaving out the multiples of `p`. All other factors must be units.
    pub fn grow(&mut self, m: Modulus, len: usize, p: u64) -> Result<()> {
        let (mut direct, mut inverse) = (Block::new(len)?, Block::new(len)?);
        let kept = self.len().saturating_sub(1);
        direct[..kept].copy_from_slice(&self.direct[..kept]);
        inverse[..kept].copy_from_slice(&self.inverse[..kept]);

        // The factors that lead from each new entry to the next. The last entry has no next.
        let factors = &mut direct[kept..];
        slices::progression(m, factors, m.reduce(kept as u64 + 1), m.one());
        let first_multiple = (kept as u64 + 1).next_multiple_of(p);
        for multiple in (first_multiple..len as u64).step_by(p as usize) {
            factors[multiple as usize - kept - 1] = m.one();
        }
        let downwards = &mut inverse[kept..];
        for (down, &factor) in downwards.iter_mut().zip(factors.iter().rev().skip(1)) {
            *down = factor;
        }

        scan::running_products(m, factors, self.direct.last().copied().unwrap_or(m.one()));
        scan::running_products(m, downwards, m.inverse(direct[len - 1]));
        downwards.reverse();
        *self = Self { direct, inverse };
        Ok(())
    }

    /// C(n, k) for `k <= n < len()`, if no factor was left out.
    pub fn binomial(&self, m: Modulus, n: usize, k: usize) -> u32 {
        m.mul(self.direct[n], m.mul(self.inverse[k], self.inverse[n - k]))
    }

    /// `out[i] = 1 / (first + i)`, for a positive `first`.
    pub fn reciprocals(&self, m: Modulus, out: &mut [u32], first: usize) {
        slices::products(m, out, &self.direct[first - 1..], &self.inverse[first..]);
    }
}
