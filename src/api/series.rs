//! Power series.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.series_inv(&[1, 998_244_352], 3)?, [1, 1, 1]);
//! assert_eq!(c.series_exp(&[0, 6], 4)?, [1, 6, 18, 36]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Signed, divisor, starts_with, term};
#[cfg(doc)]
use crate::ErrorKind::{Domain, Modulus, NotInvertible};
use crate::error::{Cause, Result};
use crate::modular::{primes, slices};
use crate::series;

/// # Power series
impl Context {
    /// The formal power series 1 / `a`, modulo x^N.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about two products.
    ///
    /// # Errors
    /// [`NotInvertible`] unless `a[0]` has an inverse. Also the [common errors](crate#errors).
    pub fn series_inv(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let checked = self.unit("a[0]", term(a, 0));
        self.solve(out, &[("a", a)], checked, |ring, out, _| {
            series::div_into(ring, out, &[ring.m.one()], divisor(a))
        })
    }

    /// `a` / `b`, modulo x^N.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about two products.
    ///
    /// # Errors
    /// [`NotInvertible`] unless `b[0]` has an inverse. Also the [common errors](crate#errors).
    pub fn series_div(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        let checked = self.unit("b[0]", term(b, 0));
        self.solve(out, &[("a", a), ("b", b)], checked, |ring, out, _| {
            series::div_into(ring, out, a, divisor(b))
        })
    }

    /// ln `a`, modulo x^N.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about two products.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 1. [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also the
    /// [common errors](crate#errors).
    pub fn series_ln(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let checked = starts_with(a, self.ring.m.one(), "be 1").and(self.units_below(out.len() as u64));
        self.solve(out, &[("a", a)], checked, |ring, out, ()| {
            series::ln(ring, out, divisor(a))
        })
    }

    /// exp `a`, modulo x^N.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about three products.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, sample(a, starts_with(0)))]
    pub fn series_exp(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let checked = starts_with(a, 0, "be 0").and(self.units_below(out.len() as u64));
        self.solve(out, &[("a", a)], checked, |ring, out, ()| series::exp(ring, out, a))
    }

    /// `a` to the power `exponent`, modulo x^N. `a` may have leading zeros.
    ///
    /// - Range: lengths up to L; an exponent below 2^63 in size.
    /// - Cost: O(N log N) under large primes, otherwise O(N log N log exponent).
    ///
    /// # Errors
    /// [`NotInvertible`] if `exponent` is negative and `a[0]` has no inverse. Also the [common errors](crate#errors).
    pub fn series_pow(&mut self, out: &mut [u32], a: &[u32], exponent: Signed) -> Result<()> {
        let checked = if exponent < 0 {
            self.unit("a[0]", term(a, 0)).map(drop)
        } else {
            Ok(())
        };
        self.solve(out, &[("a", a)], checked, |ring, out, ()| {
            series::pow(ring, out, a, exponent)
        })
    }

    /// The square root of `a`, modulo x^N. The root of zero is zero. Otherwise let c x^d be the lowest non-zero term of
    /// `a`: the root starts with the least square root of c.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about two products.
    ///
    /// # Errors
    /// [`Modulus`] if m is even, or if it is composite, unless c is 1 and d is even. Under a prime, [`Domain`] if d is
    /// odd or c is no square. Also the [common errors](crate#errors).
    pub fn series_sqrt(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.solve(out, &[("a", a)], self.lowest_root(a), |ring, out, lowest| {
            let len = out.len();
            let (first, degree) = lowest.filter(|&(_, degree)| degree < len).unwrap_or((0, len));
            let (zeros, root) = out.split_at_mut(degree);
            let a = slices::tail(a, 2 * degree);
            if !root.is_empty() {
                series::sqrt(ring, root, a, first)?;
            }
            zeros.fill(0);
            Ok(())
        })
    }

    /// The product over k of `(1 - x^k)^-a[k]`: the multisets, by total size, of objects of which `a[k]` have size k.
    ///
    /// - Range: lengths up to L.
    /// - Cost: that of exp.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)), sample(a, starts_with(0)))]
    pub fn euler_transform(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.collections(out, a, false)
    }

    /// The product over k of `(1 + x^k)^a[k]`: the sets, by total size, of objects of which `a[k]` have size k.
    ///
    /// - Range: lengths up to L.
    /// - Cost: that of exp.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)), sample(a, starts_with(0)))]
    pub fn weigh_transform(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.collections(out, a, true)
    }

    fn collections(&self, out: &mut [u32], a: &[u32], distinct: bool) -> Result<()> {
        let checked = starts_with(a, 0, "be 0").and(self.units_below(out.len() as u64));
        self.fill(out, &[("a", a)], checked, |ring, len, ()| {
            series::euler_transform(ring, a, distinct, len)
        })
    }

    /// The coefficient and degree of the lowest term of the square root of `a`, unless `a` is zero.
    fn lowest_root(&self, a: &[u32]) -> Result<Option<(u32, usize)>> {
        let m = self.ring.m;
        let value = self.modulus();
        if value.is_multiple_of(2) {
            return Cause::Modulus {
                value,
                needs: "a square root needs an odd one",
            }
            .fail();
        }
        let Some(degree) = a.iter().position(|&term| term != 0) else {
            return Ok(None);
        };
        let lowest = a[degree];
        let even = degree % 2 == 0;
        if lowest == 1 && even {
            Ok(Some((1, degree / 2)))
        } else if !self.ring.is_prime() {
            Cause::Modulus {
                value,
                needs: "a square root under a composite one needs a lowest term of 1, at an even degree",
            }
            .fail()
        } else if !even {
            Cause::Domain {
                name: "the degree of a's lowest term",
                value: degree as i64,
                must: "be even",
            }
            .fail()
        } else if let Some(root) = primes::sqrt(m, lowest) {
            Ok(Some((root, degree / 2)))
        } else {
            Cause::Domain {
                name: "a's lowest coefficient",
                value: lowest.into(),
                must: "be a square",
            }
            .fail()
        }
    }
}
