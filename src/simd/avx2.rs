//! Eight lanes of AVX2. The parent module says why every intrinsic here is available.

use super::real::Real;
use super::{Kernel, Vector, operator};
use core::arch::x86_64::*;

pub fn available() -> bool {
    cpufeatures::new!(features, "avx2");
    crate::bundle::AVX2_IS_CHECKED || features::get()
}

/// Its doubles need FMA too, which some virtual machines hide.
pub fn has_reals() -> bool {
    cpufeatures::new!(features, "fma");
    features::get()
}

#[target_feature(enable = "avx2")]
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Avx2>()
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx2(__m256i);

/// The even lanes and the odd lanes.
#[derive(Clone, Copy)]
struct Avx2Wide(__m256i, __m256i);

operator!(Add::add for Avx2, |a, b| unsafe { Self(_mm256_add_epi32(a.0, b.0)) });
operator!(Sub::sub for Avx2, |a, b| unsafe { Self(_mm256_sub_epi32(a.0, b.0)) });
operator!(Add::add for Avx2Wide, |a, b| unsafe { Self(_mm256_add_epi64(a.0, b.0), _mm256_add_epi64(a.1, b.1)) });

/// `_mm256_mul_epu32`, kept to one instruction as in the AVX-512 backend.
#[inline]
#[target_feature(enable = "avx2")]
fn mul_even(a: __m256i, b: __m256i) -> __m256i {
    let product;
    unsafe {
        core::arch::asm!("vpmuludq {}, {}, {}", lateout(ymm_reg) product, in(ymm_reg) a, in(ymm_reg) b,
            options(pure, nomem, nostack, preserves_flags));
    }
    product
}

/// The low halves of `a` and `b`, and their high halves.
#[inline(always)]
fn regroup(a: __m256i, b: __m256i) -> (Avx2, Avx2) {
    unsafe {
        (
            Avx2(_mm256_permute2x128_si256::<0x20>(a, b)),
            Avx2(opaque(_mm256_permute2x128_si256::<0x31>(a, b))),
        )
    }
}

/// Hides where a vector came from. The compiler would make one more shuffle of it into two that cross the halves.
#[inline]
#[target_feature(enable = "avx2")]
fn opaque(mut a: __m256i) -> __m256i {
    unsafe { core::arch::asm!("/* {} */", inout(ymm_reg) a, options(pure, nomem, nostack, preserves_flags)) };
    a
}

unsafe impl Vector for Avx2 {
    const LANES: usize = 8;
    type Wide = Avx2Wide;
    type Real = Avx2Real;

