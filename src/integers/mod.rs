//! Exact integers: each is found modulo as many primes as its [`bounds`] call for, and then by the [`crt`].
//!
//! Arguments are in range, and each function makes a new [`List`].

mod bounds;
mod crt;
mod decimal;
mod garner;
mod groups;
mod list;
mod small;
mod sums;

pub use decimal::Decimal;
pub use list::{List, sign_of};

use crate::counting::binomial::Binomials;
use crate::counting::triangle::Triangle::{self, SignedStirling1, Stirling1, Stirling2};
use crate::counting::twelvefold::{Families, Kind, Rule};
use crate::counting::{bell, eulerian, partitions, stirling};
use crate::error::Result;
use crate::simd::Backend;
use bounds::Bounds;
use crt::Job;

/// Whether the entry (n, k) of a triangle is negative.
fn is_negative(triangle: Triangle, n: usize, k: usize) -> bool {
    triangle == SignedStirling1 && (n + k) % 2 == 1
}

/// The entry (n, k) of a Stirling triangle, for k up to n.
pub fn entry(backend: Backend, triangle: Triangle, n: usize, k: usize) -> Result<List> {
    let negative = |_| is_negative(triangle, n, k);
    if n <= small::LAST_ROW {
        return small::row(triangle, n, k..k + 1, &negative);
    }
    let bits = Bounds::new(n)?.entry(triangle, n, k);
    let kind = if triangle == Stirling2 { triangle } else { Stirling1 };
    let job = Job {
        backend,
        len: 1,
        longest_product: if kind == Stirling1 { n } else { 0 },
        bits: &|_| bits,
        negative: &negative,
    };
    job.run(&|ring, _| {
        let mut tables = crate::counting::stirling_values::Stirling::default();
        ring.copy(
            &[tables.entry(ring, &mut Binomials::new(ring), kind, n as u64, k as u64)?],
            1,
        )
    })
}

/// Of a Stirling triangle, or the Eulerian one.
pub fn row(backend: Backend, triangle: Triangle, n: usize, len: usize) -> Result<List> {
    let negative = |k| is_negative(triangle, n, k);
    if n <= small::LAST_ROW {
        return small::row(triangle, n, 0..len, &negative);
    }
    let bounds = Bounds::new(n)?;
    let longest_product = if triangle == Stirling2 { 2 * n.min(len) } else { n + 1 };
    Job {
        backend,
        len,
        longest_product,
        bits: &|k| bounds.entry(triangle, n, k),
        negative: &negative,
    }
    .run(&|ring, len| match triangle {
        Stirling2 => stirling::second_row_by_product(ring, n as u64, len.min(n + 1)),
        Triangle::Eulerian => eulerian::row(ring, n as u64, len),
        _ => stirling::first_row(ring, n, len),
    })
}

/// Of a Stirling triangle.
pub fn column(backend: Backend, triangle: Triangle, k: usize, len: usize) -> Result<List> {
    let bounds = Bounds::new(len)?;
    let negative = |n| is_negative(triangle, n, k);
    let terms = if triangle == Stirling2 {
        stirling::second_column
    } else {
        stirling::first_column
    };
    Job {
        backend,
        len,
        longest_product: len,
        bits: &|n| bounds.entry(triangle, n, k),
        negative: &negative,
    }
    .run(&|ring, len| terms(ring, k as u64, len))
}

pub fn bell(backend: Backend, n: usize) -> Result<List> {
    let bits = Bounds::new(n)?.bell(n);
    Job::natural(backend, 1, 0, &|_| bits)
        .run(&|ring, _| ring.copy(&[stirling::second_and_row_sum(ring, n as u64, n)?.1], 1))
}

pub fn bell_numbers(backend: Backend, len: usize) -> Result<List> {
    let bounds = Bounds::new(len)?;
    Job::natural(backend, len, len / 2, &|n| bounds.bell(n)).run(&bell::numbers)
}

/// Into at most k parts.
pub fn partitions(backend: Backend, k: u64, len: usize) -> Result<List> {
    Job::natural(backend, len, len / 2, &|n| bounds::partitions(n as u64, k)).run(&|ring, len| match k >= len as u64 {
        true => partitions::all(ring, len),
        false => partitions::at_most(ring, k, len),
    })
}

/// Some answers of the twelvefold way. Each has its own primes, since the largest are the cheapest under each.
pub fn ways(backend: Backend, n: usize, k: u64, which: &[(Kind, Kind, Rule)]) -> Result<List> {
    let bounds = Bounds::new(n)?;
    let mut all = List::default();
    for &(balls, boxes, rule) in which {
        let bits = bounds.ways(n, balls, k, boxes, rule);
        let one = Job::natural(backend, 1, n / 2, &|_| bits).run(&|ring, _| {
            let binomials = &mut Binomials::new(ring);
            let (stirling, partitions) = &mut Default::default();
            ring.copy(
                &[Families {
                    binomials,
                    stirling,
                    partitions,
                }
                .one(ring, n as u64, balls, k, boxes, rule)?],
                1,
            )
        })?;
        all.append(&one)?;
    }
    Ok(all)
}
