//! Cyclic convolution modulo any m, by the number-theoretic transform (NTT): transform, multiply and add pointwise,
//! transform back. A polynomial's *spectrum* is its NTT: its values at the roots of unity.
//!
//! An NTT-friendly prime is its own field. Any other modulus borrows up to three fixed primes and the Chinese remainder
//! theorem (CRT), and its spectrum is theirs end to end. Where its [route] allows, an FFT on doubles stands for two of
//! them, and its spectrum comes last. Code above this module cannot tell the difference.

mod field;
mod layers;
mod mirrored;
mod outcome;
mod pointwise;
mod residues;
mod route;
pub mod side_by_side;
mod task;
mod walk;

use crate::bundle::{ALWAYS_DIRECT, ESTIMATES};
use crate::crt;
use crate::error::Result;
use crate::fft::{self, Fft};
use crate::memory::{GrowingTable, TableRef};
use crate::modular::{Modulus, slices};
use crate::simd::Backend;
use crate::threads::Threads;
use core::ops::Range;
use core::sync::atomic::{AtomicBool, Ordering};
use field::Field;
use layers::Depth;
pub use mirrored::MirroredProducts;
use outcome::Outcome;
pub use pointwise::SUMS_AT_ONCE;
pub use route::Demand;
use route::{Estimate, Route};
use task::Input;
use walk::{Task, Walk, finish_truncated, worth_starting};

/// The shortest NTT: each half holds one run of a pointwise sum.
pub const MIN_SIZE: usize = 2 * pointwise::LONGEST_RUN;
/// The longest NTT: the fixed primes have no more roots. Longer products go in blocks.
pub const MAX_SIZE: usize = 1 << 23;

/// Three primes determine any product of residues.
const MOST_FIELDS: usize = 3;
const BORROWED_PRIMES: [u32; MOST_FIELDS] = *crt::PRIMES.first_chunk().unwrap();
// The worst case is 2^26 * (2^31)^2 = 2^88 on either side of 0, against 7/8 * 2^89.35.
const _: () = assert!(residues::primes_needed(u32::MAX, crate::error::MAX_LEN) == MOST_FIELDS);

/// How much of an NTT determines a product of `len` terms: whole blocks, none shorter than a sixteenth of it.
pub fn truncated(size: usize, len: usize) -> usize {
    let end = len.next_multiple_of((size / 16).max(MIN_SIZE)).max(size / 2);
    // Leaving out less would not pay for the longer way back.
    if end > size - size / 8 { size } else { end }
}

/// The fields of one modulus, with the tables that they have built so far.
pub struct Transforms {
    m: Modulus,
    /// The longest NTT modulo m itself, or 0.
    own_limit: usize,
    own: GrowingTable<Fields>,
    borrowed: GrowingTable<Fields>,
    fft: GrowingTable<fft::Tables>,
}

/// Fields, of which the first `count` have tables for NTTs of up to `reach` terms.
struct Fields {
    list: [Field; if ALWAYS_DIRECT { 1 } else { MOST_FIELDS }],
    count: usize,
    reach: usize,
}

impl Fields {
    fn new(primes: [u32; MOST_FIELDS], backend: Backend, count: usize, reach: usize) -> Result<Self> {
        let mut fields = Self {
            list: core::array::from_fn(|i| Field::new(Modulus::new(primes[i], backend))),
            count,
            reach,
        };
        fields.list[..count]
            .iter_mut()
            .try_for_each(|field| field.extend(reach))?;
        Ok(fields)
    }
}

impl Transforms {
    pub fn new(m: Modulus, is_prime: bool) -> Self {
        let suits = is_prime && m.get() < 1 << 30 && (m.get() as usize - 1).is_multiple_of(MIN_SIZE);
        let own_limit = if suits { 1 << (m.get() - 1).trailing_zeros() } else { 0 };
        Self {
            m,
            own_limit,
            own: GrowingTable::default(),
            borrowed: GrowingTable::default(),
            fft: GrowingTable::default(),
        }
    }

    /// Whether a plan of this size has the modulus for its field.
    pub fn is_direct(&self, size: usize) -> bool {
        ALWAYS_DIRECT || size <= self.own_limit
    }

