//! The butterflies. A merge undoes a split, but for a factor of 2 for each layer.

use super::base_blocks::BaseBlocks;
use super::complex::Complex;
use super::roots::{BASE_LEN, Roots};
use crate::simd::kernel;
use crate::simd::real::Real;

/// Splits a polynomial modulo x^4 - w^4 into its values at w, -w, i w and -i w. `w` holds that root's first powers.
#[inline(always)]
pub fn split_four<R: Real>(x: [Complex<R>; 4], w: [Complex<R>; 3]) -> [Complex<R>; 4] {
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
pub fn merge_four<R: Real>(x: [Complex<R>; 4], w: [Complex<R>; 3]) -> [Complex<R>; 4] {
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
    /// Splits a panel into its values.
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
        let mut blocks = BaseBlocks::new();
        for (i, (re, im)) in re.as_chunks_mut().0.iter_mut().zip(im.as_chunks_mut().0).enumerate() {
            let first = index * base_blocks + i * V::Real::LANES;
            roots.prefetch(first + base_blocks, V::Real::LANES);
            blocks.split(roots, [re, im], first);
        }
    }
);

kernel!(
    pub fn merge_panel<V>(roots: &Roots, re: &mut [f64], im: &mut [f64], index: usize) {
        let base_blocks = re.len() / BASE_LEN;
        let re = V::Real::view_mut(re);
        let im = V::Real::view_mut(im);
        let mut blocks = BaseBlocks::new();
        for (i, (re, im)) in re.as_chunks_mut().0.iter_mut().zip(im.as_chunks_mut().0).enumerate() {
            blocks.merge(roots, [re, im], index * base_blocks + i * V::Real::LANES);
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
