//! The functions of a series that starts with x or a later power, and their derivatives.

use super::algebra::Algebra;
use super::fault::{Fault, Fault::Mistake, Outcome};
use super::laurent::{Laurent, common_stride, count, plus, times};
use super::terms::Terms;
use super::tree::{Curve, Function, Termwise};
use crate::memory::Buffer;
use crate::modular::slices;
use crate::series;

/// The first two terms of a function's Taylor series.
#[derive(Clone, Copy)]
struct Start {
    value: i64,
    slope: i64,
}

const ONE_PLUS_X: Start = Start { value: 1, slope: 1 };
const ONE: Start = Start { value: 1, slope: 0 };
const X: Start = Start { value: 0, slope: 1 };

/// So many terms of a function of a series, from those of the series.
type Expand<'a, 'r> = &'a dyn Fn(&[u32], usize) -> Outcome<Buffer<'r>>;

impl<'r> Algebra<'r> {
    /// Trims an argument, which must start with x or a later power.
    pub fn starts_late(&self, u: &mut Laurent<'r>) -> Outcome {
        self.trim(u);
        if u.order > 0 || u.is_zero() {
            Ok(())
        } else if u.terms.is_empty() {
            Err(Fault::Imprecise(1 - u.precision))
        } else {
            Err(Mistake(
                "this needs an argument that starts with x or a later power; take its constant term away",
            ))
        }
    }

    /// f(u), for a `u` that starts late. It is worked out as a series in the highest power of x that `u` is one in.
    fn analytic(&self, u: &Laurent<'r>, len: usize, start: Start, expand: Expand<'_, 'r>) -> Outcome<Laurent<'r>> {
        let order = if start.value == 0 { u.order } else { 0 };
        let end = plus(order, len as i64).min(u.precision);
        if u.is_zero() || end <= times(u.order, 2) {
            let mut linear = u.copy(self.ring, len)?;
            linear.scale(self.m, self.m.reduce_signed(start.slope));
            if !u.is_zero() {
                linear = self.add(&linear, &Laurent::unknown(times(u.order, 2)), len)?;
            }
            return if start.value == 0 {
                Ok(linear)
            } else {
                self.add(&self.constant(1), &linear, len)
            };
        }
        let stride = common_stride(u.order, u.spacing());
        let len = count(end, stride);
        self.divides_below(len)?;
        let argument = u.window(
            self.ring,
            0,
            stride,
            len.min(count(plus(u.order, u.span()) + 1, stride)),
        )?;
        let terms = Terms::Many(expand(&argument, len)?);
        let mut value = Laurent::new(0, stride, terms, times(stride, len as i64).min(u.precision));
        self.trim(&mut value);
        value.thin_out();
        value.least_order = order.min(u.least_order.max(1));
        Ok(value)
    }

    /// The terms of exp(c y), each times the sign that these repeat.
    fn taylor(&self, c: u32, signs: &[i64], len: usize) -> Outcome<Buffer<'r>> {
        let mut terms = self.ring.copy(&self.ring.factorials(len - 1)?.inverse, len)?;
        if c != 1 {
            slices::mul(self.m, &mut terms, &self.ring.geometric(1, c, len)?);
        }
        for (first, &sign) in signs.iter().enumerate().filter(|&(_, &sign)| sign != 1) {
            for term in terms.iter_mut().skip(first).step_by(signs.len()) {
                *term = if sign == 0 { 0 } else { self.m.neg(*term) };
            }
        }
        Ok(terms)
    }

    pub fn exp(&self, u: &Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        self.analytic(u, len, ONE_PLUS_X, &|u, len| match *u {
            [_, c] => self.taylor(c, &[1], len),
            _ => {
                let mut terms = self.ring.buffer(len)?;
                series::exp(self.ring, &mut terms, u)?;
                Ok(terms)
            }
        })
    }

