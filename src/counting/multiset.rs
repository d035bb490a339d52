//! Arrangements of a multiset. `counts[i]`, never negative, is the number of copies of letter i.

use crate::error::{Result, at_most};
use crate::memory::Buffer;
use crate::modular::{scan, slices};
use crate::poly::Ratios;
use crate::poly::tree;
use crate::ring::Ring;

/// Without division, labelled products are quadratic. They take a fraction of a second below this many letters.
const QUADRATIC_LIMIT: u64 = 1 << 13;

/// The sum of the counts, each cut to `most`, if that is below L.
fn total(ring: &Ring, counts: &[i64], most: u64) -> Result<usize> {
    ring.index(
        "the sum of the counts",
        counts
            .iter()
            .fold(0, |sum: u64, &count| sum.saturating_add(most.min(count as u64))),
    )
}

/// Words of each length: a letter fills any number of places up to its count, in one way.
pub fn words<'r>(ring: &'r Ring, counts: &[i64], len: usize) -> Result<Buffer<'r>> {
    labelled_product(ring, counts, len, &|ways| {
        ways.fill(ring.m.one());
        Ok(())
    })
}

/// By inclusion and exclusion: glue a letter's c copies into j runs, in (-1)^(c - j) C(c - 1, j - 1) ways, and
/// arrange all the runs freely.
pub fn no_adjacent(ring: &Ring, counts: &[i64]) -> Result<u32> {
    let arrangements = labelled_product(ring, counts, total(ring, counts, u64::MAX)? + 1, &|ways| {
        let copies = ways.len() - 1;
        slices::assign(ways, &Ratios::alternating_row(copies as i128 - 1).terms(ring, copies)?);
        ways.reverse();
        Ok(())
    })?;
    Ok(slices::sum(ring.m, &arrangements))
}

/// At most `len` terms of the sequence whose exponential generating function is the product of the letters'.
/// `ways` fills in a letter's sequence, from 0 to its count.
fn labelled_product<'r>(
    ring: &'r Ring,
    counts: &[i64],
    len: usize,
    ways: &dyn Fn(&mut [u32]) -> Result<()>,
) -> Result<Buffer<'r>> {
    let m = ring.m;
    let most = len as u64 - 1;
    let total = total(ring, counts, most)?;
    let len = len.min(total + 1);
    let lens = counts
        .iter()
        .map(|&count| most.min(count as u64) as usize + 1)
        .filter(|&len| len > 1);

    if !ring.can_divide_to(len - 1) {
        at_most(
            "the sum of the counts",
            total as u64,
            QUADRATIC_LIMIT.max(ring.least_prime()) - 1,
        )?;
        return lens.into_iter().try_fold(ring.one(1)?, |product, letter_len| {
            let mut letter = ring.buffer(letter_len)?;
            ways(&mut letter)?;
            binomial_convolution(ring, &product, &letter, len)
        });
    }
    let factorials = ring.factorials(len - 1)?;
    let mut letters = ring.buffer(lens.clone().sum())?;
    let mut rest = &mut letters[..];
    for letter_len in lens.clone() {
        let letter;
        (letter, rest) = rest.split_at_mut(letter_len);
        ways(letter)?;
        slices::mul(m, letter, &factorials.inverse);
    }
    let mut product = tree::product(ring, &letters, lens, len)?;
    product.truncate(len);
    slices::mul(m, &mut product, &factorials.direct);
    Ok(product)
}

/// The sums of C(n, j) a[n - j] b[j], cut to `most` terms. Each column of binomials is the running sum of the last.
fn binomial_convolution<'r>(ring: &'r Ring, a: &[u32], b: &[u32], most: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let mut sums = ring.zeros(most.min(a.len() + b.len() - 1))?;
    let mut column = ring.one(a.len())?;
    for (j, &weight) in b.iter().enumerate() {
        scan::running_sums(m, &mut column, 1);
        let mut terms = ring.termwise(a, &column)?;
        slices::scale(m, &mut terms, weight);
        slices::add(m, &mut sums[j..], &terms);
    }
    Ok(sums)
}
