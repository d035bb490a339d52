//! One Stirling number of the second kind, where k is small and the answer short, by its sum of powers.
//!
//! At such lengths carries cost more than products. So it works on whole machine words, rather than limbs.

use super::natural::Natural;
use crate::error::Result;
use crate::memory::{collect, filled};

/// Up to this k, a binomial fits two words.
pub const LAST_COLUMN: u64 = 128;

/// The words of a factor that one pass multiplies by. Their carries do not wait for one another.
const ROWS: usize = 4;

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

    /// Becomes what `add` adds to so many words of zeros.
    fn set(&mut self, len: usize, add: impl FnOnce(&mut [u64])) {
        let words = &mut self.words[..len];
        words.fill(0);
        add(words);
        self.len = trimmed(words).len();
    }

    fn set_product(&mut self, short: &[u64], long: &[u64]) {
        self.set(short.len() + long.len(), |sum| add_product(sum, short, long));
    }

    /// Each product of two different runs of words is found once, and doubled.
    fn set_square(&mut self, a: &[u64]) {
        self.set(2 * a.len(), |sum| {
            let runs = (0..).step_by(ROWS).zip(a.chunks(ROWS));
            for (start, run) in runs.clone() {
                add_product(&mut sum[2 * start + run.len()..], run, &a[start + run.len()..]);
            }
            let mut carry = 0;
            for word in sum.iter_mut() {
                (*word, carry) = (*word << 1 | carry, *word >> 63);
            }
            for (start, run) in runs {
                add_product(&mut sum[2 * start..], run, run);
            }
        });
    }

    /// Becomes `base` to a power, with the help of a `spare` number of the same room.
    fn set_power(&mut self, spare: &mut Self, base: u64, exponent: u64) {
        self.set(1, |words| words[0] = base);
        for bit in (0..exponent.ilog2()).rev() {
            spare.set_square(self.significant());
            if exponent >> bit & 1 == 1 {
                self.set_product(&[base], spare.significant());
            } else {
                core::mem::swap(self, spare);
            }
        }
    }
}

fn trimmed(words: &[u64]) -> &[u64] {
    &words[..words.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1)]
}

/// Adds `short * long`, for which `sum` has room.
fn add_product(sum: &mut [u64], short: &[u64], long: &[u64]) {
    let (runs, rest) = short.as_chunks::<ROWS>();
    for (i, &run) in runs.iter().enumerate() {
        add_rows(&mut sum[ROWS * i..], run, long);
    }
    let sum = &mut sum[ROWS * runs.len()..];
    match *rest {
        [a] => add_rows(sum, [a], long),
        [a, b] => add_rows(sum, [a, b], long),
        [a, b, c] => add_rows(sum, [a, b, c], long),
        _ => {}
    }
}

/// The same for a few words, in one pass.
#[inline]
fn add_rows<const N: usize>(sum: &mut [u64], short: [u64; N], long: &[u64]) {
    let (low, high) = sum.split_at_mut(long.len());
    // What is still to be added to the next N words.
    let mut pending = [0; N];
    for (word, &other) in low.iter_mut().zip(long) {
        let mut carry = *word;
        for (pending, factor) in pending.iter_mut().zip(short) {
            let total = u128::from(other) * u128::from(factor) + u128::from(*pending) + u128::from(carry);
            *pending = total as u64;
            carry = (total >> 64) as u64;
        }
        *word = pending[0];
        pending = core::array::from_fn(|i| if i + 1 < N { pending[i + 1] } else { carry });
    }
    let mut carry = 0;
    for (i, word) in high.iter_mut().enumerate() {
        if i >= N && carry == 0 {
            break;
        }
        let total = u128::from(*word) + u128::from(pending.get(i).copied().unwrap_or(0)) + carry;
        *word = total as u64;
        carry = total >> 64;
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
