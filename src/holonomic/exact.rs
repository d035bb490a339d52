//! Guessing over the rationals: a recurrence is found under a random prime, and then lifted, as are its terms.

use super::Recurrence;
use super::guess::Guess;
use crate::error::{Cause, ErrorKind, Result};
use crate::integers::{ConfirmingPrimes, FractionInputs, List, Natural, Sample, Work, gcd, lift_fractions, sign_of};
use crate::modular::slices;
use crate::progress::Progress;
use crate::ring::Ring;

/// If a recurrence cannot divide under so many random primes, it divides by zero.
const MOST_UNLUCKY_PRIMES: usize = 12;
/// The longest product that a jump is likely to need.
const LONGEST_PRODUCT: usize = 1 << 12;

/// The first terms of a sequence, and a recurrence that they obey, whose p0 is monic.
pub struct ExactGuess {
    terms: FractionInputs,
    term_count: usize,
    coeffs: List,
    width: usize,
    primes: ConfirmingPrimes,
}

impl ExactGuess {
    /// The recurrence is the best that fits a table of this shape.
    pub fn new(work: Work<'_>, a: &List, rows: usize, cols: usize) -> Result<Self> {
        let terms = FractionInputs::new(a)?;
        let term_count = a.len() / 2;
        let mut primes = ConfirmingPrimes::new(work.backend, &[a.all_bytes()]);
        let (q, witness) = loop {
            let ring = Ring::of_prime(primes.next_prime());
            if let Some(a) = terms.residues(&ring, 0..term_count)? {
                break (ring.m, Guess::best(ring.m, &a, rows, cols)?);
            }
        };
        let width = witness.width;
        let residues = |ring: &Ring, out: &mut [u32], _: Progress<'_>| {
            let Some(a) = terms.residues(ring, 0..term_count)? else {
                return Ok(false);
            };
            let guess = Guess::of_order(ring.m, &a, witness.recurrence().order(), witness.most_width)?;
            let image = guess.filter(|guess| guess.choices == witness.choices);
            Ok(image.map(|image| slices::assign(out, &image.coeffs)).is_some())
        };
        let sample = Sample::new(q, &witness.coeffs)?;
        let coeffs = lift_fractions(work, &mut primes, sample, 0, &residues)?;
        Ok(Self {
            terms,
            term_count,
            coeffs,
            width,
            primes,
        })
    }

    /// The recurrence times its least common denominator, padded with zeros to this shape.
    pub fn table(&self, work: Work<'_>, rows: usize, cols: usize) -> Result<List> {
        let entry = |index| self.coeffs.get(index).unwrap_or(&[0]);
        let count = self.coeffs.len() / 2;
        let mut multiple = Natural::new(1)?;
        for i in 0..count {
            let mut denominator = Natural::size_of(entry(2 * i + 1))?;
            let common = gcd(&multiple, &denominator, work.progress)?;
            multiple = multiple.times(&denominator.reduce_by(&common)?, work)?;
        }
        let mut table = List::default();
        for (row, col) in (0..rows * cols).map(|place| (place / cols, place % cols)) {
            let i = row * self.width + col;
            if col >= self.width || i >= count {
                table.push_integer(0)?;
                continue;
            }
            let numerator = entry(2 * i);
            let factor = multiple.copy()?.reduce_by(&Natural::size_of(entry(2 * i + 1))?)?;
            let is_negative = sign_of(numerator[numerator.len() - 1]) != 0;
            table.push_natural(&Natural::size_of(numerator)?.times(&factor, work)?, is_negative)?;
        }
        Ok(table)
    }

    /// `len` fractions, from the term `start` on.
    pub fn terms(mut self, work: Work<'_>, start: u64, len: usize) -> Result<List> {
        let coeffs = FractionInputs::new(&self.coeffs)?;
        let modulo = |ring: &Ring, len: usize| {
            let a = self.terms.residues(ring, 0..self.term_count)?;
            let Some((a, coeffs)) = a.zip(coeffs.residues(ring, 0..self.coeffs.len() / 2)?) else {
                return Ok(None);
            };
            let recurrence = Recurrence {
                coeffs: &coeffs,
                width: self.width,
            };
            match recurrence.terms(ring, &a, start, len) {
                Err(error) if error.kind() == ErrorKind::NotInvertible => Ok(None),
                terms => Sample::new(ring.m, &terms?).map(Some),
            }
        };
        let residues = |ring: &Ring, out: &mut [u32], _: Progress<'_>| {
            let sample = modulo(ring, out.len())?;
            Ok(sample.map(|sample| slices::assign(out, &sample.residues)).is_some())
        };
        for _ in 0..MOST_UNLUCKY_PRIMES {
            if let Some(sample) = modulo(&Ring::of_prime(self.primes.next_prime()), len)? {
                return lift_fractions(work, &mut self.primes, sample, LONGEST_PRODUCT, &residues);
            }
            work.progress.poll()?;
        }
        Cause::RecurrenceDividesByZero.fail()
    }
}
