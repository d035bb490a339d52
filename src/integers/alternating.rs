//! The alternating sums of n-th powers that give one Stirling, Bell or Eulerian number.
//!
//! Each lane of a vector works modulo a prime of its own, in Montgomery's form. So the powers can come from a sieve, and
//! the binomials from Horner's rule, though each step waits for the one before it.

use super::lift::{self, tree::BATCH};
use super::natural::Natural;
use super::work::Work;
use crate::error::Result;
use crate::memory::{Block, filled};
use crate::modular::{Modulus, inverse_modulo_word};
use crate::simd::{Backend, Vector, kernel};
use alloc::vec::Vec;

/// Each is a sum over m from 0 to a last term K, with the sign (-1)^(K - m).
#[derive(Clone, Copy, PartialEq)]
pub enum Alternating {
    /// S(n, K) sums m^n / (m! (K - m)!).
    Stirling2,
    /// S(n, 0) + ... + S(n, K) has G(m) in place of m^n, where G(m) = m G(m - 1) + m^n.
    Stirling2Sum,
    /// A(n, K - 1) sums m^n C(n + 1, K - m).
    Eulerian,
}

/// A residue for each prime of a batch.
type Row = [u32; BATCH];

struct Batch {
    backend: Backend,
    primes: Row,
    /// 1 / p modulo 2^32.
    inverses: Row,
    /// Montgomery's forms of 1, of K, and of the c that makes the ratio of two weights (K - m + 1) / (c + m).
    one: Row,
    last: Row,
    offset: Row,
}

impl Batch {
    fn backend(&self) -> Backend {
        self.backend
    }

    /// What `lane` makes of the offset of each vector in a row.
    #[inline(always)]
    fn each<V: Vector>(lane: impl Fn(usize) -> V) -> Row {
        let mut row = [0; BATCH];
        for at in (0..BATCH).step_by(V::LANES) {
            lane(at).store_whole(&mut row[at..]);
        }
        row
    }

    #[inline(always)]
    fn mul<V: Vector>(&self, a: &Row, b: &Row) -> Row {
        Self::each(
            #[inline(always)]
            |at| {
                let p = V::load_whole(&self.primes[at..]);
                let product = V::load_whole(&a[at..]).mul_wide(V::load_whole(&b[at..]));
                let multiple = V::low(product).mul_low(V::load_whole(&self.inverses[at..])).mul_wide(p);
                let difference = V::high(product) - V::high(multiple);
                difference.min(difference + p)
            },
        )
    }

    #[inline(always)]
    fn add<V: Vector>(&self, a: &Row, b: &Row) -> Row {
        Self::each(
            #[inline(always)]
            |at| {
                let sum = V::load_whole(&a[at..]) + V::load_whole(&b[at..]);
                sum.min(sum - V::load_whole(&self.primes[at..]))
            },
        )
    }

    #[inline(always)]
    fn sub<V: Vector>(&self, a: &Row, b: &Row) -> Row {
        Self::each(
            #[inline(always)]
            |at| {
                let difference = V::load_whole(&a[at..]) - V::load_whole(&b[at..]);
                difference.min(difference + V::load_whole(&self.primes[at..]))
            },
        )
    }
}

kernel!(
    /// The sum over its last weight, times K!; and K!. `powers` has a row for each m up to K / 2.
    fn horner<V>(batch: &Batch, kind: Alternating, n: u64, factors: &[[u32; 2]], powers: &mut [Row]) -> [Row; 2] {
        let mut base = [0; BATCH];
        let mut above = batch.last;
        let mut below = batch.offset;
        let mut running = [0; BATCH];
        let mut numerator = [0; BATCH];
        let mut denominator = batch.one;
        for (m, &[p, cofactor]) in factors.iter().enumerate().skip(1) {
            base = batch.add::<V>(&base, &batch.one);
            let mut term = base;
            if cofactor > 1 {
                term = batch.mul::<V>(&powers[p as usize], &powers[cofactor as usize]);
            } else {
                for bit in (0..n.ilog2()).rev() {
                    term = batch.mul::<V>(&term, &term);
                    if n >> bit & 1 == 1 {
                        term = batch.mul::<V>(&term, &base);
                    }
                }
            }
            if let Some(power) = powers.get_mut(m) {
                *power = term;
            }
            if kind == Alternating::Stirling2Sum {
                running = batch.add::<V>(&batch.mul::<V>(&running, &base), &term);
                term = running;
            }
            below = batch.add::<V>(&below, &batch.one);
            denominator = batch.mul::<V>(&denominator, &above);
            numerator = batch.sub::<V>(
                &batch.mul::<V>(&term, &denominator),
                &batch.mul::<V>(&numerator, &below),
            );
            above = batch.sub::<V>(&above, &batch.one);
        }
        [numerator, denominator]
    }
);

/// Two factors of each integer up to `last`. The second is 1 unless it is composite.
fn factor_pairs(last: usize) -> Result<Vec<[u32; 2]>> {
    let mut factors = filled([1, 1], last + 1)?;
    for p in 2..=last.isqrt() {
        if factors[p][1] == 1 {
            for cofactor in p..=last / p {
                factors[p * cofactor] = [p as u32, cofactor as u32];
            }
        }
    }
    Ok(factors)
}

/// The sum up to the term `last`, for a positive n. It has at most so many bits.
pub fn sum(work: Work<'_>, kind: Alternating, n: u64, last: usize, bits: u64) -> Result<Natural> {
    debug_assert!(n > 0 && last as u64 <= n);
    let backend = work.backend;
    let factors = factor_pairs(last)?;
    let offset = if kind == Alternating::Eulerian {
        n + 1 - last as u64
    } else {
        0
    };
    lift::tree::from_batches(work, bits, 0, &|primes, out, progress| {
        // A short batch repeats its primes.
        let moduli: [_; BATCH] = core::array::from_fn(|i| Modulus::new(primes[i % primes.len()], backend));
        let montgomery = |x: u64| moduli.map(|p| p.reduce(u64::from(p.reduce(x)) << 32));
        let batch = Batch {
            backend,
            primes: moduli.map(Modulus::get),
            inverses: moduli.map(|p| inverse_modulo_word(p.get())),
            one: montgomery(1),
            last: montgomery(last as u64),
            offset: montgomery(offset),
        };
        let mut powers = Block::new((last / 2 + 1) * BATCH)?;
        let [numerators, factorials] = horner(&batch, kind, n, &factors, powers.as_chunks_mut().0);
        for (i, (out, p)) in out.iter_mut().zip(moduli).enumerate() {
            let inverse = p.inverse(factorials[i]);
            let last_weight = if kind == Alternating::Eulerian {
                1
            } else {
                p.mul(inverse, batch.one[i])
            };
            *out = p.mul(p.mul(numerators[i], inverse), last_weight);
        }
        progress.done()
    })
}
