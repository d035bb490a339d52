//! One lane. Each kernel then is a flat loop over words, which the compiler turns into NEON or SSE2. It does not
//! do so for arrays of four or eight lanes, whose loops come out scalar.

use super::{Kernel, Vector, operator};

pub fn available() -> bool {
    true
}

#[inline(never)]
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Portable>()
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Portable(u32);

#[derive(Clone, Copy)]
struct PortableWide(u64);

operator!(Add::add for Portable, |a, b| Self(a.0.wrapping_add(b.0)));
operator!(Sub::sub for Portable, |a, b| Self(a.0.wrapping_sub(b.0)));
operator!(Add::add for PortableWide, |a, b| Self(a.0.wrapping_add(b.0)));

unsafe impl Vector for Portable {
    const LANES: usize = 1;
    type Wide = PortableWide;
    type Real = f64;

    #[inline(always)]
    fn splat(x: u32) -> Self {
        Self(x)
    }
    #[inline(always)]
    fn repeat(words: &[u32]) -> Self {
        Self(words[0])
    }
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }
    #[inline(always)]
    fn shl(self, bits: u32) -> Self {
        Self(self.0 << bits)
    }
    #[inline(always)]
    fn shr(self, bits: u32) -> Self {
        Self(self.0 >> bits)
    }
    #[inline(always)]
    fn add_where_less(self, a: Self, b: Self, addend: Self) -> Self {
        self + Self(core::hint::select_unpredictable(a.0 < b.0, addend.0, 0))
    }
    #[inline(always)]
    fn mul_low(self, other: Self) -> Self {
        Self(self.0.wrapping_mul(other.0))
    }
    #[inline(always)]
    fn odd_lanes(self) -> Self {
        self
    }
    #[inline(always)]
    fn mul_wide_by(self, other: Self, _: Self) -> PortableWide {
        PortableWide(u64::from(self.0) * u64::from(other.0))
    }
    #[inline(always)]
    fn mul_low_half(wide: PortableWide, splat: Self) -> PortableWide {
        Self::low(wide).mul_wide(splat)
    }
    #[inline(always)]
    fn low(wide: PortableWide) -> Self {
        Self(wide.0 as u32)
    }
    #[inline(always)]
    fn high(wide: PortableWide) -> Self {
        Self((wide.0 >> 32) as u32)
    }
    #[inline(always)]
    fn interleave(a: Self, b: Self) -> (Self, Self) {
        (a, b)
    }
    #[inline(always)]
    fn deinterleave(a: Self, b: Self) -> (Self, Self) {
        (a, b)
    }
}
