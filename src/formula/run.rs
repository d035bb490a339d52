//! One run of a formula, under one modulus.
//!
//! A quotient by x, or a sum that cancels, leaves fewer terms than it was given. Nothing foresees how many. Each series
//! knows how far it is right, and a run that comes up short starts again with more to spare.

use super::doubts::{Digest, FirstTerms};
use super::ends::{End, Ends};
use super::evaluate::{Evaluator, Slot};
use super::fault::{Fault, Outcome};
use super::laurent::{EXACT, Laurent};
use super::program::Program;
use super::terms::Terms;
use super::tree::{NodeId, Termwise};
use crate::error::Result;
use crate::integers::FractionInputs;
use crate::memory::Buffer;
use crate::progress::Progress;
use crate::ring::Ring;
use alloc::vec::Vec;

/// A series whose first this many terms all cancel counts as zero.
const MOST_CANCELLED: i64 = 4096;
/// The most terms that a run may have to spare.
const MOST_SPARE: i64 = 1 << 22;

/// The arrays $1, $2, ..., end to end.
#[derive(Clone, Copy)]
pub enum Inputs<'a> {
    Residues(&'a [u32]),
    Fractions(&'a FractionInputs),
}

#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub program: &'a Program<'a>,
    pub inputs: Inputs<'a>,
    /// Where each input starts, and where the last ends.
    pub bounds: &'a [usize],
    pub first_terms: FirstTerms<'a>,
    pub ends: Ends<'a>,
    /// Whether the residues are to give exact terms.
    pub is_exact: bool,
    /// The terms to spare that an earlier run has needed.
    pub spare: usize,
}

pub struct Run<'r> {
    /// It starts at x^0 or later, and is known as far as was asked.
    pub answer: Result<Laurent<'r>>,
    pub digest: Digest,
    /// The roots whose first terms have to be found before the answer means anything, with the residues of those.
    pub unknown_roots: Vec<(NodeId, u32)>,
    pub ends: Vec<End>,
    pub spare: usize,
}

impl<'r> Task<'r> {
    pub fn run(self, ring: &'r Ring, len: usize, progress: Progress<'r>) -> Result<Run<'r>> {
        let mut evaluator = Evaluator::new(self.program, ring, self.first_terms, self.ends, self.is_exact, progress)?;
        let mut spare = self.spare as i64;
        let mut first_cancelled = None;
        let outcome = ring.polling(&|| progress.poll(), || {
            loop {
                evaluator.least_len = spare as usize + 1;
                evaluator.calculus.algebra.doubts.take_digest();
                let outcome = self.attempt(&mut evaluator, len);
                let (lacking, most) = match outcome {
                    Err(Fault::Imprecise(lacking)) => (lacking, MOST_SPARE),
                    Err(Fault::AllCancelled(power)) => {
                        let start = *first_cancelled.get_or_insert(power.saturating_abs().saturating_add(spare));
                        (1, start.saturating_add(MOST_CANCELLED).min(MOST_SPARE))
                    }
                    _ => return outcome,
                };
                if spare >= most || lacking > MOST_SPARE {
                    return outcome;
                }
                spare = (spare + lacking.max(spare)).min(most);
            }
        });
        evaluator.recorded_ends.sort_unstable_by_key(|end| end.key);
        let doubts = &evaluator.calculus.algebra.doubts;
        Ok(Run {
            answer: outcome.or_else(|fault| self.program.error(fault, evaluator.place)),
            digest: doubts.take_digest(),
            unknown_roots: doubts.take_unknown(),
            ends: evaluator.recorded_ends,
            spare: spare as usize,
        })
    }

    fn attempt(self, evaluator: &mut Evaluator<'r>, len: usize) -> Outcome<Laurent<'r>> {
        let program = self.program;
        let ring = evaluator.calculus.algebra.ring;
        evaluator.names.fill_with(Slot::default);
        evaluator.recorded_ends.clear();
        evaluator.evaluations = 0;
        for &(name, input) in &program.inputs {
            let terms = Terms::Many(self.input(ring, input)?);
            evaluator.names[name as usize] = Slot::Series(Laurent::of_terms(terms, EXACT).into());
        }
        evaluator.begin(len.max(super::newton::FEWEST_CHECKED));
        evaluator.define(&program.independent)?;
        evaluator.solve(len + evaluator.least_len - 1)?;
        evaluator.begin(len);
        evaluator.define(&program.dependent)?;
        let mut answer = evaluator.value(program.answer)?.series;

        evaluator.come_to(program.answer);
        let algebra = &evaluator.calculus.algebra;
        algebra.has_no_negative_power(&mut answer)?;
        if answer.precision < len as i64 {
            return Err(Fault::Imprecise(len as i64 - answer.precision));
        }
        if answer.is_zero() {
            return Ok(Laurent::ZERO);
        }
        answer
            .terms
            .truncate(super::laurent::count(len as i64 - answer.order, answer.stride));
        if program.is_exponential && !answer.terms.is_empty() {
            return algebra.termwise(Termwise::ToOgf, answer);
        }
        Ok(answer)
    }

    fn input(self, ring: &'r Ring, index: usize) -> Outcome<Buffer<'r>> {
        let places = self.bounds[index]..self.bounds[index + 1];
        match self.inputs {
            Inputs::Residues(terms) => Ok(ring.copy(&terms[places.clone()], places.len())?),
            Inputs::Fractions(fractions) => fractions.residues(ring, places)?.ok_or(Fault::NotInvertible),
        }
    }
}
