//! Partitions of an integer.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{scan, slices};
use crate::ring::Ring;
use crate::series;

/// An inverse and an exp, each in passes of additions over the same number of terms. At 500,000 terms they
/// took 4.9 and 9.3 ms, and a pass 0.25 ms.
const INVERSE_IN_PASSES: usize = 20;
const EXP_IN_PASSES: usize = 40;

/// The inverse of Euler's pentagonal series, the sum of (-1)^j x^(j (3j - 1) / 2) over all integers j.
pub fn all(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    let mut pentagonal = ring.one(len)?;
    for j in (1..).take_while(|j| j * (3 * j - 1) / 2 < len) {
        for degree in [j * (3 * j - 1) / 2, j * (3 * j + 1) / 2].into_iter().filter(|&degree| degree < len) {
            pentagonal[degree] = ring.m.negate_if(j % 2 == 1, ring.m.one());
        }
    }
    series::inv(ring, &pentagonal, len)
}

/// Partitions into at most k parts: 1 / ((1 - x)(1 - x^2) ... (1 - x^k)).
pub fn at_most(ring: &Ring, k: u64, len: usize) -> Result<Buffer<'_>> {
    let k = k.min(len as u64) as usize;
    let corrections = (1..).take_while(|j| j * k + j * (j + 1) / 2 < len).count();
    // A correction is two passes, on average over half of the terms.
    let correcting = INVERSE_IN_PASSES + corrections;
    if ring.can_divide_to(len - 1) && EXP_IN_PASSES < k.min(correcting) {
        by_divisor_sums(ring, k, len)
    } else if correcting < k {
        by_corrections(ring, k, corrections, len)
    } else {
        let mut counts = ring.one(len)?;
        (1..=k).for_each(|part| scan::running_sums(ring.m, &mut counts, part));
        Ok(counts)
    }
}

/// The logarithmic derivative has, at x^n, the sum of n's divisors up to k. That is below 2^32 for n below L.
fn by_divisor_sums(ring: &Ring, k: usize, len: usize) -> Result<Buffer<'_>> {
    let mut sums = ring.copy(&[], len)?;
    for divisor in 1..=k {
        sums.iter_mut().step_by(divisor).skip(1).for_each(|sum| *sum += divisor as u32);
    }
    slices::mul_progression(ring.m, &mut sums, ring.m.one(), 0);
    series::from_log_derivative(ring, &sums, len)
}

/// All partitions, times the product of 1 - x^i over i > k. By the q-binomial theorem that product is the sum of
/// (-1)^j x^(jk + j (j + 1) / 2) / ((1 - x) ... (1 - x^j)), of which only O(sqrt(len)) terms matter.
fn by_corrections(ring: &Ring, k: usize, corrections: usize, len: usize) -> Result<Buffer<'_>> {
    let mut counts = all(ring, len)?;
    let (mut term, mut shift) = (ring.copy(&counts, len.saturating_sub(k))?, 0);
    for j in 1..=corrections {
        shift += k + j;
        term.truncate(len - shift);
        scan::running_sums(ring.m, &mut term, j);
        let apply = if j % 2 == 1 { slices::sub } else { slices::add };
        apply(ring.m, &mut counts[shift..], &term);
    }
    Ok(counts)
}
