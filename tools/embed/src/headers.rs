//! The text of our own headers.

use crate::{ROOT, Result};
use std::fs;

/// The C++ header has all that the C one has.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Header {
    C,
    Cpp,
}

impl Header {
    pub fn guard(self) -> &'static str {
        match self {
            Self::C => "TWELVEFOLD_H",
            Self::Cpp => "TWELVEFOLD_HPP",
        }
    }
}

/// A header with all that it includes of ours, each once.
pub fn text(header: Header) -> Result<String> {
    let name = match header {
        Header::C => "twelvefold.h",
        Header::Cpp => "twelvefold.hpp",
    };
    expand(name, &mut vec![])
}

fn expand(name: &str, seen: &mut Vec<String>) -> Result<String> {
    let folder = if name.starts_with("twelvefold.") {
        ""
    } else {
        "twelvefold/"
    };
    let mut text = String::new();
    for line in fs::read_to_string(format!("{ROOT}/include/{folder}{name}"))?.lines() {
        let path = line.strip_prefix("#include \"").map(|rest| rest.trim_end_matches('"'));
        match path.and_then(|path| path.rsplit('/').next()) {
            Some(name) if seen.iter().any(|other| other == name) => {}
            Some(name) => {
                seen.push(name.into());
                text += &expand(name, seen)?;
            }
            None => text.extend([line, "\n"]),
        }
    }
    Ok(text)
}

/// A function of the C header.
pub struct Prototype {
    /// All that comes before the name.
    pub result: String,
    pub name: String,
    pub parameters: String,
}

impl Prototype {
    fn parse(line: &str) -> Option<Self> {
        if !line.starts_with(char::is_lowercase) || line.starts_with("typedef") {
            return None;
        }
        let (head, parameters) = line.strip_suffix(");")?.split_once('(')?;
        let (result, name) = head.split_at(head.rfind([' ', '*'])? + 1);
        Some(Self {
            result: result.into(),
            name: name.into(),
            parameters: parameters.into(),
        })
    }

    pub fn parameter_names(&self) -> Vec<&str> {
        let declarations = self
            .parameters
            .split(", ")
            .map(|parameter| parameter.trim_end_matches("[12]"));
        let names = declarations.filter_map(|parameter| parameter.rsplit([' ', '*']).next());
        names.filter(|&name| name != "void").collect()
    }
}

pub fn prototypes() -> Result<Vec<Prototype>> {
    Ok(text(Header::C)?.lines().filter_map(Prototype::parse).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_header_declares_the_released_functions() {
        let spell = |Prototype {
                         result,
                         name,
                         parameters,
                     }| format!("{result}{name}({parameters});");
        let declared: Vec<_> = prototypes().unwrap().into_iter().map(spell).collect();
        let released = include_str!("../../../include/released.txt").lines();
        for prototype in released.filter(|line| line.ends_with(");") && !line.starts_with("typedef")) {
            assert!(declared.iter().any(|other| other == prototype), "{prototype}");
        }
    }
}
