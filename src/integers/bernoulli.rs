//! Bernoulli numbers, each as a numerator and a denominator.
//!
//! By the von Staudt-Clausen theorem, the denominator of B(n) for an even n is the product of the primes q for which
//! q - 1 divides n. Times that, it is an integer, which is found from its residues; or for one large n,
//! from |B(n)| = 2 n! zeta(n) / (2 pi)^n.

use super::lift::Job;
use super::list::List;
use super::natural::Natural;
use super::reals::{Precision, Real};
use super::sums::BITS;
use super::work::Work;
use super::{bounds, factorials, lift};
use crate::counting::sequences;
use crate::error::Result;
use crate::memory::collect;
use crate::modular::Modulus;
use crate::modular::sieve::primes_up_to;

/// From this n on, Euler's product has few enough primes.
const FIRST_BY_ZETA: u64 = 32;
/// The power of pi is right to 2^25 ε, and so are the fewer than 2^11 factors of Euler's product together. That leaves the
/// numerator right to 2^-8.
const LOST_BITS: u64 = 36;

fn is_negative(n: u64) -> bool {
    n == 1 || (n > 0 && n.is_multiple_of(4))
}

fn numerator_bits(n: u64, denominator: &Natural) -> u64 {
    bounds::bits(bounds::bernoulli(n).max(0.0)) + denominator.limbs().len() as u64 * u64::from(BITS)
}

/// Whether the prime q divides the denominator of B(n).
pub fn divides_denominator(q: u32, n: u64) -> bool {
    let is_zero_or_one = n == 0 || (n > 1 && n % 2 == 1);
    !is_zero_or_one && n.is_multiple_of(u64::from(q) - 1)
}

/// The size of the numerator of B(n), and its denominator.
fn fraction(work: Work<'_>, n: u64) -> Result<(Natural, Natural)> {
    if n % 2 == 1 {
        return Ok((
            Natural::new(u64::from(n == 1))?,
            Natural::new(if n == 1 { 2 } else { 1 })?,
        ));
    }
    let mut factors = primes_up_to(n + 1)?;
    factors.retain(|&q| divides_denominator(q, n));
    let mut denominator = Natural::new(1)?;
    for &q in &factors {
        denominator.mul_word(q.into())?;
    }
    if n >= FIRST_BY_ZETA {
        return Ok((numerator_by_zeta(work, n, &denominator)?, denominator));
    }
    let numerator = lift::tree::from_rings(work, numerator_bits(n, &denominator), 0, &|ring| {
        let size = ring
            .m
            .negate_if(is_negative(n), sequences::bernoulli(ring, n as usize)?);
        Ok(factors.iter().fold(size, |product, &q| ring.m.mul(product, q)))
    })?;
    Ok((numerator, denominator))
}

fn numerator_by_zeta(work: Work<'_>, n: u64, denominator: &Natural) -> Result<Natural> {
    let bits = numerator_bits(n, denominator) + LOST_BITS;
    let precision = Precision::new(work, bits);
    let power = precision.power(&precision.pi()?.times_word(2)?, n)?;
    work.progress.part(0.2).done()?;
    let divisor = precision.mul(&power, &over_zeta(work.part(0.7), n, bits)?)?;
    let dividend = factorials::factorial(work.part(0.1), n)?.times(denominator, work)?;
    let half = precision.mul(&dividend.into(), &precision.reciprocal(&divisor)?)?;
    half.times_word(2)?.rounded()
}

/// The product of 1 - p^-n over the primes, to so many bits. The primes above P change it by less than the sum of i^-n over
/// i > P, and so than P^(1 - n).
///
/// From the last prime down to p, it falls short of 1 by less than 2 p^-n. That is kept as a fraction, so no prime needs a
/// reciprocal. It is needed to n log p fewer bits, in which the 6 n + 20 units of error from p come to less than ε.
fn over_zeta(work: Work<'_>, n: u64, bits: u64) -> Result<Real> {
    const SPARE_BITS: u64 = 24;
    let mut last = 2;
    while bounds::log(last as f64) * ((n - 1) as f64) < (bits + 1) as f64 {
        last += last / 64 + 1;
    }
    let primes = primes_up_to(last)?;
    let precision_for = |p: u32| {
        let zeros = (bounds::log(p.into()) * n as f64) as u64;
        Precision::new(work, bits.saturating_sub(zeros) + SPARE_BITS)
    };
    let power_of = |p: u32| precision_for(p).power(&Real::new(p.into())?, n);
    let mut numerator = Real::new(1)?;
    let mut denominator = power_of(primes[primes.len() - 1])?;
    for &p in primes.iter().rev().skip(1) {
        let rough = precision_for(p);
        let power = power_of(p)?;
        // A shortfall of s becomes s + (1 - s) / p^n.
        let rest = rough.sub(&denominator, &numerator)?;
        numerator = rough.add(&rough.mul(&numerator, &power)?, &rest)?;
        denominator = rough.mul(&denominator, &power)?;
        work.progress.one_of(primes.len()).done()?;
    }
    let rough = precision_for(2);
    let shortfall = rough.mul(&numerator, &rough.reciprocal(&denominator)?)?;
    Precision::new(work, bits).sub(&Real::new(1)?, &shortfall)
}

fn push_number(work: Work<'_>, list: &mut List, n: u64) -> Result<()> {
    let (numerator, denominator) = fraction(work, n)?;
    list.push_natural(&numerator, is_negative(n))?;
    list.push_natural(&denominator, false)
}

pub fn number(work: Work<'_>, n: u64) -> Result<List> {
    let mut list = List::default();
    push_number(work, &mut list, n)?;
    Ok(list)
}

/// B(n) modulo an m that shares no factor with its denominator.
pub fn residue(work: Work<'_>, m: Modulus, n: u64) -> Result<u32> {
    let (numerator, denominator) = fraction(work, n)?;
    let size = m.mul(numerator.residue(m), m.inverse(denominator.residue(m)));
    Ok(m.negate_if(is_negative(n), size))
}

pub fn numbers(work: Work<'_>, len: usize) -> Result<List> {
    // Index i stands for B(2i). These are the indices below `end` whose denominator has the prime q.
    let indices = |q: u32, end: usize| (0..end).step_by((q as usize / 2).max(1)).skip(1);
    let count = len.div_ceil(2);
    let primes = primes_up_to(len as u64)?;
    let mut denominators = collect(core::iter::repeat_with(Natural::default).take(count))?;
    for denominator in &mut denominators {
        *denominator = Natural::new(1)?;
    }
    for &q in &primes {
        for i in indices(q, count) {
            denominators[i].mul_word(q.into())?;
        }
    }
    let job = Job {
        len: count,
        longest_product: count,
        bits: &|i| numerator_bits(2 * i as u64, &denominators[i]),
        negative: &|i| is_negative(2 * i as u64),
    };
    let numerators = job.run(work, &|ring, wanted| {
        let mut terms = sequences::bernoulli_numbers(ring, 2 * wanted - 1)?;
        for i in 0..wanted {
            terms[i] = ring.m.negate_if(is_negative(2 * i as u64), terms[2 * i]);
        }
        terms.truncate(wanted);
        for &q in &primes {
            for i in indices(q, wanted) {
                terms[i] = ring.m.mul(terms[i], q);
            }
        }
        Ok(terms)
    })?;

    let mut list = List::default();
    for n in 0..len {
        if n % 2 == 1 {
            push_number(work, &mut list, n as u64)?;
        } else {
            list.push_bytes(numerators.get(n / 2).unwrap_or_default())?;
            list.push_natural(&denominators[n / 2], false)?;
        }
    }
    Ok(list)
}
