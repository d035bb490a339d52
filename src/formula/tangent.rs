//! How a value changes with the unknowns, to first order. It is carried forward beside the value, for Newton's iteration.
//!
//! A change is a sum of *atoms*, each times a series. An atom is the change of an unknown, or else a linear map of another
//! change, such as its integral.

use super::algebra::Algebra;
use super::fault::Outcome;
use super::laurent::{FAR, Laurent, plus};
use super::tree::Termwise;
use crate::memory::push;
use alloc::vec::Vec;

pub struct Part<'r> {
    pub atom: usize,
    pub coefficient: Laurent<'r>,
}

/// It is empty for a value that depends on no unknown.
#[derive(Default)]
pub struct Tangent<'r>(pub Vec<Part<'r>>);

pub enum LinearMap<'r> {
    Termwise(Termwise),
    /// The value at a series that starts with c x.
    At(Laurent<'r>),
}

pub struct Atom<'r> {
    /// It starts this many powers later than the changes of the unknowns do, or more.
    pub delay: i64,
    /// None for an unknown.
    pub image_of: Option<(LinearMap<'r>, Tangent<'r>)>,
}

/// A series, and its change.
pub struct Value<'r> {
    pub series: Laurent<'r>,
    pub tangent: Tangent<'r>,
}

impl<'r> From<Laurent<'r>> for Value<'r> {
    #[inline]
    fn from(series: Laurent<'r>) -> Self {
        let tangent = Tangent::default();
        Self { series, tangent }
    }
}

/// The atoms of one evaluation, of which the unknowns come first.
#[derive(Default)]
pub struct Tape<'r> {
    pub atoms: Vec<Atom<'r>>,
    /// The order of the changes of the unknowns, and the powers that each coefficient needs.
    pub start: i64,
    pub len: usize,
}

impl<'r> Tape<'r> {
    /// How many powers later than the unknowns' a change starts.
    pub fn delay(&self, tangent: &Tangent<'r>) -> i64 {
        let parts = tangent.0.iter();
        let delays = parts.map(|part| plus(part.coefficient.order, self.atoms[part.atom].delay));
        delays.min().unwrap_or(FAR)
    }

    /// The change that is a new atom alone.
    pub fn add(&mut self, algebra: &Algebra<'r>, atom: Atom<'r>) -> Outcome<Tangent<'r>> {
        let mut tangent = Tangent::default();
        let part = Part {
            atom: self.atoms.len(),
            coefficient: algebra.constant(1),
        };
        push(&mut tangent.0, part)?;
        push(&mut self.atoms, atom)?;
        Ok(tangent)
    }

    pub fn image(&mut self, algebra: &Algebra<'r>, map: LinearMap<'r>, tangent: Tangent<'r>) -> Outcome<Tangent<'r>> {
        if tangent.is_empty() {
            return Ok(tangent);
        }
        let shift = match map {
            LinearMap::Termwise(termwise) => termwise.shift(),
            LinearMap::At(_) => 0,
        };
        let atom = Atom {
            delay: plus(self.delay(&tangent), shift),
            image_of: Some((map, tangent)),
        };
        self.add(algebra, atom)
    }
}

impl<'r> Tangent<'r> {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn copy(&self, algebra: &Algebra<'r>, len: usize) -> Outcome<Self> {
        let mut copy = Self::default();
        for part in &self.0 {
            let coefficient = part.coefficient.copy(algebra.ring, len)?;
            push(&mut copy.0, Part { coefficient, ..*part })?;
        }
        Ok(copy)
    }

    pub fn times(mut self, algebra: &Algebra<'r>, factor: &Laurent<'r>, len: usize) -> Outcome<Self> {
        for part in &mut self.0 {
            algebra.mul_by(&mut part.coefficient, factor, len)?;
        }
        self.0.retain(|part| !part.coefficient.is_zero());
        Ok(self)
    }

    pub fn plus(mut self, algebra: &Algebra<'r>, other: Self, len: usize) -> Outcome<Self> {
        for part in other.0 {
            match self.0.iter_mut().find(|own| own.atom == part.atom) {
                Some(own) => own.coefficient = algebra.add(&own.coefficient, &part.coefficient, len)?,
                None => push(&mut self.0, part)?,
            }
        }
        self.0.retain(|part| !part.coefficient.is_zero());
        Ok(self)
    }
}
