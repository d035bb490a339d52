//! Reading out the terms that a plan has left in its work space.

use super::field::Field;
use super::residues::{self, Source};
use super::route::{self, LONGEST_MOVE};
use crate::bundle::{ALWAYS_DIRECT, ESTIMATES};
use crate::fft::{self, Fft};
use crate::modular::{Modulus, slices};

/// Estimates are rounded this many at a time, which stay in the first-level cache.
const BATCH: usize = 1024;

/// What one thread needs of a plan for that.
#[derive(Clone, Copy)]
pub struct Outcome<'a> {
    pub m: Modulus,
    pub size: usize,
    pub fields: &'a [Field],
    pub fft: Option<Fft<'a>>,
    pub work: &'a [u32],
}

impl Outcome<'_> {
    /// Fills `out` with the terms from `start` on. Tells whether no estimate was moved by more than [`LONGEST_MOVE`].
    #[inline]
    pub fn read(self, out: &mut [u32], start: usize) -> bool {
        match self.fft {
            Some(fft) if ESTIMATES => self.by_estimates(fft, out, start),
            _ => {
                self.by_primes(self.m, out, start);
                true
            }
        }
    }

    /// The terms modulo `m`, as far as the fields determine them.
    fn by_primes(&self, m: Modulus, out: &mut [u32], start: usize) {
        let half = self.size / 2;
        let (lower, upper) = out.split_at_mut(half.saturating_sub(start).min(out.len()));
        for (out, upper, start) in [(lower, false, start), (upper, true, start.saturating_sub(half))] {
            let source = Source {
                work: self.work,
                size: self.size,
                upper,
                start,
            };
            match self.fields {
                _ if out.is_empty() => {}
                [own, ..] if ALWAYS_DIRECT || (self.fields.len() == 1 && own.p.get() == m.get()) => {
                    residues::store(own, out, source)
                }
                _ if ALWAYS_DIRECT => unreachable!(),
                fields => residues::recombine(m, out, source, fields),
            }
        }
    }

    /// Each batch starts at a multiple of its length, so it is whole vectors, and lies in one half of the result.
    fn by_estimates(&self, fft: Fft<'_>, out: &mut [u32], start: usize) -> bool {
        let len = BATCH.min(self.size / 2);
        let end = start + out.len();
        let mut all_near = true;
        for first in (start / len * len..end).step_by(len) {
            let skipped = start.saturating_sub(first);
            let out = &mut out[first + skipped - start..end.min(first + len) - start];
            if out.len() == len {
                all_near &= self.batch(fft, out, first);
            } else {
                let whole = &mut [0; BATCH][..len];
                all_near &= self.batch(fft, whole, first);
                slices::assign(out, &whole[skipped..]);
            }
        }
        all_near
    }

    fn batch(&self, fft: Fft<'_>, out: &mut [u32], start: usize) -> bool {
        let step = self.modulo_step(out, start);
        fft.round(out, step, self.estimates(), start) <= route::square(LONGEST_MOVE)
    }

    /// `read` for the first `len` terms over the integers, of a plan that estimates.
    pub fn read_exactly(self, len: usize, take: &mut dyn FnMut(&[u128])) -> bool {
        const RUN: usize = fft::MIN_SIZE / 2;
        let Some(fft) = self.fft else { return false };
        let mut residues = [0; RUN];
        let mut terms = [0; RUN];
        let mut all_near = true;
        for start in (0..len).step_by(RUN) {
            let step = self.modulo_step(&mut residues, start);
            let longest_move = fft.round_exactly(&mut terms, &residues, step, self.estimates(), start);
            all_near &= longest_move <= route::square(LONGEST_MOVE);
            take(slices::head(&terms, len - start));
        }
        all_near
    }

    /// Fills `out` with the terms modulo the step, which it returns.
    fn modulo_step(&self, out: &mut [u32], start: usize) -> u32 {
        match self.fields {
            [field] => self.by_primes(field.p, out, start),
            _ => out.fill(0),
        }
        route::step(self.fields.len())
    }

    fn estimates(&self) -> &[u32] {
        &self.work[self.size * self.fields.len()..]
    }
}
