//! Generated from src/api by `make header`. Edit the description there.

use super::big::*;
use super::*;
#[cfg(doc)]
use crate::{ErrorKind::*, Kind::*, Rule::*};
use crate::error::Result;
use crate::{Kind, Rule};
use alloc::vec::Vec;
use num_bigint::BigInt;

/// n!.
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn factorial(n: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.factorial(n))?.remove(0))
}

/// x (x - 1) ... (x - n + 1).
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn falling_factorial(x: i64, n: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.falling_factorial(x, n))?.remove(0))
}

/// x (x + 1) ... (x + n - 1).
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn rising_factorial(x: i64, n: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.rising_factorial(x, n))?.remove(0))
}

/// C(n, k): the subsets of k among n items. It is 0 if `n` or `k` is negative.
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn binomial(n: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.binomial(n, k))?.remove(0))
}

/// x (x - 1) ... (x - k + 1) / k!, for an `x` of either sign. It is 0 if `k` is negative.
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn generalized_binomial(x: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.generalized_binomial(x, k))?.remove(0))
}

/// The multisets of size k from n kinds. It is 0 if `n` or `k` is negative.
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn multichoose(n: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.multichoose(n, k))?.remove(0))
}

/// The distinct orders of a multiset that has `counts[i]` copies of letter i.
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// [`Domain`] if a count is negative. Also the [common errors](crate#errors).
pub fn multinomial(counts: &[i64]) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.multinomial(counts))?.remove(0))
}

/// The Catalan number C(2n, n) / (n + 1).
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn catalan(n: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.catalan(n))?.remove(0))
}

/// F(n), where F(0) is 0 and F(1) is 1.
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn fibonacci(n: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.fibonacci(n))?.remove(0))
}

/// The permutations of n items that leave none in its place.
///
/// - Range: an answer of at most 2^25 bits.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn derangements(n: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.derangements(n))?.remove(0))
}

/// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if `n` or `k` is negative.
///
/// - Range: n <= 2^16.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn eulerian(n: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.eulerian(n, k))?.remove(0))
}

/// The partition number: the ways to write n as an unordered sum.
///
/// - Range: n <= 2^36.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn partitions(n: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.partitions(n))?.remove(0))
}

/// The Bernoulli number B(n), in lowest terms. B(1) is -1/2.
///
/// - Range: n <= 2^18.
/// - Form: each number is its numerator and its positive denominator.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn bernoulli(n: i64) -> Result<(BigInt, BigInt)> {
    Ok(fractions(|ints| ints.bernoulli(n))?.remove(0))
}

/// The Bernoulli numbers 1, -1/2, 1/6, 0, ..., in lowest terms.
///
/// - Range: N - 1 <= 2^14.
/// - Form: each number is its numerator and its positive denominator.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn bernoulli_seq(len: usize) -> Result<Vec<(BigInt, BigInt)>> {
    fractions(|ints| ints.bernoulli_seq(len))
}

/// 0^k + 1^k + ... + n^k, where 0^0 is 1.
///
/// - Range: k <= 2^14.
///
/// # Errors
/// [`Domain`] if `n` or `k` is negative. Also the [common errors](crate#errors).
pub fn power_sum(n: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.power_sum(n, k))?.remove(0))
}

/// C(n, 0), C(n, 1), ...
///
/// - Range: N - 1 <= 2^14.
/// - Natural length: `n` + 1.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn binomial_row(n: i64) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.binomial_row(lengths::through(n), n))
}

/// The Catalan numbers 1, 1, 2, 5, 14, ...
///
/// - Range: N - 1 <= 2^14.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn catalan_seq(len: usize) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.catalan_seq(len))
}

/// The Fubini numbers 1, 1, 3, 13, ...: the ordered partitions of a set.
///
/// - Range: N - 1 <= 2^14.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn fubini_seq(len: usize) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.fubini_seq(len))
}

