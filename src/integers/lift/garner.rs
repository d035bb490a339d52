//! From residues to limbs, by Garner's algorithm for the CRT.
//!
//! With P_j the product of the first j primes, an integer is the sum of d_j P_j for digits d_j below prime j. So one
//! that is small stops early, under the same primes as the others. Finding the digits, and then the limbs, are both
//! products with a triangular matrix. Entries go through them 16 side by side, and the matrices are made a few rows at
//! a time, and never stored.

use crate::error::Result;
use crate::integers::sums::{self, BITS, Carries, MASK, Sums};
use crate::memory::{Block, filled};
use crate::modular::{Lanes, Modulus, scan, slices};
use crate::progress::Progress;
use crate::simd::{Backend, kernel};
use core::ops::Range;

/// Entries in a tile.
pub const TILE: usize = 16;
/// Rows of a matrix that are made at a time, so that a tile comes from memory once for all of them.
const ROWS: usize = 32;

/// A row for each prime that its entries need: first their residues, then their digits, then their limbs.
pub type Tile<'a> = &'a mut [[u32; TILE]];

/// Fills `out` with the products of none, one, ... of these primes, modulo p. Returns the product of them all.
fn products(p: Modulus, out: &mut [u32], primes: &[u32]) -> u32 {
    let out = &mut out[..primes.len()];
    out.copy_from_slice(primes);
    slices::reduce(p, out);
    scan::running_products(p, out, 1)
}

/// [`ROWS`] rows of a matrix, in bands of four whose columns lie together.
struct Weights {
    words: Block,
    sums: Sums,
}

impl Weights {
    fn new(backend: Backend, columns: usize) -> Result<Self> {
        Ok(Self {
            words: Block::new(ROWS * columns)?,
            sums: Sums::new(backend),
        })
    }

    /// The band that holds this row of the matrix.
    fn band(words: &mut [u32], row: usize) -> &mut [[u32; 4]] {
        let columns = words.len() / ROWS;
        &mut words.as_chunks_mut().0[row % ROWS / 4 * columns..][..columns]
    }

    fn row_mut(&mut self, row: usize) -> impl Iterator<Item = &mut u32> {
        Self::band(&mut self.words, row)
            .iter_mut()
            .map(move |column| &mut column[row % 4])
    }

    /// The 16 sums for a row, over these columns. Rows are asked for in order, and the first of a band finds all four.
    fn times(&mut self, row: usize, tile: &[[u32; TILE]], columns: Range<usize>) -> [&[u32; TILE]; 3] {
        if row.is_multiple_of(4) {
            sums::four_by_16(
                &mut self.sums,
                &Self::band(&mut self.words, row)[columns.clone()],
                &tile[columns],
            );
        }
        self.sums.sixteen(row % 4)
    }
}

/// Digit i is the residue less the sum of the lower d_j P_j, over P_i, modulo prime i.
pub fn to_digits(backend: Backend, progress: Progress<'_>, tiles: &mut [Tile<'_>], primes: &[u32]) -> Result<()> {
    let mut weights = Weights::new(backend, primes.len())?;
    let mut row = Block::new(primes.len())?;
    for first in (0..primes.len()).step_by(ROWS) {
        let mut steps = [(Modulus::new(1, backend), 0, [0; 3]); ROWS];
        for (i, step) in (first..primes.len()).zip(&mut steps) {
            let p = Modulus::new(primes[i], backend);
            *step = (p, p.inverse(products(p, &mut row, &primes[..i])), [0; 3]);
            slices::assign(&mut step.2, &row[i - i % 4..i]);
            for (weight, &product) in weights.row_mut(i).zip(&row[..i]) {
                *weight = product;
            }
        }
        for tile in &mut *tiles {
            for (i, (p, inverse, near)) in (first..tile.len()).zip(steps) {
                let sums = weights.times(i, tile, 0..i);
                digit(p, &mut tile[i - i % 4..=i], sums, near, inverse);
            }
        }
        progress.one_of(primes.len().div_ceil(ROWS)).done()?;
    }
    Ok(())
}

kernel!(
    /// Turns the last row into its digit. The rows before it are in its band, so `sums` lacks them and their weights.
    fn digit<V>(p: Modulus, rows: &mut [[u32; TILE]], sums: [&[u32; TILE]; 3], near: [u32; 3], inverse: u32) {
        let lanes = Lanes::<V>::new(p);
        let radix = p.reduce(1 << 32);
        let [low, high, top] = sums;
        let Some((last, before)) = rows.split_last_mut() else {
            return;
        };
        for at in (0..TILE).step_by(V::LANES) {
            // Three digits and a top word are less than the 2^32 that one reduction takes.
            let mut sum = V::load_whole(&top[at..]).mul_wide(lanes.raise(V::splat(p.mul(radix, radix))));
            for (digits, weight) in before.iter().zip(near) {
                sum = sum + V::load_whole(&digits[at..]).mul_wide(lanes.raise(V::splat(weight)));
            }
            let lower = lanes.mul_add(V::load_whole(&high[at..]), V::splat(radix), lanes.reduce(sum));
            let lower = lanes.mul_add(V::load_whole(&low[at..]), V::splat(1), lower);
            lanes
                .mul(lanes.sub(V::load_whole(&last[at..]), lower), V::splat(inverse))
                .store_whole(&mut last[at..]);
        }
    }
);

/// Limb l is the sum of d_j times limb l of P_j, with what the limbs below carry. Only digits from l on have a part in
/// it, since P_j has at most j limbs, so it takes the place of digit l.
pub fn to_limbs(backend: Backend, progress: Progress<'_>, tiles: &mut [Tile<'_>], primes: &[u32]) -> Result<()> {
    let mut weights = Weights::new(backend, primes.len())?;
    let mut into_next = filled(0, primes.len())?;
    let mut carries = filled(Carries::default(), tiles.len())?;
    for first in (0..primes.len()).step_by(ROWS) {
        for l in first..first + ROWS {
            let mut limb = u32::from(l == 0);
            for ((weight, &p), carry) in weights.row_mut(l).zip(primes).zip(&mut into_next).skip(first) {
                let product = u64::from(limb) * u64::from(p) + *carry;
                *weight = limb;
                limb = product as u32 & MASK;
                *carry = product >> BITS;
            }
        }
        for (tile, carries) in tiles.iter_mut().zip(&mut carries) {
            for l in first..tile.len().min(first + ROWS) {
                tile[l] = carries.next_limb(weights.times(l, tile, l..tile.len()));
            }
        }
        progress.one_of(primes.len().div_ceil(ROWS)).done()?;
    }
    Ok(())
}
