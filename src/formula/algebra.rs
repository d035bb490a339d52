//! Sums, products, quotients and powers of Laurent series.
//!
//! Each takes a `len`: the number of powers that are wanted, from the order of its answer on. It may give fewer, where its
//! operands are not known so far, and its answer's precision then says so.

use super::doubts::Doubts;
use super::fault::{DIVIDES_BY_ZERO, Fault, Outcome};
use super::laurent::{EXACT, FAR, Laurent, common_stride, count, plus, times};
use super::terms::{FEW, Terms};
use crate::modular::{Modulus, slices};
use crate::ring::Ring;
use crate::{poly, series};
use core::cell::Cell;

pub struct Algebra<'r> {
    pub ring: &'r Ring,
    pub m: Modulus,
    pub doubts: Doubts<'r>,
    /// Whether some step has moved terms to lower powers. Newton's iteration may then gain less than it should.
    pub has_lowered: Cell<bool>,
}

/// How many terms an answer gets, and how many powers of it are then known.
#[derive(Clone, Copy)]
struct Extent {
    terms: usize,
    known: i64,
}

impl Extent {
    /// For an answer whose terms lie within a `span` of its first, and whose operands allow so many powers to be `known`.
    /// A few terms are kept however far apart they are.
    #[inline]
    fn new(span: i64, known: i64, stride: i64, len: usize) -> Self {
        let whole = count(known.min(plus(span, 1)), stride);
        if whole <= FEW || whole <= count(len as i64, stride) {
            return Self { terms: whole, known };
        }
        let terms = count(len as i64, stride);
        Self {
            terms,
            known: known.min(times(stride, terms as i64)),
        }
    }

    /// For an answer that has no last term, unless it has only one.
    #[inline]
    fn endless(known: i64, stride: i64, len: usize) -> Self {
        if stride == 0 {
            return Self { terms: 1, known };
        }
        let terms = count(known.min(len as i64), stride);
        Self {
            terms,
            known: known.min(times(stride, terms as i64)),
        }
    }

    #[inline]
    fn series<'r>(self, order: i64, least_order: i64, stride: i64, terms: Terms<'r>) -> Outcome<Laurent<'r>> {
        let mut series = Laurent::new(0, stride, terms, self.known);
        series.shift(order)?;
        series.least_order = least_order;
        Ok(series)
    }
}

