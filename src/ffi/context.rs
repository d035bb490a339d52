//! The context.

use super::failure::Failure;
use super::guard::{catching, create, free, last_error, named, with};
use super::handles::{Handle, twf_ctx};
use super::progress::{reporter, twf_progress};
use super::status::*;
use crate::api::Context;
use core::ffi::{c_char, c_void};

/// Makes a context for a modulus from 1 to 2^32 - 1. It builds no tables. On an error `*out` is NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_new(out: *mut *mut twf_ctx, modulus: u64) -> twf_status {
    Failure::status_of(&catching(|| unsafe { create(out, || Ok(Context::new(modulus)?)) }))
}

/// Frees a context with all its memory. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_free(ctx: *mut twf_ctx) {
    unsafe { free(ctx) }
}

/// The modulus, or 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_modulus(ctx: *const twf_ctx) -> u64 {
    unsafe { ctx.as_ref() }.map_or(0, |ctx| ctx.inner().modulus())
}

/// Why the latest call that returns a status failed, in one line; "" if it did not, or for NULL.
/// The string stays valid until the next such call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_last_error(ctx: *const twf_ctx) -> *const c_char {
    unsafe { last_error(ctx) }
}

/// "avx512", "avx2" or "portable": the best that this processor runs, until another is set. "" for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_backend(ctx: *const twf_ctx) -> *const c_char {
    unsafe { ctx.as_ref() }
        .map_or(c"", |ctx| ctx.inner().backend_name())
        .as_ptr()
}

/// Switches to the backend of this name, and drops the context's tables and scratch memory.
/// TWF_ERR_DOMAIN for an unknown name, or for one that this processor cannot run.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_set_backend(ctx: *mut twf_ctx, name: *const c_char) -> twf_status {
    unsafe { named(ctx, name, Context::set_backend_name) }
}

/// The most threads that a call may use, the caller's included: 1 until set, and 0 for as many as the machine runs.
/// Answers do not depend on it. Where a thread cannot be started, as in a bundle, the call does without.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_set_threads(ctx: *mut twf_ctx, threads: u32) -> twf_status {
    unsafe { with(ctx, |context| context.map(|context| context.set_threads(threads))) }
}

/// During a long twf_expand, or a twf_partitions or twf_bernoulli that needs the exact number, `report` is called on the
/// caller's thread, several times a second, with a share of the work from 0 to 1 that never falls. It must not use this
/// context. A NULL `report` turns it off.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_ctx_set_progress(
    ctx: *mut twf_ctx,
    report: twf_progress,
    user: *mut c_void,
) -> twf_status {
    let set = |context: &mut Context| match reporter(report, user) {
        Some(report) => context.set_progress(report),
        None => {
            context.clear_progress();
            Ok(())
        }
    };
    unsafe { with(ctx, |context| Ok(set(context?)?)) }
}

#[cfg(test)]
mod tests {
    use super::super::guard::value;
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_and_leaves_the_context_usable() {
        let mut ctx = core::ptr::null_mut();
        let mut out = 0;
        unsafe {
            assert_eq!(twf_ctx_new(&mut ctx, 97), TWF_OK);
            assert_eq!(
                value(ctx, &mut out, (), |_, ()| panic!("a planted bug")),
                TWF_ERR_INTERNAL
            );
            assert_ne!(*twf_ctx_last_error(ctx), 0);
            assert_eq!(
                (value(ctx, &mut out, (), |context, ()| context.binomial(5, 2)), out),
                (TWF_OK, 10)
            );
            twf_ctx_free(ctx);
        }
    }
}
