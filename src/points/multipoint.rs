//! Multipoint evaluation and interpolation, on the subproduct tree of the factors x - p.
//!
//! After Bostan, Lecerf and Schost, "Tellegen's principle into
//! practice": a sum of fractions goes up it, and evaluation, its transpose, comes down.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head};
use crate::modular::{Lanes, Modulus};
use crate::poly::{self, SharedFactor, newton::Basis};
use crate::ring::Ring;
use crate::series::{self, remainder};
use crate::simd::kernel;
use core::ops::Range;

/// Up to this many terms for each point, the quadratic loops beat the tree.
const FEW_TERMS: usize = 384;
/// Up to this many points, each is better served by dot products with its powers.
const FEW_POINTS: usize = 24;
/// Power sums take the points in groups of at least this many.
const SMALLEST_GROUP: usize = 2048;

/// Every product, a level at a time from the leaves up. A node has its level's number of points, unless it is last.
struct Tree<'r, 'p> {
    ring: &'r Ring,
    points: &'p [u32],
    leaf: usize,
    /// The level of the root.
    height: u32,
    products: Buffer<'r>,
}

impl<'r, 'p> Tree<'r, 'p> {
    fn new(ring: &'r Ring, points: &'p [u32]) -> Result<Self> {
        let leaves = Basis::with_roots(ring, points)?.leaves()?;
        let leaf = leaves.size;
        let products = ring.buffer(0)?;
        let height = points.len().div_ceil(leaf).next_power_of_two().ilog2();
        let mut tree = Self {
            ring,
            points,
            leaf,
            height,
            products,
        };
        tree.products = ring.buffer(tree.place(height, 0..points.len()).end)?;
        for node in tree.nodes(0) {
            let place = tree.place(0, node.clone());
            slices::assign(&mut tree.products[place], leaves.product(node.start));
        }
        for level in 1..=height {
            for node in tree.nodes(level) {
                let [left, right] = tree.halves(level, node.clone()).map(|half| tree.place(level - 1, half));
                let place = tree.place(level, node);
                let (below, out) = tree.products[..place.end].split_at_mut(place.start);
                let other = if right.len() > 1 {
                    &below[right]
                } else {
                    &[ring.m.one()][..]
                };
                poly::mul_into(ring, out, &below[left], other, 0)?;
            }
        }
        Ok(tree)
    }

    fn nodes(&self, level: u32) -> impl Iterator<Item = Range<usize>> + use<> {
        let size = self.leaf << level;
        let count = self.points.len();
        (0..count)
            .step_by(size)
            .map(move |start| start..count.min(start + size))
    }

    /// The right one may be empty.
    fn halves(&self, level: u32, node: Range<usize>) -> [Range<usize>; 2] {
        let middle = node.end.min(node.start + (self.leaf << (level - 1)));
        [node.start..middle, middle..node.end]
    }

    /// Where a node's product lies. It has one more term than the node has points.
    fn place(&self, level: u32, node: Range<usize>) -> Range<usize> {
        let level_len = self.points.len() + self.points.len().div_ceil(self.leaf);
        let start = level as usize * level_len + node.start + node.start / (self.leaf << level);
        start..start + node.len() + 1
    }

    fn product(&self, level: u32, node: Range<usize>) -> &[u32] {
        &self.products[self.place(level, node)]
    }

    fn root(&self) -> &[u32] {
        self.product(self.height, 0..self.points.len())
    }

    /// The polynomial part of a leaf's product times a series in 1 / x, whose first terms `fraction` has backwards.
    fn numerator(&self, leaf: Range<usize>, fraction: &[u32]) -> Result<Buffer<'r>> {
        poly::mul_range(
            self.ring,
            fraction,
            self.product(0, leaf.clone()),
            leaf.len(),
            leaf.len(),
        )
    }

    /// Each node keeps the terms after the point of `a` over its product, backwards. Times the product of one half,
    /// they are those of the other.
    fn evaluate(&self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let ring = self.ring;
        let count = self.points.len();
        slices::assign(
            out,
            &remainder::quotient(ring, &ring.shifted(a, count, a.len() + count)?, self.root())?,
        );
        for level in (1..=self.height).rev() {
            for node in self.nodes(level) {
                let [left, right] = self.halves(level, node.clone());
                if !right.is_empty() {
                    // A short right half is better served by plain products.
                    let uses = 1 + usize::from(4 * right.len() > left.len());
                    let mut fraction = SharedFactor::new(ring, &out[node.clone()], node.len(), uses)?;
                    for (half, other) in [(left.clone(), right.clone()), (right, left)] {
                        fraction.mul_into(&mut out[half], self.product(level - 1, other.clone()), other.len())?;
                    }
                }
            }
        }
        for leaf in self.nodes(0) {
            let remainder = self.numerator(leaf.clone(), &out[leaf.clone()])?;
            horner(ring.m, &mut out[leaf.clone()], &remainder, &self.points[leaf]);
        }
        Ok(())
    }

    /// The numerator of the sum of `weights[i] / (x - points[i])`, over the product at the root.
    fn sum_of_fractions(&self, weights: &[u32]) -> Result<Buffer<'r>> {
        let ring = self.ring;
        let mut sums = self.ring.buffer(weights.len())?;
        for leaf in self.nodes(0) {
            let mut fraction = sums_directly(ring, &self.points[leaf.clone()], &weights[leaf.clone()], leaf.len())?;
            fraction.reverse();
            sums[leaf.clone()].copy_from_slice(&self.numerator(leaf, &fraction)?);
        }
        for level in 1..=self.height {
            for node in self.nodes(level) {
                let [left, right] = self.halves(level, node.clone());
                if !right.is_empty() {
                    let cross = |half: &Range<usize>, other: &Range<usize>| {
                        poly::mul(
                            ring,
                            &sums[half.clone()],
                            self.product(level - 1, other.clone()),
                            usize::MAX,
                        )
                    };
                    let mut sum = cross(&left, &right)?;
                    let other = cross(&right, &left)?;
                    slices::add(ring.m, &mut sum, &other);
                    sums[node].copy_from_slice(&sum);
                }
            }
        }
        Ok(sums)
    }
}

