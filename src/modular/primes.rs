//! Primality, the factors of a modulus, and square roots modulo a prime.

use super::Modulus;
use crate::bundle::ONLY_PRIME;

/// 2 * 3 * ... * 23 is the longest such product below 2^32.
pub const MOST_FACTORS: usize = if ONLY_PRIME.is_some() { 1 } else { 9 };

const SMALL_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// The first twelve primes as bases decide every 64-bit number.
pub fn is_prime(n: u64) -> bool {
    miller_rabin(n, &SMALL_PRIMES, |a, b| {
        (u128::from(a) * u128::from(b) % u128::from(n)) as u64
    })
}

/// 2, 7 and 61 decide every 32-bit number.
pub fn is_prime_word(m: Modulus) -> bool {
    m.get() == 61 || miller_rabin(m.get().into(), &[2, 7, 61], |a, b| m.reduce(a * b).into())
}

/// The Miller-Rabin test, where `mul` is modulo n.
#[inline]
fn miller_rabin(n: u64, bases: &[u64], mul: impl Fn(u64, u64) -> u64) -> bool {
    if n < 2 || SMALL_PRIMES.iter().any(|&prime| n.is_multiple_of(prime)) {
        return SMALL_PRIMES.contains(&n);
    }
    let twos = (n - 1).trailing_zeros();
    bases.iter().all(|&base| {
        let bits = (twos..=(n - 1).ilog2()).rev().map(|bit| (n - 1) >> bit & 1 == 1);
        let power = bits.fold(1, |x, set| if set { mul(mul(x, x), base) } else { mul(x, x) });
        power == 1
            || core::iter::successors(Some(power), |&x| Some(mul(x, x)))
                .take(twos as usize)
                .any(|x| x == n - 1)
    })
}

/// By Fermat's little theorem, for constants.
pub const fn inverse_modulo_prime(mut base: u64, p: u64) -> u32 {
    let mut exponent = p - 2;
    let mut inverse = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            inverse = inverse * base % p;
        }
        base = base * base % p;
        exponent >>= 1;
    }
    inverse as u32
}

/// The exponent of the prime `p` in n!, by Legendre's formula.
pub fn factorial_valuation(mut n: u64, p: u64) -> u64 {
    let mut exponent = 0;
    while n >= p {
        n /= p;
        exponent += n;
    }
    exponent
}

/// p^e, where p^(e + 1) does not divide the modulus.
#[derive(Clone, Copy, Default)]
pub struct PrimePower {
    pub p: u32,
    pub e: u32,
    pub value: u32,
    /// The residue modulo m that is 1 modulo p^e and 0 modulo the rest of m: its weight in the CRT.
    pub weight: u32,
}

/// The prime powers of a modulus, smallest prime first.
#[derive(Clone, Copy, Default)]
pub struct Factors {
    powers: [PrimePower; MOST_FACTORS],
    count: usize,
}

impl Factors {
    pub fn of_prime(p: u32) -> Self {
        Self {
            powers: [PrimePower {
                p,
                e: 1,
                value: p,
                weight: 1,
            }; MOST_FACTORS],
            count: 1,
        }
    }

    pub fn of(m: Modulus) -> Self {
        if let Some(p) = ONLY_PRIME {
            return Self::of_prime(p);
        }
        let mut factors = Self::default();
        let mut rest = m.get();
        let mut p = 2;
        while rest > 1 {
            p = if is_prime_word(Modulus::new(rest, m.backend())) {
                rest
            } else {
                (p..rest).find(|d| rest.is_multiple_of(*d)).unwrap_or(rest)
            };
            let mut power = PrimePower {
                p,
                e: 0,
                value: 1,
                weight: 0,
            };
            while rest.is_multiple_of(p) {
                (rest, power.e, power.value) = (rest / p, power.e + 1, power.value * p);
            }
            let others = m.get() / power.value;
            power.weight = m.mul(
                others,
                Modulus::new(power.value, m.backend()).inverse(others % power.value),
            );
            factors.powers[factors.count] = power;
            factors.count += 1;
        }
        factors
    }
}

impl core::ops::Deref for Factors {
    type Target = [PrimePower];
    fn deref(&self) -> &[PrimePower] {
        &self.powers[..if ONLY_PRIME.is_some() { 1 } else { self.count }]
    }
}

/// Whether the unit `a` is a square modulo the odd prime `p`, by Euler's criterion.
fn is_square(p: Modulus, a: u32) -> bool {
    p.pow(a, u64::from(p.get() / 2)) == 1
}

/// A root of unity whose order is the largest power of two that divides p - 1, for an odd prime `p`.
pub fn two_adic_root(p: Modulus) -> u32 {
    // The least is prime, and 2 is a square where p is 1 modulo 8.
    let mut candidates = (p.get() % 8 != 1)
        .then_some(2)
        .into_iter()
        .chain((3..p.get()).step_by(2));
    let non_square = candidates
        .find(|&a| !is_square(p, a))
        .expect("half of all units are not squares");
    p.pow(non_square, u64::from(p.get() >> (p.get() - 1).trailing_zeros()))
}

/// The lesser square root of the unit `a` modulo the odd prime `p`, by Tonelli-Shanks.
pub fn sqrt(p: Modulus, a: u32) -> Option<u32> {
    if !is_square(p, a) {
        return None;
    }
    let twos = (p.get() - 1).trailing_zeros();
    let odd = u64::from(p.get() >> twos);
    // root^2 = a * error throughout, and each round halves the order of `error`.
    let mut root = p.pow(a, odd.div_ceil(2));
    let mut error = p.pow(a, odd);
    let mut unity = two_adic_root(p);
    for order in (0..twos - 1).rev() {
        let square = p.mul(unity, unity);
        if p.pow(error, 1 << order) != 1 {
            root = p.mul(root, unity);
            error = p.mul(error, square);
        }
        unity = square;
    }
    Some(root.min(p.neg(root)))
}
