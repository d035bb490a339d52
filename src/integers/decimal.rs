//! Decimal output, by Horner's rule on blocks of limbs. A block is one product with a table of the powers of 2^30 in
//! base 10^9, and a step of the rule is one with the power after them.

use super::list::sign_of;
use super::sums::{self, BITS, MASK, Matrix, Sums, WIDTH};
use crate::error::Result;
use crate::memory::{Arena, Block};
use crate::modular::slices;
use crate::simd::Backend;

const BASE: u64 = 1_000_000_000;

/// The groups of nine digits in a number of this many limbs: each is 1.0035 of them.
fn groups(limbs: usize) -> usize {
    limbs + limbs / 256 + 1
}

/// The table, and scratch memory.
#[derive(Default)]
pub struct Decimal {
    /// Limbs in a block.
    block: usize,
    /// For each run of `WIDTH` groups, that run of each power.
    powers: Block,
    /// The power after those, between runs of zeros.
    step: Block,
    arena: Arena,
}

impl Decimal {
    /// Makes the table long enough for blocks of this many limbs.
    fn extend(&mut self, block: usize) -> Result<()> {
        let width = groups(block).next_multiple_of(WIDTH);
        let mut powers = Block::new(block * width)?;
        let mut step = Block::new(width + 2 * WIDTH)?;
        let power = &mut step[WIDTH..][..width];
        power[0] = 1;
        for j in 0..block {
            for (run, table) in power[..groups(j)].chunks(WIDTH).zip(powers.chunks_mut(block * WIDTH)) {
                table[j * WIDTH..][..run.len()].copy_from_slice(run);
            }
            power[..groups(j + 1)].iter_mut().fold(0, |carry, group| {
                let product = (u64::from(*group) << BITS) + carry;
                *group = (product % BASE) as u32;
                product / BASE
            });
        }
        self.block = block;
        self.powers = powers;
        self.step = step;
        Ok(())
    }

    /// Gives `show` the sign and the digits of an entry of a list. Longer blocks are faster, but their table takes time
    /// that grows with the square of `longest_block`.
    pub fn spell<T>(
        &mut self,
        backend: Backend,
        bytes: &[u8],
        longest_block: usize,
        show: impl FnOnce(bool, Digits<'_>) -> T,
    ) -> Result<T> {
        let len = (8 * bytes.len()).div_ceil(BITS as usize);
        if self.block < len.min(longest_block) {
            self.extend(len.next_power_of_two().min(longest_block))?;
        }
        let room = groups(len + self.block).next_multiple_of(WIDTH);
        let sign = sign_of(bytes[bytes.len() - 1]);
        let mut limbs = self.arena.take(len)?;
        let mut value = self.arena.take(room)?;
        let mut backwards = self.arena.take(room)?;
        size_in_limbs(&mut limbs, bytes, sign);

        let mut sums = [Sums::new(backend), Sums::new(backend)];
        let mut known = 0;
        let step_len = groups(self.block);
        for block in limbs.chunks(self.block).rev() {
            // The sum of value[i] times the step shifted by i. Backwards, each window starts one word after the last.
            slices::reverse_into(&mut backwards[..known], &value[..known]);
            let len = if known == 0 {
                groups(block.len())
            } else {
                known + step_len
            };
            let mut carry = 0;
            for (start, out) in (0..).step_by(WIDTH).zip(value[..len].chunks_mut(WIDTH)) {
                let lowest = (start + 1_usize).saturating_sub(step_len).min(known);
                let end = known.min(start + WIDTH);
                let windows = Matrix {
                    words: slices::tail(&self.step, WIDTH + start + 1 - end),
                    stride: 1,
                };
                sums::one_by_64(&mut sums[0], &backwards[known - end..known - lowest], windows);
                // The powers before this one end before this run.
                let first = (start - start / 256).saturating_sub(1).min(block.len());
                let rows = Matrix {
                    words: slices::tail(&self.powers, start * self.block + first * WIDTH),
                    stride: WIDTH,
                };
                sums::one_by_64(&mut sums[1], &block[first..], rows);
                for (i, group) in out.iter_mut().enumerate() {
                    // Long division by words. Only its last step waits for the carry.
                    let sum = sums[0].get(i) + sums[1].get(i);
                    let high = (sum >> 32) as u64;
                    let low = ((high % BASE) << 32 | u64::from(sum as u32)) + carry;
                    *group = (low % BASE) as u32;
                    carry = ((high / BASE) << 32) + low / BASE;
                }
            }
            known = slices::trimmed(&value[..len]).len();
        }
        Ok(show(sign != 0, Digits(&value[..known.max(1)])))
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

/// Groups of nine digits, lowest first.
pub struct Digits<'a>(&'a [u32]);

impl Digits<'_> {
    pub fn count(&self) -> usize {
        9 * (self.0.len() - 1) + self.0[self.0.len() - 1].max(1).ilog10() as usize + 1
    }

    /// Fills `out`, which is `count()` long.
    pub fn write(&self, out: &mut [u8]) {
        let nine = |group: u32| {
            let three = |x: u32| [x / 100, x / 10 % 10, x % 10].map(|digit| b'0' + digit as u8);
            [group / 1_000_000, group / 1000 % 1000, group % 1000].map(three)
        };
        let (top, rest) = out.as_rchunks_mut::<9>();
        for (out, &group) in rest.iter_mut().rev().zip(self.0) {
            out.copy_from_slice(nine(group).as_flattened());
        }
        top.copy_from_slice(&nine(self.0[self.0.len() - 1]).as_flattened()[9 - top.len()..]);
    }
}
