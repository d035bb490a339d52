//! What a Python object may stand for. Each kind is made by `new` under a modulus, gives the library its value by `get`,
//! and has a `size` that says how long a call may take.

use crate::errors::{refusal, reserve};
use numpy::{Element, PyArray1, PyArrayDescrMethods, PyArrayMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::{PyOverflowError, PyTypeError};
use pyo3::prelude::*;
use twelvefold::{ErrorKind, Kind, Rule};

pub type Object<'py> = Bound<'py, PyAny>;

/// The integer that an object stands for, unless that is too large for an `i64`.
#[inline]
pub fn small(object: &Object<'_>) -> PyResult<Option<i64>> {
    match object.extract() {
        Err(error) if PyErr::is_instance_of::<PyOverflowError>(&error, object.py()) => Ok(None),
        other => other.map(Some),
    }
}

fn outside_range() -> PyErr {
    refusal(ErrorKind::TooLarge, "an integer is outside the range from -2^63 to 2^63 - 1".into())
}

/// An integer that counts as itself.
#[derive(Clone, Copy)]
pub struct Integer(pub i64);

impl<'py> FromPyObject<'_, 'py> for Integer {
    type Error = PyErr;
    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        Self::new(&object, 0)
    }
}

impl Integer {
    #[inline]
    pub fn new(object: &Object<'_>, _: u64) -> PyResult<Self> {
        small(object)?.map(Self).ok_or_else(outside_range)
    }

    pub fn get(&self) -> i64 {
        self.0
    }

    pub fn size(&self) -> u64 {
        self.0.unsigned_abs()
    }

    /// As a number of terms.
    pub fn terms(self) -> PyResult<usize> {
        usize::try_from(self.0)
            .map_err(|_| refusal(ErrorKind::Domain, format!("a length is {}, but must not be negative", self.0)))
    }

    /// The length of 0, 1, ..., n. A negative n gets one term, so that the library has reason to refuse it.
    pub fn through(self) -> usize {
        usize::try_from(self.0).unwrap_or(0) + 1
    }
}

/// An integer of which only the residue matters.
pub struct Scalar;

impl Scalar {
    /// One that is too large becomes another that is not 0, since 0 as a divisor has an error of its own.
    #[allow(clippy::new_ret_no_self)]
    pub fn new(object: &Object<'_>, m: u64) -> PyResult<Integer> {
        let reduced = || object.py().import("operator")?.call_method1("index", (object,))?.rem(m)?.add(m)?.extract();
        small(object)?.map_or_else(reduced, Ok).map(Integer)
    }
}

pub fn residue(x: i64, m: u64) -> u32 {
    if (x as u64) < m { x as u32 } else { x.rem_euclid(m as i64) as u32 }
}

/// The items of a sequence. Those of a NumPy array of integers go through `signed` or `unsigned`, and others through `any`.
fn items<T>(
    object: &Object<'_>,
    signed: impl Fn(i64) -> T,
    unsigned: impl Fn(u64) -> Option<T>,
    any: impl Fn(&Object<'_>) -> PyResult<T>,
) -> PyResult<Vec<T>> {
    /// The same array, with this type, aligned and contiguous.
    fn plain<'py, Word: Element>(array: &Object<'py>) -> PyResult<Bound<'py, PyArray1<Word>>> {
        let py = array.py();
        Ok(py.import("numpy")?.call_method1("require", (array, numpy::dtype::<Word>(py), "CAE"))?.cast_into()?)
    }
    let mut items = Vec::new();
    reserve(
        &mut items,
        object.len().or_else(|error| {
            if error.is_instance_of::<PyOverflowError>(object.py()) { Ok(usize::MAX) } else { Ok::<_, PyErr>(0) }
        })?,
    )?;
    let array = object.cast_exact::<PyUntypedArray>().ok().filter(|array| array.ndim() == 1);
    match array.map(|array| (array.dtype().kind(), array.dtype().itemsize())) {
        Some((b'u', 8)) => {
            for &word in plain::<u64>(object)?.try_readonly()?.as_slice()? {
                items.push(unsigned(word).ok_or_else(outside_range)?);
            }
        }
        Some((b'i' | b'u' | b'b', _)) => {
            items.extend(plain::<i64>(object)?.try_readonly()?.as_slice()?.iter().map(|&word| signed(word)))
        }
        _ if object.is_instance_of::<pyo3::types::PySet>() || object.is_instance_of::<pyo3::types::PyDict>() => {
            return Err(PyTypeError::new_err("expected a sequence of integers"));
        }
        _ => {
            for item in object.try_iter()? {
                reserve(&mut items, 1)?;
                items.push(any(&item?)?);
            }
        }
    }
    Ok(items)
}

macro_rules! arrays {
    ($($(#[$doc:meta])* $Name:ident($Word:ty) = |$object:ident, $m:pat_param| $items:expr;)*) => {$(
        $(#[$doc])*
        pub struct $Name(pub Vec<$Word>);

        impl $Name {
            pub fn new($object: &Object<'_>, $m: u64) -> PyResult<Self> {
                $items.map(Self)
            }

            pub fn get(&self) -> &[$Word] {
                &self.0
            }

            pub fn len(&self) -> usize {
                self.0.len()
            }
        }
    )*};
}

arrays! {
    /// Any integers, reduced.
    Residues(u32) = |object, m| {
        items(object, |x| residue(x, m), |x| Some((x % m) as u32), |item| Ok(residue(Scalar::new(item, m)?.0, m)))
    };
    /// Integers that count as themselves.
    Integers(i64) = |object, _| items(object, |x| x, |x| x.try_into().ok(), |item| Ok(Integer::new(item, 0)?.0));
}

impl Residues {
    pub fn size(&self) -> u64 {
        self.len() as u64
    }

    /// Without trailing zeros.
    pub fn trimmed_len(&self) -> usize {
        self.0.iter().rposition(|&term| term != 0).map_or(0, |last| last + 1)
    }
}

impl Integers {
    pub fn size(&self) -> u64 {
        self.0.iter().fold(self.len() as u64, |sum, x| sum.saturating_add(x.unsigned_abs()))
    }
}

macro_rules! constants {
    ($($Name:ident($Type:ty): $names:literal = { $($number:literal => $value:expr),* };)*) => {$(
        #[doc = $names]
        pub struct $Name($Type);

        impl $Name {
            pub fn new(object: &Object<'_>, _: u64) -> PyResult<Self> {
                match small(object)? {
                    $(Some($number) => Ok(Self($value)),)*
                    _ => Err(refusal(ErrorKind::Domain, format!("a constant is {object}, but must be {}", $names))),
                }
            }

            pub fn get(&self) -> $Type {
                self.0
            }

            pub fn size(&self) -> u64 {
                0
            }
        }
    )*};
}

constants! {
    AnyKind(Kind): "DISTINCT or IDENTICAL" = { 1 => Kind::Distinct, 2 => Kind::Identical };
    AnyRule(Rule): "ANY, AT_MOST_ONE or AT_LEAST_ONE" = { 3 => Rule::Any, 4 => Rule::AtMostOne, 5 => Rule::AtLeastOne };
}
