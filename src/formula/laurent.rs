//! A Laurent series that knows how far it is right: x^order times a polynomial in x^stride, plus O(x^precision).

use super::fault::{Fault, Outcome, TOO_MANY_TERMS};
use super::terms::{FEW, Terms};
use crate::modular::{Modulus, gcd, slices};
use crate::ring::Ring;

/// The precision of a series that is known in full.
pub const EXACT: i64 = i64::MAX;
/// Any power from this one on is just past the end.
pub const FAR: i64 = 1 << 62;
/// No step makes more terms than this.
pub const MOST_TERMS: usize = 1 << 23;

pub struct Laurent<'r> {
    /// The power of the first term, which may be zero. Without any terms it is the precision, or `FAR`.
    pub order: i64,
    /// It is 0 only if there is at most one term.
    pub stride: i64,
    pub precision: i64,
    /// The order that the formula's shape alone guarantees. The terms from here to `order` have cancelled modulo m.
    pub least_order: i64,
    pub terms: Terms<'r>,
}

/// The sum of two powers, or of a power and a precision.
#[inline]
pub fn plus(power: i64, shift: i64) -> i64 {
    if power == EXACT {
        EXACT
    } else {
        power.saturating_add(shift).clamp(-FAR, FAR)
    }
}

/// The same for a positive `factor`.
#[inline]
pub fn times(power: i64, factor: i64) -> i64 {
    if power == EXACT {
        EXACT
    } else {
        power.saturating_mul(factor).clamp(-FAR, FAR)
    }
}

/// The stride that both are multiples of.
#[inline]
pub fn common_stride(a: i64, b: i64) -> i64 {
    match (a, b) {
        (0, other) | (other, 0) => other,
        _ if a == b => a,
        _ => gcd(a.unsigned_abs().into(), b.unsigned_abs().into()) as i64,
    }
}

/// How many terms a `stride` apart lie within a `span` of powers.
#[inline]
pub fn count(span: i64, stride: i64) -> usize {
    let count = match stride {
        _ if span <= 0 => 0,
        1 => span,
        _ if stride == 0 || span <= stride => 1,
        _ => (span - 1) / stride + 1,
    };
    usize::try_from(count).unwrap_or(usize::MAX)
}

impl<'r> Laurent<'r> {
    pub const ZERO: Self = Self {
        order: FAR,
        stride: 0,
        precision: EXACT,
        least_order: FAR,
        terms: Terms::NONE,
    };

    /// O(x^precision).
    pub fn unknown(precision: i64) -> Self {
        Self {
            order: precision.min(FAR),
            precision,
            least_order: precision.min(FAR),
            ..Self::ZERO
        }
    }

    #[inline]
    pub fn monomial(coefficient: u32, order: i64) -> Self {
        if order >= FAR {
            return Self::unknown(FAR);
        }
        Self::new(order, 0, Terms::one(coefficient), EXACT)
    }

    #[inline]
    pub fn new(order: i64, stride: i64, terms: Terms<'r>, precision: i64) -> Self {
        Self {
            order: if terms.is_empty() { precision.min(FAR) } else { order },
            stride,
            precision,
            least_order: order,
            terms,
        }
    }

    /// From its terms, lowest first, from x^0 on.
    pub fn of_terms(terms: Terms<'r>, precision: i64) -> Self {
        let mut series = Self::new(0, 1, terms, precision);
        series.terms.truncate(slices::trimmed(&series.terms).len());
        series.trim();
        series
    }

    /// At most `len` powers from its order on.
    #[inline]
    pub fn copy(&self, ring: &'r Ring, len: usize) -> Outcome<Self> {
        let kept = self.terms.len().min(count(len as i64, self.stride).max(FEW));
        let mut copy = Self {
            terms: Terms::copy(ring, &self.terms, kept)?,
            ..*self
        };
        if kept < self.terms.len() {
            copy.precision = self.power_of(kept);
        }
        Ok(copy)
    }

    #[inline]
    pub fn is_exact(&self) -> bool {
        self.precision == EXACT
    }

