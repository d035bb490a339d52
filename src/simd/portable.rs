//! Plain arrays, with loops simple enough for the compiler to turn into NEON or SSE2.

use super::{Kernel, Vector, operator};

const LANES: usize = 8;

#[inline(never)]
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Portable>()
}

#[derive(Clone, Copy)]
#[repr(C, align(16))]
struct Portable([u32; LANES]);

#[derive(Clone, Copy)]
struct Wide([u64; LANES]);

#[inline(always)]
fn each<T>(lane: impl Fn(usize) -> T) -> [T; LANES] {
    [lane(0), lane(1), lane(2), lane(3), lane(4), lane(5), lane(6), lane(7)]
}

operator!(Add::add for Portable, |a, b| Self(each(|i| a.0[i].wrapping_add(b.0[i]))));
operator!(Sub::sub for Portable, |a, b| Self(each(|i| a.0[i].wrapping_sub(b.0[i]))));
operator!(Add::add for Wide, |a, b| Self(each(|i| a.0[i].wrapping_add(b.0[i]))));

unsafe impl Vector for Portable {
    const LANES: usize = LANES;
    type Wide = Wide;

    #[inline(always)]
    fn splat(x: u32) -> Self {
        Self([x; LANES])
    }
    #[inline(always)]
    fn repeat(words: &[u32]) -> Self {
        Self(each(|i| words[i % words.len()]))
    }
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        Self(each(|i| self.0[i].min(other.0[i])))
    }
    #[inline(always)]
    fn shl(self, bits: u32) -> Self {
        Self(each(|i| self.0[i] << bits))
    }
    #[inline(always)]
    fn shr(self, bits: u32) -> Self {
        Self(each(|i| self.0[i] >> bits))
    }
    #[inline(always)]
    fn add_where_less(self, a: Self, b: Self, addend: Self) -> Self {
        self + Self(each(|i| addend.0[i] & u32::from(a.0[i] < b.0[i]).wrapping_neg()))
    }
    #[inline(always)]
    fn mul_low(self, other: Self) -> Self {
        Self(each(|i| self.0[i].wrapping_mul(other.0[i])))
    }
    #[inline(always)]
    fn mul_wide(self, other: Self) -> Wide {
        Wide(each(|i| u64::from(self.0[i]) * u64::from(other.0[i])))
    }
    #[inline(always)]
    fn odd_lanes(self) -> Self {
        Self(each(|i| self.0[i | 1]))
    }
    #[inline(always)]
    fn mul_high(self, other: Self, _: Self) -> Self {
        Self::high(self.mul_wide(other))
    }
    #[inline(always)]
    fn low(wide: Wide) -> Self {
        Self(each(|i| wide.0[i] as u32))
    }
    #[inline(always)]
    fn high(wide: Wide) -> Self {
        Self(each(|i| (wide.0[i] >> 32) as u32))
    }
    #[inline(always)]
    fn interleave(a: Self, b: Self) -> (Self, Self) {
        let pair = [a.0, b.0];
        (Self(each(|i| pair[i % 2][i / 2])), Self(each(|i| pair[i % 2][(LANES + i) / 2])))
    }
    #[inline(always)]
    fn deinterleave(a: Self, b: Self) -> (Self, Self) {
        let pair = [a.0, b.0];
        let words = pair.as_flattened();
        (Self(each(|i| words[2 * i])), Self(each(|i| words[2 * i + 1])))
    }
}
