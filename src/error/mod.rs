//! Why a call failed.

mod quotation;

pub(crate) use quotation::{Excerpt, Quotation};

use core::fmt;

/// The most terms that any slice may have.
pub const MAX_LEN: usize = 1 << 26;

pub(crate) type Result<T> = core::result::Result<T, Error>;

/// The kind of an [`Error`]. Each is one status of the C interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The modulus is out of range, or does not suit this call.
    Modulus,
    /// An input term is not below the modulus.
    Unreduced,
    /// The mathematics has no answer, or an argument has no meaning.
    Domain,
    /// The answer divides by something that shares a factor with the modulus.
    NotInvertible,
    /// The call is past the function's range.
    TooLarge,
    /// An allocation failed.
    NoMemory,
    /// The caller's progress function asked to stop.
    Cancelled,
}

/// A refused call. It displays as a message that names the cause and the offending value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error(Detail);

/// What an error keeps of its cause.
#[cfg(not(twf_without = "messages"))]
type Detail = Cause;
#[cfg(twf_without = "messages")]
use without_messages::Detail;

#[cfg(twf_without = "messages")]
mod without_messages {
    use super::{Cause, ErrorKind, fmt};

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Detail(ErrorKind);

    impl From<Cause> for Detail {
        #[inline]
        fn from(cause: Cause) -> Self {
            Self(cause.kind())
        }
    }

    impl Detail {
        pub fn kind(&self) -> ErrorKind {
            self.0
        }
    }

    impl fmt::Display for Detail {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("refused")
        }
    }
}

type Name = &'static str;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// A whole word for the tag keeps the moves of an error plain, and so every caller small.
#[repr(usize)]
pub(crate) enum Cause {
    /// The modulus is `value`, which is not what the call `needs`.
    Modulus {
        value: u64,
        needs: &'static str,
    },
    Unreduced {
        name: Name,
        index: usize,
        value: u64,
        modulus: u64,
    },
    /// The argument `name` is `value`, and `must` be something else.
    Domain {
        name: Name,
        value: i64,
        must: &'static str,
    },
    NegativeCount {
        index: usize,
        value: i64,
    },
    /// Two lengths that must be equal.
    Mismatch {
        name: Name,
        value: u64,
        other: Name,
        expected: usize,
    },
    UnknownBackend(Excerpt),
    NotInvertible {
        name: Name,
        value: i64,
        modulus: u32,
    },
    /// The algorithm divides by each integer below `size`, and one of those is a `prime` of the modulus.
    MethodDivides {
        size: u64,
        prime: u64,
    },
    TooLarge {
        name: Name,
        value: u64,
        most: u64,
    },
    /// The same for exact integers, which would have about so many `bits` in all.
    TooLargeAnswer {
        name: Name,
        value: u64,
        most: u64,
        bits: u64,
    },
    TooManyBits {
        bits: u64,
        most: u64,
    },
    TooLong {
        name: Name,
        len: usize,
        most: usize,
    },
    /// The point of an interpolation at `index` equals an earlier one.
    RepeatedPoint {
        index: usize,
        earlier: usize,
    },
    /// Two points of an interpolation are equal modulo a factor of the modulus.
    Collision {
        modulus: u32,
    },
    /// Two polynomials that must be coprime are not.
    CommonFactor,
    /// A formula cannot be read, or has no series.
    FormulaMistake {
        place: Quotation,
        advice: &'static str,
    },
    FormulaTooLarge {
        place: Quotation,
        advice: &'static str,
    },
    FormulaDivides {
        place: Quotation,
    },
    /// An exact term has no residue.
    TermNotInvertible {
        index: usize,
        modulus: u32,
    },
    /// An answer whose size was not known has shown so many bits already.
    AnswerTooLarge {
        bits: u64,
    },
    /// Its runs under different primes never agree.
    Unconfirmed,
    /// So many terms confirm no recurrence that fits a table of this shape.
    NoRecurrence {
        terms: usize,
        rows: usize,
        cols: usize,
    },
    /// The p0(n) of a recurrence has no inverse, for some n from `first` to `last`.
    RecurrenceDivides {
        first: u64,
        last: u64,
        modulus: u32,
    },
    RecurrenceDividesByZero,
    NotDecimal(Excerpt),
    /// This entry of a list of fractions is zero, or missing.
    NoDenominator {
        index: usize,
    },
    NoMemory {
        bytes: usize,
    },
    Cancelled,
}

