//! Stirling numbers of any size modulo a small prime p. The rising power of p is x^p - x, which leaves a binomial
//! times an entry from the first p rows.

use super::binomial::binomial;
use super::triangle::Triangle;
use crate::error::Result;
use crate::memory::Block;
use crate::ring::Ring;

/// Primes below this keep their first p rows in at most 64 MiB, two entries to a word.
const PRIME_LIMIT: u32 = 1 << 13;

/// Computes an entry of the first p rows without their table.
type Direct = fn(&Ring, Triangle, u64, u64) -> Result<u32>;

pub fn applies(ring: &Ring) -> bool {
    ring.is_prime_below(PRIME_LIMIT)
}

/// For n = qp + r, row n is x^q (x^(p-1) - 1)^q times row r, whose terms have degrees 1 to r, or 0 if r is 0.
pub fn first(ring: &Ring, n: u64, k: u64, direct: Direct) -> Result<u32> {
    let (m, p) = (ring.m, u64::from(ring.m.get()));
    let (q, r) = (n / p, n % p);
    let lowest = r.min(1);
    let Some(degree) = k.checked_sub(q + lowest) else { return Ok(0) };
    let (j, i) = (degree / (p - 1), degree % (p - 1) + lowest);
    let weight = m.negate_if((q ^ j) % 2 == 1, binomial(ring, q, j)?);
    weighted_entry(ring, weight, Triangle::Stirling1, r, i, direct)
}

/// For k = qp + r, column k is x^k / (1 - x^(p-1))^q times the series of column r. For r > 0 that series has the
/// period p - 1, which is one more factor of 1 / (1 - x^(p-1)), and within a period it ends at row p - 1.
pub fn second(ring: &Ring, n: u64, k: u64, direct: Direct) -> Result<u32> {
    let p = u64::from(ring.m.get());
    let (q, r) = (k / p, k % p);
    let (j, depth) = ((n - k) / (p - 1), (n - k) % (p - 1));
    if r + depth >= p {
        return Ok(0);
    }
    let weight = binomial(ring, q + r.min(1) + j - 1, j)?;
    weighted_entry(ring, weight, Triangle::Stirling2, r + depth, r, direct)
}

fn weighted_entry(ring: &Ring, weight: u32, triangle: Triangle, n: u64, k: u64, direct: Direct) -> Result<u32> {
    if weight == 0 || k > n {
        return Ok(0);
    }
    let (rented, p) = (&ring.triangles[usize::from(triangle == Triangle::Stirling2)], ring.m.get() as usize);
    if rented.table.borrow().is_empty() {
        // An entry without the table costs about as much as 64 of its rows.
        if !rented.worth_buying(64 * (n + 16), (p * p / 2) as u64) {
            return Ok(ring.m.mul(weight, direct(ring, triangle, n, k)?));
        }
        let mut table = Block::new(row_start(p))?;
        triangle.each_row(ring, p, p, &mut |n, row| pack(&mut table[row_start(n)..], row))?;
        rented.table.replace(table);
    }
    let word = rented.table.borrow()[row_start(n as usize) + k as usize / 2];
    Ok(ring.m.mul(weight, word >> (k % 2 * 16) & 0xFFFF))
}

/// The words in the rows before row n.
fn row_start(n: usize) -> usize {
    (n + 1) * (n + 1) / 4
}

fn pack(words: &mut [u32], row: &[u32]) {
    let (pairs, odd) = row.as_chunks::<2>();
    words.iter_mut().zip(pairs).for_each(|(word, [low, high])| *word = low | high << 16);
    words[pairs.len()..][..odd.len()].copy_from_slice(odd);
}
