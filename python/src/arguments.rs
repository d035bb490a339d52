//! What a Python object may stand for.

use crate::errors::{refusal, reserve};
use numpy::{Element, PyArray1, PyArrayDescrMethods, PyArrayMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::{PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList, PyTuple};
use std::fmt::Display;
use twelvefold::{ErrorKind, Kind, Rule};

pub type Object<'py> = Bound<'py, PyAny>;

/// Reading a sequence looks for Ctrl-C after this many items.
const ITEMS_PER_LOOK: usize = 1024;

/// What a single number stands for.
#[derive(Clone, Copy)]
pub enum Scalar {
    /// An integer that counts as itself.
    Integer,
    /// An integer or a fraction of which only the residue matters.
    Modulo(u64),
    Kind,
    Rule,
}

impl Scalar {
    /// What the library is given for `object`, which messages call `name`.
    #[inline]
    pub fn read(self, name: impl Display, object: &Object<'_>) -> PyResult<i64> {
        if !object.is_exact_instance_of::<PyInt>() && object.is_instance_of::<PyUntypedArray>() {
            return self.read_number(name, &only_item(object)?);
        }
        self.read_number(name, object)
    }

    #[inline]
    fn read_number(self, name: impl Display, object: &Object<'_>) -> PyResult<i64> {
        match object.extract() {
            Ok(integer) => self.check(name, integer),
            Err(error) => self.read_unusual(&name, object, error),
        }
    }

    #[inline]
    fn check(self, name: impl Display, integer: i64) -> PyResult<i64> {
        match (self, integer) {
            (Self::Integer | Self::Modulo(_), _) | (Self::Kind, 1..=2) | (Self::Rule, 3..=5) => Ok(integer),
            _ => Err(self.no_constant(&name, &integer)),
        }
    }

    fn no_constant(self, name: &dyn Display, value: &dyn Display) -> PyErr {
        let names = if matches!(self, Self::Kind) {
            "DISTINCT or IDENTICAL"
        } else {
            "ANY, AT_MOST_ONE or AT_LEAST_ONE"
        };
        refusal(
            ErrorKind::Domain,
            format!("{name}: the constant is {value}, but must be {names}"),
        )
    }

    /// `read` for an object that gave this `error` as an `i64`.
    #[cold]
    fn read_unusual(self, name: &dyn Display, object: &Object<'_>, error: PyErr) -> PyResult<i64> {
        let py = object.py();
        if error.is_instance_of::<PyOverflowError>(py) {
            return match self {
                Self::Integer => Err(refusal(
                    ErrorKind::TooLarge,
                    format!("{name} is outside -2^63 to 2^63 - 1"),
                )),
                Self::Modulo(m) => congruent(&index(name, object)?, m),
                Self::Kind | Self::Rule => Err(self.no_constant(name, object)),
            };
        }
        if !error.is_instance_of::<PyTypeError>(py) {
            return Err(error);
        }
        match self {
            Self::Modulo(m) => fraction_modulo(name, object, m),
            _ => Err(wrong_type(name, "an integer", object)),
        }
    }

    /// Each item of an iterable, as `finish` makes it of what the library is given.
    pub fn read_all<T>(self, name: &dyn Display, items: &Object<'_>, finish: impl Fn(i64) -> T) -> PyResult<Vec<T>> {
        let mut list = Vec::new();
        reserve(&mut list, length_hint(items)?)?;
        let takes_any = matches!(self, Self::Integer | Self::Modulo(_));
        if takes_any && let Some(array) = words::<i64>(items)? {
            list.extend(array.try_readonly()?.as_slice()?.iter().map(|&integer| finish(integer)));
        } else if let (Self::Modulo(m), Some(array)) = (self, words::<u64>(items)?) {
            list.extend(
                array
                    .try_readonly()?
                    .as_slice()?
                    .iter()
                    .map(|&word| finish((word % m) as i64)),
            );
        } else {
            for (i, item) in iterate(name, items)?.enumerate() {
                reserve(&mut list, 1)?;
                list.push(finish(self.read(format_args!("{name}[{i}]"), &item?)?));
            }
        }
        Ok(list)
    }
}

/// The number in an array of no dimensions. Where that is masked, it is `numpy.ma.masked`, which is no integer.
fn only_item<'py>(array: &Object<'py>) -> PyResult<Object<'py>> {
    if array.cast::<PyUntypedArray>().is_ok_and(|array| array.ndim() == 0) {
        array.get_item(PyTuple::empty(array.py()))
    } else {
        Ok(array.clone())
    }
}

