//! Why a C call failed: as a status, and as a message.

use super::status::*;
use crate::error::{Error, ErrorKind};
use core::ffi::c_char;
use core::fmt::{self, Write};

pub type Outcome<T = ()> = Result<T, Failure>;

/// An [`Error`], or one of the faults that only the C interface has.
pub enum Failure {
    Refused(Error),
    Null(&'static str),
    Misaligned(usize),
    #[cfg(not(twf_embedded))]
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
            #[cfg(not(twf_embedded))]
            Err(Self::Panic) => TWF_ERR_INTERNAL,
            Err(Self::Refused(error)) => match error.kind() {
                ErrorKind::Modulus => TWF_ERR_MODULUS,
                ErrorKind::Unreduced => TWF_ERR_UNREDUCED,
                ErrorKind::Domain => TWF_ERR_DOMAIN,
                ErrorKind::NotInvertible => TWF_ERR_NOT_INVERTIBLE,
                ErrorKind::TooLarge => TWF_ERR_TOO_LARGE,
                ErrorKind::NoMemory => TWF_ERR_NO_MEMORY,
                ErrorKind::Cancelled => TWF_ERR_CANCELLED,
            },
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(error) => error.fmt(f),
            Self::Null(name) => write!(f, "{name} is NULL"),
            Self::Misaligned(address) => write!(
                f,
                "the address of out is {address}, but must be a multiple of the size of a term"
            ),
            #[cfg(not(twf_embedded))]
            Self::Panic => f.write_str("the library panicked, which is a bug in it"),
        }
    }
}

/// A C string in fixed storage, since it must be able to say that memory has run out.
pub struct Message {
    bytes: [u8; 256],
    len: usize,
}

impl Message {
    pub const EMPTY: Self = Self {
        bytes: [0; 256],
        len: 0,
    };

    pub fn as_ptr(&self) -> *const c_char {
        self.bytes.as_ptr().cast()
    }

    /// Says how a call went.
    #[inline]
    pub fn record(&mut self, outcome: Outcome) -> twf_status {
        self.bytes[0] = 0;
        outcome.map_or_else(|failure| self.explain(failure), |()| TWF_OK)
    }

    #[cold]
    fn explain(&mut self, failure: Failure) -> twf_status {
        self.len = 0;
        // Every message fits. One that did not would only be cut short.
        let _ = if crate::bundle::MESSAGES {
            write!(self, "{failure}")
        } else {
            self.write_str("refused")
        };
        Failure::status_of(&Err(failure))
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
