//! The shapes of the calls of `twelvefold.exact`.

use crate::arguments::{Object, size, thread_count, wrong_type};
use crate::broadcast::{Argument, Grid, scalars};
use crate::errors::raised;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyBytes, PyInt, PyList};
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use twelvefold::{Error, Ints};

/// The number of entries: as given, or else the natural one.
pub fn length(given: Option<&Object<'_>>, natural: Option<usize>) -> PyResult<usize> {
    let len = given.map_or(Ok(natural.unwrap_or(0)), |len| size("len", len))?;
    crate::errors::reserve(&mut Vec::<()>::new(), len)?;
    Ok(len)
}

/// What the entries of a list stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Integers,
    /// Each takes two entries.
    Fractions,
}

/// The caller's progress function, and the exception that has stopped the call.
struct Watch {
    progress: Option<Py<PyAny>>,
    /// Of the values that are broadcast, how many are done and how many there are.
    done: usize,
    count: usize,
    exception: Option<PyErr>,
}

impl Watch {
    /// Looks for Ctrl-C too. `share` is that of the present value.
    fn report(&self, py: Python<'_>, share: f64) -> PyResult<()> {
        py.check_signals()?;
        if let Some(progress) = &self.progress {
            progress.call1(py, ((self.done as f64 + share) / self.count as f64,))?;
        }
        Ok(())
    }
}

/// One call of a function of `twelvefold.exact`.
pub struct Call<'py> {
    py: Python<'py>,
    form: Form,
    threads: u32,
    watch: Arc<Mutex<Watch>>,
}

fn lock(watch: &Mutex<Watch>) -> MutexGuard<'_, Watch> {
    watch.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'py> Call<'py> {
    pub fn new(
        py: Python<'py>,
        form: Form,
        progress: Option<&Object<'py>>,
        threads: Option<&Object<'py>>,
    ) -> PyResult<Self> {
        if let Some(progress) = progress.filter(|progress| !progress.is_callable()) {
            return Err(wrong_type(&"progress", "a function", progress));
        }
        let progress = progress.map(|progress| progress.clone().unbind());
        let watch = Arc::new(Mutex::new(Watch {
            progress,
            done: 0,
            count: 1,
            exception: None,
        }));
        Ok(Self {
            py,
            form,
            threads: thread_count(threads)?,
            watch,
        })
    }

    /// The entries that `job` leaves in a new list.
    pub fn list(&self, job: impl FnOnce(&mut Ints) -> Result<(), Error> + Send) -> PyResult<Object<'py>> {
        let watch = Arc::clone(&self.watch);
        let report = move |share| {
            let mut watch = lock(&watch);
            watch.exception = Python::attach(|py| watch.report(py, share)).err();
            if watch.exception.is_some() {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        };
        let mut ints = Ints::new();
        ints.set_threads(self.threads);
        ints.set_progress(report).map_err(raised)?;
        let outcome = self.py.detach(|| job(&mut ints));
        outcome.map_err(|error| lock(&self.watch).exception.take().unwrap_or_else(|| raised(error)))?;
        let list = self.to_python(&ints)?;
        lock(&self.watch).report(self.py, 1.0)?;
        Ok(list.into_any())
    }

    fn to_python(&self, ints: &Ints) -> PyResult<Bound<'py, PyList>> {
        let py = self.py;
        let from_bytes = py.get_type::<PyInt>().getattr("from_bytes")?;
        let signed = [("signed", true)].into_py_dict(py)?;
        let mut integers = ints.iter().map(|int| {
            py.check_signals()?;
            let bytes = PyBytes::new_with(py, int.bytes().len(), |copy| {
                copy.copy_from_slice(int.bytes());
                Ok(())
            })?;
            from_bytes.call((bytes, "little"), Some(&signed))
        });
        let list = PyList::empty(py);
        while let Some(mut entry) = integers.next().transpose()? {
            if self.form == Form::Fractions {
                let denominator = integers.next().transpose()?;
                entry = py.import("fractions")?.call_method1("Fraction", (entry, denominator))?;
            }
            list.append(entry)?;
        }
        Ok(list)
    }

    /// One number, or an array of them as objects if an argument is an array.
    pub fn values<const N: usize>(
        &self,
        arguments: [Argument; N],
        method: impl Fn(&mut Ints, [i64; N]) -> Result<(), Error> + Sync,
    ) -> PyResult<Object<'py>> {
        let value = |numbers| self.list(|ints| method(ints, numbers))?.get_item(0);
        if let Some(numbers) = scalars(&arguments)? {
            return value(numbers);
        }
        let grid = Grid::new(self.py, arguments)?;
        let mut answers = grid.room()?;
        lock(&self.watch).count = grid.len();
        for index in 0..grid.len() {
            lock(&self.watch).done = index;
            answers.push(value(grid.get(index))?);
        }
        let array = self.py.import("numpy")?.call_method1("array", (answers, "object"))?;
        array.call_method1("reshape", (&grid.shape,))
    }
}
