//! Linear equations whose tangents also integrate, differentiate or substitute. They are solved a term at a time.
//!
//! Each atom is a stream of terms, counted from its own delay, so that at step t every stream gives its term t. That term is
//! a multiple of the newest term of each input, plus what their older terms have already determined: by a relaxed product
//! for a coefficient, and by halves for a substitution.

use super::algebra::Algebra;
use super::calculus::Calculus;
use super::fault::{Fault, Outcome};
use super::laurent::{EXACT, Laurent, count, plus};
use super::linear::eliminate;
use super::tangent::{LinearMap, Tangent, Value};
use super::terms::Terms;
use crate::memory::{boxed, collect, filled, push};
use crate::modular::{Modulus, slices};
use crate::progress::Progress;
use crate::ring::Ring;
use crate::series::online::RelaxedProduct;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Range;

/// A coefficient of up to this many terms needs no relaxed product.
const LONGEST_DIRECT: usize = 32;
/// It looks for a request to stop after this many terms of all the streams.
const TERMS_PER_POLL: usize = 1 << 12;

/// A stream times a series, so many steps late.
struct Product<'r> {
    atom: usize,
    lag: usize,
    coefficient: Terms<'r>,
    relaxed: Option<Box<RelaxedProduct>>,
}

/// A tangent, as a stream.
struct Combination<'r> {
    products: Vec<Product<'r>>,
    /// What the older terms add to the present one.
    known: u32,
}

/// An atom that is no unknown.
struct Image<'a, 'r> {
    input: Combination<'r>,
    /// The power of the input's first term, and what each of its terms is multiplied by.
    first_power: i64,
    weights: Terms<'r>,
    substitution: Option<Substitution<'a, 'r>>,
}

/// For an argument of more than one term.
struct Substitution<'a, 'r> {
    argument: &'a Laurent<'r>,
    inputs: Terms<'r>,
    /// What the older terms add to each later one.
    known: Terms<'r>,
}

struct System<'a, 'r> {
    algebra: &'a Algebra<'r>,
    /// The terms of each atom so far.
    streams: Vec<Terms<'r>>,
    images: Vec<Image<'a, 'r>>,
    equations: Vec<Combination<'r>>,
    /// How each equation's term depends on the newest terms of the unknowns, row after row; and the inverse of that.
    matrix: Vec<u32>,
    inverse: Vec<u32>,
}

impl<'r> Combination<'r> {
    /// It gives `len` terms, the first `delay` powers later than that of the unknowns.
    fn new(calculus: &Calculus<'r>, tangent: &Tangent<'r>, delay: i64, len: usize) -> Outcome<Self> {
        let ring = calculus.algebra.ring;
        let mut products = Vec::new();
        for part in &tangent.0 {
            let series = &part.coefficient;
            let lag = plus(plus(series.order, calculus.tape.atoms[part.atom].delay), -delay);
            let wanted = count(len as i64 - lag, 1);
            if series.known() < wanted as i64 {
                return Err(Fault::Imprecise(wanted as i64 - series.known()));
            }
            if wanted == 0 {
                continue;
            }
            let coefficient = series.window(ring, series.order, 1, wanted.min(count(series.span() + 1, 1)))?;
            let relaxed = || boxed(RelaxedProduct::new(Ring::with_factors(ring.m, ring.factors)));
            let product = Product {
                atom: part.atom,
                lag: lag as usize,
                relaxed: (coefficient.len() > LONGEST_DIRECT).then(relaxed).transpose()?,
                coefficient,
            };
            push(&mut products, product)?;
        }
        Ok(Self { products, known: 0 })
    }

    /// `needed` has a number of terms for each atom. This raises them as far as its own first `len` terms read.
    fn demand(&self, len: usize, needed: &mut [usize]) {
        for product in &self.products {
            needed[product.atom] = needed[product.atom].max(len - product.lag);
        }
    }

