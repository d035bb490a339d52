//! The user's compiler, with the user's flags, and a scratch folder for it.

use crate::{ROOT, Result};
use object::{Object, ObjectSymbol};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

/// A folder that is removed when dropped.
pub struct Scratch(pub PathBuf);

impl Scratch {
    pub fn new(parent: &Path) -> Result<Self> {
        let path = parent.join(format!("scratch-{}", std::process::id()));
        fs::create_dir_all(&path)?;
        Ok(Self(path))
    }

    pub fn write(&self, name: &str, contents: &[u8]) -> Result<PathBuf> {
        fs::write(self.0.join(name), contents)?;
        Ok(self.0.join(name))
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.0);
    }
}

/// What a command prints. If it fails, the error is what it says.
pub fn run(command: &mut Command) -> Result<Vec<u8>> {
    let tool = command.get_program().display().to_string();
    let Output { status, stdout, stderr } = command.output().map_err(|error| format!("{tool}: {error}"))?;
    if status.success() {
        Ok(stdout)
    } else {
        Err(format!("{tool} failed\n{}", String::from_utf8_lossy(&stderr)).into())
    }
}

pub struct Compiler<'a> {
    /// The start of a command for the shell, which splits it into words as make would.
    line: String,
    language: &'static str,
    /// Where includes are looked for last: ours, and stand-ins for them.
    pub stand_ins: PathBuf,
    pub scratch: &'a Scratch,
}

impl<'a> Compiler<'a> {
    pub fn new(source: &Path, scratch: &'a Scratch) -> Self {
        let (tool, default, flags, language, standards) = match source.extension().is_some_and(|end| end == "c") {
            true => ("CC", "cc", "CFLAGS", "c", ["gnu2x", "gnu11"]),
            false => ("CXX", "c++", "CXXFLAGS", "c++", ["gnu++2b", "gnu++2a"]),
        };
        let [flags, preprocessor] = [flags, "CPPFLAGS"].map(|name| env::var(name).unwrap_or_default());
        let line = format!("{} {preprocessor} {flags}", env::var(tool).unwrap_or(default.into()));
        // Deep enough for a stand-in whose path starts with a few "..".
        let mut compiler = Self { line, language, stand_ins: scratch.0.join("a/b/c/d/e/f"), scratch };
        if !compiler.line.contains("-std=") {
            let known = |standard: &&str| {
                run(compiler.on("/dev/null".as_ref()).arg("-E").arg(format!("-std={standard}"))).is_ok()
            };
            let standard = standards.into_iter().find(known).unwrap_or(standards[1]);
            compiler.line += &format!(" -std={standard}");
        }
        compiler
    }

    pub fn is_cpp(&self) -> bool {
        self.language == "c++"
    }

    pub fn flags(&self) -> &str {
        &self.line
    }

    fn shell(line: &str) -> Command {
        let mut command = Command::new("sh");
        command.args(["-c", line, "compiler"]);
        command
    }

    /// A command that takes this file, and finds our headers.
    pub fn on(&self, file: &Path) -> Command {
        let mut command = Self::shell(&format!("{} \"$@\"", self.line));
        command.arg(format!("-I{ROOT}/include")).arg("-I").arg(&self.stand_ins).args(["-x", self.language]).arg(file);
        command
    }

    /// Runs that command, and names the compiler rather than the shell if it fails.
    pub fn run(&self, command: &mut Command) -> Result<Vec<u8>> {
        run(command).map_err(|error| error.to_string().replacen("sh", "the compiler", 1).into())
    }

    /// Compiles without optimising, so that every function that is called is there to be seen.
    pub fn probe(&self, program: &[u8]) -> Result<Probe> {
        let (source, assembly, object) =
            (self.scratch.write("probe", program)?, self.scratch.0.join("probe.s"), self.scratch.0.join("probe.o"));
        self.run(self.on(&source).args(["-S", "-O0", "-g1", "-w", "-fno-lto", "-o"]).arg(&assembly))?;
        self.run(
            Self::shell(&format!("{} \"$@\"", self.line))
                .args(["-c", "-w", "-fno-lto", "-g0"])
                .arg(&assembly)
                .arg("-o")
                .arg(&object),
        )?;
        let object = fs::read(object)?;
        let file = object::File::parse(&*object)?;
        let names = |defined| {
            file.symbols()
                .filter(move |symbol| symbol.is_definition() == defined)
                .filter_map(|symbol| symbol.name().ok())
        };
        let functions = names(false).filter(|name| name.starts_with("twf_")).map(String::from).collect();
        let assembly = String::from_utf8_lossy(&fs::read(assembly)?).into_owned();
        let lines = assembly
            .lines()
            .filter_map(|line| line.trim().strip_prefix(".loc")?.split_whitespace().nth(1)?.parse().ok());
        Ok(Probe { functions, has_main: names(true).any(|name| name == "main"), lines: lines.collect() })
    }

    /// Builds a bundle as a judge would, with nothing else to find. One for a judge's own `main` gets a stand-in.
    pub fn link(&self, bundle: &[u8], has_main: bool) -> Result<()> {
        let mut command = Self::shell(&format!("{} \"$@\" $LDFLAGS $LDLIBS -lm", self.line));
        command.args(["-w", "-x", self.language]).arg(self.scratch.write("bundle", bundle)?).args(["-x", "none"]);
        command.args((!has_main).then_some("-Wl,--defsym=main=0")).arg("-o").arg(self.scratch.0.join("linked"));
        self.run(&mut command).map(drop).map_err(|error| format!("the bundle does not link: {error}").into())
    }
}

pub struct Probe {
    /// Ours that the program calls.
    pub functions: Vec<String>,
    pub has_main: bool,
    /// The lines that code was made for.
    pub lines: std::collections::HashSet<usize>,
}
