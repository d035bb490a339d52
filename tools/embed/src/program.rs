//! A user's program in one piece: its own headers inlined, and the places where it includes ours.
//!
//! The compiler's preprocessor says which includes it acts on, and which files they lead to.

use crate::Result;
use crate::compiler::Compiler;
use crate::tokens::{is_word, tokens};
use std::collections::{BTreeSet, HashMap};
use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Header {
    C,
    Cpp,
}

pub enum Piece {
    Text(Vec<u8>),
    Ours(Header),
}

#[derive(Default)]
pub struct Program {
    pub pieces: Vec<Piece>,
    /// Every word in the user's code, and those of them that it defines as macros.
    pub words: BTreeSet<String>,
    pub macros: BTreeSet<String>,
    /// The most of ours that an include which was acted on has brought in.
    included: Option<Header>,
    /// The names by which the user's headers were included, and their files.
    seen: Vec<(PathBuf, PathBuf)>,
}

/// One pass of the preprocessor through a file.
#[derive(Default)]
struct Visit {
    path: PathBuf,
    is_system: bool,
    line: usize,
    /// By line: the name in an include that was acted on, and the visit that it led to unless a guard stopped that.
    includes: HashMap<usize, (PathBuf, Option<Visit>)>,
    latest: usize,
}

fn path_of(bytes: &[u8]) -> PathBuf {
    OsStr::from_bytes(bytes).into()
}

/// The name in `"name"` or `<name>` at the start of `text`.
fn quoted(text: &[u8]) -> Option<PathBuf> {
    let end = if *text.first()? == b'<' { b'>' } else { b'"' };
    Some(path_of(text[1..].split(|&byte| byte == end).next()?))
}

/// Reads a line marker, `# LINE "FILE" FLAGS`. In the file's name, some bytes are escaped, perhaps in octal.
fn marker(line: &[u8]) -> Option<(usize, PathBuf, &[u8])> {
    let rest = line.strip_prefix(b"# ")?;
    let (open, close) = (rest.iter().position(|&byte| byte == b'"')?, rest.iter().rposition(|&byte| byte == b'"')?);
    let (mut name, mut escaped) = (vec![], rest.get(open + 1..close)?);
    while let [first, more @ ..] = escaped {
        let octal = more.get(..3).and_then(|digits| u8::from_str_radix(str::from_utf8(digits).ok()?, 8).ok());
        let (byte, len) =
            if *first != b'\\' { (*first, 1) } else { octal.map_or((*more.first()?, 2), |byte| (byte, 4)) };
        name.push(byte);
        escaped = &escaped[len..];
    }
    Some((str::from_utf8(&rest[..open]).ok()?.trim().parse().ok()?, path_of(&name), &rest[close + 1..]))
}

/// The visits in what `-E -dI` prints.
fn visits(source: &Path, output: &[u8]) -> Visit {
    let (mut outer, mut visit) = (vec![], Visit { path: source.into(), ..Visit::default() });
    for line in output.split(|&byte| byte == b'\n') {
        let Some((number, path, flags)) = marker(line) else {
            if let Some(name) = line.strip_prefix(b"#include ").and_then(quoted) {
                visit.includes.insert(visit.line, (name, None));
                visit.latest = visit.line;
            }
            visit.line += 1;
            continue;
        };
        if flags.contains(&b'1') {
            outer.push(std::mem::replace(
                &mut visit,
                Visit { path, is_system: flags.contains(&b'3'), ..Visit::default() },
            ));
        } else if flags.contains(&b'2')
            && let Some(parent) = outer.pop()
        {
            let child = std::mem::replace(&mut visit, parent);
            visit.includes.entry(visit.latest).and_modify(|(_, led_to)| *led_to = Some(child));
        }
        visit.line = number;
    }
    visit
}

fn read(path: &Path) -> Result<Vec<u8>> {
    let text = fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    if text.starts_with(b"\xFF\xFE") || text.starts_with(b"\xFE\xFF") || text.iter().take(2).any(|&byte| byte == 0) {
        return Err(format!("{} is in UTF-16, which compilers do not read: save it as UTF-8", path.display()).into());
    }
    Ok(text.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(&text).to_vec())
}

/// Which of ours a name is, in whatever folder.
fn ours(name: &Path, is_cpp: bool) -> Option<Header> {
    match name.file_name()?.to_str()? {
        "twelvefold.hpp" => Some(Header::Cpp),
        "twelvefold_single.h" if is_cpp => Some(Header::Cpp),
        "twelvefold.h" | "twelvefold_single.h" => Some(Header::C),
        _ => None,
    }
}

