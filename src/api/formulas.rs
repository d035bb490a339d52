//! Formulas.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.expand("T = x mset(T)", &[], 7)?, [0, 1, 1, 2, 4, 9, 20]);
//! assert_eq!(c.expand("A = 1 + x $1 A^2", &[&[1, 1]], 4)?, [1, 1, 3, 9]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Ints, Len, Lens, lens_cover};
#[cfg(doc)]
use crate::ErrorKind::{Domain, NotInvertible};
use crate::bundle::MANY_MODULI;
use crate::error::{Result, at_most, fits};
use crate::formula::{self, Text};
use crate::integers::{List, Work};

const MOST_BYTES: u64 = 1 << 20;
const MOST_TERMS: u64 = 1 << 22;

fn in_range(text: Text<'_>, len: usize) -> Result<()> {
    at_most("the length of the formula", text.formula_len as u64, MOST_BYTES)?;
    at_most("the length of the answer", len as u64, MOST_TERMS)
}

fn alone(formula: &str) -> Text<'_> {
    Text {
        whole: formula,
        formula_len: formula.len(),
    }
}

/// # Formulas
impl Context {
    /// The first terms of a generating function, which is given as a formula or by equations, such as "T = x mset(T)". The
    /// inputs are the polynomials $1, $2, ... The manual's page on formulas has the language.
    ///
    /// - Range: 2^20 bytes of text, 100 brackets deep; N <= 2^22, or 2^20 with a composition or a reversion. Where a step
    ///   cannot divide modulo m, that of the exact terms.
    /// - Cost: about that of its products, exps and compositions, and a few times that to solve for a name.
    ///
    /// # Errors
    /// [`Domain`] if the text cannot be read, or has no series. [`NotInvertible`] if the denominator of a term shares a
    /// factor with m; or with inputs, if a step divides by what does. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, list_name(inputs), optional_list, by_hand_in_python, bytes_per_term(256))]
    #[cfg_attr(bindings, length_matters(coeffs), sample(formula, "A = 1 + x $1 A^2"))]
    pub fn expand(&mut self, out: &mut [u32], formula: &str, coeffs: &[u32], lens: Lens<'_>) -> Result<()> {
        self.expand_text(out, alone(formula), coeffs, lens)
    }

    pub(crate) fn expand_text(
        &mut self,
        out: &mut [u32],
        text: Text<'_>,
        coeffs: &[u32],
        lens: &[usize],
    ) -> Result<()> {
        if !MANY_MODULI {
            unreachable!();
        }
        fits("lens", lens.len())?;
        self.admit(out, &[("coeffs", coeffs)])?;
        if out.is_empty() {
            return Ok(());
        }
        lens_cover(lens, coeffs.len())?;
        in_range(text, out.len())?;
        let ring = &self.ring;
        let threads = ring.allowed_threads();
        let outcome = Work::run(ring.m.backend(), threads, self.reporter.report(), |work| {
            ring.set_threads(work.threads);
            formula::expand(work, ring, out, text, coeffs, lens)
        });
        ring.set_threads(threads);
        outcome
    }
}

/// # Formulas
impl Ints {
    /// The first terms of a generating function over the rationals, which is given as a formula or by equations. The terms
    /// of the inputs $1, $2, ... are fractions too, in any terms. Each term of the answer is confirmed under four random
    /// primes.
    ///
    /// - Range: that of the terms modulo m, with an answer of at most 2^32 bits.
    /// - Cost: that of the terms modulo a prime, for every 30 bits of the largest.
    ///
    /// # Errors
    /// [`Domain`] if the text cannot be read, or has no series; or if a denominator of an input is zero or missing. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, fractions, list_name(inputs), optional_list, by_hand_in_python)]
    #[cfg_attr(bindings, sample(formula, "exp(x $1)"))]
    pub fn expand(&mut self, len: Len, formula: &str, coeffs: &Ints, lens: Lens<'_>) -> Result<()> {
        self.expand_text(len, alone(formula), coeffs, lens)
    }

    pub(crate) fn expand_text(&mut self, len: usize, text: Text<'_>, coeffs: &Ints, lens: &[usize]) -> Result<()> {
        fits("out", len)?;
        fits("lens", lens.len())?;
        if len == 0 {
            return self.replace(|_| Ok(List::default()));
        }
        let fractions = coeffs.fractions()?;
        lens_cover(lens, fractions.len() / 2)?;
        in_range(text, len)?;
        self.replace(|work| formula::expand_exactly(work, len, text, fractions, lens))
    }
}
