//! Caches for single values in a loop.
//!
//! As in ski rental, a cache is built once the work done without it would have paid for it. So one call builds none,
//! and many calls never cost much more than the best choice in hindsight. Costs are rough nanoseconds.

use super::triangle::{ENTRIES_PER_NANOSECOND, ROW_COST, Triangle};
use crate::error::Result;
use crate::memory::{Block, Buffer};
use crate::modular::{scan, slices};
use crate::ring::Ring;

/// No triangle takes much more than 64 MiB.
const MOST_WORDS: u64 = (1 << 24) + (1 << 14);
/// What any call without a table costs: its buffers, and perhaps an inversion.
pub const CALL_COST: u64 = 200;
/// And one that needs neither.
pub const SHORT_CALL_COST: u64 = 50;

/// What any cache costs to build, beyond its entries.
const BUILD_COST: u64 = 2 * CALL_COST;
/// A sequence is cached past the term that was asked for: by this many terms, and a quarter.
const SPARE_TERMS: u64 = 64;
/// The sides of a triangle are multiples of this.
const FINEST_GRID: u64 = 16;
/// A triangle does not grow for earlier calls that were more than this many times as far down.
const FARTHEST_EARLIER: u64 = 8;

/// What the calls without a cache have cost so far.
#[derive(Default)]
pub struct SkiRental(u64);

impl SkiRental {
    /// Whether to build the cache now, rather than do without it once more.
    pub fn is_due(&mut self, cost_without: u64, cost_to_build: u64) -> bool {
        let paid = self.0.saturating_add(cost_without);
        let is_due = paid >= cost_to_build;
        self.0 = if is_due { 0 } else { paid };
        is_due
    }
}

/// The first terms of a sequence.
#[derive(Default)]
pub struct SequenceCache {
    terms: Block,
    paid: SkiRental,
}

impl SequenceCache {
    #[inline]
    pub fn get(&self, n: u64) -> Option<u32> {
        self.terms.get(usize::try_from(n).ok()?).copied()
    }

    /// Term n, which `get` lacks, if the cache is now worth building.
    pub fn build_if_due<'r>(
        &mut self,
        ring: &'r Ring,
        n: u64,
        cost_without: u64,
        cost_per_term: u64,
        terms: impl FnOnce(usize) -> Result<Buffer<'r>>,
    ) -> Result<Option<u32>> {
        let len = n
            .saturating_add(n / 4 + SPARE_TERMS)
            .max(2 * self.terms.len() as u64)
            .min(ring.limit());
        if n < len && self.paid.is_due(cost_without, len * cost_per_term + BUILD_COST) {
            let mut table = Block::new(len as usize)?;
            slices::assign(&mut table, &terms(len as usize)?);
            self.terms = table;
        }
        Ok(self.get(n))
    }
}

/// The first rows of a triangle, each as far as its diagonal or to `cols` entries.
#[derive(Default)]
pub struct TriangleCache {
    words: Block,
    rows: u64,
    cols: u64,
    /// Whether a word holds two entries, as it can under a modulus of up to 2^16.
    packed: bool,
    paid: SkiRental,
    /// The largest n and k that have paid.
    asked: (u64, u64),
}

impl TriangleCache {
    /// The entries before row n.
    fn start(&self, n: u64) -> u64 {
        let whole = n.min(self.cols);
        whole * (whole + 1) / 2 + (n - whole) * self.cols
    }

    /// For k up to n.
    #[inline]
    pub fn get(&self, n: u64, k: u64) -> Option<u32> {
        debug_assert!(k <= n);
        (n < self.rows && k < self.cols).then(|| {
            let at = (self.start(n) + k) as usize;
            if self.packed {
                self.words[at / 2] >> (at % 2 * 16) & 0xFFFF
            } else {
                self.words[at]
            }
        })
    }