    /// How many fields a plan by primes alone works in.
    pub fn field_count(&self, size: usize, terms: usize) -> usize {
        if self.is_direct(size) {
            1
        } else {
            residues::primes_needed(self.m.get(), terms)
        }
    }

    /// Whether a plan with these arguments has an FFT.
    pub fn estimates(&self, size: usize, demand: Demand<'_>) -> bool {
        ESTIMATES && self.route(size, demand).estimate != Estimate::Unused
    }

    fn route(&self, size: usize, demand: Demand<'_>) -> Route {
        if self.is_direct(size) {
            Route::DIRECT
        } else {
            Route::borrowing(self.m, size, demand)
        }
    }

    /// Prepares products modulo x^size - 1, where `size` is a power of two from [`MIN_SIZE`] to [`MAX_SIZE`].
    pub fn plan<'a>(&'a self, size: usize, demand: Demand<'_>, threads: Threads<'a>) -> Result<Plan<'a>> {
        debug_assert!(size.is_power_of_two() && (MIN_SIZE..=MAX_SIZE).contains(&size));
        let m = self.m;
        let route = self.route(size, demand);
        let count = route.primes;
        let (kept, primes) = if self.is_direct(size) {
            (&self.own, [m.get(); MOST_FIELDS])
        } else {
            (&self.borrowed, BORROWED_PRIMES)
        };
        let build = |old: Option<&Fields>| {
            let (old_count, old_reach) = old.map_or((0, 0), |old| (old.count, old.reach));
            Fields::new(primes, m.backend(), count.max(old_count), size.max(old_reach))
        };
        let fft_tables = if ESTIMATES && route.estimate != Estimate::Unused {
            let build = |_: Option<&fft::Tables>| fft::Tables::new(m.backend(), size);
            Some(self.fft.get(|old| old.reach >= size, build)?)
        } else {
            None
        };
        Ok(Plan {
            m,
            centre: route.centres.then_some(m.get()),
            estimate: route.estimate,
            fft_tables,
            threads: worth_starting(threads, size),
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
    threads: Threads<'a>,
    /// How far its spectra are split.
    depth: Depth,
    count: usize,
    tables: TableRef<'a, Fields>,
    estimate: Estimate,
    fft_tables: Option<TableRef<'a, fft::Tables>>,
}

/// Two spectra whose product is a term of a sum.
pub type Pair<'a> = [&'a [u32]; 2];
/// The most of them in one sum.
const MOST_PAIRS: usize = 32;
/// Shorter spectra all fit the cache, wherever they start.
const SHORTEST_PADDED: usize = 1 << 12;

