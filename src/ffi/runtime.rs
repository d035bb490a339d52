//! What `std` would provide, for the single header: an allocator over the C library's, and an abort on a panic.

use core::alloc::{GlobalAlloc, Layout};

struct CAllocator;

// SAFETY: `posix_memalign` gives memory of the size and alignment asked for, or nothing.
unsafe impl GlobalAlloc for CAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let mut start = core::ptr::null_mut();
        let failed = unsafe { libc::posix_memalign(&mut start, layout.align().max(size_of::<usize>()), layout.size()) };
        if failed == 0 {
            start.cast()
        } else {
            core::ptr::null_mut()
        }
    }

    unsafe fn dealloc(&self, start: *mut u8, _: Layout) {
        unsafe { libc::free(start.cast()) }
    }
}

#[global_allocator]
static ALLOCATOR: CAllocator = CAllocator;

#[panic_handler]
fn abort(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe { libc::abort() }
}

// The precompiled `core` and `alloc` name these two, though nothing unwinds.

#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(no_mangle)]
extern "C" fn _Unwind_Resume() -> ! {
    unsafe { libc::abort() }
}
