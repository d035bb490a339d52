//! The methods of `Counting`, and the functions of the module `exact`.

use crate::NOTICE;
use crate::description::{Answer, Family, Function, Owner, Parameter, Type, functions_of};
use crate::wording::{Language, Text, after, listed, wrap};

const IMPORTS: &str = "\
#[cfg(doc)]
use crate::{ErrorKind::*, Kind::*, Rule::*};
use crate::error::Result;
use crate::{Kind, Rule};
use alloc::vec::Vec;
";

fn is_generated(function: &&Function) -> bool {
    !function.markers.by_hand_in_rust
}

pub fn methods(families: &[Family]) -> String {
    let mut text = format!("//! {NOTICE}\n\nuse super::*;\n{IMPORTS}");
    for family in families {
        let functions = functions_of(std::slice::from_ref(family), Owner::Context);
        let methods: Vec<_> = functions.filter(is_generated).map(method).collect();
        if !methods.is_empty() {
            text += &format!("\n/// # {}\n///\n", family.title);
            text.extend(family.example.iter().map(|line| format!("/// {line}\n")));
            text += &format!("impl Counting {{\n{}}}\n", methods.join("\n"));
        }
    }
    text
}

/// The statements that turn lists of lists into what the library takes.
fn conversions(function: &Function, indent: &str) -> String {
    let conversion = |Parameter { name, of, parts }: &Parameter| {
        let both = || format!("({})", parts.join(", "));
        let (pattern, converter) = match of {
            Type::Polynomials => (both(), "end_to_end"),
            Type::Rows => (both(), "padded_rows"),
            Type::FractionLists => (both(), "fractions_end_to_end"),
            Type::Fractions => (name.clone(), "list_of"),
            _ => return None,
        };
        Some(format!("{indent}let {pattern} = {converter}({name})?;\n"))
    };
    function.parameters.iter().filter_map(conversion).collect()
}

/// What the library's method is given, after its output.
fn arguments(function: &Function) -> Vec<String> {
    let shape = function.markers.natural_shape;
    let spell = |Parameter { name, of, parts }: &Parameter| match of {
        Type::Polynomials | Type::FractionLists => format!("&{}, &{}", parts[0], parts[1]),
        Type::Rows => format!("&{}, {}", parts[0], parts[1]),
        Type::Fractions => format!("&{name}"),
        _ => name.clone(),
    };
    match shape {
        Some([rows, cols]) => after(
            &[&format!("{rows}, {cols}")],
            &function.inputs().map(spell).collect::<Vec<_>>(),
        ),
        None => function.parameters.iter().map(spell).collect(),
    }
}

fn method(function: &Function) -> String {
    let name = &function.name;
    let arguments = arguments(function);
    let direct = format!("self.0.{name}({})", arguments.join(", "));
    let job = format!("|ctx, out| ctx.{name}({})", after(&["out"], &arguments).join(", "));
    let filled = |len: &str| format!("self.filled({len}, {job})");
    let len = length(function);
    let (returns, body) = match (function.answer, function.markers.natural_shape) {
        (Answer::Value, _) => ("u32", direct),
        (Answer::Twelve, _) => ("[u32; 12]", direct),
        (Answer::Table, None) => (
            "Vec<Vec<u32>>",
            format!("self.table({}, {job})", arguments[..2].join(", ")),
        ),
        (Answer::Table, Some(_)) => (
            "Vec<Vec<u32>>",
            format!("self.table({}, {job}).map(without_padding)", arguments[0]),
        ),
        (Answer::PerQuery, _) => (
            "Vec<u32>",
            filled(&format!("lengths::longer({})", arguments.join(", "))),
        ),
        (Answer::WideTerms, _) => ("Vec<u64>", filled(&len)),
        (Answer::Terms, _) if function.markers.trimmed => ("Vec<u32>", filled(&len) + ".map(without_trailing_zeros)"),
        (Answer::Terms, _) => ("Vec<u32>", filled(&len)),
    };
    let inline = if function.answer == Answer::Value {
        "    #[inline]\n"
    } else {
        ""
    };
    let parameters = after(&["&mut self"], &parameters(function));
    let signature = listed(
        "    ",
        &format!("pub fn {name}"),
        &parameters,
        &format!(" -> Result<{returns}> {{"),
    );
    let doc = doc(function, "    /// ");
    let conversions = conversions(function, "        ");
    format!("{doc}{inline}{signature}{conversions}        {body}\n    }}\n")
}

