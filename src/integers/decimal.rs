//! Decimal output, by divide and conquer: high 2^k + low is worked out in base 10^9, so nothing is divided. A short
//! block of limbs is one product with a table of the powers of 2^30 in that base.

use super::limbs::{self, BINARY, Carry, DECIMAL, Multiplication};
use super::list::sign_of;
use super::natural::Natural;
use super::sums::{self, Matrix, Sums, WIDTH};
use crate::error::Result;
use crate::memory::{Block, collect, filled, push};
use crate::modular::slices;
use crate::simd::Backend;
use crate::threads::Threads;
use alloc::vec::Vec;

/// The groups of nine digits in a number of this many limbs: each is 1.0035 of them.
fn groups(limbs: usize) -> usize {
    limbs + limbs / 256 + 1
}

/// The tables of that conversion.
pub struct Decimal {
    multiplication: Multiplication,
    /// Limbs in a block, at most and so far. The table takes time that grows with its square.
    longest_block: usize,
    block: usize,
    /// For each run of `WIDTH` groups, that run of each power.
    powers: Block,
    /// The power after those, its square, the square of that, and so on.
    steps: Vec<Vec<u32>>,
}

impl Decimal {
    /// Allocates nothing.
    pub fn new(backend: Backend, longest_block: usize) -> Self {
        Self {
            multiplication: Multiplication::new(backend, Threads::ONE),
            longest_block,
            block: 0,
            powers: Block::default(),
            steps: Vec::new(),
        }
    }

    /// Makes the table long enough for blocks of this many limbs.
    fn extend(&mut self, block: usize) -> Result<()> {
        let width = groups(block).next_multiple_of(WIDTH);
        let mut powers = Block::new(block * width)?;
        let mut power = filled(0, width)?;
        power[0] = 1;
        for j in 0..block {
            for (run, table) in power[..groups(j)].chunks(WIDTH).zip(powers.chunks_mut(block * WIDTH)) {
                table[j * WIDTH..][..run.len()].copy_from_slice(run);
            }
            let mut carry = 0;
            for group in &mut power[..groups(j + 1)] {
                let product = u64::from(*group) * BINARY + carry;
                *group = (product % DECIMAL) as u32;
                carry = product / DECIMAL;
            }
        }
        limbs::trim(&mut power);
        self.steps = collect([power].into_iter())?;
        self.block = block;
        self.powers = powers;
        Ok(())
    }

    /// The digits of an entry of a list.
    pub fn digits(&mut self, bytes: &[u8]) -> Result<Digits> {
        let sign = sign_of(bytes[bytes.len() - 1]);
        let size = Natural::size_of(bytes)?;
        let limbs = size.limbs();
        if self.block < limbs.len().clamp(1, self.longest_block) {
            self.extend(limbs.len().next_power_of_two().min(self.longest_block))?;
        }
        Ok(Digits {
            is_negative: sign != 0,
            groups: self.convert(limbs)?,
        })
    }

    fn convert(&mut self, limbs: &[u32]) -> Result<Vec<u32>> {
        if limbs.len() <= self.block {
            return self.convert_block(limbs);
        }
        let level = ((limbs.len() - 1) / self.block).ilog2() as usize;
        while self.steps.len() <= level {
            let last = &self.steps[self.steps.len() - 1];
            let square = self.multiplication.mul::<DECIMAL>(last, last)?;
            push(&mut self.steps, square)?;
        }
        let (low, high) = limbs.split_at(self.block << level);
        let high = self.convert(high)?;
        let mut value = self.multiplication.mul::<DECIMAL>(&high, &self.steps[level])?;
        limbs::add::<DECIMAL>(&mut value, &self.convert(low)?)?;
        Ok(value)
    }

    fn convert_block(&self, limbs: &[u32]) -> Result<Vec<u32>> {
        let mut value = filled(0, groups(limbs.len()))?;
        let mut sums = Sums::new(self.multiplication.backend);
        let mut carry = Carry::<DECIMAL>::default();
        for (start, out) in (0_usize..).step_by(WIDTH).zip(value.chunks_mut(WIDTH)) {
            // The powers before this one end before this run.
            let first = (start - start / 256).saturating_sub(1).min(limbs.len());
            let rows = Matrix {
                words: slices::tail(&self.powers, start * self.block + first * WIDTH),
                stride: WIDTH,
            };
            sums::one_by_64(&mut sums, &limbs[first..], rows);
            for (i, group) in out.iter_mut().enumerate() {
                *group = carry.limb(sums.get(i));
            }
        }
        limbs::trim(&mut value);
        Ok(value)
    }
}

pub struct Digits {
    pub is_negative: bool,
    /// Of nine digits each, lowest first. Zero has none.
    groups: Vec<u32>,
}

/// "000" to "999".
static TRIPLES: [[u8; 3]; 1000] = {
    let mut triples = [[0; 3]; 1000];
    let mut x = 0;
    while x < 1000 {
        triples[x] = [
            b'0' + (x / 100) as u8,
            b'0' + (x / 10 % 10) as u8,
            b'0' + (x % 10) as u8,
        ];
        x += 1;
    }
    triples
};

impl Digits {
    fn top(&self) -> u32 {
        self.groups.last().copied().unwrap_or(0)
    }

    pub fn count(&self) -> usize {
        9 * self.groups.len().saturating_sub(1) + self.top().max(1).ilog10() as usize + 1
    }

    /// Fills `out`, which is `count()` long.
    pub fn write(&self, out: &mut [u8]) {
        let nine = |group: u32| [group / 1_000_000, group / 1000 % 1000, group % 1000].map(|x| TRIPLES[x as usize]);
        let (top, rest) = out.as_rchunks_mut::<9>();
        for (out, &group) in rest.iter_mut().rev().zip(&self.groups) {
            out.copy_from_slice(nine(group).as_flattened());
        }
        top.copy_from_slice(&nine(self.top()).as_flattened()[9 - top.len()..]);
    }
}
