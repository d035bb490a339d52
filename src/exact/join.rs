//! From residues under many primes to the integers themselves, by Garner's method.
//!
//! With P_j the product of the first j primes, an integer is the sum of d_j P_j for digits d_j below prime j. So one
//! that is small stops early, under the same primes as the others. Finding the digits, and then the limbs, are both
//! products with a triangular matrix. Entries go through them 16 side by side, and the matrices are made a few rows at
//! a time, and never stored.

use super::bounds::{ONE, log};
use super::list::List;
use super::sums::{self, BITS, Sums};
use crate::error::Result;
use crate::memory::{Block, Buffer, reserve};
use crate::modular::{Lanes, Modulus, primes, scan, slices};
use crate::ntt::MIN_SIZE;
use crate::ring::Ring;
use crate::simd::{Backend, kernel};
use alloc::vec::Vec;
use core::ops::Range;

/// Entries in a tile.
const TILE: usize = 16;
/// Rows of a matrix that are made at a time, so that a tile comes from memory once for all of them.
const ROWS: usize = 32;
/// Each prime is above every length, and above this.
const LEAST_PRIME: u32 = 1 << 24;

/// `len` integers to be found.
pub struct Job<'a> {
    pub backend: Backend,
    pub len: usize,
    /// Primes that have a transform this long come first.
    pub longest_product: usize,
    /// The size of each entry is below 2 to this power.
    pub bits: &'a dyn Fn(usize) -> u64,
    pub negative: &'a dyn Fn(usize) -> bool,
}

/// A row for each prime that its entries need: first their residues, then their digits, then their limbs.
type Tile<'a> = &'a mut [[u32; TILE]];

/// Each prime below 2^30 and above [`LEAST_PRIME`]: first those that have a transform of `size`, and then those whose
/// longest is half that, and so on.
fn candidates(backend: Backend, size: u32) -> impl Iterator<Item = Modulus> {
    let multiples = move |step: u32| {
        let all = (LEAST_PRIME / step..(1 << BITS) / step).rev();
        all.filter(move |k| step == size || k % 2 == 1).map(move |k| Modulus::new(k * step + 1, backend))
    };
    (1..=size.ilog2()).rev().flat_map(move |twos| multiples(1 << twos)).filter(|&p| primes::is_prime_word(p))
}

impl<'a> Job<'a> {
    pub fn natural(backend: Backend, len: usize, longest_product: usize, bits: &'a dyn Fn(usize) -> u64) -> Self {
        Self { backend, len, longest_product, bits, negative: &|_| false }
    }

    /// `residues` finds the sizes of so many entries under one prime, and may leave off trailing zeros.
    pub fn run(&self, residues: &dyn for<'r> Fn(&'r Ring, usize) -> Result<Buffer<'r>>) -> Result<List> {
        let entries = |tile: usize| tile * TILE..self.len.min((tile + 1) * TILE);
        let mut heights = filled(self.len.div_ceil(TILE), |tile| entries(tile).map(self.bits).max().unwrap_or(0))?;
        let primes = self.primes_for(&mut heights)?;
        let mut words = Block::new(heights.iter().sum::<u64>() as usize * TILE)?;
        let mut rest = words.as_chunks_mut().0;
        let mut tiles = filled(heights.len(), |tile| rest.split_off_mut(..heights[tile] as usize).unwrap_or_default())?;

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
        let mut weights = Weights { words: Block::new(ROWS * primes.len())?, sums: Sums::new(self.backend) };
        to_digits(&mut tiles, &primes, &mut weights, self.backend)?;
        to_limbs(&mut tiles, &primes, &mut weights)?;

        let limbs: usize = tiles.iter().enumerate().map(|(i, tile)| tile.len() * entries(i).len()).sum();
        let mut list = List::with_room(self.len, limbs * BITS as usize)?;
        for i in 0..self.len {
            list.push(tiles[i / TILE].iter().map(|row| row[i % TILE]), BITS, (self.negative)(i));
        }
        Ok(list)
    }

    /// Enough primes for the most of these numbers of bits. Each becomes the number of primes that it needs.
    fn primes_for(&self, bits: &mut [u64]) -> Result<Vec<u32>> {
        let most = bits.iter().copied().max().unwrap_or(0);
        // At most the logarithm of each P_j.
        let (mut primes, mut logs) = (Vec::new(), filled(1, |_| 0)?);
        reserve(&mut primes, (most / u64::from(LEAST_PRIME.ilog2())) as usize + 2)?;
        reserve(&mut logs, primes.capacity())?;
        let mut candidates = candidates(self.backend, self.longest_product.next_power_of_two().max(MIN_SIZE) as u32);
        while logs[primes.len()] < most * ONE {
            let p = candidates.next().expect("there are millions of such primes").get();
            logs.push(logs[primes.len()] + log(p.into()) - 2);
            primes.push(p);
        }
        bits.iter_mut().for_each(|bits| *bits = logs.partition_point(|&log| log < *bits * ONE) as u64);
        Ok(primes)
    }
}

fn filled<T>(len: usize, item: impl FnMut(usize) -> T) -> Result<Vec<T>> {
    let mut items = Vec::new();
    reserve(&mut items, len)?;
    items.extend((0..len).map(item));
    Ok(items)
}

