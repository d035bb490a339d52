//! The Python package: arguments in, and arrays, integers and exceptions out. No mathematics.

/// The docstring that `build.rs` made for a function.
macro_rules! doc {
    ($($name:expr),*) => {
        include_str!(concat!(env!("OUT_DIR"), "/", $($name),*))
    };
}

mod arguments;
mod arrays;
mod context;
mod errors;
mod exact;
mod online;
mod shared;

use arguments::{Integer, Integers};
use errors::raised;
use pyo3::prelude::*;

#[doc = doc!("factorial_valuation")]
#[pyfunction]
fn factorial_valuation(n: Integer, p: Integer) -> PyResult<i64> {
    twelvefold::factorial_valuation(n.0, p.0).map_err(raised)
}

#[doc = doc!("binomial_valuation")]
#[pyfunction]
fn binomial_valuation(n: Integer, k: Integer, p: Integer) -> PyResult<i64> {
    twelvefold::binomial_valuation(n.0, k.0, p.0).map_err(raised)
}

#[doc = doc!("multinomial_valuation")]
#[pyfunction]
fn multinomial_valuation(counts: &Bound<'_, PyAny>, p: Integer) -> PyResult<i64> {
    twelvefold::multinomial_valuation(Integers::new(counts, 0)?.get(), p.0).map_err(raised)
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.py().import("numpy")?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<context::Context>()?;
    module.add_class::<online::Online>()?;
    module.add_function(wrap_pyfunction!(factorial_valuation, module)?)?;
    module.add_function(wrap_pyfunction!(binomial_valuation, module)?)?;
    module.add_function(wrap_pyfunction!(multinomial_valuation, module)?)?;
    module.add("exact", exact::module(module.py())?)
}
