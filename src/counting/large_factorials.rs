//! Factorials modulo a prime in about sqrt(n) log n steps, by shifting sampling points (Bostan, Gaudry and Schost).

use super::caches::SkiRental;
use crate::error::Result;
use crate::memory::{Block, Buffer};
use crate::modular::{Modulus, scan, slices};
use crate::points;
use crate::ring::Ring;

/// From this many factors on, shifting sample points beats multiplying them all.
pub const SUBLINEAR_FROM: u64 = 1 << 18;
/// Under a smaller prime, a table of every factorial serves.
const LEAST_SAMPLED_PRIME: u64 = 1 << 22;
/// 16 MiB.
const MOST_SAMPLES: u64 = 1 << 22;
/// Denser samples would save less than a call's other costs.
const LEAST_STRIDE: u64 = 128;
/// Runs of up to this many factors are multiplied out.
const FIRST_RUN: u64 = 64;

/// What a run of factors costs: one by one, and for each unit of the square root of their number.
const FACTORS_PER_NANOSECOND: u64 = 3;
const SUBLINEAR_COST: u64 = 150;
/// A run that a table would replace counts this many times, since other functions will use the table too.
pub const RUN_WEIGHT: u64 = 4;
/// What samples cost: for each one, and for each factor between two.
const SAMPLE_COST: u64 = 16;
const STRIDE_COST: u64 = 100;

/// A numerator and a denominator, so that many quotients share one inversion.
#[derive(Clone, Copy)]
pub struct Fraction(pub u32, pub u32);

impl Fraction {
    pub fn over(self, p: Modulus, other: Self) -> Self {
        Self(p.mul(self.0, other.1), p.mul(self.1, other.0))
    }

    pub fn value(self, p: Modulus) -> u32 {
        if self.1 == 1 {
            self.0
        } else {
            p.mul(self.0, p.inverse(self.1))
        }
    }
}

/// The factorials of the multiples of a stride, up to half the prime. They grow denser as calls pay for it.
#[derive(Default)]
pub struct Samples {
    factorials: Block,
    stride: u64,
    paid: SkiRental,
}

impl Samples {
    /// Of `rising`, for n factors.
    pub fn cost(&self, n: u64) -> u64 {
        let factors = if self.stride > 0 { n.min(self.stride) } else { n };
        (factors / FACTORS_PER_NANOSECOND).min(SUBLINEAR_COST * factors.isqrt())
    }

    /// x (x + 1) ... (x + n - 1), where each factor is from 1 to p - 1. `ring` is used if p is its modulus.
    pub fn rising(&mut self, ring: &Ring, p: Modulus, x: u64, n: u64) -> Result<Fraction> {
        debug_assert!(x >= 1 && x + n <= p.get().into());
        let half = u64::from(p.get() / 2);
        let stride = if self.stride > 0 {
            self.stride / 4
        } else {
            half.isqrt().next_power_of_two() / 2
        };
        let suits = 2 * half >= LEAST_SAMPLED_PRIME && stride >= LEAST_STRIDE && half / stride < MOST_SAMPLES;
        if suits
            && n > stride
            && self
                .paid
                .is_due(self.cost(n), SAMPLE_COST * half / stride + STRIDE_COST * stride)
        {
            let mut factorials = Block::new((half / stride) as usize + 2)?;
            under(ring, p, &mut |ring| {
                run_products(ring, 1, stride, factorials.len()).map(|runs| factorials.copy_from_slice(&runs))
            })?;
            scan::running_products(p, &mut factorials, 1);
            self.factorials = factorials;
            self.stride = stride;
        }

        if self.stride > 0 && n > self.stride {
            Ok(self.factorial(p, x + n - 1).over(p, self.factorial(p, x - 1)))
        } else if n < SUBLINEAR_FROM {
            Ok(Fraction(scan::consecutive_product(p, x as u32, n), 1))
        } else {
            let d = (n / 2).isqrt().next_power_of_two() / 2;
            let mut product = scan::consecutive_product(p, p.reduce(x + n / d * d), n % d);
            under(ring, p, &mut |ring| {
                product = scan::running_products(p, &mut run_products(ring, x as u32, d, (n / d) as usize)?, product);
                Ok(())
            })?;
            Ok(Fraction(product, 1))
        }
    }

    /// From the nearest sample. By Wilson's theorem, n! (p - 1 - n)! is (-1)^(n + 1).
    fn factorial(&self, p: Modulus, n: u64) -> Fraction {
        let mirror = u64::from(p.get()) - 1 - n;
        if mirror < n {
            return Fraction(p.negate_if(n.is_multiple_of(2), 1), 1).over(p, self.factorial(p, mirror));
        }
        let index = (n + self.stride / 2) / self.stride;
        let sample = self.factorials[index as usize];
        let at = index * self.stride;
        let between = scan::consecutive_product(p, n.min(at) as u32 + 1, n.abs_diff(at));
        if at <= n {
            Fraction(p.mul(sample, between), 1)
        } else {
            Fraction(sample, between)
        }
    }
}

/// Runs `job` modulo a prime factor of the modulus.
pub fn under(ring: &Ring, p: Modulus, job: &mut dyn FnMut(&Ring) -> Result<()>) -> Result<()> {
    if ring.is_prime() {
        job(ring)
    } else {
        job(&Ring::of_prime(p))
    }
}

/// The products of the first `count` runs of `length` factors from x on, where `length` is a power of two.
fn run_products(ring: &Ring, x: u32, length: u64, count: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let first_length = length.min(FIRST_RUN);
    let mut values = ring.buffer(first_length as usize + 1)?;
    for (i, value) in (0..).zip(values.iter_mut()) {
        *value = scan::consecutive_product(m, m.reduce(u64::from(x) + i * first_length), first_length);
    }
    let doublings = length.trailing_zeros() - first_length.trailing_zeros();
    points::run_products(ring, values, 1, doublings, count, &|out, pairs| {
        slices::multiply_pairs(m, out, pairs);
        Ok(())
    })
}
