//! The ends of a transform: from residues modulo m into a field, and back out of one, two or three fields.
//!
//! The top layer of butterflies has the root 1, and rides along with these copies.

use super::field::{Factor, Field, Lazy};
use crate::modular::{Lanes, Modulus, slices};
use crate::simd::{Vector, kernel};

/// The three largest primes below 2^30 that have roots of order 2^23.
pub const PRIMES: [u32; 3] = [998_244_353, 897_581_057, 880_803_841];

/// How many of [`PRIMES`] determine a sum of `terms` products of residues modulo `m`.
///
/// Residues are centred, so such a sum is at most `terms * (m / 2)^2` in size. Its sign is read from its top
/// digit alone, which is sure while it stays within 7/16 of the primes' product.
pub const fn primes_needed(m: u32, terms: usize) -> usize {
    primes_for(terms as u128 * (m as u128 / 2).pow(2))
}

/// Whether residues must be centred for that: if they are too large for a field as they are, or need more primes.
pub fn needs_centring(m: u32, terms: usize) -> bool {
    m > 2 * PRIMES[2] || primes_needed(m, terms) < primes_for(terms as u128 * u128::from(m).pow(2))
}

const fn primes_for(largest: u128) -> usize {
    let (mut count, mut product) = (1, PRIMES[0] as u128);
    while 16 * largest > 7 * product {
        product *= PRIMES[count] as u128;
        count += 1;
    }
    count
}

// The worst case is 2^26 * (2^31)^2 = 2^88, against 7/16 * 2^89.35.
const _: () = assert!(primes_needed(u32::MAX, crate::error::MAX_LEN) == PRIMES.len());

/// Takes residues to values below 2p: themselves, or their centred values if they are modulo `centre`.
#[derive(Clone, Copy)]
pub struct Lift<V> {
    lazy: Lazy<V>,
    centres: bool,
    half: V,
    /// 3p - m. Since 3p exceeds m / 2, it makes a negative centred value positive.
    offset: V,
}

impl<V: Vector> Lift<V> {
    #[inline(always)]
    pub fn new(field: &Field, centre: Option<u32>) -> Self {
        let m = centre.unwrap_or(0);
        let (half, offset) = (V::splat(m / 2), V::splat((3 * field.p.get()).wrapping_sub(m)));
        Self { lazy: Lazy::new(field), centres: centre.is_some(), half, offset }
    }

    #[inline(always)]
    pub fn of(self, x: V) -> V {
        if self.centres { self.lazy.shrink(x.add_where_less(self.half, x, self.offset)) } else { x }
    }
}

kernel!(
    /// Writes one half of the top layer of the transform of `a`, which is padded with zeros.
    pub fn load<V>(field: &Field, out: &mut [u32], upper: bool, a: &[u32], centre: Option<u32>) {
        let lazy = Lazy::<V>::new(field);
        let lift = Lift::new(field, centre);
        let (low, high) = (slices::head(a, out.len()), slices::tail(a, out.len()));
        let (with_both, rest) = V::view_mut(out).split_at_mut(high.len().div_ceil(V::LANES));
        let low_alone = slices::tail(low, with_both.len() * V::LANES);
        for ((out, low), high) in with_both.iter_mut().zip(low.chunks(V::LANES)).zip(high.chunks(V::LANES)) {
            let (x, y) = (lift.of(V::load(low)), lift.of(V::load(high)));
            *out = if upper { lazy.sub(x, y) } else { x + y };
        }
        let (with_low, padding) = rest.split_at_mut(low_alone.len().div_ceil(V::LANES));
        for (out, low) in with_low.iter_mut().zip(low_alone.chunks(V::LANES)) {
            *out = lift.of(V::load(low));
        }
        padding.fill(V::splat(0));
    }
);

/// Where the terms of a result lie: in one half of each field's `size` words, from `start` on.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub work: &'a [u32],
    pub size: usize,
    pub upper: bool,
    pub start: usize,
}

