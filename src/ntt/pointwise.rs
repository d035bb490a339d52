//! Arithmetic on spectra. Their values are below p. Products come out below 2p, with a factor of 2^-32.

use super::field::{Field, Lazy};
use crate::simd::{MAX_LANES, Vector, kernel, prefetch};

/// Twelve products of values below p < 2^30 sum to less than 3p 2^32, the most that one reduction takes.
const PRODUCTS_PER_REDUCTION: usize = 12;
/// The most terms that are summed side by side, so that each spectrum is read in runs.
pub const LONGEST_RUN: usize = 64;
/// A sum reads more spectra at once than the processor follows, so it asks for each this many terms ahead. An exp of
/// 2,000,000 terms was 9% faster with 128, and 22% with 256.
const AHEAD: usize = 256;

kernel!(
    /// `out[i] *= factor[i]`, where `out[i]` may be up to 4p.
    pub fn multiply<V>(field: &Field, out: &mut [u32], factor: &[u32]) {
        let lazy = Lazy::<V>::new(field);
        for (x, factor) in V::view_mut(out).iter_mut().zip(factor.chunks_exact(V::LANES)) {
            *x = lazy.montgomery(x.mul_wide(V::load_whole(factor)));
        }
    }
);

kernel!(
    /// `out` is the sum of `x[j] * y[count - 1 - j]` for `j < count`, where spectrum `j` starts at `j * stride`.
    pub fn convolve<V>(field: &Field, out: &mut [u32], x: &[u32], y: &[u32], stride: usize, count: usize) {
        // Four vectors of sums fit the registers. A single lane needs a loop long enough to be vectorised.
        if V::LANES == 1 {
            sum_runs::<V, LONGEST_RUN>(field, out, x, y, stride, count);
        } else {
            sum_runs::<V, 4>(field, out, x, y, stride, count);
        }
    }
);

/// [`convolve`], `RUN` vectors at a time.
#[inline(always)]
fn sum_runs<V: Vector, const RUN: usize>(
    field: &Field,
    out: &mut [u32],
    x: &[u32],
    y: &[u32],
    stride: usize,
    count: usize,
) {
    let (lazy, zero, words) = (Lazy::<V>::new(field), V::splat(0), RUN * V::LANES);
    for (i, out) in V::view_mut(out).as_chunks_mut::<RUN>().0.iter_mut().enumerate() {
        for first in (0..count).step_by(PRODUCTS_PER_REDUCTION) {
            let mut sums = [zero.mul_wide(zero); RUN];
            for j in first..count.min(first + PRODUCTS_PER_REDUCTION) {
                let x = &x[j * stride + i * words..][..words];
                let y = &y[(count - 1 - j) * stride + i * words..][..words];
                for line in (0..words).step_by(MAX_LANES) {
                    prefetch(x, line + AHEAD);
                    prefetch(y, line + AHEAD);
                }
                for (k, sum) in sums.iter_mut().enumerate() {
                    *sum = *sum + V::load_whole(&x[k * V::LANES..]).mul_wide(V::load_whole(&y[k * V::LANES..]));
                }
            }
            for (out, &sum) in out.iter_mut().zip(&sums) {
                let reduced = lazy.shrink(lazy.montgomery(sum));
                *out = if first == 0 { reduced } else { lazy.shrink(*out + reduced) };
            }
        }
    }
}
