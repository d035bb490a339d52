//! From text to tokens.

use super::fault::{Fault, Outcome};
use super::tree::{Arithmetic, Curve::*, Function, Termwise};
use crate::memory::push;
use alloc::vec::Vec;

#[derive(Clone, Copy, PartialEq)]
pub enum Symbol {
    Number,
    Name,
    Word(Word),
    Callee(Callee),
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    Bang,
    Prime,
    /// Each holds the character that closes it.
    Open(char),
    Close(char),
    /// `_{`.
    Subscript,
    Equals,
    Greater,
    AtLeast,
    Through,
    Comma,
    Semicolon,
    Colon,
    Dot,
    End,
}

/// A word of the grammar.
#[derive(Clone, Copy, PartialEq)]
pub enum Word {
    Expansion,
    Of,
    The,
    OrdinaryKind,
    ExponentialKind,
    Satisfies,
    Where,
    In,
    Powers,
    Sum,
    Product,
    Infinity,
    /// An integral that a `dx` closes, and that `dx`.
    Integral,
    Dx,
    E,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Callee {
    Series(Function),
    Number(Arithmetic),
    Binomial,
    Sqrt,
}

const INTEGRAL: Symbol = of_series(Function::Termwise(Termwise::Integral));

const fn of_series(function: Function) -> Symbol {
    Symbol::Callee(Callee::Series(function))
}

const fn of_number(function: Arithmetic) -> Symbol {
    Symbol::Callee(Callee::Number(function))
}

/// The spellings of each word and function, in which case does not matter.
const SPELLINGS: &[(&str, Symbol)] = &[
    ("expansion", Symbol::Word(Word::Expansion)),
    ("of", Symbol::Word(Word::Of)),
    ("the", Symbol::Word(Word::The)),
    ("satisfies satisfying", Symbol::Word(Word::Satisfies)),
    ("where with and", Symbol::Word(Word::Where)),
    ("in", Symbol::Word(Word::In)),
    ("powers", Symbol::Word(Word::Powers)),
    ("sum", Symbol::Word(Word::Sum)),
    ("product prod", Symbol::Word(Word::Product)),
    ("oo inf infinity", Symbol::Word(Word::Infinity)),
    ("dx dz dq dt", Symbol::Word(Word::Dx)),
    ("exp", of_series(Function::Exp)),
    ("log ln", of_series(Function::Log)),
    ("sin", of_series(Function::Sin(Circle))),
    ("cos", of_series(Function::Cos(Circle))),
    ("tan", of_series(Function::Tan(Circle))),
    ("sec", of_series(Function::Sec(Circle))),
    ("csc", of_series(Function::Csc(Circle))),
    ("cot", of_series(Function::Cot(Circle))),
    ("sinh", of_series(Function::Sin(Hyperbola))),
    ("cosh", of_series(Function::Cos(Hyperbola))),
    ("tanh", of_series(Function::Tan(Hyperbola))),
    ("sech", of_series(Function::Sec(Hyperbola))),
    ("csch", of_series(Function::Csc(Hyperbola))),
    ("coth", of_series(Function::Cot(Hyperbola))),
    ("arcsin asin", of_series(Function::Arcsin(Circle))),
    ("arctan atan", of_series(Function::Arctan(Circle))),
    ("arcsinh asinh", of_series(Function::Arcsin(Hyperbola))),
    ("arctanh atanh", of_series(Function::Arctan(Hyperbola))),
    ("lambertw", of_series(Function::LambertW)),
    ("mset", of_series(Function::Multisets)),
    ("pset", of_series(Function::Sets)),
    ("cyc", of_series(Function::Cycles)),
    ("revert serreverse series_reversion", of_series(Function::Revert)),
    ("derivative", of_series(Function::Termwise(Termwise::Derivative))),
    ("integral", INTEGRAL),
    ("to_egf", of_series(Function::Termwise(Termwise::ToEgf))),
    ("to_ogf", of_series(Function::Termwise(Termwise::ToOgf))),
    ("sqrt", Symbol::Callee(Callee::Sqrt)),
    ("binomial", Symbol::Callee(Callee::Binomial)),
    ("floor", of_number(Arithmetic::Floor)),
    ("ceil ceiling", of_number(Arithmetic::Ceiling)),
    ("phi", of_number(Arithmetic::Phi)),
    ("mu", of_number(Arithmetic::Mu)),
    ("sigma", of_number(Arithmetic::Sigma)),
];

/// A sign comes before any that begins it.
const SIGNS: &[(&str, Symbol)] = &[
    ("**", Symbol::Caret),
    (">=", Symbol::AtLeast),
    ("_{", Symbol::Subscript),
    ("..", Symbol::Through),
    ("+", Symbol::Plus),
    ("-", Symbol::Minus),
    ("*", Symbol::Times),
    ("/", Symbol::Over),
    ("^", Symbol::Caret),
    ("(", Symbol::Open(')')),
    (")", Symbol::Close(')')),
    ("[", Symbol::Open(']')),
    ("]", Symbol::Close(']')),
    ("{", Symbol::Open('}')),
    ("}", Symbol::Close('}')),
    ("!", Symbol::Bang),
    ("'", Symbol::Prime),
    ("=", Symbol::Equals),
    (">", Symbol::Greater),
    (",", Symbol::Comma),
    (";", Symbol::Semicolon),
    (":", Symbol::Colon),
    (".", Symbol::Dot),
    ("−", Symbol::Minus),
    ("–", Symbol::Minus),
    ("·", Symbol::Times),
    ("⋅", Symbol::Times),
    ("×", Symbol::Times),
    ("≥", Symbol::AtLeast),
    ("∞", Symbol::Word(Word::Infinity)),
    ("’", Symbol::Prime),
    ("′", Symbol::Prime),
];

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// A symbol, and its bytes in the text.
#[derive(Clone, Copy)]
pub struct Token {
    pub symbol: Symbol,
    pub start: u32,
    pub end: u32,
}

impl Token {
    pub fn text(self, text: &str) -> &str {
        &text[self.start as usize..self.end as usize]
    }
}

/// The value of a digit, on the line or above it.
pub fn digit(symbol: char) -> Option<u32> {
    let above = || {
        SUPERSCRIPTS
            .iter()
            .position(|&other| other == symbol)
            .map(|value| value as u32)
    };
    symbol.to_digit(10).or_else(above)
}

/// The tokens of the bytes from `start` on, and an `End`. On a fault, `place` says where.
pub fn read(text: &str, start: usize, place: &mut u32) -> Outcome<Vec<Token>> {
    let mut tokens = Vec::new();
    let mut rest = &text[start..];
    loop {
        rest = rest.trim_start_matches(|symbol: char| symbol.is_whitespace() || symbol == '\u{feff}');
        let start = (text.len() - rest.len()) as u32;
        *place = start;
        let (symbol, len) = first_symbol(rest)?;
        let end = start + len as u32;
        if rest.starts_with(SUPERSCRIPTS) {
            let symbol = Symbol::Caret;
            push(&mut tokens, Token { symbol, start, end })?;
        }
        push(&mut tokens, Token { symbol, start, end })?;
        if symbol == Symbol::End {
            pair_integrals(text, &mut tokens)?;
            return Ok(tokens);
        }
        rest = &rest[len..];
    }
}

/// The length of the run at the start of the text.
fn run_of(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(belongs).len()
}

fn first_symbol(text: &str) -> Outcome<(Symbol, usize)> {
    let digits = |text: &str| run_of(text, |symbol| symbol.is_ascii_digit());
    let Some(first) = text.chars().next() else {
        return Ok((Symbol::End, 0));
    };
    if first.is_ascii_digit() {
        let whole = digits(text);
        let decimals = text[whole..].strip_prefix('.').map_or(0, digits);
        return Ok((Symbol::Number, if decimals > 0 { whole + 1 + decimals } else { whole }));
    }
    if SUPERSCRIPTS.contains(&first) {
        return Ok((Symbol::Number, run_of(text, |symbol| SUPERSCRIPTS.contains(&symbol))));
    }
    if first == '$' && digits(&text[1..]) > 0 {
        return Ok((Symbol::Name, 1 + digits(&text[1..])));
    }
    if first.is_alphabetic() {
        return Ok(kind(text).unwrap_or_else(|| word(text)));
    }
    match SIGNS.iter().find(|(sign, _)| text.starts_with(sign)) {
        Some(&(sign, symbol)) => Ok((symbol, sign.len())),
        None => Err(Fault::Mistake(
            "this character has no meaning in a formula; write digits, names, brackets and + - * / ^ !",
        )),
    }
}

fn is_in_name(symbol: char) -> bool {
    symbol.is_alphabetic() || symbol.is_ascii_digit() || symbol == '_'
}

/// "g.f.", "o.g.f." or "e.g.f.", of which any dots may be left out.
fn kind(text: &str) -> Option<(Symbol, usize)> {
    let after_letter = |text, letter: char| {
        let rest: &str = str::strip_prefix(text, [letter, letter.to_ascii_uppercase()])?;
        Some(rest.strip_prefix('.').unwrap_or(rest))
    };
    let (word, rest) = match after_letter(text, 'e') {
        Some(rest) => (Word::ExponentialKind, rest),
        None => (Word::OrdinaryKind, after_letter(text, 'o').unwrap_or(text)),
    };
    let rest = after_letter(after_letter(rest, 'g')?, 'f')?;
    let len = text.len() - rest.len();
    (text[..len].ends_with('.') || !rest.starts_with(is_in_name)).then_some((Symbol::Word(word), len))
}

fn word(text: &str) -> (Symbol, usize) {
    let word = text[..run_of(text, is_in_name)].trim_end_matches('_');
    let is_it = |(spellings, _): &&(&str, Symbol)| spellings.split(' ').any(|other| other.eq_ignore_ascii_case(word));
    let symbol = match word.len() {
        1 if word == "e" => Symbol::Word(Word::E),
        1 => Symbol::Name,
        _ => SPELLINGS.iter().find(is_it).map_or(Symbol::Name, |&(_, symbol)| symbol),
    };
    (symbol, word.len())
}

/// Tells `Integral f dx` from the function `integral(f)`. Within its brackets, a `dx` closes the latest integral that has
/// a capital or lacks a round bracket, or else the latest of all.
fn pair_integrals(text: &str, tokens: &mut [Token]) -> Outcome {
    /// The integrals that are still open, each with its depth of brackets.
    type Open = Vec<(usize, usize)>;
    let mut likely = Open::new();
    let mut others = Open::new();
    let mut depth = 0_usize;
    for i in 0..tokens.len() {
        match tokens[i].symbol {
            Symbol::Open(_) | Symbol::Subscript => depth += 1,
            Symbol::Close(_) | Symbol::Equals | Symbol::Semicolon | Symbol::Comma | Symbol::Word(Word::Where) => {
                for open in [&mut likely, &mut others] {
                    while open.pop_if(|&mut (_, own)| own >= depth).is_some() {}
                }
                depth = depth.saturating_sub(matches!(tokens[i].symbol, Symbol::Close(_)).into());
            }
            INTEGRAL => {
                let is_likely = tokens[i].text(text).starts_with('I') || tokens[i + 1].symbol != Symbol::Open(')');
                push(if is_likely { &mut likely } else { &mut others }, (i, depth))?;
            }
            Symbol::Word(Word::Dx) => {
                let latest = |open: &mut Open| open.pop_if(|&mut (_, own)| own == depth);
                match latest(&mut likely).or_else(|| latest(&mut others)) {
                    Some((integral, _)) => tokens[integral].symbol = Symbol::Word(Word::Integral),
                    // Without an integral, dt and the like are plain names.
                    None if !tokens[i].text(text).eq_ignore_ascii_case("dx") => tokens[i].symbol = Symbol::Name,
                    None => {}
                }
            }
            _ => {}
        }
    }
    Ok(())
}
