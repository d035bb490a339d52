//! The ends of an NTT: from residues modulo m into a field, and back out of one, two or three fields.
//!
//! The top layer of butterflies has the root 1, and rides along with these copies.

use super::field::{Field, Lazy};
use crate::modular::primes::inverse_modulo_prime as inverse;
use crate::modular::{Lanes, Modulus, slices};
use crate::simd::{Vector, kernel};

/// The three largest primes below 2^30 that have roots of order 2^23.
pub const PRIMES: [u32; 3] = [998_244_353, 897_581_057, 880_803_841];

/// How many of [`PRIMES`] determine a sum of `terms` products of residues modulo `m`.
///
/// Residues are centred, so such a sum is at most `terms * (m / 2)^2` in size. [`recombine`] rounds a rough
/// fraction, which is sure while the sum stays within 7/16 of the primes' product.
pub const fn primes_needed(m: u32, terms: usize) -> usize {
    primes_for(terms as u128 * (m as u128 / 2).pow(2))
}

/// Whether residues must be centred for that: if they are too large for a field as they are, or need more primes.
pub fn needs_centring(m: u32, terms: usize) -> bool {
    m > 2 * PRIMES[2] || primes_needed(m, terms) < primes_for(terms as u128 * u128::from(m).pow(2))
}

const fn primes_for(largest: u128) -> usize {
    let mut count = 1;
    let mut product = PRIMES[0] as u128;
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
        let half = V::splat(m / 2);
        let offset = V::splat((3 * field.p.get()).wrapping_sub(m));
        Self {
            lazy: Lazy::new(field),
            centres: centre.is_some(),
            half,
            offset,
        }
    }

    #[inline(always)]
    pub fn of(self, x: V) -> V {
        if self.centres {
            self.lazy.shrink(x.add_where_less(self.half, x, self.offset))
        } else {
            x
        }
    }
}

kernel!(
    /// Writes one half of the top layer of the NTT of `a`, which is padded with zeros.
    pub fn load<V>(field: &Field, out: &mut [u32], upper: bool, a: &[u32], centre: Option<u32>) {
        let lazy = Lazy::<V>::new(field);
        let lift = Lift::new(field, centre);
        let low = slices::head(a, out.len());
        let high = slices::tail(a, out.len());
        let (with_both, rest) = V::view_mut(out).split_at_mut(high.len().div_ceil(V::LANES));
        let low_alone = slices::tail(low, with_both.len() * V::LANES);
        for ((out, low), high) in with_both
            .iter_mut()
            .zip(low.chunks(V::LANES))
            .zip(high.chunks(V::LANES))
        {
            let x = lift.of(V::load(low));
            let y = lift.of(V::load(high));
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
        let x = V::load(&low[offset..]);
        let y = V::load(&high[offset..]);
        lazy.shrink(if self.upper { lazy.sub(x, y) } else { x + y })
    }
}

kernel!(
    /// Reads out a result whose field is the modulus itself.
    pub fn store<V>(field: &Field, out: &mut [u32], source: Source<'_>) {
        let lazy = Lazy::<V>::new(field);
        let halves = source.halves(0, out.len());
        for (i, out) in out.chunks_mut(V::LANES).enumerate() {
            lazy.finish(source.term(lazy, halves, i * V::LANES)).store(out);
        }
    }
);

/// For two primes and for three, with P their product: the inverse of P / p modulo each p. An NTT that is to be
/// recombined is scaled by this, which costs it nothing.
pub const CRT_FACTORS: [[u32; 3]; 2] = {
    let [p, q, r] = [PRIMES[0] as u64, PRIMES[1] as u64, PRIMES[2] as u64];
    [
        [inverse(q, p), inverse(p, q), 0],
        [inverse(q * r % p, p), inverse(p * r % q, q), inverse(p * q % r, r)],
    ]
};

kernel!(
    /// The explicit CRT: reads out a result from the first few of [`PRIMES`]. With y the term under each p, the exact one is P times the
    /// sum of all y / p, less the integer nearest to that sum. The top 12 bits of each y give the sum to within 2^-9.
    pub fn recombine<V>(m: Modulus, out: &mut [u32], source: Source<'_>, fields: &[Field]) {
        let lanes = Lanes::<V>::new(m);
        let zero = V::splat(0);
        let primes = &PRIMES[..fields.len()];
        let others = |skip: usize| {
            (0..primes.len())
                .filter(|&j| j != skip)
                .fold(m.one(), |all, j| m.mul(all, primes[j]))
        };
        let mut parts = [(Lazy::<V>::new(&fields[0]), source.halves(0, out.len()), zero); 3];
        for (j, (part, field)) in parts.iter_mut().zip(fields).enumerate() {
            *part = (
                Lazy::new(field),
                source.halves(j, out.len()),
                lanes.raise(V::splat(others(j))),
            );
        }
        let minus_all = lanes.raise(V::splat(m.neg(m.mul(others(0), PRIMES[0]))));

        for (i, out) in out.chunks_mut(V::LANES).enumerate() {
            let mut sum = zero.mul_wide(zero);
            let mut fraction = V::splat(1 << 27);
            for (j, (&(lazy, halves, weight), p)) in parts.iter().zip(PRIMES).enumerate() {
                if j == 0 || j < fields.len() {
                    let y = lazy.finish(source.term(lazy, halves, i * V::LANES));
                    sum = sum + y.mul_wide_by(weight, weight);
                    fraction = fraction + y.shr(18).mul_low(V::splat(((1 << 46) / u64::from(p)) as u32));
                }
            }
            lanes
                .reduce(sum + fraction.shr(28).mul_wide_by(minus_all, minus_all))
                .store(out);
        }
    }
);
