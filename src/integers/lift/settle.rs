//! Whether the primes so far determine a fraction, and what its denominator is.
//!
//! Denominators mostly grow slowly. So a *running* one is carried from term to term, and only what is new is looked for:
//! first a word, by [`small_denominator`], and then anything, by Euclid's algorithm.

use super::basis::{Basis, is_small, small_denominator};
use super::confirm::Sample;
use super::tree;
use crate::error::Result;
use crate::integers::euclid::Euclid;
use crate::integers::{Natural, Work};
use crate::memory::{collect, reserve};
use crate::modular::factoring::each_prime_power;
use alloc::vec::Vec;

/// After so many terms in a row have failed, the rest of a round is only tried as it stands, which costs far less.
const MOST_SEARCHES: u32 = 4;

/// A quotient this long outgrows a limb, so Euclid's algorithm stops before it.
const HUGE_QUOTIENT_BITS: u64 = 32;

/// What a term is multiplied by to make an integer that the primes determine.
pub enum Denominator {
    /// The term is in lowest terms with it.
    Least(u32),
    /// It may share factors with that integer: only the known small primes, unless it `is_rough`.
    Multiple { value: Natural, is_rough: bool },
}

#[derive(Default)]
pub struct Running {
    /// Zero until a term has had a denominator.
    value: Natural,
    is_rough: bool,
    /// The word that it started from, until that has been factored.
    first_word: Option<u32>,
    /// Every prime of a word that has been part of one, sorted.
    pub primes: Vec<u32>,
    /// Whether Euclid's algorithm last succeeded with its help.
    has_helped: bool,
}

impl Running {
    fn add_primes_of(&mut self, word: u32) -> Result<()> {
        let mut outcome = Ok(());
        each_prime_power(word.into(), &mut |p, _| {
            if let Err(place) = self.primes.binary_search(&(p as u32)) {
                outcome = outcome.and_then(|()| reserve(&mut self.primes, 1));
                if outcome.is_ok() {
                    self.primes.insert(place, p as u32);
                }
            }
        });
        outcome
    }

    fn denominator(&self) -> Result<Denominator> {
        Ok(Denominator::Multiple {
            value: self.value.copy()?,
            is_rough: self.is_rough,
        })
    }
}

/// One pass over the terms that have not settled, under a fixed set of primes.
pub struct Round<'a> {
    work: Work<'a>,
    basis: Basis,
    samples: &'a [Sample],
    running: &'a mut Running,
    /// The running denominator: times the basis's weights, and modulo each confirming prime.
    weights: Vec<u32>,
    confirming: Vec<u32>,
    failures_in_a_row: u32,
    /// Whether Euclid's algorithm has failed, which takes quadratic time, and so is allowed once.
    has_given_up: bool,
}

impl<'a> Round<'a> {
    pub fn new(work: Work<'a>, primes: &[u32], samples: &'a [Sample], running: &'a mut Running) -> Result<Self> {
        let basis = Basis::new(primes, samples, work.progress)?;
        let mut round = Self {
            work,
            weights: collect(primes.iter().map(|_| 0))?,
            confirming: collect(samples.iter().map(|_| 0))?,
            basis,
            samples,
            running,
            failures_in_a_row: 0,
            has_given_up: false,
        };
        round.reduce_running()?;
        Ok(round)
    }

    fn reduce_running(&mut self) -> Result<()> {
        let value = &self.running.value;
        for ((weight, &p), &own) in self.weights.iter_mut().zip(&self.basis.primes).zip(&self.basis.weights) {
            *weight = p.mul(value.residue(p), own);
            self.work.progress.poll_if_long(value.limbs().len())?;
        }
        for (residue, sample) in self.confirming.iter_mut().zip(self.samples) {
            *residue = value.residue(sample.q);
        }
        Ok(())
    }

    /// If the term of this index has settled, its `residues` become those of its numerator.
    pub fn settle(&mut self, index: usize, residues: &mut [u32]) -> Result<Option<Denominator>> {
        let mut found = self.by_a_word(index, residues)?;
        if found.is_none() && !self.has_given_up {
            found = self.by_euclid(index, residues)?;
            self.has_given_up = found.is_none();
        }
        self.failures_in_a_row = if found.is_some() { 0 } else { self.failures_in_a_row + 1 };
        Ok(found)
    }

