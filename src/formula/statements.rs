//! Reads a whole formula: its heading, its statements and its end.

use super::expressions::Parser;
use super::fault::{Fault, Fault::Mistake, Outcome};
use super::tokens::{self, Symbol, Token, Word};
use super::tree::{NameId, NodeId, Tree};
use crate::error::Result;
use crate::memory::{collect, push, reserve};
use alloc::vec::Vec;
use core::ops::Range;

pub struct Statement {
    pub left: NodeId,
    pub right: Option<NodeId>,
    /// All of its nodes, and the first of its right side.
    pub nodes: Range<NodeId>,
    pub right_start: NodeId,
    pub place: u32,
}

pub struct Syntax<'t> {
    pub tree: Tree,
    /// Sorted, so that a `NameId` is an index here.
    pub names: Vec<&'t str>,
    pub statements: Vec<Statement>,
    pub is_exponential: bool,
    /// The name in the heading, and its place.
    pub subject: Option<(NameId, u32)>,
}

/// The formula is the first `formula_len` bytes. Any more are definitions that its caller has added.
pub fn read(text: &str, formula_len: usize) -> Result<Syntax<'_>> {
    let mut parser = Parser::new(text);
    let mut syntax = Syntax {
        tree: Tree::default(),
        names: Vec::new(),
        statements: Vec::new(),
        is_exponential: false,
        subject: None,
    };
    if let Err(fault) = read_into(&mut syntax, &mut parser, formula_len) {
        return fault.at(&text[..formula_len], parser.place);
    }
    syntax.tree = parser.tree;
    syntax.names = parser.names;
    Ok(syntax)
}

fn read_into(syntax: &mut Syntax<'_>, parser: &mut Parser<'_>, formula_len: usize) -> Outcome {
    let text = parser.text;
    parser.tokens = tokens::read(&text[..formula_len], 0, &mut parser.place)?;
    let added = tokens::read(text, formula_len, &mut parser.place)?;
    parser.variable = variable(text, &parser.tokens, &added);
    reserve(&mut parser.tokens, added.len())?;
    parser.tokens.extend(added);
    let names = parser.tokens.iter().filter(|token| token.symbol == Symbol::Name);
    parser.names = collect(names.map(|token| token.text(text)))?;
    parser.names.sort_unstable();
    parser.names.dedup();

    heading(syntax, parser)?;
    statements(&mut syntax.statements, parser)?;
    ending(parser)?;
    if parser.peek() != Symbol::End {
        statements(&mut syntax.statements, parser)?;
        ending(parser)?;
    }
    Ok(())
}

/// Whether a formula has this name.
///
/// # Errors
/// If it has a character that no formula may.
pub fn mentions(formula: &str, name: &str) -> Result<bool> {
    let mut place = 0;
    let tokens = tokens::read(formula, 0, &mut place).or_else(|fault| fault.at(formula, place))?;
    Ok(has_name(formula, &tokens, name))
}

fn has_name(text: &str, tokens: &[Token], name: &str) -> bool {
    tokens
        .iter()
        .any(|token| token.symbol == Symbol::Name && token.text(text) == name)
}

/// x, or else the first of the other usual letters that appears, and is neither an index nor given by the caller.
fn variable(text: &str, tokens: &[Token], added: &[Token]) -> &'static str {
    let is_index = |letter: &str| {
        let mut pairs = tokens.windows(2);
        pairs.any(|pair| pair[0].symbol == Symbol::Subscript && pair[1].text(text) == letter)
    };
    let is_free = |&letter: &&str| letter == "x" || !(is_index(letter) || has_name(text, added, letter));
    let mut letters = ["x", "z", "q", "t"].into_iter().filter(is_free);
    letters.find(|letter| has_name(text, tokens, letter)).unwrap_or("x")
}

fn heading(syntax: &mut Syntax<'_>, parser: &mut Parser<'_>) -> Outcome {
    if parser.takes(Symbol::Word(Word::Expansion)) {
        parser.expect(Symbol::Word(Word::Of), "a word is missing; write Expansion of")?;
        parser.takes(Symbol::Word(Word::The));
    }
    syntax.is_exponential = parser.takes(Symbol::Word(Word::ExponentialKind));
    if !syntax.is_exponential && !parser.takes(Symbol::Word(Word::OrdinaryKind)) {
        return Ok(());
    }
    parser.takes(Symbol::Colon);
    parser.takes(Symbol::Equals);

    let name = parser.token(0);
    let has_argument = parser.token(1).symbol == Symbol::Open(')')
        && parser.token(2).text(parser.text) == parser.variable
        && parser.token(3).symbol == Symbol::Close(')');
    let name_len = if has_argument { 4 } else { 1 };
    if name.symbol == Symbol::Name && parser.token(name_len).symbol == Symbol::Word(Word::Satisfies) {
        syntax.subject = Some((parser.name_id(name.text(parser.text)), name.start));
        parser.next += name_len;
    }
    if parser.takes(Symbol::Word(Word::Satisfies)) {
        parser.takes(Symbol::Colon);
    }
    Ok(())
}

fn statements(list: &mut Vec<Statement>, parser: &mut Parser<'_>) -> Outcome {
    loop {
        let next_node = |parser: &Parser<'_>| parser.tree.nodes.len() as NodeId;
        let place = parser.token(0).start;
        let start = next_node(parser);
        let left = parser.sum()?;
        let right_start = next_node(parser);
        let right = if parser.takes(Symbol::Equals) {
            Some(parser.sum()?)
        } else {
            None
        };
        let statement = Statement {
            left,
            right,
            nodes: start..next_node(parser),
            right_start,
            place,
        };
        push(list, statement)?;
        if !separator(parser)? || matches!(parser.peek(), Symbol::End | Symbol::Dot | Symbol::Word(Word::In)) {
            return Ok(());
        }
    }
}

fn separator(parser: &mut Parser<'_>) -> Outcome<bool> {
    let is_digit = |byte: u32| {
        parser
            .text
            .as_bytes()
            .get(byte as usize)
            .is_some_and(u8::is_ascii_digit)
    };
    let Token { symbol, start, end } = parser.token(0);
    if symbol == Symbol::Comma && is_digit(start - 1) && is_digit(end) {
        return parser.refuse(Mistake(
            "a comma between digits is ambiguous; write 1000 or 1.5, or put a space after it",
        ));
    }
    let has_sign = parser.takes(Symbol::Semicolon) || parser.takes(Symbol::Comma);
    Ok(parser.takes(Symbol::Word(Word::Where)) || has_sign)
}

fn ending(parser: &mut Parser<'_>) -> Outcome {
    if parser.takes(Symbol::Word(Word::In)) {
        for word in [Word::Powers, Word::Of] {
            parser.expect(Symbol::Word(word), "a word is missing; write in powers of x")?;
        }
        if parser.token(0).text(parser.text) != parser.variable {
            return parser.refuse(Mistake(
                "this is not the variable, which is x, or else z, q or t; write that one",
            ));
        }
        parser.next += 1;
    }
    parser.takes(Symbol::Dot);
    if parser.takes(Symbol::End) {
        return Ok(());
    }
    parser.refuse(left_over(parser.peek()))
}

fn left_over(symbol: Symbol) -> Fault {
    Mistake(match symbol {
        Symbol::Close(_) => "this closes no bracket; delete it, or open one before",
        Symbol::Equals => "a statement has one equals sign; write ; between two statements",
        Symbol::Prime => "only a named series takes a prime; write derivative(f)",
        _ => "the formula should end here; write an operator, or ; before another statement",
    })
}
