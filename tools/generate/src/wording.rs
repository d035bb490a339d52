//! A description in the terms of each language, and the wrapping of long lines.

use crate::description::{Answer, Function, Type};
use crate::prose::{ALSO_COMMON, ONLY_COMMON};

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
        let mut facts = function.prose.facts.clone();
        facts.extend(form(function, language).map(|form| format!("Form: {form}")));
        if language != Language::C {
            let markers = &function.markers;
            facts.extend(
                markers
                    .natural_length
                    .iter()
                    .map(|length| format!("Natural length: {}", length.text)),
            );
            facts.extend(markers.natural_shape.map(|[rows, cols]| {
                format!("Natural shape: at most {rows} by {cols}, without the rows and columns of zeros at its ends.")
            }));
        }
        let own_errors = [function.prose.errors.clone(), shape_error(function, language)];
        let errors = own_errors.join(" ").trim().to_string();
        let errors = match language {
            Language::Rust if errors.is_empty() => ONLY_COMMON.into(),
            Language::Rust => errors + ALSO_COMMON,
            _ => errors,
        };
        let translate = |text: &str| translate(text, function, language);
        Self {
            meaning: translate(&function.prose.meaning),
            facts: facts.iter().map(|fact| translate(fact)).collect(),
            errors: translate(&errors),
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

/// How this language passes a fraction, or a list of lists.
fn form(function: &Function, language: Language) -> Option<String> {
    let fraction = match language {
        Language::C => "each number takes two entries, its numerator and then its positive denominator.",
        Language::Rust => "each number is its numerator and its positive denominator.",
        Language::Cpp => "each number is one string, such as \"5/66\" or \"1\".",
        Language::Python => "each number is a Fraction.",
    };
    let mut sentences = Vec::from_iter(function.markers.fractions.then(|| fraction.to_string()));
    for parameter in function.parameters.iter().filter(|_| language == Language::C) {
        match (parameter.of, &parameter.parts[..]) {
            (Type::Rows, [terms, width]) => sentences.push(format!("`{terms}` holds rows of `{width}` entries.")),
            (_, [terms, lens]) => sentences.push(format!(
                "the {} lie end to end in `{terms}`, and `{lens}` has their lengths.",
                parameter.name
            )),
            _ => {}
        }
    }
    let clauses: Vec<_> = sentences
        .iter()
        .map(|sentence| sentence.trim_end_matches('.'))
        .collect();
    (!clauses.is_empty()).then(|| clauses.join("; ") + ".")
}

/// The error of arguments that do not fit together, where this language lets them be so.
fn shape_error(function: &Function, language: Language) -> String {
    let lens = function
        .parameters
        .iter()
        .find_map(|parameter| match (parameter.of, &parameter.parts[..]) {
            (Type::Polynomials | Type::FractionLists, [terms, lens]) => Some((terms, lens)),
            _ => None,
        });
    match (lens, language) {
        (Some((terms, lens)), Language::C) => {
            format!("[`Domain`] unless `{lens}` sums to the number of terms in `{terms}`.")
        }
        (_, Language::C) => String::new(),
        _ if function.answer == Answer::PerQuery => "[`Domain`] unless the arrays are equally long.".into(),
        _ => String::new(),
    }
}

/// Replaces the words of Rust with those of another language.
fn translate(text: &str, function: &Function, language: Language) -> String {
    let mut text = text.to_string();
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
