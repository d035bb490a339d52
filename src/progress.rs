//! How a long call tells its caller how far it has come, and learns that it should stop.

use crate::error::{Cause, Result};
use crate::memory::boxed;
use crate::threads::{NoCancellation, OnExit, Queue, Stopwatch, Threads, pause};
use alloc::boxed::Box;
use core::cell::{Cell, RefCell};
use core::ops::ControlFlow;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};

/// Milliseconds before the first report, and between two.
const FIRST_REPORT: u64 = 10;
const BETWEEN_REPORTS: u64 = 50;
/// All of a call, in the units that are counted.
const WHOLE: f64 = (1_u64 << 52) as f64;

/// Is told the share that is done, and may ask to stop.
pub type Report<'a> = &'a mut dyn FnMut(f64) -> ControlFlow<()>;

/// Keeps a caller's progress function, if there is one.
#[derive(Default)]
pub struct Reporter(Option<Box<dyn FnMut(f64) -> ControlFlow<()> + Send>>);

/// A call that panics has changed nothing of ours.
impl core::panic::UnwindSafe for Reporter {}

impl Reporter {
    pub fn new(report: impl FnMut(f64) -> ControlFlow<()> + Send + 'static) -> Result<Self> {
        Ok(Self(Some(boxed(report)?)))
    }

    pub fn report(&mut self) -> Option<Report<'_>> {
        self.0.as_mut().map(|report| &mut **report as Report<'_>)
    }
}

/// What all the threads of a call share.
#[derive(Default)]
struct Tally {
    done: AtomicU64,
    is_cancelled: AtomicBool,
}

/// What the caller's thread alone has.
struct Observer<'a> {
    report: RefCell<Report<'a>>,
    stopwatch: Stopwatch,
    next_report: Cell<u64>,
}

trait Observe {
    fn observe(&self, tally: &Tally);
}

impl Observe for Observer<'_> {
    fn observe(&self, tally: &Tally) {
        if self.stopwatch.milliseconds() < self.next_report.get() || tally.is_cancelled.load(Relaxed) {
            return;
        }
        let share = (tally.done.load(Relaxed) as f64 / WHOLE).min(1.0);
        let _during_report = NoCancellation::begin();
        if self.report.borrow_mut()(share).is_break() {
            tally.is_cancelled.store(true, Relaxed);
        }
        self.next_report.set(self.stopwatch.milliseconds() + BETWEEN_REPORTS);
    }
}

/// A share of a call, which its holder counts as done in one step or in several.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    tally: &'a Tally,
    observer: Option<&'a dyn Observe>,
    share: f64,
}

impl Progress<'_> {
    /// Runs a whole call.
    pub fn run<T>(report: Option<Report<'_>>, job: impl FnOnce(Progress<'_>) -> Result<T>) -> Result<T> {
        let observer = report.map(|report| Observer {
            report: RefCell::new(report),
            stopwatch: Stopwatch::start(),
            next_report: Cell::new(FIRST_REPORT),
        });
        job(Progress {
            tally: &Tally::default(),
            observer: observer.as_ref().map(|observer| observer as &dyn Observe),
            share: WHOLE,
        })
    }

    pub fn part(self, fraction: f64) -> Self {
        Self {
            share: self.share * fraction,
            ..self
        }
    }

    /// One of so many equal parts.
    pub fn one_of(self, count: usize) -> Self {
        self.part(1.0 / count.max(1) as f64)
    }

    /// The step that has so many `later` ones, where each takes twice as long as the one before.
    pub fn doubling_step(self, later: u32) -> Self {
        self.part(0.5 / (1_u64 << later) as f64)
    }

    /// Counts this share as done. It fails if the caller has asked to stop.
    pub fn done(self) -> Result<()> {
        self.tally.done.fetch_add(self.share as u64, Relaxed);
        if let Some(observer) = self.observer {
            observer.observe(self.tally);
        }
        if self.tally.is_cancelled.load(Relaxed) {
            Cause::Cancelled.fail()
        } else {
            Ok(())
        }
    }

    /// `done` with nothing to count.
    pub fn poll(self) -> Result<()> {
        self.part(0.0).done()
    }

    /// `poll`, after a pass over so many words, unless that took less time than a look at the clock.
    #[inline]
    pub fn poll_if_long(self, words: usize) -> Result<()> {
        const LONG_PASS: usize = 1 << 10;
        if words < LONG_PASS { Ok(()) } else { self.poll() }
    }

    /// Shares the items among the threads, of which each runs `worker` once and is given the progress of one item.
    pub fn share<T>(
        self,
        threads: Threads<'_>,
        items: impl ExactSizeIterator<Item = T> + Send,
        worker: &(dyn Fn(Queue<'_, T>, Progress<'_>) -> Result<()> + Sync),
    ) -> Result<()> {
        let progress = self.one_of(items.len());
        let Progress { tally, share, .. } = progress;
        let busy_helpers = AtomicUsize::new(0);
        let helper = |queue: Queue<'_, T>| {
            busy_helpers.fetch_add(1, Relaxed);
            let _leaves = OnExit(|| _ = busy_helpers.fetch_sub(1, Relaxed));
            worker(
                queue,
                Progress {
                    tally,
                    observer: None,
                    share,
                },
            )
        };
        let own = |queue: Queue<'_, T>| {
            worker(queue, progress)?;
            // Reports go on while the helpers finish.
            while progress.observer.is_some() && busy_helpers.load(Relaxed) > 0 {
                pause();
                progress.poll()?;
            }
            Ok(())
        };
        threads.at_most(items.len()).share(items, &own, &helper)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::ErrorKind;
    use std::sync::Barrier;

    #[test]
    fn a_caller_who_has_finished_its_part_can_still_stop_a_helper() {
        let both_started = Barrier::new(2);
        let worker = |_: Queue<'_, i32>, progress: Progress<'_>| {
            both_started.wait();
            let is_helper = progress.observer.is_none();
            if is_helper {
                loop {
                    progress.poll()?;
                }
            }
            Ok(())
        };
        let stop = &mut |_| ControlFlow::Break(());
        let outcome = Progress::run(Some(stop), |progress| progress.share(Threads::new(2), 0..2, &worker));
        assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Cancelled);
    }
}
