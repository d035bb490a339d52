//! While a long call runs without the interpreter's lock: Ctrl-C, and the caller's progress function.

use crate::arguments::{Object, wrong_type};
use crate::errors::raised;
use pyo3::prelude::*;
use std::ops::{ControlFlow, Range};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use twelvefold::Error;

#[derive(Clone)]
pub struct Watch(Arc<Mutex<State>>);

struct State {
    progress: Option<Py<PyAny>>,
    /// The part of the whole that the library's present call is.
    part: Range<f64>,
    /// What has stopped that call.
    exception: Option<PyErr>,
}

impl Watch {
    pub fn new(progress: Option<&Object<'_>>) -> PyResult<Self> {
        if let Some(progress) = progress.filter(|progress| !progress.is_callable()) {
            return Err(wrong_type(&"progress", "a function", progress));
        }
        Ok(Self(Arc::new(Mutex::new(State {
            progress: progress.map(|progress| progress.clone().unbind()),
            part: 0.0..1.0,
            exception: None,
        }))))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The next call gives these values, of `count` in all.
    pub fn set_part(&self, values: Range<usize>, count: usize) {
        self.state().part = values.start as f64 / count as f64..values.end as f64 / count as f64;
    }

    /// Looks for Ctrl-C too. `share` is that of the present call.
    pub fn report(&self, py: Python<'_>, share: f64) -> PyResult<()> {
        py.check_signals()?;
        let state = self.state();
        if let Some(progress) = &state.progress {
            let Range { start, end } = state.part;
            progress.call1(py, ((start + share * (end - start)).min(end),))?;
        }
        Ok(())
    }

    /// What the library is given. In a daemon thread that has outlived the interpreter, it stops the call.
    pub fn reporter(&self) -> impl FnMut(f64) -> ControlFlow<()> + Send + use<> {
        let watch = self.clone();
        move |share| match Python::try_attach(|py| watch.report(py, share)) {
            Some(Ok(())) => ControlFlow::Continue(()),
            stopped => {
                watch.state().exception = stopped.and_then(Result::err);
                ControlFlow::Break(())
            }
        }
    }

    /// The exception that stopped a call, or else the library's refusal.
    pub fn exception(&self, error: Error) -> PyErr {
        let exception = self.state().exception.take();
        exception.unwrap_or_else(|| raised(error))
    }
}
