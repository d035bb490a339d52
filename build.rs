//! For the tests: compiles the C programs, into `OUT_DIR`.

use std::path::{Path, PathBuf};
use std::{env, error::Error, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);
    println!("cargo::rerun-if-changed=build.rs");

    // The published crate has no C tests, and a crate that depends on this one may have no C compiler.
    if Path::new("c_tests").is_dir()
        && let Err(error) = compile_c_tests(&out_dir)
    {
        println!("cargo::warning=the C tests were not built: {error}");
    }
    Ok(())
}

/// Each program becomes a function in `libc_tests.a`, which only `tests/c_programs.rs` links.
fn compile_c_tests(out_dir: &Path) -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=c_tests");
    // A failure must not leave the tests running stale code.
    let list = out_dir.join("c_programs.rs");
    fs::write(
        &list,
        r#"compile_error!("the C tests did not compile: see the build's warnings");"#,
    )?;

    let mut compiler = cc::Build::new();
    compiler
        .include("include")
        .std("c99")
        .warnings_into_errors(true)
        .cargo_metadata(false);
    let mut archive = compiler.clone();
    let mut names = Vec::new();
    for entry in fs::read_dir("c_tests")? {
        let path = entry?.path();
        if let (Some(name), Some("c")) = (path.file_stem(), path.extension().and_then(|end| end.to_str())) {
            let entry_point = format!("c_{}", name.display());
            archive.objects(
                compiler
                    .clone()
                    .define("main", &*entry_point)
                    .file(&path)
                    .try_compile_intermediates()?,
            );
            names.push(entry_point);
        }
    }
    archive.try_compile("c_tests")?;
    println!("cargo::rustc-link-search=native={}", out_dir.display());
    Ok(fs::write(list, format!("c_programs!({});", names.join(", ")))?)
}
