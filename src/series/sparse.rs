//! Series whose equation has few non-zero terms, a term at a time and in place.
//!
//! Each function returns whether its input was sparse enough for that to pay. If not, it has left `g` alone.

use crate::modular::slices::{self, head, tail};
use crate::modular::{Modulus, scan};
use crate::ring::Ring;
use core::ops::Range;

/// How many terms of a recurrence cost as much as the blocks do in one field: for a quotient, exp, a power, a root.
pub(super) const QUOTIENT: usize = 14;
const EXP: usize = 28;
pub(super) const POWER: usize = 24;
const ROOT: usize = 6;
const MOST_TERMS: usize = 3 * EXP;
/// Reciprocals are found this many at a time, so that no table of them is needed.
const BATCH: usize = 1024;

/// `g[n]` gains `(over_n / n + plain) g[n - lag]`.
#[derive(Clone, Copy, Default)]
struct Term {
    lag: u32,
    over_n: u32,
    plain: u32,
}

/// Runs `job` on the `weights` of each non-zero term of `a` after the first, nearest last, if there are few.
#[inline]
fn with_terms(
    ring: &Ring,
    a: &[u32],
    len: usize,
    most: usize,
    weights: impl Fn(u32, u32) -> (u32, u32),
    job: impl FnOnce(&[Term]),
) -> bool {
    let mut lags = (1..).zip(tail(head(a, len), 1)).filter(|&(_, &term)| term != 0);
    if len < 32 || lags.clone().nth((most * ring.transforms.field_count(1 << 16, len)).min(len / 8)).is_some() {
        return false;
    }
    let (mut terms, mut first) = ([Term::default(); MOST_TERMS], MOST_TERMS);
    for (lag, &term) in &mut lags {
        let (over_n, plain) = weights(lag, term);
        first -= 1;
        terms[first] = Term { lag, over_n, plain };
    }
    job(&terms[first..]);
    true
}

/// Calls `job` with each run of the positive integers below `len`: its first, and their reciprocals.
fn each_run(m: Modulus, len: usize, job: &mut dyn FnMut(usize, &[u32])) {
    let [mut integers, mut reciprocals] = [[0; BATCH]; 2];
    for start in (1..len).step_by(BATCH) {
        let count = BATCH.min(len - start);
        slices::progression(m, &mut integers[..count], m.reduce(start as u64), m.one());
        scan::inverses(m, &mut reciprocals[..count], &integers[..count]);
        job(start, &reciprocals[..count]);
    }
}

/// Completes `g[n]` for each n in this run. Only with `OVER_N` are there `reciprocals`.
#[inline(always)]
fn recur<const OVER_N: bool, const PLAIN: bool>(
    m: Modulus,
    g: &mut [u32],
    run: Range<usize>,
    terms: &[Term],
    reciprocals: &[u32],
) {
    match (u128::from(m.get()).pow(2) * (terms.len() as u128 + 1)) >> 64 {
        0 => recur_in::<OVER_N, PLAIN, true>(m, g, run, terms, reciprocals),
        _ => recur_in::<OVER_N, PLAIN, false>(m, g, run, terms, reciprocals),
    }
}

/// `recur`, knowing whether its sums fit `ONE_WORD`.
#[inline(never)]
fn recur_in<const OVER_N: bool, const PLAIN: bool, const ONE_WORD: bool>(
    m: Modulus,
    g: &mut [u32],
    run: Range<usize>,
    terms: &[Term],
    reciprocals: &[u32],
) {
    let radix = u64::from(m.reduce(u64::MAX)) + 1;
    let reduce = |sum: u128| match ONE_WORD {
        true => m.reduce(sum as u64),
        false => m.reduce((sum >> 64) as u64 * radix + u64::from(m.reduce(sum as u64))),
    };
    let product = |a: u32, b: u32| u128::from(u64::from(a) * u64::from(b));
    let mut n = run.start;
    while n < run.end {
        // Until the next term comes within reach.
        let (waiting, terms) = terms.split_at(terms.partition_point(|term| term.lag as usize > n));
        let end = waiting.last().map_or(run.end, |term| run.end.min(term.lag as usize));
        // Each term waits for the one before it, so the nearest has its 1 / n worked in beforehand.
        let (nearest, terms) = terms.split_last().map_or((Term::default(), terms), |(&last, rest)| (last, rest));
        for n in n..end {
            let (mut over_n, mut sum, mut weight) = (0, u128::from(g[n]), nearest.plain);
            for term in terms {
                let earlier = g[n - term.lag as usize];
                over_n += if OVER_N { product(term.over_n, earlier) } else { 0 };
                sum += if PLAIN { product(term.plain, earlier) } else { 0 };
            }
            if OVER_N {
                let reciprocal = reciprocals[n - run.start];
                (sum, weight) =
                    (sum + product(reduce(over_n), reciprocal), m.mul_add(nearest.over_n, reciprocal, weight));
            }
            g[n] = reduce(sum + product(weight, g[n - nearest.lag as usize]));
        }
        n = end;
    }
}