impl<'r> Algebra<'r> {
    #[inline]
    pub fn constant(&self, value: i64) -> Laurent<'r> {
        Laurent::monomial(self.m.reduce_signed(value), 0)
    }

    #[inline]
    pub fn inverse_of(&self, residue: u32) -> Outcome<u32> {
        if residue == 1 {
            Ok(1)
        } else {
            self.m.checked_inverse(residue).ok_or(Fault::NotInvertible)
        }
    }

    /// Refuses a step that divides by each integer below `end`.
    #[inline]
    pub fn divides_below(&self, end: usize) -> Outcome {
        if self.ring.can_divide_to(end.saturating_sub(1)) {
            Ok(())
        } else {
            Err(Fault::NotInvertible)
        }
    }

    /// Refuses a step on `a` that divides by integers up to its last power wanted, whatever its residues. A term that is
    /// zero modulo m may not be once it has been divided, so no step may skip it.
    pub fn may_divide(&self, a: &Laurent<'r>, len: usize) -> Outcome {
        if !self.doubts.stands_for_rationals() {
            return Ok(());
        }
        if a.is_zero() {
            self.doubts.note(0);
        }
        self.divides_below(len + a.order.clamp(0, len as i64) as usize)
    }

    /// Drops the leading zeros of a series, and notes among the doubts if that raises its order.
    #[inline]
    pub fn trim(&self, a: &mut Laurent<'r>) {
        let old_order = a.order;
        a.trim();
        self.doubts.note_order(old_order, a.order);
    }

    /// Trims a series whose true order matters, and returns its first term. That is 0 only for the zero series.
    #[inline]
    pub fn first_term(&self, a: &mut Laurent<'r>) -> Outcome<u32> {
        self.trim(a);
        let first = a.terms.first().copied().unwrap_or(0);
        if first == 0 && !a.is_exact() {
            return Err(Fault::AllCancelled(a.precision));
        }
        if a.order != a.least_order {
            self.doubts.note(a.order as u64);
        }
        if a.order > 0 {
            self.has_lowered.set(true);
        }
        Ok(first)
    }

    #[inline]
    pub fn add(&self, a: &Laurent<'r>, b: &Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        let (a, b) = if a.order <= b.order { (a, b) } else { (b, a) };
        let precision = a.precision.min(b.precision);
        let mut span = a.span();
        let mut stride = a.spacing();
        if !b.terms.is_empty() && b.order < precision {
            let gap = plus(b.order, -a.order);
            span = span.max(plus(gap, b.span()));
            stride = common_stride(common_stride(stride, gap), b.spacing());
        }
        let known = if a.terms.is_empty() {
            0
        } else {
            plus(precision, -a.order)
        };
        let extent = Extent::new(span, known, stride, len);
        let mut sum = Laurent::unknown(precision);
        if extent.terms > 0 {
            let mut terms = a.window(self.ring, a.order, stride, extent.terms)?;
            b.add_into(self.m, &mut terms, a.order, stride);
            sum = Laurent::new(a.order, stride, terms, plus(extent.known, a.order));
            sum.trim();
        }
        if sum.is_zero() && !a.is_zero() {
            sum = Laurent::ZERO;
        }
        self.doubts.note_order(a.order, sum.order);
        sum.least_order = a.least_order.min(b.least_order);
        Ok(sum)
    }

    /// In place where it makes a binomial, as a loop does millions of times.
    #[inline]
    pub fn add_constant(&self, a: &mut Laurent<'r>, constant: u32, len: usize) -> Outcome {
        match *a.terms {
            [coefficient] if a.is_exact() && a.order > 0 && constant != 0 => {
                a.terms = Terms::two(constant, coefficient);
                a.stride = a.order;
                a.order = 0;
                a.least_order = a.least_order.min(0);
            }
            _ => *a = self.add(&Laurent::monomial(constant, 0), a, len)?,
        }
        Ok(())
    }

    pub fn sub(&self, a: &Laurent<'r>, b: Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        self.add(a, &b.negated(self.m), len)
    }

    /// `a * b`, in place of `a` if `b` is a monomial.
    #[inline]
    pub fn mul_by(&self, a: &mut Laurent<'r>, b: &Laurent<'r>, len: usize) -> Outcome {
        if !b.is_monomial() {
            *a = self.mul(a, b, len)?;
            return Ok(());
        }
        let least_order = plus(a.least_order, b.least_order);
        a.scale(self.m, b.terms[0]);
        a.shift(b.order)?;
        a.least_order = least_order;
        Ok(())
    }

    pub fn mul(&self, a: &Laurent<'r>, b: &Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        let order = plus(a.order, b.order);
        let least_order = plus(a.least_order, b.least_order);
        if a.terms.is_empty() || b.terms.is_empty() {
            let precision = if a.is_zero() || b.is_zero() { EXACT } else { order };
            return Ok(Laurent {
                least_order,
                ..Laurent::unknown(precision)
            });
        }
        if a.is_zero() || b.is_zero() {
            return Ok(Laurent::monomial(0, order));
        }
        let stride = common_stride(a.spacing(), b.spacing());
        let extent = Extent::new(plus(a.span(), b.span()), a.known().min(b.known()), stride, len);
        let [spare_a, spare_b] = &mut [Terms::NONE, Terms::NONE];
        let x = a.spread(self.ring, stride, extent.terms, spare_a)?;
        let y = b.spread(self.ring, stride, extent.terms, spare_b)?;
        let mut terms = Terms::new(self.ring, extent.terms)?;
        if extent.terms > FEW {
            poly::mul_into(self.ring, &mut terms, x, y, 0)?;
        } else {
            for (i, &x) in x.iter().enumerate() {
                for (term, &y) in terms[i..].iter_mut().zip(y) {
                    *term = self.m.mul_add(x, y, *term);
                }
            }
        }
        extent.series(order, least_order, stride, terms)
    }

    /// It trims the divisor.
    #[inline]
    pub fn div(&self, a: &Laurent<'r>, b: &mut Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        let unit = self.unit(b)?;
        let order = plus(a.order, -b.order);
        let least_order = plus(a.least_order, -b.order);
        if b.is_monomial() || a.terms.is_empty() || a.is_zero() {
            let mut quotient = a.copy(self.ring, len)?;
            quotient.scale(self.m, unit);
            quotient.shift(-b.order)?;
            return Ok(quotient);
        }
        let stride = common_stride(a.spacing(), b.spacing());
        let extent = Extent::endless(a.known().min(b.known()), stride, len);
        let [spare_a, spare_b] = &mut [Terms::NONE, Terms::NONE];
        let x = a.spread(self.ring, stride, extent.terms, spare_a)?;
        let y = b.spread(self.ring, stride, extent.terms, spare_b)?;
        let terms = match (x, y) {
            (&[x], &[_]) => Terms::one(self.m.mul(x, unit)),
            (&[x], &[_, y]) => self.geometric(self.m.mul(x, unit), self.m.neg(self.m.mul(y, unit)), extent.terms)?,
            _ => Terms::Many(series::div(self.ring, x, y, extent.terms)?),
        };
        extent.series(order, least_order, stride, terms)
    }

    /// The inverse of the first term of a divisor, which it trims.
    #[inline]
    fn unit(&self, divisor: &mut Laurent<'r>) -> Outcome<u32> {
        match self.first_term(divisor)? {
            0 => Err(DIVIDES_BY_ZERO),
            first => self.inverse_of(first),
        }
    }

    pub fn inv(&self, mut a: Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        self.div(&self.constant(1), &mut a, len)
    }

    /// first, first * ratio, ...
    #[inline]
    pub fn geometric(&self, mut first: u32, ratio: u32, len: usize) -> Outcome<Terms<'r>> {
        /// Up to this many terms, a plain loop beats the passes on vectors.
        const LONGEST_LOOP: usize = 32;
        let mut terms = Terms::new(self.ring, len)?;
        if ratio == 1 {
            terms.fill(first);
        } else if len > LONGEST_LOOP {
            slices::geometric(self.m, &mut terms, first, ratio);
        } else {
            for term in terms.iter_mut() {
                *term = first;
                first = self.m.mul(first, ratio);
            }
        }
        Ok(terms)
    }

    /// It trims the base.
    #[inline]
    pub fn pow(&self, a: &mut Laurent<'r>, exponent: i64, len: usize) -> Outcome<Laurent<'r>> {
        self.trim(a);
        if exponent == 0 {
            return self.zeroth_power(a);
        }
        let magnitude = exponent.abs();
        let first = if exponent < 0 {
            self.unit(a)?
        } else {
            a.terms.first().copied().unwrap_or(0)
        };
        if a.terms.is_empty() {
            return Ok(Laurent {
                least_order: times(a.least_order, magnitude),
                ..Laurent::unknown(times(a.precision, magnitude))
            });
        }
        let order = exponent.signum() * times(a.order, magnitude);
        let least_order = if exponent < 0 {
            order
        } else {
            times(a.least_order, magnitude)
        };
        let stride = a.spacing();
        let extent = if exponent < 0 {
            Extent::endless(a.known(), stride, len)
        } else {
            Extent::new(times(a.span(), magnitude), a.known(), stride, len)
        };
        if extent.terms == 1 {
            let term = if first == 1 {
                1
            } else {
                self.m.pow(first, magnitude as u64)
            };
            return extent.series(order, least_order, stride, Terms::one(term));
        }
        let mut terms = Terms::new(self.ring, extent.terms)?;
        series::pow(self.ring, &mut terms, &a.terms, exponent)?;
        extent.series(order, least_order, stride, terms)
    }

    /// 1, which keeps the place of the base's second term, as 1 + 0 x^k does.
    fn zeroth_power(&self, a: &Laurent<'r>) -> Outcome<Laurent<'r>> {
        let place = a.second_order();
        if a.order != 0 || a.terms.len() < 2 || place == FAR {
            return Ok(self.constant(1));
        }
        Ok(Laurent::new(
            0,
            place,
            Terms::copy(self.ring, &[self.m.one()], 2)?,
            EXACT,
        ))
    }

    /// A power of a series that starts with 1, by the residue of its exponent. Each term is a polynomial in that.
    pub fn pow_of_unit(&self, a: &Laurent<'r>, exponent: u32, len: usize) -> Outcome<Laurent<'r>> {
        let stride = a.spacing();
        let extent = Extent::endless(a.known(), stride, len);
        let mut terms = Terms::new(self.ring, extent.terms)?;
        self.divides_below(extent.terms)?;
        series::pow(self.ring, &mut terms, &a.terms, exponent.into())?;
        extent.series(0, 0, stride, terms)
    }

    /// The square root of a series that starts with 1, which needs only an odd modulus.
    pub fn sqrt_of_unit(&self, a: &Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        let stride = a.spacing();
        let extent = Extent::endless(a.known(), stride, len);
        let mut terms = Terms::new(self.ring, extent.terms)?;
        self.inverse_of(self.m.reduce(2))?;
        series::sqrt(self.ring, &mut terms, &a.terms, 1)?;
        extent.series(0, 0, stride, terms)
    }

    /// Whether a series, which it trims, starts with 1.
    #[inline]
    pub fn starts_with_one(&self, a: &mut Laurent<'r>) -> Outcome<bool> {
        self.trim(a);
        if a.terms.is_empty() && a.precision <= 0 {
            return Err(Fault::Imprecise(1 - a.precision));
        }
        Ok(a.order == 0 && a.terms[0] == 1)
    }

    /// Of a series that starts with 1. Its first term is found, however far that is.
    #[inline]
    pub fn log(&self, a: &Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        let stride = a.spacing();
        if stride == 0 {
            return Ok(Laurent {
                least_order: 1,
                ..Laurent::unknown(a.precision)
            });
        }
        let extent = Extent::endless(a.known(), stride, len);
        let count = extent.terms.max(2);
        self.divides_below(count)?;
        let terms = match *a.terms {
            [_, c, ..] if count == 2 => Terms::one(c),
            [_, c] => self.log_of_binomial(c, count - 1)?,
            _ => {
                let mut terms = Terms::new(self.ring, count)?;
                series::ln(self.ring, &mut terms, &a.terms)?;
                terms.drop_first(1);
                terms
            }
        };
        let mut log = Laurent::new(stride, stride, terms, a.precision.min(times(stride, count as i64)));
        self.trim(&mut log);
        Ok(log)
    }

    /// So many terms of log(1 + c y), from y on.
    fn log_of_binomial(&self, c: u32, len: usize) -> Outcome<Terms<'r>> {
        let m = self.m;
        let mut terms = self.geometric(c, m.neg(c), len)?;
        if let Some(reciprocals) = self.ring.reciprocals()?.get(1..=len) {
            for (term, reciprocal) in terms.iter_mut().zip(reciprocals) {
                *term = m.mul(*term, reciprocal[0]);
            }
        } else {
            let mut reciprocals = self.ring.buffer(len)?;
            self.ring.factorials(len)?.reciprocals(m, &mut reciprocals, 1);
            slices::mul(m, &mut terms, &reciprocals);
        }
        Ok(terms)
    }
}
