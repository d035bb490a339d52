//! Series in several variables, each cut at a degree of its own. Terms lie in row-major order.
//!
//! A product keeps the pairs of indices that add without a carry, in the mixed radix of the shape. So the terms from
//! any index on are an ideal, and Newton's iteration works on that index as it does on a degree. Multiplying each term
//! by its index is a derivation, D.

use super::exp::{integral, weighted};
use super::mostly_twos::MostlyTwos;
use crate::error::Result;
use crate::memory::{Buffer, collect};
use crate::modular::slices::{self, head};
use crate::poly::{self, Cyclic};
use crate::ring::Ring;
use crate::sets::subset;

/// A size of 2^20 has no more variables than this that matter.
const MOST_VARIABLES: usize = 20;

/// The numbers of powers that are kept, fastest variable first. None is 1.
#[derive(Clone, Copy, Default)]
pub struct Shape {
    sides: [usize; MOST_VARIABLES],
    count: usize,
}

impl Shape {
    /// From sides in row-major order, whose product is from 1 to 2^20.
    pub fn new(sides: &[usize]) -> Self {
        let mut shape = Self::default();
        for &side in sides.iter().rev().filter(|&&side| side > 1) {
            shape.sides[shape.count] = side;
            shape.count += 1;
        }
        shape
    }

    pub fn size(&self) -> usize {
        self.sides[..self.count].iter().product()
    }

    /// The sides within which the first `len` terms can carry. The slowest variable needs none.
    fn inner_sides(&self, len: usize) -> &[usize] {
        let mut stride = 1;
        let reached = self.sides[..self.count].iter().take_while(|&&side| {
            stride *= side;
            stride < len
        });
        &self.sides[..reached.count()]
    }
}

/// For each row of the fastest variable, the sum of its index over each stride, times that stride's weight.
fn weigh_rows<'r>(
    ring: &'r Ring,
    inner: &[usize],
    len: usize,
    weights: impl Iterator<Item = usize>,
) -> Result<Buffer<'r>> {
    let mut sums = ring.zeros(len.div_ceil(inner[0]))?;
    let mut rows_in_stride = 1;
    for (i, weight) in weights.take(inner.len()).enumerate() {
        for (quotient, sums) in sums.chunks_mut(rows_in_stride).enumerate() {
            for sum in sums {
                *sum += (quotient * weight) as u32;
            }
        }
        rows_in_stride *= inner.get(i + 1).copied().unwrap_or(1);
    }
    Ok(sums)
}

/// The first `len` terms of a product, for a positive `len` up to the size.
pub fn mul<'r>(ring: &'r Ring, a: &[u32], b: &[u32], shape: &Shape, len: usize) -> Result<Buffer<'r>> {
    let a = head(a, len);
    let b = head(b, len);
    let inner = shape.inner_sides(len);
    let spread: u64 = inner.iter().map(|&side| 2 * side as u64 - 1).product();
    let packed: u64 = inner.iter().map(|&side| side as u64).product();
    let variables = inner.len() as u64 + 1;
    if inner.is_empty() {
        poly::mul_range(ring, a, b, 0, len)
    } else if len <= 2 * packed as usize && inner.iter().all(|&side| side == 2) {
        let mut product = subset::convolve(ring, a, b, len.next_power_of_two())?;
        product.truncate(len);
        Ok(product)
    } else if let Some(mixed) = MostlyTwos::new(inner, len) {
        mixed.mul(ring, a, b, len)
    } else if spread <= (variables + 1) * packed {
        by_kronecker(ring, a, b, inner, len)
    } else {
        by_counting_carries(ring, a, b, inner, len)
    }
}

/// Kronecker's substitution: each side gets room for the degrees of a product, so that nothing carries.
fn by_kronecker<'r>(ring: &'r Ring, a: &[u32], b: &[u32], inner: &[usize], len: usize) -> Result<Buffer<'r>> {
    // Each time that a digit starts again, the gap after its last value is skipped.
    let mut wide_stride = 1;
    let gaps = inner.iter().map(|&side| {
        let gap = (side - 1) * wide_stride;
        wide_stride *= 2 * side - 1;
        gap
    });
    let skipped = weigh_rows(ring, inner, len, gaps)?;
    let row_start = |row: usize| row * inner[0] + skipped[row] as usize;
    let wide_len = row_start(skipped.len() - 1) + inner[0];
    let spread = |a: &[u32]| -> Result<Buffer<'r>> {
        let mut wide = ring.zeros(wide_len)?;
        for (row, terms) in a.chunks(inner[0]).enumerate() {
            wide[row_start(row)..][..terms.len()].copy_from_slice(terms);
        }
        Ok(wide)
    };
    let wide = poly::mul_range(ring, &spread(a)?, &spread(b)?, 0, wide_len)?;
    let mut product = ring.buffer(len)?;
    for (row, terms) in product.chunks_mut(inner[0]).enumerate() {
        slices::assign(terms, &wide[row_start(row)..]);
    }
    Ok(product)
}

