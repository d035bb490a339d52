//! Series whose equation has few non-zero terms, a term at a time and in place.
//!
//! Each function is only for an input for which it [`pays`]. All but `div` need `can_divide_to(g.len() - 1)`.

use crate::modular::slices::{self, head, tail};
use crate::modular::{Modulus, scan};
use crate::ring::Ring;
use core::ops::Range;

/// How many terms of a recurrence cost as much as the blocks do in one field: for a quotient, exp, a power, a root.
pub const QUOTIENT: usize = 14;
pub const EXP: usize = 28;
pub const POWER: usize = 24;
pub const ROOT: usize = 6;
const MOST_TERMS: usize = 3 * EXP;
/// No shorter series counts as sparse, nor one with more than a term in every so many.
const SHORTEST: usize = 32;
const LEAST_SPACING: usize = 8;
/// The size of NTT that the blocks are priced at.
const TYPICAL_SIZE: usize = 1 << 16;
/// Reciprocals are found this many at a time, so that no table of them is needed.
const BATCH: usize = 1024;

/// `g[n]` gains `(over_n / n + plain) g[n - lag]`.
#[derive(Clone, Copy, Default)]
struct Term {
    lag: u32,
    over_n: u32,
    plain: u32,
}

/// The degree and the coefficient of each non-zero term after the first.
fn lags(a: &[u32], len: usize) -> impl Iterator<Item = (u32, &u32)> {
    (1..).zip(tail(head(a, len), 1)).filter(|&(_, &term)| term != 0)
}

/// Whether `a` has so few non-zero terms that a recurrence wins. `most` is one of the constants above.
#[inline]
pub fn pays(ring: &Ring, a: &[u32], len: usize, most: usize) -> bool {
    if len < SHORTEST {
        return false;
    }
    let fields = ring.transforms.field_count(TYPICAL_SIZE, len);
    lags(a, len).nth((most * fields).min(len / LEAST_SPACING)).is_none()
}

/// The terms of a recurrence, nearest last.
struct Terms {
    list: [Term; MOST_TERMS],
    first: usize,
}

impl Terms {
    /// `term` makes one from the degree and the coefficient of each of the [`lags`] of `a`.
    #[inline]
    fn new(a: &[u32], len: usize, term: impl Fn(u32, u32) -> Term) -> Self {
        let mut terms = Self {
            list: [Term::default(); MOST_TERMS],
            first: MOST_TERMS,
        };
        for (lag, &coefficient) in lags(a, len) {
            terms.first -= 1;
            terms.list[terms.first] = term(lag, coefficient);
        }
        terms
    }

    fn get(&self) -> &[Term] {
        &self.list[self.first..]
    }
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
        let (nearest, terms) = terms
            .split_last()
            .map_or((Term::default(), terms), |(&last, rest)| (last, rest));
        for n in n..end {
            let mut over_n = 0;
            let mut sum = u128::from(g[n]);
            let mut weight = nearest.plain;
            for term in terms {
                let earlier = g[n - term.lag as usize];
                over_n += if OVER_N { product(term.over_n, earlier) } else { 0 };
                sum += if PLAIN { product(term.plain, earlier) } else { 0 };
            }
            if OVER_N {
                let reciprocal = reciprocals[n - run.start];
                sum += product(reduce(over_n), reciprocal);
                weight = m.mul_add(nearest.over_n, reciprocal, weight);
            }
            g[n] = reduce(sum + product(weight, g[n - nearest.lag as usize]));
        }
        n = end;
    }
}

/// Divides `g` by `unit * b`, which starts with 1.
fn divide(m: Modulus, g: &mut [u32], b: &[u32], unit: u32) {
    let terms = Terms::new(b, g.len(), |lag, term| Term {
        lag,
        over_n: 0,
        plain: m.neg(m.mul(term, unit)),
    });
    recur::<false, true>(m, g, 0..g.len(), terms.get(), &[]);
}

/// a / b, where `a` is no longer than `g`.
pub fn div(ring: &Ring, g: &mut [u32], a: &[u32], b: &[u32]) {
    let unit = ring.m.inverse(b[0]);
    slices::assign(g, a);
    slices::scale(ring.m, &mut g[..a.len()], unit);
    divide(ring.m, g, b, unit);
}

/// ln a. D ln a = D a / a.
pub fn ln(ring: &Ring, g: &mut [u32], a: &[u32]) {
    let m = ring.m;
    let a = slices::trimmed(head(a, g.len()));
    slices::times_indices(m, &mut g[..a.len()], a, 0);
    g[a.len()..].fill(0);
    divide(m, g, a, m.one());
    each_run(m, g.len(), &mut |start, reciprocals| {
        slices::mul(m, &mut g[start..], reciprocals)
    });
}

/// exp a. D g = (D a) g.
pub fn exp(ring: &Ring, g: &mut [u32], a: &[u32]) {
    let m = ring.m;
    let terms = Terms::new(a, g.len(), |lag, term| Term {
        lag,
        over_n: m.mul(lag, term),
        plain: 0,
    });
    slices::assign(g, &[m.one()]);
    each_run(m, g.len(), &mut |start, over| {
        recur::<true, false>(m, g, start..start + over.len(), terms.get(), over)
    });
}

/// J. C. P. Miller's recurrence, for the power of `a` that starts with `first`: a D g = exponent (D a) g.
pub fn power(ring: &Ring, g: &mut [u32], a: &[u32], exponent: u32, first: u32) {
    let m = ring.m;
    let unit = m.inverse(a[0]);
    let terms = Terms::new(a, g.len(), |lag, term| {
        let monic = m.mul(term, unit);
        Term {
            lag,
            over_n: m.mul(m.mul_add(exponent, lag, lag), monic),
            plain: m.neg(monic),
        }
    });
    slices::assign(g, &[first]);
    each_run(m, g.len(), &mut |start, over| {
        recur::<true, true>(m, g, start..start + over.len(), terms.get(), over)
    });
}
