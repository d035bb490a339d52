//! Sums of k-th powers: 0^k + 1^k + ... + n^k.

use super::caches::{CALL_COST, SHORT_CALL_COST, SequenceCache, SkiRental};
use super::powers::powers;
use super::{sequences, transforms};
use crate::error::{Result, at_most};
use crate::memory::{Block, Buffer};
use crate::modular::{Modulus, scan, slices};
use crate::poly::{self, Ratios};
use crate::ring::Ring;
use crate::{points, series};

/// Up to this k, a sum is worked out in 64-bit integers.
const SMALL_EXPONENT: u64 = 16;
/// A far term of a recurrence takes up to half a second below this order.
const LONGEST_RECURRENCE: u64 = 1 << 16;
/// What each power costs: in one sum, and in a cache.
const TERM_COST: u64 = 8;
const CACHED_TERM_COST: u64 = 16;
/// What Faulhaber's polynomial of a small exponent costs.
const POLYNOMIAL_COST: u64 = 10 * CALL_COST;
/// How many exponents have caches at a time.
const EXPONENTS: usize = 4;

/// The tables of this family, for a few exponents at a time.
#[derive(Default)]
pub struct PowerSums([Exponent; EXPONENTS]);

#[derive(Default)]
struct Exponent {
    k: u64,
    sums: SequenceCache,
    /// Faulhaber's, for a small exponent: highest term first, in an odd number of terms.
    polynomial: Block,
    paid: SkiRental,
}

impl PowerSums {
    #[inline]
    pub fn sum(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        let m = ring.m;
        let tables = &mut self.0[(k % EXPONENTS as u64) as usize];
        match (tables.sums.get(n), tables.polynomial.split_first()) {
            _ if tables.k != k => tables.far_sum(ring, n, k),
            (Some(sum), _) => Ok(sum),
            (_, Some((&top, rest))) => Ok(horner(m, top, rest, if n >> 32 == 0 { n as u32 } else { m.reduce(n) })),
            _ => tables.far_sum(ring, n, k),
        }
    }
}

/// A polynomial's value, from its top term and pairs of the others.
#[inline(always)]
fn horner(m: Modulus, top: u32, rest: &[u32], x: u32) -> u32 {
    if m.get() >> 30 > 0 {
        return rest.iter().fold(top, |sum, &term| m.mul_add(sum, x, term));
    }
    // There is room to go by x^2, and to reduce only roughly, which halves the wait.
    let x = u64::from(x);
    let rough = |sum: u64| m.divide_roughly(sum).1;
    let square = rough(x * x);
    let step = |sum: u64, &[odd, even]: &[u32; 2]| rough(u64::from(odd) * x + u64::from(even) + sum * square);
    let sum = rest.as_chunks().0.iter().fold(top.into(), step) as u32;
    sum.min(sum.wrapping_sub(m.get()))
}

impl Exponent {
    #[inline(never)]
    fn far_sum(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        if self.k != k {
            *self = Self { k, ..Self::default() };
        }
        let terms = ring.index("min(n, k)", n.min(k))? as u64;
        if let Some(sum) =
            self.sums
                .build_if_due(ring, n, TERM_COST * terms + SHORT_CALL_COST, CACHED_TERM_COST, |len| {
                    prefix_sums(ring, k, ring.m.one(), len)
                })?
        {
            return Ok(sum);
        }
        if k > SMALL_EXPONENT {
            return one_exponent(ring, n, k);
        }
        if ring.can_divide_to(k as usize + 1) && self.paid.is_due(SHORT_CALL_COST, POLYNOMIAL_COST) {
            let mut table = Block::new((k as usize + 2) | 1)?;
            slices::assign(&mut table, &polynomial(ring, k as usize)?);
            table.reverse();
            self.polynomial = table;
        }
        Ok(small_exponent(ring.m, n, k as usize))
    }
}

/// The sums of r^i i^k up to i = 0, 1, ...
fn prefix_sums(ring: &Ring, k: u64, r: u32, len: usize) -> Result<Buffer<'_>> {
    let mut sums = powers(ring, k, len)?;
    if r != ring.m.one() {
        slices::mul(ring.m, &mut sums, &ring.geometric(ring.m.one(), r, len)?);
    }
    scan::running_sums(ring.m, &mut sums, 1);
    Ok(sums)
}

/// The sum is a polynomial in n of degree k + 1.
fn one_exponent(ring: &Ring, n: u64, k: u64) -> Result<u32> {
    let last = n.min(k + 1) as usize;
    let sums = prefix_sums(ring, k, ring.m.one(), last + 1)?;
    Ok(if n == last as u64 {
        sums[last]
    } else {
        points::extrapolate(ring, &sums, n as i64, 1)?[0]
    })
}

