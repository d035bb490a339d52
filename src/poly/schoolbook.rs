//! The quadratic product, for a short factor.

use crate::modular::{Lanes, Modulus, slices};
use crate::simd::{MAX_LANES, kernel};

/// The most terms that the short factor may have.
pub const LONGEST: usize = 128;
/// Terms of the product that are made from one padded copy of the long factor.
const BATCH: usize = 256;

kernel!(
    /// Fills `out` with the terms of `short * long` from `start` on.
    pub fn mul<V>(m: Modulus, out: &mut [u32], short: &[u32], long: &[u32], start: usize) {
        let (lanes, zero) = (Lanes::<V>::new(m), V::splat(0));
        let (reach, mut window) = (short.len() - 1, [0; LONGEST + BATCH + MAX_LANES]);
        for (batch, out) in out.chunks_mut(BATCH).enumerate() {
            // window[i] is long[first + i - reach], or 0 where there is no such term.
            let first = start + batch * BATCH;
            let window = &mut window[..reach + out.len().next_multiple_of(V::LANES)];
            slices::assign_shifted(
                window,
                reach.saturating_sub(first),
                slices::tail(long, first.saturating_sub(reach)),
            );

            for (i, out) in out.chunks_mut(V::LANES).enumerate() {
                let (term, window) = (first + i * V::LANES, &window[i * V::LANES..]);
                // Halves of 16 bits keep the sums below 2^64, so that each is reduced only once.
                let (mut low, mut high) = (zero.mul_wide(zero), zero.mul_wide(zero));
                for j in (term + 1).saturating_sub(long.len())..short.len().min(term + V::LANES) {
                    let x = lanes.raise(V::load_whole(&window[reach - j..]));
                    low = low + x.mul_wide(V::splat(short[j] & 0xFFFF));
                    high = high + x.mul_wide(V::splat(short[j] >> 16));
                }
                lanes.reduce(low + lanes.raise(lanes.reduce(high)).mul_wide(V::splat(1 << 16))).store(out);
            }
        }
    }
);