pub fn exact(families: &[Family]) -> String {
    let functions: String = functions_of(families, Owner::Ints)
        .filter(is_generated)
        .map(exact_function)
        .collect();
    format!("//! {NOTICE}\n\nuse super::big::*;\nuse super::*;\n{IMPORTS}use num_bigint::BigInt;\n{functions}")
}

fn exact_function(function: &Function) -> String {
    let name = &function.name;
    let mut arguments = arguments(function);
    if function.has_len() {
        arguments.insert(0, length(function));
    }
    let (entry, reader) = if function.markers.fractions {
        ("(BigInt, BigInt)", "fractions")
    } else {
        ("BigInt", "big_integers")
    };
    let list = format!("{reader}(|ints| ints.{name}({}))", arguments.join(", "));
    let (returns, body) = match (function.answer, function.markers.natural_shape) {
        (Answer::Value, _) => (entry.to_string(), format!("Ok({list}?.remove(0))")),
        (_, Some([rows, cols])) => (
            format!("Vec<Vec<{entry}>>"),
            format!("in_rows(&{list}?, {rows}, {cols}).map(without_padding)"),
        ),
        _ => (format!("Vec<{entry}>"), list),
    };
    let signature = listed(
        "",
        &format!("pub fn {name}"),
        &parameters(function),
        &format!(" -> Result<{returns}> {{"),
    );
    format!(
        "\n{}{signature}{}    {body}\n}}\n",
        doc(function, "/// "),
        conversions(function, "    ")
    )
}

fn length(function: &Function) -> String {
    match &function.markers.natural_length {
        Some(length) => format!("lengths::{}({})", length.function, length.arguments.join(", ")),
        None => "len".into(),
    }
}

fn parameters(function: &Function) -> Vec<String> {
    let declare = |Parameter { name, of, .. }: &Parameter| {
        let rust_type = match of {
            Type::Side if function.markers.natural_shape.is_some() => return None,
            Type::Natural | Type::Signed | Type::Scalar => "i64",
            Type::Kind => "Kind",
            Type::Rule => "Rule",
            Type::Side => "usize",
            Type::Word => "u64",
            Type::Words => "&[u64]",
            Type::Residues => "&[u32]",
            Type::Integers | Type::Queries => "&[i64]",
            Type::Shape => "&[usize]",
            Type::Text => "&str",
            Type::Fractions => "&[(BigInt, BigInt)]",
            Type::Polynomials => "&[&[u32]]",
            Type::FractionLists => "&[&[(BigInt, BigInt)]]",
            Type::Rows => "&[impl AsRef<[u32]>]",
        };
        Some(format!("{name}: {rust_type}"))
    };
    let len = function.needs_len().then(|| "len: usize".into());
    function.parameters.iter().filter_map(declare).chain(len).collect()
}

fn doc(function: &Function, prefix: &str) -> String {
    let text = Text::of(function, Language::Rust);
    let blank = prefix.trim_end();
    let meaning = wrap(&text.meaning, prefix, prefix);
    let facts: String = text
        .facts
        .iter()
        .map(|fact| wrap(fact, &format!("{prefix}- "), &format!("{prefix}  ")))
        .collect();
    let errors = wrap(&text.errors, prefix, prefix);
    format!("{meaning}{blank}\n{facts}{blank}\n{prefix}# Errors\n{errors}")
}
