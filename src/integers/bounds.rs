//! For each answer, a number of bits b such that it is below 2^b. It is 0 only where the answer is.

use crate::counting::triangle::Triangle;
use crate::counting::twelvefold::Kind::{self, Distinct, Identical};
use crate::counting::twelvefold::Rule::{self, Any, AtLeastOne, AtMostOne};
use crate::error::Result;
use crate::memory::reserve;
use alloc::vec::Vec;

/// Logarithms are to the base 2, in units of 1 / `ONE`.
pub const ONE: u64 = 1 << 16;

/// At least the logarithm of a positive `x`, and at most 2 units more. Each squaring of the mantissa gives a bit. It is
/// rounded up, by less than 2^-29 of itself in all.
pub fn log(x: u64) -> u64 {
    let mut mantissa = ((u128::from(x) << 30).div_ceil(1 << x.ilog2())) as u64;
    let mut log = u64::from(x.ilog2());
    for _ in 0..ONE.ilog2() {
        mantissa = (mantissa * mantissa).div_ceil(1 << 30);
        let bit = u64::from(mantissa >> 31 > 0);
        mantissa = (mantissa + bit) >> bit;
        log = 2 * log + bit;
    }
    log + 1
}

/// For a number whose logarithm is at most `log`.
fn bits(log: u64) -> u64 {
    log / ONE + 1
}

/// p(n) is at most exp(pi sqrt(2n / 3)), which is below 2^sqrt(14 n). And into at most k parts, the largest k - 1 of
/// them, each from 0 to n, fix the last.
pub fn partitions(n: u64, k: u64) -> u64 {
    ((14 * n).isqrt() + 1).min(
        k.saturating_sub(1)
            .saturating_mul(u64::from((n + 1).ilog2()) + 1)
            .saturating_add(1),
    )
}

/// At least the logarithms of 0!, 1!, ...
pub struct Bounds(Vec<u64>);

impl Bounds {
    /// For rows up to n.
    pub fn new(n: usize) -> Result<Self> {
        let mut logs = Vec::new();
        reserve(&mut logs, 2 * n + 1)?;
        logs.push(0);
        (1..=2 * n).for_each(|i| logs.push(logs[i - 1] + log(i as u64)));
        Ok(Self(logs))
    }

    /// At least the logarithm of x / n!, given at least that of x, where that quotient is at least 1.
    fn over_factorial(&self, log: u64, n: usize) -> u64 {
        (log + 2 * n as u64).saturating_sub(self.0[n])
    }

    /// [`log`], from the table.
    fn log(&self, x: usize) -> u64 {
        self.0[x] - self.0[x - 1]
    }

    fn binomial(&self, n: usize, k: usize) -> u64 {
        self.over_factorial(self.over_factorial(self.0[n], k), n - k)
    }

    pub fn entry(&self, triangle: Triangle, n: usize, k: usize) -> u64 {
        if k > n || k == 0 && n > 0 && triangle != Triangle::Eulerian {
            return 0;
        } else if k == n {
            return 1;
        }
        let power = |base: usize, exponent: usize| exponent as u64 * self.log(base);
        bits(match triangle {
            // A permutation with k ascents is fixed by which of its k + 1 falling runs each item is in. Rows are symmetric.
            Triangle::Eulerian => self.0[n].min(power(k.min(n - 1 - k) + 1, n)),
            // k! S(n, k) counts some of the k^n maps. And S(n, k) is the sum of the C(n - 1, k - 1) products of n - k
            // numbers from 1 to k, with repetition.
            Triangle::Stirling2 => self
                .over_factorial(power(k, n), k)
                .min(self.binomial(n - 1, k - 1) + power(k, n - k)),
            // c(n, k) is the sum of the C(n - 1, k - 1) products of n - k different numbers below n, the largest of
            // which is (n - 1)! / (k - 1)!. And c(n, k) r^k is one term of r (r + 1) ... (r + n - 1), for any positive r.
            // The best r has r ln(1 + n / r) = k.
            _ => {
                let is_short = |r: usize| r as u64 * (self.log(r + n) - self.log(r)) < k as u64 * ONE * 13 / 9;
                let r = (0..n.ilog2())
                    .rev()
                    .fold(1, |r, bit| r + (usize::from(is_short(r + (1 << bit))) << bit));
                let of_rising = self.0[r + n - 1] - self.0[r - 1] + 2 * k as u64 - k as u64 * self.log(r);
                of_rising.min(self.over_factorial(self.0[n - 1] + self.binomial(n - 1, k - 1), k - 1))
            }
        })
    }

