//! A program with the headers and the machine code that it uses, in at most so many bytes.

use crate::compiler::{Compiler, JUDGE_MACROS, Place, Probe};
use crate::declarations::Declarations;
use crate::headers::Header;
use crate::library::{Library, Saving};
use crate::program::Program;
use crate::tokens::{joined, line_breaks};
use crate::{Result, packed, plain, shorten};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const HEADERS: [Header; 2] = [Header::C, Header::Cpp];

pub struct Request<'a> {
    pub source: &'a Path,
    pub without: Vec<Saving>,
    pub limit: Option<usize>,
    pub judge_has: Vec<PathBuf>,
}

pub struct Bundle {
    pub text: Vec<u8>,
    pub given_up: Vec<&'static str>,
}

impl Bundle {
    /// As a web form sends it, with two bytes for each line break.
    pub fn pasted_len(&self) -> usize {
        let others = self.text.iter().filter(|byte| !b"\r\n".contains(byte)).count();
        others + 2 * line_breaks(&self.text)
    }
}

pub fn bundle(library: &Library, request: &Request) -> Result<Bundle> {
    let compiler = Compiler::new(request.source, library.scratch)?;
    let mut program = Program::read(request.source, &compiler, &request.judge_has)?;
    let needs = Needs::of(&program, &compiler, request.limit.is_some()).or_else(|_| {
        // A solution may have no fallback for a header that it tests for.
        program.finds_own_headers = true;
        Needs::of(&program, &compiler, request.limit.is_some())
    })?;
    if let Some(modulus) = library.modulus {
        check_modulus(&needs.probe, modulus)?;
    }

    let bundler = Bundler {
        library,
        program: &program,
        needs: &needs,
    };
    let mut bundle = bundler.make(&request.without, Storage::Plain)?;
    if let Some(limit) = request.limit.filter(|&limit| bundle.pasted_len() > limit) {
        bundle = bundler.shrunk(&request.without, limit)?;
    }
    compiler.link(judges_place(&program), &bundle.text, needs.probe.has_main)?;
    Ok(bundle)
}

fn check_modulus(probe: &Probe, modulus: u32) -> Result<()> {
    if probe.functions.iter().any(|name| name.starts_with("twf_exact_")) {
        return Err("exact integers work under many moduli, so they cannot be bundled with MODULUS".into());
    }
    if probe.functions.iter().any(|name| name == "twf_expand") {
        return Err("a formula is checked under other moduli, so it cannot be bundled with MODULUS".into());
    }
    match probe.moduli.iter().find(|&&used| used != modulus) {
        Some(used) => Err(format!("MODULUS is {modulus}, but the solution works modulo {used}").into()),
        None => Ok(()),
    }
}

/// The judge's macros are left out where they cannot matter, or the solution has its own use for their names.
fn judges_place(program: &Program) -> Place {
    let is_tested = |name: &&str| program.words.contains(*name) && !program.macros.contains(*name);
    if JUDGE_MACROS.iter().any(is_tested) {
        Place::Judge
    } else {
        Place::Elsewhere
    }
}

/// What a program needs of the library, at home and on the judge.
struct Needs {
    probe: Probe,
    /// For each header, the words of the declarations that are used.
    words: [Vec<String>; 2],
    /// The names that the C++ header declares.
    declared: BTreeSet<String>,
}

impl Needs {
    fn of(program: &Program, compiler: &Compiler, is_tight: bool) -> Result<Self> {
        let mut roots = program.words.clone();
        roots.extend(program.macros.iter().map(|name| format!("#{name}")));
        let c = Declarations::of(Header::C)?;
        let cpp = Declarations::of(Header::Cpp)?;

        let mut places = vec![judges_place(program)];
        if places[0] == Place::Judge {
            places.push(Place::Elsewhere);
        }
        if program.words.contains("__has_include") {
            places.push(Place::Home);
        }
        let attempt = |c_kept: &[bool], cpp_kept: &[bool]| -> Result<Self> {
            let text = program.text(true, |header| match header {
                Header::C => once(header, &joined(&c.spell(c_kept))),
                Header::Cpp => once(header, &joined(&cpp.spell_with_lines(cpp_kept))),
            });
            let mut probe = Probe::default();
            for &place in &places {
                compiler.probe(place, &text, &mut probe)?;
            }
            Ok(Self {
                probe,
                words: [c.spell(c_kept), cpp.spell(cpp_kept)],
                declared: cpp.names(),
            })
        };

        // A name that a macro pastes together is not among the program's words, and then everything stays.
        let c_kept = c.reached(&roots, None);
        let Ok(needs) = attempt(&c_kept, &cpp.reached(&roots, None)) else {
            return attempt(&c.everything(), &cpp.everything());
        };
        if !is_tight {
            return Ok(needs);
        }
        // What only a constant expression uses leaves no code, so this may fail too.
        Ok(attempt(&c_kept, &cpp.reached(&roots, Some(&needs.probe.lines))).unwrap_or(needs))
    }
}

