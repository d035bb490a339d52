//! Sums and products of long integers, as limbs in any radix up to 2^30, lowest first.
//!
//! Every long product in the library is made here. No big-integer crate can be used instead: `num-bigint`, `ibig`,
//! `dashu`, `malachite` and GMP all abort when an allocation fails.

use super::sums::{self, BITS, Matrix, Sums, WIDTH};
use crate::crt::values_of_three;
use crate::error::Result;
use crate::memory::{boxed, filled, reserve};
use crate::modular::slices;
use crate::poly::mul_into;
use crate::poly::multimodular::Multimodular;
use crate::ring::Ring;
use crate::simd::Backend;
use crate::threads::Threads;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cell::RefCell;

pub const BINARY: u64 = 1 << BITS;
pub const DECIMAL: u64 = 1_000_000_000;

/// Up to this many limbs in the shorter factor, a product goes a row at a time, without vectors.
const LONGEST_SCALAR: usize = 3;
/// Up to this many, the schoolbook on vectors beats three NTTs.
const LONGEST_SCHOOLBOOK: usize = 160;

/// Drops the zeros at the top.
pub fn trim(limbs: &mut Vec<u32>) {
    limbs.truncate(slices::trimmed(limbs).len());
}

/// Adds `b` to `a`.
pub fn add<const RADIX: u64>(a: &mut Vec<u32>, b: &[u32]) -> Result<()> {
    let len = a.len().max(b.len()) + 1;
    reserve(a, len - a.len())?;
    a.resize(len, 0);
    let (low, high) = a.split_at_mut(b.len());
    let mut carry = 0;
    for (limb, &other) in low.iter_mut().zip(b) {
        let sum = *limb + other + carry;
        *limb = sum % RADIX as u32;
        carry = sum / RADIX as u32;
    }
    carry_on::<RADIX>(high, carry.into());
    trim(a);
    Ok(())
}

/// Adds `b * factor` to `a`, from its limb `shift` on. The factor is below the radix.
pub fn add_scaled<const RADIX: u64>(a: &mut Vec<u32>, b: &[u32], factor: u32, shift: usize) -> Result<()> {
    let len = a.len().max(shift + b.len() + 1) + 1;
    reserve(a, len - a.len())?;
    a.resize(len, 0);
    let (low, high) = a[shift..].split_at_mut(b.len());
    let mut carry = 0;
    for (limb, &other) in low.iter_mut().zip(b) {
        let sum = u64::from(*limb) + u64::from(other) * u64::from(factor) + carry;
        *limb = (sum % RADIX) as u32;
        carry = sum / RADIX;
    }
    carry_on::<RADIX>(high, carry);
    trim(a);
    Ok(())
}

/// Adds a carry to limbs that have room for it.
#[inline]
fn carry_on<const RADIX: u64>(limbs: &mut [u32], mut carry: u64) {
    for limb in limbs {
        if carry == 0 {
            break;
        }
        let sum = u64::from(*limb) + carry;
        *limb = (sum % RADIX) as u32;
        carry = sum / RADIX;
    }
}

/// Turns the sums of columns, each below 2^90, into limbs.
#[derive(Default)]
pub struct Carry<const RADIX: u64>(u64);

impl<const RADIX: u64> Carry<RADIX> {
    /// The next limb, by long division in words. Only its last step waits for the carry.
    #[inline]
    pub fn limb(&mut self, column: u128) -> u32 {
        let high = (column >> 32) as u64;
        let low = ((high % RADIX) << 32 | u64::from(column as u32)) + self.0;
        self.0 = ((high / RADIX) << 32) + low / RADIX;
        (low % RADIX) as u32
    }
}

/// The tables and scratch memory of long products.
pub struct Multiplication {
    pub backend: Backend,
    threads: Threads<'static>,
    primes: RefCell<Option<Box<Multimodular>>>,
}

impl Multiplication {
    /// Allocates nothing.
    pub fn new(backend: Backend, threads: Threads<'static>) -> Self {
        Self {
            backend,
            threads,
            primes: RefCell::new(None),
        }
    }

    pub fn mul<const RADIX: u64>(&self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let mut product = Vec::new();
        if short.len() <= LONGEST_SCALAR {
            reserve(&mut product, a.len() + b.len() + 2)?;
            for (shift, &limb) in short.iter().enumerate() {
                add_scaled::<RADIX>(&mut product, long, limb, shift)?;
            }
            return Ok(product);
        }
        product = filled(0, a.len() + b.len())?;
        if short.len() <= LONGEST_SCHOOLBOOK {
            self.by_schoolbook::<RADIX>(&mut product, short, long)?;
        } else {
            self.by_ntt::<RADIX>(&mut product, short, long)?;
        }
        trim(&mut product);
        Ok(product)
    }

    /// Each run of columns is a weighted sum of windows of the long factor. With the short one backwards, each window
    /// starts one limb after the last.
    fn by_schoolbook<const RADIX: u64>(&self, out: &mut [u32], short: &[u32], long: &[u32]) -> Result<()> {
        let mut scratch = filled(0, short.len() + long.len() + 2 * WIDTH)?;
        let (backwards, padded) = scratch.split_at_mut(short.len());
        slices::reverse_into(backwards, short);
        padded[WIDTH..][..long.len()].copy_from_slice(long);
        let mut sums = Sums::new(self.backend);
        let mut carry = Carry::<RADIX>::default();
        for (start, out) in (0..).step_by(WIDTH).zip(out.chunks_mut(WIDTH)) {
            // The limbs of the short factor that reach these columns.
            let lowest = (start + 1_usize).saturating_sub(long.len());
            let end = short.len().min(start + WIDTH);
            let windows = Matrix {
                words: &padded[WIDTH + start + 1 - end..],
                stride: 1,
            };
            sums::one_by_64(&mut sums, &backwards[short.len() - end..short.len() - lowest], windows);
            for (i, limb) in out.iter_mut().enumerate() {
                *limb = carry.limb(sums.get(i));
            }
        }
        Ok(())
    }

    /// The limbs are the coefficients of polynomials. A column is below 2^89, so three primes determine it, where
    /// one prime and an FFT do not.
    fn by_ntt<const RADIX: u64>(&self, out: &mut [u32], short: &[u32], long: &[u32]) -> Result<()> {
        let mut primes = self.primes.borrow_mut();
        let primes = match &mut *primes {
            Some(primes) => primes,
            none => none.insert(boxed(Multimodular::new(self.backend))?),
        };
        primes.set_threads(self.threads);
        let mut carry = Carry::<RADIX>::default();
        let mut limbs = out.iter_mut();
        let mut take = |columns: &[u128]| {
            for (&column, limb) in columns.iter().zip(&mut limbs) {
                *limb = carry.limb(column);
            }
        };
        if primes.try_exact_product(short, long, &mut take)? {
            // A product has one limb more than it has columns.
            take(&[0]);
            return Ok(());
        }
        let residues = |ring: &Ring, out: &mut [u32]| {
            let a = ring.reduced(short)?;
            if core::ptr::eq(short, long) {
                return mul_into(ring, out, &a, &a, 0);
            }
            mul_into(ring, out, &a, &ring.reduced(long)?, 0)
        };
        let digits = primes.three_digits(out.len(), &residues)?;
        let mut carry = Carry::<RADIX>::default();
        for (limb, column) in out.iter_mut().zip(values_of_three(digits)) {
            *limb = carry.limb(column);
        }
        Ok(())
    }
}
