//! The machine code of some functions, cut loose from its object file.
//!
//! Its sections are packed into two segments, one read-only and one writable. A relative reference within a segment
//! is settled here, and any other is left as a patch.

use crate::Result;
use object::elf::{self, SHF_ALLOC, SHF_WRITE};
use object::{Object, ObjectSection, ObjectSymbol, RelocationFlags, RelocationTarget, SectionFlags, SectionIndex};
use object::{RelocationKind, SymbolKind};
use std::collections::{BTreeMap, HashMap};

pub const CODE: usize = 0;
pub const DATA: usize = 1;
pub const ALIGNMENT: usize = 64;
/// The name of a pool of constants, before their width.
const POOL: &str = ".rodata.cst";

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// A segment, and an offset in it.
    Inside(usize, i64),
    /// A function of the C library.
    Outside(String),
}

#[derive(Debug, PartialEq)]
pub enum Patch {
    /// Eight bytes.
    Address(Place),
    /// Four bytes: from here to an offset in the other segment.
    Distance(i64),
}

#[derive(Default)]
pub struct Segment {
    pub bytes: Vec<u8>,
    /// By offset.
    pub patches: BTreeMap<usize, Patch>,
}

impl Segment {
    /// Adds `len` bytes, which are `data` and then zeros, and returns their offset.
    pub fn append(&mut self, data: &[u8], len: usize, alignment: usize) -> usize {
        let start = self.bytes.len().next_multiple_of(alignment.max(1));
        self.bytes.resize(start + len, 0);
        self.bytes[start..][..data.len()].copy_from_slice(data);
        start
    }
}

#[derive(Default)]
pub struct Image {
    pub segments: [Segment; 2],
    /// Each function that was asked for, with its offset in the code.
    pub functions: Vec<(String, i64)>,
    /// Where each section went: its segment and offset.
    starts: HashMap<SectionIndex, (usize, usize)>,
    /// Words in the writable segment that hold an address, in place of a global offset table.
    slots: HashMap<Place, usize>,
    /// The offset in the code of each constant that was taken from a pool.
    constants: HashMap<Vec<u8>, usize>,
}

/// A pool has every constant of one width in the library, so the linker keeps all of them if one is used.
fn is_pool(section: &object::Section<'_, '_>) -> bool {
    section.name().is_ok_and(|name| name.starts_with(POOL))
}

impl Image {
    /// From a relocatable x86-64 object.
    pub fn of(object: &[u8], functions: &[String]) -> Result<Self> {
        let file = object::File::parse(object)?;
        let mut image = Self::default();
        if file.architecture() != object::Architecture::X86_64 {
            return Err("the single header needs an x86-64 build".into());
        }
        // Code first and then constants, since like compresses better beside like.
        let mut sections: Vec<_> = file.sections().collect();
        sections.sort_by_key(|section| section.kind() != object::SectionKind::Text);
        sections.iter().try_for_each(|section| image.pack(section))?;
        for section in sections {
            let Some(&(segment, start)) = image.starts.get(&section.index()) else {
                continue;
            };
            for (offset, relocation) in section.relocations() {
                let RelocationTarget::Symbol(symbol) = relocation.target() else {
                    return Err("an odd relocation".into());
                };
                let symbol = file.symbol_by_index(symbol)?;
                let home = symbol
                    .section_index()
                    .map(|index| file.section_by_index(index))
                    .transpose()?;
                let target = match home.filter(is_pool) {
                    Some(pool) => image.constant(&pool, &symbol, &relocation)?,
                    None => image.place(&symbol)?,
                };
                image.relocate(segment, start + offset as usize, &relocation, target)?;
            }
        }
        for name in functions {
            let Some(Ok(Place::Inside(CODE, offset))) = file.symbol_by_name(name).map(|symbol| image.place(&symbol))
            else {
                return Err(format!("the library has no function {name}").into());
            };
            image.functions.push((name.clone(), offset));
        }
        Ok(image)
    }

