//! The butterflies. A merge undoes a split, but for a factor of 2 for each layer.
//!
//! A block keeps its real parts and its imaginary parts apart. The values that it is split into do not: there each
//! vector of real parts is followed by its imaginary parts, so that a pointwise product need not know where blocks lie.

use super::circle::{QUARTER_TURN, point};
use super::complex::Complex;
use super::roots::{BASE_LEN, Roots};
use crate::simd::kernel;
use crate::simd::real::{MAX_REAL_LANES, Real};

/// The fewest points that [`split_panel`] takes: a base block for each lane.
pub const SHORTEST_PANEL: usize = BASE_LEN * MAX_REAL_LANES;

/// Splits a polynomial modulo x^4 - w^4 into its values at w, -w, i w and -i w. `w` holds that root's first powers.
#[inline(always)]
fn split_four<R: Real>(x: [Complex<R>; 4], w: [Complex<R>; 3]) -> [Complex<R>; 4] {
    let terms = [x[0], x[1] * w[0], x[2] * w[1], x[3] * w[2]];
    let even_sum = terms[0] + terms[2];
    let odd_sum = terms[1] + terms[3];
    let even_difference = terms[0] - terms[2];
    let odd_difference = terms[1] - terms[3];
    [
        even_sum + odd_sum,
        even_sum - odd_sum,
        even_difference.plus_i_times(odd_difference),
        even_difference.minus_i_times(odd_difference),
    ]
}

#[inline(always)]
fn merge_four<R: Real>(x: [Complex<R>; 4], w: [Complex<R>; 3]) -> [Complex<R>; 4] {
    let even_sum = x[0] + x[1];
    let odd_sum = x[0] - x[1];
    let even_difference = x[2] + x[3];
    let i_odd_difference = x[2] - x[3];
    [
        even_sum + even_difference,
        odd_sum.minus_i_times(i_odd_difference).over(w[0]),
        (even_sum - even_difference).over(w[1]),
        odd_sum.plus_i_times(i_odd_difference).over(w[2]),
    ]
}

/// Whether a step splits or merges.
const SPLIT: bool = true;
const MERGE: bool = false;

/// One layer of the block of this index.
#[inline(always)]
fn step_of_two<R: Real, const SPLITS: bool>(roots: &Roots, re: &mut [R], im: &mut [R], index: usize) {
    let [_, w, _] = roots.of_block::<R>(index);
    let half = re.len() / 2;
    for i in 0..half {
        let low = Complex::new(re[i], im[i]);
        let high = Complex::new(re[half + i], im[half + i]);
        let (low, high) = if SPLITS {
            let high = high * w;
            (low + high, low - high)
        } else {
            (low + high, (low - high).over(w))
        };
        (re[i], im[i]) = (low.re, low.im);
        (re[half + i], im[half + i]) = (high.re, high.im);
    }
}

#[inline(always)]
fn quarters<R>(block: &mut [R], len: usize) -> [&mut [R]; 4] {
    let (first, rest) = block.split_at_mut(len);
    let (second, rest) = rest.split_at_mut(len);
    let (third, rest) = rest.split_at_mut(len);
    [first, second, third, &mut rest[..len]]
}

/// Two layers of each of `count` blocks, which lie end to end and have the indices from `first` on.
#[inline(always)]
fn steps_of_four<R: Real, const SPLITS: bool>(roots: &Roots, re: &mut [R], im: &mut [R], first: usize, count: usize) {
    let len = re.len() >> count.ilog2();
    let quarter = len / 4;
    for block in 0..count {
        let w = roots.of_block(first + block);
        if SPLITS {
            roots.prefetch(first + block + count, 1);
        }
        let re = quarters(&mut re[block * len..], quarter);
        let im = quarters(&mut im[block * len..], quarter);
        for i in 0..quarter {
            let x = [
                Complex::new(re[0][i], im[0][i]),
                Complex::new(re[1][i], im[1][i]),
                Complex::new(re[2][i], im[2][i]),
                Complex::new(re[3][i], im[3][i]),
            ];
            let y = if SPLITS { split_four(x, w) } else { merge_four(x, w) };
            for j in 0..4 {
                re[j][i] = y[j].re;
                im[j][i] = y[j].im;
            }
        }
    }
}

/// The roots for the second step of a base block, in its quarter j. Those of its first quarter are given.
#[inline(always)]
fn turned<R: Real>(w: [Complex<R>; 3], j: usize) -> [Complex<R>; 3] {
    const fn powers(sixteenths: u32) -> [Complex<f64>; 3] {
        let angle = QUARTER_TURN / 4 * sixteenths;
        [point(angle), point(2 * angle), point(3 * angle)]
    }
    if j == 0 {
        return w;
    }
    let turns = const { [powers(2), powers(1), powers(3)] }[j - 1];
    [
        w[0] * Complex::splat(turns[0]),
        w[1] * Complex::splat(turns[1]),
        w[2] * Complex::splat(turns[2]),
    ]
}

/// From base blocks end to end, to one in each lane.
#[inline(always)]
fn side_by_side<R: Real>(blocks: &[R; BASE_LEN]) -> [R; BASE_LEN] {
    let vectors = BASE_LEN / R::LANES;
    let mut points = *blocks;
    for (i, square) in points.chunks_exact_mut(R::LANES).enumerate() {
        for (block, row) in square.iter_mut().enumerate() {
            *row = blocks[block * vectors + i];
        }
        R::transpose(square);
    }
    points
}