/// The `int` that an object stands for.
pub fn index<'py>(name: &dyn Display, object: &Object<'py>) -> PyResult<Object<'py>> {
    let py = object.py();
    let object = only_item(object)?;
    py.import("operator")?
        .call_method1("index", (&object,))
        .map_err(|error| {
            if error.is_instance_of::<PyTypeError>(py) {
                wrong_type(name, "an integer", &object)
            } else {
                error
            }
        })
}

/// The numerator and the denominator of an integer, or of anything that has those: as attributes, or as methods.
pub fn fraction<'py>(name: &dyn Display, object: &Object<'py>) -> PyResult<[Object<'py>; 2]> {
    let object = only_item(object)?;
    if !object.hasattr("numerator")? || !object.hasattr("denominator")? {
        if !object.hasattr("__index__")? {
            return Err(wrong_type(name, "an integer or a Fraction", &object));
        }
        return Ok([index(name, &object)?, PyInt::new(object.py(), 1).into_any()]);
    }
    let part = |attribute| {
        let part = object.getattr(attribute)?;
        index(name, &if part.is_callable() { part.call0()? } else { part })
    };
    Ok([part("numerator")?, part("denominator")?])
}

pub fn is_a(object: &Object<'_>, module: &str, class: &str) -> PyResult<bool> {
    object.is_instance(&object.py().import(module)?.getattr(class)?)
}

pub fn wrong_type(name: &dyn Display, expected: &str, object: &Object<'_>) -> PyErr {
    match object.get_type().name() {
        Ok(found) => PyTypeError::new_err(format!("{name} must be {expected}, not {found}")),
        Err(error) => error,
    }
}

/// A small integer with the same residue. It is not 0, which as a divisor has an error of its own.
fn congruent(integer: &Object<'_>, m: u64) -> PyResult<i64> {
    integer.rem(m)?.add(m)?.extract()
}

fn fraction_modulo(name: &dyn Display, object: &Object<'_>, m: u64) -> PyResult<i64> {
    let [numerator, denominator] = fraction(name, object)?;
    if !denominator.is_truthy()? {
        return Err(refusal(ErrorKind::Domain, format!("{name} has the denominator 0")));
    }
    match denominator.pow(-1, m) {
        Ok(_) if !numerator.is_truthy()? => Ok(0),
        Ok(inverse) => congruent(&numerator.mul(inverse)?, m),
        Err(error) if error.is_instance_of::<PyValueError>(object.py()) => {
            let message = format!("{name} is {object}, whose denominator shares a factor with the modulus {m}");
            Err(refusal(ErrorKind::NotInvertible, message))
        }
        Err(error) => Err(error),
    }
}

/// 0 for what has no length.
pub fn length_hint(items: &Object<'_>) -> PyResult<usize> {
    match items.len() {
        Err(error) if error.is_instance_of::<PyOverflowError>(items.py()) => Ok(usize::MAX),
        Err(error) if error.is_instance_of::<PyTypeError>(items.py()) => Ok(0),
        other => other,
    }
}

/// The same array as aligned, contiguous words, if it is a NumPy vector of integers that they can hold.
pub fn words<'py, Word: Element>(items: &Object<'py>) -> PyResult<Option<Bound<'py, PyArray1<Word>>>> {
    let Some(array) = items
        .cast_exact::<PyUntypedArray>()
        .ok()
        .filter(|array| array.ndim() == 1)
    else {
        return Ok(None);
    };
    let py = items.py();
    let wanted = numpy::dtype::<Word>(py);
    let kind = match (array.dtype().kind(), array.dtype().itemsize()) {
        (b'u', 8) => b'u',
        (b'i' | b'u' | b'b', _) => b'i',
        _ => return Ok(None),
    };
    if kind != wanted.kind() {
        return Ok(None);
    }
    Ok(Some(
        py.import("numpy")?
            .call_method1("require", (items, wanted, "CAE"))?
            .cast_into()?,
    ))
}

