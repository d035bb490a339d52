//! Writes every file that follows from the descriptions of the functions in `src/api/`. `make header` runs it, and its
//! test names any file that is stale. With the argument `freeze`, it also adds to the list of what has been released.

mod boundary;
mod c;
mod cpp;
mod description;
mod lengths;
mod macros;
mod markers;
mod parse;
mod prose;
mod python;
mod reference;
mod released;
mod rust;
mod stubs;
mod wording;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// An error is its message, which names its place.
type Result<T> = std::result::Result<T, String>;

/// The first line of each generated file, inside a comment.
const NOTICE: &str = "Generated from src/api by `make header`. Edit the description there.";

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(name)
}

fn read(name: &str) -> Result<String> {
    fs::read_to_string(path(name)).map_err(|error| format!("{name}: {error}"))
}

/// Gives `put` the name and the text of each file. A later one may be made from an earlier one on disk.
fn generate(mut put: impl FnMut(&str, String) -> Result<()>) -> Result<()> {
    let lengths = lengths::Lengths::read()?;
    let families = parse::families(&lengths)?;
    let macros = macros::names()?;
    put("src/ffi/generated.rs", c::functions(&families))?;
    put("include/twelvefold.h", c::header()?)?;
    put("src/owned/generated_methods.rs", rust::methods(&families))?;
    put("src/owned/generated_exact.rs", rust::exact(&families))?;
    put("include/twelvefold/generated_lengths.hpp", cpp::lengths(&lengths))?;
    put("include/twelvefold/generated_methods.hpp", cpp::methods(&families))?;
    put("include/twelvefold/generated_exact.hpp", cpp::exact(&families))?;
    put(
        "include/twelvefold/generated_valuations.hpp",
        cpp::valuations(&families),
    )?;
    put(
        "include/twelvefold/generated_macros_aside.hpp",
        macros::set_aside(&macros),
    )?;
    put(
        "include/twelvefold/generated_macros_back.hpp",
        macros::put_back(&macros),
    )?;
    put("python/src/generated.rs", python::functions(&families))?;
    put("python/twelvefold/_generated.pyi", stubs::modular(&families))?;
    put("python/twelvefold/_generated_exact.pyi", stubs::exact(&families))?;
    put("python/twelvefold/_generated_exact.py", stubs::exact_module(&families))?;
    put("tests/boundary/generated.rs", boundary::table(&families))?;
    for (name, page) in reference::pages(&families)? {
        put(&name, page)?;
    }
    released::check()
}

fn is_fresh(name: &str, text: &str) -> bool {
    read(name).is_ok_and(|old| old == text)
}

fn write(name: &str, text: String) -> Result<()> {
    if !is_fresh(name, &text) {
        fs::write(path(name), text).map_err(|error| format!("{name}: {error}"))?;
        println!("wrote {name}");
    }
    Ok(())
}

fn run() -> Result<()> {
    generate(write)?;
    match std::env::args().nth(1).as_deref() {
        None => Ok(()),
        Some("freeze") => write(released::FILE, released::with_the_header()?),
        Some(other) => Err(format!("unknown argument {other}: the only one is freeze")),
    }
}

fn main() -> ExitCode {
    let outcome = run().inspect_err(|error| eprintln!("error: {error}"));
    ExitCode::from(u8::from(outcome.is_err()))
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_generated_file_is_fresh() {
        let mut stale = vec![];
        let note = |name: &str, text: String| {
            stale.extend((!super::is_fresh(name, &text)).then(|| name.to_string()));
            Ok(())
        };
        super::generate(note).unwrap();
        assert!(stale.is_empty(), "run `make header`, since these are stale: {stale:#?}");
    }
}
