//! That no C function is missing from the C++ layer, the C++ tests or the C tests.

use crate::ROOT;
use std::collections::HashSet;
use std::fs;
use std::path::Path;

/// C or C++ without its comments and its strings.
fn code_of(mut source: &str) -> String {
    let mut code = String::new();
    while let Some(symbol) = source.chars().next() {
        let delimiters = [("//", "\n"), ("/*", "*/"), ("'\"", "'"), ("\"", "\"")];
        match delimiters.into_iter().find(|(start, _)| source.starts_with(start)) {
            Some((start, end)) => source = source[start.len()..].split_once(end).map_or("", |(_, rest)| rest),
            None => {
                code.push(symbol);
                source = &source[symbol.len_utf8()..];
            }
        }
    }
    code
}

#[test]
fn a_comment_or_a_string_is_no_call() {
    assert_eq!(code_of("a(); // b()\n/* c() */ d(\"e()\");"), "a();  d();");
}

/// Every name in what is `kept` of the files of a folder, with the namespace `exact::` as the prefix `exact_`.
fn names_in(folder: &str, kept: fn(&str) -> String) -> HashSet<String> {
    let files = fs::read_dir(Path::new(ROOT).join(folder))
        .unwrap()
        .map(|file| file.unwrap().path());
    let text: String = files
        .filter(|path| path.is_file() && path.extension().is_some_and(|end| end != "rs"))
        .map(|path| kept(&fs::read_to_string(path).unwrap().replace("\\\"", "")))
        .collect();
    let text = text.replace("exact::", "exact_");
    text.split(|symbol: char| !symbol.is_alphanumeric() && symbol != '_')
        .map(String::from)
        .collect()
}

#[test]
fn every_function_is_in_the_cpp_layer_the_manual_and_the_tests() {
    let header = include_str!("../../include/twelvefold.h");
    let prototypes = header
        .lines()
        .filter(|line| line.starts_with(char::is_lowercase) && line.ends_with(");"))
        .filter(|line| !line.starts_with("typedef"));
    let functions: Vec<_> = prototypes
        .filter_map(|line| line.split('(').next()?.rsplit([' ', '*']).next())
        .collect();
    assert!(functions.len() > 120);

    let layer = names_in("include/twelvefold", code_of);
    let manual = names_in("docs/reference", str::to_string);
    let cpp_tests = names_in("tests/programs", code_of);
    let c_tests = names_in("c_tests", code_of);
    for name in functions {
        assert!(c_tests.contains(name), "the C tests lack {name}");
        // `twf::exact` returns text, and so has no use for these.
        let is_for_bytes = [
            "twf_ints_bytes",
            "twf_ints_push_bytes",
            "twf_ints_clear",
            "twf_ints_set_backend",
        ]
        .contains(&name);
        assert!(layer.contains(name) || is_for_bytes, "the C++ layer lacks {name}");
        if name.starts_with("twf_ctx_") || name == "twf_status_name" || name == "twf_version" {
            continue;
        }
        assert!(manual.contains(name), "docs/reference lacks {name}");
        // The class that owns a handle makes these calls itself.
        let is_for_handle = name.starts_with("twf_online_") || name.starts_with("twf_ints_");
        assert!(
            cpp_tests.contains(&name["twf_".len()..]) || is_for_handle,
            "the C++ tests lack {name}"
        );
    }
}
