//! Where an answer goes: into a new array of `int64`, or into the caller's array of `uint32`.

use crate::arguments::{Integer, Object};
use crate::errors::{refusal, reserve};
use numpy::{PyArray1, PyArrayDyn, PyArrayMethods, PyUntypedArrayMethods};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use twelvefold::ErrorKind;

fn unsuitable(why: &str) -> PyErr {
    refusal(ErrorKind::Domain, format!("out {why}"))
}

fn words<'a, 'py>(out: &'a Object<'py>) -> PyResult<&'a Bound<'py, PyArrayDyn<u32>>> {
    out.cast().map_err(|_| PyTypeError::new_err("out must be a NumPy array of uint32"))
}

/// Has `job` write `len` terms; or without that, as many as `out` has; or without that, the `natural` number.
pub fn filled<'py>(
    py: Python<'py>,
    len: Option<Integer>,
    out: Option<Object<'py>>,
    natural: Option<usize>,
    job: impl FnOnce(&mut [u32]) -> PyResult<()>,
) -> PyResult<Object<'py>> {
    let len = len.map(Integer::terms).transpose()?;
    if let Some(out) = out {
        let array = words(&out)?;
        if len.is_some_and(|len| len != array.len()) {
            return Err(unsuitable(&format!("has {} terms, but {} are wanted", array.len(), len.unwrap_or(0))));
        } else if !array.is_c_contiguous() || !array.is_aligned() {
            return Err(unsuitable("must be contiguous and aligned"));
        }
        job(array.try_readwrite().map_err(|_| unsuitable("must be writable, and in no other use"))?.as_slice_mut()?)?;
        return Ok(out);
    }
    let (len, mut terms) = (len.or(natural).ok_or_else(|| PyTypeError::new_err("len or out is required"))?, Vec::new());
    reserve(&mut terms, len)?;
    terms.resize(len, 0);
    job(&mut terms)?;
    let empty = py.import("numpy")?.call_method1("empty", (len, numpy::dtype::<i64>(py)));
    let array = empty.map_err(|error| refusal(ErrorKind::NoMemory, error.to_string()))?;
    let mut wide = array.cast::<PyArray1<i64>>()?.try_readwrite()?;
    wide.as_slice_mut()?.iter_mut().zip(terms).for_each(|(wide, term)| *wide = term.into());
    Ok(array)
}

/// `filled` in two dimensions. An `out` that has two gives any side that is left out, and must have any that is not.
pub fn table<'py>(
    py: Python<'py>,
    sides: [Option<Integer>; 2],
    out: Option<Object<'py>>,
    job: impl FnOnce(&mut [u32], usize, usize) -> PyResult<()>,
) -> PyResult<Object<'py>> {
    let shape = out.as_ref().map(words).transpose()?.and_then(|array| <[usize; 2]>::try_from(array.shape()).ok());
    let side = |i: usize| match (sides[i].map(Integer::terms).transpose()?, shape.map(|shape| shape[i])) {
        (Some(given), Some(actual)) if given != actual => Err(unsuitable("has another shape")),
        (given, actual) => given.or(actual).ok_or_else(|| PyTypeError::new_err("rows and cols, or out, are required")),
    };
    let (rows, cols, is_new) = (side(0)?, side(1)?, out.is_none());
    let len = Integer(rows.saturating_mul(cols).try_into().unwrap_or(i64::MAX));
    if rows.max(cols) > twelvefold::MAX_LEN {
        reserve(&mut Vec::<u32>::new(), rows.max(cols))?;
    }
    let array = filled(py, Some(len), out, None, |out| job(out, rows, cols))?;
    if is_new { array.call_method1("reshape", (rows, cols)) } else { Ok(array) }
}
