//! One integer from its residues, by the Chinese remainder theorem (CRT) on a product tree.
//!
//! Let P be the product of the primes, and y the residue over P / p modulo each p. The integer is P times the
//! fractional part of the sum of all y / p.

use super::primes::{Primes, product_of_others};
use crate::error::Result;
use crate::integers::natural::{Natural, binary_splitting};
use crate::integers::work::Work;
use crate::memory::{Arena, Block, filled};
use crate::modular::Modulus;
use crate::progress::Progress;
use crate::ring::Ring;
use crate::threads::Queue;
use core::ops::Range;

/// Up to this many fractions are added one by one.
const FRACTIONS_IN_LEAF: usize = 16;
/// The share of the work that finding the residues is taken to be.
const RESIDUES_SHARE: f64 = 0.95;
/// A thread takes this many primes at a time.
pub const BATCH: usize = 32;

/// Fills in the residues under a batch of primes. It is given its share of the progress.
type FindBatch<'a> = &'a (dyn Fn(&[u32], &mut [u32], Progress<'_>) -> Result<()> + Sync);

/// The integer of at most so many bits that is `residue` under each prime.
pub fn from_rings(
    work: Work<'_>,
    bits: u64,
    longest_product: usize,
    residue: &(dyn Fn(&Ring) -> Result<u32> + Sync),
) -> Result<Natural> {
    let backend = work.backend;
    from_batches(work, bits, longest_product, &|primes, out, progress| {
        let mut scratch = Arena::default();
        for (out, &p) in out.iter_mut().zip(primes) {
            *out = Ring::of_prime(Modulus::new(p, backend)).with_scratch(&mut scratch, residue)?;
            progress.one_of(primes.len()).done()?;
        }
        Ok(())
    })
}

/// The same, from a function that takes many primes at once.
pub fn from_batches(work: Work<'_>, bits: u64, longest_product: usize, residues: FindBatch<'_>) -> Result<Natural> {
    let backend = work.backend;
    let primes = Primes::new(backend, bits, longest_product)?.list;
    let mut numerators = filled(0, primes.len())?;
    let worker = |batches: Queue<'_, (usize, &mut [u32])>, progress: Progress<'_>| {
        let mut spare = Block::new(primes.len())?;
        for (index, out) in batches {
            residues(&primes[index * BATCH..][..out.len()], out, progress)?;
            for (i, numerator) in (index * BATCH..).zip(out) {
                let p = Modulus::new(primes[i], backend);
                let others = product_of_others(p, &mut spare, &primes, i);
                *numerator = p.mul(*numerator, p.inverse(others));
            }
        }
        Ok(())
    };
    work.part(RESIDUES_SHARE)
        .share(numerators.chunks_mut(BATCH).enumerate(), &worker)?;

    Ok(join(work.part(1.0 - RESIDUES_SHARE), &numerators, &primes)?.0)
}

/// From the y of each prime: the number, and P.
pub fn join(work: Work<'_>, ys: &[u32], primes: &[u32]) -> Result<(Natural, Natural)> {
    let Ratio {
        mut numerator,
        denominator,
    } = sum_of_fractions(work, ys, primes)?;
    numerator.reduce_by(&denominator)?;
    Ok((numerator, denominator))
}

struct Ratio {
    numerator: Natural,
    denominator: Natural,
}

fn sum_of_fractions(work: Work<'_>, numerators: &[u32], primes: &[u32]) -> Result<Ratio> {
    let leaf = |range: Range<usize>| {
        let mut sum = Ratio {
            numerator: Natural::default(),
            denominator: Natural::new(1)?,
        };
        for i in range {
            sum.numerator.mul_word(primes[i].into())?;
            sum.numerator.add_scaled(&sum.denominator, numerators[i])?;
            sum.denominator.mul_word(primes[i].into())?;
        }
        Ok(sum)
    };
    let add = |a: Ratio, b: Ratio| {
        let mut numerator = a.numerator.times(&b.denominator, work)?;
        numerator.add(&b.numerator.times(&a.denominator, work)?)?;
        Ok(Ratio {
            numerator,
            denominator: a.denominator.times(&b.denominator, work)?,
        })
    };
    binary_splitting(work.progress, 0..primes.len(), FRACTIONS_IN_LEAF, &leaf, &add)
}
