//! The methods of `Counting`, and the module `exact`.

use crate::NOTICE;
use crate::description::{Answer, Family, Function, Owner, Type, functions_of};
use crate::wording::{Language, Text, after, listed, wrap};

const IMPORTS: &str = "\
#[cfg(doc)]
use crate::{ErrorKind::*, Kind::*, Rule::*};
use crate::error::Result;
use crate::{Kind, Rule};
use alloc::vec::Vec;
";

const EXACT_INTRODUCTION: &str = r#"//! The numbers themselves, with no modulus.
//!
//! N is the number of entries. `num-bigint` aborts if it cannot allocate a `BigInt`; [`Ints`](crate::Ints) never does.
//!
//! ```
//! assert_eq!(twelvefold::exact::stirling2(26, 10)?.to_string(), "13199555372846848005");
//! assert_eq!(twelvefold::exact::stirling1s_row(3)?, [0, 2, -3, 1].map(Into::into));
//! # Ok::<(), twelvefold::Error>(())
//! ```
"#;

pub fn methods(families: &[Family]) -> String {
    let mut text =
        format!("//! {NOTICE}\n\nuse super::{{Context, Counting, lengths, without_trailing_zeros}};\n{IMPORTS}");
    for family in families
        .iter()
        .filter(|family| family.functions[0].owner == Owner::Context)
    {
        text += &format!("\n/// # {}\n///\n", family.title);
        text.extend(family.example.iter().map(|line| format!("/// {line}\n")));
        let methods: Vec<_> = family.functions.iter().map(method).collect();
        text += &format!("impl Counting {{\n{}}}\n", methods.join("\n"));
    }
    text
}

fn method(function: &Function) -> String {
    let name = &function.name;
    let arguments = function.names();
    let filled = |len: String| {
        format!(
            "self.filled({len}, |ctx, out| ctx.{name}({}))",
            after(&["out"], &arguments).join(", ")
        )
    };
    let (returns, body) = match function.answer {
        Answer::Value => ("u32", format!("self.0.{name}({})", arguments.join(", "))),
        Answer::Twelve => ("[u32; 12]", format!("self.0.{name}({})", arguments.join(", "))),
        Answer::Table => ("Vec<Vec<u32>>", format!("self.table(rows, cols, Context::{name})")),
        Answer::Many => ("Vec<u32>", filled("lengths::longer(n, k)".into())),
        Answer::Terms if function.is_wide() => ("Vec<u64>", filled(length(function))),
        Answer::Terms if function.is_trimmed() => {
            ("Vec<u32>", filled(length(function)) + ".map(without_trailing_zeros)")
        }
        Answer::Terms => ("Vec<u32>", filled(length(function))),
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
    format!(
        "{}{inline}{signature}        {body}\n    }}\n",
        doc(function, "    /// ")
    )
}

pub fn exact(families: &[Family]) -> String {
    let imports = format!("use super::{{big_integers, fractions, lengths}};\n{IMPORTS}use num_bigint::BigInt;\n");
    let mut text = format!("// {NOTICE}\n\n{EXACT_INTRODUCTION}\n{imports}");
    for function in functions_of(families, Owner::Ints) {
        let name = &function.name;
        let mut arguments = function.names();
        if function.answer == Answer::Terms {
            arguments.insert(0, length(function));
        }
        let (entry, reader) = if function.is_fraction {
            ("(BigInt, BigInt)", "fractions")
        } else {
            ("BigInt", "big_integers")
        };
        let list = format!("{reader}(|ints| ints.{name}({}))", arguments.join(", "));
        let (returns, body) = match function.answer {
            Answer::Value => (entry.to_string(), format!("Ok({list}?.remove(0))")),
            _ => (format!("Vec<{entry}>"), list),
        };
        let signature = listed(
            "",
            &format!("pub fn {name}"),
            &parameters(function),
            &format!(" -> Result<{returns}> {{"),
        );
        text += &format!("\n{}{signature}    {body}\n}}\n", doc(function, "/// "));
    }
    text
}

fn length(function: &Function) -> String {
    match &function.length {
        Some(length) => format!("lengths::{}({})", length.function, length.arguments.join(", ")),
        None => "len".into(),
    }
}

fn parameters(function: &Function) -> Vec<String> {
    let mut list = function.each(|name, of| {
        let rust_type = match of {
            Type::Integer | Type::Scalar => "i64",
            Type::Kind => "Kind",
            Type::Rule => "Rule",
            Type::Size => "usize",
            Type::Residues => "&[u32]",
            Type::Integers => "&[i64]",
            Type::Sizes => "&[usize]",
            Type::Word => "u64",
            Type::Words => "&[u64]",
        };
        format!("{name}: {rust_type}")
    });
    if function.needs_len() {
        list.push("len: usize".into());
    }
    list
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
