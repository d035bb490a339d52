//! Integers from 0 up, of any size. Each operation that allocates may fail.

use super::limbs::{self, BINARY, trim};
use super::list::sign_of;
use super::sums::{BITS, MASK};
use super::work::Work;
use crate::error::Result;
use crate::memory::{collect, filled, reserve};
use crate::modular::Modulus;
use crate::progress::Progress;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Range;

/// A product of up to this many words goes a word at a time.
const WORDS_IN_LEAF: usize = 8;

/// Limbs of 30 bits, lowest first, with no zeros at the top.
#[derive(Default, PartialEq, Eq)]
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

    /// From machine words, lowest first.
    pub fn from_words(words: &[u64]) -> Result<Self> {
        let word = |index: usize| u128::from(words.get(index).copied().unwrap_or(0));
        let limb = |bit: usize| ((word(bit / 64 + 1) << 64 | word(bit / 64)) >> (bit % 64)) as u32 & MASK;
        let mut limbs = collect((0..64 * words.len()).step_by(BITS as usize).map(limb))?;
        trim(&mut limbs);
        Ok(Self(limbs))
    }

    /// The size of an entry of a list.
    pub fn size_of(bytes: &[u8]) -> Result<Self> {
        let mut limbs = filled(0, (8 * bytes.len()).div_ceil(BITS as usize))?;
        size_in_limbs(&mut limbs, bytes, sign_of(bytes[bytes.len() - 1]));
        trim(&mut limbs);
        Ok(Self(limbs))
    }

    /// From decimal digits, by halves.
    pub fn of_digits(work: Work<'_>, digits: &[u8]) -> Result<Self> {
        const DIGITS_IN_WORD: usize = 18;
        // A run of digits, and 10 to the power of their number.
        let leaf = |run: Range<usize>| {
            let mut value = Self::default();
            let mut scale = Self::new(1)?;
            for digits in digits[run].chunks(DIGITS_IN_WORD) {
                let word = digits.iter().fold(0, |word, digit| 10 * word + u64::from(digit - b'0'));
                let factor = 10_u64.pow(digits.len() as u32);
                value.mul_add_word(factor, word)?;
                scale.mul_word(factor)?;
            }
            Ok([value, scale])
        };
        let merge = |[high, high_scale]: [Self; 2], [low, low_scale]: [Self; 2]| {
            let mut value = high.times(&low_scale, work)?;
            value.add(&low)?;
            Ok([value, high_scale.times(&low_scale, work)?])
        };
        let [value, _] = binary_splitting(
            work.progress,
            0..digits.len(),
            WORDS_IN_LEAF * DIGITS_IN_WORD,
            &leaf,
            &merge,
        )?;
        Ok(value)
    }

    pub fn set_word(&mut self, word: u64) -> Result<()> {
        self.0.clear();
        self.mul_add_word(0, word)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn bits(&self) -> u64 {
        let below_top = self.0.len().saturating_sub(1) as u64 * u64::from(BITS);
        self.0.last().map_or(0, |top| below_top + u64::from(top.ilog2()) + 1)
    }

    /// This over 2^shift, which must fit a word.
    pub fn bits_from(&self, shift: u64) -> u64 {
        let limbs = self.0.iter().skip((shift / u64::from(BITS)) as usize).rev();
        let window = limbs.fold(0_u128, |window, &limb| window << BITS | u128::from(limb));
        (window >> (shift % u64::from(BITS))) as u64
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

    /// Adds `a * b`, where `b` is short.
    pub fn add_product(&mut self, a: &Self, b: &Self) -> Result<()> {
        let mut rows = b.0.iter().enumerate();
        rows.try_for_each(|(shift, &limb)| limbs::add_scaled::<BINARY>(&mut self.0, &a.0, limb, shift))
    }

    /// Replaces two numbers with a matrix times them, which leaves neither negative. Its entries fit limbs.
    pub fn combine([x, y]: [&mut Self; 2], rows: [[i64; 2]; 2]) -> Result<()> {
        let len = x.0.len().max(y.0.len()) + 2;
        for limbs in [&mut x.0, &mut y.0] {
            reserve(limbs, len - limbs.len())?;
            limbs.resize(len, 0);
        }
        let mut carries = [0; 2];
        for (x, y) in x.0.iter_mut().zip(&mut y.0) {
            let sums = [0, 1].map(|i| rows[i][0] * i64::from(*x) + rows[i][1] * i64::from(*y) + carries[i]);
            [*x, *y] = sums.map(|sum| sum as u32 & MASK);
            carries = sums.map(|sum| sum >> BITS);
        }
        debug_assert!(carries == [0; 2]);
        trim(&mut x.0);
        trim(&mut y.0);
        Ok(())
    }

    /// Long division: becomes the remainder by a positive divisor, and returns the quotient. Each limb of that comes from
    /// the leading bits, and is at most 1 too small.
    pub fn reduce_by(&mut self, divisor: &Self) -> Result<Self> {
        let dropped = divisor.bits().saturating_sub(u32::BITS.into());
        let leading = divisor.bits_from(dropped) + u64::from(dropped > 0);
        let mut quotient = filled(0, (self.0.len() + 1).saturating_sub(divisor.0.len()))?;
        for (place, limb) in quotient.iter_mut().enumerate().rev() {
            *limb = (self.bits_from(dropped + place as u64 * u64::from(BITS)) / leading) as u32;
            self.sub_scaled(divisor, *limb, place);
            while compare(self.0.get(place..).unwrap_or_default(), &divisor.0).is_ge() {
                self.sub_scaled(divisor, 1, place);
                *limb += 1;
            }
        }
        trim(&mut quotient);
        Ok(Self(quotient))
    }

    /// Subtracts `other * factor`, from the limb `shift` on. That is no larger.
    fn sub_scaled(&mut self, other: &Self, factor: u32, shift: usize) {
        let mut carry = 0;
        for (i, limb) in self.0.iter_mut().skip(shift).enumerate() {
            let sum = i64::from(*limb) - i64::from(other.0.get(i).copied().unwrap_or(0)) * i64::from(factor) + carry;
            *limb = sum as u32 & MASK;
            carry = sum >> BITS;
        }
        debug_assert!(carry == 0);
        trim(&mut self.0);
    }

    /// The other is no larger.
    pub fn sub(&mut self, other: &Self) {
        self.sub_scaled(other, 1, 0);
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

    /// Divides by a positive word, and rounds down.
    pub fn divide_by(&mut self, divisor: Modulus) {
        let mut rest = 0;
        for limb in self.0.iter_mut().rev() {
            let quotient;
            (quotient, rest) = divisor.divide(u64::from(rest) << BITS | u64::from(*limb));
            *limb = quotient as u32;
        }
        trim(&mut self.0);
    }

    /// Divides by so many limbs, and rounds down.
    pub fn drop_lowest(&mut self, limbs: usize) {
        self.0.drain(..limbs.min(self.0.len()));
    }

    /// This times 2^exponent.
    pub fn shifted(&self, exponent: u64) -> Result<Self> {
        let zeros = (exponent / u64::from(BITS)) as usize;
        let mut limbs = filled(0, zeros + self.0.len())?;
        limbs[zeros..].copy_from_slice(&self.0);
        trim(&mut limbs);
        let mut shifted = Self(limbs);
        if !exponent.is_multiple_of(BITS.into()) {
            shifted.mul_word(1 << (exponent % u64::from(BITS)))?;
        }
        Ok(shifted)
    }

    /// Adds `other` times 2^exponent.
    pub fn add_shifted(&mut self, other: &Self, exponent: u64) -> Result<()> {
        let zeros = (exponent / u64::from(BITS)) as usize;
        limbs::add_scaled::<BINARY>(&mut self.0, &other.0, 1 << (exponent % u64::from(BITS)), zeros)
    }

    /// The product, unless the caller has asked to stop.
    pub fn times(&self, other: &Self, work: Work<'_>) -> Result<Self> {
        Self::product_of_limbs(work, &self.0, &other.0)
    }

    pub fn product_of_limbs(work: Work<'_>, a: &[u32], b: &[u32]) -> Result<Self> {
        let product = work.multiplication.mul::<BINARY>(a, b)?;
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

fn compare(a: &[u32], b: &[u32]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

impl PartialOrd for Natural {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(compare(&self.0, &other.0))
    }
}

/// The size of a number in two's complement, whose `sign` is 0 or 255.
fn size_in_limbs(limbs: &mut [u32], bytes: &[u8], sign: u8) {
    let mut carry = u32::from(sign & 1);
    for (i, limb) in limbs.iter_mut().enumerate() {
        let rest = &bytes[i * BITS as usize / 8..];
        let mut word = [sign; 8];
        match rest.first_chunk() {
            Some(&whole) => word = whole,
            None => word[..rest.len()].copy_from_slice(rest),
        }
        let bits = (u64::from_le_bytes(word) ^ u64::from_le_bytes([sign; 8])) >> (i * BITS as usize % 8);
        let sum = (bits as u32 & MASK) + carry;
        *limb = sum & MASK;
        carry = sum >> BITS;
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
