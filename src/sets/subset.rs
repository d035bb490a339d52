//! Subset convolution, by the ranked zeta transform of Björklund, Husfeldt, Kaski and Koivisto.
//!
//! It takes one element at a time, the top bit first and depth first. A *node* holds, for the elements that are left,
//! polynomials in the *rank*: the number of the elements so far that a set has. Without the next element a factor is
//! its low half, and with it, its low half plus the rank's variable times its high half. So a node carries only the
//! ranks that can be non-zero on the way down, and only those that are needed on the way back.

use super::adder::{Adder, with_adder};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::Modulus;
use crate::poly::schoolbook::Folding;
use crate::ring::Ring;
use crate::simd::{Vector, kernel};
use crate::threads::Threads;
use core::mem::swap;

/// Sets in a leaf, which are multiplied side by side.
const LEAF: usize = 32;
/// A node of at most this size interleaves its descendants, so that they lie side by side.
const INTERLEAVED_FROM: usize = 128;
/// It takes this many elements at once, which gives it enough descendants to fill a leaf.
const INTERLEAVED_ELEMENTS: usize = LEAF.ilog2() as usize;
/// A smaller node is not worth a thread.
const SMALLEST_SHARED: usize = 1 << 15;

/// A row of terms for each rank from 0.
#[derive(Clone, Copy)]
struct Ranked<'a> {
    words: &'a [u32],
    stride: usize,
    ranks: usize,
}

impl<'a> Ranked<'a> {
    fn new(words: &'a [u32], size: usize) -> Self {
        Self {
            words,
            stride: size,
            ranks: words.len() / size,
        }
    }

    #[inline(always)]
    fn row(self, rank: usize, start: usize, len: usize) -> Option<&'a [u32]> {
        (rank < self.ranks).then(|| &self.words[rank * self.stride + start..][..len])
    }
}

#[derive(Clone, Copy)]
struct Node {
    size: usize,
    /// Its product is wanted from this rank up to the number of elements so far.
    lowest: usize,
    elements: usize,
    /// Whether it holds [`LEAF`] nodes side by side.
    is_interleaved: bool,
    threads: Threads<'static>,
}

enum NodeKind {
    Leaf,
    Interleaving,
    Splitting,
}

impl Node {
    fn kind(self) -> NodeKind {
        if !self.is_interleaved && self.size <= INTERLEAVED_FROM {
            NodeKind::Interleaving
        } else if self.size == LEAF {
            NodeKind::Leaf
        } else {
            NodeKind::Splitting
        }
    }

    fn product_len(self) -> usize {
        (self.elements + 1 - self.lowest) * self.size
    }

    fn is_shared(self) -> bool {
        self.threads.count() > 1 && self.size >= SMALLEST_SHARED
    }

    fn child(self, has_element: bool) -> Self {
        Self {
            size: self.size / 2,
            lowest: self.lowest + usize::from(has_element),
            elements: self.elements + 1,
            threads: self.threads.per_part(2),
            ..self
        }
    }

    fn descendants(self) -> Self {
        Self {
            elements: self.elements + INTERLEAVED_ELEMENTS,
            is_interleaved: true,
            ..self
        }
    }

    /// Enough for a factor with every rank.
    fn factor_len(self) -> usize {
        (self.elements + 1) * self.size
    }

    /// Enough for the factors and products of the nodes below.
    fn scratch_len(self) -> usize {
        match self.kind() {
            NodeKind::Leaf => 0,
            // Two factors, and a spare buffer.
            NodeKind::Interleaving => 3 * self.descendants().factor_len() + self.descendants().scratch_len(),
            NodeKind::Splitting => {
                let child = self.child(false);
                // Two factors, and a product for each child.
                4 * child.factor_len() + child.scratch_len() * if self.is_shared() { 2 } else { 1 }
            }
        }
    }

    fn convolve(self, m: Modulus, out: &mut [u32], a: Ranked<'_>, b: Ranked<'_>, scratch: &mut [u32]) {
        match self.kind() {
            NodeKind::Leaf => multiply_ranks(m, out, a, b, self.lowest),
            NodeKind::Interleaving => self.interleave(m, out, a, b, scratch),
            NodeKind::Splitting => self.split(m, out, a, b, scratch),
        }
    }

