//! The system allocator, with a meter and a fault that each thread sets for itself.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy)]
pub struct Meter {
    /// Allocations that were asked for.
    pub count: usize,
    /// Bytes held now, and at most, over those held at the start.
    pub held: isize,
    pub peak: isize,
    /// Allocations fail once this many have been asked for.
    allowed: usize,
}

const IDLE: Meter = Meter {
    count: 0,
    held: 0,
    peak: 0,
    allowed: usize::MAX,
};

thread_local!(static METER: Cell<Meter> = const { Cell::new(IDLE) });

/// Runs `body`, granting only its first `allowed` allocations.
pub fn metered(allowed: usize, body: impl FnOnce()) -> Meter {
    METER.set(Meter { allowed, ..IDLE });
    body();
    METER.replace(IDLE)
}

struct Metered;

#[global_allocator]
static ALLOCATOR: Metered = Metered;

unsafe impl GlobalAlloc for Metered {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let mut meter = METER.get();
        let granted = meter.count < meter.allowed || std::thread::panicking();
        meter.count += 1;
        meter.held += if granted { layout.size() as isize } else { 0 };
        METER.set(Meter {
            peak: meter.peak.max(meter.held),
            ..meter
        });
        if granted {
            unsafe { System.alloc(layout) }
        } else {
            std::ptr::null_mut()
        }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        METER.set(Meter {
            held: METER.get().held - layout.size() as isize,
            ..METER.get()
        });
        unsafe { System.dealloc(start, layout) }
    }
}
