//! A user's program in one piece: its own headers inlined, and the places where it includes ours.
//!
//! The judge may take other branches of `#if` than the user's compiler does. So no condition is evaluated here: every
//! include is followed, and a repeated one is dropped only where the first is sure to have come before it.

use crate::Result;
use crate::compiler::{Compiler, Place, SearchPath};
use crate::headers::Header;
use crate::tokens::{Token, is_word, line_breaks, tokens};
use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fs;
use std::ops::Range;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

pub enum Piece {
    Text(Vec<u8>),
    /// An include of one of our headers.
    Ours(Header),
    /// A `__has_include` that finds one of the user's own headers at home.
    HasOwnHeader(Vec<u8>),
    /// The `#line` that says where the next piece came from.
    Origin(String),
}

#[derive(Default)]
pub struct Program {
    pub pieces: Vec<Piece>,
    /// Every word in the user's code.
    pub words: BTreeSet<String>,
    /// Those that it, or the compiler's flags, define as macros.
    pub macros: BTreeSet<String>,
    /// Whether it has `#include __FILE__`, so that all of a bundle is read twice.
    pub includes_itself: bool,
    /// Whether each `HasOwnHeader` becomes true. Otherwise it stays, and is false on the judge, as for a debug.h.
    pub finds_own_headers: bool,
}

impl Program {
    /// `judge_has` names the headers, or folders of them, that stay as includes.
    pub fn read(source: &Path, compiler: &Compiler, judge_has: &[PathBuf]) -> Result<Self> {
        let mut inliner = Inliner {
            compiler,
            search_path: compiler.search_path(Place::Home)?,
            system_folders: compiler.search_path(Place::Elsewhere)?.any,
            judge_has,
            program: Self::default(),
            open_files: vec![],
            branches: vec![],
            branch_count: 0,
            inlined: vec![],
            ours: vec![],
        };
        inliner.lend_to_judge()?;
        inliner.program.macros.extend(compiler.macros().map(String::from));
        inliner.inline(source)?;
        let uses_lite = inliner.program.macros.contains("TWELVEFOLD_LITE_HPP");
        if inliner.ours.is_empty() && !uses_lite {
            return Err(format!("{} includes no twelvefold header", source.display()).into());
        }
        Ok(inliner.program)
    }

    /// How many times it includes this header of ours.
    pub fn includes_of(&self, header: Header) -> usize {
        self.pieces
            .iter()
            .filter(|piece| matches!(piece, Piece::Ours(other) if *other == header))
            .count()
    }

    /// The whole text, with `ours` in place of each include of our headers. With `origins`, a compiler's complaints
    /// about it name the user's own files and lines.
    pub fn text(&self, origins: bool, ours: impl Fn(Header) -> String) -> Vec<u8> {
        let mut text = vec![];
        for piece in &self.pieces {
            match piece {
                Piece::HasOwnHeader(_) if self.finds_own_headers => text.extend(b" 1 "),
                Piece::Text(own) | Piece::HasOwnHeader(own) => text.extend(own),
                Piece::Ours(header) => text.extend(ours(*header).bytes()),
                // They would change `__FILE__`.
                Piece::Origin(line) if origins && !self.includes_itself => text.extend(line.bytes()),
                Piece::Origin(_) => {}
            }
        }
        text
    }
}

/// The branches of `#if` that a place lies in, outermost first, each by a number of its own.
type Branches = Vec<usize>;

/// A header that has been inlined, and that a guard or `#pragma once` keeps from being read again.
struct Inlined {
    file: PathBuf,
    branches: Branches,
    guard: String,
}

/// The operand of an include.
struct HeaderName {
    path: PathBuf,
    is_quoted: bool,
}

impl HeaderName {
    fn parse(text: &[u8]) -> Option<Self> {
        let ([b'"', name @ .., b'"'] | [b'<', name @ .., b'>']) = text else {
            return None;
        };
        Some(Self {
            path: OsStr::from_bytes(name).into(),
            is_quoted: text[0] == b'"',
        })
    }

    /// Which of ours it is, in whatever folder.
    fn ours(&self, is_cpp: bool) -> Option<Header> {
        match self.path.file_name()?.to_str()? {
            "twelvefold.hpp" => Some(Header::Cpp),
            "twelvefold_single.h" if is_cpp => Some(Header::Cpp),
            "twelvefold.h" | "twelvefold_single.h" => Some(Header::C),
            _ => None,
        }
    }
}

/// A file that is being copied into the program.
struct Source<'a> {
    path: &'a Path,
    text: &'a [u8],
    /// How much has been copied or replaced.
    done: usize,
}

struct Inliner<'a> {
    compiler: &'a Compiler<'a>,
    search_path: SearchPath,
    system_folders: Vec<PathBuf>,
    judge_has: &'a [PathBuf],
    program: Program,
    /// The main file, and the chain of includes from there.
    open_files: Vec<PathBuf>,
    branches: Branches,
    branch_count: usize,
    inlined: Vec<Inlined>,
    ours: Vec<(Header, Branches)>,
}

