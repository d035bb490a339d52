//! The ends of an NTT: from residues modulo m into a field, and back out of one, two or three fields.
//!
//! The top layer of butterflies has the root 1, and rides along with these copies.

use super::field::{Field, Lazy};
use crate::crt::{self, PRIMES};
use crate::modular::{Lanes, Modulus, slices};
use crate::simd::{Vector, kernel};

/// How many of [`PRIMES`] determine a sum of `terms` products of residues modulo `m`. Residues are centred, so such a
/// sum is within `terms * (m / 2)^2` of 0.
pub const fn primes_needed(m: u32, terms: usize) -> usize {
    let half = (m / 2) as f64;
    crt::primes_for(2.0 * terms as f64 * half * half)
}

/// Whether residues must be centred for that: if they are too large for a field as they are, or need more primes.
pub fn needs_centring(m: u32, terms: usize) -> bool {
    let whole = f64::from(m);
    m > 2 * PRIMES[2] || primes_needed(m, terms) < crt::primes_for(2.0 * terms as f64 * whole * whole)
}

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

kernel!(
    /// Reads out a result from the first few of [`PRIMES`], by the explicit [CRT](crt). Each NTT was scaled so that it
    /// gives y, which cost it nothing.
    pub fn recombine<V>(m: Modulus, out: &mut [u32], source: Source<'_>, fields: &[Field]) {
        let lanes = Lanes::<V>::new(m);
        let zero = V::splat(0);
        let primes = &PRIMES[..fields.len()];
        let cofactor = |skipped| m.reduce(crt::cofactor(primes, skipped, |x, y| m.mul(x, y)).into());
        let mut parts = [(Lazy::<V>::new(&fields[0]), source.halves(0, out.len()), zero); 3];
        for (j, (part, field)) in parts.iter_mut().zip(fields).enumerate() {
            *part = (
                Lazy::new(field),
                source.halves(j, out.len()),
                lanes.raise(V::splat(cofactor(PRIMES[j]))),
            );
        }
        let minus_all = lanes.raise(V::splat(m.neg(cofactor(0))));

        for (i, out) in out.chunks_mut(V::LANES).enumerate() {
            let mut sum = zero.mul_wide(zero);
            let mut fraction = V::splat(crt::START_IF_CENTRED);
            for (j, (&(lazy, halves, weight), p)) in parts.iter().zip(PRIMES).enumerate() {
                if j == 0 || j < fields.len() {
                    let y = lazy.finish(source.term(lazy, halves, i * V::LANES));
                    sum = sum + y.mul_wide_by(weight, weight);
                    fraction = fraction + y.shr(crt::DROPPED_BITS).mul_low(V::splat(crt::reciprocal(p)));
                }
            }
            lanes
                .reduce(sum + fraction.shr(crt::FRACTION_BITS).mul_wide_by(minus_all, minus_all))
                .store(out);
        }
    }
);
