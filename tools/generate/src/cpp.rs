//! The methods of `twf::context` and `twf::counting`, and the free functions of the C++ layer.

use crate::NOTICE;
use crate::description::{Answer, Family, Function, Owner, Type, functions_of};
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

pub fn methods(families: &[Family]) -> String {
    let methods: String = functions_of(families, Owner::Context).map(method).collect();
    file(
        "INTERNAL_FUNCTIONS",
        "internal_lengths.hpp",
        "twf::detail",
        &format!("\n{CLASS_HEAD}{methods}}};\n"),
    )
}

/// The names of a function's parameters, with brackets around one that may be left out.
pub fn usage(function: &Function) -> Vec<String> {
    let mut names = if function.takes_factors() {
        vec!["factors".into()]
    } else {
        function.names()
    };
    if function.answer == Answer::Terms {
        names.push(if function.needs_len() { "len" } else { "[len]" }.into());
    }
    names
}

/// The line `template <...>` if there is one, and the parameters. Our types are spelt after `scope`.
fn signature(function: &Function, indent: &str, scope: &str) -> (String, String) {
    let mut templates = vec![];
    let mut list = vec![];
    if function.takes_factors() {
        templates.push("class Factors = std::initializer_list<scalar_list>".into());
        list.push("const Factors &factors".into());
    }
    for parameter in function.parameters.iter().filter(|_| !function.takes_factors()) {
        let name = &parameter.name;
        list.push(if parameter.of.is_array() {
            let range = if name == "shape" {
                "Shape"
            } else {
                ["A", "B"][templates.len()]
            };
            let element = if parameter.of == Type::Residues {
                "scalar"
            } else {
                "integer"
            };
            templates.push(format!("class {range} = {scope}{element}_list"));
            format!("const {range} &{name}")
        } else if parameter.of == Type::Word {
            format!("wide_modulus {name}")
        } else if parameter.of == Type::Scalar {
            format!("{scope}scalar {name}")
        } else {
            format!("{scope}integer {name}")
        });
    }
    if function.needs_len() {
        list.push(format!("{scope}integer len"));
    } else if function.answer == Answer::Terms {
        list.push(format!("{scope}length len = {{}}"));
    }
    let template = if templates.is_empty() {
        "".into()
    } else {
        format!("{indent}template <{}>\n", templates.join(", "))
    };
    (template, list.join(", "))
}

/// The name of the local that holds an array as C takes it, or else of the parameter.
fn local(function: &Function, name: &str) -> String {
    let is_array = function
        .parameters
        .iter()
        .any(|parameter| parameter.name == name && parameter.of.is_array());
    match is_array {
        true if function.takes_factors() => format!("list.{name}"),
        true => format!("{name}_"),
        false => name.into(),
    }
}

fn locals(function: &Function, indent: &str, scope: &str) -> String {
    if function.takes_factors() {
        return format!("{indent}const factor_list list(factors, this->word());\n");
    }
    let declarations = function.each(|name, of| match of {
        Type::Residues => format!("{indent}const input {name}_ = take({name});\n"),
        Type::Integers => format!("{indent}const auto {name}_ = {scope}integers({name});\n"),
        Type::Sizes => format!("{indent}const auto {name}_ = sizes({name});\n"),
        Type::Words => format!("{indent}const auto {name}_ = modulus.reduce({name});\n"),
        _ => String::new(),
    });
    declarations.concat()
}

fn length(function: &Function, scope: &str) -> String {
    let Some(length) = &function.length else {
        return "len".into();
    };
    let arguments: Vec<_> = length.arguments.iter().map(|name| local(function, name)).collect();
    format!("len.value_or({scope}{}({}))", length.function, arguments.join(", "))
}

fn method(function: &Function) -> String {
    let name = &function.name;
    let c_name = function.c_name();
    let arguments = function.each(|name, of| match of {
        Type::Kind | Type::Rule => format!("constant({name})"),
        Type::Size => format!("{name}.terms()"),
        Type::Word => format!("{name}.word"),
        _ => local(function, name),
    });
    let len = length(function, "");
    let (returns, shape, first): (_, _, &[&str]) = match function.answer {
        Answer::Value => ("Value", "value", &[&c_name]),
        Answer::Terms if function.is_wide() => ("std::vector<uint64_t>", "wide", &[&c_name, &len]),
        Answer::Terms if function.is_trimmed() => ("Array", "trimmed", &[&c_name, "len", &len]),
        Answer::Terms => ("Array", "fill", &[&c_name, &len]),
        Answer::Many => ("Array", "many", &[&c_name]),
        Answer::Table => ("Table", "table", &[&c_name]),
        Answer::Twelve => ("Array", "written", &[&c_name, "12"]),
    };
    let comment = Text::of(function, Language::Cpp).comment("    // ");
    let (template, parameters) = signature(function, "    ", "");
    let locals = locals(function, "        ", "");
    let call = format!("{shape}({})", after(first, &arguments).join(", "));
    let mut text = format!(
        "\n{comment}{template}    {returns} {name}({parameters}) const {{\n{locals}        return {call};\n    }}\n"
    );
    if function.takes_factors() {
        text += &format!(
            "    template <int = 0, class Factor>
    Array {name}(std::initializer_list<Factor> factors, length len = {{}}) const {{
        return {name}<std::initializer_list<Factor>>(factors, len);
    }}
"
        );
    }
    text
}

/// A function that takes no context, and returns `call` with its arguments inside it.
fn free_function(function: &Function, returns: &str, call: impl Fn(String) -> String) -> String {
    let mut arguments = function.each(|name, of| match of {
        Type::Kind | Type::Rule => format!("detail::constant({name})"),
        Type::Integers => format!("{name}_.data(), {name}_.size()"),
        _ => format!("{name}.whole()"),
    });
    if function.answer == Answer::Terms {
        arguments.insert(0, format!("{}.terms()", length(function, "detail::")));
    }
    arguments.insert(0, function.c_name());
    let comment = Text::of(function, Language::Cpp).comment("// ");
    let (template, parameters) = signature(function, "", "detail::");
    let head = wrap(
        &format!("inline {returns} {}({parameters}) {{", function.name),
        "",
        "        ",
    );
    let locals = locals(function, "    ", "detail::");
    let body = wrap(&format!("return {};", call(arguments.join(", "))), "    ", "        ");
    format!("\n{comment}{template}{head}{locals}{body}}}\n")
}

pub fn exact(families: &[Family]) -> String {
    let spell = |function: &Function| {
        let reader = if function.is_fraction {
            "detail::fractions"
        } else {
            "detail::decimals"
        };
        match function.answer {
            Answer::Value => free_function(function, "std::string", |list| format!("{reader}({list})[0]")),
            _ => free_function(function, "std::vector<std::string>", |list| format!("{reader}({list})")),
        }
    };
    let functions: String = functions_of(families, Owner::Ints).map(spell).collect();
    file(
        "EXACT",
        "internal_free_calls.hpp",
        "twf::exact",
        &format!("\n// Exact integers, in decimal.\n{functions}"),
    )
}

pub fn valuations(families: &[Family]) -> String {
    let mut text = String::new();
    for function in functions_of(families, Owner::Nobody) {
        text += &free_function(function, "int64_t", |list| format!("detail::valuation({list})"));
        if function
            .parameters
            .iter()
            .all(|parameter| parameter.of == Type::Integer)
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
    file("VALUATIONS", "internal_free_calls.hpp", "twf", &text)
}