/// Let the *class* of an index be the sum of its quotients by each stride. Each carry adds 1 to the class of a sum, and
/// with k variables there are fewer than k carries. So a product modulo t^k - 1, with the class as the power of t, keeps
/// the pairs without a carry apart from the others.
fn by_counting_carries<'r>(ring: &'r Ring, a: &[u32], b: &[u32], inner: &[usize], len: usize) -> Result<Buffer<'r>> {
    let k = inner.len() + 1;
    let mut classes = weigh_rows(ring, inner, len, core::iter::repeat(1))?;
    for class in classes.iter_mut() {
        *class %= k as u32;
    }
    let copy_class = |out: &mut [u32], terms: &[u32], class: usize| {
        let rows = out.chunks_mut(inner[0]).zip(terms.chunks(inner[0]));
        for ((out, terms), _) in rows.zip(classes.iter()).filter(|&(_, &own)| own as usize == class) {
            slices::assign(out, terms);
        }
    };
    let mut cyclic = Cyclic::new(ring, (a.len() + b.len()).max(len + 1) - 1, k, len)?;
    let stride = cyclic.plan.stride();
    let mut spectra = ring.buffer(2 * k * stride)?;
    for (i, spectrum) in spectra.chunks_mut(stride).enumerate() {
        let factor = if i < k { a } else { b };
        let mut part = ring.zeros(factor.len())?;
        copy_class(&mut part, factor, i % k);
        cyclic.plan.forward(spectrum, &part);
    }
    let spectrum = |i: usize| &spectra[i * stride..];
    let mut product = ring.buffer(len)?;
    for class in 0..k {
        let pairs = collect((0..k).map(|i| [spectrum(i), spectrum(k + (class + k - i) % k)]))?;
        copy_class(&mut product, &cyclic.sum(&pairs, 0, len)?, class);
    }
    Ok(product)
}

/// 1 / a, where `a[0]` is a unit. Newton's step takes g (a g - 1) from g.
pub fn inv<'r>(ring: &'r Ring, a: &[u32], shape: &Shape, len: usize) -> Result<Buffer<'r>> {
    if shape.inner_sides(len).is_empty() {
        return super::div::inv(ring, a, len);
    }
    let g = inv(ring, a, shape, len.div_ceil(2))?;
    let mut error = mul(ring, a, &g, shape, len)?;
    error[0] = 0;
    let mut better = mul(ring, &error, &g, shape, len)?;
    slices::sub_from(ring.m, &mut better, &g);
    Ok(better)
}

/// ln a, where `a[0]` is 1. D ln a = D a / a. Needs `can_divide_to(len - 1)`.
pub fn ln<'r>(ring: &'r Ring, a: &[u32], shape: &Shape, len: usize) -> Result<Buffer<'r>> {
    let log_derivative = mul(ring, &weighted(ring, a, len)?, &inv(ring, a, shape, len)?, shape, len)?;
    integral(ring, &log_derivative[1..])
}

/// exp a, where `a[0]` is 0. Newton's step multiplies g by 1 + a - ln g. Needs `can_divide_to(len - 1)`.
pub fn exp<'r>(ring: &'r Ring, a: &[u32], shape: &Shape, len: usize) -> Result<Buffer<'r>> {
    if shape.inner_sides(len).is_empty() {
        let mut g = ring.buffer(len)?;
        return super::exp::exp(ring, &mut g, a).map(|()| g);
    }
    let g = exp(ring, a, shape, len.div_ceil(2))?;
    let mut factor = ln(ring, &g, shape, len)?;
    slices::sub_from(ring.m, &mut factor, a);
    factor[0] = ring.m.one();
    mul(ring, &factor, &g, shape, len)
}
