//! Sums of products that are too large for a word. They are found modulo several NTT-friendly primes, and up to three
//! of those are combined by Garner's algorithm as *digits*: d0 + p0 (d1 + p1 (d2 + ...)), each below its prime.

use crate::error::Result;
use crate::memory::{Arena, Block};
use crate::modular::primes::inverse_modulo_prime;
use crate::modular::{Modulus, slices};
use crate::ring::Ring;
use crate::simd::Backend;
use crate::threads::Threads;

/// The six largest primes below 2^30 that have roots of order 2^23.
pub const PRIMES: [u32; 6] = [
    998_244_353,
    897_581_057,
    880_803_841,
    754_974_721,
    645_922_817,
    595_591_169,
];
/// The product of the first 1, 2, ... of them exceeds 2 to this power.
const CAPACITY: [u32; 6] = [29, 59, 89, 118, 148, 177];
/// Digits are found for this many terms at a time, which stay in the first-level cache.
const BATCH: usize = 1024;

/// Digit j is the sum of `WEIGHTS[j][i]` times digit i over the lower digits, and `WEIGHTS[j][j]` times its residue.
const WEIGHTS: [[u32; 3]; 3] = {
    let mut weights = [[0; 3]; 3];
    let mut j = 0;
    while j < weights.len() {
        let p = PRIMES[j] as u64;
        let mut weight = 1;
        let mut i = j;
        while i > 0 {
            i -= 1;
            weight = weight * inverse_modulo_prime(PRIMES[i] as u64 % p, p) as u64 % p;
            weights[j][i] = (p - weight) as u32;
        }
        weights[j][j] = weight as u32;
        j += 1;
    }
    weights
};

/// How many primes determine a number below 2^bits.
pub fn primes_for(bits: u32) -> usize {
    CAPACITY.partition_point(|&capacity| capacity < bits) + 1
}

/// Turns the residues in each row into the digits for its prime.
pub fn garner(backend: Backend, rows: &mut [u32], len: usize) {
    for start in (0..len).step_by(BATCH) {
        let batch = start..len.min(start + BATCH);
        for j in 1..rows.len() / len {
            let p = Modulus::new(PRIMES[j], backend);
            let (lower, upper) = rows.split_at_mut(j * len);
            let digits = &mut upper[batch.clone()];
            slices::scale(p, digits, WEIGHTS[j][j]);
            for (row, &weight) in lower.chunks(len).zip(&WEIGHTS[j]) {
                slices::add_scaled(p, digits, &row[batch.clone()], weight);
            }
        }
    }
}

/// The numbers that have three rows of digits.
#[inline]
pub fn values_of_three(digits: &[u32]) -> impl Iterator<Item = u128> {
    let (low, rest) = digits.split_at(digits.len() / 3);
    let (middle, high) = rest.split_at(low.len());
    low.iter().zip(middle).zip(high).map(|((&low, &middle), &high)| {
        let upper = u64::from(high) * u64::from(PRIMES[1]) + u64::from(middle);
        u128::from(upper) * u128::from(PRIMES[0]) + u128::from(low)
    })
}

type Residues<'a> = &'a dyn Fn(&Ring, &mut [u32]) -> Result<()>;

/// The tables of those primes, and scratch memory that they take in turn.
pub struct Multimodular {
    rings: [Ring; PRIMES.len()],
    scratch: Arena,
    rows: Block,
}

impl Multimodular {
    /// Allocates nothing.
    pub fn new(backend: Backend) -> Self {
        Self {
            rings: PRIMES.map(|p| Ring::of_prime(Modulus::new(p, backend))),
            scratch: Arena::default(),
            rows: Block::default(),
        }
    }

    pub fn backend(&self) -> Backend {
        self.rings[0].m.backend()
    }

    pub fn set_threads(&mut self, threads: Threads) {
        for ring in &mut self.rings {
            ring.transforms.threads = threads;
        }
    }

    /// A row of `len` digits for each of three primes. `residues` fills in the numbers modulo one of them.
    pub fn three_digits(&mut self, len: usize, residues: Residues<'_>) -> Result<&[u32]> {
        let backend = self.backend();
        let rows = self.rows(3, len, residues)?;
        garner(backend, rows, len);
        Ok(rows)
    }

    /// The residues themselves, under so many primes.
    pub fn rows(&mut self, count: usize, len: usize, residues: Residues<'_>) -> Result<&mut [u32]> {
        if self.rows.len() < count * len {
            // The old block is freed first.
            self.rows = Block::default();
            self.rows = Block::new(count * len)?;
        }
        let rows = &mut self.rows[..count * len];
        for (ring, row) in self.rings.iter_mut().zip(rows.chunks_mut(len)) {
            ring.with_scratch(&mut self.scratch, |ring| residues(ring, row))?;
        }
        Ok(rows)
    }
}
