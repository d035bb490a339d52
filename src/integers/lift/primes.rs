//! The primes that an exact answer is found modulo.

use crate::error::Result;
use crate::integers::bounds::log;
use crate::integers::sums::BITS;
use crate::memory::{push, reserve};
use crate::modular::{Modulus, primes::is_prime_word, slices};
use crate::ntt::MIN_SIZE;
use crate::simd::{Backend, MAX_LANES};
use alloc::vec::Vec;

/// Each prime is above every length, and above this.
const LEAST_PRIME: u32 = 1 << 24;

/// The first candidates where no long NTT is needed. A short answer would spend most of its time on finding them.
const FIRST_PRIMES: [u32; 32] = [
    1073741441, 1073739649, 1073738753, 1073736449, 1073735297, 1073734913, 1073732993, 1073732609, 1073731201,
    1073731073, 1073730817, 1073728897, 1073727617, 1073726977, 1073722753, 1073719681, 1073717377, 1073716993,
    1073713409, 1073712769, 1073712257, 1073710721, 1073708929, 1073707009, 1073703809, 1073702657, 1073702401,
    1073698817, 1073696257, 1073693441, 1073692673, 1073688449,
];
/// They are enough for this many bits.
const FEW_BITS: u64 = 950;

pub struct Primes {
    pub list: Vec<u32>,
    /// The logarithms of the products of none, one, ... of them.
    logs: Vec<f64>,
}

impl Primes {
    /// Enough for a number of so many bits. Those that have an NTT for the `longest_product` come first.
    pub fn new(backend: Backend, bits: u64, longest_product: usize) -> Result<Self> {
        let mut primes = Self {
            list: Vec::new(),
            logs: Vec::new(),
        };
        let mut candidates = candidates(backend, longest_product.next_power_of_two().max(MIN_SIZE) as u32);
        let mut known = FIRST_PRIMES
            .into_iter()
            .filter(|_| bits <= FEW_BITS && longest_product <= MIN_SIZE);
        let mut total = 0.0;
        reserve(&mut primes.list, (bits / u64::from(LEAST_PRIME.ilog2())) as usize + 1)?;
        reserve(&mut primes.logs, primes.list.capacity() + 1)?;
        push(&mut primes.logs, total)?;
        while total < with_spare_bit(bits) {
            let p = known
                .next()
                .or_else(|| candidates.next().map(Modulus::get))
                .expect("there are millions of such primes");
            total += log(p.into());
            push(&mut primes.list, p)?;
            push(&mut primes.logs, total)?;
        }
        Ok(primes)
    }

    /// How many of them a number of so many bits needs.
    pub fn count_for(&self, bits: u64) -> usize {
        self.logs.partition_point(|&log| log < with_spare_bit(bits))
    }
}

/// The product of these primes modulo p. Their list is folded in half, in `spare`, until vectors no longer help.
pub fn product_modulo(p: Modulus, spare: &mut [u32], primes: &[u32]) -> u32 {
    let mut factors = &mut spare[..primes.len()];
    factors.copy_from_slice(primes);
    if factors.len() > MAX_LANES {
        slices::reduce(p, factors);
    }
    while factors.len() > MAX_LANES {
        let (lower, upper) = factors.split_at_mut(factors.len().div_ceil(2));
        slices::mul(p, lower, upper);
        factors = lower;
    }
    factors
        .iter()
        .fold(1, |product, &factor| p.reduce(u64::from(product) * u64::from(factor)))
}

/// The product of all the primes but `primes[skipped]`, modulo p.
pub fn product_of_others(p: Modulus, spare: &mut [u32], primes: &[u32], skipped: usize) -> u32 {
    let before = product_modulo(p, spare, &primes[..skipped]);
    let after = product_modulo(p, spare, &primes[skipped + 1..]);
    p.mul(before, after)
}

/// The explicit CRT rounds a rough fraction, and so needs a number below half the product of its primes.
fn with_spare_bit(bits: u64) -> f64 {
    (bits + bits.min(1)) as f64
}

/// Each prime below 2^30 and above [`LEAST_PRIME`]: first those that have an NTT of `size`, and then those whose longest
/// is half that, and so on.
pub fn candidates(backend: Backend, size: u32) -> impl Iterator<Item = Modulus> {
    let multiples = move |step: u32| {
        let all = (LEAST_PRIME / step..(1 << BITS) / step).rev();
        let new = all.filter(move |k| step == size || k % 2 == 1);
        new.map(move |k| Modulus::new(k * step + 1, backend))
    };
    (1..=size.ilog2())
        .rev()
        .flat_map(move |twos| multiples(1 << twos))
        .filter(|&p| is_prime_word(p))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_primes_are_prime_and_enough() {
        assert!(
            FIRST_PRIMES
                .iter()
                .all(|p| p % MIN_SIZE as u32 == 1 && (2..1 << 15).all(|divisor| p % divisor != 0))
        );
        assert!(FIRST_PRIMES.is_sorted_by(|a, b| a > b) && FIRST_PRIMES[0] < 1 << BITS);
        assert!(FIRST_PRIMES.iter().map(|&p| f64::from(p).log2()).sum::<f64>() > with_spare_bit(FEW_BITS));
    }
}