/// a / b, where `unit` is the inverse of `b[0]`. `numerator` writes a.
fn quotient(ring: &Ring, g: &mut [u32], b: &[u32], unit: u32, numerator: &dyn Fn(&mut [u32])) -> bool {
    let m = ring.m;
    with_terms(
        ring,
        b,
        g.len(),
        QUOTIENT,
        |_, term| (0, m.neg(m.mul(term, unit))),
        |terms| {
            numerator(g);
            recur::<false, true>(m, g, 0..g.len(), terms, &[]);
        },
    )
}

/// a / b, where `unit` is the inverse of `b[0]`.
pub fn div(ring: &Ring, g: &mut [u32], a: &[u32], b: &[u32], unit: u32) -> bool {
    quotient(ring, g, b, unit, &|g| {
        slices::assign(g, a);
        slices::scale(ring.m, g.split_at_mut(a.len().min(g.len())).0, unit);
    })
}

/// ln a. D ln a = D a / a. Needs `can_divide_to(g.len() - 1)`, as do all that follow.
pub fn ln(ring: &Ring, g: &mut [u32], a: &[u32]) -> bool {
    let (m, a) = (ring.m, slices::trimmed(head(a, g.len())));
    let is_sparse = quotient(ring, g, a, m.one(), &|g| {
        slices::times_indices(m, &mut g[..a.len()], a, 0);
        g[a.len()..].fill(0);
    });
    if is_sparse {
        each_run(m, g.len(), &mut |start, reciprocals| slices::mul(m, &mut g[start..], reciprocals));
    }
    is_sparse
}

/// exp a. D g = (D a) g.
pub fn exp(ring: &Ring, g: &mut [u32], a: &[u32]) -> bool {
    let m = ring.m;
    with_terms(
        ring,
        a,
        g.len(),
        EXP,
        |lag, term| (m.mul(lag, term), 0),
        |terms| {
            slices::assign(g, &[m.one()]);
            each_run(m, g.len(), &mut |start, over| recur::<true, false>(m, g, start..start + over.len(), terms, over));
        },
    )
}

/// The power of `a` that starts with `first`, where `a[0]` is a unit. a D g = exponent (D a) g.
pub(super) fn power(ring: &Ring, g: &mut [u32], a: &[u32], exponent: u32, first: u32, most: usize) -> bool {
    let (m, unit) = (ring.m, core::cell::LazyCell::new(|| ring.m.inverse(a[0])));
    let weights = |lag, term| (m.mul(m.mul_add(exponent, lag, lag), m.mul(term, *unit)), m.neg(m.mul(term, *unit)));
    with_terms(ring, a, g.len(), most, weights, |terms| {
        slices::assign(g, &[first]);
        each_run(m, g.len(), &mut |start, over| recur::<true, true>(m, g, start..start + over.len(), terms, over));
    })
}

/// The square root of `a` that starts with the unit `first`, modulo an odd m.
pub fn sqrt(ring: &Ring, g: &mut [u32], a: &[u32], first: u32) -> bool {
    ring.can_divide_to(g.len() - 1) && power(ring, g, a, ring.m.get().div_ceil(2), first, ROOT)
}
