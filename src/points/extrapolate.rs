//! Shifting of sampling points, by Lagrange interpolation: from the values of a polynomial f at 0, 1, ..., d to those at any run of integers.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{scan, slices};
use crate::poly::{self, Ratios};
use crate::ring::Ring;

/// f(c), f(c + 1), ..., in `len` terms.
pub fn extrapolate<'r>(ring: &'r Ring, values: &[u32], c: i64, len: usize) -> Result<Buffer<'r>> {
    let Some(d) = values.len().checked_sub(1) else {
        return ring.buffer(0);
    };
    if ring.is_prime() && ring.can_divide_to(d + len) {
        by_lagrange(ring, values, ring.m.reduce_signed(c), len)
    } else if len == 1 {
        // Lagrange's weights are the integers C(c, i) C(d - c, d - i).
        let mut terms = ring.termwise(values, &Ratios::binomial_series(c.into(), 1).terms(ring, d + 1)?)?;
        terms.reverse();
        let weights = Ratios::binomial_series(d as i128 - i128::from(c), 1).terms(ring, d + 1)?;
        ring.copy(&[slices::dot(ring.m, &terms, &weights)], 1)
    } else {
        // The values have the generating function N(x) / (1 - x)^(d + 1), so f(t) is the sum of N[j] C(t - j + d, d).
        let numerator = poly::mul(
            ring,
            values,
            &Ratios::alternating_row(d as i128 + 1).terms(ring, d + 1)?,
            d + 1,
        )?;
        poly::mul_range(ring, &numerator, &poly::binomial_column(ring, c, d, d + len)?, d, len)
    }
}

/// f(t) is t (t - 1)...(t - d) times the sum of w(i) / (t - i), with w(i) = ±f(i) / (i! (d - i)!), except where t is
/// itself one of 0 ..= d modulo the prime.
fn by_lagrange<'r>(ring: &'r Ring, values: &[u32], mut t: u32, len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let d = values.len() - 1;
    let factorials = ring.factorials(values.len() - 1)?;
    let mut weights = ring.reversed(&factorials.inverse[..=d])?;
    slices::mul(m, &mut weights, &factorials.inverse);
    slices::mul(m, &mut weights, values);
    slices::alternate(m, &mut weights, d as u64);

    let mut out = ring.buffer(len)?;
    let mut done = 0;
    while done < len {
        let known = slices::tail(values, t as usize);
        let count = (len - done).min(if known.is_empty() {
            (m.get() - t) as usize
        } else {
            known.len()
        });
        let run = &mut out[done..done + count];
        if known.is_empty() {
            // The running products of t - d, t - d + 1, ..., and their inverses, give each quotient that is needed.
            let mut direct = ring.buffer(d + count + 1)?;
            let mut inverse = ring.buffer(d + count + 1)?;
            scan::progression_products(m, &mut direct, 1, t - d as u32, 1);
            scan::progression_products(
                m,
                &mut inverse,
                m.inverse(direct[d + count]),
                t + count as u32 - 1,
                m.neg(1),
            );
            inverse.reverse();
            poly::mul_into(ring, run, &weights, &ring.termwise(&inverse[1..], &direct)?, d)?;
            slices::mul(m, run, &direct[d + 1..]);
            slices::mul(m, run, &inverse);
        } else {
            run.copy_from_slice(&known[..count]);
        }
        done += count;
        t = m.add(t, count as u32);
    }
    Ok(out)
}
