//! A product in several variables, of which most keep only two powers.
//!
//! In those it is a subset convolution. In the *other* variables it is the schoolbook method, with set power series for
//! its coefficients.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::ring::Ring;
use crate::sets::subset;

/// With fewer variables of two powers, a subset convolution is too short to pay.
const FEWEST_TWOS: usize = 8;
/// Counting the carries costs about one subset convolution of the whole size for this many variables.
const VARIABLES_PER_CONVOLUTION: f64 = 2.0;

pub struct MostlyTwos<'a> {
    /// The sides, fastest variable first, and that of the slowest.
    inner: &'a [usize],
    outer: usize,
}

impl<'a> MostlyTwos<'a> {
    /// For `len` terms, if this beats counting the carries.
    pub fn new(inner: &'a [usize], len: usize) -> Option<Self> {
        let shape = Self {
            inner,
            outer: len.div_ceil(inner.iter().product()),
        };
        let twos = shape.sides().filter(|&side| side == 2).count();
        // A side of s has s (s + 1) / 2 pairs of powers, each for 1 / s of the size.
        let others = shape.sides().filter(|&side| side != 2);
        let convolutions: f64 = others.map(|side| (side + 1) as f64 / 2.0).product();
        let pays = twos >= FEWEST_TWOS && convolutions * VARIABLES_PER_CONVOLUTION <= (inner.len() + 1) as f64;
        pays.then_some(shape)
    }

    fn sides(&self) -> impl Iterator<Item = usize> {
        self.inner.iter().copied().chain([self.outer])
    }

    /// The index of each monomial in the variables whose side is chosen, in rising order.
    fn indices<'r>(&self, ring: &'r Ring, is_chosen: impl Fn(usize) -> bool) -> Result<Buffer<'r>> {
        let mut indices = ring.zeros(self.sides().filter(|&side| is_chosen(side)).product())?;
        let mut known = 1;
        let mut stride = 1;
        for side in self.sides() {
            if is_chosen(side) {
                for i in known..known * side {
                    indices[i] = indices[i - known] + stride;
                }
                known *= side;
            }
            stride *= side as u32;
        }
        Ok(indices)
    }

    /// Whether the product of the monomials number i and j in the other variables is kept.
    fn adds_without_carry(&self, mut i: usize, mut j: usize) -> bool {
        self.sides().filter(|&side| side != 2).all(|side| {
            let fits = i % side + j % side < side;
            i /= side;
            j /= side;
            fits
        })
    }

    pub fn mul<'r>(&self, ring: &'r Ring, a: &[u32], b: &[u32], len: usize) -> Result<Buffer<'r>> {
        let sets = self.indices(ring, |side| side == 2)?;
        let others = self.indices(ring, |side| side != 2)?;
        let size = sets.len();
        let places = || {
            others
                .iter()
                .flat_map(|other| sets.iter().map(move |set| (other + set) as usize))
        };
        let gather = |terms: &[u32]| {
            let mut rows = ring.buffer(others.len() * size)?;
            places()
                .enumerate()
                .for_each(|(i, place)| rows[i] = terms.get(place).copied().unwrap_or(0));
            Ok(rows)
        };
        let a = gather(a)?;
        let b = gather(b)?;
        let mut rows = ring.zeros(a.len())?;
        for (i, a) in a.chunks(size).enumerate() {
            for (j, b) in b
                .chunks(size)
                .enumerate()
                .filter(|&(j, _)| self.adds_without_carry(i, j))
            {
                let product = subset::convolve(ring, a, b, size)?;
                slices::add(ring.m, &mut rows[(i + j) * size..], &product);
            }
        }
        let mut product = ring.buffer(rows.len())?;
        places().enumerate().for_each(|(i, place)| product[place] = rows[i]);
        product.truncate(len);
        Ok(product)
    }
}