    /// Each step goes from one buffer to a spare one and swaps them, which keeps the work in the first-level cache.
    fn interleave(self, m: Modulus, out: &mut [u32], a: Ranked<'_>, b: Ranked<'_>, scratch: &mut [u32]) {
        let size = self.size;
        let below = self.descendants();
        let (mut next_a, scratch) = scratch.split_at_mut(below.factor_len());
        let (mut next_b, scratch) = scratch.split_at_mut(below.factor_len());
        let (mut spare, scratch) = scratch.split_at_mut(below.factor_len());
        for (next, factor) in [(&mut next_a, a), (&mut next_b, b)] {
            zeta_step(m, &mut next[..(factor.ranks + 1) * size], factor, size, true);
            for ranks in (factor.ranks + 1..).take(INTERLEAVED_ELEMENTS - 1) {
                let so_far = Ranked::new(&next[..ranks * size], size);
                zeta_step(m, &mut spare[..(ranks + 1) * size], so_far, size, true);
                swap(next, &mut spare);
            }
        }

        let len = (a.ranks + INTERLEAVED_ELEMENTS) * size;
        let [a, b] = [&next_a[..len], &next_b[..len]].map(|words| Ranked::new(words, size));
        below.convolve(m, &mut spare[..below.product_len()], a, b, scratch);

        let mut product = spare;
        let mut spare = next_a;
        for extra in (1..INTERLEAVED_ELEMENTS).rev() {
            let len = out.len() + extra * size;
            interleaved_mobius_step(m, &mut spare[..len], &mut product[..len + size], size);
            swap(&mut product, &mut spare);
        }
        interleaved_mobius_step(m, out, &mut product[..out.len() + size], size);
    }

    fn split(self, m: Modulus, out: &mut [u32], a: Ranked<'_>, b: Ranked<'_>, scratch: &mut [u32]) {
        let half = self.size / 2;
        let (next_a, scratch) = scratch.split_at_mut((a.ranks + 1) * half);
        let (next_b, scratch) = scratch.split_at_mut(next_a.len());
        let (without, scratch) = scratch.split_at_mut(self.child(false).product_len());
        let (with, scratch) = scratch.split_at_mut(self.child(true).product_len());
        let mut lacks_element = |scratch: &mut [u32]| self.child(false).convolve(m, without, a, b, scratch);
        let mut has_element = |scratch: &mut [u32]| {
            zeta_step(m, next_a, a, self.size, false);
            zeta_step(m, next_b, b, self.size, false);
            self.child(true)
                .convolve(m, with, Ranked::new(next_a, half), Ranked::new(next_b, half), scratch);
        };
        if self.is_shared() {
            let (first, second) = scratch.split_at_mut(self.child(false).scratch_len());
            self.threads
                .join(&mut || has_element(first), &mut || lacks_element(second));
        } else {
            lacks_element(scratch);
            has_element(scratch);
        }
        mobius_step(m, out, without, with, self.size);
    }
}

kernel!(
    /// Each rank of the factor with the element: its low half, plus the high half of the rank below. If `interleaves`,
    /// each of those terms follows the one without the element.
    fn zeta_step<V>(m: Modulus, out: &mut [u32], a: Ranked<'_>, size: usize, interleaves: bool) {
        let half = size / 2;
        with_adder!(V, m, |adder| {
            for (rank, out) in out.chunks_exact_mut(if interleaves { size } else { half }).enumerate() {
                let out = V::view_mut(out);
                match (a.row(rank, 0, half), a.row(rank.wrapping_sub(1), half, half)) {
                    (Some(low), Some(high)) => zeta_row::<V, _, true, true>(adder, out, low, high, interleaves),
                    (Some(low), None) => zeta_row::<V, _, true, false>(adder, out, low, low, interleaves),
                    (None, Some(high)) => zeta_row::<V, _, false, true>(adder, out, high, high, interleaves),
                    (None, None) => unreachable!(),
                }
            }
        })
    }
);

/// One rank of that. A half that it does not have counts as zeros.
#[inline(always)]
fn zeta_row<V: Vector, const S: bool, const HAS_LOW: bool, const HAS_HIGH: bool>(
    adder: Adder<V, S>,
    out: &mut [V],
    low: &[u32],
    high: &[u32],
    interleaves: bool,
) {
    let halves = low.chunks_exact(V::LANES).zip(high.chunks_exact(V::LANES));
    if interleaves {
        for ([first, second], (low, high)) in out.as_chunks_mut().0.iter_mut().zip(halves) {
            let low = if HAS_LOW { V::load_whole(low) } else { V::splat(0) };
            let sum = if HAS_HIGH {
                adder.add(low, V::load_whole(high))
            } else {
                low
            };
            (*first, *second) = V::interleave(low, sum);
        }
    } else {
        for (out, (low, high)) in out.iter_mut().zip(halves) {
            let low = if HAS_LOW { V::load_whole(low) } else { V::splat(0) };
            *out = if HAS_HIGH {
                adder.add(low, V::load_whole(high))
            } else {
                low
            };
        }
    }
}

