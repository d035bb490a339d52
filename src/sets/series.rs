//! Set power series, an element at a time. With x for that element, x^2 is 0, so f(b + x c) = f(b) + x c f'(b): the
//! high half of an answer is a subset convolution of the high half of the argument with a low half.
//!
//! Each `size` is a power of two.

use super::subset::convolve;
use crate::error::Result;
use crate::memory::{Buffer, push};
use crate::modular::slices::{self, head, tail};
use crate::ring::Ring;
use alloc::vec::Vec;

/// 1, 2, 4, ..., below `size`.
fn halves(size: usize) -> impl DoubleEndedIterator<Item = usize> {
    (0..size.ilog2()).map(|bit| 1 << bit)
}

/// The terms of the sets whose largest element is the bit `half`.
fn high(a: &[u32], half: usize) -> &[u32] {
    head(tail(a, half), half)
}

/// exp a, where `a[0]` is 0.
pub fn exp<'r>(ring: &'r Ring, a: &[u32], size: usize) -> Result<Buffer<'r>> {
    let mut g = ring.one(size)?;
    for half in halves(size) {
        let terms = convolve(ring, &g[..half], high(a, half), half)?;
        g[half..2 * half].copy_from_slice(&terms);
    }
    Ok(g)
}

/// ln a, where `a[0]` is 1. Its derivative, 1 / a, is found alongside.
pub fn ln<'r>(ring: &'r Ring, a: &[u32], size: usize) -> Result<Buffer<'r>> {
    let mut g = ring.zeros(size)?;
    let mut inverse = ring.one(size.div_ceil(2))?;
    for half in halves(size) {
        let terms = convolve(ring, &inverse[..half], high(a, half), half)?;
        g[half..2 * half].copy_from_slice(&terms);
        if 2 * half < size {
            let negated = convolve(ring, &inverse[..half], &terms, half)?;
            slices::sub(ring.m, &mut inverse[half..], &negated);
        }
    }
    Ok(g)
}

/// The polynomial `a` at `b`. Each derivative of `a` is needed on half as many sets as the one before.
pub fn compose<'r>(ring: &'r Ring, a: &[u32], b: &[u32], size: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let elements = size.ilog2() as usize;
    let powers = ring.geometric(m.one(), b.first().copied().unwrap_or(0), a.len())?;
    let mut derivative = ring.copy(a, a.len())?;
    let mut at_constant = ring.zeros(elements + 1)?;
    for (order, value) in at_constant.iter_mut().enumerate().take(a.len()) {
        *value = slices::dot(m, &derivative[order..], &powers);
        slices::mul_progression(m, &mut derivative[order..], 0, m.one());
    }
    drop((powers, derivative));

    let mut next_derivative = ring.zeros(0)?;
    for (order, &value) in at_constant.iter().enumerate().rev() {
        let mut g = ring.copy(&[value], size >> order)?;
        for half in halves(size >> order) {
            g[half..2 * half].copy_from_slice(&convolve(ring, &next_derivative[..half], high(b, half), half)?);
        }
        next_derivative = g;
    }
    Ok(next_derivative)
}

/// The dot products of `weights` with `len` powers of `a`. It is the transpose of [`compose`].
pub fn power_projection<'r>(ring: &'r Ring, a: &[u32], weights: &[u32], len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    // Each set stands at its complement, where a transposed product is a plain one.
    let mut complements = ring.reversed(&ring.copy(weights, weights.len().next_power_of_two())?)?;
    let mut of_derivatives = Vec::new();
    while !complements.is_empty() {
        let size = complements.len();
        push(&mut of_derivatives, complements[size - 1])?;
        let mut next = ring.zeros(size / 2)?;
        for half in halves(size) {
            let terms = convolve(ring, &complements[size - 2 * half..size - half], high(a, half), half)?;
            slices::add(m, &mut next[size / 2 - half..], &terms);
        }
        complements = next;
    }

    // Derivative k of x^i, at the constant term.
    let mut derivative = ring.geometric(m.one(), a.first().copied().unwrap_or(0), len)?;
    let mut sums = ring.zeros(len)?;
    for (order, &weight) in of_derivatives.iter().enumerate().take(len) {
        slices::add_scaled(m, &mut sums[order..], &derivative, weight);
        slices::mul_progression(m, &mut derivative, m.reduce(order as u64 + 1), m.one());
    }
    Ok(sums)
}