impl Plan<'_> {
    fn fields(&self) -> &[Field] {
        &self.tables.list[..if ALWAYS_DIRECT { 1 } else { self.count }]
    }

    fn fft(&self) -> Option<Fft<'_>> {
        let tables = self.fft_tables.as_deref().filter(|_| ESTIMATES)?;
        Some(Fft {
            m: self.m,
            size: self.size,
            tables,
            threads: self.threads,
        })
    }

    pub fn estimates(&self) -> bool {
        self.fft().is_some()
    }

    /// Makes spectra stop at base blocks, as a plain product does. `multiply` is then 8% faster, but there are no sums.
    pub fn stop_at_base_blocks(&mut self) {
        self.depth = Depth::BaseBlocks;
    }

    pub fn spectrum_len(&self) -> usize {
        self.fields_len() + self.fft().map_or(0, Fft::spectrum_len)
    }

    /// The words of a spectrum that come before the FFT's.
    fn fields_len(&self) -> usize {
        self.size * self.fields().len()
    }

    pub fn partner_len(&self) -> usize {
        self.fft().map_or(self.fields_partner_len(), Fft::partner_len)
    }

    /// The halves of an NTT take turns with one partner, unless they run side by side.
    fn fields_partner_len(&self) -> usize {
        if self.threads.count() > 1 {
            self.size
        } else {
            self.size / 2
        }
    }

    /// How far apart the spectra of `sum_of_blocks` start. At a power of two they would all want the same few lines of the
    /// cache: the sums were then 18% of an exp, against 12 to 15%.
    pub fn stride(&self) -> usize {
        self.spectrum_len()
            + if self.size >= SHORTEST_PADDED {
                pointwise::AHEAD + pointwise::LONGEST_RUN
            } else {
                0
            }
    }

    /// Writes the spectrum of `a`, which has at most `size` terms. For a direct plan they may be up to 2p.
    pub fn forward(&self, spectrum: &mut [u32], a: &[u32]) {
        self.run_whole(spectrum, &task::Forward(self.input(a)));
        if let Some(fft) = self.fft() {
            fft.forward(&mut spectrum[self.fields_len()..], a);
        }
    }

    /// Leaves in `work`, for [`Self::read`], the product of `a` and the polynomial that has this spectrum.
    pub fn multiply(&self, work: &mut [u32], a: &[u32], spectrum: &[u32]) {
        self.run_whole(
            work,
            &task::Multiply {
                a: self.input(a),
                spectrum,
            },
        );
        if let Some(fft) = self.fft() {
            fft.multiply(&mut work[self.fields_len()..], a, &spectrum[self.fields_len()..]);
        }
    }

    /// Leaves `a * b` in `work`, for [`Self::read`]. It needs `partner_len()` more words of work space, and keeps no
    /// spectrum: each panel of `b` is used while it is in cache. A product that does not wrap around needs only
    /// [`truncated`] of the NTT.
    pub fn product(&self, work: &mut [u32], a: &[u32], b: &[u32]) {
        let task = task::Product {
            a: self.input(a),
            b: self.input(b),
        };
        self.run(
            &mut work[..self.fields_len() + self.fields_partner_len()],
            &task,
            Depth::BaseBlocks,
            truncated(self.size, a.len() + b.len() - 1),
        );
        if let Some(fft) = self.fft() {
            let (work, partner) = work[self.fields_len()..].split_at_mut(fft.spectrum_len());
            fft.product(work, partner, a, b);
        }
    }

    /// Leaves in `work`, for [`Self::read`], the sum of these products, of which there is at least one.
    pub fn sum_of_products(&self, work: &mut [u32], pairs: &[Pair<'_>]) {
        debug_assert!(!pairs.is_empty() && self.depth == Depth::Values);
        self.finish_sum(work, pairs, false);
    }

    fn finish_sum(&self, work: &mut [u32], pairs: &[Pair<'_>], adds: bool) {
        self.run_whole(work, &task::SumOfProducts { pairs, adds });
        if let Some(fft) = self.fft() {
            debug_assert!(!adds);
            fft.sum_of_products(&mut work[self.fields_len()..], pairs, self.fields_len());
        }
    }

    /// `sum_of_products` where `x` and `y` hold equally many spectra, and the first of one meets the last of the other. If `adds`,
    /// `work` holds the rest of the sum, from [`Self::begin_sums`].
    pub fn sum_of_blocks(&self, work: &mut [u32], x: &[u32], y: &[u32], adds: bool) {
        let len = self.stride();
        let pairs = &mut [[x, y]; MOST_PAIRS][..x.len() / len];
        for (i, pair) in pairs.iter_mut().enumerate() {
            *pair = [&x[i * len..], &y[y.len() - (i + 1) * len..]];
        }
        self.finish_sum(work, pairs, adds);
    }

    /// Begins [`SUMS_AT_ONCE`] sums of `sum_of_blocks` in one pass over memory, a stride apart. Sum i is that of `x` with as
    /// many spectra of `y` from the i-th on. It is not for a plan that [estimates](Self::estimates).
    pub fn begin_sums(&self, sums: &mut [u32], x: &[u32], y: &[u32]) {
        let stride = self.stride();
        let size = self.size;
        let fields = self.fields();
        let piece = size / self.threads.count().next_power_of_two();
        let mut sums = sums.chunks_mut(stride);
        let mut pieces: [_; SUMS_AT_ONCE] = core::array::from_fn(|_| sums.next().unwrap_or_default().chunks_mut(piece));
        let starts = (0..self.spectrum_len()).step_by(piece);
        let items = starts.map(|start| (start, pieces.each_mut().map(|pieces| pieces.next().unwrap_or_default())));
        self.threads.for_each(items, |(start, sums)| {
            pointwise::sliding_sums(&fields[start / size], sums, [x, y], stride, start);
        });
    }

    /// Adds x^(size / 2) times another polynomial. That power is 1 on one half of a spectrum and -1 on the other.
    pub fn add_shifted(&self, spectrum: &mut [u32], other: &[u32]) {
        let parts = spectrum.chunks_exact_mut(self.size).zip(other.chunks_exact(self.size));
        for (field, (part, other)) in self.fields().iter().zip(parts) {
            let (plus, minus) = part.split_at_mut(self.size / 2);
            slices::add(field.p, plus, other);
            slices::sub(field.p, minus, &other[self.size / 2..]);
        }
        if let Some(fft) = self.fft() {
            fft.add_shifted(&mut spectrum[self.fields_len()..], &other[self.fields_len()..]);
        }
    }

    /// Whether its result is to be read by [`Self::try_read`].
    pub fn is_in_doubt(&self) -> bool {
        ESTIMATES && self.estimate == Estimate::InDoubt
    }

    /// Fills `out` with the terms of the result in `work`, from the term `start` on.
    pub fn read(&self, out: &mut [u32], work: &[u32], start: usize) {
        debug_assert!(!self.is_in_doubt());
        self.try_read(out, work, start);
    }

    /// `read`, which tells whether every estimate was moved so little that a plan in doubt is right too.
    pub fn try_read(&self, out: &mut [u32], work: &[u32], start: usize) -> bool {
        let result = self.outcome(work);
        let all_near = AtomicBool::new(true);
        self.threads.for_each_run(out, |out, skipped| {
            if !result.read(out, start + skipped) {
                all_near.store(false, Ordering::Relaxed);
            }
        });
        all_near.into_inner()
    }

    /// For a plan that estimates: hands the first `len` terms to `take`, as integers, which must not be negative. Tells
    /// whether they are certain.
    pub fn try_read_exactly(&self, work: &[u32], len: usize, take: &mut dyn FnMut(&[u128])) -> bool {
        self.outcome(work).read_exactly(len, take) || !self.is_in_doubt()
    }

    fn outcome<'a>(&'a self, work: &'a [u32]) -> Outcome<'a> {
        Outcome {
            m: self.m,
            size: self.size,
            fields: self.fields(),
            fft: self.fft(),
            work,
        }
    }

    fn input<'a>(&self, terms: &'a [u32]) -> Input<'a> {
        debug_assert!(terms.len() <= self.size);
        Input {
            terms,
            centre: self.centre,
            half: self.size / 2,
        }
    }

    /// What the way back is multiplied by in field `i`: 1/2 for each layer, 2^32 for Montgomery's pointwise product, and
    /// that field's factor in the CRT.
    fn scale(&self, i: usize, depth: Depth) -> u32 {
        let field = &self.fields()[i];
        let shortest = if depth == Depth::BaseBlocks { field.base_len } else { 1 };
        let scale = field.p.mul(
            field.radix.0,
            field.inverse_power_of_two(self.size.ilog2() - shortest.ilog2()),
        );
        match self.fields().len() {
            1 => scale,
            count => field.p.mul(scale, crt::INVERSE_COFACTORS[count - 2][i]),
        }
    }

    /// Does a task on the first `end` terms of the NTT in each field. What `work` has past the fields is for a partner.
    fn run(&self, work: &mut [u32], task: &dyn Task, depth: Depth, end: usize) {
        let (work, partner) = work.split_at_mut(self.fields_len());
        let half = self.size / 2;
        for (i, (field, data)) in self.fields().iter().zip(work.chunks_exact_mut(self.size)).enumerate() {
            let walk = Walk {
                field,
                depth,
                scale: self.scale(i, depth),
                offset: i * self.size,
                terms: 0..end,
            };
            walk.parts(task, data, partner, 0..2, self.threads);
            if end < self.size {
                // Where the upper half of the product is zero, its two residues agree.
                data.copy_within(end - half..half, end);
                finish_truncated(field, &mut data[half..], 1, end - half);
            }
        }
    }

    /// A walk over these terms of the first field.
    fn first_walk(&self, scale: u32, terms: Range<usize>) -> Walk<'_> {
        Walk {
            field: &self.fields()[0],
            depth: self.depth,
            scale,
            offset: 0,
            terms,
        }
    }

    /// `run` on the whole NTT, for a task without a partner.
    fn run_whole(&self, work: &mut [u32], task: &dyn Task) {
        self.run(&mut work[..self.fields_len()], task, self.depth, self.size);
    }
}

#[cfg(test)]
mod tests;
