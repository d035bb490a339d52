//! A far term modulo a prime, in about sqrt(n) log n steps.
//!
//! A step multiplies the last r terms by a companion matrix, and divides them by p0(n). A list of steps, or of their
//! products, has a row for each entry of the matrices, and a last row for the divisors.

use super::{Recurrence, cannot_divide};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::points::run_products;
use crate::ring::Ring;
use core::ops::Range;

/// Up to this many steps are multiplied out.
const MOST_DIRECT: u64 = 1 << 11;
/// Matrices are multiplied this many at a time, so that they stay in cache.
const BATCH: usize = 256;

struct Steps<'a, 'r> {
    ring: &'r Ring,
    recurrence: Recurrence<'a>,
    order: usize,
    entries: usize,
}

/// Replaces the r terms before the first of these `indices` with the r before their end.
pub fn jump(ring: &Ring, recurrence: Recurrence<'_>, terms: &mut [u32], indices: Range<u64>) -> Result<()> {
    let m = ring.m;
    let order = terms.len();
    let steps = Steps {
        ring,
        recurrence,
        order,
        entries: order * order + 1,
    };
    let product = steps.periodic_product(indices.start, indices.end - indices.start)?;
    let Some(factor) = m.checked_inverse(product[order * order]) else {
        return cannot_divide(ring, indices.start, indices.end - 1);
    };
    let old = ring.copy(terms, order)?;
    for (i, term) in terms.iter_mut().enumerate() {
        *term = m.mul(slices::dot(m, &product[i * order..][..order], &old), factor);
    }
    Ok(())
}

impl<'r> Steps<'_, 'r> {
    /// Modulo p the steps repeat with the period p.
    fn periodic_product(&self, first: u64, count: u64) -> Result<Buffer<'r>> {
        let p = u64::from(self.ring.m.get());
        let mut product = self.product(first, count % p)?;
        let mut periods = count / p;
        if periods > 0 {
            let rest = self.product(first + count % p, p - count % p)?;
            let mut power = self.both(&product, &rest)?;
            while periods > 0 {
                if periods % 2 == 1 {
                    product = self.both(&power, &product)?;
                }
                power = self.both(&power, &power)?;
                periods /= 2;
            }
        }
        Ok(product)
    }

    /// Of `count` steps from the index `first` on.
    fn product(&self, first: u64, count: u64) -> Result<Buffer<'r>> {
        if count <= MOST_DIRECT {
            return self.product_of_list(self.list(first, count as usize)?);
        }
        let degree = self.recurrence.degree().max(1);
        let doublings = (count / (2 * degree as u64)).isqrt().ilog2();
        let runs = count >> doublings;
        let join = |out: &mut [u32], pairs: &[u32]| self.join_pairs(out, pairs);
        let samples = self.list(first, degree + 1)?;
        let products = run_products(self.ring, samples, self.entries, doublings, runs as usize, &join)?;
        let done = runs << doublings;
        self.both(
            &self.product_of_list(products)?,
            &self.product(first + done, count - done)?,
        )
    }

    /// `len` steps from the index `first` on. The terms lie oldest first.
    fn list(&self, first: u64, len: usize) -> Result<Buffer<'r>> {
        let order = self.order;
        let mut list = self.ring.zeros(self.entries * len)?;
        if len == 0 {
            return Ok(list);
        }
        let mut values = self.recurrence.values(self.ring, first, len)?;
        slices::negate(self.ring.m, &mut values[len..]);
        let mut set = |entry: usize, polynomial: usize| {
            list[entry * len..][..len].copy_from_slice(&values[polynomial * len..][..len]);
        };
        for i in 0..order {
            set((order - 1) * order + i, order - i);
        }
        for i in 1..order {
            set((i - 1) * order + i, 0);
        }
        set(order * order, 0);
        Ok(list)
    }

    /// By halving the list. An identity makes its length even.
    fn product_of_list(&self, mut list: Buffer<'r>) -> Result<Buffer<'r>> {
        while list.len() != self.entries {
            let len = list.len() / self.entries;
            let half = len.div_ceil(2).max(1);
            let mut pairs = self.ring.buffer(self.entries * 2 * half)?;
            for (entry, row) in pairs.chunks_mut(2 * half).enumerate() {
                let is_one = entry % (self.order + 1) == 0 || entry == self.entries - 1;
                row[..len].copy_from_slice(&list[entry * len..][..len]);
                row[len..].fill(is_one.into());
            }
            list = self.ring.buffer(self.entries * half)?;
            self.join_pairs(&mut list, &pairs)?;
        }
        Ok(list)
    }

    /// The product of two.
    fn both(&self, earlier: &[u32], later: &[u32]) -> Result<Buffer<'r>> {
        let mut pair = self.ring.buffer(2 * self.entries)?;
        for entry in 0..self.entries {
            pair[2 * entry] = earlier[entry];
            pair[2 * entry + 1] = later[entry];
        }
        self.product_of_list(pair)
    }

    fn join_pairs(&self, out: &mut [u32], pairs: &[u32]) -> Result<()> {
        let m = self.ring.m;
        let order = self.order;
        let len = out.len() / self.entries;
        let mut earlier = self.ring.buffer(self.entries * BATCH.min(len))?;
        let mut later = self.ring.buffer(self.entries * BATCH.min(len))?;
        for start in (0..len).step_by(BATCH) {
            let count = BATCH.min(len - start);
            let row = |entry: usize| entry * count..(entry + 1) * count;
            for entry in 0..self.entries {
                let both = &pairs[2 * (entry * len + start)..][..2 * count];
                slices::every_second(m, &mut earlier[row(entry)], both);
                slices::every_second(m, &mut later[row(entry)], &both[1..]);
            }
            for entry in 0..order * order {
                let sums = &mut out[entry * len + start..][..count];
                let (i, j) = (entry / order, entry % order);
                sums.fill(0);
                for k in 0..order {
                    slices::add_products(m, sums, &later[row(i * order + k)], &earlier[row(k * order + j)]);
                }
            }
            let last = order * order;
            let divisors = &mut out[last * len + start..][..count];
            slices::products(m, divisors, &later[row(last)], &earlier[row(last)]);
        }
        Ok(())
    }
}
