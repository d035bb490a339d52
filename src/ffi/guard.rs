//! The one door that every C call goes through. It checks lengths and pointers, keeps the output apart from the
//! inputs, and turns errors and panics into a status and a message.
//!
//! Each `unsafe fn` here asks what the parent module's contract promises.

use super::failure::{Failure, Outcome};
use super::handles::{Handle, twf_ctx, twf_ints};
use super::status::twf_status;
use crate::api::{Context, Ints};
use crate::error::{Error, fits};
use crate::memory;
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ffi::{CStr, c_char};
use core::ops::Range;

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

/// A caller's array, not yet checked: its name, its start and its length.
#[derive(Clone, Copy)]
pub struct Array<T>(pub &'static str, pub *const T, pub usize);

/// In place of an input that a function does not have.
pub const NONE: Array<u32> = Array("", core::ptr::null(), 0);

impl<T: Copy> Array<T> {
    fn fits(self) -> Outcome {
        Ok(fits(self.0, self.2)?)
    }

    fn exists(self) -> Outcome {
        if self.1.is_null() && self.2 > 0 {
            Err(Failure::Null(self.0))
        } else {
            Ok(())
        }
    }

    fn addresses(self) -> Range<usize> {
        self.1.addr()..self.1.addr().saturating_add(self.2 * size_of::<T>())
    }

    /// The elements of an array that `fits` and `exists`. They are copied if they are misaligned or overlap `out`.
    #[inline(always)]
    unsafe fn read<'a>(self, out: Range<usize>) -> Outcome<Cow<'a, [T]>> {
        let Self(_, start, len) = self;
        let own = self.addresses();
        if len == 0 {
            return Ok(Cow::Borrowed(&[]));
        }
        if start.is_aligned() && own.start.max(out.start) >= own.end.min(out.end) {
            return Ok(Cow::Borrowed(unsafe { core::slice::from_raw_parts(start, len) }));
        }
        unsafe { self.copied() }.map(Cow::Owned)
    }

    /// An output that `fits` and `exists`, and that nothing else borrows.
    ///
    /// C may have left it uninitialised, and a Rust `u32` may not be. But C is compiled apart from this library, so
    /// no compiler sees where these bytes came from, and each is some value or other. Nothing depends on which, since
    /// every job writes a word of its output before it reads it; valgrind checks that, in `c_tests/buffers.c`.
    #[inline(always)]
    unsafe fn write<'a>(self) -> Outcome<&'a mut [T]> {
        match self {
            Self(_, _, 0) => Ok(&mut []),
            Self(_, start, _) if !start.is_aligned() => Err(Failure::Misaligned(start.addr())),
            Self(_, start, len) => Ok(unsafe { core::slice::from_raw_parts_mut(start.cast_mut(), len) }),
        }
    }

    #[cold]
    unsafe fn copied(self) -> Outcome<Vec<T>> {
        let mut copy = Vec::<T>::new();
        memory::reserve(&mut copy, self.2)?;
        unsafe {
            self.1
                .cast::<u8>()
                .copy_to_nonoverlapping(copy.as_mut_ptr().cast(), self.addresses().len());
            copy.set_len(self.2);
        }
        Ok(copy)
    }
}

/// A method of the context that fills its output from two inputs.
type Method<'a, Out, A, B> = &'a dyn Fn(&mut Context, &mut [Out], &[A], &[B]) -> Result<(), Error>;

/// The general call: one output and two inputs.
#[inline(never)]
pub unsafe fn fill_from<Out: Copy, A: Copy, B: Copy>(
    ctx: *mut twf_ctx,
    (out, out_len): (*mut Out, usize),
    a: Array<A>,
    b: Array<B>,
    method: Method<'_, Out, A, B>,
) -> twf_status {
    let output = Array("out", out.cast_const(), out_len);
    unsafe { with(ctx, |context| call(context, output, a, b, method)) }
}

#[inline(always)]
unsafe fn call<Out: Copy, A: Copy, B: Copy>(
    context: Outcome<&mut Context>,
    output: Array<Out>,
    a: Array<A>,
    b: Array<B>,
    method: Method<'_, Out, A, B>,
) -> Outcome {
    output.fits()?;
    a.fits()?;
    b.fits()?;
    let context = context?;
    output.exists()?;
    a.exists()?;
    b.exists()?;
    let a = unsafe { a.read(output.addresses()) }?;
    let b = unsafe { b.read(output.addresses()) }?;
    Ok(method(context, unsafe { output.write() }?, &a, &b)?)
}

/// The same with a third input, which is read first.
pub unsafe fn fill_from_three<C: Copy>(
    ctx: *mut twf_ctx,
    (out, out_len): (*mut u32, usize),
    a: Array<u32>,
    b: Array<u32>,
    c: Array<C>,
    method: impl Fn(&mut Context, &mut [u32], &[u32], &[u32], &[C]) -> Result<(), Error>,
) -> twf_status {
    let output = Array("out", out.cast_const(), out_len);
    let body = |context: Outcome<&mut Context>| {
        output.fits().and(a.fits()).and(b.fits()).and(c.fits())?;
        let context = context?;
        c.exists()?;
        let c = unsafe { c.read(output.addresses()) }?;
        unsafe {
            call(Ok(context), output, a, b, &|context, out, a, b| {
                method(context, out, a, b, &c)
            })
        }
    };
    unsafe { with(ctx, body) }
}

/// A call with one input.
pub unsafe fn map<A: Copy>(
    ctx: *mut twf_ctx,
    out: (*mut u32, usize),
    a: Array<A>,
    method: impl Fn(&mut Context, &mut [u32], &[A]) -> Result<(), Error>,
) -> twf_status {
    unsafe { fill_from(ctx, out, a, NONE, &|context, out, a, _| method(context, out, a)) }
}

/// A call with no input arrays.
pub unsafe fn fill(
    ctx: *mut twf_ctx,
    out: (*mut u32, usize),
    method: impl Fn(&mut Context, &mut [u32]) -> Result<(), Error>,
) -> twf_status {
    unsafe { map(ctx, out, NONE, |context, out, _| method(context, out)) }
}

/// A call with one answer, from one input. It is all inlined, since a look-up costs less than a call.
#[inline(always)]
pub unsafe fn value_from<H: Handle, A: Copy>(
    handle: *mut H,
    out: *mut u32,
    a: Array<A>,
    method: impl Fn(&mut H::Inner, &[A]) -> Result<u32, Error>,
) -> twf_status {
    let is_sound = !out.is_null() && out.is_aligned() && a.fits().is_ok() && a.exists().is_ok();
    let Some((inner, message)) = unsafe { handle.as_mut() }.filter(|_| is_sound).map(H::parts) else {
        return unsafe { refuse(handle, out, a) };
    };
    // The input is no longer borrowed when the answer is written, so they may overlap.
    let mut answer = || Ok(method(inner, &unsafe { a.read(0..0) }?).map(|answer| unsafe { out.write(answer) })?);
    // Only a status comes out of the catch, so that no failure waits in registers that every call would have to save.
    catching(|| Ok(message.record(answer()))).unwrap_or_else(|panic| message.record(Err(panic)))
}

/// Names what is wrong with the arguments of such a call.
#[cold]
#[inline(never)]
unsafe fn refuse<H: Handle, A: Copy>(handle: *mut H, out: *mut u32, a: Array<A>) -> twf_status {
    let fault = |inner: Outcome<&mut H::Inner>| {
        a.fits()
            .and(inner)
            .and(Array("out", out.cast_const(), 1).exists())
            .and(a.exists())?;
        Err(Failure::Misaligned(out.addr()))
    };
    unsafe { with(handle, fault) }
}

/// A call with one answer, and no input arrays.
#[inline(always)]
pub unsafe fn value<H: Handle>(
    handle: *mut H,
    out: *mut u32,
    method: impl Fn(&mut H::Inner) -> Result<u32, Error>,
) -> twf_status {
    unsafe { value_from(handle, out, NONE, |inner, _| method(inner)) }
}

/// A call with no context, and an exact integer for its answer.
pub unsafe fn valuation<A: Copy>(
    out: *mut i64,
    a: Array<A>,
    function: impl Fn(&[A]) -> Result<i64, Error>,
) -> twf_status {
    Failure::status_of(&catching(|| {
        a.fits()
            .and(Array("out", out.cast_const(), 1).exists())
            .and(a.exists())?;
        let answer = function(&unsafe { a.read(0..0) }?)?;
        unsafe { out.write_unaligned(answer) };
        Ok(())
    }))
}

/// A call that replaces the contents of a list with `len` entries.
pub unsafe fn exactly(out: *mut twf_ints, len: usize, method: impl Fn(&mut Ints) -> Result<(), Error>) -> twf_status {
    unsafe { with(out, |ints| Ok(method(fits("out", len).map(|()| ints)??)?)) }
}

/// A call that replaces them with one entry, from one input.
pub unsafe fn exactly_from<A: Copy>(
    out: *mut twf_ints,
    a: Array<A>,
    method: impl Fn(&mut Ints, &[A]) -> Result<(), Error>,
) -> twf_status {
    let body = |ints: Outcome<&mut Ints>| {
        a.fits()?;
        let ints = ints?;
        a.exists()?;
        Ok(method(ints, &unsafe { a.read(0..0) }?)?)
    };
    unsafe { with(out, body) }
}

/// A call that fills an array of bytes from a list.
pub unsafe fn spell(
    ints: *mut twf_ints,
    (out, out_len): (*mut u8, usize),
    method: impl Fn(&mut Ints, &mut [u8]) -> Result<(), Error>,
) -> twf_status {
    let output = Array("out", out.cast_const(), out_len);
    unsafe {
        with(ints, |ints| {
            Ok(method(
                output.fits().and(ints)?,
                output.exists().and_then(|()| output.write())?,
            )?)
        })
    }
}
