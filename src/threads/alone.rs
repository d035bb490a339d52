//! What stands in for `system.rs` in a bundle, which starts no threads.

pub fn beside(_helpers: usize, _job: &(dyn Fn() + Sync), own: &dyn Fn()) {
    own();
}

pub fn processors() -> usize {
    1
}

pub fn affordable_threads() -> usize {
    1
}

pub fn yield_now() {}

pub fn pause() {}

pub struct Stopwatch(u64);

impl Stopwatch {
    pub fn start() -> Self {
        Self(Self::now())
    }

    pub fn milliseconds(&self) -> u64 {
        Self::now() - self.0
    }

    fn now() -> u64 {
        // SAFETY: a time of zeros is valid.
        unsafe {
            let mut time: libc::timespec = core::mem::zeroed();
            libc::clock_gettime(libc::CLOCK_MONOTONIC, &mut time);
            time.tv_sec as u64 * 1000 + time.tv_nsec as u64 / 1_000_000
        }
    }
}
