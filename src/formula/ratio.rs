//! Fractions that fit a machine word. An operation whose answer would not gives `None`.

use crate::modular::{Modulus, gcd};

/// In lowest terms, with a positive denominator. The numerator is never -2^63.
#[derive(Clone, Copy, PartialEq)]
pub struct Ratio {
    pub num: i64,
    pub den: i64,
}

impl Ratio {
    pub const ZERO: Self = Self::whole(0);
    pub const ONE: Self = Self::whole(1);
    pub const HALF: Self = Self { num: 1, den: 2 };

    pub const fn whole(num: i64) -> Self {
        Self { num, den: 1 }
    }

    /// For a positive `den`.
    #[inline]
    pub fn new(mut num: i128, mut den: i128) -> Option<Self> {
        if den != 1 {
            let common = gcd(num.unsigned_abs(), den.unsigned_abs()) as i128;
            num /= common;
            den /= common;
        }
        Some(Self {
            num: i64::try_from(num).ok().filter(|&num| num != i64::MIN)?,
            den: i64::try_from(den).ok()?,
        })
    }

    pub fn integer(self) -> Option<i64> {
        (self.den == 1).then_some(self.num)
    }

    #[inline]
    pub fn add(self, other: Self) -> Option<Self> {
        Self::new(
            wide(self.num, other.den) + wide(other.num, self.den),
            wide(self.den, other.den),
        )
    }

    pub fn neg(self) -> Self {
        Self { num: -self.num, ..self }
    }

    #[inline]
    pub fn mul(self, other: Self) -> Option<Self> {
        Self::new(wide(self.num, other.num), wide(self.den, other.den))
    }

    /// Of any but zero.
    pub fn inverse(self) -> Self {
        Self {
            num: self.den * self.num.signum(),
            den: self.num.abs(),
        }
    }

    pub fn pow(self, exponent: u64) -> Option<Self> {
        // Past 64 only the parity counts, since only 0, 1 and -1 then fit.
        let exponent = exponent.min(64 + exponent % 2) as u32;
        Some(Self {
            num: self.num.checked_pow(exponent).filter(|&num| num != i64::MIN)?,
            den: self.den.checked_pow(exponent)?,
        })
    }

    /// The root of this degree that is not negative, if it is a fraction.
    pub fn root(self, degree: i64) -> Option<Self> {
        Some(Self {
            num: whole_root(self.num, degree)?,
            den: whole_root(self.den, degree)?,
        })
    }

    pub fn floor(self) -> Self {
        Self::whole(self.num.div_euclid(self.den))
    }

    /// Unless the denominator shares a factor with m.
    #[inline]
    pub fn residue(self, m: Modulus) -> Option<u32> {
        let num = m.reduce_signed(self.num);
        if self.den == 1 {
            return Some(num);
        }
        Some(m.mul(num, m.checked_inverse(m.reduce_signed(self.den))?))
    }
}

fn wide(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

/// The root is built from its highest bit down.
fn whole_root(x: i64, degree: i64) -> Option<i64> {
    let power = |root: i64| root.checked_pow(degree.min(64) as u32);
    let mut root = 0;
    for bit in (0..32).rev() {
        if power(root | 1 << bit).is_some_and(|power| power <= x) {
            root |= 1 << bit;
        }
    }
    (power(root) == Some(x)).then_some(root)
}
