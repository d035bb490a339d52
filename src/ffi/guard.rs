//! The one door that every C call goes through. It checks lengths and pointers, keeps the output apart from the
//! inputs, and turns errors and panics into a status and a sentence.
//!
//! Each `unsafe fn` here asks what the parent module's contract promises.

use super::context::twf_ctx;
use super::status::*;
use crate::error::fits;
use crate::{Context, Error, ErrorKind, memory};
use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::ffi::c_char;
use core::fmt::{self, Write};
use core::ops::Range;

type Outcome<T = ()> = Result<T, Failure>;

/// An [`Error`], or one of the faults that only the C interface has.
pub enum Failure {
    Refused(Error),
    Null(&'static str),
    Misaligned(usize),
    #[cfg(feature = "std")]
    Panic,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl Failure {
    pub fn status_of(outcome: &Outcome) -> twf_status {
        match outcome {
            Ok(()) => TWF_OK,
            Err(Self::Null(_)) => TWF_ERR_NULL,
            Err(Self::Misaligned(_)) => TWF_ERR_DOMAIN,
            #[cfg(feature = "std")]
            Err(Self::Panic) => TWF_ERR_INTERNAL,
            Err(Self::Refused(error)) => match error.kind() {
                ErrorKind::Modulus => TWF_ERR_MODULUS,
                ErrorKind::Unreduced => TWF_ERR_UNREDUCED,
                ErrorKind::Domain => TWF_ERR_DOMAIN,
                ErrorKind::NotInvertible => TWF_ERR_NOT_INVERTIBLE,
                ErrorKind::TooLarge => TWF_ERR_TOO_LARGE,
                ErrorKind::NoMemory => TWF_ERR_NO_MEMORY,
            },
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(error) => error.fmt(f),
            Self::Null(name) => write!(f, "{name} is NULL"),
            Self::Misaligned(address) => write!(f, "the address of out is {address}, but must be a multiple of 4"),
            #[cfg(feature = "std")]
            Self::Panic => f.write_str("the library panicked, which is a bug in it"),
        }
    }
}

/// A C string in fixed storage, since it must be able to say that memory has run out.
pub struct Message {
    bytes: [u8; 192],
    len: usize,
}

impl Message {
    pub const EMPTY: Self = Self { bytes: [0; 192], len: 0 };

    pub fn as_ptr(&self) -> *const c_char {
        self.bytes.as_ptr().cast()
    }

    fn clear(&mut self) {
        (self.bytes[0], self.len) = (0, 0);
    }
}

impl Write for Message {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.len + text.len();
        *self.bytes.get_mut(end).ok_or(fmt::Error)? = 0;
        self.bytes[self.len..end].copy_from_slice(text.as_bytes());
        self.len = end;
        Ok(())
    }
}

/// Runs `body`, and stops any panic here. Without `std` a panic aborts instead.
pub fn catching(body: impl FnOnce() -> Outcome) -> Outcome {
    #[cfg(feature = "std")]
    return std::panic::catch_unwind(core::panic::AssertUnwindSafe(body)).unwrap_or(Err(Failure::Panic));
    #[cfg(not(feature = "std"))]
    return body();
}

/// Runs `body`, which is given the context unless that is NULL, and records in the context how it went.
pub unsafe fn with_context(ctx: *mut twf_ctx, body: impl FnOnce(Option<&mut Context>) -> Outcome) -> twf_status {
    let mut ctx = unsafe { ctx.as_mut() };
    let outcome = catching(|| body(ctx.as_mut().map(|ctx| &mut ctx.context)));
    if let Some(twf_ctx { last_error, .. }) = ctx {
        last_error.clear();
        if let Err(failure) = &outcome {
            // Every sentence fits. One that did not would only be cut short.
            let _ = write!(last_error, "{failure}");
        }
    }
    Failure::status_of(&outcome)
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
        if self.1.is_null() && self.2 > 0 { Err(Failure::Null(self.0)) } else { Ok(()) }
    }

