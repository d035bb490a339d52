//! Transforms and changes of basis.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.binomial_transform(&[1, 1, 1, 1])?, [1, 2, 4, 8]);
//! assert_eq!(c.poly_to_falling(&[0, 0, 0, 1])?, [0, 1, 3, 1]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::Context;
#[cfg(doc)]
use crate::ErrorKind::NotInvertible;
use crate::counting::{stirling, transforms};
use crate::error::Result;
use crate::modular::slices::head;
use crate::poly;

/// # Transforms and changes of basis
impl Context {
    /// Term n is the sum over k of C(n, k) `a[k]`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn binomial_transform(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| {
            poly::binomial_transform(ring, a, 1, len)
        })
    }

    /// Term n is the sum over k of (-1)^(n-k) C(n, k) `a[k]`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn binomial_transform_inverse(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| {
            poly::binomial_transform(ring, a, -1, len)
        })
    }

    /// Term n is the sum over k of S(n, k) `a[k]`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn stirling_transform(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| {
            transforms::stirling(ring, a, len)
        })
    }

    /// Term n is the sum over k of s(n, k) `a[k]`, with the signed first kind.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn stirling_transform_inverse(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| {
            transforms::stirling_inverse(ring, a, len)
        })
    }

    /// The same polynomial in the falling powers 1, x, x(x-1), ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T terms of a.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn poly_to_falling(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, _, a| {
            stirling::to_factorial_powers(ring, a, -1)
        })
    }

    /// The ordinary coefficients of a polynomial given in falling powers.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T terms of a.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn poly_from_falling(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, _, a| {
            transforms::from_factorial_powers(ring, a, -1)
        })
    }

    /// The same polynomial in the rising powers 1, x, x(x+1), ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T terms of a.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn poly_to_rising(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, _, a| {
            stirling::to_factorial_powers(ring, a, 1)
        })
    }

    /// The ordinary coefficients of a polynomial given in rising powers.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T terms of a.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn poly_from_rising(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, _, a| {
            transforms::from_factorial_powers(ring, a, 1)
        })
    }

    /// The values at 0, 1, ... of the polynomial whose falling coefficients are a.
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn falling_to_values(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| {
            transforms::falling_to_values(ring, a, len)
        })
    }

    /// The falling coefficients of the polynomial of least degree whose values at 0, 1, ... are `a`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product.
    ///
    /// # Errors
    /// [`NotInvertible`] unless each integer from 1 to min(N, `a.len()`) - 1 has an inverse. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)), length_matters(a))]
    pub fn falling_from_values(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let used = head(a, out.len());
        self.fill(out, &[("a", a)], self.units_below(used.len() as u64), |ring, _, ()| {
            transforms::falling_from_values(ring, used)
        })
    }
}
