//! A caller's progress function.

use core::ffi::c_void;
use core::ops::ControlFlow;

/// Is told the share of a call that is done. If it returns other than 0, the call ends with TWF_ERR_CANCELLED.
pub type twf_progress = Option<unsafe extern "C" fn(user: *mut c_void, done: f64) -> i32>;

/// The same function for the safe interface, unless it is NULL.
pub fn reporter(report: twf_progress, user: *mut c_void) -> Option<impl FnMut(f64) -> ControlFlow<()> + Send> {
    let report = report?;
    // As an address, it may go with its handle to another thread.
    let user = user.expose_provenance();
    Some(
        move |done| match unsafe { report(core::ptr::with_exposed_provenance_mut(user), done) } {
            0 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        },
    )
}
