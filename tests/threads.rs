//! Calls on several threads: the same answers, and every promise kept when an allocation fails in any of them.
//!
//! The allocator's fault is for the whole process, so this is one program with no harness. It is also what runs under
//! the race detector.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};
use twelvefold::{Context, Error, ErrorKind, Ints};

#[allow(dead_code)]
mod support;

/// How many more allocations succeed, and how many bytes are held.
static ALLOWED: AtomicIsize = AtomicIsize::new(isize::MAX);
static HELD: AtomicIsize = AtomicIsize::new(0);
/// The most bytes that may be held, and that have been.
static BUDGET: AtomicIsize = AtomicIsize::new(isize::MAX);
static PEAK: AtomicIsize = AtomicIsize::new(0);

struct Faulty;

#[global_allocator]
static ALLOCATOR: Faulty = Faulty;

#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Faulty {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let size = layout.size() as isize;
        let is_refused = ALLOWED.fetch_sub(1, Relaxed) <= 0 || HELD.load(Relaxed) + size > BUDGET.load(Relaxed);
        if is_refused && !std::thread::panicking() {
            return std::ptr::null_mut();
        }
        PEAK.fetch_max(HELD.fetch_add(size, Relaxed) + size, Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        HELD.fetch_sub(layout.size() as isize, Relaxed);
        unsafe { System.dealloc(start, layout) }
    }
}

/// Runs `call` with only so many allocations, and counts those that it asks for.
fn rationed(allowed: isize, call: impl FnOnce() -> Result<(), Error>) -> (Result<(), ErrorKind>, isize) {
    ALLOWED.store(allowed, Relaxed);
    let outcome = call().map_err(|error| error.kind());
    (outcome, allowed - ALLOWED.swap(isize::MAX, Relaxed))
}

/// Eight points of failure among so many allocations. A call may need fewer, when its threads share the work otherwise.
fn failures(count: isize) -> impl Iterator<Item = isize> {
    (0..8).map(move |i| count * i / 9)
}

type Modular = fn(&mut Context, &mut [u32], &[u32]) -> Result<(), Error>;
type Exact = fn(&mut Ints) -> Result<(), Error>;

fn modular_calls() {
    const LEN: usize = 300_000;
    let calls: [(usize, Modular); 7] = [
        (2 * LEN, |ctx, out, a| ctx.poly_mul(out, a, &a[1..])),
        (2 * LEN, |ctx, out, a| ctx.poly_mul(out, a, a)),
        (2 * LEN, |ctx, out, a| ctx.series_exp(out, a)),
        (LEN, |ctx, out, _| ctx.stirling1u_row(out, LEN as i64)),
        (1, |ctx, out, a| {
            ctx.series_div_from(out, &a[..9], &a[1..70_000], 1 << 21)
        }),
        (40_001, |ctx, out, a| ctx.poly_product(out, &a[..80_000], &[2; 40_000])),
        (1 << 17, |ctx, out, a| ctx.subset_convolution(out, a, &a[1..])),
    ];
    for (m, counts) in [(998_244_353, &[2, 5][..]), (1_000_000_007, &[3])] {
        let a = support::Random(m).series(0, LEN, m);
        let context = |threads| {
            let mut ctx = Context::new(m).unwrap();
            ctx.set_threads(threads);
            ctx
        };
        for (len, call) in calls {
            let mut expected = vec![0; len];
            let mut out = vec![0; len];
            call(&mut context(1), &mut expected, &a).unwrap();
            let mut count = 0;
            for &threads in counts {
                out.fill(u32::MAX);
                count = rationed(isize::MAX, || call(&mut context(threads), &mut out, &a)).1;
                assert!(out == expected, "{threads} threads modulo {m}");
            }
            let held = HELD.load(Relaxed);
            for allowed in failures(count).filter(|_| m == 998_244_353) {
                out.fill(u32::MAX);
                let (outcome, asked) = rationed(allowed, || call(&mut context(5), &mut out, &a));
                if asked > allowed {
                    assert_eq!(outcome, Err(ErrorKind::NoMemory));
                    assert!(out.iter().all(|&term| term == u32::MAX));
                } else {
                    assert!(outcome.is_ok() && out == expected);
                }
                assert_eq!(HELD.load(Relaxed), held);
            }
        }
    }
}

fn exact_calls() {
    let calls: [Exact; 4] = [
        |ints| ints.stirling1s_row(520, 2600),
        |ints| ints.bell_seq(700),
        |ints| ints.bell(1500),
        |ints| ints.factorial(200_000),
    ];
    for call in calls {
        let mut expected = Ints::new();
        call(&mut expected).unwrap();
        let mut ints = Ints::new();
        ints.set_threads(3);
        let (_, count) = rationed(isize::MAX, || call(&mut ints));
        let held = HELD.load(Relaxed);
        for allowed in failures(count) {
            let (outcome, asked) = rationed(allowed, || call(&mut ints));
            assert_eq!(outcome.err(), (asked > allowed).then_some(ErrorKind::NoMemory));
        }
        ints.set_progress(|_| ControlFlow::Break(())).unwrap();
        assert_eq!(ints.stirling2_row(6000, 6000).unwrap_err().kind(), ErrorKind::Cancelled);
        assert_eq!(HELD.load(Relaxed), held);
        assert!(ints.iter().eq(expected.iter()));
    }
}

/// The caller's thread panics while the helpers are at work. The unit tests have a helper that panics.
fn a_panic_ends_every_thread() {
    let mut ints = Ints::new();
    ints.set_threads(3);
    ints.set_progress(|_| std::panic::resume_unwind(Box::new(()))).unwrap();
    assert!(std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| ints.bell(30_000))).is_err());
    ints.clear_progress();
    ints.bell(10).unwrap();
    assert_eq!(format!("{ints:?}"), "[115975]");
}

/// A call on many threads succeeds in the memory that it needs on one.
fn threads_need_no_more_memory(mut call: impl FnMut(u32) -> Result<(), Error>) {
    PEAK.store(0, Relaxed);
    call(1).unwrap();
    BUDGET.store(PEAK.load(Relaxed), Relaxed);
    let outcome = call(8);
    BUDGET.store(isize::MAX, Relaxed);
    outcome.unwrap();
}

fn calls_in_little_memory() {
    let a = vec![1; 1 << 19];
    let mut out = vec![0; 1 << 20];
    threads_need_no_more_memory(|threads| {
        let mut ctx = Context::new(998_244_353)?;
        ctx.set_threads(threads);
        ctx.poly_mul(&mut out, &a, &a[1..])
    });
    threads_need_no_more_memory(|threads| {
        let mut ints = Ints::new();
        ints.set_threads(threads);
        ints.partitions_seq(20_000)
    });
}

fn main() {
    calls_in_little_memory();
    modular_calls();
    exact_calls();
    a_panic_ends_every_thread();
}
