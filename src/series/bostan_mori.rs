//! Bostan-Mori: \[x^n\] p / q = \[x^n\] p(x) q(-x) / (q(x) q(-x)), whose denominator is even, so n halves.
//!
//! It gives the terms of a quotient from any index on. A divisor starts with a unit.

use super::div::{div, inv};
use super::graeffe::{Bivariate, Step};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::ntt::{Demand, MIN_SIZE, MirroredProducts};
use crate::poly;
use crate::ring::Ring;
use core::mem::swap;

/// Halving costs at least as much as a quotient of this many times the length of its inputs.
const HALVING_IN_QUOTIENTS: u64 = 8;
/// Up to this many terms in a divisor, plain products beat those on spectra.
const LONGEST_PLAIN: usize = 48;

/// `len` terms of a / b, from the term `start` on.
pub fn div_from<'r>(ring: &'r Ring, a: &[u32], b: &[u32], start: u64, len: usize) -> Result<Buffer<'r>> {
    debug_assert!(ring.m.is_unit(b[0]));
    if start <= HALVING_IN_QUOTIENTS * a.len().max(b.len()) as u64 {
        return ring.copy(&div(ring, a, b, start as usize + len)?[start as usize..], len);
    }
    if a.is_empty() || b.len() == 1 {
        return ring.zeros(len);
    }
    // Past the end of a, the terms follow from the first few.
    let first = len.min(b.len() - 1);
    let terms = if first == 1 {
        ring.copy(&[one_term(ring, a, b, start)?], 1)?
    } else {
        let window = inverse_window(ring, b, start + 1 - a.len() as u64, a.len() - 1 + first)?;
        poly::mul_range(ring, a, &window, a.len() - 1, first)?
    };
    div(ring, &poly::mul(ring, &terms, b, first)?, b, len)
}

/// `len` terms from `start` on of the sequence that begins with all of `a`, and then has the denominator `b`.
pub fn continued<'r>(ring: &'r Ring, a: &[u32], b: &[u32], start: u64, len: usize) -> Result<Buffer<'r>> {
    let order = b.len() - 1;
    let given = tail(a, start.min(a.len() as u64) as usize);
    let mut terms = ring.copy(given, len)?;
    if given.len() < len {
        let numerator = poly::mul(ring, &a[a.len() - order..], b, order)?;
        let from = start.saturating_sub(a.len() as u64) + order as u64;
        terms[given.len()..].copy_from_slice(&div_from(ring, &numerator, b, from, len - given.len())?);
    }
    Ok(terms)
}

/// b(-x).
fn mirrored<'r>(ring: &'r Ring, b: &[u32]) -> Result<Buffer<'r>> {
    let mut mirrored = ring.copy(b, b.len())?;
    slices::alternate(ring.m, &mut mirrored, 0);
    Ok(mirrored)
}

/// The part of a * b that has this parity.
fn part_of_product<'r>(ring: &'r Ring, a: &[u32], b: &[u32], parity: usize) -> Result<Buffer<'r>> {
    let product = poly::mul(ring, a, b, usize::MAX)?;
    let mut part = ring.buffer(tail(&product, parity).len().div_ceil(2))?;
    slices::every_second(ring.m, &mut part, tail(&product, parity));
    Ok(part)
}

fn one_term(ring: &Ring, a: &[u32], b: &[u32], mut n: u64) -> Result<u32> {
    let mut p = ring.copy(a, a.len())?;
    let mut q = ring.copy(b, b.len())?;
    while n > q.len() as u64 {
        let half = q.len().next_power_of_two();
        if q.len() > LONGEST_PLAIN && p.len() <= half && ring.transforms.is_direct(2 * half.max(MIN_SIZE)) {
            n = halve_spectra(ring, &mut p, &mut q, n)?;
            break;
        }
        let parity = (n % 2) as usize;
        (p, q) = if q.len() <= LONGEST_PLAIN {
            let mirrored = mirrored(ring, &q)?;
            (
                part_of_product(ring, &p, &mirrored, parity)?,
                part_of_product(ring, &q, &mirrored, 0)?,
            )
        } else {
            let len = (p.len() + q.len() - parity) / 2;
            let mut step = Step::new(ring, Bivariate::single(&q), len.max(q.len()) + 1)?;
            (
                step.numerator(Bivariate::single(&p), parity, len)?,
                step.denominator(q.len())?,
            )
        };
        n /= 2;
    }
    Ok(div(ring, &p, &q, n as usize + 1)?[n as usize])
}

/// All the remaining steps, where the modulus is its own field. They go from spectra to spectra, and each costs four
/// NTTs rather than seven. Returns the last index.
fn halve_spectra<'r>(ring: &'r Ring, p: &mut Buffer<'r>, q: &mut Buffer<'r>, mut n: u64) -> Result<u64> {
    let half = q.len().next_power_of_two().max(MIN_SIZE);
    if n <= half as u64 {
        return Ok(n);
    }
    let size = 2 * half;
    let plan = ring.plan(size, Demand::ByPrimes { terms: half })?;
    let mut space = ring.buffer(2 * size)?;
    let mut parts = MirroredProducts::new(&plan, p.len().max(q.len()), &mut space);
    let mut of_p = ring.buffer(size)?;
    let mut of_q = ring.buffer(size)?;
    let mut next = ring.buffer(size)?;
    plan.forward(&mut of_p, p);
    plan.forward(&mut of_q, q);
    while n / 2 > half as u64 {
        parts.spectrum(&mut next, [&of_p, &of_q], n % 2 == 1);
        swap(&mut of_p, &mut next);
        parts.spectrum(&mut next, [&of_q, &of_q], false);
        swap(&mut of_q, &mut next);
        n /= 2;
    }
    *p = ring.copy(parts.terms(&mut next, [&of_p, &of_q], n % 2 == 1), half)?;
    *q = ring.copy(parts.terms(&mut next, [&of_q, &of_q], false), half)?;
    Ok(n / 2)
}

/// `len` terms of 1 / b from `start` on. That is b(-x) over an even series, of which half as long a window is needed.
pub fn inverse_window<'r>(ring: &'r Ring, b: &[u32], start: u64, len: usize) -> Result<Buffer<'r>> {
    let Some(lowest) = start.checked_sub(b.len() as u64) else {
        return ring.copy(
            &inv(ring, head(b, start as usize + len), start as usize + len)?[start as usize..],
            len,
        );
    };
    let first = lowest / 2 + 1;
    let last = (start + len as u64 - 1) / 2;
    let next = part_of_product(ring, b, &mirrored(ring, b)?, 0)?;
    let halved = inverse_window(ring, &next, first, (last + 1 - first) as usize)?;
    let mut spread = ring.zeros(2 * halved.len() - 1)?;
    for (out, &term) in spread.iter_mut().step_by(2).zip(&*halved) {
        *out = term;
    }
    poly::mul_range(ring, &spread, &mirrored(ring, b)?, (start - 2 * first) as usize, len)
}
