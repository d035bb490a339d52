//! Convolution: any run of terms of a product, by whichever algorithm costs least.

use super::schoolbook;
use crate::bundle::{SPARSE_PRODUCTS, WRAPPED_PRODUCTS};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::ntt::{Demand, MAX_SIZE, MIN_SIZE, Plan, truncated};
use crate::ring::Ring;

/// Up to this many terms in the short factor, the schoolbook wins at any length: with 12 it takes 1.1 ns a term of the
/// product, as does the best sliding window.
const ALWAYS_SCHOOLBOOK: usize = 12;
/// Nor is a product of up to this many multiplications worth planning: it takes 0.3 us, and the shortest
/// NTT 0.5.
const NEVER_PLANNED: u64 = 48 * 48;

/// `a * b`, cut to at most `most` terms.
pub fn mul<'r>(ring: &'r Ring, a: &[u32], b: &[u32], most: usize) -> Result<Buffer<'r>> {
    mul_range(ring, a, b, 0, product_len(a, b).min(most))
}

/// `len` terms of `a * b`, from the term `start` on.
pub fn mul_range<'r>(ring: &'r Ring, a: &[u32], b: &[u32], start: usize, len: usize) -> Result<Buffer<'r>> {
    let mut product = ring.buffer(len)?;
    mul_into(ring, &mut product, a, b, start)?;
    Ok(product)
}

/// Fills `out` with the terms of `a * b` from `start` on. It is untouched on an error: every algorithm allocates
/// all that it needs before it writes.
pub fn mul_into(ring: &Ring, out: &mut [u32], a: &[u32], b: &[u32], start: usize) -> Result<()> {
    // Drop the terms of each factor that are too high or too low to reach `out`.
    let a = slices::trimmed(head(a, start + out.len()));
    let b = slices::trimmed(head(b, start + out.len()));
    let skip_a = (start + 1).saturating_sub(b.len());
    let skip_b = (start + 1).saturating_sub(a.len());
    let len = product_len(a, b).saturating_sub(start).min(out.len());
    let (out, zeros) = out.split_at_mut(len);
    if len > 0 {
        let a = &a[skip_a..];
        let b = &b[skip_b..];
        let start = start - skip_a - skip_b;
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let product = Convolution {
            ring,
            short,
            long,
            start,
        };
        match product.choose(len) {
            MulAlgorithm::Schoolbook => schoolbook::mul(ring.m, out, short, long, start),
            MulAlgorithm::Sparse(..) if !SPARSE_PRODUCTS => unreachable!(),
            MulAlgorithm::Wrapped(_) if !WRAPPED_PRODUCTS => unreachable!(),
            MulAlgorithm::Sparse(few, other) => product.sparse(out, few, other),
            MulAlgorithm::Cyclic(size) => product.cyclic(out, size)?,
            MulAlgorithm::Wrapped(size) => product.wrapped(out, size)?,
            MulAlgorithm::Sliding(size) => product.sliding(out, size)?,
            MulAlgorithm::Blocks => product.blocks(out)?,
        }
    }
    zeros.fill(0);
    Ok(())
}

/// Fills `out` with the first terms of `a * b` modulo x^size - 1. The size is that of an NTT, and neither factor is
/// longer, or empty.
pub fn mul_cyclic(ring: &Ring, out: &mut [u32], a: &[u32], b: &[u32], size: usize) -> Result<()> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    debug_assert!(!short.is_empty() && long.len() <= size);
    Convolution {
        ring,
        short,
        long,
        start: 0,
    }
    .cyclic(out, size)
}

