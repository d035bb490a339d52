//! Walks the tree of a formula under one modulus.
//!
//! A formula may be 100 brackets deep, and must fit a small stack. So series lie on a stack of their own, and the
//! functions that recurse hold none.

use super::algebra::Algebra;
use super::calculus::Calculus;
use super::doubts::{Doubts, FirstTerms};
use super::ends::{End, Ends};
use super::fault::{Fault, Outcome};
use super::laurent::{FAR, Laurent, count};
use super::loops::Loops;
use super::number::{Calculator, Number};
use super::program::{Definition, Program};
use super::ratio::Ratio;
use super::tangent::{Tape, Value};
use super::tree::{Function, MOST_DEPTH, NameId, NodeId, Operand, Operation, Sort, Termwise, Tree};
use crate::memory::{collect, reserve};
use crate::modular::Modulus;
use crate::progress::Progress;
use crate::ring::Ring;
use alloc::vec::Vec;
use core::iter::repeat_with;

/// It looks for a request to stop after this much work, counted in terms. A step costs a few besides its own.
const WORK_PER_POLL: usize = 1 << 16;
const WORK_PER_STEP: usize = 8;

/// What a name, or a part of a loop's term that is kept, stands for.
#[derive(Default)]
pub enum Slot<'r> {
    #[default]
    Empty,
    Number(Number),
    Series(Value<'r>),
}

pub struct Evaluator<'r> {
    pub program: &'r Program<'r>,
    pub tree: &'r Tree,
    pub m: Modulus,
    pub calculus: Calculus<'r>,
    pub calculator: Calculator<'r>,
    pub progress: Progress<'r>,
    /// The powers that a whole definition is found to, and the fewest that any part is.
    pub full_len: usize,
    pub least_len: usize,
    pub names: Vec<Slot<'r>>,
    kept: Vec<Slot<'r>>,
    pub stack: Vec<Value<'r>>,
    pub indices: [i64; MOST_DEPTH],
    pub loops: Loops<'r>,
    pub ends: Ends<'r>,
    pub recorded_ends: Vec<End>,
    /// How many evaluations the present attempt has begun.
    pub evaluations: u64,
    /// The byte that a fault points to.
    pub place: u32,
    work: usize,
}

impl<'r> Evaluator<'r> {
    pub fn new(
        program: &'r Program<'r>,
        ring: &'r Ring,
        first_terms: FirstTerms<'r>,
        ends: Ends<'r>,
        is_exact: bool,
        progress: Progress<'r>,
    ) -> crate::error::Result<Self> {
        let algebra = Algebra {
            ring,
            m: ring.m,
            doubts: Doubts::new(first_terms),
            has_lowered: false.into(),
        };
        Ok(Self {
            program,
            tree: &program.tree,
            m: ring.m,
            calculus: Calculus {
                algebra,
                tape: Tape::default(),
            },
            calculator: Calculator::new(ring, is_exact),
            progress,
            full_len: 0,
            least_len: 0,
            names: collect(repeat_with(Slot::default).take(program.name_count))?,
            kept: collect(repeat_with(Slot::default).take(program.kept_count))?,
            stack: Vec::new(),
            indices: [0; MOST_DEPTH],
            loops: Loops::default(),
            ends,
            recorded_ends: Vec::new(),
            evaluations: 0,
            place: 0,
            work: 0,
        })
    }

    /// Starts an evaluation to so many powers, and forgets what the last one has left.
    pub fn begin(&mut self, len: usize) {
        self.full_len = len + self.least_len - 1;
        self.evaluations += 1;
        self.stack.clear();
        self.loops = Loops::default();
        self.kept.fill_with(Slot::default);
    }

    pub fn define(&mut self, definitions: &[Definition]) -> Outcome {
        for &Definition { name, body } in definitions {
            self.names[name as usize] = if self.tree.node(body).sort == Sort::Number {
                Slot::Number(self.number(body)?)
            } else {
                Slot::Series(self.value(body)?)
            };
        }
        Ok(())
    }

