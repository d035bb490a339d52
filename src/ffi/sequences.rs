//! Sequences and Eulerian numbers.

use super::guard::{fill, value};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// F(n), where F(0) = 0 and F(1) = 1.
///
/// Range: any n.
/// Cost: O(log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_fibonacci(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.fibonacci(n)) }
}

/// The Fibonacci numbers 0, 1, 1, 2, 3, ...
///
/// Range: lengths up to TWF_MAX_LEN.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_fibonacci_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), Context::fibonacci_seq) }
}

/// The Catalan numbers 1, 1, 2, 5, 14, ...
///
/// Range: lengths up to L.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_catalan_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), Context::catalan_seq) }
}

/// The Bell numbers 1, 1, 2, 5, 15, ...
///
/// Range: lengths up to L.
/// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_bell_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), Context::bell_seq) }
}

/// The partition numbers 1, 1, 2, 3, 5, ...
///
/// Range: lengths up to L.
/// Cost: O(N log N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_partitions_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), Context::partitions_seq) }
}

/// The Catalan number C(2n, n) / (n + 1).
///
/// Range: any n.
/// Cost: that of two binomials.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_catalan(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.catalan(n)) }
}

/// The Bell number: all the partitions of a set of n items.
///
/// Range: n < L; or any n when m is a product of distinct primes below 2^16.
/// Cost: O(n log n) under large primes; O(p log p log n) for each such prime p; otherwise O(n log^2 n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_bell(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.bell(n)) }
}

/// The ways to write n as a sum of positive integers, in any order.
///
/// Range: n < L.
/// Cost: O(n log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_partitions(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.partitions(n)) }
}

/// `out[n]` is the number of partitions of n into at most k parts.
///
/// Range: any k.
/// Cost: O(N log N) under large primes, otherwise at most O(N sqrt(N)).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_partitions_at_most_seq(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    k: i64,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.partitions_at_most_seq(out, k)) }
}

/// The Bernoulli numbers 1, -1/2, 1/6, 0, ... Divides by 1 .. N.
///
/// Range: lengths up to L.
/// Cost: O(N log N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_bernoulli_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), Context::bernoulli_seq) }
}

/// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). 0 outside.
///
/// Range: k < L.
/// Cost: O(k log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.eulerian(n, k)) }
}

/// A(n, 0), A(n, 1), ...
///
/// Range: any n.
/// Cost: one product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.eulerian_row(out, n)) }
}

/// A(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= TWF_MAX_LEN.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian_table(ctx: *mut twf_ctx, out: *mut u32, rows: usize, cols: usize) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), |ctx, out| ctx.eulerian_table(out, rows, cols)) }
}

/// The second-order Eulerian number E(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= TWF_MAX_LEN.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian2_table(ctx: *mut twf_ctx, out: *mut u32, rows: usize, cols: usize) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), |ctx, out| ctx.eulerian2_table(out, rows, cols)) }
}

/// E(n, k) = (k+1) E(n-1, k) + (2n-k-1) E(n-1, k-1), and 1 at (0, 0). 0 outside.
///
/// Range: n <= 2^16.
/// Cost: O(n k), in vector operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian2(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.eulerian2(n, k)) }
}

/// E(n, 0), E(n, 1), ...
///
/// Range: n <= 2^16.
/// Cost: O(n N), in vector operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian2_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.eulerian2_row(out, n)) }
}

/// The permutations with no fixed point: 1, 0, 1, 2, 9, ...
///
/// Range: lengths up to TWF_MAX_LEN.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_derangements_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), Context::derangements_seq) }
}

/// The Fubini numbers, of ordered partitions of a set: 1, 1, 3, 13, 75, ...
///
/// Range: lengths up to L.
/// Cost: O(N log N) under large primes, otherwise at most O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_fubini_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), Context::fubini_seq) }
}

/// The Lah numbers for k = 0, 1, ...: the ways to split n labelled items into k non-empty lists. That is C(n-1, k-1) n!
/// / k!, and 1 at (0, 0).
///
/// Range: n < L.
/// Cost: O(n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_lah_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.lah_row(out, n)) }
}
