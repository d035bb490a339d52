//! Partitions of an integer.

use super::caches::{CALL_COST, SequenceCache, TriangleCache};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{scan, slices};
use crate::ring::Ring;
use crate::series;

/// An inverse and an exp, each in passes of additions over the same number of terms. At 500,000 terms they
/// took 20 and 37 passes on AVX-512, and about 16 and 28 on AVX2.
const INVERSE_IN_PASSES: usize = 20;
const EXP_IN_PASSES: usize = 32;

/// Up to this many parts, the denominator of their generating function is short enough for a far term: about 2^17.
pub const FEW_PARTS: u64 = 1 << 9;
/// Bostan-Mori wins from this many times the square of the number of parts.
const FAR_FROM: u64 = 32;
/// What each term costs: of all partitions, and of those into at most k parts.
const INVERSE_COST: u64 = 16;
const AT_MOST_COST: u64 = 8;

/// The tables of this family.
#[derive(Default)]
pub struct Partitions {
    all: SequenceCache,
    at_most: TriangleCache,
}

impl Partitions {
    #[inline]
    pub fn all(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        self.all.get(n).map_or_else(|| self.far_all(ring, n), Ok)
    }

    #[inline(never)]
    fn far_all(&mut self, ring: &Ring, n: u64) -> Result<u32> {
        let last = ring.index("n", n)?;
        let cached = self.look_up(ring, n, || INVERSE_COST * n + CALL_COST)?;
        cached.map_or_else(|| Ok(all(ring, last + 1)?[last]), Ok)
    }

    /// p(n) from the table, if there is one, or if enough calls of this `cost` have paid for one.
    #[inline]
    pub fn look_up(&mut self, ring: &Ring, n: u64, cost: impl FnOnce() -> u64) -> Result<Option<u32>> {
        match self.all.get(n) {
            None if n < ring.limit() => self
                .all
                .build_if_due(ring, n, cost(), INVERSE_COST, |len| all(ring, len)),
            known => Ok(known),
        }
    }

    /// A partition into at most k parts has fewer, or can spare one from each.
    pub fn at_most(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        if k >= n {
            return self.all(ring, n);
        }
        let mut known = self.at_most.get(n, k);
        if known.is_none() && n < ring.limit() {
            known = self
                .at_most
                .build_with(ring, n, k, AT_MOST_COST * n + CALL_COST, &|table, rows, cols| {
                    let mut row = ring.buffer(cols)?;
                    for n in 0..rows {
                        row[0] = if n == 0 { ring.m.one() } else { 0 };
                        for k in 1..cols.min(n + 1) {
                            let spared = table.get((n - k) as u64, k.min(n - k) as u64).unwrap_or_default();
                            row[k] = ring.m.add(row[k - 1], spared);
                        }
                        table.set(n, &row[..cols.min(n + 1)]);
                    }
                    Ok(())
                })?;
        }
        known.map_or_else(|| Ok(at_most_from(ring, k, n, n)?[0]), Ok)
    }
}

/// The partitions into at most k parts of `first`, ..., `last`. If those are far, there are at most k + 1 of them.
pub fn at_most_from(ring: &Ring, k: u64, first: u64, last: u64) -> Result<Buffer<'_>> {
    let count = (last - first) as usize + 1;
    if k > FEW_PARTS || last < ring.limit().min(FAR_FROM * k * k) {
        return ring.copy(
            &at_most(ring, k, ring.index("balls", last)? + 1)?[first as usize..],
            count,
        );
    }
    let mut denominator = ring.one(1)?;
    for part in 1..=k as usize {
        let mut next = ring.copy(&denominator, denominator.len() + part)?;
        slices::sub(ring.m, &mut next[part..], &denominator);
        denominator = next;
    }
    series::inverse_window(ring, &denominator, first, count)
}

/// The inverse of Euler's pentagonal series, the sum of (-1)^j x^(j (3j - 1) / 2) over all integers j.
pub fn all(ring: &Ring, len: usize) -> Result<Buffer<'_>> {
    let mut pentagonal = ring.one(len)?;
    for j in (1..).take_while(|j| j * (3 * j - 1) / 2 < len) {
        for degree in [j * (3 * j - 1) / 2, j * (3 * j + 1) / 2]
            .into_iter()
            .filter(|&degree| degree < len)
        {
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
    let mut sums = ring.zeros(len)?;
    for divisor in 1..=k {
        for sum in sums.iter_mut().step_by(divisor).skip(1) {
            *sum += divisor as u32;
        }
    }
    slices::reduce(ring.m, &mut sums);
    series::from_log_derivative(ring, &sums, len)
}

/// All partitions, times the product of 1 - x^i over i > k. By the q-binomial theorem that product is the sum of
/// (-1)^j x^(jk + j (j + 1) / 2) / ((1 - x) ... (1 - x^j)), of which only O(sqrt(len)) terms matter.
fn by_corrections(ring: &Ring, k: usize, corrections: usize, len: usize) -> Result<Buffer<'_>> {
    let mut counts = all(ring, len)?;
    let mut term = ring.copy(&counts, len.saturating_sub(k))?;
    let mut shift = 0;
    for j in 1..=corrections {
        shift += k + j;
        term.truncate(len - shift);
        scan::running_sums(ring.m, &mut term, j);
        let apply = if j % 2 == 1 { slices::sub } else { slices::add };
        apply(ring.m, &mut counts[shift..], &term);
    }
    Ok(counts)
}
