//! Upper bounds on the sizes of answers, as logarithms to the base 2. That of 0 is [`ZERO`].
//!
//! They choose the number of primes, decide whether a call is in range, and tell a refused caller what was asked for.

use crate::counting::triangle::Triangle;
use core::f64::consts::{LOG2_E, PI, SQRT_2, TAU};

pub const ZERO: f64 = f64::NEG_INFINITY;
/// Far more than rounding can have taken from any bound that is in range.
const MARGIN: f64 = 0.125;
/// Above this, the logarithms of two factorials are too large to be subtracted.
const HUGE: f64 = (1_u64 << 36) as f64;

/// A number of bits that is enough for a number with this bound.
pub fn bits(bound: f64) -> u64 {
    (bound + MARGIN + 1.0) as u64
}

/// The logarithm of a positive `x`, which `core` lacks. With its mantissa m near 1, ln m is twice the inverse
/// hyperbolic tangent of (m - 1) / (m + 1).
pub fn log(x: f64) -> f64 {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let exponent = ((x * SQRT_2).to_bits() >> FRACTION_BITS) as i64 - 1023;
    let mantissa = f64::from_bits(x.to_bits().wrapping_sub((exponent << FRACTION_BITS) as u64));
    let t = (mantissa - 1.0) / (mantissa + 1.0);
    let series = (0..10)
        .rev()
        .fold(0.0, |sum, i| sum * t * t + 1.0 / f64::from(2 * i + 1));
    exponent as f64 + 2.0 * LOG2_E * t * series
}

/// Stirling's series, which is within 0.001 for every n.
pub fn factorial(n: f64) -> f64 {
    if n <= 1.0 {
        return 0.0;
    }
    (n + 0.5) * log(n) + log(TAU) / 2.0 + LOG2_E * (1.0 / (12.0 * n) - n)
}

/// The product of `count` integers from `top` down. A geometric mean is at most the arithmetic one.
pub fn falling(top: f64, count: f64) -> f64 {
    if top <= HUGE {
        factorial(top) - factorial(top - count)
    } else {
        count * log(top - (count - 1.0) / 2.0)
    }
}

pub fn binomial(n: u64, k: u64) -> f64 {
    let Some(rest) = n.checked_sub(k) else {
        return ZERO;
    };
    let k = k.min(rest) as f64;
    falling(n as f64, k) - factorial(k)
}

pub fn multinomial(counts: &[i64]) -> f64 {
    let largest = counts.iter().copied().max().unwrap_or(0);
    let total: u128 = counts.iter().map(|&count| count as u128).sum();
    let skipped = counts.iter().position(|&count| count == largest);
    let others = counts.iter().enumerate().filter(|&(i, _)| Some(i) != skipped);
    let below: f64 = others.map(|(_, &count)| factorial(count as f64)).sum();
    falling(total as f64, (total - largest as u128) as f64) - below
}

/// At most 4^n.
pub fn catalan(n: u64) -> f64 {
    2.0 * n as f64
}

pub fn fibonacci(n: u64) -> f64 {
    n as f64 * log(1.618_033_988_749_895)
}

/// p(n) is at most exp(pi sqrt(2n / 3)). And into at most k parts, the largest k - 1 of them, each from 0 to n, fix the
/// last.
pub fn partitions(n: u64, k: u64) -> f64 {
    let root = ((n / 3 * 2 + 2).isqrt() + 1) as f64;
    (PI * LOG2_E * root).min(k.saturating_sub(1) as f64 * log(n as f64 + 1.0))
}

pub fn entry(triangle: Triangle, n: u64, k: u64) -> f64 {
    if k > n || (k == 0 && n > 0 && triangle != Triangle::Eulerian) {
        return ZERO;
    } else if k == n {
        return 0.0;
    }
    // S(n, k) is at most c(n, k), which is a sum of products of n - k different numbers below n.
    let distance = (n - k) as f64;
    let by_transpositions = distance * (2.0 * log(n as f64) - 1.0) - factorial(distance);
    match triangle {
        // A permutation with k ascents is fixed by which of its k + 1 falling runs each item is in. Rows are symmetric.
        Triangle::Eulerian => factorial(n as f64).min(n as f64 * log(k.min(n - 1 - k) as f64 + 1.0)),
        _ if n as f64 > HUGE && distance < k as f64 => by_transpositions,
        // k! S(n, k) counts some of the k^n maps.
        Triangle::Stirling2 => by_transpositions.min(n as f64 * log(k as f64) - factorial(k as f64)),
        _ => by_transpositions.min(first_kind(n as f64, k as f64)),
    }
}