/// Refuses a `value` above `most`.
pub(crate) fn at_most(name: Name, value: u64, most: u64) -> Result<()> {
    if value <= most {
        Ok(())
    } else {
        Cause::TooLarge { name, value, most }.fail()
    }
}

/// Refuses an array of more than [`MAX_LEN`] terms.
pub(crate) fn fits(name: Name, len: usize) -> Result<()> {
    if len <= MAX_LEN {
        Ok(())
    } else {
        Cause::TooLong {
            name,
            len,
            most: MAX_LEN,
        }
        .fail()
    }
}

impl Cause {
    #[inline]
    pub fn fail<T>(self) -> Result<T> {
        Err(self.error())
    }

    #[inline]
    fn error(self) -> Error {
        #[allow(clippy::useless_conversion)]
        Error(self.into())
    }

    #[inline]
    fn kind(&self) -> ErrorKind {
        match self {
            Cause::Modulus { .. } => ErrorKind::Modulus,
            Cause::Unreduced { .. } => ErrorKind::Unreduced,
            Cause::Domain { .. } | Cause::NegativeCount { .. } | Cause::Mismatch { .. } | Cause::UnknownBackend(_) => {
                ErrorKind::Domain
            }
            Cause::NotInvertible { .. }
            | Cause::MethodDivides { .. }
            | Cause::RepeatedPoint { .. }
            | Cause::Collision { .. }
            | Cause::CommonFactor => ErrorKind::NotInvertible,
            Cause::TooLarge { .. }
            | Cause::TooLargeAnswer { .. }
            | Cause::TooManyBits { .. }
            | Cause::TooLong { .. } => ErrorKind::TooLarge,
            Cause::FormulaMistake { .. } | Cause::Unconfirmed | Cause::NotDecimal(_) | Cause::NoDenominator { .. } => {
                ErrorKind::Domain
            }
            Cause::NoRecurrence { .. } | Cause::RecurrenceDividesByZero => ErrorKind::Domain,
            Cause::FormulaDivides { .. } | Cause::TermNotInvertible { .. } | Cause::RecurrenceDivides { .. } => {
                ErrorKind::NotInvertible
            }
            Cause::FormulaTooLarge { .. } | Cause::AnswerTooLarge { .. } => ErrorKind::TooLarge,
            Cause::NoMemory { .. } => ErrorKind::NoMemory,
            Cause::Cancelled => ErrorKind::Cancelled,
        }
    }
}

