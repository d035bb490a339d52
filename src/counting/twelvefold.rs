//! The twelvefold way: n balls into k boxes.

use super::binomial::{binomial, multichoose};
use super::{factorial, partitions, stirling};
use crate::error::Result;
use crate::ring::Ring;

/// Whether balls, or boxes, can be told apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Each has a label.
    Distinct,
    /// All look alike.
    Identical,
}

/// How many balls a box may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// Any number.
    Any,
    /// None or one.
    AtMostOne,
    /// One or more.
    AtLeastOne,
}

use {Kind::*, Rule::*};

pub fn one(ring: &Ring, n: u64, balls: Kind, k: u64, boxes: Kind, rule: Rule) -> Result<u32> {
    let m = ring.m;
    let truth = |holds: bool| Ok(if holds { m.one() } else { 0 });
    match (balls, boxes, rule) {
        _ if k == 0 => truth(n == 0),
        (_, _, AtLeastOne) if n < k => Ok(0),
        (_, Identical, AtMostOne) => truth(n <= k),
        (Distinct, Distinct, Any) => Ok(m.pow(m.reduce(k), n)),
        (Distinct, Distinct, AtMostOne) => factorial::falling(ring, m.reduce(k), n),
        (Distinct, Distinct, AtLeastOne) => Ok(m.mul(stirling::second(ring, n, k)?, factorial::factorial(ring, k)?)),
        (Distinct, Identical, Any) => Ok(stirling::second_and_row_sum(ring, n, ring.index(FEWER, n.min(k))?)?.1),
        (Distinct, Identical, AtLeastOne) => stirling::second(ring, n, k),
        (Identical, Distinct, Any) => multichoose(ring, k, n),
        (Identical, Distinct, AtMostOne) => binomial(ring, k, n),
        (Identical, Distinct, AtLeastOne) => binomial(ring, n - 1, k - 1),
        (Identical, Identical, Any | AtLeastOne) => {
            // Under "at least one", first give each box its ball.
            let free = if rule == Any { ring.index("balls", n)? } else { ring.index("balls - boxes", n - k)? };
            Ok(partitions::at_most(ring, k, free + 1)?[free])
        }
    }
}

const FEWER: &str = "min(balls, boxes)";

/// All twelve. Three of them share a Stirling row, and two a sequence of partitions.
pub fn all(ring: &Ring, n: u64, k: u64) -> Result<[u32; 12]> {
    let last = ring.index("balls", n)?;
    let partitions = partitions::at_most(ring, k, last + 1)?;
    let (entry, row_sum) = stirling::second_and_row_sum(ring, n, n.min(k) as usize)?;
    let (set_partitions, exact_partitions) = if k <= n { (entry, partitions[last - k as usize]) } else { (0, 0) };
    let alone = |balls, boxes, rule| one(ring, n, balls, k, boxes, rule);
    Ok([
        alone(Distinct, Distinct, Any)?,
        alone(Distinct, Distinct, AtMostOne)?,
        ring.m.mul(set_partitions, factorial::factorial(ring, n.min(k))?),
        row_sum,
        alone(Distinct, Identical, AtMostOne)?,
        set_partitions,
        alone(Identical, Distinct, Any)?,
        alone(Identical, Distinct, AtMostOne)?,
        alone(Identical, Distinct, AtLeastOne)?,
        partitions[last],
        alone(Identical, Identical, AtMostOne)?,
        exact_partitions,
    ])
}
