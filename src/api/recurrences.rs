//! Linear recurrences.

use super::{Context, divisor, natural, term, up_to};
use crate::error::{Cause, Result};
use crate::modular::slices;
use crate::series::{self, shortest};

/// The range of a recurrence, whose far terms keep 4 bytes of each of these for each doubling of the index.
const MOST_TERMS: usize = 1 << 20;

impl Context {
    /// The terms of a / b from x^start on. Divides by `b[0]`.
    pub fn series_div_from(&mut self, out: &mut [u32], a: &[u32], b: &[u32], start: i64) -> Result<()> {
        let inputs = [("a", a), ("b", b)];
        let checked = natural("start", start).and(self.unit("b[0]", term(b, 0))).and(up_to(MOST_TERMS, &inputs));
        self.fill(out, &inputs, checked, |ring, len, ()| {
            series::div_from(ring, slices::trimmed(a), divisor(slices::trimmed(b)), start as u64, len)
        })
    }

    /// The terms from `start` on of the sequence that begins with all of a, and then follows
    /// `s(n) = coeffs[0] s(n-1) + coeffs[1] s(n-2) + ...` There must be no more `coeffs` than terms of a.
    pub fn recurrence_terms(&mut self, out: &mut [u32], a: &[u32], coeffs: &[u32], start: i64) -> Result<()> {
        let (inputs, must) = ([("a", a), ("coeffs", coeffs)], "be at least the length of coeffs");
        let enough = if a.len() >= coeffs.len() {
            Ok(())
        } else {
            Cause::Domain { name: "the length of a", value: a.len() as i64, must }.fail()
        };
        let checked = natural("start", start).and(enough).and(up_to(MOST_TERMS, &inputs));
        self.fill(out, &inputs, checked, |ring, len, ()| {
            let mut denominator = ring.one(coeffs.len() + 1)?;
            slices::sub(ring.m, &mut denominator[1..], coeffs);
            series::continued(ring, a, &denominator, start as u64, len)
        })
    }

    /// `x^d - coeffs[0] x^(d-1) - ... - coeffs[d-1]` for a shortest recurrence that a obeys, under a prime modulus.
    pub fn recurrence_polynomial(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.searchable(a), |ring, _, ()| ring.reversed(&shortest::denominator(ring, a)?))
    }

    /// The terms from `start` on of a, continued by that recurrence. a must have at least 2d terms.
    pub fn recurrence_guess(&mut self, out: &mut [u32], a: &[u32], start: i64) -> Result<()> {
        let checked = self.searchable(&[]).and(natural("start", start)).and(self.searchable(a));
        self.fill(out, &[("a", a)], checked, |ring, len, ()| {
            let denominator = shortest::denominator(ring, a)?;
            let (name, order) = ("the order of the shortest recurrence", denominator.len() - 1);
            if 2 * order > a.len() {
                return Cause::Domain { name, value: order as i64, must: "be at most half the length of a" }.fail();
            }
            series::continued(ring, a, &denominator, start as u64, len)
        })
    }

    fn searchable(&self, a: &[u32]) -> Result<()> {
        if !self.ring.is_prime() {
            return Cause::Modulus { value: self.modulus(), needs: "a shortest recurrence needs a prime" }.fail();
        }
        up_to(MOST_TERMS, &[("a", a)])
    }
}
