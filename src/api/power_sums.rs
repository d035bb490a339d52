//! Power sums.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.power_sum(10, 2)?, 385);
//! assert_eq!(c.power_sum_seq(3, 3)?, [4, 6, 14]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, MOST_POINTS, Scalar, matches, natural, up_to};
#[cfg(doc)]
use crate::ErrorKind::{Domain, NotInvertible};
use crate::counting::power_sums;
use crate::error::Result;
use crate::points;

/// # Power sums
impl Context {
    /// 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
    ///
    /// - Range: k < L; or n < L.
    /// - Cost: O(k log k), with no product.
    ///
    /// # Errors
    /// [`Domain`] if `n` or `k` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn power_sum(&mut self, n: i64, k: i64) -> Result<u32> {
        self.tables
            .power_sums
            .sum(&self.ring, natural("n", n)?, natural("k", k)?)
    }

    /// 0^k + 1^k + ... + n^k for k = 0, 1, ...
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn power_sum_seq(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| {
            power_sums::all_exponents(ring, n, len)
        })
    }

    /// 0^k + 1^k + ... + n^k as a polynomial in n, of k + 2 coefficients: Faulhaber's formula.
    ///
    /// - Range: k < L - 1.
    /// - Cost: O(k log k).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. [`NotInvertible`] unless each integer from 1 to `k` + 1 has an inverse. Also the
    /// [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through_next(k)))]
    pub fn faulhaber(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        let checked = natural("k", k).and_then(|k| self.units_below(k + 2).map(|()| k));
        self.fill(out, &[], checked, |ring, _, k| {
            power_sums::polynomial(ring, ring.index("k", k)?)
        })
    }

    /// The sum of r^i i^k over i = 0 .. n.
    ///
    /// - Range: k < L when m is a prime, or r and 1 - r have inverses; otherwise k < 2^16.
    /// - Cost: O(k log k) in the first case, and otherwise O(k log k log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` or `k` is negative. Also the [common errors](crate#errors).
    pub fn power_sum_geometric(&mut self, n: i64, k: i64, r: Scalar) -> Result<u32> {
        power_sums::geometric(
            &self.ring,
            natural("n", n)?,
            natural("k", k)?,
            self.ring.m.reduce_signed(r),
        )
    }

    /// Term k is the sum of `weights[i] points[i]^k`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(T log^2 t), where T is the greater of N and the number of points, and t the lesser.
    ///
    /// # Errors
    /// [`Domain`] unless the two are equally long. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, bytes_per_term(512), length_matters(points, weights))]
    pub fn weighted_power_sums(&mut self, out: &mut [u32], points: &[u32], weights: &[u32]) -> Result<()> {
        let inputs = [("points", points), ("weights", weights)];
        let checked = matches(
            "the length of weights",
            weights.len() as u64,
            "the length of points",
            points.len(),
        );
        self.fill(
            out,
            &inputs,
            checked.and(up_to(MOST_POINTS, &inputs)),
            |ring, len, ()| points::power_sums(ring, points, weights, len),
        )
    }
}
