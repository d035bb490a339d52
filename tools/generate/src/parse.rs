//! Reads `src/api/`. Each public function there is described, or marked as bound by hand. Its shape comes from its
//! types and its markers, and whatever is not understood is an error at its line.

use crate::description::{Answer, Family, Function, Markers, Owner, Parameter, Type};
use crate::lengths::Lengths;
use crate::{markers, path, prose, read};
use quote::ToTokens;
use syn::{Attribute, Error, FnArg, ImplItem, Item, Result, Signature, Visibility};

/// Runs `job` on the syntax of a file, and puts the file and the line in front of an error.
pub fn in_file<T>(name: &str, source: &str, job: impl FnOnce(syn::File) -> Result<T>) -> crate::Result<T> {
    let place = |error: Error| format!("{name}:{}: {error}", error.span().start().line);
    syn::parse_file(source).and_then(job).map_err(place)
}

/// Every file of `src/api/` that describes a function.
pub fn families(lengths: &Lengths) -> crate::Result<Vec<Family>> {
    let mut names = vec![];
    for entry in std::fs::read_dir(path("src/api")).map_err(|error| format!("src/api: {error}"))? {
        let file = entry.map_err(|error| format!("src/api: {error}"))?.file_name();
        let file = file.to_string_lossy();
        let name = file.strip_suffix(".rs");
        names.push(
            name.ok_or(format!("src/api/{file}: only Rust files are understood here"))?
                .to_string(),
        );
    }
    names.sort();
    let mut families = vec![];
    for name in names {
        let file = format!("src/api/{name}.rs");
        families.push(in_file(&file, &read(&file)?, |file| family(&name, file, lengths))?);
    }
    families.retain(|family| !family.functions.is_empty());
    Ok(families)
}

pub fn family(name: &str, file: syn::File, lengths: &Lengths) -> Result<Family> {
    let mut functions = vec![];
    for item in &file.items {
        match item {
            Item::Fn(free) if is_described(&free.vis, &free.attrs)? => {
                functions.push(function(Owner::Nobody, &free.attrs, &free.sig, lengths)?);
            }
            Item::Impl(block) if !markers::is_by_hand(&block.attrs)? => {
                for item in &block.items {
                    if let ImplItem::Fn(method) = item
                        && is_described(&method.vis, &method.attrs)?
                    {
                        functions.push(function(owner(&block.self_ty)?, &method.attrs, &method.sig, lengths)?);
                    }
                }
            }
            _ => {}
        }
    }
    let heading = prose::lines(&file.attrs);
    Ok(Family {
        name: name.into(),
        title: heading.first().map_or(name, |line| line.trim_end_matches('.')).into(),
        example: heading.iter().skip_while(|line| *line != "```").cloned().collect(),
        functions,
    })
}

fn is_described(visibility: &Visibility, attributes: &[Attribute]) -> Result<bool> {
    Ok(matches!(visibility, Visibility::Public(_)) && !markers::is_by_hand(attributes)?)
}

/// Some syntax as text without spaces.
pub fn spelt(syntax: &impl ToTokens) -> String {
    syntax.to_token_stream().to_string().replace(' ', "")
}

fn owner(of: &syn::Type) -> Result<Owner> {
    match spelt(of).as_str() {
        "Context" => Ok(Owner::Context),
        "Ints" => Ok(Owner::Ints),
        _ => Err(Error::new_spanned(
            of,
            "only Context and Ints have bindings: mark this block `by_hand`",
        )),
    }
}

