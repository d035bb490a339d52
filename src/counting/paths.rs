//! Lattice paths between two boundaries.
//!
//! A path goes up or right from cell to cell, and leaves column i at the height of term i. The count at a cell is the sum
//! of those to its left and below it. Each row and each column carries the count of its latest cell, so a block of cells
//! turns the counts that enter it into those that leave, in place.

use crate::error::Result;
use crate::memory::{Buffer, collect};
use crate::modular::{scan, slices};
use crate::poly;
use crate::ring::Ring;
use alloc::vec::Vec;
use core::ops::Range;

/// A block with a side of up to this many cells is summed cell by cell.
const THIN: usize = 64;

struct Region<'r> {
    ring: &'r Ring,
    /// The rows of the cells of each column. Both of their ends rise.
    heights: Vec<Range<u32>>,
    by_row: Buffer<'r>,
    by_column: Buffer<'r>,
}

/// The sequences that never fall, and whose term i lies from `lower[i]` to `upper[i]`. There is at least one term, and the
/// last upper bound is at most 2^20 above the first lower one, and not below it.
pub fn between(ring: &Ring, lower: &[i64], upper: &[i64]) -> Result<u32> {
    let len = lower.len();
    let (bottom, top) = (lower[0], upper[len - 1]);
    let mut heights = collect((0..=len).map(|_| 0..0))?;
    let mut ceiling = top;
    for i in (0..len).rev() {
        ceiling = ceiling.min(upper[i]);
        if ceiling < lower[i].max(bottom) {
            return Ok(0);
        }
        heights[i].end = (ceiling - bottom) as u32 + 1;
    }
    heights[len].end = heights[len - 1].end;
    for i in 0..len {
        heights[i + 1].start = heights[i].start.max((lower[i].max(bottom) - bottom) as u32);
    }

    let rows = heights[len].end as usize;
    let mut region = Region {
        ring,
        heights,
        by_row: ring.zeros(rows)?,
        by_column: ring.one(len + 1)?,
    };
    region.cross(0..len + 1, 0..rows)?;
    Ok(region.by_column[len])
}

impl Region<'_> {
    /// The cells of a column that lie among these rows.
    fn cells(&self, column: usize, rows: &Range<usize>) -> Range<usize> {
        let clamp = |height: u32| (height as usize).clamp(rows.start, rows.end);
        clamp(self.heights[column].start)..clamp(self.heights[column].end)
    }

    /// Where a boundary passes through the block, it is cut at its middle column, and where that meets the boundaries.
    fn cross(&mut self, columns: Range<usize>, rows: Range<usize>) -> Result<()> {
        let first = self.cells(columns.start, &rows);
        let last = self.cells(columns.end - 1, &rows);
        let rows = first.start..last.end;
        if rows.is_empty() {
            return Ok(());
        }
        if columns.len().min(rows.len()) <= THIN || !self.ring.can_divide_to(columns.len() + rows.len()) {
            columns.for_each(|column| self.cross_column(column, &rows));
            return Ok(());
        }
        if first == last {
            return self.cross_rectangle(columns, rows);
        }
        let middle = columns.start + columns.len() / 2;
        let between = self.cells(middle, &rows);
        self.cross(columns.start..middle, rows.start..between.start)?;
        self.cross(columns.start..middle, between.clone())?;
        self.cross(middle..columns.end, between.clone())?;
        self.cross(middle..columns.end, between.end..rows.end)
    }

    fn cross_column(&mut self, column: usize, rows: &Range<usize>) {
        let m = self.ring.m;
        let cells = self.cells(column, rows);
        let counts = &mut self.by_row[cells];
        if let Some(lowest) = counts.first_mut() {
            *lowest = m.add(*lowest, self.by_column[column]);
            scan::running_sums(m, counts, 1);
            self.by_column[column] = counts[counts.len() - 1];
        }
    }

    fn cross_rectangle(&mut self, columns: Range<usize>, rows: Range<usize>) -> Result<()> {
        let by_row = &mut self.by_row[rows];
        let by_column = &mut self.by_column[columns];
        let right = opposite_side(self.ring, by_row, by_column)?;
        let top = opposite_side(self.ring, by_column, by_row)?;
        by_row.copy_from_slice(&right);
        by_column.copy_from_slice(&top);
        Ok(())
    }
}

/// The counts that leave a rectangle opposite one `side`, from those that enter there and by the `other`.
///
/// With w = other.len() - 1, there are C(w + d, d) paths to a cell d further along the opposite side; and
/// C(w - x + y, y) from cell x of the other side to cell y. Both sums are products.
fn opposite_side<'r>(ring: &'r Ring, side: &[u32], other: &[u32]) -> Result<Buffer<'r>> {
    let m = ring.m;
    let len = side.len();
    let w = other.len() - 1;
    let factorials = ring.factorials(w + len)?;
    let mut binomials = ring.termwise(&factorials.direct[w..w + len], &factorials.inverse)?;
    slices::scale(m, &mut binomials, factorials.inverse[w]);
    let mut counts = poly::mul_range(ring, side, &binomials, 0, len)?;

    let mut weights = ring.reversed(&factorials.inverse[..=w])?;
    slices::mul(m, &mut weights, other);
    let turning = poly::mul_range(ring, &weights, &factorials.direct[..w + len], w, len)?;
    slices::add_products(m, &mut counts, &turning, &factorials.inverse);
    Ok(counts)
}
