//! Lambert's function of a series: the w for which w e^w = a.

use super::div::div;
use super::exp::exp;
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices;
use crate::poly;
use crate::ring::Ring;

/// `a[0]` is 0. Newton's step adds (a e^-w - w) / (1 + w) to w. Needs `can_divide_to(len - 1)`.
pub fn lambert_w<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    if len <= 2 {
        return ring.copy(a, len);
    }
    let half = len.div_ceil(2);
    let mut w = lambert_w(ring, a, half)?;
    let mut better = ring.copy(&w, len)?;
    let mut decay = ring.buffer(len)?;
    slices::negate(ring.m, &mut w);
    exp(ring, &mut decay, &w)?;
    let error = poly::mul_range(ring, a, &decay, half, len - half)?;
    better[0] = ring.m.one();
    let step = div(ring, &error, &better, len - half)?;
    better[0] = 0;
    better[half..].copy_from_slice(&step);
    Ok(better)
}
