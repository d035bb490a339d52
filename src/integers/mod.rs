//! Exact integers. Products of small factors and short recurrences are worked out on long integers. The rest is found
//! modulo as many primes as its [`bounds`] call for, and then by the CRT.
//!
//! A long integer is in *limbs* of 30 bits: a limb is a residue of the NTT's primes, and sixteen products of two fit a
//! vector's lane. A finished one is in the bytes of a [`List`].
//!
//! Arguments are in range. Progress is counted by the loops and trees of an algorithm, never by its arithmetic.

mod alternating;
pub mod bernoulli;
pub mod bounds;
mod decimal;
mod euclid;
pub mod factorials;
mod first_row;
mod inputs;
mod lift;
mod limbs;
mod list;
mod natural;
mod rademacher;
mod reals;
pub mod recurrences;
mod short_powers;
mod small;
mod stirling;
mod sums;
pub mod ways;
mod work;

pub use decimal::Decimal;
pub use euclid::gcd;
pub use inputs::FractionInputs;
pub use lift::{ConfirmingPrimes, Sample, lift_fractions};
pub use list::{List, sign_of};
pub use natural::Natural;
pub use stirling::{NEAR_DIAGONAL, NEAR_EDGE};
pub use work::Work;

use crate::counting::power_sums::PowerSums;
use crate::counting::triangle::Triangle::{self, Eulerian, SignedStirling1, Stirling1, Stirling2};
use crate::counting::{self, bell, eulerian, partitions};
use crate::error::Result;
use alternating::Alternating;
use bounds::bits;
use lift::Job;

/// Whether the entry (n, k) of a triangle is negative.
fn is_negative(triangle: Triangle, n: u64, k: u64) -> bool {
    triangle == SignedStirling1 && (n ^ k) % 2 == 1
}

/// The entry (n, k) of a Stirling triangle, for k up to n.
pub fn stirling(work: Work<'_>, triangle: Triangle, n: u64, k: u64) -> Result<List> {
    if n <= small::LAST_ROW as u64 && (triangle != Stirling2 || k * (n - k) <= small::LARGEST_BAND) {
        return small::entry(triangle, n as usize, k as usize, is_negative(triangle, n, k));
    }
    let kind = if triangle == Stirling2 { Stirling2 } else { Stirling1 };
    List::of(&stirling::entry(work, kind, n, k)?, is_negative(triangle, n, k))
}

/// For k below n. Rows are symmetric.
pub fn eulerian(work: Work<'_>, n: u64, k: u64) -> Result<Natural> {
    let k = k.min(n - 1 - k);
    alternating::sum(
        work,
        Alternating::Eulerian,
        n,
        k as usize + 1,
        bits(bounds::entry(Eulerian, n, k)),
    )
}

/// Of a Stirling triangle, or the Eulerian one.
pub fn row(work: Work<'_>, triangle: Triangle, n: usize, len: usize) -> Result<List> {
    let negative = |k: usize| is_negative(triangle, n as u64, k as u64);
    if n <= small::LAST_ROW {
        return small::row(triangle, n, len, &negative);
    }
    let is_first_kind = matches!(triangle, Stirling1 | SignedStirling1);
    if is_first_kind && n <= first_row::LAST_ROW {
        return first_row::row(work.backend, n, len, &negative);
    }
    if is_first_kind && len as u64 <= NEAR_EDGE {
        let mut list = List::default();
        for (k, term) in stirling::rising_product(work, 0..n, len)?.iter().enumerate() {
            list.push_natural(term, negative(k))?;
        }
        return Ok(list);
    }
    let job = Job {
        len,
        longest_product: if triangle == Stirling2 { 2 * n.min(len) } else { n + 1 },
        bits: &|k| bits(bounds::entry(triangle, n as u64, k as u64)),
        negative: &negative,
    };
    job.run(work, &|ring, len| match triangle {
        Stirling2 => counting::stirling::second_row_by_product(ring, n as u64, len.min(n + 1)),
        Eulerian => eulerian::row(ring, n as u64, len),
        _ => counting::stirling::first_row(ring, n, len),
    })
}

/// Of a Stirling triangle.
pub fn column(work: Work<'_>, triangle: Triangle, k: u64, len: usize) -> Result<List> {
    let negative = |n: usize| is_negative(triangle, n as u64, k);
    if (1..=small::LAST_COLUMN).contains(&k) {
        return small::column(work.progress, triangle, k as usize, len, &negative);
    }
    let job = Job {
        len,
        longest_product: len,
        bits: &|n| bits(bounds::entry(triangle, n as u64, k)),
        negative: &negative,
    };
    job.run(work, &|ring, len| match triangle {
        Stirling2 => counting::stirling::second_column(ring, k, len),
        _ => counting::stirling::first_column(ring, k, len),
    })
}

pub fn bell(work: Work<'_>, n: u64) -> Result<Natural> {
    // B(0) is B(1).
    let n = n.max(1);
    alternating::sum(work, Alternating::Stirling2Sum, n, n as usize, bits(bounds::bell(n)))
}

pub fn bell_numbers(work: Work<'_>, len: usize) -> Result<List> {
    Job::natural(len, len / 2, &|n| bits(bounds::bell(n as u64))).run(work, &bell::numbers)
}

pub fn fubini_numbers(work: Work<'_>, len: usize) -> Result<List> {
    Job::natural(len, len / 2, &|n| bits(bounds::fubini(n as u64))).run(work, &bell::fubini_numbers)
}

pub fn partition_number(work: Work<'_>, n: u64) -> Result<Natural> {
    if n >= rademacher::FIRST {
        rademacher::partition_number(work, n)
    } else {
        small_partition_number(work, n)
    }
}

/// For n up to 2^20.
pub fn small_partition_number(work: Work<'_>, n: u64) -> Result<Natural> {
    let last = n as usize;
    lift::tree::from_rings(work, bits(bounds::partitions(n, n)), last / 2, &|ring| {
        Ok(partitions::all(ring, last + 1)?[last])
    })
}

/// Into at most k parts.
pub fn partition_numbers(work: Work<'_>, k: u64, len: usize) -> Result<List> {
    Job::natural(len, len / 2, &|n| bits(bounds::partitions(n as u64, k))).run(work, &|ring, len| {
        if k >= len as u64 {
            partitions::all(ring, len)
        } else {
            partitions::at_most(ring, k, len)
        }
    })
}

pub fn power_sum(work: Work<'_>, n: u64, k: u64) -> Result<Natural> {
    lift::tree::from_rings(work, bits(bounds::power_sum(n, k)), 0, &|ring| {
        PowerSums::default().sum(ring, n, k)
    })
}
