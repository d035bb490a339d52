//! Sequences in which each term is the last times a ratio of linear functions: binomial rows and their kin.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::primes::MOST_FACTORS;
use crate::modular::{Modulus, scan, slices};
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
    pub const CATALAN: Self = Self {
        first: 2,
        step: 4,
        den: 1,
        offset: 2,
    };

    /// (1 + x)^(num / den).
    pub fn binomial_series(num: i128, den: i64) -> Self {
        Self {
            first: num,
            step: -i128::from(den),
            den,
            offset: 1,
        }
    }

    /// (1 - x)^n.
    pub fn alternating_row(n: i128) -> Self {
        Self {
            first: -n,
            step: 1,
            den: 1,
            offset: 1,
        }
    }

    /// The first `len` terms.
    pub fn terms(self, ring: &Ring, len: usize) -> Result<Buffer<'_>> {
        let m = ring.m;
        let residue = |x: i128| {
            m.mul(
                x.rem_euclid(m.get().into()) as u32,
                m.inverse(m.reduce_signed(self.den)),
            )
        };
        let last_divisor = len + self.offset - 2;
        if !ring.can_divide_to(last_divisor) {
            let ratio = |i: usize| (self.first + i as i128 * self.step, (i + self.offset) as u64);
            return by_valuations(ring, len, m.reduce_signed(self.den), &ratio);
        }
        let mut terms = ring.buffer(len)?;
        scan::progression_products(m, &mut terms, m.one(), residue(self.first), residue(self.step));
        slices::mul(
            m,
            &mut terms,
            &ring.factorials(last_divisor)?.inverse[self.offset - 1..],
        );
        Ok(terms)
    }
}

/// The polynomial C(x, k) at x = first, first + 1, ..., in `len` terms.
pub fn binomial_column(ring: &Ring, first: i64, k: usize, len: usize) -> Result<Buffer<'_>> {
    // From C(top, 0) along its row to C(top, k), and then down the column.
    let from = |top: u64, len: usize| {
        let ratio = |i: usize| match i.checked_sub(k) {
            None => ((top - i as u64).into(), i as u64 + 1),
            Some(down) => ((top + down as u64 + 1).into(), top - k as u64 + down as u64 + 1),
        };
        by_valuations(ring, k + len, ring.m.one(), &ratio)
    };
    let mut column = ring.zeros(len)?;
    let below = |x: i128| (x - i128::from(first)).clamp(0, len as i128) as usize;
    let negative = below(0);
    let small = below(k as i128);
    if negative > 0 {
        // C(-x, k) is (-1)^k C(x + k - 1, k).
        let mirrored = from(first.unsigned_abs() - negative as u64 + k as u64, negative)?;
        slices::reverse_into(&mut column[..negative], &mirrored);
        slices::scale(
            ring.m,
            &mut column[..negative],
            ring.m.negate_if(k % 2 == 1, ring.m.one()),
        );
    }
    if small < len {
        column[small..].copy_from_slice(&from(first.max(k as i64) as u64, len - small)?[k..]);
    }
    Ok(column)
}

/// t(0) = 1 and t(i + 1) = t(i) a / (b den), where `ratio(i)` is (a, b), by keeping the exponents of m's primes apart
/// from the unit part of each factor.
fn by_valuations<'r>(ring: &'r Ring, len: usize, den: u32, ratio: &dyn Fn(usize) -> (i128, u64)) -> Result<Buffer<'r>> {
    let m = ring.m;
    let mut terms = ring.zeros(len)?;
    let mut above = ring.buffer(len)?;
    let mut below = ring.buffer(len)?;
    let mut primes = [Counter {
        p: m,
        exponent: 0,
        powers: [0; 33],
    }; MOST_FACTORS];
    let primes = &mut primes[..ring.factors.len()];
    for (counter, power) in primes.iter_mut().zip(&*ring.factors) {
        counter.p = Modulus::new(power.p, m.backend());
        slices::geometric(m, &mut counter.powers, m.one(), m.reduce(power.p.into()));
    }
    let mut live = 0;
    while live < len {
        terms[live] = primes
            .iter()
            .fold(m.one(), |product, counter| m.mul(product, counter.power(m)));
        live += 1;
        above[live - 1] = m.one();
        below[live - 1] = m.one();
        let Some((a, b)) = (live < len).then(|| ratio(live - 1)).filter(|&(a, _)| a != 0) else {
            break;
        };
        above[live - 1] = m.negate_if(a < 0, unit_part(m, primes, a.unsigned_abs(), 1));
        below[live - 1] = unit_part(m, primes, b.into(), -1);
    }

    // One inversion serves all: the inverse of a prefix is the rest of the divisors over all of them.
    let above = &mut above[..live];
    let below = &mut below[..live];
    slices::scale(m, below, den);
    below[..live - 1].reverse();
    below[live - 1] = m.one();
    let all = scan::running_products(m, below, m.one());
    below.reverse();
    scan::running_products(m, above, m.inverse(all));
    slices::mul(m, &mut terms, above);
    slices::mul(m, &mut terms, below);
    Ok(terms)
}

/// The exponent of a prime in a term, and its first few powers modulo m.
#[derive(Clone, Copy)]
struct Counter {
    p: Modulus,
    exponent: i32,
    powers: [u32; 33],
}

impl Counter {
    fn power(&self, m: Modulus) -> u32 {
        self.powers
            .get(self.exponent as usize)
            .copied()
            .unwrap_or_else(|| m.pow(self.p.get(), self.exponent as u64))
    }
}

/// Takes m's primes out of a positive `x`, adding `sign` to an exponent for each, and reduces what is left.
fn unit_part(m: Modulus, primes: &mut [Counter], mut x: u128, sign: i32) -> u32 {
    // Long division by words, since `x` may have 96 bits.
    let divide = |divisor: Modulus, x: u128| match u64::try_from(x) {
        Ok(x) => (u128::from(divisor.divide(x).0), divisor.reduce(x)),
        Err(_) => {
            let (high, rest) = divisor.divide((x >> 32) as u64);
            let (low, rest) = divisor.divide(u64::from(rest) << 32 | x as u64 & 0xFFFF_FFFF);
            (u128::from(high) << 32 | u128::from(low), rest)
        }
    };
    for counter in primes {
        while let (quotient, 0) = divide(counter.p, x) {
            x = quotient;
            counter.exponent += sign;
        }
    }
    divide(m, x).1
}
