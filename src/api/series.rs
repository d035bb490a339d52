//! Power series.

use super::{Context, divisor, starts_with, term};
use crate::error::{Cause, Result};
use crate::modular::{primes, slices};
use crate::series::{self, sparse};

impl Context {
    /// 1 / a, modulo `x^out.len()`. Divides by `a[0]`.
    pub fn series_inv(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let sparse = |ring: &_, out: &mut _, unit| sparse::div(ring, out, &[self.ring.m.one()], a, unit);
        self.solve(out, &[("a", a)], self.unit("a[0]", term(a, 0)), sparse, |ring, len, _| {
            series::inv(ring, divisor(a), len)
        })
    }

    /// a / b, modulo `x^out.len()`. Divides by `b[0]`.
    pub fn series_div(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        let sparse = |ring: &_, out: &mut _, unit| sparse::div(ring, out, a, b, unit);
        self.solve(out, &[("a", a), ("b", b)], self.unit("b[0]", term(b, 0)), sparse, |ring, len, _| {
            series::div(ring, a, divisor(b), len)
        })
    }

    /// ln a, modulo `x^out.len()`. `a[0]` must be 1. Divides by 1 .. `out.len()` - 1.
    pub fn series_ln(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let checked = starts_with(a, self.ring.m.one(), "be 1").and(self.units_below(out.len() as u64));
        let sparse = |ring: &_, out: &mut _, ()| sparse::ln(ring, out, a);
        self.solve(out, &[("a", a)], checked, sparse, |ring, len, ()| series::ln(ring, divisor(a), len))
    }

    /// exp a, modulo `x^out.len()`. `a[0]` must be 0. Divides by 1 .. `out.len()` - 1.
    pub fn series_exp(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let checked = starts_with(a, 0, "be 0").and(self.units_below(out.len() as u64));
        let sparse = |ring: &_, out: &mut _, ()| sparse::exp(ring, out, a);
        self.solve(out, &[("a", a)], checked, sparse, |ring, len, ()| series::exp(ring, a, len))
    }

    /// a^exponent, modulo `x^out.len()`, for any a, leading zeros included. Divides by `a[0]` when the exponent is
    /// negative.
    pub fn series_pow(&mut self, out: &mut [u32], a: &[u32], exponent: i64) -> Result<()> {
        let checked = if exponent < 0 { self.unit("a[0]", term(a, 0)).map(drop) } else { Ok(()) };
        self.write(out, &[("a", a)], checked, |ring, out, ()| {
            ring.length("the length of out", out.len())?;
            series::pow(ring, out, a, exponent)
        })
    }

    /// The square root of a, modulo `x^out.len()`, for an odd m. The root of zero is zero. Otherwise let c x^d be the
    /// lowest non-zero term: d must be even, and c a square under a prime or 1 under a composite m. The root starts
    /// with the least square root of c.
    pub fn series_sqrt(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.write(out, &[("a", a)], self.lowest_root(a), |ring, out, lowest| {
            let len = ring.length("the length of out", out.len())?;
            let (first, degree) = lowest.filter(|&(_, degree)| degree < len).unwrap_or((0, len));
            let ((zeros, root), a) = (out.split_at_mut(degree), slices::tail(a, 2 * degree));
            if !root.is_empty() && !sparse::sqrt(ring, root, a, first) {
                root.copy_from_slice(&series::sqrt(ring, a, first, root.len())?);
            }
            zeros.fill(0);
            Ok(())
        })
    }

    /// The product over k of `(1 - x^k)^-a[k]`: the multisets, by total size, of objects of which `a[k]` have size k.
    /// `a[0]` must be 0. Divides by 1 .. `out.len()` - 1.
    pub fn euler_transform(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.collections(out, a, false)
    }

    /// The product over k of `(1 + x^k)^a[k]`: the sets of such objects. `a[0]` must be 0. Divides by 1 ..
    /// `out.len()` - 1.
    pub fn weigh_transform(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.collections(out, a, true)
    }

    fn collections(&self, out: &mut [u32], a: &[u32], distinct: bool) -> Result<()> {
        let checked = starts_with(a, 0, "be 0").and(self.units_below(out.len() as u64));
        self.fill(out, &[("a", a)], checked, |ring, len, ()| series::euler_transform(ring, a, distinct, len))
    }

    /// The coefficient and degree of the lowest term of the square root of `a`, unless `a` is zero.
    fn lowest_root(&self, a: &[u32]) -> Result<Option<(u32, usize)>> {
        let (m, value) = (self.ring.m, self.modulus());
        if value % 2 == 0 {
            return Cause::Modulus { value, needs: "a square root needs an odd one" }.fail();
        }
        let Some(degree) = a.iter().position(|&term| term != 0) else { return Ok(None) };
        let (lowest, even) = (a[degree], degree % 2 == 0);
        if lowest == 1 && even {
            Ok(Some((1, degree / 2)))
        } else if !self.ring.is_prime() {
            Cause::Modulus {
                value,
                needs: "a square root under a composite one needs a lowest term of 1, at an even degree",
            }
            .fail()
        } else if !even {
            Cause::Domain { name: "the degree of a's lowest term", value: degree as i64, must: "be even" }.fail()
        } else if let Some(root) = primes::sqrt(m, lowest) {
            Ok(Some((root, degree / 2)))
        } else {
            Cause::Domain { name: "a's lowest coefficient", value: lowest.into(), must: "be a square" }.fail()
        }
    }
}
