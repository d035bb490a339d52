//! One Stirling number of the second kind, where k is small and the answer short, by its sum of powers.
//!
//! At such lengths carries cost more than products. So it works on whole machine words, rather than limbs.

use super::natural::Natural;
use crate::error::Result;
use crate::memory::{collect, filled};

/// Up to this k, a binomial fits two words.
pub const LAST_COLUMN: u64 = 128;

/// `len` words, lowest first, and room for more.
struct Number<'a> {
    words: &'a mut [u64],
    len: usize,
}

impl<'a> Number<'a> {
    fn zero(words: &'a mut [u64]) -> Self {
        Self { words, len: 0 }
    }

    fn significant(&self) -> &[u64] {
        &self.words[..self.len]
    }

    /// Becomes the sum of so many columns.
    fn set_columns(&mut self, count: usize, column: impl Fn(usize) -> Column) {
        let mut carry = 0;
        for (index, word) in self.words[..count].iter_mut().enumerate() {
            let Column { low, high } = column(index);
            *word = (low + carry) as u64;
            carry = ((low + carry) >> 64) + high;
        }
        self.words[count] = carry as u64;
        self.len = trimmed(&self.words[..=count]).len();
    }

    fn set_product(&mut self, a: &[u64], b: &[u64]) {
        self.set_columns(a.len() + b.len() - 1, |index| {
            let first = (index + 1).saturating_sub(b.len());
            Column::of(&a[first..], &b[..=index - first])
        });
    }

    /// Each product of two different words is found once.
    fn set_square(&mut self, a: &[u64]) {
        self.set_columns(2 * a.len() - 1, |index| {
            let first = (index + 1).saturating_sub(a.len());
            let pairs = Column::of(&a[first..index.div_ceil(2)], &a[..=index - first]);
            let middle = &a[index.div_ceil(2)..index / 2 + 1];
            let square = Column::of(middle, middle);
            Column {
                low: 2 * pairs.low + square.low,
                high: 2 * pairs.high + square.high,
            }
        });
    }

    /// Becomes `base` to a power, with the help of a `spare` number of the same room.
    fn set_power(&mut self, spare: &mut Self, base: u64, exponent: u64) {
        self.set_product(&[base], &[1]);
        for bit in (0..exponent.ilog2()).rev() {
            spare.set_square(self.significant());
            if exponent >> bit & 1 == 1 {
                self.set_columns(spare.len, |index| Column::of(&[base], &[spare.words[index]]));
            } else {
                core::mem::swap(self, spare);
            }
        }
    }
}

/// The sum of the low words of some products, and that of their high words. Neither waits for a carry from the other.
struct Column {
    low: u128,
    high: u128,
}

impl Column {
    /// Of the words of `a` from the first on, and those of `b` from the last back.
    #[inline]
    fn of(a: &[u64], b: &[u64]) -> Self {
        let mut column = Self { low: 0, high: 0 };
        for (&x, &y) in a.iter().zip(b.iter().rev()) {
            let product = u128::from(x) * u128::from(y);
            column.low += u128::from(product as u64);
            column.high += product >> 64;
        }
        column
    }
}

fn trimmed(words: &[u64]) -> &[u64] {
    &words[..words.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1)]
}

/// Adds `short * long`, for which `sum` has room.
fn add_product(sum: &mut [u64], short: &[u64], long: &[u64]) {
    for (shift, &factor) in short.iter().enumerate() {
        let (low, high) = sum[shift..].split_at_mut(long.len());
        let mut carry = 0;
        for (word, &other) in low.iter_mut().zip(long) {
            let total = u128::from(other) * u128::from(factor) + u128::from(*word) + u128::from(carry);
            *word = total as u64;
            carry = (total >> 64) as u64;
        }
        for word in high {
            let overflows;
            (*word, overflows) = word.overflowing_add(carry);
            if !overflows {
                break;
            }
            carry = 1;
        }
    }
}

/// k! S(n, k), the sum of (-1)^(k - j) C(k, j) j^n. The power of an odd j is a product of two earlier ones unless j is
/// prime, and those of its doubles differ from it by shifts.
pub fn surjections(n: u64, k: u64) -> Result<Natural> {
    debug_assert!(n > 0 && k <= LAST_COLUMN);
    let k = k as usize;
    let mut binomials = [0_u128; LAST_COLUMN as usize + 1];
    binomials[0] = 1;
    for row in 1..=k {
        for j in (1..=row).rev() {
            binomials[j] += binomials[j - 1];
        }
    }

    // Each sum is below 2^k k^n, and a product may be written with two more words than it needs.
    let room = (n as usize * (k.ilog2() as usize + 1) + k) / 64 + 3;
    let mut words = filled(0, room * (k.div_ceil(2) + 3))?;
    let (positive, rest) = words.split_at_mut(room);
    let (negative, rest) = rest.split_at_mut(room);
    let (spare, rest) = rest.split_at_mut(room);
    let spare = &mut Number::zero(spare);
    let mut powers = collect(rest.chunks_mut(room).map(Number::zero))?;
    for odd in (1..=k).step_by(2) {
        let (earlier, later) = powers.split_at_mut(odd / 2);
        let power = &mut later[0];
        match (3..=odd.isqrt()).find(|&p| odd.is_multiple_of(p)) {
            Some(p) if p * p == odd => power.set_square(earlier[p / 2].significant()),
            Some(p) => power.set_product(earlier[p / 2].significant(), earlier[odd / p / 2].significant()),
            None => power.set_power(spare, odd as u64, n),
        }
        for twos in 0..=(k / odd).ilog2() as usize {
            let j = odd << twos;
            let shift = twos * n as usize;
            let mut weight = [0; 3];
            let binomial = [binomials[j] as u64, (binomials[j] >> 64) as u64];
            add_product(&mut weight, &[1 << (shift % 64)], &binomial);
            let sum = if (k - j).is_multiple_of(2) {
                &mut *positive
            } else {
                &mut *negative
            };
            add_product(&mut sum[shift / 64..], trimmed(&weight), power.significant());
        }
    }
    let mut sum = Natural::from_words(positive)?;
    sum.sub(&Natural::from_words(negative)?);
    Ok(sum)
}
