//! What each step of an exact call is given: its tools, and its share of the progress that the caller is told of.

use super::limbs::Multiplication;
use crate::error::Result;
use crate::progress::{Progress, Report};
use crate::simd::Backend;
use crate::threads::{Queue, Threads};

#[derive(Clone, Copy)]
pub struct Work<'a> {
    pub backend: Backend,
    pub threads: Threads<'static>,
    pub multiplication: &'a Multiplication,
    pub progress: Progress<'a>,
}

impl Work<'_> {
    /// Runs a whole call. If it runs out of memory on several threads, it starts again on one.
    pub fn run<T>(
        backend: Backend,
        threads: Threads<'static>,
        report: Option<Report<'_>>,
        mut job: impl FnMut(Work<'_>) -> Result<T>,
    ) -> Result<T> {
        Progress::run(report, |progress| {
            let mut attempt = |threads| {
                job(Work {
                    backend,
                    threads,
                    multiplication: &Multiplication::new(backend, threads),
                    progress,
                })
            };
            let outcome = attempt(threads);
            if threads.were_too_many(&outcome) {
                attempt(Threads::ONE)
            } else {
                outcome
            }
        })
    }

    pub fn part(self, fraction: f64) -> Self {
        Self {
            progress: self.progress.part(fraction),
            ..self
        }
    }

    pub fn one_of(self, count: usize) -> Self {
        Self {
            progress: self.progress.one_of(count),
            ..self
        }
    }

    /// For a step too short to count towards the progress. It can still be stopped.
    pub fn uncounted(self) -> Self {
        self.part(0.0)
    }

    /// [`Progress::share`], on these threads.
    pub fn share<T>(
        self,
        items: impl ExactSizeIterator<Item = T> + Send,
        worker: &(dyn Fn(Queue<'_, T>, Progress<'_>) -> Result<()> + Sync),
    ) -> Result<()> {
        self.progress.share(self.threads, items, worker)
    }
}
