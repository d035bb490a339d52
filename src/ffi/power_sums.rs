//! Power sums.

use super::context::twf_ctx;
use super::guard::{fill, value};
use super::status::twf_status;

/// 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
///
/// Range: k < L; any n.
/// Cost: O(k log k), with no product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_power_sum(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.power_sum(n, k)) }
}

/// 0^k + 1^k + ... + n^k for k = 0, 1, ...
///
/// Range: any n.
/// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_power_sum_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.power_sum_seq(out, n)) }
}

/// 0^k + 1^k + ... + n^k as a polynomial in n, of k + 2 coefficients. Divides by 1 .. k + 1.
///
/// Range: k < L - 1.
/// Cost: O(k log k).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_faulhaber(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), |ctx, out| ctx.faulhaber(out, k)) }
}
