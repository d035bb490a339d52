//! Estimates of a cyclic convolution of centred residues, by the fast Fourier transform (FFT) on doubles. They have a
//! proved [bound](bound), so they can stand for the high bits of a term whose low bits are known from a prime.
//!
//! A real polynomial modulo x^2n + 1 is a complex one modulo x^n - i, whose imaginary parts are its upper half. And
//! x^size - 1 is the product of x^(size / 2) + 1, x^(size / 4) + 1 and so on. So a spectrum is a *tower* of complex blocks,
//! each half as long as the one before. Its *tip* is modulo x^[`TIP`] - 1, and is given zeros for imaginary parts.

mod base_blocks;
mod bound;
mod circle;
mod complex;
mod ends;
mod layers;
mod pointwise;
mod roots;
mod walk;

pub use bound::relative_error;
pub use ends::squared_norm;

use crate::error::Result;
use crate::modular::Modulus;
use crate::simd::Backend;
use crate::simd::real::{as_doubles, as_doubles_mut, rounding_to_nearest};
use crate::threads::Threads;
use ends::Estimates;
use roots::Roots;
use walk::{Run, Task, Walk};

/// Terms in the tip of a tower.
const TIP: usize = 2 * base_blocks::SHORTEST_PANEL;
/// The shortest FFT.
pub const MIN_SIZE: usize = 2 * TIP;

/// The roots for FFTs of up to `reach` terms.
pub struct Tables {
    pub reach: usize,
    tower: Roots,
    tip: Roots,
}

impl Tables {
    pub fn new(backend: Backend, reach: usize) -> Result<Self> {
        Ok(Self {
            reach,
            tower: Roots::new(backend, reach / 4, circle::QUARTER_TURN)?,
            tip: Roots::new(backend, TIP, 0)?,
        })
    }
}

/// Transforms of one size. Spectra and work space are `spectrum_len()` words that start on a cache line. They have two
/// halves, one modulo x^(size / 2) + 1 and one modulo x^(size / 2) - 1.
#[derive(Clone, Copy)]
pub struct Fft<'a> {
    pub m: Modulus,
    pub size: usize,
    pub tables: &'a Tables,
    pub threads: Threads<'a>,
}

/// One half of a spectrum, or of work space.
struct Half<'a> {
    terms: &'a mut [f64],
    /// It is modulo x^(size / 2) - sign.
    sign: f64,
    /// The word of a spectrum where it starts.
    start: usize,
}

