//! Solves a formula's equations: their constant terms by substitution, and the rest by Newton's iteration.
//!
//! Let the unknowns be right below x^n. Their errors d then satisfy L d = -E below x^2n, where E is what the equations leave
//! over, and L is its tangent (Pivoteau, Salvy and Soria, "Algorithms for combinatorial structures", 2012).

use super::evaluate::{Evaluator, Slot};
use super::fault::{Fault, Fault::Mistake, Outcome};
use super::laurent::{EXACT, Laurent};
use super::linear;
use super::tangent::{Atom, Tangent, Value};
use super::terms::Terms;
use crate::memory::{Buffer, collect, push, reserve};
use crate::modular::slices;
use alloc::vec::Vec;

/// Where terms move to lower powers, at least this many are found, so that an equation cannot depend on later ones unseen.
pub const FEWEST_CHECKED: usize = 16;

const NO_CONSTANT_TERM: Fault =
    Mistake("no constant term, from 0 or from 1, satisfies this equation; write one, as in \"; A(0) = 2\"");
const GIVEN_TERM_FAILS: Fault = Mistake(
    "this equation fails at x^0 with the starting value given; write another, or solve it for A' as in \"A' = ...\"",
);

impl<'r> Evaluator<'r> {
    /// Gives each unknown at least `len` terms.
    pub fn solve(&mut self, len: usize) -> Outcome {
        if self.program.unknowns.is_empty() {
            return Ok(());
        }
        let constants = self.constant_terms()?;
        let lowers = self.calculus.algebra.has_lowered.get();
        let len = len.max(if lowers { FEWEST_CHECKED } else { 2 });
        let mut unknowns = Vec::new();
        for constant in constants {
            push(&mut unknowns, self.calculus.algebra.ring.copy(&[constant], len)?)?;
        }
        self.iterate(&mut unknowns, len)?;
        self.calculus.tape.atoms.clear();
        for (unknown, terms) in self.program.unknowns.iter().zip(unknowns) {
            let series = Laurent::of_terms(Terms::Many(terms), len as i64);
            self.names[unknown.name as usize] = Slot::Series(series.into());
        }
        Ok(())
    }