/// Hands the terms of the product over the integers to `take`, a run at a time, where no term is above m / 2. It does so
/// only where an FFT makes that cheap, and tells whether it did. Unless it did, what it handed over counts for nothing.
pub fn try_exact_product(ring: &Ring, short: &[u32], long: &[u32], take: &mut dyn FnMut(&[u128])) -> Result<bool> {
    let len = product_len(short, long);
    let product = Convolution {
        ring,
        short,
        long,
        start: 0,
    };
    let demand = Demand::Product { short, long };
    match product.cheapest_by_ntt(len).algorithm {
        MulAlgorithm::Cyclic(size) if ring.transforms.estimates(size, demand) => {
            let plan = ring.plan(size, demand)?;
            Ok(plan.try_read_exactly(&product.under(&plan)?, len, take))
        }
        _ => Ok(false),
    }
}

fn product_len(a: &[u32], b: &[u32]) -> usize {
    if a.is_empty() || b.is_empty() {
        0
    } else {
        a.len() + b.len() - 1
    }
}

/// Each is a method of [`Convolution`], with the size of its NTTs.
enum MulAlgorithm<'a> {
    Schoolbook,
    /// A factor with few non-zero terms, and the other.
    Sparse(&'a [u32], &'a [u32]),
    Cyclic(usize),
    Wrapped(usize),
    Sliding(usize),
    Blocks,
}

/// The cheapest algorithm so far.
struct Priced<'a> {
    algorithm: MulAlgorithm<'a>,
    cost: u64,
}

impl<'a> Priced<'a> {
    fn consider(&mut self, algorithm: fn(usize) -> MulAlgorithm<'a>, size: usize, cost: u64) {
        if (MIN_SIZE..=MAX_SIZE).contains(&size) && cost <= self.cost {
            self.algorithm = algorithm(size);
            self.cost = cost;
        }
    }
}

struct Convolution<'a> {
    ring: &'a Ring,
    short: &'a [u32],
    long: &'a [u32],
    start: usize,
}

/// The cost of one NTT, in butterfly layers over one term, of which about 35 take a nanosecond.
fn cost(size: usize) -> u64 {
    size as u64 * (u64::from(size.ilog2()) + COPY_COST) + SET_UP_COST
}

/// Of three NTTs, truncated for a product of `len` terms. The longer way back costs about a twentieth.
fn product_cost(size: usize, len: usize) -> u64 {
    let end = truncated(size, len);
    3 * cost(size) * (64 * end / size + if end < size { 3 } else { 0 }) as u64 / 64
}

/// Of one NTT for the short factor, and two for each window.
fn sliding_cost(size: usize, short: usize, len: usize) -> u64 {
    (1 + 2 * len.div_ceil(size + 1 - short)) as u64 * cost(size)
}

/// Of a cyclic product, and of the short one that finds the terms past its size.
fn wrapped_cost(size: usize, total: usize) -> u64 {
    let top = total - size;
    let top_by_ntt = product_cost((2 * top).next_power_of_two(), 2 * top);
    let top_by_schoolbook = SCHOOLBOOK_COST * (top as u64 + SCHOOLBOOK_START).pow(2);
    product_cost(size, size) + top_by_ntt.min(top_by_schoolbook)
}

/// The cost for each term of the copies at the ends of an NTT, and that of setting one up.
const COPY_COST: u64 = 4;
const SET_UP_COST: u64 = 2500;
/// What starting the schoolbook, and a pass, costs in terms.
const SCHOOLBOOK_START: u64 = 16;
const PASS_START: u64 = 64;
/// The cost of one multiplication in the schoolbook, in the same units.
const SCHOOLBOOK_COST: u64 = 3;
/// And of one in a pass over memory, which reduces each product.
const PASS_COST: u64 = 10;

