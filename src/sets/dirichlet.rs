//! Dirichlet series, whose index counts from 1. Term 0 takes no part.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::poly::Ratios;
use crate::ring::Ring;

/// So many terms of a product are summed at a time, since they then stay in cache.
const SEGMENT: usize = 1 << 16;

/// Adds to `out` the terms of `a * b` from the positive index `start` on. Of each pair of indices, the smaller is in the
/// outer loop (Dirichlet's hyperbola method).
fn add_product(ring: &Ring, out: &mut [u32], start: usize, a: &[u32], b: &[u32]) -> Result<()> {
    let m = ring.m;
    let last = start + out.len() - 1;
    let term = |series: &[u32], i: usize| series.get(i).copied().unwrap_or(0);
    let mut sums = ring.buffer(out.len())?;
    for i in 1..=last.isqrt() {
        let first = start.div_ceil(i).max(i);
        let sums = &mut sums[..(last / i + 1).saturating_sub(first)];
        if sums.is_empty() {
            continue;
        }
        sums.fill(0);
        slices::add_scaled(m, sums, slices::tail(b, first), term(a, i));
        let diagonal = usize::from(first == i);
        slices::add_scaled(m, &mut sums[diagonal..], slices::tail(a, first + diagonal), term(b, i));
        for (out, &sum) in out[first * i - start..].chunks_mut(i).zip(&*sums) {
            out[0] = m.add(out[0], sum);
        }
    }
    Ok(())
}

pub fn mul<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut product = ring.zeros(len)?;
    for (start, segment) in (1..).step_by(SEGMENT).zip(product[1..].chunks_mut(SEGMENT)) {
        add_product(ring, segment, start, a, b)?;
    }
    Ok(product)
}

/// `unit` is 1 / `b[1]`. A term depends on none past half its index, so they are found a segment at a time.
pub fn div<'r>(ring: &'r Ring, a: &[u32], b: &[u32], unit: u32, len: usize) -> Result<Buffer<'r>> {
    let mut quotient = ring.zeros(len)?;
    let mut start = 1;
    while start < len {
        let (known, rest) = quotient.split_at_mut(start);
        let segment = &mut rest[..start.min(SEGMENT).min(len - start)];
        add_product(ring, segment, start, known, b)?;
        slices::sub_from(ring.m, segment, slices::tail(a, start));
        slices::scale(ring.m, segment, unit);
        start += segment.len();
    }
    Ok(quotient)
}

/// With a = 1 + g, this is the binomial series at g, by Horner's rule. Each factor g at least doubles the index, so each
/// inner bracket needs half as many terms, and all of them cost two products.
pub fn pow<'r>(ring: &'r Ring, a: &[u32], num: i64, den: i64, len: usize) -> Result<Buffer<'r>> {
    let mut power = ring.zeros(1)?;
    let Some(depth) = (len - 1).checked_ilog2() else {
        return Ok(power);
    };
    let binomials = Ratios::binomial_series(num.into(), den).terms(ring, depth as usize + 1)?;
    let mut g = ring.copy(a, len)?;
    g[1] = 0;
    for k in (0..=depth as usize).rev() {
        power = mul(ring, &g, &power, ((len - 1) >> k) + 1)?;
        power[1] = binomials.get(k).copied().unwrap_or(0);
    }
    Ok(power)
}
