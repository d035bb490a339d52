//! Integers of any size, end to end.

use super::natural::Natural;
use super::sums::BITS;
use crate::error::Result;
use crate::memory::{collect, reserve};
use alloc::vec::Vec;

/// Each is the fewest bytes that hold it in little-endian two's complement.
#[derive(Default)]
pub struct List {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl List {
    /// With room for so many entries, of so many bits in all.
    pub fn with_room(entries: usize, bits: u64) -> Result<Self> {
        let mut list = Self::default();
        list.make_room(entries, bits)?;
        Ok(list)
    }

    /// A list of one.
    pub fn of(size: &Natural, negative: bool) -> Result<Self> {
        let mut list = Self::default();
        list.push_natural(size, negative)?;
        Ok(list)
    }

    fn make_room(&mut self, entries: usize, bits: u64) -> Result<()> {
        let bytes = bits / 8 + 2 * entries as u64 + 16;
        reserve(&mut self.bytes, usize::try_from(bytes).unwrap_or(usize::MAX))?;
        reserve(&mut self.ends, entries)
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, index: usize) -> Option<&[u8]> {
        let end = *self.ends.get(index)?;
        Some(&self.bytes[index.checked_sub(1).map_or(0, |before| self.ends[before])..end])
    }

    /// Adds the entry whose size has these `limbs`, lowest first. There is room for all of them.
    #[inline]
    pub fn push(&mut self, limbs: impl Iterator<Item = u32>, negative: bool) {
        let start = self.bytes.len();
        self.extend(limbs);
        self.end_entry(start, negative);
    }

    /// `push`, less 256^offset_bytes. The entry is smaller than that in size.
    pub fn push_less_offset(&mut self, limbs: impl Iterator<Item = u32>, offset_bytes: usize) {
        let start = self.bytes.len();
        self.extend(limbs);
        self.bytes.resize(start + offset_bytes + 1, 0);
        self.bytes[start + offset_bytes] = self.bytes[start + offset_bytes].wrapping_sub(1);
        self.end_entry(start, false);
    }

    #[inline]
    fn extend(&mut self, limbs: impl Iterator<Item = u32>) {
        let mut spare = 0_u64;
        let mut count = 0;
        for limb in limbs {
            spare |= u64::from(limb) << count;
            count += BITS;
            if count >= 32 {
                self.bytes.extend_from_slice(&(spare as u32).to_le_bytes());
                spare >>= 32;
                count -= 32;
            }
        }
        self.bytes.extend_from_slice(&spare.to_le_bytes());
    }

    /// `push`, for machine words.
    pub fn push_words(&mut self, words: &[u64], negative: bool) {
        let start = self.bytes.len();
        let len = words.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1);
        self.bytes.resize(start + size_of_val(&words[..len]) + 1, 0);
        for (bytes, word) in self.bytes[start..].as_chunks_mut().0.iter_mut().zip(words) {
            *bytes = word.to_le_bytes();
        }
        self.end_entry(start, negative);
    }

    /// The bytes from `start` on are the size of an entry, with room for its sign.
    #[inline]
    fn end_entry(&mut self, start: usize, negative: bool) {
        if negative {
            negate(&mut self.bytes[start..]);
        }
        while let [.., below, top] = self.bytes[start..]
            && top == sign_of(below)
        {
            self.bytes.pop();
        }
        self.ends.push(self.bytes.len());
    }

    /// `push`, for an entry that has a type.
    #[inline]
    pub fn push_small(&mut self, entry: i128) {
        let end = self.bytes.len() + 16 - ((entry ^ entry >> 127).leading_zeros() as usize - 1) / 8;
        self.bytes.extend_from_slice(&entry.to_le_bytes());
        self.bytes.truncate(end);
        self.ends.push(end);
    }

    pub fn push_natural(&mut self, size: &Natural, negative: bool) -> Result<()> {
        self.make_room(1, size.limbs().len() as u64 * u64::from(BITS))?;
        self.push(size.limbs().iter().copied(), negative);
        Ok(())
    }

    /// Adds an entry in two's complement. No bytes at all are 0.
    pub fn push_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.make_room(1, 8 * bytes.len() as u64)?;
        let start = self.bytes.len();
        self.bytes
            .extend_from_slice(if bytes.is_empty() { &[0] } else { bytes });
        self.end_entry(start, false);
        Ok(())
    }

    pub fn push_integer(&mut self, entry: i64) -> Result<()> {
        self.push_bytes(&entry.to_le_bytes())
    }

    /// Drops the last entry.
    pub fn pop(&mut self) {
        self.ends.pop();
        self.bytes.truncate(self.ends.last().copied().unwrap_or(0));
    }

    /// Those of all the entries, end to end.
    pub fn all_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The entry at this index, if it fits a word.
    pub fn small(&self, index: usize) -> Option<i64> {
        let bytes = self.get(index)?;
        let mut word = [sign_of(bytes[bytes.len() - 1]); 8];
        word.get_mut(..bytes.len())?.copy_from_slice(bytes);
        Some(i64::from_le_bytes(word))
    }

    pub fn copy(&self) -> Result<Self> {
        Ok(Self {
            bytes: collect(self.bytes.iter().copied())?,
            ends: collect(self.ends.iter().copied())?,
        })
    }
}

/// The byte that extends the sign of this one.
pub fn sign_of(top: u8) -> u8 {
    (top.cast_signed() >> 7).cast_unsigned()
}

/// In two's complement: the bits above the lowest 1 are flipped.
fn negate(bytes: &mut [u8]) {
    if let Some((lowest, above)) = bytes
        .iter()
        .position(|&byte| byte != 0)
        .and_then(|at| bytes[at..].split_first_mut())
    {
        *lowest = lowest.wrapping_neg();
        for byte in above.iter_mut() {
            *byte = !*byte;
        }
    }
}
