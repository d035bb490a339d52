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
use crate::modular::slices::{self, tail, trimmed};
use crate::poly;
use crate::ring::Ring;

/// A recurrence is first looked for in this many terms, and then in `GROWTH` times as many, and so on. That stops at a
/// sixteenth of them all, which wastes a twentieth of the time where it finds none.
const FIRST_TERMS: usize = 16;
const GROWTH: usize = 4;
const MOST_WASTED: usize = 16;
/// It is tried on the polynomials once this many further terms obey it.
const SPARE_TERMS: usize = 4;
/// Under that many terms of b, nothing is looked for.
const SHORTEST_SEARCHED: usize = 1 << 10;

/// Without trailing zeros.
fn remainder<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Buffer<'r>> {
    let (_, mut rest) = divide(ring, a, b)?;
    rest.truncate(trimmed(&rest).len());
    Ok(rest)
}

/// So many terms of a / b in 1 / x, for a of a lower degree than b.
fn expansion<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize) -> Result<Buffer<'r>> {
    let degree = b.len() - 1;
    let lowest = degree.saturating_sub(len);
    let numerator = ring.reversed(&ring.copy(tail(a, lowest), degree - lowest)?)?;
    div(ring, &numerator, &ring.reversed(&b[lowest..])?, len)
}

/// The recurrences of a / b, and the gcd, where a has a lower degree than b and is not zero. Where the gcd is most of b,
/// the first few terms decide.
fn recurrences_and_gcd<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<(Recurrences<'r>, Buffer<'r>)> {
    let all = 2 * (b.len() - 1);
    let mut len = FIRST_TERMS;
    while b.len() >= SHORTEST_SEARCHED && len <= all / MOST_WASTED {
        let found = last_two(ring, &expansion(ring, a, b, len)?)?;
        if 2 * found.current.len() + SPARE_TERMS <= len {
            let (common, rest) = divide(ring, b, &ring.reversed(&found.current)?)?;
            if trimmed(&rest).is_empty() && remainder(ring, a, &common)?.is_empty() {
                return Ok((found, common));
            }
        }
        len *= GROWTH;
    }
    let found = last_two(ring, &expansion(ring, a, b, all)?)?;
    let common = quotient(ring, b, &ring.reversed(&found.current)?)?;
    Ok((found, common))
}

/// Whether one of Euclid's own steps costs less than it saves: because it halves the degree, or might end the work.
fn takes_plain_step(short: &[u32], long: &[u32], steps: usize) -> bool {
    /// Each costs a few passes, against hundreds for the half-gcd.
    const FREE_STEPS: usize = 1;
    2 * short.len() <= long.len() || (steps < FREE_STEPS && long.len() >= SHORTEST_SEARCHED)
}

/// It is monic, or else zero.
pub fn gcd<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Buffer<'r>> {
    let mut long = ring.copy(a, trimmed(a).len())?;
    let mut short = ring.copy(b, trimmed(b).len())?;
    let mut steps = 0;
    while !short.is_empty() && (short.len() >= long.len() || takes_plain_step(&short, &long, steps)) {
        steps += usize::from(short.len() < long.len());
        long = remainder(ring, &long, &short)?;
        core::mem::swap(&mut long, &mut short);
    }
    if !short.is_empty() {
        (_, long) = recurrences_and_gcd(ring, &short, &long)?;
    }
    if let Some(&leading) = long.last() {
        slices::scale(ring.m, &mut long, ring.m.inverse(leading));
    }
    Ok(long)
}

/// The inverse of `a` modulo `b`, unless they have a common factor. `b` has no trailing zeros, and is not zero.
pub fn inverse_mod<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Option<Buffer<'r>>> {
    inverse_of_remainder(ring, &remainder(ring, trimmed(a), b)?, b, 0)
}

/// `inverse_mod` for an `a` of a lower degree than `b`, after so many of Euclid's steps.
fn inverse_of_remainder<'r>(ring: &'r Ring, a: &[u32], b: &[u32], steps: usize) -> Result<Option<Buffer<'r>>> {
    let m = ring.m;
    if a.is_empty() {
        return (b.len() == 1).then(|| ring.buffer(0)).transpose();
    }
    if let [constant] = *a {
        return ring.copy(&[m.inverse(constant)], 1).map(Some);
    }
    if takes_plain_step(a, b, steps) {
        // Let b = q a + r. If u r = 1 - v a, the inverse of a is v - u q.
        let (q, r) = divide(ring, b, a)?;
        let Some(u) = inverse_of_remainder(ring, trimmed(&r), a, steps + 1)? else {
            return Ok(None);
        };
        let minus_v = quotient(ring, &poly::mul(ring, &u, trimmed(&r), usize::MAX)?, a)?;
        let mut inverse = poly::mul_range(ring, &u, &q, 0, b.len() - 1)?;
        slices::add(m, &mut inverse, &minus_v);
        slices::negate(m, &mut inverse);
        return Ok(Some(inverse));
    }
    let (Recurrences { previous, .. }, common) = recurrences_and_gcd(ring, a, b)?;
    if common.len() > 1 {
        return Ok(None);
    }
    let mut cofactor = ring.reversed(&previous)?;
    let constant = remainder(ring, &poly::mul(ring, a, &cofactor, usize::MAX)?, b)?[0];
    slices::scale(m, &mut cofactor, m.inverse(constant));
    Ok(Some(cofactor))
}
