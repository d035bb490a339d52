//! Guessing a recurrence modulo a prime, by rational interpolation (Beckermann and Labahn).
//!
//! The recurrences of one order that hold at the indices so far form a module over the polynomials in n. A basis of it
//! with the least degrees is kept. At each further index the lowest member that fails there mends the others, and is then
//! multiplied by a factor that vanishes there.

use super::Recurrence;
use crate::error::{Cause, Result};
use crate::memory::{collect, filled, push};
use crate::modular::{Modulus, slices};
use alloc::vec::Vec;

/// A recurrence needs this many more equations than it has entries.
const SPARE_EQUATIONS: usize = 3;

/// A recurrence whose p0 is monic.
pub struct Guess {
    pub coeffs: Vec<u32>,
    pub width: usize,
    /// The widest that was looked for.
    pub most_width: usize,
    /// Each choice that was made on the way. Guesses under two primes that agree in these are images of one guess.
    pub choices: Vec<usize>,
}

/// Its coefficients lie by degree: those of n^0 in p0, ..., pr, then those of n^1, and so on.
struct Member {
    coeffs: Vec<u32>,
    width: usize,
    /// What it leaves over at the present index.
    residual: u32,
}

impl Guess {
    pub fn recurrence(&self) -> Recurrence<'_> {
        Recurrence {
            coeffs: &self.coeffs,
            width: self.width,
        }
    }

    /// The one of the fewest entries, and then of the least order, that fits a table of this shape.
    pub fn best(m: Modulus, a: &[u32], rows: usize, cols: usize) -> Result<Self> {
        let mut best: Option<Self> = None;
        for order in 0..rows.min(a.len()) {
            let confirmable = (a.len() - order).saturating_sub(SPARE_EQUATIONS);
            let most_entries = best
                .as_ref()
                .map_or(confirmable, |best| confirmable.min(best.coeffs.len() - 1));
            let most_width = cols.min(most_entries / (order + 1));
            if most_width == 0 {
                break;
            }
            best = Self::of_order(m, a, order, most_width)?.or(best);
        }
        let terms = a.len();
        best.map_or_else(|| Cause::NoRecurrence { terms, rows, cols }.fail(), Ok)
    }

    /// The narrowest of this order, unless it is wider than `most_width`.
    pub fn of_order(m: Modulus, a: &[u32], order: usize, most_width: usize) -> Result<Option<Self>> {
        let rows = order + 1;
        let mut basis = Vec::new();
        for i in 0..rows {
            let mut coeffs = filled(0, rows * most_width)?;
            coeffs[i] = 1;
            let member = Member {
                coeffs,
                width: 1,
                residual: 0,
            };
            push(&mut basis, member)?;
        }
        let mut choices = Vec::new();
        let mut monomials = filled(0, rows * most_width)?;
        for n in order..a.len() {
            let point = m.reduce(n as u64);
            let Some(widest) = basis.iter().map(|member| member.width).max() else {
                return Ok(None);
            };
            slices::reverse_into(&mut monomials[..rows], &a[..=n]);
            for i in rows..rows * widest {
                monomials[i] = m.mul(monomials[i - rows], point);
            }
            for member in &mut basis {
                member.residual = slices::dot(m, &member.coeffs[..rows * member.width], &monomials);
            }
            let failing = (0..basis.len()).filter(|&i| basis[i].residual != 0);
            let lowest = failing.min_by_key(|&i| basis[i].width);
            push(&mut choices, lowest.unwrap_or(rows))?;
            if let Some(lowest) = lowest {
                let mut pivot = basis.remove(lowest);
                pivot.mend(m, &mut basis, rows);
                if pivot.width < most_width {
                    pivot.vanish_at(m, point, rows);
                    basis.push(pivot);
                }
            }
        }

        let candidates = basis.iter().enumerate();
        let with_p0 = candidates.filter_map(|(i, member)| Some((i, member, member.degree_of_p0(rows)?)));
        let Some((index, member, degree)) = with_p0.min_by_key(|(_, member, _)| member.width) else {
            return Ok(None);
        };
        push(&mut choices, index)?;
        push(&mut choices, degree)?;
        let width = member.width;
        let mut coeffs = collect((0..rows * width).map(|k| member.coeffs[k % width * rows + k / width]))?;
        slices::scale(m, &mut coeffs, m.inverse(member.coeffs[degree * rows]));
        Ok(Some(Self {
            coeffs,
            width,
            most_width,
            choices,
        }))
    }
}

impl Member {
    /// Takes a multiple of this from each of the others that fails, none of which is narrower.
    fn mend(&self, m: Modulus, others: &mut [Self], rows: usize) {
        let factor = m.neg(m.inverse(self.residual));
        let coeffs = &self.coeffs[..rows * self.width];
        for other in others.iter_mut().filter(|other| other.residual != 0) {
            slices::add_scaled(
                m,
                &mut other.coeffs[..coeffs.len()],
                coeffs,
                m.mul(other.residual, factor),
            );
        }
    }

    /// Multiplies it by n - point.
    fn vanish_at(&mut self, m: Modulus, point: u32, rows: usize) {
        self.width += 1;
        for i in (0..rows * self.width).rev() {
            let lower = i.checked_sub(rows).map_or(0, |lower| self.coeffs[lower]);
            self.coeffs[i] = m.mul_add(self.coeffs[i], m.neg(point), lower);
        }
    }

    /// None if p0 is zero.
    fn degree_of_p0(&self, rows: usize) -> Option<usize> {
        (0..self.width).rfind(|&j| self.coeffs[j * rows] != 0)
    }
}
