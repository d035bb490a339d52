//! Single Stirling numbers. The first kind is unsigned here.

use super::binomial::Binomials;
use super::caches::{CALL_COST, TriangleCache};
use super::triangle::Triangle::{self, Stirling1, Stirling2};
use super::{eulerian, stirling};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::poly::{self, Ratios};
use crate::ring::Ring;

/// The algorithm near the diagonal is quadratic in the distance from it, and takes 0.1 s this far out.
const FARTHEST_DIAGONAL: u64 = 1 << 14;
/// It costs this for each unit of that distance, and a nanosecond for every so many of its square.
const DIAGONAL_TERM_COST: u64 = 100;
const DIAGONAL_ENTRIES_PER_NANOSECOND: u64 = 4;
/// What each term of a row costs: for one entry, and for its sum.
const ROW_TERM_COST: u64 = 20;
const ROW_TERM_COST_WITHOUT_DIVISION: u64 = 200;
const SUM_TERM_COST: u64 = 10;
/// A term of a row without division costs as much as this many entries of a cached triangle.
const TERM_IN_ENTRIES: usize = 32;

/// The tables of this family.
#[derive(Default)]
pub struct Stirling {
    first: TriangleCache,
    second: TriangleCache,
    second_sums: TriangleCache,
}

enum EntryAlgorithm {
    Edge,
    Factorial,
    Diagonal,
    Row,
}

/// The cheapest way to an entry without a table, and its cost.
fn choose(ring: &Ring, kind: Triangle, n: u64, k: u64) -> Result<(EntryAlgorithm, u64)> {
    if k == 0 || k >= n {
        return Ok((EntryAlgorithm::Edge, 0));
    }
    if kind == Stirling1 && k == 1 {
        return Ok((EntryAlgorithm::Factorial, CALL_COST));
    }
    let (name, terms) = if kind == Stirling1 { ("n", n) } else { ("k", k) };
    let term_cost = |last| {
        if ring.can_divide_to(last) {
            ROW_TERM_COST
        } else {
            ROW_TERM_COST_WITHOUT_DIVISION
        }
    };
    let by_row = ring.index(name, terms).map(|last| terms * term_cost(last));
    let distance = n - k;
    if distance < FARTHEST_DIAGONAL {
        let by_diagonal = distance * (distance / DIAGONAL_ENTRIES_PER_NANOSECOND + DIAGONAL_TERM_COST);
        if by_row.ok().is_none_or(|by_row| by_diagonal < by_row) {
            return Ok((EntryAlgorithm::Diagonal, by_diagonal + CALL_COST));
        }
    }
    Ok((EntryAlgorithm::Row, by_row? + CALL_COST))
}

impl Stirling {
    fn table(&mut self, kind: Triangle) -> &mut TriangleCache {
        if kind == Stirling1 {
            &mut self.first
        } else {
            &mut self.second
        }
    }

    #[inline]
    pub fn entry(&mut self, ring: &Ring, binomials: &mut Binomials, kind: Triangle, n: u64, k: u64) -> Result<u32> {
        let known = if k > n { Some(0) } else { self.table(kind).get(n, k) };
        known.map_or_else(|| self.far_entry(ring, binomials, kind, n, k), Ok)
    }

    #[inline(never)]
    fn far_entry(&mut self, ring: &Ring, binomials: &mut Binomials, kind: Triangle, n: u64, k: u64) -> Result<u32> {
        let m = ring.m;
        let p = ring.least_prime();
        if ring.is_prime() && n >= p && k > 0 {
            let Some(Lucas {
                negative,
                top,
                bottom,
                n,
                k,
            }) = Lucas::of(kind, p, n, k)
            else {
                return Ok(0);
            };
            choose(ring, kind, n, k)?;
            return match m.negate_if(negative, binomials.binomial(ring, top, bottom)?) {
                0 => Ok(0),
                weight => Ok(m.mul(weight, self.entry(ring, binomials, kind, n, k)?)),
            };
        }
        let (algorithm, cost) = choose(ring, kind, n, k)?;
        if cost > 0
            && let Some(entry) = self.table(kind).build_if_due(ring, n, k, cost, kind)?
        {
            return Ok(entry);
        }
        match algorithm {
            EntryAlgorithm::Edge => Ok(if k == n { m.one() } else { 0 }),
            EntryAlgorithm::Factorial => binomials.factorial(ring, n - 1),
            EntryAlgorithm::Diagonal => near_diagonal(ring, kind, n, (n - k) as usize),
            EntryAlgorithm::Row if kind == Stirling1 => {
                Ok(stirling::first_row(ring, n as usize, k as usize + 1)?[k as usize])
            }
            EntryAlgorithm::Row => stirling::second_entry(ring, n, k as usize),
        }
    }

