//! Power series, modulo x^len for a positive `len`.
//!
//! Each is the solution g of an equation that holds a product with g, found a block at a time: see [`blocks`].

mod blocks;
mod div;
mod exp;
mod pow;
mod sqrt;

pub use div::{div, inv};
pub use exp::{exp, from_log_derivative, integral, ln};
pub use pow::pow;
pub use sqrt::sqrt;

use crate::modular::Modulus;

/// Up to this many terms, a series comes from its quadratic recurrence.
const RECURRENCE_LEN: usize = 128;

/// The sum of `a[i] * b[b.len() - 1 - i]`: one step of such a recurrence.
fn crossed_dot(m: Modulus, a: &[u32], b: &[u32]) -> u32 {
    let sum: u128 = a.iter().zip(b.iter().rev()).map(|(&x, &y)| u128::from(u64::from(x) * u64::from(y))).sum();
    m.reduce_parts((sum >> 32) as u64, sum as u64 & 0xFFFF_FFFF)
}
