//! The C functions, and their header.

use crate::description::{Answer, Family, Function, Owner, Parameter, Type};
use crate::wording::{Language, Text, after, listed};
use crate::{NOTICE, Result, path};

const IMPORTS: &str = "\
use super::constants::{kind, occupancy};
use super::guard::{exactly, fill, valuation, value};
use super::handles::{twf_ctx, twf_ints};
use super::inputs::*;
use super::status::twf_status;
";

/// A parameter of a C function.
pub struct CParameter {
    pub name: String,
    pub rust_type: &'static str,
    /// A `Role` of the boundary tests.
    pub role: &'static str,
}

fn parameter(name: &str, rust_type: &'static str, role: &'static str) -> CParameter {
    let name = name.into();
    CParameter { name, rust_type, role }
}

/// An array, and its length.
fn array(name: &str, rust_type: &'static str, role: &'static str) -> Vec<CParameter> {
    vec![
        parameter(name, rust_type, role),
        parameter(&format!("{name}_len"), "usize", "Length"),
    ]
}

fn spread(Parameter { of, parts, .. }: &Parameter) -> Vec<CParameter> {
    let name = &parts[0];
    let residues = || array(name, "*const u32", "Residues");
    let fractions = || vec![parameter(name, "*const twf_ints", "Fractions")];
    let lens = || array(&parts[1], "*const usize", "Lens");
    match of {
        Type::Natural => vec![parameter(name, "i64", "Natural")],
        Type::Signed | Type::Scalar => vec![parameter(name, "i64", "Signed")],
        Type::Kind => vec![parameter(name, "u32", "Kind")],
        Type::Rule => vec![parameter(name, "u32", "Rule")],
        Type::Side => vec![parameter(name, "usize", "Side")],
        Type::Word => vec![parameter(name, "u64", "Modulus")],
        Type::Words => array(name, "*const u64", "Words"),
        Type::Residues => residues(),
        Type::Integers => array(name, "*const i64", "Integers"),
        Type::Queries => vec![parameter(name, "*const i64", "Queries")],
        Type::Shape => array(name, "*const usize", "Shape"),
        Type::Text => vec![parameter(name, "*const core::ffi::c_char", "Text")],
        Type::Fractions => fractions(),
        Type::Polynomials => residues().into_iter().chain(lens()).collect(),
        Type::FractionLists => fractions().into_iter().chain(lens()).collect(),
        Type::Rows => residues()
            .into_iter()
            .chain([parameter(&parts[1], "usize", "Width")])
            .collect(),
    }
}

pub fn parameters(function: &Function) -> Vec<CParameter> {
    let context = parameter("ctx", "*mut twf_ctx", "Context");
    let mut list = match (function.owner, function.answer) {
        (Owner::Context, Answer::WideTerms) => vec![context, parameter("out", "*mut u64", "WideOutput")],
        (Owner::Context, _) => vec![context, parameter("out", "*mut u32", "Output")],
        (Owner::Ints, _) => vec![parameter("out", "*mut twf_ints", "List")],
        (Owner::Nobody, _) => vec![parameter("out", "*mut i64", "WideOutput")],
    };
    if function.has_len() {
        list.push(parameter("out_len", "usize", "Count"));
    }
    list.extend(function.parameters.iter().flat_map(spread));
    if function.answer == Answer::PerQuery {
        list.push(parameter("count", "usize", "Count"));
    }
    list
}

pub fn functions(families: &[Family]) -> String {
    let mut text = format!("//! {NOTICE}\n#![allow(clippy::redundant_closure)]\n\n{IMPORTS}");
    for family in families {
        text += &format!("\n// {}\n", family.title);
        text.extend(family.functions.iter().map(function));
    }
    text
}

fn function(function: &Function) -> String {
    let mut text = format!("\n{}", Text::of(function, Language::C).comment("/// "));
    if function.answer == Answer::Twelve && function.owner == Owner::Context {
        text += "/// cbindgen:ptrs-as-arrays=[[out; 12]]\n";
    }
    text += "#[unsafe(no_mangle)]\n";
    let head = format!("pub unsafe extern \"C\" fn {}", function.c_name());
    let declare = |parameter: CParameter| format!("{}: {}", parameter.name, parameter.rust_type);
    let declarations: Vec<_> = parameters(function).into_iter().map(declare).collect();
    text += &listed("", &head, &declarations, " -> twf_status {");
    let (guard, arguments) = guarded_call(function);
    text + &listed("    ", &format!("unsafe {{ {guard}"), &arguments, " }") + "}\n"
}

