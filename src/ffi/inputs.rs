//! A caller's pointers, and the steps that make them safe to read.

use super::failure::{Failure, Outcome};
use super::handles::{Handle, twf_ints};
use crate::api::Ints;
use crate::error::fits;
use crate::memory;
use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::ffi::{CStr, c_char};
use core::ops::{Deref, Range};

/// What a call reads: one pointer, or a tuple of them. Each step is taken for all of them before the next is for any.
pub trait Input: Copy + 'static {
    type Read<'a>;

    /// Refuses a length above the limit.
    fn fits(self) -> Outcome;

    /// Refuses NULL.
    fn exists(self) -> Outcome;

    /// Given that it `fits` and `exists`. It is copied if it lies among the addresses that the call will write.
    unsafe fn read<'a>(self, written: Range<usize>) -> Outcome<Self::Read<'a>>;
}

macro_rules! tuples_of_inputs {
    ($(($($Part:ident $index:tt),*))*) => {$(
        #[allow(unused_variables, clippy::unused_unit)]
        impl<$($Part: Input),*> Input for ($($Part,)*) {
            type Read<'a> = ($($Part::Read<'a>,)*);

            #[inline(always)]
            fn fits(self) -> Outcome {
                $(self.$index.fits()?;)*
                Ok(())
            }

            #[inline(always)]
            fn exists(self) -> Outcome {
                $(self.$index.exists()?;)*
                Ok(())
            }

            #[inline(always)]
            unsafe fn read<'a>(self, written: Range<usize>) -> Outcome<Self::Read<'a>> {
                Ok(($(unsafe { self.$index.read(written.clone()) }?,)*))
            }
        }
    )*};
}
tuples_of_inputs!(() (A 0) (A 0, B 1) (A 0, B 1, C 2));

/// A caller's array, not yet checked: its name, its start and its length.
#[derive(Clone, Copy)]
pub struct Array<T>(pub &'static str, pub *const T, pub usize);

impl<T: Copy + 'static> Input for Array<T> {
    type Read<'a> = Cow<'a, [T]>;

    #[inline]
    fn fits(self) -> Outcome {
        Ok(fits(self.0, self.2)?)
    }

    #[inline]
    fn exists(self) -> Outcome {
        if self.1.is_null() && self.2 > 0 {
            Err(Failure::Null(self.0))
        } else {
            Ok(())
        }
    }

    /// A misaligned array is copied too.
    #[inline(always)]
    unsafe fn read<'a>(self, written: Range<usize>) -> Outcome<Cow<'a, [T]>> {
        let Self(_, start, len) = self;
        if len == 0 {
            return Ok(Cow::Borrowed(&[]));
        }
        if start.is_aligned() && !self.meets(written) {
            return Ok(Cow::Borrowed(unsafe { core::slice::from_raw_parts(start, len) }));
        }
        unsafe { self.copied() }.map(Cow::Owned)
    }
}

impl<T: Copy> Array<T> {
    pub fn addresses(self) -> Range<usize> {
        self.1.addr()..self.1.addr().saturating_add(self.2 * size_of::<T>())
    }

    #[inline]
    fn meets(self, other: Range<usize>) -> bool {
        let own = self.addresses();
        own.start.max(other.start) < own.end.min(other.end)
    }

    /// An output that `fits` and `exists`, and that nothing else borrows.
    ///
    /// C may have left it uninitialised, and a Rust `u32` may not be. But C is compiled apart from this library, so
    /// no compiler sees where these bytes came from, and each is some value or other. Nothing depends on which, since
    /// every job writes a word of its output before it reads it; valgrind checks that, in `c_tests/buffers.c`.
    #[inline(always)]
    pub unsafe fn write<'a>(self) -> Outcome<&'a mut [T]> {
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

/// A caller's string: its name, and its start.
#[derive(Clone, Copy)]
pub struct Text(pub &'static str, pub *const c_char);

impl Input for Text {
    type Read<'a> = Cow<'a, str>;

    fn fits(self) -> Outcome {
        Ok(())
    }

    fn exists(self) -> Outcome {
        Array(self.0, self.1, 1).exists()
    }

    /// Where it is no UTF-8, it ends with a character that every reader refuses.
    unsafe fn read<'a>(self, written: Range<usize>) -> Outcome<Cow<'a, str>> {
        let bytes = unsafe { CStr::from_ptr(self.1) }.to_bytes();
        let Some(first) = bytes.utf8_chunks().next() else {
            return Ok(Cow::Borrowed(""));
        };
        if first.invalid().is_empty() && !Array(self.0, self.1, bytes.len()).meets(written) {
            return Ok(Cow::Borrowed(first.valid()));
        }
        let mut copy = Vec::new();
        let ending = if first.invalid().is_empty() { "" } else { "\u{fffd}" };
        memory::reserve(&mut copy, first.valid().len() + ending.len())?;
        copy.extend(first.valid().bytes().chain(ending.bytes()));
        Ok(Cow::Owned(String::from_utf8(copy).unwrap_or_default()))
    }
}

/// A list that is an input. NULL is an empty one.
#[derive(Clone, Copy)]
pub struct Fractions(pub *const twf_ints);

#[allow(clippy::large_enum_variant)]
pub enum ListRead<'a> {
    Borrowed(&'a Ints),
    Owned(Ints),
}

impl Deref for ListRead<'_> {
    type Target = Ints;

    fn deref(&self) -> &Ints {
        match self {
            Self::Borrowed(ints) => ints,
            Self::Owned(ints) => ints,
        }
    }
}

impl Input for Fractions {
    type Read<'a> = ListRead<'a>;

    fn fits(self) -> Outcome {
        Ok(())
    }

    fn exists(self) -> Outcome {
        Ok(())
    }

    unsafe fn read<'a>(self, written: Range<usize>) -> Outcome<ListRead<'a>> {
        Ok(match unsafe { self.0.as_ref() }.map(Handle::inner) {
            None => ListRead::Owned(Ints::new()),
            Some(ints) if written.contains(&self.0.addr()) => ListRead::Owned(ints.copy()?),
            Some(ints) => ListRead::Borrowed(ints),
        })
    }
}
