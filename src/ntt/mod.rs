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
use crate::modular::primes::ONLY_PRIME;
use crate::modular::{Modulus, slices};
use crate::simd::{Backend, LEAN};
use core::ops::Range;
use field::Field;
use layers::Depth;
pub use residues::PRIMES;
use residues::Source;

/// The shortest transform: each half holds one run of a pointwise sum.
pub const MIN_SIZE: usize = 2 * pointwise::LONGEST_RUN;
/// The longest transform: the fixed primes have no more roots. Longer products go in blocks.
pub const MAX_SIZE: usize = 1 << 23;

/// How much of a transform determines a product of `len` terms: whole blocks, none shorter than a sixteenth of it.
pub fn truncated(size: usize, len: usize) -> usize {
    let end = len.next_multiple_of((size / 16).max(MIN_SIZE)).max(size / 2);
    // Leaving out less would not pay for the join.
    if end > size - size / 8 { size } else { end }
}

/// Whether this build has only a modulus that is its own field at every size.
const ALWAYS_DIRECT: bool = matches!(ONLY_PRIME, Some(p) if p < 1 << 30 && (p as usize - 1).is_multiple_of(MAX_SIZE));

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
    list: [Field; if ALWAYS_DIRECT { 1 } else { PRIMES.len() }],
    count: usize,
    reach: usize,
}

impl Fields {
    fn new(primes: [u32; PRIMES.len()], backend: Backend, count: usize, reach: usize) -> Result<Self> {
        let mut fields =
            Self { list: core::array::from_fn(|i| Field::new(Modulus::new(primes[i], backend))), count, reach };
        fields.list[..count].iter_mut().try_for_each(|field| field.extend(reach))?;
        Ok(fields)
    }
}

impl Transforms {
    pub fn new(m: Modulus, is_prime: bool) -> Self {
        let suits = is_prime && m.get() < 1 << 30 && (m.get() as usize - 1).is_multiple_of(MIN_SIZE);
        let own_limit = if suits { 1 << (m.get() - 1).trailing_zeros() } else { 0 };
        Self { m, own_limit, own: Kept::default(), borrowed: Kept::default() }
    }

    /// Whether a plan of this size has the modulus for its field.
    pub fn is_direct(&self, size: usize) -> bool {
        ALWAYS_DIRECT || size <= self.own_limit
    }

    /// How many fields a plan with these arguments works in.
    pub fn field_count(&self, size: usize, terms: usize) -> usize {
        if self.is_direct(size) { 1 } else { residues::primes_needed(self.m.get(), terms) }
    }

    /// Prepares products modulo x^size - 1 whose coefficients are each a sum of at most `terms` products. `size`
    /// is a power of two from [`MIN_SIZE`] to [`MAX_SIZE`].
    pub fn plan(&self, size: usize, terms: usize) -> Result<Plan<'_>> {
        let (m, count) = (self.m, self.field_count(size, terms));
        let (kept, primes) = if self.is_direct(size) { (&self.own, [m.get(); 3]) } else { (&self.borrowed, PRIMES) };
        let build = |old: Option<&Fields>| {
            let (old_count, old_reach) = old.map_or((0, 0), |old| (old.count, old.reach));
            Fields::new(primes, m.backend(), count.max(old_count), size.max(old_reach))
        };
        let centre = (!self.is_direct(size) && residues::needs_centring(m.get(), terms)).then_some(m.get());
        Ok(Plan {
            m,
            centre,
            size,
            depth: Depth::Values,
            count,
            tables: kept.get(|old| old.count >= count && old.reach >= size, build)?,
        })
    }
}

/// Transforms of one size. Spectra and work space are `spectrum_len()` words that start on a cache line.
pub struct Plan<'a> {
    m: Modulus,
    /// The modulus, if its residues are centred on their way into a field.
    centre: Option<u32>,
    pub size: usize,
    /// How far its spectra are split.
    depth: Depth,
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
    /// They are replaced with the values of [`pointwise::halve`], which are also kept in the partner.
    Halve(Pair<'a>, Option<&'a [u32]>),
}

