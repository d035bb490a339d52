//! Transforms and changes of basis.

use super::guard::{Array, map};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// `out[n]` is the sum over k of C(n, k) `a[k]`.
///
/// Range: lengths up to L.
/// Cost: one product under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_transform(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::binomial_transform) }
}

/// `out[n]` is the sum over k of (-1)^(n-k) C(n, k) `a[k]`.
///
/// Range: lengths up to L.
/// Cost: one product under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_transform_inverse(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::binomial_transform_inverse) }
}

/// `out[n]` is the sum over k of S(n, k) `a[k]`.
///
/// Range: lengths up to L.
/// Cost: O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling_transform(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::stirling_transform) }
}

/// `out[n]` is the sum over k of s(n, k) `a[k]`, with the signed first kind.
///
/// Range: lengths up to L.
/// Cost: O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling_transform_inverse(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::stirling_transform_inverse) }
}

/// The same polynomial in the falling powers 1, x, x(x-1), ...
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_to_falling(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::poly_to_falling) }
}

/// The ordinary coefficients of a polynomial given in falling powers.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_from_falling(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::poly_from_falling) }
}

/// The same polynomial in the rising powers 1, x, x(x+1), ...
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_to_rising(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::poly_to_rising) }
}

/// The ordinary coefficients of a polynomial given in rising powers.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_from_rising(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::poly_from_rising) }
}

/// The values at 0, 1, ... of the polynomial whose falling coefficients are a.
///
/// Range: lengths up to L.
/// Cost: one product under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_falling_to_values(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::falling_to_values) }
}

/// The falling coefficients of the polynomial of least degree whose values at 0, 1, ... are a. Divides by 1 .. min(N,
/// length of a) - 1.
///
/// Range: lengths up to L.
/// Cost: one product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_falling_from_values(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::falling_from_values) }
}