    /// S(n, 0) + ... + S(n, last), for `last` up to n.
    pub fn second_sum(&mut self, ring: &Ring, n: u64, last: usize) -> Result<u32> {
        let k = last as u64;
        let mut known = self.second_sums.get(n, k);
        if known.is_none() {
            known = self
                .second_sums
                .build_sums_if_due(ring, n, k, SUM_TERM_COST * k + CALL_COST, Stirling2)?;
        }
        known.map_or_else(|| Ok(stirling::second_and_row_sum(ring, n, last)?.1), Ok)
    }
}

/// `len` terms of row n of the second kind.
pub fn second_row(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let len = n.min(len as u64 - 1) as usize + 1;
    if ring.can_divide_to(len - 1) {
        stirling::second_row_by_product(ring, n, len)
    } else if ring.is_prime_below((TERM_IN_ENTRIES * len).isqrt() as u32) {
        second_row_by_lucas(ring, n, len)
    } else {
        stirling::second_row_by_basis(ring, n, len)
    }
}

/// Under a prime far below `len`, each term is a few look-ups.
fn second_row_by_lucas(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let mut tables = Stirling::default();
    let mut binomials = Binomials::new(ring);
    let mut row = ring.buffer(len)?;
    for (k, entry) in (0..).zip(&mut *row) {
        *entry = tables.entry(ring, &mut binomials, Stirling2, n, k)?;
    }
    Ok(row)
}

/// Modulo a prime p the rising power of p is x^p - x, which leaves ±C(top, bottom) times an entry of the first p rows.
struct Lucas {
    negative: bool,
    top: u64,
    bottom: u64,
    n: u64,
    k: u64,
}

impl Lucas {
    /// Nothing, where the entry is 0. `k` is from 1 to n.
    fn of(kind: Triangle, p: u64, n: u64, k: u64) -> Option<Self> {
        debug_assert!((1..=n).contains(&k));
        if kind == Stirling1 {
            // For n = qp + r, row n is x^q (x^(p-1) - 1)^q times row r, whose degrees are 1 to r, or 0 if r is 0.
            let q = n / p;
            let r = n % p;
            let degree = k.checked_sub(q + r.min(1))?;
            let j = degree / (p - 1);
            let i = degree % (p - 1) + r.min(1);
            (i <= r).then_some(Self {
                negative: (q ^ j) % 2 == 1,
                top: q,
                bottom: j,
                n: r,
                k: i,
            })
        } else {
            // For k = qp + r, column k is x^k / (1 - x^(p-1))^q times the series of column r. For r > 0 that has the
            // period p - 1, which is one more such factor, and within a period it ends at row p - 1.
            let q = k / p;
            let r = k % p;
            let j = (n - k) / (p - 1);
            let depth = (n - k) % (p - 1);
            (r + depth < p).then(|| Self {
                negative: false,
                top: q + r.min(1) + j - 1,
                bottom: j,
                n: r + depth,
                k: r,
            })
        }
    }
}

/// The entry (n, n - d), for a positive d. With E the second-order Eulerian numbers, it is the sum of
/// E(d, j) C(n + j, 2d) for the first kind, and the same with their row backwards for the second. That is the term in
/// x^2d of (1 + x)^n times the row at 1 + x.
fn near_diagonal(ring: &Ring, kind: Triangle, n: u64, d: usize) -> Result<u32> {
    let mut row = eulerian::second_order_row(ring, d as u64, d)?;
    if kind == Stirling2 {
        row.reverse();
    }
    let mut binomials = Ratios::binomial_series(n.into(), 1).terms(ring, 2 * d + 1)?;
    binomials.reverse();
    Ok(slices::dot(ring.m, &poly::taylor_shift(ring, &row, 1, d)?, &binomials))
}
