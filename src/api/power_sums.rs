//! Power sums.

use super::{Context, natural};
use crate::counting::power_sums;
use crate::error::Result;

impl Context {
    /// 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
    pub fn power_sum(&mut self, n: i64, k: i64) -> Result<u32> {
        power_sums::one_exponent(&self.ring, natural("n", n)?, natural("k", k)?)
    }

    /// 0^k + 1^k + ... + n^k for k = 0, 1, ...
    pub fn power_sum_seq(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| power_sums::all_exponents(ring, n, len))
    }

    /// 0^k + 1^k + ... + n^k as a polynomial in n, of k + 2 coefficients. Divides by 1 .. k + 1.
    pub fn faulhaber(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        let checked = natural("k", k).and_then(|k| self.units_below(k + 2).map(|()| k));
        self.fill(out, &[], checked, |ring, _, k| power_sums::polynomial(ring, ring.index("k", k)?))
    }
}
