//! The operations that move or weigh the terms of a series: derivatives, integrals, substitutions and reversion.

use super::algebra::Algebra;
use super::fault::{Fault, Fault::Mistake, Outcome, TOO_MANY_TERMS};
use super::laurent::{Laurent, MOST_TERMS, common_stride, count, plus, times};
use super::terms::Terms;
use super::tree::Termwise;
use crate::modular::{scan, slices};
use crate::series;

/// The range of composition and reversion, with room for the terms that a formula loses on the way.
const MOST_COMPOSED: usize = (1 << 20) + (1 << 13);

impl<'r> Algebra<'r> {
    pub fn termwise(&self, function: Termwise, mut a: Laurent<'r>) -> Outcome<Laurent<'r>> {
        let m = self.m;
        let step = m.reduce_signed(a.stride);
        if function != Termwise::Derivative {
            self.has_no_negative_power(&mut a)?;
        }
        match function {
            _ if a.is_zero() => {}
            Termwise::Derivative => {
                slices::mul_progression(m, &mut a.terms, m.reduce_signed(a.order), step);
                if a.is_zero() {
                    a = Laurent {
                        least_order: a.least_order,
                        ..Laurent::ZERO
                    };
                }
                a.trim();
                a.least_order += i64::from(a.least_order == 0);
                a.shift(-1)?;
            }
            Termwise::Integral => {
                a.shift(1)?;
                let mut powers = self.ring.buffer(a.terms.len())?;
                slices::progression(m, &mut powers, m.reduce_signed(a.order), step);
                slices::mul(
                    m,
                    &mut a.terms,
                    &self.ring.inverses(&powers)?.ok_or(Fault::NotInvertible)?,
                );
            }
            Termwise::ToEgf | Termwise::ToOgf => return self.by_factorials(a, function == Termwise::ToEgf),
        }
        Ok(a)
    }

    pub fn has_no_negative_power(&self, a: &mut Laurent<'r>) -> Outcome {
        self.trim(a);
        if a.order >= 0 || a.is_zero() {
            Ok(())
        } else if a.terms.is_empty() {
            Err(Fault::Imprecise(-a.precision))
        } else {
            Err(Mistake(
                "this series has a negative power; multiply it by a power of the variable",
            ))
        }
    }

    /// Term n over n!, or times it.
    fn by_factorials(&self, mut a: Laurent<'r>, divides: bool) -> Outcome<Laurent<'r>> {
        if plus(a.order, a.span()) >= MOST_TERMS as i64 {
            a = self.add(
                &a,
                &Laurent::unknown(a.power_of(count(MOST_TERMS as i64 - a.order, a.stride))),
                MOST_TERMS,
            )?;
        }
        if a.terms.is_empty() {
            return Ok(a);
        }
        let last = (a.order + a.span()) as usize;
        let mut weigh = |weights: &[u32]| {
            let weights = &weights[a.order as usize..];
            if a.stride <= 1 {
                return slices::mul(self.m, &mut a.terms, weights);
            }
            for (term, &weight) in a.terms.iter_mut().zip(weights.iter().step_by(a.stride as usize)) {
                *term = self.m.mul(*term, weight);
            }
        };
        if divides || self.ring.can_divide_to(last) {
            self.divides_below(last + 1)?;
            let table = self.ring.factorials(last)?;
            weigh(if divides { &table.inverse } else { &table.direct });
        } else {
            let mut factorials = self.ring.buffer(last + 1)?;
            scan::progression_products(self.m, &mut factorials, 1, 1, 1);
            weigh(&factorials);
        }
        Ok(a)
    }

    /// a(c x^k), for a positive k.
    pub fn at_monomial(&self, a: &Laurent<'r>, c: u32, k: i64, len: usize) -> Outcome<Laurent<'r>> {
        let m = self.m;
        let mut value = a.copy(self.ring, count(len as i64, k))?;
        if c != 1 && !value.terms.is_empty() {
            let base = if value.order < 0 { self.inverse_of(c)? } else { c };
            let first = m.pow(base, value.order.unsigned_abs());
            let powers = self.geometric(first, m.pow(c, value.stride as u64), value.terms.len())?;
            slices::mul(m, &mut value.terms, &powers);
        }
        let order = times(value.order, k);
        let least_order = times(value.least_order, k);
        let known = times(value.known(), k);
        if value.terms.is_empty() {
            value = Laurent::unknown(times(value.precision, k));
        } else {
            value = Laurent::new(0, times(value.stride, k), value.terms, known);
            value.shift(order)?;
        }
        Ok(Laurent { least_order, ..value })
    }

    /// a(u), for a `u` that starts late. If a is x^d p(x^s), that is u^d p(u^s).
    pub fn compose(&self, a: &Laurent<'r>, u: &Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        if u.is_zero() {
            return self.constant_term(a);
        }
        if u.is_monomial() {
            return self.at_monomial(a, u.terms[0], u.order, len);
        }
        if a.terms.is_empty() {
            return Ok(Laurent::unknown(times(a.precision, u.order)));
        }
        let power = |exponent| self.pow(&mut u.copy(self.ring, len)?, exponent, len);
        let inner = power(a.spacing().max(1))?;
        let mut end = (len as i64).min(times(a.known(), u.order));
        let mut value = Laurent::monomial(a.terms[0], 0);
        if a.terms.len() > 1 {
            end = end.min(inner.precision);
            let stride = common_stride(inner.order, inner.spacing());
            let len = count(end, stride);
            if len > MOST_COMPOSED {
                return Err(TOO_MANY_TERMS);
            }
            let outer = slices::head(&a.terms, count(end, inner.order));
            let terms = series::compose(self.ring, outer, &inner.window(self.ring, 0, stride, len)?, len)?;
            value = Laurent::new(0, stride, Terms::Many(terms), end);
            self.trim(&mut value);
        } else if !a.is_exact() {
            value.precision = end;
        }
        let mut value = self.mul(&value, &power(a.order)?, len)?;
        value.least_order = value.least_order.min(times(a.least_order, u.least_order.max(1)));
        Ok(value)
    }

    fn constant_term(&self, a: &Laurent<'r>) -> Outcome<Laurent<'r>> {
        let mut a = a.copy(self.ring, plus(1, -a.order.min(0)) as usize)?;
        self.has_no_negative_power(&mut a)?;
        Ok(match a.term(0) {
            _ if a.precision <= 0 => Laurent::unknown(0),
            0 => Laurent {
                least_order: 0,
                ..Laurent::ZERO
            },
            constant => Laurent::monomial(constant, 0),
        })
    }

    /// It trims `a`.
    pub fn revert(&self, a: &mut Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        const NO_INVERSE: Fault = Mistake("only a series that starts with c x can be reverted; write one that does");
        self.trim(a);
        if a.order > 1 || self.first_term(a)? == 0 || a.order < 1 {
            return Err(NO_INVERSE);
        }
        let unit = self.inverse_of(a.terms[0])?;
        if a.is_monomial() {
            return Ok(Laurent::monomial(unit, 1));
        }
        let end = a.precision.min(len as i64 + 1) as usize;
        if end > MOST_COMPOSED {
            return Err(TOO_MANY_TERMS);
        }
        let terms = a.window(self.ring, 0, 1, end.min(count(a.span() + 2, 1)))?;
        let mut inverse = Laurent::of_terms(Terms::Many(series::revert(self.ring, &terms, unit, end)?), end as i64);
        inverse.least_order = 1;
        Ok(inverse)
    }
}
