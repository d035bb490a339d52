//! The source edition, and its core `twelvefold_lite.hpp`, with the default compiler. `make test-lite` tries the others.

use crate::{Program, ROOT, compiler};
use std::fs;
use std::path::{Path, PathBuf};

const FULL: &str = "#include <twelvefold.hpp>";
const LITE: &str = "#include <twelvefold_lite.hpp>";

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(path)).unwrap()
}

fn write_temporary(name: &str, text: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, text).unwrap();
    path
}

/// A solution as it is, and with its include changed to the lite header.
pub fn with_both_headers(source: &str) -> [Program; 2] {
    as_it_is_and_with(source, LITE)
}

/// The same for one that needs more than the core.
pub fn with_both_editions(source: &str) -> [Program; 2] {
    as_it_is_and_with(source, "#include <twelvefold/lite/all.hpp>")
}

fn as_it_is_and_with(source: &str, include: &str) -> [Program; 2] {
    let text = read(source);
    assert!(text.contains(FULL));
    let name = Path::new(source).file_name().unwrap().to_str().unwrap();
    let changed = write_temporary(name, &text.replace(FULL, include));
    [Program::build(source), Program::build_alone(changed, &[])]
}

/// What the compiler says as it rejects this program.
pub fn rejection(name: &str, program: &str, flags: &[&str]) -> String {
    let source = write_temporary(&format!("{name}.cpp"), program);
    let output = compiler("c++17")
        .args(flags)
        .arg("-fsyntax-only")
        .arg(source)
        .output()
        .unwrap();
    assert!(!output.status.success(), "this compiles:\n{program}");
    String::from_utf8_lossy(&output.stderr).into_owned()
}

#[test]
fn it_can_be_pasted_into_any_judge() {
    let header = read("include/twelvefold_lite.hpp");
    let pasted_len: usize = header.lines().map(|line| line.len() + "\r\n".len()).sum();
    assert!(pasted_len <= 55_000, "it has {pasted_len} bytes");
    for line in header.lines() {
        assert!(
            line.len() <= 120 && line.bytes().all(|byte| (b' '..=b'~').contains(&byte)),
            "{line}"
        );
    }
}

#[test]
fn it_agrees_with_the_library() {
    let source = "tests/programs/lite/differential.cpp";
    let expected = Program::build(source).answer(&["brief"], "");
    let lite = Program::build_alone(source, &["-DLITE", "-Wshadow", "-Wconversion"]);
    assert_eq!(
        lite.answer(&["brief"], &expected),
        format!("{} cases agree\n", expected.lines().count())
    );
}

#[test]
fn lazy_series_keep_their_promises_in_both_editions() {
    for program in with_both_editions("tests/programs/lite/lazy.cpp") {
        program.answer(&[], "");
    }
}

#[test]
fn its_last_sections_can_be_deleted() {
    let header = read("include/twelvefold_lite.hpp");
    let footer = &header[header.find("// The end of the sections").unwrap()..];
    let uses = [
        (3, "mint(9).sqrt() != mint(3)"),
        (
            4,
            "twf::convolution(std::vector<mint>(20, 1), std::vector<mint>(30, 1))[25] != 20",
        ),
        (5, "twf::fps<mint>{1, -1, -1}.inv(11)[10] != 89"),
    ];
    for (first_deleted, failure) in uses {
        let kept = &header[..header.find(&format!("\n// {first_deleted}. ")).unwrap()];
        let program = format!("{kept}{footer}using mint = twf::modint998244353;\nint main() {{ return {failure}; }}\n");
        let source = write_temporary(&format!("lite_before_{first_deleted}.cpp"), &program);
        Program::build_alone(source, &[]).answer(&[], "");
    }
}

#[test]
fn it_works_below_a_template() {
    Program::build_alone("tests/programs/lite/template.cpp", &[]).answer(&[], "");
}

#[test]
fn one_file_may_not_include_both_headers() {
    for (name, program) in [("full_first", [FULL, LITE]), ("lite_first", [LITE, FULL])] {
        assert!(rejection(name, &program.join("\n"), &[]).contains("include only one"));
    }
}

#[test]
fn two_files_may_include_one_each() {
    let function = |header, name| {
        let body = "twf::counting<twf::modint<13>>().stirling2_row(5).inv()";
        format!(
            "{header}\nint {name}() try {{ return {body}[0].val(); }} catch (twf::error &e) {{ return e.status(); }}\n"
        )
    };
    let lite = write_temporary("half_lite.cpp", &function(LITE, "lite"));
    let main = "int lite();\nint main() { return lite() != TWF_ERR_NOT_INVERTIBLE || full() != lite(); }\n";
    let full = write_temporary("half_full.cpp", &(function(FULL, "full") + main));
    Program::build_with(full, &[lite.to_str().unwrap()]).answer(&[], "");
}

#[test]
fn streams_keep_their_promises_with_both_headers() {
    for program in with_both_headers("tests/programs/lite/streams.cpp") {
        program.answer(&[], "3  1 2\n3 77\n4 5 6,8,9\n");
    }
}