    fn addresses(self) -> Range<usize> {
        self.1.addr()..self.1.addr().saturating_add(self.2 * size_of::<T>())
    }

    /// The elements of an array that `fits` and `exists`. They are copied if they are misaligned or overlap `out`.
    #[inline(always)]
    unsafe fn read<'a>(self, out: Range<usize>) -> Outcome<Cow<'a, [T]>> {
        let (Self(_, start, len), own) = (self, self.addresses());
        if len == 0 {
            return Ok(Cow::Borrowed(&[]));
        }
        if start.is_aligned() && own.start.max(out.start) >= own.end.min(out.end) {
            return Ok(Cow::Borrowed(unsafe { core::slice::from_raw_parts(start, len) }));
        }
        unsafe { self.copied() }.map(Cow::Owned)
    }

    #[cold]
    unsafe fn copied(self) -> Outcome<Vec<T>> {
        let mut copy = Vec::<T>::new();
        memory::reserve(&mut copy, self.2)?;
        unsafe {
            self.1.cast::<u8>().copy_to_nonoverlapping(copy.as_mut_ptr().cast(), self.addresses().len());
            copy.set_len(self.2);
        }
        Ok(copy)
    }
}

/// A method of the context that fills its output from two inputs.
type Method<'a, A, B> = &'a dyn Fn(&mut Context, &mut [u32], &[A], &[B]) -> Result<(), Error>;

/// The general call: one output and two inputs.
#[inline(never)]
pub unsafe fn fill_from<A: Copy, B: Copy>(
    ctx: *mut twf_ctx,
    (out, out_len): (*mut u32, usize),
    a: Array<A>,
    b: Array<B>,
    method: Method<'_, A, B>,
) -> twf_status {
    let output = Array("out", out.cast_const(), out_len);
    let body = |context: Option<&mut Context>| {
        output.fits()?;
        a.fits()?;
        b.fits()?;
        let context = context.ok_or(Failure::Null("ctx"))?;
        output.exists()?;
        a.exists()?;
        b.exists()?;
        if out_len > 0 && !out.is_aligned() {
            return Err(Failure::Misaligned(out.addr()));
        }
        let (a, b) = unsafe { (a.read(output.addresses())?, b.read(output.addresses())?) };
        let out = if out_len == 0 { &mut [] } else { unsafe { core::slice::from_raw_parts_mut(out, out_len) } };
        Ok(method(context, out, &a, &b)?)
    };
    unsafe { with_context(ctx, body) }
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

/// A call with one answer.
pub unsafe fn value(
    ctx: *mut twf_ctx,
    out: *mut u32,
    method: impl Fn(&mut Context) -> Result<u32, Error>,
) -> twf_status {
    unsafe { fill(ctx, (out, 1), |context, out| method(context).map(|answer| out[0] = answer)) }
}

/// A call with no context, and an exact integer for its answer.
pub unsafe fn exact<A: Copy>(out: *mut i64, a: Array<A>, function: impl Fn(&[A]) -> Result<i64, Error>) -> twf_status {
    Failure::status_of(&catching(|| {
        a.fits().and(Array("out", out.cast_const(), 1).exists()).and(a.exists())?;
        // The input is no longer borrowed when the answer is written, so they may overlap.
        let answer = function(&unsafe { a.read(0..0) }?)?;
        unsafe { out.write_unaligned(answer) };
        Ok(())
    }))
}

#[cfg(test)]
mod tests {
    use super::super::context::*;
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_and_leaves_the_context_usable() {
        let (mut ctx, mut out) = (core::ptr::null_mut(), 0);
        unsafe {
            assert_eq!(twf_ctx_new(&mut ctx, 97), TWF_OK);
            assert_eq!(value(ctx, &mut out, |_| panic!("a planted bug")), TWF_ERR_INTERNAL);
            assert_ne!(*twf_ctx_last_error(ctx), 0);
            assert_eq!((value(ctx, &mut out, |context| context.binomial(5, 2)), out), (TWF_OK, 10));
            twf_ctx_free(ctx);
        }
    }
}
