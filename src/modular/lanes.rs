//! Residues a vector at a time, under any modulus: even ones too, and ones that fill all 32 bits.

use super::Modulus;
use crate::bundle::ONLY_PRIME;
use crate::simd::{LANE_INDICES, MAX_LANES, Vector};

/// A modulus in every lane. Products are reduced by Möller and Granlund's division of two words by one, which
/// wants a divisor whose top bit is set. So m is *raised*, shifted left until it is, and so is one factor.
#[derive(Clone, Copy)]
pub struct Lanes<V> {
    m: V,
    shift: u32,
    divisor: V,
    /// floor((2^64 - 1) / divisor) - 2^32.
    reciprocal: V,
}

impl<V: Vector> Lanes<V> {
    #[inline(always)]
    pub fn new(m: Modulus) -> Self {
        let shift = m.value.leading_zeros();
        let reciprocal = V::splat((m.reciprocal >> shift) as u32);
        Self {
            m: V::splat(m.value),
            shift,
            divisor: V::splat(m.value << shift),
            reciprocal,
        }
    }

    #[inline(always)]
    pub fn add(self, a: V, b: V) -> V {
        self.sub(a, self.m - b)
    }

    #[inline(always)]
    pub fn sub(self, a: V, b: V) -> V {
        (a - b).add_where_less(a, b, self.m)
    }

    /// `a` need not be reduced.
    #[inline(always)]
    pub fn mul(self, a: V, b: V) -> V {
        let product = a.mul_wide(self.raise(b));
        if ONLY_PRIME.map_or(self.shift, u32::leading_zeros) < 2 {
            return self.reduce(product);
        }
        // Where 4m fits a word, the high word alone gives a quotient that is near enough, in three quarters of the
        // steps. With d the divisor over 2^32, it is short by less than 1 / d + d + 1, which is at most 3.5.
        let high = V::high(product);
        let rest = a.mul_low(b) - (high + V::high(high.mul_wide(self.reciprocal))).mul_low(self.m);
        let rest = rest.min(rest - (self.m + self.m));
        rest.min(rest - self.m)
    }

    /// `a * b + c`. `a` need not be reduced.
    #[inline(always)]
    pub fn mul_add(self, a: V, b: V, c: V) -> V {
        self.add(self.mul(a, b), c)
    }

    #[inline(always)]
    pub fn raise(self, residue: V) -> V {
        residue.shl(self.shift)
    }

    /// Reduces a sum of products, each of a weight and a raised residue. The weights sum to at most 2^32.
    #[inline(always)]
    pub fn reduce(self, sum: V::Wide) -> V {
        let estimate = V::high(sum).mul_wide(self.reciprocal) + sum;
        let rest = V::low(sum) - self.divisor - V::high(estimate).mul_low(self.divisor);
        let rest = rest.add_where_less(V::low(estimate), rest, self.divisor);
        rest.min(rest - self.divisor).shr(self.shift)
    }

    /// The residues `first`, `first + step`, ... across the lanes, and the step from one such vector to the next.
    #[inline(always)]
    pub fn progression(self, first: u32, step: u32) -> (V, V) {
        const { assert!(V::LANES <= MAX_LANES) };
        let steps = self.mul(V::load_whole(&LANE_INDICES), V::splat(step));
        (
            self.add(V::splat(first), steps),
            self.mul(V::splat(V::LANES as u32), V::splat(step)),
        )
    }
}

/// One residue to multiply by. Where 2m fits a word, Shoup's product takes half the steps of a general one.
#[derive(Clone, Copy)]
pub struct Scaler<V> {
    lanes: Lanes<V>,
    factor: V,
    /// floor(factor 2^32 / m).
    quotient: V,
}

impl<V: Vector> Scaler<V> {
    #[inline(always)]
    pub fn new(m: Modulus, factor: u32) -> Self {
        let quotient = V::splat(m.divide(u64::from(factor) << 32).0 as u32);
        Self {
            lanes: Lanes::new(m),
            factor: V::splat(factor),
            quotient,
        }
    }

    /// `a` need not be reduced.
    #[inline(always)]
    pub fn times(self, a: V) -> V {
        if self.lanes.shift == 0 {
            return self.lanes.mul(a, self.factor);
        }
        let rest = a.mul_low(self.factor) - V::high(a.mul_wide_by(self.quotient, self.quotient)).mul_low(self.lanes.m);
        rest.min(rest - self.lanes.m)
    }
}
