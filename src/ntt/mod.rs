//! Cyclic products modulo any m: transform, multiply and add pointwise, transform back.
//!
//! A prime that suits the transform is its own field. Any other modulus borrows up to three fixed primes, and
//! its *spectrum* is their transforms end to end. Code above this module cannot tell the difference.

mod field;
mod layers;
mod pointwise;
mod residues;

use crate::error::Result;
use crate::modular::{Modulus, slices};
use core::cell::{Ref, RefCell};
use field::Field;
use residues::{PRIMES, Source};

/// The shortest transform: each half holds one run of the widest vectors.
pub const MIN_SIZE: usize = 2 * pointwise::RUN * crate::simd::MAX_LANES;
/// The longest transform: the fixed primes have no more roots. Longer products go in blocks.
pub const MAX_SIZE: usize = 1 << 23;

/// The fields of one modulus, with the tables that they have built so far.
pub struct Transforms {
    m: Modulus,
    /// The longest transform modulo m itself, or 0.
    own_limit: usize,
    /// The fixed primes, then m.
    fields: RefCell<[Field; 4]>,
}

impl Transforms {
    pub fn new(m: Modulus, is_prime: bool) -> Self {
        let suits = is_prime && m.get() < 1 << 30 && (m.get() as usize - 1).is_multiple_of(MIN_SIZE);
        let own_limit = if suits { 1 << (m.get() - 1).trailing_zeros() } else { 0 };
        let primes = [PRIMES[0], PRIMES[1], PRIMES[2], if suits { m.get() } else { PRIMES[0] }];
        Self { m, own_limit, fields: RefCell::new(primes.map(|p| Field::new(Modulus::new(p, m.backend())))) }
    }

    /// How many fields a plan with these arguments works in.
    pub fn field_count(&self, size: usize, terms: usize) -> usize {
        if size <= self.own_limit { 1 } else { residues::primes_needed(self.m.get(), terms) }
    }

    /// Prepares products modulo x^size - 1 whose coefficients are each a sum of at most `terms` products. `size`
    /// is a power of two from [`MIN_SIZE`] to [`MAX_SIZE`]. One plan may be alive at a time.
    pub fn plan(&self, size: usize, terms: usize) -> Result<Plan<'_>> {
        let used =
            if size <= self.own_limit { PRIMES.len()..PRIMES.len() + 1 } else { 0..self.field_count(size, terms) };
        for field in self.fields.borrow_mut()[used.clone()].iter_mut().filter(|field| field.reach < size) {
            field.extend(size)?;
        }
        Ok(Plan { m: self.m, size, fields: Ref::map(self.fields.borrow(), |fields| &fields[used]) })
    }
}

/// Transforms of one size. Spectra and work space are `spectrum_len()` words that start on a cache line.
pub struct Plan<'a> {
    m: Modulus,
    size: usize,
    fields: Ref<'a, [Field]>,
}

/// What one visit to a block does besides its pointwise step.
#[derive(Clone, Copy)]
struct Visit {
    split: bool,
    /// Merge again afterwards, multiplying by this.
    merge: Option<u32>,
}

impl Plan<'_> {
    pub fn spectrum_len(&self) -> usize {
        self.size * self.fields.len()
    }

    /// Writes the spectrum of `a`, which has at most `size` terms.
    pub fn forward(&self, spectrum: &mut [u32], a: &[u32]) {
        self.run(spectrum, Some(a), None);
    }

    /// Leaves in `work`, for [`Self::read`], the product of `a` and the polynomial that has this spectrum.
    pub fn multiply(&self, work: &mut [u32], a: &[u32], spectrum: &[u32]) {
        self.run(work, Some(a), Some(&|field, leaf, offset| pointwise::multiply(field, leaf, &spectrum[offset..])));
    }

    /// Leaves in `work`, for [`Self::read`], a sum of products. `x` and `y` hold equally many spectra end to end,
    /// and the first of one meets the last of the other.
    pub fn convolve(&self, work: &mut [u32], x: &[u32], y: &[u32]) {
        let (stride, count) = (self.spectrum_len(), x.len() / self.spectrum_len());
        let step: Step<'_> = &|field, leaf, at| pointwise::convolve(field, leaf, &x[at..], &y[at..], stride, count);
        self.run(work, None, Some(step));
    }

    /// Adds x^(size / 2) times another polynomial. That power is 1 on one half of a spectrum and -1 on the other.
    pub fn add_shifted(&self, spectrum: &mut [u32], other: &[u32]) {
        let parts = spectrum.chunks_exact_mut(self.size).zip(other.chunks_exact(self.size));
        for (field, (part, other)) in self.fields.iter().zip(parts) {
            let (plus, minus) = part.split_at_mut(self.size / 2);
            slices::add(field.p, plus, other);
            slices::sub(field.p, minus, &other[self.size / 2..]);
        }
    }

    /// Fills `out` with the terms of the result in `work`, from the term `start` on.
    pub fn read(&self, out: &mut [u32], work: &[u32], start: usize) {
        let half = self.size / 2;
        let (lower, upper) = out.split_at_mut(half.saturating_sub(start).min(out.len()));
        for (out, upper, start) in [(lower, false, start), (upper, true, start.saturating_sub(half))] {
            let source = Source { work, size: self.size, upper, start };
            match &*self.fields {
                _ if out.is_empty() => {}
                [own] if own.p.get() == self.m.get() => residues::store(own, out, source),
                fields => residues::recombine(self.m, out, source, fields),
            }
        }
    }

    /// In each field: transforms `input`, if any; then applies `step`, if any, and transforms back.
    fn run(&self, data: &mut [u32], input: Option<&[u32]>, step: Option<Step<'_>>) {
        for (i, (field, data)) in self.fields.iter().zip(data.chunks_exact_mut(self.size)).enumerate() {
            if let Some(input) = input {
                residues::load(field, data, input, self.m.get());
            }
            // The way back owes a factor of 1 / size, and 2^32 for the pointwise step.
            let p = field.p.get();
            let scale = field.p.mul(field.radix.0, p - (p >> self.size.ilog2()));
            let visit = Visit { split: input.is_some(), merge: step.map(|_| scale) };
            for (index, half) in data.chunks_exact_mut(self.size / 2).enumerate() {
                descend(field, half, index, visit, &|leaf, offset| {
                    step.inspect(|step| step(field, leaf, i * self.size + offset));
                });
            }
        }
    }
}

/// A pointwise step on one leaf, which lies at the given offset in a spectrum.
type Step<'a> = &'a dyn Fn(&Field, &mut [u32], usize);

/// Visits block `index` depth first, so that each part is split, multiplied and merged while it is in cache.
fn descend(field: &Field, block: &mut [u32], index: usize, visit: Visit, step: &dyn Fn(&mut [u32], usize)) {
    if block.len() <= field.leaf {
        if visit.split {
            layers::split_leaf(field, block, index);
        }
        if let Some(scale) = visit.merge {
            step(block, index * block.len());
            layers::merge_leaf(field, block, index, scale);
        }
        return;
    }
    let parts = if block.len() == 2 * field.leaf { 2 } else { 4 };
    if visit.split {
        layers::split(field, block, index, parts);
    }
    for (i, part) in block.chunks_exact_mut(block.len() / parts).enumerate() {
        descend(field, part, parts * index + i, visit, step);
    }
    if visit.merge.is_some() {
        layers::merge(field, block, index, parts);
    }
}
