//! The last four layers, which work on a base block in each lane.
//!
//! A block keeps its real parts and its imaginary parts apart. The values that it is split into do not: there each
//! vector of real parts is followed by its imaginary parts, so that a pointwise product need not know where blocks lie.

use super::circle::{QUARTER_TURN, point};
use super::complex::Complex;
use super::layers::{merge_four, split_four};
use super::roots::{BASE_LEN, Roots};
use crate::simd::real::{MAX_REAL_LANES, Real};

/// The fewest points that fill the lanes of any backend.
pub const SHORTEST_PANEL: usize = BASE_LEN * MAX_REAL_LANES;

/// The real and the imaginary parts of a base block for each lane, end to end. Or else their values.
type Parts<'a, R> = [&'a mut [R; BASE_LEN]; 2];

/// The real and the imaginary parts of those blocks side by side, between their two steps.
pub struct BaseBlocks<R>([[R; BASE_LEN]; 2]);

impl<R: Real> BaseBlocks<R> {
    /// Vectors in one part of a block.
    const VECTORS: usize = BASE_LEN / R::LANES;

    #[inline(always)]
    pub fn new() -> Self {
        Self([[R::splat(0.0); BASE_LEN]; 2])
    }

    /// Splits the blocks from this index on into their values.
    #[inline(always)]
    pub fn split(&mut self, roots: &Roots, mut parts: Parts<'_, R>, index: usize) {
        for (points, part) in self.0.iter_mut().zip(&parts) {
            for (i, square) in points.chunks_exact_mut(R::LANES).enumerate() {
                for (block, row) in square.iter_mut().enumerate() {
                    *row = part[block * Self::VECTORS + i];
                }
                R::transpose(square);
            }
        }
        let w = roots.of_block_in_each_lane(index);
        for i in 0..4 {
            self.set(i, 4, split_four(self.get(i, 4), w));
        }
        let t = roots.of_first_quarters(index);
        self.split_quarter::<0>(&mut parts, t);
        self.split_quarter::<1>(&mut parts, t);
        self.split_quarter::<2>(&mut parts, t);
        self.split_quarter::<3>(&mut parts, t);
    }

    #[inline(always)]
    pub fn merge(&mut self, roots: &Roots, parts: Parts<'_, R>, index: usize) {
        let t = roots.of_first_quarters(index);
        self.merge_quarter::<0>(&parts, t);
        self.merge_quarter::<1>(&parts, t);
        self.merge_quarter::<2>(&parts, t);
        self.merge_quarter::<3>(&parts, t);
        let w = roots.of_block_in_each_lane(index);
        for i in 0..4 {
            self.set(i, 4, merge_four(self.get(i, 4), w));
        }
        for (points, part) in self.0.iter().zip(parts) {
            for (i, rows) in points.chunks_exact(R::LANES).enumerate() {
                let square = &mut [rows[0]; MAX_REAL_LANES][..R::LANES];
                square.copy_from_slice(rows);
                R::transpose(square);
                for (block, &row) in square.iter().enumerate() {
                    part[block * Self::VECTORS + i] = row;
                }
            }
        }
    }

    #[inline(always)]
    fn split_quarter<const J: usize>(&self, parts: &mut Parts<'_, R>, t: [Complex<R>; 3]) {
        let out = &mut parts[J / 2][J % 2 * 8..];
        for (i, value) in split_four(self.get(4 * J, 1), turned::<R, J>(t))
            .into_iter()
            .enumerate()
        {
            out[2 * i] = value.re;
            out[2 * i + 1] = value.im;
        }
    }

    #[inline(always)]
    fn merge_quarter<const J: usize>(&mut self, parts: &Parts<'_, R>, t: [Complex<R>; 3]) {
        let source = &parts[J / 2][J % 2 * 8..];
        let mut values = [t[0]; 4];
        for (i, value) in values.iter_mut().enumerate() {
            *value = Complex::new(source[2 * i], source[2 * i + 1]);
        }
        self.set(4 * J, 1, merge_four(values, turned::<R, J>(t)));
    }

    /// Four points, a stride apart.
    #[inline(always)]
    fn get(&self, first: usize, stride: usize) -> [Complex<R>; 4] {
        let [re, im] = &self.0;
        let mut points = [Complex::new(re[first], im[first]); 4];
        for (i, point) in points.iter_mut().enumerate() {
            *point = Complex::new(re[first + i * stride], im[first + i * stride]);
        }
        points
    }

    #[inline(always)]
    fn set(&mut self, first: usize, stride: usize, points: [Complex<R>; 4]) {
        let [re, im] = &mut self.0;
        for (i, point) in points.into_iter().enumerate() {
            re[first + i * stride] = point.re;
            im[first + i * stride] = point.im;
        }
    }
}

/// The roots for quarter J of a block, from those for its first quarter.
#[inline(always)]
fn turned<R: Real, const J: usize>(t: [Complex<R>; 3]) -> [Complex<R>; 3] {
    let turns = const {
        let angle = [0, 2, 1, 3][J] * (QUARTER_TURN / 4);
        [point(angle), point(2 * angle), point(3 * angle)]
    };
    if J == 0 {
        return t;
    }
    [
        t[0] * Complex::splat(turns[0]),
        t[1] * Complex::splat(turns[1]),
        t[2] * Complex::splat(turns[2]),
    ]
}
