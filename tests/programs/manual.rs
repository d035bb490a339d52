//! Each `c` or `cpp` block in the docs is run, and must print the `text` block that comes next.

use crate::{Program, ROOT};
use std::fs;
use std::path::{Path, PathBuf};

/// The line of the reference's index that its examples take the place of.
const PLACEHOLDER: &str = "/* the example */";

fn pages(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let pages = paths.flat_map(|path| if path.is_dir() { pages(&path) } else { vec![path] });
    pages
        .filter(|path| path.extension().is_some_and(|end| end == "md"))
        .collect()
}

fn all_pages() -> Vec<PathBuf> {
    [
        pages(&Path::new(ROOT).join("docs")),
        ["README.md", "CONTRIBUTING.md", "CHANGELOG.md"]
            .map(|name| Path::new(ROOT).join(name))
            .into(),
    ]
    .concat()
}

/// The language and the contents of each fenced block.
fn blocks(page: &str) -> Vec<(&str, &str)> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .map(|block| block.split_once('\n').unwrap())
        .collect()
}

#[test]
fn every_example_prints_what_the_manual_says() {
    let index = fs::read_to_string(Path::new(ROOT).join("docs/reference/README.md")).unwrap();
    let frames: Vec<_> = blocks(&index)
        .into_iter()
        .filter(|(_, code)| code.contains(PLACEHOLDER))
        .collect();
    let mut count = 0;
    for path in all_pages() {
        let page = fs::read_to_string(&path).unwrap();
        let blocks = blocks(&page);
        for (i, &(language, code)) in blocks.iter().enumerate() {
            // A program for the single header is run by `make test-manual`, which can build that.
            let Some(&(_, frame)) = frames.iter().find(|frame| frame.0 == language) else {
                continue;
            };
            if code == frame || code.contains("twelvefold_single.h") {
                continue;
            }
            let source = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("manual_{count}.{language}"));
            fs::write(
                &source,
                if code.contains(" main(") {
                    code.into()
                } else {
                    frame.replace(PLACEHOLDER, code)
                },
            )
            .unwrap();
            let (_, expected) = blocks[i..].iter().find(|block| block.0 == "text").unwrap();
            assert_eq!(Program::build(source).answer(&[], ""), *expected, "{path:?}:\n{code}");
            count += 1;
        }
    }
    assert!(count > 20);
}

/// Some calls want a series that starts with 1, and others with 0, so each is tried with both.
#[test]
fn every_call_for_library_checker_answers() {
    const START: &str = r#"
        #include <iostream>
        #include <twelvefold.hpp>
        using fps = twf::fps<twf::modint998244353>;
        twf::counting<twf::modint998244353> C;
        fps a, b = {0, 1, 5, 2}, x = {1, 2, 3}, y = {4, 5, 7};
        int n = 5, k = 2, c = 3, r = 7;
        std::vector<uint64_t> words = {1, 2};
        std::vector<int> shape = {2, 2};

        template <class Call>
        bool answers(Call call) {
            for (int first : {1, 0}) {
                a = {first, 2, 3, 4};
                try {
                    (void)call();
                    return true;
                } catch (const twf::error &) {
                }
            }
            return false;
        }
        int main() {
    "#;
    let page = include_str!("../../docs/library-checker.md");
    let calls: Vec<_> = page
        .lines()
        .filter_map(|line| line.strip_suffix("` |")?.rsplit('`').next())
        .collect();
    assert!(calls.len() > 40);

    let mut program = String::from(START);
    for call in &calls {
        program += &format!("if (!answers([] {{ return {call}; }})) std::cout << \"{call}\";\n");
    }
    program += "}\n";
    let source = Path::new(env!("CARGO_TARGET_TMPDIR")).join("library_checker.cpp");
    fs::write(&source, program).unwrap();
    assert_eq!(Program::build(source).answer(&[], ""), "");
}

#[test]
fn every_link_leads_to_a_file() {
    for path in all_pages() {
        let page = fs::read_to_string(&path).unwrap();
        for target in page
            .split("](")
            .skip(1)
            .map(|rest| rest.split([')', '#']).next().unwrap())
            .filter(|target| !target.starts_with("https://") && *target != "crate")
        {
            assert!(path.with_file_name(target).exists(), "{path:?} links to {target}");
        }
    }
}
