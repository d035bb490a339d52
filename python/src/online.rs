//! Online products.

use crate::arguments::{Object, Scalar, residue};
use crate::context::Context;
use crate::shared::Shared;
use pyo3::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Each push that is a multiple of this may transform a long block.
const LONG_PUSH: usize = 1 << 12;

/// A product whose factors arrive a term at a time, and so may depend on its own earlier terms.
///
/// It takes the modulus and backend of a context, or else the modulus 998244353.
#[pyclass(frozen, module = "twelvefold")]
pub struct Online {
    product: Shared<twelvefold::Online>,
    /// The modulus.
    #[pyo3(get)]
    modulus: u64,
    pushes: AtomicUsize,
}

#[pymethods]
impl Online {
    #[new]
    #[pyo3(signature = (ctx = None))]
    pub fn new(py: Python<'_>, ctx: Option<&Context>) -> PyResult<Self> {
        let Some(ctx) = ctx else { return Self::new(py, Some(&Context::new(None)?)) };
        let product = Shared::new(ctx.inner.run(py, false, |ctx| Ok(ctx.online()))?);
        Ok(Self { product, modulus: ctx.modulus, pushes: 0.into() })
    }

    /// The call number n, counted from 0, gives a[n] and b[n], and returns the coefficient of x^n in a * b.
    fn push(&self, py: Python<'_>, a: &Object<'_>, b: &Object<'_>) -> PyResult<u32> {
        let m = self.modulus;
        let (a, b) = (residue(Scalar::new(a, m)?.0, m), residue(Scalar::new(b, m)?.0, m));
        let term =
            self.product.run(py, self.pushes.load(Relaxed).is_multiple_of(LONG_PUSH), |product| product.push(a, b))?;
        self.pushes.fetch_add(1, Relaxed);
        Ok(term)
    }

    fn __repr__(&self) -> String {
        format!("<twelvefold.Online modulo {}, after {} pushes>", self.modulus, self.pushes.load(Relaxed))
    }
}
