//! The library's contexts behind one Python context.
//!
//! A long call takes one out of the pool and releases the interpreter's lock. A call that finds the pool empty makes
//! another. So no thread ever waits for another, and a forked child never waits for a thread that it lacks.

use crate::errors::raised;
use pyo3::prelude::*;
use std::sync::{Mutex, MutexGuard, PoisonError};
use twelvefold::{Counting, Error};

/// Locked only while the interpreter's lock is held, as it is for a fork.
pub struct Pool(Mutex<Contexts>);

struct Contexts {
    /// Has the modulus and the backend, and is never used.
    pattern: Counting,
    threads: u32,
    idle: Vec<Counting>,
}

impl Pool {
    pub fn new(pattern: Counting, threads: u32) -> Self {
        Self(Mutex::new(Contexts {
            pattern,
            threads,
            idle: vec![],
        }))
    }

    fn lock(&self) -> MutexGuard<'_, Contexts> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn backend(&self) -> &'static str {
        self.lock().pattern.backend()
    }

    pub fn set_backend(&self, name: &str) -> PyResult<()> {
        let mut contexts = self.lock();
        let outcome = contexts.pattern.set_backend(name).map(|()| contexts.idle.clear());
        drop(contexts);
        outcome.map_err(raised)
    }

    pub fn threads(&self) -> u32 {
        self.lock().threads
    }

    pub fn set_threads(&self, threads: u32) {
        self.lock().threads = threads;
    }

    #[inline]
    pub fn run<R: Send>(
        &self,
        py: Python<'_>,
        is_long: bool,
        job: impl FnOnce(&mut Counting) -> Result<R, Error> + Send,
    ) -> PyResult<R> {
        let mut contexts = self.lock();
        if !is_long && let Some(counting) = contexts.idle.last_mut() {
            let outcome = job(counting);
            drop(contexts);
            return outcome.map_err(raised);
        }
        let mut counting = contexts.idle.pop().unwrap_or_else(|| contexts.pattern.clone());
        counting.set_threads(contexts.threads);
        drop(contexts);
        let outcome = py.detach(|| job(&mut counting));
        if counting.backend() == self.backend() {
            self.lock().idle.push(counting);
        }
        outcome.map_err(raised)
    }
}
