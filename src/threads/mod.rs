//! The one way to use several threads: they share the items of an iterator, and end before the call returns.
//!
//! They are started by the system's own calls, since `std::thread` aborts the process if it cannot allocate.
#![allow(unsafe_code)]

mod cancellation;
mod hook;
#[cfg_attr(twf_embedded, path = "alone.rs")]
mod system;

pub use cancellation::NoCancellation;
pub use hook::Hook;
pub use system::{Stopwatch, pause};

use crate::error::{ErrorKind, Result};
use core::cell::UnsafeCell;
use core::sync::atomic::{AtomicBool, Ordering};

/// No call uses more, whatever its caller allows.
const MOST_THREADS: usize = 256;
/// A debug build may use this many on any machine, so that its tests meet more threads than cores.
const FEWEST_CORES: usize = if cfg!(debug_assertions) { 8 } else { 1 };

/// How many threads a piece of work may use, its own included.
#[derive(Clone, Copy, PartialEq)]
pub struct Threads(usize);

/// The items that one thread takes.
pub type Queue<'a, T> = &'a mut dyn Iterator<Item = T>;

impl Threads {
    pub const ONE: Self = Self(1);

    /// No more than the process has cores, for which 0 stands.
    pub fn new(count: u32) -> Self {
        let count = match count {
            0 => system::processors(),
            1 => 1,
            _ => system::processors().max(FEWEST_CORES).min(count as usize),
        };
        Self(count.clamp(1, MOST_THREADS))
    }

    #[inline]
    pub fn count(self) -> usize {
        if crate::bundle::THREADS { self.0 } else { 1 }
    }

    /// As many as are worth starting for so many pieces of work, and at least one.
    #[inline]
    pub fn at_most(self, pieces: usize) -> Self {
        match self.count().min(pieces) {
            0 | 1 => Self::ONE,
            count => Self(count.min(system::affordable_threads())),
        }
    }

    /// Whether a job that these threads ran with this outcome deserves a second try on one, which needs less memory.
    #[inline]
    pub fn were_too_many<T>(self, outcome: &Result<T>) -> bool {
        self.count() > 1 && outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::NoMemory)
    }

    /// What each of so many parts may use, while they run side by side.
    pub fn per_part(self, parts: usize) -> Self {
        Self((self.count() / parts).max(1))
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

    /// Runs both jobs, side by side if it can.
    pub fn join<'a>(self, first: &'a mut (dyn FnMut() + Send + 'a), second: &'a mut (dyn FnMut() + Send + 'a)) {
        self.at_most(2).for_each([first, second].into_iter(), |job| job());
    }

    /// Shares out the items between `own`, on this thread, and a `helper` on each other thread that can be started.
    /// After an error or a panic no more are handed out, and it reaches the caller once every thread has ended.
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
        system::beside(self.count() - 1, &|| work(helper), &|| work(own));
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

    /// Endless work ends, since a helper that is sure to have started does what `fault` does.
    fn endless_work(fault: &(dyn Fn() -> Result<()> + Sync)) -> Result<()> {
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
        Threads::new(2).share(core::iter::repeat(()), &own, &helper)
    }

    #[test]
    fn an_error_in_a_helper_reaches_the_caller() {
        let fault = || Cause::NoMemory { bytes: 7 }.fail();
        assert_eq!(endless_work(&fault), fault());
    }

    #[test]
    #[should_panic = "a planted bug"]
    fn a_panic_in_a_helper_reaches_the_caller() {
        _ = endless_work(&|| panic!("a planted bug"));
    }
}