    /// The sine, or else the cosine.
    fn wave(&self, u: &Laurent<'r>, curve: Curve, is_sine: bool, len: usize) -> Outcome<Laurent<'r>> {
        let turn = sign_of_square(curve);
        let signs = if is_sine { [0, 1, 0, turn] } else { [1, 0, turn, 0] };
        self.analytic(u, len, if is_sine { X } else { ONE }, &|u, len| match (u, curve) {
            (&[_, c], _) => self.taylor(c, &signs, len),
            (_, Curve::Circle) if is_sine => Ok(series::trigonometric::sin(self.ring, u, len)?),
            (_, Curve::Circle) => Ok(series::trigonometric::cos(self.ring, u, len)?),
            (_, Curve::Hyperbola) => Ok(series::trigonometric::part_of_exp(self.ring, u, is_sine, len)?),
        })
    }

    /// 1 + sign u^2.
    fn one_plus_square(&self, u: &Laurent<'r>, sign: i64, len: usize) -> Outcome<Laurent<'r>> {
        let mut square = self.mul(u, u, len)?;
        square.scale(self.m, self.m.reduce_signed(sign));
        self.add(&self.constant(1), &square, len)
    }

    /// The function that is 0 at 0, from its derivative.
    fn by_its_slope(&self, function: Function, u: &Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        let rate = self.termwise(Termwise::Derivative, u.copy(self.ring, len)?)?;
        let integrand = self.mul(&self.slope(function, u, &Laurent::ZERO, len)?, &rate, len)?;
        self.termwise(Termwise::Integral, integrand)
    }

    /// It trims `u`.
    pub fn apply(&self, function: Function, u: &mut Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        let ring = self.ring;
        match function {
            Function::Termwise(termwise) => return self.termwise(termwise, u.copy(ring, len)?),
            Function::Revert => return self.revert(u, len),
            Function::Log if self.starts_with_one(u)? => return self.log(u, len),
            Function::Log => {
                return Err(Mistake(
                    "this needs a series that starts with 1; divide it by its first term",
                ));
            }
            _ => self.starts_late(u)?,
        }
        let sin = |curve| self.wave(u, curve, true, len);
        let cos = |curve| self.wave(u, curve, false, len);
        let euler = |is_set| move |u: &[u32], len| Ok(series::euler_transform(ring, u, is_set, len)?);
        match function {
            Function::Sin(curve) => sin(curve),
            Function::Cos(curve) => cos(curve),
            Function::Tan(curve) => self.div(&sin(curve)?, &mut cos(curve)?, len),
            Function::Cot(curve) => self.div(&cos(curve)?, &mut sin(curve)?, len),
            Function::Sec(curve) => self.inv(cos(curve)?, len),
            Function::Csc(curve) => self.inv(sin(curve)?, len),
            Function::Arcsin(_) | Function::Arctan(_) => self.by_its_slope(function, u, len),
            Function::LambertW => self.analytic(u, len, X, &|u, len| Ok(series::lambert_w(ring, u, len)?)),
            Function::Multisets => self.analytic(u, len, ONE_PLUS_X, &euler(false)),
            Function::Sets => self.analytic(u, len, ONE_PLUS_X, &euler(true)),
            Function::Cycles => self.analytic(u, len, X, &|u, len| Ok(series::cycle_transform(ring, u, len)?)),
            _ => self.exp(u, len),
        }
    }

    /// f'(u), where f(u) is `value`. A Pólya operator also depends on u(x^2), u(x^3), ..., but a change of `u` reaches
    /// those at twice its order or later, where Newton's iteration ignores it.
    pub fn slope(&self, function: Function, u: &Laurent<'r>, value: &Laurent<'r>, len: usize) -> Outcome<Laurent<'r>> {
        let m = self.m;
        let one = self.constant(1);
        let of_u = |function| self.apply(function, &mut u.copy(self.ring, len)?, len);
        let signed = |mut series: Laurent<'r>, sign: i64| {
            series.scale(m, m.reduce_signed(sign));
            series
        };
        match function {
            Function::Exp | Function::Multisets | Function::Sets => value.copy(self.ring, len),
            Function::Log => self.inv(u.copy(self.ring, len)?, len),
            Function::Sin(curve) => of_u(Function::Cos(curve)),
            Function::Cos(curve) => Ok(signed(of_u(Function::Sin(curve))?, sign_of_square(curve))),
            Function::Tan(curve) => self.one_plus_square(value, -sign_of_square(curve), len),
            Function::Cot(curve) => {
                let sign = sign_of_square(curve);
                Ok(signed(self.one_plus_square(value, -sign, len)?, sign))
            }
            Function::Sec(curve) => Ok(signed(
                self.mul(value, &of_u(Function::Tan(curve))?, len)?,
                -sign_of_square(curve),
            )),
            Function::Csc(curve) => Ok(self.mul(value, &of_u(Function::Cot(curve))?, len)?.negated(m)),
            Function::Arcsin(curve) => self.inv(
                self.sqrt_of_unit(&self.one_plus_square(u, sign_of_square(curve), len)?, len)?,
                len,
            ),
            Function::Arctan(curve) => self.inv(self.one_plus_square(u, -sign_of_square(curve), len)?, len),
            // W' = 1 / (u + e^W).
            Function::LambertW => self.inv(self.add(u, &self.exp(value, len)?, len)?, len),
            Function::Cycles => self.inv(self.sub(&one, u.copy(self.ring, len)?, len)?, len),
            Function::Revert | Function::Termwise(_) => unreachable!("these are no functions of a value"),
        }
    }
}

/// sin'' is this times sin.
fn sign_of_square(curve: Curve) -> i64 {
    if curve == Curve::Circle { -1 } else { 1 }
}
