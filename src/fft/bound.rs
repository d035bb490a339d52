//! How far an estimate can be from the truth, after Percival, "Rapid multiplication modulo the sum and difference of
//! highly composite numbers".
//!
//! Errors are relative, and in units of 2^-53. Let a transform's steps cost e in all.
//!
//! - A step is a multiple of a unitary map. So a spectrum is off by e times its norm, and by the Cauchy-Schwarz
//!   inequality each term of a product is off by e |a| |b| for each factor.
//! - On the way back, each value reaches a term by one path, on which it is off by e. The sizes of the values add up
//!   to at most |a| |b|, by the same inequality.
//! - The real layers are exact on the way down. They share out |a|^2 and |b|^2 among the complex blocks, so the
//!   bound for the longest block holds for all of them together.

const UNIT: f64 = f64::EPSILON / 2.0;

const ADDITION: f64 = 1.0;
/// The square root of 5, by Brent, Percival and Zimmermann, "Error bounds on complex floating-point multiplication".
/// With fused operations it is less.
const MULTIPLICATION: f64 = 2.237;
/// A product with a root, which is itself off by 1.
const TURN: f64 = MULTIPLICATION + 1.0;
/// Of radix 4. A step of radix 2 costs less.
const STEP: f64 = TURN + 2.0 * ADDITION;
/// The real layers on the way back. A block that passes two more of them has a step less.
const REAL_LAYERS: f64 = 2.0 * ADDITION;
/// The division and subtraction before a term is rounded.
const ROUNDING: f64 = 3.0;
/// For products of errors, and for the rounding of the norms and of this bound, which are all below 2^-20 of it.
const SLACK: f64 = 1.001;

/// A term of a sum of so many products a b is off by at most this, times the sum of their |a| |b|.
pub fn relative_error(size: usize, pairs: usize) -> f64 {
    let steps = (size / 4).ilog2().div_ceil(2);
    // The roots of the last step are products themselves.
    let transform = f64::from(steps) * STEP + TURN;
    let pointwise = MULTIPLICATION + (pairs - 1) as f64 * ADDITION;
    (3.0 * transform + pointwise + REAL_LAYERS + ROUNDING) * UNIT * SLACK
}
