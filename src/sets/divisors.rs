//! Gcd and lcm convolution. The zeta transform sums over multiples, or over divisors, a prime at a time.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::sieve::primes_up_to;
use crate::modular::slices::{self, head, tail};
use crate::ring::Ring;
use crate::simd::prefetch;

/// Nearly every multiple misses the cache, so each is asked for this many steps ahead.
const AHEAD: usize = 24;

#[derive(Clone, Copy, PartialEq)]
enum Over {
    Multiples,
    Divisors,
}

/// Combines each term with the one whose index is p times, or 1 / p times, its own. Index 0 takes no part.
///
/// The zeta transform of a prime reads terms that it has already changed, and the Möbius transform those that it has
/// not. So one goes `upwards`, and the other does not.
#[inline(always)]
fn transform<T: Copy>(terms: &mut [T], primes: &[u32], over: Over, upwards: bool, combine: impl Fn(&mut T, &T)) {
    let last = terms.len() - 1;
    let (small, mut large) = primes.split_at(primes.partition_point(|&p| p as usize <= last.isqrt()));
    for p in small.iter().map(|&p| p as usize) {
        let count = last / p;
        for step in 0..count {
            let i = if upwards { 1 + step } else { count - step };
            prefetch(
                terms,
                if upwards { i + AHEAD } else { i.wrapping_sub(AHEAD) }.wrapping_mul(p),
            );
            let [term, multiple] = terms.get_disjoint_mut([i, i * p]).expect("a multiple is in range");
            match over {
                Over::Multiples => combine(term, multiple),
                Over::Divisors => combine(multiple, term),
            }
        }
    }
    // No index has two large primes, so those may go in any order. This one has the longer loops.
    for i in 1..=last.isqrt() {
        large = &large[..large.partition_point(|&p| p as usize <= last / i)];
        let mut term = terms[i];
        for (j, &p) in large.iter().enumerate() {
            prefetch(terms, large.get(j + AHEAD).map_or(0, |&later| i * later as usize));
            let multiple = &mut terms[i * p as usize];
            match over {
                Over::Multiples => combine(&mut term, multiple),
                Over::Divisors => combine(multiple, &term),
            }
        }
        terms[i] = term;
    }
}

/// The convolution at the positive indices below `len`. Both factors go side by side, to share their cache misses.
#[inline(always)]
fn convolve<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize, over: Over) -> Result<Buffer<'r>> {
    let m = ring.m;
    let primes = primes_up_to(len as u64 - 1)?;
    let mut words = ring.buffer(2 * len)?;
    let pairs = words.as_chunks_mut::<2>().0;
    for (pair, (&x, &y)) in pairs.iter_mut().zip(a.iter().zip(b)) {
        *pair = [x, y];
    }
    for (i, pair) in pairs.iter_mut().enumerate().skip(a.len().min(b.len())) {
        *pair = [a, b].map(|factor| factor.get(i).copied().unwrap_or(0));
    }
    // In 64 bits, a sum or a difference is reduced in two steps.
    let modulus = u64::from(m.get());
    let reduced = |x: u64, correction: u64| x.min(x.wrapping_add(correction)) as u32;
    transform(pairs, &primes, over, over == Over::Divisors, |pair, other| {
        for (x, &y) in pair.iter_mut().zip(other) {
            *x = reduced(u64::from(*x) + u64::from(y), modulus.wrapping_neg());
        }
    });
    let mut product = ring.buffer(len)?;
    slices::multiply_pairs(m, &mut product, &words);
    transform(&mut product, &primes, over, over == Over::Multiples, |x, &y| {
        *x = reduced(u64::from(*x).wrapping_sub(y.into()), modulus);
    });
    Ok(product)
}

fn constant(a: &[u32]) -> u32 {
    a.first().copied().unwrap_or(0)
}

/// gcd(0, j) is j.
pub fn gcd<'r>(ring: &'r Ring, a: &[u32], b: &[u32]) -> Result<Buffer<'r>> {
    let mut product = convolve(ring, a, b, a.len().max(b.len()).max(1), Over::Multiples)?;
    slices::add_scaled(ring.m, &mut product[1..], tail(a, 1), constant(b));
    slices::add_scaled(ring.m, &mut product[1..], tail(b, 1), constant(a));
    product[0] = ring.m.mul(constant(a), constant(b));
    Ok(product)
}

/// lcm(0, j) is 0.
pub fn lcm<'r>(ring: &'r Ring, a: &[u32], b: &[u32], len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let mut product = convolve(ring, head(a, len), head(b, len), len, Over::Divisors)?;
    product[0] = m.mul_add(
        constant(a),
        slices::sum(m, b),
        m.mul(constant(b), slices::sum(m, tail(a, 1))),
    );
    Ok(product)
}
