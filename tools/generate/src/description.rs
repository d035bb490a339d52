//! Reads the functions of `src/api/`. One is described by its signature and by comments of this form:
//!
//! ```text
//! /// What it means.
//! ///
//! /// - Range: ...
//! /// - Cost: ...
//! ///
//! /// # Errors
//! /// ...
//! // Natural length: a function of src/owned/lengths.rs, with its arguments
//! // A look-up when repeated.
//! // A fraction.
//! pub fn name(...)
//! ```
//!
//! The cost and the last three comments are optional. A public function without a range is left to hand-written bindings.

use crate::read;

/// The files of `src/api/`, in the order of the manual.
const FAMILIES: [&str; 16] = [
    "stirling",
    "twelvefold",
    "polynomials",
    "evaluation",
    "series",
    "composition",
    "multivariate",
    "sets",
    "recurrences",
    "binomials",
    "valuations",
    "multisets",
    "sequences",
    "power_sums",
    "transforms",
    "exact",
];

pub struct Family {
    pub name: &'static str,
    pub title: String,
    /// The lines of a doctest, fences included.
    pub example: Vec<String>,
    pub functions: Vec<Function>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    /// A method that works modulo m.
    Context,
    /// A method that leaves exact integers in a list.
    Ints,
    /// A free function.
    Nobody,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Value,
    /// As many terms as the caller asks for.
    Terms,
    /// A value for each pair of `n[i]` and `k[i]`.
    Many,
    Table,
    Twelve,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    /// An integer that counts as itself.
    Integer,
    /// An integer of which only the residue matters.
    Scalar,
    Kind,
    Rule,
    /// A side of a table.
    Size,
    Residues,
    Integers,
    Sizes,
    /// A 64-bit modulus, and terms modulo that.
    Word,
    Words,
}

impl Type {
    pub fn is_array(self) -> bool {
        matches!(self, Self::Residues | Self::Integers | Self::Sizes | Self::Words)
    }
}

pub struct Parameter {
    pub name: String,
    pub of: Type,
}

pub struct Length {
    pub function: String,
    pub arguments: Vec<String>,
    /// The comment of that function, with these arguments in it.
    pub text: String,
}

pub struct Function {
    pub name: String,
    pub owner: Owner,
    pub answer: Answer,
    /// Without `self`, `out` and `len`.
    pub parameters: Vec<Parameter>,
    pub meaning: String,
    /// The range, and perhaps the cost, each after its label.
    pub facts: Vec<String>,
    pub errors: String,
    pub length: Option<Length>,
    pub is_look_up: bool,
    /// Each entry is a numerator and a denominator.
    pub is_fraction: bool,
}

impl Function {
    pub fn c_name(&self) -> String {
        let prefix = if self.owner == Owner::Ints {
            "twf_exact_"
        } else {
            "twf_"
        };
        format!("{prefix}{}", self.name)
    }

    /// Whether it takes `coeffs` and `lens`, which C++ and Python take as one list of `factors`.
    pub fn takes_factors(&self) -> bool {
        self.parameters.iter().any(|parameter| parameter.name == "lens")
    }

    /// Whether its terms have 64 bits.
    pub fn is_wide(&self) -> bool {
        self.parameters.iter().any(|parameter| parameter.of == Type::Words)
    }

    pub fn takes_shape(&self) -> bool {
        self.parameters.iter().any(|parameter| parameter.name == "shape")
    }

    /// Whether its natural length is known only once the trailing zeros of a longer answer are dropped.
    pub fn is_trimmed(&self) -> bool {
        self.length
            .as_ref()
            .is_some_and(|length| length.function.starts_with("trimmed_"))
    }

    /// Whether its caller must say how many terms are wanted.
    pub fn needs_len(&self) -> bool {
        self.answer == Answer::Terms && self.length.is_none()
    }

    /// What `spell` makes of each parameter.
    pub fn each(&self, spell: impl Fn(&str, Type) -> String) -> Vec<String> {
        self.parameters
            .iter()
            .map(|parameter| spell(&parameter.name, parameter.of))
            .collect()
    }

    pub fn names(&self) -> Vec<String> {
        self.each(|name, _| name.into())
    }
}

pub fn functions_of(families: &[Family], owner: Owner) -> impl Iterator<Item = &Function> {
    families
        .iter()
        .flat_map(|family| &family.functions)
        .filter(move |function| function.owner == owner)
}

pub fn families() -> Vec<Family> {
    FAMILIES.into_iter().map(family).collect()
}

