//! AVX-512's sixteen lanes on plain arrays, so that tests can run its kernels on any processor. It is slow, and only
//! in builds with debug assertions.

use super::real::Real;
use super::{Kernel, Vector, operator};
use core::array::from_fn;

pub fn available() -> bool {
    true
}

#[inline(never)]
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Sixteen>()
}

#[derive(Clone, Copy)]
#[repr(C, align(64))]
struct Sixteen([u32; 16]);

#[derive(Clone, Copy)]
struct SixteenWide([u64; 16]);

/// Out of line, or each kernel would take long to compile.
#[inline(never)]
fn lanes<T, const N: usize>(lane: impl Fn(usize) -> T) -> [T; N] {
    from_fn(lane)
}

operator!(Add::add for Sixteen, |a, b| Self(lanes(|i| a.0[i].wrapping_add(b.0[i]))));
operator!(Sub::sub for Sixteen, |a, b| Self(lanes(|i| a.0[i].wrapping_sub(b.0[i]))));
operator!(Add::add for SixteenWide, |a, b| Self(lanes(|i| a.0[i].wrapping_add(b.0[i]))));

unsafe impl Vector for Sixteen {
    const LANES: usize = 16;
    type Wide = SixteenWide;
    type Real = EightReals;

    fn splat(x: u32) -> Self {
        Self([x; 16])
    }
    fn repeat(words: &[u32]) -> Self {
        Self(lanes(|i| words[i & (words.len() - 1)]))
    }
    fn min(self, other: Self) -> Self {
        Self(lanes(|i| self.0[i].min(other.0[i])))
    }
    fn shl(self, bits: u32) -> Self {
        Self(lanes(|i| self.0[i] << bits))
    }
    fn shr(self, bits: u32) -> Self {
        Self(lanes(|i| self.0[i] >> bits))
    }
    fn add_where_less(self, a: Self, b: Self, addend: Self) -> Self {
        self + Self(lanes(|i| if a.0[i] < b.0[i] { addend.0[i] } else { 0 }))
    }
    fn mul_low(self, other: Self) -> Self {
        Self(lanes(|i| self.0[i].wrapping_mul(other.0[i])))
    }
    fn odd_lanes(self) -> Self {
        Self(lanes(|i| self.0[i | 1]))
    }
    /// As x86 does it, so that a wrong `other_odd` shows.
    fn mul_wide_by(self, other: Self, other_odd: Self) -> SixteenWide {
        SixteenWide(lanes(|i| {
            u64::from(self.0[i]) * u64::from([&other, &other_odd][i % 2].0[i & !1])
        }))
    }
    fn mul_low_half(wide: SixteenWide, splat: Self) -> SixteenWide {
        Self::low(wide).mul_wide_by(splat, splat)
    }
    fn low(wide: SixteenWide) -> Self {
        Self(lanes(|i| wide.0[i] as u32))
    }
    fn high(wide: SixteenWide) -> Self {
        Self(lanes(|i| (wide.0[i] >> 32) as u32))
    }
    fn interleave(a: Self, b: Self) -> (Self, Self) {
        let from = |first: usize| Self(lanes(|i| [&a, &b][i % 2].0[first + i / 2]));
        (from(0), from(8))
    }
    fn deinterleave(a: Self, b: Self) -> (Self, Self) {
        let from = |first: usize| Self(lanes(|i| [&a, &b][i / 8].0[first + i % 8 * 2]));
        (from(0), from(1))
    }
}

#[derive(Clone, Copy)]
#[repr(C, align(64))]
struct EightReals([f64; 8]);

operator!(Add::add for EightReals, |a, b| Self(lanes(|i| a.0[i] + b.0[i])));
operator!(Sub::sub for EightReals, |a, b| Self(lanes(|i| a.0[i] - b.0[i])));
operator!(Mul::mul for EightReals, |a, b| Self(lanes(|i| a.0[i] * b.0[i])));

unsafe impl Real for EightReals {
    const LANES: usize = 8;

    fn splat(x: f64) -> Self {
        Self([x; 8])
    }
    fn convert(words: &[u32]) -> Self {
        Self(lanes(|i| words[i].cast_signed().into()))
    }
    fn max(self, other: Self) -> Self {
        Self(lanes(|i| self.0[i].max(other.0[i])))
    }
    fn transpose(rows: &mut [Self]) {
        let columns: [Self; 8] = lanes(|column| Self(lanes(|row| rows[row].0[column])));
        rows.copy_from_slice(&columns);
    }
}