/// c(n, k) r^k is one term of r (r + 1) ... (r + n - 1), for any positive r. The best has r ln(1 + n / r) = k, which
/// a few steps of iteration come near.
fn first_kind(n: f64, k: f64) -> f64 {
    let mut r = (k * k / (2.0 * (n - k))).max(1.0);
    for _ in 0..4 {
        r = (k * LOG2_E / log(1.0 + n / r)).max(1.0);
    }
    let r = r as u64 as f64;
    falling(r + n - 1.0, n) - k * log(r)
}

/// The terms of exp(e^x - 1) are positive, so B(n) r^n / n! is at most exp(e^r - 1) for any positive r. The best has
/// r e^r = n.
pub fn bell(n: u64) -> f64 {
    let n = n as f64;
    let mut exponential = n + 2.0;
    for _ in 0..4 {
        exponential = n * LOG2_E / log(exponential) + 2.0;
    }
    factorial(n) + LOG2_E * (exponential - 1.0) - n * log(log(exponential) / LOG2_E)
}

/// The Fubini number is below n! / (ln 2)^(n + 1).
pub fn fubini(n: u64) -> f64 {
    factorial(n as f64) + (n as f64 + 1.0) * log(LOG2_E)
}

/// B(n) is at most 4 n! / (2 pi)^n in size.
pub fn bernoulli(n: u64) -> f64 {
    2.0 + factorial(n as f64) - n as f64 * log(TAU)
}

/// n + 1 terms, each at most n^k.
pub fn power_sum(n: u64, k: u64) -> f64 {
    log(n as f64 + 1.0) + k as f64 * log(n.max(1) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_bigint::BigUint;
    use std::vec;

    #[test]
    fn logarithms_agree_with_the_standard_library() {
        for x in (1..5000_u64).chain((10..63).flat_map(|bit| [(1 << bit) - 1, 1 << bit, (1 << bit) + 1])) {
            assert!((log(x as f64) - (x as f64).log2()).abs() < 1e-13, "{x}");
        }
    }

    /// Each bound holds everywhere, and somewhere has less than a word to spare.
    #[test]
    fn bounds_hold_at_their_tightest() {
        const SIZE: usize = 600;
        let mut slack = [u64::MAX; 5];
        let mut check = |which: usize, bound: f64, value: &BigUint| {
            let spare = bits(bound).checked_sub(value.bits()).expect("the bound holds");
            slack[which] = slack[which].min(if value.bits() > 4 { spare } else { u64::MAX });
        };
        for (which, triangle) in [Triangle::Stirling1, Triangle::Stirling2, Triangle::Eulerian]
            .into_iter()
            .enumerate()
        {
            let mut row = vec![BigUint::ZERO; SIZE + 2];
            row[1] = 1_u32.into();
            for n in 1..=SIZE {
                for k in (0..=n).rev() {
                    let (a, b) = [(n - 1, 1), (k, 1), (k + 1, n - k)][which];
                    row[k + 1] = &row[k + 1] * a + &row[k] * b;
                    check(which, entry(triangle, n as u64, k as u64), &row[k + 1]);
                }
                if triangle == Triangle::Stirling2 {
                    check(3, bell(n as u64), &row.iter().sum());
                }
            }
        }
        let mut counts = vec![BigUint::ZERO; SIZE];
        counts[0] = 1_u32.into();
        for k in 1..SIZE {
            for n in k..SIZE {
                counts[n] = &counts[n] + &counts[n - k];
            }
            for (n, count) in (0..).zip(&counts) {
                check(4, partitions(n, k as u64), count);
            }
        }
        assert!(slack.iter().all(|&spare| spare < 32), "{slack:?}");
    }
}
