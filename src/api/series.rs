//! Power series.

use super::Context;
use crate::error::{Cause, Result};
use crate::modular::primes;
use crate::series;

impl Context {
    /// 1 / a, modulo `x^out.len()`. Divides by `a[0]`.
    pub fn series_inv(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.unit("a[0]", constant(a)), |ring, len, _| series::inv(ring, divisor(a), len))
    }

    /// a / b, modulo `x^out.len()`. Divides by `b[0]`.
    pub fn series_div(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a), ("b", b)], self.unit("b[0]", constant(b)), |ring, len, _| {
            series::div(ring, a, divisor(b), len)
        })
    }

    /// ln a, modulo `x^out.len()`. `a[0]` must be 1. Divides by 1 .. `out.len()` - 1.
    pub fn series_ln(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let checked = starts_with(a, self.ring.m.one(), "be 1").and(self.units_below(out.len() as u64));
        self.fill(out, &[("a", a)], checked, |ring, len, ()| series::ln(ring, divisor(a), len))
    }

    /// exp a, modulo `x^out.len()`. `a[0]` must be 0. Divides by 1 .. `out.len()` - 1.
    pub fn series_exp(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let checked = starts_with(a, 0, "be 0").and(self.units_below(out.len() as u64));
        self.fill(out, &[("a", a)], checked, |ring, len, ()| series::exp(ring, a, len))
    }

    /// a^exponent, modulo `x^out.len()`, for any a, leading zeros included. Divides by `a[0]` when the exponent is
    /// negative.
    pub fn series_pow(&mut self, out: &mut [u32], a: &[u32], exponent: i64) -> Result<()> {
        let checked = if exponent < 0 { self.unit("a[0]", constant(a)).map(drop) } else { Ok(()) };
        self.fill(out, &[("a", a)], checked, |ring, len, ()| series::pow(ring, a, exponent, len))
    }

    /// The square root of a, modulo `x^out.len()`, for an odd m. The root of zero is zero. Otherwise let c x^d be the
    /// lowest non-zero term: d must be even, and c a square under a prime or 1 under a composite m. The root starts
    /// with the least square root of c.
    pub fn series_sqrt(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a)], self.lowest_root(a), |ring, len, lowest| match lowest {
            Some((first, degree)) if degree < len => {
                ring.shifted(&series::sqrt(ring, &a[2 * degree..], first, len - degree)?, degree, len)
            }
            _ => ring.buffer(0),
        })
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
            Cause::Modulus { value, needs: "a square root needs a prime unless a starts with an even power of x" }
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

fn constant(a: &[u32]) -> i64 {
    a.first().map_or(0, |&term| term.into())
}

/// `a`, with a constant term to divide by. Modulo 1 even a missing one is a unit.
fn divisor(a: &[u32]) -> &[u32] {
    if a.is_empty() { &[0] } else { a }
}

fn starts_with(a: &[u32], wanted: u32, must: &'static str) -> Result<()> {
    let value = constant(a);
    if value == wanted.into() { Ok(()) } else { Cause::Domain { name: "a[0]", value, must }.fail() }
}