/// Refuses a set, which has no order, and a mapping or a data frame, which would be read as its keys.
pub fn iterate<'py>(name: &dyn Display, items: &Object<'py>) -> PyResult<impl Iterator<Item = PyResult<Object<'py>>>> {
    let no_sequence = || wrong_type(name, "a sequence", items);
    if !items.is_instance_of::<PyList>() && !items.is_instance_of::<PyTuple>() {
        let is = |class| is_a(items, "collections.abc", class);
        if is("Mapping")? || is("Set")? && !is("MappingView")? || items.get_type().hasattr("columns")? {
            return Err(no_sequence());
        }
    }
    let py = items.py();
    let iterator = items.try_iter().map_err(|error| {
        if error.is_instance_of::<PyTypeError>(py) {
            no_sequence()
        } else {
            error
        }
    })?;
    Ok(iterator.enumerate().map(move |(i, item)| {
        if i % ITEMS_PER_LOOK == ITEMS_PER_LOOK - 1 {
            py.check_signals()?;
        }
        item
    }))
}

#[inline]
pub fn integer(name: &str, object: &Object<'_>) -> PyResult<i64> {
    Scalar::Integer.read(name, object)
}

/// A number of terms.
pub fn size(name: &str, object: &Object<'_>) -> PyResult<usize> {
    let size = integer(name, object)?;
    size.try_into()
        .map_err(|_| refusal(ErrorKind::Domain, format!("{name} is {size}, but must not be negative")))
}

/// The most threads that a call may use.
pub fn thread_count(threads: Option<&Object<'_>>) -> PyResult<u32> {
    let count = threads.map_or(Ok(1), |threads| size("threads", threads))?;
    Ok(count.try_into().unwrap_or(u32::MAX))
}

pub fn integers(name: &str, items: &Object<'_>) -> PyResult<Vec<i64>> {
    Scalar::Integer.read_all(&name, items, |integer| integer)
}

pub fn residue(integer: i64, m: u64) -> u32 {
    if (integer as u64) < m {
        integer as u32
    } else {
        integer.rem_euclid(m as i64) as u32
    }
}

pub fn residues(name: impl Display, items: &Object<'_>, m: u64) -> PyResult<Vec<u32>> {
    Scalar::Modulo(m).read_all(&name, items, |integer| residue(integer, m))
}

/// Polynomials end to end, and their lengths.
pub fn end_to_end(name: &str, factors: &Object<'_>, m: u64) -> PyResult<(Vec<u32>, Vec<usize>)> {
    let mut coeffs = Vec::new();
    let mut lens = Vec::new();
    for (i, factor) in iterate(&name, factors)?.enumerate() {
        let factor = residues(format_args!("{name}[{i}]"), &factor?, m)?;
        reserve(&mut coeffs, factor.len())?;
        reserve(&mut lens, 1)?;
        lens.push(factor.len());
        coeffs.extend(factor);
    }
    Ok((coeffs, lens))
}

/// The rows of a table end to end, each padded with zeros to the length of the longest; and that length.
pub fn padded_rows(name: &str, rows: &Object<'_>, m: u64) -> PyResult<(Vec<u32>, usize)> {
    let (entries, lens) = end_to_end(name, rows, m)?;
    let width = lens.iter().copied().max().unwrap_or(0);
    let mut table = Vec::new();
    reserve(&mut table, width.saturating_mul(lens.len()))?;
    let mut entries = entries.into_iter();
    for len in lens {
        table.extend(entries.by_ref().take(len));
        table.resize(table.len() + width - len, 0);
    }
    Ok((table, width))
}

/// From what [`Scalar::Kind`] has read.
pub fn to_kind(constant: i64) -> Kind {
    if constant == 1 { Kind::Distinct } else { Kind::Identical }
}

/// From what [`Scalar::Rule`] has read.
pub fn to_rule(constant: i64) -> Rule {
    match constant {
        3 => Rule::Any,
        4 => Rule::AtMostOne,
        _ => Rule::AtLeastOne,
    }
}

/// A rough size of the job that an argument asks for.
pub trait Work {
    fn work(&self) -> u64;
}

impl Work for i64 {
    fn work(&self) -> u64 {
        self.unsigned_abs()
    }
}

impl Work for [i64] {
    fn work(&self) -> u64 {
        self.iter()
            .fold(self.len() as u64, |sum, integer| sum.saturating_add(integer.work()))
    }
}

impl Work for [u32] {
    fn work(&self) -> u64 {
        self.len() as u64
    }
}

impl Work for [usize] {
    fn work(&self) -> u64 {
        self.len() as u64
    }
}