    /// Whether it is known to be zero in full.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.is_exact() && self.terms.iter().all(|&term| term == 0)
    }

    #[inline]
    pub fn is_monomial(&self) -> bool {
        self.is_exact() && self.terms.len() == 1
    }

    /// The power of the term at this index.
    #[inline]
    pub fn power_of(&self, index: usize) -> i64 {
        plus(self.order, times(self.stride, index as i64))
    }

    /// The stride between its terms, or 0 if it has no two.
    #[inline]
    pub fn spacing(&self) -> i64 {
        if self.terms.len() > 1 { self.stride } else { 0 }
    }

    /// The powers from its first term to its last, less one.
    #[inline]
    pub fn span(&self) -> i64 {
        times(self.stride, self.terms.len().saturating_sub(1) as i64)
    }

    /// How many powers are known, from its order on.
    #[inline]
    pub fn known(&self) -> i64 {
        plus(self.precision, -self.order)
    }

    /// Drops its leading zeros. A number that is zero keeps the order that it was written with.
    #[inline]
    pub fn trim(&mut self) {
        if self.terms.first().is_none_or(|&first| first == 0) {
            self.drop_leading_zeros();
        }
    }

    fn drop_leading_zeros(&mut self) {
        match self.terms.iter().position(|&term| term != 0) {
            Some(zeros) => {
                self.order = self.power_of(zeros);
                self.terms.drop_first(zeros);
            }
            None if self.is_exact() && !self.terms.is_empty() => {}
            None => {
                self.order = self.precision.min(FAR);
                self.terms = Terms::NONE;
            }
        }
    }

    /// Doubles its stride if every second term is zero, as in a cosine.
    pub fn thin_out(&mut self) {
        if self.terms.len() > 1 && self.terms.iter().skip(1).step_by(2).all(|&term| term == 0) {
            let len = self.terms.len().div_ceil(2);
            (1..len).for_each(|i| self.terms[i] = self.terms[2 * i]);
            self.terms.truncate(len);
            self.stride = times(self.stride, 2);
        }
    }

    /// Multiplies it by a residue.
    #[inline]
    pub fn scale(&mut self, m: Modulus, factor: u32) {
        match &mut *self.terms {
            _ if factor == 1 => {}
            many if many.len() > FEW => slices::scale(m, many, factor),
            few => few.iter_mut().for_each(|term| *term = m.mul(*term, factor)),
        }
    }

    pub fn negated(mut self, m: Modulus) -> Self {
        self.scale(m, m.neg(m.one()));
        self
    }

    /// Multiplies it by x^shift.
    #[inline]
    pub fn shift(&mut self, shift: i64) -> Outcome {
        self.least_order = plus(self.least_order, shift);
        self.precision = plus(self.precision, shift);
        if self.terms.is_empty() {
            self.order = self.precision.min(FAR);
        } else {
            self.order = plus(self.order, shift);
        }
        if self.order == -FAR {
            return Err(Fault::TooLarge("a negative power of the variable is below -2^62"));
        }
        if self.order == FAR && !self.terms.is_empty() {
            *self = Self::unknown(FAR);
        }
        Ok(())
    }

    /// Adds its terms to `out`, whose own lie a `stride` apart from the power `start` on. Every one of its
    /// powers is among those, or past them.
    #[inline]
    pub fn add_into(&self, m: Modulus, out: &mut [u32], start: i64, stride: i64) {
        let first = count(plus(self.order, -start), stride.max(1));
        let Some(out) = out.get_mut(first..) else { return };
        if let ([term], Some(out)) = (&*self.terms, out.first_mut()) {
            *out = m.add(*out, *term);
            return;
        }
        let step = count(self.spacing(), stride).max(1);
        if step == 1 && self.terms.len() > FEW {
            return slices::add(m, out, &self.terms);
        }
        for (out, &term) in out.iter_mut().step_by(step).zip(&*self.terms) {
            *out = m.add(*out, term);
        }
    }

    /// `len` terms a `stride` apart, from a power `start` that is at most its order.
    pub fn window(&self, ring: &'r Ring, start: i64, stride: i64, len: usize) -> Outcome<Terms<'r>> {
        if len > MOST_TERMS {
            return Err(TOO_MANY_TERMS);
        }
        let mut terms = Terms::zeros(ring, len)?;
        self.add_into(ring.m, &mut terms, start, stride);
        Ok(terms)
    }

    /// Its terms at a `stride` that divides its own, cut to at most `len`. `spare` holds them if they have to be moved.
    #[inline]
    pub fn spread<'a>(
        &'a self,
        ring: &'r Ring,
        stride: i64,
        len: usize,
        spare: &'a mut Terms<'r>,
    ) -> Outcome<&'a [u32]> {
        if self.spacing() == 0 || self.stride == stride {
            return Ok(slices::head(&self.terms, len));
        }
        *spare = self.window(ring, self.order, stride, len.min(count(self.span() + 1, stride)))?;
        Ok(spare)
    }

    /// Its term in x^power, which is known.
    pub fn term(&self, power: i64) -> u32 {
        let offset = plus(power, -self.order);
        let index = count(offset + 1, self.stride).checked_sub(1);
        let term = index
            .filter(|&index| self.power_of(index) == power)
            .and_then(|index| self.terms.get(index));
        term.copied().unwrap_or(0)
    }

    /// The order of this less its first term. A coefficient that is exactly 0 does not raise that.
    #[inline]
    pub fn second_order(&self) -> i64 {
        match self.terms.iter().skip(1).position(|&term| term != 0) {
            Some(index) => self.power_of(index + 1),
            None if self.is_exact() && self.terms.len() > 1 => self.power_of(1),
            None => self.precision.min(FAR),
        }
    }
}
