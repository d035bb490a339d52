//! Each operation on values: on their series, and by the rules of differentiation on their tangents.
//!
//! An operation leaves its answer in place of its first operand.

use super::algebra::Algebra;
use super::fault::{DIVIDES_BY_ZERO, Fault::Mistake, NUMBER_TOO_LARGE, Outcome};
use super::laurent::{FAR, Laurent, times};
use super::number::{NO_ROOT, Number};
use super::ratio::Ratio;
use super::tangent::{LinearMap, Tangent, Tape, Value};
use super::tree::{Function, NodeId, Termwise};
use core::mem::take;

pub struct Calculus<'r> {
    pub algebra: Algebra<'r>,
    pub tape: Tape<'r>,
}

impl<'r> Calculus<'r> {
    pub fn copy(&self, a: &Value<'r>, len: usize) -> Outcome<Value<'r>> {
        Ok(Value {
            series: a.series.copy(self.algebra.ring, len)?,
            tangent: a.tangent.copy(&self.algebra, self.tape.len)?,
        })
    }

    /// The lowest power at which a value is not zero, or may not be once the unknowns have changed.
    #[inline]
    pub fn order_with_tangent(&self, order: i64, a: &Value<'r>) -> i64 {
        if a.tangent.is_empty() {
            return order;
        }
        order.min(self.tape.delay(&a.tangent).saturating_add(self.tape.start))
    }

    /// Takes a tangent, and multiplies it by what `factor` gives for so many powers.
    #[inline]
    fn chain(
        &self,
        tangent: &mut Tangent<'r>,
        factor: impl FnOnce(usize) -> Outcome<Laurent<'r>>,
    ) -> Outcome<Tangent<'r>> {
        if tangent.is_empty() {
            return Ok(Tangent::default());
        }
        take(tangent).times(&self.algebra, &factor(self.tape.len)?, self.tape.len)
    }

    #[inline]
    pub fn add_tangent(&self, sum: &mut Tangent<'r>, other: Tangent<'r>) -> Outcome {
        if !other.is_empty() {
            *sum = take(sum).plus(&self.algebra, other, self.tape.len)?;
        }
        Ok(())
    }

    #[inline]
    pub fn scale(&self, a: &mut Value<'r>, factor: u32) {
        a.series.scale(self.algebra.m, factor);
        for part in &mut a.tangent.0 {
            part.coefficient.scale(self.algebra.m, factor);
        }
    }

    #[inline]
    pub fn negate(&self, a: &mut Value<'r>) {
        self.scale(a, self.algebra.m.neg(1));
    }

    #[inline]
    pub fn add(&self, a: &mut Value<'r>, b: &mut Value<'r>, len: usize) -> Outcome {
        a.series = self.algebra.add(&a.series, &b.series, len)?;
        self.add_tangent(&mut a.tangent, take(&mut b.tangent))
    }

    #[inline]
    pub fn mul(&self, a: &mut Value<'r>, b: &mut Value<'r>, len: usize) -> Outcome {
        let algebra = &self.algebra;
        if !a.tangent.is_empty() || !b.tangent.is_empty() {
            let of_b = take(&mut b.tangent).times(algebra, &a.series, self.tape.len)?;
            a.tangent = take(&mut a.tangent).times(algebra, &b.series, self.tape.len)?;
            self.add_tangent(&mut a.tangent, of_b)?;
        }
        if a.series.is_monomial() {
            core::mem::swap(&mut a.series, &mut b.series);
        }
        algebra.mul_by(&mut a.series, &b.series, len)
    }

    /// The change of q = a / b is (a' - q b') / b.
    #[inline]
    pub fn div(&self, a: &mut Value<'r>, b: &mut Value<'r>, len: usize) -> Outcome {
        let algebra = &self.algebra;
        a.series = algebra.div(&a.series, &mut b.series, len)?;
        if a.tangent.is_empty() && b.tangent.is_empty() {
            return Ok(());
        }
        let of_b = self.chain(&mut b.tangent, |len| {
            Ok(a.series.copy(algebra.ring, len)?.negated(algebra.m))
        })?;
        self.add_tangent(&mut a.tangent, of_b)?;
        for part in &mut a.tangent.0 {
            part.coefficient = algebra.div(&part.coefficient, &mut b.series, self.tape.len)?;
        }
        Ok(())
    }

    /// The power at this node.
    #[inline]
    pub fn pow(&self, a: &mut Value<'r>, exponent: Number, node: NodeId, len: usize) -> Outcome {
        let algebra = &self.algebra;
        let m = algebra.m;
        let whole = exponent.integer().ok();
        let power = match (whole, exponent) {
            (Some(whole), _) => algebra.pow(&mut a.series, whole, len)?,
            (None, Number::Small(ratio)) => self.fractional_power(&mut a.series, ratio, node, len)?,
            (None, Number::Large { .. }) => self.huge_power(&mut a.series, exponent, len)?,
        };
        a.tangent = self.chain(&mut a.tangent, |len| {
            let mut slope = match whole {
                Some(0) => Laurent::ZERO,
                Some(whole @ 1..) => algebra.pow(&mut a.series, whole - 1, len)?,
                _ if power.order == FAR && exponent.size() > 1.0 => Laurent::unknown(FAR),
                _ => algebra.div(&power, &mut a.series, len)?,
            };
            slope.scale(m, exponent.residue(m)?);
            Ok(slope)
        })?;
        a.series = power;
        Ok(())
    }

