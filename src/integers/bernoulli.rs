//! Bernoulli numbers, each as a numerator and a denominator.
//!
//! By the von Staudt-Clausen theorem, the denominator of B(n) for an even n is the product of the primes q for which
//! q - 1 divides n. Times that, it is an integer, which is found from its residues.

use super::lift::Job;
use super::list::List;
use super::natural::Natural;
use super::sums::BITS;
use super::work::Work;
use super::{bounds, lift};
use crate::counting::sequences;
use crate::error::Result;
use crate::memory::collect;
use crate::modular::Modulus;
use crate::modular::sieve::primes_up_to;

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
    let numerator = lift::tree::from_rings(work, numerator_bits(n, &denominator), 0, &|ring| {
        let size = ring
            .m
            .negate_if(is_negative(n), sequences::bernoulli(ring, n as usize)?);
        Ok(factors.iter().fold(size, |product, &q| ring.m.mul(product, q)))
    })?;
    Ok((numerator, denominator))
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