impl Error {
    /// What kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind()
    }

    /// The size of the allocation that has failed, if that is kept.
    pub(crate) fn bytes_refused(&self) -> usize {
        match self.0 {
            #[cfg(not(twf_without = "messages"))]
            Cause::NoMemory { bytes } => bytes,
            _ => 0,
        }
    }

    /// A step of a formula that cannot divide, as a mistake at the same place.
    pub(crate) fn as_mistake(&self, advice: &'static str) -> Self {
        let place = match self.0 {
            #[cfg(not(twf_without = "messages"))]
            Cause::FormulaDivides { place } => place,
            _ => Quotation::of("", 0),
        };
        Cause::FormulaMistake { place, advice }.error()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Cause::Modulus { value, needs } => write!(f, "the modulus is {value}, but {needs}"),
            Cause::Unreduced {
                name,
                index,
                value,
                modulus,
            } => {
                write!(
                    f,
                    "{name}[{index}] is {value}, which is not below the modulus {modulus}"
                )
            }
            Cause::Domain { name, value, must } => write!(f, "{name} is {value}, but must {must}"),
            Cause::NegativeCount { index, value } => write!(f, "counts[{index}] is {value}, but must not be negative"),
            Cause::Mismatch {
                name,
                value,
                other,
                expected,
            } => {
                write!(f, "{name} is {value}, but {other} is {expected}")
            }
            Cause::UnknownBackend(name) => write!(f, "\"{name}\" is not a backend that this processor runs"),
            Cause::NotInvertible { name, value: 0, .. } => write!(f, "the answer divides by {name}, which is zero"),
            Cause::NotInvertible { name, value, modulus } if value % i64::from(modulus) == 0 => {
                write!(f, "the answer divides by {name}, and {value} is zero modulo {modulus}")
            }
            Cause::RepeatedPoint { index, earlier } => {
                write!(f, "points[{index}] is a repeated point: it equals points[{earlier}]")
            }
            Cause::NotInvertible { name, value, modulus } => {
                write!(
                    f,
                    "the answer divides by {name}, and {value} shares a factor with the modulus {modulus}"
                )
            }
            Cause::MethodDivides { size, prime } => {
                write!(
                    f,
                    "the method divides by each integer below the size, {size}, and {prime} divides the modulus"
                )
            }
            Cause::TooLarge { name, value, most } => write!(f, "{name} is {value}, above this call's limit of {most}"),
            Cause::TooLargeAnswer {
                name,
                value,
                most,
                bits,
            } => {
                write!(f, "{name} is {value}, above this call's limit of {most}")?;
                // The size of a short answer is not why it was refused.
                if bits > u64::BITS.into() {
                    write!(f, "; the answer would have {}", Size(bits))?;
                }
                Ok(())
            }
            Cause::TooManyBits { bits, most } => {
                write!(
                    f,
                    "the answer would have {}, above this call's limit of {most} bits",
                    Size(bits)
                )
            }
            Cause::CommonFactor => f.write_str("a has no inverse modulo b, since their gcd is not 1"),
            Cause::Cancelled => f.write_str("the progress function asked to stop"),
            Cause::TooLong { name, len, most } => write!(f, "{name} has {len} terms, above the limit of {most}"),
            Cause::Collision { modulus } => {
                write!(
                    f,
                    "the answer divides by a difference of points that shares a factor with the modulus {modulus}"
                )
            }
            Cause::FormulaMistake { place, advice } | Cause::FormulaTooLarge { place, advice } => {
                write!(f, "{place}: {advice}")
            }
            Cause::FormulaDivides { place } => {
                write!(f, "{place}: this divides by what shares a factor with the modulus")
            }
            Cause::TermNotInvertible { index, modulus } => {
                write!(
                    f,
                    "the denominator of term {index} shares a factor with the modulus {modulus}"
                )
            }
            Cause::AnswerTooLarge { bits } => {
                write!(
                    f,
                    "the exact answer has over {bits} bits, where the limit is 2^32, and 2^25 for one term"
                )
            }
            Cause::NoDenominator { index } => {
                write!(f, "entry {index} of the input is a denominator, but is zero or missing")
            }
            Cause::Unconfirmed => f.write_str("no two primes agree on what the answer starts with"),
            Cause::NoRecurrence { terms, rows, cols } => write!(
                f,
                "{terms} terms confirm no recurrence of up to {rows} by {cols} entries; they could confirm one of order r \
                 and degree d only where (r + 1) (d + 2) <= {}",
                terms.saturating_sub(2)
            ),
            Cause::RecurrenceDivides { first, last, modulus } => {
                write!(
                    f,
                    "the recurrence divides by p0(n), which shares a factor with the modulus {modulus} "
                )?;
                if first == last {
                    write!(f, "at n = {first}")
                } else {
                    write!(f, "for some n from {first} to {last}")
                }
            }
            Cause::RecurrenceDividesByZero => f.write_str("the recurrence divides by p0(n), which is 0 on the way"),
            Cause::NotDecimal(text) => write!(f, "\"{text}\" is not an optional sign and then digits"),
            Cause::NoMemory { bytes } => write!(f, "an allocation of {bytes} bytes failed"),
        }
    }
}

/// An estimate in bits, which may have been too large to count.
struct Size(u64);

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            u64::MAX => f.write_str("over 2^64 bits"),
            bits => write!(f, "about {bits} bits"),
        }
    }
}

impl core::error::Error for Error {}
