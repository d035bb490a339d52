//! Tables for single values in a loop.
//!
//! A table is bought once the work done without it would have paid for it. So one call builds none, and many calls
//! never cost much more than the best choice in hindsight. Costs are rough nanoseconds.

use super::triangle::Triangle;
use crate::error::Result;
use crate::memory::{Block, Buffer};
use crate::modular::{scan, slices};
use crate::ring::Ring;

/// No table of values takes more than 64 MiB.
const MOST_WORDS: u64 = 1 << 24;
/// What any call without a table costs: its buffers, and perhaps an inversion.
pub const CALL: u64 = 200;

/// What has been paid so far to do without a table.
#[derive(Default)]
pub struct Rent(u64);

impl Rent {
    /// Whether to build the table at `price`, rather than pay `rent` to do without it once more.
    pub fn buys(&mut self, rent: u64, price: u64) -> bool {
        let paid = self.0.saturating_add(rent);
        self.0 = if paid >= price { 0 } else { paid };
        paid >= price
    }
}

/// The first terms of a sequence.
#[derive(Default)]
pub struct Sequence {
    terms: Block,
    paid: Rent,
}

impl Sequence {
    #[inline]
    pub fn get(&self, n: u64) -> Option<u32> {
        self.terms.get(usize::try_from(n).ok()?).copied()
    }

    /// Term n, which `get` lacks, if a table is now worth its price of `each` a term.
    pub fn buy<'r>(
        &mut self,
        ring: &'r Ring,
        n: u64,
        (rent, each): (u64, u64),
        terms: impl FnOnce(usize) -> Result<Buffer<'r>>,
    ) -> Result<Option<u32>> {
        let len = n.saturating_add(n / 4 + 64).max(2 * self.terms.len() as u64).min(ring.limit());
        if n < len && self.paid.buys(rent, len * each + 2 * CALL) {
            let mut table = Block::new(len as usize)?;
            slices::assign(&mut table, &terms(len as usize)?);
            self.terms = table;
        }
        Ok(self.get(n))
    }
}

/// The first rows of a triangle, each as far as its diagonal or to `cols` entries.
#[derive(Default)]
pub struct Rows {
    words: Block,
    rows: u64,
    cols: u64,
    /// Whether a word holds two entries, as it can under a modulus of up to 2^16.
    packed: bool,
    paid: Rent,
    /// The largest n and k that have paid.
    asked: (u64, u64),
}

impl Rows {
    /// The entries before row n.
    fn start(&self, n: u64) -> u64 {
        let whole = n.min(self.cols);
        whole * (whole + 1) / 2 + (n - whole) * self.cols
    }

    /// For k up to n.
    #[inline]
    pub fn get(&self, n: u64, k: u64) -> Option<u32> {
        (n < self.rows && k < self.cols).then(|| {
            let at = (self.start(n) + k) as usize;
            if self.packed { self.words[at / 2] >> (at % 2 * 16) & 0xFFFF } else { self.words[at] }
        })
    }

    /// Fills in row n, once, and after the rows before it.
    pub fn set(&mut self, n: usize, row: &[u32]) {
        let at = self.start(n as u64) as usize;
        if !self.packed {
            return self.words[at..][..row.len()].copy_from_slice(row);
        }
        let (first, rest) = row.split_at(at % 2);
        first.iter().for_each(|entry| self.words[at / 2] |= entry << 16);
        let ((pairs, last), words) = (rest.as_chunks::<2>(), &mut self.words[at.div_ceil(2)..]);
        words.iter_mut().zip(pairs).for_each(|(word, [low, high])| *word = low | high << 16);
        words[pairs.len()..][..last.len()].copy_from_slice(last);
    }

    /// The entry (n, k), which `get` lacks, if a table is now worth its price. `fill` sets so many rows and columns.
    pub fn buy_with(
        &mut self,
        ring: &Ring,
        (n, k): (u64, u64),
        rent: u64,
        fill: &dyn Fn(&mut Self, usize, usize) -> Result<()>,
    ) -> Result<Option<u32>> {
        if n >= MOST_WORDS {
            return Ok(None);
        }
        // The roomiest shape that fits: for all who paid unless they were far beyond this, with sides from the coarsest
        // grid, and never less than the present table.
        self.asked = (self.asked.0.max(n), self.asked.1.max(k));
        let (all, packed) = (if self.asked.0 <= 8 * n { self.asked } else { (n, k) }, ring.m.get() <= 1 << 16);
        let shapes = [(all, 2), ((n, k), 2), ((n, k), 8), ((n, k), 128)].map(|((n, k), steps): (_, u64)| {
            let side = |x: u64| (x + 1).next_multiple_of(((x + 1).next_power_of_two() / 2 / steps).max(16));
            let rows = side(n).max(self.rows);
            Self { rows, cols: side(k * (1 + 4 / steps)).max(self.cols).min(rows), packed, ..Self::default() }
        });
        let words = |shape: &Self| shape.start(shape.rows).div_ceil(1 + u64::from(packed));
        let Some(mut table) = shapes.into_iter().find(|shape| words(shape) <= MOST_WORDS + MOST_WORDS / 1024) else {
            return Ok(None);
        };
        if self.paid.buys(rent, table.start(table.rows) / 2 + 16 * table.rows + 2 * CALL) {
            table.words = Block::new(words(&table) as usize)?;
            let (rows, cols) = (table.rows as usize, table.cols as usize);
            fill(&mut table, rows, cols)?;
            *self = table;
        }
        Ok(self.get(n, k))
    }

    /// `buy_with` for one of the usual triangles.
    pub fn buy(&mut self, ring: &Ring, at: (u64, u64), rent: u64, triangle: Triangle) -> Result<Option<u32>> {
        self.buy_with(ring, at, rent, &|table, rows, cols| {
            triangle.each_row(ring, rows, cols, &mut |n, row| table.set(n, row))
        })
    }

    /// `buy` for the running sums along each row.
    pub fn buy_sums(&mut self, ring: &Ring, at: (u64, u64), rent: u64, triangle: Triangle) -> Result<Option<u32>> {
        self.buy_with(ring, at, rent, &|table, rows, cols| {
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
