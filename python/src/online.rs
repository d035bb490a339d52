//! Online products.

use crate::arguments::{Object, Scalar, residue, wrong_type};
use crate::errors::raised;
use pyo3::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

/// A product whose factors arrive a term at a time, and so may depend on its own earlier terms.
///
/// It takes the modulus and backend of a context, or else the modulus 998244353.
#[pyclass(frozen, module = "twelvefold")]
pub struct Online {
    /// A push keeps the interpreter's lock, so neither a thread nor a fork ever finds this one locked.
    product: Mutex<twelvefold::Online>,
    /// The modulus.
    #[pyo3(get)]
    modulus: u64,
    pushes: AtomicUsize,
}

impl Online {
    pub fn new(product: twelvefold::Online, modulus: u64) -> Self {
        Self {
            product: product.into(),
            modulus,
            pushes: AtomicUsize::new(0),
        }
    }
}

#[pymethods]
impl Online {
    #[new]
    #[pyo3(signature = (ctx = None))]
    fn from_context<'py>(py: Python<'py>, ctx: Option<Object<'py>>) -> PyResult<Bound<'py, Self>> {
        let class = py.import("twelvefold")?.getattr("Context")?;
        let ctx = ctx.map_or_else(|| class.call0(), Ok)?;
        if !ctx.is_instance(&class)? {
            return Err(wrong_type(&"ctx", "a Context", &ctx));
        }
        Ok(ctx.call_method0("online")?.cast_into()?)
    }

    /// The call number n, counted from 0, gives a[n] and b[n], and returns the coefficient of x^n in a * b.
    fn push(&self, a: &Object<'_>, b: &Object<'_>) -> PyResult<u32> {
        let m = self.modulus;
        let a = residue(Scalar::Modulo(m).read("a", a)?, m);
        let b = residue(Scalar::Modulo(m).read("b", b)?, m);
        let term = self.product.lock().unwrap_or_else(PoisonError::into_inner).push(a, b);
        self.pushes.fetch_add(term.is_ok().into(), Relaxed);
        term.map_err(raised)
    }

    fn __repr__(&self) -> String {
        format!(
            "<twelvefold.Online modulo {}, after {} pushes>",
            self.modulus,
            self.pushes.load(Relaxed)
        )
    }
}
