//! Running sums and products: the passes in which each term waits for an earlier one.

use super::{Lanes, Modulus, slices};
use crate::simd::{LANE_INDICES, MAX_LANES, kernel};

/// Running products go through this many terms at a time, which keeps their tree in the first-level cache.
pub const BATCH: usize = 2048;
/// A level of that tree with fewer terms than this is a scalar loop.
const NARROWEST_LEVEL: usize = 2 * MAX_LANES;

/// Divides a series by 1 - x^stride: `out[i] += out[i - stride]`, upwards.
pub fn running_sums(m: Modulus, out: &mut [u32], stride: usize) {
    if stride == 1 {
        let mut total = 0;
        for x in out {
            total += u64::from(*x);
            *x = m.reduce(total);
        }
    } else if stride < MAX_LANES {
        for i in stride..out.len() {
            out[i] = m.add(out[i], out[i - stride]);
        }
    } else {
        for start in (stride..out.len()).step_by(stride) {
            let (done, rest) = out.split_at_mut(start);
            slices::add(m, rest, &done[start - stride..]);
        }
    }
}

/// Replaces each term with `first` times all the terms before it. Returns `first` times all of them.
pub fn running_products(m: Modulus, out: &mut [u32], first: u32) -> u32 {
    let mut spare = [0; BATCH];
    out.chunks_mut(BATCH)
        .fold(first, |first, batch| by_pairs(m, batch, &mut spare, first))
}

/// The running products of neighbouring pairs are half the answer, and one more product gives the rest.
fn by_pairs(m: Modulus, out: &mut [u32], spare: &mut [u32], mut product: u32) -> u32 {
    let (paired, rest) = out.split_at_mut(out.len() / NARROWEST_LEVEL * NARROWEST_LEVEL);
    if !paired.is_empty() {
        let (pairs, spare) = spare.split_at_mut(paired.len() / 2);
        slices::multiply_pairs(m, pairs, paired);
        product = by_pairs(m, pairs, spare, product);
        fill_between(m, paired, pairs);
    }
    for x in rest {
        (*x, product) = (product, m.mul(product, *x));
    }
    product
}

kernel!(
    fn fill_between<V>(m: Modulus, terms: &mut [u32], at_even: &[u32]) {
        let lanes = Lanes::<V>::new(m);
        for (terms, at_even) in terms.chunks_exact_mut(2 * V::LANES).zip(at_even.chunks_exact(V::LANES)) {
            let (even, _) = V::deinterleave(V::load_whole(terms), V::load_whole(&terms[V::LANES..]));
            let at_even = V::load_whole(at_even);
            let (first, second) = V::interleave(at_even, lanes.mul(at_even, even));
            first.store_whole(terms);
            second.store_whole(&mut terms[V::LANES..]);
        }
    }
);

/// `out[i] = first * x * (x + step) * ...`, with `i` factors after `first`. Returns the next such term.
pub fn progression_products(m: Modulus, out: &mut [u32], first: u32, mut x: u32, step: u32) -> u32 {
    out.chunks_mut(BATCH).fold(first, |first, batch| {
        slices::progression(m, batch, x, step);
        x = m.mul_add(BATCH as u32, step, x);
        running_products(m, batch, first)
    })
}

kernel!(
    /// The product of `count` terms x, x + 1, ..., one by one, where there are fewer than 2^31.
    pub fn consecutive_product<V>(m: Modulus, x: u32, count: u64) -> u32 {
        // Independent products, to hide the latency of one.
        const COLUMNS: usize = 4;
        debug_assert!(count < 1 << 31);
        if count < (COLUMNS * V::LANES) as u64 {
            return (0..count).fold(m.one(), |product, i| m.mul(product, m.reduce(u64::from(x) + i)));
        }
        let lanes = Lanes::<V>::new(m);
        let one = V::splat(m.one());
        let end = V::splat(count as u32);
        let (mut factors, step) = lanes.progression(x, m.one());
        let mut indices = V::load_whole(&LANE_INDICES);
        let mut columns = [one; COLUMNS];
        for _ in 0..count.div_ceil((COLUMNS * V::LANES) as u64) {
            for column in &mut columns {
                *column = lanes.mul(*column, one.add_where_less(indices, end, factors - one));
                factors = lanes.add(factors, step);
                indices = indices + V::splat(V::LANES as u32);
            }
        }
        let [a, b, c, d] = columns;
        let mut words = lanes.mul(lanes.mul(a, b), lanes.mul(c, d)).to_array();
        let mut live = V::LANES;
        while live > 1 {
            live /= 2;
            for i in 0..live {
                words[i] = m.mul(words[i], words[i + live]);
            }
        }
        words[0]
    }
);

/// Batch inversion: `out[i] = 1 / a[i]`, unless one of them has no inverse. Each is the product of the terms before it
/// and those after it, over that of them all.
pub fn inverses(m: Modulus, out: &mut [u32], a: &[u32]) -> bool {
    let mut after = [0; BATCH];
    out.chunks_mut(BATCH).zip(a.chunks(BATCH)).all(|(out, a)| {
        out.copy_from_slice(a);
        let Some(inverse) = m.checked_inverse(running_products(m, out, m.one())) else {
            return false;
        };
        let after = &mut after[..a.len()];
        slices::reverse_into(after, a);
        running_products(m, after, inverse);
        after.reverse();
        slices::mul(m, out, after);
        true
    })
}
