//! Short series, a term at a time.

use crate::error::Result;
use crate::memory::Block;
use crate::modular::{Modulus, slices};
use crate::poly::schoolbook;
use crate::ring::Ring;

/// The most terms that a recurrence is asked for. An exp by blocks takes as long at this length: 6 us.
pub const LONGEST: usize = 320;
// So `reciprocals` never grows a table of factorials that its caller has borrowed.
const _: () = assert!(LONGEST as u64 <= crate::ring::SHORTEST_TABLE);
/// Terms are found in runs of this many. What earlier runs add to a run is one product, on vectors.
const RUN: usize = 16;
/// A series this short is a single run: that product costs as much as 7 terms.
const ONLY_RUN: usize = 24;

/// A residue to multiply long sums by. Each term waits for the one before it, so the multiples for each 24 bits
/// of a sum are found beforehand, and a single reduction is left to wait for.
#[derive(Clone, Copy)]
pub struct Multiplier(pub [u32; 3]);

impl Multiplier {
    pub fn new(m: Modulus, residue: u32) -> Self {
        let middle = m.mul(residue, 1 << 24);
        Self([residue, middle, m.mul(middle, 1 << 24)])
    }

    /// This times a sum below 2^76.
    pub fn times(self, m: Modulus, sum: u128) -> u32 {
        let ([low, middle, high], mask) = (self.0.map(u64::from), (1 << 24) - 1);
        m.reduce(low * (sum as u64 & mask) + middle * (sum as u64 >> 24 & mask) + high * (sum >> 48) as u64)
    }
}

/// The exact product of two residues, ready to be summed.
pub fn product((&x, &y): (&u32, &u32)) -> u128 {
    (u64::from(x) * u64::from(y)).into()
}

/// The parts of the multiplier 1 / n, for each positive n that is below [`LONGEST`] and below m's least prime.
#[inline]
pub fn reciprocals(ring: &Ring) -> Result<&[[u32; 3]]> {
    if let Some(table) = ring.short_reciprocals.get() {
        return Ok(table.as_chunks().0);
    }
    let (m, len) = (ring.m, ring.least_prime().min(LONGEST as u64) as usize);
    let (mut table, factorials) = (Block::new(3 * len)?, ring.factorials(len - 1)?);
    for (n, parts) in table.as_chunks_mut().0.iter_mut().enumerate().skip(1) {
        *parts = Multiplier::new(m, m.mul(factorials.direct[n - 1], factorials.inverse[n])).0;
    }
    Ok(ring.short_reciprocals.get_or_init(|| table).as_chunks().0)
}

/// Upwards from n = `first`, sets `g[n]` to `multiplier(n)` times `g[n] + f[1] g[n - 1] + f[2] g[n - 2] + ...`.
pub fn solve(m: Modulus, g: &mut [u32], first: usize, f: &[u32], multiplier: impl Fn(usize) -> Multiplier) {
    let run_len = if g.len() <= ONLY_RUN { ONLY_RUN } else { RUN };
    // Padded with zeros, the sums within a run go four products at a time.
    let mut near = [0; ONLY_RUN + 2];
    slices::assign(&mut near, f);
    let mut start = 0;
    while start < g.len() {
        let end = g.len().min(start + run_len);
        let (done, run) = g[..end].split_at_mut(start);
        let (mut carries, mut backwards, mut newest) = ([0; ONLY_RUN], [0; ONLY_RUN + 3], 0);
        if start > 0 && f.len() > 1 {
            schoolbook::mul(m, &mut carries[..RUN], done, f, start);
        }
        for (i, (term, &carry)) in run.iter_mut().zip(&carries).enumerate() {
            if start + i >= first {
                let mut sum = u128::from(u64::from(*term) + u64::from(carry));
                let older = backwards[ONLY_RUN + 1 - i..].as_chunks::<4>().0;
                for (terms, near) in older.iter().zip(near[2..].as_chunks::<4>().0).rev() {
                    sum += terms.iter().zip(near).map(product).sum::<u128>();
                }
                *term = multiplier(start + i).times(m, sum + product((&near[1], &newest)));
            }
            (newest, backwards[ONLY_RUN - 1 - i]) = (*term, *term);
        }
        start = end;
    }
}