    /// (c x^d)^exponent, times the power of what is left, which starts with 1.
    fn fractional_power(&self, a: &mut Laurent<'r>, exponent: Ratio, node: NodeId, len: usize) -> Outcome<Laurent<'r>> {
        let algebra = &self.algebra;
        let m = algebra.m;
        let first = algebra.first_term(a)?;
        if first == 0 {
            return if exponent.num > 0 {
                Ok(Laurent::ZERO)
            } else {
                Err(DIVIDES_BY_ZERO)
            };
        }
        if a.order % exponent.den != 0 {
            return Err(NO_ROOT);
        }
        let root = Number::Small(algebra.doubts.root(m, node, first, exponent.den)?);
        let mut unit = a.copy(algebra.ring, len)?;
        unit.scale(m, algebra.inverse_of(first)?);
        unit.shift(-a.order)?;
        let by_square_root = exponent.den == 2 && (exponent.num == 1 || algebra.divides_below(len).is_err());
        algebra.inverse_of(m.reduce_signed(exponent.den))?;
        if !by_square_root {
            algebra.may_divide(&unit, len)?;
        }
        let mut power = match unit {
            _ if unit.is_monomial() => unit,
            _ if exponent == Ratio::HALF => algebra.sqrt_of_unit(&unit, len)?,
            _ if by_square_root => algebra.pow(&mut algebra.sqrt_of_unit(&unit, len)?, exponent.num, len)?,
            _ => algebra.pow_of_unit(&unit, Number::Small(exponent).residue(m)?, len)?,
        };
        power.scale(m, root.whole_power(m, exponent.num)?.residue(m)?);
        power.shift(exponent.num.signum() * times(a.order / exponent.den, exponent.num.abs()))?;
        power.least_order = power.order;
        Ok(power)
    }

    fn huge_power(&self, a: &mut Laurent<'r>, exponent: Number, len: usize) -> Outcome<Laurent<'r>> {
        let algebra = &self.algebra;
        if algebra.starts_with_one(a)? {
            algebra.may_divide(a, len)?;
            algebra.pow_of_unit(a, exponent.residue(algebra.m)?, len)
        } else if exponent.is_huge() && (a.order > 0 || a.is_zero()) {
            Ok(Laurent::unknown(FAR))
        } else {
            Err(NUMBER_TOO_LARGE)
        }
    }

    /// f^g is exp(g log f).
    pub fn pow_by_series(&mut self, f: &mut Value<'r>, g: &mut Value<'r>, len: usize) -> Outcome {
        if !self.algebra.starts_with_one(&mut f.series)? {
            return Err(Mistake(
                "a power whose exponent is a series needs a base that starts with 1; write e^f or (1 + x)^f",
            ));
        }
        self.apply(Function::Log, f, len)?;
        self.mul(f, g, len)?;
        self.apply(Function::Exp, f, len)
    }

    pub fn apply(&mut self, function: Function, u: &mut Value<'r>, len: usize) -> Outcome {
        let algebra = &self.algebra;
        if !matches!(
            function,
            Function::Revert | Function::Termwise(Termwise::Derivative | Termwise::ToOgf)
        ) {
            algebra.may_divide(&u.series, len)?;
        }
        let value = algebra.apply(function, &mut u.series, len)?;
        let tangent = take(&mut u.tangent);
        u.tangent = match function {
            Function::Termwise(termwise) => {
                algebra
                    .has_lowered
                    .update(|has| has || termwise == Termwise::Derivative);
                self.tape.image(algebra, LinearMap::Termwise(termwise), tangent)?
            }
            // From u(g) = x, the change of g is that of u, at g, times -g'.
            Function::Revert => {
                let mut at_inverse = self.tangent_at(tangent, &value)?;
                self.chain(&mut at_inverse, |len| {
                    Ok(self.derivative(&value, len)?.negated(self.algebra.m))
                })?
            }
            _ => self.chain(&mut { tangent }, |len| algebra.slope(function, &u.series, &value, len))?,
        };
        u.series = value;
        Ok(())
    }

    fn derivative(&self, a: &Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        self.algebra
            .termwise(Termwise::Derivative, a.copy(self.algebra.ring, len + 1)?)
    }

    /// A change, at an argument that starts late. From x^2 on, that doubles its order, so Newton's iteration ignores it.
    fn tangent_at(&mut self, tangent: Tangent<'r>, argument: &Laurent<'r>) -> Outcome<Tangent<'r>> {
        match *argument.terms {
            _ if tangent.is_empty() || argument.order > 1 || argument.is_zero() => Ok(Tangent::default()),
            [] => Err(super::fault::Fault::Imprecise(1)),
            [1] if argument.is_exact() => Ok(tangent),
            _ => {
                let map = LinearMap::At(argument.copy(self.algebra.ring, self.tape.len)?);
                self.tape.image(&self.algebra, map, tangent)
            }
        }
    }

    /// a(u), in place of `u`.
    pub fn compose(&mut self, a: &Value<'r>, u: &mut Value<'r>, len: usize) -> Outcome {
        self.algebra.starts_late(&mut u.series)?;
        let value = self.algebra.compose(&a.series, &u.series, len)?;
        if !u.tangent.is_empty() {
            self.algebra.has_lowered.set(true);
        }
        let slope = |len| self.algebra.compose(&self.derivative(&a.series, len)?, &u.series, len);
        u.tangent = self.chain(&mut u.tangent, slope)?;
        if u.series.order <= 1 {
            let of_a = self.tangent_at(a.tangent.copy(&self.algebra, self.tape.len)?, &u.series)?;
            self.add_tangent(&mut u.tangent, of_a)?;
        }
        u.series = value;
        Ok(())
    }
}
