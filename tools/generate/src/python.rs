//! The functions of the Python package, with their docstrings and stubs.

use crate::NOTICE;
use crate::description::{Answer, Family, Function, Owner, Type, functions_of};
use crate::wording::{Language, Text, after, listed, wrap};

const IMPORTS: &str = "\
use crate::arguments::{Object, Scalar, integer, integers, to_kind, to_rule};
use crate::broadcast::{self, Argument};
use crate::exact::{self, Form};
use crate::lengths;
use pyo3::prelude::*;
";

const STUBS_HEAD: &str = r#"from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Self, TypeAlias, final, overload
from typing import SupportsIndex as _Int

import numpy as np
from numpy.typing import NDArray

from . import exact as exact

EXPORTS

_Plain: TypeAlias = int | np.integer[Any]
_Scalar: TypeAlias = _Int | Fraction
_Ints: TypeAlias = Iterable[_Int]
_Scalars: TypeAlias = Iterable[_Scalar]
# What a function of single values broadcasts over.
_Many: TypeAlias = Iterable[_Scalar | _Many]
_Words: TypeAlias = NDArray[np.uint32]
# int64, unless it is the caller's own.
_Array: TypeAlias = NDArray[np.integer[Any]]

__version__: str

@final
class Online:
    def __new__(cls, ctx: Context | None = None) -> Self: ...
    @property
    def modulus(self) -> int: ...
    def push(self, a: _Scalar, b: _Scalar) -> int: ...

@final
class Context:
    def __new__(cls, modulus: _Int = 998244353, threads: _Int = 1) -> Self: ...
    @property
    def modulus(self) -> int: ...
    @property
    def backend(self) -> str: ...
    def set_backend(self, name: str) -> None: ...
    def set_threads(self, threads: _Int) -> None: ...
    def online(self) -> Online: ...
    def recurrence_find(self, a: _Scalars) -> _Array: ...
"#;

/// Numbers give an int and arrays an array, though an array also has `__index__`.
const OVERLAP: &str = "# mypy: disable-error-code=\"overload-overlap\"";

pub fn functions(families: &[Family]) -> String {
    let methods: Vec<_> = functions_of(families, Owner::Context).map(method).collect();
    let methods: String = methods
        .join("\n")
        .lines()
        .map(|line| format!("        {line}").trim_end().to_string() + "\n")
        .collect();
    let mut text = format!(
        "//! {NOTICE}
#![allow(clippy::too_many_arguments)]

{IMPORTS}
/// The methods of `Context`: its own, which are given, and one for each function. PyO3 wants them in one block.
macro_rules! context_methods {{
    ($($own:tt)*) => {{
        #[pymethods]
        impl Context {{
            $($own)*

{methods}        }}
    }};
}}
pub(crate) use context_methods;
"
    );
    for (owner, group) in [(Owner::Nobody, "valuations"), (Owner::Ints, "exact")] {
        let mut adder = format!("\npub fn add_{group}(module: &Bound<'_, PyModule>) -> PyResult<()> {{\n");
        for function in functions_of(families, owner) {
            text += &free_function(function);
            adder += &format!(
                "    module.add_function(wrap_pyfunction!({}, module)?)?;\n",
                function.c_name()
            );
        }
        text += &format!("{adder}    Ok(())\n}}\n");
    }
    text
}

fn docstring(function: &Function, prefix: &str) -> String {
    let mut docstring = Text::of(function, Language::Python).comment(prefix);
    let mentions = |letter| {
        docstring
            .split(|symbol: char| !symbol.is_alphanumeric())
            .any(|word| word == letter)
    };
    let legend = [
        (mentions("N"), "N is the number of terms."),
        (mentions("L"), "L is 2^24 under a prime above 2^25, and otherwise 2^22."),
        (
            function.takes_shape(),
            "Without shape, an input is an n-dimensional array, which gives the shape and gets one back.",
        ),
        (
            function.owner == Owner::Ints,
            "progress is called with the share that is done, and threads is the most that the call may use.",
        ),
        (
            broadcasts(function),
            "Arrays and sequences are broadcast, and give an array.",
        ),
    ];
    let legend: Vec<_> = legend
        .into_iter()
        .filter_map(|(applies, sentence)| applies.then_some(sentence))
        .collect();
    if !legend.is_empty() {
        docstring += &format!("{}\n{}", prefix.trim_end(), wrap(&legend.join(" "), prefix, prefix));
    }
    docstring
}