fn family(name: &'static str) -> Family {
    let source = read(&format!("src/api/{name}.rs"));
    let heading: Vec<_> = source
        .lines()
        .map_while(|line| line.strip_prefix("//!"))
        .map(str::trim)
        .collect();
    let functions = source
        .match_indices("pub fn ")
        .filter_map(|(at, _)| function(name, &source[..at], &source[at..]));
    Family {
        name,
        title: heading[0].trim_end_matches('.').into(),
        example: heading
            .iter()
            .skip_while(|&&line| line != "```")
            .map(|&line| line.into())
            .collect(),
        functions: functions.collect(),
    }
}

/// The comments at the end of `text`, which may be followed by attributes.
fn last_comments(text: &str) -> Vec<&str> {
    let lines = text.trim_end().lines().rev().map(str::trim_start);
    let mut comments: Vec<_> = lines
        .take_while(|line| line.starts_with("//") || line.starts_with("#["))
        .collect();
    comments.reverse();
    comments
}

fn function(family: &str, before: &str, signature: &str) -> Option<Function> {
    let comments = last_comments(before);
    let doc: Vec<_> = comments
        .iter()
        .filter_map(|line| line.strip_prefix("///"))
        .map(str::trim)
        .collect();
    let doc = doc.join("\n");
    let (meaning, rest) = doc.split_once("\n\n- Range:")?;
    let (name, list) = name_and_list(&signature["pub fn ".len()..]);
    let (facts, errors) = rest
        .split_once("\n\n# Errors\n")
        .unwrap_or_else(|| panic!("{name} lacks its errors"));

    let owner = match list.first() {
        Some(&"&mut self") if family == "exact" => Owner::Ints,
        Some(&"&mut self") => Owner::Context,
        _ => Owner::Nobody,
    };
    let answer = match () {
        _ if name == "twelvefold" => Answer::Twelve,
        _ if name.ends_with("_table") => Answer::Table,
        _ if name.ends_with("_many") => Answer::Many,
        _ if list.iter().any(|item| item.starts_with("out: ")) || list.contains(&"len: usize") => Answer::Terms,
        _ => Answer::Value,
    };
    Some(Function {
        name: name.into(),
        owner,
        answer,
        parameters: list.into_iter().filter_map(parameter).collect(),
        meaning: meaning.replace('\n', " "),
        facts: format!("Range:{facts}")
            .split("\n- ")
            .map(|fact| fact.replace('\n', " "))
            .collect(),
        errors: errors.replace('\n', " "),
        length: comments
            .iter()
            .find_map(|line| line.strip_prefix("// Natural length: "))
            .map(length),
        is_look_up: comments.contains(&"// A look-up when repeated."),
        is_fraction: comments.contains(&"// A fraction."),
    })
}

/// The parts of `name(a, b, ...)`.
fn name_and_list(call: &str) -> (&str, Vec<&str>) {
    let (name, list) = call[..call.find(')').unwrap()].split_once('(').unwrap();
    (
        name,
        list.split(',').map(str::trim).filter(|item| !item.is_empty()).collect(),
    )
}

fn parameter(declaration: &str) -> Option<Parameter> {
    let (name, rust_type) = declaration
        .split_once(": ")
        .filter(|&(name, _)| name != "out" && name != "len")?;
    let of = match rust_type {
        "i64" => Type::Integer,
        "Scalar" => Type::Scalar,
        "Kind" => Type::Kind,
        "Rule" => Type::Rule,
        "usize" => Type::Size,
        "&[u32]" => Type::Residues,
        "&[i64]" => Type::Integers,
        "&[usize]" => Type::Sizes,
        "u64" => Type::Word,
        "&[u64]" => Type::Words,
        _ => panic!("the bindings know no parameter like `{declaration}`"),
    };
    Some(Parameter { name: name.into(), of })
}

fn length(call: &str) -> Length {
    let (function, arguments) = name_and_list(call);
    let source = read("src/owned/lengths.rs");
    let at = ["(", "<"]
        .iter()
        .find_map(|next| source.find(&format!("pub fn {function}{next}")));
    let (before, signature) = source.split_at(at.unwrap_or_else(|| panic!("lengths.rs lacks {function}")));
    let mut text = last_comments(before)[0].trim_start_matches("/// ").to_string();
    text[..1].make_ascii_lowercase();
    for (parameter, argument) in name_and_list(signature).1.into_iter().zip(&arguments) {
        let (name, _) = parameter.split_once(':').unwrap();
        text = text.replace(&format!("`{name}`"), &format!("`{argument}`"));
    }
    Length {
        function: function.into(),
        arguments: arguments.into_iter().map(String::from).collect(),
        text,
    }
}
