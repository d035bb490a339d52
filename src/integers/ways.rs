//! The twelvefold way. Each answer is one of a few formulas, and is found as that formula's own function finds it.

use super::alternating::{self, Alternating};
use super::{Natural, Work, bounds, factorials, lift, stirling};
use crate::counting::partitions;
use crate::counting::triangle::Triangle::Stirling2;
use crate::counting::twelvefold::Kind::{self, Distinct, Identical};
use crate::counting::twelvefold::Rule::{self, Any, AtLeastOne, AtMostOne};
use crate::error::Result;

/// Up to this many parts, a partition of any number is in range.
pub const FEW_PARTS: u64 = 1 << 6;

/// Wherever there are an n and a k, k is positive and at most n.
#[derive(Clone, Copy)]
pub enum Count {
    Zero,
    One,
    Power {
        base: u64,
        exponent: u64,
    },
    Falling {
        top: u64,
        count: u64,
    },
    Binomial {
        top: u64,
        count: u64,
    },
    /// S(n, k), times k! if the blocks are `ordered`.
    SetPartitions {
        n: u64,
        k: u64,
        ordered: bool,
    },
    /// S(n, 1) + ... + S(n, k).
    SetPartitionsAtMost {
        n: u64,
        k: u64,
    },
    PartitionsAtMost {
        n: u64,
        k: u64,
    },
}

impl Count {
    /// Of n balls in k boxes.
    pub fn of(n: u64, balls: Kind, k: u64, boxes: Kind, rule: Rule) -> Self {
        match (balls, boxes, rule) {
            (_, _, AtMostOne) if n > k => Self::Zero,
            (_, _, AtLeastOne) if n < k => Self::Zero,
            _ if n == 0 || k == 1 => Self::One,
            _ if k == 0 => Self::Zero,
            (_, Identical, AtMostOne) => Self::One,
            (Distinct, Distinct, Any) => Self::Power { base: k, exponent: n },
            (Distinct, Distinct, AtMostOne) => Self::Falling { top: k, count: n },
            (Distinct, Identical, Any) => Self::SetPartitionsAtMost { n, k: k.min(n) },
            (Distinct, _, AtLeastOne) => Self::SetPartitions {
                n,
                k,
                ordered: boxes == Distinct,
            },
            (Identical, Distinct, Any) => Self::Binomial {
                top: n + k - 1,
                count: n,
            },
            (Identical, Distinct, AtMostOne) => Self::Binomial { top: k, count: n },
            (Identical, Distinct, AtLeastOne) => Self::Binomial {
                top: n - 1,
                count: k - 1,
            },
            (Identical, Identical, Any) => Self::PartitionsAtMost { n, k: k.min(n) },
            // First give each box its ball.
            (Identical, Identical, AtLeastOne) => Self::of(n - k, balls, k, boxes, Any),
        }
    }

    pub fn bound(self) -> f64 {
        let maps = |n: u64, k: u64| n as f64 * bounds::log(k as f64);
        match self {
            Self::Zero => bounds::ZERO,
            Self::One => 0.0,
            Self::Power { base, exponent } => maps(exponent, base),
            Self::Falling { top, count } => bounds::falling(top as f64, count as f64),
            Self::Binomial { top, count } => bounds::binomial(top, count),
            Self::SetPartitions { n, k, ordered: false } => bounds::entry(Stirling2, n, k),
            Self::SetPartitions { n, k, .. } => bounds::entry(Stirling2, n, k) + bounds::factorial(k as f64),
            Self::SetPartitionsAtMost { n, k } => maps(n, k).min(bounds::bell(n)),
            Self::PartitionsAtMost { n, k } => bounds::partitions(n, k),
        }
    }

    /// The caller says how a partition number is found, so that a small bundle can do without Rademacher's series.
    pub fn value(self, work: Work<'_>, partitions: FindPartitions) -> Result<Natural> {
        let bits = bounds::bits(self.bound());
        match self {
            Self::Zero => Natural::new(0),
            Self::One => Natural::new(1),
            Self::Power { base, exponent } => Natural::power(work, base, exponent),
            Self::Falling { top, count } => factorials::factorial_quotient(work, top, &[top - count]),
            Self::Binomial { top, count } => factorials::binomial(work, top, count),
            Self::SetPartitions { n, k, ordered } => {
                let orders = factorials::factorial(work.uncounted(), if ordered { k } else { 0 })?;
                stirling::entry(work, Stirling2, n, k)?.times(&orders, work)
            }
            Self::SetPartitionsAtMost { n, k } => {
                alternating::sum(work, Alternating::Stirling2Sum, n, k as usize, bits)
            }
            Self::PartitionsAtMost { n, k } if k == n => partitions(work, n),
            Self::PartitionsAtMost { n, k } => {
                let longest_product = n.min(2 * k * k) as usize;
                lift::tree::from_rings(work, bits, longest_product, &|ring| {
                    Ok(partitions::at_most_from(ring, k, n, n)?[0])
                })
            }
        }
    }
}

pub type FindPartitions = fn(Work<'_>, u64) -> Result<Natural>;
