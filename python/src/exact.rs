//! The module `twelvefold.exact`.

use crate::arguments::{AnyKind, AnyRule, Integer, Object};
use crate::errors::raised;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyBytes, PyInt, PyList};
use twelvefold::{Error, Ints};

/// The entries that `job` leaves in a new list.
fn integers(py: Python<'_>, job: impl FnOnce(&mut Ints) -> Result<(), Error> + Send) -> PyResult<Bound<'_, PyList>> {
    let (mut ints, list) = (Ints::new(), PyList::empty(py));
    py.detach(|| job(&mut ints)).map_err(raised)?;
    let (from_bytes, signed) = (py.get_type::<PyInt>().getattr("from_bytes")?, [("signed", true)].into_py_dict(py)?);
    for bytes in ints.iter().map(|int| int.bytes()) {
        let copy = |copy: &mut [u8]| {
            copy.copy_from_slice(bytes);
            Ok(())
        };
        list.append(from_bytes.call((PyBytes::new_with(py, bytes.len(), copy)?, "little"), Some(&signed))?)?;
    }
    Ok(list)
}

#[doc = doc!("exact_twelvefold")]
#[pyfunction(name = "twelvefold")]
fn all_twelve(py: Python<'_>, balls: Integer, boxes: Integer) -> PyResult<Bound<'_, PyList>> {
    integers(py, |ints| ints.twelvefold(balls.0, boxes.0))
}

macro_rules! functions {
    (
        values { $($value:ident($($v:ident: $V:ty),*);)* }
        rows { $($row:ident)* }
        sequences { $($sequence:ident($($k:ident)?);)* }
    ) => {
        $(#[doc = doc!("exact_", stringify!($value))]
        #[pyfunction]
        fn $value<'py>(py: Python<'py>, $($v: &Object<'_>),*) -> PyResult<Object<'py>> {
            $(let $v = <$V>::new($v, 0)?;)*
            integers(py, |ints| ints.$value($($v.get()),*))?.get_item(0)
        })*

        $(#[doc = doc!("exact_", stringify!($row))]
        #[pyfunction(signature = (n, len = None))]
        fn $row(py: Python<'_>, n: Integer, len: Option<Integer>) -> PyResult<Bound<'_, PyList>> {
            let len = len.map_or(Ok(n.through()), Integer::terms)?;
            integers(py, |ints| ints.$row(len, n.0))
        })*

        $(#[doc = doc!("exact_", stringify!($sequence))]
        #[pyfunction]
        fn $sequence(py: Python<'_>, $($k: Integer,)? len: Integer) -> PyResult<Bound<'_, PyList>> {
            let len = len.terms()?;
            integers(py, |ints| ints.$sequence(len $(, $k.0)?))
        })*

        pub fn module(py: Python<'_>) -> PyResult<Bound<'_, PyModule>> {
            let module = PyModule::new(py, "twelvefold.exact")?;
            module.setattr("__doc__", "The numbers themselves, as Python integers.")?;
            module.add_function(wrap_pyfunction!(all_twelve, &module)?)?;
            $(module.add_function(wrap_pyfunction!($value, &module)?)?;)*
            $(module.add_function(wrap_pyfunction!($row, &module)?)?;)*
            $(module.add_function(wrap_pyfunction!($sequence, &module)?)?;)*
            py.import("sys")?.getattr("modules")?.set_item("twelvefold.exact", &module)?;
            Ok(module)
        }
    };
}

functions! {
    values {
        stirling1u(n: Integer, k: Integer);
        stirling1s(n: Integer, k: Integer);
        stirling2(n: Integer, k: Integer);
        bell(n: Integer);
        balls_in_boxes(balls: Integer, ball_kind: AnyKind, boxes: Integer, box_kind: AnyKind, rule: AnyRule);
    }
    rows { stirling1u_row stirling1s_row stirling2_row eulerian_row }
    sequences {
        stirling1u_col(k);
        stirling1s_col(k);
        stirling2_col(k);
        partitions_at_most_seq(k);
        bell_seq();
        partitions_seq();
    }
}
