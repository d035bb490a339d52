//! Online products.

use crate::arguments::{Object, Scalar, residue, wrong_type};
use crate::errors::raised;
use pyo3::prelude::*;

/// A product whose factors arrive a term at a time, and so may depend on its own earlier terms.
///
/// It takes the modulus and backend of a context, or else the modulus 998244353.
#[pyclass(module = "twelvefold")]
pub struct Online {
    /// A push keeps the interpreter's lock, so neither a thread nor a fork ever finds this one locked.
    product: std::sync::Mutex<twelvefold::Online>,
    /// The modulus.
    #[pyo3(get)]
    modulus: u64,
    pushes: usize,
}

impl Online {
    pub fn new(product: twelvefold::Online, modulus: u64) -> Self {
        Self {
            product: product.into(),
            modulus,
            pushes: 0,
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
    fn push(this: &Bound<'_, Self>, a: &Object<'_>, b: &Object<'_>) -> PyResult<u32> {
        let m = this.borrow().modulus;
        let a = residue(Scalar::Modulo(m).read("a", a)?, m);
        let b = residue(Scalar::Modulo(m).read("b", b)?, m);
        let mut this = this.borrow_mut();
        let term = this
            .product
            .get_mut()
            .unwrap_or_else(|poisoned| poisoned.into_inner())
            .push(a, b);
        this.pushes += usize::from(term.is_ok());
        drop(this);
        term.map_err(raised)
    }

    fn __repr__(&self) -> String {
        format!(
            "<twelvefold.Online modulo {}, after {} pushes>",
            self.modulus, self.pushes
        )
    }
}
