//! A description in the terms of each language, and the wrapping of long lines.

use crate::description::{Answer, Function};

const WIDTH: usize = 120;

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    /// As `Counting` has it.
    Rust,
    C,
    Cpp,
    Python,
}

/// What Rust links to, with its name in C and C++, and in Python.
const NAMES: [[&str; 3]; 8] = [
    ["Domain", "TWF_ERR_DOMAIN", "DomainError"],
    ["Modulus", "TWF_ERR_MODULUS", "DomainError"],
    ["NotInvertible", "TWF_ERR_NOT_INVERTIBLE", "NotInvertibleError"],
    ["Distinct", "TWF_DISTINCT", "DISTINCT"],
    ["Identical", "TWF_IDENTICAL", "IDENTICAL"],
    ["Any", "TWF_ANY", "ANY"],
    ["AtMostOne", "TWF_AT_MOST_ONE", "AT_MOST_ONE"],
    ["AtLeastOne", "TWF_AT_LEAST_ONE", "AT_LEAST_ONE"],
];

pub struct Text {
    pub meaning: String,
    /// Each begins with a label and a colon.
    pub facts: Vec<String>,
    /// Outside Rust, only those that not every function has.
    pub errors: String,
}

impl Text {
    pub fn of(function: &Function, language: Language) -> Self {
        let mut facts = function.facts.clone();
        if function.is_fraction {
            facts.push(
                match language {
                    Language::C => {
                        "Form: each number takes two entries, its numerator and then its positive denominator."
                    }
                    Language::Rust => "Form: each number is its numerator and its positive denominator.",
                    Language::Cpp => "Form: each number is one string, such as \"5/66\" or \"1\".",
                    Language::Python => "Form: each number is a Fraction.",
                }
                .into(),
            );
        }
        if let Some(length) = function.length.as_ref().filter(|_| language != Language::C) {
            facts.push(format!("Natural length: {}", length.text));
        }
        let translate = |text: &str| translate(text, function, language);
        let mut errors = translate(&function.errors);
        if language == Language::Rust && !function.errors.is_empty() && errors.starts_with("Also") {
            errors = errors.replacen("Also", "Only", 1);
        }
        Self {
            meaning: translate(&function.meaning),
            facts: facts.iter().map(|fact| translate(fact)).collect(),
            errors,
        }
    }

    /// The meaning, and then each fact and the errors, as lines that begin with `prefix`.
    pub fn comment(&self, prefix: &str) -> String {
        let mut comment = wrap(&self.meaning, prefix, prefix) + prefix.trim_end() + "\n";
        let errors = (!self.errors.is_empty()).then(|| format!("Errors: {}", self.errors));
        for fact in self.facts.iter().chain(&errors) {
            comment += &wrap(fact, prefix, prefix);
        }
        comment
    }
}

fn translate(text: &str, function: &Function, language: Language) -> String {
    // A sentence about what this language does not have is left out.
    let mut absent = vec!["`out` has"];
    if language != Language::Rust {
        absent.push("[common errors]");
    }
    if matches!(language, Language::Cpp | Language::Python) {
        absent.push("`lens`");
    }
    if language == Language::C && function.answer == Answer::Many {
        absent.push("equally long");
    }
    let sentences = text
        .split_inclusive(". ")
        .filter(|sentence| !absent.iter().any(|word| sentence.contains(word)));
    let mut text = sentences.collect::<String>().trim_end().to_string();

    for name in function.names() {
        let length = match language {
            Language::Rust => continue,
            Language::C => format!("`{name}_len`"),
            Language::Cpp => format!("`{name}.size()`"),
            Language::Python => format!("`len({name})`"),
        };
        text = text.replace(&format!("`{name}.len()`"), &length);
    }
    for [rust, c, python] in NAMES {
        let name = match language {
            Language::Rust => continue,
            Language::C | Language::Cpp => c,
            Language::Python => python,
        };
        text = text.replace(&format!("[`{rust}`]"), name);
    }
    match language {
        Language::C => text,
        Language::Rust => text.replace("`out[n * cols + k]`", "`[n][k]`"),
        Language::Cpp => text.replace("out[n * cols + k]", "[n][k]").replace('`', ""),
        Language::Python => text.replace("out[n * cols + k]", "[n, k]").replace('`', ""),
    }
}

/// Lines of words, the `first` of which begins otherwise than the `rest`. No line begins like an item of a list.
pub fn wrap(text: &str, first: &str, rest: &str) -> String {
    let mut lines = String::new();
    let mut line = first.to_string();
    for (i, word) in text.split(' ').enumerate() {
        if i > 0 && line.len() + 1 + word.len() > WIDTH - 4 && !word.starts_with(['-', '+', '*', '>', '/']) {
            lines += &format!("{line}\n");
            line = rest.into();
        } else if i > 0 {
            line.push(' ');
        }
        line += word;
    }
    lines + &line + "\n"
}

/// `head(items)tail` after `indent`, on one line if that fits, and otherwise with an item on each.
pub fn listed(indent: &str, head: &str, items: &[String], tail: &str) -> String {
    let line = format!("{indent}{head}({}){tail}\n", items.join(", "));
    if line.len() <= WIDTH {
        return line;
    }
    let items: String = items.iter().map(|item| format!("{indent}    {item},\n")).collect();
    format!("{indent}{head}(\n{items}{indent}){tail}\n")
}

/// Some fixed items, and then others.
pub fn after(first: &[&str], rest: &[String]) -> Vec<String> {
    first
        .iter()
        .map(|&item| item.into())
        .chain(rest.iter().cloned())
        .collect()
}
