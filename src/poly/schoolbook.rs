//! The quadratic product, for a short factor.

use crate::modular::{Lanes, Modulus, slices};
use crate::simd::{MAX_LANES, Vector, kernel};

/// Terms of the short factor that are taken in one pass.
const PASS: usize = 64;

/// Fills `out` with the terms of `short * long` from `start` on. Neither factor is empty.
pub fn mul(m: Modulus, out: &mut [u32], short: &[u32], long: &[u32], start: usize) {
    for (i, short) in short.chunks(PASS).enumerate() {
        let skipped = (i * PASS).saturating_sub(start).min(out.len());
        pass(m, &mut out[skipped..], i > 0, short, long, start.saturating_sub(i * PASS));
    }
}

/// A sum of products with the terms of the short factor. Those are raised and split at bit 16, so that neither
/// half of the sum can overflow and one reduction serves it all.
struct Sum<'a, V: Vector> {
    halves: (&'a [u32], &'a [u32]),
    low: V::Wide,
    high: V::Wide,
}

impl<V: Vector> Sum<'_, V> {
    /// Adds the terms from `first` on, times the vectors in `words`, from the last one downwards.
    #[inline(always)]
    fn add(&mut self, first: usize, words: &[u32]) {
        let halves = slices::tail(self.halves.0, first).iter().zip(slices::tail(self.halves.1, first));
        for ((&low, &high), window) in halves.zip(words.windows(V::LANES).rev()) {
            let x = V::load_whole(window);
            self.low = self.low + x.mul_wide(V::splat(low));
            self.high = self.high + x.mul_wide(V::splat(high));
        }
    }
}

kernel!(
    /// `mul` for at most [`PASS`] terms of `short`, which may be `added` to what `out` holds.
    fn pass<V>(m: Modulus, out: &mut [u32], added: bool, short: &[u32], long: &[u32], start: usize) {
        let (lanes, zero, shift, n) = (Lanes::<V>::new(m), V::splat(0), m.get().leading_zeros(), V::LANES);
        let two_to_48 = V::splat(m.reduce(1 << (48 - shift)) << shift);
        let (mut lows, mut highs) = ([0; PASS], [0; PASS]);
        for ((terms, low), high) in short.chunks(n).zip(lows.chunks_exact_mut(n)).zip(highs.chunks_exact_mut(n)) {
            let raised = lanes.raise(V::load(terms));
            raised.shl(16).shr(16).store_whole(low);
            raised.shr(16).store_whole(high);
        }
        // Vectors that hang over either end of `long` are read from padded copies of those ends.
        let (inside, last) = ((long.len() + 1).saturating_sub(n), long.len().saturating_sub(n));
        let (mut front, mut back) = ([0; 2 * MAX_LANES], [0; 2 * MAX_LANES]);
        V::load(long).store_whole(&mut front[n..]);
        V::load(&long[last..]).store_whole(&mut back);

        for (i, out) in out.chunks_mut(n).enumerate() {
            // short[j] meets the vector at long[term - j].
            let term = start + i * n;
            let (first, first_inside) = ((term + 1).saturating_sub(long.len()), (term + 1).saturating_sub(inside));
            let halves = (&lows[..short.len()], &highs[..short.len()]);
            let mut sum = Sum::<V> { halves, low: zero.mul_wide(zero), high: zero.mul_wide(zero) };
            if first_inside <= term {
                sum.add(first_inside, &long[..term - first_inside + n]);
            }
            if first < first_inside {
                sum.add(first, &back[inside - last..term - first - last + n]);
            }
            sum.add(term + 1, &front[1..2 * n - 1]);
            let high = V::low(sum.high).mul_wide(V::splat(1 << 16)) + V::high(sum.high).mul_wide(two_to_48);
            let terms = lanes.reduce(sum.low + high);
            (if added { lanes.add(terms, V::load(out)) } else { terms }).store(out);
        }
    }
);