fn broadcasts(function: &Function) -> bool {
    function.answer == Answer::Value && !function.parameters.iter().any(|parameter| parameter.of.is_array())
}

fn names(function: &Function) -> Vec<String> {
    if function.takes_factors() {
        vec!["factors".into()]
    } else {
        function.names()
    }
}

/// Of a function that takes a shape, the parameters before it.
fn series_names(function: &Function) -> Vec<String> {
    function.names().into_iter().filter(|name| name != "shape").collect()
}

/// The arguments of the Rust function, from the locals that `conversions` or a broadcast makes.
fn arguments(function: &Function) -> Vec<String> {
    function.each(|name, of| match of {
        Type::Kind => format!("to_kind({name})"),
        Type::Rule => format!("to_rule({name})"),
        _ if of.is_array() => format!("&{name}"),
        _ => name.into(),
    })
}

fn conversions(function: &Function, indent: &str) -> String {
    if function.takes_factors() {
        return format!("{indent}let (coeffs, lens) = factor_list(factors, self.modulus)?;\n");
    }
    let lines = function.each(|name, of| {
        let value = match of {
            Type::Residues => format!("residues(\"{name}\", {name}, self.modulus)"),
            Type::Integers => format!("integers(\"{name}\", {name})"),
            Type::Scalar => format!("Scalar::Modulo(self.modulus).read(\"{name}\", {name})"),
            _ => format!("integer(\"{name}\", {name})"),
        };
        format!("{indent}let {name} = {value}?;\n")
    });
    lines.concat()
}

/// The statement that gathers the arguments of a broadcast, and the pattern that takes them apart.
fn broadcast(function: &Function, indent: &str) -> (String, String) {
    let arguments = function.each(|name, of| {
        let scalar = match of {
            Type::Scalar => "Modulo(self.modulus)",
            Type::Kind => "Kind",
            Type::Rule => "Rule",
            _ => "Integer",
        };
        format!("{indent}    Argument(\"{name}\", {name}, Scalar::{scalar}),\n")
    });
    (
        format!("{indent}let arguments = [\n{}{indent}];\n", arguments.concat()),
        format!("[{}]", function.names().join(", ")),
    )
}

fn natural_length(function: &Function) -> String {
    let Some(length) = &function.length else {
        return "None".into();
    };
    let is_array = |name: &str| {
        function
            .parameters
            .iter()
            .any(|other| other.name == name && other.of.is_array())
    };
    let borrow = |name: &String| {
        if is_array(name) {
            format!("&{name}")
        } else {
            name.clone()
        }
    };
    format!(
        "Some(lengths::{}({}))",
        length.function,
        length.arguments.iter().map(borrow).collect::<Vec<_>>().join(", ")
    )
}

