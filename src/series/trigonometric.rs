//! Sines and cosines of a series that starts with 0. All need `can_divide_to(len - 1)`, and a `len` above 2.
//!
//! Most moduli lack a square root of -1, so the circular ones come from the tangent of half the angle.

use super::div::{div, inv};
use super::exp::{exp, integral, weighted};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, tail};
use crate::poly;
use crate::ring::Ring;

fn one_plus_square<'r>(ring: &'r Ring, t: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut sum = poly::mul_range(ring, t, t, 0, len)?;
    sum[0] = ring.m.one();
    Ok(sum)
}

/// tan a. Newton's step adds (1 + t^2) (a - arctan t) to t.
fn tan<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    if len <= 2 {
        return ring.copy(a, len);
    }
    let t = tan(ring, a, len.div_ceil(2))?;
    let slope = one_plus_square(ring, &t, len)?;
    let mut error = integral(ring, &div(ring, tail(&weighted(ring, &t, len)?, 1), &slope, len - 1)?)?;
    slices::sub_from(ring.m, &mut error, a);
    let mut better = poly::mul_range(ring, &error, &slope, 0, len)?;
    slices::add(ring.m, &mut better, &t);
    Ok(better)
}

fn tan_of_half<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut half = ring.copy(a, a.len())?;
    slices::scale(ring.m, &mut half, ring.m.inverse(2));
    tan(ring, &half, len)
}

/// 2t / (1 + t^2).
pub fn sin<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let t = tan_of_half(ring, a, len)?;
    let mut sine = div(ring, &t, &one_plus_square(ring, &t, len)?, len)?;
    slices::scale(ring.m, &mut sine, 2);
    Ok(sine)
}

/// 2 / (1 + t^2) - 1.
pub fn cos<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut cosine = inv(ring, &one_plus_square(ring, &tan_of_half(ring, a, len)?, len)?, len)?;
    slices::scale(ring.m, &mut cosine[1..], 2);
    Ok(cosine)
}

/// sinh a, which is the odd part of exp; or cosh a.
pub fn part_of_exp<'r>(ring: &'r Ring, a: &[u32], is_odd: bool, len: usize) -> Result<Buffer<'r>> {
    let mut part = ring.buffer(len)?;
    exp(ring, &mut part, a)?;
    let inverse = inv(ring, &part, len)?;
    let combine = if is_odd { slices::sub } else { slices::add };
    combine(ring.m, &mut part, &inverse);
    slices::scale(ring.m, &mut part, ring.m.inverse(2));
    Ok(part)
}
