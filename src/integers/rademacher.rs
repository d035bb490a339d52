//! One partition number, by the Hardy-Ramanujan-Rademacher series (Johansson, "Efficient implementation of the
//! Hardy-Ramanujan-Rademacher formula", 2012).
//!
//! With C = (pi / 6) sqrt(24 n - 1), p(n) is 4 / (24 n - 1) times the sum over k of S(k) U(C / k). Here U(x) is
//! cosh x - sinh x / x, and Selberg's S(k) is the sum of (-1)^l cos((6 l + 1) pi / 6 k) over the *roots* l below 2 k of
//! 3 l^2 + l + 2 n modulo 2 k.
//!
//! The tail is below 3/8, and each of the N terms is right to 1 / 16 N. So the sum rounds to p(n).

use super::bounds::log;
use super::natural::Natural;
use super::reals::{Precision, Real};
use super::sums::BITS;
use super::work::Work;
use crate::error::Result;
use crate::memory::{collect, push};
use crate::modular::{Modulus, primes};
use alloc::vec::Vec;
use core::f64::consts::{LOG2_E, PI};

/// From here on, N is at most sqrt(n).
pub const FIRST: u64 = 1000;
/// An argument is below 2^20, so a versine is right to 2^40 ε. All the other errors of a term come to less than that.
const LOST_BITS: f64 = 42.0;
/// A term in `f64` is right to so many bits: its exp, of at most 70, loses 11 of the 53, and its argument's error as many.
const FLOAT_BITS: f64 = 40.0;
/// Sums are kept in units of 2^-60.
const UNIT: i64 = -2;
/// A term in `f64` keeps so many bits after the point, of which its share of the error needs at most 22.
const FLOAT_FRACTION_BITS: u64 = 24;
/// The tail is below this, and all the terms together are off by less than `1 / ERROR_SHARES`.
const MOST_TAIL: f64 = 0.375;
const ERROR_SHARES: f64 = 16.0;

/// `weight` times the cosine of `angle` pi / 6 k, which lies strictly between 0 and pi / 2.
#[derive(Clone, Copy)]
struct Cosine {
    angle: u32,
    weight: i32,
}

/// What the long terms share, each right to 2^8 ε.
struct Constants {
    pi: Real,
    c: Real,
    over_c: Real,
    /// e^-C, which is only as right as a versine.
    over_exp: Real,
    /// 2 / (24 n - 1).
    half_scale: Real,
}

pub fn partition_number(work: Work<'_>, n: u64) -> Result<Natural> {
    let c = PI / 6.0 * sqrt(24 * n - 1);
    let terms = term_count(n, c);
    let scale = 4.0 / (24 * n - 1) as f64;
    // The bits of term k, down to its share of the error.
    let bits =
        |k: u32, roots: usize| c / f64::from(k) * LOG2_E + log(scale * roots as f64 * ERROR_SHARES * f64::from(terms));
    let precision = |work, bits: f64| Precision::new(work, (bits + LOST_BITS) as u64 + 1);
    let constants = Constants::new(precision(work, bits(1, 2)), n)?;

    let mut all_roots = collect([Vec::new(), collect(0..2)?].into_iter())?;
    // The positive parts, and the negative ones.
    let mut sums = [Natural::default(), Natural::default()];
    for k in 1..=terms {
        if k > 1 {
            let roots = match least_prime(k) {
                p if p == k && p > 3 => roots_under_prime(Modulus::new(p, work.backend), n)?,
                p => lifted_roots(n, k, p.into(), &all_roots)?,
            };
            push(&mut all_roots, roots)?;
        }
        let roots = &all_roots[k as usize];
        let cosines = cosines(k, roots)?;
        if cosines.is_empty() {
            continue;
        }
        let bits = bits(k, roots.len());
        if bits > FLOAT_BITS {
            constants.add_term(precision(work, bits), &mut sums, k, &cosines)?;
        } else {
            let term = scale * short_term(c, k, &cosines);
            let units = Natural::new((term.abs() * (1 << FLOAT_FRACTION_BITS) as f64) as u64)?;
            sums[usize::from(term < 0.0)]
                .add_shifted(&units, UNIT.unsigned_abs() * u64::from(BITS) - FLOAT_FRACTION_BITS)?;
        }
        // These shares sum to less than 1, and roughly follow the cost.
        work.progress.part(1.0 / (f64::from(k) * f64::from(k + 1))).done()?;
    }
    let [mut sum, negative] = sums;
    sum.sub(&negative);
    Real::of_units(sum, UNIT).rounded()
}

/// Enough for [`MOST_TAIL`]. Rademacher's bound on the tail is 44 pi^2 / (225 sqrt(3 N)) +
/// (pi sqrt 2 / 75) sqrt(N / (n - 1)) sinh(pi sqrt(2 n / 3) / N).
fn term_count(n: u64, c: f64) -> u32 {
    // Its two constants, rounded up. The second is halved, since sinh x is less than e^x / 2.
    const WEIGHTS: [f64; 2] = [1.115, 0.03];
    // With a larger C / N, the tail is far too large.
    const LARGEST_EXPONENT: f64 = 30.0;
    let growth = |terms: u64| exp((c + 1.0) / terms as f64);
    let tail = |terms: u64| WEIGHTS[0] / sqrt(terms) + WEIGHTS[1] * sqrt(terms) / sqrt(n - 1) * growth(terms);
    let mut terms = (c / LARGEST_EXPONENT) as u64 + 1;
    while tail(terms) >= MOST_TAIL {
        terms += terms / 32 + 1;
    }
    terms as u32
}

