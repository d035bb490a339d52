//! Prefix sums of binomial rows: C(n, 0) + ... + C(n, k). Nothing here divides.

use super::binomial::Binomials;
use super::caches::{CALL_COST, TriangleCache};
use super::triangle::Triangle;
use crate::error::{Result, at_most};
use crate::memory::Buffer;
use crate::modular::slices;
use crate::poly;
use crate::poly::Ratios;
use crate::ring::Ring;

/// A batch has at most this many queries, and n below it, or digits below it.
pub const BATCH_LIMIT: u32 = 1 << 20;
/// What each term of a row costs.
const TERM_COST: u64 = 2;
/// A row of [`by_checkpoints`] costs as much as this many such terms.
const CHECKPOINT_ROW_IN_TERMS: u64 = 4;
/// A term of a product costs about the square of this in terms of a dot product.
const BALANCE: usize = 10;
/// Pascal's triangle may take this many words for each row or query, and this many rows for each query.
const PASCAL_ALLOWANCE: usize = 4;

/// The table of this family.
#[derive(Default)]
pub struct BinomialSums(TriangleCache);

impl BinomialSums {
    pub fn sum(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        let mut known = self.0.get(n, k.min(n));
        let k = k.min(n);
        if known.is_none() && n < ring.limit() {
            known = self
                .0
                .build_sums_if_due(ring, n, k, TERM_COST * k.min(n - k) + CALL_COST, Triangle::Binomial)?;
        }
        known.map_or_else(|| sum(ring, n, k), Ok)
    }
}

fn sum(ring: &Ring, n: u64, k: u64) -> Result<u32> {
    let m = ring.m;
    if k >= n {
        return Ok(m.pow(2, n));
    }
    let mirrored = n - k - 1 < k;
    let last = k.min(n - k - 1);
    if ring.is_prime_below(BATCH_LIMIT) && last >= m.get().into() {
        return Ok(by_digits(ring, 1, &|_| Some((n, k)), n)?[0]);
    }
    let len = ring.index("min(k, n - k - 1)", last)? + 1;
    let sum = slices::sum(m, &Ratios::binomial_series(n.into(), 1).terms(ring, len)?);
    Ok(if mirrored { m.sub(m.pow(2, n), sum) } else { sum })
}

/// A query by its index: (n, k), or `None` for one whose answer is 0.
type Queries<'a> = &'a dyn Fn(usize) -> Option<(u64, u64)>;

pub fn sums<'r>(ring: &'r Ring, count: usize, query: Queries<'_>) -> Result<Buffer<'r>> {
    at_most("count", count as u64, BATCH_LIMIT.into())?;
    let partial = |i| query(i).filter(|(n, k)| k < n);
    let largest = (0..count).filter_map(partial).map(|(n, _)| n).max().unwrap_or(0);
    // Each query alone is linear in its k, which wins where those are few or small.
    let terms = (0..count)
        .filter_map(partial)
        .fold(0, |sum: u64, (n, k)| sum.saturating_add(k.min(n - k - 1)));
    let mut sums = if terms < ring.limit().min(largest.saturating_mul(CHECKPOINT_ROW_IN_TERMS)) {
        let mut sums = ring.buffer(count)?;
        for (i, out) in sums.iter_mut().enumerate() {
            *out = partial(i).map_or(Ok(0), |(n, k)| sum(ring, n, k))?;
        }
        sums
    } else if ring.is_prime_below(BATCH_LIMIT) && largest >= ring.m.get().into() {
        by_digits(ring, count, &partial, largest)?
    } else {
        at_most("the largest n", largest, u64::from(BATCH_LIMIT) - 1)?;
        by_checkpoints(ring, count, &|i| {
            partial(i).map_or((0, 0), |(n, k)| (n as usize, k as usize + 1))
        })?
    };
    for (i, sum) in sums.iter_mut().enumerate() {
        if let Some((n, _)) = query(i).filter(|(n, k)| k >= n) {
            *sum = ring.m.pow(2, n);
        }
    }
    Ok(sums)
}

