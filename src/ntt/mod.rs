//! Cyclic products modulo any m: transform, multiply and add pointwise, transform back.
//!
//! A prime that suits the transform is its own field. Any other modulus borrows up to three fixed primes, and
//! its *spectrum* is their transforms end to end. Code above this module cannot tell the difference.

mod field;
mod layers;
mod pointwise;
mod residues;

use crate::error::Result;
use crate::memory::{Kept, Loan};
use crate::modular::{Modulus, slices};
use crate::simd::Backend;
use field::Field;
use layers::Depth;
use residues::{PRIMES, Source};

/// The shortest transform: each half holds one run of a pointwise sum.
pub const MIN_SIZE: usize = 2 * pointwise::LONGEST_RUN;
/// The longest transform: the fixed primes have no more roots. Longer products go in blocks.
pub const MAX_SIZE: usize = 1 << 23;

/// The fields of one modulus, with the tables that they have built so far.
pub struct Transforms {
    m: Modulus,
    /// The longest transform modulo m itself, or 0.
    own_limit: usize,
    own: Kept<Fields>,
    borrowed: Kept<Fields>,
}

/// Fields, of which the first `count` have tables for transforms of up to `reach` terms.
struct Fields {
    list: [Field; PRIMES.len()],
    count: usize,
    reach: usize,
}

impl Fields {
    fn new(primes: [u32; PRIMES.len()], backend: Backend, count: usize, reach: usize) -> Result<Self> {
        let mut list = primes.map(|p| Field::new(Modulus::new(p, backend)));
        list[..count].iter_mut().try_for_each(|field| field.extend(reach))?;
        Ok(Self { list, count, reach })
    }
}

impl Transforms {
    pub fn new(m: Modulus, is_prime: bool) -> Self {
        let suits = is_prime && m.get() < 1 << 30 && (m.get() as usize - 1).is_multiple_of(MIN_SIZE);
        let own_limit = if suits { 1 << (m.get() - 1).trailing_zeros() } else { 0 };
        Self { m, own_limit, own: Kept::default(), borrowed: Kept::default() }
    }

    /// How many fields a plan with these arguments works in.
    pub fn field_count(&self, size: usize, terms: usize) -> usize {
        if size <= self.own_limit { 1 } else { residues::primes_needed(self.m.get(), terms) }
    }

    /// Prepares products modulo x^size - 1 whose coefficients are each a sum of at most `terms` products. `size`
    /// is a power of two from [`MIN_SIZE`] to [`MAX_SIZE`].
    pub fn plan(&self, size: usize, terms: usize) -> Result<Plan<'_>> {
        let (m, count) = (self.m, self.field_count(size, terms));
        let (kept, primes) = if size <= self.own_limit { (&self.own, [m.get(); 3]) } else { (&self.borrowed, PRIMES) };
        let build = |old: Option<&Fields>| {
            let (old_count, old_reach) = old.map_or((0, 0), |old| (old.count, old.reach));
            Fields::new(primes, m.backend(), count.max(old_count), size.max(old_reach))
        };
        Ok(Plan { m, size, count, tables: kept.get(|old| old.count >= count && old.reach >= size, build)? })
    }
}

/// Transforms of one size. Spectra and work space are `spectrum_len()` words that start on a cache line.
pub struct Plan<'a> {
    m: Modulus,
    size: usize,
    count: usize,
    tables: Loan<'a, Fields>,
}

/// Two spectra whose product is a term of a sum.
pub type Pair<'a> = [&'a [u32]; 2];
/// The most of them in one sum.
const MOST_PAIRS: usize = 32;

/// What the leaves of a transform are multiplied by, on their way back.
#[derive(Clone, Copy)]
enum Pointwise<'a> {
    /// Nothing, and they do not come back.
    Stop,
    Spectrum(&'a [u32]),
    /// The leaves of this polynomial, which is transformed alongside.
    Partner(&'a [u32]),
    /// They are replaced with a sum of products of spectra.
    Sum(&'a [Pair<'a>]),
}