impl<'a> Source<'a> {
    /// The two inputs of the top layer for `len` terms, in the field of this index.
    #[inline(always)]
    fn halves(self, index: usize, len: usize) -> (&'a [u32], &'a [u32]) {
        let (low, high) = self.work[index * self.size..][..self.size].split_at(self.size / 2);
        (&low[self.start..][..len], &high[self.start..][..len])
    }

    /// The top layer's output at `offset`, below 2p.
    #[inline(always)]
    fn term<V: Vector>(self, lazy: Lazy<V>, (low, high): (&[u32], &[u32]), offset: usize) -> V {
        let (x, y) = (V::load(&low[offset..]), V::load(&high[offset..]));
        lazy.shrink(if self.upper { lazy.sub(x, y) } else { x + y })
    }
}

kernel!(
    /// Reads out a result whose field is the modulus itself.
    pub fn store<V>(field: &Field, out: &mut [u32], source: Source<'_>) {
        let (lazy, halves) = (Lazy::<V>::new(field), source.halves(0, out.len()));
        for (i, out) in out.chunks_mut(V::LANES).enumerate() {
            lazy.finish(source.term(lazy, halves, i * V::LANES)).store(out);
        }
    }
);

/// 1 / a modulo p, with its Shoup quotient.
const fn inverse_factor(a: u32, p: u32) -> (u32, u32) {
    let (p, mut base, mut exponent, mut inverse) = (p as u64, a as u64, p - 2, 1);
    while exponent > 0 {
        if exponent & 1 == 1 {
            inverse = inverse * base % p;
        }
        (base, exponent) = (base * base % p, exponent >> 1);
    }
    (inverse as u32, ((inverse << 32) / p) as u32)
}

/// (x - digit) / `PRIMES[I]`, modulo `PRIMES[J]` and below twice that. Any digit is below twice any of the primes.
#[inline(always)]
fn strip<V: Vector, const I: usize, const J: usize>(lazy: Lazy<V>, x: V, digit: V) -> V {
    let (value, quotient) = const { inverse_factor(PRIMES[I], PRIMES[J]) };
    lazy.mul(lazy.sub(x, digit), Factor::splat(value, quotient))
}

kernel!(
    /// Reads out a result from the first few of [`PRIMES`]. Garner's method finds the digits of the exact sum
    /// d0 + p0 d1 + p0 p1 d2. If the top one is in the upper half of its range, the sum is negative.
    pub fn recombine<V>(m: Modulus, out: &mut [u32], source: Source<'_>, fields: &[Field]) {
        let (lanes, count) = (Lanes::<V>::new(m), fields.len());
        let (second, third) = (1.min(count - 1), count - 1);
        let lazy = [Lazy::<V>::new(&fields[0]), Lazy::new(&fields[second]), Lazy::new(&fields[third])];
        let halves = [source.halves(0, out.len()), source.halves(second, out.len()), source.halves(third, out.len())];

        let (mut weights, mut product) = ([V::splat(0); 3], m.one());
        for (weight, &p) in weights.iter_mut().zip(&PRIMES[..count]) {
            (*weight, product) = (lanes.raise(V::splat(product)), m.mul(product, p));
        }
        let (zero, middle, product) = (V::splat(0), V::splat(PRIMES[count - 1] / 2), V::splat(product));

        for (i, out) in out.chunks_mut(V::LANES).enumerate() {
            let d0 = lazy[0].finish(source.term(lazy[0], halves[0], i * V::LANES));
            let (mut sum, mut top) = (d0.mul_wide(weights[0]), d0);
            if count > 1 {
                let x = source.term(lazy[1], halves[1], i * V::LANES);
                top = lazy[1].finish(strip::<V, 0, 1>(lazy[1], x, d0));
                sum = sum + top.mul_wide(weights[1]);
            }
            if count > 2 {
                let x = source.term(lazy[2], halves[2], i * V::LANES);
                top = lazy[2].finish(strip::<V, 1, 2>(lazy[2], strip::<V, 0, 2>(lazy[2], x, d0), top));
                sum = sum + top.mul_wide(weights[2]);
            }
            lanes.sub(lanes.reduce(sum), zero.add_where_less(middle, top, product)).store(out);
        }
    }
);
