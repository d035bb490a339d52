//! The product tree. It is walked depth first and never stored, so its memory is linear.

use super::leaves::Leaves;
use super::mul;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::ring::Ring;
use crate::threads::Queue;
use core::ops::Range;

/// A thread is worth starting for this many linear factors.
const FACTORS_PER_THREAD: usize = 1 << 13;

/// A list of factors, and any work that rides along while they are multiplied.
pub trait FactorList<'r> {
    /// What a node keeps while its left half is walked.
    type Saved: Default;

    /// Where to cut these factors, unless they are a leaf.
    fn split(&self, factors: Range<usize>) -> Option<usize>;

    /// The product of a leaf.
    fn leaf(&mut self, factors: Range<usize>) -> Result<Buffer<'r>>;

    fn enter(&mut self, _factors: Range<usize>) -> Result<Self::Saved> {
        Ok(Default::default())
    }

    /// Between the halves of a node, given the product of the left one.
    fn between(&mut self, _saved: Self::Saved, _right: Range<usize>, _left_product: &[u32]) -> Result<()> {
        Ok(())
    }

    /// After both.
    fn leave(&mut self, _factors: Range<usize>, _left_product: &[u32]) -> Result<()> {
        Ok(())
    }
}

/// The product of `factors`, cut to `most` terms. Nodes with a right-hand neighbour get `most_inside`, so a walk
/// that wants only the work that rides along can skip the products down the right edge.
pub fn walk<'r>(
    ring: &'r Ring,
    list: &mut impl FactorList<'r>,
    factors: Range<usize>,
    most: usize,
    most_inside: usize,
) -> Result<Buffer<'r>> {
    let Some(middle) = list.split(factors.clone()) else {
        return list.leaf(factors);
    };
    let saved = list.enter(factors.clone())?;
    let left = walk(ring, list, factors.start..middle, most_inside, most_inside)?;
    list.between(saved, middle..factors.end, &left)?;
    let right = walk(ring, list, middle..factors.end, most, most_inside)?;
    list.leave(factors, &left)?;
    mul(ring, &left, &right, most)
}

/// Polynomials stored end to end: the i-th is `terms[bounds[i]..bounds[i + 1]]`.
struct Packed<'r, 'a> {
    ring: &'r Ring,
    terms: &'a [u32],
    bounds: &'a [u32],
}

impl<'r> FactorList<'r> for Packed<'r, '_> {
    type Saved = ();

    /// Halves the terms rather than the factors, which may differ widely in length.
    fn split(&self, factors: Range<usize>) -> Option<usize> {
        let half = self.bounds[factors.start].midpoint(self.bounds[factors.end]);
        let before = self.bounds[factors.clone()].partition_point(|&bound| bound < half);
        (factors.len() > 2).then(|| factors.start + before.clamp(1, factors.len() - 1))
    }

    fn leaf(&mut self, factors: Range<usize>) -> Result<Buffer<'r>> {
        let factor = |i: usize| &self.terms[self.bounds[i] as usize..self.bounds[i + 1] as usize];
        match factors.len() {
            0 => self.ring.one(1),
            1 => self.ring.copy(factor(factors.start), factor(factors.start).len()),
            _ => mul(self.ring, factor(factors.start), factor(factors.start + 1), usize::MAX),
        }
    }
}

impl<'r> FactorList<'r> for &Leaves<'r> {
    type Saved = ();

    /// A left half that is a power of two fills its NTTs exactly.
    fn split(&self, factors: Range<usize>) -> Option<usize> {
        (factors.len() > self.size).then(|| factors.start + factors.len().next_power_of_two() / 2)
    }

    fn leaf(&mut self, factors: Range<usize>) -> Result<Buffer<'r>> {
        self.ring.copy(self.product(factors.start), factors.len() + 1)
    }
}

/// The product of all `constants[i] + slopes[i] x`, cut to about `most` terms. Without any slopes, they are all 1.
pub fn linear_product<'r>(ring: &'r Ring, constants: &[u32], slopes: &[u32], most: usize) -> Result<Buffer<'r>> {
    let threads = ring.threads().at_most(constants.len() / FACTORS_PER_THREAD);
    if threads.count() == 1 {
        return walk(
            ring,
            &mut &Leaves::new(ring, constants, slopes)?,
            0..constants.len(),
            most,
            most,
        );
    }
    // Each half gets a ring of its own, since tables and scratch memory belong to one thread.
    let m = ring.m;
    let factors = ring.factors;
    let (low, high) = constants.split_at(constants.len() / 2);
    let mut left = ring.buffer(most.min(low.len() + 1))?;
    let mut right = ring.buffer(most.min(high.len() + 1))?;
    let halves = [
        (&mut *left, low, head(slopes, low.len())),
        (&mut *right, high, tail(slopes, low.len())),
    ];
    let worker = |halves: Queue<'_, (&mut [u32], &[u32], &[u32])>| {
        let ring = Ring::with_factors(m, factors);
        ring.set_threads(threads.per_part(2));
        for (out, constants, slopes) in halves {
            slices::assign(out, &linear_product(&ring, constants, slopes, most)?);
        }
        Ok(())
    };
    threads.at_most(2).share(halves.into_iter(), &worker, &worker)?;
    mul(ring, &left, &right, most)
}

/// The product of polynomials of these lengths, stored end to end in `terms`, cut to about `most` terms. The linear
/// ones get a tree of their own, whose leaves are multiplied side by side.
pub fn product<'r>(
    ring: &'r Ring,
    terms: &[u32],
    lens: impl Iterator<Item = usize> + Clone,
    most: usize,
) -> Result<Buffer<'r>> {
    if lens.clone().any(|len| len == 0) {
        return ring.buffer(0);
    }
    let linear = lens.clone().filter(|&len| len == 2).count();
    let mut constants = ring.buffer(linear)?;
    let mut slopes = ring.buffer(linear)?;
    let mut others = ring.buffer(terms.len() - 2 * linear)?;
    let mut bounds = ring.zeros(lens.clone().count() + 1)?;
    let mut rest = terms;
    let mut count = 0;
    for (i, len) in lens.enumerate() {
        let factor = rest.split_off(..len).unwrap_or_default();
        if let &[constant, slope] = factor {
            constants[i - count] = constant;
            slopes[i - count] = slope;
        } else {
            others[bounds[count] as usize..][..len].copy_from_slice(factor);
            bounds[count + 1] = bounds[count] + len as u32;
            count += 1;
        }
    }
    let product = walk(
        ring,
        &mut Packed {
            ring,
            terms: &others,
            bounds: &bounds,
        },
        0..count,
        most,
        most,
    )?;
    drop((others, bounds));
    let of_linear = linear_product(ring, &constants, &slopes, most)?;
    drop((constants, slopes));
    if count == 0 {
        Ok(of_linear)
    } else {
        mul(ring, &product, &of_linear, most)
    }
}
