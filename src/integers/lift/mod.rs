//! Lifting: from residues modulo many primes to integers, by the [CRT](crate::crt). This file finds a list of them, in
//! which each takes only the primes that it needs. [`tree`] finds one, and [`fractions`] those whose size has no bound.

mod basis;
mod confirm;
mod fractions;
mod garner;
mod groups;
mod lowest_terms;
pub mod primes;
mod settle;
mod signed;
pub mod tree;

pub use confirm::{ConfirmingPrimes, Sample};
pub use fractions::lift_fractions;

use crate::error::Result;
use crate::integers::list::List;
use crate::integers::sums::BITS;
use crate::integers::work::Work;
use crate::memory::{Arena, Block, Buffer, collect, push};
use crate::modular::{Modulus, slices};
use crate::ntt::{Demand, MIN_SIZE};
use crate::progress::Progress;
use crate::ring::Ring;
use crate::simd::Backend;
use crate::threads::{Lock, Queue};
use alloc::vec::Vec;
use core::ops::Range;
use garner::{TILE, Tile};
use groups::GROUP;
use primes::Primes;

/// Garner's algorithm alone serves up to this many primes, and any number of them for fewer than this many entries.
const FEW_PRIMES: usize = 4 * GROUP;
const FEW_ENTRIES: usize = 512;
/// A thread is worth starting for this many residues.
const RESIDUES_PER_THREAD: usize = 1 << 14;
/// The shares of the work that its three phases are taken to be.
const RESIDUES_SHARE: f64 = 0.35;
const LIMBS_SHARE: f64 = 0.63;
const LIST_SHARE: f64 = 0.02;

/// Finds the sizes of so many entries under one prime, and may leave off trailing zeros.
type FindTerms<'a> = &'a (dyn for<'r> Fn(&'r Ring, usize) -> Result<Buffer<'r>> + Sync);

/// `len` integers to be found.
pub struct Job<'a> {
    pub len: usize,
    /// Primes that have an NTT this long come first.
    pub longest_product: usize,
    /// The size of each entry is below 2 to this power.
    pub bits: &'a dyn Fn(usize) -> u64,
    pub negative: &'a dyn Fn(usize) -> bool,
}

/// The entries in a tile, of `len` in all.
fn entries(tile: usize, len: usize) -> Range<usize> {
    tile * TILE..len.min((tile + 1) * TILE)
}

impl<'a> Job<'a> {
    pub fn natural(len: usize, longest_product: usize, bits: &'a dyn Fn(usize) -> u64) -> Self {
        Self {
            len,
            longest_product,
            bits,
            negative: &|_| false,
        }
    }

    pub fn run(&self, mut work: Work<'_>, residues: FindTerms<'_>) -> Result<List> {
        let most_bits = |tile: usize| entries(tile, self.len).map(self.bits).max().unwrap_or(0);
        let bits = collect((0..self.len.div_ceil(TILE)).map(most_bits))?;
        let primes = Primes::new(
            work.backend,
            bits.iter().copied().max().unwrap_or(0),
            self.longest_product,
        )?;
        let count = primes.list.len();
        let few = if self.len < FEW_ENTRIES {
            count
        } else {
            FEW_PRIMES.min(count)
        };
        let height = |&bits: &u64| match primes.count_for(bits) {
            needed if needed <= few => needed,
            needed => needed.next_multiple_of(GROUP).min(count),
        };
        let rows: usize = bits.iter().map(height).sum();
        let mut words = Block::in_steps(rows * TILE, || work.progress.poll())?;
        work.threads = work.threads.at_most(words.len() / RESIDUES_PER_THREAD);
        let mut rest = words.as_chunks_mut().0;
        let mut tiles = collect(
            bits.iter()
                .map(|bits| rest.split_off_mut(..height(bits)).unwrap_or_default()),
        )?;

        find_residues(work.part(RESIDUES_SHARE), &mut tiles, self, &primes.list, residues)?;
        to_limbs(work.part(LIMBS_SHARE), &mut tiles, &primes.list, few)?;

        let limbs: u64 = (0..tiles.len())
            .map(|i| (tiles[i].len() * entries(i, self.len).len()) as u64)
            .sum();
        let mut list = List::with_room(self.len, limbs * u64::from(BITS))?;
        for (index, tile) in tiles.iter().enumerate() {
            for i in entries(index, self.len) {
                list.push(tile.iter().map(|row| row[i % TILE]), (self.negative)(i));
            }
            work.progress.part(LIST_SHARE).one_of(tiles.len()).done()?;
        }
        Ok(list)
    }
}