/// [`ROWS`] rows of a matrix, in bands of four whose columns lie together.
struct Weights {
    words: Block,
    sums: Sums,
}

impl Weights {
    /// The band that holds this row of the matrix.
    fn band(words: &mut [u32], row: usize) -> &mut [[u32; 4]] {
        let columns = words.len() / ROWS;
        &mut words.as_chunks_mut().0[row % ROWS / 4 * columns..][..columns]
    }

    fn row_mut(&mut self, row: usize) -> impl Iterator<Item = &mut u32> {
        Self::band(&mut self.words, row).iter_mut().map(move |column| &mut column[row % 4])
    }

    /// The 16 sums for a row, over these columns. Rows are asked for in order, and the first of a band finds all four.
    fn times(&mut self, row: usize, tile: &[[u32; TILE]], columns: Range<usize>) -> [&[u32; TILE]; 3] {
        if row.is_multiple_of(4) {
            sums::four_by_16(&mut self.sums, &Self::band(&mut self.words, row)[columns.clone()], &tile[columns]);
        }
        self.sums.sixteen(row % 4)
    }
}

/// Digit i is the residue less the sum of the lower d_j P_j, over P_i, modulo prime i.
fn to_digits(tiles: &mut [Tile<'_>], primes: &[u32], weights: &mut Weights, backend: Backend) -> Result<()> {
    let mut products = Block::new(primes.len())?;
    for first in (0..primes.len()).step_by(ROWS) {
        let mut steps = [(Modulus::new(1, backend), 0, [0; 3]); ROWS];
        for (i, step) in (first..primes.len()).zip(&mut steps) {
            let (p, products) = (Modulus::new(primes[i], backend), &mut products[..i]);
            products.copy_from_slice(&primes[..i]);
            slices::mul_progression(p, products, 1, 0);
            *step = (p, p.inverse(scan::running_products(p, products, 1)), [0; 3]);
            slices::assign(&mut step.2, &products[i - i % 4..]);
            weights.row_mut(i).zip(products).for_each(|(weight, product)| *weight = *product);
        }
        for tile in &mut *tiles {
            for (i, (p, inverse, near)) in (first..tile.len()).zip(steps) {
                let sums = weights.times(i, tile, 0..i);
                digit(p, &mut tile[i - i % 4..=i], sums, near, inverse);
            }
        }
    }
    Ok(())
}

kernel!(
    /// Turns the last row into its digit. The rows before it are in its band, so `sums` lacks them and their weights.
    fn digit<V>(p: Modulus, rows: &mut [[u32; TILE]], sums: [&[u32; TILE]; 3], near: [u32; 3], inverse: u32) {
        let (lanes, radix, [low, high, top]) = (Lanes::<V>::new(p), p.reduce(1 << 32), sums);
        let Some((last, before)) = rows.split_last_mut() else { return };
        for at in (0..TILE).step_by(V::LANES) {
            // Three digits and a top word are less than the 2^32 that one reduction takes.
            let mut sum = V::load_whole(&top[at..]).mul_wide(lanes.raise(V::splat(p.mul(radix, radix))));
            for (digits, weight) in before.iter().zip(near) {
                sum = sum + V::load_whole(&digits[at..]).mul_wide(lanes.raise(V::splat(weight)));
            }
            let lower = lanes.mul_add(V::load_whole(&high[at..]), V::splat(radix), lanes.reduce(sum));
            let lower = lanes.mul_add(V::load_whole(&low[at..]), V::splat(1), lower);
            lanes.mul(lanes.sub(V::load_whole(&last[at..]), lower), V::splat(inverse)).store_whole(&mut last[at..]);
        }
    }
);

/// Limb l is the sum of d_j times limb l of P_j, with what the limbs below carry. Only digits from l on have a part in
/// it, since P_j has at most j limbs, so it takes the place of digit l.
fn to_limbs(tiles: &mut [Tile<'_>], primes: &[u32], weights: &mut Weights) -> Result<()> {
    const MASK: u32 = (1 << BITS) - 1;
    let (mut carries, mut into_next) = (filled(tiles.len(), |_| [[0; TILE]; 2])?, filled(primes.len(), |_| 0_u64)?);
    for first in (0..primes.len()).step_by(ROWS) {
        for l in first..first + ROWS {
            let mut limb = u32::from(l == 0);
            for ((weight, &p), carry) in weights.row_mut(l).zip(primes).zip(&mut into_next).skip(first) {
                let product = u64::from(limb) * u64::from(p) + *carry;
                (*weight, limb, *carry) = (limb, product as u32 & MASK, product >> BITS);
            }
        }
        for (tile, [next, after_next]) in tiles.iter_mut().zip(&mut carries) {
            for l in first..tile.len().min(first + ROWS) {
                // A sum has three limbs.
                let [low, high, top] = weights.times(l, tile, l..tile.len());
                for (lane, out) in tile[l].iter_mut().enumerate() {
                    let limb = (low[lane] & MASK) + next[lane];
                    next[lane] =
                        ((low[lane] >> BITS | high[lane] << (32 - BITS)) & MASK) + after_next[lane] + (limb >> BITS);
                    after_next[lane] = high[lane] >> (2 * BITS - 32) | top[lane] << (64 - 2 * BITS);
                    *out = limb & MASK;
                }
            }
        }
    }
    Ok(())
}
