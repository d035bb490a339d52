//! The one way to use several threads: they share the items of an iterator, and end before the call returns.
//!
//! They are started by the system's own calls, since `std::thread` aborts the process if it cannot allocate.
#![allow(unsafe_code)]

mod cancellation;
mod crew;
mod hook;
#[cfg_attr(twf_embedded, path = "alone.rs")]
mod system;

pub use cancellation::NoCancellation;
pub use crew::Crew;
pub use hook::Hook;
pub use system::{Stopwatch, pause};

use crate::error::{ErrorKind, Result};
use core::cell::UnsafeCell;
use core::sync::atomic::{AtomicBool, Ordering};

/// No call uses more, whatever its caller allows.
const MOST_THREADS: usize = 256;
/// A debug build may use this many on any machine, so that its tests meet more threads than cores.
const FEWEST_CORES: usize = if cfg!(debug_assertions) { 8 } else { 1 };

/// A crew takes up work so much sooner than a thread starts, that a piece may be this many times shorter.
const CREW_HASTE: usize = 16;

/// How many threads a piece of work may use, its own included.
#[derive(Clone, Copy)]
pub struct Threads<'a> {
    count: usize,
    /// Where the others are waiting, unless they have to be started.
    crew: Option<&'a Crew>,
}

/// The items that one thread takes.
pub type Queue<'a, T> = &'a mut dyn Iterator<Item = T>;

