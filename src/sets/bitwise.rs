//! Or, and and xor convolution. They are one transform, a layer for each bit, with different butterflies: the zeta
//! transform over subsets or supersets, or the Walsh-Hadamard transform. Like the NTT, it goes depth first.

use super::adder::{Adder, with_adder};
use crate::crt::{primes_for, values_of_three};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{Modulus, slices};
use crate::poly::multimodular::Multimodular;
use crate::ring::Ring;
use crate::simd::{MAX_LANES, Vector, kernel};

/// Both factors of a block this long fit the first-level cache.
const PANEL: usize = 2048;
/// The lowest layers work on pairs of vectors.
const SHORTEST: usize = 2 * MAX_LANES;

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Or,
    And,
    Xor,
}

/// What becomes of the terms x and y, whose indices lack and have one bit.
trait Butterfly {
    fn apply<V: Vector, const S: bool>(adder: Adder<V, S>, x: V, y: V) -> (V, V);
}

macro_rules! butterflies {
    ($($Name:ident = |$adder:ident, $x:ident, $y:ident| $result:expr;)*) => {$(
        struct $Name;
        impl Butterfly for $Name {
            #[inline(always)]
            fn apply<V: Vector, const S: bool>($adder: Adder<V, S>, $x: V, $y: V) -> (V, V) {
                $result
            }
        }
    )*};
}

butterflies! {
    SubsetZeta = |adder, x, y| (x, adder.add(y, x));
    SubsetMobius = |adder, x, y| (x, adder.sub(y, x));
    SupersetZeta = |adder, x, y| (adder.add(x, y), y);
    SupersetMobius = |adder, x, y| (adder.sub(x, y), y);
    Hadamard = |adder, x, y| (adder.add(x, y), adder.sub(x, y));
}

/// The top two layers of a block.
#[inline(always)]
fn radix_4<B: Butterfly, V: Vector, const S: bool>(adder: Adder<V, S>, block: &mut [V]) {
    let quarter = block.len() / 4;
    let (low, high) = block.split_at_mut(2 * quarter);
    let (first, second) = low.split_at_mut(quarter);
    let (third, fourth) = high.split_at_mut(quarter);
    for (((a, b), c), d) in first.iter_mut().zip(second).zip(third).zip(fourth) {
        let (w, y) = B::apply(adder, *a, *c);
        let (x, z) = B::apply(adder, *b, *d);
        (*a, *b) = B::apply(adder, w, x);
        (*c, *d) = B::apply(adder, y, z);
    }
}

/// The layers between the vectors of a panel.
#[inline(always)]
fn across_vectors<B: Butterfly, V: Vector, const S: bool>(adder: Adder<V, S>, panel: &mut [V]) {
    let mut len = panel.len();
    while len >= 4 {
        for block in panel.chunks_exact_mut(len) {
            radix_4::<B, V, S>(adder, block);
        }
        len /= 4;
    }
    if len == 2 {
        for [x, y] in panel.as_chunks_mut().0 {
            (*x, *y) = B::apply(adder, *x, *y);
        }
    }
}

/// The layers inside the vectors of a panel. They leave its terms in another order, which the way back undoes.
#[inline(always)]
fn inside_vectors<B: Butterfly, V: Vector, const S: bool>(adder: Adder<V, S>, panel: &mut [V], is_forward: bool) {
    for [x, y] in panel.as_chunks_mut().0 {
        let mut pair = (*x, *y);
        for _ in 0..V::LANES.ilog2() {
            if is_forward {
                pair = V::deinterleave(pair.0, pair.1);
            }
            pair = B::apply(adder, pair.0, pair.1);
            if !is_forward {
                pair = V::interleave(pair.0, pair.1);
            }
        }
        (*x, *y) = pair;
    }
}

/// All the layers of a panel, or the top two of a longer block.
#[inline(always)]
fn layers<B: Butterfly, V: Vector>(m: Modulus, block: &mut [u32], is_forward: bool) {
    let is_panel = block.len() <= PANEL;
    let block = V::view_mut(block);
    with_adder!(V, m, |adder| {
        if !is_panel {
            radix_4::<B, V, _>(adder, block);
        } else if is_forward {
            across_vectors::<B, V, _>(adder, block);
            inside_vectors::<B, V, _>(adder, block, true);
        } else {
            inside_vectors::<B, V, _>(adder, block, false);
            across_vectors::<B, V, _>(adder, block);
        }
    })
}

kernel!(
    fn forward<V>(m: Modulus, block: &mut [u32], operation: Operation) {
        match operation {
            Operation::Or => layers::<SubsetZeta, V>(m, block, true),
            Operation::And => layers::<SupersetZeta, V>(m, block, true),
            Operation::Xor => layers::<Hadamard, V>(m, block, true),
        }
    }
);

kernel!(
    /// Undoes `forward`, but for a factor of 2 in each layer of xor.
    fn back<V>(m: Modulus, block: &mut [u32], operation: Operation) {
        match operation {
            Operation::Or => layers::<SubsetMobius, V>(m, block, false),
            Operation::And => layers::<SupersetMobius, V>(m, block, false),
            Operation::Xor => layers::<Hadamard, V>(m, block, false),
        }
    }
);

/// Replaces `a` with the convolution, times `scale`.
fn convolve_blocks(m: Modulus, a: &mut [u32], b: &mut [u32], operation: Operation, scale: u32) {
    forward(m, a, operation);
    forward(m, b, operation);
    if a.len() <= PANEL {
        slices::mul(m, a, b);
        slices::scale(m, a, scale);
    } else {
        for (a, b) in a.chunks_mut(b.len() / 4).zip(b.chunks_mut(b.len() / 4)) {
            convolve_blocks(m, a, b, operation, scale);
        }
    }
    back(m, a, operation);
}

fn size(a: &[u32], b: &[u32]) -> usize {
    a.len().max(b.len()).next_power_of_two().max(SHORTEST)
}

/// For xor, m must be odd.
pub fn convolve<'r>(ring: &'r Ring, a: &[u32], b: &[u32], operation: Operation) -> Result<Buffer<'r>> {
    let m = ring.m;
    let size = size(a, b);
    let scale = if operation == Operation::Xor {
        m.inverse(m.reduce(size as u64))
    } else {
        m.one()
    };
    let mut product = ring.copy(a, size)?;
    convolve_blocks(m, &mut product, &mut ring.copy(b, size)?, operation, scale);
    Ok(product)
}

/// Fills `out` with the xor convolution under any m, by way of the integers themselves.
pub fn xor_by_primes(m: Modulus, primes: &mut Multimodular, out: &mut [u32], a: &[u32], b: &[u32]) -> Result<()> {
    let len = size(a, b).min(out.len());
    debug_assert!(primes_for(u64::MAX as f64 * size(a, b) as f64) <= 3);
    let digits = primes.three_digits(len, &|ring, row| {
        slices::assign(
            row,
            &convolve(ring, &ring.reduced(a)?, &ring.reduced(b)?, Operation::Xor)?,
        );
        Ok(())
    })?;
    out[len..].fill(0);
    for (out, value) in out.iter_mut().zip(values_of_three(digits)) {
        *out = m.reduce_parts((value >> 32) as u64, u64::from(value as u32));
    }
    Ok(())
}
