//! Eulerian numbers of both orders.

use super::caches::{CALL_COST, TriangleCache};
use super::powers::powers;
use super::triangle::Triangle;
use crate::error::{Result, at_most};
use crate::memory::Buffer;
use crate::modular::slices;
use crate::poly;
use crate::poly::Ratios;
use crate::ring::Ring;

/// The second order has only its quadratic recurrence, which takes about a second up to this row.
const LAST_SECOND_ORDER_ROW: u64 = 1 << 16;
/// What each term of the alternating sum for one entry costs.
const TERM_COST: u64 = 16;

/// The last k in row n of either order.
fn last_entry(n: u64) -> u64 {
    n.saturating_sub(1)
}

/// 0^n, 1^n, ..., len^n and `len` terms of (1 - x)^(n + 1). The first, less its 0^n, times the second is row n.
fn row_factors(ring: &Ring, n: u64, len: usize) -> Result<(Buffer<'_>, Buffer<'_>)> {
    Ok((
        powers(ring, n, len + 1)?,
        Ratios::alternating_row(i128::from(n) + 1).terms(ring, len)?,
    ))
}

/// A row is symmetric, so at most half of it is computed.
pub fn row(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let last = last_entry(n);
    let computed = (last / 2).min(len as u64 - 1) as usize + 1;
    let len = last.min(len as u64 - 1) as usize + 1;
    let (powers, binomials) = row_factors(ring, n, computed)?;
    let mut row = ring.buffer(len)?;
    poly::mul_into(ring, &mut row[..computed], &powers[1..], &binomials, 0)?;
    for k in computed..len {
        row[k] = row[last as usize - k];
    }
    Ok(row)
}

pub fn second_order_row(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    at_most("n", n, LAST_SECOND_ORDER_ROW)?;
    let mut last = ring.buffer(len.min(n as usize + 1))?;
    Triangle::Eulerian2.each_row(ring, n as usize + 1, len, &mut |index, row| {
        if index as u64 == n {
            last.copy_from_slice(row);
        }
    })?;
    Ok(last)
}

/// The tables of this family.
#[derive(Default)]
pub struct Eulerian {
    first_order: TriangleCache,
    second_order: TriangleCache,
}

impl Eulerian {
    #[inline]
    pub fn first_order(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        let Some(k) = last_entry(n).checked_sub(k).map(|mirrored| mirrored.min(k)) else {
            return Ok(0);
        };
        self.first_order
            .get(n, k)
            .map_or_else(|| self.far_first_order(ring, n, k), Ok)
    }

    #[inline(never)]
    fn far_first_order(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        let len = ring.index("min(k, n - k - 1)", k)? + 1;
        if let Some(entry) = self
            .first_order
            .build_if_due(ring, n, k, TERM_COST * k + CALL_COST, Triangle::Eulerian)?
        {
            return Ok(entry);
        }
        let (powers, mut binomials) = row_factors(ring, n, len)?;
        binomials.reverse();
        Ok(slices::dot(ring.m, &powers[1..], &binomials))
    }

    #[inline]
    pub fn second_order(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        let known = if k > last_entry(n) {
            Some(0)
        } else {
            self.second_order.get(n, k)
        };
        known.map_or_else(|| self.far_second_order(ring, n, k), Ok)
    }

    #[inline(never)]
    fn far_second_order(&mut self, ring: &Ring, n: u64, k: u64) -> Result<u32> {
        at_most("n", n, LAST_SECOND_ORDER_ROW)?;
        let cost_without = Triangle::cost(n - k / 2, k);
        let cached = self
            .second_order
            .build_if_due(ring, n, k, cost_without, Triangle::Eulerian2)?;
        cached.map_or_else(|| Ok(second_order_row(ring, n, k as usize + 1)?[k as usize]), Ok)
    }
}
