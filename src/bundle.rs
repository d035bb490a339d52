//! Everything that a small bundle gives up. `tools/embed` chooses, by `cfg(twf_without)` and `TWF_ONLY_MODULUS`.
//!
//! Each is a constant, so that the compiler drops the code behind it. None changes an answer. Two choices are of types,
//! and so are attributes: the backends in `simd/mod.rs`, and `Detail` in `error.rs`.

/// Whether to keep the algorithms that only save a little time.
const FULL_SPEED: bool = !cfg!(twf_without = "speed");

/// A product with a factor of few non-zero terms is a pass for each.
pub const SPARSE_PRODUCTS: bool = FULL_SPEED;
/// A product just longer than a power of two wraps around, and is corrected.
pub const WRAPPED_PRODUCTS: bool = FULL_SPEED;
/// A quotient by a series of few non-zero terms is a recurrence.
pub const SPARSE_QUOTIENTS: bool = FULL_SPEED;
/// The second half of an inverse is a Newton step, rather than the rest of a quotient.
pub const NEWTON_INVERSES: bool = FULL_SPEED;
/// A long series finds the sums of several blocks in one pass over memory.
pub const SUMS_AHEAD: bool = FULL_SPEED;
/// The first layers of an NTT load their input themselves.
pub const FUSED_LOADS: bool = FULL_SPEED;

/// An FFT on doubles may stand for two primes. It is large, so a bundle has it only for the one modulus that wants it.
pub const ESTIMATES: bool = !cfg!(twf_embedded) || (FULL_SPEED && ONLY_MODULUS.is_some() && !ALWAYS_DIRECT);

/// A call may start threads. No bundle does.
pub const THREADS: bool = !cfg!(twf_embedded);

/// An error says more than its status.
pub const MESSAGES: bool = !cfg!(twf_without = "messages");

/// There is no portable backend to fall back on, so the bundle has checked for AVX2 before it starts.
#[cfg(all(target_arch = "x86_64", not(twf_without = "avx2")))]
pub const AVX2_IS_CHECKED: bool = cfg!(twf_without = "portable");

/// The one modulus that the bundle was promised, if it was.
pub const ONLY_MODULUS: Option<u32> = match option_env!("TWF_ONLY_MODULUS") {
    Some(digits) if cfg!(twf_embedded) => match u32::from_str_radix(digits, 10) {
        Ok(m) => Some(m),
        Err(_) => panic!("a modulus is a number below 2^32"),
    },
    _ => None,
};

/// Exact integers and formulas work under many moduli. The bundler refuses them with that promise, and leaving them
/// uncompiled halves the time of its builds.
pub const MANY_MODULI: bool = ONLY_MODULUS.is_none();

/// That modulus, if it is prime. Every ring then has it.
pub const ONLY_PRIME: Option<u32> = match ONLY_MODULUS {
    Some(m) if is_prime(m) => Some(m),
    _ => None,
};

/// That prime exceeds every length, so the algorithms that avoid division are never needed.
pub const ALWAYS_DIVIDES: bool = matches!(ONLY_PRIME, Some(p) if p > 1 << 27);

/// That prime has the roots of unity for the longest NTT, so the CRT is never needed.
pub const ALWAYS_DIRECT: bool = matches!(ONLY_PRIME, Some(p) if p < 1 << 30 && p % (1 << 23) == 1);

/// Trial division, which the compiler can run.
const fn is_prime(m: u32) -> bool {
    let mut divisor = 2;
    while divisor <= m / divisor {
        if m.is_multiple_of(divisor) {
            return false;
        }
        divisor += 1;
    }
    m >= 2
}