    /// Sums what the terms before step t add to term t.
    fn prepare(&mut self, m: Modulus, streams: &[Terms<'r>], t: usize) -> Outcome {
        self.known = 0;
        for product in self.products.iter_mut().filter(|product| product.lag <= t) {
            let input = &streams[product.atom][..=t - product.lag];
            let (&newest, older) = input.split_last().unwrap_or((&0, &[]));
            let coefficient = &product.coefficient;
            let of_older = match (&mut product.relaxed, older.last()) {
                (Some(relaxed), Some(&last)) => {
                    relaxed.push([coefficient.get(older.len()).copied().unwrap_or(0), last])?
                }
                _ => coefficient[1..]
                    .iter()
                    .zip(older.iter().rev())
                    .fold(0, |sum, (&c, &x)| m.mul_add(c, x, sum)),
            };
            self.known = m.add(self.known, of_older);
            if product.lag > 0 {
                self.known = m.mul_add(coefficient[0], newest, self.known);
            }
        }
        Ok(())
    }

    /// What the terms of step t add to term t.
    fn of_newest(&self, m: Modulus, streams: &[Terms<'r>], t: usize) -> u32 {
        let prompt = self.products.iter().filter(|product| product.lag == 0);
        prompt.fold(0, |sum, product| {
            m.mul_add(product.coefficient[0], streams[product.atom][t], sum)
        })
    }
}

impl<'a, 'r> Image<'a, 'r> {
    fn new(
        calculus: &Calculus<'r>,
        map: &'a LinearMap<'r>,
        input: Combination<'r>,
        delay: i64,
        powers: &Range<usize>,
    ) -> Outcome<Self> {
        let algebra = &calculus.algebra;
        let ring = algebra.ring;
        let len = powers.len();
        let first_power = plus(delay, powers.start as i64);
        let ones = Laurent::new(first_power, 1, algebra.geometric(1, 1, len)?, EXACT);
        let mut substitution = None;
        let (image, shift) = match map {
            LinearMap::Termwise(termwise) => (algebra.termwise(*termwise, ones)?, termwise.shift()),
            LinearMap::At(argument) if argument.known() < len as i64 => {
                return Err(Fault::Imprecise(len as i64 - argument.known()));
            }
            LinearMap::At(argument) => {
                if argument.terms.len() > 1 {
                    let inputs = Terms::zeros(ring, len)?;
                    let known = Terms::zeros(ring, len)?;
                    substitution = Some(Substitution {
                        argument,
                        inputs,
                        known,
                    });
                }
                (algebra.at_monomial(&ones, argument.terms[0], 1, len)?, 0)
            }
        };
        Ok(Self {
            input,
            first_power,
            weights: image.window(ring, plus(first_power, shift), 1, len)?,
            substitution,
        })
    }
}

impl<'r> Substitution<'_, 'r> {
    /// Before step t: the run of inputs that has just ended, whose length is the lowest bit of t, adds to as many terms.
    fn prepare(&mut self, algebra: &Algebra<'r>, first_power: i64, t: usize) -> Outcome {
        let run = t & t.wrapping_neg();
        let start = t - run;
        let len = (2 * run).min(self.known.len() - start);
        let power = plus(first_power, start as i64);
        let mut inputs = Laurent::new(power, 1, Terms::copy(algebra.ring, &self.inputs[start..t], run)?, EXACT);
        inputs.trim();
        if run > 0 && !inputs.is_zero() {
            let image = algebra
                .compose(&inputs, self.argument, len)?
                .window(algebra.ring, power, 1, len)?;
            slices::add(algebra.m, &mut self.known[t..], &image[run..]);
        }
        Ok(())
    }
}

impl<'r> System<'_, 'r> {
    /// From the terms t of the unknowns, those of the other atoms: with what older terms add, or without.
    fn propagate(&mut self, t: usize, with_older: bool) {
        let m = self.algebra.m;
        let older = |known: u32| if with_older { known } else { 0 };
        for (atom, image) in (self.equations.len()..).zip(&mut self.images) {
            let input = m.add(image.input.of_newest(m, &self.streams, t), older(image.input.known));
            let mut output = m.mul(input, image.weights[t]);
            if let Some(substitution) = &mut image.substitution {
                substitution.inputs[t] = input;
                output = m.add(output, older(substitution.known[t]));
            }
            self.streams[atom][t] = output;
        }
    }

    fn prepare(&mut self, t: usize) -> Outcome {
        let m = self.algebra.m;
        for image in &mut self.images {
            image.input.prepare(m, &self.streams, t)?;
            if let Some(substitution) = &mut image.substitution {
                substitution.prepare(self.algebra, image.first_power, t)?;
            }
        }
        self.equations
            .iter_mut()
            .try_for_each(|equation| equation.prepare(m, &self.streams, t))
    }

