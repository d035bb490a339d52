//! What an NTT is walked for.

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

    fn panel(&self, walk: &Walk<'_>, panel: &mut [u32], _: &mut [u32], index: usize) {
        layers::split_panel(walk.field, panel, index, walk.depth, true);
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

    fn panel(&self, walk: &Walk<'_>, panel: &mut [u32], _: &mut [u32], index: usize) {
        let factor = &self.spectrum[walk.position(panel, index)..];
        layers::split_panel(walk.field, panel, index, walk.depth, false);
        match walk.depth {
            Depth::BaseBlocks => pointwise::multiply_base_blocks(walk.field, panel, factor, index),
            Depth::Values => pointwise::multiply(walk.field, panel, factor),
        }
        walk.merge_panel(panel, index);
    }
}

/// The product of `a` and `b`, which is transformed alongside it in the partner.
pub struct Product<'a> {
    pub a: Input<'a>,
    pub b: Input<'a>,
}

impl Task for Product<'_> {
    fn split(&self, walk: &Walk<'_>, block: &mut [u32], partner: &mut [u32], index: usize, parts: usize) {
        self.a.split(walk.field, block, index, parts);
        self.b.split(walk.field, partner, index, parts);
    }

    fn panel(&self, walk: &Walk<'_>, panel: &mut [u32], partner: &mut [u32], index: usize) {
        layers::split_panel(walk.field, partner, index, walk.depth, true);
        layers::split_panel(walk.field, panel, index, walk.depth, false);
        pointwise::multiply_base_blocks(walk.field, panel, partner, index);
        walk.merge_panel(panel, index);
    }
}

/// The sum of the products of these pairs of spectra. There is no way down.
pub struct SumOfProducts<'a> {
    pub pairs: &'a [[&'a [u32]; 2]],
    /// Whether the panels already hold part of the sum.
    pub adds: bool,
}

impl Task for SumOfProducts<'_> {
    fn panel(&self, walk: &Walk<'_>, panel: &mut [u32], _: &mut [u32], index: usize) {
        let position = walk.position(panel, index);
        pointwise::sum(walk.field, panel, self.pairs, position, self.adds);
        walk.merge_panel(panel, index);
    }
}
