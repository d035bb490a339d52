//! An object of the library that threads take turns on.

use crate::errors::raised;
use pyo3::prelude::*;
use std::sync::{Mutex, PoisonError};
use twelvefold::Error;

pub struct Shared<T>(Mutex<T>);

impl<T: Send> Shared<T> {
    pub fn new(inner: T) -> Self {
        Self(Mutex::new(inner))
    }

    /// The interpreter's lock is released for a long job, and while waiting for another thread's. So no thread ever
    /// waits for one lock while it has the other.
    #[inline]
    pub fn run<R: Send>(
        &self,
        py: Python<'_>,
        is_long: bool,
        job: impl FnOnce(&mut T) -> Result<R, Error> + Send,
    ) -> PyResult<R> {
        let outcome = match (!is_long).then(|| self.0.try_lock().ok()).flatten() {
            Some(mut inner) => job(&mut inner),
            None => py.detach(|| job(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))),
        };
        outcome.map_err(raised)
    }
}
