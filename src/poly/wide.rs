//! Products modulo a number of up to 64 bits, by way of the integers themselves.
//!
//! This is the explicit CRT. Let P be the product of the primes, and y a term over P / p modulo each p. The term is the
//! sum of all y P / p, less P times the integer part of the sum of all y / p.

use super::mul_into;
use super::multimodular::{Multimodular, PRIMES, primes_for};
use crate::error::Result;
use crate::modular::Modulus;
use crate::modular::slices::{self, head};
use crate::ring::Ring;
use crate::simd::kernel;

/// Terms are summed this many at a time, a prime at a time, which the compiler turns into vector code.
const BATCH: usize = 256;

/// The product of the primes other than `skipped`, by this multiplication.
fn cofactor<T: From<u32>>(primes: &[u32], skipped: u32, mul: impl Fn(T, T) -> T) -> T {
    primes
        .iter()
        .filter(|&&p| p != skipped)
        .fold(1.into(), |product, &p| mul(product, p.into()))
}

/// The fraction y / p, roughly, in units of 2^-28. A term is below P / 2, so a sum of those that starts from a quarter has
/// the right integer part.
#[inline(always)]
fn fraction(y: u32, p: u32) -> u32 {
    (y >> 18) * ((1 << 46) / u64::from(p)) as u32
}
const FRACTION_BITS: u32 = 28;
const QUARTER: u32 = 1 << (FRACTION_BITS - 2);

/// Fills `out` with `a * b`, unless there is an error. A `modulus` of 0 stands for 2^64.
pub fn mul(multimodular: &mut Multimodular, out: &mut [u64], a: &[u64], b: &[u64], modulus: u64) -> Result<()> {
    let a = head(a, out.len());
    let b = head(b, out.len());
    if a.is_empty() || b.is_empty() {
        out.fill(0);
        return Ok(());
    }
    let len = out.len().min(a.len() + b.len() - 1);
    let width = |a: &[u64]| u64::BITS - a.iter().fold(0, |any, &term| any | term).leading_zeros();
    let bits = width(a) + width(b) + a.len().min(b.len()).next_power_of_two().ilog2();
    let primes = &PRIMES[..primes_for(bits + 1)];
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
            let mut fractions = [QUARTER; BATCH];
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
        let mut rough = QUARTER;
        for (j, p) in PRIMES.into_iter().enumerate().take(primes.len()) {
            let y = rows[j * len + i];
            sum += u128::from(y) * u128::from(weights[j]);
            rough += fraction(y, p);
        }
        *out = ((sum + u128::from(rough >> FRACTION_BITS) * minus_all) % modulus) as u64;
    }
}
