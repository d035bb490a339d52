//! Multisets, sets and cycles of unlabelled objects, counted by total size.

use super::div::div;
use super::exp::{from_log_derivative, integral, weighted};
use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::sieve::each_prime;
use crate::modular::slices;
use crate::ring::Ring;

/// The product of `(1 - x^k)^-a[k]`, or with `distinct` that of `(1 + x^k)^a[k]`. Needs `can_divide_to(len - 1)`.
///
/// The first has, as its logarithmic derivative h, the sum of `d a[d]` over the divisors d of n. Since 1 + y is
/// (1 - y^2) / (1 - y), the second has h(x) - 2 h(x^2).
pub fn euler_transform<'r>(ring: &'r Ring, a: &[u32], distinct: bool, len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let mut h = ring.copy(&weighted(ring, a, len)?, len)?;
    // Sums over divisors, a prime at a time.
    each_prime(len as u64 - 1, &mut |p| {
        for (n, multiple) in (1..).zip((p as usize..len).step_by(p as usize)) {
            h[multiple] = m.add(h[multiple], h[n]);
        }
        Ok(())
    })?;
    if distinct {
        for n in (1..len.div_ceil(2)).rev() {
            h[2 * n] = m.sub(h[2 * n], m.add(h[n], h[n]));
        }
    }
    from_log_derivative(ring, &h, len)
}

/// The sum over k of phi(k) / k times log 1 / (1 - a(x^k)), where `a[0]` is 0. Needs `can_divide_to(len - 1)`.
///
/// Multiplied by n, its terms are the Dirichlet product of phi with those of x a' / (1 - a). For each prime, phi is the
/// quotient (1 - p^-s) / (1 - p^(1 - s)).
pub fn cycle_transform<'r>(ring: &'r Ring, a: &[u32], len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let mut one_less = ring.copy(a, a.len())?;
    slices::sub_from(m, &mut one_less, &[m.one()]);
    let mut h = div(ring, &weighted(ring, a, len)?, &one_less, len)?;
    each_prime(len as u64 - 1, &mut |p| {
        let p = p as usize;
        for n in (1..=(len - 1) / p).rev() {
            h[n * p] = m.sub(h[n * p], h[n]);
        }
        for n in 1..=(len - 1) / p {
            h[n * p] = m.mul_add(h[n], p as u32, h[n * p]);
        }
        Ok(())
    })?;
    integral(ring, &h[1..])
}
