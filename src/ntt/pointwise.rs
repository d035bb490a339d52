//! Arithmetic on spectra. Their values are below p. Products come out below 2p, with a factor of 2^-32.

use super::field::{Field, Lazy};
use crate::simd::kernel;

/// Twelve products of values below p < 2^30 sum to less than 3p 2^32, the most that one reduction takes.
const PRODUCTS_PER_REDUCTION: usize = 12;
/// The most terms that are summed side by side, so that each spectrum is read in runs.
pub const LONGEST_RUN: usize = 64;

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
        let (lazy, zero) = (Lazy::<V>::new(field), V::splat(0));
        // Four vectors of sums fit the registers. A single lane needs a loop long enough to be vectorised.
        let run = if V::LANES == 1 { LONGEST_RUN } else { 4 };
        for (i, out) in V::view_mut(out).chunks_exact_mut(run).enumerate() {
            for first in (0..count).step_by(PRODUCTS_PER_REDUCTION) {
                let sums = &mut [zero.mul_wide(zero); LONGEST_RUN][..run];
                for j in first..count.min(first + PRODUCTS_PER_REDUCTION) {
                    let x = &x[j * stride + i * run * V::LANES..][..run * V::LANES];
                    let y = &y[(count - 1 - j) * stride + i * run * V::LANES..][..run * V::LANES];
                    for (k, sum) in sums.iter_mut().enumerate() {
                        *sum = *sum + V::load_whole(&x[k * V::LANES..]).mul_wide(V::load_whole(&y[k * V::LANES..]));
                    }
                }
                for (out, &mut sum) in out.iter_mut().zip(sums) {
                    let reduced = lazy.shrink(lazy.montgomery(sum));
                    *out = if first == 0 { reduced } else { lazy.shrink(*out + reduced) };
                }
            }
        }
    }
);
