//! Arithmetic on spectra. Their values are below p. Products come out below 2p, with a factor of 2^-32.

use super::field::{Field, Lazy, Twiddle, base_vectors};
use crate::simd::{MAX_LANES, Vector, kernel, prefetch};

/// Sixteen products of values below p < 2^30 sum to less than 4p 2^32, the most that one reduction takes.
pub const PRODUCTS_PER_REDUCTION: usize = 16;
/// The most terms that are summed side by side, so that each spectrum is read in runs.
pub const LONGEST_RUN: usize = 64;
/// A sum reads more spectra at once than the processor follows, so it asks for each this many terms ahead. An exp of
/// 2,000,000 terms was 9% faster with 128, and 22% with 256.
pub const AHEAD: usize = 256;

kernel!(
    /// `out[i] *= factor[i]`, where `out[i]` may be up to 4p.
    pub fn multiply<V>(field: &Field, out: &mut [u32], factor: &[u32]) {
        debug_assert!(field.all_below(4, out) && field.all_below(1, &factor[..out.len()]));
        let lazy = Lazy::<V>::new(field);
        for (x, factor) in V::view_mut(out).iter_mut().zip(factor.chunks_exact(V::LANES)) {
            *x = lazy.montgomery(x.mul_wide(V::load_whole(factor)));
        }
    }
);

kernel!(
    /// `multiply` for two panels that were split only to base blocks. Base blocks 2j and 2j + 1 of the
    /// NTT are polynomials modulo x^n - w, for w = root(j) and its negative.
    ///
    /// The schoolbook on these beats the last layers of three NTTs: a long product is 4% faster on AVX-512, and
    /// up to 10% on AVX2.
    pub fn multiply_base_blocks<V>(field: &Field, panel: &mut [u32], partner: &[u32], index: usize) {
        /// Operands are laid out for this many base blocks at a time, since a load that spans two recent stores stalls.
        const BATCH: usize = 16;
        /// For each base block, w a and then a. So a x^j is the window that begins j terms before a.
        #[repr(align(64))]
        struct Operands([u32; 2 * BATCH * MAX_LANES + 1]);
        const { assert!(MAX_LANES <= PRODUCTS_PER_REDUCTION) };
        debug_assert!(field.all_below(4, panel) && field.all_below(1, &partner[..panel.len()]));

        let lazy = Lazy::<V>::new(field);
        let vectors = base_vectors(V::LANES);
        let panel = V::view_mut(panel);
        let n = vectors * V::LANES;
        let first = index * panel.len() / vectors / 2;
        let Operands(operands) = &mut Operands([0; _]);
        let roots = field.forward.values[first..]
            .chunks(BATCH / 2)
            .zip(field.forward.quotients[first..].chunks(BATCH / 2));
        for ((panel, partner), (values, quotients)) in panel
            .chunks_mut(BATCH * vectors)
            .zip(partner.chunks(BATCH * n))
            .zip(roots)
        {
            let pairs = panel.chunks_exact(2 * vectors).zip(operands.chunks_exact_mut(4 * n));
            for ((a, words), (&value, &quotient)) in pairs.zip(values.iter().zip(quotients)) {
                for (k, &a) in a.iter().enumerate() {
                    let words = &mut words[k / vectors * n + k * V::LANES..];
                    let turned = lazy.mul(a, Twiddle::splat(value, quotient));
                    lazy.for_sum(
                        if k < vectors {
                            turned
                        } else {
                            lazy.sub(V::splat(0), turned)
                        },
                        n,
                    )
                    .store_whole(words);
                    lazy.for_sum(lazy.shrink(a), n).store_whole(&mut words[n..]);
                }
            }
            for (i, (block, b)) in (0..BATCH).zip(panel.chunks_exact_mut(vectors).zip(partner.chunks_exact(n))) {
                for (k, out) in block.iter_mut().enumerate() {
                    let at = (2 * i + 1) * n + k * V::LANES;
                    let mut sum = eight_windows::<V>(&operands[at - 7..], b);
                    for j in (8..n).step_by(8) {
                        sum = sum + eight_windows::<V>(&operands[at - 7 - j..], &b[j..]);
                    }
                    *out = lazy.montgomery_of_sum(sum);
                }
            }
        }
    }
);

/// The sum of `b[j]` times the vector that begins at `words[7 - j]`. It is written out, since a build for size would
/// keep a loop, at twice the time.
#[inline(always)]
fn eight_windows<V: Vector>(words: &[u32], b: &[u32]) -> V::Wide {
    macro_rules! sum {
        ($($j:literal)*) => { window_product::<V>(&words[7..], b[0]) $(+ window_product::<V>(&words[7 - $j..], b[$j]))* };
    }
    sum!(1 2 3 4 5 6 7)
}

