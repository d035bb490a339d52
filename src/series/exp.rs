//! exp, ln and the equation of a power, through the operator D = x d/dx, which multiplies term n by n.
//! All need `can_divide_to(len - 1)`.

use super::blocks::{Blocks, block_len, block_len_ahead, each_later_block};
use super::div::{copy, div, inv};
use super::{short, sparse};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::Multiplier;
use crate::modular::slices::{self, head};
use crate::poly;
use crate::ring::Ring;

/// Without sums begun ahead, exp of 500,000 terms took 9.0, 7.4 and 8.7 ms in at most 8, 16 and 32 blocks. A power has
/// half as many.
const MOST_BLOCKS: usize = 16;
/// Borrowing a buffer for D a costs an exp of 16 to 23 terms 7% of its time.
const ON_THE_STACK: usize = 32;

/// D a, cut to at most `len` terms.
pub(super) fn weighted<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let mut weighted = ring.buffer(a.len().min(len))?;
    let m = ring.m;
    let weigh = |run: &mut [u32], start| slices::times_indices(m, run, &a[start..], start as u32);
    ring.threads().for_each_run(&mut weighted, weigh);
    Ok(weighted)
}

/// The integral of `a` with constant term 0, given `can_divide_to(a.len())`.
pub fn integral<'r>(ring: &'r Ring, a: &[u32]) -> Result<Buffer<'r>> {
    let mut integral = ring.buffer(a.len() + 1)?;
    integrate(ring, &mut integral, a)?;
    Ok(integral)
}

fn integrate(ring: &Ring, out: &mut [u32], a: &[u32]) -> Result<()> {
    let m = ring.m;
    let factorials = &*ring.factorials(a.len())?;
    ring.threads().for_each_run(&mut out[1..], |run, start| {
        factorials.reciprocals(m, run, start + 1);
        slices::mul(m, run, &a[start..]);
    });
    out[0] = 0;
    Ok(())
}

/// Fills `out` with ln a, unless there is an error. `a[0]` is 1. D ln a = D a / a.
pub fn ln(ring: &Ring, out: &mut [u32], a: &[u32]) -> Result<()> {
    let len = out.len();
    debug_assert!(a[0] == ring.m.one() && ring.can_divide_to(len - 1));
    if sparse::pays(ring, a, len, sparse::QUOTIENT) {
        sparse::ln(ring, out, a);
        return Ok(());
    }
    ring.with_crew(len, || {
        let log_derivative = div(ring, &weighted(ring, a, len)?, a, len)?;
        integrate(ring, out, &log_derivative[1..])
    })
}

/// Fills `out` with exp a, unless there is an error. `a[0]` is 0.
pub fn exp(ring: &Ring, out: &mut [u32], a: &[u32]) -> Result<()> {
    let len = out.len();
    debug_assert!(a.first().is_none_or(|&constant| constant == 0) && ring.can_divide_to(len - 1));
    if sparse::pays(ring, a, len, sparse::EXP) {
        sparse::exp(ring, out, a);
    } else if len <= ON_THE_STACK {
        let h = &mut [0; ON_THE_STACK][..a.len().min(len)];
        slices::times_indices(ring.m, h, a, 0);
        out.copy_from_slice(&from_log_derivative(ring, h, len)?);
    } else {
        ring.with_crew(len, || {
            let h = weighted(ring, slices::trimmed(head(a, len)), len)?;
            from_log_derivative(ring, &h, len).map(|g| copy(ring, out, &g))
        })?;
    }
    Ok(())
}

/// The series g that starts with 1 and has D g = h g, where `h[0]` is 0.
pub fn from_log_derivative<'r>(ring: &'r Ring, h: &[u32], len: usize) -> Result<Buffer<'r>> {
    solve(ring, None, h, len)
}

/// The series g that starts with 1 and has f D g = h g. `h[0]` is 0. An `f` is as long as `h` and starts with a unit,
/// and without one it is 1.
pub(super) fn solve<'r>(ring: &'r Ring, f: Option<&[u32]>, h: &[u32], len: usize) -> Result<Buffer<'r>> {
    debug_assert!(ring.can_divide_to(len - 1));
    let m = ring.m;
    let h = head(h, len);
    if h.is_empty() {
        return ring.one(len);
    }
    if len <= short::LONGEST {
        if let Some(f) = f {
            return solve(ring, None, &div(ring, h, f, len)?, len);
        }
        // n g[n] = h[1] g[n - 1] + h[2] g[n - 2] + ...
        let mut g = ring.one(len)?;
        let reciprocals = ring.reciprocals()?;
        short::solve(m, &mut g, 1, h, |n| Multiplier(reciprocals[n]));
        return Ok(g);
    }
    ring.with_crew(len, || solve_by_blocks(ring, f, h, len))
}

/// Write block k as g_0 u. Then f_0 g_0 (k B + D) u is the carry of h g - f D g, so u is that carry over f_0 g_0, with
/// its term i divided by k B + i.
fn solve_by_blocks<'r>(ring: &'r Ring, f: Option<&[u32]>, h: &[u32], len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let factorials = &*ring.factorials(len - 1)?;
    let products = 1 + usize::from(f.is_some());
    let block = match f {
        None => block_len_ahead(ring, len, MOST_BLOCKS, h.len()),
        Some(_) => block_len(len, MOST_BLOCKS / products, h.len()),
    };
    let carries = len.div_ceil(block) - 1;
    let mut g = ring.buffer(len)?;
    g[..block].copy_from_slice(&solve(ring, f, h, block)?);
    let mut spare = inv(
        ring,
        &poly::mul(ring, &g[..block], f.unwrap_or(&[m.one()]), block)?,
        block,
    )?;
    let mut blocks = Blocks::new(
        ring,
        block,
        products * carries,
        products * carries.min(h.len().div_ceil(block)),
    )?;
    let unit = blocks.spectrum(&spare)?;
    let first = blocks.spectrum(&g[..block])?;
    if f.is_none() {
        blocks.set_windows(h, carries)?;
    }
    each_later_block(ring, &mut g, block, |next, done| {
        blocks.learn(done);
        if let Some(f) = f {
            let last = done.len() - block;
            slices::times_indices(m, &mut spare, &done[last..], last as u32);
            slices::negate(m, &mut spare);
            blocks.learn(&spare);
            blocks.slide(head(f, len), done.len());
            blocks.slide(h, done.len());
        }
        blocks.carry(next);
        blocks.multiply(next, Some(&unit));
        ring.threads().for_each_run(next, |run, start| {
            slices::mul(m, run, &factorials.direct[done.len() + start - 1..]);
            slices::mul(m, run, &factorials.inverse[done.len() + start..]);
        });
        blocks.multiply(next, Some(&first));
    })?;
    Ok(g)
}
