//! The gcd of polynomials and the inverse of one modulo another, under a prime.
//!
//! Berlekamp-Massey is Euclid's algorithm on the series of a / b in 1 / x, so its half-gcd serves both. The shortest
//! recurrence of that series is the denominator of a / b in lowest terms. The one before it is that of the last
//! convergent of the continued fraction, which is a's cofactor in Bézout's identity.

use super::berlekamp_massey::{Recurrences, last_two};
use super::div::div;
use super::remainder::{divide, quotient};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, trimmed};
use crate::poly;
use crate::ring::Ring;

/// Without trailing zeros.
fn remainder<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Buffer<'r>> {
    let (_, mut rest) = divide(ring, a, b)?;
    rest.truncate(trimmed(&rest).len());
    Ok(rest)
}

/// For a of a lower degree than b, and not zero.
fn recurrences<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Recurrences<'r>> {
    let degree = b.len() - 1;
    let numerator = ring.reversed(&ring.copy(a, degree)?)?;
    last_two(ring, &div(ring, &numerator, &ring.reversed(b)?, 2 * degree)?)
}

/// It is monic, or else zero.
pub fn gcd<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Buffer<'r>> {
    let mut long = ring.copy(a, trimmed(a).len())?;
    let mut short = ring.copy(b, trimmed(b).len())?;
    // Euclid's own steps go on while they cost less than they save.
    while !short.is_empty() && (short.len() >= long.len() || 2 * short.len() <= long.len()) {
        long = remainder(ring, &long, &short)?;
        core::mem::swap(&mut long, &mut short);
    }
    if !short.is_empty() {
        let lowest_terms = ring.reversed(&recurrences(ring, &short, &long)?.current)?;
        long = quotient(ring, &long, &lowest_terms)?;
    }
    if let Some(&leading) = long.last() {
        slices::scale(ring.m, &mut long, ring.m.inverse(leading));
    }
    Ok(long)
}

/// The inverse of `a` modulo `b`, unless they have a common factor. `b` has no trailing zeros, and is not zero.
pub fn inverse_mod<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Option<Buffer<'r>>> {
    let a = remainder(ring, trimmed(a), b)?;
    if a.is_empty() {
        return Ok((b.len() == 1).then_some(a));
    }
    let Recurrences { current, previous } = recurrences(ring, &a, b)?;
    if current.len() < b.len() {
        return Ok(None);
    }
    let mut cofactor = ring.reversed(&previous)?;
    let constant = remainder(ring, &poly::mul(ring, &a, &cofactor, usize::MAX)?, b)?[0];
    slices::scale(ring.m, &mut cofactor, ring.m.inverse(constant));
    Ok(Some(cofactor))
}
