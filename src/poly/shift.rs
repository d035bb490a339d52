//! The Taylor shift and its transpose, the binomial transform.

use super::newton::Basis;
use super::{mul, mul_range};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{Factorials, slices};
use crate::ring::Ring;

/// `len` terms of exp(c x).
fn exponential<'r>(ring: &'r Ring, factorials: &Factorials, c: i64, len: usize) -> Result<Buffer<'r>> {
    let mut terms = ring.geometric(ring.m.one(), ring.m.reduce_signed(c), len)?;
    slices::mul(ring.m, &mut terms, &factorials.inverse);
    Ok(terms)
}

/// a(x + c), cut to about `most` terms.
///
/// Its term j, times j!, is the sum of a[i] i! c^(i - j) / (i - j)!. Without division, it is `a` read in the basis
/// of the powers of x + c.
pub fn taylor_shift<'r>(ring: &'r Ring, a: &[u32], c: i64, most: usize) -> Result<Buffer<'r>> {
    if a.is_empty() || !ring.can_divide_to(a.len() - 1) {
        let mut shifted = ring.copy(a, a.len())?;
        Basis::progression(ring, c, 0, a.len())?.expand(&mut shifted)?;
        return Ok(shifted);
    }
    let factorials = ring.factorials(a.len() - 1)?;
    let mut kernel = exponential(ring, &factorials, c, a.len())?;
    kernel.reverse();
    let weighted = ring.termwise(a, &factorials.direct)?;
    let mut shifted = mul_range(ring, &weighted, &kernel, a.len() - 1, a.len().min(most))?;
    slices::mul(ring.m, &mut shifted, &factorials.inverse);
    Ok(shifted)
}

/// The sums of C(n, k) c^(n - k) a[k], for n below a positive `len`.
///
/// Exponential generating functions are multiplied by exp(c x). Without division, term n is the dot product of
/// `a` and (x + c)^n.
pub fn binomial_transform<'r>(ring: &'r Ring, a: &[u32], c: i64, len: usize) -> Result<Buffer<'r>> {
    if a.is_empty() || !ring.can_divide_to(len - 1) {
        let mut sums = ring.copy(a, len)?;
        Basis::progression(ring, c, 0, len)?.project(&mut sums)?;
        return Ok(sums);
    }
    let factorials = ring.factorials(len - 1)?;
    let weighted = ring.termwise(slices::head(a, len), &factorials.inverse)?;
    let mut sums = mul(ring, &weighted, &exponential(ring, &factorials, c, len)?, len)?;
    slices::mul(ring.m, &mut sums, &factorials.direct);
    Ok(sums)
}
