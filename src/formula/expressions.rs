//! From tokens to the tree of one expression, by recursive descent.
//!
//! No parser crate is used, since they all abort when an allocation fails.

use super::fault::{Fault, Fault::Mistake, Outcome};
use super::ratio::Ratio;
use super::tokens::{Callee, Symbol, Token, Word, digit};
use super::tree::{Arithmetic, Function, Loop, MOST_DEPTH, NameId, NodeId, Operand, Operation, Termwise, Tree};
use crate::memory::{push, reserve};
use alloc::vec::Vec;

const SIDE_BY_SIDE_AFTER_OVER: Fault = Mistake("a product after / is ambiguous; write 1/(2x) or (1/2)x");

/// A factor, as it was written.
#[derive(Clone, Copy)]
struct Factor {
    operand: Operand,
    /// Whether no sign stood before it.
    is_bare: bool,
}

pub struct Parser<'t> {
    pub text: &'t str,
    pub tokens: Vec<Token>,
    pub next: usize,
    /// The byte that a fault points to.
    pub place: u32,
    pub variable: &'t str,
    /// Every name in the text, sorted.
    pub names: Vec<&'t str>,
    pub tree: Tree,
    depth: usize,
    /// The indices in scope, outermost first.
    indices: Vec<&'t str>,
    /// The operands of the sums and products that are being read, innermost last.
    operands: Vec<Factor>,
    /// The factors that a loop has read and does not take in.
    given_back: Vec<Factor>,
}

impl<'t> Parser<'t> {
    pub fn new(text: &'t str) -> Self {
        Self {
            text,
            tokens: Vec::new(),
            next: 0,
            place: 0,
            variable: "x",
            names: Vec::new(),
            tree: Tree::default(),
            depth: 0,
            indices: Vec::new(),
            operands: Vec::new(),
            given_back: Vec::new(),
        }
    }

    pub fn token(&self, ahead: usize) -> Token {
        self.tokens[(self.next + ahead).min(self.tokens.len() - 1)]
    }

    pub fn peek(&self) -> Symbol {
        self.token(0).symbol
    }

    /// Passes the next token, if it is this.
    pub fn takes(&mut self, symbol: Symbol) -> bool {
        let is_it = self.peek() == symbol;
        self.next += usize::from(is_it);
        is_it
    }

    /// The fault, at the next token.
    pub fn refuse<T>(&mut self, fault: Fault) -> Outcome<T> {
        self.place = self.token(0).start;
        Err(fault)
    }

    pub fn expect(&mut self, symbol: Symbol, advice: &'static str) -> Outcome {
        if self.takes(symbol) {
            Ok(())
        } else {
            self.refuse(Mistake(advice))
        }
    }

    pub fn name_id(&self, name: &str) -> NameId {
        self.names.partition_point(|&other| other < name) as NameId
    }

    #[inline(never)]
    fn add(&mut self, operation: Operation, place: u32) -> Outcome<NodeId> {
        Ok(self.tree.add(operation, place)?)
    }

    #[inline(never)]
    fn push_operand(&mut self, node: NodeId, is_inverse: bool, is_bare: bool) -> Outcome {
        let operand = Operand { node, is_inverse };
        Ok(push(&mut self.operands, Factor { operand, is_bare })?)
    }

    /// Makes one node of the operands from `base` on.
    #[inline(never)]
    fn combine(&mut self, base: usize, is_product: bool) -> Outcome<NodeId> {
        let first = self.operands[base].operand;
        if self.operands.len() == base + 1 && !first.is_inverse {
            self.operands.pop();
            return Ok(first.node);
        }
        let run = self
            .tree
            .add_operands(self.operands.drain(base..).map(|factor| factor.operand))?;
        let (start, end) = (run.start, run.end);
        let operation = if is_product {
            Operation::Product { start, end }
        } else {
            Operation::Sum { start, end }
        };
        self.add(operation, self.tree.node(first.node).place)
    }

