//! From the entries of a list to Python's integers and fractions.

use crate::arguments::Object;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyBytes, PyDict, PyInt};
use pyo3::{IntoPyObjectExt, intern};
use twelvefold::Ints;

/// What the entries of a list stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Integers,
    /// Each takes two entries.
    Fractions,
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
