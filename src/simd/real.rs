//! Vectors of doubles, and the rounding that their arithmetic is proved under.

use core::ops::{Add, Mul, Sub};

/// The most lanes that any backend has.
pub const MAX_REAL_LANES: usize = 8;

/// `LANES` doubles. They are only for a backend that [has them](super::Backend::has_reals).
///
/// # Safety
/// The type must be laid out as `[f64; LANES]` is, alignment aside.
pub unsafe trait Real: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    const LANES: usize;

    fn splat(x: f64) -> Self;
    /// The first `LANES` words, as signed integers.
    fn convert(words: &[u32]) -> Self;
    fn max(self, other: Self) -> Self;
    /// Of a square of `LANES` rows.
    fn transpose(rows: &mut [Self]);

    /// `self + a * b`, which is rounded once or twice.
    #[inline(always)]
    fn plus_product(self, a: Self, b: Self) -> Self {
        self + a * b
    }

    /// `self - a * b`, likewise.
    #[inline(always)]
    fn minus_product(self, a: Self, b: Self) -> Self {
        self - a * b
    }

    /// The first `LANES` values, which must exist.
    #[inline(always)]
    fn load(values: &[f64]) -> Self {
        // SAFETY: the slice has the size of `Self`.
        unsafe { values[..Self::LANES].as_ptr().cast::<Self>().read_unaligned() }
    }

    /// Overwrites the first `LANES` values, which must exist.
    #[inline(always)]
    fn store(self, values: &mut [f64]) {
        // SAFETY: the slice has the size of `Self`.
        unsafe { values[..Self::LANES].as_mut_ptr().cast::<Self>().write_unaligned(self) }
    }

    /// The lanes, then zeros.
    #[inline(always)]
    fn to_array(self) -> [f64; MAX_REAL_LANES] {
        let mut values = [0.0; MAX_REAL_LANES];
        self.store(&mut values);
        values
    }

    /// Views whole, aligned vectors as such.
    #[inline(always)]
    fn view(values: &[f64]) -> &[Self] {
        let start = values.as_ptr().cast::<Self>();
        assert!(start.is_aligned());
        // SAFETY: aligned, inside `values`, and any bits are valid for both types.
        unsafe { core::slice::from_raw_parts(start, values.len() / Self::LANES) }
    }

    #[inline(always)]
    fn view_mut(values: &mut [f64]) -> &mut [Self] {
        let start = values.as_mut_ptr().cast::<Self>();
        assert!(start.is_aligned());
        // SAFETY: likewise.
        unsafe { core::slice::from_raw_parts_mut(start, values.len() / Self::LANES) }
    }
}

unsafe impl Real for f64 {
    const LANES: usize = 1;

    #[inline(always)]
    fn splat(x: f64) -> Self {
        x
    }
    #[inline(always)]
    fn convert(words: &[u32]) -> Self {
        words[0].cast_signed().into()
    }
    #[inline(always)]
    fn max(self, other: Self) -> Self {
        if self > other { self } else { other }
    }
    #[inline(always)]
    fn transpose(_: &mut [Self]) {}
}

/// Memory is lent in words. This views each two as a double.
#[inline]
pub fn as_doubles(words: &[u32]) -> &[f64] {
    let start = words.as_ptr().cast::<f64>();
    assert!(start.is_aligned());
    // SAFETY: aligned, inside `words`, and any bits are valid for both types.
    unsafe { core::slice::from_raw_parts(start, words.len() / 2) }
}

#[inline]
pub fn as_doubles_mut(words: &mut [u32]) -> &mut [f64] {
    let start = words.as_mut_ptr().cast::<f64>();
    assert!(start.is_aligned());
    // SAFETY: likewise.
    unsafe { core::slice::from_raw_parts_mut(start, words.len() / 2) }
}

/// The bits of each double, the low word first.
#[inline(always)]
pub fn as_words(values: &[f64]) -> &[u32] {
    // SAFETY: inside `values`, and words need less alignment.
    unsafe { core::slice::from_raw_parts(values.as_ptr().cast(), 2 * values.len()) }
}

/// Whether [`rounding_to_nearest`] and [`as_words`] keep their word on this processor.
pub const IS_SUPPORTED: bool = cfg!(all(
    any(target_arch = "x86_64", target_arch = "aarch64"),
    target_endian = "little"
));

/// Runs a job with doubles rounded to nearest, none flushed to zero and no trap, whatever the caller has chosen.
#[inline]
pub fn rounding_to_nearest<T>(job: impl FnOnce() -> T) -> T {
    struct Restore(Controls);
    impl Drop for Restore {
        fn drop(&mut self) {
            self.0.install();
        }
    }
    /// The compiler knows nothing of the controls, but moves no arithmetic out of a call.
    #[inline(never)]
    fn apart<T>(job: impl FnOnce() -> T) -> T {
        job()
    }
    let _callers = Restore(Controls::DEFAULT.install());
    apart(job)
}

/// The register that says how doubles are rounded: MXCSR, or FPCR.
#[derive(Clone, Copy)]
struct Controls(u32);

impl Controls {
    const DEFAULT: Self = Self(if cfg!(target_arch = "x86_64") { 0x1F80 } else { 0 });

    /// Gives the controls that these replace.
    #[inline]
    fn install(self) -> Self {
        #[allow(unused_mut)]
        let mut old = self.0;
        // SAFETY: the controls are those that Rust assumes, or those that were there when it was called.
        #[cfg(target_arch = "x86_64")]
        unsafe {
            core::arch::asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &raw mut old, in(reg) &self.0, options(nostack));
        }
        // SAFETY: likewise.
        #[cfg(target_arch = "aarch64")]
        unsafe {
            let new = u64::from(self.0);
            core::arch::asm!("mrs {:x}, fpcr", "msr fpcr, {}", out(reg) old, in(reg) new, options(nostack));
        }
        Self(old)
    }
}
