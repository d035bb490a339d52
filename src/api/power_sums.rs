//! Power sums.

use super::{Context, MOST_POINTS, matches, natural, up_to};
use crate::counting::power_sums;
use crate::error::Result;
use crate::points;

impl Context {
    /// 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
    #[inline]
    pub fn power_sum(&mut self, n: i64, k: i64) -> Result<u32> {
        self.tables.power_sums.sum(&self.ring, natural("n", n)?, natural("k", k)?)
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

    /// The sum of r^i i^k over i = 0 ..= n.
    pub fn power_sum_geometric(&mut self, n: i64, k: i64, r: i64) -> Result<u32> {
        power_sums::geometric(&self.ring, natural("n", n)?, natural("k", k)?, self.ring.m.reduce_signed(r))
    }

    /// `out[k]` is the sum of `weights[i] points[i]^k`. The two must be equally long.
    pub fn weighted_power_sums(&mut self, out: &mut [u32], points: &[u32], weights: &[u32]) -> Result<()> {
        let inputs = [("points", points), ("weights", weights)];
        let checked = matches("the length of weights", weights.len() as u64, "the length of points", points.len());
        self.fill(out, &inputs, checked.and(up_to(MOST_POINTS, &inputs)), |ring, len, ()| {
            points::power_sums(ring, points, weights, len)
        })
    }
}
