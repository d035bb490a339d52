//! The Python package: arguments in, and arrays, integers and exceptions out. No mathematics.

mod arguments;
mod arrays;
mod broadcast;
mod context;
mod errors;
mod exact;
mod formulas;
#[rustfmt::skip]
mod generated;
mod numbers;
mod online;
mod pool;
mod shaped;
mod watch;
mod wide;

use numpy::{PyArray1, PyArrayMethods};
use pyo3::prelude::*;
use twelvefold::bindings as lengths;

// A `Context` and an `Online` count on the interpreter's lock across a fork, so free-threaded Python turns it on.
#[pymodule(gil_used = true)]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    let py = module.py();
    // The numpy crate loads NumPy's C interface on first use, and panics if a pending Ctrl-C makes that fail.
    py.import("numpy")?;
    PyArray1::<i64>::zeros(py, 0, false).try_readwrite()?;

    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<context::Context>()?;
    module.add_class::<online::Online>()?;
    module.add_function(wrap_pyfunction!(formulas::expand, module)?)?;
    module.add_function(wrap_pyfunction!(numbers::decimal, module)?)?;
    generated::add_valuations(module)?;
    let exact = PyModule::new(py, "twelvefold.exact")?;
    generated::add_exact(&exact)?;
    module.add("_exact", exact)
}
