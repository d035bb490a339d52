//! Turns a relocatable x86-64 object into assembler directives that hold nothing but data.
//!
//! Its sections are packed into two segments, one read-only and one writable. A relative reference within a segment
//! is settled here. Any other becomes an expression, for the user's assembler and linker to settle.

use crate::Result;
use object::elf::{self, SHF_ALLOC, SHF_WRITE};
use object::{Object, ObjectSection, ObjectSymbol, RelocationFlags, RelocationTarget, SectionFlags, SectionIndex};
use std::collections::{BTreeMap, HashMap};

const CODE: usize = 0;
const DATA: usize = 1;
const LABELS: [&str; 2] = [".Ltwc", ".Ltwd"];
const SECTIONS: [&str; 2] = [".text", ".data"];
const ALIGNMENT: usize = 64;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Place {
    /// A segment, and an offset in it.
    Inside(usize, i64),
    /// A symbol of the C library.
    Outside(String),
}

impl Place {
    fn plus(&self, addend: i64) -> String {
        match self {
            Self::Inside(segment, offset) => format!("{}{:+}", LABELS[*segment], offset + addend),
            Self::Outside(name) => format!("{name}{addend:+}"),
        }
    }
}

#[derive(Default)]
struct Segment {
    bytes: Vec<u8>,
    /// By offset: the directive that stands in for this many bytes.
    patches: BTreeMap<usize, (usize, String)>,
}

impl Segment {
    /// Adds `len` bytes, which are `data` and then zeros, and returns their offset.
    fn append(&mut self, data: &[u8], len: usize, alignment: usize) -> usize {
        let start = self.bytes.len().next_multiple_of(alignment.max(1));
        self.bytes.resize(start + len, 0);
        self.bytes[start..][..data.len()].copy_from_slice(data);
        start
    }

    fn spell(&self, lines: &mut Vec<String>) {
        let mut done = 0;
        for (&offset, (len, directive)) in &self.patches {
            spell_bytes(&self.bytes[done..offset], lines);
            lines.push(directive.clone());
            done = offset + len;
        }
        spell_bytes(&self.bytes[done..], lines);
    }
}

/// Base 64, in characters that may stand in a symbol's name. Judges limit the size of a source file, and this takes
/// 4 characters for 3 bytes where hexadecimal takes more than 6.
const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.";

/// Teaches the assembler base 64: a symbol for the value of each digit, and the macro `twf64`, which shifts digits
/// into `.Ltwv` and emits a byte whenever `.Ltwn` counts eight bits. It skips the first character of its argument.
fn decoder() -> Vec<String> {
    let values = DIGITS.iter().enumerate().map(|(value, &digit)| format!(".set .Ltwq{},{value}", char::from(digit)));
    let body = r"
.macro twf64 digits
.set .Ltwv,0;.set .Ltwn,-6
.irpc digit,\digits
.set .Ltwv,(.Ltwv*64+.Ltwq\digit)&65535;.set .Ltwn,.Ltwn+6
.if .Ltwn>=8
.set .Ltwn,.Ltwn-8;.byte (.Ltwv>>.Ltwn)&255
.endif
.endr
.endm";
    values.chain(body.trim().lines().map(String::from)).collect()
}

fn spell_bytes(bytes: &[u8], lines: &mut Vec<String>) {
    for line in bytes.chunks(750) {
        let digits = line.chunks(3).flat_map(|group| {
            let bits = group.iter().zip([16, 8, 0]).fold(0, |bits, (&byte, shift)| bits | usize::from(byte) << shift);
            (0..=group.len()).map(move |i| char::from(DIGITS[bits >> (18 - 6 * i) & 63]))
        });
        // The extra letter makes the argument a name, which an assembler takes as one token.
        lines.push("twf64 A".chars().chain(digits).collect());
    }
}

#[derive(Default)]
struct Image {
    segments: [Segment; 2],
    /// Where each section went: its segment and offset.
    starts: HashMap<SectionIndex, (usize, usize)>,
    /// Words in the writable segment that hold an address, in place of a global offset table.
    slots: HashMap<Place, usize>,
}

impl Image {
    fn pack(&mut self, section: &object::Section<'_, '_>) -> Result<()> {
        let SectionFlags::Elf { sh_flags, .. } = section.flags() else { return Err("not an ELF object".into()) };
        // Nothing unwinds, so the tables for that stay behind.
        let name = section.name()?;
        if sh_flags.contains(SHF_ALLOC)
            && ![".eh_frame", ".gcc_except_table", ".note"].iter().any(|x| name.starts_with(x))
        {
            assert!(section.align() as usize <= ALIGNMENT);
            let segment = if sh_flags.contains(SHF_WRITE) { DATA } else { CODE };
            let start =
                self.segments[segment].append(section.data()?, section.size() as usize, section.align() as usize);
            self.starts.insert(section.index(), (segment, start));
        }
        Ok(())
    }

