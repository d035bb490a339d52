//! Between the entries of a list and Python's integers and fractions.

use crate::arguments::{Object, fraction, iterate};
use crate::broadcast::is_array;
use crate::errors::{raised, refusal};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyBytes, PyDict, PyInt, PyList};
use pyo3::{IntoPyObjectExt, intern};
use twelvefold::bindings::first_in_decimal;
use twelvefold::{ErrorKind, Ints};

/// What the entries of a list stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Integers,
    /// Each takes two entries.
    Fractions,
    /// The same, but a whole one is an `int`.
    Rationals,
}

pub struct Numbers<'py> {
    form: Form,
    from_bytes: Object<'py>,
    signed: Bound<'py, PyDict>,
    /// The class, unless every number is an integer.
    fraction: Option<Object<'py>>,
}

impl<'py> Numbers<'py> {
    pub fn new(py: Python<'py>, form: Form) -> PyResult<Self> {
        let fraction = || py.import("fractions")?.getattr("Fraction");
        Ok(Self {
            form,
            from_bytes: py.get_type::<PyInt>().getattr(intern!(py, "from_bytes"))?,
            signed: [(intern!(py, "signed"), true)].into_py_dict(py)?,
            fraction: (form != Form::Integers).then(fraction).transpose()?,
        })
    }

    pub fn count(&self, ints: &Ints) -> usize {
        ints.len() / if self.form == Form::Integers { 1 } else { 2 }
    }

    /// It looks for Ctrl-C too.
    pub fn get(&self, ints: &Ints, index: usize) -> PyResult<Object<'py>> {
        let py = self.signed.py();
        let bytes = |index| ints.get(index).map_or(&[0][..], |int| int.bytes());
        py.check_signals()?;
        let Some(class) = &self.fraction else {
            return self.integer(bytes(index));
        };
        let numerator = self.integer(bytes(2 * index))?;
        if self.form == Form::Rationals && bytes(2 * index + 1) == [1] {
            return Ok(numerator);
        }
        let denominator = self.integer(bytes(2 * index + 1))?;
        in_lowest_terms(class, &numerator, &denominator).or_else(|_| class.call1((numerator, denominator)))
    }

    fn integer(&self, bytes: &[u8]) -> PyResult<Object<'py>> {
        let py = self.signed.py();
        if bytes.len() <= size_of::<i64>() {
            let sign = i64::from(bytes[bytes.len() - 1].cast_signed() >> 7);
            let value = bytes
                .iter()
                .rev()
                .fold(sign, |value, &byte| value << 8 | i64::from(byte));
            return value.into_bound_py_any(py);
        }
        let copy = PyBytes::new_with(py, bytes.len(), |copy| {
            copy.copy_from_slice(bytes);
            Ok(())
        })?;
        self.from_bytes.call((copy, intern!(py, "little")), Some(&self.signed))
    }
}

/// Fills the slots of a `Fraction`, whose constructor would take quadratic time to find that the gcd is 1. It fails if
/// a later Python has other slots.
fn in_lowest_terms<'py>(
    class: &Object<'py>,
    numerator: &Object<'py>,
    denominator: &Object<'py>,
) -> PyResult<Object<'py>> {
    let py = class.py();
    let fraction = py.get_type::<PyAny>().call_method1(intern!(py, "__new__"), (class,))?;
    fraction.setattr(intern!(py, "_numerator"), numerator)?;
    fraction.setattr(intern!(py, "_denominator"), denominator)?;
    Ok(fraction)
}

fn push_integer(list: &mut Ints, integer: &Object<'_>) -> PyResult<()> {
    if let Ok(small) = integer.extract::<i64>() {
        return list.push_bytes(&small.to_le_bytes()).map_err(raised);
    }
    let py = integer.py();
    let len = integer.call_method0("bit_length")?.extract::<usize>()? / 8 + 1;
    let signed = [("signed", true)].into_py_dict(py)?;
    let bytes = integer.call_method("to_bytes", (len, "little"), Some(&signed))?;
    list.push_bytes(bytes.cast::<PyBytes>()?.as_bytes()).map_err(raised)
}

/// Appends the numerator and the denominator of each item, and counts the items.
pub fn push_fractions(list: &mut Ints, name: &str, items: &Object<'_>) -> PyResult<usize> {
    let mut count = 0;
    for item in iterate(&name, items)? {
        for part in fraction(&format_args!("{name}[{count}]"), &item?)? {
            push_integer(list, &part)?;
        }
        count += 1;
    }
    Ok(count)
}

/// An `int` in decimal.
pub fn text_of(integer: &Object<'_>) -> PyResult<String> {
    if let Ok(small) = integer.extract::<i64>() {
        return Ok(small.to_string());
    }
    let mut list = Ints::new();
    push_integer(&mut list, integer)?;
    let mut text = Vec::new();
    let len = list.get(0).map_or(0, |entry| 3 * entry.bytes().len() + 2);
    text.try_reserve_exact(len)
        .map_err(|error| refusal(ErrorKind::NoMemory, error.to_string()))?;
    text.resize(len, 0);
    integer
        .py()
        .detach(|| first_in_decimal(&mut list, &mut text))
        .map_err(raised)?;
    text.truncate(text.partition_point(|&digit| digit != 0));
    Ok(String::from_utf8(text)?)
}

/// The decimal text of an int or a Fraction, as str() would give it; or a list of those texts. It has no limit of 4,300
/// digits, and takes nearly linear time.
///
/// Range: up to 2^25 bits.
#[pyfunction]
#[pyo3(signature = (value, /))]
pub fn decimal<'py>(value: &Object<'py>) -> PyResult<Object<'py>> {
    let py = value.py();
    let text = |number: &Object<'py>| {
        if number.is_exact_instance_of::<PyInt>() {
            return text_of(number);
        }
        let [numerator, denominator] = fraction(&"value", number)?;
        if denominator.eq(1)? {
            return text_of(&numerator);
        }
        Ok(format!("{}/{}", text_of(&numerator)?, text_of(&denominator)?))
    };
    if !is_array(value)? {
        return text(value)?.into_bound_py_any(py);
    }
    let texts = PyList::empty(py);
    for number in iterate(&"value", value)? {
        py.check_signals()?;
        texts.append(text(&number?)?)?;
    }
    Ok(texts.into_any())
}
