//! Reads what `#[cfg_attr(bindings, ...)]` declares of a function. The compiler never sees these markers, since nothing
//! sets `bindings`.

use crate::description::{Line, Markers};
use crate::lengths::Lengths;
use crate::parse::spelt;
use syn::punctuated::Punctuated;
use syn::{Attribute, Error, Expr, FnArg, Lit, Result, Signature, Token};

/// `name`, or `name(arguments)`.
pub fn call_parts(call: &Expr) -> (String, Vec<&Expr>) {
    match call {
        Expr::Call(call) => (spelt(&call.func), call.args.iter().collect()),
        other => (spelt(other), vec![]),
    }
}

fn declared(attributes: &[Attribute]) -> Result<Vec<Expr>> {
    let mut markers = vec![];
    for attribute in attributes
        .iter()
        .filter(|attribute| attribute.path().is_ident("cfg_attr"))
    {
        let mut list = attribute
            .parse_args_with(Punctuated::<Expr, Token![,]>::parse_terminated)?
            .into_iter();
        if list.next().is_some_and(|condition| spelt(&condition) == "bindings") {
            markers.extend(list);
        }
    }
    Ok(markers)
}

/// Whether a function, or a whole block, has no generated bindings.
pub fn is_by_hand(attributes: &[Attribute]) -> Result<bool> {
    Ok(declared(attributes)?.iter().any(|marker| spelt(marker) == "by_hand"))
}

fn number<T: std::str::FromStr>(literal: &Expr) -> Result<T> {
    spelt(literal)
        .parse()
        .map_err(|_| Error::new_spanned(literal, "expected a number"))
}

/// The name of one of the function's parameters.
fn parameter(name: &Expr, signature: &Signature) -> Result<String> {
    let is_it = |input: &FnArg| matches!(input, FnArg::Typed(typed) if spelt(&typed.pat) == spelt(name));
    if signature.inputs.iter().any(is_it) {
        Ok(spelt(name))
    } else {
        Err(Error::new_spanned(name, "expected one of the function's parameters"))
    }
}

pub fn read(attributes: &[Attribute], signature: &Signature, lengths: &Lengths) -> Result<Markers> {
    let parameters =
        |names: &[&Expr]| -> Result<Vec<_>> { names.iter().map(|name| parameter(name, signature)).collect() };
    let mut markers = Markers::default();
    for marker in declared(attributes)? {
        let (name, arguments) = call_parts(&marker);
        match (name.as_str(), &arguments[..]) {
            ("natural_length", [call]) => {
                let (function, arguments) = call_parts(call);
                let length = lengths.call(&function, parameters(&arguments)?);
                let unknown = || Error::new_spanned(call, "src/owned/lengths.rs has no such function");
                markers.natural_length = Some(length.ok_or_else(unknown)?);
            }
            ("natural_shape", [rows, cols]) => markers.natural_shape = Some([number(rows)?, number(cols)?]),
            ("trimmed", []) => markers.trimmed = true,
            ("fractions", []) => markers.fractions = true,
            ("twelve", []) => markers.twelve = true,
            ("look_up", []) => markers.look_up = true,
            ("entry_of", [function, index, cost]) => markers.entry_of.push(Line {
                function: spelt(function),
                index: parameter(index, signature)?,
                cost: number(cost)?,
            }),
            ("list_name", [name]) => markers.list_name = Some(spelt(name)),
            ("optional_list", []) => markers.optional_list = true,
            ("by_hand_in_rust", []) => markers.by_hand_in_rust = true,
            ("by_hand_in_python", []) => markers.by_hand_in_python = true,
            ("zero_outside", []) => markers.zero_outside = true,
            ("length_matters", names @ [_, ..]) => markers.length_matters = parameters(names)?,
            ("bytes_per_term", [bytes]) => markers.bytes_per_term = Some(number(bytes)?),
            ("sample", [name, value]) => markers.sample.push((parameter(name, signature)?, sample(value)?)),
            _ => {
                return Err(Error::new_spanned(
                    &marker,
                    "this is no marker: CONTRIBUTING.md lists them",
                ));
            }
        }
    }
    Ok(markers)
}

fn sample(value: &Expr) -> Result<String> {
    if let Expr::Lit(literal) = value {
        return match &literal.lit {
            Lit::Str(text) => Ok(format!("Text({:?})", text.value())),
            _ => Ok(format!("Number({})", number::<u64>(value)?)),
        };
    }
    let (name, arguments) = call_parts(value);
    let terms: Vec<u32> = arguments.into_iter().map(number).collect::<Result<_>>()?;
    match name.as_str() {
        "starts_with" => Ok(format!("StartsWith(&{terms:?})")),
        "distinct" => Ok("Distinct".into()),
        "repeats" => Ok(format!("Repeats(&{terms:?})")),
        "is" => Ok(format!("Is(&{terms:?})")),
        _ => Err(Error::new_spanned(
            value,
            "expected a number, a string, starts_with(), repeats(), is() or distinct()",
        )),
    }
}
