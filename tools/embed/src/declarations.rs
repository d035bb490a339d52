//! Our own headers as trees of declarations, so that a bundle can keep only those that its program reaches.

use crate::Result;
use crate::headers::{self, Header};
use crate::tokens::{IGNORE_INDENTATION, is_word, words};
use std::collections::{BTreeSet, HashSet};
use std::ops::Range;

/// A declaration, a line of the preprocessor, or a namespace or class without its members.
struct Item {
    /// What it is reached by. Without a name it stays as long as its parent does.
    name: Option<String>,
    parent: Option<usize>,
    /// Its words before and after its members.
    head: Range<usize>,
    tail: Range<usize>,
    is_function: bool,
}

/// A declaration, or the part of a namespace or class before its members.
struct Head {
    name: Option<String>,
    end: usize,
    /// Whether it is a function with a body.
    is_function: bool,
}

/// A header as a tree of declarations. It knows only the C++ that our headers use.
pub struct Declarations {
    words: Vec<String>,
    items: Vec<Item>,
}

/// In a probe, item i is on the line `FIRST_LINE + i`, far past any of the user's.
const FIRST_LINE: usize = 1_000_000;

/// Whether the condition of an `#if` holds in every bundle or in none. Guards hold, since each header is there once.
fn known_outcome(directive: &str, header: Header) -> Option<bool> {
    match directive {
        "#ifdef __GNUC__" | "#ifdef __SIZEOF_INT128__" => Some(true),
        "#ifdef __cplusplus" if header == Header::Cpp => Some(true),
        "#ifdef TWELVEFOLD_LITE_HPP" | "#ifdef __MINGW32__" | "#ifdef __clang__" => Some(false),
        _ if directive.starts_with("#if !defined(__cpp_exceptions)") => Some(false),
        _ => directive.starts_with("#ifndef TWELVEFOLD").then_some(true),
    }
}

/// The words of a header without its guards, its repeated includes, and the conditionals whose outcome is known.
fn simplified(header: Header) -> Result<Vec<String>> {
    let mut kept = vec![];
    let mut outcomes: Vec<Option<bool>> = vec![];
    let mut includes = HashSet::new();
    for word in words(&headers::text(header)?) {
        let is_dropped = if word.starts_with("#if") {
            outcomes.push(known_outcome(&word, header));
            outcomes.last() != Some(&None)
        } else if let ("#else", Some(Some(holds))) = (word.as_str(), outcomes.last_mut()) {
            *holds = !*holds;
            true
        } else if word == "#endif" {
            outcomes.pop().flatten().is_some()
        } else {
            let is_guard = word.starts_with("#define TWELVEFOLD") && (word.ends_with("_H") || word.ends_with("_HPP"));
            is_guard || word.starts_with("#include") && !includes.insert(word.clone())
        };
        if is_dropped || outcomes.contains(&Some(false)) {
            continue;
        }
        let opens_diagnostics = word.ends_with("diagnostic push");
        kept.push(word);
        if opens_diagnostics {
            kept.push(IGNORE_INDENTATION.into());
        }
    }
    Ok(kept)
}

/// What a directive is reached by: a macro of ours by its name, and the setting aside of the user's by `#name`.
fn directive_name(directive: &str) -> Option<String> {
    if let Some(definition) = directive.strip_prefix("#define ") {
        return definition.split([' ', '(']).next().map(String::from);
    }
    let pushed_or_popped = directive.split('"').nth(1).filter(|_| directive.contains("_macro("));
    directive
        .strip_prefix("#undef ")
        .or(pushed_or_popped)
        .map(|name| format!("#{name}"))
}

impl Declarations {
    pub fn of(header: Header) -> Result<Self> {
        let mut declarations = Self {
            words: simplified(header)?,
            items: vec![],
        };
        declarations.members(0, None, "");
        Ok(declarations)
    }

    /// Where the bracket that opens at `at` has closed. Within `<`, comparisons are inside parentheses.
    fn past(&self, mut at: usize) -> usize {
        let open = &*self.words[at];
        let mut depth = 0;
        loop {
            match (open, &*self.words[at]) {
                ("<", "(") => at = self.past(at) - 1,
                ("<", "<") | ("(", "(") | ("{", "{") => depth += 1,
                ("<", ">") | ("(", ")") | ("{", "}") => depth -= 1,
                ("<", ">>") => depth -= 2,
                _ => {}
            }
            at += 1;
            if depth <= 0 {
                return at;
            }
        }
    }