/// The first vector of `words`, times `term`.
#[inline(always)]
fn window_product<V: Vector>(words: &[u32], term: u32) -> V::Wide {
    V::splat(term).mul_wide_by(V::load_whole(words), V::load_whole(&words[1..]))
}

kernel!(
    /// `out[i]` is the sum of `x[at + i] * y[at + i]` over the pairs, and if `adds`, of itself.
    pub fn sum<V>(field: &Field, out: &mut [u32], pairs: &[[&[u32]; 2]], at: usize, adds: bool) {
        debug_assert!(
            pairs
                .as_flattened()
                .iter()
                .all(|factor| field.all_below(1, &factor[at..][..out.len()]))
        );
        // Four vectors of sums fit the registers. A single lane needs a loop long enough to be vectorised.
        if V::LANES == 1 {
            sum_runs::<V, LONGEST_RUN>(field, out, pairs, at, adds);
        } else {
            sum_runs::<V, 4>(field, out, pairs, at, adds);
        }
    }
);

/// [`sum`], `RUN` vectors at a time.
#[inline(always)]
fn sum_runs<V: Vector, const RUN: usize>(field: &Field, out: &mut [u32], pairs: &[[&[u32]; 2]], at: usize, adds: bool) {
    let lazy = Lazy::<V>::new(field);
    let zero = V::splat(0);
    let words = RUN * V::LANES;
    for (i, out) in V::view_mut(out).as_chunks_mut::<RUN>().0.iter_mut().enumerate() {
        for (group, pairs) in pairs.chunks(PRODUCTS_PER_REDUCTION).enumerate() {
            let mut sums = [zero.mul_wide(zero); RUN];
            for [x, y] in pairs {
                let x = &x[at + i * words..][..words];
                let y = &y[at + i * words..][..words];
                for line in (0..words).step_by(MAX_LANES) {
                    prefetch(x, line + AHEAD);
                    prefetch(y, line + AHEAD);
                }
                for (k, sum) in sums.iter_mut().enumerate() {
                    *sum = *sum + V::load_whole(&x[k * V::LANES..]).mul_wide(V::load_whole(&y[k * V::LANES..]));
                }
            }
            for (out, &sum) in out.iter_mut().zip(&sums) {
                let reduced = lazy.montgomery_of_sum(sum);
                *out = if group == 0 && !adds {
                    reduced
                } else {
                    lazy.shrink(*out + reduced)
                };
            }
        }
    }
}

/// Four vectors of sums fit the registers, beside their factors.
pub const SUMS_AT_ONCE: usize = 4;

kernel!(
    /// `x` and `y` hold spectra a `stride` apart, and `y` has three more. From the term `at` on, sum i gets the products
    /// of `x`, last first, with those of `y` from the i-th on. So each value that is loaded serves all four sums.
    pub fn sliding_sums<V>(
        field: &Field,
        sums: [&mut [u32]; SUMS_AT_ONCE],
        factors: [&[u32]; 2],
        stride: usize,
        at: usize,
    ) {
        let lazy = Lazy::<V>::new(field);
        let zero = V::splat(0);
        let [x, y] = factors;
        let count = x.len() / stride;
        let mut sums = sums.map(V::view_mut);
        for column in 0..sums[0].len() {
            let at = at + column * V::LANES;
            let mut window = [
                zero,
                V::load_whole(&y[at..]),
                V::load_whole(&y[stride + at..]),
                V::load_whole(&y[2 * stride + at..]),
            ];
            for first in (0..count).step_by(PRODUCTS_PER_REDUCTION) {
                let mut totals = [zero.mul_wide(zero); SUMS_AT_ONCE];
                for j in first..count.min(first + PRODUCTS_PER_REDUCTION) {
                    let x = &x[(count - 1 - j) * stride + at..];
                    let y = &y[(j + SUMS_AT_ONCE - 1) * stride + at..];
                    prefetch(x, AHEAD);
                    prefetch(y, AHEAD);
                    window = [window[1], window[2], window[3], V::load_whole(y)];
                    let x = V::load_whole(x);
                    for (total, y) in totals.iter_mut().zip(window) {
                        *total = *total + x.mul_wide(y);
                    }
                }
                for (sum, total) in sums.iter_mut().zip(totals) {
                    let reduced = lazy.montgomery_of_sum(total);
                    sum[column] = if first == 0 {
                        reduced
                    } else {
                        lazy.shrink(sum[column] + reduced)
                    };
                }
            }
        }
    }
);
