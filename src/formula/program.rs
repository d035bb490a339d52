//! A formula that has been checked: what each name is, in which order they are found, and which are solved for.

use super::fault::{Fault, Fault::Mistake, Outcome};
use super::graph::Search;
use super::ratio::Ratio;
use super::sorts;
use super::statements::{self, Statement, Syntax};
use super::tree::{Function, MOST_DEPTH, NameId, NodeId, Operand, Operation, Sort, Termwise, Tree};
use crate::error::Result;
use crate::memory::{collect, filled, push, reserve};
use alloc::vec::Vec;
use core::iter::repeat_with;
use core::ops::Range;

const MOST_UNKNOWNS: usize = 32;

#[derive(Clone, Copy)]
pub struct Definition {
    pub name: NameId,
    pub body: NodeId,
}

/// A name that is solved for, with one of the equations.
pub struct Unknown {
    pub name: NameId,
    pub constant_term: Option<NodeId>,
    /// The left side is the name itself, unless there is one here.
    pub left: Option<NodeId>,
    pub right: NodeId,
    pub place: u32,
}

#[derive(Default)]
pub struct Program<'t> {
    /// The formula, and then the definitions that its caller has added.
    pub text: &'t str,
    pub formula_len: usize,
    pub tree: Tree,
    pub name_count: usize,
    pub kept_count: usize,
    /// The names that are inputs, each with the number of its array.
    pub inputs: Vec<(NameId, usize)>,
    /// Each list is in the order of evaluation: the definitions that depend on no unknown; those that do and that the
    /// equations need; and all that do.
    pub independent: Vec<Definition>,
    pub in_equations: Vec<Definition>,
    pub dependent: Vec<Definition>,
    pub unknowns: Vec<Unknown>,
    /// The most substitutions that the constant terms of those may take.
    pub most_rounds: usize,
    pub answer: NodeId,
    pub is_exponential: bool,
}

/// What the statements say of a name.
#[derive(Default)]
struct Name {
    /// Where it first appears as a name, rather than as an index or the variable.
    place: Option<u32>,
    is_input: bool,
    /// The statement that defines it, or a derivative of it, and how many times that is differentiated.
    definition: Option<(usize, u32)>,
    /// The statements that give it, or a derivative of it, at 0.
    starts: Vec<(usize, u32)>,
    is_unknown: bool,
}

struct Checker<'t> {
    syntax: Syntax<'t>,
    program: Program<'t>,
    names: Vec<Name>,
    /// Those that are used, by their first appearance.
    used: Vec<NameId>,
    /// The statements that are other equations, and the one that is no equation.
    equations: Vec<usize>,
    answer: Option<usize>,
    place: u32,
}

impl<'t> Program<'t> {
    pub fn new(text: &'t str, formula_len: usize, input_count: usize) -> Result<Self> {
        let syntax = statements::read(text, formula_len)?;
        let program = Program {
            text,
            formula_len,
            name_count: syntax.names.len(),
            is_exponential: syntax.is_exponential,
            ..Program::default()
        };
        let mut checker = Checker {
            names: collect(repeat_with(Name::default).take(syntax.names.len()))?,
            syntax,
            program,
            used: Vec::new(),
            equations: Vec::new(),
            answer: None,
            place: 0,
        };
        match checker.check(input_count) {
            Ok(()) => Ok(checker.program),
            Err(fault) => checker.program.error(fault, checker.place),
        }
    }

    pub fn error<T>(&self, fault: Fault, place: u32) -> Result<T> {
        fault.at(&self.text[..self.formula_len], place)
    }
}