    fn place(&self, symbol: &object::Symbol<'_, '_>) -> Result<Place> {
        let Some(section) = symbol.section_index() else { return Ok(Place::Outside(symbol.name()?.into())) };
        let &(segment, start) = self.starts.get(&section).ok_or("a reference to a section that stays behind")?;
        Ok(Place::Inside(segment, start as i64 + symbol.address() as i64))
    }

    fn slot(&mut self, place: Place) -> Place {
        let data = &mut self.segments[DATA];
        let offset = self.slots.entry(place).or_insert_with_key(|place| {
            let offset = data.append(&[], 8, 8);
            data.patches.insert(offset, (8, format!(".quad {}", place.plus(0))));
            offset
        });
        Place::Inside(DATA, *offset as i64)
    }

    fn relocate(&mut self, segment: usize, at: usize, relocation: &object::Relocation, target: Place) -> Result<()> {
        let RelocationFlags::Elf { r_type } = relocation.flags() else { return Err("not an ELF object".into()) };
        let addend = relocation.addend();
        let target = match r_type {
            elf::R_X86_64_64 | elf::R_X86_64_PC32 | elf::R_X86_64_PLT32 => target,
            elf::R_X86_64_GOTPCREL | elf::R_X86_64_GOTPCRELX | elf::R_X86_64_REX_GOTPCRELX => self.slot(target),
            other => return Err(format!("relocations of type {other:?} are not supported").into()),
        };
        let patch = match target {
            _ if r_type == elf::R_X86_64_64 => (8, format!(".quad {}", target.plus(addend))),
            Place::Inside(home, offset) if home == segment => {
                let distance = i32::try_from(offset + addend - at as i64)?;
                self.segments[segment].bytes[at..][..4].copy_from_slice(&distance.to_le_bytes());
                return Ok(());
            }
            Place::Inside(..) => (4, format!(".long {}-.", target.plus(addend))),
            Place::Outside(_) => (4, format!(".reloc .,R_X86_64_PLT32,{};.long 0", target.plus(addend))),
        };
        self.segments[segment].patches.insert(at, patch);
        Ok(())
    }
}

/// The lines of assembler that reproduce `object`, with only these functions visible.
pub fn assembly(object: &[u8], functions: &[String]) -> Result<Vec<String>> {
    let (file, mut image) = (object::File::parse(object)?, Image::default());
    if file.architecture() != object::Architecture::X86_64 {
        return Err("the single header needs an x86-64 build".into());
    }
    file.sections().try_for_each(|section| image.pack(&section))?;
    for section in file.sections() {
        let Some(&(segment, start)) = image.starts.get(&section.index()) else { continue };
        for (offset, relocation) in section.relocations() {
            let RelocationTarget::Symbol(symbol) = relocation.target() else { return Err("an odd relocation".into()) };
            let target = image.place(&file.symbol_by_index(symbol)?)?;
            image.relocate(segment, start + offset as usize, &relocation, target)?;
        }
    }

    let mut lines = decoder();
    for (i, segment) in image.segments.iter().enumerate() {
        lines.push(format!(".pushsection {};.balign {ALIGNMENT};{}:", SECTIONS[i], LABELS[i]));
        segment.spell(&mut lines);
        lines.push(".popsection".into());
    }
    lines.push(".purgem twf64".into());
    for name in functions {
        let symbol = file.symbol_by_name(name).filter(|symbol| symbol.is_definition());
        let place = image.place(&symbol.ok_or(format!("the library has no function {name}"))?)?;
        lines.push(format!(".globl {name};.type {name},@function;.set {name},{}", place.plus(0)));
    }
    Ok(lines)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_are_spelt_as_in_rfc_4648_without_padding() {
        let mut lines = vec![];
        ["", "f", "fo", "foobar"].into_iter().for_each(|text| spell_bytes(text.as_bytes(), &mut lines));
        assert_eq!(lines, ["twf64 AZg", "twf64 AZm8", "twf64 AZm9vYmFy"]);
    }

    #[test]
    fn a_patch_replaces_its_bytes_and_sections_are_aligned() {
        let (mut segment, mut lines) = (Segment::default(), vec![]);
        assert_eq!((segment.append(&[1], 1, 1), segment.append(&[9; 5], 6, 2)), (0, 2));
        segment.patches.insert(2, (4, ".long x".into()));
        segment.spell(&mut lines);
        assert_eq!(lines, ["twf64 AAQA", ".long x", "twf64 ACQA"]);
    }

    #[test]
    fn each_address_gets_one_slot() {
        let mut image = Image::default();
        let slots = ["memcpy", "free", "memcpy"].map(|name| image.slot(Place::Outside(name.into())).plus(-4));
        assert_eq!(slots, [".Ltwd-4", ".Ltwd+4", ".Ltwd-4"]);
        assert_eq!(image.segments[DATA].patches[&8].1, ".quad free+0");
    }
}
