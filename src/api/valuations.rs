//! Exponents of a prime in exact integers. These need no modulus.
//!
//! ```
//! assert_eq!(twelvefold::factorial_valuation(100, 5), Ok(24));
//! ```

use super::{natural, naturals};
#[cfg(doc)]
use crate::ErrorKind::Domain;
use crate::error::{Cause, Result, at_most};
use crate::modular::primes;

fn prime(p: i64) -> Result<u64> {
    match u64::try_from(p) {
        Ok(p) if primes::is_prime(p) => Ok(p),
        _ => Cause::Domain {
            name: "p",
            value: p,
            must: "be prime",
        }
        .fail(),
    }
}

/// The exponent of the prime p in n!, by Legendre's formula.
///
/// - Range: n and p below 2^63.
/// - Cost: O(log n).
///
/// # Errors
/// [`Domain`] unless `p` is prime and `n` is not negative. Also the [common errors](crate#errors).
#[cfg_attr(bindings, sample(p, 7))]
pub fn factorial_valuation(n: i64, p: i64) -> Result<i64> {
    Ok(primes::factorial_valuation(natural("n", n)?, prime(p)?) as i64)
}

/// The exponent of the prime p in C(n, k), as in Kummer's theorem.
///
/// - Range: n and p below 2^63.
/// - Cost: O(log n).
///
/// # Errors
/// [`Domain`] unless `p` is prime and `k` is from 0 to `n`. Also the [common errors](crate#errors).
#[cfg_attr(bindings, sample(p, 7))]
pub fn binomial_valuation(n: i64, k: i64, p: i64) -> Result<i64> {
    if natural("n", n)? < natural("k", k)? {
        return Cause::Domain {
            name: "k",
            value: k,
            must: "not exceed n",
        }
        .fail();
    }
    multinomial_valuation(&[k, n - k], p)
}

/// The exponent of the prime p in the multinomial of the counts.
///
/// - Range: counts that sum to less than 2^63.
/// - Cost: O(log n) for each count.
///
/// # Errors
/// [`Domain`] unless `p` is prime and no count is negative. Also the [common errors](crate#errors).
#[cfg_attr(bindings, sample(p, 7), sample(counts, repeats(1, 0, 3, 0, 0, 2, 0)))]
pub fn multinomial_valuation(counts: &[i64], p: i64) -> Result<i64> {
    let counts = naturals(counts)?.iter().map(|&count| count as u64);
    let p = prime(p)?;
    let total = counts.clone().fold(0, u64::saturating_add);
    at_most("the sum of the counts", total, i64::MAX as u64)?;
    let below: u64 = counts.map(|count| primes::factorial_valuation(count, p)).sum();
    Ok((primes::factorial_valuation(total, p) - below) as i64)
}
