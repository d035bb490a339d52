//! Polynomials.

use super::guard::{Array, fill_from, map};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// a + b.
///
/// Range: lengths up to TWF_MAX_LEN.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_add(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill_from(ctx, (out, out_len), Array("a", a, a_len), Array("b", b, b_len), &Context::poly_add) }
}

/// a - b.
///
/// Range: lengths up to TWF_MAX_LEN.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_sub(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill_from(ctx, (out, out_len), Array("a", a, a_len), Array("b", b, b_len), &Context::poly_sub) }
}

/// a * b.
///
/// Range: lengths up to TWF_MAX_LEN.
/// Cost: O(N log s), where s is the length of the shorter factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_mul(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill_from(ctx, (out, out_len), Array("a", a, a_len), Array("b", b, b_len), &Context::poly_mul) }
}

/// The derivative of a.
///
/// Range: lengths up to TWF_MAX_LEN.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_derivative(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::poly_derivative) }
}

/// a * num / den. Divides by den.
///
/// Range: lengths up to TWF_MAX_LEN.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_scale(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    num: i64,
    den: i64,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), |ctx, out, a| ctx.poly_scale(out, a, num, den)) }
}

/// The product of polynomials stored end to end in `coeffs`, whose lengths are `lens`. Those must sum to the length
/// of `coeffs`.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T coefficients in all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_product(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    coeffs: *const u32,
    coeffs_len: usize,
    lens: *const usize,
    lens_len: usize,
) -> twf_status {
    unsafe {
        fill_from(
            ctx,
            (out, out_len),
            Array("coeffs", coeffs, coeffs_len),
            Array("lens", lens, lens_len),
            &Context::poly_product,
        )
    }
}

/// a(x + c).
///
/// Range: lengths up to L.
/// Cost: one product under large primes, otherwise O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_taylor_shift(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    c: i64,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), |ctx, out, a| ctx.poly_taylor_shift(out, a, c)) }
}

/// The integral of a, with constant term 0. Divides by 1 .. min(N - 1, length of a).
///
/// Range: lengths up to L.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_integral(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::poly_integral) }
}

/// The terms of a * b from x^start on.
///
/// Range: lengths up to TWF_MAX_LEN; any start.
/// Cost: a middle product costs less than the whole.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_mul_from(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
    start: i64,
) -> twf_status {
    unsafe {
        fill_from(ctx, (out, out_len), Array("a", a, a_len), Array("b", b, b_len), &|ctx, out, a, b| {
            ctx.poly_mul_from(out, a, b, start)
        })
    }
}

/// q in a = q b + r, where r has a lower degree than b. Trailing zeros do not count. Divides by b's leading
/// coefficient, which is 0 when b is zero.
///
/// Range: lengths up to L.
/// Cost: a quotient of series as long as q.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_quotient(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill_from(ctx, (out, out_len), Array("a", a, a_len), Array("b", b, b_len), &Context::poly_quotient) }
}

/// r in a = q b + r, of a lower degree than b. Divides as the quotient does.
///
/// Range: lengths up to L.
/// Cost: the quotient, and half a product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_remainder(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill_from(ctx, (out, out_len), Array("a", a, a_len), Array("b", b, b_len), &Context::poly_remainder) }
}