    /// The terms of exp(e^x - 1) are positive, so B(n) r^n / n! is at most exp(e^r - 1) for any positive r. That is
    /// below 2^(1.5 * 2.72^r).
    pub fn bell(&self, n: usize) -> u64 {
        let at = |r: u32| {
            let exponential = (3 * 68_u64.pow(r)).div_ceil(2 * 25_u64.pow(r));
            (self.0[n] + exponential * ONE + 2 * n as u64).saturating_sub(n as u64 * log(r.into()))
        };
        // The best r has r e^r = n.
        let near = (n + 1).ilog2() / 2;
        bits(at(near.clamp(1, 8)).min(at((near + 1).min(8))))
    }

    pub fn ways(&self, n: usize, balls: Kind, k: u64, boxes: Kind, rule: Rule) -> u64 {
        let power = |base: u64| n as u64 * log(base.max(1));
        match (balls, boxes, rule) {
            (_, _, AtMostOne) if k < n as u64 => 0,
            (_, _, AtLeastOne) if k > n as u64 => 0,
            (_, Identical, AtMostOne) => 1,
            // Each of these counts maps, or classes of them.
            (Distinct, Distinct, _) => bits(power(k)),
            (Distinct, Identical, Any) => bits(power(k)).min(self.bell(n)),
            (Distinct, Identical, AtLeastOne) => self.entry(Triangle::Stirling2, n, k as usize),
            // C(x, n) is at most x^n / n!, and at most 2^x.
            (Identical, Distinct, Any | AtMostOne) => {
                bits(self.over_factorial(power(n as u64 + k), n)).min(n as u64 + k + 1)
            }
            (Identical, Distinct, AtLeastOne) => n as u64 + 1,
            (Identical, Identical, _) => partitions(n as u64, k),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_bigint::BigUint;
    use std::vec;

    #[test]
    fn logarithms_are_within_two_units_above() {
        for x in (1..5000).chain((10..40).flat_map(|bit| [(1 << bit) - 1, 1 << bit, (1 << bit) + 1])) {
            let excess = log(x) as f64 - (x as f64).log2() * ONE as f64;
            assert!((0.0..=2.0).contains(&excess), "{x}");
        }
    }

    /// Each bound holds everywhere, and somewhere has less than a word to spare.
    #[test]
    fn bounds_hold_at_their_tightest() {
        const SIZE: usize = 600;
        let bounds = Bounds::new(SIZE).unwrap();
        let mut slack = [u64::MAX; 5];
        let mut check = |which: usize, bound: u64, value: &BigUint| {
            let spare = bound.checked_sub(value.bits()).expect("the bound holds");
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
                    check(which, bounds.entry(triangle, n, k), &row[k + 1]);
                }
                if triangle == Triangle::Stirling2 {
                    check(3, bounds.bell(n), &row.iter().sum());
                }
            }
        }
        let mut counts = vec![BigUint::ZERO; SIZE];
        counts[0] = 1_u32.into();
        for k in 1..SIZE {
            for n in k..SIZE {
                counts[n] = &counts[n] + &counts[n - k];
            }
            for n in 0..SIZE {
                check(4, partitions(n as u64, k as u64), &counts[n]);
            }
        }
        assert!(slack.iter().all(|&spare| spare < 32), "{slack:?}");
    }
}
