//! Graeffe's step. P / Q is P(x) Q(-x) over Q(x) Q(-x), and that denominator is even, so a question about one term of
//! the quotient becomes the same question at half the index.
//!
//! It works on the even and odd parts, Q(x) = E(x^2) + x O(x^2), which halves each NTT.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::poly::Cyclic;
use crate::ring::Ring;

/// A polynomial in x, or one in x and y as rows of terms in x, a row for each power of y.
#[derive(Clone, Copy)]
pub struct Bivariate<'a> {
    pub terms: &'a [u32],
    /// Terms in a row: a power of two, from 2.
    pub width: usize,
}

impl<'a> Bivariate<'a> {
    /// A polynomial in x alone.
    pub fn single(terms: &'a [u32]) -> Self {
        Self {
            terms,
            width: terms.len().next_power_of_two().max(2),
        }
    }

    /// The even or odd part in x, times x^shift. Each row stays where it was, and so has room for a product.
    fn part<'r>(self, ring: &'r Ring, parity: usize, shift: usize) -> Result<Buffer<'r>> {
        debug_assert!(self.width >= 2 && self.width.is_power_of_two());
        let half = self.width / 2;
        let terms = slices::tail(self.terms, parity);
        let len = if self.terms.len() <= self.width {
            terms.len().div_ceil(2)
        } else {
            self.terms.len() - half
        };
        let mut part = ring.zeros(len + shift)?;
        if half < NARROW {
            for (i, &term) in terms.iter().step_by(2).enumerate() {
                part[shift + spaced(i, half)] = term;
            }
        } else {
            for (out, row) in part[shift..].chunks_mut(self.width).zip(terms.chunks(self.width)) {
                slices::every_second(ring.m, out, row);
            }
        }
        Ok(part)
    }
}

/// Rows with fewer terms than this are moved a term at a time.
const NARROW: usize = 16;

/// Where term i lies, once rows of `half` terms are twice that far apart.
pub fn spaced(i: usize, half: usize) -> usize {
    i + (i & !(half - 1))
}

/// A denominator Q, as the spectra of E and -O: the parts of Q(-x). Products wrap around at `size`.
pub struct Step<'r, 'q> {
    ring: &'r Ring,
    cyclic: Cyclic<'r>,
    q: Bivariate<'q>,
    parts: [Buffer<'r>; 2],
}

impl<'r, 'q> Step<'r, 'q> {
    pub fn new(ring: &'r Ring, q: Bivariate<'q>, size: usize) -> Result<Self> {
        let cyclic = Cyclic::new(ring, size, 2, q.terms.len() + 1)?;
        let mut odd = q.part(ring, 1, 0)?;
        slices::negate(ring.m, &mut odd);
        let parts = [cyclic.spectrum(&q.part(ring, 0, 0)?)?, cyclic.spectrum(&odd)?];
        Ok(Self { ring, cyclic, q, parts })
    }

    /// `len` terms of the next denominator, E^2 - x O^2.
    pub fn denominator(&mut self, len: usize) -> Result<Buffer<'r>> {
        let [even, odd] = &self.parts;
        let shifted = self.cyclic.spectrum(&self.q.part(self.ring, 1, 1)?)?;
        self.cyclic.sum(&[[even, even], [odd, &shifted]], 0, len)
    }

    /// `len` terms of the next numerator: the part of P(x) Q(-x) that has this parity.
    pub fn numerator(&mut self, p: Bivariate<'_>, parity: usize, len: usize) -> Result<Buffer<'r>> {
        let same = self.cyclic.spectrum(&p.part(self.ring, parity, 0)?)?;
        let other = self.cyclic.spectrum(&p.part(self.ring, 1 - parity, 1 - parity)?)?;
        self.cyclic
            .sum(&[[&self.parts[0], &same], [&self.parts[1], &other]], 0, len)
    }

    /// The way back: `len` terms from `start` on of both parts of g(x^2) Q(-x).
    pub fn back(&mut self, g: &[u32], start: usize, len: usize) -> Result<[Buffer<'r>; 2]> {
        let g = self.cyclic.spectrum(g)?;
        let [even, odd] = &self.parts;
        Ok([
            self.cyclic.sum(&[[even, &g]], start, len)?,
            self.cyclic.sum(&[[odd, &g]], start, len)?,
        ])
    }
}
