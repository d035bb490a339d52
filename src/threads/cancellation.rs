//! `pthread_cancel` unwinds a thread's stack, which would abort the process if that held a call of ours.

/// While it lives, a request to cancel this thread stays pending. It guards each cancellation point that a call can reach:
/// the waits for other threads, and whatever the caller's progress function does.
pub struct NoCancellation {
    old_state: i32,
}

impl NoCancellation {
    pub fn begin() -> Self {
        const PTHREAD_CANCEL_DISABLE: i32 = if cfg!(target_vendor = "apple") { 0 } else { 1 };
        Self {
            old_state: swap_state(PTHREAD_CANCEL_DISABLE),
        }
    }
}

impl Drop for NoCancellation {
    fn drop(&mut self) {
        swap_state(self.old_state);
    }
}

#[cfg(all(unix, not(target_os = "android")))]
fn swap_state(state: i32) -> i32 {
    unsafe extern "C" {
        safe fn pthread_setcancelstate(state: i32, old_state: &mut i32) -> i32;
    }
    let mut old_state = state;
    pthread_setcancelstate(state, &mut old_state);
    old_state
}

/// These systems cannot cancel a thread.
#[cfg(not(all(unix, not(target_os = "android"))))]
fn swap_state(state: i32) -> i32 {
    state
}
