//! The methods of `twf::context` and `twf::counting`, and the free functions of the C++ layer.

use crate::NOTICE;
use crate::description::{Answer, Family, Function, Owner, Parameter, Type, functions_of};
use crate::lengths::Lengths;
use crate::wording::{Language, Text, after, wrap};

const CLASS_HEAD: &str = "\
// Each C function twf_name as the method `name`, for twf::context and twf::counting alike. An input array is any range
// or a braced list. N, the number of terms, is `len`, and may be left out where the answer has a natural length.
template <class Self, class Value, class Array>
class functions : public calls<Self, Value, Array> {
    using Table = std::vector<Array>;
    using Calls = calls<Self, Value, Array>;
    using Calls::fill;
    using Calls::many;
    using Calls::table;
    using Calls::take;
    using Calls::trimmed;
    using Calls::trimmed_table;
    using Calls::value;
    using Calls::wide;
    using Calls::written;

public:";

fn file(name: &str, include: &str, namespace: &str, body: &str) -> String {
    format!(
        "// {NOTICE}

#ifndef TWELVEFOLD_{name}_HPP
#define TWELVEFOLD_{name}_HPP

#include \"{include}\"

namespace {namespace} {{
{body}
}}  // namespace {namespace}

#endif
"
    )
}

pub fn lengths(lengths: &Lengths) -> String {
    file(
        "GENERATED_LENGTHS",
        "internal_measures.hpp",
        "twf::detail",
        &lengths.in_cpp(),
    )
}

pub fn methods(families: &[Family]) -> String {
    let methods: String = functions_of(families, Owner::Context).map(method).collect();
    file(
        "GENERATED_METHODS",
        "generated_lengths.hpp",
        "twf::detail",
        &format!("\n{CLASS_HEAD}{methods}}};\n"),
    )
}

/// The parameters that a caller gives. A table that has a natural shape gets no other.
fn given(function: &Function) -> impl Iterator<Item = &Parameter> {
    let has_shape = function.markers.natural_shape.is_some();
    function
        .parameters
        .iter()
        .filter(move |parameter| !(has_shape && parameter.of == Type::Side))
}

fn is_list_of_lists(parameter: &Parameter) -> bool {
    parameter.parts.len() == 2
}

/// The names of a function's parameters, with brackets around one that may be left out.
pub fn usage(function: &Function) -> Vec<String> {
    let name = |parameter: &Parameter| match &parameter.name {
        name if function.markers.optional_list && is_list_of_lists(parameter) => format!("[{name}]"),
        name => name.clone(),
    };
    let len = if function.needs_len() { "len" } else { "[len]" };
    given(function)
        .map(name)
        .chain(function.has_len().then(|| len.into()))
        .collect()
}

/// What becomes of the parameter that is a list of lists.
#[derive(Clone, Copy, PartialEq)]
enum Lists {
    AnyRange,
    /// A braced list of ranges, whose type is deduced.
    Braced,
    LeftOut,
}

/// The line `template <...>` if there is one, and the parameters. Our types are spelt after `scope`.
fn signature(function: &Function, indent: &str, scope: &str, lists: Lists) -> (String, String) {
    let mut templates = vec![];
    let mut list = vec![];
    for parameter in given(function) {
        let name = &parameter.name;
        let element = match parameter.of {
            Type::Residues | Type::Polynomials | Type::Rows => "scalar",
            Type::Fractions | Type::FractionLists => "fraction",
            _ => "integer",
        };
        match parameter.of {
            Type::Word => list.push(format!("wide_modulus {name}")),
            Type::Scalar => list.push(format!("{scope}scalar {name}")),
            Type::Text => list.push(format!("std::string_view {name}")),
            of if of.is_number() => list.push(format!("{scope}integer {name}")),
            _ if !is_list_of_lists(parameter) => {
                let range = ["A", "B", "C"][templates.len()];
                templates.push(format!("class {range} = {scope}{element}_list"));
                list.push(format!("const {range} &{name}"));
            }
            _ if lists == Lists::AnyRange => {
                templates.push(format!("class Lists = std::initializer_list<{scope}{element}_list>"));
                list.push(format!("const Lists &{name}"));
            }
            _ if lists == Lists::Braced => {
                templates.push("int = 0, class List".into());
                list.push(format!("std::initializer_list<List> {name}"));
            }
            _ => {}
        }
    }
    if function.needs_len() {
        list.push(format!("{scope}integer len"));
    } else if function.has_len() {
        list.push(format!("{scope}length len = {{}}"));
    }
    let template = if templates.is_empty() {
        "".into()
    } else {
        format!("{indent}template <{}>\n", templates.join(", "))
    };
    (template, list.join(", "))
}

/// The further overloads of a function that takes a list of lists.
fn overloads(function: &Function, returns: &str, indent: &str, scope: &str) -> String {
    if !function.parameters.iter().any(is_list_of_lists) {
        return String::new();
    }
    let name = &function.name;
    let (inline, constant) = if function.owner == Owner::Context {
        ("", " const")
    } else {
        ("inline ", "")
    };
    let overload = |lists: Lists| {
        let mut classes = vec![];
        let mut arguments = vec![];
        for parameter in given(function) {
            let is_left_out = lists == Lists::LeftOut && is_list_of_lists(parameter);
            arguments.push(if is_left_out { "{}" } else { &parameter.name });
            match parameter.of {
                _ if is_left_out => {}
                _ if is_list_of_lists(parameter) => classes.push("std::initializer_list<List>"),
                of if !of.is_number() && of != Type::Text => classes.push(["A", "B", "C"][classes.len()]),
                _ => {}
            }
        }
        arguments.extend(function.has_len().then_some("len"));
        let (template, parameters) = signature(function, indent, scope, lists);
        let call = format!("{name}<{}>({})", classes.join(", "), arguments.join(", "));
        format!(
            "{template}{indent}{inline}{returns} {name}({parameters}){constant} {{\n{indent}    return {call};\n{indent}}}\n"
        )
    };
    let left_out = function.markers.optional_list.then_some(Lists::LeftOut);
    [Lists::Braced].into_iter().chain(left_out).map(overload).collect()
}

/// The declarations of the locals that hold arrays as C takes them.
fn locals(function: &Function, indent: &str, scope: &str) -> String {
    let declarations = function.each(|name, of| {
        let declaration = match of {
            Type::Residues => format!("input {name}_ = take({name})"),
            Type::Integers | Type::Queries => format!("auto {name}_ = {scope}integers({name})"),
            Type::Shape => format!("auto {name}_ = sizes({name})"),
            Type::Words => format!("auto {name}_ = modulus.reduce({name})"),
            Type::Text => format!("std::string {name}_ = {scope}c_text({name})"),
            Type::Polynomials => format!("factor_list {name}_({name}, this->word())"),
            Type::Rows => format!("padded_rows {name}_({name}, this->word())"),
            Type::Fractions => format!("auto {name}_ = {scope}fraction_lists::of_one({name})"),
            Type::FractionLists => format!("auto {name}_ = {scope}fraction_lists::of({name})"),
            _ => return String::new(),
        };
        format!("{indent}const {declaration};\n")
    });
    declarations.concat()
}

/// The expression for a parameter of the Rust method.
fn local(function: &Function, part: &str) -> String {
    match function.owner_of(part) {
        Some(parameter) if is_list_of_lists(parameter) => {
            let member = match (parameter.parts[0] == part, parameter.of) {
                (true, _) => "terms",
                (false, Type::Rows) => "width",
                (false, _) => "lens",
            };
            format!("{}_.{member}", parameter.name)
        }
        Some(parameter) if !parameter.of.is_number() => format!("{part}_"),
        _ => part.into(),
    }
}

fn length(function: &Function, scope: &str) -> String {
    let Some(length) = &function.markers.natural_length else {
        return "len".into();
    };
    let arguments: Vec<_> = length.arguments.iter().map(|part| local(function, part)).collect();
    format!("len.value_or({scope}{}({}))", length.function, arguments.join(", "))
}

/// The sides of a table that has a natural shape.
fn natural_sides(function: &Function) -> Vec<String> {
    let sides = function.markers.natural_shape.into_iter().flatten();
    sides.map(|side| format!("size_t{{{side}}}")).collect()
}

fn method(function: &Function) -> String {
    let name = &function.name;
    let c_name = function.c_name();
    let mut arguments = natural_sides(function);
    for Parameter { name, of, parts } in given(function) {
        match of {
            Type::Kind | Type::Rule => arguments.push(format!("constant({name})")),
            Type::Side => arguments.push(format!("{name}.terms()")),
            Type::Word => arguments.push(format!("{name}.word")),
            Type::Text => arguments.push(format!("{name}_.c_str()")),
            _ => arguments.extend(parts.iter().map(|part| local(function, part))),
        }
    }
    let len = length(function, "");
    let (returns, shape, first): (_, _, &[&str]) = match function.answer {
        Answer::Value => ("Value", "value", &[&c_name]),
        Answer::WideTerms => ("std::vector<uint64_t>", "wide", &[&c_name, &len]),
        Answer::Terms if function.markers.trimmed => ("Array", "trimmed", &[&c_name, "len", &len]),
        Answer::Terms => ("Array", "fill", &[&c_name, &len]),
        Answer::PerQuery => ("Array", "many", &[&c_name]),
        Answer::Table if function.markers.natural_shape.is_some() => ("Table", "trimmed_table", &[&c_name]),
        Answer::Table => ("Table", "table", &[&c_name]),
        Answer::Twelve => ("Array", "written", &[&c_name, "12"]),
    };
    let comment = Text::of(function, Language::Cpp).comment("    // ");
    let (template, parameters) = signature(function, "    ", "", Lists::AnyRange);
    let locals = locals(function, "        ", "");
    let call = format!("{shape}({})", after(first, &arguments).join(", "));
    let overloads = overloads(function, returns, "    ", "");
    format!(
        "\n{comment}{template}    {returns} {name}({parameters}) const {{\n{locals}        return {call};\n    }}\n{overloads}"
    )
}

/// A function that takes no context, and returns `call` with its arguments inside it.
fn free_function(function: &Function, returns: &str, call: impl Fn(String) -> String) -> String {
    let mut arguments = vec![function.c_name()];
    arguments.extend(
        function
            .has_len()
            .then(|| format!("{}.terms()", length(function, "detail::"))),
    );
    arguments.extend(natural_sides(function));
    arguments.extend(given(function).map(|Parameter { name, of, .. }| match of {
        Type::Kind | Type::Rule => format!("detail::constant({name})"),
        Type::Integers => format!("{name}_.data(), {name}_.size()"),
        Type::Text => format!("{name}_.c_str()"),
        Type::Fractions => format!("{name}_.terms.get()"),
        Type::FractionLists => format!("{name}_.terms.get(), {name}_.lens.data(), {name}_.lens.size()"),
        _ => format!("{name}.whole()"),
    }));
    let comment = Text::of(function, Language::Cpp).comment("// ");
    let (template, parameters) = signature(function, "", "detail::", Lists::AnyRange);
    let head = wrap(
        &format!("inline {returns} {}({parameters}) {{", function.name),
        "",
        "        ",
    );
    let locals = locals(function, "    ", "detail::");
    let body = wrap(&format!("return {};", call(arguments.join(", "))), "    ", "        ");
    let overloads = overloads(function, returns, "", "detail::");
    format!("\n{comment}{template}{head}{locals}{body}}}\n{overloads}")
}

fn exact_function(function: &Function) -> String {
    const TEXTS: &str = "std::vector<std::string>";
    let reader = if function.markers.fractions {
        "detail::fractions"
    } else {
        "detail::decimals"
    };
    match (function.answer, function.markers.natural_shape) {
        (Answer::Value, _) => free_function(function, "std::string", |list| format!("{reader}({list})[0]")),
        (_, Some([_, cols])) => free_function(function, &format!("std::vector<{TEXTS}>"), |list| {
            format!("detail::without_padding({reader}({list}), {cols}, \"0\")")
        }),
        _ => free_function(function, TEXTS, |list| format!("{reader}({list})")),
    }
}

pub fn exact(families: &[Family]) -> String {
    let functions: String = functions_of(families, Owner::Ints).map(exact_function).collect();
    let body = format!("\n// Exact integers, in decimal.\n{functions}");
    file("GENERATED_EXACT", "internal_free_calls.hpp", "twf::exact", &body)
}

pub fn valuations(families: &[Family]) -> String {
    let mut text = String::new();
    for function in functions_of(families, Owner::Nobody) {
        text += &free_function(function, "int64_t", |list| format!("detail::valuation({list})"));
        if function
            .parameters
            .iter()
            .all(|parameter| parameter.of == Type::Natural)
        {
            let name = &function.name;
            let parameters = function.each(|name, _| format!("T {name}")).join(", ");
            let arguments = function.each(|name, _| format!("detail::integer({name})")).join(", ");
            text += &format!(
                "// The same with C's types and no others, for pointers to it.
template <class T, detail::only_for<T, int64_t> = 0>
int64_t {name}({parameters}) {{
    return {name}({arguments});
}}
"
            );
        }
    }
    file("GENERATED_VALUATIONS", "internal_free_calls.hpp", "twf", &text)
}
