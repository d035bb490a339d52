//! A function that a long-lived object borrows for the length of one job.

use super::OnExit;
use crate::error::Result;
use core::cell::Cell;
use core::ptr::NonNull;

type Function<'a> = dyn Fn() -> Result<()> + 'a;

#[derive(Default)]
pub struct Hook(Cell<Option<NonNull<Function<'static>>>>);

// SAFETY: it holds a function only while it is borrowed, and so cannot be moved to another thread.
unsafe impl Send for Hook {}

/// A job that panics leaves it empty.
impl core::panic::UnwindSafe for Hook {}

impl Hook {
    pub fn during<T>(&self, function: &Function<'_>, job: impl FnOnce() -> T) -> T {
        // SAFETY: the function is taken out again before this returns or unwinds.
        let function = unsafe { core::mem::transmute::<&Function<'_>, &Function<'static>>(function) };
        let old = self.0.replace(Some(NonNull::from(function)));
        let _puts_back = OnExit(|| self.0.set(old));
        job()
    }

    #[inline]
    pub fn call(&self) -> Result<()> {
        // SAFETY: see `during`.
        self.0.get().map_or(Ok(()), |function| unsafe { function.as_ref() }())
    }
}
