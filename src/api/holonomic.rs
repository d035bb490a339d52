//! P-recursive sequences.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! let catalan = c.catalan_seq(10)?;
//! let table = c.holonomic_find(&catalan)?; // (1 + n) s(n) + (2 - 4n) s(n-1) = 0
//! assert_eq!(table, [[1, 1], [2, 998_244_349]]);
//! assert_eq!(c.holonomic_terms(&[1], &table, 10, 1)?, [16796]);
//! assert_eq!(c.holonomic_guess(&catalan, 10, 1)?, [16796]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Ints, Len, Side, Width, is_table, natural, up_to};
#[cfg(doc)]
use crate::ErrorKind::{Domain, Modulus, NotInvertible};
use crate::error::{Cause, Result, at_most, fits};
use crate::holonomic::Recurrence;
use crate::holonomic::exact::ExactGuess;
use crate::holonomic::guess::Guess;
use crate::integers::List;
use crate::modular::slices;
use crate::ring::Ring;

/// The most entries of a recurrence, and the most terms to guess one from.
const MOST_ENTRIES: usize = 1 << 10;
const MOST_GIVEN: usize = 1 << 10;
/// A guess that is continued has at most so many rows, and columns.
const SEARCHED: usize = 32;
const MOST_EXACT_TERMS: u64 = 1 << 20;

/// # P-recursive sequences
impl Context {
    /// The terms from `start` on of the sequence that begins with all of `a`, and then follows
    /// p0(n) s(n) + p1(n) s(n-1) + ... + pr(n) s(n-r) = 0. Entry (i, j) of the table `coeffs` is the coefficient of n^j in pi.
    ///
    /// - Range: start + N <= L, with up to 2^10 entries; or any start when m is prime, and r and the width are at most 8.
    /// - Cost: that of the entries for each term; but O(sqrt(n) log n) to reach a far term n, where n counts as at most m.
    ///
    /// # Errors
    /// [`Domain`] if `start` is negative, or unless the table has one or more whole rows and `a` at least r terms.
    /// [`NotInvertible`] unless p0(n) has an inverse for each n from the length of `a` to the last that is wanted. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(
        bindings,
        length_matters(a, coeffs),
        sample(coeffs, is(1, 0, 1, 1, 0, 1)),
        sample(width, 2)
    )]
    pub fn holonomic_terms(
        &mut self,
        out: &mut [u32],
        a: &[u32],
        coeffs: &[u32],
        width: Width,
        start: i64,
    ) -> Result<()> {
        let inputs = [("a", a), ("coeffs", coeffs)];
        let recurrence = Recurrence { coeffs, width };
        let checked = natural("start", start)
            .and_then(|_| is_whole(recurrence, a.len()))
            .and_then(|()| up_to(MOST_ENTRIES, &[("coeffs", coeffs)]));
        self.fill(out, &inputs, checked, |ring, len, ()| {
            within_reach(ring, recurrence, start as u64, len)?;
            recurrence.terms(ring, a, start as u64, len)
        })
    }

    /// A recurrence that `a` obeys from n = r on, as a table for `holonomic_terms`, whose p0 is monic. It is the one of the
    /// fewest entries, and then of the least r, that fits the table and that spare terms confirm: `a` must have at least r + 3
    /// more terms than the recurrence has entries. Where several have that shape, it is any one.
    ///
    /// - Range: up to 2^10 terms of `a`.
    /// - Cost: O(r^2 T^2) for T terms of a.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. [`Domain`] if there is no such recurrence. Also the [common errors](crate#errors).
    #[cfg_attr(
        bindings,
        natural_shape(32, 32),
        length_matters(a),
        sample(a, is(1, 2, 1, 2, 1, 2, 1, 2))
    )]
    pub fn holonomic_find(&mut self, out: &mut [u32], rows: Side, cols: Side, a: &[u32]) -> Result<()> {
        is_table(out, rows, cols)?;
        self.write(out, &[("a", a)], self.can_guess_from(a), |ring, out, ()| {
            let guess = Guess::best(ring.m, a, rows, cols)?;
            out.fill(0);
            for (row, polynomial) in out.chunks_mut(cols).zip(guess.coeffs.chunks(guess.width)) {
                slices::assign(row, polynomial);
            }
            Ok(())
        })
    }

    /// The terms from `start` on of `a`, continued by the recurrence that `holonomic_find` gives for a table of 32 by 32.
    ///
    /// - Range: those of finding the recurrence, and of its terms.
    /// - Cost: those of both.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. [`Domain`] if `start` is negative, or spare terms confirm no recurrence.
    /// [`NotInvertible`] if its p0(n) is 0 on the way. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, length_matters(a), sample(a, is(1, 2, 1, 2, 1, 2, 1, 2)))]
    pub fn holonomic_guess(&mut self, out: &mut [u32], a: &[u32], start: i64) -> Result<()> {
        let checked = self
            .can_guess_from(&[])
            .and(natural("start", start))
            .and(self.can_guess_from(a));
        self.fill(out, &[("a", a)], checked, |ring, len, ()| {
            let guess = Guess::best(ring.m, a, SEARCHED, SEARCHED)?;
            within_reach(ring, guess.recurrence(), start as u64, len)?;
            guess.recurrence().terms(ring, a, start as u64, len)
        })
    }

    fn can_guess_from(&self, a: &[u32]) -> Result<()> {
        self.prime("guessing a recurrence needs a prime")?;
        up_to(MOST_GIVEN, &[("a", a)])
    }
}

