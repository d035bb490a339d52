//! The user's compiler with the user's flags: as it runs at home, and as it would on a judge.

use crate::scratch::{Scratch, run};
use crate::{ROOT, Result};
use object::{Object, ObjectSymbol};
use std::collections::{BTreeSet, HashSet};
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

/// The flags and variables that lead to the user's own headers. `-isystem` is for those that the judge has too.
const PATH_FLAGS: [&str; 3] = ["-I", "-iquote", "-idirafter"];
const PATH_VARIABLES: [&str; 3] = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"];

/// The macros by which a solution knows that it is on a judge.
pub const JUDGE_MACROS: [&str; 2] = ["ONLINE_JUDGE", "ATCODER"];

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// With the user's headers within reach.
    Home,
    /// With only the system's headers, and those that the user says the judge has.
    Elsewhere,
    /// The same, with the macros that judges define.
    Judge,
}

pub struct Compiler<'a> {
    /// The command and its flags.
    words: Vec<String>,
    pub is_cpp: bool,
    source_folder: PathBuf,
    scratch: &'a Scratch,
}

/// The folders where the compiler looks for an include, in order.
#[derive(Default)]
pub struct SearchPath {
    /// Only for a name in quotes.
    pub quoted: Vec<PathBuf>,
    pub any: Vec<PathBuf>,
}

/// What a program compiles to.
#[derive(Default)]
pub struct Probe {
    /// Those of our functions that it calls.
    pub functions: BTreeSet<String>,
    /// The fixed moduli under which it calls them, as far as its types tell.
    pub moduli: BTreeSet<u32>,
    pub has_main: bool,
    /// The lines that code was made for.
    pub lines: HashSet<usize>,
}

impl<'a> Compiler<'a> {
    pub fn new(source: &Path, scratch: &'a Scratch) -> Result<Self> {
        let is_cpp = source.extension().is_none_or(|end| end != "c");
        let line = match is_cpp {
            true => format!(
                "{} {} {}",
                variable("CXX", "c++"),
                variable("CPPFLAGS", ""),
                variable("CXXFLAGS", "")
            ),
            false => format!(
                "{} {} {}",
                variable("CC", "cc"),
                variable("CPPFLAGS", ""),
                variable("CFLAGS", "")
            ),
        };
        let source_folder = std::path::absolute(source)?.with_file_name("");
        let mut compiler = Self {
            words: shell_words(&line)?,
            is_cpp,
            source_folder,
            scratch,
        };
        if !line.contains("-std=") {
            let [newest, older] = if is_cpp {
                ["-std=gnu++2b", "-std=gnu++2a"]
            } else {
                ["-std=gnu2x", "-std=gnu11"]
            };
            let is_known = compiler.run(Place::Home, "/dev/null".as_ref(), &["-E", newest]).is_ok();
            compiler.words.push(if is_known { newest } else { older }.into());
        }
        Ok(compiler)
    }

    /// The names that the flags define as macros.
    pub fn macros(&self) -> impl Iterator<Item = &str> {
        let apart = self
            .words
            .windows(2)
            .filter(|pair| pair[0] == "-D")
            .map(|pair| pair[1].as_str());
        let joined = self.words.iter().filter_map(|word| word.strip_prefix("-D"));
        apart
            .chain(joined)
            .filter_map(|definition| definition.split(['=', '(']).next())
    }

    fn command(&self, place: Place) -> Command {
        let mut command = Command::new("env");
        if place == Place::Home {
            command.args(&self.words).arg("-iquote").arg(&self.source_folder);
            command.arg(format!("-I{ROOT}/include"));
            return command;
        }
        let mut words = self.words.iter();
        while let Some(word) = words.next() {
            if PATH_FLAGS.contains(&word.as_str()) {
                words.next();
            } else if !PATH_FLAGS.iter().any(|flag| word.starts_with(flag)) {
                command.arg(word);
            }
        }
        for name in PATH_VARIABLES {
            command.env_remove(name);
        }
        command.arg("-isystem").arg(self.scratch.path("judge"));
        if place == Place::Judge {
            command.args(JUDGE_MACROS.map(|name| format!("-D{name}")));
        }
        command
    }

    fn run(&self, place: Place, file: &Path, flags: &[impl AsRef<OsStr>]) -> Result<Output> {
        let language = if self.is_cpp { "c++" } else { "c" };
        let mut command = self.command(place);
        command
            .args(["-w", "-x", language])
            .arg(file)
            .args(["-x", "none"])
            .args(flags);
        run("the compiler", &mut command)
    }

