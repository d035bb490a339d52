//! Arithmetic on spectra. Inputs are below p. Products come out below 2p, with a factor of 2^-32.

use super::field::{Field, Lazy};
use crate::simd::kernel;

/// Twelve products of values below p < 2^30 sum to less than 3p 2^32, the most that one reduction takes.
const PRODUCTS_PER_REDUCTION: usize = 12;
/// Vectors that are summed side by side, so that each spectrum is read in runs.
pub const RUN: usize = 4;

kernel!(
    /// `out[i] *= factor[i]`.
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
        for (i, out) in V::view_mut(out).as_chunks_mut::<RUN>().0.iter_mut().enumerate() {
            let mut total = [zero; RUN];
            for first in (0..count).step_by(PRODUCTS_PER_REDUCTION) {
                let mut sums = [zero.mul_wide(zero); RUN];
                for j in first..count.min(first + PRODUCTS_PER_REDUCTION) {
                    let x = &x[j * stride + i * RUN * V::LANES..][..RUN * V::LANES];
                    let y = &y[(count - 1 - j) * stride + i * RUN * V::LANES..][..RUN * V::LANES];
                    for (k, sum) in sums.iter_mut().enumerate() {
                        *sum = *sum + V::load_whole(&x[k * V::LANES..]).mul_wide(V::load_whole(&y[k * V::LANES..]));
                    }
                }
                for (total, sum) in total.iter_mut().zip(sums) {
                    *total = lazy.shrink(*total + lazy.shrink(lazy.montgomery(sum)));
                }
            }
            *out = total;
        }
    }
);