kernel!(
    /// `out[i] = a(points[i])`.
    fn horner<V>(m: Modulus, out: &mut [u32], a: &[u32], points: &[u32]) {
        const BATCH: usize = 256;
        let lanes = Lanes::<V>::new(m);
        out.fill(0);
        for (out, points) in out.chunks_mut(BATCH).zip(points.chunks(BATCH)) {
            for &term in a.iter().rev() {
                for (out, points) in out.chunks_mut(V::LANES).zip(points.chunks(V::LANES)) {
                    lanes.mul_add(V::load(out), V::load(points), V::splat(term)).store(out);
                }
            }
        }
    }
);

fn sums_directly<'r>(ring: &'r Ring, points: &[u32], weights: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut sums = ring.buffer(len)?;
    let mut terms = ring.copy(weights, weights.len())?;
    for sum in &mut *sums {
        *sum = slices::sum(ring.m, &terms);
        slices::mul(ring.m, &mut terms, points);
    }
    Ok(sums)
}

/// The values of `a`. Points far more than its terms go in groups, each with its own tree.
pub fn evaluate<'r>(ring: &'r Ring, a: &[u32], points: &[u32]) -> Result<Buffer<'r>> {
    let m = ring.m;
    let a = slices::trimmed(a);
    let mut values = ring.buffer(points.len())?;
    if a.len() <= FEW_TERMS {
        horner(m, &mut values, a, points);
    } else if points.len() <= FEW_POINTS {
        let run = a.len().isqrt().next_power_of_two() * 2;
        for (value, &x) in values.iter_mut().zip(points) {
            let powers = ring.geometric(m.one(), x, run + 1)?;
            *value = a.chunks(run).rev().fold(0, |sum, terms| {
                m.mul_add(sum, powers[run], slices::dot(m, terms, &powers))
            });
        }
    } else {
        let group = a.len().next_power_of_two();
        for (values, points) in values.chunks_mut(group).zip(points.chunks(group)) {
            Tree::new(ring, points)?.evaluate(values, a)?;
        }
    }
    Ok(values)
}

/// The polynomial of least degree with these values, unless a difference of two points has no inverse.
///
/// By Lagrange, with P the product of all x - p, it is P times the sum of value / (P'(p) (x - p)).
pub fn interpolate<'r>(ring: &'r Ring, points: &[u32], values: &[u32]) -> Result<Option<Buffer<'r>>> {
    if points.is_empty() {
        return ring.buffer(0).map(Some);
    }
    let tree = Tree::new(ring, points)?;
    let mut derivative = ring.buffer(points.len())?;
    let mut slopes = ring.buffer(points.len())?;
    slices::times_indices(ring.m, &mut derivative, &tree.root()[1..], 1);
    tree.evaluate(&mut slopes, &derivative)?;
    let Some(mut weights) = ring.inverses(&slopes)? else {
        return Ok(None);
    };
    slices::mul(ring.m, &mut weights, values);
    tree.sum_of_fractions(&weights).map(Some)
}

/// The sums of `weights[i] points[i]^k` for k below `len`: the terms of the sum of weight / (1 - point x).
pub fn power_sums<'r>(ring: &'r Ring, points: &[u32], weights: &[u32], len: usize) -> Result<Buffer<'r>> {
    let group = len.next_power_of_two().max(SMALLEST_GROUP);
    let mut sums = ring.zeros(len)?;
    for (points, weights) in points.chunks(group).zip(weights.chunks(group)) {
        let terms = if len <= FEW_TERMS {
            sums_directly(ring, points, weights, len)?
        } else {
            let tree = Tree::new(ring, points)?;
            let numerator = ring.reversed(&tree.sum_of_fractions(weights)?)?;
            let denominator = ring.reversed(tree.root())?;
            drop(tree);
            series::div(ring, head(&numerator, len), &denominator, len)?
        };
        slices::add(ring.m, &mut sums, &terms);
    }
    Ok(sums)
}
