//! Quotients of factorials: n!, falling powers, binomials, multinomials and Catalan numbers.
//!
//! Legendre's formula gives the exponent of each prime, so nothing is divided. The primes whose exponent has one bit
//! set are multiplied in a balanced tree, and those products are combined by repeated squaring.

use super::natural::Natural;
use super::work::Work;
use crate::error::Result;
use crate::memory::{collect, push};
use crate::modular::primes::factorial_valuation;
use crate::modular::sieve::each_prime;
use alloc::vec::Vec;

/// All the primes up to the top are sieved while that is at most this many times the number of factors.
const SIEVED_PER_FACTOR: u64 = 24;
/// Otherwise the factors are listed, this many at a time.
const WINDOW: u64 = 1 << 17;
/// A sieve looks for a request to stop after this many primes.
const PRIMES_PER_POLL: u32 = 1 << 12;

/// Factors, of which as many as fit are multiplied into each word.
#[derive(Default)]
struct Words(Vec<u64>);

impl Words {
    fn push(&mut self, factor: u64) -> Result<()> {
        if let Some(last) = self.0.last_mut()
            && let Some(product) = last.checked_mul(factor)
        {
            *last = product;
            return Ok(());
        }
        push(&mut self.0, factor)
    }
}

/// A product of powers.
#[derive(Default)]
struct Factorization {
    twos: u64,
    /// For each bit, the other bases whose exponent has it.
    by_bit: [Words; 32],
}

impl Factorization {
    fn push(&mut self, prime: u64, mut exponent: u64) -> Result<()> {
        if prime == 2 {
            self.twos += exponent;
            return Ok(());
        }
        while exponent > 0 {
            self.by_bit[exponent.trailing_zeros() as usize].push(prime)?;
            exponent &= exponent - 1;
        }
        Ok(())
    }

    fn value(self, work: Work<'_>) -> Result<Natural> {
        let mut value = Natural::new(1)?;
        let bits = self
            .by_bit
            .iter()
            .rposition(|words| !words.0.is_empty())
            .map_or(0, |top| top + 1);
        for (bit, words) in self.by_bit.into_iter().enumerate().take(bits).rev() {
            let progress = work.progress.doubling_step(bit as u32);
            let bases = Natural::product(Work { progress, ..work }, &words.0)?;
            value = value.times(&value, work)?.times(&bases, work)?;
        }
        value.shifted(self.twos)
    }
}

/// top! over the product of the factorials of `bottoms`, which must be an integer. There is at least one bottom, and
/// they are in falling order.
pub fn factorial_quotient(work: Work<'_>, top: u64, bottoms: &[u64]) -> Result<Natural> {
    debug_assert!(bottoms.is_sorted_by(|a, b| a >= b) && top >= bottoms[0]);
    let factor_count = top - bottoms[0];
    // A prime above every other bottom may stay inside the factors that are left of top!.
    let sieves_all = top <= SIEVED_PER_FACTOR * factor_count;
    let last_prime = if sieves_all {
        top
    } else {
        bottoms.get(1).copied().unwrap_or(0)
    };

    let mut factorization = Factorization::default();
    let mut primes = Vec::new();
    let mut seen = 0_u32;
    each_prime(last_prime, &mut |p| {
        seen += 1;
        if seen.is_multiple_of(PRIMES_PER_POLL) {
            work.progress.poll()?;
        }
        if !sieves_all {
            push(&mut primes, p as u32)?;
        }
        let divided = bottoms.iter().take_while(|&&bottom| bottom >= p);
        let below: u64 = divided.map(|&bottom| factorial_valuation(bottom, p)).sum();
        factorization.push(p, factorial_valuation(top, p) - below)
    })?;
    if !sieves_all {
        for done in (0..factor_count).step_by(WINDOW as usize) {
            let first = bottoms[0] + done + 1;
            for factor in without_primes(first, WINDOW.min(factor_count - done), &primes)? {
                factorization.by_bit[0].push(factor)?;
            }
            work.progress.poll()?;
        }
    }
    factorization.value(work)
}

/// So many integers from `first` on, each divided by these primes as often as it can be.
fn without_primes(first: u64, count: u64, primes: &[u32]) -> Result<Vec<u64>> {
    let mut factors = collect((0..count as usize).map(|i| first + i as u64))?;
    for &p in primes {
        let p = u64::from(p);
        let first_multiple = (p - first % p) % p;
        for factor in factors.iter_mut().skip(first_multiple as usize).step_by(p as usize) {
            *factor /= p;
            while factor.is_multiple_of(p) {
                *factor /= p;
            }
        }
    }
    Ok(factors)
}

pub fn factorial(work: Work<'_>, n: u64) -> Result<Natural> {
    factorial_quotient(work, n, &[0])
}

/// C(n, k), which is 0 for k > n.
pub fn binomial(work: Work<'_>, n: u64, k: u64) -> Result<Natural> {
    match n.checked_sub(k) {
        Some(rest) => factorial_quotient(work, n, &[k.max(rest), k.min(rest)]),
        None => Ok(Natural::default()),
    }
}

/// (2n)! / (n! (n + 1)!).
pub fn catalan(work: Work<'_>, n: u64) -> Result<Natural> {
    let n = n.max(1);
    factorial_quotient(work, 2 * n, &[n + 1, n])
}

/// The counts sum to less than 2^64.
pub fn multinomial(work: Work<'_>, counts: &[i64]) -> Result<Natural> {
    let mut bottoms = Vec::new();
    for &count in counts.iter().filter(|&&count| count > 1) {
        push(&mut bottoms, count as u64)?;
    }
    push(&mut bottoms, 0)?;
    bottoms.sort_unstable_by(|a, b| b.cmp(a));
    factorial_quotient(work, counts.iter().map(|&count| count as u64).sum(), &bottoms)
}
