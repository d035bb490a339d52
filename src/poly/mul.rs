//! Any run of terms of a product, by whichever route costs least.

use super::schoolbook;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail};
use crate::ntt::{MAX_SIZE, MIN_SIZE, truncated};
use crate::ring::Ring;
use crate::simd::LEAN;

/// Up to this many terms in the short factor, the schoolbook wins at any length: with 12 it takes 1.1 ns a term of the
/// product, as does the best sliding window.
const ALWAYS_SCHOOLBOOK: usize = 12;
/// Nor is a product of up to this many multiplications worth planning: it takes 0.3 us, and the shortest
/// transform 0.5.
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

/// Fills `out` with the terms of `a * b` from `start` on. It is untouched on an error: every route allocates
/// all that it needs before it writes.
pub fn mul_into(ring: &Ring, out: &mut [u32], a: &[u32], b: &[u32], start: usize) -> Result<()> {
    // Drop the terms of each factor that are too high or too low to reach `out`.
    let (a, b) = (slices::trimmed(head(a, start + out.len())), slices::trimmed(head(b, start + out.len())));
    let (skip_a, skip_b) = ((start + 1).saturating_sub(b.len()), (start + 1).saturating_sub(a.len()));
    let len = product_len(a, b).saturating_sub(start).min(out.len());
    let (out, zeros) = out.split_at_mut(len);
    if len > 0 {
        let (a, b, start) = (&a[skip_a..], &b[skip_b..], start - skip_a - skip_b);
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let product = Product { ring, short, long, start };
        match product.route(len) {
            Route::Schoolbook => schoolbook::mul(ring.m, out, short, long, start),
            Route::Sparse(..) | Route::Wrapped(_) if LEAN => unreachable!(),
            Route::Sparse(few, other) => product.sparse(out, few, other),
            Route::Cyclic(size) => product.cyclic(out, size)?,
            Route::Wrapped(size) => product.wrapped(out, size)?,
            Route::Sliding(size) => product.sliding(out, size)?,
            Route::Blocks => product.blocks(out)?,
        }
    }
    zeros.fill(0);
    Ok(())
}

fn product_len(a: &[u32], b: &[u32]) -> usize {
    if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 }
}

/// Each is a method of [`Product`], with the size of its transforms.
enum Route<'a> {
    Schoolbook,
    /// A factor with few non-zero terms, and the other.
    Sparse(&'a [u32], &'a [u32]),
    Cyclic(usize),
    Wrapped(usize),
    Sliding(usize),
    Blocks,
}

struct Product<'a> {
    ring: &'a Ring,
    short: &'a [u32],
    long: &'a [u32],
    start: usize,
}

/// The cost of one transform, in butterfly layers over one term, of which about 35 take a nanosecond. The copies at
/// its ends count as a few more layers, and its set-up as a constant.
fn cost(size: usize) -> u64 {
    size as u64 * u64::from(size.ilog2() + 4) + 2500
}

/// Of three transforms, truncated for a product of `len` terms. Joining their blocks costs about a twentieth.
fn product_cost(size: usize, len: usize) -> u64 {
    let end = truncated(size, len);
    3 * cost(size) * (64 * end / size + if end < size { 3 } else { 0 }) as u64 / 64
}

/// The cost of one multiplication in the schoolbook, in the same units.
const SCHOOLBOOK_COST: u64 = 3;
/// And of one in a pass over memory, which reduces each product.
const PASS_COST: u64 = 10;

impl<'a> Product<'a> {
    fn route(&self, len: usize) -> Route<'a> {
        let (short, total) = (self.short.len(), product_len(self.short, self.long));
        let multiplications = short as u64 * len.min(self.long.len()) as u64;
        if short <= ALWAYS_SCHOOLBOOK || multiplications <= NEVER_PLANNED {
            return Route::Schoolbook;
        }
        // Terms past the size wrap around, which is harmless while they land below `start`.
        let whole = (self.start + len).max(total - self.start).next_power_of_two().max(MIN_SIZE);