fn function(owner: Owner, attributes: &[Attribute], signature: &Signature, lengths: &Lengths) -> Result<Function> {
    let markers = markers::read(attributes, signature, lengths)?;
    let mut output = None;
    let mut parameters = vec![];
    for input in &signature.inputs {
        let FnArg::Typed(typed) = input else { continue };
        let name = spelt(&typed.pat);
        match spelt(&typed.ty).as_str() {
            "&mut[u32]" | "Len" => output = Some(Answer::Terms),
            "&mut[u64]" => output = Some(Answer::WideTerms),
            of => add_parameter(&mut parameters, name, of, &markers).map_err(|why| Error::new_spanned(typed, why))?,
        }
    }
    let takes = |of| parameters.iter().any(|parameter: &Parameter| parameter.of == of);
    let answer = match (owner, output, spelt(&signature.output).as_str()) {
        (Owner::Context | Owner::Ints, _, "->Result<()>") if takes(Type::Side) => Answer::Table,
        (Owner::Context, Some(_), "->Result<()>") if takes(Type::Queries) => Answer::PerQuery,
        (Owner::Context | Owner::Ints, Some(terms), "->Result<()>") => terms,
        (Owner::Ints, None, "->Result<()>") if markers.twelve => Answer::Twelve,
        (Owner::Ints, None, "->Result<()>") => Answer::Value,
        (Owner::Context, None, "->Result<[u32;12]>") => Answer::Twelve,
        (Owner::Context, None, "->Result<u32>") | (Owner::Nobody, None, "->Result<i64>") => Answer::Value,
        _ => {
            return Err(Error::new_spanned(
                &signature.ident,
                "the bindings know no answer of this shape",
            ));
        }
    };
    Ok(Function {
        name: signature.ident.to_string(),
        owner,
        answer,
        parameters,
        prose: prose::read(attributes, &signature.ident)?,
        markers,
    })
}

fn add_parameter(list: &mut Vec<Parameter>, name: String, rust_type: &str, markers: &Markers) -> crate::Result<()> {
    let of = match rust_type {
        "i64" => Type::Natural,
        "Signed" => Type::Signed,
        "Scalar" => Type::Scalar,
        "Kind" => Type::Kind,
        "Rule" => Type::Rule,
        "Side" => Type::Side,
        "u64" => Type::Word,
        "&[u64]" => Type::Words,
        "&[u32]" => Type::Residues,
        "&[i64]" => Type::Integers,
        "Queries<'_>" => Type::Queries,
        "Sides<'_>" => Type::Shape,
        "&str" => Type::Text,
        "&Ints" => Type::Fractions,
        "Lens<'_>" | "Width" => return complete_last(list, name, rust_type, markers),
        _ => return Err(format!("the bindings know no parameter of the type `{rust_type}`")),
    };
    let parts = vec![name.clone()];
    list.push(Parameter { name, of, parts });
    Ok(())
}

/// Adds the parameter that cuts the one before it into lists.
fn complete_last(list: &mut [Parameter], name: String, rust_type: &str, markers: &Markers) -> crate::Result<()> {
    let misplaced = || format!("`{name}` must follow the terms that it cuts up");
    let last = list.last_mut().ok_or_else(misplaced)?;
    last.of = match (last.of, rust_type) {
        (Type::Residues, "Width") => Type::Rows,
        (Type::Residues, _) => Type::Polynomials,
        (Type::Fractions, "Lens<'_>") => Type::FractionLists,
        _ => return Err(misplaced()),
    };
    last.parts.push(name);
    if let Some(name) = &markers.list_name {
        last.name.clone_from(name);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    const GOOD: &str = "impl Context {
        /// A row.
        ///
        /// - Range: n < L.
        ///
        /// # Errors
        /// Only the [common errors](crate#errors).
        #[cfg_attr(bindings, natural_length(through(n)))]
        pub fn some_table(&mut self, out: &mut [u32], n: i64) -> Result<()> {}
    }";

    fn parsed(source: &str) -> crate::Result<Family> {
        in_file("new.rs", source, |file| family("new", file, &Lengths::read().unwrap()))
    }

    #[test]
    fn a_shape_comes_from_types_and_not_from_names() {
        assert!(parsed(GOOD).unwrap().functions[0].answer == Answer::Terms);
        assert!(parsed(&GOOD.replace("n: i64", "n: Side")).unwrap().functions[0].answer == Answer::Table);
    }

    #[test]
    fn each_mistake_is_an_error_at_its_line() {
        for (right, wrong, line) in [
            ("- Range:", "- Rnage:", 4),
            ("/// - Range: n < L.", "/// - Cost: O(n).", 9),
            ("# Errors", "# Error", 6),
            ("Only the", "All the", 9),
            ("natural_length", "natural_len", 8),
            ("through(n)", "thru(n)", 8),
            ("through(n)", "through(k)", 8),
            ("n: i64", "n: i32", 9),
            ("Result<()>", "Result<u8>", 9),
            ("impl Context", "impl Other", 1),
        ] {
            let error = parsed(&GOOD.replace(right, wrong)).err().unwrap();
            assert!(error.starts_with(&format!("new.rs:{line}: ")), "{error}");
        }
    }
}
