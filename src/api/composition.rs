//! Composition.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.series_compose(&[0, 0, 1], &[1, 1], 3)?, [1, 2, 1]);
//! assert_eq!(c.series_revert(&[0, 1, 998_244_352], 5)?, [0, 1, 1, 2, 5]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, natural, starts_with, term, up_to};
#[cfg(doc)]
use crate::ErrorKind::{Domain, NotInvertible};
use crate::error::{Result, at_most};
use crate::modular::slices::head;
use crate::series;

/// The range of a composition, which keeps 4 bytes a term for each doubling.
const MOST_TERMS: usize = 1 << 20;

/// # Composition
impl Context {
    /// a(b(x)), modulo x^N, by the algorithm of Kinoshita and Li. `b[0]` need not be 0, since `a` is a polynomial.
    ///
    /// - Range: lengths up to 2^20.
    /// - Cost: O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, bytes_per_term(512))]
    pub fn series_compose(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        let checked = up_to(MOST_TERMS, &[("the answer", out), ("a", a)]);
        self.fill(out, &[("a", a), ("b", b)], checked, |ring, len, ()| {
            series::compose(ring, a, b, len)
        })
    }

    /// The compositional inverse: the series g with g(0) = 0 and a(g(x)) = x, modulo x^N.
    ///
    /// - Range: lengths up to 2^20.
    /// - Cost: O(N log^2 N).
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. [`NotInvertible`] unless `a[1]` has an inverse. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, bytes_per_term(512), sample(a, starts_with(0)))]
    pub fn series_revert(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let unit = starts_with(a, 0, "be 0").and(self.unit("a[1]", term(a, 1)));
        let checked = unit.and_then(|unit| up_to(MOST_TERMS, &[("the answer", out)]).map(|()| unit));
        self.fill(out, &[("a", a)], checked, |ring, len, unit| {
            series::revert(ring, head(a, len), unit, len)
        })
    }

    /// Term i is the coefficient of x^n in a * b^i.
    ///
    /// - Range: lengths up to 2^20, and n below that.
    /// - Cost: O(n log^2 n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)), bytes_per_term(512))]
    pub fn series_power_projection(&mut self, out: &mut [u32], a: &[u32], b: &[u32], n: i64) -> Result<()> {
        let checked = natural("n", n).and_then(|n| at_most("n", n, MOST_TERMS as u64 - 1));
        self.fill(out, &[("a", a), ("b", b)], checked, |ring, len, ()| {
            series::power_projection(ring, a, b, n as usize, len)
        })
    }
}