    fn pack(&mut self, section: &object::Section<'_, '_>) -> Result<()> {
        let SectionFlags::Elf { sh_flags, .. } = section.flags() else {
            return Err("not an ELF object".into());
        };
        // Nothing unwinds, so the tables for that stay behind.
        let name = section.name()?;
        if sh_flags.contains(SHF_ALLOC)
            && !is_pool(section)
            && ![".eh_frame", ".gcc_except_table", ".note"]
                .iter()
                .any(|x| name.starts_with(x))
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
        let Some(section) = symbol.section_index() else {
            return Ok(Place::Outside(symbol.name()?.into()));
        };
        let &(segment, start) = self
            .starts
            .get(&section)
            .ok_or("a reference to a section that stays behind")?;
        Ok(Place::Inside(segment, start as i64 + symbol.address() as i64))
    }

    /// As `place`, for a symbol in a pool. Only the constant that is referred to is copied, if that can be told.
    fn constant(
        &mut self,
        pool: &object::Section<'_, '_>,
        symbol: &object::Symbol<'_, '_>,
        relocation: &object::Relocation,
    ) -> Result<Place> {
        let position = match (symbol.kind(), relocation.kind()) {
            (SymbolKind::Section, RelocationKind::Absolute) => Some(relocation.addend() as usize),
            // The addend is off by however much of its instruction follows.
            (SymbolKind::Section, _) => None,
            _ => Some(symbol.address() as usize),
        };
        let width: usize = match position {
            Some(_) => pool.name()?[POOL.len()..].parse()?,
            None => pool.size() as usize,
        };
        let old_start = position.map_or(0, |position| position - position % width);
        let bytes = &pool.data()?[old_start..][..width];
        let code = &mut self.segments[CODE];
        let new_start = self
            .constants
            .entry(bytes.into())
            .or_insert_with(|| code.append(bytes, width, pool.align() as usize));
        Ok(Place::Inside(
            CODE,
            *new_start as i64 - old_start as i64 + symbol.address() as i64,
        ))
    }

    /// The offset of the word that holds this address.
    fn slot(&mut self, place: Place) -> i64 {
        let data = &mut self.segments[DATA];
        let offset = self.slots.entry(place).or_insert_with_key(|place| {
            let offset = data.append(&[], 8, 8);
            data.patches.insert(offset, Patch::Address(place.clone()));
            offset
        });
        *offset as i64
    }

    /// The offset of a new jump through the slot of this address.
    fn stub(&mut self, place: Place) -> i64 {
        let slot = self.slot(place);
        let code = &mut self.segments[CODE];
        let offset = code.append(&[0xFF, 0x25], 6, 1);
        code.patches.insert(offset + 2, Patch::Distance(slot - 4));
        offset as i64
    }

    fn relocate(&mut self, segment: usize, at: usize, relocation: &object::Relocation, target: Place) -> Result<()> {
        let RelocationFlags::Elf { r_type } = relocation.flags() else {
            return Err("not an ELF object".into());
        };
        let addend = relocation.addend();
        let (home, offset) = match (r_type, target) {
            (elf::R_X86_64_64, mut target) => {
                if let Place::Inside(_, offset) = &mut target {
                    *offset += addend;
                }
                self.segments[segment].patches.insert(at, Patch::Address(target));
                return Ok(());
            }
            (elf::R_X86_64_PC32 | elf::R_X86_64_PLT32, Place::Inside(home, offset)) => (home, offset),
            (elf::R_X86_64_PC32 | elf::R_X86_64_PLT32, outside) => (CODE, self.stub(outside)),
            (elf::R_X86_64_GOTPCREL | elf::R_X86_64_GOTPCRELX | elf::R_X86_64_REX_GOTPCRELX, target) => {
                (DATA, self.slot(target))
            }
            (other, _) => return Err(format!("relocations of type {other:?} are not supported").into()),
        };
        if home == segment {
            let distance = i32::try_from(offset + addend - at as i64)?;
            self.segments[segment].bytes[at..][..4].copy_from_slice(&distance.to_le_bytes());
        } else {
            self.segments[segment]
                .patches
                .insert(at, Patch::Distance(offset + addend));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_address_gets_one_slot() {
        let mut image = Image::default();
        let slots = ["memcpy", "free", "memcpy"].map(|name| image.slot(Place::Outside(name.into())));
        assert_eq!(slots, [0, 8, 0]);
        assert_eq!(
            image.segments[DATA].patches[&8],
            Patch::Address(Place::Outside("free".into()))
        );
    }
}