    /// Finds the matrix of step t, and inverts it if it has changed.
    fn update_matrix(&mut self, t: usize) -> Outcome {
        let ring = self.algebra.ring;
        let size = self.equations.len();
        let mut has_changed = t == 0;
        for j in 0..size {
            self.streams[j][t] = 1;
            self.propagate(t, false);
            for (i, equation) in self.equations.iter().enumerate() {
                let entry = equation.of_newest(ring.m, &self.streams, t);
                has_changed |= core::mem::replace(&mut self.matrix[i * size + j], entry) != entry;
            }
            self.streams[j][t] = 0;
        }
        if !has_changed {
            return Ok(());
        }
        let mut rows = Vec::new();
        for (i, row) in self.matrix.chunks(size).enumerate() {
            let identity = (0..size).map(|j| u32::from(i == j));
            push(&mut rows, collect(row.iter().copied().chain(identity).map(Terms::one))?)?;
        }
        eliminate(ring, &mut rows, 1)?;
        for (entry, terms) in self.inverse.iter_mut().zip(rows.iter().flat_map(|row| &row[size..])) {
            *entry = terms[0];
        }
        Ok(())
    }

    /// Whether the matrix may differ from step to step.
    fn matrix_varies(&self) -> bool {
        let mut products = self.equations.iter().flat_map(|equation| &equation.products);
        products.any(|product| product.lag == 0 && product.atom >= self.equations.len())
    }

    /// Gives the unknowns the terms t that make those of the equations equal to the `sides`.
    fn step(&mut self, sides: &mut [Terms<'r>], t: usize) {
        let m = self.algebra.m;
        self.propagate(t, true);
        for (side, equation) in sides.iter_mut().zip(&self.equations) {
            side[t] = m.sub(side[t], m.add(equation.known, equation.of_newest(m, &self.streams, t)));
        }
        for (unknown, row) in self.streams.iter_mut().zip(self.inverse.chunks(sides.len())) {
            unknown[t] = row
                .iter()
                .zip(&*sides)
                .fold(0, |sum, (&entry, side)| m.mul_add(entry, side[t], sum));
        }
        self.propagate(t, true);
    }
}

/// The errors of the unknowns at these powers, where the residuals have the terms `sides`.
pub fn solve<'r>(
    calculus: &Calculus<'r>,
    residuals: &[Value<'r>],
    mut sides: Vec<Terms<'r>>,
    powers: Range<usize>,
    progress: Progress<'_>,
) -> Outcome<Vec<Terms<'r>>> {
    let size = residuals.len();
    let len = powers.len();
    let mut system = System {
        algebra: &calculus.algebra,
        streams: Vec::new(),
        images: Vec::new(),
        equations: Vec::new(),
        matrix: filled(0, size * size)?,
        inverse: filled(0, size * size)?,
    };
    // An atom whose input has cancelled starts too late to be read, and must not ask for terms that nobody knows.
    let mut needed = filled(0, calculus.tape.atoms.len())?;
    for residual in residuals {
        let equation = Combination::new(calculus, &residual.tangent, 0, len)?;
        equation.demand(len, &mut needed);
        push(&mut system.equations, equation)?;
    }
    for (index, atom) in calculus.tape.atoms.iter().enumerate().rev() {
        push(&mut system.streams, Terms::zeros(calculus.algebra.ring, len)?)?;
        if let Some((map, tangent)) = &atom.image_of {
            let delay = calculus.tape.delay(tangent);
            let input = Combination::new(calculus, tangent, delay, needed[index])?;
            input.demand(needed[index], &mut needed);
            push(&mut system.images, Image::new(calculus, map, input, delay, &powers)?)?;
        }
        progress.poll()?;
    }
    system.images.reverse();
    let matrix_varies = system.matrix_varies();
    let steps_per_poll = (TERMS_PER_POLL / system.streams.len()).max(1).next_power_of_two();
    for t in 0..len {
        system.prepare(t)?;
        if t == 0 || matrix_varies {
            system.update_matrix(t)?;
        }
        system.step(&mut sides, t);
        if t & (steps_per_poll - 1) == 0 {
            progress.poll()?;
        }
    }
    system.streams.truncate(size);
    Ok(system.streams)
}