/// The sum of S(k, j) (n + 1) n ... (n + 1 - j) / (j + 1). Times a common denominator, it can be taken modulo m times that.
fn small_exponent(m: Modulus, n: u64, k: usize) -> u32 {
    const TERMS: usize = SMALL_EXPONENT as usize + 1;
    /// The least common multiple of 1 ..= `TERMS`.
    const DENOMINATOR: u64 = 12_252_240;
    static WEIGHTS: [[u64; TERMS]; TERMS] = {
        let mut rows = [[0; TERMS]; TERMS];
        let mut at = TERMS;
        rows[0][0] = DENOMINATOR;
        while at < TERMS * TERMS {
            let k = at / TERMS;
            let j = at % TERMS;
            if j > 0 {
                rows[k][j] = j as u64 * rows[k - 1][j] + rows[k - 1][j - 1] * j as u64 / (j as u64 + 1);
            }
            at += 1;
        }
        rows
    };
    let modulus = u128::from(u64::from(m.get()) * DENOMINATOR);
    let step = |sum: u128, j: usize| {
        (sum + u128::from(WEIGHTS[k][j])) * u128::from((n + 1).saturating_sub(j as u64)) % modulus
    };
    ((0..=k).rev().fold(0, step) as u64 / DENOMINATOR) as u32
}

/// The sum of r^i i^k. It is c + r^n g(n) for a polynomial g of degree k, so (1 - r x)^(k + 1) takes the sequence of
/// sums to c (1 - r)^(k + 1). Where r or 1 - r has no inverse, it is a far term of that recurrence.
pub fn geometric(ring: &Ring, n: u64, k: u64, r: u32) -> Result<u32> {
    let m = ring.m;
    if r == 0 {
        return Ok(m.pow(0, k));
    }
    ring.index("min(n, k)", n.min(k))?;
    if r == 1 {
        return one_exponent(ring, n, k);
    }
    if n <= k + 1 {
        return Ok(prefix_sums(ring, k, r, n as usize + 1)?[n as usize]);
    }
    let inverses = m.checked_inverse(r).zip(m.checked_inverse(m.sub(1, r)));
    at_most("k", k, inverses.map_or(LONGEST_RECURRENCE, |_| k))?;
    let len = k as usize + 2;
    let mut sums = prefix_sums(ring, k, r, len)?;
    let mut annihilator = Ratios::alternating_row(len as i128 - 1).terms(ring, len)?;
    slices::mul(m, &mut annihilator, &ring.geometric(1, r, len)?);
    let Some((over_r, over_rest)) = inverses else {
        return Ok(series::continued(
            ring,
            &sums,
            &poly::mul(ring, &annihilator, &[1, m.neg(1)], len + 1)?,
            n,
            1,
        )?[0]);
    };
    annihilator.reverse();
    let c = m.mul(slices::dot(m, &sums, &annihilator), m.pow(over_rest, k + 1));
    drop(annihilator);
    for sum in sums.iter_mut() {
        *sum = m.sub(*sum, c);
    }
    slices::mul(m, &mut sums, &ring.geometric(1, over_r, len)?);
    Ok(m.mul_add(
        m.pow(r, n),
        points::extrapolate(ring, &sums[..len - 1], n as i64, 1)?[0],
        c,
    ))
}

/// The sums for k = 0, 1, ... have the exponential generating function (e^((n + 1) x) - 1) / (e^x - 1). Without
/// division, they are the Stirling transform of j! C(n + 1, j + 1).
pub fn all_exponents(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    if !ring.can_divide_to(len) {
        let weights = transforms::times_factorials(
            ring,
            &Ratios::binomial_series((n + 1).into(), 1).terms(ring, len + 1)?[1..],
        )?;
        return transforms::stirling(ring, &weights, len);
    }
    let factorials = ring.factorials(len)?;
    let count = m.reduce(n + 1);
    let mut numerator = ring.geometric(count, count, len)?;
    slices::mul(m, &mut numerator, &factorials.inverse[1..]);
    let mut sums = series::div(ring, &numerator, &factorials.inverse[1..], len)?;
    slices::mul(m, &mut sums, &factorials.direct);
    Ok(sums)
}

/// Faulhaber's polynomial, given `can_divide_to(k + 1)`. The sum below n has k! B(j) / (j! i!) at n^i, where
/// i + j = k + 1 and i > 0. Then add n^k.
pub fn polynomial(ring: &Ring, k: usize) -> Result<Buffer<'_>> {
    let m = ring.m;
    let mut bernoulli = sequences::bernoulli_series(ring, k + 1)?;
    bernoulli.reverse();
    let factorials = ring.factorials(k + 1)?;
    let mut terms = ring.shifted(&bernoulli, 1, k + 2)?;
    slices::mul(m, &mut terms, &factorials.inverse);
    slices::scale(m, &mut terms, factorials.direct[k]);
    terms[k] = m.add(terms[k], m.one());
    Ok(terms)
}