    /// Reads what lies one level deeper.
    #[inline]
    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        if self.depth == MOST_DEPTH {
            return self.refuse(Fault::TooLarge(
                "brackets and powers nest more than 100 deep; give a part a name",
            ));
        }
        self.depth += 1;
        let outcome = read(self);
        self.depth -= 1;
        outcome
    }

    pub fn sum(&mut self) -> Outcome<NodeId> {
        let base = self.operands.len();
        let mut is_subtracted = false;
        loop {
            let factors = self.factors()?;
            let term = self.combine(factors, true)?;
            self.push_operand(term, is_subtracted, false)?;
            is_subtracted = self.takes(Symbol::Minus);
            if !is_subtracted && !self.takes(Symbol::Plus) {
                return self.combine(base, false);
            }
        }
    }

    /// Reads the factors of a term, and returns where they start among the operands.
    fn factors(&mut self) -> Outcome<usize> {
        let base = self.operands.len();
        let mut divides = false;
        let mut is_bare = false;
        loop {
            let factor = self.factor()?;
            self.push_operand(factor, divides, is_bare)?;
            self.take_back_factors()?;
            divides = self.takes(Symbol::Over);
            is_bare = !divides && !self.takes(Symbol::Times);
            if is_bare && !self.starts_a_bare_factor()? {
                return Ok(base);
            }
        }
    }

    fn last_operand_divides(&self) -> bool {
        self.operands.last().is_some_and(|last| last.operand.is_inverse)
    }

    #[inline(never)]
    fn take_back_factors(&mut self) -> Outcome {
        if let Some(first) = self
            .given_back
            .first()
            .filter(|first| first.is_bare && self.last_operand_divides())
        {
            self.place = self.tree.node(first.operand.node).place;
            return Err(SIDE_BY_SIDE_AFTER_OVER);
        }
        reserve(&mut self.operands, self.given_back.len())?;
        self.operands.append(&mut self.given_back);
        Ok(())
    }

    #[inline(never)]
    fn starts_a_bare_factor(&mut self) -> Outcome<bool> {
        match self.peek() {
            Symbol::Number | Symbol::Open('}') => self.refuse(Mistake("an operator is missing; write * or + here")),
            Symbol::Name
            | Symbol::Callee(_)
            | Symbol::Open(_)
            | Symbol::Word(Word::Sum | Word::Product | Word::Integral | Word::E) => {
                if self.last_operand_divides() {
                    return self.refuse(SIDE_BY_SIDE_AFTER_OVER);
                }
                Ok(true)
            }
            _ => Ok(false),
        }
    }

    fn factor(&mut self) -> Outcome<NodeId> {
        let mut is_negative = false;
        while let sign @ (Symbol::Plus | Symbol::Minus) = self.peek() {
            is_negative ^= sign == Symbol::Minus;
            self.next += 1;
        }
        let first = self.next;
        let mut node = self.atom()?;
        if self.peek() == Symbol::Bang {
            node = self.factorial(node)?;
        }
        if self.peek() == Symbol::Caret {
            node = self.power(node, first)?;
        }
        if is_negative {
            self.push_operand(node, true, false)?;
            node = self.combine(self.operands.len() - 1, false)?;
        }
        Ok(node)
    }

    #[inline(never)]
    fn factorial(&mut self, node: NodeId) -> Outcome<NodeId> {
        let place = self.token(0).start;
        self.next += 1;
        if self.peek() == Symbol::Bang {
            return self.refuse(Mistake(
                "n!! is ambiguous; write (n!)!, or a Product for the double factorial",
            ));
        }
        self.add(Operation::Arithmetic(Arithmetic::Factorial, node), place)
    }

    /// The base starts at the token `first`.
    #[inline(never)]
    fn power(&mut self, base: NodeId, first: usize) -> Outcome<NodeId> {
        let place = self.token(0).start;
        self.next += 1;
        let exponent = self.nested(Self::factor)?;
        let is_of_name = self.tokens[first].symbol == Symbol::Name
            && matches!(self.tree.node(base).operation, Operation::Name { argument: None, .. });
        if is_of_name && self.peek() == Symbol::Open(')') {
            return self.refuse(Mistake(
                "a bracket after a power of a name is ambiguous; write A(x)^2 or A^2*(x)",
            ));
        }
        self.add(Operation::Power { base, exponent }, place)
    }

    #[inline(always)]
    fn atom(&mut self) -> Outcome<NodeId> {
        match self.peek() {
            Symbol::Number => self.number(),
            Symbol::Name => self.name(),
            Symbol::Open(closer) => self.bracket(closer),
            Symbol::Callee(callee) => self.call(callee),
            Symbol::Word(Word::E) => self.exponential(),
            Symbol::Word(Word::Integral) => self.integral(),
            Symbol::Word(word @ (Word::Sum | Word::Product)) => self.nested(|parser| parser.over_index(word)),
            _ => self.refuse(Mistake(
                "something is missing; write a number, a name or a bracket here",
            )),
        }
    }

    #[inline(never)]
    fn number(&mut self) -> Outcome<NodeId> {
        let token @ Token { start, end, .. } = self.token(0);
        self.next += 1;
        let operation =
            literal(token.text(self.text)).map_or(Operation::LongLiteral { start, end }, Operation::Literal);
        self.add(operation, start)
    }

    #[inline(never)]
    fn name(&mut self) -> Outcome<NodeId> {
        let place = self.token(0).start;
        let spelling = self.token(0).text(self.text);
        self.next += 1;
        if let Some(index) = self.indices.iter().rposition(|&index| index == spelling) {
            return self.add(Operation::Index(index as u8), place);
        }
        if spelling == self.variable {
            return self.add(Operation::Variable, place);
        }
        let name = self.name_id(spelling);
        let mut primes = 0;
        while self.takes(Symbol::Prime) {
            primes += 1;
        }
        let argument = match self.peek() {
            Symbol::Open(')') => Some(self.bracket(')')?),
            _ => None,
        };
        self.add(Operation::Name { name, primes, argument }, place)
    }

    fn bracket(&mut self, closer: char) -> Outcome<NodeId> {
        self.next += 1;
        let inside = self.nested(Self::sum)?;
        self.close(closer)?;
        Ok(inside)
    }

    #[inline(never)]
    fn close(&mut self, closer: char) -> Outcome {
        let advice = match closer {
            ')' => "a bracket is still open; write ) here",
            ']' => "a bracket is still open; write ] here",
            _ => "a bracket is still open; write } here",
        };
        self.expect(Symbol::Close(closer), advice)
    }

    #[inline(never)]
    fn call(&mut self, callee: Callee) -> Outcome<NodeId> {
        let place = self.token(0).start;
        self.next += 1;
        self.expect(
            Symbol::Open(')'),
            "this follows a function, which is no name; write its argument in ( )",
        )?;
        let argument = self.nested(Self::sum)?;
        let operation = match callee {
            Callee::Series(function) => Operation::Function(function, argument),
            Callee::Number(function) => Operation::Arithmetic(function, argument),
            Callee::Sqrt => Operation::Power {
                base: argument,
                exponent: self.add(Operation::Literal(Ratio::HALF), place)?,
            },
            Callee::Binomial => {
                self.expect(Symbol::Comma, "an argument is missing; write binomial(n, k)")?;
                Operation::Binomial {
                    top: argument,
                    count: self.nested(Self::sum)?,
                }
            }
        };
        if self.peek() == Symbol::Comma {
            return self.refuse(Mistake("this function takes no further argument; write ) here"));
        }
        self.close(')')?;
        self.add(operation, place)
    }

    #[inline(never)]
    fn exponential(&mut self) -> Outcome<NodeId> {
        let place = self.token(0).start;
        if self.token(1).symbol != Symbol::Caret {
            return self.refuse(Mistake(
                "e is no name and no fraction; write e^f, or choose another letter",
            ));
        }
        self.next += 2;
        let exponent = self.nested(Self::factor)?;
        self.add(Operation::Function(Function::Exp, exponent), place)
    }

    #[inline(never)]
    fn integral(&mut self) -> Outcome<NodeId> {
        let place = self.token(0).start;
        self.next += 1;
        let integrand = self.nested(Self::sum)?;
        let differential = self.token(0).text(self.text).get(1..).unwrap_or_default();
        if !differential.eq_ignore_ascii_case("x") && differential != self.variable {
            return self.refuse(Mistake("an integral is over the variable; write dx here"));
        }
        self.expect(Symbol::Word(Word::Dx), "an integral is still open; write dx here")?;
        self.add(
            Operation::Function(Function::Termwise(Termwise::Integral), integrand),
            place,
        )
    }

    #[inline(never)]
    fn over_index(&mut self, word: Word) -> Outcome<NodeId> {
        const ADVICE: &str = "a sum or a product needs its index; write Sum_{k>=1} or Sum_{k=1..n}";
        let place = self.token(0).start;
        self.next += 1;
        self.expect(Symbol::Subscript, ADVICE)?;
        let name = self.token(0).text(self.text);
        if name == self.variable || name.starts_with('$') {
            return self.refuse(Mistake("this cannot be an index; write another letter"));
        }
        self.expect(Symbol::Name, ADVICE)?;
        let relation = self.peek();
        if !matches!(relation, Symbol::AtLeast | Symbol::Greater | Symbol::Equals) {
            return self.refuse(Mistake(ADVICE));
        }
        self.next += 1;
        let first = self.sum()?;
        let mut last = None;
        if relation == Symbol::Equals {
            self.expect(Symbol::Through, ADVICE)?;
            if !self.takes(Symbol::Word(Word::Infinity)) {
                last = Some(self.sum()?);
            }
        }
        self.close('}')?;
        let index = self.indices.len() as u8;
        let term = self.term_of_loop(name)?;
        let over_index = Loop {
            is_product: word == Word::Product,
            index,
            first,
            is_strict: relation == Symbol::Greater,
            last,
            term,
        };
        self.add(Operation::Loop(over_index), place)
    }

    /// The factors as far as the last that mentions the index, or all of them if none does.
    fn term_of_loop(&mut self, index: &'t str) -> Outcome<NodeId> {
        let bit = 1 << self.indices.len();
        push(&mut self.indices, index)?;
        let base = self.factors()?;
        self.indices.pop();
        let mentions = |factor: &Factor| self.tree.node(factor.operand.node).indices & bit != 0;
        if let Some(last) = self.operands[base..].iter().rposition(mentions) {
            let rest = self.operands.drain(base + last + 1..);
            reserve(&mut self.given_back, rest.len())?;
            self.given_back.extend(rest);
        }
        self.combine(base, true)
    }
}

/// The value of some digits, with a point or without, if it fits.
fn literal(text: &str) -> Option<Ratio> {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let decimals = decimals.trim_end_matches('0');
    let mut num = 0_i128;
    for digit in whole.chars().chain(decimals.chars()).filter_map(digit) {
        num = num.checked_mul(10)?.checked_add(digit.into())?;
    }
    Ratio::new(num, 10_i128.checked_pow(decimals.len() as u32)?)
}