impl Checker<'_> {
    fn refuse<T>(&mut self, place: u32, fault: Fault) -> Outcome<T> {
        self.place = place;
        Err(fault)
    }

    fn statement(&self, index: usize) -> &Statement {
        &self.syntax.statements[index]
    }

    fn check(&mut self, input_count: usize) -> Outcome {
        self.find_names(input_count)?;
        for index in 0..self.syntax.statements.len() {
            self.classify(index)?;
        }
        let undefined = self.undefined_names()?;
        let mut edges = self.dependencies(&undefined)?;
        self.program.answer = self.find_answer(&edges)?;
        let order = self.find_unknowns(&mut edges)?;
        self.add_equations(&undefined)?;
        self.schedule(&edges, &order)?;
        self.program.tree = core::mem::take(&mut self.syntax.tree);
        self.find_sorts()
    }

    fn find_names(&mut self, input_count: usize) -> Outcome {
        for node in &self.syntax.tree.nodes {
            if let Operation::Name { name, .. } = node.operation {
                let place = &mut self.names[name as usize].place;
                *place = Some(place.map_or(node.place, |other| other.min(node.place)));
            }
        }
        let place_of = |name: &NameId| self.names[*name as usize].place;
        self.used = collect((0..self.names.len() as NameId).filter(|name| place_of(name).is_some()))?;
        self.used.sort_unstable_by_key(place_of);
        for &name in &self.used {
            let Some(digits) = self.syntax.names[name as usize].strip_prefix('$') else {
                continue;
            };
            let Some(number) = digits.parse().ok().filter(|number| (1..=input_count).contains(number)) else {
                self.place = self.names[name as usize].place.unwrap_or(0);
                return Err(Mistake(
                    "there is no input of this number; pass one array for each of $1, $2, ...",
                ));
            };
            self.names[name as usize].is_input = true;
            push(&mut self.program.inputs, (name, number - 1))?;
        }
        Ok(())
    }

    /// Files a statement as a definition, a starting value, another equation or the answer.
    fn classify(&mut self, index: usize) -> Outcome {
        let Statement { left, right, place, .. } = *self.statement(index);
        if right.is_none() {
            return match self.answer.replace(index) {
                Some(_) => self.refuse(
                    place,
                    Mistake("only the answer is no equation; write a name and = before this"),
                ),
                None => Ok(()),
            };
        }
        let tree = &self.syntax.tree;
        if let Operation::Name { name, primes, argument } = tree.node(left).operation
            && let name @ Name { is_input: false, .. } = &mut self.names[name as usize]
        {
            match argument.map(|argument| tree.node(argument).operation) {
                None | Some(Operation::Variable) if name.definition.is_none() => {
                    name.definition = Some((index, primes));
                    return Ok(());
                }
                Some(Operation::Literal(Ratio::ZERO)) => return Ok(push(&mut name.starts, (index, primes))?),
                _ => {}
            }
        }
        Ok(push(&mut self.equations, index)?)
    }

    /// There must be one for each of the other equations.
    fn undefined_names(&mut self) -> Outcome<Vec<NameId>> {
        let lacks_definition = |name: &Name| name.definition.is_none() && !name.is_input;
        let undefined = collect(
            self.used
                .iter()
                .copied()
                .filter(|&name| lacks_definition(&self.names[name as usize])),
        )?;
        if let Some(&name) = undefined.get(self.equations.len()) {
            let advice =
                "this is no function, and no name that is defined; write \"; name = ...\", or * between two names";
            return self.refuse(self.names[name as usize].place.unwrap_or(0), Mistake(advice));
        }
        if let Some(&extra) = self.equations.get(undefined.len()) {
            let advice = "this equation has no name left to be solved for; write one equation for each name";
            return self.refuse(self.statement(extra).place, Mistake(advice));
        }
        self.refuse_too_many(undefined.len())?;
        Ok(undefined)
    }

    fn refuse_too_many(&mut self, unknowns: usize) -> Outcome {
        if unknowns > MOST_UNKNOWNS {
            return self.refuse(0, Fault::TooLarge("more than 32 names would be solved for"));
        }
        Ok(())
    }

    fn add_mentions(&self, mentions: &mut Vec<NameId>, nodes: Range<NodeId>) -> Outcome {
        for node in nodes {
            if let Operation::Name { name, .. } = self.syntax.tree.node(node).operation {
                push(mentions, name)?;
            }
        }
        Ok(())
    }

    fn right_side(&self, statement: usize) -> Range<NodeId> {
        self.statement(statement).right_start..self.statement(statement).nodes.end
    }

    /// For each name, those that it depends on directly. One without a definition depends on all the other equations.
    fn dependencies(&self, undefined: &[NameId]) -> Outcome<Vec<Vec<NameId>>> {
        let mut edges = filled(Vec::new(), self.names.len())?;
        for (name, mentions) in self.names.iter().zip(&mut edges) {
            for &(statement, _) in name.definition.iter().chain(&name.starts) {
                self.add_mentions(mentions, self.right_side(statement))?;
            }
        }
        for &name in undefined {
            for &equation in &self.equations {
                self.add_mentions(&mut edges[name as usize], self.statement(equation).nodes.clone())?;
            }
        }
        Ok(edges)
    }

    fn find_answer(&mut self, edges: &[Vec<NameId>]) -> Outcome<NodeId> {
        if let Some(statement) = self.answer {
            return Ok(self.statement(statement).left);
        }
        let name = match self.syntax.subject {
            Some((name, _)) if self.names[name as usize].place.is_some() => name,
            Some((_, place)) => {
                return self.refuse(place, Mistake("no equation mentions this name; write one that does"));
            }
            None => self.first_name_that_depends_on_all(edges)?,
        };
        let operation = Operation::Name {
            name,
            primes: 0,
            argument: None,
        };
        Ok(self
            .syntax
            .tree
            .add(operation, self.names[name as usize].place.unwrap_or(0))?)
    }

    /// If there is one, it is the last from which a search has to start afresh.
    fn first_name_that_depends_on_all(&mut self, edges: &[Vec<NameId>]) -> Outcome<NameId> {
        let mut search = Search::new(edges)?;
        let mut candidate = 0;
        for &name in &self.used {
            if !search.has_reached(name) {
                candidate = name;
                search.visit(name)?;
            }
        }
        let mut search = Search::new(edges)?;
        search.visit(candidate)?;
        if search.finished.len() < self.used.len() {
            let advice = "no name depends on all the others; write the answer first, as in \"A B, where A = ...\"";
            return self.refuse(0, Mistake(advice));
        }
        Ok(candidate)
    }

    /// Marks the names that must be solved for, and one name in each circle of the others. Returns the names in an order
    /// of evaluation.
    fn find_unknowns(&mut self, edges: &mut [Vec<NameId>]) -> Outcome<Vec<NameId>> {
        let mut cut = filled(Vec::new(), edges.len())?;
        for &id in &self.used {
            let name = &mut self.names[id as usize];
            let is_plain = name.starts.is_empty() && matches!(name.definition, Some((_, 0)));
            name.is_unknown = !is_plain && !name.is_input;
            if name.is_unknown {
                core::mem::swap(&mut cut[id as usize], &mut edges[id as usize]);
            }
        }
        let mut search = Search::new(edges)?;
        self.used.iter().try_for_each(|&name| search.visit(name))?;
        for (name, &closes_circle) in self.names.iter_mut().zip(&search.closes_circle) {
            name.is_unknown |= closes_circle;
        }
        let order = search.finished;
        for (mentions, mut cut) in edges.iter_mut().zip(cut) {
            reserve(mentions, cut.len())?;
            mentions.append(&mut cut);
        }
        self.refuse_too_many(self.names.iter().filter(|name| name.is_unknown).count())?;
        Ok(order)
    }

    fn add_equations(&mut self, undefined: &[NameId]) -> Outcome {
        for id in 0..self.names.len() {
            if !self.names[id].is_unknown {
                continue;
            }
            let other = undefined.iter().position(|&name| name as usize == id);
            let (statement, primes) = self.names[id]
                .definition
                .unwrap_or((other.map_or(0, |i| self.equations[i]), 0));
            let Statement { left, right, place, .. } = *self.statement(statement);
            self.refuse_spare_starts(id, primes)?;
            let unknown = Unknown {
                name: id as NameId,
                constant_term: self.start(id, 0),
                left: other.map(|_| left),
                right: self.integrated(id, right.unwrap_or(left), primes, place)?,
                place,
            };
            push(&mut self.program.unknowns, unknown)?;
        }
        Ok(())
    }

    /// The value at 0 of a name that is differentiated so many times.
    fn start(&self, name: usize, primes: u32) -> Option<NodeId> {
        let &(statement, _) = self.names[name].starts.iter().find(|start| start.1 == primes)?;
        self.statement(statement).right
    }

    fn refuse_spare_starts(&mut self, name: usize, order: u32) -> Outcome {
        let is_spare = |&&(statement, primes): &&(usize, u32)| {
            primes >= order.clamp(1, MOST_DEPTH as u32) || self.start(name, primes) != self.statement(statement).right
        };
        match self.names[name].starts.iter().find(is_spare) {
            Some(&(statement, _)) => {
                let advice =
                    "this starting value is one too many; write one for each prime of the definition, or A(0) alone";
                self.refuse(self.statement(statement).place, Mistake(advice))
            }
            None => Ok(()),
        }
    }

    /// From A'' = F to A = A(0) + integral(A'(0) + integral(F)).
    fn integrated(&mut self, name: usize, mut body: NodeId, order: u32, place: u32) -> Outcome<NodeId> {
        for primes in (0..order).rev() {
            let Some(start) = self.start(name, primes) else {
                return self.refuse(
                    place,
                    Mistake("a starting value is missing; write \"; A(0) = 1\", and so on for A'(0)"),
                );
            };
            let tree = &mut self.syntax.tree;
            let integral = tree.add(Operation::Function(Function::Termwise(Termwise::Integral), body), place)?;
            let terms = [start, integral].map(|node| Operand {
                node,
                is_inverse: false,
            });
            let Range { start, end } = tree.add_operands(terms.into_iter())?;
            body = tree.add(Operation::Sum { start, end }, place)?;
        }
        Ok(body)
    }

    fn schedule(&mut self, edges: &[Vec<NameId>], order: &[NameId]) -> Outcome {
        let mut needed = Search::new(edges)?;
        self.program
            .unknowns
            .iter()
            .try_for_each(|unknown| needed.visit(unknown.name))?;
        let mut is_dependent = collect(self.names.iter().map(|name| name.is_unknown))?;
        for &name in order {
            let Name {
                definition: Some((statement, _)),
                is_unknown: false,
                ..
            } = self.names[name as usize]
            else {
                continue;
            };
            let Statement { left, right, .. } = *self.statement(statement);
            let body = right.unwrap_or(left);
            is_dependent[name as usize] = edges[name as usize].iter().any(|&other| is_dependent[other as usize]);
            if !is_dependent[name as usize] {
                push(&mut self.program.independent, Definition { name, body })?;
                continue;
            }
            push(&mut self.program.dependent, Definition { name, body })?;
            if needed.has_reached(name) {
                push(&mut self.program.in_equations, Definition { name, body })?;
            }
        }
        self.program.most_rounds = self.program.unknowns.len() + self.program.in_equations.len() + 2;
        Ok(())
    }

    /// A named number is known as one before anything that mentions it is sorted.
    fn find_sorts(&mut self) -> Outcome {
        let mut is_number = filled(false, self.names.len())?;
        for &Definition { name, body } in &self.program.independent {
            let (statement, _) = self.names[name as usize].definition.unwrap_or_default();
            let nodes = self.right_side(statement);
            sorts::assign(&mut self.program.tree, nodes, &is_number, &mut self.place)?;
            let left = self.program.tree.node(self.statement(statement).left);
            let is_bare = matches!(left.operation, Operation::Name { argument: None, .. });
            is_number[name as usize] = is_bare && self.program.tree.node(body).sort == Sort::Number;
        }
        let tree = &mut self.program.tree;
        sorts::assign(tree, 0..tree.nodes.len() as NodeId, &is_number, &mut self.place)?;
        self.program.kept_count = sorts::mark_invariants(tree)?;
        for &(statement, _) in self.names.iter().flat_map(|name| &name.starts) {
            let Statement { left, right, place, .. } = self.syntax.statements[statement];
            if self.program.tree.node(right.unwrap_or(left)).sort != Sort::Number {
                self.place = place;
                return Err(Mistake(
                    "a starting value is a number; write it without the variable or a series",
                ));
            }
        }
        Ok(())
    }
}
