//! Builds the library without `std`, with more or less given up for size, and cuts functions out of it.

use crate::image::Image;
use crate::scratch::{Scratch, run};
use crate::{ROOT, Result};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;
use std::{env, fs};

const TARGET: &str = "x86_64-unknown-linux-gnu";

/// What `-fcf-protection` promises: an `endbr64` at every target of an indirect branch. LLVM marks functions but not
/// the cases of a jump table, so there are to be no such tables.
const BRANCH_TRACKING: [&str; 2] = [
    "-Cllvm-args=-x86-indirect-branch-tracking",
    "-Cllvm-args=-min-jump-table-entries=1000000",
];

/// What a bundle can give up.
#[derive(Clone, Copy, PartialEq)]
pub enum Saving {
    Avx512,
    Avx2,
    Speed,
    Portable,
    Messages,
}

impl Saving {
    /// What a limit on size may take, the most missed first, from a build that is already `without` some.
    pub fn optional(without: &[Self]) -> Vec<Self> {
        let mut optional = vec![Self::Avx512, Self::Speed, Self::Portable, Self::Messages];
        optional.retain(|saving| !without.contains(saving));
        if without.contains(&Self::Avx2) {
            optional.retain(|&saving| saving != Self::Portable);
        }
        optional
    }

    /// Its value of `cfg(twf_without)`.
    fn name(self) -> &'static str {
        match self {
            Self::Avx512 => "avx512",
            Self::Avx2 => "avx2",
            Self::Speed => "speed",
            Self::Portable => "portable",
            Self::Messages => "messages",
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Avx512 => "the AVX-512 backend",
            Self::Avx2 => "the AVX2 backend",
            Self::Speed => "a little speed, by optimising for size",
            Self::Portable => "the portable backend, so that it needs AVX2",
            Self::Messages => "the messages that explain errors",
        }
    }
}

pub struct Library<'a> {
    /// Each build is kept in this folder, so that it is made once.
    pub folder: &'a Path,
    pub scratch: &'a Scratch,
    /// The only one that it takes.
    pub modulus: Option<u32>,
}

impl Library<'_> {
    /// The machine code of these functions, and of all that they call.
    pub fn image(&self, savings: &[Saving], functions: &[String]) -> Result<Image> {
        let object = self.scratch.path("functions.o");
        let mut linker = Command::new("ld");
        linker.args(["-r", "--gc-sections"]);
        linker.args(functions.iter().flat_map(|name| ["-u", name]));
        linker.arg(self.archive(savings)?).arg("-o").arg(&object);
        run("ld", &mut linker)?;
        Image::of(&fs::read(object)?, functions)
    }

    /// The static library with these savings, which is built unless a fresh one is there.
    pub fn archive(&self, savings: &[Saving]) -> Result<PathBuf> {
        let mut names: Vec<_> = savings.iter().map(|saving| saving.name()).collect();
        names.sort_unstable();
        let modulus = self.modulus.map_or("any".into(), |m| m.to_string());
        names.insert(0, &modulus);
        let archive = self.folder.join(names.join("-"));

        // One target folder serves all, so that the dependencies are built once.
        let lock = fs::File::create(self.folder.join("lock"))?;
        lock.lock()?;
        if is_stale(&archive)? {
            run("cargo", &mut self.cargo(savings))?;
            let built = self.folder.join(TARGET).join("embedded/libtwelvefold.a");
            fs::rename(self.scratch.write("archive", &fs::read(built)?)?, &archive)?;
        }
        Ok(archive)
    }

    fn cargo(&self, savings: &[Saving]) -> Command {
        let mut cargo = Command::new(env::var("CARGO").unwrap_or("cargo".into()));
        // This outranks RUSTFLAGS and cargo's configuration, which may name a processor that the judge lacks.
        cargo.env("CARGO_ENCODED_RUSTFLAGS", "-Ctarget-cpu=x86-64");
        match self.modulus {
            Some(m) => cargo.env("TWF_ONLY_MODULUS", m.to_string()),
            None => cargo.env_remove("TWF_ONLY_MODULUS"),
        };
        cargo.args(["rustc", "--lib", "--profile", "embedded", "--crate-type", "staticlib"]);
        cargo.args(["--target", TARGET, "--manifest-path", &format!("{ROOT}/Cargo.toml")]);
        cargo.arg("--target-dir").arg(self.folder);
        cargo.args(["--", "--cfg=twf_embedded"]).args(BRANCH_TRACKING);
        for saving in savings {
            cargo.arg(format!("--cfg=twf_without=\"{}\"", saving.name()));
        }
        if savings.contains(&Saving::Speed) {
            cargo.arg("-Copt-level=s");
        }
        cargo
    }
}

/// Whether the library's source, or the bundler's, is newer than an archive.
fn is_stale(archive: &Path) -> Result<bool> {
    let Ok(built) = last_change(archive) else {
        return Ok(true);
    };
    for input in ["src", "Cargo.toml", "Cargo.lock", "tools/embed/src/library.rs"] {
        if last_change(&Path::new(ROOT).join(input))? > built {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Of a file, or of anything in a folder.
fn last_change(path: &Path) -> Result<SystemTime> {
    let mut time = fs::metadata(path)?.modified()?;
    for entry in fs::read_dir(path).into_iter().flatten() {
        time = time.max(last_change(&entry?.path())?);
    }
    Ok(time)
}