    /// Sets each unknown to a polynomial, with a tangent if there is to be one.
    fn assume<'t>(&mut self, polynomials: impl Iterator<Item = &'t [u32]>, has_tangent: bool) -> Outcome {
        let calculus = &mut self.calculus;
        calculus.tape.atoms.clear();
        for (unknown, terms) in self.program.unknowns.iter().zip(polynomials) {
            let series = Laurent::of_terms(Terms::copy(calculus.algebra.ring, terms, terms.len())?, EXACT);
            let mut tangent = Tangent::default();
            if has_tangent {
                let atom = Atom {
                    delay: 0,
                    image_of: None,
                };
                tangent = calculus.tape.add(&calculus.algebra, atom)?;
            }
            self.names[unknown.name as usize] = Slot::Series(Value { series, tangent });
        }
        Ok(())
    }

    /// The right side of each equation less its left, known below x^len.
    fn residuals(&mut self, len: usize) -> Outcome<Vec<Value<'r>>> {
        self.begin(len);
        self.define(&self.program.in_equations)?;
        let mut residuals = Vec::new();
        reserve(&mut residuals, self.program.unknowns.len())?;
        for unknown in &self.program.unknowns {
            let mut residual = self.value(unknown.right)?;
            let mut left = match (unknown.left, &self.names[unknown.name as usize]) {
                (Some(left), _) => self.value(left)?,
                (None, Slot::Series(itself)) => self.calculus.copy(itself, self.full_len)?,
                (None, _) => unreachable!("each unknown has been set"),
            };
            self.place = unknown.place;
            self.calculus.negate(&mut left);
            self.calculus.add(&mut residual, &mut left, self.full_len)?;
            self.calculus.algebra.has_no_negative_power(&mut residual.series)?;
            if residual.series.precision < len as i64 {
                return Err(Fault::Imprecise(len as i64 - residual.series.precision));
            }
            residuals.push(residual);
        }
        Ok(residuals)
    }

    /// Those that are not given start at 0; or at 1 if that fails, or if the zero series is plainly a solution.
    fn constant_terms(&mut self) -> Outcome<Vec<u32>> {
        self.calculus.algebra.has_lowered.set(false);
        let has_choice = self
            .program
            .unknowns
            .iter()
            .any(|unknown| unknown.constant_term.is_none());
        let first_fault = match self.substitute(0) {
            Err(fault @ (Mistake(_) | Fault::AllCancelled(_))) if has_choice => fault,
            outcome => return outcome,
        };
        let first_place = self.place;
        self.calculus.algebra.doubts.is_in_loop.set(false);
        self.calculus.algebra.doubts.note(1);
        match self.substitute(1) {
            Err(Mistake(_)) if matches!(first_fault, Fault::AllCancelled(_)) => {
                self.place = first_place;
                Err(first_fault)
            }
            outcome => outcome,
        }
    }

    /// Substitutes the definitions until the equations hold at x^0.
    fn substitute(&mut self, start: u32) -> Outcome<Vec<u32>> {
        let unknowns = &self.program.unknowns;
        let mut constants = collect(unknowns.iter().map(|_| start))?;
        for (constant, unknown) in constants.iter_mut().zip(unknowns) {
            if let Some(given) = unknown.constant_term {
                *constant = self.number(given)?.residue(self.m)?;
            }
        }
        let none_is_given = unknowns.iter().all(|unknown| unknown.constant_term.is_none());
        for round in 0..=self.program.most_rounds {
            self.assume(constants.chunks(1), false)?;
            let residuals = self.residuals(1)?;
            if start == 0 && round == 0 && none_is_given && residuals.iter().all(|residual| residual.series.is_zero()) {
                break;
            }
            let Some(unsolved) = residuals.iter().position(|residual| residual.series.term(0) != 0) else {
                return Ok(constants);
            };
            self.place = unknowns[unsolved].place;
            for ((constant, unknown), residual) in constants.iter_mut().zip(unknowns).zip(&residuals) {
                if unknown.left.is_none() && unknown.constant_term.is_none() {
                    *constant = self.m.add(*constant, residual.series.term(0));
                }
            }
        }
        let all_are_given = unknowns.iter().all(|unknown| unknown.constant_term.is_some());
        Err(if all_are_given {
            GIVEN_TERM_FAILS
        } else {
            NO_CONSTANT_TERM
        })
    }

    /// Each step doubles the terms that are right. Where terms move to lower powers it may gain fewer, so there the
    /// equations themselves say how many are, and check the last step too.
    fn iterate(&mut self, unknowns: &mut [Buffer<'r>], len: usize) -> Outcome {
        let mut found = 1;
        let mut last_start = 0;
        loop {
            let lowers = self.calculus.algebra.has_lowered.get();
            if found == len && !lowers {
                return Ok(());
            }
            let mut target = len;
            while target > 2 * found {
                target = if lowers { 2 * found } else { target.div_ceil(2) };
            }
            let tangent_len = (target - found).max(FEWEST_CHECKED / 2);
            self.calculus.tape.start = found as i64;
            self.calculus.tape.len = tangent_len + self.least_len - 1;
            self.assume(unknowns.iter().map(|terms| &terms[..found]), true)?;
            let residuals = self.residuals(target)?;

            let orders = residuals.iter().filter(|residual| !residual.series.is_zero());
            let start = orders
                .map(|residual| residual.series.order)
                .fold(found as i64, i64::min) as usize;
            if start == len {
                return Ok(());
            }
            self.place = self.program.unknowns[0].place;
            if start <= last_start {
                return Err(linear::NOT_FIXED);
            }
            let end = target.min(2 * start).min(start + tangent_len);
            let changes = linear::solve(&self.calculus, &residuals, start..end, self.progress)?;
            for (terms, change) in unknowns.iter_mut().zip(changes) {
                slices::sub(self.m, &mut terms[start..end], &change);
                terms[end..found.max(end)].fill(0);
            }
            self.progress.part((end - start) as f64 / len as f64).done()?;
            found = end;
            last_start = start;
        }
    }
}
