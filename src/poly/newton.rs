//! Newton bases: 1, (x + c0), (x + c0)(x + c1), ...
//!
//! Rising and falling powers are such bases, and so are the powers of x + c. Nothing here divides.

use super::leaves::{self, Leaves};
use super::tree::{self, FactorList};
use super::{mul, mul_into};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::ring::Ring;
use core::ops::Range;

/// A basis with as many constants as the polynomials that it is used on have terms.
pub struct Basis<'r> {
    ring: &'r Ring,
    constants: Buffer<'r>,
}

/// What rides along on the tree, above its leaves.
enum Direction<'a> {
    Expand(&'a mut [u32]),
    Project(&'a mut [u32]),
}

impl<'r> Basis<'r> {
    /// The constants first, first + step, ...
    pub fn progression(ring: &'r Ring, first: i64, step: i64, count: usize) -> Result<Self> {
        let m = ring.m;
        let mut constants = ring.buffer(count)?;
        slices::progression(m, &mut constants, m.reduce_signed(first), m.reduce_signed(step));
        Ok(Self { ring, constants })
    }

    /// The basis whose factors vanish at these points.
    pub fn with_roots(ring: &'r Ring, points: &[u32]) -> Result<Self> {
        let mut constants = ring.zeros(points.len())?;
        slices::sub(ring.m, &mut constants, points);
        Ok(Self { ring, constants })
    }

    /// The same factors, last first.
    pub fn reversed(mut self) -> Self {
        self.constants.reverse();
        self
    }

    pub fn leaves(&self) -> Result<Leaves<'r>> {
        Leaves::new(self.ring, &self.constants, &[])
    }

    /// The product of all the factors, cut to about `most` terms.
    pub fn product(&self, most: usize) -> Result<Buffer<'r>> {
        tree::linear_product(self.ring, &self.constants, &[], most)
    }

    /// Turns coefficients in this basis into ordinary ones.
    pub fn expand(self, a: &mut [u32]) -> Result<()> {
        self.expand_with_product(a, 0).map(drop)
    }

    /// `expand`, and returns `product(most)`, which the walk all but finds anyway.
    pub fn expand_with_product(self, a: &mut [u32], most: usize) -> Result<Buffer<'r>> {
        let leaves = self.leaves()?;
        let factors = 0..a.len();
        leaves::expand(self.ring.m, a, &self.constants, leaves.size, false);
        drop(self.constants);
        tree::walk(
            self.ring,
            &mut Conversion {
                leaves: &leaves,
                direction: Direction::Expand(a),
            },
            factors,
            most,
            usize::MAX,
        )
    }

    /// The transpose of `expand`: replaces `a[k]` with the dot product of `a` and element k.
    pub fn project(self, a: &mut [u32]) -> Result<()> {
        let leaves = self.leaves()?;
        let factors = 0..a.len();
        tree::walk(
            self.ring,
            &mut Conversion {
                leaves: &leaves,
                direction: Direction::Project(a),
            },
            factors,
            0,
            usize::MAX,
        )?;
        leaves::expand(self.ring.m, a, &self.constants, leaves.size, true);
        Ok(())
    }
}

/// A product tree, with that work.
struct Conversion<'r, 'a> {
    leaves: &'a Leaves<'r>,
    direction: Direction<'a>,
}

impl<'r> FactorList<'r> for Conversion<'r, '_> {
    type Saved = Option<Buffer<'r>>;

    fn split(&self, factors: Range<usize>) -> Option<usize> {
        self.leaves.split(factors)
    }

    fn leaf(&mut self, factors: Range<usize>) -> Result<Buffer<'r>> {
        self.leaves.leaf(factors)
    }

    fn enter(&mut self, factors: Range<usize>) -> Result<Self::Saved> {
        let Direction::Project(a) = &self.direction else {
            return Ok(None);
        };
        self.leaves.ring.copy(&a[factors.clone()], factors.len()).map(Some)
    }

    /// An element on the right is the left product times a shorter one, so the right half sees `a` through it.
    fn between(&mut self, saved: Self::Saved, right: Range<usize>, left_product: &[u32]) -> Result<()> {
        let ring = self.leaves.ring;
        let (Direction::Project(a), Some(before)) = (&mut self.direction, saved) else {
            return Ok(());
        };
        mul_into(
            ring,
            &mut a[right],
            &before,
            &ring.reversed(left_product)?,
            left_product.len() - 1,
        )
    }

    /// The whole is the left half plus the left product times the right half.
    fn leave(&mut self, factors: Range<usize>, left_product: &[u32]) -> Result<()> {
        let ring = self.leaves.ring;
        let Direction::Expand(a) = &mut self.direction else {
            return Ok(());
        };
        let (left, right) = a[factors].split_at_mut(left_product.len() - 1);
        let product = mul(ring, left_product, right, usize::MAX)?;
        slices::add(ring.m, left, &product);
        right.copy_from_slice(&product[left.len()..]);
        Ok(())
    }
}