    /// A node, in full.
    pub fn value(&mut self, id: NodeId) -> Outcome<Value<'r>> {
        self.push_series(id, self.full_len)?;
        Ok(self.pop())
    }

    #[inline]
    pub fn pop(&mut self) -> Value<'r> {
        self.stack.pop().expect("each operand was pushed")
    }

    #[inline]
    pub fn push(&mut self, series: Laurent<'r>) -> Outcome {
        self.push_value(series.into())
    }

    /// The value is built in its place on the stack, which a call would prevent.
    #[inline(always)]
    pub fn push_value(&mut self, value: Value<'r>) -> Outcome {
        if self.stack.len() == self.stack.capacity() {
            reserve(&mut self.stack, 1)?;
        }
        self.stack.push(value);
        Ok(())
    }

    #[inline]
    pub fn spend(&mut self, terms: usize) -> Outcome {
        self.work += terms + WORK_PER_STEP;
        if self.work >= WORK_PER_POLL {
            self.work = 0;
            self.progress.poll()?;
        }
        Ok(())
    }

    /// The next step is that of this node.
    #[inline]
    pub fn come_to(&mut self, id: NodeId) {
        let node = self.tree.node(id);
        self.place = node.place;
        self.calculus.algebra.doubts.is_in_loop.set(node.indices != 0);
    }

    /// Takes a step on the top of the stack.
    #[inline(never)]
    pub fn step(&mut self, id: NodeId, step: impl FnOnce(&mut Calculus<'r>, &mut Value<'r>) -> Outcome) -> Outcome {
        self.come_to(id);
        let top = self.stack.last_mut().expect("each operand was pushed");
        step(&mut self.calculus, top)?;
        let terms = top.series.terms.len();
        self.spend(terms)
    }

    /// Takes a step on the two values at the top, and drops the upper one.
    #[inline(never)]
    pub fn step_on_two(
        &mut self,
        id: NodeId,
        step: impl FnOnce(&mut Calculus<'r>, &mut Value<'r>, &mut Value<'r>) -> Outcome,
    ) -> Outcome {
        self.come_to(id);
        let [a, b] = self.stack.last_chunk_mut().expect("each operand was pushed");
        step(&mut self.calculus, a, b)?;
        let terms = a.series.terms.len();
        self.stack.truncate(self.stack.len() - 1);
        self.spend(terms)
    }

    /// Pushes about `len` powers of a node, from its order on.
    #[inline]
    pub fn push_series(&mut self, id: NodeId, len: usize) -> Outcome {
        let node = self.tree.node(id);
        match node.kept_at {
            _ if node.sort == Sort::Number => self.push_number(id),
            Some(slot) => self.push_kept(id, slot as usize, len),
            None => self.push_afresh(id, len),
        }
    }

    fn push_afresh(&mut self, id: NodeId, len: usize) -> Outcome {
        let tree = self.tree;
        match tree.node(id).operation {
            Operation::Sum { start, end } => self.push_sum(tree.operands(start..end), len),
            Operation::Product { start, end } => self.push_product(tree.operands(start..end), len),
            Operation::Power { base, exponent } => self.push_power(id, base, exponent, len),
            Operation::Function(function, argument) => self.push_function(id, function, argument, len),
            Operation::Name { name, primes, argument } => self.push_name(id, name, primes, argument, len),
            Operation::Loop(_) => self.push_loop(id, len),
            _ => self.push_monomial(1, 1),
        }
    }

    #[inline(never)]
    pub fn push_monomial(&mut self, coefficient: u32, order: i64) -> Outcome {
        self.push(Laurent::monomial(coefficient, order))
    }

    #[inline(never)]
    fn push_number(&mut self, id: NodeId) -> Outcome {
        let number = self.number(id)?;
        self.place = self.tree.node(id).place;
        self.push_monomial(number.residue(self.m)?, 0)
    }

    #[inline(never)]
    fn push_kept(&mut self, id: NodeId, slot: usize, len: usize) -> Outcome {
        if matches!(self.kept[slot], Slot::Empty) {
            self.push_afresh(id, self.full_len)?;
            self.keep_top(slot);
        }
        self.push_copy(|evaluator| &evaluator.kept[slot], len, true)
    }

    #[inline(never)]
    fn keep_top(&mut self, slot: usize) {
        self.kept[slot] = Slot::Series(self.pop());
    }

    #[inline(never)]
    fn push_copy(&mut self, slot: impl FnOnce(&Self) -> &Slot<'r>, len: usize, with_tangent: bool) -> Outcome {
        let copy = match slot(self) {
            Slot::Series(value) if !with_tangent => value.series.copy(self.calculus.algebra.ring, len)?.into(),
            Slot::Series(value) => self.calculus.copy(value, len)?,
            Slot::Number(number) => Laurent::monomial(number.residue(self.m)?, 0).into(),
            Slot::Empty => unreachable!("a name is found before those that mention it"),
        };
        if copy.series.order < 0 {
            self.calculus.algebra.has_lowered.set(true);
        }
        self.spend(copy.series.terms.len())?;
        self.push_value(copy)
    }

    /// The series among the operands of a sum or a product, and the numbers, which come last.
    #[inline]
    pub fn series_and_numbers(&self, operands: &'r [Operand]) -> (&'r [Operand], &'r [Operand]) {
        let numbers = operands
            .iter()
            .rev()
            .take_while(|operand| self.tree.node(operand.node).sort == Sort::Number);
        operands.split_at(operands.len() - numbers.count())
    }

    #[inline(never)]
    fn push_sum(&mut self, terms: &'r [Operand], len: usize) -> Outcome {
        let (series, numbers) = self.series_and_numbers(terms);
        for (i, &Operand { node, is_inverse }) in series.iter().enumerate() {
            self.push_series(node, len)?;
            if is_inverse {
                let top = self.stack.last_mut().expect("each operand was pushed");
                self.calculus.negate(top);
            }
            if i > 0 {
                self.step_on_two(node, |calculus, a, b| calculus.add(a, b, len))?;
            }
        }
        match numbers {
            [] => Ok(()),
            _ => self.add_to_top(numbers, len),
        }
    }

    #[inline(never)]
    fn add_to_top(&mut self, numbers: &'r [Operand], len: usize) -> Outcome {
        let constant = match *numbers {
            [
                Operand {
                    node,
                    is_inverse: false,
                },
            ] => self.number(node)?,
            _ => self.sum_of_numbers(numbers)?,
        };
        self.come_to(numbers[0].node);
        let top = self.stack.last_mut().expect("each operand was pushed");
        self.calculus
            .algebra
            .add_constant(&mut top.series, constant.residue(self.m)?, len)
    }

    /// The monomials come first, and each power of x in them is one that the other factors can do without.
    #[inline(never)]
    fn push_product(&mut self, factors: &'r [Operand], whole_len: usize) -> Outcome {
        let (series, numbers) = self.series_and_numbers(factors);
        let mut len = whole_len;
        if series[0].is_inverse {
            self.push_monomial(1, 0)?;
        }
        for (i, &Operand { node, is_inverse }) in series.iter().enumerate() {
            self.push_series(node, len)?;
            if is_inverse {
                self.step_on_two(node, |calculus, a, b| calculus.div(a, b, len))?;
            } else if i > 0 {
                self.step_on_two(node, |calculus, a, b| calculus.mul(a, b, len))?;
            }
            if self.tree.node(node).sort == Sort::Monomial {
                len = self.len_after(self.top_order(), whole_len);
            }
        }
        match numbers {
            [] => Ok(()),
            _ => self.scale_top(numbers, whole_len),
        }
    }

    #[inline]
    fn top_order(&self) -> i64 {
        self.stack.last().map_or(FAR, |top| top.series.order)
    }

    #[inline]
    fn len_after(&self, order: i64, len: usize) -> usize {
        (len as i64 - order.max(0)).max(self.least_len as i64) as usize
    }

    /// A denominator as small as an index is looked up in the table of factorials.
    #[inline]
    fn residue_in_loop(&self, number: Number) -> Outcome<u32> {
        let ring = self.calculus.algebra.ring;
        match number {
            Number::Small(Ratio { num, den: den @ 2.. })
                if self.loops.is_running() && den < self.full_len as i64 && ring.can_divide_to(self.full_len) =>
            {
                let table = ring.factorials(self.full_len)?;
                let inverse = self.m.mul(table.direct[den as usize - 1], table.inverse[den as usize]);
                Ok(self.m.mul(self.m.reduce_signed(num), inverse))
            }
            _ => Ok(number.residue(self.m)?),
        }
    }

    /// A coefficient that cannot be had is no fault in a term that is past the end.
    #[inline(never)]
    fn scale_top(&mut self, numbers: &'r [Operand], len: usize) -> Outcome {
        let factor = match *numbers {
            [
                Operand {
                    node,
                    is_inverse: false,
                },
            ] => self.number(node),
            _ => self.product_of_numbers(numbers),
        };
        let factor = factor.and_then(|factor| Ok((self.residue_in_loop(factor)?, factor.is_zero())));
        let top = self.stack.last_mut().expect("each operand was pushed");
        match factor {
            Ok((_, true)) => *top = Laurent::monomial(0, top.series.order.min(FAR - 1)).into(),
            Ok((factor, false)) => self.calculus.scale(top, factor),
            Err(Fault::TooLarge(_)) if top.series.order >= len as i64 && top.tangent.is_empty() => {
                top.series = Laurent::unknown(top.series.order);
            }
            Err(fault) => {
                if matches!(fault, Fault::NotInvertible) {
                    self.come_to(numbers[numbers.len() - 1].node);
                }
                return Err(fault);
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn push_power(&mut self, id: NodeId, base: NodeId, exponent: NodeId, len: usize) -> Outcome {
        if self.tree.node(exponent).sort != Sort::Number {
            self.push_series(base, len)?;
            self.push_series(exponent, len)?;
            return self.step_on_two(id, |calculus, f, g| calculus.pow_by_series(f, g, len));
        }
        let exponent = self.number(exponent)?;
        if let (Operation::Variable, Ok(order @ 0..)) = (self.tree.node(base).operation, exponent.integer()) {
            return self.push_monomial(1, order);
        }
        self.push_series(base, len)?;
        self.step(id, |calculus, a| calculus.pow(a, exponent, id, len))
    }

    #[inline(never)]
    fn push_function(&mut self, id: NodeId, function: Function, argument: NodeId, len: usize) -> Outcome {
        self.push_series(argument, len)?;
        self.step(id, |calculus, u| calculus.apply(function, u, len))
    }

    #[inline(never)]
    fn push_name(&mut self, id: NodeId, name: NameId, primes: u32, argument: Option<NodeId>, len: usize) -> Outcome {
        let argument = argument.filter(|&argument| !matches!(self.tree.node(argument).operation, Operation::Variable));
        if let Some(argument) = argument {
            self.push_series(argument, len)?;
        }
        // An argument of a higher order reaches fewer terms, and no change that Newton's iteration needs.
        let order = argument.map_or(1, |_| self.top_order().max(1));
        let own_len = count(len as i64, order) + primes as usize;
        self.come_to(id);
        self.push_copy(|evaluator| &evaluator.names[name as usize], own_len, order == 1)?;
        for _ in 0..primes {
            self.step(id, |calculus, a| {
                calculus.apply(Function::Termwise(Termwise::Derivative), a, own_len)
            })?;
        }
        match argument {
            Some(_) => self.step_on_two(id, |calculus, u, a| calculus.compose(a, u, len)),
            None => Ok(()),
        }
    }

    /// A node that is a number.
    #[inline]
    pub fn number(&mut self, id: NodeId) -> Outcome<Number> {
        let node = self.tree.node(id);
        match (node.operation, node.kept_at) {
            (Operation::Literal(ratio), _) => Ok(Number::Small(ratio)),
            (Operation::Index(index), _) => Ok(Number::whole(self.indices[usize::from(index)])),
            (_, Some(slot)) => self.kept_number(id, slot as usize),
            (_, None) => self.number_afresh(id),
        }
    }

    #[inline(never)]
    fn kept_number(&mut self, id: NodeId, slot: usize) -> Outcome<Number> {
        if let Slot::Number(number) = self.kept[slot] {
            return Ok(number);
        }
        let number = self.number_afresh(id)?;
        self.kept[slot] = Slot::Number(number);
        Ok(number)
    }

    fn number_afresh(&mut self, id: NodeId) -> Outcome<Number> {
        let tree = self.tree;
        match tree.node(id).operation {
            Operation::Sum { start, end } => self.sum_of_numbers(tree.operands(start..end)),
            Operation::Product { start, end } => self.product_of_numbers(tree.operands(start..end)),
            Operation::Loop(_) => self.loop_of_numbers(id),
            _ => self.function_of_numbers(id),
        }
    }

    #[inline(never)]
    fn sum_of_numbers(&mut self, terms: &'r [Operand]) -> Outcome<Number> {
        let mut sum = Number::ZERO;
        for &Operand { node, is_inverse } in terms {
            let term = self.number(node)?;
            sum = sum.add(self.m, if is_inverse { term.neg(self.m) } else { term });
        }
        self.spend(terms.len())?;
        Ok(sum)
    }

    #[inline(never)]
    pub fn product_of_numbers(&mut self, factors: &'r [Operand]) -> Outcome<Number> {
        let mut product = Number::ONE;
        for &Operand { node, is_inverse } in factors {
            let factor = self.number(node)?;
            self.place = self.tree.node(node).place;
            product = product.mul(self.m, if is_inverse { factor.inverse(self.m)? } else { factor });
        }
        self.spend(factors.len())?;
        Ok(product)
    }

    #[inline(never)]
    fn function_of_numbers(&mut self, id: NodeId) -> Outcome<Number> {
        let operation = self.tree.node(id).operation;
        let mut arguments = [Number::ZERO; 2];
        match operation {
            Operation::Power { base: a, exponent: b } | Operation::Binomial { top: a, count: b } => {
                arguments = [self.number(a)?, self.number(b)?];
            }
            Operation::Arithmetic(_, a) => arguments[0] = self.number(a)?,
            _ => {}
        }
        self.calculate(id, &arguments)
    }

    #[inline(never)]
    fn calculate(&mut self, id: NodeId, &[a, b]: &[Number; 2]) -> Outcome<Number> {
        /// Factoring, or a factorial, may take as long as a pass over this many terms.
        const WORK_PER_FUNCTION: usize = 1 << 12;
        let node = self.tree.node(id);
        self.place = node.place;
        match node.operation {
            Operation::Power { .. } => self.calculator.power(a, b),
            Operation::Binomial { .. } => self
                .spend(WORK_PER_FUNCTION)
                .and_then(|()| self.calculator.binomial(a, b)),
            Operation::Arithmetic(function, _) => self
                .spend(WORK_PER_FUNCTION)
                .and_then(|()| self.calculator.apply(function, a)),
            Operation::LongLiteral { start, end } => {
                Number::of_digits(self.m, &self.program.text[start as usize..end as usize])
            }
            Operation::Name { name, .. } => match self.names[name as usize] {
                Slot::Number(number) => Ok(number),
                _ => unreachable!("a named number is found before those that mention it"),
            },
            _ => unreachable!("no other node is a number"),
        }
    }
}
