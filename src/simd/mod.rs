//! SIMD: a trait for vectors of words and one for doubles, the backends behind it, and the dispatch between them.
//!
//! The vector types are private to this module. Other code meets them only as the type parameter of a
//! [`kernel!`], which [`Backend::run`] instantiates, and a [`Backend`] exists only if the processor runs it.
//! That is why the methods of [`Vector`] are safe.
#![allow(unsafe_code)]

#[cfg(all(target_arch = "x86_64", not(twf_without = "avx2")))]
mod avx2;
#[cfg(all(target_arch = "x86_64", not(twf_without = "avx512")))]
mod avx512;
#[cfg(not(twf_without = "portable"))]
mod portable;
pub mod real;
#[cfg(debug_assertions)]
mod sixteen;

use core::ffi::CStr;
use core::ops::{Add, Sub};

/// The most lanes that any backend has.
pub const MAX_LANES: usize = 16;

/// 0, 1, 2, ...: one for each lane.
pub const LANE_INDICES: [u32; MAX_LANES] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// `LANES` unsigned 32-bit integers, with wrapping `+` and `-`.
///
/// Every method is `#[inline(always)]`, and so must be every function that is generic over this trait: code
/// takes its instruction set from the kernel that it is inlined into.
///
/// # Safety
/// The type must be laid out as `[u32; LANES]` is, alignment aside.
pub unsafe trait Vector: Copy + Add<Output = Self> + Sub<Output = Self> {
    const LANES: usize;

    /// `LANES` unsigned 64-bit integers, with wrapping `+`.
    type Wide: Copy + Add<Output = Self::Wide>;
    /// The doubles that fill the same register, or one.
    type Real: real::Real;

    fn splat(x: u32) -> Self;
    /// `words` over and over. Its length is a power of two from 2 to `LANES`.
    fn repeat(words: &[u32]) -> Self;
    fn min(self, other: Self) -> Self;
    fn shl(self, bits: u32) -> Self;
    fn shr(self, bits: u32) -> Self;
    /// `self + addend` in the lanes where `a < b`, and `self` in the others.
    fn add_where_less(self, a: Self, b: Self, addend: Self) -> Self;
    fn mul_low(self, other: Self) -> Self;
    /// Each odd lane, copied into the even lane before it.
    fn odd_lanes(self) -> Self;
    /// `mul_wide`. x86 multiplies only even lanes, and a caller that has `other.odd_lanes()` for free saves it a
    /// shuffle. Only the even lanes of `other_odd` matter.
    fn mul_wide_by(self, other: Self, other_odd: Self) -> Self::Wide;
    /// `low(wide).mul_wide(splat)`, with no shuffle. All lanes of `splat` are equal.
    fn mul_low_half(wide: Self::Wide, splat: Self) -> Self::Wide;
    fn low(wide: Self::Wide) -> Self;
    fn high(wide: Self::Wide) -> Self;
    /// The lanes a0, b0, a1, b1, ... across two vectors.
    fn interleave(a: Self, b: Self) -> (Self, Self);
    /// The inverse of `interleave`.
    fn deinterleave(a: Self, b: Self) -> (Self, Self);

    #[inline(always)]
    fn mul_wide(self, other: Self) -> Self::Wide {
        self.mul_wide_by(other, other.odd_lanes())
    }

    /// `load` for fewer than `LANES` words.
    #[inline(always)]
    fn load_few(words: &[u32]) -> Self {
        Self::load_whole(&pad(words))
    }

    /// `store` for fewer than `LANES` words.
    #[inline(always)]
    fn store_few(self, words: &mut [u32]) {
        words.copy_from_slice(&self.to_array()[..words.len()]);
    }

    /// The first `LANES` words, which must exist.
    #[inline(always)]
    fn load_whole(words: &[u32]) -> Self {
        // SAFETY: the slice has the size of `Self`, for which any bits are valid.
        unsafe { words[..Self::LANES].as_ptr().cast::<Self>().read_unaligned() }
    }

    /// Overwrites the first `LANES` words, which must exist.
    #[inline(always)]
    fn store_whole(self, words: &mut [u32]) {
        // SAFETY: the slice has the size of `Self`.
        unsafe { words[..Self::LANES].as_mut_ptr().cast::<Self>().write_unaligned(self) }
    }

    /// The first `LANES` words, with zeros for any that are missing.
    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        if words.len() >= Self::LANES {
            Self::load_whole(words)
        } else {
            Self::load_few(words)
        }
    }

    /// Overwrites the first `LANES` words, or as many as there are.
    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        if words.len() >= Self::LANES {
            self.store_whole(words)
        } else {
            self.store_few(words)
        }
    }

    /// The lanes, then zeros.
    #[inline(always)]
    fn to_array(self) -> [u32; MAX_LANES] {
        let mut words = [0; MAX_LANES];
        self.store_whole(&mut words);
        words
    }

    /// Views whole, aligned vectors as such.
    #[inline(always)]
    fn view_mut(words: &mut [u32]) -> &mut [Self] {
        let start = words.as_mut_ptr().cast::<Self>();
        assert!(start.is_aligned());
        // SAFETY: aligned, inside `words`, and any bits are valid for both types.
        unsafe { core::slice::from_raw_parts_mut(start, words.len() / Self::LANES) }
    }
}

