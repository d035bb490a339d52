//! Exact integers.

use super::failure::Failure;
use super::guard::{catching, create, exactly, free, last_error, named, spell};
use super::handles::{Handle, twf_ints};
use super::status::twf_status;
use super::twelvefold::{kind, occupancy};
use crate::api::Ints;
use core::ffi::c_char;

/// Makes an empty list. It plays the part of a context in the rules on errors and threads. On an error `*out` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_new(out: *mut *mut twf_ints) -> twf_status {
    Failure::status_of(&catching(|| unsafe { create(out, || Ok(Ints::new())) }))
}

/// As twf_ctx_set_backend. The contents stay.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_set_backend(ints: *mut twf_ints, name: *const c_char) -> twf_status {
    unsafe { named(ints, name, Ints::set_backend_name) }
}

/// Frees a list with all its memory. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_free(ints: *mut twf_ints) {
    unsafe { free(ints) }
}

/// Why the latest call that returns a status failed, in one sentence; "" if it did not, or for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_last_error(ints: *const twf_ints) -> *const c_char {
    unsafe { last_error(ints) }
}

/// The number of entries, or 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_len(ints: *const twf_ints) -> usize {
    unsafe { ints.as_ref() }.map_or(0, |ints| ints.inner().len())
}

/// The fewest bytes that hold an entry in two's complement: 1 for 0 and -128, and 2 for 128. It is 0 for an index past
/// the end, or for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_size(ints: *const twf_ints, index: usize) -> usize {
    unsafe { ints.as_ref() }.and_then(|ints| ints.inner().get(index)).map_or(0, |int| int.bytes().len())
}

/// One entry in little-endian two's complement, its sign extended to fill out. An index past the end is
/// TWF_ERR_DOMAIN; then an out that is too short, an empty one included, is TWF_ERR_TOO_LARGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_bytes(ints: *mut twf_ints, out: *mut u8, out_len: usize, index: usize) -> twf_status {
    unsafe { spell(ints, (out, out_len), |ints, out| ints.bytes_into(out, index)) }
}

/// One entry in decimal, with NULs to fill out, at least one. 3 * size + 2 bytes are always enough. It is refused as
/// twf_ints_bytes is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_decimal(
    ints: *mut twf_ints,
    out: *mut c_char,
    out_len: usize,
    index: usize,
) -> twf_status {
    unsafe { spell(ints, (out.cast(), out_len), |ints, out| ints.decimal_into(out, index)) }
}

/// c(n, k): the permutations of n items that have k cycles. 0 outside.
///
/// Range: n <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1u(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, |ints| ints.stirling1u(n, k)) }
}

/// s(n, k): the first kind with the sign (-1)^(n-k). 0 outside.
///
/// Range: n <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1s(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, |ints| ints.stirling1s(n, k)) }
}

/// S(n, k): the ways to split n labelled items into k non-empty blocks. 0 outside.
///
/// Range: n <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling2(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, |ints| ints.stirling2(n, k)) }
}

/// c(n, 0), c(n, 1), ...
///
/// Range: n and N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1u_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.stirling1u_row(out_len, n)) }
}

/// s(n, 0), s(n, 1), ...
///
/// Range: n and N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1s_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.stirling1s_row(out_len, n)) }
}

/// S(n, 0), S(n, 1), ...
///
/// Range: n and N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling2_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.stirling2_row(out_len, n)) }
}

/// A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
///
/// Range: n and N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_eulerian_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.eulerian_row(out_len, n)) }
}

/// c(0, k), c(1, k), ...
///
/// Range: N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1u_col(out: *mut twf_ints, out_len: usize, k: i64) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.stirling1u_col(out_len, k)) }
}

/// s(0, k), s(1, k), ...
///
/// Range: N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1s_col(out: *mut twf_ints, out_len: usize, k: i64) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.stirling1s_col(out_len, k)) }
}

/// S(0, k), S(1, k), ...
///
/// Range: N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling2_col(out: *mut twf_ints, out_len: usize, k: i64) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.stirling2_col(out_len, k)) }
}

/// All twelve counts of balls in boxes, in the order of twf_twelvefold.
///
/// Range: balls <= 2^14, and boxes < 2^32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_twelvefold(out: *mut twf_ints, balls: i64, boxes: i64) -> twf_status {
    unsafe { exactly(out, 1, |ints| ints.twelvefold(balls, boxes)) }
}

/// One of the twelve, with the constants of twf_balls_in_boxes.
///
/// Range: balls <= 2^14, and boxes < 2^32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_balls_in_boxes(
    out: *mut twf_ints,
    balls: i64,
    ball_kind: u32,
    boxes: i64,
    box_kind: u32,
    rule: u32,
) -> twf_status {
    unsafe {
        exactly(out, 1, |ints| {
            ints.balls_in_boxes(
                balls,
                kind("ball_kind", ball_kind)?,
                boxes,
                kind("box_kind", box_kind)?,
                occupancy(rule)?,
            )
        })
    }
}

/// The Bell number: all the partitions of a set of n items.
///
/// Range: n <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_bell(out: *mut twf_ints, n: i64) -> twf_status {
    unsafe { exactly(out, 1, |ints| ints.bell(n)) }
}

/// The Bell numbers 1, 1, 2, 5, 15, ...
///
/// Range: N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_bell_seq(out: *mut twf_ints, out_len: usize) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.bell_seq(out_len)) }
}

/// The partition numbers 1, 1, 2, 3, 5, ...
///
/// Range: N <= 2^18.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_partitions_seq(out: *mut twf_ints, out_len: usize) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.partitions_seq(out_len)) }
}

/// Entry n is the number of partitions of n into at most k parts.
///
/// Range: N <= 2^18.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_partitions_at_most_seq(out: *mut twf_ints, out_len: usize, k: i64) -> twf_status {
    unsafe { exactly(out, out_len, |ints| ints.partitions_at_most_seq(out_len, k)) }
}