impl<'a> Convolution<'a> {
    /// The cheapest way to find `len` terms.
    fn choose(&self, len: usize) -> MulAlgorithm<'a> {
        let multiplications = self.short.len() as u64 * len.min(self.long.len()) as u64;
        if self.short.len() <= ALWAYS_SCHOOLBOOK || multiplications <= NEVER_PLANNED {
            return MulAlgorithm::Schoolbook;
        }
        let schoolbook_cost = SCHOOLBOOK_COST * multiplications;
        let by_ntt = self.cheapest_by_ntt(len);
        let dense_cost = schoolbook_cost.min(by_ntt.cost);
        if self.is_sparse(self.short, self.long, len, dense_cost) {
            MulAlgorithm::Sparse(self.short, self.long)
        } else if self.is_sparse(self.long, self.short, len, dense_cost) {
            MulAlgorithm::Sparse(self.long, self.short)
        } else if schoolbook_cost < by_ntt.cost {
            MulAlgorithm::Schoolbook
        } else {
            by_ntt.algorithm
        }
    }

    /// Whether a pass over `other` for each non-zero term of `few` costs at most so much.
    fn is_sparse(&self, few: &[u32], other: &[u32], len: usize, most_cost: u64) -> bool {
        let most_passes = most_cost / (PASS_COST * (other.len().min(len) as u64 + PASS_START));
        let mut non_zero = few.iter().filter(|&&term| term != 0);
        SPARSE_PRODUCTS && non_zero.nth(most_passes as usize).is_none()
    }

    fn cheapest_by_ntt(&self, len: usize) -> Priced<'a> {
        let short = self.short.len();
        let total = product_len(self.short, self.long);
        // Terms past the size wrap around, which is harmless while they land below `start`.
        let reach = (self.start + len).max(total - self.start);
        let whole = reach.next_power_of_two().max(MIN_SIZE);
        let half = whole / 2;

        let mut best = Priced {
            algorithm: MulAlgorithm::Blocks,
            cost: self.blocks_cost(len),
        };
        let mut size = (short + 1).next_power_of_two();
        while size < whole {
            best.consider(MulAlgorithm::Sliding, size, sliding_cost(size, short, len));
            size *= 2;
        }
        if WRAPPED_PRODUCTS && self.long.len() <= half && total > half {
            best.consider(MulAlgorithm::Wrapped, half, wrapped_cost(half, total));
        }
        best.consider(MulAlgorithm::Cyclic, whole, product_cost(whole, total));
        best.cost *= self.ring.transforms.field_count(whole.min(MAX_SIZE), short) as u64;
        best
    }

    /// An NTT for each block of the factors and of the product.
    fn blocks_cost(&self, len: usize) -> u64 {
        let blocks = |terms: usize| terms.div_ceil(MAX_SIZE / 2) as u64;
        (blocks(self.short.len()) + blocks(self.long.len()) + blocks(self.start + len)) * cost(MAX_SIZE)
    }

    /// One pass for each non-zero term.
    fn sparse(&self, out: &mut [u32], few: &[u32], other: &[u32]) {
        out.fill(0);
        for (degree, &term) in few.iter().enumerate().filter(|&(_, &term)| term != 0) {
            let skip_out = degree.saturating_sub(self.start);
            let skip_other = self.start.saturating_sub(degree);
            slices::add_scaled(self.ring.m, &mut out[skip_out..], tail(other, skip_other), term);
        }
    }

    /// One product modulo x^size - 1.
    fn cyclic(&self, out: &mut [u32], size: usize) -> Result<()> {
        let Self {
            ring,
            short,
            long,
            start,
        } = *self;
        let mut plan = ring.plan(size, Demand::Product { short, long })?;
        if plan.is_in_doubt() {
            let mut work = self.under(&plan)?;
            let (work, spare) = work.split_at_mut(plan.spectrum_len());
            let terms = &mut spare[..out.len()];
            if plan.try_read(terms, work, start) {
                out.copy_from_slice(terms);
                return Ok(());
            }
            plan = ring.plan(size, Demand::ByPrimes { terms: short.len() })?;
        }
        plan.read(out, &self.under(&plan)?, start);
        Ok(())
    }

    /// Work space that holds the product, for the plan to read. What it has past a spectrum is spare.
    fn under(&self, plan: &Plan<'_>) -> Result<Buffer<'a>> {
        // A square saves one NTT of three, unless truncating saves more.
        let is_square = core::ptr::eq(self.short, self.long);
        let squaring = is_square && truncated(plan.size, 2 * self.short.len() - 1) > plan.size / 16 * 11;
        let len = plan.spectrum_len();
        let mut work = self
            .ring
            .buffer(len + if squaring { len } else { plan.partner_len() })?;
        if squaring {
            let (work, spectrum) = work.split_at_mut(len);
            plan.forward(spectrum, self.short);
            plan.sum_of_products(work, &[[spectrum, spectrum]]);
        } else {
            plan.product(&mut work, self.long, self.short);
        }
        Ok(work)
    }

    /// For a product a little longer than `size`: its top terms wrap around, and a short product tells which.
    fn wrapped(&self, out: &mut [u32], size: usize) -> Result<()> {
        let top = mul_range(
            self.ring,
            self.short,
            self.long,
            size,
            product_len(self.short, self.long) - size,
        )?;
        let (low, high) = out.split_at_mut((size - self.start).min(out.len()));
        self.cyclic(low, size)?;
        slices::sub(self.ring.m, low, tail(&top, self.start));
        slices::assign(high, &top);
        Ok(())
    }

    /// Overlap-save: slides a window along the long factor, and keeps from each cyclic product the terms that did not wrap.
    fn sliding(&self, out: &mut [u32], size: usize) -> Result<()> {
        let terms = self.short.len();
        let plan = self.ring.plan(size, Demand::Sums { pairs: 1, terms })?;
        let mut space = self.ring.buffer(2 * plan.spectrum_len())?;
        let (spectrum, work) = space.split_at_mut(plan.spectrum_len());
        plan.forward(spectrum, self.short);
        let reach = self.short.len() - 1;
        for (i, out) in out.chunks_mut(size - reach).enumerate() {
            let first = self.start + i * (size - reach);
            let window = first.saturating_sub(reach)..self.long.len().min(first + out.len());
            plan.multiply(work, &self.long[window.clone()], spectrum);
            plan.read(out, work, first - window.start);
        }
        Ok(())
    }

    /// For two factors too long for any NTT: the schoolbook method, on blocks of half the longest.
    fn blocks(&self, out: &mut [u32]) -> Result<()> {
        const BLOCK: usize = MAX_SIZE / 2;
        let x_count = self.short.len().div_ceil(BLOCK);
        let y_count = self.long.len().div_ceil(BLOCK);
        let demand = Demand::Sums {
            pairs: x_count,
            terms: self.short.len(),
        };
        let plan = self.ring.plan(MAX_SIZE, demand)?;
        let len = plan.stride();
        let mut x = self.ring.buffer(x_count * len)?;
        let mut y = self.ring.buffer(y_count * len)?;
        let mut work = self.ring.buffer(plan.spectrum_len())?;
        let mut terms = self.ring.buffer(MAX_SIZE)?;
        for (spectra, factor) in [(&mut x, self.short), (&mut y, self.long)] {
            for (out, block) in spectra.chunks_mut(len).zip(factor.chunks(BLOCK)) {
                plan.forward(out, block);
            }
        }
        out.fill(0);
        let end = (self.start + out.len()).div_ceil(BLOCK).min(x_count + y_count - 1);
        for k in (self.start / BLOCK).saturating_sub(1)..end {
            // The products of block i and block k - i begin at the term k * BLOCK.
            let first = (k + 1).saturating_sub(y_count);
            let last = k.min(x_count - 1);
            plan.sum_of_blocks(
                &mut work,
                &x[first * len..(last + 1) * len],
                &y[(k - last) * len..(k - first + 1) * len],
                false,
            );
            plan.read(&mut terms, &work, 0);
            let skip_out = (k * BLOCK).saturating_sub(self.start);
            let skip_terms = self.start.saturating_sub(k * BLOCK);
            slices::add(self.ring.m, &mut out[skip_out..], &terms[skip_terms..]);
        }
        Ok(())
    }
}
