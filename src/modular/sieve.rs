//! The sieve of Eratosthenes, a segment at a time.

use crate::error::Result;
use crate::memory::{filled, push};
use alloc::vec::Vec;

/// Odd numbers in a segment, which then fits the first-level cache.
const SEGMENT: usize = 1 << 15;
const FLAGS_IN_WORD: usize = u64::BITS as usize;

/// Calls `visit` with each prime up to `last` in turn, until it fails.
pub fn each_prime(last: u64, visit: &mut dyn FnMut(u64) -> Result<()>) -> Result<()> {
    debug_assert!(last < 2 * SEGMENT as u64 * 2 * SEGMENT as u64);
    if last >= 2 {
        visit(2)?;
    }
    // Index i stands for 2i + 1. The first segment has every prime that the others are sieved by.
    let count = last.div_ceil(2) as usize;
    let mut first = filled(true, count.min(SEGMENT))?;
    let mut later = filled(true, count.saturating_sub(SEGMENT).min(SEGMENT))?;
    if let Some(one) = first.first_mut() {
        *one = false;
    }
    let sievers = 1..(last.isqrt() as usize).div_ceil(2);
    for i in sievers.clone() {
        if first[i] {
            strike(&mut first, 0, i);
        }
    }
    for start in (0..count).step_by(SEGMENT) {
        let segment = if start == 0 {
            &first[..]
        } else {
            later.fill(true);
            for i in sievers.clone().filter(|&i| first[i]) {
                strike(&mut later, start, i);
            }
            &later[..SEGMENT.min(count - start)]
        };
        // Flags are gathered into a word, since a branch on each would often be mispredicted.
        for (first, flags) in (start..).step_by(FLAGS_IN_WORD).zip(segment.chunks(FLAGS_IN_WORD)) {
            let mut word = flags
                .iter()
                .enumerate()
                .fold(0, |word, (bit, &flag)| word | u64::from(flag) << bit);
            while word > 0 {
                visit(2 * (first as u64 + u64::from(word.trailing_zeros())) + 1)?;
                word &= word - 1;
            }
        }
    }
    Ok(())
}

pub fn primes_up_to(last: u64) -> Result<Vec<u32>> {
    let mut primes = Vec::new();
    each_prime(last, &mut |p| push(&mut primes, p as u32))?;
    Ok(primes)
}

/// Strikes out the multiples of the prime at index `i`, from its square on, in the segment that begins at `start`.
fn strike(segment: &mut [bool], start: usize, i: usize) {
    let p = 2 * i + 1;
    let square = 2 * i * (i + 1);
    let mut at = if square >= start {
        square - start
    } else {
        (p - (start - square) % p) % p
    };
    while at < segment.len() {
        segment[at] = false;
        at += p;
    }
}