impl Fft<'_> {
    pub fn spectrum_len(self) -> usize {
        2 * (self.size + TIP)
    }

    /// The halves take turns with one partner, unless they run side by side.
    pub fn partner_len(self) -> usize {
        self.spectrum_len() - if self.threads.count() > 1 { 0 } else { self.size }
    }

    /// Writes the spectrum of `a`, which has at most `size` terms.
    pub fn forward(self, spectrum: &mut [u32], a: &[u32]) {
        self.side_by_side(self.halves(spectrum), |half| self.run(half, a, Task::Forward));
    }

    /// Leaves in `work`, for [`Self::round`], the product of `a` and the polynomial that has this spectrum.
    pub fn multiply(self, work: &mut [u32], a: &[u32], spectrum: &[u32]) {
        self.side_by_side(self.halves(work), |half| {
            let factor = as_doubles(&spectrum[half.start..]);
            self.run(half, a, Task::Multiply(factor));
        });
    }

    /// Leaves `a * b` in `work`. The `partner` is more work space.
    pub fn product(self, work: &mut [u32], partner: &mut [u32], a: &[u32], b: &[u32]) {
        let multiply = |half: Half<'_>, partner: &mut [f64]| {
            let partner = &mut partner[..half.terms.len()];
            ends::load(self.m, &mut partner[..self.size / 2], b, half.sign);
            self.run_with(half, partner, a, Task::Product);
        };
        let halves = self.halves(work);
        if self.threads.count() > 1 {
            let pairs = halves.into_iter().zip(self.halves(partner));
            self.side_by_side(pairs, |(half, partner)| multiply(half, partner.terms));
        } else {
            rounding_to_nearest(|| halves.map(|half| multiply(half, as_doubles_mut(partner))));
        }
    }

    /// Leaves in `work` the sum of the products of these spectra, which begin at the word `start` of each slice.
    pub fn sum_of_products(self, work: &mut [u32], pairs: &[[&[u32]; 2]], start: usize) {
        self.side_by_side(self.halves(work), |half| {
            let start = start + half.start;
            self.run(half, &[], Task::SumOfProducts { pairs, start });
        });
    }

    /// Adds x^(size / 2) times another polynomial.
    pub fn add_shifted(self, spectrum: &mut [u32], other: &[u32]) {
        for half in self.halves(spectrum) {
            let other = as_doubles(&other[half.start..]);
            rounding_to_nearest(|| pointwise::add_signed(self.m, half.terms, other, half.sign));
        }
    }

    /// `terms` holds the residues modulo `step` of the result in `work`, from the term `start` on. This moves each
    /// estimate to the nearest integer that has its residue, and leaves that modulo m. Gives the square of the
    /// longest move, in steps.
    ///
    /// The terms are whole vectors in one half of the result, and `step` is below 2^30.
    pub fn round(self, terms: &mut [u32], step: u32, work: &[u32], start: usize) -> f64 {
        let estimates = self.estimates(work, start, step);
        rounding_to_nearest(|| ends::round(self.m, terms, estimates))
    }

    /// Likewise, but it fills `terms` with those integers, none of which is negative.
    pub fn round_exactly(self, terms: &mut [u128], residues: &[u32], step: u32, work: &[u32], start: usize) -> f64 {
        let estimates = self.estimates(work, start, step);
        rounding_to_nearest(|| ends::round_exactly(self.m, terms, residues, estimates))
    }

    fn estimates<'w>(self, work: &'w [u32], start: usize, step: u32) -> Estimates<'w> {
        let half = self.size / 2;
        let (negacyclic, cyclic) = as_doubles(work).split_at(half);
        Estimates {
            cyclic: &cyclic[start % half..half],
            negacyclic: &negacyclic[start % half..],
            sign: if start < half { 1.0 } else { -1.0 },
            scale: 1.0 / half as f64,
            step,
        }
    }

    fn halves(self, spectrum: &mut [u32]) -> [Half<'_>; 2] {
        let (negacyclic, cyclic) = spectrum[..self.spectrum_len()].split_at_mut(self.size);
        [(negacyclic, -1.0, 0), (cyclic, 1.0, self.size)].map(|(words, sign, start)| Half {
            terms: as_doubles_mut(words),
            sign,
            start,
        })
    }

    fn side_by_side<T>(self, halves: impl IntoIterator<Item = T, IntoIter: Send>, job: impl Fn(T) + Sync) {
        walk::side_by_side(self.threads.at_most(2), halves.into_iter(), job);
    }

    fn run(self, half: Half<'_>, a: &[u32], task: Task<'_>) {
        self.run_with(half, &mut [], a, task);
    }

    /// Does a task on one half, after loading `a` if the task starts from terms.
    fn run_with(self, half: Half<'_>, partner: &mut [f64], a: &[u32], task: Task<'_>) {
        if task.splits() {
            ends::load(self.m, &mut half.terms[..self.size / 2], a, half.sign);
        }
        let walk = Walk {
            m: self.m,
            tables: self.tables,
            task,
            threads: self.threads.per_part(2),
        };
        let run = Run {
            own: half.terms,
            partner,
            position: 0,
        };
        if half.sign < 0.0 {
            walk.negacyclic(run);
        } else {
            walk.cyclic(run);
        }
    }
}

#[cfg(test)]
mod tests;