impl Inliner<'_> {
    fn lend_to_judge(&self) -> Result<()> {
        for name in self.judge_has {
            let mut paths = self
                .search_path
                .quoted
                .iter()
                .chain(&self.search_path.any)
                .map(|folder| folder.join(name));
            if let Some(path) = paths.find(|path| path.exists()) {
                self.compiler.lend_to_judge(name, &path)?;
            }
        }
        Ok(())
    }

    fn inline(&mut self, path: &Path) -> Result<()> {
        let text = read(path)?;
        let tokens = tokens(&text);
        let file = fs::canonicalize(path)?;
        let is_main = self.open_files.is_empty();
        let own_guard = include_guard(&text, &tokens).filter(|_| !is_main);
        let is_once = tokens.iter().any(|token| directive(&text, token) == ["pragma", "once"]);

        // `#pragma once` means nothing in a main file, so it becomes a guard.
        let new_guard = (is_once && !is_main).then(|| self.guard_name(&file));
        if let Some(guard) = &new_guard {
            self.push_text(format!("#ifndef {guard}\n#define {guard}\n").as_bytes());
        }
        if let Some(guard) = new_guard.clone().or(own_guard.clone()) {
            self.inlined.push(Inlined {
                file: file.clone(),
                branches: self.branches.clone(),
                guard,
            });
        }

        self.open_files.push(file);
        let mut source = Source {
            path,
            text: &text,
            done: 0,
        };
        self.push_origin(&source);
        // A file's guard is no branch: after it, the file has been read one way or the other.
        let inside_guard = if own_guard.is_some() {
            &tokens[1..tokens.len() - 1]
        } else {
            &tokens
        };
        for token in inside_guard {
            self.take(&mut source, token)?;
        }
        self.copy_until(&mut source, text.len()..text.len());
        if !text.ends_with(b"\n") || text.trim_ascii_end().ends_with(b"\\") {
            self.push_text(b"\n");
        }
        self.open_files.pop();
        if new_guard.is_some() {
            self.push_text(b"\n#endif\n");
        }
        Ok(())
    }

    /// The same for each time that a file is inlined.
    fn guard_name(&self, file: &Path) -> String {
        let earlier = self.inlined.iter().position(|earlier| earlier.file == file);
        format!("TWF_ONCE_{}", earlier.unwrap_or(self.inlined.len()))
    }

    fn take(&mut self, source: &mut Source, token: &Token) -> Result<()> {
        let spans = token.directive.as_deref().unwrap_or(std::slice::from_ref(&token.span));
        for span in spans.iter().filter(|span| is_word(source.text[span.start])) {
            self.program
                .words
                .insert(String::from_utf8_lossy(&source.text[span.clone()]).into());
        }
        let words = directive(source.text, token);
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        match words[..] {
            ["if" | "ifdef" | "ifndef", ..] => self.enter_branch(),
            ["elif" | "elifdef" | "elifndef" | "else", ..] => {
                self.branches.pop();
                self.enter_branch();
            }
            ["endif", ..] => _ = self.branches.pop(),
            ["define", name, ..] => _ = self.program.macros.insert(name.into()),
            ["undef", name, ..] => self.inlined.retain(|earlier| earlier.guard != name),
            ["pragma", "once"] => self.copy_until(source, token.span.clone()),
            ["include", "__FILE__"] => self.program.includes_itself = true,
            ["include", _, ..] => return self.include(source, token.span.clone(), &spans[1..]),
            _ => {}
        }
        for (call, spans) in words.windows(4).zip(spans.windows(4)) {
            if let ["__has_include", "(", _, ")"] = call {
                self.has_include(source, spans[0].start..spans[3].end, spans[2].clone());
            }
        }
        Ok(())
    }

    fn enter_branch(&mut self) {
        self.branch_count += 1;
        self.branches.push(self.branch_count);
    }

    fn has_include(&mut self, source: &mut Source, call: Range<usize>, operand: Range<usize>) {
        let Some(name) = HeaderName::parse(&source.text[operand]) else {
            return;
        };
        if name.ours(self.compiler.is_cpp).is_some() || name.path.ends_with("twelvefold_lite.hpp") {
            self.copy_until(source, call);
            self.push_text(b" 1 ");
        } else if self.own_header(&name, source.path).is_some() {
            self.copy_until(source, call.clone());
            self.program
                .pieces
                .push(Piece::HasOwnHeader(source.text[call].to_vec()));
        }
    }

    fn include(&mut self, source: &mut Source, line: Range<usize>, operand: &[Range<usize>]) -> Result<()> {
        let name = match HeaderName::parse(&source.text[operand[0].clone()]) {
            Some(name) => Some(name),
            None => self.expand(
                &source.text[source.done..line.start],
                &source.text[operand[0].start..line.end],
            )?,
        };
        let Some(name) = name else {
            return Ok(());
        };
        if let Some(header) = name.ours(self.compiler.is_cpp) {
            self.copy_until(source, line);
            if !self
                .ours
                .iter()
                .any(|(earlier, branches)| *earlier >= header && self.branches.starts_with(branches))
            {
                self.ours.push((header, self.branches.clone()));
                self.program.pieces.push(Piece::Ours(header));
            }
        } else if let Some(path) = self.own_header(&name, source.path) {
            self.copy_until(source, line);
            let file = fs::canonicalize(&path)?;
            let is_repeat = |earlier: &Inlined| earlier.file == file && self.branches.starts_with(&earlier.branches);
            if file == self.open_files[0] {
                self.program.includes_itself = true;
                self.push_text(b"#include __FILE__");
            } else if !self.inlined.iter().any(is_repeat) && !self.open_files.contains(&file) {
                self.inline(&path)?;
            }
        } else {
            return Ok(());
        }
        self.push_origin(source);
        Ok(())
    }

    /// The name that a macro gives an include, if the user's compiler gets that far. It follows `pending` text.
    fn expand(&self, pending: &[u8], operand: &[u8]) -> Result<Option<HeaderName>> {
        const MARK: &[u8] = b"twf_included ";
        let mut text = self.program.text(true, |_| String::new());
        text.extend([pending, MARK, operand, b"\n"].concat());
        let mut depth = 0_usize;
        for token in tokens(&text) {
            match directive(&text, &token).first().map(String::as_str) {
                Some("if" | "ifdef" | "ifndef") => depth += 1,
                Some("endif") => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        text.extend(b"#endif\n".repeat(depth));
        let output = self.compiler.preprocess(&text)?;
        let mut lines = output.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
        Ok(lines.find_map(|line| HeaderName::parse(line.strip_prefix(MARK)?.trim_ascii())))
    }

    /// The file that an include leads to, unless the judge has it too.
    fn own_header(&self, name: &HeaderName, from: &Path) -> Option<PathBuf> {
        if self.judge_has.iter().any(|prefix| name.path.starts_with(prefix)) {
            return None;
        }
        let mut folders = vec![];
        if name.is_quoted {
            folders.push(from.parent()?);
            folders.extend(self.search_path.quoted.iter().map(PathBuf::as_path));
        }
        folders.extend(self.search_path.any.iter().map(PathBuf::as_path));
        let folder = folders.into_iter().find(|folder| folder.join(&name.path).is_file())?;
        let is_system = self.system_folders.iter().any(|system| system == folder);
        (!is_system).then(|| folder.join(&name.path))
    }

    /// Copies the source as far as `skipped`, and goes on after that.
    fn copy_until(&mut self, source: &mut Source, skipped: Range<usize>) {
        self.push_text(&source.text[source.done..skipped.start]);
        source.done = skipped.end;
    }

    fn push_text(&mut self, text: &[u8]) {
        self.program.pieces.push(Piece::Text(text.to_vec()));
    }

    fn push_origin(&mut self, source: &Source) {
        let line = 1 + line_breaks(&source.text[..source.done]);
        let name = source.path.display().to_string().replace(['"', '\\', '\n'], "_");
        self.program
            .pieces
            .push(Piece::Origin(format!("\n#line {line} \"{name}\"\n")));
    }
}

fn read(path: &Path) -> Result<Vec<u8>> {
    let text = fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    if let [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, ..] | [_, 0, ..] = text[..] {
        return Err(format!(
            "{} is in UTF-16, which compilers do not read: save it as UTF-8",
            path.display()
        )
        .into());
    }
    Ok(text.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(&text).to_vec())
}

/// The words after the `#`, or none if the token is no directive.
fn directive(text: &[u8], token: &Token) -> Vec<String> {
    let spans = token.directive.iter().flatten();
    spans
        .map(|span| String::from_utf8_lossy(&text[span.clone()]).into())
        .collect()
}

/// The macro of an `#ifndef` and `#define` that enclose a whole file.
fn include_guard(text: &[u8], tokens: &[Token]) -> Option<String> {
    let [test, definition, body @ .., last] = tokens else {
        return None;
    };
    let guard = match &directive(text, definition)[..] {
        [define, guard, ..] if define == "define" => guard.clone(),
        _ => return None,
    };
    let tests = [
        format!("ifndef {guard}"),
        format!("if ! defined {guard}"),
        format!("if ! defined ( {guard} )"),
    ];
    if !tests.contains(&directive(text, test).join(" ")) || directive(text, last).first()? != "endif" {
        return None;
    }
    let mut depth = 0;
    for token in body {
        match directive(text, token).first().map(String::as_str) {
            Some("if" | "ifdef" | "ifndef") => depth += 1,
            Some("elif" | "elifdef" | "elifndef" | "else" | "endif") if depth == 0 => return None,
            Some("endif") => depth -= 1,
            _ => {}
        }
    }
    Some(guard)
}
