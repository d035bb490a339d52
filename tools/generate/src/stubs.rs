//! The Python package's type stubs, and its list of exact functions. `_types.pyi` has the names that they use.

use crate::NOTICE;
use crate::description::{Answer, Family, Function, Owner, Parameter, Type};
use crate::python::{broadcasts, generated};
use crate::wording::{after, listed};

/// Numbers give an int and arrays an array, though an array also has `__index__`. So overloads overlap.
fn stub_file(body: &str) -> String {
    let settings = "# mypy: disable-error-code=\"overload-overlap\"\n# ruff: noqa: F811";
    format!("# {NOTICE}\n{settings}\n\nfrom ._types import *\n\n{body}")
}

/// Each way to call a function: its parameters, and what it then returns.
fn overloads(function: &Function) -> Vec<(Vec<String>, &'static str)> {
    let is_exact = function.owner == Owner::Ints;
    let (number, list) = if function.markers.fractions && function.takes(Type::Fractions) {
        ("_Rational", "list[_Rational]")
    } else if function.markers.fractions {
        ("Fraction", "list[Fraction]")
    } else {
        ("int", "list[int]")
    };
    if broadcasts(function) {
        let all = |types: &str| {
            let fraction = |of| if of == Type::Scalar { " | Fraction" } else { "" };
            function.each(|name, of| format!("{name}: {types}{}", fraction(of)))
        };
        let array = if is_exact {
            "NDArray[np.object_]"
        } else {
            "NDArray[np.int64]"
        };
        return vec![
            (all("_Plain"), number),
            (all("_Plain | _Many"), array),
            (all("_Int | _Many"), "Any"),
        ];
    }
    let declare = |Parameter { name, of, .. }: &Parameter| {
        let annotation = match of {
            Type::Residues if function.takes(Type::Shape) => "_Many",
            Type::Residues | Type::Fractions => "_Scalars",
            Type::Polynomials | Type::FractionLists | Type::Rows => "Iterable[_Scalars]",
            Type::Shape => "_Ints | None = None",
            Type::Words | Type::Integers => "_Ints",
            Type::Queries => "_Int | _Ints",
            Type::Scalar => "_Scalar",
            Type::Text => "str",
            _ => "_Int",
        };
        format!("{name}: {annotation}")
    };
    let inputs: Vec<_> = function.inputs().map(declare).collect();
    let with = |rest: &[&str]| [inputs.clone(), after(rest, &[])].concat();
    let any_len = "len: _Int | None = None";
    let any_out = "out: _Words | None = None";
    match function.answer {
        Answer::Value => vec![(inputs, "int")],
        Answer::Terms if is_exact => {
            vec![(with(&[if function.needs_len() { "len: _Int" } else { any_len }]), list)]
        }
        Answer::Table if is_exact => vec![(inputs, "list[list[int]]")],
        _ if is_exact => vec![(inputs, "list[int]")],
        Answer::WideTerms => vec![(
            with(&[any_len, "*", "out: NDArray[np.uint64] | None = None"]),
            "NDArray[np.uint64]",
        )],
        Answer::Terms if function.needs_len() => {
            vec![
                (with(&["len: _Int", "*", any_out]), "_Array"),
                (with(&[any_len, "*", "out: _Words"]), "_Array"),
            ]
        }
        Answer::Terms => vec![(with(&[any_len, "*", any_out]), "_Array")],
        Answer::PerQuery | Answer::Twelve => vec![(with(&["*", any_out]), "_Array")],
        Answer::Table if function.markers.natural_shape.is_some() => vec![(inputs, "_Array")],
        Answer::Table => {
            let from_out = after(
                &[
                    "rows: _Int | None = None",
                    "cols: _Int | None = None",
                    "*",
                    "out: _Words",
                ],
                &[],
            );
            vec![
                (with(&["rows: _Int", "cols: _Int", "*", any_out]), "_Array"),
                (from_out, "_Array"),
            ]
        }
    }
}

fn stub(function: &Function) -> String {
    let (indent, first): (_, &[&str]) = if function.owner == Owner::Context {
        ("    ", &["self"])
    } else {
        ("", &[])
    };
    let mut overloads = overloads(function);
    if function.owner == Owner::Ints {
        for (parameters, _) in &mut overloads {
            parameters.extend(after(
                &["*", "progress: _Progress = None", "threads: _Int | None = None"],
                &[],
            ));
        }
    }
    let decorator = if overloads.len() > 1 {
        format!("{indent}@overload\n")
    } else {
        String::new()
    };
    let spell = |(parameters, returns): &(Vec<String>, &str)| {
        let head = format!("def {}", function.name);
        decorator.clone() + &listed(indent, &head, &after(first, parameters), &format!(" -> {returns}: ..."))
    };
    overloads.iter().map(spell).collect()
}

fn exact_names(families: &[Family]) -> Vec<&str> {
    let mut names: Vec<_> = generated(families, Owner::Ints)
        .map(|function| function.name.as_str())
        .collect();
    names.sort_unstable();
    names
}

fn exports(names: &[&str]) -> String {
    let lines: String = names.iter().map(|name| format!("    \"{name}\",\n")).collect();
    format!("__all__ = [\n{lines}]\n")
}

pub fn modular(families: &[Family]) -> String {
    let methods: String = generated(families, Owner::Context).map(stub).collect();
    let valuations: String = generated(families, Owner::Nobody).map(stub).collect();
    stub_file(&format!("@type_check_only\nclass _Methods:\n{methods}\n{valuations}"))
}

pub fn exact(families: &[Family]) -> String {
    let functions: String = generated(families, Owner::Ints).map(stub).collect();
    stub_file(&format!("{}\n{functions}", exports(&exact_names(families))))
}

pub fn exact_module(families: &[Family]) -> String {
    let names = exact_names(families);
    let functions: String = names.iter().map(|name| format!("{name} = _native.{name}\n")).collect();
    format!(
        "# {NOTICE}\n\nfrom ._native import _exact as _native\n\n{}\n{functions}",
        exports(&names)
    )
}
