//! Integers of either sign from their residues. A power of two is added to each, so that the CRT finds a natural number.

use super::garner::{TILE, Tile};
use super::primes::product_of_others;
use super::{FEW_ENTRIES, FEW_PRIMES, to_limbs, tree};
use crate::error::Result;
use crate::integers::bounds::log;
use crate::integers::sums::BITS;
use crate::integers::{List, Work};
use crate::memory::{Block, collect, filled};
use crate::modular::Modulus;

/// Tiles serve from this many entries on, and below this many primes.
const FEWEST_IN_TILES: usize = 8;
const MOST_PRIMES_IN_TILES: usize = 1 << 14;

/// So many integers, each far smaller than the product of the primes, from a row of residues for each.
pub fn join_signed<'a>(work: Work<'_>, primes: &[u32], len: usize, row: &dyn Fn(usize) -> &'a [u32]) -> Result<List> {
    let width = primes.len();
    let bits: f64 = primes.iter().map(|&p| log(p.into())).sum();
    let offset_bytes = (bits as usize - 3) / 8;
    let moduli = collect(primes.iter().map(|&p| Modulus::new(p, work.backend)))?;
    let offsets = collect(moduli.iter().map(|p| p.pow(2, 8 * offset_bytes as u64)))?;
    let shifted = |entry: usize| {
        let pairs = row(entry).iter().zip(&offsets);
        pairs
            .zip(&moduli)
            .map(|((&residue, &offset), p)| p.add(residue, offset))
    };

    let mut list = List::with_room(len, (len * width) as u64 * u64::from(BITS))?;
    if len < FEWEST_IN_TILES || width > MOST_PRIMES_IN_TILES {
        let mut spare = Block::new(width)?;
        let mut weights = filled(0, width)?;
        for (i, (weight, &p)) in weights.iter_mut().zip(&moduli).enumerate() {
            *weight = p.inverse(product_of_others(p, &mut spare, primes, i));
            work.progress.poll_if_long(width)?;
        }
        for entry in 0..len {
            let ys = collect(
                shifted(entry)
                    .zip(&weights)
                    .zip(&moduli)
                    .map(|((x, &weight), p)| p.mul(x, weight)),
            )?;
            let (number, _) = tree::join(work, &ys, primes)?;
            list.push_less_offset(number.limbs().iter().copied(), offset_bytes);
        }
        return Ok(list);
    }

    let mut words = Block::new(len.div_ceil(TILE) * width * TILE)?;
    let mut tiles: alloc::vec::Vec<Tile<'_>> = collect(words.as_chunks_mut().0.chunks_mut(width))?;
    for entry in 0..len {
        for (row, residue) in tiles[entry / TILE].iter_mut().zip(shifted(entry)) {
            row[entry % TILE] = residue;
        }
    }
    let few = if len < FEW_ENTRIES / 4 {
        width
    } else {
        FEW_PRIMES.min(width)
    };
    to_limbs(work, &mut tiles, primes, few)?;
    for entry in 0..len {
        list.push_less_offset(tiles[entry / TILE].iter().map(|row| row[entry % TILE]), offset_bytes);
    }
    Ok(list)
}
