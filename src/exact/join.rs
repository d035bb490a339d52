//! From residues under many primes to the integers themselves, by Garner's method.
//!
//! With P_j the product of the first j primes, an integer is the sum of d_j P_j for digits d_j below prime j. So one
//! that is small stops early, under the same primes as the others. Finding the digits, and then the limbs, are both
//! products with a triangular matrix. Entries go through them 16 side by side, and the matrices are made a few rows at
//! a time, and never stored.

use super::bounds::{ONE, log};
use super::list::List;
use super::sums::{self, BITS, Matrix, Sums};
use crate::error::Result;
use crate::memory::{Block, Buffer, reserve};
use crate::modular::{Modulus, primes, scan, slices};
use crate::ntt::MIN_SIZE;
use crate::ring::Ring;
use crate::simd::Backend;
use alloc::vec::Vec;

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
struct Tile<'a> {
    rows: &'a mut [[u32; TILE]],
    entries: usize,
}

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
        let mut tiles = filled(heights.len(), |tile| Tile {
            rows: rest.split_off_mut(..heights[tile] as usize).unwrap_or_default(),
            entries: entries(tile).len(),
        })?;

        for (j, &p) in primes.iter().enumerate() {
            let last = tiles.iter().rposition(|tile| j < tile.rows.len()).unwrap_or(0);
            let ring = Ring::of_prime(Modulus::new(p, self.backend));
            for (tile, terms) in tiles.iter_mut().zip(residues(&ring, entries(last).end)?.chunks(TILE)) {
                tile.rows.get_mut(j).into_iter().for_each(|row| slices::assign(row, terms));
            }
        }
        let (mut sums, mut weights) = (Sums::new(self.backend), Block::new(ROWS * primes.len())?);
        to_digits(&mut tiles, &primes, &mut weights, &mut sums, self.backend);
        to_limbs(&mut tiles, &primes, &mut weights, &mut sums)?;

        let limbs: usize = tiles.iter().map(|tile| tile.rows.len() * tile.entries).sum();
        let mut list = List::with_room(self.len, limbs * BITS as usize)?;
        for (i, rows) in (0..self.len).map(|i| (i, &*tiles[i / TILE].rows)) {
            list.push(rows.iter().map(|row| row[i % TILE]), BITS, (self.negative)(i));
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

/// These columns of the rows of `weights` that are the four from `first` on of their matrix.
fn four_rows(weights: &[u32], first: usize, columns: core::ops::Range<usize>) -> [&[u32]; 4] {
    core::array::from_fn(|row| &weights[(first % ROWS + row) * weights.len() / ROWS..][columns.clone()])
}

/// Digit i is the residue less the sum of the lower d_j P_j, over P_i, modulo prime i.
fn to_digits(tiles: &mut [Tile<'_>], primes: &[u32], weights: &mut [u32], sums: &mut Sums, backend: Backend) {
    for first in (0..primes.len()).step_by(ROWS) {
        let mut moduli = [(Modulus::new(1, backend), 0); ROWS];
        for ((i, row), modulus) in (first..primes.len()).zip(weights.chunks_mut(primes.len())).zip(&mut moduli) {
            let (p, row) = (Modulus::new(primes[i], backend), &mut row[..i]);
            row.copy_from_slice(&primes[..i]);
            slices::mul_progression(p, row, 1, 0);
            *modulus = (p, p.inverse(scan::running_products(p, row, 1)));
        }
        for tile in &mut *tiles {
            for i in first..tile.rows.len().min(first + ROWS) {
                // The digits since the last multiple of four are not in the sums.
                let (row, far, (p, inverse)) = (i % 4, i - i % 4, moduli[i - first]);
                if row == 0 {
                    let matrix = Matrix { words: tile.rows.as_flattened(), stride: TILE };
                    sums::four_by_16(sums, four_rows(weights, i, 0..i), matrix);
                }
                let near = &weights[(i - first) * primes.len()..][far..i];
                for lane in 0..tile.entries {
                    let sum = sums.get(row * TILE + lane);
                    let near = near
                        .iter()
                        .zip(&tile.rows[far..])
                        .map(|(&weight, digits)| u64::from(weight) * u64::from(digits[lane]));
                    let lower = p.reduce_parts((sum >> 32) as u64, u64::from(sum as u32) + near.sum::<u64>());
                    tile.rows[i][lane] = p.mul(p.sub(tile.rows[i][lane], lower), inverse);
                }
            }
        }
    }
}

/// Limb l is the sum of d_j times limb l of P_j, with what the limb below carries. Only digits from l on have a part in
/// it, since P_j has at most j limbs, so it takes the place of digit l.
fn to_limbs(tiles: &mut [Tile<'_>], primes: &[u32], weights: &mut [u32], sums: &mut Sums) -> Result<()> {
    const MASK: u32 = (1 << BITS) - 1;
    let (mut carries, mut into_next) = (filled(tiles.len(), |_| [0_u64; TILE])?, filled(primes.len(), |_| 0_u64)?);
    for first in (0..primes.len()).step_by(ROWS) {
        for (l, row) in (first..).zip(weights.chunks_mut(primes.len())) {
            let mut limb = u32::from(l == 0);
            for ((weight, &p), carry) in row.iter_mut().zip(primes).zip(&mut into_next).skip(first) {
                let product = u64::from(limb) * u64::from(p) + *carry;
                (*weight, limb, *carry) = (limb, product as u32 & MASK, product >> BITS);
            }
        }
        for (tile, carries) in tiles.iter_mut().zip(&mut carries) {
            for l in first..tile.rows.len().min(first + ROWS) {
                let row = l % 4;
                if row == 0 {
                    let matrix = Matrix { words: tile.rows[l..].as_flattened(), stride: TILE };
                    sums::four_by_16(sums, four_rows(weights, l, l..tile.rows.len()), matrix);
                }
                for (lane, (limb, carry)) in tile.rows[l].iter_mut().zip(&mut *carries).take(tile.entries).enumerate() {
                    let sum = sums.get(row * TILE + lane) + u128::from(*carry);
                    (*limb, *carry) = (sum as u32 & MASK, (sum >> BITS) as u64);
                }
            }
        }
    }
    Ok(())
}
