//! Chooses the primes, finds the residues under each, and combines them by the Chinese remainder theorem (CRT).

use super::bounds::{ONE, log};
use super::garner::{self, TILE};
use super::groups::{self, GROUP};
use super::list::List;
use super::sums::BITS;
use crate::error::Result;
use crate::memory::{Block, Buffer, collect, reserve};
use crate::modular::{Modulus, primes, slices};
use crate::ntt::MIN_SIZE;
use crate::ring::Ring;
use crate::simd::Backend;
use alloc::vec::Vec;

/// Garner's algorithm alone serves up to this many primes, and any number of them for fewer than this many entries.
const FEW_PRIMES: usize = 3 * GROUP;
const FEW_ENTRIES: usize = 512;
/// Each prime is above every length, and above this.
const LEAST_PRIME: u32 = 1 << 24;

/// `len` integers to be found.
pub struct Job<'a> {
    pub backend: Backend,
    pub len: usize,
    /// Primes that have an NTT this long come first.
    pub longest_product: usize,
    /// The size of each entry is below 2 to this power.
    pub bits: &'a dyn Fn(usize) -> u64,
    pub negative: &'a dyn Fn(usize) -> bool,
}

/// Each prime below 2^30 and above [`LEAST_PRIME`]: first those that have an NTT of `size`, and then those whose
/// longest is half that, and so on.
fn candidates(backend: Backend, size: u32) -> impl Iterator<Item = Modulus> {
    let multiples = move |step: u32| {
        let all = (LEAST_PRIME / step..(1 << BITS) / step).rev();
        all.filter(move |k| step == size || k % 2 == 1)
            .map(move |k| Modulus::new(k * step + 1, backend))
    };
    (1..=size.ilog2())
        .rev()
        .flat_map(move |twos| multiples(1 << twos))
        .filter(|&p| primes::is_prime_word(p))
}

impl<'a> Job<'a> {
    pub fn natural(backend: Backend, len: usize, longest_product: usize, bits: &'a dyn Fn(usize) -> u64) -> Self {
        Self {
            backend,
            len,
            longest_product,
            bits,
            negative: &|_| false,
        }
    }

    /// `residues` finds the sizes of so many entries under one prime, and may leave off trailing zeros.
    pub fn run(&self, residues: &dyn for<'r> Fn(&'r Ring, usize) -> Result<Buffer<'r>>) -> Result<List> {
        let entries = |tile: usize| tile * TILE..self.len.min((tile + 1) * TILE);
        let most_bits = |tile: usize| entries(tile).map(self.bits).max().unwrap_or(0) as usize;
        let mut heights = collect((0..self.len.div_ceil(TILE)).map(most_bits))?;
        let primes = self.primes_for(&mut heights)?;
        let few = if self.len < FEW_ENTRIES {
            primes.len()
        } else {
            FEW_PRIMES.min(primes.len())
        };
        for height in heights.iter_mut().filter(|height| **height > few) {
            *height = height.next_multiple_of(GROUP).min(primes.len());
        }
        let mut words = Block::new(heights.iter().sum::<usize>() * TILE)?;
        let mut rest = words.as_chunks_mut().0;
        let mut tiles = collect(
            heights
                .iter()
                .map(|&height| rest.split_off_mut(..height).unwrap_or_default()),
        )?;

        for (j, &p) in primes.iter().enumerate() {
            let last = tiles.iter().rposition(|tile| j < tile.len()).unwrap_or(0);
            let ring = Ring::of_prime(Modulus::new(p, self.backend));
            for (tile, terms) in tiles.iter_mut().zip(residues(&ring, entries(last).end)?.chunks(TILE)) {
                match (tile.get_mut(j), terms.first_chunk()) {
                    (Some(row), Some(whole)) => *row = *whole,
                    (Some(row), None) => slices::assign(row, terms),
                    (None, _) => {}
                }
            }
        }
        let mut short = collect(
            tiles
                .iter_mut()
                .map(|tile| &mut **tile)
                .filter(|tile| tile.len() <= few),
        )?;
        garner::to_digits(self.backend, &mut short, &primes[..few])?;
        garner::to_limbs(self.backend, &mut short, &primes[..few])?;
        if few < primes.len() {
            groups::to_limbs(self.backend, &mut tiles, &primes, few)?;
        }

        let limbs: usize = tiles
            .iter()
            .enumerate()
            .map(|(i, tile)| tile.len() * entries(i).len())
            .sum();
        let mut list = List::with_room(self.len, limbs * BITS as usize)?;
        for i in 0..self.len {
            list.push(
                tiles[i / TILE].iter().map(|row| row[i % TILE]),
                BITS,
                (self.negative)(i),
            );
        }
        Ok(list)
    }

    /// Enough primes for the most of these numbers of bits. Each becomes the number of primes that it needs, which
    /// leaves the bit to spare that [`groups`] asks for.
    fn primes_for(&self, bits: &mut [usize]) -> Result<Vec<u32>> {
        let needed = |bits: usize| (bits + bits.min(1)) as u64 * ONE;
        let most = bits.iter().copied().max().unwrap_or(0);
        // At most the logarithm of the product of the first j primes.
        let mut primes = Vec::new();
        let mut logs = collect([0].into_iter())?;
        reserve(&mut primes, most / LEAST_PRIME.ilog2() as usize + 2)?;
        reserve(&mut logs, primes.capacity())?;
        let mut candidates = candidates(
            self.backend,
            self.longest_product.next_power_of_two().max(MIN_SIZE) as u32,
        );
        while logs[primes.len()] < needed(most) {
            let p = candidates.next().expect("there are millions of such primes").get();
            logs.push(logs[primes.len()] + log(p.into()) - 2);
            primes.push(p);
        }
        for bits in bits.iter_mut() {
            *bits = logs.partition_point(|&log| log < needed(*bits));
        }
        Ok(primes)
    }
}
