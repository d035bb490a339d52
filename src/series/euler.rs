//! The Euler and weigh transforms: multisets and sets of objects, counted by total size.

use super::exp::{from_log_derivative, weighted};
use crate::error::Result;
use crate::memory::Buffer;
use crate::ring::Ring;

/// The product of `(1 - x^k)^-a[k]`, or with `distinct` that of `(1 + x^k)^a[k]`. Needs `can_divide_to(len - 1)`.
///
/// The first has, as its logarithmic derivative h, the sum of `d a[d]` over the divisors d of n. Since 1 + y is
/// (1 - y^2) / (1 - y), the second has h(x) - 2 h(x^2).
pub fn euler_transform<'r>(ring: &'r Ring, a: &[u32], distinct: bool, len: usize) -> Result<Buffer<'r>> {
    let m = ring.m;
    let mut h = ring.copy(&weighted(ring, a, len)?, len)?;
    // Sums over divisors, a prime at a time.
    let mut composite = ring.zeros(len.div_ceil(32))?;
    for p in 2..len {
        if composite[p / 32] >> (p % 32) & 1 == 0 {
            for (n, multiple) in (1..).zip((p..len).step_by(p)) {
                composite[multiple / 32] |= 1 << (multiple % 32);
                h[multiple] = m.add(h[multiple], h[n]);
            }
        }
    }
    if distinct {
        for n in (1..len.div_ceil(2)).rev() {
            h[2 * n] = m.sub(h[2 * n], m.add(h[n], h[n]));
        }
    }
    from_log_derivative(ring, &h, len)
}