    fn by_a_word(&mut self, index: usize, residues: &mut [u32]) -> Result<Option<Denominator>> {
        if let Some(word) = self.word_for(index, residues, false) {
            if word > 1 {
                self.basis.scale(residues, word);
                if self.running.value.bits() <= u32::BITS.into() {
                    self.running.value.set_word(word.into())?;
                    self.running.first_word = Some(word);
                    self.running.is_rough = false;
                    self.reduce_running()?;
                }
            }
            return Ok(Some(Denominator::Least(word)));
        }
        if self.running.value.is_zero() {
            return Ok(None);
        }
        let Some(word) = self.word_for(index, residues, true) else {
            return Ok(None);
        };
        for word in self.running.first_word.take().into_iter().chain([word]) {
            self.running.add_primes_of(word)?;
        }
        self.running.value.mul_word(word.into())?;
        for (weight, p) in self.weights.iter_mut().zip(&self.basis.primes) {
            *weight = p.mul(*weight, word);
        }
        for (residue, sample) in self.confirming.iter_mut().zip(self.samples) {
            *residue = sample.q.mul(*residue, word);
        }
        self.basis.times_unweighted(residues, &self.weights);
        self.running.denominator().map(Some)
    }

    /// A word that makes a term a small integer, with the running denominator or without, and that is confirmed.
    fn word_for(&mut self, index: usize, residues: &[u32], with_running: bool) -> Option<u32> {
        let ratio = self.basis.take(residues, with_running.then_some(&self.weights));
        let word = match is_small(ratio, 1) {
            true => 1,
            false => (self.failures_in_a_row < MOST_SEARCHES).then(|| small_denominator(ratio))??,
        };
        let expected = self
            .samples
            .iter()
            .zip(&self.confirming)
            .map(|(Sample { q, residues }, &running)| {
                let denominator = q.mul(word, if with_running { running } else { 1 });
                (denominator != 0).then(|| q.mul(residues[index], denominator))
            });
        self.basis.extend(word).map(Some).eq(expected).then_some(word)
    }

    fn by_euclid(&mut self, index: usize, residues: &mut [u32]) -> Result<Option<Denominator>> {
        let has_helped = self.running.has_helped;
        for with_running in [has_helped, !has_helped] {
            if with_running && self.running.value.is_zero() {
                continue;
            }
            let Some(new) = self.reconstruct(index, residues, with_running)? else {
                continue;
            };
            let running = &mut *self.running;
            running.value = if with_running {
                running.value.times(&new, self.work)?
            } else {
                new
            };
            running.is_rough = true;
            running.has_helped = with_running;
            self.reduce_running()?;
            self.basis.times_unweighted(residues, &self.weights);
            return self.running.denominator().map(Some);
        }
        Ok(None)
    }

    /// Rational reconstruction by the maximal quotient: a remainder over its cofactor is worth trying wherever the next
    /// quotient is huge. Returns that cofactor.
    fn reconstruct(&mut self, index: usize, residues: &[u32], with_running: bool) -> Result<Option<Natural>> {
        self.basis.take(residues, with_running.then_some(&self.weights));
        let (number, product) = tree::join(self.work.uncounted(), self.basis.ys(), self.basis.words())?;
        let mut euclid = Euclid::with_cofactors(product, number)?;
        while !euclid.smaller.is_zero() {
            let is_confirmed = |(Sample { q, residues }, &running): (&Sample, &u32)| {
                let denominator = q.mul(euclid.cofactor().residue(*q), if with_running { running } else { 1 });
                let numerator = q.negate_if(euclid.is_negative, euclid.smaller.residue(*q));
                denominator != 0 && numerator == q.mul(residues[index], denominator)
            };
            let is_huge = euclid.larger.bits() > euclid.smaller.bits() + HUGE_QUOTIENT_BITS;
            if is_huge && self.samples.iter().zip(&self.confirming).all(is_confirmed) {
                return euclid.cofactor().copy().map(Some);
            }
            euclid.advance()?;
            self.work.progress.poll_if_long(euclid.larger.limbs().len())?;
        }
        Ok(None)
    }
}
