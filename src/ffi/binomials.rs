//! Factorials and binomials.

use super::guard::{Array, fill, fill_from, value};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// n!.
///
/// Range: any n.
/// Cost: O(sqrt(n) log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_factorial(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.factorial(n)) }
}

/// 0!, 1!, 2!, ...
///
/// Range: lengths up to TWF_MAX_LEN.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_factorial_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), Context::factorial_seq) }
}

/// 1/0!, 1/1!, 1/2!, ... Divides by 1 .. N - 1.
///
/// Range: lengths up to L.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_inverse_factorial_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), Context::inverse_factorial_seq) }
}

/// x(x-1)...(x-n+1).
///
/// Range: any x and n.
/// Cost: O(sqrt(n) log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_falling_factorial(ctx: *mut twf_ctx, out: *mut u32, x: i64, n: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.falling_factorial(x, n)) }
}

/// x(x+1)...(x+n-1).
///
/// Range: any x and n.
/// Cost: O(sqrt(n) log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_rising_factorial(ctx: *mut twf_ctx, out: *mut u32, x: i64, n: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.rising_factorial(x, n)) }
}

/// C(n, k). 0 outside.
///
/// Range: any n.
/// Cost: at most O(min(k, n-k)), and O(sqrt(p) log p) for each digit of n under a prime p. When repeated, a few look-
/// ups if n < L or no prime above 2^24 divides m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.binomial(n, k)) }
}

/// C(`n[i]`, `k[i]`) for each i. 0 outside.
///
/// Range: any n.
/// Cost: that of repeated binomials, with their waits for memory overlapped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_many(
    ctx: *mut twf_ctx,
    out: *mut u32,
    n: *const i64,
    k: *const i64,
    count: usize,
) -> twf_status {
    unsafe { fill_from(ctx, (out, count), Array("n", n, count), Array("k", k, count), &Context::binomial_many) }
}

/// C(n, 0), C(n, 1), ...
///
/// Range: any n.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.binomial_row(out, n)) }
}

/// C(0, k), C(1, k), ...
///
/// Range: any k.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_col(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.binomial_col(out, k)) }
}

/// C(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= TWF_MAX_LEN.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_table(ctx: *mut twf_ctx, out: *mut u32, rows: usize, cols: usize) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), |ctx, out| ctx.binomial_table(out, rows, cols)) }
}

/// (1 + x)^(num / den): the binomials of a negative or fractional upper index. Divides by den alone.
///
/// Range: any num and den.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_series(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    num: i64,
    den: i64,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.binomial_series(out, num, den)) }
}

/// C(n, 0) + ... + C(n, k). 0 outside.
///
/// Range: n < L; or k < L; or any when m is a prime below 2^20.
/// Cost: O(min(k, n-k)); under such a prime, O(m log m) for each digit of n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_sum(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.binomial_sum(n, k)) }
}

/// C(`n[i]`, 0) + ... + C(`n[i]`, `k[i]`) for each i. 0 outside.
///
/// Range: count <= 2^20, and one of these: every n < 2^20; the positive k sum to less than L; m is a prime below 2^13.
/// Cost: about O(n sqrt(N)), in vector operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_sum_many(
    ctx: *mut twf_ctx,
    out: *mut u32,
    n: *const i64,
    k: *const i64,
    count: usize,
) -> twf_status {
    unsafe { fill_from(ctx, (out, count), Array("n", n, count), Array("k", k, count), &Context::binomial_sum_many) }
}
