//! Linear passes over residues. Where there are two slices, a pass stops at the end of the shorter.

use super::Modulus;
use super::lanes::{Lanes, Scaler};
use crate::simd::{LANE_INDICES, MAX_LANES, kernel, prefetch};

/// The first `len` terms, or all of them if there are fewer.
pub fn head<T>(a: &[T], len: usize) -> &[T] {
    &a[..len.min(a.len())]
}

/// The terms from `start` on, if there are any.
pub fn tail<T>(a: &[T], start: usize) -> &[T] {
    &a[start.min(a.len())..]
}

/// `a` without its trailing zeros.
pub fn trimmed(mut a: &[u32]) -> &[u32] {
    // Long runs of zeros go a cache line at a time.
    while let Some((rest, line)) = a.split_last_chunk::<16>().filter(|(_, line)| line[15] == 0) {
        if line.iter().fold(0, |any, &x| any | x) != 0 {
            break;
        }
        a = rest;
    }
    &a[..a.iter().rposition(|&x| x != 0).map_or(0, |last| last + 1)]
}

/// Fills `out` with `a`, cut short or followed by zeros.
pub fn assign(out: &mut [u32], a: &[u32]) {
    assign_shifted(out, 0, a);
}

/// Fills `out` with `a` times x^shift.
pub fn assign_shifted(out: &mut [u32], shift: usize, a: &[u32]) {
    let (before, rest) = out.split_at_mut(shift.min(out.len()));
    let a = head(a, rest.len());
    let (terms, after) = rest.split_at_mut(a.len());
    before.fill(0);
    terms.copy_from_slice(a);
    after.fill(0);
}

/// Fills `out` with the last terms of `a`, last first.
pub fn reverse_into(out: &mut [u32], a: &[u32]) {
    for (out, &x) in out.iter_mut().zip(a.iter().rev()) {
        *out = x;
    }
}

