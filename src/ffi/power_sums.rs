//! Power sums.

use super::guard::{Array, fill, fill_from, value};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
///
/// Range: k < L; or n < L.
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

/// The sum of r^i i^k over i = 0 .. n.
///
/// Range: k < L when m is a prime, or r and 1 - r have inverses; otherwise k < 2^16.
/// Cost: O(k log k) in the first case, and otherwise O(k log k log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_power_sum_geometric(
    ctx: *mut twf_ctx,
    out: *mut u32,
    n: i64,
    k: i64,
    r: i64,
) -> twf_status {
    unsafe { value(ctx, out, |ctx| ctx.power_sum_geometric(n, k, r)) }
}

/// `out[k]` is the sum of `weights[i] points[i]^k`. TWF_ERR_DOMAIN unless the two are equally long.
///
/// Range: lengths up to 2^22.
/// Cost: O(T log^2 t), where T is the greater of N and the number of points, and t the lesser.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_weighted_power_sums(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    points: *const u32,
    points_len: usize,
    weights: *const u32,
    weights_len: usize,
) -> twf_status {
    unsafe {
        fill_from(
            ctx,
            (out, out_len),
            Array("points", points, points_len),
            Array("weights", weights, weights_len),
            &Context::weighted_power_sums,
        )
    }
}
