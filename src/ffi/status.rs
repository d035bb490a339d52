//! Statuses and limits.

use core::ffi::c_char;

/// What every fallible function returns: TWF_OK, or one of the errors.
pub type twf_status = i32;

/// No array may be longer than this, which is 2^26.
pub const TWF_MAX_LEN: usize = 67108864;
const _: () = assert!(TWF_MAX_LEN == crate::error::MAX_LEN);

/// The call succeeded.
pub const TWF_OK: twf_status = 0;
/// A required pointer is NULL.
pub const TWF_ERR_NULL: twf_status = 1;
/// The modulus is out of range, or does not suit this call.
pub const TWF_ERR_MODULUS: twf_status = 2;
/// An input term is not below the modulus.
pub const TWF_ERR_UNREDUCED: twf_status = 3;
/// The mathematics has no answer, or an argument has no meaning.
pub const TWF_ERR_DOMAIN: twf_status = 4;
/// The answer divides by something that shares a factor with the modulus.
pub const TWF_ERR_NOT_INVERTIBLE: twf_status = 5;
/// The call is past the function's range.
pub const TWF_ERR_TOO_LARGE: twf_status = 6;
/// An allocation failed.
pub const TWF_ERR_NO_MEMORY: twf_status = 7;
/// A bug in the library, caught at the boundary. The output is unspecified.
pub const TWF_ERR_INTERNAL: twf_status = 8;
/// The caller's progress function asked to stop.
pub const TWF_ERR_CANCELLED: twf_status = 10;

/// The name of a status, such as "TWF_ERR_DOMAIN", or "unknown". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn twf_status_name(status: twf_status) -> *const c_char {
    let name = match status {
        TWF_OK => c"TWF_OK",
        TWF_ERR_NULL => c"TWF_ERR_NULL",
        TWF_ERR_MODULUS => c"TWF_ERR_MODULUS",
        TWF_ERR_UNREDUCED => c"TWF_ERR_UNREDUCED",
        TWF_ERR_DOMAIN => c"TWF_ERR_DOMAIN",
        TWF_ERR_NOT_INVERTIBLE => c"TWF_ERR_NOT_INVERTIBLE",
        TWF_ERR_TOO_LARGE => c"TWF_ERR_TOO_LARGE",
        TWF_ERR_NO_MEMORY => c"TWF_ERR_NO_MEMORY",
        TWF_ERR_INTERNAL => c"TWF_ERR_INTERNAL",
        TWF_ERR_CANCELLED => c"TWF_ERR_CANCELLED",
        _ => c"unknown",
    };
    name.as_ptr()
}

/// The library's version, such as "0.1.0". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn twf_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
