//! A program with the headers and the machine code that it uses, in at most so many bytes.

use crate::compiler::{Compiler, Probe};
use crate::headers::Declarations;
use crate::library::{Library, Saving};
use crate::program::{Header, Program};
use crate::tokens::joined;
use crate::{Result, guarded, packed, plain, shorten};
use std::collections::BTreeSet;
use std::path::Path;

pub struct Bundle {
    pub text: Vec<u8>,
    /// What was given up.
    pub lacks: Vec<&'static str>,
}

impl Bundle {
    /// As a web form sends it, with two bytes for each line break.
    pub fn pasted_len(&self) -> usize {
        self.text.len() + self.text.windows(2).filter(|pair| pair[1] == b'\n' && pair[0] != b'\r').count()
    }
}

struct Bundler<'a> {
    library: &'a Library<'a>,
    program: Program,
    probe: Probe,
    /// The words of what the program needs of the C header, and of the C++ one.
    headers: [Vec<String>; 2],
    declared: BTreeSet<String>,
}

pub fn bundle(library: &Library, source: &Path, without: &[Saving], limit: Option<usize>) -> Result<Bundle> {
    let compiler = Compiler::new(source, library.scratch);
    let bundler = Bundler::new(library, source, &compiler, limit.is_some())?;
    if library.modulus.is_some() && bundler.probe.functions.iter().any(|name| name.starts_with("twf_exact_")) {
        return Err("exact integers work under many moduli, so they cannot be bundled with MODULUS".into());
    }
    let mut bundle = bundler.make(without, false)?;
    if let Some(limit) = limit.filter(|&limit| bundle.pasted_len() > limit) {
        bundle = bundler.shrunk(without, limit)?;
    }
    compiler.link(&bundle.text, bundler.probe.has_main)?;
    Ok(bundle)
}

impl<'a> Bundler<'a> {
    fn new(library: &'a Library, source: &Path, compiler: &Compiler, is_tight: bool) -> Result<Self> {
        let program = Program::read(source, compiler)?;
        let roots = program.words.iter().cloned().chain(program.macros.iter().map(|name| format!("#{name}"))).collect();
        let declarations = [Declarations::of(Header::C)?, Declarations::of(Header::Cpp)?];
        let attempt = |kept: [Vec<bool>; 2]| -> Result<_> {
            let spell = |header: usize, lines| declarations[header].spell(&kept[header], lines);
            let probe =
                compiler.probe(&program.text(|header| joined(&spell(header as usize, header == Header::Cpp))))?;
            Ok((probe, [spell(0, false), spell(1, false)]))
        };
        let reached = |lines| [declarations[0].reached(&roots, None), declarations[1].reached(&roots, lines)];
        // A name that a macro pastes together is not among the program's words, and then everything stays. If that
        // fails too, the fault is in the program, and is best told in its own lines.
        let (mut probe, mut headers) = attempt(reached(None))
            .or_else(|_| attempt(reached(None).map(|kept| vec![true; kept.len()])))
            .or_else(|error| {
                compiler.run(compiler.on(source).arg("-fsyntax-only"))?;
                Err::<_, Box<dyn std::error::Error>>(error)
            })?;
        // What only a constant expression uses leaves no code, so this may fail too.
        if is_tight && let Ok(fewer) = attempt(reached(Some(&probe.lines))) {
            (probe, headers) = fewer;
        }
        Ok(Self { library, program, probe, headers, declared: declarations[1].names() })
    }

    /// Gives up everything, and then takes back what there is room for, the most missed first.
    fn shrunk(&self, without: &[Saving], limit: usize) -> Result<Bundle> {
        let is_free = |saving: &Saving| {
            !(without.contains(saving) || *saving == Saving::Portable && without.contains(&Saving::Avx2))
        };
        let optional: Vec<_> =
            [Saving::Avx512, Saving::Speed, Saving::Portable, Saving::Messages].into_iter().filter(is_free).collect();
        let mut savings = [without, &optional].concat();
        let mut best = self.make(&savings, true)?;
        if best.pasted_len() > limit {
            let hint = if self.library.modulus.is_none() { "; MODULUS may save more" } else { "" };
            let lite = "include/twelvefold_lite.hpp has the commonest functions in 45,000 bytes of plain source";
            return Err(
                format!("nothing fits in {limit} bytes: the least is {}{hint}. {lite}", best.pasted_len()).into()
            );
        }
        for saving in optional {
            let fewer: Vec<_> = savings.iter().copied().filter(|&other| other != saving).collect();
            let bundle = self.make(&fewer, true)?;
            if bundle.pasted_len() <= limit {
                (savings, best) = (fewer, bundle);
            }
        }
        Ok(best)
    }

    fn make(&self, savings: &[Saving], is_packed: bool) -> Result<Bundle> {
        let Program { words, macros, .. } = &self.program;
        let taken = words.union(macros).cloned().collect();
        let mut text = self.program.text(|header| {
            let mut words = self.headers[header as usize].clone();
            if savings.contains(&Saving::Messages) {
                words
                    .iter_mut()
                    .filter(|word| word.starts_with('"') && word.len() > 12)
                    .for_each(|word| *word = "\"refused\"".into());
            }
            if is_packed {
                shorten::names(&mut words, &taken, |word| self.declared.contains(word));
                shorten::by_macros(&mut words, &taken);
            }
            format!("/* twelvefold's header */\n{}/* The solution goes on. */", joined(&words))
        });
        if !self.probe.functions.is_empty() {
            let image = self.library.image(savings, &self.probe.functions)?;
            let code = match is_packed {
                true => packed::source(&image, savings.contains(&Saving::Portable), &taken, macros)?,
                false => plain::source(&image, ""),
            };
            text.extend(guarded(&code).bytes());
        }
        let compression = is_packed.then_some("a start without unpacking into executable memory");
        Ok(Bundle { text, lacks: savings.iter().map(|saving| saving.description()).chain(compression).collect() })
    }
}
