//! Sums of products that are too large for a word, modulo each of the fixed primes of the [CRT](crate::crt).

use super::mul::try_exact_product;
use crate::bundle::ESTIMATES;
use crate::crt::{self, PRIMES};
use crate::error::Result;
use crate::memory::{Arena, Block};
use crate::modular::Modulus;
use crate::ring::Ring;
use crate::simd::Backend;
use crate::threads::Threads;

const LARGEST_PRIME: u32 = u32::MAX - 4;

type Residues<'a> = &'a dyn Fn(&Ring, &mut [u32]) -> Result<()>;

/// The tables of those primes, and scratch memory that they take in turn.
pub struct Multimodular {
    rings: [Ring; PRIMES.len()],
    /// Modulo a number so large that centring leaves a term below 2^31 alone.
    uncentred: Ring,
    scratch: Arena,
    rows: Block,
}

impl Multimodular {
    /// Allocates nothing.
    pub fn new(backend: Backend) -> Self {
        Self {
            rings: PRIMES.map(|p| Ring::of_prime(Modulus::new(p, backend))),
            uncentred: Ring::of_prime(Modulus::new(LARGEST_PRIME, backend)),
            scratch: Arena::default(),
            rows: Block::default(),
        }
    }

    pub fn backend(&self) -> Backend {
        self.rings[0].m.backend()
    }

    pub fn set_threads(&mut self, threads: Threads<'_>) {
        for ring in self.rings.iter().chain([&self.uncentred]) {
            ring.set_threads(threads);
        }
    }

    /// [`try_exact_product`], for terms below 2^30.
    pub fn try_exact_product(&mut self, short: &[u32], long: &[u32], take: &mut dyn FnMut(&[u128])) -> Result<bool> {
        let product = |ring: &Ring| try_exact_product(ring, short, long, take);
        Ok(ESTIMATES && self.uncentred.with_scratch(&mut self.scratch, product)?)
    }

    /// A row of `len` of Garner's digits for each of three primes. `residues` fills in the numbers modulo one of them.
    pub fn three_digits(&mut self, len: usize, residues: Residues<'_>) -> Result<&[u32]> {
        let backend = self.backend();
        let rows = self.rows(3, len, residues)?;
        crt::to_digits(backend, rows, len);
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
