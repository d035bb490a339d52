//! Sixteen lanes of AVX-512F. The parent module says why every intrinsic here is available.

use super::real::Real;
use super::{Kernel, Vector, operator};
use core::arch::x86_64::*;

pub fn available() -> bool {
    cpufeatures::new!(features, "avx512f", "avx2", "fma");
    features::get()
}

#[target_feature(enable = "avx512f")]
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Avx512>()
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx512(__m512i);

/// The even lanes and the odd lanes.
#[derive(Clone, Copy)]
struct Avx512Wide(__m512i, __m512i);

operator!(Add::add for Avx512, |a, b| unsafe { Self(_mm512_add_epi32(a.0, b.0)) });
operator!(Sub::sub for Avx512, |a, b| unsafe { Self(_mm512_sub_epi32(a.0, b.0)) });
operator!(Add::add for Avx512Wide, |a, b| unsafe { Self(_mm512_add_epi64(a.0, b.0), _mm512_add_epi64(a.1, b.1)) });

/// `_mm512_mul_epu32`. The compiler sees that intrinsic as masks and a 64-bit product, and once it has hoisted
/// a mask out of a loop it spends three multiplications on what is left.
#[inline]
#[target_feature(enable = "avx512f")]
fn mul_even(a: __m512i, b: __m512i) -> __m512i {
    let product;
    unsafe {
        core::arch::asm!("vpmuludq {}, {}, {}", lateout(zmm_reg) product, in(zmm_reg) a, in(zmm_reg) b,
            options(pure, nomem, nostack, preserves_flags));
    }
    product
}

/// Replaces the `lanes` of `kept` with those of `other` in this `ORDER`. The compiler would turn the intrinsic into a
/// slower general permutation.
#[inline]
#[target_feature(enable = "avx512f")]
fn shuffle_into<const ORDER: u8>(mut kept: __m512i, lanes: __mmask16, other: __m512i) -> __m512i {
    unsafe {
        core::arch::asm!("vpshufd {}{{{}}}, {}, {}", inout(zmm_reg) kept, in(kreg) lanes, in(zmm_reg) other,
            const ORDER, options(pure, nomem, nostack, preserves_flags));
    }
    kept
}

/// Lanes of `a` (0 to 15) and `b` (16 to 31), as `picks` lists them.
#[inline(always)]
fn pick(a: Avx512, b: Avx512, picks: [u32; 16]) -> Avx512 {
    unsafe { Avx512(_mm512_permutex2var_epi32(a.0, Avx512::load_whole(&picks).0, b.0)) }
}

#[inline(always)]
fn first_lanes(count: usize) -> __mmask16 {
    ((1u32 << count.min(16)) - 1) as __mmask16
}

unsafe impl Vector for Avx512 {
    const LANES: usize = 16;
    type Wide = Avx512Wide;
    type Real = Avx512Real;

