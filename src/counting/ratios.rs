//! Sequences in which each term is the last times a ratio of linear functions: binomial rows and their kin.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::primes::MOST_FACTORS;
use crate::modular::{scan, slices};
use crate::ring::Ring;

/// t(0) = 1 and t(i + 1) = t(i) (first + i step) / (den (i + offset)), where `den` is a unit, `offset` is 1 or 2,
/// and no prime of m is left in the denominator of any term.
#[derive(Clone, Copy)]
pub struct Ratios {
    first: i128,
    step: i128,
    den: i64,
    offset: usize,
}

impl Ratios {
    pub const CATALAN: Self = Self { first: 2, step: 4, den: 1, offset: 2 };

    /// (1 + x)^(num / den).
    pub fn binomial_series(num: i128, den: i64) -> Self {
        Self { first: num, step: -i128::from(den), den, offset: 1 }
    }

    /// (1 - x)^n.
    pub fn alternating_row(n: i128) -> Self {
        Self { first: -n, step: 1, den: 1, offset: 1 }
    }

    /// The first `len` terms.
    pub fn terms(self, ring: &Ring, len: usize) -> Result<Buffer<'_>> {
        let m = ring.m;
        let residue = |x: i128| m.mul(x.rem_euclid(m.get().into()) as u32, m.inverse(m.reduce_signed(self.den)));
        let last_divisor = len + self.offset - 2;
        if !ring.can_divide_to(last_divisor) {
            return self.by_valuations(ring, len);
        }
        let mut terms = ring.buffer(len)?;
        scan::progression_products(m, &mut terms, m.one(), residue(self.first), residue(self.step));
        slices::mul(m, &mut terms, &ring.factorials(last_divisor)?.inverse[self.offset - 1..]);
        Ok(terms)
    }

    /// Keeps the exponents of m's primes apart from the unit part of each factor.
    fn by_valuations(self, ring: &Ring, len: usize) -> Result<Buffer<'_>> {
        let m = ring.m;
        let (mut terms, mut divisors) = (ring.copy(&[], len)?, ring.buffer(len)?);
        let (mut exponents, mut unit, mut live) = ([0; MOST_FACTORS], m.one(), len);
        let (den, mut numerator) = (m.reduce_signed(self.den), self.first);
        for i in 0..len {
            let powers = ring.factors.iter().zip(exponents).filter(|&(_, exponent)| exponent > 0);
            terms[i] = powers.fold(unit, |term, (power, exponent)| m.mul(term, m.pow(power.p, exponent as u64)));
            if numerator == 0 || i + 1 == len {
                live = i + 1;
                break;
            }
            let above = unit_part(ring, numerator.unsigned_abs(), &mut exponents, 1);
            unit = m.mul(unit, m.negate_if(numerator < 0, above));
            divisors[i] = m.mul(den, unit_part(ring, (i + self.offset) as u128, &mut exponents, -1));
            numerator += self.step;
        }

        // One inversion serves all: the inverse of a prefix is the rest of the divisors over all of them.
        let divisors = &mut divisors[..live];
        divisors[..live - 1].reverse();
        divisors[live - 1] = m.one();
        let all = scan::running_products(m, divisors, m.one());
        divisors.reverse();
        slices::mul(m, &mut terms, divisors);
        slices::scale(m, &mut terms[..live], m.inverse(all));
        Ok(terms)
    }
}

/// Takes m's primes out of a positive `x`, adding `sign` to an exponent for each, and reduces what is left.
fn unit_part(ring: &Ring, mut x: u128, exponents: &mut [i32], sign: i32) -> u32 {
    for (power, exponent) in ring.factors.iter().zip(exponents) {
        while x.is_multiple_of(u128::from(power.p)) {
            x /= u128::from(power.p);
            *exponent += sign;
        }
    }
    ring.m.reduce_parts((x >> 32) as u64, x as u64 & 0xFFFF_FFFF)
}
