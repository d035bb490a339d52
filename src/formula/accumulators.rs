//! The sum, and the product, of very many series.

use super::calculus::Calculus;
use super::fault::{Outcome, TOO_MANY_TERMS};
use super::laurent::{EXACT, FAR, Laurent, MOST_TERMS, count, plus};
use super::tangent::{Tangent, Value};
use super::terms::Terms;
use crate::memory::push;
use alloc::vec::Vec;

/// A sum, below a given power. Adding a series costs only as much as that has terms.
pub struct RunningSum<'r> {
    /// One for each power from `start` on, as far as any series has reached.
    terms: Terms<'r>,
    start: i64,
    end: i64,
    precision: i64,
    least_order: i64,
    tangent: Tangent<'r>,
}

impl<'r> RunningSum<'r> {
    pub fn below(end: usize) -> Self {
        Self {
            terms: Terms::NONE,
            start: 0,
            end: end as i64,
            precision: EXACT,
            least_order: FAR,
            tangent: Tangent::default(),
        }
    }

    /// Notes that terms from this power on have been left out.
    pub fn cut_at(&mut self, power: i64) {
        self.precision = self.precision.min(power);
    }

    #[inline]
    pub fn add(&mut self, calculus: &Calculus<'r>, value: &mut Value<'r>) -> Outcome {
        calculus.add_tangent(&mut self.tangent, core::mem::take(&mut value.tangent))?;
        let series = &value.series;
        self.least_order = self.least_order.min(series.least_order);
        self.cut_at(series.precision);
        if series.terms.is_empty() || series.is_zero() {
            return Ok(());
        }
        let last = plus(series.order, series.span());
        if last >= self.end {
            self.cut_at(series.order.max(self.end));
        }
        if series.order < self.end {
            let end = self.end.min(last + 1);
            if series.order < self.start || end > self.start + self.terms.len() as i64 {
                self.reach(calculus, series.order, end)?;
            }
            series.add_into(calculus.algebra.m, &mut self.terms, self.start, 1);
        }
        Ok(())
    }

    /// Makes room for these powers. It at least doubles, so that all the copying takes linear time.
    #[cold]
    fn reach(&mut self, calculus: &Calculus<'r>, order: i64, end: i64) -> Outcome {
        let old_end = self.start + self.terms.len() as i64;
        let start = if order < self.start {
            order.min(2 * self.start)
        } else {
            self.start
        };
        let end = if end > old_end {
            end.max(2 * old_end).min(self.end)
        } else {
            old_end
        };
        let len = count(plus(end, -start), 1);
        if len > 2 * MOST_TERMS {
            return Err(TOO_MANY_TERMS);
        }
        let shifted = calculus
            .algebra
            .ring
            .shifted(&self.terms, (self.start - start) as usize, len)?;
        self.terms = Terms::Many(shifted);
        self.start = start;
        Ok(())
    }

    pub fn total(mut self) -> Outcome<Value<'r>> {
        self.terms.truncate(count(plus(self.precision, -self.start), 1));
        let mut series = Laurent::of_terms(self.terms, plus(self.precision, -self.start));
        series.shift(self.start)?;
        series.thin_out();
        series.least_order = self.least_order.min(series.order);
        Ok(Value {
            series,
            tangent: self.tangent,
        })
    }
}

/// A product tree that is built as its leaves arrive.
#[derive(Default)]
pub struct RunningProduct<'r> {
    /// The products of runs of factors, each with their number. Those are falling powers of two.
    runs: Vec<(Value<'r>, usize)>,
}

impl<'r> RunningProduct<'r> {
    pub fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    pub fn multiply(&mut self, calculus: &Calculus<'r>, mut factor: Value<'r>, len: usize) -> Outcome {
        let mut count = 1;
        while let Some((mut run, _)) = self.runs.pop_if(|run| run.1 == count) {
            calculus.mul(&mut factor, &mut run, len)?;
            count *= 2;
        }
        Ok(push(&mut self.runs, (factor, count))?)
    }

    pub fn total(mut self, calculus: &Calculus<'r>, len: usize) -> Outcome<Value<'r>> {
        let mut product = calculus.algebra.constant(1).into();
        while let Some((mut run, _)) = self.runs.pop() {
            calculus.mul(&mut product, &mut run, len)?;
        }
        Ok(product)
    }
}
