//! Why a formula has no terms. A fault is small, since it passes through every level of a deep formula.

use crate::error::{Cause, Error, ErrorKind, Quotation};

pub type Outcome<T = ()> = Result<T, Fault>;

#[derive(Clone, Copy)]
pub enum Fault {
    /// The text cannot be read, or has no series. This says why, and what to write.
    Mistake(&'static str),
    TooLarge(&'static str),
    /// A step divides by what shares a factor with the modulus.
    NotInvertible,
    /// This run cannot tell where an index stops over the rationals: the record lacks it, or zero residues hide it.
    UnknownEnd,
    /// A step must know what a series starts with, and all of its terms below this power have cancelled.
    AllCancelled(i64),
    /// Some series was not found to enough terms, by at least so many.
    Imprecise(i64),
    NoMemory(usize),
    Cancelled,
}

pub const ZERO_DIVISOR: &str = "this divides by zero";
pub const DIVIDES_BY_ZERO: Fault = Fault::Mistake(ZERO_DIVISOR);
pub const NUMBER_TOO_LARGE: Fault =
    Fault::TooLarge("the size of this number matters, so its numerator and denominator must be below 2^63");
pub const TOO_MANY_TERMS: Fault = Fault::TooLarge("this step needs more terms than the limit; ask for fewer");

/// What the layers below can fail with.
impl From<Error> for Fault {
    #[cold]
    fn from(error: Error) -> Self {
        match error.kind() {
            ErrorKind::NoMemory => Self::NoMemory(error.bytes_refused()),
            ErrorKind::Cancelled => Self::Cancelled,
            ErrorKind::NotInvertible => Self::NotInvertible,
            _ => TOO_MANY_TERMS,
        }
    }
}

impl Fault {
    /// As the error of the place at this byte of the text.
    pub fn at<T>(self, text: &str, byte: u32) -> crate::error::Result<T> {
        let place = Quotation::of(text, byte as usize);
        let cause = match self {
            Self::Mistake(advice) => Cause::FormulaMistake { place, advice },
            Self::TooLarge(advice) => Cause::FormulaTooLarge { place, advice },
            // Both blame the modulus, so that the caller turns to another.
            Self::NotInvertible | Self::UnknownEnd => Cause::FormulaDivides { place },
            Self::AllCancelled(_) => {
                let advice =
                    "the first 4096 terms of this series all cancel, so it counts as zero, which has no use here";
                Cause::FormulaMistake { place, advice }
            }
            Self::Imprecise(_) => return TOO_MANY_TERMS.at(text, byte),
            Self::NoMemory(bytes) => Cause::NoMemory { bytes },
            Self::Cancelled => Cause::Cancelled,
        };
        cause.fail()
    }
}
