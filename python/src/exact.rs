//! The shapes of the calls of `twelvefold.exact`.

use crate::arguments::{Object, size};
use crate::broadcast::{Argument, Grid, scalars};
use crate::errors::raised;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyBytes, PyInt, PyList};
use twelvefold::{Error, Ints};

/// The number of entries: as given, or else the natural one.
pub fn length(given: Option<&Object<'_>>, natural: Option<usize>) -> PyResult<usize> {
    let len = given.map_or(Ok(natural.unwrap_or(0)), |len| size("len", len))?;
    crate::errors::reserve(&mut Vec::<()>::new(), len)?;
    Ok(len)
}

/// The entries that `job` leaves in a new list.
pub fn list(py: Python<'_>, job: impl FnOnce(&mut Ints) -> Result<(), Error> + Send) -> PyResult<Object<'_>> {
    let mut ints = Ints::new();
    py.detach(|| job(&mut ints)).map_err(raised)?;
    let from_bytes = py.get_type::<PyInt>().getattr("from_bytes")?;
    let signed = [("signed", true)].into_py_dict(py)?;
    let list = PyList::empty(py);
    for int in ints.iter() {
        let bytes = PyBytes::new_with(py, int.bytes().len(), |copy| {
            copy.copy_from_slice(int.bytes());
            Ok(())
        })?;
        list.append(from_bytes.call((bytes, "little"), Some(&signed))?)?;
    }
    Ok(list.into_any())
}

/// One integer, or an array of them as objects if an argument is an array.
pub fn values<'py, const N: usize>(
    py: Python<'py>,
    arguments: [Argument; N],
    method: impl Fn(&mut Ints, [i64; N]) -> Result<(), Error> + Sync,
) -> PyResult<Object<'py>> {
    let value = |numbers| list(py, |ints| method(ints, numbers))?.get_item(0);
    if let Some(numbers) = scalars(&arguments)? {
        return value(numbers);
    }
    let grid = Grid::new(py, arguments)?;
    let mut answers = grid.room()?;
    for index in 0..grid.len() {
        py.check_signals()?;
        answers.push(value(grid.get(index))?);
    }
    py.import("numpy")?
        .call_method1("array", (answers, "object"))?
        .call_method1("reshape", (&grid.shape,))
}
