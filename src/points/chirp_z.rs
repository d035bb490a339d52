//! Bluestein's chirp-z transform and its inverse: the points c, c r, c r^2, ...

use super::multipoint;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{scan, slices};
use crate::poly;
use crate::ring::Ring;

/// A run of this many terms stays in the first-level cache.
const LONGEST_RUN: usize = 512;

/// c^i r^C(i, 2), in `len` terms after `gap` words that are left to the caller. Each run is the one before it times a
/// run of ratios, which all grow by one factor.
fn chirp(ring: &Ring, c: u32, r: u32, gap: usize, len: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let run = len.min(LONGEST_RUN);
    let mut buffer = ring.buffer(gap + len)?;
    let terms = &mut buffer[gap..];
    slices::geometric(m, &mut terms[..run], c, r);
    let next = scan::running_products(m, &mut terms[..run], m.one());
    let step = m.pow(r, run as u64);
    let mut ratios = ring.geometric(next, step, run)?;
    let growth = m.pow(step, run as u64);
    for start in (run..len).step_by(run.max(1)) {
        let (done, rest) = terms[..len.min(start + run)].split_at_mut(start);
        slices::products(m, rest, &done[start - run..], &ratios);
        slices::scale(m, &mut ratios, growth);
    }
    Ok(buffer)
}

/// For j below `len`, the sum of `weights[i]` r^C(j - i, 2). That factor is the same at d and at 1 - d.
fn smear<'r>(ring: &'r Ring, weights: &[u32], r: u32, len: usize) -> Result<Buffer<'r>> {
    let below = weights.len() - 1;
    let mut factors = chirp(ring, ring.m.one(), r, below, len.max(below + 2))?;
    let (negative, rest) = factors.split_at_mut(below);
    for (out, &term) in negative.iter_mut().rev().zip(&rest[2..]) {
        *out = term;
    }
    poly::mul_range(ring, weights, &factors[..below + len], below, len)
}

/// The first `len` values of `a`. Since ij = C(i + 1, 2) + C(j, 2) - C(j - i, 2), they are one middle product.
pub fn evaluate<'r>(ring: &'r Ring, a: &[u32], c: u32, r: u32, len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let a = slices::trimmed(a);
    let Some(inverse) = m.checked_inverse(r).filter(|_| !a.is_empty()) else {
        // Under a prime, all points but the first are then 0.
        let points = ring.geometric(c, r, len)?;
        let mut values = ring.copy(&multipoint::evaluate(ring, a, slices::trimmed(&points))?, len)?;
        values[slices::trimmed(&points).len()..].fill(a.first().copied().unwrap_or(0));
        return Ok(values);
    };
    let mut weights = chirp(ring, m.mul(c, r), r, 0, a.len())?;
    slices::mul(m, &mut weights, a);
    let mut values = smear(ring, &weights, inverse, len)?;
    drop(weights);
    slices::mul(m, &mut values, &chirp(ring, m.one(), r, 0, len)?);
    Ok(values)
}

/// The polynomial of least degree with these n values, unless a difference of two points has no inverse.
///
/// Take c = 1, and let F(i) be (1 - r)...(1 - r^i). Lagrange's weights have the denominators
/// (-1)^i r^(i (n - 2) - C(i, 2)) F(i) F(n - 1 - i). Their power sums are values at the powers of r. Times the product of
/// all 1 - r^i x, whose terms are (-1)^k r^C(k, 2) F(n) / (F(k) F(n - k)), those are the answer backwards.
pub fn interpolate<'r>(ring: &'r Ring, values: &[u32], c: u32, r: u32) -> Result<Option<Buffer<'r>>> {
    let m = ring.m;
    let n = values.len();
    if n <= 2 {
        return multipoint::interpolate(ring, &ring.geometric(c, r, n)?, values);
    }
    let mut factors = ring.geometric(m.neg(r), r, n)?;
    for factor in factors.iter_mut() {
        *factor = m.add(*factor, m.one());
    }
    // The running products of 1 - r^(n - 1), 1 - r^(n - 2), ..., over all of them, are 1 / F backwards.
    let last = factors[n - 1];
    let mut backwards = factors;
    backwards[..n - 1].reverse();
    backwards[n - 1] = m.one();
    let all = scan::running_products(m, &mut backwards, m.one());
    let [Some(over_c), Some(over_r), Some(over_all)] = [c, r, all].map(|x| m.checked_inverse(x)) else {
        return Ok(None);
    };
    let forwards = ring.reversed(&backwards)?;

    // With ij = C(i + j, 2) - C(i, 2) - C(j, 2), the middle term cancels the chirp of the weights.
    let mut weights = ring.geometric(m.one(), m.neg(m.pow(over_r, n as u64 - 2)), n)?;
    for factors in [values, &forwards, &backwards].iter() {
        slices::mul(m, &mut weights, factors);
    }
    weights.reverse();
    let mut product = chirp(ring, m.one(), r, 0, 2 * n - 1)?;
    let mut sums = poly::mul_range(ring, &weights, &product, n - 1, n)?;
    drop(weights);
    slices::mul(m, &mut sums, &chirp(ring, m.one(), over_r, 0, n)?);

    // Both tables lack the factor `over_all`, which is made up for at the end.
    product.truncate(n);
    slices::alternate(m, &mut product, 0);
    for factors in [&forwards[1..], &backwards].iter() {
        slices::mul(m, &mut product[1..], factors);
    }
    slices::scale(m, &mut product[1..], m.mul(last, over_all));
    let mut terms = poly::mul(ring, &sums, &product, n)?;
    terms.reverse();
    slices::mul(m, &mut terms, &ring.geometric(m.mul(over_all, over_all), over_c, n)?);
    Ok(Some(terms))
}
