//! The functions of the Python package, with their docstrings.

use crate::NOTICE;
use crate::description::{Answer, Family, Function, Owner, Parameter, Type, functions_of};
use crate::wording::{Language, Text, after, listed, wrap};

const IMPORTS: &str = "\
use crate::arguments::{Object, Scalar, integer, integers, to_kind, to_rule};
use crate::broadcast::{self, Argument};
use crate::exact::{self, Form, Line};
use crate::lengths;
use pyo3::prelude::*;
";

/// The functions of this owner that have no binding by hand.
pub fn generated(families: &[Family], owner: Owner) -> impl Iterator<Item = &Function> {
    functions_of(families, owner).filter(|function| !function.markers.by_hand_in_python)
}

pub fn functions(families: &[Family]) -> String {
    let methods: Vec<_> = generated(families, Owner::Context).map(method).collect();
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
        for function in generated(families, owner) {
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
            function.takes(Type::Shape),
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

pub fn broadcasts(function: &Function) -> bool {
    function.answer == Answer::Value && function.parameters.iter().all(|parameter| parameter.of.is_number())
}

/// The parameters that a caller must give.
pub fn required(function: &Function) -> impl Iterator<Item = &Parameter> {
    function.inputs().filter(|parameter| parameter.of != Type::Shape)
}

fn required_names(function: &Function) -> Vec<String> {
    required(function).map(|parameter| parameter.name.clone()).collect()
}

/// A call of the library's function, with the locals that `conversions` or a broadcast makes.
fn call(function: &Function, first: &[&str]) -> String {
    let spell = |Parameter { name, of, parts }: &Parameter| match of {
        Type::Kind => format!("to_kind({name})"),
        Type::Rule => format!("to_rule({name})"),
        Type::Polynomials | Type::FractionLists => format!("&{}, &{}", parts[0], parts[1]),
        Type::Rows => format!("&{}, {}", parts[0], parts[1]),
        _ if of.is_number() => name.clone(),
        _ => format!("&{name}"),
    };
    let arguments: Vec<_> = function.parameters.iter().map(spell).collect();
    format!("{}({})", function.name, after(first, &arguments).join(", "))
}

fn conversions(function: &Function, indent: &str) -> String {
    let line = |Parameter { name, of, parts }: &Parameter| {
        let value = match of {
            Type::Residues => format!("residues(\"{name}\", {name}, self.modulus)"),
            Type::Polynomials => format!("end_to_end(\"{name}\", {name}, self.modulus)"),
            Type::Rows => format!("padded_rows(\"{name}\", {name}, self.modulus)"),
            Type::Fractions => format!("exact::fractions(\"{name}\", {name})"),
            Type::Integers => format!("integers(\"{name}\", {name})"),
            Type::Scalar => format!("Scalar::Modulo(self.modulus).read(\"{name}\", {name})"),
            _ => format!("integer(\"{name}\", {name})"),
        };
        let pattern = if parts.len() == 1 {
            name.clone()
        } else {
            format!("({})", parts.join(", "))
        };
        format!("{indent}let {pattern} = {value}?;\n")
    };
    function.inputs().map(line).collect()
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
    let Some(length) = &function.markers.natural_length else {
        return "None".into();
    };
    let borrow = |part: &String| match function.owner_of(part) {
        Some(parameter) if parameter.of.is_number() => part.clone(),
        _ => format!("&{part}"),
    };
    let arguments: Vec<_> = length.arguments.iter().map(borrow).collect();
    format!("Some(lengths::{}({}))", length.function, arguments.join(", "))
}

/// The optional parameters of a method, and its statements.
fn method_body(function: &Function, indent: &str) -> (&'static [&'static str], String) {
    let name = &function.name;
    let names = required_names(function).join(", ");
    let work: Vec<_> = function
        .inputs()
        .map(|parameter| format!("{}.work()", parameter.parts[0]))
        .collect();
    let work = work.join(", ");
    let short = if function.markers.look_up { "LOOK_UP" } else { "SHORT" };
    let converted = conversions(function, indent) + indent;
    let returning = format!("|ctx| ctx.{}", call(function, &[]));
    let filling = format!("|ctx, out| ctx.{}", call(function, &["out"]));
    match (function.answer, function.markers.natural_shape) {
        (Answer::Value, _) if broadcasts(function) => {
            let (gather, pattern) = broadcast(function, indent);
            let method = format!("|ctx, {pattern}| ctx.{}", call(function, &[]));
            (
                &[],
                format!("{gather}{indent}self.values(py, arguments, {short}, {method})"),
            )
        }
        (Answer::Value, _) => (
            &[],
            format!("{converted}self.value(py, &[{work}], {short}, {returning})"),
        ),
        (Answer::WideTerms, _) => (
            &["len", "out"],
            format!("{indent}self.wide(py, [{names}], len, out, Library::{name})"),
        ),
        (Answer::Terms, _) if function.takes(Type::Shape) => {
            let named: Vec<_> = required(function)
                .map(|Parameter { name, .. }| format!("(\"{name}\", {name})"))
                .collect();
            let read = format!(
                "let shaped = Shaped::new([{}], shape, self.modulus)?;",
                named.join(", ")
            );
            let method = format!("|ctx, out, [{names}], shape| ctx.{name}(out, {names}, shape)");
            (
                &["shape", "len", "out"],
                format!("{indent}{read}\n{indent}self.shaped(py, shaped, len, out, {method})"),
            )
        }
        (Answer::Terms, _) => {
            let wanted = format!("let wanted = Wanted::new(len, out, {})?;", natural_length(function));
            let shape = if function.markers.trimmed { "trimmed" } else { "fill" };
            (
                &["len", "out"],
                format!("{converted}{wanted}\n{indent}self.{shape}(py, wanted, &[{work}], {filling})"),
            )
        }
        (Answer::Twelve, _) => (
            &["out"],
            format!("{converted}self.twelve(py, out, &[{work}], {returning})"),
        ),
        (Answer::PerQuery, _) => (
            &["out"],
            format!("{indent}self.many(py, {names}, out, Library::{name})"),
        ),
        (Answer::Table, Some(shape)) => {
            let method = format!("|ctx, out, rows, cols| ctx.{}", call(function, &["out"]));
            (&[], format!("{converted}self.trimmed_table(py, {shape:?}, {method})"))
        }
        (Answer::Table, None) => (
            &["rows", "cols", "out"],
            format!("{indent}self.table(py, rows, cols, out, Library::{name})"),
        ),
    }
}

/// The list of a `signature` attribute. Those from `first_keyword` on are given by name.
fn signature(required: &[String], optional: &[&str], first_keyword: &str) -> String {
    let star = |name: &str| if name == first_keyword { "*, " } else { "" };
    let defaults = optional.iter().map(|name| format!("{}{name} = None", star(name)));
    required.iter().cloned().chain(defaults).collect::<Vec<_>>().join(", ")
}

fn method(function: &Function) -> String {
    let (optional, body) = method_body(function, "        ");
    let required = required_names(function);
    let mut text = docstring(function, "            /// ").replace("        ///", "///");
    if !optional.is_empty() {
        text += &format!("    #[pyo3(signature = ({}))]\n", signature(&required, optional, "out"));
    }
    text + &definition(
        "    ",
        &function.name,
        &["&self", "py: Python<'py>"],
        &required,
        optional,
    ) + &body
        + "\n    }\n"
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

/// The statement that lists the functions which give many values of this one at once.
fn lines(function: &Function) -> String {
    let names = function.names();
    let mut text = String::from("    let lines = [\n");
    for line in &function.markers.entry_of {
        let index = names.iter().position(|name| *name == line.index).unwrap_or_default();
        let mut pattern = names.clone();
        pattern[index] = "_".into();
        let others: Vec<_> = names.iter().filter(|name| **name != line.index).cloned().collect();
        let call = format!("{}({})", line.function, after(&["len"], &others).join(", "));
        let entries = format!("|ints, len, [{}]| ints.{call}", pattern.join(", "));
        text += &format!(
            "        Line {{ index: {index}, cost: {}, entries: {entries} }},\n",
            line.cost
        );
    }
    text + "    ];\n"
}

fn free_body(function: &Function) -> String {
    let converted = conversions(function, "    ");
    let (gather, pattern) = broadcast(function, "    ");
    let plain = call(function, &[]);
    if function.owner == Owner::Nobody {
        return match broadcasts(function) {
            true => format!("{gather}    broadcast::valuations(py, arguments, |{pattern}| twelvefold::{plain})"),
            false => format!("{converted}    broadcast::one(py, twelvefold::{plain})"),
        };
    }
    let form = match (function.markers.fractions, function.takes(Type::Fractions)) {
        (false, _) => "Integers",
        (true, false) => "Fractions",
        (true, true) => "Rationals",
    };
    let rest = match (function.answer, function.markers.natural_shape) {
        (Answer::Value, _) if broadcasts(function) => {
            format!(
                "{gather}{}    call.values(arguments, &lines, |ints, {pattern}| ints.{plain})",
                lines(function)
            )
        }
        (Answer::Value, _) => format!("{converted}    call.list(|ints| ints.{plain})?.get_item(0)"),
        (Answer::Terms, _) => {
            let given = if function.needs_len() { "Some(len)" } else { "len" };
            let len = format!("let len = exact::length({given}, {})?;", natural_length(function));
            format!(
                "{converted}    {len}\n    call.list(move |ints| ints.{})",
                call(function, &["len"])
            )
        }
        (_, Some(shape)) => {
            format!("{converted}    call.trimmed_table({shape:?}, move |ints, rows, cols| ints.{plain})")
        }
        _ => format!("{converted}    call.list(|ints| ints.{plain})"),
    };
    format!("    let call = exact::Call::new(py, Form::{form}, progress, threads)?;\n{rest}")
}

fn free_function(function: &Function) -> String {
    let mut required = required_names(function);
    let mut optional = vec![];
    if function.needs_len() {
        required.push("len".into());
    } else if function.has_len() {
        optional.push("len");
    }
    if function.owner == Owner::Ints {
        optional.extend(["progress", "threads"]);
    }
    let signature = signature(&required, &optional, "progress");
    let attribute = format!(
        "#[pyfunction(name = \"{}\", signature = ({signature}))]\n",
        function.name
    );
    let definition = definition("", &function.c_name(), &["py: Python<'py>"], &required, &optional);
    format!(
        "\n{}{attribute}{definition}{}\n}}\n",
        docstring(function, "/// "),
        free_body(function)
    )
}