    /// Reads items from `at` up to a closing brace or the end, and returns where that is.
    fn members(&mut self, mut at: usize, parent: Option<usize>, class: &str) -> usize {
        while self.words.get(at).is_some_and(|word| word != "}") {
            let start = at;
            while self.words[at] == "template" {
                at = self.past(at + 1);
            }
            let first = self.words[at].clone();
            let index = self.items.len();
            let mut item = Item {
                name: None,
                parent,
                head: start..at + 1,
                tail: 0..0,
                is_function: false,
            };
            if first.starts_with('#') {
                item.name = directive_name(&first);
            } else if ["public", "private", "protected"].contains(&&*first) {
                item.head.end += 1;
            } else {
                let head = self.declaration(at, class);
                item.name = head.name;
                item.head.end = head.end;
                item.is_function = head.is_function;
            }
            at = item.head.end;
            let has_members = self.words[at - 1] == "{";
            let name = item.name.clone().unwrap_or_default();
            self.items.push(item);
            if has_members {
                let close = self.members(at, Some(index), &name);
                at = close + 1 + usize::from(!name.is_empty());
                self.items[index].tail = close..at;
            }
        }
        at
    }

    /// Reads the declaration that begins at `start`.
    fn declaration(&self, start: usize, class: &str) -> Head {
        let word = |at: usize| &*self.words[at];
        let first = word(start);
        let is_scope = ["namespace", "extern", "class", "struct"].contains(&first);
        let mut name = None;
        let mut has_parameters = false;
        let mut at = start;
        loop {
            let opens_body = word(at) == "{" && (is_scope || has_parameters);
            if opens_body || word(at) == ";" {
                break;
            }
            if name.is_none() && word(at) == "operator" {
                name = Some(class);
                at += if ["(", "["].contains(&word(at + 1)) { 3 } else { 2 };
                continue;
            }
            if name.is_none() && ["(", "=", "{", ":"].contains(&word(at)) && word(at - 1) != "decltype" {
                let is_function_pointer = first == "typedef" && word(at + 1) == "*";
                name = Some(if is_function_pointer {
                    word(at + 2)
                } else {
                    self.name_before(start, at)
                });
            }
            let is_in_value = name != Some(class) && self.words[start..at].iter().any(|word| word == "=");
            has_parameters |= word(at) == "(" && !is_in_value;
            let opens_bracket = ["(", "{"].contains(&word(at)) || (word(at) == "<" && name.is_none());
            at = if opens_bracket { self.past(at) } else { at + 1 };
        }

        if is_scope && name.is_none() {
            name = (start..at).take_while(|&at| word(at) != "<").last().map(word);
        }
        let is_data_member = !class.is_empty() && !has_parameters && !is_scope && !["using", "static"].contains(&first);
        let always_stays = is_data_member || ["namespace", "extern", "static_assert"].contains(&first);
        let is_function = word(at) == "{" && !is_scope;
        Head {
            name: (!always_stays).then(|| name.unwrap_or(word(at - 1)).into()),
            end: if is_function { self.past(at) } else { at + 1 },
            is_function,
        }
    }

    /// The name that ends just before `at`. A specialisation has its arguments after its name.
    fn name_before(&self, start: usize, at: usize) -> &str {
        let arguments = (start..at).find(|&open| self.words[open] == "<" && self.past(open) == at);
        &self.words[arguments.unwrap_or(at) - 1]
    }