/// The text of a header inside its guard.
fn once(header: Header, text: &str) -> String {
    let guard = header.guard();
    let implied = if header == Header::Cpp {
        "#define TWELVEFOLD_H\n"
    } else {
        ""
    };
    format!("#ifndef {guard}\n#define {guard}\n{implied}{text}#endif\n")
}

#[derive(Clone, Copy, PartialEq)]
enum Storage {
    Plain,
    /// Compressed, to be unpacked when the program starts.
    Packed,
}

struct Bundler<'a> {
    library: &'a Library<'a>,
    program: &'a Program,
    needs: &'a Needs,
}

impl Bundler<'_> {
    /// Gives up everything, and then takes back what there is room for, the most missed first.
    fn shrunk(&self, without: &[Saving], limit: usize) -> Result<Bundle> {
        let optional = Saving::optional(without);
        let mut savings = [without, &optional].concat();
        let mut best = self.make(&savings, Storage::Packed)?;
        if best.pasted_len() > limit {
            let least = best.pasted_len();
            let hint = if self.library.modulus.is_none() {
                "; MODULUS may save more"
            } else {
                ""
            };
            let lite = "include/twelvefold_lite.hpp has the commonest functions in 55,000 bytes of plain source";
            return Err(format!("nothing fits in {limit} bytes: the least is {least}{hint}.\n{lite}").into());
        }
        for saving in optional {
            let fewer: Vec<_> = savings.iter().copied().filter(|&other| other != saving).collect();
            let bundle = self.make(&fewer, Storage::Packed)?;
            if bundle.pasted_len() <= limit {
                savings = fewer;
                best = bundle;
            }
        }
        Ok(best)
    }

    fn make(&self, savings: &[Saving], storage: Storage) -> Result<Bundle> {
        let program = self.program;
        let taken = &program.words | &program.macros;
        let mut headers = HEADERS.map(|header| self.header_words(header, savings, storage, &taken));

        // A header that several branches include has its declarations once, as macros at the top.
        let mut text = vec![];
        for (header, words) in HEADERS.into_iter().zip(&mut headers) {
            if program.includes_of(header) > 1 {
                text.extend(shorten::into_macros(words, header.guard()).bytes());
            }
        }
        let needs_guards = program.includes_itself
            || HEADERS
                .iter()
                .any(|&header| program.includes_of(header) > 1 || taken.contains(header.guard()));
        text.extend(program.text(false, |header| {
            let declarations = joined(&headers[header as usize]);
            let declarations = if needs_guards {
                once(header, &declarations)
            } else {
                declarations
            };
            format!("/* twelvefold's header */\n{declarations}/* The solution goes on. */")
        }));
        text.extend(self.machine_code(savings, storage, &taken)?.bytes());

        let mut given_up: Vec<_> = savings.iter().map(|saving| saving.description()).collect();
        if storage == Storage::Packed {
            given_up.push("a start without unpacking into executable memory");
        }
        Ok(Bundle { text, given_up })
    }

    fn header_words(
        &self,
        header: Header,
        savings: &[Saving],
        storage: Storage,
        taken: &BTreeSet<String>,
    ) -> Vec<String> {
        let mut words = self.needs.words[header as usize].clone();
        if savings.contains(&Saving::Messages) {
            shorten::messages(&mut words);
        }
        if storage == Storage::Packed {
            shorten::names(&mut words, taken, |word| self.needs.declared.contains(word));
            shorten::by_macros(&mut words, taken);
        }
        words
    }

    fn machine_code(&self, savings: &[Saving], storage: Storage, taken: &BTreeSet<String>) -> Result<String> {
        let functions = Vec::from_iter(self.needs.probe.functions.iter().cloned());
        if functions.is_empty() {
            return Ok(String::new());
        }
        let image = self.library.image(savings, &functions)?;
        let needs_avx2 = savings.contains(&Saving::Portable);
        let code = plain::guarded(&match storage {
            Storage::Plain => plain::source(&image, ""),
            Storage::Packed => packed::source(&image, needs_avx2, taken, &self.program.macros)?,
        });
        Ok(if self.program.includes_itself {
            format!("#if !__INCLUDE_LEVEL__\n{code}#endif\n")
        } else {
            code
        })
    }
}
