//! The same linear combination of polynomials, for 16 sets of them at once.
//!
//! A *row* holds one term of each of 16 polynomials. An NTT that stops at rows transforms all 16, and needs no shuffle.

use super::field::{Field, Lazy};
use super::layers;
use super::pointwise::PRODUCTS_PER_REDUCTION;
use crate::error::Result;
use crate::memory::Block;
use crate::modular::{Modulus, slices};
use crate::simd::{MAX_LANES, kernel};

pub type Row = [u32; MAX_LANES];
/// Terms in a short polynomial. A long one is cut into pieces of as many.
pub const PIECE: usize = 128;
/// A spectrum, and one row more, so that the same row of several spectra falls on different lines of the cache.
type Spectrum = [Row; 2 * PIECE + 1];
const WORDS_IN_SPECTRUM: usize = size_of::<Spectrum>() / size_of::<u32>();

fn spectra(words: &mut [u32]) -> &mut [Spectrum] {
    words.as_chunks_mut().0.as_chunks_mut().0
}

/// Long polynomials, the weights of a linear combination, modulo an NTT-friendly prime. None has more pieces than
/// there are other weights.
pub struct Weights {
    field: Field,
    count: usize,
    /// For each piece, the spectra of that piece of every weight, 16 weights side by side.
    spectra: Block,
}

/// Work space for [`Weights::combine`].
pub struct Workspace {
    spectra: Block,
    /// One row of each spectrum.
    rows: Block,
}

impl Workspace {
    pub fn new(count: usize) -> Result<Self> {
        Ok(Self {
            spectra: Block::new(count * WORDS_IN_SPECTRUM)?,
            rows: Block::new(count * MAX_LANES)?,
        })
    }
}

impl Weights {
    /// There are at least two, whose terms are below 2p.
    pub fn new(p: Modulus, weights: &[&[u32]]) -> Result<Self> {
        let count = weights.len();
        debug_assert!(count >= 2 && weights.iter().all(|weight| weight.len() <= (count - 1) * PIECE));
        let mut field = Field::new(p);
        field.extend(2 * PIECE * MAX_LANES)?;
        // This undoes Montgomery's reduction, and the doubling by each layer on the way back.
        let scale = p.mul(field.radix.0, field.inverse_power_of_two((2 * PIECE).ilog2()));

        let per_piece = count.div_ceil(MAX_LANES);
        let mut words = Block::new((count - 1) * per_piece * WORDS_IN_SPECTRUM)?;
        for (piece, spectra) in spectra(&mut words).chunks_mut(per_piece).enumerate() {
            for (spectrum, weights) in spectra.iter_mut().zip(weights.chunks(MAX_LANES)) {
                for (lane, weight) in weights.iter().enumerate() {
                    for (row, &term) in spectrum[..PIECE].iter_mut().zip(slices::tail(weight, piece * PIECE)) {
                        row[lane] = term;
                    }
                }
                forward(&field, spectrum);
                slices::scale(p, spectrum.as_flattened_mut(), scale);
            }
        }
        Ok(Self {
            field,
            count,
            spectra: words,
        })
    }

    /// Writes the sum of each weight times its short polynomial. Their terms are below 2p.
    pub fn combine(&self, sum: &mut [Row], polynomials: &[Row], work: &mut Workspace) {
        debug_assert!(sum.len() == self.count * PIECE && polynomials.len() == sum.len());
        let spectra = spectra(&mut work.spectra);
        for (spectrum, polynomial) in spectra.iter_mut().zip(polynomials.chunks(PIECE)) {
            spectrum[..PIECE].copy_from_slice(polynomial);
            forward(&self.field, spectrum);
        }
        let weights = self.spectra.as_chunks().0.as_chunks().0;
        sum_products(&self.field, spectra, weights, work.rows.as_chunks_mut().0);

        sum[..PIECE].fill([0; MAX_LANES]);
        for (piece, spectrum) in spectra[..self.count - 1].iter_mut().enumerate() {
            let halves = spectrum[..2 * PIECE].as_flattened_mut();
            layers::merge_from_rows(&self.field, halves);
            overlap_add(
                &self.field,
                sum[piece * PIECE..][..2 * PIECE].as_flattened_mut(),
                halves,
            );
        }
    }
}

/// From the first [`PIECE`] rows. The upper half is zero, so the top layer only copies.
fn forward(field: &Field, spectrum: &mut Spectrum) {
    spectrum.copy_within(..PIECE, PIECE);
    layers::split_to_rows(field, spectrum[..2 * PIECE].as_flattened_mut());
}

kernel!(
    /// Replaces spectrum i, for each piece i, with the sum of every spectrum times that piece of its weight.
    fn sum_products<V>(field: &Field, spectra: &mut [Spectrum], weights: &[Spectrum], rows: &mut [Row]) {
        const { assert!(MAX_LANES <= PRODUCTS_PER_REDUCTION) };
        let lazy = Lazy::<V>::new(field);
        let zero = V::splat(0);
        let vectors = MAX_LANES / V::LANES;
        let per_piece = rows.len().div_ceil(MAX_LANES);
        for point in 0..2 * PIECE {
            for (row, spectrum) in rows.iter_mut().zip(&mut *spectra) {
                for (out, &value) in V::view_mut(row).iter_mut().zip(&*V::view_mut(&mut spectrum[point])) {
                    *out = lazy.reduce(value);
                }
            }
            for (spectrum, weights) in spectra.iter_mut().zip(weights.chunks_exact(per_piece)) {
                let totals = &mut [zero; MAX_LANES][..vectors];
                for (rows, weights) in rows.chunks(MAX_LANES).zip(weights) {
                    let sums = &mut [zero.mul_wide(zero); MAX_LANES][..vectors];
                    for (row, &weight) in rows.iter().zip(&weights[point]) {
                        let weight = V::splat(weight);
                        for (sum, values) in sums.iter_mut().zip(row.chunks_exact(V::LANES)) {
                            *sum = *sum + V::load_whole(values).mul_wide_by(weight, weight);
                        }
                    }
                    for (total, &sum) in totals.iter_mut().zip(&*sums) {
                        *total = lazy.shrink(*total + lazy.montgomery_of_sum(sum));
                    }
                }
                V::view_mut(&mut spectrum[point]).copy_from_slice(totals);
            }
        }
    }
);

kernel!(
    /// The top layer on the way back. The lower half of the product is added to `sum`, and its upper half is written.
    fn overlap_add<V>(field: &Field, sum: &mut [u32], halves: &mut [u32]) {
        let lazy = Lazy::<V>::new(field);
        let (plus, minus) = V::view_mut(halves).split_at(PIECE * MAX_LANES / V::LANES);
        let (lower, upper) = V::view_mut(sum).split_at_mut(plus.len());
        for ((lower, upper), (&plus, &minus)) in lower.iter_mut().zip(upper).zip(plus.iter().zip(minus)) {
            *lower = lazy.reduce(lazy.shrink(plus + minus) + *lower);
            *upper = lazy.reduce(lazy.sub(plus, minus));
        }
    }
);
