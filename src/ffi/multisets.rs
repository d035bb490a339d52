//! Multisets.

use super::guard::{Array, map, value, value_from};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// The multisets of size k drawn from n kinds: C(n+k-1, k), and 1 at (0, 0). 0 outside.
///
/// Range: any n and k.
/// Cost: that of a binomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multichoose(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.multichoose(n, k)) }
}

/// The arrangements of all the letters, where `counts[i]` is the number of copies of letter i.
///
/// Range: the counts sum to less than 2^63.
/// Cost: a binomial for each count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multinomial(
    ctx: *mut twf_ctx,
    out: *mut u32,
    counts: *const i64,
    counts_len: usize,
) -> twf_status {
    unsafe { value_from(ctx, out, Array("counts", counts, counts_len), Context::multinomial) }
}

/// `out[r]` is the number of words of length r that can be spelt from the letters. A count above N counts as N.
///
/// Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
/// Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multiset_permutations(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    counts: *const i64,
    counts_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("counts", counts, counts_len), Context::multiset_permutations) }
}

/// The arrangements of all the letters in which no two neighbours are equal.
///
/// Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
/// Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multiset_no_adjacent(
    ctx: *mut twf_ctx,
    out: *mut u32,
    counts: *const i64,
    counts_len: usize,
) -> twf_status {
    unsafe { value_from(ctx, out, Array("counts", counts, counts_len), Context::multiset_no_adjacent) }
}
