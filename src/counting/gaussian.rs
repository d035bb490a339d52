//! Gaussian binomials, for one q at a time.

use super::binomial::Binomials;
use super::caches::{CALL_COST, SkiRental, TriangleCache};
use super::triangle::Triangle;
use crate::error::{Result, at_most};
use crate::memory::{Block, Buffer};
use crate::modular::{Modulus, scan, slices};
use crate::ring::Ring;

/// Under a composite modulus there is only the quadratic recurrence.
const LAST_PASCAL_ROW: u64 = (1 << 12) - 1;
/// What each factor costs, in one quotient or in a table.
const FACTOR_COST: u64 = 3;
/// The fewest entries that a table starts with.
const SHORTEST_TABLE: usize = 256;

/// The tables of this family.
#[derive(Default)]
pub struct Gaussian {
    q: u32,
    /// Under a prime, (1 - q) ... (1 - q^n) and its inverse. They end before they become 0, at the order of q.
    direct: Block,
    inverse: Block,
    reach_order: bool,
    paid: SkiRental,
    pascal: TriangleCache,
}

/// 1 - q^first, 1 - q^(first + 1), ...
fn factors(ring: &Ring, q: u32, first: u64, len: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let mut factors = ring.geometric(m.neg(m.pow(q, first)), q, len)?;
    for factor in factors.iter_mut() {
        *factor = m.add(*factor, 1);
    }
    Ok(factors)
}

impl Gaussian {
    #[inline]
    pub fn binomial(&mut self, ring: &Ring, binomials: &mut Binomials, n: u64, k: u64, q: u32) -> Result<u32> {
        if k > n {
            Ok(0)
        } else if q == self.q && n < self.direct.len() as u64 {
            Ok(self.look_up(ring.m, n as usize, k as usize))
        } else {
            self.far_binomial(ring, binomials, n, k.min(n - k), q)
        }
    }

    #[inline]
    fn look_up(&self, m: Modulus, n: usize, k: usize) -> u32 {
        m.mul(self.direct[n], m.mul(self.inverse[k], self.inverse[n - k]))
    }

    #[inline(never)]
    fn far_binomial(&mut self, ring: &Ring, binomials: &mut Binomials, n: u64, k: u64, q: u32) -> Result<u32> {
        let m = ring.m;
        if k == 0 || q == 0 {
            return Ok(m.one());
        }
        if q != self.q {
            *self = Self { q, ..Self::default() };
        }
        if !ring.is_prime() {
            return self.by_pascal(ring, n, k);
        }
        let last = ring.index("n", n)?;
        if !self.reach_order && !self.paid.is_due(FACTOR_COST * k + CALL_COST, FACTOR_COST * n) {
            let below = scan::running_products(m, &mut factors(ring, q, 1, k as usize)?, 1);
            let above = scan::running_products(m, &mut factors(ring, q, n - k + 1, k as usize)?, 1);
            if below != 0 {
                return Ok(m.mul(above, m.inverse(below)));
            }
        }
        if !self.reach_order {
            self.extend(ring, last)?;
        }
        // The q-Lucas theorem. If the tables do not end at the order of q, they reach n.
        let order = self.direct.len() as u64;
        if k % order > n % order {
            return Ok(0);
        }
        let of_remainders = self.look_up(m, (n % order) as usize, (k % order) as usize);
        Ok(m.mul(binomials.binomial(ring, n / order, k / order)?, of_remainders))
    }

    fn extend(&mut self, ring: &Ring, last: usize) -> Result<()> {
        let m = ring.m;
        let wanted = (2 * self.direct.len())
            .clamp(SHORTEST_TABLE, ring.limit() as usize)
            .max(last + 1);
        let factors = factors(ring, self.q, 1, wanted)?;
        let order = factors.iter().position(|&factor| factor == 0).map(|i| i + 1);
        let len = order.unwrap_or(wanted);
        let mut direct = Block::new(len)?;
        let mut inverse = Block::new(len)?;
        slices::assign(&mut direct, &factors);
        scan::running_products(m, &mut direct, 1);
        slices::reverse_into(&mut inverse, &factors[..len - 1]);
        scan::running_products(m, &mut inverse, m.inverse(direct[len - 1]));
        inverse.reverse();
        self.direct = direct;
        self.inverse = inverse;
        self.reach_order = order.is_some();
        Ok(())
    }

    fn by_pascal(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        if let Some(entry) = self.pascal.get(n, k) {
            return Ok(entry);
        }
        at_most("n", n, LAST_PASCAL_ROW)?;
        let q = self.q;
        let fill =
            |table: &mut TriangleCache, rows, cols| each_row(ring, q, rows, cols, &mut |n, row| table.set(n, row));
        if let Some(entry) = self.pascal.build_with(ring, n, k, Triangle::cost(n, k), &fill)? {
            return Ok(entry);
        }
        let mut entry = 0;
        each_row(ring, q, n as usize + 1, k as usize + 1, &mut |_, row| {
            entry = row[row.len() - 1]
        })?;
        Ok(entry)
    }
}

/// The q-Pascal rule: (n, k) is (n - 1, k - 1) + q^k (n - 1, k).
fn each_row(ring: &Ring, q: u32, rows: usize, cols: usize, visit: &mut dyn FnMut(usize, &[u32])) -> Result<()> {
    let m = ring.m;
    let powers = ring.geometric(m.one(), q, cols)?;
    let mut row = ring.one(cols)?;
    let mut next = ring.zeros(cols)?;
    for n in 0..rows {
        visit(n, &row[..cols.min(n + 1)]);
        let len = cols.min(n + 2);
        slices::products(m, &mut next[..len], &row, &powers);
        slices::add(m, &mut next[1..len], &row);
        core::mem::swap(&mut row, &mut next);
    }
    Ok(())
}
