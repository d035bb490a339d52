//! Dirichlet series.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! let zeta = [0, 1, 1, 1, 1, 1, 1];
//! assert_eq!(c.dirichlet_mul(&zeta, &zeta)?, [0, 1, 2, 2, 3, 2, 4]); // the numbers of divisors
//! assert_eq!(c.dirichlet_div(&[0, 1, 2, 3, 4, 5, 6], &zeta)?, [0, 1, 1, 2, 2, 4, 2]); // Euler's phi
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Signed, is, term};
#[cfg(doc)]
use crate::ErrorKind::{Domain, NotInvertible};
use crate::error::Result;
use crate::sets::dirichlet;

const COUNTS_FROM_ONE: &str = "be 0, since the index counts from 1";

/// # Dirichlet series
impl Context {
    /// The product of Dirichlet series, whose index counts from 1: term k is the sum of `a[i] b[j]` over i j = k.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N).
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` and `b[0]` are 0. Also the [common errors](crate#errors).
    #[cfg_attr(
        bindings,
        natural_length(longer(a, b)),
        sample(a, starts_with(0)),
        sample(b, starts_with(0))
    )]
    pub fn dirichlet_mul(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a), ("b", b)], count_from_one(a, b), |ring, len, ()| {
            dirichlet::mul(ring, a, b, len)
        })
    }

    /// The Dirichlet series whose product with `b` is `a`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N).
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` and `b[0]` are 0. [`NotInvertible`] unless `b[1]` has an inverse. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(
        bindings,
        natural_length(longer(a, b)),
        sample(a, starts_with(0)),
        sample(b, starts_with(0, 1))
    )]
    pub fn dirichlet_div(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        let checked = count_from_one(a, b).and(self.unit("b[1]", term(b, 1)));
        self.fill(out, &[("a", a), ("b", b)], checked, |ring, len, unit| {
            dirichlet::div(ring, a, b, unit, len)
        })
    }

    /// The Dirichlet series `a` to the power `num` / `den`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: that of two products.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0 and `a[1]` is 1, or if `den` is 0. [`NotInvertible`] unless `den` has an inverse; and,
    /// unless that is 1, so has each integer up to log2(N - 1). Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)), sample(a, starts_with(0, 1)), sample(den, 1))]
    pub fn dirichlet_pow(&mut self, out: &mut [u32], a: &[u32], num: Signed, den: Signed) -> Result<()> {
        let last_divisor = match den {
            1 => 0,
            _ => out.len().saturating_sub(1).checked_ilog2().unwrap_or(0),
        };
        let checked = count_from_one(a, &[])
            .and(is("a[1]", term(a, 1), self.ring.m.one().into(), "be 1"))
            .and(self.denominator(den))
            .and(self.units_below(u64::from(last_divisor) + 1));
        self.fill(out, &[("a", a)], checked, |ring, len, ()| {
            dirichlet::pow(ring, a, num, den, len)
        })
    }
}

fn count_from_one(a: &[u32], b: &[u32]) -> Result<()> {
    is("a[0]", term(a, 0), 0, COUNTS_FROM_ONE)?;
    is("b[0]", term(b, 0), 0, COUNTS_FROM_ONE)
}
