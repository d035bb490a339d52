//! Writes every file that follows from the descriptions of the functions in `src/api/`. `make header` runs it, and its
//! test names any file that is stale.

mod c;
mod cpp;
mod description;
mod python;
mod reference;
mod rust;
mod wording;

use std::fs;
use std::path::{Path, PathBuf};

/// The first line of each generated file, inside a comment.
const NOTICE: &str = "Generated from src/api by `make header`. Edit the description there.";

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(name)
}

fn read(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// Gives `put` the name and the text of each file. A later one may be made from an earlier one on disk.
fn generate(mut put: impl FnMut(&str, String)) {
    let families = description::families();
    put("src/ffi/functions.rs", c::functions(&families));
    put("include/twelvefold.h", c::header());
    put("include/released.txt", c::released());
    put("src/owned/methods.rs", rust::methods(&families));
    put("src/owned/exact.rs", rust::exact(&families));
    put("include/twelvefold/internal_functions.hpp", cpp::methods(&families));
    put("include/twelvefold/exact.hpp", cpp::exact(&families));
    put("include/twelvefold/valuations.hpp", cpp::valuations(&families));
    put("python/src/functions.rs", python::functions(&families));
    put("python/twelvefold/_native.pyi", python::native_stubs(&families));
    put("python/twelvefold/exact.pyi", python::exact_stubs(&families));
    put("python/twelvefold/exact.py", python::exact_module(&families));
    for (name, page) in reference::pages(&families) {
        put(&name, page);
    }
}

fn is_fresh(name: &str, text: &str) -> bool {
    fs::read_to_string(path(name)).is_ok_and(|old| old == text)
}

fn main() {
    generate(|name, text| {
        if !is_fresh(name, &text) {
            fs::write(path(name), text).unwrap();
            println!("wrote {name}");
        }
    });
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_generated_file_is_fresh() {
        let mut stale = vec![];
        super::generate(|name, text| stale.extend((!super::is_fresh(name, &text)).then(|| name.to_string())));
        assert!(stale.is_empty(), "run `make header`, since these are stale: {stale:#?}");
    }
}
