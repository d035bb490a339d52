//! Reads a function's doc comment, which has this form:
//!
//! ```text
//! /// What it means.
//! ///
//! /// - Range: ...
//! /// - Cost: ..., if there is one to give.
//! ///
//! /// # Errors
//! /// Its own, if it has any. Also the [common errors](crate#errors).
//! ```

use crate::description::Prose;
use syn::{Attribute, Error, Expr, Ident, Lit, Meta, Result};

/// How the errors end: without any before, and with some.
pub const ONLY_COMMON: &str = "Only the [common errors](crate#errors).";
pub const ALSO_COMMON: &str = " Also the [common errors](crate#errors).";

fn line(attribute: &Attribute) -> Option<String> {
    if let Meta::NameValue(pair) = &attribute.meta
        && pair.path.is_ident("doc")
        && let Expr::Lit(literal) = &pair.value
        && let Lit::Str(text) = &literal.lit
    {
        let text = text.value();
        return Some(text.strip_prefix(' ').unwrap_or(&text).into());
    }
    None
}

/// The lines of a doc comment.
pub fn lines(attributes: &[Attribute]) -> Vec<String> {
    attributes.iter().filter_map(line).collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Meaning,
    Facts,
    Heading,
    Errors,
}

pub fn read(attributes: &[Attribute], name: &Ident) -> Result<Prose> {
    let mut meaning = vec![];
    let mut facts: Vec<String> = vec![];
    let mut errors = vec![];
    let mut part = Part::Meaning;
    for attribute in attributes {
        let Some(line) = line(attribute) else { continue };
        let mistake = |advice: &str| Err(Error::new_spanned(attribute, advice));
        match (part, line.as_str()) {
            (Part::Meaning, "") => part = Part::Facts,
            (Part::Meaning, _) => meaning.push(line),
            (Part::Facts, "") => part = Part::Heading,
            (Part::Facts, _) if line.starts_with("- Range: ") || line.starts_with("- Cost: ") => {
                facts.push(line["- ".len()..].into());
            }
            (Part::Facts, _) => match facts.last_mut() {
                Some(fact) if line.starts_with("  ") => *fact += &line[1..],
                _ => return mistake("expected `- Range:` or `- Cost:`, or an indented line that continues one"),
            },
            (Part::Heading, "# Errors") => part = Part::Errors,
            (Part::Heading, _) => return mistake("expected `# Errors`"),
            (Part::Errors, _) => errors.push(line),
        }
    }
    if !facts.first().is_some_and(|fact| fact.starts_with("Range:")) {
        return Err(Error::new_spanned(
            name,
            "this needs a `- Range:` after its meaning, or the marker `by_hand`",
        ));
    }
    let errors = errors.join(" ");
    let own = if errors == ONLY_COMMON {
        Some("")
    } else {
        errors.strip_suffix(ALSO_COMMON)
    };
    let advice = || {
        Error::new_spanned(
            name,
            format!("its errors must be `{ONLY_COMMON}`, or end with `{ALSO_COMMON}`"),
        )
    };
    Ok(Prose {
        meaning: meaning.join(" "),
        facts,
        errors: own.ok_or_else(advice)?.into(),
    })
}
