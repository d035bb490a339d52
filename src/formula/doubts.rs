//! What a run modulo m has had to take on trust.
//!
//! The order of a series and its first coefficient are facts about the rationals, but modulo 3, 4 + x seems to start
//! with 1. So a run keeps a digest of each decision that rested on residues. It stands if a run under a large random
//! prime has the same digest.

use super::fault::{Fault::Mistake, Outcome};
use super::number::NO_ROOT;
use super::ratio::Ratio;
use super::tree::NodeId;
use crate::memory::push;
use crate::modular::Modulus;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};

/// A coefficient, other than 1, that the base of a root has been found to start with.
#[derive(Clone, Copy)]
pub struct FirstTerm {
    pub root: NodeId,
    pub value: Ratio,
}

/// What is known of those. Where the inputs are residues, nothing can be.
pub type FirstTerms<'f> = Option<&'f [FirstTerm]>;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Digest {
    hash: u64,
    /// Whether a decision depended on an index, so that a shorter run says nothing of it.
    pub grows_with_length: bool,
}

impl Digest {
    pub fn is_empty(self) -> bool {
        self.hash == 0
    }
}

/// One step of a hash.
pub fn mixed(hash: u64, word: u64) -> u64 {
    /// Odd, with bits that look random: 2^64 over the golden ratio.
    const MIXER: u64 = 0x9E37_79B9_7F4A_7C15;
    (hash ^ word).wrapping_mul(MIXER).rotate_left(29)
}

pub struct Doubts<'f> {
    first_terms: FirstTerms<'f>,
    digest: Cell<Digest>,
    /// Whether the step that is being taken depends on an index.
    pub is_in_loop: Cell<bool>,
    raised_orders: Cell<u64>,
    /// The roots whose first terms were not known, with the residues of those. A run that has any is worthless.
    unknown: RefCell<Vec<(NodeId, u32)>>,
}

impl<'f> Doubts<'f> {
    pub fn new(first_terms: FirstTerms<'f>) -> Self {
        Self {
            first_terms,
            digest: Cell::default(),
            is_in_loop: Cell::new(false),
            raised_orders: Cell::new(0),
            unknown: RefCell::default(),
        }
    }

    /// Otherwise the inputs are residues, and there is nothing more to know.
    pub fn stands_for_rationals(&self) -> bool {
        self.first_terms.is_some()
    }

    pub fn note(&self, decision: u64) {
        let old = self.digest.get();
        self.digest.set(Digest {
            hash: mixed(old.hash, decision) | 1,
            grows_with_length: old.grows_with_length || self.is_in_loop.get(),
        });
    }

    /// Counts an order that was found above the expected one, since the coefficients between are zero modulo m. Over the
    /// rationals they may not be.
    #[inline]
    pub fn note_order(&self, expected: i64, found: i64) {
        if found != expected {
            self.raised_orders.update(|count| count + 1);
        }
    }

    /// How many [`Self::note_order`] has counted.
    #[inline]
    pub fn raised_orders(&self) -> u64 {
        self.raised_orders.get()
    }

    pub fn take_digest(&self) -> Digest {
        self.digest.take()
    }

    pub fn take_unknown(&self) -> Vec<(NodeId, u32)> {
        self.unknown.take()
    }

    /// The root of this degree of a first term that has this residue. If that is not known, the run goes on with 1, so as to
    /// find what else is not.
    pub fn root(&self, m: Modulus, root: NodeId, residue: u32, degree: i64) -> Outcome<Ratio> {
        let Some(known) = self.first_terms else {
            let advice =
                "with inputs, which are residues, a root needs a series that starts with 1 or x^d; divide it first";
            return if residue == 1 {
                Ok(Ratio::ONE)
            } else {
                Err(Mistake(advice))
            };
        };
        let has_residue = |Ratio { num, den }| m.reduce_signed(num) == m.mul(residue, m.reduce_signed(den));
        if let Some(index) = known
            .iter()
            .rposition(|term| term.root == root && has_residue(term.value))
        {
            self.note(index as u64);
            return known[index].value.root(degree).ok_or(NO_ROOT);
        }
        let mut unknown = self.unknown.borrow_mut();
        if residue != 1 && !unknown.contains(&(root, residue)) {
            push(&mut unknown, (root, residue))?;
        }
        Ok(Ratio::ONE)
    }
}