impl Plan<'_> {
    fn fields(&self) -> &[Field] {
        &self.tables.list[..if ALWAYS_DIRECT { 1 } else { self.count }]
    }

    /// Makes spectra stop at periods, as a plain product does. `multiply` is then 8% faster, but there are no sums.
    pub fn keep_periods(&mut self) {
        self.depth = Depth::Periods;
    }

    pub fn spectrum_len(&self) -> usize {
        self.size * self.count
    }

    /// How far apart the spectra of `convolve` start. At a power of two they would all want the same few lines of the
    /// cache: the sums were then 18% of an exp, against 12 to 15%.
    pub fn stride(&self) -> usize {
        self.spectrum_len() + if self.size >= 1 << 12 { pointwise::AHEAD + pointwise::LONGEST_RUN } else { 0 }
    }

    /// Writes the spectrum of `a`, which has at most `size` terms. For a direct plan they may be up to 2p.
    pub fn forward(&self, spectrum: &mut [u32], a: &[u32]) {
        self.run(spectrum, a, Pointwise::Stop);
    }

    /// Leaves in `work`, for [`Self::read`], the product of `a` and the polynomial that has this spectrum.
    pub fn multiply(&self, work: &mut [u32], a: &[u32], spectrum: &[u32]) {
        self.run(work, a, Pointwise::Spectrum(spectrum));
    }

    /// Leaves `a * b` in `work`, for [`Self::read`]. It needs `size / 2` more words of work space, and keeps no
    /// spectrum: each leaf of `b` is used while it is in cache. A product that does not wrap around needs only
    /// [`truncated`] of the transform.
    pub fn product(&self, work: &mut [u32], a: &[u32], b: &[u32]) {
        self.run(work, a, Pointwise::Partner(b));
    }

    /// Leaves in `work`, for [`Self::read`], the sum of these products, of which there is at least one.
    pub fn sum(&self, work: &mut [u32], pairs: &[Pair<'_>]) {
        self.run(work, &[], Pointwise::Sum(pairs));
    }

    /// `sum` where `x` and `y` hold equally many spectra, and the first of one meets the last of the other.
    pub fn convolve(&self, work: &mut [u32], x: &[u32], y: &[u32]) {
        let len = self.stride();
        let pairs = &mut [[x, y]; MOST_PAIRS][..x.len() / len];
        pairs.iter_mut().enumerate().for_each(|(i, pair)| *pair = [&x[i * len..], &y[y.len() - (i + 1) * len..]]);
        self.sum(work, pairs);
    }

    /// How many values to find of a polynomial of `len` terms, at most half the size. They are whole leaves, since past
    /// the first leaf a shorter block cannot be split to values.
    pub fn values_needed(&self, len: usize) -> usize {
        truncated(self.size / 2, len).next_multiple_of(self.fields()[0].leaf).min(self.size / 2)
    }

    /// For a direct plan: writes the first `found` values of a spectrum, as [`pointwise::halve`] does, and in its upper
    /// half the polynomial that they determine, below 2p. `found` is from [`Self::values_needed`].
    pub fn halve(&self, spectrum: &mut [u32], found: usize, pair: Pair<'_>, over_x: Option<&[u32]>) {
        let (field, (lower, upper)) = (&self.fields()[0], spectrum[..self.size].split_at_mut(self.size / 2));
        let (pointwise, p, terms) = (Pointwise::Halve(pair, over_x), field.p.get(), 0..found);
        let scale = p - (p >> lower.len().ilog2());
        Visit { plan: self, field, input: None, pointwise, depth: self.depth, scale, start: 0, terms }
            .block(upper, lower, 0);
        if found < upper.len() {
            upper[found..].fill(0);
            join(field, upper, 0, found);
        }
    }

    /// After `halve`, goes on from `found` values to twice as many. It takes half the size of work space.
    pub fn double(&self, spectrum: &mut [u32], found: usize, work: &mut [u32]) {
        let (field, (lower, upper)) = (&self.fields()[0], spectrum[..self.size].split_at_mut(self.size / 2));
        let (pointwise, terms) = (Pointwise::Stop, found..2 * found);
        let visit = Visit { plan: self, field, input: None, pointwise, depth: self.depth, scale: 1, start: 0, terms };
        if found < lower.len() {
            work.copy_from_slice(upper);
            visit.block(work, &mut [], 0);
            lower[found..].copy_from_slice(&work[found..]);
        }
        visit.block(upper, &mut [], 1);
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
                [own] if ALWAYS_DIRECT || own.p.get() == self.m.get() => residues::store(own, out, source),
                fields => residues::recombine(self.m, out, source, fields),
            }
        }
    }

    fn run(&self, work: &mut [u32], a: &[u32], pointwise: Pointwise<'_>) {
        let ((work, spare), half) = (work.split_at_mut(self.spectrum_len()), self.size / 2);
        let partner = &mut spare[..if matches!(pointwise, Pointwise::Partner(_)) { half } else { 0 }];
        let depth = if partner.is_empty() { self.depth } else { Depth::Periods };
        let end = match pointwise {
            Pointwise::Partner(b) => truncated(self.size, a.len() + b.len() - 1),
            _ => self.size,
        };
        for (i, (field, data)) in self.fields().iter().zip(work.chunks_exact_mut(self.size)).enumerate() {
            // The way back owes a factor of 1/2 for each layer, and 2^32 for the pointwise step.
            let (p, shortest) = (field.p.get(), if depth == Depth::Periods { field.period } else { 1 });
            let mut scale = field.p.mul(field.radix.0, p - (p >> (self.size.ilog2() - shortest.ilog2())));
            if !ALWAYS_DIRECT && self.count > 1 {
                scale = field.p.mul(scale, residues::SHARES[self.count - 2][i]);
            }
            let visit = Visit {
                plan: self,
                field,
                input: Some(a),
                pointwise,
                depth,
                scale,
                start: i * self.size,
                terms: 0..end,
            };
            for (index, block) in data.chunks_exact_mut(half).enumerate() {
                visit.block(block, partner, index);
            }
            if end < self.size {
                // Where the upper half of the product is zero, its two residues agree.
                data.copy_within(end - half..half, end);
                join(field, &mut data[half..], 1, end - half);
            }
        }
    }
}

