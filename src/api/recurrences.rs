//! Linear recurrences.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.recurrence_terms(&[0, 1], &[1, 1], 10, 2)?, [55, 89]);
//! assert_eq!(c.recurrence_find(&[0, 1, 2, 5, 12])?, [2, 1]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, divisor, natural, term, up_to};
#[cfg(doc)]
use crate::ErrorKind::{Domain, Modulus, NotInvertible};
use crate::error::{Cause, Result};
use crate::modular::slices;
use crate::series::{self, berlekamp_massey};

/// The range of a recurrence, whose far terms keep 4 bytes of each of these for each doubling of the index.
const MOST_TERMS: usize = 1 << 20;

/// # Linear recurrences
impl Context {
    /// The terms of `a` / `b` from x^`start` on, by the Bostan-Mori algorithm.
    ///
    /// - Range: inputs of up to 2^20 terms; start < 2^63.
    /// - Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
    ///
    /// # Errors
    /// [`Domain`] if `start` is negative. [`NotInvertible`] unless `b[0]` has an inverse. Also the
    /// [common errors](crate#errors).
    pub fn series_div_from(&mut self, out: &mut [u32], a: &[u32], b: &[u32], start: i64) -> Result<()> {
        let inputs = [("a", a), ("b", b)];
        let checked = natural("start", start)
            .and(self.unit("b[0]", term(b, 0)))
            .and(up_to(MOST_TERMS, &inputs));
        self.fill(out, &inputs, checked, |ring, len, ()| {
            series::div_from(ring, slices::trimmed(a), divisor(slices::trimmed(b)), start as u64, len)
        })
    }

    /// The terms from `start` on of the sequence that begins with all of `a`, and then follows
    /// `s(n) = coeffs[0] s(n-1) + ... + coeffs[d-1] s(n-d)`.
    ///
    /// - Range: inputs of up to 2^20 terms; start < 2^63.
    /// - Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
    ///
    /// # Errors
    /// [`Domain`] if `start` is negative, or `a` is shorter than `coeffs`. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, length_matters(a, coeffs))]
    pub fn recurrence_terms(&mut self, out: &mut [u32], a: &[u32], coeffs: &[u32], start: i64) -> Result<()> {
        let inputs = [("a", a), ("coeffs", coeffs)];
        let must = "be at least the length of coeffs";
        let enough = if a.len() >= coeffs.len() {
            Ok(())
        } else {
            Cause::Domain {
                name: "the length of a",
                value: a.len() as i64,
                must,
            }
            .fail()
        };
        let checked = natural("start", start).and(enough).and(up_to(MOST_TERMS, &inputs));
        self.fill(out, &inputs, checked, |ring, len, ()| {
            let mut denominator = ring.one(coeffs.len() + 1)?;
            slices::sub(ring.m, &mut denominator[1..], coeffs);
            series::continued(ring, a, &denominator, start as u64, len)
        })
    }

    /// `x^d - coeffs[0] x^(d-1) - ... - coeffs[d-1]` for a shortest recurrence that `a` obeys, as Berlekamp-Massey
    /// finds it. d is at most `a.len()`, and 0 for zeros. It is the only one when 2d <= `a.len()`; otherwise any one,
    /// the same on every backend. An N of `a.len()` + 1 always holds it, and d is then the index of its last non-zero
    /// term.
    ///
    /// - Range: inputs of up to 2^20 terms.
    /// - Cost: O(T log^2 T) for T terms of a.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(one_more_than(a)), length_matters(a))]
    pub fn recurrence_polynomial(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.searchable(a), |ring, _, ()| {
            ring.reversed(&berlekamp_massey::denominator(ring, a)?)
        })
    }

    /// The terms from `start` on of `a`, continued by a shortest recurrence that it obeys. If the order d of that is
    /// half of `a.len()`, no term has confirmed the guess. Most counting sequences, such as Catalan's, need polynomial
    /// coefficients instead: see `holonomic_guess`.
    ///
    /// - Range: inputs of up to 2^20 terms; start < 2^63.
    /// - Cost: that of finding the recurrence, and of its terms.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. Then [`Domain`] if `start` is negative, or 2d > `a.len()`. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, bytes_per_term(512), length_matters(a))]
    pub fn recurrence_guess(&mut self, out: &mut [u32], a: &[u32], start: i64) -> Result<()> {
        let checked = self
            .searchable(&[])
            .and(natural("start", start))
            .and(self.searchable(a));
        self.fill(out, &[("a", a)], checked, |ring, len, ()| {
            let denominator = berlekamp_massey::denominator(ring, a)?;
            let name = "the order of the shortest recurrence";
            let order = denominator.len() - 1;
            if 2 * order > a.len() {
                return Cause::Domain {
                    name,
                    value: order as i64,
                    must: "be at most half the length of a",
                }
                .fail();
            }
            series::continued(ring, a, &denominator, start as u64, len)
        })
    }

    fn searchable(&self, a: &[u32]) -> Result<()> {
        self.prime("a shortest recurrence needs a prime")?;
        up_to(MOST_TERMS, &[("a", a)])
    }
}