impl Program {
    pub fn read(source: &Path, compiler: &Compiler) -> Result<Self> {
        // Ours are found under any name that the program has for them.
        let text = read(source)?;
        let names = tokens(&text).into_iter().filter_map(|token| quoted(&text[token.directive?.get(1)?.clone()]));
        for name in names.chain(["twelvefold_single.h".into()]).filter(|name| name.is_relative()) {
            let depth = name.components().filter(|part| part.as_os_str() == "..").count();
            if let Some(header) = ours(&name, compiler.is_cpp()).filter(|_| depth <= 6) {
                let (path, end) = (compiler.stand_ins.join(&name), if header == Header::C { "h" } else { "hpp" });
                fs::create_dir_all(&compiler.stand_ins)?;
                fs::create_dir_all(path.with_file_name(""))?;
                fs::write(path, format!("#include \"{}/include/twelvefold.{end}\"\n", crate::ROOT))?;
            }
        }
        let mut program = Self::default();
        program.inline(
            &visits(source, &compiler.run(compiler.on(source).args(["-E", "-dI", "-w"]))?),
            compiler.is_cpp(),
        )?;
        program.macros.extend(
            compiler
                .flags()
                .split("-D")
                .skip(1)
                .filter_map(|flag| flag.trim().split(['=', ' ']).next())
                .map(String::from),
        );
        if !program.pieces.iter().any(|piece| matches!(piece, Piece::Ours(_))) {
            return Err(format!("{} includes no twelvefold header", source.display()).into());
        }
        Ok(program)
    }

    fn inline(&mut self, visit: &Visit, is_cpp: bool) -> Result<()> {
        let (text, mut done) = (read(&visit.path)?, 0);
        let line_of = |at: usize| 1 + text[..at].iter().filter(|&&byte| byte == b'\n').count();
        for token in tokens(&text) {
            let spans = token.directive.clone().unwrap_or(vec![token.span.clone()]);
            let words: Vec<_> = spans.into_iter().map(|span| String::from_utf8_lossy(&text[span])).collect();
            self.words.extend(words.iter().filter(|word| is_word(word.as_bytes()[0])).map(|word| word.to_string()));
            let Some(spans) = &token.directive else { continue };
            let acted =
                || (line_of(token.span.start)..=line_of(token.span.end)).find_map(|line| visit.includes.get(&line));
            let (name, led_to) = match words.iter().map(|word| &**word).collect::<Vec<_>>()[..] {
                ["define", name, ..] => {
                    self.macros.insert(name.into());
                    continue;
                }
                ["pragma", "once"] => (None, None),
                ["include", _, ..] => match acted() {
                    Some((name, led_to)) => (Some(name.clone()), Some(led_to.as_ref())),
                    None => (quoted(&text[spans[1].clone()]), None),
                },
                _ => continue,
            };
            let header = name.as_deref().and_then(|name| ours(name, is_cpp));
            let is_replaced = match (&name, led_to) {
                (None, _) => true,
                (_, Some(Some(child))) => header.is_some() || !child.is_system,
                (Some(name), Some(None)) => header.is_some() || self.has_seen(name, &visit.path),
                (_, None) => header.is_some(),
            };
            if !is_replaced {
                continue;
            }
            self.pieces.push(Piece::Text(text[done..token.span.start].to_vec()));
            done = token.span.end;
            if let Some(header) = header.filter(|_| header > self.included) {
                self.pieces.push(Piece::Ours(header));
                self.included = if led_to.is_some() { Some(header) } else { self.included };
            } else if let (None, Some(name), Some(Some(child))) = (header, name, led_to) {
                self.seen.push((name, fs::canonicalize(&child.path)?));
                self.inline(child, is_cpp)?;
            }
        }
        self.pieces.push(Piece::Text([&text[done..], if text.ends_with(b"\n") { b"" } else { b"\n" }].concat()));
        Ok(())
    }

    /// Whether an include that a guard stopped is of a header that has been inlined.
    fn has_seen(&self, name: &Path, from: &Path) -> bool {
        let beside = fs::canonicalize(from.with_file_name(name)).ok();
        self.seen.iter().any(|(known, file)| known == name || Some(file) == beside.as_ref() || file.ends_with(name))
    }

    /// The whole text, with `ours` in place of each include of our headers.
    pub fn text(&self, ours: impl Fn(Header) -> String) -> Vec<u8> {
        let each = |piece: &Piece| match piece {
            Piece::Text(text) => text.clone(),
            Piece::Ours(header) => ours(*header).into_bytes(),
        };
        self.pieces.iter().flat_map(each).collect()
    }
}
