//! The natural lengths of `src/owned/lengths.rs`, which are translated to C++. Each is one expression.

use crate::description::Length;
use crate::parse::{in_file, spelt};
use crate::{prose, read};
use syn::{Block, Error, Expr, FnArg, Item, ItemFn, Result, Stmt};

const FILE: &str = "src/owned/lengths.rs";

struct Definition {
    name: String,
    parameters: Vec<String>,
    comment: String,
    cpp: String,
}

pub struct Lengths(Vec<Definition>);

impl Lengths {
    pub fn read() -> crate::Result<Self> {
        in_file(FILE, &read(FILE)?, |file| {
            let functions = file.items.iter().filter_map(|item| match item {
                Item::Fn(function) => Some(definition(function)),
                _ => None,
            });
            functions.collect::<Result<_>>().map(Self)
        })
    }

    /// None unless there is a function of this name, with so many parameters.
    pub fn call(&self, function: &str, arguments: Vec<String>) -> Option<Length> {
        let is_it = |known: &&Definition| known.name == function && known.parameters.len() == arguments.len();
        let definition = self.0.iter().find(is_it)?;
        let mut text = definition.comment.clone();
        text.get_mut(..1)?.make_ascii_lowercase();
        for (parameter, argument) in definition.parameters.iter().zip(&arguments) {
            text = text.replace(&format!("`{parameter}`"), &format!("`{argument}`"));
        }
        Some(Length {
            function: function.into(),
            arguments,
            text,
        })
    }

    pub fn in_cpp(&self) -> String {
        self.0.iter().map(|definition| definition.cpp.as_str()).collect()
    }
}

fn definition(function: &ItemFn) -> Result<Definition> {
    let name = function.sig.ident.to_string();
    let mut parameters = vec![];
    let mut templates = vec![];
    let mut declarations = vec![];
    for input in &function.sig.inputs {
        let FnArg::Typed(typed) = input else { continue };
        let parameter = spelt(&typed.pat);
        if spelt(&typed.ty) == "i64" {
            declarations.push(format!("integer {parameter}"));
        } else {
            let class = ["A", "B"][templates.len()];
            templates.push(format!("class {class}"));
            declarations.push(format!("const {class} &{parameter}"));
        }
        parameters.push(parameter);
    }
    let head = if templates.is_empty() {
        "inline ".into()
    } else {
        format!("template <{}>\n", templates.join(", "))
    };
    let comment = prose::lines(&function.attrs).join(" ");
    let body = block(&function.block)?;
    let declarations = declarations.join(", ");
    let cpp = format!("\n// {comment}\n{head}uint64_t {name}({declarations}) {{\n    return {body};\n}}\n");
    Ok(Definition {
        name,
        parameters,
        comment,
        cpp,
    })
}

fn block(block: &Block) -> Result<String> {
    match &block.stmts[..] {
        [Stmt::Expr(only, None)] => expression(only),
        _ => Err(Error::new_spanned(block, "a natural length is one expression")),
    }
}

/// A method becomes the function of its name in `internal_measures.hpp`.
fn expression(rust: &Expr) -> Result<String> {
    let call = |name: String, arguments: Vec<&Expr>| {
        let arguments: Vec<_> = arguments.into_iter().map(expression).collect::<Result<_>>()?;
        Ok(format!("detail::{name}({})", arguments.join(", ")))
    };
    let unknown = || {
        Error::new_spanned(
            rust,
            "only calls, `if` with `else`, and binary operators translate to C++",
        )
    };
    match rust {
        Expr::Lit(_) | Expr::Path(_) => Ok(spelt(rust)),
        Expr::Call(function) => call(spelt(&function.func), function.args.iter().collect()),
        Expr::MethodCall(method) => {
            let arguments = [&*method.receiver].into_iter().chain(&method.args);
            call(method.method.to_string(), arguments.collect())
        }
        Expr::Binary(binary) => {
            let left = expression(&binary.left)?;
            let right = expression(&binary.right)?;
            Ok(format!("({left} {} {right})", spelt(&binary.op)))
        }
        Expr::Block(inner) => block(&inner.block),
        Expr::If(choice) => {
            let (_, otherwise) = choice.else_branch.as_ref().ok_or_else(unknown)?;
            let condition = expression(&choice.cond)?;
            Ok(format!(
                "{condition} ? {} : {}",
                block(&choice.then_branch)?,
                expression(otherwise)?
            ))
        }
        _ => Err(unknown()),
    }
}
