//! Where an answer goes: into a new array of `int64`, or into the caller's array of `uint32`.

use crate::arguments::{Object, size};
use crate::errors::{refusal, reserve};
use numpy::{Element, PyArray1, PyArrayDyn, PyArrayMethods, PyUntypedArrayMethods};
use pyo3::exceptions::{PyMemoryError, PyTypeError};
use pyo3::prelude::*;
use twelvefold::ErrorKind;

type Out<'py> = Bound<'py, PyArrayDyn<u32>>;

fn unsuitable(why: &str) -> PyErr {
    refusal(ErrorKind::Domain, format!("out {why}"))
}

fn cast<'py>(out: Option<&Object<'py>>) -> PyResult<Option<Out<'py>>> {
    let cast = |out: &Object<'py>| out.cast::<PyArrayDyn<u32>>().cloned().ok();
    out.map(|out| cast(out).ok_or_else(|| PyTypeError::new_err("out must be a NumPy array of uint32")))
        .transpose()
}

/// Of any contents. The numpy crate's own would panic for want of memory.
pub fn empty<T: Element>(py: Python<'_>, len: usize) -> PyResult<Bound<'_, PyArray1<T>>> {
    match py.import("numpy")?.call_method1("empty", (len, numpy::dtype::<T>(py))) {
        Err(error) if error.is_instance_of::<PyMemoryError>(py) => Err(refusal(ErrorKind::NoMemory, error.to_string())),
        other => Ok(other?.cast_into()?),
    }
}

pub fn new_array<'py>(py: Python<'py>, terms: &[impl Copy + Into<i64>]) -> PyResult<Object<'py>> {
    let array = empty::<i64>(py, terms.len())?;
    let mut wide = array.try_readwrite()?;
    for (wide, &term) in wide.as_slice_mut()?.iter_mut().zip(terms) {
        *wide = term.into();
    }
    Ok(array.into_any())
}

/// How many terms the caller wants, and perhaps where.
pub struct Wanted<'py> {
    pub len: usize,
    /// Whether the caller has left the length to the function.
    pub is_natural: bool,
    out: Option<Out<'py>>,
}

impl<'py> Wanted<'py> {
    /// `len` terms; or without that, as many as `out` has; or without that, the `natural` number.
    pub fn new(len: Option<&Object<'py>>, out: Option<&Object<'py>>, natural: Option<usize>) -> PyResult<Self> {
        let given = len.map(|len| size("len", len)).transpose()?;
        let given = given.or(cast(out)?.map(|out| out.len()));
        let len = given.or(natural);
        let len = len.ok_or_else(|| PyTypeError::new_err("len or out is required"))?;
        Ok(Self {
            is_natural: given.is_none(),
            ..Self::exactly(len, out)?
        })
    }

    pub fn exactly(len: usize, out: Option<&Object<'py>>) -> PyResult<Self> {
        match cast(out)? {
            Some(out) if out.len() != len => Err(unsuitable(&format!("has {} terms, but {len} are wanted", out.len()))),
            Some(out) if !out.is_c_contiguous() || !out.is_aligned() => {
                Err(unsuitable("must be contiguous and aligned"))
            }
            out => Ok(Self {
                len,
                is_natural: false,
                out,
            }),
        }
    }

    /// An `out` of several dimensions must have the answer's, or its terms would be scrambled. Sides of 1 change nothing.
    pub fn has_shape_or_is_flat(&self, shape: &[usize]) -> PyResult<()> {
        let Some(out) = self.out.as_ref().filter(|out| out.ndim() > 1) else {
            return Ok(());
        };
        let matters = |side: &&usize| **side != 1;
        if out.shape().iter().filter(matters).eq(shape.iter().filter(matters)) {
            Ok(())
        } else {
            Err(unsuitable(&format!(
                "has the shape {:?}, but must have {shape:?}",
                out.shape()
            )))
        }
    }

    /// The array that `job` has written.
    pub fn fill(self, py: Python<'py>, job: impl FnOnce(&mut [u32]) -> PyResult<()>) -> PyResult<Object<'py>> {
        if let Some(out) = self.out {
            job(out
                .try_readwrite()
                .map_err(|_| unsuitable("must be writable, and in no other use"))?
                .as_slice_mut()?)?;
            return Ok(out.into_any());
        }
        let mut terms = Vec::new();
        reserve(&mut terms, self.len)?;
        terms.resize(self.len, 0);
        job(&mut terms)?;
        new_array(py, &terms)
    }
}

/// The side `name` of a table. An `out` with two dimensions gives one that is left out, and must have one that is not.
pub fn table_side(name: &str, axis: usize, given: Option<&Object<'_>>, out: Option<&Object<'_>>) -> PyResult<usize> {
    let given = given.map(|given| size(name, given)).transpose()?;
    let actual = cast(out)?.filter(|out| out.ndim() == 2).map(|out| out.shape()[axis]);
    if given.is_some() && actual.is_some() && given != actual {
        return Err(unsuitable("has another shape"));
    }
    let side = given
        .or(actual)
        .ok_or_else(|| PyTypeError::new_err("rows and cols, or out, are required"))?;
    reserve(&mut Vec::<()>::new(), side)?;
    Ok(side)
}

/// The rows and the columns that hold every entry of a table that is in use.
pub fn used_part(is_used: impl Iterator<Item = bool>, cols: usize) -> [usize; 2] {
    let places = is_used.enumerate().filter(|&(_, is_used)| is_used);
    places.fold([0, 0], |[_, widest], (place, _)| {
        [place / cols + 1, widest.max(place % cols + 1)]
    })
}