    #[inline(always)]
    fn splat(x: u32) -> Self {
        unsafe { Self(_mm512_set1_epi32(x as i32)) }
    }
    #[inline(always)]
    fn repeat(words: &[u32]) -> Self {
        let start = words.as_ptr();
        match words.len() {
            2 => unsafe { Self(_mm512_set1_epi64(start.cast::<i64>().read_unaligned())) },
            4 => unsafe { Self(_mm512_broadcast_i32x4(_mm_loadu_si128(start.cast()))) },
            8 => unsafe { Self(_mm512_broadcast_i64x4(_mm256_loadu_si256(start.cast()))) },
            _ => Self::load_whole(words),
        }
    }
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        unsafe { Self(_mm512_min_epu32(self.0, other.0)) }
    }
    #[inline(always)]
    fn shl(self, bits: u32) -> Self {
        unsafe { Self(_mm512_sllv_epi32(self.0, Self::splat(bits).0)) }
    }
    #[inline(always)]
    fn shr(self, bits: u32) -> Self {
        unsafe { Self(_mm512_srlv_epi32(self.0, Self::splat(bits).0)) }
    }
    #[inline(always)]
    fn add_where_less(self, a: Self, b: Self, addend: Self) -> Self {
        unsafe {
            Self(_mm512_mask_add_epi32(
                self.0,
                _mm512_cmplt_epu32_mask(a.0, b.0),
                self.0,
                addend.0,
            ))
        }
    }
    #[inline(always)]
    fn mul_low(self, other: Self) -> Self {
        unsafe { Self(_mm512_mullo_epi32(self.0, other.0)) }
    }
    #[inline(always)]
    fn odd_lanes(self) -> Self {
        unsafe { Self(_mm512_shuffle_epi32::<0xF5>(self.0)) }
    }
    #[inline(always)]
    fn mul_wide_by(self, other: Self, other_odd: Self) -> Avx512Wide {
        unsafe { Avx512Wide(mul_even(self.0, other.0), mul_even(self.odd_lanes().0, other_odd.0)) }
    }
    #[inline(always)]
    fn mul_low_half(wide: Avx512Wide, splat: Self) -> Avx512Wide {
        unsafe { Avx512Wide(mul_even(wide.0, splat.0), mul_even(wide.1, splat.0)) }
    }
    #[inline(always)]
    fn low(wide: Avx512Wide) -> Self {
        unsafe { Self(shuffle_into::<0xA0>(wide.0, 0xAAAA, wide.1)) }
    }
    #[inline(always)]
    fn high(wide: Avx512Wide) -> Self {
        unsafe { Self(shuffle_into::<0xF5>(wide.1, 0x5555, wide.0)) }
    }
    #[inline(always)]
    fn interleave(a: Self, b: Self) -> (Self, Self) {
        (
            pick(a, b, [0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23]),
            pick(a, b, [8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31]),
        )
    }
    #[inline(always)]
    fn deinterleave(a: Self, b: Self) -> (Self, Self) {
        (
            pick(a, b, [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]),
            pick(a, b, [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31]),
        )
    }
    #[inline(always)]
    fn load_few(words: &[u32]) -> Self {
        // SAFETY: masked lanes are not accessed.
        unsafe {
            Self(_mm512_maskz_loadu_epi32(
                first_lanes(words.len()),
                words.as_ptr().cast(),
            ))
        }
    }
    #[inline(always)]
    fn store_few(self, words: &mut [u32]) {
        // SAFETY: likewise.
        unsafe { _mm512_mask_storeu_epi32(words.as_mut_ptr().cast(), first_lanes(words.len()), self.0) }
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx512Real(__m512d);

operator!(Add::add for Avx512Real, |a, b| unsafe { Self(_mm512_add_pd(a.0, b.0)) });
operator!(Sub::sub for Avx512Real, |a, b| unsafe { Self(_mm512_sub_pd(a.0, b.0)) });
operator!(Mul::mul for Avx512Real, |a, b| unsafe { Self(_mm512_mul_pd(a.0, b.0)) });

unsafe impl Real for Avx512Real {
    const LANES: usize = 8;

    #[inline(always)]
    fn splat(x: f64) -> Self {
        unsafe { Self(_mm512_set1_pd(x)) }
    }
    #[inline(always)]
    fn convert(words: &[u32]) -> Self {
        unsafe { Self(_mm512_cvtepi32_pd(_mm256_loadu_si256(words[..8].as_ptr().cast()))) }
    }
    #[inline(always)]
    fn max(self, other: Self) -> Self {
        unsafe { Self(_mm512_max_pd(self.0, other.0)) }
    }
    #[inline(always)]
    fn plus_product(self, a: Self, b: Self) -> Self {
        unsafe { Self(_mm512_fmadd_pd(a.0, b.0, self.0)) }
    }
    #[inline(always)]
    fn minus_product(self, a: Self, b: Self) -> Self {
        unsafe { Self(_mm512_fnmadd_pd(a.0, b.0, self.0)) }
    }
    /// First each square of two by two, and then, in two rounds, the squares among themselves.
    #[inline(always)]
    fn transpose(rows: &mut [Self]) {
        for i in [0, 2, 4, 6] {
            let (Self(a), Self(b)) = (rows[i], rows[i + 1]);
            rows[i].0 = unsafe { _mm512_unpacklo_pd(a, b) };
            rows[i + 1].0 = unsafe { _mm512_unpackhi_pd(a, b) };
        }
        for (i, j) in [(0, 2), (1, 3), (4, 6), (5, 7), (0, 4), (1, 5), (2, 6), (3, 7)] {
            let (Self(a), Self(b)) = (rows[i], rows[j]);
            rows[i].0 = unsafe { _mm512_shuffle_f64x2::<0x88>(a, b) };
            rows[j].0 = unsafe { _mm512_shuffle_f64x2::<0xDD>(a, b) };
        }
    }
}
