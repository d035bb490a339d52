//! P-recursive sequences, which obey p0(n) s(n) + p1(n) s(n-1) + ... + pr(n) s(n-r) = 0 for polynomials p.

pub mod exact;
mod far;
pub mod guess;

use crate::error::{Cause, Result};
use crate::memory::Buffer;
use crate::modular::slices;
use crate::ring::Ring;

/// The largest order and width whose far terms are found.
const MOST_FAR: usize = 8;
/// A jump is faster than a walk of this many steps for each polynomial.
const STEPS_PER_JUMP: u64 = 1 << 14;
/// A walk evaluates about this many coefficients at a time.
const BATCH: usize = 1 << 13;

/// A table of one or more rows, whose entry (i, j) is the coefficient of n^j in pi.
#[derive(Clone, Copy)]
pub struct Recurrence<'a> {
    pub coeffs: &'a [u32],
    pub width: usize,
}

impl Recurrence<'_> {
    pub fn order(self) -> usize {
        self.coeffs.len() / self.width - 1
    }

    /// The highest of its polynomials'.
    fn degree(self) -> usize {
        let lens = self.coeffs.chunks(self.width).map(|row| slices::trimmed(row).len());
        lens.max().unwrap_or(0).saturating_sub(1)
    }

    /// Whether any start is in range.
    pub fn can_jump(self, ring: &Ring) -> bool {
        ring.is_prime() && self.order() <= MOST_FAR && self.degree() < MOST_FAR
    }

    /// A row for each polynomial, of its values at `len` integers from `first` on.
    fn values(self, ring: &Ring, first: u64, len: usize) -> Result<Buffer<'_>> {
        let m = ring.m;
        let mut values = ring.zeros((self.order() + 1) * len)?;
        let mut powers = ring.buffer(len)?;
        powers.fill(m.one());
        for j in 0..=self.degree() {
            for (row, polynomial) in values.chunks_mut(len).zip(self.coeffs.chunks(self.width)) {
                slices::add_scaled(m, row, &powers, polynomial[j]);
            }
            slices::mul_progression(m, &mut powers, m.reduce(first), m.one());
        }
        Ok(values)
    }

    /// `len` terms from `start` on of the sequence that begins with all of `a`, which has at least r.
    pub fn terms<'r>(self, ring: &'r Ring, a: &[u32], start: u64, len: usize) -> Result<Buffer<'r>> {
        let order = self.order();
        let given = slices::tail(a, start.min(a.len() as u64) as usize);
        let mut terms = ring.copy(given, len)?;
        if given.len() >= len {
            return Ok(terms);
        }
        let batch = BATCH / (order + 1) + order;
        let mut window = ring.copy(&a[a.len() - order..], order + batch)?;
        let mut n = a.len() as u64;
        if start > n + STEPS_PER_JUMP * (order as u64 + 1) && self.can_jump(ring) {
            far::jump(ring, self, &mut window[..order], n..start)?;
            n = start;
        }
        let end = start + len as u64;
        while n < end {
            let steps = (end - n).min(batch as u64) as usize;
            self.walk(ring, &mut window[..order + steps], n)?;
            let unwanted = start.saturating_sub(n).min(steps as u64) as usize;
            let wanted = &window[order + unwanted..order + steps];
            terms[n.saturating_sub(start) as usize..][..wanted.len()].copy_from_slice(wanted);
            window.copy_within(steps..steps + order, 0);
            n += steps as u64;
        }
        Ok(terms)
    }

    /// The `window` starts with the r terms before s(first). This fills the rest of it.
    fn walk(self, ring: &Ring, window: &mut [u32], first: u64) -> Result<()> {
        let m = ring.m;
        let order = self.order();
        let steps = window.len() - order;
        let mut values = self.values(ring, first, steps)?;
        let (leading, others) = values.split_at_mut(steps);
        let Some(mut factors) = ring.inverses(leading)? else {
            let step = leading.iter().position(|&value| !m.is_unit(value)).unwrap_or(0);
            return cannot_divide(ring, first + step as u64, first + step as u64);
        };
        slices::negate(m, &mut factors);
        for row in others.chunks_mut(steps) {
            slices::mul(m, row, &factors);
        }
        for step in 0..steps {
            let mut sum = 0;
            for i in 0..order {
                sum = m.mul_add(others[(order - 1 - i) * steps + step], window[step + i], sum);
            }
            window[step + order] = sum;
        }
        Ok(())
    }
}

/// p0(n) has no inverse, for some n from `first` to `last`.
fn cannot_divide<T>(ring: &Ring, first: u64, last: u64) -> Result<T> {
    let modulus = ring.m.get();
    Cause::RecurrenceDivides { first, last, modulus }.fail()
}
