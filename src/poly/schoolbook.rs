//! Quadratic products: with a short factor, and with a small matrix.

use crate::modular::{Lanes, Modulus, slices};
use crate::simd::{MAX_LANES, Vector, kernel};

/// How sums of products of residues stay within 64-bit lanes: when one is full, its high words are folded into the low
/// ones.
#[derive(Clone, Copy)]
pub struct Folding<V> {
    lanes: Lanes<V>,
    /// 2^32 modulo m.
    radix: V,
    /// How many products fit at first, and after a fold.
    pub first_room: u64,
    pub later_room: u64,
}

impl<V: Vector> Folding<V> {
    /// With z leading zeros in m, a fold leaves less than 2^(64 - z), and a product is below 2^(64 - 2z). Without
    /// any, a fold leaves less than 2^32 (2^32 - m + 1), which is still room for one.
    #[inline(always)]
    pub fn new(m: Modulus) -> Self {
        let zeros = m.get().leading_zeros();
        Self {
            lanes: Lanes::new(m),
            radix: V::splat(m.reduce(1 << 32)),
            first_room: 1 << (2 * zeros),
            later_room: ((1 << (2 * zeros)) - (1 << zeros)).max(1),
        }
    }

    /// The low words times `low`, plus the high words times `high`.
    #[inline(always)]
    fn weighted(total: V::Wide, low: V, high: V) -> V::Wide {
        V::mul_low_half(total, low) + V::high(total).mul_wide_by(high, high)
    }

    #[inline(always)]
    pub fn fold(self, total: V::Wide) -> V::Wide {
        Self::weighted(total, V::splat(1), self.radix)
    }

    #[inline(always)]
    pub fn reduce(self, total: V::Wide) -> V {
        let lanes = self.lanes;
        lanes.reduce(Self::weighted(total, lanes.raise(V::splat(1)), lanes.raise(self.radix)))
    }
}

/// One such sum.
struct Sum<V: Vector> {
    folding: Folding<V>,
    total: V::Wide,
    room: u64,
}

impl<V: Vector> Sum<V> {
    #[inline(always)]
    fn new(folding: Folding<V>) -> Self {
        let zero = V::splat(0);
        Self {
            folding,
            total: zero.mul_wide(zero),
            room: folding.first_room,
        }
    }

    /// Adds `terms` times the vectors in `words`, from the last one downwards.
    #[inline(always)]
    fn add(&mut self, terms: &[u32], words: &[u32]) {
        self.add_each(terms, words.windows(V::LANES).rev());
    }

    #[inline(always)]
    fn add_each<'a>(&mut self, terms: &[u32], vectors: impl Iterator<Item = &'a [u32]>) {
        for (&term, window) in terms.iter().zip(vectors) {
            if self.room == 0 {
                self.total = self.folding.fold(self.total);
                self.room = self.folding.later_room;
            }
            self.total = self.total + V::load_whole(window).mul_wide(V::splat(term));
            self.room -= 1;
        }
    }

    #[inline(always)]
    fn reduced(&self) -> V {
        self.folding.reduce(self.total)
    }
}

kernel!(
    /// Fills `out` with the terms of `short * long` from `start` on. Neither factor is empty.
    pub fn mul<V>(m: Modulus, out: &mut [u32], short: &[u32], long: &[u32], start: usize) {
        debug_assert!(!short.is_empty() && !long.is_empty());
        let folding = Folding::<V>::new(m);
        let n = V::LANES;
        // Vectors that hang over either end of `long` are read from padded copies of those ends.
        let inside = (long.len() + 1).saturating_sub(n);
        let last = long.len().saturating_sub(n);
        let mut front = [0; 2 * MAX_LANES];
        let mut back = [0; 2 * MAX_LANES];
        V::load(long).store_whole(&mut front[n..]);
        V::load(&long[last..]).store_whole(&mut back);

        for (i, out) in out.chunks_mut(n).enumerate() {
            // short[j] meets the vector at long[term - j].
            let term = start + i * n;
            let first = (term + 1).saturating_sub(long.len());
            let first_inside = (term + 1).saturating_sub(inside);
            let mut sum = Sum::new(folding);
            if first_inside <= term {
                sum.add(slices::tail(short, first_inside), &long[..term - first_inside + n]);
            }
            if first < first_inside {
                sum.add(
                    slices::tail(short, first),
                    &back[inside - last..term - first - last + n],
                );
            }
            sum.add(slices::tail(short, term + 1), &front[1..2 * n - 1]);
            sum.reduced().store(out);
        }
    }
);

/// Words in a row of a matrix. With 128, the changes of basis are a tenth faster on AVX2 than with 64.
pub const ROW: usize = 128;

kernel!(
    /// Replaces `a` with the sum of `a[k]` times row k of a matrix, in which each row ends at its diagonal.
    pub fn triangular<V>(m: Modulus, a: &mut [u32], matrix: &[u32]) {
        let folding = Folding::<V>::new(m);
        for first in (0..a.len()).step_by(V::LANES) {
            let mut sum = Sum::new(folding);
            sum.add_each(
                &a[first..],
                matrix.as_chunks::<ROW>().0[first..].iter().map(|row| &row[first..]),
            );
            sum.reduced().store(&mut a[first..]);
        }
    }
);
