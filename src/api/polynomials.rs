//! Polynomials.

use super::{Context, divisor, matches, natural, term};
use crate::error::{Result, fits};
use crate::modular::slices::{self, head, tail};
use crate::poly::{self, tree};
use crate::series::{self, division};

impl Context {
    /// a + b.
    pub fn poly_add(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.write(out, &[("a", a), ("b", b)], Ok(()), |ring, out, ()| {
            slices::assign(out, a);
            slices::add(ring.m, out, b);
            Ok(())
        })
    }

    /// a - b.
    pub fn poly_sub(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.write(out, &[("a", a), ("b", b)], Ok(()), |ring, out, ()| {
            slices::assign(out, a);
            slices::sub(ring.m, out, b);
            Ok(())
        })
    }

    /// a * b.
    pub fn poly_mul(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.write(out, &[("a", a), ("b", b)], Ok(()), |ring, out, ()| poly::mul_into(ring, out, a, b, 0))
    }

    /// The derivative of a.
    pub fn poly_derivative(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        self.write(out, &[("a", a)], Ok(()), |ring, out, ()| {
            let (terms, zeros) = out.split_at_mut(tail(a, 1).len().min(out.len()));
            slices::times_indices(ring.m, terms, tail(a, 1), 1);
            zeros.fill(0);
            Ok(())
        })
    }

    /// a * num / den. Divides by den.
    pub fn poly_scale(&mut self, out: &mut [u32], a: &[u32], num: i64, den: i64) -> Result<()> {
        self.write(out, &[("a", a)], self.denominator(den), |ring, out, inverse| {
            slices::assign(out, a);
            slices::scale(ring.m, out, ring.m.mul(ring.m.reduce_signed(num), inverse));
            Ok(())
        })
    }

    /// The product of polynomials stored end to end in `coeffs`, whose lengths are `lens`. Those must sum to the
    /// length of `coeffs`.
    pub fn poly_product(&mut self, out: &mut [u32], coeffs: &[u32], lens: &[usize]) -> Result<()> {
        fits("lens", lens.len())?;
        let total = lens.iter().fold(0, |sum: u64, &len| sum.saturating_add(len as u64));
        let checked = matches("the sum of lens", total, "the length of coeffs", coeffs.len()).and(self.whole(coeffs));
        self.fill(out, &[("coeffs", coeffs)], checked, |ring, len, coeffs| {
            tree::product(ring, coeffs, lens.iter().copied(), len)
        })
    }

    /// a(x + c).
    pub fn poly_taylor_shift(&mut self, out: &mut [u32], a: &[u32], c: i64) -> Result<()> {
        self.fill(out, &[("a", a)], self.whole(a), |ring, len, a| poly::taylor_shift(ring, a, c, len))
    }

    /// The integral of a, with constant term 0. Divides by 1 .. min(`out.len()` - 1, length of a).
    pub fn poly_integral(&mut self, out: &mut [u32], a: &[u32]) -> Result<()> {
        let used = head(a, out.len().saturating_sub(1));
        self.fill(out, &[("a", a)], self.units_below(used.len() as u64 + 1), |ring, _, ()| series::integral(ring, used))
    }

    /// The terms of a * b from x^start on.
    pub fn poly_mul_from(&mut self, out: &mut [u32], a: &[u32], b: &[u32], start: i64) -> Result<()> {
        self.write(out, &[("a", a), ("b", b)], natural("start", start), |ring, out, start| {
            poly::mul_into(ring, out, a, b, start.min((a.len() + b.len()) as u64) as usize)
        })
    }

    /// q in a = q b + r, where r has a lower degree than b. Divides by b's leading coefficient.
    pub fn poly_quotient(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.fill(out, &[("a", a), ("b", b)], self.division(a, b), |ring, _, (a, b)| division::quotient(ring, a, b))
    }

    /// r in a = q b + r, of a lower degree than b. Divides by b's leading coefficient.
    pub fn poly_remainder(&mut self, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
        self.fill(
            out,
            &[("a", a), ("b", b)],
            self.division(a, b),
            |ring, _, (a, b)| Ok(division::divide(ring, a, b)?.1),
        )
    }

    /// A dividend and a divisor without their trailing zeros.
    fn division<'a>(&self, a: &'a [u32], b: &'a [u32]) -> Result<(&'a [u32], &'a [u32])> {
        let b = divisor(slices::trimmed(b));
        self.unit("b's leading coefficient", term(b, b.len() - 1))?;
        Ok((self.whole(slices::trimmed(a))?, self.whole(b)?))
    }
}
