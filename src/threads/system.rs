//! Threads and a clock, from the operating system.

use super::NoCancellation;
use alloc::boxed::Box;
use core::any::Any;
use core::ffi::c_void;
use core::panic::AssertUnwindSafe;
use core::ptr::null_mut;
pub use std::thread::yield_now;

/// Eight times what any call needs.
const STACK_BYTES: usize = 1 << 20;

struct Helper<'a> {
    job: &'a (dyn Fn() + Sync),
    panic: Option<Box<dyn Any + Send>>,
}

/// # Safety
/// The argument points to a [`Helper`] that nothing else uses until this thread has ended.
unsafe fn help(helper: *mut c_void) {
    let helper = unsafe { &mut *helper.cast::<Helper<'_>>() };
    helper.panic = std::panic::catch_unwind(AssertUnwindSafe(helper.job)).err();
}

/// Runs `own` while up to so many other threads run `job`.
pub fn beside(helpers: usize, job: &(dyn Fn() + Sync), own: &dyn Fn()) {
    if helpers == 0 {
        return own();
    }
    let _until_joined = NoCancellation::begin();
    let mut helper = Helper { job, panic: None };
    // SAFETY: the thread is joined before `helper` is used or dropped, after a panic too.
    match unsafe { Thread::start((&raw mut helper).cast()) } {
        Some(_joined_on_drop) => beside(helpers - 1, job, own),
        None => own(),
    }
    if let Some(panic) = helper.panic {
        std::panic::resume_unwind(panic);
    }
}

#[cfg(unix)]
struct Thread(libc::pthread_t);

#[cfg(unix)]
impl Thread {
    unsafe fn start(helper: *mut c_void) -> Option<Self> {
        extern "C" fn entry(helper: *mut c_void) -> *mut c_void {
            unsafe { help(helper) };
            null_mut()
        }
        unsafe {
            let mut attributes = core::mem::zeroed();
            let mut thread = core::mem::zeroed();
            if libc::pthread_attr_init(&mut attributes) != 0 {
                return None;
            }
            libc::pthread_attr_setstacksize(&mut attributes, STACK_BYTES + thread_local_bytes());
            let status = libc::pthread_create(&mut thread, &attributes, entry, helper);
            libc::pthread_attr_destroy(&mut attributes);
            (status == 0).then(|| Self(thread))
        }
    }
}

#[cfg(unix)]
impl Drop for Thread {
    fn drop(&mut self) {
        unsafe { libc::pthread_join(self.0, null_mut()) };
    }
}

/// The most that the C library may take out of a new stack, for the thread-local data of the whole program.
#[cfg(target_os = "linux")]
fn thread_local_bytes() -> usize {
    unsafe extern "C" fn add_module(module: *mut libc::dl_phdr_info, _: usize, total: *mut c_void) -> i32 {
        // SAFETY: the loader describes one module, and `total` is the counter below.
        unsafe {
            let segments = core::slice::from_raw_parts((*module).dlpi_phdr, (*module).dlpi_phnum.into());
            for segment in segments.iter().filter(|segment| segment.p_type == libc::PT_TLS) {
                *total.cast::<usize>() += (segment.p_memsz + 2 * segment.p_align) as usize;
            }
        }
        0
    }
    let mut total = 0_usize;
    unsafe { libc::dl_iterate_phdr(Some(add_module), (&raw mut total).cast()) };
    total
}

/// Other systems keep thread-local data apart from the stack.
#[cfg(all(unix, not(target_os = "linux")))]
fn thread_local_bytes() -> usize {
    0
}

#[cfg(windows)]
struct Thread(*mut c_void);

#[cfg(windows)]
#[link(name = "kernel32")]
unsafe extern "system" {
    fn CreateThread(
        attributes: *const c_void,
        stack_bytes: usize,
        entry: extern "system" fn(*mut c_void) -> u32,
        argument: *mut c_void,
        flags: u32,
        id: *mut u32,
    ) -> *mut c_void;
    fn WaitForSingleObject(handle: *mut c_void, milliseconds: u32) -> u32;
    fn CloseHandle(handle: *mut c_void) -> i32;
}

#[cfg(windows)]
impl Thread {
    unsafe fn start(helper: *mut c_void) -> Option<Self> {
        extern "system" fn entry(helper: *mut c_void) -> u32 {
            unsafe { help(helper) };
            0
        }
        const STACK_SIZE_PARAM_IS_A_RESERVATION: u32 = 0x10000;
        let flags = STACK_SIZE_PARAM_IS_A_RESERVATION;
        let handle = unsafe { CreateThread(null_mut(), STACK_BYTES, entry, helper, flags, null_mut()) };
        (!handle.is_null()).then(|| Self(handle))
    }
}

#[cfg(windows)]
impl Drop for Thread {
    fn drop(&mut self) {
        const FOR_EVER: u32 = u32::MAX;
        unsafe {
            WaitForSingleObject(self.0, FOR_EVER);
            CloseHandle(self.0);
        }
    }
}

/// Those that this thread may run on. On Linux the standard library's answer allocates.
#[cfg(target_os = "linux")]
pub fn processors() -> usize {
    // SAFETY: a set of zeros is valid, and has the size that is given.
    unsafe {
        let mut set = core::mem::zeroed();
        libc::sched_getaffinity(0, size_of::<libc::cpu_set_t>(), &mut set);
        libc::CPU_COUNT(&set) as usize
    }
}

#[cfg(not(target_os = "linux"))]
pub fn processors() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// How many threads the limits on the process's address space leave room for. The C library reserves a stack and a heap
/// for each, about 128 MiB at its peak, and never gives them back. They may have a sixteenth of the limit.
#[cfg(unix)]
pub fn affordable_threads() -> usize {
    const LIMIT_PER_HELPER: libc::rlim_t = 2 << 30;
    let helpers = [libc::RLIMIT_AS, libc::RLIMIT_DATA].map(|resource| {
        let mut limit = libc::rlimit {
            rlim_cur: libc::RLIM_INFINITY,
            rlim_max: libc::RLIM_INFINITY,
        };
        // SAFETY: it writes to `limit` alone.
        unsafe { libc::getrlimit(resource, &mut limit) };
        if limit.rlim_cur == libc::RLIM_INFINITY {
            usize::MAX
        } else {
            (limit.rlim_cur / LIMIT_PER_HELPER) as usize
        }
    });
    helpers[0].min(helpers[1]).saturating_add(1)
}

#[cfg(not(unix))]
pub fn affordable_threads() -> usize {
    usize::MAX
}

/// Waits a moment for other threads.
pub fn pause() {
    std::thread::sleep(core::time::Duration::from_micros(100));
}

pub struct Stopwatch(std::time::Instant);

impl Stopwatch {
    pub fn start() -> Self {
        Self(std::time::Instant::now())
    }

    pub fn milliseconds(&self) -> u64 {
        self.0.elapsed().as_millis() as u64
    }
}