    /// Fills in row n, once, and after the rows before it.
    pub fn set(&mut self, n: usize, row: &[u32]) {
        let at = self.start(n as u64) as usize;
        if !self.packed {
            return self.words[at..][..row.len()].copy_from_slice(row);
        }
        let (first, rest) = row.split_at(at % 2);
        for entry in first.iter() {
            self.words[at / 2] |= entry << 16;
        }
        let (pairs, last) = rest.as_chunks::<2>();
        let words = &mut self.words[at.div_ceil(2)..];
        for (word, [low, high]) in words.iter_mut().zip(pairs) {
            *word = low | high << 16;
        }
        words[pairs.len()..][..last.len()].copy_from_slice(last);
    }

    /// The entry (n, k), which `get` lacks, if the cache is now worth building. `fill` sets so many rows and columns.
    pub fn build_with(
        &mut self,
        ring: &Ring,
        n: u64,
        k: u64,
        cost_without: u64,
        fill: &dyn Fn(&mut Self, usize, usize) -> Result<()>,
    ) -> Result<Option<u32>> {
        if n >= MOST_WORDS {
            return Ok(None);
        }
        self.asked = (self.asked.0.max(n), self.asked.1.max(k));
        let Some(mut table) = self.roomiest_shape(ring, n, k) else {
            return Ok(None);
        };
        let cost_to_build = table.start(table.rows) / ENTRIES_PER_NANOSECOND + ROW_COST * table.rows + BUILD_COST;
        if self.paid.is_due(cost_without, cost_to_build) {
            table.words = Block::new(table.words_needed() as usize)?;
            let rows = table.rows as usize;
            let cols = table.cols as usize;
            fill(&mut table, rows, cols)?;
            *self = table;
        }
        Ok(self.get(n, k))
    }

    fn words_needed(&self) -> u64 {
        self.start(self.rows).div_ceil(if self.packed { 2 } else { 1 })
    }

    /// An empty cache that reaches (n, k), and if it can the earlier calls, with as much to spare as fits.
    fn roomiest_shape(&self, ring: &Ring, n: u64, k: u64) -> Option<Self> {
        let (all_n, all_k) = if self.asked.0 <= FARTHEST_EARLIER * n {
            self.asked
        } else {
            (n, k)
        };
        let shapes = [
            self.shape(ring, all_n, all_k, 2),
            self.shape(ring, n, k, 2),
            self.shape(ring, n, k, 8),
            self.shape(ring, n, k, 128),
        ];
        shapes.into_iter().find(|shape| shape.words_needed() <= MOST_WORDS)
    }

    /// No smaller than this one, with sides from a grid of so many `steps` between two powers of two.
    fn shape(&self, ring: &Ring, n: u64, k: u64, steps: u64) -> Self {
        let side = |x: u64| (x + 1).next_multiple_of(((x + 1).next_power_of_two() / 2 / steps).max(FINEST_GRID));
        let rows = side(n).max(self.rows);
        let cols = side(k * (1 + 4 / steps)).max(self.cols).min(rows);
        Self {
            rows,
            cols,
            packed: ring.m.get() <= 1 << u16::BITS,
            ..Self::default()
        }
    }

    /// `build_with` for one of the usual triangles.
    pub fn build_if_due(
        &mut self,
        ring: &Ring,
        n: u64,
        k: u64,
        cost_without: u64,
        triangle: Triangle,
    ) -> Result<Option<u32>> {
        self.build_with(ring, n, k, cost_without, &|table, rows, cols| {
            triangle.each_row(ring, rows, cols, &mut |n, row| table.set(n, row))
        })
    }

    /// `build_if_due` for the running sums along each row.
    pub fn build_sums_if_due(
        &mut self,
        ring: &Ring,
        n: u64,
        k: u64,
        cost_without: u64,
        triangle: Triangle,
    ) -> Result<Option<u32>> {
        self.build_with(ring, n, k, cost_without, &|table, rows, cols| {
            let mut sums = ring.buffer(cols)?;
            triangle.each_row(ring, rows, cols, &mut |n, row| {
                let sums = &mut sums[..row.len()];
                sums.copy_from_slice(row);
                scan::running_sums(ring.m, sums, 1);
                table.set(n, sums);
            })
        })
    }
}
