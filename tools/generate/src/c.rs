//! The C functions, their header, and the list of what has been released.

use crate::description::{Answer, Family, Function, Owner, Type};
use crate::wording::{Language, Text, after, listed};
use crate::{NOTICE, path, read};

const IMPORTS: &str = "\
use super::constants::{kind, occupancy};
use super::guard::{Array, NONE, exactly, exactly_from, fill, fill_from, fill_from_three, map, valuation, value, value_from};
use super::handles::{twf_ctx, twf_ints};
use super::status::twf_status;
";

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
    text += &listed("", &head, &parameters(function), " -> twf_status {");
    let (guard, arguments) = guarded_call(function);
    text + &listed("    ", &format!("unsafe {{ {guard}"), &arguments, " }") + "}\n"
}

fn parameters(function: &Function) -> Vec<String> {
    let mut list = after(
        match function.owner {
            Owner::Context if function.is_wide() => &["ctx: *mut twf_ctx", "out: *mut u64"],
            Owner::Context => &["ctx: *mut twf_ctx", "out: *mut u32"],
            Owner::Ints => &["out: *mut twf_ints"],
            Owner::Nobody => &["out: *mut i64"],
        },
        &[],
    );
    if function.answer == Answer::Terms {
        list.push("out_len: usize".into());
    }
    for parameter in &function.parameters {
        let name = &parameter.name;
        let c_type = match parameter.of {
            Type::Integer | Type::Scalar => "i64",
            Type::Kind | Type::Rule => "u32",
            Type::Size => "usize",
            Type::Residues => "*const u32",
            Type::Integers => "*const i64",
            Type::Sizes => "*const usize",
            Type::Word => "u64",
            Type::Words => "*const u64",
        };
        list.push(format!("{name}: {c_type}"));
        if parameter.of.is_array() && function.answer != Answer::Many {
            list.push(format!("{name}_len: usize"));
        }
    }
    if function.answer == Answer::Many {
        list.push("count: usize".into());
    }
    list
}

/// The function of `guard.rs` that suits this one's shape, and its arguments.
fn guarded_call(function: &Function) -> (&'static str, Vec<String>) {
    let name = &function.name;
    let arguments = function.each(|name, of| match of {
        Type::Kind => format!("kind(\"{name}\", {name})?"),
        Type::Rule => format!("occupancy({name})?"),
        _ => name.into(),
    });
    let call = |first: &[&str]| format!("{name}({})", after(first, &arguments).join(", "));
    let arrays = function.parameters.iter().filter(|parameter| parameter.of.is_array());
    let arrays: Vec<_> = arrays.map(|parameter| parameter.name.clone()).collect();
    let closure = |first: &[&str], body: String| format!("|{}| {body}", after(first, &arrays).join(", "));
    let mut inputs: Vec<_> = match function.answer {
        Answer::Many => arrays
            .iter()
            .map(|name| format!("Array(\"{name}\", {name}, count)"))
            .collect(),
        _ => arrays
            .iter()
            .map(|name| format!("Array(\"{name}\", {name}, {name}_len)"))
            .collect(),
    };

    let (guard, first, method): (_, &[&str], _) = match (function.owner, function.answer) {
        (Owner::Nobody, _) if arrays.is_empty() => ("valuation", &["out", "NONE"], format!("|_| crate::{}", call(&[]))),
        (Owner::Nobody, _) => ("valuation", &["out"], closure(&[], format!("crate::{}", call(&[])))),
        (Owner::Ints, Answer::Terms) => (
            "exactly",
            &["out", "out_len"],
            format!("|ints| ints.{}", call(&["out_len"])),
        ),
        (Owner::Ints, _) if !arrays.is_empty() => (
            "exactly_from",
            &["out"],
            closure(&["ints"], format!("ints.{}", call(&[]))),
        ),
        (Owner::Ints, _) => ("exactly", &["out", "1"], format!("|ints| ints.{}", call(&[]))),
        (Owner::Context, Answer::Value) => {
            let guard = if arrays.is_empty() { "value" } else { "value_from" };
            (guard, &["ctx", "out"], closure(&["ctx"], format!("ctx.{}", call(&[]))))
        }
        (Owner::Context, Answer::Twelve) => {
            let body = format!("ctx.{}.map(|all| out.copy_from_slice(&all))", call(&[]));
            ("fill", &["ctx", "(out, 12)"], closure(&["ctx", "out"], body))
        }
        (Owner::Context, answer) => {
            let first: &[&str] = match answer {
                Answer::Many => &["ctx", "(out, count)"],
                Answer::Table => &["ctx", "(out, rows.saturating_mul(cols))"],
                _ => &["ctx", "(out, out_len)"],
            };
            let (guard, borrow) =
                [("fill", ""), ("map", ""), ("fill_from", "&"), ("fill_from_three", "")][arrays.len()];
            (
                guard,
                first,
                format!(
                    "{borrow}{}",
                    closure(&["ctx", "out"], format!("ctx.{}", call(&["out"])))
                ),
            )
        }
    };
    inputs.push(method);
    (guard, after(first, &inputs))
}

pub fn header() -> String {
    let config = cbindgen::Config::from_file(path("tools/generate/cbindgen.toml")).unwrap();
    let builder = cbindgen::Builder::new()
        .with_config(config)
        .with_src(path("src/ffi/mod.rs"));
    let mut header = vec![];
    builder.generate().unwrap().write(&mut header);
    String::from_utf8(header).unwrap()
}

/// Each constant, type and prototype.
pub fn declarations(header: &str) -> Vec<&str> {
    let is_statement = |line: &str| line.starts_with(char::is_lowercase) && line.ends_with(';');
    header
        .lines()
        .filter(|line| line.starts_with("#define TWF_") || is_statement(line))
        .collect()
}

/// The list, with whatever the header has gained.
pub fn released() -> String {
    let header = read("include/twelvefold.h");
    let list = read("include/released.txt");
    let declared = declarations(&header);
    let listed = declarations(&list);
    for line in &listed {
        assert!(declared.contains(line), "this was released, and may not change: {line}");
    }
    let added = declared.iter().filter(|line| !listed.contains(line));
    added.fold(list.clone(), |list, line| list + line + "\n")
}
