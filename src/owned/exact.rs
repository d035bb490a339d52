// Generated from src/api by `make header`. Edit the description there.

//! The numbers themselves, with no modulus.
//!
//! N is the number of entries. `num-bigint` aborts if it cannot allocate a `BigInt`; [`Ints`](crate::Ints) never does.
//!
//! ```
//! assert_eq!(twelvefold::exact::stirling2(26, 10)?.to_string(), "13199555372846848005");
//! assert_eq!(twelvefold::exact::stirling1s_row(3)?, [0, 2, -3, 1].map(Into::into));
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{big_integers, lengths};
#[cfg(doc)]
use crate::{ErrorKind::*, Kind::*, Rule::*};
use crate::error::Result;
use crate::{Kind, Rule};
use alloc::vec::Vec;
use num_bigint::BigInt;

/// c(n, k): the permutations of n items that have k cycles. It is 0 if `n` or `k` is negative.
///
/// - Range: n <= 2^14.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn stirling1u(n: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.stirling1u(n, k))?.remove(0))
}

/// s(n, k): the first kind with the sign (-1)^(n-k). It is 0 if `n` or `k` is negative.
///
/// - Range: n <= 2^14.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn stirling1s(n: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.stirling1s(n, k))?.remove(0))
}

/// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if `n` or `k` is negative.
///
/// - Range: n <= 2^14.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn stirling2(n: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.stirling2(n, k))?.remove(0))
}

/// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
///
/// - Range: n and N - 1 <= 2^14.
/// - Natural length: `n` + 1.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn stirling1u_row(n: i64) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.stirling1u_row(lengths::through(n), n))
}

/// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
///
/// - Range: n and N - 1 <= 2^14.
/// - Natural length: `n` + 1.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn stirling1s_row(n: i64) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.stirling1s_row(lengths::through(n), n))
}

/// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
///
/// - Range: n and N - 1 <= 2^14.
/// - Natural length: `n` + 1.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn stirling2_row(n: i64) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.stirling2_row(lengths::through(n), n))
}

/// A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
///
/// - Range: n and N - 1 <= 2^14.
/// - Natural length: `n` + 1.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn eulerian_row(n: i64) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.eulerian_row(lengths::through(n), n))
}

/// c(0, k), c(1, k), ...: the permutations that have k cycles.
///
/// - Range: N - 1 <= 2^14.
///
/// # Errors
/// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
pub fn stirling1u_col(k: i64, len: usize) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.stirling1u_col(len, k))
}

/// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
///
/// - Range: N - 1 <= 2^14.
///
/// # Errors
/// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
pub fn stirling1s_col(k: i64, len: usize) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.stirling1s_col(len, k))
}

/// S(0, k), S(1, k), ...: the set partitions that have k blocks.
///
/// - Range: N - 1 <= 2^14.
///
/// # Errors
/// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
pub fn stirling2_col(k: i64, len: usize) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.stirling2_col(len, k))
}

/// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
/// any number in a box, 1 for at most one or 2 for at least one.
///
/// - Range: balls <= 2^14, and boxes < 2^32.
///
/// # Errors
/// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
pub fn twelvefold(balls: i64, boxes: i64) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.twelvefold(balls, boxes))
}

/// One of the twelve counts of balls in boxes. Each kind is [`Distinct`] or [`Identical`], and the rule is [`Any`],
/// [`AtMostOne`] or [`AtLeastOne`].
///
/// - Range: balls <= 2^14, and boxes < 2^32.
///
/// # Errors
/// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
pub fn balls_in_boxes(balls: i64, ball_kind: Kind, boxes: i64, box_kind: Kind, rule: Rule) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.balls_in_boxes(balls, ball_kind, boxes, box_kind, rule))?.remove(0))
}

/// The Bell number: all the partitions of a set of n items.
///
/// - Range: n <= 2^14.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn bell(n: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.bell(n))?.remove(0))
}

/// The Bell numbers 1, 1, 2, 5, 15, ...
///
/// - Range: N - 1 <= 2^14.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn bell_seq(len: usize) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.bell_seq(len))
}

/// The partition numbers 1, 1, 2, 3, 5, ...
///
/// - Range: N <= 2^18.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn partitions_seq(len: usize) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.partitions_seq(len))
}

/// Term n is the number of partitions of n into at most k parts.
///
/// - Range: N <= 2^18.
///
/// # Errors
/// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
pub fn partitions_at_most_seq(k: i64, len: usize) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.partitions_at_most_seq(len, k))
}
