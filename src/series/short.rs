//! Short series, a term at a time.

use crate::modular::{Modulus, Multiplier, slices};
use crate::poly::schoolbook;

/// The most terms that a recurrence is asked for. An exp by blocks takes as long at 320: 6 us.
pub const LONGEST: usize = crate::ring::SHORT_RECIPROCALS;
/// Terms are found in runs of this many. What earlier runs add to a run is one product, on vectors.
const RUN: usize = 16;
/// A series this short is a single run: that product costs as much as 7 terms.
const ONLY_RUN: usize = 24;

/// The exact product of two residues, ready to be summed.
pub fn product((&x, &y): (&u32, &u32)) -> u128 {
    (u64::from(x) * u64::from(y)).into()
}

/// Upwards from n = `first`, sets `g[n]` to `multiplier(n)` times `g[n] + f[1] g[n - 1] + f[2] g[n - 2] + ...`.
pub fn solve(m: Modulus, g: &mut [u32], first: usize, f: &[u32], multiplier: impl Fn(usize) -> Multiplier) {
    debug_assert!(g.len() <= LONGEST);
    let run_len = if g.len() <= ONLY_RUN { ONLY_RUN } else { RUN };
    // Padded with zeros, the sums within a run go four products at a time.
    let mut near = [0; ONLY_RUN + 2];
    slices::assign(&mut near, f);
    let mut start = 0;
    while start < g.len() {
        let end = g.len().min(start + run_len);
        let (done, run) = g[..end].split_at_mut(start);
        let mut carries = [0; ONLY_RUN];
        let mut backwards = [0; ONLY_RUN + 3];
        let mut newest = 0;
        if start > 0 && f.len() > 1 {
            schoolbook::mul(m, &mut carries[..RUN], done, f, start);
        }
        for (i, (term, &carry)) in run.iter_mut().zip(&carries).enumerate() {
            if start + i >= first {
                let mut sum = u128::from(u64::from(*term) + u64::from(carry));
                let older = backwards[ONLY_RUN + 1 - i..].as_chunks::<4>().0;
                for (terms, near) in older.iter().zip(near[2..].as_chunks::<4>().0).rev() {
                    sum += terms.iter().zip(near).map(product).sum::<u128>();
                }
                *term = multiplier(start + i).times(m, sum + product((&near[1], &newest)));
            }
            newest = *term;
            backwards[ONLY_RUN - 1 - i] = *term;
        }
        start = end;
    }
}