fn method(function: &Function) -> String {
    const INDENT: &str = "        ";
    let name = &function.name;
    let call = |first: &[&str]| format!("ctx.{name}({})", after(first, &arguments(function)).join(", "));
    let size = function.each(|name, _| format!("{name}.work()")).join(", ");
    let short = if function.is_look_up { "LOOK_UP" } else { "SHORT" };
    let converted = conversions(function, INDENT);

    let (optional, body): (&[&str], _) = match function.answer {
        Answer::Value if broadcasts(function) => {
            let (gather, pattern) = broadcast(function, INDENT);
            (
                &[],
                format!(
                    "{gather}{INDENT}self.values(py, arguments, {short}, |ctx, {pattern}| {})",
                    call(&[])
                ),
            )
        }
        Answer::Value => (
            &[],
            format!(
                "{converted}{INDENT}self.value(py, &[{size}], {short}, |ctx| {})",
                call(&[])
            ),
        ),
        Answer::Terms if function.is_wide() => (
            &["len", "out"],
            format!("{INDENT}self.wide(py, [a, b], modulus, len, out, twelvefold::Context::{name})"),
        ),
        Answer::Terms if function.takes_shape() => {
            let series = series_names(function).join(", ");
            let named = series_names(function)
                .iter()
                .map(|name| format!("(\"{name}\", {name})"))
                .collect::<Vec<_>>()
                .join(", ");
            let read = format!("let shaped = Shaped::new([{named}], shape, self.modulus)?;");
            let method = format!("|ctx, out, [{series}], shape| ctx.{name}(out, {series}, shape)");
            (
                &["shape", "len", "out"],
                format!("{INDENT}{read}\n{INDENT}self.shaped(py, shaped, len, out, {method})"),
            )
        }
        Answer::Terms => {
            let wanted = format!("let wanted = Wanted::new(len, out, {})?;", natural_length(function));
            let shape = if function.is_trimmed() { "trimmed" } else { "fill" };
            let fill = format!("self.{shape}(py, wanted, &[{size}], |ctx, out| {})", call(&["out"]));
            (&["len", "out"], format!("{converted}{INDENT}{wanted}\n{INDENT}{fill}"))
        }
        Answer::Twelve => {
            let twelve = format!("self.twelve(py, out, &[{size}], |ctx| {})", call(&[]));
            (&["out"], format!("{converted}{INDENT}{twelve}"))
        }
        Answer::Many => (
            &["out"],
            format!("{INDENT}self.many(py, n, k, out, twelvefold::Context::{name})"),
        ),
        Answer::Table => (
            &["rows", "cols", "out"],
            format!("{INDENT}self.table(py, rows, cols, out, twelvefold::Context::{name})"),
        ),
    };
    let required = if function.answer == Answer::Table {
        vec![]
    } else if function.takes_shape() {
        series_names(function)
    } else {
        names(function)
    };
    let mut text = docstring(function, "            /// ")
        .replace("        /// ", "/// ")
        .replace("        ///", "///");
    if !optional.is_empty() {
        let defaults = optional.iter().map(|&name| {
            if name == "out" {
                "*, out = None".into()
            } else {
                format!("{name} = None")
            }
        });
        let list: Vec<_> = required.iter().cloned().chain(defaults).collect();
        text += &format!("    #[pyo3(signature = ({}))]\n", list.join(", "));
    }
    text + &definition("    ", name, &["&self", "py: Python<'py>"], &required, optional) + &body + "\n    }\n"
}

fn definition(indent: &str, name: &str, first: &[&str], required: &[String], optional: &[&str]) -> String {
    let required = required.iter().map(|name| format!("{name}: &Object<'py>"));
    let optional = optional.iter().map(|name| format!("{name}: Option<&Object<'py>>"));
    let parameters = after(first, &required.chain(optional).collect::<Vec<_>>());
    listed(
        indent,
        &format!("fn {name}<'py>"),
        &parameters,
        " -> PyResult<Object<'py>> {",
    )
}

fn free_function(function: &Function) -> String {
    let name = &function.name;
    let call = |first: &[&str]| format!("{name}({})", after(first, &arguments(function)).join(", "));
    let converted = conversions(function, "    ");
    let (gather, pattern) = broadcast(function, "    ");
    let form = if function.is_fraction { "Fractions" } else { "Integers" };
    let start = format!("    let call = exact::Call::new(py, Form::{form}, progress, threads)?;\n");
    let body = match (function.owner, function.answer) {
        (Owner::Ints, Answer::Value) if !broadcasts(function) => {
            format!(
                "{start}{converted}    call.list(|ints| ints.{})?.get_item(0)",
                call(&[])
            )
        }
        (Owner::Ints, Answer::Value) => {
            format!(
                "{start}{gather}    call.values(arguments, |ints, {pattern}| ints.{})",
                call(&[])
            )
        }
        (Owner::Ints, Answer::Terms) => {
            let given = if function.needs_len() { "Some(len)" } else { "len" };
            let len = format!("let len = exact::length({given}, {})?;", natural_length(function));
            format!(
                "{start}{converted}    {len}\n    call.list(|ints| ints.{})",
                call(&["len"])
            )
        }
        (Owner::Ints, _) => format!("{start}{converted}    call.list(|ints| ints.{})", call(&[])),
        _ if broadcasts(function) => {
            format!(
                "{gather}    broadcast::valuations(py, arguments, |{pattern}| twelvefold::{})",
                call(&[])
            )
        }
        _ => format!("{converted}    broadcast::one(py, twelvefold::{})", call(&[])),
    };
    let mut required = function.names();
    let mut optional = vec![];
    if function.needs_len() {
        required.push("len".into());
    } else if function.answer == Answer::Terms {
        optional.push("len");
    }
    if function.owner == Owner::Ints {
        optional.extend(["progress", "threads"]);
    }
    let star = |name: &str| if name == "progress" { "*, " } else { "" };
    let defaults = optional.iter().map(|name| format!("{}{name} = None", star(name)));
    let list: Vec<_> = required.iter().cloned().chain(defaults).collect();
    let attribute = format!("#[pyfunction(name = \"{name}\", signature = ({}))]\n", list.join(", "));
    let definition = definition("", &function.c_name(), &["py: Python<'py>"], &required, &optional);
    format!("\n{}{attribute}{definition}{body}\n}}\n", docstring(function, "/// "))
}

