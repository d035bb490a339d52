//! The five things that an NTT is walked for.

use super::field::Field;
use super::layers::{self, Depth};
use super::walk::{Task, Walk};
use super::{pointwise, residues};
use crate::bundle::FUSED_LOADS;

/// A polynomial that is loaded into each half of an NTT, as the walk comes to it.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub terms: &'a [u32],
    /// The modulus, if its residues are centred on their way into a field.
    pub centre: Option<u32>,
    /// Terms in a half.
    pub half: usize,
}

impl Input<'_> {
    /// For blocks that already hold their terms.
    pub const IN_PLACE: Self = Self {
        terms: &[],
        centre: None,
        half: 0,
    };

    /// Splits a block into 1, 2 or 4 parts.
    fn split(&self, field: &Field, block: &mut [u32], index: usize, parts: usize) {
        if block.len() == self.half {
            let fills_enough = (self.half / 4..=self.half).contains(&self.terms.len());
            // The compiler cannot vectorise the fused pass for the portable backend.
            if FUSED_LOADS && parts == 4 && fills_enough && field.backend().lanes() > 1 {
                return layers::load_and_split(field, block, index, self.terms, self.centre);
            }
            residues::load(field, block, index == 1, self.terms, self.centre);
        }
        if parts > 1 {
            layers::split(field, block, index, parts);
        }
    }
}

/// The spectrum of a polynomial. There is no way back.
pub struct Forward<'a>(pub Input<'a>);

impl Task for Forward<'_> {
    fn split(&self, walk: &Walk<'_>, block: &mut [u32], _: &mut [u32], index: usize, parts: usize) {
        self.0.split(walk.field, block, index, parts);
    }

    fn leaf(&self, walk: &Walk<'_>, leaf: &mut [u32], _: &mut [u32], index: usize) {
        layers::split_leaf(walk.field, leaf, index, walk.depth, true);
    }

    fn merge(&self, _: &Walk<'_>, _: &mut [u32], _: usize, _: usize) {}
}

/// The product of `a` and a polynomial whose spectrum is known.
pub struct Multiply<'a> {
    pub a: Input<'a>,
    pub spectrum: &'a [u32],
}

impl Task for Multiply<'_> {
    fn split(&self, walk: &Walk<'_>, block: &mut [u32], _: &mut [u32], index: usize, parts: usize) {
        self.a.split(walk.field, block, index, parts);
    }

    fn leaf(&self, walk: &Walk<'_>, leaf: &mut [u32], _: &mut [u32], index: usize) {
        let factor = &self.spectrum[walk.position(leaf, index)..];
        layers::split_leaf(walk.field, leaf, index, walk.depth, false);
        match walk.depth {
            Depth::BaseBlocks => pointwise::multiply_base_blocks(walk.field, leaf, factor, index),
            Depth::Values => pointwise::multiply(walk.field, leaf, factor),
        }
        walk.merge_leaf(leaf, index);
    }
}

/// The product of `a` and `b`, which is transformed alongside it in the partner.
pub struct Convolve<'a> {
    pub a: Input<'a>,
    pub b: Input<'a>,
}

impl Task for Convolve<'_> {
    fn split(&self, walk: &Walk<'_>, block: &mut [u32], partner: &mut [u32], index: usize, parts: usize) {
        self.a.split(walk.field, block, index, parts);
        self.b.split(walk.field, partner, index, parts);
    }

    fn leaf(&self, walk: &Walk<'_>, leaf: &mut [u32], partner: &mut [u32], index: usize) {
        layers::split_leaf(walk.field, partner, index, walk.depth, true);
        layers::split_leaf(walk.field, leaf, index, walk.depth, false);
        pointwise::multiply_base_blocks(walk.field, leaf, partner, index);
        walk.merge_leaf(leaf, index);
    }
}

/// The sum of the products of these pairs of spectra. There is no way down.
pub struct SumOfProducts<'a> {
    pub pairs: &'a [[&'a [u32]; 2]],
    /// Whether the leaves already hold part of the sum.
    pub adds: bool,
}

impl Task for SumOfProducts<'_> {
    fn leaf(&self, walk: &Walk<'_>, leaf: &mut [u32], _: &mut [u32], index: usize) {
        let position = walk.position(leaf, index);
        pointwise::sum(walk.field, leaf, self.pairs, position, self.adds);
        walk.merge_leaf(leaf, index);
    }
}

/// The polynomial that has the values of [`pointwise::halve`]. Those are kept in the partner.
pub struct Halve<'a> {
    pub pair: [&'a [u32]; 2],
    pub over_x: Option<&'a [u32]>,
}

impl Task for Halve<'_> {
    fn leaf(&self, walk: &Walk<'_>, leaf: &mut [u32], partner: &mut [u32], index: usize) {
        let start = 2 * walk.position(leaf, index);
        let [p, q] = self.pair;
        let over_x = self.over_x.map(|over_x| &over_x[start..]);
        pointwise::halve(walk.field, partner, &p[start..], &q[start..], over_x);
        leaf.copy_from_slice(partner);
        walk.merge_leaf(leaf, index);
    }
}
