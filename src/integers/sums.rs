//! Exact sums of many products of numbers below 2^30: the inner loop of the CRT and of decimal output.

use crate::simd::{Backend, Vector, kernel};

/// Bits in a limb.
pub const BITS: u32 = 30;
pub const MASK: u32 = (1 << BITS) - 1;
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
        Self {
            backend,
            words: [[0; WIDTH]; 3],
        }
    }

    fn backend(&self) -> Backend {
        self.backend
    }

    /// The three words of the 16 sums that this weight of `four_by_16` gave.
    #[inline]
    pub fn sixteen(&self, weight: usize) -> [&[u32; 16]; 3] {
        self.words.each_ref().map(|words| &words.as_chunks().0[weight])
    }

    #[inline]
    pub fn get(&self, index: usize) -> u128 {
        self.words
            .iter()
            .rev()
            .fold(0, |sum, words| sum << 32 | u128::from(words[index]))
    }
}

/// What 16 sums carry into their next two limbs.
#[derive(Clone, Default)]
pub struct Carries {
    next: [u32; 16],
    after_next: [u32; 16],
}

impl Carries {
    /// Takes in the sums for the next limb, each of which has three limbs, and returns that limb.
    #[inline]
    pub fn next_limb(&mut self, [low, high, top]: [&[u32; 16]; 3]) -> [u32; 16] {
        core::array::from_fn(|lane| {
            let first = (low[lane] & MASK) + self.next[lane];
            let second = (low[lane] >> BITS | high[lane] << (32 - BITS)) & MASK;
            let third = high[lane] >> (2 * BITS - 32) | top[lane] << (64 - 2 * BITS);
            self.next[lane] = second + self.after_next[lane] + (first >> BITS);
            self.after_next[lane] = third;
            first & MASK
        })
    }
}

kernel!(
    /// For each of four weights in turn, the 16 columns of the weighted sum of the rows.
    pub fn four_by_16<V>(sums: &mut Sums, weights: &[[u32; 4]], rows: &[[u32; 16]]) {
        let (weights, last_weights) = weights[..rows.len()].as_chunks::<PRODUCTS_PER_CHECK>();
        let (rows, last_rows) = rows.as_chunks::<PRODUCTS_PER_CHECK>();
        for column in (0..16).step_by(V::LANES) {
            let mut totals = Totals::<V>::new();
            // A run of constant length is straight-line code.
            for (weights, rows) in weights.iter().zip(rows) {
                totals.add_rows(weights, rows, column);
            }
            totals.add_rows(last_weights, last_rows, column);
            totals.store(sums, column, 16);
        }
    }
);

kernel!(
    /// The 64 columns of the weighted sum of the rows.
    pub fn one_by_64<V>(sums: &mut Sums, weights: &[u32], matrix: Matrix<'_>) {
        for column in (0..WIDTH).step_by(4 * V::LANES) {
            let mut totals = Totals::<V>::new();
            for (run, weights) in weights.chunks(PRODUCTS_PER_CHECK).enumerate() {
                for (j, &weight) in (run * PRODUCTS_PER_CHECK..).zip(weights) {
                    let row = &matrix.words[j * matrix.stride + column..][..4 * V::LANES];
                    for i in 0..4 {
                        totals.add(i, &row[i * V::LANES..], weight);
                    }
                }
                totals.check();
            }
            totals.store(sums, column, V::LANES);
        }
    }
);

/// Four vectors of sums.
struct Totals<V: Vector> {
    totals: [V::Wide; 4],
    /// The high words at the last check, and how often the totals have wrapped around.
    highs: [V; 4],
    wraps: [V; 4],
}

impl<V: Vector> Totals<V> {
    #[inline(always)]
    fn new() -> Self {
        let zero = V::splat(0);
        Self {
            totals: [zero.mul_wide(zero); 4],
            highs: [zero; 4],
            wraps: [zero; 4],
        }
    }

    #[inline(always)]
    fn add(&mut self, i: usize, words: &[u32], weight: u32) {
        self.totals[i] = self.totals[i] + V::load_whole(words).mul_wide_by(V::splat(weight), V::splat(weight));
    }

    /// Adds one vector of each row to all four, and checks.
    #[inline(always)]
    fn add_rows(&mut self, weights: &[[u32; 4]], rows: &[[u32; 16]], column: usize) {
        for (weights, row) in weights.iter().zip(rows) {
            for (i, &weight) in weights.iter().enumerate() {
                self.add(i, &row[column..], weight);
            }
        }
        self.check();
    }

    #[inline(always)]
    fn check(&mut self) {
        for i in 0..4 {
            let high = V::high(self.totals[i]);
            self.wraps[i] = self.wraps[i].add_where_less(high, self.highs[i], V::splat(1));
            self.highs[i] = high;
        }
    }

    /// Vector i goes to `column + i * spacing`.
    #[inline(always)]
    fn store(self, sums: &mut Sums, column: usize, spacing: usize) {
        for i in 0..4 {
            for (words, vector) in sums
                .words
                .iter_mut()
                .zip([V::low(self.totals[i]), self.highs[i], self.wraps[i]])
            {
                vector.store_whole(&mut words[column + i * spacing..]);
            }
        }
    }
}
