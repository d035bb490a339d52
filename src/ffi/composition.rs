//! Composition.

use super::guard::{Array, fill_from, map};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// a(b(x)), modulo x^N. `b[0]` need not be 0, since a is a polynomial.
///
/// Range: lengths up to 2^20.
/// Cost: O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_compose(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill_from(ctx, (out, out_len), Array("a", a, a_len), Array("b", b, b_len), &Context::series_compose) }
}

/// The series g with g(0) = 0 and a(g(x)) = x, modulo x^N. `a[0]` must be 0. Divides by `a[1]` alone.
///
/// Range: lengths up to 2^20.
/// Cost: O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_revert(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), Context::series_revert) }
}

/// `out[i]` is the coefficient of x^n in a * b^i.
///
/// Range: lengths up to 2^20, and n below that.
/// Cost: O(n log^2 n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_power_projection(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
    n: i64,
) -> twf_status {
    unsafe {
        fill_from(ctx, (out, out_len), Array("a", a, a_len), Array("b", b, b_len), &|ctx, out, a, b| {
            ctx.series_power_projection(out, a, b, n)
        })
    }
}
