//! The ends of an FFT: from residues to doubles, through the layers that are real, and back to residues.

use crate::modular::{Modulus, slices};
use crate::simd::real::{Real, as_words};
use crate::simd::{MAX_LANES, Vector, kernel};

/// The first residues, as signed words from -m / 2 to m / 2. Zeros stand for any that are missing.
#[inline(always)]
fn centred<V: Vector>(m: Modulus, residues: &[u32]) -> [u32; MAX_LANES] {
    let x = V::load(residues);
    let minus_m = V::splat(m.get().wrapping_neg());
    x.add_where_less(V::splat(m.get() / 2), x, minus_m).to_array()
}

kernel!(
    /// The sum of the squares of the centred residues.
    pub fn squared_norm<V>(m: Modulus, a: &[u32]) -> f64 {
        // Each addition waits for the last, so there is a sum for each part of a run.
        let mut sums = [V::Real::splat(0.0); MAX_LANES];
        let (runs, rest) = a.as_chunks::<MAX_LANES>();
        let mut last = [0; MAX_LANES];
        last[..rest.len()].copy_from_slice(rest);
        for run in runs.iter().chain([&last]) {
            for first in (0..MAX_LANES).step_by(V::LANES) {
                let words = centred::<V>(m, &run[first..]);
                for lane in (0..V::LANES).step_by(V::Real::LANES) {
                    let x = V::Real::convert(&words[lane..]);
                    sums[first + lane] = sums[first + lane].plus_product(x, x);
                }
            }
        }
        let mut total = sums[0];
        for &sum in &sums[1..] {
            total = total + sum;
        }
        total.to_array().iter().sum()
    }
);

kernel!(
    /// Writes `a` modulo x^len - sign, where `out` has `len` terms and `a` at most twice as many.
    pub fn load<V>(m: Modulus, out: &mut [f64], a: &[u32], sign: f64) {
        let sign = V::Real::splat(sign);
        let low = slices::head(a, out.len());
        let high = slices::tail(a, out.len());
        let (filled, padding) = out.split_at_mut(low.len().next_multiple_of(V::LANES));
        let mut high = high.chunks(V::LANES);
        for (out, low) in filled.chunks_exact_mut(V::LANES).zip(low.chunks(V::LANES)) {
            let low = centred::<V>(m, low);
            let out = V::Real::view_mut(out);
            if let Some(high) = high.next() {
                let high = centred::<V>(m, high);
                for (i, out) in out.iter_mut().enumerate() {
                    let lane = i * V::Real::LANES;
                    *out = V::Real::convert(&low[lane..]) + sign * V::Real::convert(&high[lane..]);
                }
            } else {
                for (i, out) in out.iter_mut().enumerate() {
                    *out = V::Real::convert(&low[i * V::Real::LANES..]);
                }
            }
        }
        padding.fill(0.0);
    }
);

kernel!(
    /// Splits a real block modulo x^2n - 1 into one modulo x^n + 1, and after it one modulo x^n - 1.
    pub fn split_real<V>(_m: Modulus, block: &mut [f64]) {
        let (low, high) = block.split_at_mut(block.len() / 2);
        for (low, high) in V::Real::view_mut(low).iter_mut().zip(V::Real::view_mut(high)) {
            (*low, *high) = (*low - *high, *low + *high);
        }
    }
);

kernel!(
    /// Undoes that, but for a factor of 2.
    pub fn merge_real<V>(_m: Modulus, block: &mut [f64]) {
        let (low, high) = block.split_at_mut(block.len() / 2);
        for (low, high) in V::Real::view_mut(low).iter_mut().zip(V::Real::view_mut(high)) {
            (*low, *high) = (*high + *low, *high - *low);
        }
    }
);

/// Adding this rounds a double below 2^51 to an integer, and leaves that integer in the low bits.
const ROUNDER: f64 = (3_u64 << 51) as f64;

/// Terms that are about `scale * (cyclic + sign * negacyclic)`, and are known modulo `step`.
#[derive(Clone, Copy)]
pub struct Estimates<'a> {
    pub cyclic: &'a [f64],
    pub negacyclic: &'a [f64],
    pub sign: f64,
    pub scale: f64,
    pub step: u32,
}

/// Finds for each term r + q `step` the integer q that is nearest to its estimate.
struct Quotients<R> {
    sign: R,
    over_step: R,
    scale_over_step: R,
    /// The square of the most that a q was rounded by.
    longest_move: R,
}

impl<R: Real> Quotients<R> {
    #[inline(always)]
    fn new(estimates: Estimates<'_>) -> Self {
        let over_step = 1.0 / f64::from(estimates.step);
        Self {
            sign: R::splat(estimates.sign),
            over_step: R::splat(over_step),
            scale_over_step: R::splat(estimates.scale * over_step),
            longest_move: R::splat(0.0),
        }
    }

