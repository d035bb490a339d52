//! Arithmetic modulo any m below 2^32, on plain residues: one at a time, a vector at a time, a slice at a time.

mod factorials;
pub mod factoring;
mod lanes;
pub mod primes;
pub mod scan;
pub mod sieve;
pub mod slices;

pub use factorials::{Factorials, LONGEST_TABLE};
pub use lanes::{Lanes, Scaler};

use crate::simd::Backend;

/// A modulus from 1 to 2^32 - 1, and the backend that its slice operations run on.
#[derive(Clone, Copy)]
pub struct Modulus {
    value: u32,
    /// floor((2^64 - 1) / m), for Barrett's reduction.
    reciprocal: u64,
    backend: Backend,
}

impl Modulus {
    pub fn new(value: u32, backend: Backend) -> Self {
        debug_assert!(value > 0);
        Self {
            value,
            reciprocal: u64::MAX / u64::from(value),
            backend,
        }
    }

    pub fn get(self) -> u32 {
        self.value
    }

    pub fn backend(self) -> Backend {
        self.backend
    }

    /// The residue of 1, which is 0 modulo 1.
    pub fn one(self) -> u32 {
        u32::from(self.value > 1)
    }

    pub fn reduce(self, x: u64) -> u32 {
        self.divide(x).1
    }

    /// The quotient and the remainder of `x` by m.
    pub fn divide(self, x: u64) -> (u64, u32) {
        let (quotient, rest) = self.divide_roughly(x);
        let m = u64::from(self.value);
        (quotient + u64::from(rest >= m), rest.min(rest.wrapping_sub(m)) as u32)
    }

    /// A quotient that is right or one short, and what it leaves: less than 2m.
    pub fn divide_roughly(self, x: u64) -> (u64, u64) {
        let quotient = ((u128::from(x) * u128::from(self.reciprocal)) >> 64) as u64;
        (quotient, x - quotient * u64::from(self.value))
    }

    /// The residue of `high * 2^32 + low`, where both parts are below 2^63.
    pub fn reduce_parts(self, high: u64, low: u64) -> u32 {
        self.reduce(u64::from(self.reduce(high + (low >> 32))) << 32 | low & 0xFFFF_FFFF)
    }

    pub fn reduce_signed(self, x: i64) -> u32 {
        self.negate_if(x < 0, self.reduce(x.unsigned_abs()))
    }

    pub fn add(self, a: u32, b: u32) -> u32 {
        self.sub(a, self.value - b)
    }

    pub fn sub(self, a: u32, b: u32) -> u32 {
        let difference = a.wrapping_sub(b);
        core::hint::select_unpredictable(a < b, difference.wrapping_add(self.value), difference)
    }

    pub fn neg(self, a: u32) -> u32 {
        self.sub(0, a)
    }

    pub fn negate_if(self, negate: bool, a: u32) -> u32 {
        if negate { self.neg(a) } else { a }
    }

    /// The factors need not be reduced.
    pub fn mul(self, a: u32, b: u32) -> u32 {
        self.mul_add(a, b, 0)
    }

    /// `a * b + c`. None need be reduced.
    pub fn mul_add(self, a: u32, b: u32, c: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b) + u64::from(c))
    }

    pub fn pow(self, mut base: u32, mut exponent: u64) -> u32 {
        let mut power = self.one();
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    /// 1 / a, unless `a` shares a factor with m.
    pub fn checked_inverse(self, a: u32) -> Option<u32> {
        // The extended Euclidean algorithm keeps r = t * a modulo m in both pairs.
        let mut r = self.value;
        let mut next_r = a;
        let mut t = 0i64;
        let mut next_t = 1i64;
        while next_r != 0 {
            (t, next_t) = (next_t, t - i64::from(r / next_r) * next_t);
            (r, next_r) = (next_r, r % next_r);
        }
        (r == 1).then(|| self.reduce_signed(t))
    }

    pub fn is_unit(self, a: u32) -> bool {
        self.checked_inverse(a).is_some()
    }

    /// 1 / unit.
    pub fn inverse(self, unit: u32) -> u32 {
        self.checked_inverse(unit).expect("only units are inverted")
    }
}

/// Euclid's algorithm, on words as soon as they fit.
pub fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b > 0 && a.max(b) > u64::MAX.into() {
        (a, b) = (b, a % b);
    }
    if b == 0 {
        return a;
    }
    let mut a = a as u64;
    let mut b = b as u64;
    while b > 0 {
        (a, b) = (b, a % b);
    }
    a.into()
}

/// 1 / odd modulo 2^32. Each of Newton's steps doubles the number of right bits, of which `odd` itself has three.
pub fn inverse_modulo_word(odd: u32) -> u32 {
    (0..4).fold(odd, |x, _| x.wrapping_mul(2_u32.wrapping_sub(odd.wrapping_mul(x))))
}

/// A residue to multiply long sums by. Each term waits for the one before it, so the multiples for each 24 bits
/// of a sum are found beforehand, and a single reduction is left to wait for.
#[derive(Clone, Copy)]
pub struct Multiplier(pub [u32; 3]);

impl Multiplier {
    pub fn new(m: Modulus, residue: u32) -> Self {
        let middle = m.mul(residue, 1 << 24);
        Self([residue, middle, m.mul(middle, 1 << 24)])
    }

    /// This times a sum below 2^76.
    pub fn times(self, m: Modulus, sum: u128) -> u32 {
        debug_assert!(sum < 1 << 76);
        let [low, middle, high] = self.0.map(u64::from);
        let mask = (1 << 24) - 1;
        m.reduce(low * (sum as u64 & mask) + middle * (sum as u64 >> 24 & mask) + high * (sum >> 48) as u64)
    }
}