/// Lucas's theorem, from the lowest digit up. A lower index either has a smaller digit here than k, and then any
/// digits below, or the same digit, and then is bound by the digits below.
fn by_digits<'r>(ring: &'r Ring, count: usize, query: Queries<'_>, largest: u64) -> Result<Buffer<'r>> {
    let m = ring.m;
    let p = u64::from(ring.m.get());
    let mut sums = ring.buffer(count)?;
    let mut unbound = ring.buffer(count)?;
    let mut same = ring.buffer(count)?;
    for (i, sum) in sums.iter_mut().enumerate() {
        *sum = query(i).is_some().into();
    }
    unbound.fill(1);
    let mut binomials = Binomials::new(ring);
    for place in core::iter::successors(Some(1), |&place: &u64| {
        place.checked_mul(p).filter(|&next| next <= largest)
    }) {
        let digits = |i| query(i).map_or((0, 0), |(n, k)| (n / place % p, k / place % p));
        let smaller = by_checkpoints(ring, count, &|i| {
            let (n, k) = digits(i);
            (n as usize, k.min(n + 1) as usize)
        })?;
        binomials.binomials(ring, &mut same, (0..count).map(|i| Some(digits(i))))?;
        for i in 0..count {
            sums[i] = m.mul_add(smaller[i], unbound[i], m.mul(same[i], sums[i]));
            unbound[i] = m.mul(unbound[i], m.pow(2, digits(i).0));
        }
    }
    Ok(sums)
}

/// For each query (n, terms), with `terms <= n + 1`, the sum of the first `terms` entries of row n.
///
/// Row n's prefix sums are the series (1 + x)^n / (1 - x). That is kept at checkpoints a stride apart, and a
/// query d rows past one is a dot product with row d of Pascal's triangle.
fn by_checkpoints<'r>(ring: &'r Ring, count: usize, query: &dyn Fn(usize) -> (usize, usize)) -> Result<Buffer<'r>> {
    let rows = (0..count).map(|i| query(i).0).max().unwrap_or(0) + 1;
    let longest = (0..count).map(|i| query(i).1).fold(1, usize::max);
    let balanced = BALANCE * rows / count.isqrt();
    let allowed = (2 * PASCAL_ALLOWANCE * rows.max(count))
        .isqrt()
        .min(PASCAL_ALLOWANCE * count);
    let stride = balanced.min(allowed).clamp(1, rows);
    let row_start = |n: usize| n * (n + 1) / 2;
    let mut pascal = ring.buffer(row_start(stride))?;
    Triangle::Binomial.each_row(ring, stride, stride, &mut |n, row| {
        pascal[row_start(n)..][..=n].copy_from_slice(row)
    })?;

    // A linked list of the queries after each checkpoint.
    const END: u32 = u32::MAX;
    let mut heads = ring.buffer(rows.div_ceil(stride))?;
    let mut links = ring.buffer(count)?;
    heads.fill(END);
    for (i, link) in links.iter_mut().enumerate() {
        *link = core::mem::replace(&mut heads[query(i).0 / stride], i as u32);
    }

    let mut sums = ring.buffer(count)?;
    let mut series = ring.one(1)?;
    let mut row = 0;
    for (checkpoint, &head) in heads.iter().enumerate().filter(|&(_, &head)| head != END) {
        // Past the end of its row the series is constant.
        let gap = checkpoint * stride - row;
        let len = longest.min((checkpoint + 1) * stride);
        let mut extended = ring.copy(&series, len)?;
        extended[series.len()..].fill(series[series.len() - 1]);
        series = poly::mul(
            ring,
            &extended,
            &Ratios::binomial_series(gap as i128, 1).terms(ring, len.min(gap + 1))?,
            len,
        )?;
        row += gap;

        let mut i = head;
        while i != END {
            let (n, terms) = query(i as usize);
            let width = terms.min(n - row + 1);
            let weights = &pascal[row_start(n - row + 1) - width..][..width];
            sums[i as usize] = slices::dot(ring.m, weights, &series[terms - width..terms]);
            i = links[i as usize];
        }
    }
    Ok(sums)
}