fn least_prime(k: u32) -> u32 {
    (2..=k.isqrt()).find(|&p| k.is_multiple_of(p)).unwrap_or(k)
}

/// For a prime k above 3. The quadratic is always even, and modulo k it says that (6 l + 1)^2 is 1 - 24 n.
fn roots_under_prime(k: Modulus, n: u64) -> Result<Vec<u32>> {
    let square = k.sub(1, k.reduce(24 * n));
    let square_roots: &[u32] = match square {
        0 => &[0],
        _ => match primes::sqrt(k, square) {
            Some(root) => &[root, k.neg(root)],
            None => &[],
        },
    };
    let mut roots = Vec::new();
    for &root in square_roots {
        let l = k.mul(k.sub(root, 1), k.inverse(k.reduce(6)));
        push(&mut roots, l)?;
        push(&mut roots, l + k.get())?;
    }
    Ok(roots)
}

/// The roots modulo 2 k lie over those modulo 2 k / p, for a prime p that divides k.
fn lifted_roots(n: u64, k: u32, p: u64, all_roots: &[Vec<u32>]) -> Result<Vec<u32>> {
    let modulus = 2 * u64::from(k);
    let step = modulus / p;
    let add = |a: u64, b: u64| (a + b).min((a + b).wrapping_sub(modulus));
    let mut roots = Vec::new();
    for &lower in &all_roots[step as usize / 2] {
        // The quadratic, by its differences.
        let l = u64::from(lower);
        let mut value = (3 * l * l + l + 2 * n) % modulus;
        let mut difference = step * (6 * l + 3 * step + 1) % modulus;
        let second_difference = 6 * step * step % modulus;
        for i in 0..p {
            if value == 0 {
                push(&mut roots, (l + i * step) as u32)?;
            }
            value = add(value, difference);
            difference = add(difference, second_difference);
        }
    }
    Ok(roots)
}

/// S(k), with each angle brought into the first quadrant, and equal ones gathered.
fn cosines(k: u32, roots: &[u32]) -> Result<Vec<Cosine>> {
    let mut cosines: Vec<Cosine> = Vec::new();
    for &l in roots {
        let upper_half = (6 * l + 1).min(12 * k - (6 * l + 1));
        let angle = upper_half.min(6 * k - upper_half);
        let weight = if (l % 2 == 1) == (angle == upper_half) { -1 } else { 1 };
        match cosines.iter_mut().find(|cosine| cosine.angle == angle) {
            Some(cosine) => cosine.weight += weight,
            None => push(&mut cosines, Cosine { angle, weight })?,
        }
    }
    cosines.retain(|cosine| cosine.weight != 0);
    Ok(cosines)
}

impl Constants {
    fn new(precision: Precision<'_>, n: u64) -> Result<Self> {
        let pi = precision.pi()?;
        let c = precision.over_word(&precision.mul(&pi, &precision.sqrt(24 * n - 1)?)?, 6)?;
        Ok(Self {
            pi,
            over_c: precision.reciprocal(&c)?,
            over_exp: precision.reciprocal(&precision.twice_cosh(c.copy()?)?)?,
            c,
            half_scale: precision.reciprocal(&Real::new(24 * n - 1)?)?.times_word(2)?,
        })
    }

    /// A long term has an e^x above 2^30, so 2 U(x) is (1 - 1 / x) e^x to within 2^-28.
    fn add_term(&self, precision: Precision<'_>, sums: &mut [Natural; 2], k: u32, cosines: &[Cosine]) -> Result<()> {
        let one = Real::new(1)?;
        let x = precision.over_word(&self.c, k)?;
        let exp = precision.exp_by_root(x, &self.over_exp, k)?;
        let over_x = precision.mul(&self.over_c, &Real::new(k.into())?)?;
        let u = precision.mul(&exp, &precision.sub(&one, &over_x)?)?;
        let size = precision.mul(&u, &self.half_scale)?;
        for &Cosine { angle, weight } in cosines {
            let cosine = precision.cosine(&self.pi, angle, 6 * k)?;
            let part = precision.mul(&size, &cosine)?.in_units(UNIT)?;
            sums[usize::from(weight < 0)].add_scaled(&part, weight.unsigned_abs())?;
        }
        Ok(())
    }
}

fn short_term(c: f64, k: u32, cosines: &[Cosine]) -> f64 {
    let x = c / f64::from(k);
    let e = exp(x);
    let u = (e + 1.0 / e - (e - 1.0 / e) / x) / 2.0;
    let weighted = |cosine: &Cosine| f64::from(cosine.weight) * cos(f64::from(cosine.angle) * PI / f64::from(6 * k));
    u * cosines.iter().map(weighted).sum::<f64>()
}

// `core` has none of these three.

/// Right to 2^-52, by a step of Newton's iteration from 32 bits.
fn sqrt(n: u64) -> f64 {
    let rough = (u128::from(n) << 64).isqrt() as f64 / (1_u64 << 32) as f64;
    (rough + n as f64 / rough) / 2.0
}

/// For x from 0 to 70: Taylor's series at x / 256, and eight squarings.
fn exp(x: f64) -> f64 {
    let root = (1..=13)
        .rev()
        .fold(1.0, |sum, i| 1.0 + sum * (x / 256.0 / f64::from(i)));
    (0..8).fold(root, |power, _| power * power)
}

/// For x from 0 to pi / 2.
fn cos(x: f64) -> f64 {
    (1..=11)
        .rev()
        .fold(1.0, |sum, i| 1.0 - sum * (x * x / f64::from((2 * i - 1) * 2 * i)))
}
