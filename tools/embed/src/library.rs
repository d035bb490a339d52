//! Builds the library without `std`, with more or less given up for size, and cuts functions out of it.

use crate::compiler::{Scratch, run};
use crate::image::Image;
use crate::{ROOT, Result};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// What can be given up, the most missed first.
#[derive(Clone, Copy, PartialEq)]
pub enum Saving {
    Avx512,
    Avx2,
    Speed,
    Portable,
    Messages,
}

impl Saving {
    fn name(self) -> &'static str {
        ["avx512", "avx2", "speed", "portable", "messages"][self as usize]
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Avx512 => "the AVX-512 backend",
            Self::Avx2 => "the AVX2 backend",
            Self::Speed => "a little speed, by optimising for size",
            Self::Portable => "the portable backend, so that it needs AVX2",
            Self::Messages => "the sentences that explain errors",
        }
    }
}

pub struct Library<'a> {
    /// Each build has a folder of its own in this one, so that it is made once.
    pub folder: &'a Path,
    pub scratch: &'a Scratch,
    /// The only one that it takes.
    pub modulus: Option<u32>,
}

impl Library<'_> {
    pub fn image(&self, savings: &[Saving], functions: &[String]) -> Result<Image> {
        let mut names: Vec<_> = savings.iter().map(|saving| saving.name()).collect();
        names.sort_unstable();
        let modulus = self.modulus.map(|m| m.to_string());
        let archive = self.folder.join([&[modulus.as_deref().unwrap_or("any")], &names[..]].concat().join("-"));

        // One target folder serves all, so that the dependencies are built once.
        let mut cargo = Command::new(env::var("CARGO").unwrap_or("cargo".into()));
        cargo.args(["rustc", "--lib", "--profile", "embedded", "--crate-type", "staticlib"]);
        cargo
            .args(["--target", TARGET, "--manifest-path", &format!("{ROOT}/Cargo.toml"), "--target-dir"])
            .arg(self.folder);
        // The marks that -fcf-protection promises at the targets of indirect jumps.
        cargo.args(["--", "-Cllvm-args=-x86-indirect-branch-tracking", "--cfg=twf_embedded"]);
        cargo.args(names.iter().map(|name| format!("--cfg=twf_without=\"{name}\"")));
        cargo.args(savings.contains(&Saving::Speed).then_some("-Copt-level=s"));
        match &modulus {
            Some(m) => cargo.env("TWF_ONLY_MODULUS", m),
            None => cargo.env_remove("TWF_ONLY_MODULUS"),
        };
        if is_stale(&archive)? {
            let lock = fs::File::create(self.folder.join("lock"))?;
            lock.lock()?;
            run(&mut cargo)?;
            fs::write(&archive, fs::read(self.folder.join(TARGET).join("embedded/libtwelvefold.a"))?)?;
        }

        let (mut linker, object) = (Command::new("ld"), self.scratch.0.join("functions.o"));
        linker.args(["-r", "--gc-sections"]).args(functions.iter().flat_map(|name| ["-u", name]));
        run(linker.arg(archive).arg("-o").arg(&object))?;
        Image::of(&fs::read(object)?, functions)
    }
}

const TARGET: &str = "x86_64-unknown-linux-gnu";

/// Whether the library's source, or this program, is newer than an archive.
fn is_stale(archive: &Path) -> Result<bool> {
    fn newest(path: &Path) -> Result<std::time::SystemTime> {
        let files = fs::read_dir(path).into_iter().flatten();
        files.into_iter().try_fold(fs::metadata(path)?.modified()?, |time, file| Ok(time.max(newest(&file?.path())?)))
    }
    let Ok(built) = newest(archive) else { return Ok(true) };
    let inputs = ["src", "Cargo.toml", "Cargo.lock"].map(|name| Path::new(ROOT).join(name));
    inputs.into_iter().chain([env::current_exe()?]).try_fold(false, |stale, path| Ok(stale || newest(&path)? > built))
}
