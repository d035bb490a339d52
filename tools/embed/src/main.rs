//! Writes the library's machine code into C source.
//!
//! ```text
//! twelvefold-embed header FOLDER OUT       the whole library, with its headers
//! twelvefold-embed bundle FOLDER OUT SRC   the program SRC, with the headers and functions that it uses
//! ```
//!
//! FOLDER is for builds. The environment has the rest, as make passes it on: WITHOUT, LIMIT, MODULUS and the compiler's
//! variables.

mod bundle;
mod compiler;
mod headers;
mod image;
mod library;
mod packed;
mod plain;
mod program;
mod shorten;
mod tokens;

use compiler::Scratch;
use library::{Library, Saving};
use program::Header;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// Joined lines have no indentation to be judged by.
const CRAMPED: &str = "#pragma GCC diagnostic ignored \"-Wmisleading-indentation\"";

fn main() -> ExitCode {
    match run(&env::args().skip(1).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

/// The positive number in this variable, if it is set.
fn number<T: std::str::FromStr + Default + PartialEq>(name: &str, range: &str) -> Result<Option<T>> {
    let Some(text) = env::var(name).ok().filter(|text| !text.is_empty()) else { return Ok(None) };
    let number = text.parse().ok().filter(|number| *number != T::default());
    Ok(Some(number.ok_or(format!("{name} must be {range}, not {text}"))?))
}

fn run(args: &[String]) -> Result<()> {
    let [job, folder, out, rest @ ..] = args else {
        return Err("usage: header FOLDER OUT | bundle FOLDER OUT SRC".into());
    };
    let backend = |name| match name {
        "avx512" => Ok(Saving::Avx512),
        "avx2" => Ok(Saving::Avx2),
        _ => Err(format!("WITHOUT may name avx512 and avx2, not {name}")),
    };
    let names = env::var("WITHOUT").unwrap_or_default();
    let without = names.split_whitespace().map(backend).collect::<std::result::Result<Vec<_>, _>>()?;
    let (folder, write) =
        (Path::new(folder), |text: &[u8]| fs::write(out, text).map_err(|error| format!("{out}: {error}")));
    let scratch = &Scratch::new(folder)?;

    if let ("bundle", [source]) = (&**job, rest) {
        if fs::canonicalize(out).ok().is_some_and(|out| fs::canonicalize(source).ok() == Some(out)) {
            return Err(format!("the bundle would overwrite {source}").into());
        }
        let library = Library { folder, scratch, modulus: number("MODULUS", "from 1 to 2^32 - 1")? };
        let bundle = bundle::bundle(&library, source.as_ref(), &without, number("LIMIT", "a number of bytes")?)?;
        write(&bundle.text)?;
        println!("{out}: {} bytes, or {} with CRLF", bundle.text.len(), bundle.pasted_len());
        bundle.lacks.iter().for_each(|what| println!("  gave up {what}"));
    } else {
        let text = single_header(&Library { folder, scratch, modulus: None }, &without)?;
        write(text.as_bytes())?;
        println!("{out}: {} KiB", text.len().div_ceil(1024));
    }
    Ok(())
}

/// Each function is a C one that calls its machine code, since link-time optimisation sees no symbol of an `__asm__`.
fn single_header(library: &Library, without: &[Saving]) -> Result<String> {
    let prototypes = headers::prototypes()?;
    let names: Vec<_> = prototypes.iter().map(|[_, name, _]| name.clone()).collect();
    let mut code = plain::source(&library.image(without, &names)?, "_code");
    for [result, name, parameters] in prototypes {
        let arguments =
            parameters.split(", ").filter_map(|parameter| parameter.trim_end_matches("[12]").rsplit([' ', '*']).next());
        let (arguments, returns) =
            (arguments.filter(|&name| name != "void"), if result == "void " { "" } else { "return " });
        code += &format!(
            "extern __typeof__({name}) {name}_code __asm__(\"{name}_code\");\n{result}{name}({}) {{\n    {returns}{name}_code({});\n}}\n",
            parameters.replace(", ", ",\n    "),
            arguments.collect::<Vec<_>>().join(", ")
        );
    }
    // The macros that the C++ header sets aside would upset the names of parameters too.
    let cpp = headers::text(Header::Cpp)?;
    let lines = |starts: &[&str]| -> String {
        cpp.lines()
            .filter(|line| starts.iter().any(|start| line.starts_with(start)))
            .flat_map(|line| [line, "\n"])
            .collect()
    };
    Ok(format!(
        "/* twelvefold in one generated file, for x86-64 Linux. It carries the library as machine code.\n \
         * In exactly one source file, #define TWELVEFOLD_IMPLEMENTATION before including it. */\n\n\
         {}\n{}\n#if defined(__cplusplus) && __cplusplus >= 201703L\n{}#endif\n\n\
         #if defined(TWELVEFOLD_IMPLEMENTATION) && !defined(TWELVEFOLD_IMPLEMENTED)\n\
         #define TWELVEFOLD_IMPLEMENTED\n{}#endif\n\n{}",
        lines(&["#pragma push_macro", "#undef"]),
        headers::text(Header::C)?,
        cpp.replace(&headers::text(Header::C)?, ""),
        guarded(&code),
        lines(&["#pragma pop_macro"])
    ))
}

/// Machine code, with what it needs around it.
fn guarded(code: &str) -> String {
    format!(
        "/* twelvefold (MIT licence), compiled from its Rust source. */\n\
         #if !defined(__x86_64__) || !defined(__linux__) || defined(__ILP32__)\n\
         #error \"this file carries machine code for x86-64 Linux\"\n#endif\n\
         #pragma GCC diagnostic push\n#pragma GCC diagnostic ignored \"-Woverlength-strings\"\n\
         #pragma GCC diagnostic ignored \"-Wshadow\"\n{CRAMPED}\n{code}#pragma GCC diagnostic pop\n"
    )
}
