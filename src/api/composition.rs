//! Composition.

use super::{Context, natural, starts_with, term, up_to};
use crate::error::{Result, at_most};
use crate::modular::slices::head;
use crate::series;

/// The range of a composition, which keeps 4 bytes a term for each doubling.
const MOST_TERMS: usize = 1 << 20;

impl Context {
    /// a(b(x)), modulo `x^out.len()`. `b[0]` need not be 0.
    pub fn series_compose(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        let checked = up_to(MOST_TERMS, &[("out", out), ("a", a)]);
        self.fill(out, &[("a", a), ("b", b)], checked, |ring, len, ()| series::compose(ring, a, b, len))
    }

    /// The series g with g(0) = 0 and a(g(x)) = x, modulo `x^out.len()`. `a[0]` must be 0. Divides by `a[1]` alone.
    pub fn series_revert(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let unit = starts_with(a, 0, "be 0").and(self.unit("a[1]", term(a, 1)));
        let checked = unit.and_then(|unit| up_to(MOST_TERMS, &[("out", out)]).map(|()| unit));
        self.fill(out, &[("a", a)], checked, |ring, len, unit| series::revert(ring, head(a, len), unit, len))
    }

    /// `out[i]` is the coefficient of x^n in a * b^i.
    pub fn series_power_projection(&mut self, out: &mut [u32], a: &[u32], b: &[u32], n: i64) -> Result<()> {
        let checked = natural("n", n).and_then(|n| at_most("n", n, MOST_TERMS as u64 - 1));
        self.fill(out, &[("a", a), ("b", b)], checked, |ring, len, ()| {
            series::power_projection(ring, a, b, n as usize, len)
        })
    }
}
