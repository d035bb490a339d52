//! The random primes that confirm an answer whose size was not known.
//!
//! An input can be built to be a multiple of every prime that has an NTT. These are drawn from all the primes of 32 bits, by
//! a hash of the input itself.

use crate::error::Result;
use crate::memory::collect;
use crate::modular::Modulus;
use crate::modular::primes::is_prime_word;
use crate::simd::Backend;
use alloc::vec::Vec;
use core::hash::Hasher;

/// The one hash in `core`. It is deprecated only for `std`'s, whose algorithm may change.
#[allow(deprecated)]
type Hash = core::hash::SipHasher;

#[derive(Clone)]
pub struct ConfirmingPrimes {
    backend: Backend,
    hash: Hash,
}

impl ConfirmingPrimes {
    pub fn new(backend: Backend, input: &[&[u8]]) -> Self {
        let mut hash = Hash::default();
        for part in input {
            hash.write(&(part.len() as u64).to_le_bytes());
            hash.write(part);
        }
        Self { backend, hash }
    }

    pub fn next_prime(&mut self) -> Modulus {
        loop {
            self.hash.write_u8(0);
            let candidate = Modulus::new(self.hash.finish() as u32 | 1 << 31 | 1, self.backend);
            if is_prime_word(candidate) {
                return candidate;
            }
        }
    }
}

/// The terms of an answer, modulo one of those.
pub struct Sample {
    pub q: Modulus,
    pub residues: Vec<u32>,
}

impl Sample {
    pub fn new(q: Modulus, residues: &[u32]) -> Result<Self> {
        let residues = collect(residues.iter().copied())?;
        Ok(Self { q, residues })
    }
}