#[inline(always)]
fn end_to_end<R: Real>(blocks: &mut [R; BASE_LEN], mut points: [R; BASE_LEN]) {
    let vectors = BASE_LEN / R::LANES;
    for (i, square) in points.chunks_exact_mut(R::LANES).enumerate() {
        R::transpose(square);
        for (block, row) in square.iter().enumerate() {
            blocks[block * vectors + i] = *row;
        }
    }
}

/// The points of a base block for each lane.
struct BaseBlocks<R> {
    re: [R; BASE_LEN],
    im: [R; BASE_LEN],
}

impl<R: Real> BaseBlocks<R> {
    /// Four points, a stride apart.
    #[inline(always)]
    fn get(&self, first: usize, stride: usize) -> [Complex<R>; 4] {
        let mut points = [Complex::new(self.re[first], self.im[first]); 4];
        for (i, point) in points.iter_mut().enumerate() {
            *point = Complex::new(self.re[first + i * stride], self.im[first + i * stride]);
        }
        points
    }

    #[inline(always)]
    fn set(&mut self, first: usize, stride: usize, points: [Complex<R>; 4]) {
        for (i, point) in points.into_iter().enumerate() {
            self.re[first + i * stride] = point.re;
            self.im[first + i * stride] = point.im;
        }
    }
}

/// The last four layers of a base block for each lane, from this index on.
#[inline(always)]
fn split_base_blocks<R: Real>(roots: &Roots, parts: [&mut [R; BASE_LEN]; 2], index: usize) {
    let [w1, w2, w3, t1, t2, t3] = roots.of_base_blocks(index);
    let mut blocks = BaseBlocks {
        re: side_by_side(parts[0]),
        im: side_by_side(parts[1]),
    };
    for i in 0..4 {
        blocks.set(i, 4, split_four(blocks.get(i, 4), [w1, w2, w3]));
    }
    for j in 0..4 {
        let values = split_four(blocks.get(4 * j, 1), turned([t1, t2, t3], j));
        let out = &mut parts[j / 2][j % 2 * 8..];
        for (i, value) in values.into_iter().enumerate() {
            out[2 * i] = value.re;
            out[2 * i + 1] = value.im;
        }
    }
}

#[inline(always)]
fn merge_base_blocks<R: Real>(roots: &Roots, parts: [&mut [R; BASE_LEN]; 2], index: usize) {
    let [w1, w2, w3, t1, t2, t3] = roots.of_base_blocks(index);
    let mut blocks = BaseBlocks {
        re: *parts[0],
        im: *parts[1],
    };
    for j in 0..4 {
        let source = &parts[j / 2][j % 2 * 8..];
        let mut values = [w1; 4];
        for (i, value) in values.iter_mut().enumerate() {
            *value = Complex::new(source[2 * i], source[2 * i + 1]);
        }
        blocks.set(4 * j, 1, merge_four(values, turned([t1, t2, t3], j)));
    }
    for i in 0..4 {
        blocks.set(i, 4, merge_four(blocks.get(i, 4), [w1, w2, w3]));
    }
    end_to_end(parts[0], blocks.re);
    end_to_end(parts[1], blocks.im);
}

kernel!(
    /// Splits a block into four.
    pub fn split<V>(roots: &Roots, re: &mut [f64], im: &mut [f64], index: usize) {
        steps_of_four::<V::Real, SPLIT>(roots, Real::view_mut(re), Real::view_mut(im), index, 1);
    }
);

kernel!(
    pub fn merge<V>(roots: &Roots, re: &mut [f64], im: &mut [f64], index: usize) {
        steps_of_four::<V::Real, MERGE>(roots, Real::view_mut(re), Real::view_mut(im), index, 1);
    }
);

kernel!(
    /// Splits a block that fits the first-level cache into its values.
    pub fn split_panel<V>(roots: &Roots, re: &mut [f64], im: &mut [f64], index: usize) {
        let base_blocks = re.len() / BASE_LEN;
        let re = V::Real::view_mut(re);
        let im = V::Real::view_mut(im);
        let mut count = 1;
        if base_blocks.ilog2() % 2 == 1 {
            step_of_two::<_, SPLIT>(roots, re, im, index);
            count = 2;
        }
        while count < base_blocks {
            steps_of_four::<_, SPLIT>(roots, re, im, index * count, count);
            count *= 4;
        }
        for (i, (re, im)) in re.as_chunks_mut().0.iter_mut().zip(im.as_chunks_mut().0).enumerate() {
            let first = index * base_blocks + i * V::Real::LANES;
            roots.prefetch(first + base_blocks, V::Real::LANES);
            split_base_blocks(roots, [re, im], first);
        }
    }
);

kernel!(
    pub fn merge_panel<V>(roots: &Roots, re: &mut [f64], im: &mut [f64], index: usize) {
        let base_blocks = re.len() / BASE_LEN;
        let re = V::Real::view_mut(re);
        let im = V::Real::view_mut(im);
        for (i, (re, im)) in re.as_chunks_mut().0.iter_mut().zip(im.as_chunks_mut().0).enumerate() {
            merge_base_blocks(roots, [re, im], index * base_blocks + i * V::Real::LANES);
        }
        let mut count = base_blocks;
        while count >= 4 {
            count /= 4;
            steps_of_four::<_, MERGE>(roots, re, im, index * count, count);
        }
        if count == 2 {
            step_of_two::<_, MERGE>(roots, re, im, index);
        }
    }
);
