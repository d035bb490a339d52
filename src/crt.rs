//! The Chinese remainder theorem (CRT): from residues modulo several primes to a number.
//!
//! It has two forms. With P the product of the primes, and y a residue over P / p modulo p:
//!
//! - The *explicit CRT* is the sum of all y P / p, less P times the integer part of the sum of all y / p. Its terms are
//!   independent, and it can be reduced modulo anything on the way.
//! - *Garner's algorithm* finds digits d0 + p0 (d1 + p1 (d2 + ...)), each below its prime. A small number stops early.
//!
//! | primes | for | form | where it runs |
//! |---|---|---|---|
//! | 2 or 3 of [`PRIMES`] | residues modulo m | explicit, by [`fraction`] | with an NTT's last layer, `ntt/residues.rs` |
//! | up to 6 of them | residues of 64 bits | explicit, by [`fraction`] | `poly/wide.rs` |
//! | 3 of them | the columns of a product of long integers, past the reach of an FFT | Garner's, by [`to_digits`] | here |
//! | up to about 500 | each entry of a list | Garner's, 16 entries side by side | `integers/lift/garner.rs` |
//! | more | each entry of a long list | explicit, in groups | `integers/lift/groups.rs` |
//! | any number | one integer | explicit, on a product tree | `integers/lift/tree.rs` |
//!
//! The last three multiply long integers, and so lie in that layer. `integers/lift/mod.rs` chooses among them.
//!
//! Each form was raced against the other on AVX2. The products of 64 bits use the first one's [`fraction`].
//!
//! | job | the explicit CRT | Garner's |
//! |---|--:|--:|
//! | 2^16 residues modulo m, from 3 primes | 72 us, with the NTT's last layer | 91 us |
//! | 2^16 columns, from 3 primes | 404 us | 103 us |
//! | 2048 entries, from 254 primes; 508; 1016; 4064 | 13; 29; 49; 304 ms | 12; 33; 139; 1606 ms |
//! | one integer, from 64 primes; 8128 | 0.08; 40 ms | 0.16; 151 ms |

use crate::modular::primes::inverse_modulo_prime;
use crate::modular::{Modulus, slices};
use crate::simd::Backend;

/// The six largest primes below 2^30 that have roots of order 2^23.
pub const PRIMES: [u32; 6] = [
    998_244_353,
    897_581_057,
    880_803_841,
    754_974_721,
    645_922_817,
    595_591_169,
];

/// How many of them determine a number that lies in an interval of this `width`. It may be 7/8 of their product, which
/// leaves 1/16 on each side for the error of a sum of [`fraction`]s.
pub const fn primes_for(width: f64) -> usize {
    let mut count = 1;
    let mut product = PRIMES[0] as f64;
    while 8.0 * width > 7.0 * product {
        product *= PRIMES[count] as f64;
        count += 1;
    }
    count
}

/// For two primes and for three: the inverse of P / p modulo each p.
pub const INVERSE_COFACTORS: [[u32; 3]; 2] = {
    use inverse_modulo_prime as inverse;
    let [p, q, r] = [PRIMES[0] as u64, PRIMES[1] as u64, PRIMES[2] as u64];
    [
        [inverse(q, p), inverse(p, q), 0],
        [inverse(q * r % p, p), inverse(p * r % q, q), inverse(p * q % r, r)],
    ]
};

/// The product of the primes other than `skipped`, by this multiplication.
#[inline]
pub fn cofactor<T: From<u32>>(primes: &[u32], skipped: u32, mul: impl Fn(T, T) -> T) -> T {
    let others = primes.iter().filter(|&&p| p != skipped);
    others.fold(1.into(), |product, &p| mul(product, p.into()))
}

/// The sum of all y / p is found with this many bits after the point.
pub const FRACTION_BITS: u32 = 28;
/// The low bits of y that do not count towards it.
pub const DROPPED_BITS: u32 = 18;
/// What that sum starts from, so that rounding it down gives a number around 0; and one from 0 up.
pub const START_IF_CENTRED: u32 = 1 << (FRACTION_BITS - 1);
pub const START_IF_NATURAL: u32 = 1 << (FRACTION_BITS - 4);

/// What the other bits of y are multiplied by.
pub const fn reciprocal(p: u32) -> u32 {
    ((1 << (FRACTION_BITS + DROPPED_BITS)) / p as u64) as u32
}

/// y / p, short by less than 2^-10.
#[inline(always)]
pub fn fraction(y: u32, p: u32) -> u32 {
    (y >> DROPPED_BITS) * reciprocal(p)
}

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

/// Turns the residues in each row into the digits for its prime.
pub fn to_digits(backend: Backend, rows: &mut [u32], len: usize) {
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
