//! The list that holds exact integers.

use super::failure::Failure;
use super::guard::{catching, create, exactly, fill, free, last_error, named, with};
use super::handles::{Handle, twf_ints};
use super::inputs::{Array, Text};
use super::progress::{reporter, twf_progress};
use super::status::twf_status;
use crate::api::Ints;
use core::ffi::{c_char, c_void};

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

/// As twf_ctx_set_threads. The contents stay.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_set_threads(ints: *mut twf_ints, threads: u32) -> twf_status {
    unsafe { with(ints, |ints| ints.map(|ints| ints.set_threads(threads))) }
}

/// During a long twf_exact_ call, `report` is called on the caller's thread, several times a second, with a share of the
/// work from 0 to 1 that never falls. It must not use this list. A NULL `report` turns it off.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_set_progress(
    ints: *mut twf_ints,
    report: twf_progress,
    user: *mut c_void,
) -> twf_status {
    let set = |ints: &mut Ints| match reporter(report, user) {
        Some(report) => ints.set_progress(report),
        None => {
            ints.clear_progress();
            Ok(())
        }
    };
    unsafe { with(ints, |ints| Ok(set(ints?)?)) }
}

/// Drops every entry, so that the list can be filled as an input.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_clear(ints: *mut twf_ints) -> twf_status {
    unsafe { with(ints, |ints| ints.map(Ints::clear)) }
}

/// Appends an integer in little-endian two's complement. No bytes at all are 0.
///
/// Range: an entry of up to 2^25 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_push_bytes(ints: *mut twf_ints, bytes: *const u8, bytes_len: usize) -> twf_status {
    let input = Array("bytes", bytes, bytes_len);
    unsafe { exactly(ints, 0, input, |ints, bytes| ints.push_bytes(bytes)) }
}

/// Appends an integer in decimal. Text other than an optional sign and then digits is TWF_ERR_DOMAIN.
///
/// Range: an entry of up to 2^25 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_push_decimal(ints: *mut twf_ints, text: *const c_char) -> twf_status {
    unsafe { exactly(ints, 0, Text("text", text), |ints, text| ints.push_decimal(text)) }
}

/// Frees a list with all its memory. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_free(ints: *mut twf_ints) {
    unsafe { free(ints) }
}

/// Why the latest call that returns a status failed, in one line; "" if it did not, or for NULL.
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
    unsafe { ints.as_ref() }
        .and_then(|ints| ints.inner().get(index))
        .map_or(0, |int| int.bytes().len())
}

/// One entry in little-endian two's complement, its sign extended to fill out. An index past the end is
/// TWF_ERR_DOMAIN; then an out that is too short, an empty one included, is TWF_ERR_TOO_LARGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ints_bytes(ints: *mut twf_ints, out: *mut u8, out_len: usize, index: usize) -> twf_status {
    unsafe { fill(ints, (out, out_len), (), &|ints, out, ()| ints.bytes_into(out, index)) }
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
    unsafe {
        fill(ints, (out.cast(), out_len), (), &|ints, out, ()| {
            ints.decimal_into(out, index)
        })
    }
}
