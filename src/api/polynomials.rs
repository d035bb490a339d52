//! Polynomials.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.poly_mul(&[1, 2], &[3, 4])?, [3, 10, 8]);
//! assert_eq!(c.poly_taylor_shift(&[0, 0, 1], 3)?, [9, 6, 1]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Scalar, divisor, matches, natural, term};
#[cfg(doc)]
use crate::ErrorKind::{Domain, NotInvertible};
use crate::error::{Result, fits};
use crate::modular::slices::{self, head, tail};
use crate::poly::{self, tree};
use crate::series::{self, remainder};

/// # Polynomials
impl Context {
    /// `a` + `b`.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    // Natural length: longer(a, b)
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
    // Natural length: longer(a, b)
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
    // Natural length: whole_product(a, b)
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
    // Natural length: one_less_than(a)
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
    // Natural length: same_as(a)
    pub fn poly_scale(&mut self, out: &mut [u32], a: &[u32], num: Scalar, den: Scalar) -> Result<()> {
        self.write(out, &[("a", a)], self.denominator(den), |ring, out, inverse| {
            slices::assign(out, a);
            slices::scale(ring.m, out, ring.m.mul(ring.m.reduce_signed(num), inverse));
            Ok(())
        })
    }

    /// The product of any number of polynomials, by a product tree. They lie end to end in `coeffs`, and `lens` has
    /// their lengths.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T coefficients in all.
    ///
    /// # Errors
    /// [`Domain`] unless `lens` sums to `coeffs.len()`. Also the [common errors](crate#errors).
    // Natural length: product_of_factors(lens)
    pub fn poly_product(&mut self, out: &mut [u32], coeffs: &[u32], lens: &[usize]) -> Result<()> {
        fits("lens", lens.len())?;
        let total = lens.iter().fold(0, |sum: u64, &len| sum.saturating_add(len as u64));
        let checked = matches("the sum of lens", total, "the length of coeffs", coeffs.len()).and(self.whole(coeffs));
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
    // Natural length: same_as(a)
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
    // Natural length: one_more_than(a)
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
    // Natural length: rest_of_product(a, b, start)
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
    // Natural length: whole_quotient(a, b)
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
    // Natural length: whole_remainder(b)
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
}
