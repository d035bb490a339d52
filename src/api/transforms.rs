//! Transforms and changes of basis.

use super::Context;
use crate::counting::{stirling, transforms};
use crate::error::Result;
use crate::modular::slices::head;
use crate::poly;

impl Context {
    /// `out[n]` is the sum over k of C(n, k) `a[k]`.
    pub fn binomial_transform(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| poly::binomial_transform(ring, a, 1, len))
    }

    /// `out[n]` is the sum over k of (-1)^(n-k) C(n, k) `a[k]`.
    pub fn binomial_transform_inverse(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| poly::binomial_transform(ring, a, -1, len))
    }

    /// `out[n]` is the sum over k of S(n, k) `a[k]`.
    pub fn stirling_transform(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| transforms::stirling(ring, a, len))
    }

    /// `out[n]` is the sum over k of s(n, k) `a[k]`, with the signed first kind.
    pub fn stirling_transform_inverse(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| transforms::stirling_inverse(ring, a, len))
    }

    /// The same polynomial in the falling powers 1, x, x(x-1), ...
    pub fn poly_to_falling(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, _, a| stirling::to_factorial_powers(ring, a, -1))
    }

    /// The ordinary coefficients of a polynomial given in falling powers.
    pub fn poly_from_falling(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, _, a| transforms::from_factorial_powers(ring, a, -1))
    }

    /// The same polynomial in the rising powers 1, x, x(x+1), ...
    pub fn poly_to_rising(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, _, a| stirling::to_factorial_powers(ring, a, 1))
    }

    /// The ordinary coefficients of a polynomial given in rising powers.
    pub fn poly_from_rising(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, _, a| transforms::from_factorial_powers(ring, a, 1))
    }

    /// The values at 0, 1, ... of the polynomial whose falling coefficients are a.
    pub fn falling_to_values(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], Ok(()), |ring, len, ()| transforms::falling_to_values(ring, a, len))
    }

    /// The falling coefficients of the polynomial of least degree whose values at 0, 1, ... are a. Divides by 1 ..
    /// min(`out.len()`, length of a) - 1.
    pub fn falling_from_values(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let used = head(a, out.len());
        self.fill(out, &[("a", a)], self.units_below(used.len() as u64), |ring, _, ()| {
            transforms::falling_from_values(ring, used)
        })
    }
}
