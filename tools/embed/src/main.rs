//! Writes the library's machine code into C source, as one top-level `__asm__` block.
//!
//! ```text
//! twelvefold-embed header LIBRARY OUT       the whole library, with both headers
//! twelvefold-embed bundle LIBRARY OUT SRC   the program SRC, with the headers and functions that it uses
//! ```
//!
//! LIBRARY is the static library, built without `std`. The linker picks out what the wanted functions need,
//! [`image`] lays that out and spells it, and [`source`] does the text around it.

mod image;
mod source;

use object::{Object, ObjectSymbol};
use std::path::Path;
use std::process::{Command, ExitCode};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let args: Vec<String> = env::args().skip(1).collect();
    let written = match args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["header", library, out] => header(library).and_then(|text| write(out, &text)),
        ["bundle", library, out, src] => bundle(library, src, out).and_then(|text| write(out, &text)),
        _ => Err("usage: twelvefold-embed header LIBRARY OUT | bundle LIBRARY OUT SRC".into()),
    };
    written.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn write(path: &str, text: &str) -> Result<()> {
    fs::write(path, text).map_err(|error| format!("{path}: {error}"))?;
    println!("{path}: {} KiB", text.len().div_ceil(1024));
    Ok(())
}

fn header(library: &str) -> Result<String> {
    Ok(source::single_header(&machine_code(library, &source::declared_functions())?))
}

fn bundle(library: &str, src: &str, out: &str) -> Result<String> {
    let program = fs::read_to_string(src).map_err(|error| format!("{src}: {error}"))?;
    if fs::canonicalize(out).ok() == Some(fs::canonicalize(src)?) {
        return Err(format!("the bundle would overwrite {src}").into());
    }
    let program = source::with_headers_inline(&program).ok_or(format!("{src} includes no twelvefold header"))?;
    let used = functions_used(&program, Path::new(src), library)?;
    Ok(if used.is_empty() { program } else { program + &machine_code(library, &used)? })
}

/// Asks the compiler which functions `program` calls, since the text alone names all that the C++ layer wraps.
fn functions_used(program: &str, src: &Path, library: &str) -> Result<Vec<String>> {
    let (variable, compiler, language) = match src.extension().is_some_and(|end| end == "c") {
        true => ("CC", "cc", ["-xc", "-std=gnu2x"]),
        false => ("CXX", "c++", ["-xc++", "-std=gnu++2a"]),
    };
    let (text, flags) = (scratch(library, "source"), env::var("CPPFLAGS").unwrap_or_default());
    fs::write(&text, program)?;
    let mut command = Command::new(env::var(variable).unwrap_or(compiler.into()));
    let object = output_of(command.args(language).args(flags.split_whitespace()).args(["-c", &text]), library);
    fs::remove_file(text)?;
    let object = object?;
    let file = object::File::parse(&*object)?;
    let undefined = file.symbols().filter(|symbol| symbol.is_undefined()).filter_map(|symbol| symbol.name().ok());
    Ok(undefined.filter(|name| name.starts_with("twf_")).map(String::from).collect())
}

/// The `__asm__` block that defines these functions.
fn machine_code(library: &str, functions: &[String]) -> Result<String> {
    let mut linker = Command::new("ld");
    linker.args(["-r", "--gc-sections"]).args(functions.iter().flat_map(|name| ["-u", name])).arg(library);
    Ok(source::asm_block(&image::assembly(&output_of(&mut linker, library)?, functions)?))
}

/// Runs a tool that takes `-o`, and returns the file that it writes.
fn output_of(command: &mut Command, library: &str) -> Result<Vec<u8>> {
    let (path, tool) = (scratch(library, "o"), command.get_program().display().to_string());
    if !command.args(["-o", &path]).status().map_err(|error| format!("{tool}: {error}"))?.success() {
        return Err(format!("{tool} failed").into());
    }
    let bytes = fs::read(&path)?;
    fs::remove_file(path)?;
    Ok(bytes)
}

/// A name of this process's own, in the build folder.
fn scratch(library: &str, extension: &str) -> String {
    format!("{library}.{}.{extension}", std::process::id())
}
