//! Valuations.

use super::guard::{Array, NONE, valuation};
use super::status::twf_status;

/// The exponent of the prime p in n!, by Legendre's formula.
///
/// Range: any n and any prime.
/// Cost: O(log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_factorial_valuation(out: *mut i64, n: i64, p: i64) -> twf_status {
    unsafe { valuation(out, NONE, |_| crate::factorial_valuation(n, p)) }
}

/// The exponent of the prime p in C(n, k), as in Kummer's theorem. k must not exceed n.
///
/// Range: any n and any prime.
/// Cost: O(log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_valuation(out: *mut i64, n: i64, k: i64, p: i64) -> twf_status {
    unsafe { valuation(out, NONE, |_| crate::binomial_valuation(n, k, p)) }
}

/// The exponent of the prime p in the multinomial of the counts.
///
/// Range: counts that sum to less than 2^63.
/// Cost: O(log n) for each count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multinomial_valuation(
    out: *mut i64,
    counts: *const i64,
    counts_len: usize,
    p: i64,
) -> twf_status {
    unsafe { valuation(out, Array("counts", counts, counts_len), |counts| crate::multinomial_valuation(counts, p)) }
}
