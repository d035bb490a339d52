//! The products of equal runs of consecutive factors, by shifting sample points (Bostan, Gaudry and Schost).
//!
//! A factor is a number or a matrix, whose entries are polynomials in its index. So are the entries of f_d(i), the product
//! of run number i of length d; and f_2d(i) is f_d(2i) and then f_d(2i + 1). Each doubling of d doubles the degree.

use super::extrapolate;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::ring::Ring;

/// Fills its first argument with the products of the runs 2i and 2i + 1 of its second.
pub type JoinPairs<'a> = &'a dyn Fn(&mut [u32], &[u32]) -> Result<()>;

/// The products of the first `count` runs, after their length has had so many `doublings`.
///
/// A list of runs has a row for each of the `entries`. The `values` are those of enough runs to determine all the others.
pub fn run_products<'r>(
    ring: &'r Ring,
    mut values: Buffer<'r>,
    entries: usize,
    doublings: u32,
    count: usize,
    join: JoinPairs<'_>,
) -> Result<Buffer<'r>> {
    for _ in 0..doublings {
        let len = 2 * (values.len() / entries) - 1;
        let halves = extended(ring, &values, entries, 2 * len)?;
        values = ring.buffer(entries * len)?;
        join(&mut values, &halves)?;
    }
    extended(ring, &values, entries, count)
}

/// Each row, continued to `len` values.
fn extended<'r>(ring: &'r Ring, values: &[u32], entries: usize, len: usize) -> Result<Buffer<'r>> {
    let known = values.len() / entries;
    let mut all = ring.buffer(entries * len)?;
    for entry in 0..entries {
        let old = &values[entry * known..][..known];
        let row = &mut all[entry * len..][..len];
        slices::assign(row, old);
        if len > known {
            slices::assign(&mut row[known..], &extrapolate(ring, old, known as i64, len - known)?);
        }
    }
    Ok(all)
}
