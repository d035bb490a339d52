//! Sums and products over an index.
//!
//! Term k of a Lambert or Pólya sum is a series in x^k of n / k terms, so the whole costs n log n. A product is the exp of
//! such a sum of logarithms, apart from its short factors, which go into product trees.

use super::accumulators::{RunningProduct, RunningSum};
use super::doubts::mixed;
use super::ends::{End, Ends, Watch};
use super::evaluate::Evaluator;
use super::fault::{Fault, Outcome};
use super::laurent::{EXACT, FAR, count};
use super::number::Number;
use super::tree::{Function, Loop, NodeId, Operand, Operation, Sort};
use crate::memory::push;
use alloc::vec::Vec;

const MOST_VALUES: u64 = 1 << 26;
const TOO_MANY_VALUES: Fault = Fault::TooLarge("the indices would take more than 2^26 values in all; write fewer");
/// A term of a factor costs a product tree about as much as this many cost a sum of logarithms.
const TREE_COST: usize = 64;

/// The loops that are running, innermost last.
#[derive(Default)]
pub struct Loops<'r> {
    running: Vec<Running<'r>>,
    /// The exponents of the factors of a product's term, whose bases are on the stack.
    exponents: Vec<Exponent>,
    values_taken: u64,
}

impl Loops<'_> {
    pub fn is_running(&self) -> bool {
        !self.running.is_empty()
    }
}

#[derive(Clone, Copy)]
struct Exponent {
    value: Number,
    /// The node of the power.
    node: NodeId,
}

struct Running<'r> {
    watch: Watch,
    /// Of its terms, or of their logarithms.
    sum: RunningSum<'r>,
    numerator: RunningProduct<'r>,
    denominator: RunningProduct<'r>,
}

/// The values of an index.
struct Bounds {
    next: Option<i64>,
    last: Option<i64>,
}

