//! Reading out the terms that a plan has left in its work space.

use super::field::Field;
use super::residues::{self, Source};
use super::route::{self, LONGEST_MOVE};
use crate::bundle::{ALWAYS_DIRECT, ESTIMATES};
use crate::fft::Fft;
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
        match self.fields {
            [field] => self.by_primes(field.p, out, start),
            _ => out.fill(0),
        }
        let estimates = &self.work[self.size * self.fields.len()..];
        fft.round(out, route::step(self.fields.len()), estimates, start) <= route::square(LONGEST_MOVE)
    }
}
