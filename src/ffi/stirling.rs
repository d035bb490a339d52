//! Stirling numbers.

use super::guard::{fill, value};
use super::handles::twf_ctx;
use super::status::twf_status;

/// c(n, k): the permutations of n items that have k cycles. 0 outside.
///
/// Range: n < L; or k <= 1; or n - k < 2^14; or any n when m is a prime below 2^22.
/// Cost: that of the row, or O((n-k)^2) if that is less.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1u(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.stirling1u(n, k)) }
}

/// s(n, k) = (-1)^(n-k) c(n, k). 0 outside.
///
/// Range: n < L; or k <= 1; or n - k < 2^14; or any n when m is a prime below 2^22.
/// Cost: that of the row, or O((n-k)^2) if that is less.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1s(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.stirling1s(n, k)) }
}

/// S(n, k): the ways to split n labelled items into k non-empty blocks. 0 outside.
///
/// Range: k < L; or n - k < 2^14; or any k when m is a prime below 2^22.
/// Cost: O(k log n) under large primes, otherwise that of the row; or O((n-k)^2) if that is less.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling2(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.stirling2(n, k)) }
}

/// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
///
/// Range: n < L.
/// Cost: O(n log n) under large primes, otherwise O(n log^2 n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1u_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.stirling1u_row(out, n)) }
}

/// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
///
/// Range: n < L.
/// Cost: O(n log n) under large primes, otherwise O(n log^2 n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1s_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.stirling1s_row(out, n)) }
}

/// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
///
/// Range: any n.
/// Cost: one product under large primes; otherwise O(N log^2 N), and three products for each doubling of n past N.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling2_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.stirling2_row(out, n)) }
}

/// c(0, k), c(1, k), ...: the permutations that have k cycles.
///
/// Range: any k.
/// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1u_col(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.stirling1u_col(out, k)) }
}

/// s(0, k), s(1, k), ...: the same with the signs (-1)^(n-k).
///
/// Range: any k.
/// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1s_col(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.stirling1s_col(out, k)) }
}

/// S(0, k), S(1, k), ...: the set partitions that have k blocks.
///
/// Range: any k.
/// Cost: O(N log N) under large primes, otherwise O(N log N + k log^2 k).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling2_col(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.stirling2_col(out, k)) }
}

/// c(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= TWF_MAX_LEN.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1u_table(
    ctx: *mut twf_ctx,
    out: *mut u32,
    rows: usize,
    cols: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), |ctx, out| ctx.stirling1u_table(out, rows, cols)) }
}

/// s(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= TWF_MAX_LEN.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1s_table(
    ctx: *mut twf_ctx,
    out: *mut u32,
    rows: usize,
    cols: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), |ctx, out| ctx.stirling1s_table(out, rows, cols)) }
}

/// S(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= TWF_MAX_LEN.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling2_table(ctx: *mut twf_ctx, out: *mut u32, rows: usize, cols: usize) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), |ctx, out| ctx.stirling2_table(out, rows, cols)) }
}
