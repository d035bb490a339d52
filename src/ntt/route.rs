//! What a plan works in: how many primes, and whether an FFT stands for the others.
//!
//! A term is known modulo the *step*, which is the one prime or else 1, and the FFT estimates it. Moving the estimate to
//! the nearest integer that has that residue is certain to be right in two cases:
//!
//! - The bound on its error is below half a step.
//! - That bound and the move add up to less than a step, since the next such integer is then out of reach. This doubles
//!   the range, but is known only once the terms are read.

use super::{BORROWED_PRIMES, residues, truncated};
use crate::bundle::ESTIMATES;
use crate::fft;
use crate::modular::Modulus;

/// What a plan is to find.
#[derive(Clone, Copy)]
pub enum Demand<'a> {
    /// Sums of at most `pairs` products. One factor from each has at most `terms` non-zero terms in all.
    Sums { pairs: usize, terms: usize },
    /// One product, of these very factors. Its plan may be [in doubt](super::Plan::is_in_doubt).
    Product { short: &'a [u32], long: &'a [u32] },
    /// Terms that are each a sum of at most so many products of residues, by primes alone.
    ByPrimes { terms: usize },
}

impl Demand<'_> {
    /// The most products of residues in one term.
    fn terms(self) -> usize {
        match self {
            Self::Sums { terms, .. } | Self::ByPrimes { terms } => terms,
            Self::Product { short, .. } => short.len(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Estimate {
    Unused,
    Certain,
    /// It is certain if no term is moved further than [`LONGEST_MOVE`].
    InDoubt,
}

/// In steps. The errors that we could provoke are far below their bound, so a debug build allows less, and its tests
/// meet both outcomes.
pub const LONGEST_MOVE: f64 = if cfg!(debug_assertions) {
    1.0 / 1024.0
} else {
    1.0 / 16.0
};

/// The shortest FFT that pays: it makes a product modulo 10^9 + 7 1.27 times as fast on AVX2, and 1.15 on AVX-512.
const SHORTEST_ESTIMATED: usize = 1 << 10;
const _: () = assert!(SHORTEST_ESTIMATED >= fft::MIN_SIZE);
/// What an FFT costs, in sixteenths of an NTT: 18 on AVX2, and 20 on AVX-512.
const FFT_COST: usize = 19;

#[derive(Clone, Copy)]
pub struct Route {
    pub primes: usize,
    pub estimate: Estimate,
    /// Whether residues are centred on their way into a field.
    pub centres: bool,
}

impl Route {
    /// Modulo m itself.
    pub const DIRECT: Self = Self {
        primes: 1,
        estimate: Estimate::Unused,
        centres: false,
    };

    /// The cheapest for a modulus without the roots of unity.
    pub fn borrowing(m: Modulus, size: usize, demand: Demand<'_>) -> Self {
        let by_primes = Self {
            primes: residues::primes_needed(m.get(), demand.terms()),
            estimate: Estimate::Unused,
            centres: residues::needs_centring(m.get(), demand.terms()),
        };
        if !ESTIMATES || size < SHORTEST_ESTIMATED || !m.backend().has_reals() {
            return by_primes;
        }
        Self::estimating(m, size, demand, by_primes.primes).unwrap_or(by_primes)
    }

    /// One that is cheaper than so many primes, if the bound admits any.
    fn estimating(m: Modulus, size: usize, demand: Demand<'_>, primes_alone: usize) -> Option<Self> {
        let ntt_cost = match demand {
            Demand::Product { short, long } => 16 * truncated(size, short.len() + long.len() - 1) / size,
            _ => 16,
        };
        let pays = |primes: usize| primes * ntt_cost + FFT_COST < primes_alone * ntt_cost;
        if !pays(0) {
            return None;
        }
        let squared_error = squared_error(m, size, demand)?;
        let may_doubt = matches!(demand, Demand::Product { .. });
        (0..=1).filter(|&primes| pays(primes)).find_map(|primes| {
            let is_within = |steps: f64| squared_error < square(steps * f64::from(step(primes)));
            let estimate = if is_within(0.5) {
                Estimate::Certain
            } else if may_doubt && is_within(1.0 - LONGEST_MOVE) {
                Estimate::InDoubt
            } else {
                return None;
            };
            Some(Self {
                primes,
                estimate,
                centres: true,
            })
        })
    }
}

/// What a term is known modulo, from no prime or from one.
pub fn step(primes: usize) -> u32 {
    BORROWED_PRIMES[..primes].iter().product()
}

pub fn square(x: f64) -> f64 {
    x * x
}

/// The square of a bound on the error of an estimate, if the demand allows one.
fn squared_error(m: Modulus, size: usize, demand: Demand<'_>) -> Option<f64> {
    let (pairs, squared_norms) = match demand {
        Demand::Sums { pairs, terms } => {
            // By the Cauchy-Schwarz inequality, the worst is for the pairs to share the terms equally.
            let largest_product = square(f64::from(m.get() / 2));
            (
                pairs,
                pairs as f64 * terms as f64 * size as f64 * square(largest_product),
            )
        }
        Demand::Product { short, long } => (1, fft::squared_norm(m, short) * fft::squared_norm(m, long)),
        Demand::ByPrimes { .. } => return None,
    };
    Some(square(fft::relative_error(size, pairs)) * squared_norms)
}
