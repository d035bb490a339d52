//! Arithmetic on spectra. Their values are below p. Products come out below 2p, with a factor of 2^-32.

use super::field::{Factor, Field, Lazy, period_vectors};
use crate::simd::{MAX_LANES, Vector, kernel, prefetch};

/// Sixteen products of values below p < 2^30 sum to less than 4p 2^32, the most that one reduction takes.
const PRODUCTS_PER_REDUCTION: usize = 16;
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
    /// `multiply` for two leaves that were split only to periods, with terms up to 4p. Periods 2j and 2j + 1 of the
    /// transform are polynomials modulo x^n - w, for w = root(j) and its negative.
    ///
    /// The schoolbook on these beats the last layers of three transforms: a long product is 4% faster on AVX-512, and
    /// up to 10% on AVX2.
    pub fn multiply_periods<V>(field: &Field, leaf: &mut [u32], partner: &mut [u32], index: usize) {
        /// w a, a and b, end to end. Then a x^j is the window that begins j terms before a.
        #[derive(Clone, Copy)]
        #[repr(align(64))]
        struct Operands([u32; 3 * MAX_LANES]);
        /// Operands are laid out this many periods before their turn, since a load that spans two recent stores stalls.
        const LEAD: usize = 2;
        const { assert!(MAX_LANES <= PRODUCTS_PER_REDUCTION) };

        let (lazy, zero, vectors) = (Lazy::<V>::new(field), V::splat(0), period_vectors(V::LANES));
        let (leaf, partner, n) = (V::view_mut(leaf), V::view_mut(partner), vectors * V::LANES);
        let (periods, mut queue) = (leaf.len() / vectors, [Operands([0; 3 * MAX_LANES]); 2 * LEAD]);
        for i in 0..periods + LEAD {
            if i < periods {
                let (Operands(words), j) = (&mut queue[i % (2 * LEAD)], (index * periods + i) / 2);
                let root = Factor::splat(field.forward.values[j], field.forward.quotients[j]);
                let (a, b) = (&leaf[i * vectors..][..vectors], &partner[i * vectors..][..vectors]);
                for (k, (&a, &b)) in a.iter().zip(b).enumerate() {
                    let turned = lazy.finish(lazy.mul(a, root));
                    (if i % 2 == 0 { turned } else { lazy.negate(turned) }).store_whole(&mut words[k * V::LANES..]);
                    lazy.reduce(a).store_whole(&mut words[n + k * V::LANES..]);
                    lazy.reduce(b).store_whole(&mut words[2 * n + k * V::LANES..]);
                }
            }
            let Some(i) = i.checked_sub(LEAD) else { continue };
            let Operands(words) = &queue[i % (2 * LEAD)];
            for (k, out) in leaf[i * vectors..][..vectors].iter_mut().enumerate() {
                let mut sum = zero.mul_wide(zero);
                for j in 0..n {
                    let (window, term) = (&words[n - j + k * V::LANES..], V::splat(words[2 * n + j]));
                    sum = sum + term.mul_wide_by(V::load_whole(window), V::load_whole(&window[1..]));
                }
                *out = lazy.montgomery_of_sum(sum);
            }
        }
    }
);

kernel!(
    /// `out[i]` is the sum of `x[at + i] * y[at + i]` over the pairs.
    pub fn sum<V>(field: &Field, out: &mut [u32], pairs: &[[&[u32]; 2]], at: usize) {
        // Four vectors of sums fit the registers. A single lane needs a loop long enough to be vectorised.
        if V::LANES == 1 {
            sum_runs::<V, LONGEST_RUN>(field, out, pairs, at);
        } else {
            sum_runs::<V, 4>(field, out, pairs, at);
        }
    }
);

/// [`sum`], `RUN` vectors at a time.
#[inline(always)]
fn sum_runs<V: Vector, const RUN: usize>(field: &Field, out: &mut [u32], pairs: &[[&[u32]; 2]], at: usize) {
    let (lazy, zero, words) = (Lazy::<V>::new(field), V::splat(0), RUN * V::LANES);
    for (i, out) in V::view_mut(out).as_chunks_mut::<RUN>().0.iter_mut().enumerate() {
        for (group, pairs) in pairs.chunks(PRODUCTS_PER_REDUCTION).enumerate() {
            let mut sums = [zero.mul_wide(zero); RUN];
            for [x, y] in pairs {
                let (x, y) = (&x[at + i * words..][..words], &y[at + i * words..][..words]);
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
                *out = if group == 0 { reduced } else { lazy.shrink(*out + reduced) };
            }
        }
    }
}