impl<'r> Evaluator<'r> {
    fn loop_at(&self, id: NodeId) -> &'r Loop {
        match &self.tree.node(id).operation {
            Operation::Loop(over_index) => over_index,
            _ => unreachable!("the node is a loop"),
        }
    }

    #[inline(never)]
    fn bound(&mut self, id: NodeId) -> Outcome<i64> {
        let bound = self.number(id)?;
        self.come_to(id);
        bound.integer()
    }

    #[inline(never)]
    fn bounds(&mut self, id: NodeId) -> Outcome<Bounds> {
        let over_index = self.loop_at(id);
        let first = self
            .bound(over_index.first)?
            .saturating_add(over_index.is_strict.into());
        let last = over_index.last.map(|last| self.bound(last)).transpose()?;
        self.come_to(id);
        if last.is_some_and(|last| last.saturating_sub(first) >= MOST_VALUES as i64) {
            return Err(TOO_MANY_VALUES);
        }
        Ok(Bounds {
            next: Some(first),
            last,
        })
    }

    /// Gives the index its next value, unless it has had its last.
    #[inline]
    fn advance(&mut self, id: NodeId, bounds: &mut Bounds) -> Outcome<bool> {
        self.place = self.tree.node(id).place;
        let value = match (bounds.next, bounds.last) {
            (None, None) => return Err(super::fault::NUMBER_TOO_LARGE),
            (Some(value), last) if last.is_none_or(|last| value <= last) => value,
            _ => return Ok(false),
        };
        self.loops.values_taken += 1;
        if self.loops.values_taken > MOST_VALUES {
            return Err(TOO_MANY_VALUES);
        }
        self.indices[usize::from(self.loop_at(id).index)] = value;
        bounds.next = value.checked_add(1);
        self.spend(0).map(|()| true)
    }

    #[inline(never)]
    pub fn loop_of_numbers(&mut self, id: NodeId) -> Outcome<Number> {
        let over_index = self.loop_at(id);
        let mut bounds = self.bounds(id)?;
        let mut total = if over_index.is_product {
            Number::ONE
        } else {
            Number::ZERO
        };
        let combine = if over_index.is_product {
            Number::mul
        } else {
            Number::add
        };
        while self.advance(id, &mut bounds)? {
            total = combine(total, self.m, self.number(over_index.term)?);
        }
        Ok(total)
    }

    #[inline(never)]
    pub fn push_loop(&mut self, id: NodeId, len: usize) -> Outcome {
        let over_index = self.loop_at(id);
        let mut bounds = self.bounds(id)?;
        self.start_loop(id, &mut bounds, len)?;
        while self.advance(id, &mut bounds)? {
            let raised_before = self.calculus.algebra.doubts.raised_orders();
            let order = if over_index.is_product {
                self.take_in_factor(id, len)?
            } else {
                self.push_series(over_index.term, len)?;
                self.take_in_term(len)?
            };
            self.place = self.tree.node(id).place;
            if bounds.last.is_none() && self.is_over(order, raised_before, len)? {
                self.end_index(id, len)?;
                break;
            }
        }
        self.finish_loop(id, len)
    }

    #[inline]
    fn running(&mut self) -> &mut Running<'r> {
        self.loops.running.last_mut().expect("a loop is running")
    }

    #[inline(never)]
    fn start_loop(&mut self, id: NodeId, bounds: &mut Bounds, len: usize) -> Outcome {
        let mut running = Running {
            watch: Watch::NEW,
            sum: RunningSum::below(len),
            numerator: RunningProduct::default(),
            denominator: RunningProduct::default(),
        };
        if bounds.last.is_none()
            && let Some(end) = self.ends.given(self.key_of_end(id, len))
        {
            bounds.last = Some(end.last);
            running.sum.cut_at(end.precision);
        }
        Ok(push(&mut self.loops.running, running)?)
    }

    /// Whether an index without end stops, now that its term has had this order. `raised_before` is how many orders had
    /// been raised before that term was evaluated.
    #[inline]
    fn is_over(&mut self, order: Option<i64>, raised_before: u64, len: usize) -> Outcome<bool> {
        let was_raised = self.calculus.algebra.doubts.raised_orders() > raised_before;
        let is_past_the_end = order.is_none_or(|order| order >= len as i64);
        if was_raised && is_past_the_end && matches!(self.ends, Ends::Guarded) {
            return Err(Fault::UnknownEnd);
        }
        self.running().watch.is_over(order, len)
    }

    /// Leaves out the terms after the present value of an index without end.
    #[inline(never)]
    fn end_index(&mut self, id: NodeId, len: usize) -> Outcome {
        let running = self.running();
        let precision = match running.watch.is_trivial {
            true => EXACT,
            false => running.watch.latest.max(len as i64),
        };
        running.sum.cut_at(precision);
        let end = End {
            key: self.key_of_end(id, len),
            last: self.indices[usize::from(self.loop_at(id).index)],
            precision,
        };
        match self.ends {
            Ends::Watched | Ends::Guarded => Ok(()),
            Ends::Recorded => Ok(push(&mut self.recorded_ends, end)?),
            Ends::Given(_) => Err(Fault::UnknownEnd),
        }
    }

    fn key_of_end(&self, id: NodeId, len: usize) -> u64 {
        let outer_indices = &self.indices[..usize::from(self.loop_at(id).index)];
        let key = [self.evaluations, id.into(), len as u64].into_iter().fold(0, mixed);
        outer_indices.iter().fold(key, |key, &index| mixed(key, index as u64))
    }

    /// Adds the top of the stack to the loop's sum, and returns its order.
    #[inline(never)]
    fn take_in_term(&mut self, len: usize) -> Outcome<Option<i64>> {
        let term = self.stack.last_mut().expect("the term was pushed");
        let running = self.loops.running.last_mut().expect("a loop is running");
        let order = self.calculus.order_with_tangent(term.series.order, term);
        let has_cancelled = term.series.terms.is_empty() && order >= len as i64;
        running.watch.is_trivial &= term.series.is_zero() && term.tangent.is_empty();
        running.sum.add(&self.calculus, term)?;
        self.stack.truncate(self.stack.len() - 1);
        Ok((!has_cancelled).then_some(order))
    }

    /// Multiplies the loop's product by its term, and returns the order of that less 1.
    ///
    /// A term that is a product of powers is never multiplied out, unless its order could be higher than theirs.
    #[inline(never)]
    fn take_in_factor(&mut self, id: NodeId, len: usize) -> Outcome<Option<i64>> {
        let over_index = self.loop_at(id);
        let first = self.loops.exponents.len();
        self.push_bases(over_index.term, len)?;
        let mut order = self.order_less_one(first, len)?;
        let has_stalled = order.is_some_and(|order| order < len as i64 && order <= self.running().watch.highest);
        if over_index.last.is_none() && has_stalled {
            self.stack
                .truncate(self.stack.len() - (self.loops.exponents.len() - first));
            self.loops.exponents.truncate(first);
            self.push_series(over_index.term, len)?;
            self.push_exponent(Number::ONE, over_index.term)?;
            order = self.order_less_one(first, len)?;
        }
        while self.loops.exponents.len() > first {
            self.take_in_power(len)?;
        }
        Ok(order)
    }

    fn push_exponent(&mut self, value: Number, node: NodeId) -> Outcome {
        Ok(push(&mut self.loops.exponents, Exponent { value, node })?)
    }

    #[inline(never)]
    fn push_bases(&mut self, term: NodeId, len: usize) -> Outcome {
        let whole = [Operand {
            node: term,
            is_inverse: false,
        }];
        let factors = match self.tree.node(term).operation {
            Operation::Product { start, end } => self.tree.operands(start..end),
            _ => &whole,
        };
        for &Operand { node, is_inverse } in factors {
            let is_number = |node| self.tree.node(node).sort == Sort::Number;
            let (base, exponent) = match self.tree.node(node).operation {
                Operation::Literal(super::ratio::Ratio::ONE) if factors.len() > 1 => continue,
                Operation::Power { base, exponent } if !is_number(base) && is_number(exponent) => {
                    (base, self.number(exponent)?)
                }
                _ => (node, Number::ONE),
            };
            self.push_series(base, len)?;
            self.push_exponent(if is_inverse { exponent.neg(self.m) } else { exponent }, node)?;
        }
        Ok(())
    }

    /// A bound on the order of the product of the powers from the `first` on, less 1. None if they are all 1 so far.
    #[inline(never)]
    fn order_less_one(&mut self, first: usize, len: usize) -> Outcome<Option<i64>> {
        let bases = self.stack.len() - (self.loops.exponents.len() - first);
        let running = self.loops.running.last_mut().expect("a loop is running");
        let mut least = None;
        for base in &mut self.stack[bases..] {
            let starts_with_one = self.calculus.algebra.starts_with_one(&mut base.series)?;
            let order = if starts_with_one { base.series.second_order() } else { 0 };
            if starts_with_one && base.series.terms.len() > 1 {
                self.calculus.algebra.doubts.note_order(base.series.power_of(1), order);
            }
            let order = self.calculus.order_with_tangent(order, base);
            running.watch.is_trivial &= order == FAR && base.series.is_exact();
            if order < len as i64 || order < base.series.precision.min(FAR) {
                least = Some(least.map_or(order, |least: i64| least.min(order)));
            }
        }
        Ok(least)
    }

    /// Takes the top of the stack to its exponent, into the loop's logarithms or one of its trees.
    #[inline(never)]
    fn take_in_power(&mut self, len: usize) -> Outcome {
        let Exponent { value: exponent, node } = self.loops.exponents.pop().expect("each base has one");
        self.come_to(node);
        let calculus = &mut self.calculus;
        let base = self.stack.last_mut().expect("the base was pushed");
        let running = self.loops.running.last_mut().expect("a loop is running");
        let starts_with_one = calculus.algebra.starts_with_one(&mut base.series)?;
        let log_terms = count(len as i64, base.series.spacing());
        if starts_with_one && base.tangent.is_empty() && base.series.second_order() >= len as i64 {
            if exponent.integer().is_err() {
                exponent.residue(self.m)?;
                calculus.algebra.may_divide(&base.series, len)?;
            }
            if !base.series.is_monomial() {
                running.sum.cut_at(base.series.second_order());
            }
            self.stack.truncate(self.stack.len() - 1);
            return Ok(());
        }
        let sign = exponent.integer().ok().filter(|exponent| exponent.abs() == 1);
        let is_short = base.series.is_exact() && count(base.series.span(), 1).saturating_mul(TREE_COST) < log_terms;
        if starts_with_one && calculus.algebra.divides_below(len).is_ok() && !(is_short && sign.is_some()) {
            if base.tangent.is_empty() {
                base.series = calculus.algebra.log(&base.series, len)?;
            } else {
                calculus.apply(Function::Log, base, len)?;
            }
            calculus.scale(base, exponent.residue(self.m)?);
            running.sum.add(calculus, base)?;
            self.stack.truncate(self.stack.len() - 1);
            return self.spend(log_terms);
        }
        if sign.is_none() {
            calculus.pow(base, exponent, node, len)?;
        }
        let tree = if sign == Some(-1) {
            &mut running.denominator
        } else {
            &mut running.numerator
        };
        let terms = base.series.terms.len();
        tree.multiply(calculus, self.stack.pop().expect("the base was pushed"), len)?;
        self.spend(TREE_COST * terms)
    }

    #[inline(never)]
    fn finish_loop(&mut self, id: NodeId, len: usize) -> Outcome {
        self.come_to(id);
        let running = self.loops.running.pop().expect("a loop is running");
        let over_index = self.loop_at(id);
        let calculus = &mut self.calculus;
        let mut total = running.sum.total()?;
        let doubts = &calculus.algebra.doubts;
        doubts.note_order(total.series.least_order, total.series.order);
        if over_index.is_product {
            if total.series.terms.is_empty() && total.tangent.is_empty() {
                total.series = calculus.algebra.exp(&total.series, len)?;
            } else {
                calculus.apply(Function::Exp, &mut total, len)?;
            }
            calculus.mul(&mut total, &mut running.numerator.total(calculus, len)?, len)?;
            if !running.denominator.is_empty() {
                calculus.div(&mut total, &mut running.denominator.total(calculus, len)?, len)?;
            }
        }
        self.push_value(total)?;
        self.spend(len)
    }
}
