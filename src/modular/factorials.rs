//! Factorials and their inverses, in a table that grows on demand.

use super::{Lanes, Modulus, scan, slices};
use crate::error::Result;
use crate::memory::Block;
use crate::simd::{kernel, prefetch};

/// The fewest factorials that a table starts with, where the modulus has that many.
const SHORTEST_TABLE: u64 = 320;
/// The most factorials that are kept in advance of need: 128 MiB with their inverses.
pub const LONGEST_TABLE: u64 = 1 << 24;

/// n! and 1 / n!, for the first `len()` multiples n of `STRIDE`. Modulo a power of a prime p, the factors that p
/// divides are left out, so that what remains is a unit.
#[derive(Default)]
pub struct Factorials<const STRIDE: usize = 1> {
    pub direct: Block,
    pub inverse: Block,
}

/// An entry of a table, which lacks the factors above `after`, up to `last`.
#[derive(Clone, Copy)]
struct Entry<'a> {
    entry: &'a u32,
    after: u32,
    last: u32,
}

impl<'a> Entry<'a> {
    #[inline(always)]
    fn new(table: &'a [u32], index: usize, after: usize, last: usize) -> Self {
        prefetch(table, index);
        Self {
            entry: &table[index],
            after: after as u32,
            last: last as u32,
        }
    }
}

impl<const STRIDE: usize> Factorials<STRIDE> {
    pub fn len(&self) -> usize {
        self.direct.len()
    }

    /// This table, extended to the entry n, leaving out the multiples of `p`. All other factors must be units, and with
    /// a stride, all factors. It grows by half at least, so that a run of rising requests takes linear time, but
    /// never past `most` terms.
    pub fn extended(&self, m: Modulus, n: usize, p: u64, most: u64) -> Result<Self> {
        let len = ((self.len() as u64 * 3 / 2)
            .clamp(SHORTEST_TABLE, LONGEST_TABLE)
            .min(most) as usize)
            .max(n + 1);
        let mut direct = Block::new(len)?;
        let mut inverse = Block::new(len)?;
        let kept = self.len().saturating_sub(1);
        direct[..kept].copy_from_slice(&self.direct[..kept]);
        inverse[..kept].copy_from_slice(&self.inverse[..kept]);

        // What leads to the entries `first`, `first + 1`, ... from the one before. A batch is finished in cache.
        let factors = |batch: &mut [u32], first: usize| {
            let top = (first * STRIDE) as i64;
            let step = m.reduce(STRIDE as u64);
            slices::progression(m, batch, m.reduce_signed(top), step);
            for below in 1..STRIDE as i64 {
                slices::mul_progression(m, batch, m.reduce_signed(top - below), step);
            }
            let first_multiple = (first as u64).next_multiple_of(p) - first as u64;
            for i in (first_multiple..batch.len() as u64).step_by(p as usize) {
                batch[i as usize] = m.one();
            }
        };
        let mut product = self.direct.last().copied().unwrap_or(m.one());
        let mut next = kept;
        for batch in direct[kept..].chunks_mut(scan::BATCH) {
            factors(batch, next + 1);
            product = scan::running_products(m, batch, product);
            next += batch.len();
        }
        product = m.inverse(direct[len - 1]);
        for batch in inverse[kept..].rchunks_mut(scan::BATCH) {
            next -= batch.len();
            factors(batch, next);
            batch.reverse();
            product = scan::running_products(m, batch, product);
            batch.reverse();
        }
        Ok(Self { direct, inverse })
    }

    /// Whether `binomial` reaches row n.
    pub fn reaches(&self, n: u64) -> bool {
        n.div_ceil(STRIDE as u64) < self.len() as u64
    }

    /// The three parts of C(n, k): the entries at or below n!, and at or above 1 / k! and 1 / (n - k)!. Each is
    /// requested from memory now, so that arithmetic can go on while it comes.
    #[inline(always)]
    fn parts(&self, n: usize, k: usize) -> [Entry<'_>; 3] {
        let top = n / STRIDE;
        let left = k.div_ceil(STRIDE);
        let right = (n - k).div_ceil(STRIDE);
        [
            Entry::new(&self.direct, top, top * STRIDE, n),
            Entry::new(&self.inverse, left, k, left * STRIDE),
            Entry::new(&self.inverse, right, n - k, right * STRIDE),
        ]
    }

    /// C(n, k), if no factor was left out.
    #[inline]
    pub fn binomial(&self, m: Modulus, n: usize, k: usize) -> u32 {
        let parts = self.parts(n, k);
        let mul = |a, b| m.mul(a, b);
        // Always as many factors, some of them 1: a mispredicted branch would cost more.
        let lacking = |&Entry { after, last, .. }: &Entry<'_>| {
            (1..STRIDE as u32)
                .map(|i| core::hint::select_unpredictable(after + i <= last, after + i, 1))
                .reduce(mul)
        };
        let lacking = parts.iter().filter_map(lacking).reduce(mul);
        let entries = mul(*parts[0].entry, mul(*parts[1].entry, *parts[2].entry));
        lacking.map_or(entries, |lacking| mul(lacking, entries))
    }

    /// `binomial` for each query, or 0 for `None`. The requests of a batch come first, so that their cache misses
    /// overlap, and then the arithmetic, on vectors.
    pub fn binomials(&self, m: Modulus, out: &mut [u32], mut queries: impl Iterator<Item = Option<(u64, u64)>>) {
        const BATCH: usize = 256;
        const ZERO: Entry<'_> = Entry {
            entry: &0,
            after: 0,
            last: 0,
        };
        let mut columns = [([ZERO.entry; BATCH], [0; BATCH], [0; BATCH]); 3];
        let mut arrived = [0; BATCH];
        for out in out.chunks_mut(BATCH) {
            for (i, query) in queries.by_ref().take(out.len()).enumerate() {
                let parts = query.map_or([ZERO; 3], |(n, k)| self.parts(n as usize, k as usize));
                for ((entries, after, last), part) in columns.iter_mut().zip(parts) {
                    entries[i] = part.entry;
                    after[i] = part.after;
                    last[i] = part.last;
                }
            }
            out.fill(1);
            for (entries, after, last) in &mut columns {
                for _ in 1..STRIDE {
                    mul_next(m, out, after, last);
                }
                for (word, entry) in arrived.iter_mut().zip(entries) {
                    *word = **entry;
                }
                slices::mul(m, out, &arrived);
            }
        }
    }
}

kernel!(
    /// Steps each `after[i]` on by one, and multiplies `out[i]` by it unless it has passed `last[i]`.
    fn mul_next<V>(m: Modulus, out: &mut [u32], after: &mut [u32], last: &[u32]) {
        let lanes = Lanes::<V>::new(m);
        let one = V::splat(1);
        for ((out, after), last) in out
            .chunks_mut(V::LANES)
            .zip(after.chunks_exact_mut(V::LANES))
            .zip(last.chunks_exact(V::LANES))
        {
            let x = V::load_whole(after);
            lanes
                .mul(one.add_where_less(x, V::load_whole(last), x), V::load(out))
                .store(out);
            (x + one).store_whole(after);
        }
    }
);

impl Factorials {
    /// `out[i] = 1 / (first + i)`, for a positive `first`.
    pub fn reciprocals(&self, m: Modulus, out: &mut [u32], first: usize) {
        slices::products(m, out, &self.direct[first - 1..], &self.inverse[first..]);
    }
}