    /// q + [`ROUNDER`], for the first of these terms.
    #[inline(always)]
    fn next(&mut self, r: R, cyclic: &[f64], negacyclic: &[f64]) -> R {
        let estimate = R::load(cyclic).plus_product(self.sign, R::load(negacyclic));
        let rough = (estimate * self.scale_over_step).minus_product(r, self.over_step);
        let rounded = rough + R::splat(ROUNDER);
        let miss = rough - (rounded - R::splat(ROUNDER));
        self.longest_move = self.longest_move.max(miss * miss);
        rounded
    }

    #[inline(always)]
    fn longest_move(self) -> f64 {
        self.longest_move.to_array().into_iter().fold(0.0, f64::max)
    }
}

kernel!(
    /// Finds each term from its residue r modulo `step`. Gives the square of the longest move.
    pub fn round_exactly<V>(_m: Modulus, terms: &mut [u128], residues: &[u32], estimates: Estimates<'_>) -> f64 {
        let lanes = V::Real::LANES;
        let mut quotients = Quotients::<V::Real>::new(estimates);
        let halves = estimates
            .cyclic
            .chunks_exact(lanes)
            .zip(estimates.negacyclic.chunks_exact(lanes));
        let runs = terms.chunks_exact_mut(lanes).zip(residues.chunks_exact(lanes));
        for ((terms, residues), (cyclic, negacyclic)) in runs.zip(halves) {
            let rounded = quotients
                .next(V::Real::convert(residues), cyclic, negacyclic)
                .to_array();
            for ((term, &r), rounded) in terms.iter_mut().zip(residues).zip(rounded) {
                let q = rounded.to_bits().wrapping_sub(ROUNDER.to_bits());
                *term = u128::from(q) * u128::from(estimates.step) + u128::from(r);
            }
        }
        quotients.longest_move()
    }
);

/// The low words of the first doubles, and their high words.
#[inline(always)]
fn words_of<V: Vector>(values: &[f64]) -> (V, V) {
    let words = as_words(values);
    V::deinterleave(V::load_whole(words), V::load_whole(&words[V::LANES..]))
}

kernel!(
    /// [`round_exactly`], but it leaves each term modulo m in place of r.
    ///
    /// With s for `step` modulo m, that is r + q s - k m, and words give it modulo 2^32. An admitted q is below 2^47, so
    /// doubles give (r + q s) / m to within 1/16. For k they round a quarter less than that. If they round up, what is left
    /// is within 5/16 m of 0, and its word has a sign. If not, it is a residue already.
    pub fn round<V>(m: Modulus, terms: &mut [u32], estimates: Estimates<'_>) -> f64 {
        let s = m.reduce(estimates.step.into());
        let over_m = V::Real::splat(1.0 / f64::from(m.get()));
        let s_over_m = V::Real::splat(f64::from(s) / f64::from(m.get()));
        let rounder = V::Real::splat(ROUNDER);
        let minus_quarter = V::Real::splat(-0.25);

        let mut quotients = Quotients::new(estimates);
        let halves = estimates
            .cyclic
            .chunks_exact(V::LANES)
            .zip(estimates.negacyclic.chunks_exact(V::LANES));
        for (terms, (cyclic, negacyclic)) in terms.chunks_exact_mut(V::LANES).zip(halves) {
            let [mut all_q, mut all_k, mut all_misses] = [[0.0; MAX_LANES]; 3];
            for lane in (0..V::LANES).step_by(V::Real::LANES) {
                let r = V::Real::convert(&terms[lane..]);
                let q = quotients.next(r, &cyclic[lane..], &negacyclic[lane..]);
                let rough_k = minus_quarter
                    .plus_product(r, over_m)
                    .plus_product(q - rounder, s_over_m);
                let k = rough_k + rounder;
                q.store(&mut all_q[lane..]);
                k.store(&mut all_k[lane..]);
                (rough_k - (k - rounder)).store(&mut all_misses[lane..]);
            }
            let (q, _) = words_of::<V>(&all_q);
            let (k, _) = words_of::<V>(&all_k);
            let (_, miss) = words_of::<V>(&all_misses);
            let rest = V::load_whole(terms) + q.mul_low(V::splat(s)) - k.mul_low(V::splat(m.get()));
            // Its top bit is set where both are negative.
            let signs = rest.min(miss);
            let residues = rest.add_where_less(V::splat(u32::MAX / 2), signs, V::splat(m.get()));
            residues.store_whole(terms);
        }
        quotients.longest_move()
    }
);