/// Each way to call a function: its parameters, and what it then returns.
fn overloads(function: &Function) -> Vec<(Vec<String>, &'static str)> {
    let is_exact = function.owner == Owner::Ints;
    let (number, list) = if function.is_fraction {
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
    let mut inputs = function.each(|name, of| match of {
        Type::Residues if function.takes_shape() => format!("{name}: _Many"),
        Type::Residues => format!("{name}: _Scalars"),
        Type::Sizes => format!("{name}: _Ints | None = None"),
        Type::Words => format!("{name}: _Ints"),
        Type::Integers if function.answer == Answer::Many => format!("{name}: _Int | _Ints"),
        Type::Integers => format!("{name}: _Ints"),
        Type::Scalar => format!("{name}: _Scalar"),
        _ => format!("{name}: _Int"),
    });
    if function.takes_factors() {
        inputs = vec!["factors: Iterable[_Scalars]".into()];
    }
    let with = |rest: &[&str]| [inputs.clone(), after(rest, &[])].concat();
    let any_len = "len: _Int | None = None";
    let any_out = "out: _Words | None = None";
    match function.answer {
        Answer::Value => vec![(inputs, "int")],
        Answer::Terms if is_exact => {
            vec![(with(&[if function.needs_len() { "len: _Int" } else { any_len }]), list)]
        }
        _ if is_exact => vec![(inputs, "list[int]")],
        Answer::Terms if function.is_wide() => vec![(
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
        Answer::Many | Answer::Twelve => vec![(with(&["*", any_out]), "_Array")],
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
            vec![(with(&["*", any_out]), "_Array"), (from_out, "_Array")]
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

fn sorted_names(families: &[Family], owner: Owner) -> Vec<&str> {
    let mut names: Vec<_> = functions_of(families, owner)
        .map(|function| function.name.as_str())
        .collect();
    names.sort_unstable();
    names
}

fn exports(names: &[&str]) -> String {
    format!(
        "__all__ = [\n{}]\n",
        names
            .iter()
            .map(|name| format!("    \"{name}\",\n"))
            .collect::<String>()
    )
}

pub fn native_stubs(families: &[Family]) -> String {
    let mut names = vec!["Context", "Online", "__version__", "exact"];
    names.extend(sorted_names(families, Owner::Nobody));
    names.sort_unstable();
    let head = STUBS_HEAD.replace("EXPORTS\n", &exports(&names));
    let methods: String = functions_of(families, Owner::Context).map(stub).collect();
    let valuations: String = functions_of(families, Owner::Nobody).map(stub).collect();
    format!("# {NOTICE}\n{OVERLAP}\n\n{head}{methods}\n{valuations}")
}

pub fn exact_stubs(families: &[Family]) -> String {
    let exports = exports(&sorted_names(families, Owner::Ints));
    let functions: String = functions_of(families, Owner::Ints).map(stub).collect();
    format!(
        "# {NOTICE}
{OVERLAP}

from collections.abc import Callable
from fractions import Fraction
from typing import Any, TypeAlias, overload
from typing import SupportsIndex as _Int

import numpy as np
from numpy.typing import NDArray

from ._native import _Ints, _Many, _Plain

{exports}
_Progress: TypeAlias = Callable[[float], object] | None

{functions}"
    )
}

pub fn exact_module(families: &[Family]) -> String {
    let names = sorted_names(families, Owner::Ints);
    let functions: String = names.iter().map(|name| format!("{name} = _native.{name}\n")).collect();
    format!(
        "# {NOTICE}
\"\"\"The numbers themselves, as Python integers.\"\"\"

from ._native import exact as _native

{}
{functions}",
        exports(&names)
    )
}
