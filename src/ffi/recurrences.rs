//! Linear recurrences.

use super::guard::{Array, fill_from, map};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// The terms of a / b from x^start on. Divides by `b[0]`.
///
/// Range: inputs of up to 2^20 terms; any start.
/// Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_div_from(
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
            ctx.series_div_from(out, a, b, start)
        })
    }
}

/// The terms from start on of the sequence that begins with all of a, and then follows `s(n) = coeffs[0] s(n-1) + ... +
/// coeffs[d-1] s(n-d)`. TWF_ERR_DOMAIN if a_len < coeffs_len.
///
/// Range: inputs of up to 2^20 terms; any start.
/// Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_recurrence_terms(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    coeffs: *const u32,
    coeffs_len: usize,
    start: i64,
) -> twf_status {
    unsafe {
        fill_from(
            ctx,
            (out, out_len),
            Array("a", a, a_len),
            Array("coeffs", coeffs, coeffs_len),
            &|ctx, out, a, coeffs| ctx.recurrence_terms(out, a, coeffs, start),
        )
    }
}

/// `x^d - coeffs[0] x^(d-1) - ... - coeffs[d-1]` for a shortest recurrence that a obeys; d is at most a_len, and 0 for
/// zeros. It is the only one when 2d <= a_len; otherwise any one, the same on every backend. An N of a_len + 1 always
/// holds it, and d is then the index of its last non-zero term. TWF_ERR_MODULUS unless m is prime.
///
/// Range: inputs of up to 2^20 terms.
/// Cost: O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_recurrence_polynomial(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::recurrence_polynomial) }
}

/// The terms from start on of a, continued by that recurrence. TWF_ERR_MODULUS unless m is prime; then TWF_ERR_DOMAIN
/// unless 2d <= a_len. When 2d = a_len, no term has confirmed the guess.
///
/// Range: inputs of up to 2^20 terms; any start.
/// Cost: that of finding the recurrence, and of its terms.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_recurrence_guess(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    start: i64,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), |ctx, out, a| ctx.recurrence_guess(out, a, start)) }
}