/// Row j of each tile gets its entries modulo prime j.
fn find_residues(
    work: Work<'_>,
    tiles: &mut [Tile<'_>],
    job: &Job<'_>,
    primes: &[u32],
    residues: FindTerms<'_>,
) -> Result<()> {
    let backend = work.backend;
    let len = job.len;
    let longest_ntt = job.longest_product.next_power_of_two().max(MIN_SIZE);
    let tiles = Lock::new(tiles);
    work.share(primes.iter().enumerate(), &|primes, progress| {
        let mut scratch = Arena::default();
        for (j, &p) in primes {
            let last = tiles
                .with(|tiles| tiles.iter().rposition(|tile| j < tile.len()))
                .unwrap_or(0);
            Ring::of_prime(Modulus::new(p, backend)).with_scratch(&mut scratch, |ring| {
                // The longest table of roots first, so that it is built once.
                if ring.transforms.is_direct(longest_ntt) {
                    ring.plan(longest_ntt, Demand::ByPrimes { terms: 1 })?;
                }
                let terms = residues(ring, entries(last, len).end)?;
                tiles.with(|tiles| set_row(tiles, j, &terms));
                progress.done()
            })?;
        }
        Ok(())
    })
}

fn set_row(tiles: &mut [Tile<'_>], j: usize, terms: &[u32]) {
    for (tile, terms) in tiles.iter_mut().zip(terms.chunks(TILE)) {
        match (tile.get_mut(j), terms.first_chunk()) {
            (Some(row), Some(whole)) => *row = *whole,
            (Some(row), None) => slices::assign(row, terms),
            (None, _) => {}
        }
    }
}

/// Turns the residues into limbs. The tiles are dealt like cards, so that each thread has a hand of equal weight.
fn to_limbs(work: Work<'_>, tiles: &mut [Tile<'_>], primes: &[u32], few: usize) -> Result<()> {
    let backend = work.backend;
    let count = work.threads.at_most(tiles.len()).count();
    let mut hands = collect((0..count).map(|_| Vec::new()))?;
    for (i, tile) in tiles.iter_mut().enumerate() {
        push(&mut hands[i % count], &mut **tile)?;
    }
    work.share(hands.iter_mut(), &|hands: Queue<'_, &mut Vec<Tile<'_>>>, progress| {
        for hand in hands {
            hand_to_limbs(backend, progress, hand, primes, few)?;
        }
        Ok(())
    })
}

fn hand_to_limbs(
    backend: Backend,
    progress: Progress<'_>,
    tiles: &mut [Tile<'_>],
    primes: &[u32],
    few: usize,
) -> Result<()> {
    let all_rows: usize = tiles.iter().map(|tile| tile.len()).sum();
    let mut short = collect(
        tiles
            .iter_mut()
            .map(|tile| &mut **tile)
            .filter(|tile| tile.len() <= few),
    )?;
    let short_share = short.iter().map(|tile| tile.len()).sum::<usize>() as f64 / all_rows.max(1) as f64;
    garner::to_digits(backend, progress.part(short_share / 2.0), &mut short, &primes[..few])?;
    garner::to_limbs(backend, progress.part(short_share / 2.0), &mut short, &primes[..few])?;
    if few < primes.len() {
        groups::to_limbs(backend, progress.part(1.0 - short_share), tiles, primes, few)?;
    }
    Ok(())
}