/// Finishes the way back through a block of which only the first `found` terms were transformed and merged, as far as
/// they make whole blocks. The rest of it holds its own higher coefficients. After van der Hoeven, "The truncated
/// Fourier transform and applications".
///
/// The block is low + x^half high, and its halves are low + w high and low - w high. Each merge doubles the scale.
fn join(field: &Field, block: &mut [u32], index: usize, found: usize) {
    if found == 0 {
        return;
    }
    let (p, w, half) = (field.p, field.forward.values[index], block.len() / 2);
    let (low, high) = block.split_at_mut(half);
    if found >= half {
        layers::combine(field, &mut high[found - half..], p.neg(w), &mut low[found - half..], 1);
        join(field, high, 2 * index + 1, found - half);
        layers::merge(field, block, index, 2);
    } else {
        let one_half = p.get().div_ceil(2);
        layers::combine(field, &mut low[found..], one_half, &mut high[found..], p.mul(w, one_half));
        join(field, low, 2 * index, found);
        layers::combine(field, low, 2, high, p.neg(w));
    }
}

/// One field's share of a transform. It goes depth first, so that each block is split, multiplied and merged
/// while it is in cache.
struct Visit<'a> {
    plan: &'a Plan<'a>,
    field: &'a Field,
    /// What the halves of the transform are loaded from, unless they are in place.
    input: Option<&'a [u32]>,
    pointwise: Pointwise<'a>,
    depth: Depth,
    scale: u32,
    /// Where this field's part of a spectrum starts.
    start: usize,
    /// Blocks outside these are left out.
    terms: Range<usize>,
}

impl Visit<'_> {
    /// Visits block `index`, and the same block of the partner, which is empty if there is none.
    fn block(&self, block: &mut [u32], partner: &mut [u32], index: usize) {
        let (from, to) = (index * block.len(), (index + 1) * block.len());
        if from >= self.terms.end || to <= self.terms.start {
            return;
        }
        let is_whole = from >= self.terms.start && to <= self.terms.end;
        let parts = if is_whole { (block.len() >> self.field.leaf.ilog2()).clamp(1, 4) } else { 2 };
        if !matches!(self.pointwise, Pointwise::Sum(_) | Pointwise::Halve(..)) {
            self.split(block, index, parts, self.input);
        }
        if let Pointwise::Partner(input) = self.pointwise {
            self.split(partner, index, parts, Some(input));
        }
        if parts == 1 {
            return self.leaf(block, partner, index);
        }
        let (len, partner_len) = (block.len() / parts, partner.len() / parts);
        for i in 0..parts {
            self.block(&mut block[i * len..][..len], &mut partner[i * partner_len..][..partner_len], parts * index + i);
        }
        if is_whole && !matches!(self.pointwise, Pointwise::Stop) {
            layers::merge(self.field, block, index, parts);
        }
    }

    /// Splits a block into 1, 2 or 4 parts. If it is a half of the transform, it is first loaded from `input`.
    fn split(&self, block: &mut [u32], index: usize, parts: usize, input: Option<&[u32]>) {
        let (field, centre) = (self.field, self.plan.centre);
        if let Some(input) = input.filter(|_| 2 * block.len() == self.plan.size) {
            // The compiler cannot vectorise the fused pass for the portable backend.
            if !LEAN
                && parts == 4
                && (block.len() / 4..=block.len()).contains(&input.len())
                && field.backend().lanes() > 1
            {
                return layers::load_and_split(field, block, index, input, centre);
            }
            residues::load(field, block, index == 1, input, centre);
        }
        if parts > 1 {
            layers::split(field, block, index, parts);
        }
    }

    fn leaf(&self, leaf: &mut [u32], partner: &mut [u32], index: usize) {
        let (field, at) = (self.field, self.start + index * leaf.len());
        let depth = self.depth;
        match self.pointwise {
            Pointwise::Stop => return layers::split_leaf(field, leaf, index, depth, true),
            Pointwise::Spectrum(spectrum) => {
                layers::split_leaf(field, leaf, index, depth, false);
                if depth == Depth::Periods {
                    pointwise::multiply_periods(field, leaf, &spectrum[at..], index);
                } else {
                    pointwise::multiply(field, leaf, &spectrum[at..]);
                }
            }
            Pointwise::Partner(_) => {
                layers::split_leaf(field, partner, index, depth, true);
                layers::split_leaf(field, leaf, index, depth, false);
                pointwise::multiply_periods(field, leaf, partner, index);
            }
            Pointwise::Sum(pairs) => pointwise::sum(field, leaf, pairs, at),
            Pointwise::Halve([p, q], over_x) => {
                pointwise::halve(field, partner, &p[2 * at..], &q[2 * at..], over_x.map(|over_x| &over_x[2 * at..]));
                leaf.copy_from_slice(partner);
            }
        }
        layers::merge_leaf(field, leaf, index, depth, self.scale);
    }
}
