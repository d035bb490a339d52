//! The one door that every C call goes through. It checks lengths and pointers, keeps the output apart from the
//! inputs, and turns errors and panics into a status and a message.
//!
//! Each `unsafe fn` here asks what the parent module's contract promises.

use super::failure::{Failure, Outcome};
use super::handles::{Handle, twf_ints};
use super::inputs::{Array, Input};
use super::status::twf_status;
use crate::api::Ints;
use crate::error::{Error, fits};
use crate::memory;
use alloc::boxed::Box;
use core::ffi::{CStr, c_char};

/// Runs `body`, and stops any panic here. Without `std` a panic aborts instead.
#[inline]
pub fn catching<T>(body: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    #[cfg(not(twf_embedded))]
    return std::panic::catch_unwind(core::panic::AssertUnwindSafe(body)).map_err(forget_why)?;
    #[cfg(twf_embedded)]
    return body();
}

#[cfg(not(twf_embedded))]
#[cold]
#[inline(never)]
fn forget_why(_payload: Box<dyn core::any::Any + Send>) -> Failure {
    Failure::Panic
}

/// Runs `body`, which is given the object unless that is NULL, and records in its handle how it went.
#[inline]
pub unsafe fn with<H: Handle>(handle: *mut H, body: impl FnOnce(Outcome<&mut H::Inner>) -> Outcome) -> twf_status {
    let (inner, message) = unsafe { handle.as_mut() }.map(H::parts).unzip();
    let outcome = catching(|| body(inner.ok_or(Failure::Null(H::NAME))));
    match message {
        Some(message) => message.record(outcome),
        None => Failure::status_of(&outcome),
    }
}

/// Writes to `out` a new handle for what `make` returns, or else NULL.
pub unsafe fn create<H: Handle>(out: *mut *mut H, make: impl FnOnce() -> Outcome<H::Inner>) -> Outcome {
    if out.is_null() {
        return Err(Failure::Null("out"));
    }
    unsafe { out.write_unaligned(core::ptr::null_mut()) };
    let handle = memory::boxed(H::new(make()?))?;
    unsafe { out.write_unaligned(Box::into_raw(handle)) };
    Ok(())
}

pub unsafe fn free<H: Handle>(handle: *mut H) {
    if !handle.is_null() {
        drop(unsafe { Box::from_raw(handle) });
    }
}

pub unsafe fn last_error<H: Handle>(handle: *const H) -> *const c_char {
    unsafe { handle.as_ref() }.map_or(c"".as_ptr(), |handle| handle.message().as_ptr())
}

/// A call whose one argument is a string.
pub unsafe fn named<H: Handle>(
    handle: *mut H,
    name: *const c_char,
    method: fn(&mut H::Inner, &[u8]) -> Result<(), Error>,
) -> twf_status {
    unsafe {
        with(handle, |inner| match (inner?, name.is_null()) {
            (_, true) => Err(Failure::Null("name")),
            (inner, false) => Ok(method(inner, CStr::from_ptr(name).to_bytes())?),
        })
    }
}

/// The checks that every call starts with, in their order: lengths, and then NULL.
#[inline(always)]
fn admit<T>(object: Outcome<T>, output: impl Input, inputs: impl Input) -> Outcome<T> {
    output.fits()?;
    inputs.fits()?;
    let object = object?;
    output.exists()?;
    inputs.exists()?;
    Ok(object)
}

/// A method that fills its output from what was read of its inputs.
type Method<'m, Object, Out, I> = &'m dyn Fn(&mut Object, &mut [Out], &<I as Input>::Read<'_>) -> Result<(), Error>;

/// A call that fills an array. All the functions of one shape share its code.
#[inline(never)]
pub unsafe fn fill<H: Handle, Out: Copy + 'static, I: Input>(
    handle: *mut H,
    (out, out_len): (*mut Out, usize),
    inputs: I,
    method: Method<'_, H::Inner, Out, I>,
) -> twf_status {
    let output = Array("out", out.cast_const(), out_len);
    let body = |object: Outcome<&mut H::Inner>| {
        let object = admit(object, output, inputs)?;
        let inputs = unsafe { inputs.read(output.addresses()) }?;
        let out = unsafe { output.write() }?;
        Ok(method(object, out, &inputs)?)
    };
    unsafe { with(handle, body) }
}

/// A call with one answer. It is all inlined, since a look-up costs less than a call.
#[inline(always)]
pub unsafe fn value<H: Handle, I: Input>(
    handle: *mut H,
    out: *mut u32,
    inputs: I,
    method: impl Fn(&mut H::Inner, &I::Read<'_>) -> Result<u32, Error>,
) -> twf_status {
    let is_sound = !out.is_null() && out.is_aligned() && inputs.fits().is_ok() && inputs.exists().is_ok();
    let Some((object, message)) = unsafe { handle.as_mut() }.filter(|_| is_sound).map(H::parts) else {
        return unsafe { refuse(handle, out, inputs) };
    };
    let mut body = || {
        // The inputs are no longer borrowed when the answer is written, so they may overlap it.
        let answer = method(object, &unsafe { inputs.read(0..0) }?)?;
        unsafe { out.write(answer) };
        Ok(())
    };
    // Only a status comes out of the catch, so that no failure waits in registers that every call would have to save.
    catching(|| Ok(message.record(body()))).unwrap_or_else(|panic| message.record(Err(panic)))
}

/// Names what is wrong with the arguments of such a call.
#[cold]
#[inline(never)]
unsafe fn refuse<H: Handle>(handle: *mut H, out: *mut u32, inputs: impl Input) -> twf_status {
    let fault = |object: Outcome<&mut H::Inner>| {
        admit(object, Array("out", out.cast_const(), 1), inputs)?;
        Err(Failure::Misaligned(out.addr()))
    };
    unsafe { with(handle, fault) }
}

/// A call with no context, and an exact integer for its answer.
pub unsafe fn valuation<I: Input>(
    out: *mut i64,
    inputs: I,
    function: impl Fn(&I::Read<'_>) -> Result<i64, Error>,
) -> twf_status {
    Failure::status_of(&catching(|| {
        admit(Ok(()), Array("out", out.cast_const(), 1), inputs)?;
        let answer = function(&unsafe { inputs.read(0..0) }?)?;
        unsafe { out.write_unaligned(answer) };
        Ok(())
    }))
}

/// A call that replaces the contents of a list with `len` entries.
pub unsafe fn exactly<I: Input>(
    out: *mut twf_ints,
    len: usize,
    inputs: I,
    method: impl Fn(&mut Ints, &I::Read<'_>) -> Result<(), Error>,
) -> twf_status {
    // The inputs are read before the list is borrowed, since it may be one of them.
    let read = catching(|| {
        fits("out", len)?;
        let list = if out.is_null() {
            Err(Failure::Null(twf_ints::NAME))
        } else {
            Ok(())
        };
        admit(list, (), inputs)?;
        unsafe { inputs.read(out.addr()..out.addr() + 1) }
    });
    let body = |list: Outcome<&mut Ints>| {
        let inputs = read?;
        Ok(method(list?, &inputs)?)
    };
    unsafe { with(out, body) }
}