    /// What a program must also say to mean this item, and not another of the same name: the class that it takes, or
    /// the namespace `exact` that it opens.
    fn qualifier(&self, item: &Item) -> Option<&'static str> {
        let head = &self.words[item.head.clone()];
        let has = |phrase: &[&str]| head.windows(phrase.len()).any(|words| words == phrase);
        let taken = ["poly", "scalar", "input"]
            .into_iter()
            .find(|class| has(&["(", "const", class, "&"]));
        taken.or(has(&["exact", "{"]).then_some("exact"))
    }

    /// Whether an item only explains a mistake, which a program that compiles has not made.
    fn is_only_advice(&self, item: &Item) -> bool {
        self.words[item.head.clone()]
            .iter()
            .any(|word| word == "TWELVEFOLD_MISTAKE" || word == "static_assert")
    }

    /// Which items these words reach. With the `lines` that a probe made code for, an operator or a constructor stays
    /// only if it was used, and any other function only if it was used or is named by what stays.
    pub fn reached(&self, roots: &BTreeSet<String>, lines: Option<&HashSet<usize>>) -> Vec<bool> {
        let mut names = HashSet::<&str>::from_iter(roots.iter().map(String::as_str));
        let mut kept = vec![false; self.items.len()];
        // What only the standard library names.
        names.extend(
            roots
                .iter()
                .any(|word| word.starts_with("unordered_"))
                .then_some("hash"),
        );
        let is_unused = |i: usize, item: &Item| {
            let is_implicit =
                item.name.is_some() && item.parent.is_some_and(|parent| self.items[parent].name == item.name);
            item.is_function && is_implicit && lines.is_some_and(|lines| !lines.contains(&(FIRST_LINE + i)))
        };
        loop {
            let is_due = |&(i, item): &(usize, &Item)| {
                let is_named = item
                    .name
                    .as_deref()
                    .into_iter()
                    .chain(self.qualifier(item))
                    .all(|name| names.contains(name));
                !kept[i]
                    && !self.is_only_advice(item)
                    && item.parent.is_none_or(|parent| kept[parent])
                    && is_named
                    && !is_unused(i, item)
            };
            let Some((i, item)) = self.items.iter().enumerate().find(is_due) else {
                return kept;
            };
            kept[i] = true;
            names.extend(
                self.words[item.head.clone()]
                    .iter()
                    .map(String::as_str)
                    .filter(|word| is_word(word.as_bytes()[0])),
            );
        }
    }

    /// The names of the C++ layer's own items and template parameters. Those of C are the linker's or the preprocessor's.
    pub fn names(&self) -> BTreeSet<String> {
        let parameters = self
            .words
            .windows(2)
            .filter(|two| two[0] == "class" || two[0] == "...")
            .map(|two| two[1].clone());
        let names = self
            .items
            .iter()
            .filter_map(|item| item.name.clone())
            .chain(parameters)
            .chain(["detail".into()]);
        names.filter(|name| !name.to_lowercase().starts_with("tw")).collect()
    }

    pub fn everything(&self) -> Vec<bool> {
        vec![true; self.items.len()]
    }

    /// The words of the items that are `kept`.
    pub fn spell(&self, kept: &[bool]) -> Vec<String> {
        let mut spelt = vec![];
        self.spell_members(None, kept, false, &mut spelt);
        spelt
    }

    /// The same for a probe, with each function on a line whose number tells which it is.
    pub fn spell_with_lines(&self, kept: &[bool]) -> Vec<String> {
        let mut spelt = vec![];
        self.spell_members(None, kept, true, &mut spelt);
        spelt
    }

    fn spell_members(&self, parent: Option<usize>, kept: &[bool], lines: bool, spelt: &mut Vec<String>) {
        for (i, item) in self
            .items
            .iter()
            .enumerate()
            .filter(|&(i, item)| kept[i] && item.parent == parent)
        {
            let start = spelt.len();
            let head = &self.words[item.head.clone()];
            if lines && item.is_function {
                spelt.extend([format!("#line {}", FIRST_LINE + i), head.join(" ")]);
            } else {
                spelt.extend_from_slice(head);
            }
            self.spell_members(Some(i), kept, lines, spelt);
            if head[0] == "namespace" && spelt.len() == start + head.len() {
                spelt.truncate(start);
            } else {
                spelt.extend_from_slice(&self.words[item.tail.clone()]);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reached(header: Header, program: &str) -> Vec<String> {
        let declarations = Declarations::of(header).unwrap();
        declarations.spell(&declarations.reached(&words(program).into_iter().collect(), None))
    }

    #[test]
    fn only_what_a_program_reaches_is_kept() {
        let has = |words: &[String], word: &str| words.iter().any(|other| other == word);
        let c = reached(Header::C, "twf_bell TWF_OK");
        assert!(has(&c, "twf_bell") && has(&c, "#define TWF_OK 0") && !has(&c, "twf_catalan") && !has(&c, "namespace"));
        assert!(!has(&c, "twf_progress") && has(&reached(Header::C, "twf_ints_set_progress"), "done"));
        let cpp = reached(Header::Cpp, "twf::counting<twf::modint<7>> C; C.bell(5)");
        assert!(has(&cpp, "twf_bell") && has(&cpp, "fps") && !has(&cpp, "twf_catalan") && !has(&cpp, "poly"));
        assert!(!has(&cpp, "twf_exact_bell") && has(&reached(Header::Cpp, "twf::exact::bell(5)"), "twf_exact_bell"));
        assert!(
            !cpp.iter()
                .any(|word| word.contains("#include \"") || word.contains("push_macro"))
        );
    }
}
