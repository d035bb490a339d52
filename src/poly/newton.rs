//! Newton bases: 1, (x + c0), (x + c0)(x + c1), ... for constants in arithmetic progression.
//!
//! Rising and falling powers are such bases, and so are the powers of x + c. Nothing here divides.

use super::tree::{self, Walk};
use super::{mul, mul_into};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::ring::Ring;
use core::ops::Range;

/// Linear factors in a leaf of the tree, which are handled by quadratic recurrences. A change of basis of
/// 500,000 terms took 60, 67 and 64 ms with 8, 16 and 32.
const LEAF: usize = 8;

/// The basis whose factors are x + first, x + first + step, ...
#[derive(Clone, Copy)]
pub struct Basis<'r> {
    ring: &'r Ring,
    first: u32,
    step: u32,
}

enum Job<'a> {
    Multiply,
    Expand(&'a mut [u32]),
    Project(&'a mut [u32]),
}

impl<'r> Basis<'r> {
    pub fn new(ring: &'r Ring, first: i64, step: i64) -> Self {
        Self { ring, first: ring.m.reduce_signed(first), step: ring.m.reduce_signed(step) }
    }

    /// The product of the first `count` factors, cut to about `most` terms.
    pub fn element(self, count: usize, most: usize) -> Result<Buffer<'r>> {
        tree::walk(self.ring, &mut (self, Job::Multiply), 0..count, most, most)
    }

    /// Turns coefficients in this basis into ordinary ones.
    pub fn expand(self, a: &mut [u32]) -> Result<()> {
        self.run(a.len(), Job::Expand(a), 0).map(drop)
    }

    /// `expand`, and returns the element `a.len()`, which the walk all but finds anyway.
    pub fn expand_with_next(self, a: &mut [u32]) -> Result<Buffer<'r>> {
        self.run(a.len(), Job::Expand(a), usize::MAX)
    }

    /// The transpose of `expand`: replaces `a[k]` with the dot product of `a` and element k.
    pub fn project(self, a: &mut [u32]) -> Result<()> {
        self.run(a.len(), Job::Project(a), 0).map(drop)
    }

    fn run(self, count: usize, job: Job<'_>, most: usize) -> Result<Buffer<'r>> {
        tree::walk(self.ring, &mut (self, job), 0..count, most, usize::MAX)
    }
}

impl<'r> Walk<'r> for (Basis<'r>, Job<'_>) {
    type Kept = Option<Buffer<'r>>;

    /// A left half that is a power of two fills its transforms exactly.
    fn split(&self, factors: Range<usize>) -> Option<usize> {
        (factors.len() > LEAF).then(|| factors.start + factors.len().next_power_of_two() / 2)
    }

    fn leaf(&mut self, factors: Range<usize>) -> Result<Buffer<'r>> {
        let (Basis { ring, first, step }, job) = (self.0, &mut self.1);
        let (m, count) = (ring.m, factors.len());
        let constant = |k: usize| m.mul_add((factors.start + k) as u32, step, first);
        match job {
            Job::Multiply => {}
            // Horner's rule, in place.
            Job::Expand(a) => {
                let a = &mut a[factors.clone()];
                for (k, c) in (0..count).rev().map(|k| (k, constant(k))) {
                    (k + 1..count).for_each(|j| a[j - 1] = m.mul_add(c, a[j], a[j - 1]));
                }
            }
            // The same steps, each transposed, in the opposite order.
            Job::Project(a) => {
                let a = &mut a[factors.clone()];
                for (k, c) in (0..count).map(|k| (k, constant(k))) {
                    (k + 1..count).rev().for_each(|j| a[j] = m.mul_add(c, a[j - 1], a[j]));
                }
            }
        }
        let mut product = ring.shifted(&[m.one()], count, count + 1)?;
        for (k, c) in (0..count).map(|k| (k, constant(k))) {
            (count - k..=count).for_each(|j| product[j - 1] = m.mul_add(c, product[j], product[j - 1]));
        }
        Ok(product)
    }

    fn enter(&mut self, factors: Range<usize>) -> Result<Self::Kept> {
        let Job::Project(a) = &self.1 else { return Ok(None) };
        self.0.ring.copy(&a[factors.clone()], factors.len()).map(Some)
    }

    /// An element on the right is the left product times a shorter one, so the right half sees `a` through it.
    fn between(&mut self, kept: Self::Kept, right: Range<usize>, left_product: &[u32]) -> Result<()> {
        let (Job::Project(a), Some(before), ring) = (&mut self.1, kept, self.0.ring) else { return Ok(()) };
        mul_into(ring, &mut a[right], &before, &ring.reversed(left_product)?, left_product.len() - 1)
    }

    /// The whole is the left half plus the left product times the right half.
    fn leave(&mut self, factors: Range<usize>, left_product: &[u32]) -> Result<()> {
        let (Job::Expand(a), ring) = (&mut self.1, self.0.ring) else { return Ok(()) };
        let (left, right) = a[factors].split_at_mut(left_product.len() - 1);
        let product = mul(ring, left_product, right, usize::MAX)?;
        slices::add(ring.m, left, &product);
        right.copy_from_slice(&product[left.len()..]);
        Ok(())
    }
}