/// The pointers that a parameter stands for: each one's name, and its `Input`.
fn inputs(Parameter { of, parts, .. }: &Parameter) -> Vec<(String, String)> {
    let array = |name: &String| (name.clone(), format!("Array(\"{name}\", {name}, {name}_len)"));
    let name = &parts[0];
    let wrapped = |wrapper: &str, rest: &str| (name.clone(), format!("{wrapper}(\"{name}\", {name}{rest})"));
    match of {
        Type::Words | Type::Residues | Type::Integers | Type::Shape | Type::Rows => vec![array(name)],
        Type::Polynomials => vec![array(name), array(&parts[1])],
        Type::Queries => vec![wrapped("Array", ", count")],
        Type::Text => vec![wrapped("Text", "")],
        Type::Fractions => vec![(name.clone(), format!("Fractions({name})"))],
        Type::FractionLists => vec![(name.clone(), format!("Fractions({name})")), array(&parts[1])],
        Type::Natural | Type::Signed | Type::Scalar | Type::Kind | Type::Rule | Type::Side | Type::Word => vec![],
    }
}

fn tuple(items: Vec<String>) -> String {
    let comma = if items.len() == 1 { "," } else { "" };
    format!("({}{comma})", items.join(", "))
}

/// The function of `guard.rs` that suits this one's shape, and its arguments.
fn guarded_call(function: &Function) -> (&'static str, Vec<String>) {
    let arguments = function
        .parameters
        .iter()
        .flat_map(|parameter| match (&parameter.name, parameter.of) {
            (name, Type::Kind) => vec![format!("kind(\"{name}\", {name})?")],
            (name, Type::Rule) => vec![format!("occupancy({name})?")],
            _ => parameter.parts.clone(),
        });
    let arguments: Vec<_> = arguments.collect();
    let call = |first: &[&str]| format!("{}({})", function.name, after(first, &arguments).join(", "));
    let (names, inputs) = function.parameters.iter().flat_map(inputs).unzip();
    let pattern = tuple(names);
    let len = match function.answer {
        Answer::Value => "1".into(),
        Answer::Twelve => "12".into(),
        Answer::Terms | Answer::WideTerms => "out_len".into(),
        Answer::PerQuery => "count".into(),
        Answer::Table => {
            let names = function.names();
            format!("{}.saturating_mul({})", names[0], names[1])
        }
    };
    let output = format!("(out, {len})");
    let (guard, first, method): (_, &[&str], _) = match (function.owner, function.answer) {
        (Owner::Nobody, _) => ("valuation", &["out"], format!("|{pattern}| crate::{}", call(&[]))),
        (Owner::Ints, answer) => {
            let first: &[&str] = if answer == Answer::Terms { &["out_len"] } else { &[] };
            (
                "exactly",
                &["out", &len],
                format!("|ints, {pattern}| ints.{}", call(first)),
            )
        }
        (Owner::Context, Answer::Value) => ("value", &["ctx", "out"], format!("|ctx, {pattern}| ctx.{}", call(&[]))),
        (Owner::Context, Answer::Twelve) => {
            let method = format!(
                "&|ctx, out, {pattern}| ctx.{}.map(|all| out.copy_from_slice(&all))",
                call(&[])
            );
            ("fill", &["ctx", &output], method)
        }
        (Owner::Context, _) => (
            "fill",
            &["ctx", &output],
            format!("&|ctx, out, {pattern}| ctx.{}", call(&["out"])),
        ),
    };
    (guard, after(first, &[tuple(inputs), method]))
}

pub fn header() -> Result<String> {
    let config = cbindgen::Config::from_file(path("tools/generate/cbindgen.toml"))?;
    let builder = cbindgen::Builder::new()
        .with_config(config)
        .with_src(path("src/ffi/mod.rs"));
    let mut header = vec![];
    builder
        .generate()
        .map_err(|error| error.to_string())?
        .write(&mut header);
    Ok(String::from_utf8_lossy(&header).into())
}

/// Each constant, type and prototype.
pub fn declarations(header: &str) -> Vec<&str> {
    let is_statement = |line: &str| line.starts_with(char::is_lowercase) && line.ends_with(';');
    header
        .lines()
        .filter(|line| line.starts_with("#define TWF_") || is_statement(line))
        .collect()
}