impl Plan<'_> {
    fn fields(&self) -> &[Field] {
        &self.tables.list[..self.count]
    }

    pub fn spectrum_len(&self) -> usize {
        self.size * self.count
    }

    /// Writes the spectrum of `a`, which has at most `size` terms.
    pub fn forward(&self, spectrum: &mut [u32], a: &[u32]) {
        self.run(spectrum, a, Pointwise::Stop);
    }

    /// Leaves in `work`, for [`Self::read`], the product of `a` and the polynomial that has this spectrum.
    pub fn multiply(&self, work: &mut [u32], a: &[u32], spectrum: &[u32]) {
        self.run(work, a, Pointwise::Spectrum(spectrum));
    }

    /// Leaves `a * b` in `work`, for [`Self::read`]. It needs `size / 2` more words of work space, and keeps no
    /// spectrum: each leaf of `b` is used while it is in cache.
    pub fn product(&self, work: &mut [u32], a: &[u32], b: &[u32]) {
        self.run(work, a, Pointwise::Partner(b));
    }

    /// Leaves in `work`, for [`Self::read`], the sum of these products, of which there is at least one.
    pub fn sum(&self, work: &mut [u32], pairs: &[Pair<'_>]) {
        self.run(work, &[], Pointwise::Sum(pairs));
    }

    /// `sum` where `x` and `y` hold equally many spectra end to end, and the first of one meets the last of the other.
    pub fn convolve(&self, work: &mut [u32], x: &[u32], y: &[u32]) {
        let len = self.spectrum_len();
        let pairs = &mut [[x, y]; MOST_PAIRS][..x.len() / len];
        pairs.iter_mut().enumerate().for_each(|(i, pair)| *pair = [&x[i * len..], &y[y.len() - (i + 1) * len..]]);
        self.sum(work, pairs);
    }

    /// Adds x^(size / 2) times another polynomial. That power is 1 on one half of a spectrum and -1 on the other.
    pub fn add_shifted(&self, spectrum: &mut [u32], other: &[u32]) {
        let parts = spectrum.chunks_exact_mut(self.size).zip(other.chunks_exact(self.size));
        for (field, (part, other)) in self.fields().iter().zip(parts) {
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
            match self.fields() {
                _ if out.is_empty() => {}
                [own] if own.p.get() == self.m.get() => residues::store(own, out, source),
                fields => residues::recombine(self.m, out, source, fields),
            }
        }
    }

    fn run(&self, work: &mut [u32], a: &[u32], pointwise: Pointwise<'_>) {
        let ((work, spare), half) = (work.split_at_mut(self.spectrum_len()), self.size / 2);
        let partner = &mut spare[..if matches!(pointwise, Pointwise::Partner(_)) { half } else { 0 }];
        for (i, (field, data)) in self.fields().iter().zip(work.chunks_exact_mut(self.size)).enumerate() {
            // The way back owes a factor of 1/2 for each layer, and 2^32 for the pointwise step.
            let (p, shortest) = (field.p.get(), if partner.is_empty() { 1 } else { field.period });
            let scale = field.p.mul(field.radix.0, p - (p >> (self.size.ilog2() - shortest.ilog2())));
            let visit = Visit { plan: self, field, input: a, pointwise, scale, start: i * self.size };
            for (index, block) in data.chunks_exact_mut(half).enumerate() {
                visit.block(block, partner, index);
            }
        }
    }
}

/// One field's share of a transform. It goes depth first, so that each block is split, multiplied and merged
/// while it is in cache.
struct Visit<'a> {
    plan: &'a Plan<'a>,
    field: &'a Field,
    input: &'a [u32],
    pointwise: Pointwise<'a>,
    scale: u32,
    /// Where this field's part of a spectrum starts.
    start: usize,
}

impl Visit<'_> {
    /// Visits block `index`, and the same block of the partner, which is empty if there is none.
    fn block(&self, block: &mut [u32], partner: &mut [u32], index: usize) {
        let parts = (block.len() >> self.field.leaf.ilog2()).clamp(1, 4);
        if !matches!(self.pointwise, Pointwise::Sum(..)) {
            self.split(block, index, parts, self.input);
        }
        if let Pointwise::Partner(input) = self.pointwise {
            self.split(partner, index, parts, input);
        }
        if parts == 1 {
            return self.leaf(block, partner, index);
        }
        let (len, partner_len) = (block.len() / parts, partner.len() / parts);
        for i in 0..parts {
            self.block(&mut block[i * len..][..len], &mut partner[i * partner_len..][..partner_len], parts * index + i);
        }
        if !matches!(self.pointwise, Pointwise::Stop) {
            layers::merge(self.field, block, index, parts);
        }
    }

    /// Splits a block into 1, 2 or 4 parts. If it is a half of the transform, it is first loaded from `input`.
    fn split(&self, block: &mut [u32], index: usize, parts: usize, input: &[u32]) {
        let (field, m) = (self.field, self.plan.m.get());
        if 2 * block.len() == self.plan.size {
            // The compiler cannot vectorise the fused pass for the portable backend.
            if parts == 4 && input.len() <= block.len() && field.backend().lanes() > 1 {
                return layers::load_and_split(field, block, index, input, m);
            }
            residues::load(field, block, index == 1, input, m);
        }
        if parts > 1 {
            layers::split(field, block, index, parts);
        }
    }

    fn leaf(&self, leaf: &mut [u32], partner: &mut [u32], index: usize) {
        let (field, at) = (self.field, self.start + index * leaf.len());
        let depth = if partner.is_empty() { Depth::Values } else { Depth::Periods };
        match self.pointwise {
            Pointwise::Stop => return layers::split_leaf(field, leaf, index, Depth::ReducedValues),
            Pointwise::Spectrum(spectrum) => {
                layers::split_leaf(field, leaf, index, depth);
                pointwise::multiply(field, leaf, &spectrum[at..]);
            }
            Pointwise::Partner(_) => {
                layers::split_leaf(field, partner, index, depth);
                layers::split_leaf(field, leaf, index, depth);
                pointwise::multiply_periods(field, leaf, partner, index);
            }
            Pointwise::Sum(pairs) => pointwise::sum(field, leaf, pairs, at),
        }
        layers::merge_leaf(field, leaf, index, depth, self.scale);
    }
}
