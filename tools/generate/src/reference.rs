//! The entries on the pages of `docs/reference/`. What a page has above its mark is written by hand.

use crate::description::{Family, Function, Owner};
use crate::wording::{Language, Text, wrap};
use crate::{Result, c, cpp, read};
use std::collections::BTreeMap;

const MARK: &str = "<!-- `make header` generates the rest of this page from src/api. -->\n";

/// The pages that also have the functions of a handle, each with the prefix of those.
const HANDLES: [(&str, &str); 2] = [("online", "twf_online_"), ("exact", "twf_ints_")];

/// The name and the text of each page.
pub fn pages(families: &[Family]) -> Result<Vec<(String, String)>> {
    let header = read("include/twelvefold.h")?;
    let mut pages = BTreeMap::from(HANDLES.map(|(page, prefix)| (page, handle_entries(&header, prefix))));
    for family in families {
        let entries = family.functions.iter().map(|function| entry(&header, function));
        pages.entry(&family.name).or_default().extend(entries);
    }
    pages.iter().map(|(family, entries)| page(family, entries)).collect()
}

fn page(family: &str, entries: &str) -> Result<(String, String)> {
    let name = format!("docs/reference/{}.md", family.replace('_', "-"));
    let old = read(&name)?;
    let (by_hand, _) = old.split_once(MARK).ok_or(format!("{name} lacks the line {MARK}"))?;
    Ok((name, format!("{by_hand}{MARK}{entries}")))
}

fn name_of(prototype: &str) -> Option<&str> {
    prototype.split_once('(')?.0.rsplit([' ', '*']).next()
}

fn fact(text: &str) -> String {
    wrap(&text.replacen(':', ":**", 1), "- **", "  ")
}

fn entry(header: &str, function: &Function) -> String {
    let c_name = function.c_name();
    let prototype = c::declarations(header)
        .into_iter()
        .find(|line| name_of(line) == Some(&c_name))
        .unwrap_or_default();
    let owner = match function.owner {
        Owner::Context => "C.",
        Owner::Ints => "twf::exact::",
        Owner::Nobody => "twf::",
    };
    let call = format!("{owner}{}({})", function.name, cpp::usage(function).join(", "));
    let text = Text::of(function, Language::C);
    let mut facts = text.facts;
    facts.extend(
        function
            .markers
            .natural_length
            .iter()
            .map(|length| format!("Natural length: {}", length.text)),
    );
    facts.extend((!text.errors.is_empty()).then(|| format!("Errors: {}", text.errors)));
    let title = &c_name["twf_".len()..];
    let meaning = wrap(&text.meaning, "", "");
    let facts: String = facts.iter().map(|text| fact(text)).collect();
    format!("\n## {title}\n\n```h\n{prototype}\n{call}  // C++\n```\n\n{meaning}\n{facts}")
}

/// The functions that make and free a handle exist in C alone, and are described by their comments in its header.
fn handle_entries(header: &str, prefix: &str) -> String {
    let mut entries = String::new();
    for prototype in c::declarations(header) {
        let Some(name) = name_of(prototype).filter(|name| name.starts_with(prefix)) else {
            continue;
        };
        entries += &format!("\n## {}\n\n```h\n{prototype}\n```\n\n", &name["twf_".len()..]);
        let (before, _) = header.split_once(prototype).unwrap();
        let (_, comment) = before.rsplit_once("/**\n").unwrap();
        for line in comment
            .lines()
            .take_while(|&line| line != " */")
            .map(|line| line[2..].trim_start())
        {
            let is_fact = line.starts_with("Range:") || line.starts_with("Cost:");
            entries += &if is_fact { fact(line) } else { format!("{line}\n") };
        }
    }
    entries
}
