//! Compiles FLINT's side of the race. It is C so that FLINT's inline arithmetic is inlined.

fn main() {
    println!("cargo::rerun-if-changed=src");
    let headers = std::env::var("DEP_FLINT_INCLUDE_DIR").expect("flint3-sys says where its headers are");
    cc::Build::new()
        .flags(["-isystem", &headers])
        .warnings_into_errors(true)
        .files(["src/flint_jobs.c", "src/flint_exact.c", "src/flint_formulas.c"])
        .compile("flint_jobs");
}
