//! Eulerian numbers of both orders.

use super::powers::powers;
use super::ratios::Ratios;
use super::triangle::Triangle;
use crate::error::{Result, at_most};
use crate::memory::Buffer;
use crate::modular::slices;
use crate::poly;
use crate::ring::Ring;

/// The second order has only its quadratic recurrence, which takes about a second up to this row.
const LAST_SECOND_ORDER_ROW: u64 = 1 << 16;

/// The last k in row n of either order.
fn last_entry(n: u64) -> u64 {
    n.saturating_sub(1)
}

/// 0^n, 1^n, ..., len^n and `len` terms of (1 - x)^(n + 1). The first, less its 0^n, times the second is row n.
fn row_factors(ring: &Ring, n: u64, len: usize) -> Result<(Buffer<'_>, Buffer<'_>)> {
    Ok((powers(ring, n, len + 1)?, Ratios::alternating_row(i128::from(n) + 1).terms(ring, len)?))
}

/// A row is symmetric, so at most half of it is computed.
pub fn row(ring: &Ring, n: u64, len: usize) -> Result<Buffer<'_>> {
    let last = last_entry(n);
    let (len, computed) = (last.min(len as u64 - 1) as usize + 1, (last / 2).min(len as u64 - 1) as usize + 1);
    let (powers, binomials) = row_factors(ring, n, computed)?;
    let mut row = ring.buffer(len)?;
    poly::mul_into(ring, &mut row[..computed], &powers[1..], &binomials, 0)?;
    for k in computed..len {
        row[k] = row[last as usize - k];
    }
    Ok(row)
}

pub fn value(ring: &Ring, n: u64, k: u64) -> Result<u32> {
    let Some(mirrored) = last_entry(n).checked_sub(k) else { return Ok(0) };
    let (powers, mut binomials) = row_factors(ring, n, ring.index("min(k, n - k - 1)", k.min(mirrored))? + 1)?;
    binomials.reverse();
    Ok(slices::dot(ring.m, &powers[1..], &binomials))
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

pub fn second_order_value(ring: &Ring, n: u64, k: u64) -> Result<u32> {
    if k > last_entry(n) {
        return Ok(0);
    }
    Ok(second_order_row(ring, n, k.min(LAST_SECOND_ORDER_ROW) as usize + 1)?[k as usize])
}
