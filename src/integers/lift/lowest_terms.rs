//! Cancels what a settled term's numerator and denominator share.

use super::settle::Denominator;
use crate::error::Result;
use crate::integers::euclid::gcd;
use crate::integers::sums::MASK;
use crate::integers::{List, Natural, Work, sign_of};
use crate::modular::Modulus;

/// Adds a numerator and a denominator to the list. `primes` are those that a smooth denominator may have.
pub fn push_in_lowest_terms(
    work: Work<'_>,
    list: &mut List,
    numerator: &[u8],
    denominator: &Denominator,
    primes: &[u32],
) -> Result<()> {
    let (value, is_rough) = match denominator {
        &Denominator::Least(word) => {
            list.push_bytes(numerator)?;
            return list.push_integer(word.into());
        }
        Denominator::Multiple { value, is_rough } => (value, *is_rough),
    };
    let is_negative = sign_of(numerator[numerator.len() - 1]) != 0;
    let mut parts = [Natural::size_of(numerator)?, value.copy()?];
    if is_rough {
        let common = gcd(&parts[0], &parts[1], work.progress)?;
        for part in &mut parts {
            *part = part.reduce_by(&common)?;
        }
    } else {
        cancel_small_primes(work, &mut parts, primes)?;
    }
    list.push_natural(&parts[0], is_negative)?;
    list.push_natural(&parts[1], false)?;
    work.progress.poll()
}

/// As many primes as fit a word are tried in one pass over the numerator.
fn cancel_small_primes(work: Work<'_>, parts: &mut [Natural; 2], mut primes: &[u32]) -> Result<()> {
    while !primes.is_empty() {
        let mut product = 1_u32;
        let fits = |&&p: &&u32| product.checked_mul(p).map(|larger| product = larger).is_some();
        let (group, rest) = primes.split_at(primes.iter().take_while(fits).count());
        let residue = parts[0].residue(Modulus::new(product, work.backend));
        for &p in group.iter().filter(|&&p| residue.is_multiple_of(p)) {
            cancel_prime(work, parts, p)?;
        }
        primes = rest;
    }
    Ok(())
}

/// As high a power of p as fits a limb goes in each pass.
fn cancel_prime(work: Work<'_>, parts: &mut [Natural; 2], p: u32) -> Result<()> {
    let power = p.pow(MASK.ilog(p).max(1));
    loop {
        let [a, b] = parts
            .each_ref()
            .map(|part| part.residue(Modulus::new(power, work.backend)));
        let common = crate::modular::gcd(crate::modular::gcd(a.into(), b.into()), power.into()) as u32;
        for part in parts.iter_mut().filter(|_| common > 1) {
            if common <= MASK {
                part.divide_exactly(common);
            } else {
                *part = part.reduce_by(&Natural::new(common.into())?)?;
            }
        }
        if common < power {
            return Ok(());
        }
        work.progress.poll_if_long(parts[0].limbs().len())?;
    }
}
