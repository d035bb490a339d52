//! Polynomials.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.poly_mul(&[1, 2], &[3, 4])?, [3, 10, 8]);
//! assert_eq!(c.poly_taylor_shift(&[0, 0, 1], 3)?, [9, 6, 1]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Lens, Scalar, divisor, lens_cover, natural, term, up_to};
#[cfg(doc)]
use crate::ErrorKind::{Domain, Modulus, NotInvertible};
use crate::error::{Cause, Result, at_most, fits};
use crate::modular::slices::{self, head, tail};
use crate::poly::{self, tree};
use crate::series::{self, gcd, remainder};

const MOST_GCD_TERMS: usize = 1 << 20;
const MOST_WIDE_TERMS: u64 = 1 << 24;

/// # Polynomials
impl Context {
    /// `a` + `b`.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(longer(a, b)))]
    pub fn poly_add(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.write(out, &[("a", a), ("b", b)], Ok(()), |ring, out, ()| {
            slices::assign(out, a);
            slices::add(ring.m, out, b);
            Ok(())
        })
    }

    /// `a` - `b`.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(longer(a, b)))]
    pub fn poly_sub(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.write(out, &[("a", a), ("b", b)], Ok(()), |ring, out, ()| {
            slices::assign(out, a);
            slices::sub(ring.m, out, b);
            Ok(())
        })
    }

    /// `a` times `b`: their convolution.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N log s), where s is the length of the shorter factor.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(whole_product(a, b)))]
    pub fn poly_mul(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.write(out, &[("a", a), ("b", b)], Ok(()), |ring, out, ()| {
            poly::mul_into(ring, out, a, b, 0)
        })
    }

    /// The derivative of `a`.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(one_less_than(a)))]
    pub fn poly_derivative(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.write(out, &[("a", a)], Ok(()), |ring, out, ()| {
            let (terms, zeros) = out.split_at_mut(tail(a, 1).len().min(out.len()));
            slices::times_indices(ring.m, terms, tail(a, 1), 1);
            zeros.fill(0);
            Ok(())
        })
    }

    /// `a` times `num` / `den`.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// [`Domain`] if `den` is 0. [`NotInvertible`] unless `den` has an inverse. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)), sample(den, 7))]
    pub fn poly_scale(&mut self, out: &mut [u32], a: &[u32], num: Scalar, den: Scalar) -> Result<()> {
        self.write(out, &[("a", a)], self.denominator(den), |ring, out, inverse| {
            slices::assign(out, a);
            slices::scale(ring.m, out, ring.m.mul(ring.m.reduce_signed(num), inverse));
            Ok(())
        })
    }

    /// The product of any number of polynomials, by a product tree.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T coefficients in all.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(product_of_factors(lens)), list_name(factors))]
    #[cfg_attr(bindings, by_hand_in_rust, length_matters(coeffs))]
    pub fn poly_product(&mut self, out: &mut [u32], coeffs: &[u32], lens: Lens<'_>) -> Result<()> {
        fits("lens", lens.len())?;
        let checked = lens_cover(lens, coeffs.len()).and(self.whole(coeffs));
        self.fill(out, &[("coeffs", coeffs)], checked, |ring, len, coeffs| {
            tree::product(ring, coeffs, lens.iter().copied(), len)
        })
    }