    pub fn search_path(&self, place: Place) -> Result<SearchPath> {
        let mut command = self.command(place);
        let language = if self.is_cpp { "c++" } else { "c" };
        command
            .env("LC_ALL", "C")
            .args(["-E", "-v", "-x", language, "/dev/null"]);
        let report = run("the compiler", &mut command)?.stderr;
        let mut path = SearchPath::default();
        let mut list = None;
        for line in report.split(|&byte| byte == b'\n') {
            match (line, &mut list) {
                (b"#include \"...\" search starts here:", _) => list = Some(&mut path.quoted),
                (b"#include <...> search starts here:", _) => list = Some(&mut path.any),
                ([b' ', folder @ ..], Some(list)) => list.push(fs::canonicalize(OsStr::from_bytes(folder))?),
                _ => list = None,
            }
        }
        Ok(path)
    }

    /// Lets the judge find the header or folder `name`, which at home is at `path`.
    pub fn lend_to_judge(&self, name: &Path, path: &Path) -> Result<()> {
        let link = self.scratch.path("judge").join(name);
        fs::create_dir_all(link.with_file_name(""))?;
        if !link.exists() {
            std::os::unix::fs::symlink(path, link)?;
        }
        Ok(())
    }

    pub fn preprocess(&self, program: &[u8]) -> Result<Vec<u8>> {
        let source = self.scratch.write("unprocessed", program)?;
        Ok(self.run(Place::Home, &source, &["-E", "-P"])?.stdout)
    }

    /// Compiles without optimising, so that every function that is called is there to be seen, and adds to `probe`.
    pub fn probe(&self, place: Place, program: &[u8], probe: &mut Probe) -> Result<()> {
        let source = self.scratch.write("probe", program)?;
        let assembly = self
            .run(place, &source, &["-S", "-O0", "-g1", "-fno-lto", "-o", "-"])?
            .stdout;
        probe
            .lines
            .extend(String::from_utf8_lossy(&assembly).lines().filter_map(line_number));

        let object = self.scratch.path("probe.o");
        let mut assembler = self.command(place);
        assembler
            .args(["-c", "-w", "-fno-lto", "-g0"])
            .arg(self.scratch.write("probe.s", &assembly)?);
        run("the assembler", assembler.arg("-o").arg(&object))?;
        let object = fs::read(object)?;
        for symbol in object::File::parse(&*object)?.symbols() {
            let name = symbol.name()?;
            if symbol.is_definition() {
                probe.has_main |= name == "main";
                probe.moduli.extend(modulus_of_engine(name));
            } else if name.starts_with("twf_") {
                probe.functions.insert(name.into());
            }
        }
        Ok(())
    }

    /// Builds a bundle. One for a judge's own `main` gets a stand-in.
    pub fn link(&self, place: Place, bundle: &[u8], has_main: bool) -> Result<()> {
        let mut flags = shell_words("$LDFLAGS $LDLIBS -lm -o")?;
        flags.push(self.scratch.path("linked").display().to_string());
        if !has_main {
            flags.push("-Wl,--defsym=main=0".into());
        }
        match self.run(place, &self.scratch.write("bundle", bundle)?, &flags) {
            Ok(_) => Ok(()),
            Err(error) => Err(format!("the bundle does not link: {error}").into()),
        }
    }
}

fn variable(name: &str, default: &str) -> String {
    env::var(name).unwrap_or(default.into())
}

/// A line of a makefile, split as the shell would split it.
fn shell_words(line: &str) -> Result<Vec<String>> {
    let output = run("sh", Command::new("sh").arg("-c").arg(format!("printf '%s\\0' {line}")))?;
    Ok(String::from_utf8(output.stdout)?
        .split_terminator('\0')
        .map(String::from)
        .collect())
}

/// From the assembler's directive `.loc FILE LINE COLUMN`.
fn line_number(directive: &str) -> Option<usize> {
    directive
        .trim()
        .strip_prefix(".loc")?
        .split_whitespace()
        .nth(1)?
        .parse()
        .ok()
}

/// From the mangled name of `engine<Mint>::get()`, where Mint is our `modint<M>` or the AtCoder Library's.
fn modulus_of_engine(symbol: &str) -> Option<u32> {
    let arguments = symbol.strip_prefix("_ZNK3twf6detail6engineI")?.strip_suffix("3getEv")?;
    let (_, rest) = arguments
        .split_once("fixed_modulusILj")
        .or(arguments.split_once("static_modintILi"))?;
    rest.split_once('E')?.0.parse().ok()
}