kernel!(
    /// The low half of each rank is the product without the element. The high half is what the element adds to the rank
    /// above. `with` starts one rank above the others.
    fn mobius_step<V>(m: Modulus, out: &mut [u32], without: &[u32], with: &[u32], size: usize) {
        let half = size / 2;
        with_adder!(V, m, |adder| {
            for (i, out) in out.chunks_exact_mut(size).enumerate() {
                let (low, high) = V::view_mut(out).split_at_mut(half / V::LANES);
                let same = without[i * half..][..half].chunks_exact(V::LANES);
                let above = without[(i + 1) * half..][..half].chunks_exact(V::LANES);
                let with = with[i * half..][..half].chunks_exact(V::LANES);
                for ((((low, high), same), above), with) in low.iter_mut().zip(high).zip(same).zip(above).zip(with) {
                    *low = V::load_whole(same);
                    *high = adder.sub(V::load_whole(with), V::load_whole(above));
                }
            }
        })
    }
);

kernel!(
    /// The same, from both products interleaved.
    fn interleaved_mobius_step<V>(m: Modulus, out: &mut [u32], product: &mut [u32], size: usize) {
        let half = size / 2 / V::LANES;
        let out = V::view_mut(out);
        with_adder!(V, m, |adder| {
            for (i, row) in V::view_mut(product).chunks_exact(2 * half).enumerate() {
                for (j, &[first, second]) in row.as_chunks().0.iter().enumerate() {
                    let (without, with) = V::deinterleave(first, second);
                    if let Some(low) = out.get_mut(2 * i * half + j) {
                        *low = without;
                    }
                    if i > 0 {
                        out[(2 * i - 1) * half + j] = adder.sub(with, without);
                    }
                }
            }
        })
    }
);

kernel!(
    /// For each set of a leaf, the product of its two polynomials, from the `lowest` rank on.
    fn multiply_ranks<V>(m: Modulus, out: &mut [u32], a: Ranked<'_>, b: Ranked<'_>, lowest: usize) {
        // Four vectors of sums fit the registers.
        const MOST_SIDE_BY_SIDE: usize = 4;
        let folding = Folding::<V>::new(m);
        let zero = V::splat(0);
        let count = MOST_SIDE_BY_SIDE.min(LEAF / V::LANES);
        let a_rows = a.words.as_chunks::<LEAF>().0;
        let b_rows = b.words.as_chunks::<LEAF>().0;
        for (rank, out) in (lowest..).zip(out.as_chunks_mut::<LEAF>().0) {
            let meeting = (rank + 1).saturating_sub(b.ranks)..a.ranks.min(rank + 1);
            for start in (0..LEAF).step_by(count * V::LANES) {
                let mut totals = [zero.mul_wide(zero); MOST_SIDE_BY_SIDE];
                let mut room = folding.first_room;
                for i in meeting.clone() {
                    if room == 0 {
                        for total in &mut totals {
                            *total = folding.fold(*total);
                        }
                        room = folding.later_room;
                    }
                    let x = &a_rows[i * (a.stride / LEAF)][start..];
                    let y = &b_rows[(rank - i) * (b.stride / LEAF)][start..];
                    for (k, total) in totals.iter_mut().enumerate().take(count) {
                        *total = *total + V::load_whole(&x[k * V::LANES..]).mul_wide(V::load_whole(&y[k * V::LANES..]));
                    }
                    room -= 1;
                }
                for (k, &total) in totals.iter().enumerate().take(count) {
                    folding.reduce(total).store_whole(&mut out[start + k * V::LANES..]);
                }
            }
        }
    }
);

/// The product on the subsets below `size`, which is a power of two. Missing terms are zero.
pub fn convolve<'r>(ring: &'r Ring, a: &[u32], b: &[u32], size: usize) -> Result<Buffer<'r>> {
    debug_assert!(size.is_power_of_two());
    let root = Node {
        size: size.max(LEAF),
        lowest: 0,
        elements: 0,
        is_interleaved: false,
        threads: ring.allowed_threads(),
    };
    let padded = |a: &[u32]| (a.len() < root.size).then(|| ring.copy(a, root.size)).transpose();
    let padded_a = padded(a)?;
    let padded_b = padded(b)?;
    let a = Ranked::new(&padded_a.as_deref().unwrap_or(a)[..root.size], root.size);
    let b = Ranked::new(&padded_b.as_deref().unwrap_or(b)[..root.size], root.size);
    let mut product = ring.buffer(root.size)?;
    root.convolve(ring.m, &mut product, a, b, &mut ring.buffer(root.scratch_len())?);
    product.truncate(size);
    Ok(product)
}
