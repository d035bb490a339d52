//! What is derived from `src/ffi/`: the C header, the list of released names, and the entries of the reference.
//! Each test fails if its file is stale, and under `make header` rewrites it instead.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

static GENERATED: LazyLock<String> = LazyLock::new(|| {
    let (config, mut header) = (cbindgen::Config::from_file(path("cbindgen.toml")).unwrap(), Vec::new());
    cbindgen::Builder::new()
        .with_config(config)
        .with_src(path("src/ffi/mod.rs"))
        .generate()
        .unwrap()
        .write(&mut header);
    String::from_utf8(header).unwrap()
});
/// In a page of the reference, all that follows this is derived.
const MARK: &str = "<!-- `make header` derives the rest of this page from the C header. -->\n";

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

/// A file, or all the files in a folder.
fn read(path: &Path) -> String {
    fs::read_dir(path).map_or_else(
        |_| fs::read_to_string(path).unwrap(),
        |files| files.map(|file| read(&file.unwrap().path())).collect(),
    )
}

fn keep_fresh(path: &Path, text: &str) {
    if std::env::var_os("TWF_REFRESH_HEADER").is_some() {
        fs::write(path, text).unwrap();
    }
    assert!(read(path) == text, "{path:?} is stale: run `make header`");
}

/// Each constant, type and prototype.
fn declarations(text: &str) -> impl Iterator<Item = &str> {
    text.lines()
        .filter(|line| line.starts_with("#define TWF_") || line.starts_with(char::is_lowercase) && line.ends_with(';'))
}

fn function_name(prototype: &str) -> Option<&str> {
    prototype.split_once('(')?.0.rsplit([' ', '*']).next()
}

#[test]
fn the_committed_header_is_fresh() {
    keep_fresh(&path("include/twelvefold.h"), &GENERATED);
}

#[test]
fn the_interface_is_the_listed_one() {
    let list = read(&path("include/released.txt"));
    let (built, listed) = (BTreeSet::from_iter(declarations(&GENERATED)), BTreeSet::from_iter(declarations(&list)));
    assert_eq!(&listed - &built, BTreeSet::new(), "what was released may not change");
    assert!(listed.len() > 90);
    let added = declarations(&GENERATED).filter(|line| !listed.contains(line));
    keep_fresh(&path("include/released.txt"), &added.fold(list.clone(), |list, line| list + line + "\n"));
}

/// How C++ calls a function, if it is spelt there under the same name. An argument in brackets may be left out.
fn cpp_call(layer: &str, name: &str) -> Option<String> {
    let (owner, method) = match &name["twf_".len()..] {
        short if short.starts_with("exact_") => ("twf::exact::", &short["exact_".len()..]),
        short if short.ends_with("_valuation") => ("twf::", short),
        short => ("C.", short),
    };
    let before = &layer[..layer.find(&format!("({name},"))?];
    let parameters = before.rsplit_once(&format!(" {method}("))?.1.split_once(')')?.0.split(", ").map(|parameter| {
        let name = parameter.trim_end_matches(" = {}").rsplit([' ', '&']).next().unwrap();
        if parameter.ends_with("{}") { format!("[{name}]") } else { name.into() }
    });
    Some(format!("{owner}{method}({})", parameters.collect::<Vec<_>>().join(", ")))
}

fn entry(layer: &str, name: &str) -> String {
    let prototype = declarations(&GENERATED).find(|line| function_name(line) == Some(name)).unwrap();
    let comment = GENERATED.split_once(prototype).unwrap().0.rsplit_once("/**\n").unwrap().1;
    let lines = comment.lines().take_while(|&line| line != " */").map(|line| line[2..].trim_start());
    let text: String = lines
        .map(|line| match line.split_once(':') {
            Some((label @ ("Range" | "Cost"), rest)) => format!("- **{label}:**{rest}\n"),
            _ => format!("{line}\n"),
        })
        .collect();
    let cpp = cpp_call(layer, name).map_or(String::new(), |call| format!("{call}  // C++\n"));
    format!("\n## {}\n\n```h\n{prototype}\n{cpp}```\n\n{text}", &name["twf_".len()..])
}

/// Each page has the functions of the file in `src/ffi/` that has its name.
#[test]
fn the_reference_is_fresh() {
    let layer = read(&path("include/twelvefold"));
    for page in fs::read_dir(path("docs/reference")).unwrap().map(|page| page.unwrap().path()) {
        let text = read(&page);
        let Some((written, _)) = text.split_once(MARK) else { continue };
        let module = page.file_stem().unwrap().to_str().unwrap().replace('-', "_");
        let source = read(&path(&format!("src/ffi/{module}.rs")));
        let names = source.split("extern \"C\" fn ").skip(1).map(|rest| rest.split_once('(').unwrap().0);
        keep_fresh(&page, &names.fold(format!("{written}{MARK}"), |page, name| page + &entry(&layer, name)));
    }
}

#[test]
fn every_function_is_in_the_cpp_layer_its_test_and_the_manual() {
    let [layer, tests, manual] = ["include/twelvefold", "tests/programs", "docs/reference"].map(|x| read(&path(x)));
    for name in declarations(&GENERATED).filter_map(function_name) {
        // `twf::exact` returns text, and so has no use for these.
        assert!(
            layer.contains(name) || ["twf_ints_bytes", "twf_ints_set_backend"].contains(&name),
            "the C++ layer lacks {name}"
        );
        if !name.starts_with("twf_ctx_") && name != "twf_status_name" && name != "twf_version" {
            // The class that owns a handle makes these calls itself.
            let is_method = !name.starts_with("twf_online_") && !name.starts_with("twf_ints_");
            assert!(
                !is_method || tests.contains(&format!("{}(", name[4..].replace("exact_", "exact::"))),
                "the C++ tests lack {name}"
            );
            assert!(manual.contains(&format!("{name}(")), "docs/reference lacks {name}");
        }
    }
}