/// Defines a pass that replaces each term of `out` with a function of it and the matching term of `a`.
macro_rules! termwise {
    ($(#[$doc:meta])* $name:ident) => {
        kernel!(
            $(#[$doc])*
            pub fn $name<V>(m: Modulus, out: &mut [u32], a: &[u32]) {
                let lanes = Lanes::<V>::new(m);
                let len = out.len().min(a.len());
                for (out, a) in out[..len].chunks_mut(V::LANES).zip(a[..len].chunks(V::LANES)) {
                    lanes.$name(V::load(out), V::load(a)).store(out);
                }
            }
        );
    };
}
termwise!(
    /// `out[i] += a[i]`.
    add
);
termwise!(
    /// `out[i] -= a[i]`.
    sub
);
termwise!(
    /// `out[i] *= a[i]`.
    mul
);

kernel!(
    /// `out[i] = a[i] * b[i]`, for all of `out`.
    pub fn products<V>(m: Modulus, out: &mut [u32], a: &[u32], b: &[u32]) {
        let lanes = Lanes::<V>::new(m);
        let len = out.len();
        for ((out, a), b) in out
            .chunks_mut(V::LANES)
            .zip(a[..len].chunks(V::LANES))
            .zip(b[..len].chunks(V::LANES))
        {
            lanes.mul(V::load(a), V::load(b)).store(out);
        }
    }
);

kernel!(
    /// `out[i] *= first + i * step`.
    pub fn mul_progression<V>(m: Modulus, out: &mut [u32], first: u32, step: u32) {
        let lanes = Lanes::<V>::new(m);
        let (mut factors, stride) = lanes.progression(first, step);
        for out in out.chunks_mut(V::LANES) {
            lanes.mul(V::load(out), factors).store(out);
            factors = lanes.add(factors, stride);
        }
    }
);

kernel!(
    /// `out[i] = a[i] * (first + i)`, for all of `out`.
    pub fn times_indices<V>(m: Modulus, out: &mut [u32], a: &[u32], first: u32) {
        let lanes = Lanes::<V>::new(m);
        let len = out.len();
        let mut indices = V::load_whole(&LANE_INDICES) + V::splat(first);
        for (out, a) in out.chunks_mut(V::LANES).zip(a[..len].chunks(V::LANES)) {
            lanes.mul(indices, V::load(a)).store(out);
            indices = indices + V::splat(V::LANES as u32);
        }
    }
);

/// `out[i] *= factor`.
pub fn scale(m: Modulus, out: &mut [u32], factor: u32) {
    kernel!(
        fn scale<V>(m: Modulus, out: &mut [u32], factor: u32) {
            let factor = Scaler::<V>::new(m, factor);
            for out in out.chunks_mut(V::LANES) {
                factor.times(V::load(out)).store(out);
            }
        }
    );
    if factor != m.one() {
        scale(m, out, factor);
    }
}

kernel!(
    /// `out[i] += a[i] * factor`.
    pub fn add_scaled<V>(m: Modulus, out: &mut [u32], a: &[u32], factor: u32) {
        let lanes = Lanes::<V>::new(m);
        let factor = Scaler::new(m, factor);
        let len = out.len().min(a.len());
        for (out, a) in out[..len].chunks_mut(V::LANES).zip(a[..len].chunks(V::LANES)) {
            lanes.add(factor.times(V::load(a)), V::load(out)).store(out);
        }
    }
);

kernel!(
    /// `out[i] += a[i] * b[i]`, as far as `a` goes.
    pub fn add_products<V>(m: Modulus, out: &mut [u32], a: &[u32], b: &[u32]) {
        let lanes = Lanes::<V>::new(m);
        for ((out, a), b) in out[..a.len()]
            .chunks_mut(V::LANES)
            .zip(a.chunks(V::LANES))
            .zip(b.chunks(V::LANES))
        {
            lanes.mul_add(V::load(a), V::load(b), V::load(out)).store(out);
        }
    }
);

/// `out[i] = first * ratio^i`. Each run is the one before it times a power of the ratio, and stays in cache.
pub fn geometric(m: Modulus, out: &mut [u32], first: u32, mut ratio: u32) {
    const LONGEST_RUN: usize = 1024;
    assign(out, &[first]);
    let mut done = 1;
    let mut run = 1;
    while done < out.len() {
        let (old, new) = out.split_at_mut(done);
        add_scaled(m, new, &old[done - run..], ratio);
        done += run;
        if run < LONGEST_RUN {
            run *= 2;
            ratio = m.mul(ratio, ratio);
        }
    }
}

kernel!(
    /// `out[i] = first + i * step`.
    pub fn progression<V>(m: Modulus, out: &mut [u32], first: u32, step: u32) {
        let lanes = Lanes::<V>::new(m);
        let (mut terms, stride) = lanes.progression(first, step);
        for out in out.chunks_mut(V::LANES) {
            terms.store(out);
            terms = lanes.add(terms, stride);
        }
    }
);

/// `out[i] *= (-1)^(i + parity)`.
pub fn alternate(m: Modulus, out: &mut [u32], parity: u64) {
    kernel!(
        fn negate_alternately<V>(m: Modulus, out: &mut [u32]) {
            let lanes = Lanes::<V>::new(m);
            let zero = V::splat(0);
            let (pairs, rest) = out.split_at_mut(out.len() / (2 * V::LANES) * (2 * V::LANES));
            for pair in pairs.chunks_exact_mut(2 * V::LANES) {
                let (even, odd) = V::deinterleave(V::load_whole(pair), V::load_whole(&pair[V::LANES..]));
                let (first, second) = V::interleave(lanes.sub(zero, even), odd);
                first.store_whole(pair);
                second.store_whole(&mut pair[V::LANES..]);
            }
            for x in rest.iter_mut().step_by(2) {
                *x = m.neg(*x);
            }
        }
    );
    let first_negative = out.len().min(usize::from(parity.is_multiple_of(2)));
    negate_alternately(m, &mut out[first_negative..]);
}

kernel!(
    /// `out[i] = out[i] ^ exponent`.
    pub fn pow<V>(m: Modulus, out: &mut [u32], exponent: u64) {
        // Enough independent vectors to hide the latency of a product.
        const BATCH: usize = 16 * MAX_LANES;
        let lanes = Lanes::<V>::new(m);
        let Some(top) = exponent.checked_ilog2() else {
            return out.fill(m.one());
        };
        for out in out.chunks_mut(BATCH) {
            let bases = &mut [0; BATCH][..out.len()];
            bases.copy_from_slice(out);
            for bit in (0..top).rev() {
                for out in out.chunks_mut(V::LANES) {
                    lanes.mul(V::load(out), V::load(out)).store(out);
                }
                if exponent >> bit & 1 == 1 {
                    mul(m, out, bases);
                }
            }
        }
    }
);

kernel!(
    /// The sum of `a[i] * b[i]`, over fewer than 2^31 terms.
    pub fn dot<V>(m: Modulus, a: &[u32], b: &[u32]) -> u32 {
        let mut wrapped = 0u64;
        let mut high = 0u64;
        for (&a, &b) in a.iter().zip(b) {
            let product = u64::from(a) * u64::from(b);
            wrapped = wrapped.wrapping_add(product);
            high = high.wrapping_add(product >> 32);
        }
        m.reduce_parts(high, wrapped.wrapping_sub(high << 32))
    }
);

kernel!(
    /// The sum of fewer than 2^32 terms.
    pub fn sum<V>(m: Modulus, a: &[u32]) -> u32 {
        m.reduce(a.iter().map(|&x| u64::from(x)).sum())
    }
);

kernel!(
    /// Whether every term is below m.
    pub fn all_reduced<V>(m: Modulus, a: &[u32]) -> bool {
        a.iter().fold(0, |largest, &x| largest.max(x)) < m.get()
    }
);

kernel!(
    /// `out[i] = a[i] - out[i]`, for all of `out`. Missing terms of `a` are zero.
    pub fn sub_from<V>(m: Modulus, out: &mut [u32], a: &[u32]) {
        let lanes = Lanes::<V>::new(m);
        let mut a = a.chunks(V::LANES);
        for out in out.chunks_mut(V::LANES) {
            let minuend = if let Some(a) = a.next() {
                V::load(a)
            } else {
                V::splat(0)
            };
            lanes.sub(minuend, V::load(out)).store(out);
        }
    }
);

/// `out[i] = -out[i]`.
pub fn negate(m: Modulus, out: &mut [u32]) {
    sub_from(m, out, &[]);
}

kernel!(
    /// Replaces any words with their residues.
    pub fn reduce<V>(m: Modulus, out: &mut [u32]) {
        let one = Scaler::<V>::new(m, m.one());
        for out in out.chunks_mut(V::LANES) {
            one.times(V::load(out)).store(out);
        }
    }
);

kernel!(
    /// `out[i] = a[2 * i]`, as far as both go.
    pub fn every_second<V>(_m: Modulus, out: &mut [u32], a: &[u32]) {
        let (pairs, odd) = a.as_chunks::<2>();
        for (out, pair) in out.iter_mut().zip(pairs) {
            *out = pair[0];
        }
        for (out, &term) in out.iter_mut().skip(pairs.len()).zip(odd) {
            *out = term;
        }
    }
);

kernel!(
    /// `out[i] = a[2 * i] * a[2 * i + 1]`, for all of `out`.
    pub fn multiply_pairs<V>(m: Modulus, out: &mut [u32], a: &[u32]) {
        let lanes = Lanes::<V>::new(m);
        let (whole, rest) = out.split_at_mut(out.len() / V::LANES * V::LANES);
        for (out, a) in whole.chunks_exact_mut(V::LANES).zip(a.chunks_exact(2 * V::LANES)) {
            let (even, odd) = V::deinterleave(V::load_whole(a), V::load_whole(&a[V::LANES..]));
            lanes.mul(even, odd).store_whole(out);
        }
        for (out, &[even, odd]) in rest.iter_mut().zip(a[2 * whole.len()..].as_chunks().0) {
            *out = m.mul(even, odd);
        }
    }
);

kernel!(
    /// `out[i] = a[i] * factor`, for all of `out`.
    pub fn scale_wide<V>(m: Modulus, out: &mut [u32], a: &[u64], factor: u32) {
        const BATCH: usize = 256;
        /// Copying a batch would wait on memory, so its terms are prefetched this far ahead.
        const AHEAD: usize = 2 * BATCH;
        let lanes = Lanes::<V>::new(m);
        let of_low = Scaler::<V>::new(m, factor);
        let of_high = Scaler::<V>::new(m, m.reduce(u64::from(factor) << 32));
        let mut halves = [[0; 2]; BATCH];
        for (out, a) in out.chunks_mut(BATCH).zip(a.chunks(BATCH)) {
            for (halves, &term) in halves.iter_mut().zip(a) {
                *halves = [term as u32, (term >> 32) as u32];
            }
            let vectors = halves.as_flattened().chunks_exact(2 * V::LANES);
            for (i, (out, halves)) in out.chunks_mut(V::LANES).zip(vectors).enumerate() {
                prefetch(a, AHEAD + i * V::LANES);
                let (low, high) = V::deinterleave(V::load_whole(halves), V::load_whole(&halves[V::LANES..]));
                lanes.add(of_low.times(low), of_high.times(high)).store(out);
            }
        }
    }
);
