//! Integers from 0 up, of any size. Each operation that allocates may fail.

use super::limbs::{self, BINARY, trim};
use super::sums::{BITS, MASK};
use super::work::Work;
use crate::error::Result;
use crate::memory::{collect, filled, reserve};
use crate::modular::Modulus;
use crate::progress::Progress;
use alloc::vec::Vec;
use core::ops::Range;

/// A product of up to this many words goes a word at a time.
const WORDS_IN_LEAF: usize = 8;

/// Limbs of 30 bits, lowest first, with no zeros at the top.
#[derive(Default)]
pub struct Natural(Vec<u32>);

impl Natural {
    pub fn new(x: u64) -> Result<Self> {
        let mut natural = Self::default();
        natural.mul_add_word(0, x)?;
        Ok(natural)
    }

    pub fn from_limbs(limbs: &[u32]) -> Result<Self> {
        let mut limbs = collect(limbs.iter().copied())?;
        trim(&mut limbs);
        Ok(Self(limbs))
    }

    /// 2^bits - 1.
    pub fn ones(bits: u64) -> Result<Self> {
        let whole = (bits / u64::from(BITS)) as usize;
        let mut limbs = filled(MASK, whole + 1)?;
        limbs[whole] = (1 << (bits % u64::from(BITS))) - 1;
        trim(&mut limbs);
        Ok(Self(limbs))
    }

    pub fn limbs(&self) -> &[u32] {
        &self.0
    }

    pub fn residue(&self, m: Modulus) -> u32 {
        self.0
            .iter()
            .rev()
            .fold(0, |rest, &limb| m.mul_add(rest, 1 << BITS, limb))
    }

    pub fn copy(&self) -> Result<Self> {
        Self::from_limbs(&self.0)
    }

    pub fn add(&mut self, other: &Self) -> Result<()> {
        limbs::add::<BINARY>(&mut self.0, &other.0)
    }

    /// Adds `other * factor`, where the factor fits a limb.
    pub fn add_scaled(&mut self, other: &Self, factor: u32) -> Result<()> {
        limbs::add_scaled::<BINARY>(&mut self.0, &other.0, factor, 0)
    }

    /// The other is no larger.
    pub fn sub(&mut self, other: &Self) {
        let mut borrow = 0;
        for (i, limb) in self.0.iter_mut().enumerate() {
            let difference = limb.wrapping_sub(other.0.get(i).copied().unwrap_or(0) + borrow);
            *limb = difference & MASK;
            borrow = difference >> (u32::BITS - 1);
        }
        debug_assert!(borrow == 0 && other.0.len() <= self.0.len());
        trim(&mut self.0);
    }

    pub fn mul_word(&mut self, factor: u64) -> Result<()> {
        self.mul_add_word(factor, 0)
    }

    /// Becomes `self * factor + addend`.
    pub fn mul_add_word(&mut self, factor: u64, addend: u64) -> Result<()> {
        reserve(&mut self.0, u64::BITS.div_ceil(BITS) as usize)?;
        let mut carry = addend;
        for limb in &mut self.0 {
            let sum = u128::from(*limb) * u128::from(factor) + u128::from(carry);
            *limb = sum as u32 & MASK;
            carry = (sum >> BITS) as u64;
        }
        while carry > 0 {
            self.0.push(carry as u32 & MASK);
            carry >>= BITS;
        }
        trim(&mut self.0);
        Ok(())
    }

    /// Divides by a factor of itself. Once that is odd, Hensel's division finds each limb from the lowest up by one
    /// product with its inverse modulo the radix.
    pub fn divide_exactly(&mut self, divisor: u32) {
        debug_assert!((1..=MASK).contains(&divisor));
        let twos = divisor.trailing_zeros();
        let odd = divisor >> twos;
        let inverse = crate::modular::inverse_modulo_word(odd);
        let mut borrow = 0_i64;
        for i in 0..self.0.len() {
            let above = self.0.get(i + 1).copied().unwrap_or(0);
            let rest = i64::from((self.0[i] >> twos | above << (BITS - twos)) & MASK) - borrow;
            self.0[i] = (rest as u32).wrapping_mul(inverse) & MASK;
            borrow = (i64::from(self.0[i]) * i64::from(odd) - rest) >> BITS;
        }
        debug_assert!(borrow == 0);
        trim(&mut self.0);
    }

    /// This times 2^exponent.
    pub fn shifted(&self, exponent: u64) -> Result<Self> {
        let mut shifted = Self::default();
        shifted.add_shifted(self, exponent)?;
        Ok(shifted)
    }

    /// Adds `other` times 2^exponent.
    pub fn add_shifted(&mut self, other: &Self, exponent: u64) -> Result<()> {
        let zeros = (exponent / u64::from(BITS)) as usize;
        limbs::add_scaled::<BINARY>(&mut self.0, &other.0, 1 << (exponent % u64::from(BITS)), zeros)
    }

    /// The product, unless the caller has asked to stop.
    pub fn times(&self, other: &Self, work: Work<'_>) -> Result<Self> {
        let product = work.multiplication.mul::<BINARY>(&self.0, &other.0)?;
        work.progress.poll()?;
        Ok(Self(product))
    }

    /// A positive `base` to a power, by squaring its odd part.
    pub fn power(work: Work<'_>, base: u64, exponent: u64) -> Result<Self> {
        let twos = base.trailing_zeros();
        let odd = base >> twos;
        let mut power = Self::new(1)?;
        if odd > 1 {
            for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
                power = power.times(&power, work)?;
                if exponent >> bit & 1 == 1 {
                    power.mul_word(odd)?;
                }
                work.progress.doubling_step(bit).done()?;
            }
        }
        power.shifted(u64::from(twos) * exponent)
    }

    pub fn product(work: Work<'_>, words: &[u64]) -> Result<Self> {
        let leaf = |range: Range<usize>| {
            let mut product = Self::new(1)?;
            for &word in &words[range] {
                product.mul_word(word)?;
            }
            Ok(product)
        };
        let merge = |left: Self, right: Self| left.times(&right, work);
        binary_splitting(work.progress, 0..words.len(), WORDS_IN_LEAF, &leaf, &merge)
    }
}

/// Combines a run of items in a balanced tree, so that each long product has factors of about equal size. Each level
/// counts as an equal share of the progress.
pub fn binary_splitting<T>(
    progress: Progress<'_>,
    items: Range<usize>,
    leaf_len: usize,
    leaf: &dyn Fn(Range<usize>) -> Result<T>,
    merge: &dyn Fn(T, T) -> Result<T>,
) -> Result<T> {
    if items.len() <= leaf_len {
        progress.done()?;
        return leaf(items);
    }
    let levels = (items.len() / leaf_len).ilog2() as usize + 2;
    let half = progress.part((levels - 1) as f64 / (2 * levels) as f64);
    let middle = items.start.midpoint(items.end);
    let left = binary_splitting(half, items.start..middle, leaf_len, leaf, merge)?;
    let right = binary_splitting(half, middle..items.end, leaf_len, leaf, merge)?;
    let whole = merge(left, right)?;
    progress.one_of(levels).done()?;
    Ok(whole)
}