    #[inline(always)]
    fn splat(x: u32) -> Self {
        unsafe { Self(_mm256_set1_epi32(x as i32)) }
    }
    #[inline(always)]
    fn repeat(words: &[u32]) -> Self {
        let start = words.as_ptr();
        match words.len() {
            2 => unsafe { Self(_mm256_set1_epi64x(start.cast::<i64>().read_unaligned())) },
            4 => unsafe { Self(_mm256_broadcastsi128_si256(_mm_loadu_si128(start.cast()))) },
            _ => Self::load_whole(words),
        }
    }
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        unsafe { Self(_mm256_min_epu32(self.0, other.0)) }
    }
    #[inline(always)]
    fn shl(self, bits: u32) -> Self {
        unsafe { Self(_mm256_sllv_epi32(self.0, Self::splat(bits).0)) }
    }
    #[inline(always)]
    fn shr(self, bits: u32) -> Self {
        unsafe { Self(_mm256_srlv_epi32(self.0, Self::splat(bits).0)) }
    }
    #[inline(always)]
    fn add_where_less(self, a: Self, b: Self, addend: Self) -> Self {
        unsafe { self + Self(_mm256_andnot_si256(_mm256_cmpeq_epi32(a.min(b).0, b.0), addend.0)) }
    }
    #[inline(always)]
    fn mul_low(self, other: Self) -> Self {
        unsafe { Self(_mm256_mullo_epi32(self.0, other.0)) }
    }
    #[inline(always)]
    fn odd_lanes(self) -> Self {
        unsafe { Self(_mm256_shuffle_epi32::<0xF5>(self.0)) }
    }
    #[inline(always)]
    fn mul_wide_by(self, other: Self, other_odd: Self) -> Avx2Wide {
        unsafe { Avx2Wide(mul_even(self.0, other.0), mul_even(self.odd_lanes().0, other_odd.0)) }
    }
    #[inline(always)]
    fn mul_low_half(wide: Avx2Wide, splat: Self) -> Avx2Wide {
        unsafe { Avx2Wide(mul_even(wide.0, splat.0), mul_even(wide.1, splat.0)) }
    }
    #[inline(always)]
    fn low(wide: Avx2Wide) -> Self {
        unsafe { Self(_mm256_blend_epi32::<0xAA>(wide.0, _mm256_shuffle_epi32::<0xA0>(wide.1))) }
    }
    #[inline(always)]
    fn high(wide: Avx2Wide) -> Self {
        unsafe { Self(_mm256_blend_epi32::<0xAA>(_mm256_shuffle_epi32::<0xF5>(wide.0), wide.1)) }
    }
    #[inline(always)]
    fn interleave(a: Self, b: Self) -> (Self, Self) {
        unsafe { regroup(_mm256_unpacklo_epi32(a.0, b.0), _mm256_unpackhi_epi32(a.0, b.0)) }
    }
    #[inline(always)]
    fn deinterleave(a: Self, b: Self) -> (Self, Self) {
        let (a, b) = regroup(a.0, b.0);
        unsafe {
            let a = _mm256_castsi256_ps(a.0);
            let b = _mm256_castsi256_ps(b.0);
            let even = _mm256_shuffle_ps::<0x88>(a, b);
            let odd = _mm256_shuffle_ps::<0xDD>(a, b);
            (Self(_mm256_castps_si256(even)), Self(_mm256_castps_si256(odd)))
        }
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx2Real(__m256d);

operator!(Add::add for Avx2Real, |a, b| unsafe { Self(_mm256_add_pd(a.0, b.0)) });
operator!(Sub::sub for Avx2Real, |a, b| unsafe { Self(_mm256_sub_pd(a.0, b.0)) });
operator!(Mul::mul for Avx2Real, |a, b| unsafe { Self(_mm256_mul_pd(a.0, b.0)) });

/// `sum` plus or minus `a * b`. The intrinsics would make every kernel need FMA.
#[inline]
#[target_feature(enable = "avx2")]
fn fused<const ADDS: bool>(mut sum: __m256d, a: __m256d, b: __m256d) -> __m256d {
    unsafe {
        if ADDS {
            core::arch::asm!("vfmadd231pd {}, {}, {}", inout(ymm_reg) sum, in(ymm_reg) a, in(ymm_reg) b,
                options(pure, nomem, nostack, preserves_flags));
        } else {
            core::arch::asm!("vfnmadd231pd {}, {}, {}", inout(ymm_reg) sum, in(ymm_reg) a, in(ymm_reg) b,
                options(pure, nomem, nostack, preserves_flags));
        }
    }
    sum
}

unsafe impl Real for Avx2Real {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(x: f64) -> Self {
        unsafe { Self(_mm256_set1_pd(x)) }
    }
    #[inline(always)]
    fn convert(words: &[u32]) -> Self {
        unsafe { Self(_mm256_cvtepi32_pd(_mm_loadu_si128(words[..4].as_ptr().cast()))) }
    }
    #[inline(always)]
    fn max(self, other: Self) -> Self {
        unsafe { Self(_mm256_max_pd(self.0, other.0)) }
    }
    #[inline(always)]
    fn plus_product(self, a: Self, b: Self) -> Self {
        unsafe { Self(fused::<true>(self.0, a.0, b.0)) }
    }
    #[inline(always)]
    fn minus_product(self, a: Self, b: Self) -> Self {
        unsafe { Self(fused::<false>(self.0, a.0, b.0)) }
    }
    #[inline(always)]
    fn transpose(rows: &mut [Self]) {
        unsafe {
            let upper_even = _mm256_unpacklo_pd(rows[0].0, rows[1].0);
            let upper_odd = _mm256_unpackhi_pd(rows[0].0, rows[1].0);
            let lower_even = _mm256_unpacklo_pd(rows[2].0, rows[3].0);
            let lower_odd = _mm256_unpackhi_pd(rows[2].0, rows[3].0);
            rows[0].0 = _mm256_permute2f128_pd::<0x20>(upper_even, lower_even);
            rows[1].0 = _mm256_permute2f128_pd::<0x20>(upper_odd, lower_odd);
            rows[2].0 = _mm256_permute2f128_pd::<0x31>(upper_even, lower_even);
            rows[3].0 = _mm256_permute2f128_pd::<0x31>(upper_odd, lower_odd);
        }
    }
}
