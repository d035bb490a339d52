//! A formula as a tree. Its nodes lie in one list, each after its children.

use super::ratio::Ratio;
use alloc::vec::Vec;
use core::ops::Range;

/// The deepest that brackets, powers and indices may nest.
pub const MOST_DEPTH: usize = 100;

pub type NodeId = u32;
pub type NameId = u32;

/// A function of a series.
#[derive(Clone, Copy, PartialEq)]
pub enum Function {
    Exp,
    Log,
    Sin(Curve),
    Cos(Curve),
    Tan(Curve),
    Sec(Curve),
    Csc(Curve),
    Cot(Curve),
    Arcsin(Curve),
    Arctan(Curve),
    LambertW,
    Multisets,
    Sets,
    Cycles,
    Revert,
    Termwise(Termwise),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Curve {
    Circle,
    Hyperbola,
}

/// A function that multiplies each term by a number, and may move it.
#[derive(Clone, Copy, PartialEq)]
pub enum Termwise {
    Derivative,
    Integral,
    ToEgf,
    ToOgf,
}

impl Termwise {
    /// How many powers up it moves each term.
    pub fn shift(self) -> i64 {
        match self {
            Self::Derivative => -1,
            Self::Integral => 1,
            Self::ToEgf | Self::ToOgf => 0,
        }
    }
}

/// A function of one number.
#[derive(Clone, Copy, PartialEq)]
pub enum Arithmetic {
    Factorial,
    Floor,
    Ceiling,
    Phi,
    Mu,
    Sigma,
}

/// A term of a sum, or a factor of a product.
#[derive(Clone, Copy)]
pub struct Operand {
    pub node: NodeId,
    /// Whether it is subtracted, or divided by.
    pub is_inverse: bool,
}

/// A sum or a product over an index.
#[derive(Clone, Copy)]
pub struct Loop {
    pub is_product: bool,
    /// The number of indices outside it.
    pub index: u8,
    pub first: NodeId,
    /// Whether the index starts above `first`.
    pub is_strict: bool,
    pub last: Option<NodeId>,
    pub term: NodeId,
}

#[derive(Clone, Copy)]
pub enum Operation {
    Literal(Ratio),
    /// A number that no `Ratio` holds, by its bytes in the text.
    LongLiteral {
        start: u32,
        end: u32,
    },
    Variable,
    Index(u8),
    /// Perhaps differentiated so many times, and then at an argument.
    Name {
        name: NameId,
        primes: u32,
        argument: Option<NodeId>,
    },
    /// Each has a run of the operands.
    Sum {
        start: u32,
        end: u32,
    },
    Product {
        start: u32,
        end: u32,
    },
    Power {
        base: NodeId,
        exponent: NodeId,
    },
    Function(Function, NodeId),
    Arithmetic(Arithmetic, NodeId),
    Binomial {
        top: NodeId,
        count: NodeId,
    },
    Loop(Loop),
}

/// What a node stands for. A product takes its factors in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sort {
    /// c x^k, as written.
    Monomial,
    Series,
    Number,
}

pub struct Node {
    pub operation: Operation,
    /// The byte of the text that a message points to.
    pub place: u32,
    /// A bit for each index that it mentions.
    pub indices: u128,
    pub sort: Sort,
    /// Where its value is kept, if it is inside a loop and mentions no index.
    pub kept_at: Option<u32>,
}

#[derive(Default)]
pub struct Tree {
    pub nodes: Vec<Node>,
    pub operands: Vec<Operand>,
}

impl Tree {
    #[inline]
    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id as usize]
    }

    #[inline]
    pub fn operands(&self, run: Range<u32>) -> &[Operand] {
        &self.operands[run.start as usize..run.end as usize]
    }

    pub fn children(&self, operation: Operation) -> impl Iterator<Item = NodeId> {
        let (few, run) = match operation {
            Operation::Literal(_) | Operation::LongLiteral { .. } | Operation::Variable | Operation::Index(_) => {
                ([None; 3], 0..0)
            }
            Operation::Name { argument, .. } => ([argument, None, None], 0..0),
            Operation::Sum { start, end } | Operation::Product { start, end } => ([None; 3], start..end),
            Operation::Power { base, exponent } => ([Some(base), Some(exponent), None], 0..0),
            Operation::Function(_, argument) | Operation::Arithmetic(_, argument) => {
                ([Some(argument), None, None], 0..0)
            }
            Operation::Binomial { top, count } => ([Some(top), Some(count), None], 0..0),
            Operation::Loop(Loop { first, last, term, .. }) => ([Some(first), last, Some(term)], 0..0),
        };
        let many = self.operands(run).iter().map(|operand| operand.node);
        few.into_iter().flatten().chain(many)
    }

    pub fn add(&mut self, operation: Operation, place: u32) -> crate::error::Result<NodeId> {
        let inside = self
            .children(operation)
            .fold(0, |all, child| all | self.node(child).indices);
        let indices = match operation {
            Operation::Index(index) => 1 << index,
            Operation::Loop(Loop { index, .. }) => inside & !(1 << index),
            _ => inside,
        };
        let node = Node {
            operation,
            place,
            indices,
            sort: Sort::Series,
            kept_at: None,
        };
        crate::memory::push(&mut self.nodes, node)?;
        Ok(self.nodes.len() as NodeId - 1)
    }

    /// Stores the operands of a sum or a product, and returns their run.
    pub fn add_operands(
        &mut self,
        operands: impl ExactSizeIterator<Item = Operand>,
    ) -> crate::error::Result<Range<u32>> {
        let start = self.operands.len() as u32;
        crate::memory::reserve(&mut self.operands, operands.len())?;
        self.operands.extend(operands);
        Ok(start..self.operands.len() as u32)
    }
}