    /// The Taylor shift a(x + `c`).
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product under large primes, otherwise O(T log^2 T) for T terms of a.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(same_as(a)))]
    pub fn poly_taylor_shift(&mut self, out: &mut [u32], a: &[u32], c: Scalar) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, len, a| {
            poly::taylor_shift(ring, a, c, len)
        })
    }

    /// The integral of `a`, with constant term 0.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// [`NotInvertible`] unless each integer from 1 to min(N - 1, `a.len()`) has an inverse. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(one_more_than(a)), length_matters(a))]
    pub fn poly_integral(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let used = head(a, out.len().saturating_sub(1));
        self.fill(
            out,
            &[("a", a)],
            self.units_below(used.len() as u64 + 1),
            |ring, _, ()| series::integral(ring, used),
        )
    }

    /// The terms of `a` times `b`, from x^`start` on.
    ///
    /// - Range: lengths up to 2^26; start < 2^63.
    /// - Cost: a middle product costs less than the whole.
    ///
    /// # Errors
    /// [`Domain`] if `start` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(rest_of_product(a, b, start)))]
    pub fn poly_mul_from(&mut self, out: &mut [u32], a: &[u32], b: &[u32], start: i64) -> Result<()> {
        self.write(
            out,
            &[("a", a), ("b", b)],
            natural("start", start),
            |ring, out, start| poly::mul_into(ring, out, a, b, start.min((a.len() + b.len()) as u64) as usize),
        )
    }

    /// q in a = q b + r, where r has a lower degree than b. Trailing zeros do not count.
    ///
    /// - Range: lengths up to L.
    /// - Cost: a quotient of series as long as q.
    ///
    /// # Errors
    /// [`NotInvertible`] unless `b`'s leading coefficient has an inverse, so `b` must not be zero. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(whole_quotient(a, b)))]
    pub fn poly_quotient(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a), ("b", b)], self.division(a, b), |ring, _, (a, b)| {
            remainder::quotient(ring, a, b)
        })
    }

    /// r in a = q b + r, of a lower degree than b. Trailing zeros do not count.
    ///
    /// - Range: lengths up to L.
    /// - Cost: the quotient, and half a product.
    ///
    /// # Errors
    /// [`NotInvertible`] unless `b`'s leading coefficient has an inverse, so `b` must not be zero. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(whole_remainder(b)))]
    pub fn poly_remainder(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a), ("b", b)], self.division(a, b), |ring, _, (a, b)| {
            Ok(remainder::divide(ring, a, b)?.1)
        })
    }

    /// A dividend and a divisor without their trailing zeros.
    fn division<'a>(&self, a: &'a [u32], b: &'a [u32]) -> Result<(&'a [u32], &'a [u32])> {
        let b = divisor(slices::trimmed(b));
        self.unit("b's leading coefficient", term(b, b.len() - 1))?;
        Ok((self.whole(slices::trimmed(a))?, self.whole(b)?))
    }

    /// The monic greatest common divisor, which is zero for two zeros.
    ///
    /// - Range: lengths up to 2^20.
    /// - Cost: O(n log^2 n), by the half-gcd.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(longer_or_one(a, b)), trimmed, bytes_per_term(512))]
    pub fn poly_gcd(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        let inputs = [("a", a), ("b", b)];
        let checked = self.prime("a gcd needs a prime").and(up_to(MOST_GCD_TERMS, &inputs));
        self.fill(out, &inputs, checked, |ring, _, ()| gcd::gcd(ring, a, b))
    }

    /// The inverse of `a` modulo `b`: the h of a lower degree than `b` for which `b` divides `a` h - 1.
    ///
    /// - Range: lengths up to 2^20.
    /// - Cost: O(n log^2 n), by the half-gcd.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. [`NotInvertible`] if `b` is zero, or the gcd is not 1. Also the [common
    /// errors](crate#errors).
    #[cfg_attr(bindings, natural_length(longer_or_one(a, b)), trimmed, bytes_per_term(512))]
    pub fn poly_inverse_mod(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        let inputs = [("a", a), ("b", b)];
        let b = slices::trimmed(b);
        let has_degree = self.unit("b", b.last().map_or(0, |&leading| leading.into()));
        let checked = self
            .prime("an inverse modulo a polynomial needs a prime")
            .and(has_degree)
            .and(up_to(MOST_GCD_TERMS, &inputs));
        self.fill(out, &inputs, checked, |ring, _, ()| {
            gcd::inverse_mod(ring, a, b)?.map_or_else(|| Cause::CommonFactor.fail(), Ok)
        })
    }

    /// The product under a `modulus` of its own, of up to 64 bits, where 0 stands for 2^64. m plays no part. Modulo
    /// 2^64 it is also the exact product of signed 64-bit terms, wherever that fits.
    ///
    /// - Range: lengths up to 2^24.
    /// - Cost: up to six products, and fewer for small terms.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(whole_product(a, b)), bytes_per_term(128))]
    pub fn poly_mul64(&mut self, out: &mut [u64], a: &[u64], b: &[u64], modulus: u64) -> Result<()> {
        let lengths = [("out", out.len()), ("a", a.len()), ("b", b.len())];
        lengths.iter().try_for_each(|&(name, len)| fits(name, len))?;
        for (name, terms) in [("a", a), ("b", b)].into_iter().filter(|_| modulus > 0) {
            if let Some(index) = terms.iter().position(|&term| term >= modulus) {
                return Cause::Unreduced {
                    name,
                    index,
                    value: terms[index],
                    modulus,
                }
                .fail();
            }
        }
        if out.is_empty() {
            return Ok(());
        }
        let longest = out.len().max(a.len()).max(b.len());
        at_most("the longest length", longest as u64, MOST_WIDE_TERMS)?;
        self.with_primes(|primes| poly::wide::mul(primes, out, a, b, modulus))
    }
}
