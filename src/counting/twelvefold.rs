//! The twelvefold way: n balls into k boxes.

use super::binomial::{self, Binomials};
use super::partitions::{self, Partitions};
use super::stirling;
use super::stirling_values::Stirling;
use super::triangle::Triangle::Stirling2;
use crate::error::Result;
use crate::modular::scan;
use crate::ring::Ring;

/// Whether balls, or boxes, can be told apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Each has a label.
    Distinct,
    /// All look alike.
    Identical,
}

/// How many balls a box may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rule {
    /// Any number.
    Any,
    /// None or one.
    AtMostOne,
    /// One or more.
    AtLeastOne,
}

use {Kind::*, Rule::*};

/// The tables of the families that the twelve answers come from.
pub struct Families<'a> {
    pub binomials: &'a mut Binomials,
    pub stirling: &'a mut Stirling,
    pub partitions: &'a mut Partitions,
}

impl Families<'_> {
    pub fn one(self, ring: &Ring, n: u64, balls: Kind, k: u64, boxes: Kind, rule: Rule) -> Result<u32> {
        let m = ring.m;
        let Self {
            binomials,
            stirling,
            partitions,
        } = self;
        let truth = |holds: bool| Ok(if holds { m.one() } else { 0 });
        match (balls, boxes, rule) {
            _ if k == 0 => truth(n == 0),
            (_, _, AtLeastOne) if n < k => Ok(0),
            (_, Identical, AtMostOne) => truth(n <= k),
            (Distinct, Distinct, Any) => Ok(m.pow(m.reduce(k), n)),
            (Distinct, Distinct, AtMostOne) => binomials.falling(ring, m.reduce(k), n),
            (Distinct, Distinct, AtLeastOne) => Ok(m.mul(
                stirling.entry(ring, binomials, Stirling2, n, k)?,
                binomials.factorial(ring, k)?,
            )),
            (Distinct, Identical, Any) => stirling.second_sum(ring, n, ring.index("min(balls, boxes)", n.min(k))?),
            (Distinct, Identical, AtLeastOne) => stirling.entry(ring, binomials, Stirling2, n, k),
            (Identical, Distinct, Any) => binomials.multichoose(ring, k, n),
            (Identical, Distinct, AtMostOne) => binomials.binomial(ring, k, n),
            (Identical, Distinct, AtLeastOne) => binomials.binomial(ring, n - 1, k - 1),
            (Identical, Identical, Any) => partitions.at_most(ring, n, k),
            // First give each box its ball.
            (Identical, Identical, AtLeastOne) => partitions.at_most(ring, n - k, k),
        }
    }
}

/// All twelve. Three of them share a Stirling row, and two a run of partitions. Beside those, linear time is nothing,
/// so the others need no tables.
pub fn all(ring: &Ring, n: u64, k: u64) -> Result<[u32; 12]> {
    let m = ring.m;
    let fewer = n.min(k);
    let truth = |holds: bool| if holds { m.one() } else { 0 };
    if k == 0 {
        return Ok([truth(n == 0); 12]);
    }
    let partitions = partitions::at_most_from(ring, k, n - fewer, n)?;
    let (entry, row_sum) = stirling::second_and_row_sum(ring, n, fewer as usize)?;
    let (set_partitions, exact_partitions) = if k <= n { (entry, partitions[0]) } else { (0, 0) };
    Ok([
        m.pow(m.reduce(k), n),
        if n <= k {
            scan::consecutive_product(m, m.reduce(k - n + 1), n)
        } else {
            0
        },
        m.mul(set_partitions, scan::consecutive_product(m, m.one(), fewer)),
        row_sum,
        truth(n <= k),
        set_partitions,
        binomial::directly(ring, n + k - 1, n)?,
        binomial::directly(ring, k, n)?,
        if k <= n {
            binomial::directly(ring, n - 1, k - 1)?
        } else {
            0
        },
        partitions[fewer as usize],
        truth(n <= k),
        exact_partitions,
    ])
}
