//! Compiles and runs the C and C++ programs that users read: the examples, and the code in the manual.

mod coverage;
mod examples;
mod lite;
mod manual;
mod mistakes;
#[allow(dead_code)]
#[path = "../library/naive.rs"]
mod naive;
mod solutions;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const LINE_END: &str = if cfg!(windows) { "\r\n" } else { "\n" };

struct Program(PathBuf);

impl Program {
    /// Compiles a file without warnings, and links it to the library that cargo built for these tests.
    fn build(source: impl AsRef<Path>) -> Self {
        Self::build_with(source, &[])
    }

    fn build_with(source: impl AsRef<Path>, flags: &[&str]) -> Self {
        let source = Path::new(ROOT).join(source);
        let is_c = source.extension().is_some_and(|end| end == "c");
        let binary = Path::new(env!("CARGO_TARGET_TMPDIR"))
            .join(source.file_name().unwrap())
            .with_extension("exe");
        let libraries = std::env::current_exe().unwrap().with_file_name("");
        let mut command = compiler(if is_c { "c99" } else { "c++17" });
        command
            .args(flags)
            .arg(&source)
            .arg("-o")
            .arg(&binary)
            .arg("-L")
            .arg(&libraries)
            .arg("-ltwelvefold");
        assert!(
            command
                .arg(format!("-Wl,-rpath,{}", libraries.display()))
                .status()
                .unwrap()
                .success(),
            "{command:?}"
        );
        Self(binary)
    }

    /// Compiles a C++ file with these flags, and links it to nothing of ours.
    fn build_alone(source: impl AsRef<Path>, flags: &[&str]) -> Self {
        let source = source.as_ref();
        let binary = Path::new(env!("CARGO_TARGET_TMPDIR"))
            .join(source.file_name().unwrap())
            .with_extension("lite.exe");
        let mut command = compiler("c++17");
        command.args(flags).arg(source).arg("-o").arg(&binary);
        assert!(command.status().unwrap().success(), "{command:?}");
        Self(binary)
    }

    fn run(&self, args: &[&str], input: &str) -> Output {
        let mut command = Command::new(&self.0);
        // Cargo's own search path may lead to an older build of the library.
        command.env_remove("LD_LIBRARY_PATH").args(args);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        child.wait_with_output().unwrap()
    }

    fn answer(&self, args: &[&str], input: &str) -> String {
        let output = self.run(args, input);
        assert!(
            output.status.success(),
            "{:?}: {}",
            self.0,
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap().replace(LINE_END, "\n")
    }

    /// What the program says as it exits with an error, rather than crashes.
    fn complaint(&self, args: &[&str], input: &str) -> String {
        let output = self.run(args, input);
        assert!(
            matches!(output.status.code(), Some(1 | 2)),
            "{:?} on {args:?} {input:?}",
            self.0
        );
        String::from_utf8(output.stderr).unwrap()
    }
}

fn compiler(standard: &str) -> Command {
    let (variable, default) = if standard.contains("++") {
        ("CXX", "c++")
    } else {
        ("CC", "cc")
    };
    let mut command = Command::new(std::env::var(variable).unwrap_or(default.into()));
    command.current_dir(ROOT).arg(format!("-std={standard}"));
    command.args(["-Wall", "-Wextra", "-Wpedantic", "-Werror", "-Iinclude"]);
    command
}

#[test]
fn the_header_compiles_alone_as_c99_and_as_cpp11() {
    for (standard, language) in [("c99", "-xc"), ("c++11", "-xc++")] {
        assert!(
            compiler(standard)
                .args([language, "-fsyntax-only", "include/twelvefold.h"])
                .status()
                .unwrap()
                .success()
        );
    }
}

#[cfg(target_os = "linux")]
#[test]
fn threads_start_only_for_long_jobs_when_asked_and_may_fail_to() {
    assert_eq!(Program::build("tests/programs/no_threads.c").answer(&[], ""), "0 0 1\n");
}

#[cfg(target_os = "linux")]
#[test]
fn threads_leave_their_caller_whole() {
    let program = Program::build_with("tests/programs/hosts.c", &["-pthread"]);
    for host in ["thread-locals", "cancellation", "address-space"] {
        program.answer(&[host], "");
    }
}

/// Each name is defined as what no compiler takes, and must be so again afterwards.
#[test]
fn the_header_survives_every_macro_of_contest_templates() {
    let lines = include_str!("../../tools/generate/template_macros.txt").lines();
    let names: Vec<_> = lines
        .filter(|line| !line.starts_with('#'))
        .flat_map(str::split_whitespace)
        .collect();
    let each = |line: fn(&str) -> String| names.iter().map(|name| line(name)).collect::<String>();
    let defined = each(|name| format!("#define {name} @\n"));
    let checked = each(|name| format!("#ifndef {name}\n#error {name} is lost\n#endif\n#undef {name}\n"));
    let uses = "int main() { return twf::fps<twf::modint<7>>{1, -1}.inv(3)[2] != 1; }";
    let source = Path::new(env!("CARGO_TARGET_TMPDIR")).join("macros.cpp");
    for header in ["twelvefold.hpp", "twelvefold/lite/all.hpp", "twelvefold_lite.hpp"] {
        std::fs::write(&source, format!("{defined}#include <{header}>\n{checked}{uses}\n")).unwrap();
        Program::build_with(&source, &["-w"]).answer(&[], "");
    }
}

#[test]
fn the_cpp_layer_passes_its_checks() {
    for name in [
        "layer",
        "scalars",
        "contest",
        "template",
        "arguments",
        "products",
        "formulas",
        "streams",
    ] {
        Program::build_with(format!("tests/programs/cpp_{name}.cpp"), &["-pthread"]).answer(&[], "");
    }
}
