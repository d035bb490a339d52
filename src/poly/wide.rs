//! Products modulo a number of up to 64 bits, by the explicit [CRT](crate::crt).

use super::mul_into;
use super::multimodular::Multimodular;
use crate::crt::{FRACTION_BITS, PRIMES, START_IF_NATURAL, cofactor, fraction, primes_for};
use crate::error::Result;
use crate::modular::Modulus;
use crate::modular::slices::{self, head};
use crate::ring::Ring;
use crate::simd::kernel;

/// Terms are summed this many at a time, a prime at a time, which the compiler turns into vector code.
const BATCH: usize = 256;

/// Fills `out` with `a * b`, unless there is an error. A `modulus` of 0 stands for 2^64.
pub fn mul(multimodular: &mut Multimodular, out: &mut [u64], a: &[u64], b: &[u64], modulus: u64) -> Result<()> {
    let a = head(a, out.len());
    let b = head(b, out.len());
    if a.is_empty() || b.is_empty() {
        out.fill(0);
        return Ok(());
    }
    let len = out.len().min(a.len() + b.len() - 1);
    let bound = |a: &[u64]| a.iter().fold(0, |any, &term| any | term) as f64;
    let primes = &PRIMES[..primes_for(bound(a) * bound(b) * a.len().min(b.len()) as f64)];
    let first = Modulus::new(primes[0], multimodular.backend());
    let rows = multimodular.rows(primes.len(), len, &|ring: &Ring, row: &mut [u32]| {
        let p = ring.m;
        let mut x = ring.buffer(a.len())?;
        let mut y = ring.buffer(b.len())?;
        slices::scale_wide(p, &mut x, a, p.inverse(cofactor(primes, p.get(), |x, y| p.mul(x, y))));
        slices::scale_wide(p, &mut y, b, 1);
        mul_into(ring, row, &x, &y, 0)
    })?;
    let (terms, zeros) = out.split_at_mut(len);
    zeros.fill(0);
    if modulus == 0 || modulus.is_power_of_two() {
        sum_wrapping(first, terms, rows, primes, modulus.wrapping_sub(1));
    } else {
        sum_modulo(terms, rows, primes, modulus.into());
    }
    Ok(())
}

kernel!(
    fn sum_wrapping<V>(_first: Modulus, out: &mut [u64], rows: &[u32], primes: &[u32], mask: u64) {
        let len = out.len();
        let all = cofactor(primes, 0, u64::wrapping_mul);
        for (start, out) in (0..).step_by(BATCH).zip(out.chunks_mut(BATCH)) {
            let mut sums = [0_u64; BATCH];
            let mut fractions = [START_IF_NATURAL; BATCH];
            for (row, &p) in rows.chunks(len).zip(primes) {
                let weight = cofactor(primes, p, u64::wrapping_mul);
                for ((sum, rough), &y) in sums.iter_mut().zip(&mut fractions).zip(&row[start..]) {
                    *sum = sum.wrapping_add(weight.wrapping_mul(y.into()));
                    *rough += fraction(y, p);
                }
            }
            for ((out, sum), rough) in out.iter_mut().zip(&sums).zip(&fractions) {
                *out = sum.wrapping_sub(all.wrapping_mul((rough >> FRACTION_BITS).into())) & mask;
            }
        }
    }
);

fn sum_modulo(out: &mut [u64], rows: &[u32], primes: &[u32], modulus: u128) {
    let residue = |skipped| cofactor(primes, skipped, |x: u128, y| x * y % modulus) as u64;
    let weights = PRIMES.map(residue);
    let minus_all = modulus - u128::from(residue(0));
    let len = out.len();
    for (i, out) in out.iter_mut().enumerate() {
        let mut sum = 0;
        let mut rough = START_IF_NATURAL;
        for (j, p) in PRIMES.into_iter().enumerate().take(primes.len()) {
            let y = rows[j * len + i];
            sum += u128::from(y) * u128::from(weights[j]);
            rough += fraction(y, p);
        }
        *out = ((sum + u128::from(rough >> FRACTION_BITS) * minus_all) % modulus) as u64;
    }
}
