//! Single Stirling numbers. The first kind is unsigned here.

use super::binomial::Binomials;
use super::rented::{CALL, Rows};
use super::triangle::Triangle::{self, Stirling1, Stirling2};
use super::{eulerian, stirling};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::poly::{self, Ratios};
use crate::ring::Ring;

/// The route near the diagonal is quadratic in the distance from it, and takes 0.1 s this far out.
const FARTHEST_DIAGONAL: u64 = 1 << 14;

/// The tables of this family.
#[derive(Default)]
pub struct Stirling {
    first: Rows,
    second: Rows,
    second_sums: Rows,
}

enum Route {
    Edge,
    Factorial,
    Diagonal,
    Row,
}

/// The cheapest way to an entry without a table, and its cost.
fn route(ring: &Ring, kind: Triangle, n: u64, k: u64) -> Result<(Route, u64)> {
    if k == 0 || k >= n {
        return Ok((Route::Edge, 0));
    }
    if kind == Stirling1 && k == 1 {
        return Ok((Route::Factorial, CALL));
    }
    let (d, (name, terms)) = (n - k, if kind == Stirling1 { ("n", n) } else { ("k", k) });
    let by_row = ring.index(name, terms).map(|last| terms * if ring.can_divide_to(last) { 20 } else { 200 });
    if d < FARTHEST_DIAGONAL && by_row.ok().is_none_or(|by_row| d * (d / 4 + 100) < by_row) {
        return Ok((Route::Diagonal, d * (d / 4 + 100) + CALL));
    }
    Ok((Route::Row, by_row? + CALL))
}

impl Stirling {
    fn table(&mut self, kind: Triangle) -> &mut Rows {
        if kind == Stirling1 { &mut self.first } else { &mut self.second }
    }

    #[inline]
    pub fn entry(&mut self, ring: &Ring, binomials: &mut Binomials, kind: Triangle, n: u64, k: u64) -> Result<u32> {
        let known = if k > n { Some(0) } else { self.table(kind).get(n, k) };
        known.map_or_else(|| self.far_entry(ring, binomials, kind, n, k), Ok)
    }

    #[inline(never)]
    fn far_entry(&mut self, ring: &Ring, binomials: &mut Binomials, kind: Triangle, n: u64, k: u64) -> Result<u32> {
        let (m, p) = (ring.m, ring.least_prime());
        if ring.is_prime() && n >= p && k > 0 {
            let Some(Lucas { negative, top, bottom, n, k }) = Lucas::of(kind, p, n, k) else { return Ok(0) };
            route(ring, kind, n, k)?;
            return match m.negate_if(negative, binomials.binomial(ring, top, bottom)?) {
                0 => Ok(0),
                weight => Ok(m.mul(weight, self.entry(ring, binomials, kind, n, k)?)),
            };
        }
        let (route, cost) = route(ring, kind, n, k)?;
        if cost > 0
            && let Some(entry) = self.table(kind).buy(ring, (n, k), cost, kind)?
        {
            return Ok(entry);
        }
        match route {
            Route::Edge => Ok(if k == n { m.one() } else { 0 }),
            Route::Factorial => binomials.factorial(ring, n - 1),
            Route::Diagonal => near_diagonal(ring, kind, n, (n - k) as usize),
            Route::Row if kind == Stirling1 => Ok(stirling::first_row(ring, n as usize, k as usize + 1)?[k as usize]),
            Route::Row => stirling::second_entry(ring, n, k as usize),
        }
    }

    /// S(n, 0) + ... + S(n, last), for `last` up to n.
    pub fn second_sum(&mut self, ring: &Ring, n: u64, last: usize) -> Result<u32> {
        let at = (n, last as u64);
        let mut known = self.second_sums.get(at.0, at.1);
        if known.is_none() {
            known = self.second_sums.buy_sums(ring, at, 10 * at.1 + CALL, Stirling2)?;
        }
        known.map_or_else(|| Ok(stirling::second_and_row_sum(ring, n, last)?.1), Ok)
    }
}

/// `len` terms of row n of the second kind. Under a prime far below `len`, each is a few look-ups.
pub fn second_row(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let len = n.min(len as u64 - 1) as usize + 1;
    if ring.can_divide_to(len - 1) || !ring.is_prime_below((32 * len).isqrt() as u32) {
        return stirling::second_row(ring, n, len);
    }
    let (mut tables, mut binomials, mut row) = (Stirling::default(), Binomials::new(ring), ring.buffer(len)?);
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
        if kind == Stirling1 {
            // For n = qp + r, row n is x^q (x^(p-1) - 1)^q times row r, whose degrees are 1 to r, or 0 if r is 0.
            let (q, r) = (n / p, n % p);
            let degree = k.checked_sub(q + r.min(1))?;
            let (j, i) = (degree / (p - 1), degree % (p - 1) + r.min(1));
            (i <= r).then_some(Self { negative: (q ^ j) % 2 == 1, top: q, bottom: j, n: r, k: i })
        } else {
            // For k = qp + r, column k is x^k / (1 - x^(p-1))^q times the series of column r. For r > 0 that has the
            // period p - 1, which is one more such factor, and within a period it ends at row p - 1.
            let (q, r) = (k / p, k % p);
            let (j, depth) = ((n - k) / (p - 1), (n - k) % (p - 1));
            (r + depth < p).then(|| Self { negative: false, top: q + r.min(1) + j - 1, bottom: j, n: r + depth, k: r })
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