/// # P-recursive sequences
impl Ints {
    /// A recurrence that the fractions `a` obey, chosen as it is modulo m. The table holds integers with no common factor,
    /// and the leading one of p0 is positive.
    ///
    /// - Range: up to 2^10 terms of `a`.
    ///
    /// # Errors
    /// [`Domain`] if there is no such recurrence, or a denominator is zero or missing. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, natural_shape(32, 32), sample(a, is(1, 2, 1, 2, 1, 2, 1, 2)))]
    pub fn holonomic_find(&mut self, rows: Side, cols: Side, a: &Ints) -> Result<()> {
        fits("the table", rows.saturating_mul(cols))?;
        if rows == 0 || cols == 0 {
            return self.replace(|_| Ok(List::default()));
        }
        let a = given_terms(a)?;
        self.replace(|work| ExactGuess::new(work, a, rows, cols)?.table(work.uncounted(), rows, cols))
    }

    /// The terms from `start` on of the fractions `a`, continued by the recurrence that a table of 32 by 32 would get.
    ///
    /// - Range: up to 2^10 terms of `a`; start + N <= 2^20; an answer of at most 2^32 bits.
    /// - Cost: that of the terms modulo a prime, for every 30 bits of the largest.
    ///
    /// # Errors
    /// [`Domain`] if `start` is negative, a denominator is zero or missing, spare terms confirm no recurrence, or its p0(n)
    /// is 0 on the way. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, fractions, sample(a, is(1, 2, 1, 2, 1, 2, 1, 2)))]
    pub fn holonomic_guess(&mut self, len: Len, a: &Ints, start: i64) -> Result<()> {
        fits("out", len)?;
        if len == 0 {
            return self.replace(|_| Ok(List::default()));
        }
        let start = natural("start", start)?;
        let a = given_terms(a)?;
        at_most("start + the length of the answer", start + len as u64, MOST_EXACT_TERMS)?;
        self.replace(|work| ExactGuess::new(work.uncounted(), a, SEARCHED, SEARCHED)?.terms(work, start, len))
    }
}

fn given_terms(a: &Ints) -> Result<&List> {
    let fractions = a.fractions()?;
    at_most("the length of a", fractions.len() as u64 / 2, MOST_GIVEN as u64)?;
    Ok(fractions)
}

fn is_whole(recurrence: Recurrence<'_>, given: usize) -> Result<()> {
    let Recurrence { coeffs, width } = recurrence;
    let (name, value, must) = if coeffs.is_empty() || !coeffs.len().is_multiple_of(width) {
        ("the length of coeffs", coeffs.len(), "make one or more whole rows")
    } else if given < recurrence.order() {
        ("the length of a", given, "be at least the order of the recurrence")
    } else {
        return Ok(());
    };
    let value = value as i64;
    Cause::Domain { name, value, must }.fail()
}

fn within_reach(ring: &Ring, recurrence: Recurrence<'_>, start: u64, len: usize) -> Result<()> {
    if recurrence.can_jump(ring) {
        return Ok(());
    }
    at_most("start + the length of the answer", start + len as u64, ring.limit())
}
