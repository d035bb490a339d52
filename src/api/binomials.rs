//! Factorials and binomials.
//!
//! ```
//! let mut c = twelvefold::Counting::new(998_244_353)?;
//! assert_eq!(c.binomial(10, 3)?, 120);
//! assert_eq!(c.binomial_table(3, 2)?, [[1, 0], [1, 1], [1, 2]]);
//! # Ok::<(), twelvefold::Error>(())
//! ```

use super::{Context, Queries, Scalar, Side, Signed, entry, inside, matches, natural};
#[cfg(doc)]
use crate::ErrorKind::{Domain, NotInvertible};
use crate::counting::triangle::Triangle;
use crate::counting::{binomial, binomial_sums, paths};
use crate::error::{Result, at_most, fits};
use crate::poly::Ratios;

/// # Factorials and binomials
impl Context {
    /// The factorial n!.
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(sqrt(n) log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up)]
    #[inline]
    pub fn factorial(&mut self, n: i64) -> Result<u32> {
        self.binomials.factorial(&self.ring, natural("n", n)?)
    }

    /// 0!, 1!, 2!, ...
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn factorial_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.write(out, &[], Ok(()), |ring, out, ()| {
            binomial::factorials(ring.m, out);
            Ok(())
        })
    }

    /// 1/0!, 1/1!, 1/2!, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also the [common errors](crate#errors).
    pub fn inverse_factorial_seq(&mut self, out: &mut [u32]) -> Result<()> {
        self.fill(out, &[], self.units_below(out.len() as u64), |ring, len, ()| {
            ring.copy(&ring.factorials(len - 1)?.inverse, len)
        })
    }

    /// x(x-1)...(x-n+1).
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(sqrt(n) log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up)]
    #[inline]
    pub fn falling_factorial(&mut self, x: Scalar, n: i64) -> Result<u32> {
        self.binomials
            .falling(&self.ring, self.ring.m.reduce_signed(x), natural("n", n)?)
    }

    /// x(x+1)...(x+n-1).
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(sqrt(n) log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up)]
    pub fn rising_factorial(&mut self, x: Scalar, n: i64) -> Result<u32> {
        self.binomials
            .rising(&self.ring, self.ring.m.reduce_signed(x), natural("n", n)?)
    }

    /// The binomial coefficient C(n, k). It is 0 if `n` or `k` is negative: `generalized_binomial` takes a negative top.
    ///
    /// - Range: n < 2^63.
    /// - Cost: at most O(min(k, n-k)), and O(sqrt(p) log p) for each digit of n under a prime p. When repeated, a few
    ///   look-ups if n < L or no prime above 2^24 divides m.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up, zero_outside)]
    #[inline]
    pub fn binomial(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.binomials.binomial(&self.ring, n, k))
    }

    /// x (x - 1) ... (x - k + 1) / k!, for an `x` of either sign. It is 0 if `k` is negative.
    ///
    /// - Range: any x and k.
    /// - Cost: that of a binomial.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up, zero_outside)]
    pub fn generalized_binomial(&mut self, x: Signed, k: i64) -> Result<u32> {
        if x >= 0 || k < 0 {
            return self.binomial(x, k);
        }
        let size = self.binomials.multichoose(&self.ring, x.unsigned_abs(), k as u64)?;
        Ok(self.ring.m.negate_if(k % 2 == 1, size))
    }

    /// The sequences that never fall, and whose term i lies from `lower[i]` to `upper[i]`, both included: lattice paths
    /// between two boundaries, which need not rise.
    ///
    /// - Range: a length, and a span from the least lower to the greatest upper, of up to 2^20 each when m is a prime above
    ///   2^22, and otherwise 2^13.
    /// - Cost: O(n log^2 n) under such a prime, and otherwise the length times the span.
    ///
    /// # Errors
    /// [`Domain`] unless the two are equally long. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, sample(lower, repeats(0, 1, 2)), sample(upper, repeats(5, 9, 7)))]
    pub fn lattice_paths(&mut self, lower: &[i64], upper: &[i64]) -> Result<u32> {
        fits("lower", lower.len())?;
        fits("upper", upper.len())?;
        matches("the length of upper", upper.len() as u64, "that of lower", lower.len())?;
        let ring = &self.ring;
        let (Some(&bottom), Some(&top)) = (lower.first(), upper.last()) else {
            return Ok(ring.m.one());
        };
        if top < bottom {
            return Ok(0);
        }
        let most = if ring.can_divide_to(1 << 22) { 1 << 20 } else { 1 << 13 };
        at_most("the length of lower", lower.len() as u64, most)?;
        at_most("the span of the boundaries", top.abs_diff(bottom), most)?;
        ring.attempt(|| paths::between(ring, lower, upper))
    }

    /// C(`n[i]`, `k[i]`) for each i. It is 0 where either is negative.
    ///
    /// - Range: n < 2^63.
    /// - Cost: that of repeated binomials, with their waits for memory overlapped.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn binomial_many(&mut self, out: &mut [u32], n: Queries<'_>, k: Queries<'_>) -> Result<()> {
        fits("out", out.len())?;
        if out.is_empty() {
            return Ok(());
        }
        paired(out.len(), n, k)?;
        self.binomials
            .binomials(&self.ring, out, n.iter().zip(k).map(|(&n, &k)| inside(n, k)))
    }

    /// C(n, 0), C(n, 1), ...
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, natural_length(through(n)))]
    pub fn binomial_row(&mut self, out: &mut [u32], n: i64) -> Result<()> {
        self.fill(out, &[], natural("n", n), |ring, len, n| {
            Ratios::binomial_series(n.into(), 1).terms(ring, n.min(len as u64 - 1) as usize + 1)
        })
    }

    /// C(0, k), C(1, k), ...
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn binomial_col(&mut self, out: &mut [u32], k: i64) -> Result<()> {
        self.fill(out, &[], natural("k", k), |ring, len, k| {
            if k >= len as u64 {
                return ring.buffer(0);
            }
            ring.shifted(
                &Ratios::alternating_row(-1 - i128::from(k)).terms(ring, len - k as usize)?,
                k as usize,
                len,
            )
        })
    }

    /// C(n, k) at `out[n * cols + k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn binomial_table(&mut self, out: &mut [u32], rows: Side, cols: Side) -> Result<()> {
        self.table(out, rows, cols, Triangle::Binomial)
    }

    /// (1 + x)^(`num` / `den`): the binomials of a negative or fractional upper index.
    ///
    /// - Range: num and den below 2^63 in size.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// [`Domain`] if `den` is 0. [`NotInvertible`] unless `den` has an inverse. Also the [common errors](crate#errors).
    #[cfg_attr(bindings, sample(den, 7))]
    pub fn binomial_series(&mut self, out: &mut [u32], num: Signed, den: Signed) -> Result<()> {
        self.fill(out, &[], self.denominator(den), |ring, len, _| {
            Ratios::binomial_series(num.into(), den).terms(ring, len)
        })
    }

    /// C(n, 0) + ... + C(n, k). It is 0 if `n` or `k` is negative: `generalized_binomial` takes a negative top.
    ///
    /// - Range: n < L; or k < L; or n < 2^63 when m is a prime below 2^20.
    /// - Cost: O(min(k, n-k)); under such a prime, O(m log m) for each digit of n.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, zero_outside)]
    pub fn binomial_sum(&mut self, n: i64, k: i64) -> Result<u32> {
        entry(n, k, |n, k| self.tables.binomial_sums.sum(&self.ring, n, k))
    }

    /// C(`n[i]`, 0) + ... + C(`n[i]`, `k[i]`) for each i. It is 0 where either is negative.
    ///
    /// - Range: N <= 2^20, and one of these: every n < 2^20; the positive k sum to less than L; m is a prime below
    ///   2^13.
    /// - Cost: about O(n sqrt(N)), in vector operations.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn binomial_sum_many(&mut self, out: &mut [u32], n: Queries<'_>, k: Queries<'_>) -> Result<()> {
        self.fill(out, &[], paired(out.len(), n, k), |ring, count, ()| {
            binomial_sums::sums(ring, count, &|i| inside(n[i], k[i]))
        })
    }

    /// The Gaussian binomial, a polynomial in q, at this `q`: for a prime power, the subspaces of dimension k among n
    /// dimensions. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n < L when m is prime; otherwise n < 2^12.
    /// - Cost: O(k) under a prime, and otherwise O(n k). Repeated with one `q`, it is a few look-ups.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[cfg_attr(bindings, look_up, zero_outside)]
    pub fn q_binomial(&mut self, n: i64, k: i64, q: Scalar) -> Result<u32> {
        let q = self.ring.m.reduce_signed(q);
        entry(n, k, |n, k| {
            self.tables.gaussian.binomial(&self.ring, &mut self.binomials, n, k, q)
        })
    }
}

/// Checks that there is one `n` and one `k` for each of `count` answers.
fn paired(count: usize, n: &[i64], k: &[i64]) -> Result<()> {
    matches("the length of k", k.len() as u64, "the length of n", n.len())?;
    matches("the length of n", n.len() as u64, "the length of out", count)
}