impl Threads<'_> {
    pub const ONE: Self = Self { count: 1, crew: None };

    /// No more than the process has cores, for which 0 stands.
    pub fn new(count: u32) -> Self {
        let count = match count {
            0 => system::processors(),
            1 => 1,
            _ => system::processors().max(FEWEST_CORES).min(count as usize),
        };
        Self::ONE.counting(count.min(MOST_THREADS))
    }

    fn counting(self, count: usize) -> Self {
        Self {
            count: count.max(1),
            ..self
        }
    }

    /// As many, from this crew or else newly started.
    #[inline]
    pub fn with_crew(self, crew: Option<&Crew>) -> Threads<'_> {
        Threads {
            count: self.count,
            crew,
        }
    }

    #[inline]
    pub fn count(self) -> usize {
        if crate::bundle::THREADS { self.count } else { 1 }
    }

    /// As many as are worth starting for so many pieces of work, and at least one.
    #[inline]
    pub fn at_most(self, pieces: usize) -> Self {
        match self.count().min(pieces) {
            0 | 1 => Self::ONE,
            count if self.crew.is_some() => self.counting(count),
            count => self.counting(count.min(system::affordable_threads())),
        }
    }

    /// As many as are worth having for so many terms, where one is worth starting for `piece` of them.
    #[inline]
    pub fn for_terms(self, len: usize, piece: usize) -> Self {
        match self.crew {
            _ if self.count() == 1 => Self::ONE,
            Some(_) => self.at_most(len / (piece / CREW_HASTE)),
            None => self.at_most(len / piece),
        }
    }

    /// Whether a job that these threads ran with this outcome deserves a second try on one, which needs less memory.
    #[inline]
    pub fn were_too_many<T>(self, outcome: &Result<T>) -> bool {
        self.count() > 1 && outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::NoMemory)
    }

    /// What each of so many parts may use, while they run side by side.
    pub fn per_part(self, parts: usize) -> Self {
        self.counting(self.count() / parts)
    }

    /// Runs `job` on each item, in any order.
    #[inline]
    pub fn for_each<T>(self, items: impl Iterator<Item = T> + Send, job: impl Fn(T) + Sync) {
        if self.count() == 1 {
            return items.for_each(job);
        }
        let worker = |queue: Queue<'_, T>| {
            queue.for_each(&job);
            Ok(())
        };
        self.share(items, &worker, &worker).expect("these workers do not fail");
    }

    /// Cuts `out` into a run for each thread that a linear pass is worth, and gives `job` each with where it starts.
    #[inline]
    pub fn for_each_run(self, out: &mut [u32], job: impl Fn(&mut [u32], usize) + Sync) {
        /// A thread is worth starting for a pass over this many terms.
        const SHORTEST_RUN: usize = 1 << 17;
        let threads = self.for_terms(out.len(), SHORTEST_RUN);
        if threads.count() == 1 {
            return job(out, 0);
        }
        let len = out.len().div_ceil(threads.count());
        threads.for_each(out.chunks_mut(len).enumerate(), |(i, run)| job(run, i * len));
    }

    /// Runs both jobs, side by side if it can.
    pub fn join<'a>(self, first: &'a mut (dyn FnMut() + Send + 'a), second: &'a mut (dyn FnMut() + Send + 'a)) {
        self.at_most(2).for_each([first, second].into_iter(), |job| job());
    }

    /// Shares out the items between `own`, on this thread, and a `helper` on each other thread that can be started.
    /// After an error or a panic no more are handed out, and it reaches the caller once every thread has left off.
    pub fn share<T>(
        self,
        mut items: impl Iterator<Item = T> + Send,
        own: &dyn Fn(Queue<'_, T>) -> Result<()>,
        helper: &(dyn Fn(Queue<'_, T>) -> Result<()> + Sync),
    ) -> Result<()> {
        if self.count() == 1 {
            return own(&mut items);
        }
        let items = Lock::new(Some(items));
        let outcome = Lock::new(Ok(()));
        let work = |worker: &dyn Fn(Queue<'_, T>) -> Result<()>| {
            let _closes_the_queue = OnExit(|| items.with(|items| *items = None));
            let mut queue = core::iter::from_fn(|| items.with(|items| items.as_mut()?.next()));
            let result = worker(&mut queue);
            outcome.with(|outcome| *outcome = outcome.and(result));
        };
        match self.crew {
            Some(crew) => crew.beside(self.count() - 1, &|| work(helper), &|| work(own)),
            None => system::beside(self.count() - 1, &|| work(helper), &|| work(own)),
        }
        outcome.with(|outcome| *outcome)
    }
}

/// Runs when it is dropped, by a panic too.
pub struct OnExit<F: FnMut()>(pub F);

impl<F: FnMut()> Drop for OnExit<F> {
    fn drop(&mut self) {
        self.0();
    }
}

/// A spin lock, for what is held only for a moment. The standard one allocates on some systems.
#[derive(Default)]
pub struct Lock<T> {
    is_held: AtomicBool,
    value: UnsafeCell<T>,
}

// SAFETY: one thread at a time reaches the value.
unsafe impl<T: Send> Sync for Lock<T> {}

impl<T> Lock<T> {
    pub fn new(value: T) -> Self {
        Self {
            is_held: AtomicBool::new(false),
            value: UnsafeCell::new(value),
        }
    }

    pub fn with<R>(&self, job: impl FnOnce(&mut T) -> R) -> R {
        while self.is_held.swap(true, Ordering::Acquire) {
            system::yield_now();
        }
        let _releases = OnExit(|| self.is_held.store(false, Ordering::Release));
        // SAFETY: this thread holds the lock.
        job(unsafe { &mut *self.value.get() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Cause;
    use core::sync::atomic::AtomicUsize;
    use std::sync::Barrier;

    #[test]
    fn each_item_is_taken_once() {
        for count in [0, 1, 2, 7] {
            let sum = AtomicUsize::new(0);
            Threads::new(count).for_each(1..=1000, |item| _ = sum.fetch_add(item, Ordering::Relaxed));
            assert_eq!(sum.into_inner(), 500_500);
        }
    }

    #[test]
    fn a_crew_takes_each_item_of_nested_work_once() {
        let crew = Crew::default();
        let threads = Threads::new(6).with_crew(Some(&crew));
        let sum = AtomicUsize::new(0);
        let add = |item| _ = sum.fetch_add(item, Ordering::Relaxed);
        crew.during(5, &|| {
            for _ in 0..200 {
                threads
                    .at_most(2)
                    .for_each(0..2, |_| threads.per_part(2).for_each(1..=100, add));
            }
        });
        assert_eq!(sum.into_inner(), 200 * 2 * 5050);
    }

    #[test]
    #[should_panic = "a planted bug"]
    fn a_panic_in_a_crew_reaches_the_caller() {
        let crew = Crew::default();
        let threads = Threads::new(2).with_crew(Some(&crew));
        crew.during(1, &|| _ = endless_work(threads, &|| panic!("a planted bug")));
    }

    /// Endless work ends, since a helper that is sure to have started does what `fault` does.
    fn endless_work(threads: Threads<'_>, fault: &(dyn Fn() -> Result<()> + Sync)) -> Result<()> {
        let both_started = Barrier::new(2);
        let own = |queue: Queue<'_, ()>| {
            both_started.wait();
            queue.for_each(drop);
            Ok(())
        };
        let helper = |_: Queue<'_, ()>| {
            both_started.wait();
            fault()
        };
        threads.share(core::iter::repeat(()), &own, &helper)
    }

    #[test]
    fn an_error_in_a_helper_reaches_the_caller() {
        let fault = || Cause::NoMemory { bytes: 7 }.fail();
        assert_eq!(endless_work(Threads::new(2), &fault), fault());
    }

    #[test]
    #[should_panic = "a planted bug"]
    fn a_panic_in_a_helper_reaches_the_caller() {
        _ = endless_work(Threads::new(2), &|| panic!("a planted bug"));
    }
}
