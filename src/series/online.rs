//! Relaxed (online) convolution: a product whose factors arrive a term at a time.
//!
//! The pairs `a[i] b[j]` are shared out by the lesser of i and j. Those where it is below [`NEAR`] are short
//! products, for a run of terms at a time. Those where it is from B to below `FAN * B` are products of whole blocks of B terms, whose
//! spectra are kept. Neither block is the first, so both are known before their product is due.

use super::short::product;
use crate::error::Result;
use crate::memory::{Block, reserve};
use crate::modular::slices;
use crate::ntt::{Demand, MIN_SIZE};
use crate::poly::schoolbook;
use crate::ring::Ring;
use alloc::vec::Vec;

const NEAR: usize = MIN_SIZE / 2;
/// Within a run, the pairs of its own terms are summed one by one.
const RUN: usize = 16;
/// The ratio of one level's blocks to those of the level below. More means fewer NTTs, and longer sums.
const FAN: usize = 8;
/// Enough for 2^24 terms.
const LEVELS: usize = 6;

pub struct RelaxedProduct {
    pub ring: Ring,
    /// The terms of a and of b so far.
    factors: [Vec<u32>; 2],
    /// What the levels have added to each term of the product.
    sums: Vec<u32>,
    levels: [Level; LEVELS],
}

#[derive(Default)]
struct Level {
    /// How many blocks it has dealt with.
    done: usize,
    /// Of a and b in turn: the blocks below `FAN`, and the latest few after them.
    spectra: [[Block; 2]; 2 * FAN],
}

fn slot(block: usize) -> usize {
    if block < FAN { block } else { FAN + block % FAN }
}

impl RelaxedProduct {
    pub fn new(ring: Ring) -> Self {
        Self {
            ring,
            factors: Default::default(),
            sums: Vec::new(),
            levels: Default::default(),
        }
    }

    pub fn len(&self) -> usize {
        self.factors[0].len()
    }

    /// The next term of the product. After an error it may be asked for again.
    pub fn push(&mut self, terms: [u32; 2]) -> Result<u32> {
        let m = self.ring.m;
        let n = self.len();
        if n.is_multiple_of(NEAR) {
            self.catch_up()?;
        }
        let [a, b] = &mut self.factors;
        if n.is_multiple_of(RUN) && n >= NEAR {
            // A pair with both indices below `NEAR` counts only in the first.
            for (head, older) in [(&a[..NEAR], &b[n - NEAR..]), (&b[..NEAR], &a[NEAR.max(n - NEAR)..])] {
                let mut run = [0; RUN];
                if !older.is_empty() {
                    schoolbook::mul(m, &mut run, older, head, older.len());
                }
                slices::add(m, &mut self.sums[n..], &run);
            }
        }
        a.push(terms[0]);
        b.push(terms[1]);
        let against = |head: &[u32], recent: &[u32]| head.iter().zip(recent.iter().rev()).map(product).sum::<u128>();
        let near = if n < NEAR {
            against(a, b)
        } else {
            against(a, &b[n / RUN * RUN..]) + against(b, &a[n / RUN * RUN..])
        };
        Ok(m.reduce_parts((near >> 32) as u64, u64::from(near as u32) + u64::from(self.sums[n])))
    }

    /// Makes room for `NEAR` more terms, and adds in the products of blocks that are now due.
    #[cold]
    fn catch_up(&mut self) -> Result<()> {
        let ring = &self.ring;
        let n = self.factors[0].len();
        self.factors.iter_mut().try_for_each(|factor| reserve(factor, NEAR))?;
        extend(&mut self.sums, n + NEAR)?;
        for (i, level) in self.levels.iter_mut().enumerate() {
            let block = NEAR * FAN.pow(i as u32);
            let count = n / block;
            if !n.is_multiple_of(block) || count < 2 || level.done == count {
                continue;
            }
            let demand = Demand::Sums {
                pairs: 2 * FAN,
                terms: 2 * FAN * block,
            };
            let plan = ring.plan(2 * block, demand)?;
            let mut work = ring.buffer(plan.spectrum_len())?;
            let mut terms = ring.buffer(2 * block)?;
            extend(&mut self.sums, n + 2 * block)?;
            for (spectrum, factor) in level.spectra[slot(count - 1)].iter_mut().zip(&self.factors) {
                if spectrum.is_empty() {
                    *spectrum = Block::new(plan.spectrum_len())?;
                }
                plan.forward(spectrum, &factor[n - block..]);
            }
            let mut pairs = [[&[][..]; 2]; 2 * FAN];
            let mut used = 0;
            for i in (1..count.min(FAN)).chain((count + 1).saturating_sub(FAN).max(FAN)..count) {
                pairs[used] = [&level.spectra[slot(i)][0], &level.spectra[slot(count - i)][1]];
                used += 1;
            }
            plan.sum_of_products(&mut work, &pairs[..used]);
            plan.read(&mut terms, &work, 0);
            slices::add(ring.m, &mut self.sums[n..], &terms);
            level.done = count;
        }
        Ok(())
    }
}

/// Adds zeros up to a length of `len`.
fn extend(terms: &mut Vec<u32>, len: usize) -> Result<()> {
    reserve(terms, len.saturating_sub(terms.len()))?;
    terms.resize(len.max(terms.len()), 0);
    Ok(())
}
