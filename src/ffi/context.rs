//! The context.

use super::guard::{Failure, Message, catching, with_context};
use super::status::*;
use crate::Context;
use alloc::alloc::{Layout, alloc};
use alloc::boxed::Box;
use core::ffi::{CStr, c_char};

/// A modulus, with its tables and scratch memory. It never keeps an answer.
pub struct twf_ctx {
    pub(super) context: Context,
    pub(super) last_error: Message,
}

/// Makes a context for a modulus from 1 to 2^32 - 1. It builds no tables. On an error `*out` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_new(out: *mut *mut twf_ctx, modulus: u64) -> twf_status {
    if out.is_null() {
        return TWF_ERR_NULL;
    }
    unsafe { out.write_unaligned(core::ptr::null_mut()) };
    Failure::status_of(&catching(|| {
        let context = Context::new(modulus)?;
        // `Box::new` would abort if this failed.
        let ctx = unsafe { alloc(Layout::new::<twf_ctx>()) }.cast::<twf_ctx>();
        if ctx.is_null() {
            crate::error::Cause::NoMemory { bytes: size_of::<twf_ctx>() }.fail()?
        }
        unsafe {
            ctx.write(twf_ctx { context, last_error: Message::EMPTY });
            out.write_unaligned(ctx);
        }
        Ok(())
    }))
}

/// Frees a context with all its memory. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_free(ctx: *mut twf_ctx) {
    if !ctx.is_null() {
        drop(unsafe { Box::from_raw(ctx) });
    }
}

/// The modulus, or 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_modulus(ctx: *const twf_ctx) -> u64 {
    unsafe { ctx.as_ref() }.map_or(0, |ctx| ctx.context.modulus())
}

/// Why the latest call that returns a status failed, in one sentence; "" if it did not, or for NULL.
/// The string stays valid until the next such call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_last_error(ctx: *const twf_ctx) -> *const c_char {
    unsafe { ctx.as_ref() }.map_or(c"".as_ptr(), |ctx| ctx.last_error.as_ptr())
}

/// "avx512", "avx2" or "portable": the best that this processor runs, until another is set. "" for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_backend(ctx: *const twf_ctx) -> *const c_char {
    unsafe { ctx.as_ref() }.map_or(c"", |ctx| ctx.context.backend_name()).as_ptr()
}

/// Switches to the backend of this name, and drops the context's tables and scratch memory.
/// TWF_ERR_DOMAIN for an unknown name, or for one that this processor cannot run.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_set_backend(ctx: *mut twf_ctx, name: *const c_char) -> twf_status {
    unsafe {
        with_context(ctx, |context| {
            let context = context.ok_or(Failure::Null("ctx"))?;
            if name.is_null() {
                return Err(Failure::Null("name"));
            }
            Ok(context.set_backend_name(CStr::from_ptr(name).to_bytes())?)
        })
    }
}
