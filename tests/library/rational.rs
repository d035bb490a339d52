//! Exact fractions, for naive reference code.

use num_bigint::BigInt;

pub type Rational = num_rational::BigRational;

pub fn whole(n: i64) -> Rational {
    BigInt::from(n).into()
}

/// top (top - 1) ... (top - count + 1) / count!.
pub fn generalized_binomial(top: &Rational, count: i64) -> Rational {
    (0..count).map(|i| (top - whole(i)) / whole(i + 1)).product()
}

pub trait Modulo {
    /// The residue, unless the denominator shares a factor with m.
    fn modulo(&self, m: u64) -> Option<u32>;
}

impl Modulo for Rational {
    fn modulo(&self, m: u64) -> Option<u32> {
        let m = BigInt::from(m);
        let product = self.numer() * self.denom().modinv(&m)?;
        ((product % &m + &m) % &m).try_into().ok()
    }
}
