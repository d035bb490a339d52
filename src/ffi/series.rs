//! Power series.

use super::guard::{Array, fill_from, map};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// 1 / a, modulo x^N. Divides by `a[0]`.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about two products.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_inv(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::series_inv) }
}

/// a / b, modulo x^N. Divides by `b[0]`.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about two products.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_div(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill_from(ctx, (out, out_len), Array("a", a, a_len), Array("b", b, b_len), &Context::series_div) }
}

/// ln a, modulo x^N. `a[0]` must be 1. Divides by 1 .. N - 1.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about two products.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_ln(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::series_ln) }
}

/// exp a, modulo x^N. `a[0]` must be 0. Divides by 1 .. N - 1.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about three products.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_exp(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::series_exp) }
}

/// a^exponent, modulo x^N, for any a, leading zeros included. Divides by `a[0]` when the exponent is negative.
///
/// Range: lengths up to L; any exponent.
/// Cost: O(N log N) under large primes, otherwise O(N log N log exponent).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_pow(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    exponent: i64,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), |ctx, out, a| ctx.series_pow(out, a, exponent)) }
}

/// The square root of a, modulo x^N, for an odd m. The root of zero is zero. Otherwise let c x^d be the lowest non-
/// zero term: d must be even, and c a square under a prime or 1 under a composite m. The root starts with the least
/// square root of c. An odd d or a c that is no square is TWF_ERR_DOMAIN under a prime; any other refusal is
/// TWF_ERR_MODULUS.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about two products.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_sqrt(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::series_sqrt) }
}

/// The product over k of `(1 - x^k)^-a[k]`: the multisets, by total size, of objects of which `a[k]` have size k.
/// `a[0]` must be 0. Divides by 1 .. N - 1.
///
/// Range: lengths up to L.
/// Cost: that of exp.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_euler_transform(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::euler_transform) }
}

/// The product over k of `(1 + x^k)^a[k]`: the sets, by total size, of objects of which `a[k]` have size k. `a[0]` must
/// be 0. Divides by 1 .. N - 1.
///
/// Range: lengths up to L.
/// Cost: that of exp.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_weigh_transform(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::weigh_transform) }
}
