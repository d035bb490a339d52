//! What the explicit CRT can tell of a number in time linear in its primes: roughly its ratio to their product P, and its
//! residue modulo any other prime.

use super::confirm::Sample;
use super::primes::product_of_others;
use crate::error::Result;
use crate::memory::{Block, collect, filled, push};
use crate::modular::{Modulus, scan, slices};
use crate::progress::Progress;
use alloc::vec::Vec;

/// A number counts as small if it is below P by this many bits. One that is not passes for small once in as many tries, and
/// then fails its confirmation.
const MARGIN_BITS: u32 = 24;

pub struct Basis {
    pub primes: Vec<Modulus>,
    words: Vec<u32>,
    /// For each prime p: P / p modulo p; its inverse; and 2^128 / p.
    cofactors: Vec<u32>,
    pub weights: Vec<u32>,
    reciprocals: Vec<u128>,
    extensions: Vec<Extension>,
    /// The y of each prime, for the number in hand.
    ys: Vec<u32>,
}

/// Modulo a further prime q: each P / p, and P.
struct Extension {
    q: Modulus,
    cofactors: Vec<u32>,
    product: u32,
}

impl Extension {
    fn new(q: Modulus, primes: &[u32]) -> Result<Self> {
        let mut cofactors = filled(0, primes.len())?;
        scan::inverses(q, &mut cofactors, primes);
        let product = primes.iter().fold(1, |product, &p| q.mul(product, p));
        slices::scale(q, &mut cofactors, product);
        Ok(Self { q, cofactors, product })
    }
}

impl Basis {
    pub fn new(primes: &[u32], samples: &[Sample], progress: Progress<'_>) -> Result<Self> {
        let backend = samples[0].q.backend();
        let moduli = collect(primes.iter().map(|&p| Modulus::new(p, backend)))?;
        let mut spare = Block::new(primes.len())?;
        let mut cofactors = Vec::new();
        for (i, &p) in moduli.iter().enumerate() {
            push(&mut cofactors, product_of_others(p, &mut spare, primes, i))?;
            progress.poll_if_long(primes.len())?;
        }
        let mut extensions = Vec::new();
        for sample in samples {
            push(&mut extensions, Extension::new(sample.q, primes)?)?;
        }
        Ok(Self {
            weights: collect(moduli.iter().zip(&cofactors).map(|(p, &cofactor)| p.inverse(cofactor)))?,
            primes: moduli,
            words: collect(primes.iter().copied())?,
            cofactors,
            reciprocals: collect(primes.iter().map(|&p| u128::MAX / u128::from(p)))?,
            extensions,
            ys: filled(0, primes.len())?,
        })
    }

    pub fn words(&self) -> &[u32] {
        &self.words
    }

    pub fn ys(&self) -> &[u32] {
        &self.ys
    }

    pub fn scale(&self, residues: &mut [u32], factor: u32) {
        for (residue, p) in residues.iter_mut().zip(&self.primes) {
            *residue = p.mul(*residue, factor);
        }
    }

    /// Multiplies these residues by those of the number that has these `weights`.
    pub fn times_unweighted(&self, residues: &mut [u32], weights: &[u32]) {
        for ((residue, p), (&weight, &cofactor)) in residues
            .iter_mut()
            .zip(&self.primes)
            .zip(weights.iter().zip(&self.cofactors))
        {
            *residue = p.mul(*residue, p.mul(weight, cofactor));
        }
    }

    /// Takes in hand the number that has these residues, times that whose residues times our weights are `weights`.
    /// Returns it over P, modulo 1, in units of 2^-128.
    pub fn take(&mut self, residues: &[u32], weights: Option<&[u32]>) -> u128 {
        let mut ratio = 0_u128;
        let inputs = residues.iter().zip(weights.unwrap_or(&self.weights));
        let tables = self.primes.iter().zip(&self.reciprocals);
        for ((y, (&residue, &weight)), (p, &reciprocal)) in self.ys.iter_mut().zip(inputs).zip(tables) {
            *y = p.mul(residue, weight);
            ratio = ratio.wrapping_add(reciprocal.wrapping_mul((*y).into()));
        }
        ratio
    }

    /// Multiplies the number in hand by `factor`. Taken as the integer nearest to 0, it then has these residues modulo the
    /// further primes.
    pub fn extend(&mut self, factor: u32) -> impl Iterator<Item = u32> {
        const POINT: u32 = 64;
        let mut sum = 1 << (POINT - 1);
        for ((y, p), &reciprocal) in self.ys.iter_mut().zip(&self.primes).zip(&self.reciprocals) {
            if factor != 1 {
                *y = p.mul(*y, factor);
            }
            sum += u128::from(*y) * (reciprocal >> POINT);
        }
        let multiples = (sum >> POINT) as u32;
        let ys = &self.ys;
        self.extensions.iter().map(move |Extension { q, cofactors, product }| {
            q.sub(slices::dot(*q, ys, cofactors), q.mul(multiples, *product))
        })
    }
}

/// Whether a number with this ratio is small, even when multiplied by its denominator.
pub fn is_small(ratio: u128, denominator: u32) -> bool {
    ratio.min(ratio.wrapping_neg()).saturating_mul(denominator.into()) < u128::MAX >> MARGIN_BITS
}

/// A word whose product with a number of this ratio is small: a denominator of a convergent of its continued fraction.
pub fn small_denominator(ratio: u128) -> Option<u32> {
    let mut remainders = [u128::MAX, ratio];
    let mut denominators = [0, 1];
    while !is_small(ratio.wrapping_mul(denominators[1].into()), denominators[1]) {
        let quotient = u32::try_from(remainders[0].checked_div(remainders[1])?).ok()?;
        remainders = [remainders[1], remainders[0] - u128::from(quotient) * remainders[1]];
        denominators = [
            denominators[1],
            quotient.checked_mul(denominators[1])?.checked_add(denominators[0])?,
        ];
    }
    Some(denominators[1])
}
