//! Exact fractions as the input of a job under many primes.

use super::list::{List, sign_of};
use crate::error::Result;
use crate::memory::{Buffer, push, reserve};
use crate::modular::slices;
use crate::ring::Ring;
use alloc::vec::Vec;
use core::ops::Range;

/// Each entry of a list in two's complement, as words. Its residue is then one dot product with the powers of 2^32.
pub struct FractionInputs {
    words: Vec<u32>,
    /// Where each entry starts, and where the last ends.
    bounds: Vec<usize>,
}

impl FractionInputs {
    pub fn new(list: &List) -> Result<Self> {
        let mut words = Vec::new();
        let mut bounds = Vec::new();
        reserve(&mut words, list.all_bytes().len() / 4 + list.len())?;
        reserve(&mut bounds, list.len() + 1)?;
        bounds.push(0);
        for bytes in (0..list.len()).filter_map(|index| list.get(index)) {
            for chunk in bytes.chunks(4) {
                let mut word = [sign_of(bytes[bytes.len() - 1]); 4];
                word[..chunk.len()].copy_from_slice(chunk);
                push(&mut words, u32::from_le_bytes(word))?;
            }
            bounds.push(words.len());
        }
        Ok(Self { words, bounds })
    }

    fn entry(&self, index: usize) -> &[u32] {
        &self.words[self.bounds[index]..self.bounds[index + 1]]
    }

    /// The residues of these fractions, unless a denominator shares a factor with the modulus.
    pub fn residues<'r>(&self, ring: &'r Ring, fractions: Range<usize>) -> Result<Option<Buffer<'r>>> {
        let m = ring.m;
        let entries = 2 * fractions.start..2 * fractions.end;
        let longest = entries.map(|index| self.entry(index).len()).max().unwrap_or(0);
        let powers = ring.geometric(m.one(), m.reduce(1 << 32), longest + 1)?;
        let residue = |index: usize| match *self.entry(index) {
            [word] => m.reduce_signed(word.cast_signed().into()),
            ref words => {
                let is_negative = words[words.len() - 1].cast_signed() < 0;
                m.sub(
                    slices::dot(m, words, &powers),
                    if is_negative { powers[words.len()] } else { 0 },
                )
            }
        };
        let mut numerators = ring.buffer(fractions.len())?;
        let mut denominators = ring.buffer(fractions.len())?;
        for (i, fraction) in fractions.enumerate() {
            numerators[i] = residue(2 * fraction);
            denominators[i] = residue(2 * fraction + 1);
        }
        let Some(inverses) = ring.inverses(&denominators)? else {
            return Ok(None);
        };
        slices::mul(m, &mut numerators, &inverses);
        Ok(Some(numerators))
    }
}