/// The Lah numbers: term k is the ways to split n labelled items into k non-empty lists.
///
/// - Range: n and N - 1 <= 2^14.
/// - Natural length: `n` + 1.
///
/// # Errors
/// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
pub fn lah_row(n: i64) -> Result<Vec<BigInt>> {
    big_integers(|ints| ints.lah_row(lengths::through(n), n))
}

/// c(n, k): the permutations of n items that have k cycles. It is 0 if `n` or `k` is negative.
///
/// - Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn stirling1u(n: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.stirling1u(n, k))?.remove(0))
}

/// s(n, k): the first kind with the sign (-1)^(n-k). It is 0 if `n` or `k` is negative.
///
/// - Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
///
/// # Errors
/// Only the [common errors](crate#errors).
pub fn stirling1s(n: i64, k: i64) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.stirling1s(n, k))?.remove(0))
}

/// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if `n` or `k` is negative.
///
/// - Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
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
/// - Range: balls <= 2^14, and boxes < 2^32; or wherever the function for that one formula answers; or any number
///   of identical balls in up to 64 identical boxes.
///
/// # Errors
/// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
pub fn balls_in_boxes(balls: i64, ball_kind: Kind, boxes: i64, box_kind: Kind, rule: Rule) -> Result<BigInt> {
    Ok(big_integers(|ints| ints.balls_in_boxes(balls, ball_kind, boxes, box_kind, rule))?.remove(0))
}

/// The Bell number: all the partitions of a set of n items.
///
/// - Range: n <= 2^16.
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

/// The first terms of a generating function over the rationals, which is given as a formula or by equations. The
/// terms of the inputs $1, $2, ... are fractions too, in any terms. Each term of the answer is confirmed under four
/// random primes.
///
/// - Range: that of the terms modulo m, with an answer of at most 2^32 bits.
/// - Cost: that of the terms modulo a prime, for every 30 bits of the largest.
/// - Form: each number is its numerator and its positive denominator.
///
/// # Errors
/// [`Domain`] if the text cannot be read, or has no series; or if a denominator of an input is zero or missing.
/// Also the [common errors](crate#errors).
pub fn expand(formula: &str, inputs: &[&[(BigInt, BigInt)]], len: usize) -> Result<Vec<(BigInt, BigInt)>> {
    let (coeffs, lens) = fractions_end_to_end(inputs)?;
    fractions(|ints| ints.expand(len, formula, &coeffs, &lens))
}

/// A recurrence that the fractions `a` obey, chosen as it is modulo m. The table holds integers with no common
/// factor, and the leading one of p0 is positive.
///
/// - Range: up to 2^10 terms of `a`.
/// - Natural shape: at most 32 by 32, without the rows and columns of zeros at its ends.
///
/// # Errors
/// [`Domain`] if there is no such recurrence, or a denominator is zero or missing. Also the [common
/// errors](crate#errors).
pub fn holonomic_find(a: &[(BigInt, BigInt)]) -> Result<Vec<Vec<BigInt>>> {
    let a = list_of(a)?;
    in_rows(&big_integers(|ints| ints.holonomic_find(32, 32, &a))?, 32, 32).map(without_padding)
}

/// The terms from `start` on of the fractions `a`, continued by the recurrence that a table of 32 by 32 would get.
///
/// - Range: up to 2^10 terms of `a`; start + N <= 2^20; an answer of at most 2^32 bits.
/// - Cost: that of the terms modulo a prime, for every 30 bits of the largest.
/// - Form: each number is its numerator and its positive denominator.
///
/// # Errors
/// [`Domain`] if `start` is negative, a denominator is zero or missing, spare terms confirm no recurrence, or its
/// p0(n) is 0 on the way. Also the [common errors](crate#errors).
pub fn holonomic_guess(a: &[(BigInt, BigInt)], start: i64, len: usize) -> Result<Vec<(BigInt, BigInt)>> {
    let a = list_of(a)?;
    fractions(|ints| ints.holonomic_guess(len, &a, start))
}
