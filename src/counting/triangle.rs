//! The recurrence T(n, k) = a T(n-1, k) + b T(n-1, k-1), where a and b are linear in n and k and T(0, 0) = 1.

use crate::error::Result;
use crate::modular::{Lanes, Modulus, slices};
use crate::ring::Ring;
use crate::simd::{LANE_INDICES, kernel};

#[derive(Clone, Copy, PartialEq)]
pub enum Triangle {
    Stirling1,
    Stirling2,
    SignedStirling1,
    Binomial,
    Eulerian,
    Eulerian2,
}

/// The recurrence costs this for each row, and a nanosecond for every so many entries.
pub const ROW_COST: u64 = 16;
pub const ENTRIES_PER_NANOSECOND: u64 = 2;

/// A weight along a row: its value at k = 0, and its change with each k.
type Weight = (u32, i32);

impl Triangle {
    /// What so many rows of so many entries cost, in rough nanoseconds.
    pub fn cost(rows: u64, cols: u64) -> u64 {
        rows * (cols / ENTRIES_PER_NANOSECOND + ROW_COST)
    }

    /// a and b in row n. Neither is negative for k <= n, and they sum to at most 2n.
    const fn weights(self, n: u32) -> (Weight, Weight) {
        match self {
            Self::Stirling1 | Self::SignedStirling1 => ((n - 1, 0), (1, 0)),
            Self::Stirling2 => ((0, 1), (1, 0)),
            Self::Binomial => ((1, 0), (1, 0)),
            Self::Eulerian => ((1, 1), (n, -1)),
            Self::Eulerian2 => ((1, 1), (2 * n - 1, -1)),
        }
    }

    /// a and b at (n, k), for k up to n.
    pub const fn weights_at(self, n: usize, k: usize) -> (u32, u32) {
        let (a, b) = self.weights(n as u32);
        (
            a.0.wrapping_add_signed(a.1 * k as i32),
            b.0.wrapping_add_signed(b.1 * k as i32),
        )
    }

    /// Shows `visit` each of the first `rows` rows, without signs, as far as k = n or to a positive `cols` terms.
    pub fn each_row(self, ring: &Ring, rows: usize, cols: usize, visit: &mut dyn FnMut(usize, &[u32])) -> Result<()> {
        // With a zero in front, for k = -1.
        let width = rows.min(cols) + 1;
        let mut row = ring.shifted(&[ring.m.one()], 1, width)?;
        let mut next = ring.zeros(width)?;
        for n in 0..rows {
            let end = width.min(n + 2);
            if n > 0 {
                let (a, b) = self.weights(n as u32);
                step(ring.m, &mut next[1..end], &row[..end], a, b);
                core::mem::swap(&mut row, &mut next);
            }
            visit(n, &row[1..end]);
        }
        Ok(())
    }

    /// Fills `out` with rows of a positive `cols` terms.
    pub fn table(self, ring: &Ring, out: &mut [u32], cols: usize) -> Result<()> {
        self.each_row(ring, out.len() / cols, cols, &mut |n, row| {
            let out = &mut out[n * cols..][..cols];
            slices::assign(out, row);
            if self == Self::SignedStirling1 {
                slices::alternate(ring.m, &mut out[..row.len()], n as u64);
            }
        })
    }
}

kernel!(
    /// `next[k] = a(k) row[k + 1] + b(k) row[k]`.
    fn step<V>(m: Modulus, next: &mut [u32], row: &[u32], a: Weight, b: Weight) {
        let lanes = Lanes::<V>::new(m);
        let indices = V::load_whole(&LANE_INDICES);
        let count = V::splat(V::LANES as u32);
        let a_slope = V::splat(a.1 as u32);
        let b_slope = V::splat(b.1 as u32);
        let mut a = V::splat(a.0) + indices.mul_low(a_slope);
        let mut b = V::splat(b.0) + indices.mul_low(b_slope);
        for ((next, above), left) in next
            .chunks_mut(V::LANES)
            .zip(row[1..].chunks(V::LANES))
            .zip(row.chunks(V::LANES))
        {
            lanes
                .reduce(a.mul_wide(lanes.raise(V::load(above))) + b.mul_wide(lanes.raise(V::load(left))))
                .store(next);
            a = a + count.mul_low(a_slope);
            b = b + count.mul_low(b_slope);
        }
    }
);
