//! Exact sums of many products of numbers below 2^30: the inner loop of joining and of decimal output.

use crate::simd::{Backend, Vector, kernel};

/// Bits in a limb.
pub const BITS: u32 = 30;
/// Sums that are found side by side.
pub const WIDTH: usize = 64;
/// Sixteen such products sum to less than 2^64 - 2^32, so their high word shows whether they wrapped a total around.
const PRODUCTS_PER_CHECK: usize = 16;

/// Three words for each sum, lowest first.
pub struct Sums {
    backend: Backend,
    words: [[u32; WIDTH]; 3],
}

/// Rows of words, each `stride` after the one before. They may overlap.
#[derive(Clone, Copy)]
pub struct Matrix<'a> {
    pub words: &'a [u32],
    pub stride: usize,
}

impl Sums {
    pub fn new(backend: Backend) -> Self {
        Self { backend, words: [[0; WIDTH]; 3] }
    }

    fn backend(&self) -> Backend {
        self.backend
    }

    #[inline]
    pub fn get(&self, index: usize) -> u128 {
        self.words.iter().rev().fold(0, |sum, words| sum << 32 | u128::from(words[index]))
    }
}

kernel!(
    /// For each of four equally long lists of weights in turn, the 16 columns of the weighted sum of the rows.
    pub fn four_by_16<V>(sums: &mut Sums, weights: [&[u32]; 4], matrix: Matrix<'_>) {
        for column in (0..WIDTH / 4).step_by(V::LANES) {
            four_vectors::<V>(sums, weights, matrix, column, 0, WIDTH / 4);
        }
    }
);

kernel!(
    /// The 64 columns of the weighted sum of the rows.
    pub fn one_by_64<V>(sums: &mut Sums, weights: &[u32], matrix: Matrix<'_>) {
        for column in (0..WIDTH).step_by(4 * V::LANES) {
            four_vectors::<V>(sums, [weights; 4], matrix, column, V::LANES, V::LANES);
        }
    }
);

/// Vector i is from `column + i * apart` of each row, and goes to `column + i * spacing`.
#[inline(always)]
fn four_vectors<V: Vector>(
    sums: &mut Sums,
    weights: [&[u32]; 4],
    matrix: Matrix<'_>,
    column: usize,
    apart: usize,
    spacing: usize,
) {
    let (zero, count) = (V::splat(0), weights[0].len());
    let (mut totals, mut highs, mut wraps) = ([zero.mul_wide(zero); 4], [zero; 4], [zero; 4]);
    let weights = [&weights[0][..count], &weights[1][..count], &weights[2][..count], &weights[3][..count]];
    for first in (0..count).step_by(PRODUCTS_PER_CHECK) {
        for j in first..count.min(first + PRODUCTS_PER_CHECK) {
            let row = &matrix.words[j * matrix.stride + column..][..3 * apart + V::LANES];
            for (i, (total, weights)) in totals.iter_mut().zip(weights).enumerate() {
                let weight = V::splat(weights[j]);
                *total = *total + V::load_whole(&row[i * apart..]).mul_wide_by(weight, weight);
            }
        }
        for i in 0..4 {
            let high = V::high(totals[i]);
            (wraps[i], highs[i]) = (wraps[i].add_where_less(high, highs[i], V::splat(1)), high);
        }
    }
    for i in 0..4 {
        for (words, vector) in sums.words.iter_mut().zip([V::low(totals[i]), highs[i], wraps[i]]) {
            vector.store_whole(&mut words[column + i * spacing..]);
        }
    }
}
