//! The bundler: writes the library's machine code into C source.
//!
//! ```text
//! twelvefold-embed header FOLDER OUT       the whole library, with its headers
//! twelvefold-embed bundle FOLDER OUT SRC   the program SRC, with the headers and functions that it uses
//! twelvefold-embed prepare FOLDER          every build of the library that a bundle may need
//! ```
//!
//! FOLDER is for builds. The environment has the rest, as make passes it on: WITHOUT, LIMIT, MODULUS,
//! JUDGE_HAS and the compiler's variables.

mod bundle;
mod compiler;
mod declarations;
mod headers;
mod image;
mod library;
mod packed;
mod plain;
mod program;
mod scratch;
mod shorten;
mod single_header;
mod tokens;

use library::{Library, Saving};
use scratch::Scratch;
use std::num::{NonZeroU32, NonZeroUsize};
use std::path::Path;
use std::process::ExitCode;
use std::str::FromStr;
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let outcome = match arguments[..] {
        ["header", folder, out] => write_single_header(folder.as_ref(), out),
        ["bundle", folder, out, source] => write_bundle(folder.as_ref(), out, source),
        ["prepare", folder] => prepare(folder.as_ref()),
        _ => Err("usage: header FOLDER OUT | bundle FOLDER OUT SRC | prepare FOLDER".into()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn write_single_header(folder: &Path, out: &str) -> Result<()> {
    let scratch = &Scratch::new(folder)?;
    let library = Library {
        folder,
        scratch,
        modulus: None,
    };
    let text = single_header::text(&library, &always_given_up()?)?;
    write(out, text.as_bytes())?;
    println!("{out}: {} KiB", text.len().div_ceil(1024));
    Ok(())
}

fn write_bundle(folder: &Path, out: &str, source: &str) -> Result<()> {
    if fs::canonicalize(out).is_ok_and(|out| fs::canonicalize(source).is_ok_and(|source| source == out)) {
        return Err(format!("the bundle would overwrite {source}").into());
    }
    let modulus = at_most_one("MODULUS", moduli()?)?;
    let limit = at_most_one("LIMIT", list::<NonZeroUsize>("LIMIT", "a number of bytes")?)?;
    let request = bundle::Request {
        source: source.as_ref(),
        without: always_given_up()?,
        limit: limit.map(NonZeroUsize::get),
        judge_has: list("JUDGE_HAS", "names of headers")?,
    };
    let scratch = &Scratch::new(folder)?;
    let bundle = bundle::bundle(
        &Library {
            folder,
            scratch,
            modulus,
        },
        &request,
    )?;
    write(out, &bundle.text)?;
    println!(
        "{out}: {} bytes, or {} with CRLF",
        bundle.text.len(),
        bundle.pasted_len()
    );
    for what in bundle.given_up {
        println!("  gave up {what}");
    }
    Ok(())
}

/// Builds the library for any modulus, and for each one in MODULUS, with every choice of savings.
fn prepare(folder: &Path) -> Result<()> {
    let scratch = &Scratch::new(folder)?;
    let without = always_given_up()?;
    let optional = Saving::optional(&without);
    let choices = 1 << optional.len();
    for modulus in [None].into_iter().chain(moduli()?.into_iter().map(Some)) {
        let library = Library {
            folder,
            scratch,
            modulus,
        };
        for choice in 0..choices {
            let mut savings = without.clone();
            savings.extend(
                (0..optional.len())
                    .filter(|i| choice >> i & 1 == 1)
                    .map(|i| optional[i]),
            );
            let archive = library.archive(&savings)?;
            println!("{} of {choices}: {}", choice + 1, archive.display());
        }
    }
    Ok(())
}

fn write(path: &str, text: &[u8]) -> Result<()> {
    fs::write(path, text).map_err(|error| format!("{path}: {error}").into())
}

/// The words of an environment variable, each of which must be what is `expected`.
fn list<T: FromStr>(variable: &str, expected: &str) -> Result<Vec<T>> {
    let text = env::var(variable).unwrap_or_default();
    let parse = |word: &str| {
        word.parse()
            .map_err(|_| format!("{variable} must be {expected}, not {word}").into())
    };
    text.split_whitespace().map(parse).collect()
}

fn at_most_one<T>(variable: &str, mut values: Vec<T>) -> Result<Option<T>> {
    if values.len() > 1 {
        return Err(format!("{variable} must be one number").into());
    }
    Ok(values.pop())
}

fn moduli() -> Result<Vec<u32>> {
    let moduli = list::<NonZeroU32>("MODULUS", "from 1 to 2^32 - 1")?;
    Ok(moduli.into_iter().map(NonZeroU32::get).collect())
}

fn always_given_up() -> Result<Vec<Saving>> {
    let saving = |name: String| match name.as_str() {
        "avx512" => Ok(Saving::Avx512),
        "avx2" => Ok(Saving::Avx2),
        "speed" => Ok(Saving::Speed),
        "messages" => Ok(Saving::Messages),
        _ => Err(format!("WITHOUT may name avx512, avx2, speed and messages, not {name}").into()),
    };
    list("WITHOUT", "what to give up")?.into_iter().map(saving).collect()
}
