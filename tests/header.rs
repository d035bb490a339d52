//! The header that users get is the one that the source generates, and it keeps what was released.

use std::collections::BTreeSet;

const GENERATED: &str = include_str!(concat!(env!("OUT_DIR"), "/twelvefold.h"));

#[test]
fn the_committed_header_is_fresh() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/include/twelvefold.h");
    if std::env::var_os("TWF_REFRESH_HEADER").is_some() {
        std::fs::write(path, GENERATED).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == GENERATED, "include/twelvefold.h is stale: run `make header`");
}

/// Each constant, type and prototype.
fn declarations(text: &str) -> BTreeSet<&str> {
    let is_declaration =
        |line: &&str| line.starts_with("#define TWF_") || line.starts_with(char::is_lowercase) && line.ends_with(';');
    text.lines().filter(is_declaration).collect()
}

#[test]
fn the_interface_is_the_listed_one() {
    let (built, listed) = (declarations(GENERATED), declarations(include_str!("../include/released.txt")));
    assert_eq!(&listed - &built, BTreeSet::new(), "what was released may not change");
    assert_eq!(&built - &listed, BTreeSet::new(), "add these to include/released.txt");
    assert!(listed.len() > 90);
}

#[test]
fn every_function_is_in_the_cpp_layer_its_test_and_the_manual() {
    let read = |path: &str| std::fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let (layer, test) = (read("include/twelvefold.hpp"), read("tests/programs/cpp_layer.cpp"));
    let pages = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/reference")).unwrap();
    let manual: String = pages.map(|page| std::fs::read_to_string(page.unwrap().path()).unwrap()).collect();
    for name in declarations(GENERATED).iter().filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next()) {
        assert!(layer.contains(name), "twelvefold.hpp lacks {name}");
        if !name.starts_with("twf_ctx_") && name != "twf_status_name" && name != "twf_version" {
            assert!(test.contains(&format!("{}(", &name[4..])), "cpp_layer.cpp lacks {name}");
            assert!(manual.contains(&format!("{name}(")), "docs/reference lacks {name}");
        }
    }
}
