//! Evaluation and interpolation.

use super::guard::{Array, fill_from, map};
use super::handles::twf_ctx;
use super::status::twf_status;
use crate::api::Context;

/// `a(points[0])`, `a(points[1])`, ...: an answer of points_len terms. Points may repeat.
///
/// Range: lengths up to 2^22.
/// Cost: O(T log^2 t), where T is the longer input and t the shorter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_evaluate(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    points: *const u32,
    points_len: usize,
) -> twf_status {
    unsafe {
        fill_from(
            ctx,
            (out, out_len),
            Array("a", a, a_len),
            Array("points", points, points_len),
            &Context::poly_evaluate,
        )
    }
}

/// The polynomial of degree below values_len that takes these values at these points. TWF_ERR_DOMAIN unless the two are
/// equally long. Divides by the differences of the points.
///
/// Range: lengths up to 2^22.
/// Cost: O(T log^2 T) for T points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_interpolate(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    points: *const u32,
    points_len: usize,
    values: *const u32,
    values_len: usize,
) -> twf_status {
    unsafe {
        fill_from(
            ctx,
            (out, out_len),
            Array("points", points, points_len),
            Array("values", values, values_len),
            &Context::poly_interpolate,
        )
    }
}

/// a(c), a(c r), a(c r^2), ..., for any c and r, 0 included.
///
/// Range: lengths up to 2^22.
/// Cost: one middle product, where r has an inverse or is 0; otherwise that of any points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_evaluate_geometric(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    c: i64,
    r: i64,
) -> twf_status {
    unsafe { map(ctx, (out, out_len), Array("a", a, a_len), |ctx, out, a| ctx.poly_evaluate_geometric(out, a, c, r)) }
}

/// The polynomial of degree below values_len that takes these values at c, c r, c r^2, ... Divides by the differences
/// of those points.
///
/// Range: lengths up to 2^22.
/// Cost: two products.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_interpolate_geometric(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    values: *const u32,
    values_len: usize,
    c: i64,
    r: i64,
) -> twf_status {
    unsafe {
        map(ctx, (out, out_len), Array("values", values, values_len), |ctx, out, values| {
            ctx.poly_interpolate_geometric(out, values, c, r)
        })
    }
}

/// From a polynomial's values at 0, 1, ... to its values at c, c + 1, ... Those are integer combinations of the first,
/// so this does not divide.
///
/// Range: lengths up to L; any c.
/// Cost: one product under a large prime, otherwise two. One value takes linear time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_extrapolate(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    values: *const u32,
    values_len: usize,
    c: i64,
) -> twf_status {
    unsafe {
        map(ctx, (out, out_len), Array("values", values, values_len), |ctx, out, values| {
            ctx.poly_extrapolate(out, values, c)
        })
    }
}

/// The same polynomial in the basis 1, (x - p0), (x - p0)(x - p1), ... Missing points are 0.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T points, and one division.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_to_newton(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    points: *const u32,
    points_len: usize,
) -> twf_status {
    unsafe {
        fill_from(
            ctx,
            (out, out_len),
            Array("a", a, a_len),
            Array("points", points, points_len),
            &Context::poly_to_newton,
        )
    }
}

/// The ordinary coefficients of a polynomial given in that basis.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T points, and one product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_from_newton(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    points: *const u32,
    points_len: usize,
) -> twf_status {
    unsafe {
        fill_from(
            ctx,
            (out, out_len),
            Array("a", a, a_len),
            Array("points", points, points_len),
            &Context::poly_from_newton,
        )
    }
}
