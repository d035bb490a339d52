//! The two headers that set a contest template's macros aside, and put them back.

use crate::{Result, read};

const FILE: &str = "tools/generate/template_macros.txt";

pub fn names() -> Result<Vec<String>> {
    let list = read(FILE)?;
    let lines = list.lines().filter(|line| !line.starts_with('#'));
    Ok(lines.flat_map(str::split_whitespace).map(String::from).collect())
}

fn header(names: &[String], lines: impl Fn(&String) -> String) -> String {
    let lines: String = names.iter().map(lines).collect();
    format!("// Generated from {FILE} by `make header`.\n\n{lines}")
}

pub fn set_aside(names: &[String]) -> String {
    header(names, |name| format!("#pragma push_macro(\"{name}\")\n#undef {name}\n"))
}

pub fn put_back(names: &[String]) -> String {
    header(names, |name| format!("#pragma pop_macro(\"{name}\")\n"))
}