        let blocks = short.div_ceil(MAX_SIZE / 2) + self.long.len().div_ceil(MAX_SIZE / 2);
        let mut best = ((blocks + (self.start + len).div_ceil(MAX_SIZE / 2)) as u64 * cost(MAX_SIZE), Route::Blocks);
        let mut offer = |size: usize, price: u64, route: fn(usize) -> Route<'a>| {
            if (MIN_SIZE..=MAX_SIZE).contains(&size) && price <= best.0 {
                best = (price, route(size));
            }
        };
        let mut size = (short + 1).next_power_of_two();
        while size < whole {
            offer(size, (1 + 2 * len.div_ceil(size + 1 - short)) as u64 * cost(size), Route::Sliding);
            size *= 2;
        }
        let half = whole / 2;
        if !LEAN && self.long.len() <= half && total > half {
            let top = total - half;
            let of_top = product_cost((2 * top).next_power_of_two(), 2 * top);
            offer(
                half,
                product_cost(half, half) + of_top.min(SCHOOLBOOK_COST * (top as u64 + 16).pow(2)),
                Route::Wrapped,
            );
        }
        offer(whole, product_cost(whole, total), Route::Cyclic);
        let fields = self.ring.transforms.field_count(whole.min(MAX_SIZE), short) as u64;
        let dense = (SCHOOLBOOK_COST * multiplications).min(fields * best.0);
        for (few, other) in [(self.short, self.long), (self.long, self.short)] {
            let most = dense / (PASS_COST * (other.len().min(len) as u64 + 64));
            if !LEAN && few.iter().filter(|&&term| term != 0).nth(most as usize).is_none() {
                return Route::Sparse(few, other);
            }
        }
        if dense < fields * best.0 { Route::Schoolbook } else { best.1 }
    }

    /// One pass for each non-zero term.
    fn sparse(&self, out: &mut [u32], few: &[u32], other: &[u32]) {
        out.fill(0);
        for (degree, &term) in few.iter().enumerate().filter(|&(_, &term)| term != 0) {
            let (skip_out, skip_other) = (degree.saturating_sub(self.start), self.start.saturating_sub(degree));
            slices::add_scaled(self.ring.m, &mut out[skip_out..], tail(other, skip_other), term);
        }
    }

    /// One product modulo x^size - 1.
    fn cyclic(&self, out: &mut [u32], size: usize) -> Result<()> {
        let plan = self.ring.transforms.plan(size, self.short.len())?;
        // A square saves one transform of three, unless truncating saves more.
        let squaring =
            core::ptr::eq(self.short, self.long) && truncated(size, 2 * self.short.len() - 1) > size / 16 * 11;
        let len = plan.spectrum_len();
        let mut work = self.ring.buffer(len + if squaring { len } else { size / 2 })?;
        if squaring {
            let (work, spectrum) = work.split_at_mut(len);
            plan.forward(spectrum, self.short);
            plan.sum(work, &[[spectrum, spectrum]]);
        } else {
            plan.product(&mut work, self.long, self.short);
        }
        plan.read(out, &work, self.start);
        Ok(())
    }

    /// For a product a little longer than `size`: its top terms wrap around, and a short product tells which.
    fn wrapped(&self, out: &mut [u32], size: usize) -> Result<()> {
        let top = mul_range(self.ring, self.short, self.long, size, product_len(self.short, self.long) - size)?;
        let (low, high) = out.split_at_mut((size - self.start).min(out.len()));
        self.cyclic(low, size)?;
        slices::sub(self.ring.m, low, tail(&top, self.start));
        slices::assign(high, &top);
        Ok(())
    }

    /// Slides a window along the long factor, and keeps from each cyclic product the terms that did not wrap.
    fn sliding(&self, out: &mut [u32], size: usize) -> Result<()> {
        let plan = self.ring.transforms.plan(size, self.short.len())?;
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

    /// For two factors too long for any transform: the schoolbook method, on blocks of half the longest.
    fn blocks(&self, out: &mut [u32]) -> Result<()> {
        const BLOCK: usize = MAX_SIZE / 2;
        let plan = self.ring.transforms.plan(MAX_SIZE, self.short.len())?;
        let len = plan.stride();
        let (x_count, y_count) = (self.short.len().div_ceil(BLOCK), self.long.len().div_ceil(BLOCK));
        let (mut x, mut y) = (self.ring.buffer(x_count * len)?, self.ring.buffer(y_count * len)?);
        let (mut work, mut terms) = (self.ring.buffer(plan.spectrum_len())?, self.ring.buffer(MAX_SIZE)?);
        for (spectra, factor) in [(&mut x, self.short), (&mut y, self.long)] {
            spectra.chunks_mut(len).zip(factor.chunks(BLOCK)).for_each(|(out, block)| plan.forward(out, block));
        }
        out.fill(0);
        let end = (self.start + out.len()).div_ceil(BLOCK).min(x_count + y_count - 1);
        for k in (self.start / BLOCK).saturating_sub(1)..end {
            // The products of block i and block k - i begin at the term k * BLOCK.
            let (first, last) = ((k + 1).saturating_sub(y_count), k.min(x_count - 1));
            plan.convolve(&mut work, &x[first * len..(last + 1) * len], &y[(k - last) * len..(k - first + 1) * len]);
            plan.read(&mut terms, &work, 0);
            let (skip_out, skip_terms) = ((k * BLOCK).saturating_sub(self.start), self.start.saturating_sub(k * BLOCK));
            slices::add(self.ring.m, &mut out[skip_out..], &terms[skip_terms..]);
        }
        Ok(())
    }
}