/// Out of line, since it runs once a slice and every kernel would otherwise carry a copy.
#[inline(never)]
fn pad(words: &[u32]) -> [u32; MAX_LANES] {
    let mut padded = [0; MAX_LANES];
    padded[..words.len()].copy_from_slice(words);
    padded
}

/// Hints that the word at `index`, which need not exist, will soon be read.
#[inline(always)]
pub fn prefetch<T>(words: &[T], index: usize) {
    let _address = words.as_ptr().wrapping_add(index);
    // SAFETY: a prefetch never faults, and every x86-64 processor has it.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T0 }>(_address.cast());
    }
}

/// A computation that is generic over the vector type. [`kernel!`] writes the implementations.
pub trait Kernel {
    type Output;
    fn run<V: Vector>(self) -> Self::Output;
}

/// Compiles a function once for each backend. Callers see it without its type parameter, and it runs on the
/// `backend()` of its first argument.
macro_rules! kernel {
    ($(#[$doc:meta])* $vis:vis fn $name:ident<$V:ident>(
        $first:ident: $First:ty $(, $arg:ident: $Arg:ty)* $(,)?
    ) $(-> $Output:ty)? $body:block) => {
        $(#[$doc])*
        $vis fn $name($first: $First $(, $arg: $Arg)*) $(-> $Output)? {
            struct Call<Arguments>(Arguments);
            impl $crate::simd::Kernel for Call<($First, $($Arg,)*)> {
                #[allow(unused_parens)]
                type Output = ($($Output)?);
                #[inline(always)]
                fn run<$V: $crate::simd::Vector>(self) -> Self::Output {
                    let ($first, $($arg,)*) = self.0;
                    $body
                }
            }
            $first.backend().run(Call(($first, $($arg,)*)))
        }
    };
}
pub(crate) use kernel;

/// An instruction set that this processor runs.
#[derive(Clone, Copy)]
pub struct Backend(InstructionSet);

/// Each has a module with `available` and `run`. The best comes first.
macro_rules! backends {
    ($($name:literal => $module:ident as $Set:ident if $condition:meta;)*) => {
        #[derive(Clone, Copy)]
        enum InstructionSet {
            $(#[cfg($condition)] $Set,)*
        }

        impl Backend {
            /// The best that this processor runs, among those whose name is `wanted`.
            fn find(wanted: impl Fn(&CStr) -> bool) -> Option<Self> {
                $(#[cfg($condition)]
                if wanted($name) && $module::available() {
                    return Some(Self(InstructionSet::$Set));
                })*
                None
            }

            pub fn name(self) -> &'static CStr {
                match self.0 {
                    $(#[cfg($condition)] InstructionSet::$Set => $name,)*
                }
            }

            #[inline]
            #[allow(unused_unsafe)]
            pub fn run<K: Kernel>(self, kernel: K) -> K::Output {
                match self.0 {
                    // SAFETY: `find` saw that the processor has the instructions.
                    $(#[cfg($condition)] InstructionSet::$Set => unsafe { $module::run(kernel) },)*
                }
            }
        }
    };
}

backends! {
    c"avx512" => avx512 as Avx512 if all(target_arch = "x86_64", not(twf_without = "avx512"));
    c"avx2" => avx2 as Avx2 if all(target_arch = "x86_64", not(twf_without = "avx2"));
    c"portable" => portable as Portable if not(twf_without = "portable");
    c"sixteen" => sixteen as Sixteen if debug_assertions;
}

impl Backend {
    pub fn best() -> Self {
        Self::find(|_| true).expect("a build without the portable backend is started only where another runs")
    }

    /// The backend of this name, if there is one and the processor runs it.
    pub fn named(name: &[u8]) -> Option<Self> {
        Self::find(|known| known.to_bytes() == name)
    }

    /// Whether its kernels may use [`Vector::Real`].
    #[inline]
    pub fn has_reals(self) -> bool {
        #[cfg(all(target_arch = "x86_64", not(twf_without = "avx2")))]
        if matches!(self.0, InstructionSet::Avx2) {
            return avx2::has_reals();
        }
        real::IS_SUPPORTED
    }

    pub fn lanes(self) -> usize {
        struct CountLanes;
        impl Kernel for CountLanes {
            type Output = usize;
            fn run<V: Vector>(self) -> usize {
                V::LANES
            }
        }
        self.run(CountLanes)
    }
}

/// Implements a binary operator by one expression.
macro_rules! operator {
    ($Trait:ident::$method:ident for $Type:ty, |$a:ident, $b:ident| $body:expr) => {
        impl core::ops::$Trait for $Type {
            type Output = Self;
            #[inline(always)]
            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $body
            }
        }
    };
}
use operator;
