//! The ranges of exact answers. A refusal says about how large the answer would have been.

use crate::counting::triangle::Triangle;
use crate::error::{Cause, Result};
use crate::integers::ways::{Count, FEW_PARTS};
use crate::integers::{NEAR_DIAGONAL, NEAR_EDGE, bounds};

pub(super) const LAST_ROW: u64 = 1 << 14;
pub(super) const LAST_SINGLE: u64 = 1 << 16;
pub(super) const MOST_PARTITIONS: u64 = 1 << 18;
pub(super) const LAST_PARTITION: u64 = 1 << 36;
pub(super) const LAST_BERNOULLI: u64 = 1 << 18;
pub(super) const MOST_BITS: u64 = 1 << 25;
const MOST_BITS_NEAR_EDGE: u64 = 1 << 24;
/// More bits than a bound is ever too large by, so that no answer in range is refused.
const SLACK: u64 = 512;
/// The size of a refused list is estimated from this many of its entries.
const SAMPLES: u64 = 64;

/// Refuses a `value` above `most`, and then asks for a bound on the answer.
pub(super) fn within(name: &'static str, value: u64, most: u64, bound: impl FnOnce() -> f64) -> Result<()> {
    if value <= most {
        return Ok(());
    }
    Cause::TooLargeAnswer {
        name,
        value,
        most,
        bits: bounds::bits(bound()),
    }
    .fail()
}

/// Refuses an answer that has more than `most` bits.
pub(super) fn within_bits(bound: f64, most: u64) -> Result<()> {
    let bits = bounds::bits(bound);
    if bits <= most + SLACK {
        Ok(())
    } else {
        Cause::TooManyBits { bits, most }.fail()
    }
}

/// About the sum of the bounds on `len` entries.
pub(super) fn total(len: usize, bound: &dyn Fn(u64) -> f64) -> f64 {
    let samples = (0..SAMPLES).map(|i| bound((2 * i + 1).saturating_mul(len as u64) / (2 * SAMPLES)).max(0.0));
    samples.sum::<f64>() / SAMPLES as f64 * len as f64
}

/// For k up to n, which a refusal calls `name`.
pub(super) fn stirling_in_range(name: &'static str, triangle: Triangle, n: u64, k: u64) -> Result<()> {
    let bound = || bounds::entry(triangle, n, k);
    if n <= LAST_SINGLE {
        Ok(())
    } else if k <= NEAR_EDGE || n - k <= NEAR_DIAGONAL {
        within_bits(bound(), MOST_BITS_NEAR_EDGE)
    } else {
        within(name, n, LAST_SINGLE, bound)
    }
}

/// The range of an answer of the twelvefold way is that of its formula.
pub(super) fn count_in_range(count: Count) -> Result<()> {
    let balls_up_to = |n, most| within("balls", n, most, || count.bound());
    match count {
        Count::SetPartitions { n, k, .. } => stirling_in_range("balls", Triangle::Stirling2, n, k)?,
        Count::SetPartitionsAtMost { n, .. } => balls_up_to(n, LAST_SINGLE)?,
        Count::PartitionsAtMost { n, k } if k == n => balls_up_to(n, LAST_PARTITION)?,
        Count::PartitionsAtMost { n, k } if k > FEW_PARTS => balls_up_to(n, MOST_PARTITIONS - 1)?,
        _ => {}
    }
    within_bits(count.bound(), MOST_BITS)
}
