//! Online products.

use super::guard::{create, free, last_error, value, with};
use super::handles::{twf_ctx, twf_online};
use super::status::twf_status;
use core::ffi::c_char;

/// Makes an online product with the context's modulus and backend. It keeps no reference to the context, and plays the
/// part of one in the rules on errors and threads. On an error `*out` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_online_new(ctx: *mut twf_ctx, out: *mut *mut twf_online) -> twf_status {
    unsafe { with(ctx, |ctx| create(out, || Ok(ctx?.online()))) }
}

/// The call number n, counted from 0, gives `a[n]` and `b[n]`, and writes the coefficient of x^n in a * b. An a or b
/// that is not below m is TWF_ERR_UNREDUCED. A call that fails changes nothing, and can be repeated.
///
/// Range: L pushes.
/// Cost: O(n log^2 n) for n pushes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_online_push(online: *mut twf_online, out: *mut u32, a: u32, b: u32) -> twf_status {
    unsafe { value(online, out, (), |online, ()| online.push(a, b)) }
}

/// Frees an online product with all its memory. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_online_free(online: *mut twf_online) {
    unsafe { free(online) }
}

/// Why the latest push failed, in one line; "" if it did not, or for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_online_last_error(online: *const twf_online) -> *const c_char {
    unsafe { last_error(online) }
}
