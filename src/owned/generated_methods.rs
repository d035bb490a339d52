//! Generated from src/api by `make header`. Edit the description there.

use super::*;
#[cfg(doc)]
use crate::{ErrorKind::*, Kind::*, Rule::*};
use crate::error::Result;
use crate::{Kind, Rule};
use alloc::vec::Vec;

/// # Factorials and binomials
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.binomial(10, 3)?, 120);
/// assert_eq!(c.binomial_table(3, 2)?, [[1, 0], [1, 1], [1, 2]]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// The factorial n!.
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(sqrt(n) log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn factorial(&mut self, n: i64) -> Result<u32> {
        self.0.factorial(n)
    }

    /// 0!, 1!, 2!, ...
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn factorial_seq(&mut self, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.factorial_seq(out))
    }

    /// 1/0!, 1/1!, 1/2!, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn inverse_factorial_seq(&mut self, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.inverse_factorial_seq(out))
    }

    /// x(x-1)...(x-n+1).
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(sqrt(n) log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn falling_factorial(&mut self, x: i64, n: i64) -> Result<u32> {
        self.0.falling_factorial(x, n)
    }

    /// x(x+1)...(x+n-1).
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(sqrt(n) log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn rising_factorial(&mut self, x: i64, n: i64) -> Result<u32> {
        self.0.rising_factorial(x, n)
    }

    /// The binomial coefficient C(n, k). It is 0 if `n` or `k` is negative: `generalized_binomial` takes a negative
    /// top.
    ///
    /// - Range: n < 2^63.
    /// - Cost: at most O(min(k, n-k)), and O(sqrt(p) log p) for each digit of n under a prime p. When repeated, a
    ///   few look-ups if n < L or no prime above 2^24 divides m.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn binomial(&mut self, n: i64, k: i64) -> Result<u32> {
        self.0.binomial(n, k)
    }

    /// x (x - 1) ... (x - k + 1) / k!, for an `x` of either sign. It is 0 if `k` is negative.
    ///
    /// - Range: any x and k.
    /// - Cost: that of a binomial.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn generalized_binomial(&mut self, x: i64, k: i64) -> Result<u32> {
        self.0.generalized_binomial(x, k)
    }

    /// The sequences that never fall, and whose term i lies from `lower[i]` to `upper[i]`, both included: lattice
    /// paths between two boundaries, which need not rise.
    ///
    /// - Range: a length, and a span from the least lower to the greatest upper, of up to 2^20 each when m is a
    ///   prime above 2^22, and otherwise 2^13.
    /// - Cost: O(n log^2 n) under such a prime, and otherwise the length times the span.
    ///
    /// # Errors
    /// [`Domain`] unless the two are equally long. Also the [common errors](crate#errors).
    #[inline]
    pub fn lattice_paths(&mut self, lower: &[i64], upper: &[i64]) -> Result<u32> {
        self.0.lattice_paths(lower, upper)
    }

    /// C(`n[i]`, `k[i]`) for each i. It is 0 where either is negative.
    ///
    /// - Range: n < 2^63.
    /// - Cost: that of repeated binomials, with their waits for memory overlapped.
    ///
    /// # Errors
    /// [`Domain`] unless the arrays are equally long. Also the [common errors](crate#errors).
    pub fn binomial_many(&mut self, n: &[i64], k: &[i64]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(n, k), |ctx, out| ctx.binomial_many(out, n, k))
    }

    /// C(n, 0), C(n, 1), ...
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(N).
    /// - Natural length: `n` + 1.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn binomial_row(&mut self, n: i64) -> Result<Vec<u32>> {
        self.filled(lengths::through(n), |ctx, out| ctx.binomial_row(out, n))
    }

    /// C(0, k), C(1, k), ...
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn binomial_col(&mut self, k: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.binomial_col(out, k))
    }

    /// C(n, k) at `[n][k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn binomial_table(&mut self, rows: usize, cols: usize) -> Result<Vec<Vec<u32>>> {
        self.table(rows, cols, |ctx, out| ctx.binomial_table(out, rows, cols))
    }

    /// (1 + x)^(`num` / `den`): the binomials of a negative or fractional upper index.
    ///
    /// - Range: num and den below 2^63 in size.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// [`Domain`] if `den` is 0. [`NotInvertible`] unless `den` has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn binomial_series(&mut self, num: i64, den: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.binomial_series(out, num, den))
    }

    /// C(n, 0) + ... + C(n, k). It is 0 if `n` or `k` is negative: `generalized_binomial` takes a negative top.
    ///
    /// - Range: n < L; or k < L; or n < 2^63 when m is a prime below 2^20.
    /// - Cost: O(min(k, n-k)); under such a prime, O(m log m) for each digit of n.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn binomial_sum(&mut self, n: i64, k: i64) -> Result<u32> {
        self.0.binomial_sum(n, k)
    }

    /// C(`n[i]`, 0) + ... + C(`n[i]`, `k[i]`) for each i. It is 0 where either is negative.
    ///
    /// - Range: N <= 2^20, and one of these: every n < 2^20; the positive k sum to less than L; m is a prime below
    ///   2^13.
    /// - Cost: about O(n sqrt(N)), in vector operations.
    ///
    /// # Errors
    /// [`Domain`] unless the arrays are equally long. Also the [common errors](crate#errors).
    pub fn binomial_sum_many(&mut self, n: &[i64], k: &[i64]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(n, k), |ctx, out| ctx.binomial_sum_many(out, n, k))
    }

    /// The Gaussian binomial, a polynomial in q, at this `q`: for a prime power, the subspaces of dimension k among
    /// n dimensions. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n < L when m is prime; otherwise n < 2^12.
    /// - Cost: O(k) under a prime, and otherwise O(n k). Repeated with one `q`, it is a few look-ups.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn q_binomial(&mut self, n: i64, k: i64, q: i64) -> Result<u32> {
        self.0.q_binomial(n, k, q)
    }
}

/// # Composition
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.series_compose(&[0, 0, 1], &[1, 1], 3)?, [1, 2, 1]);
/// assert_eq!(c.series_revert(&[0, 1, 998_244_352], 5)?, [0, 1, 1, 2, 5]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// a(b(x)), modulo x^N, by the algorithm of Kinoshita and Li. `b[0]` need not be 0, since `a` is a polynomial.
    ///
    /// - Range: lengths up to 2^20.
    /// - Cost: O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn series_compose(&mut self, a: &[u32], b: &[u32], len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.series_compose(out, a, b))
    }

    /// The compositional inverse: the series g with g(0) = 0 and a(g(x)) = x, modulo x^N.
    ///
    /// - Range: lengths up to 2^20.
    /// - Cost: O(N log^2 N).
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. [`NotInvertible`] unless `a[1]` has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn series_revert(&mut self, a: &[u32], len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.series_revert(out, a))
    }

    /// Term i is the coefficient of x^n in a * b^i.
    ///
    /// - Range: lengths up to 2^20, and n below that.
    /// - Cost: O(n log^2 n).
    /// - Natural length: `n` + 1.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn series_power_projection(&mut self, a: &[u32], b: &[u32], n: i64) -> Result<Vec<u32>> {
        self.filled(lengths::through(n), |ctx, out| ctx.series_power_projection(out, a, b, n))
    }
}

/// # Dirichlet series
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// let zeta = [0, 1, 1, 1, 1, 1, 1];
/// assert_eq!(c.dirichlet_mul(&zeta, &zeta)?, [0, 1, 2, 2, 3, 2, 4]); // the numbers of divisors
/// assert_eq!(c.dirichlet_div(&[0, 1, 2, 3, 4, 5, 6], &zeta)?, [0, 1, 1, 2, 2, 4, 2]); // Euler's phi
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// The product of Dirichlet series, whose index counts from 1: term k is the sum of `a[i] b[j]` over i j = k.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N).
    /// - Natural length: that of the longer of `a` and `b`.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` and `b[0]` are 0. Also the [common errors](crate#errors).
    pub fn dirichlet_mul(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(a, b), |ctx, out| ctx.dirichlet_mul(out, a, b))
    }

    /// The Dirichlet series whose product with `b` is `a`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N).
    /// - Natural length: that of the longer of `a` and `b`.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` and `b[0]` are 0. [`NotInvertible`] unless `b[1]` has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn dirichlet_div(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(a, b), |ctx, out| ctx.dirichlet_div(out, a, b))
    }

    /// The Dirichlet series `a` to the power `num` / `den`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: that of two products.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0 and `a[1]` is 1, or if `den` is 0. [`NotInvertible`] unless `den` has an
    /// inverse; and, unless that is 1, so has each integer up to log2(N - 1). Also the [common
    /// errors](crate#errors).
    pub fn dirichlet_pow(&mut self, a: &[u32], num: i64, den: i64) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.dirichlet_pow(out, a, num, den))
    }
}

/// # Evaluation and interpolation
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.poly_evaluate(&[1, 0, 1], &[2, 3])?, [5, 10]);
/// assert_eq!(c.poly_interpolate(&[0, 1, 2], &[1, 2, 5])?, [1, 0, 1]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// Multipoint evaluation: `a(points[0])`, `a(points[1])`, ... Points may repeat.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(T log^2 t), where T is the longer input and t the shorter.
    /// - Natural length: that of `points`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_evaluate(&mut self, a: &[u32], points: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(points), |ctx, out| ctx.poly_evaluate(out, a, points))
    }

    /// The polynomial of degree below `values.len()` that takes these `values` at these `points`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(T log^2 T) for T points.
    /// - Natural length: that of the longer of `points` and `values`.
    ///
    /// # Errors
    /// [`Domain`] unless the two are equally long. [`NotInvertible`] unless the difference of any two points has an
    /// inverse. Also the [common errors](crate#errors).
    pub fn poly_interpolate(&mut self, points: &[u32], values: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(points, values), |ctx, out| ctx.poly_interpolate(out, points, values))
    }

    /// The chirp-z transform: a(c), a(c r), a(c r^2), ... `c` and `r` may be 0.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: one middle product, where r has an inverse or is 0; otherwise that of any points.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_evaluate_geometric(&mut self, a: &[u32], c: i64, r: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.poly_evaluate_geometric(out, a, c, r))
    }

    /// The polynomial of degree below `values.len()` that takes these `values` at c, c r, c r^2, ...
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: two products.
    /// - Natural length: that of `values`.
    ///
    /// # Errors
    /// [`NotInvertible`] unless the difference of any two points has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn poly_interpolate_geometric(&mut self, values: &[u32], c: i64, r: i64) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(values), |ctx, out| ctx.poly_interpolate_geometric(out, values, c, r))
    }

    /// From a polynomial's `values` at 0, 1, ... to its values at `c`, `c` + 1, ... Those are integer combinations
    /// of the first, so no inverse is needed.
    ///
    /// - Range: lengths up to L; c below 2^63 in size.
    /// - Cost: one product under a large prime, otherwise two. One value takes linear time.
    /// - Natural length: that of `values`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_extrapolate(&mut self, values: &[u32], c: i64) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(values), |ctx, out| ctx.poly_extrapolate(out, values, c))
    }

    /// `a` in the Newton basis 1, (x - p0), (x - p0)(x - p1), ... of the `points`. Missing points are 0.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T points, and one division.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_to_newton(&mut self, a: &[u32], points: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.poly_to_newton(out, a, points))
    }

    /// The ordinary coefficients of a polynomial that is given in the Newton basis 1, (x - p0), (x - p0)(x - p1),
    /// ... of the `points`. Missing points are 0.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T points, and one product.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_from_newton(&mut self, a: &[u32], points: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.poly_from_newton(out, a, points))
    }
}

/// # Formulas
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.expand("T = x mset(T)", &[], 7)?, [0, 1, 1, 2, 4, 9, 20]);
/// assert_eq!(c.expand("A = 1 + x $1 A^2", &[&[1, 1]], 4)?, [1, 1, 3, 9]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// The first terms of a generating function, which is given as a formula or by equations, such as "T = x
    /// mset(T)". The inputs are the polynomials $1, $2, ... The manual's page on formulas has the language.
    ///
    /// - Range: 2^20 bytes of text, 100 brackets deep; N <= 2^22, or 2^20 with a composition or a reversion. Where
    ///   a step cannot divide modulo m, that of the exact terms.
    /// - Cost: about that of its products, exps and compositions, and a few times that to solve for a name.
    ///
    /// # Errors
    /// [`Domain`] if the text cannot be read, or has no series. [`NotInvertible`] if the denominator of a term
    /// shares a factor with m; or with inputs, if a step divides by what does. Also the [common
    /// errors](crate#errors).
    pub fn expand(&mut self, formula: &str, inputs: &[&[u32]], len: usize) -> Result<Vec<u32>> {
        let (coeffs, lens) = end_to_end(inputs)?;
        self.filled(len, |ctx, out| ctx.expand(out, formula, &coeffs, &lens))
    }
}

/// # P-recursive sequences
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// let catalan = c.catalan_seq(10)?;
/// let table = c.holonomic_find(&catalan)?; // (1 + n) s(n) + (2 - 4n) s(n-1) = 0
/// assert_eq!(table, [[1, 1], [2, 998_244_349]]);
/// assert_eq!(c.holonomic_terms(&[1], &table, 10, 1)?, [16796]);
/// assert_eq!(c.holonomic_guess(&catalan, 10, 1)?, [16796]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// The terms from `start` on of the sequence that begins with all of `a`, and then follows p0(n) s(n) + p1(n)
    /// s(n-1) + ... + pr(n) s(n-r) = 0. Entry (i, j) of the table `coeffs` is the coefficient of n^j in pi.
    ///
    /// - Range: start + N <= L, with up to 2^10 entries; or any start when m is prime, and r and the width are at
    ///   most 8.
    /// - Cost: that of the entries for each term; but O(sqrt(n) log n) to reach a far term n, where n counts as at
    ///   most m.
    ///
    /// # Errors
    /// [`Domain`] if `start` is negative, or unless the table has one or more whole rows and `a` at least r terms.
    /// [`NotInvertible`] unless p0(n) has an inverse for each n from the length of `a` to the last that is wanted.
    /// Also the [common errors](crate#errors).
    pub fn holonomic_terms(
        &mut self,
        a: &[u32],
        coeffs: &[impl AsRef<[u32]>],
        start: i64,
        len: usize,
    ) -> Result<Vec<u32>> {
        let (coeffs, width) = padded_rows(coeffs)?;
        self.filled(len, |ctx, out| ctx.holonomic_terms(out, a, &coeffs, width, start))
    }

    /// A recurrence that `a` obeys from n = r on, as a table for `holonomic_terms`, whose p0 is monic. It is the
    /// one of the fewest entries, and then of the least r, that fits the table and that spare terms confirm: `a`
    /// must have at least r + 3 more terms than the recurrence has entries. Where several have that shape, it is
    /// any one.
    ///
    /// - Range: up to 2^10 terms of `a`.
    /// - Cost: O(r^2 T^2) for T terms of a.
    /// - Natural shape: at most 32 by 32, without the rows and columns of zeros at its ends.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. [`Domain`] if there is no such recurrence. Also the [common
    /// errors](crate#errors).
    pub fn holonomic_find(&mut self, a: &[u32]) -> Result<Vec<Vec<u32>>> {
        self.table(32, 32, |ctx, out| ctx.holonomic_find(out, 32, 32, a)).map(without_padding)
    }

    /// The terms from `start` on of `a`, continued by the recurrence that `holonomic_find` gives for a table of 32
    /// by 32.
    ///
    /// - Range: those of finding the recurrence, and of its terms.
    /// - Cost: those of both.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. [`Domain`] if `start` is negative, or spare terms confirm no recurrence.
    /// [`NotInvertible`] if its p0(n) is 0 on the way. Also the [common errors](crate#errors).
    pub fn holonomic_guess(&mut self, a: &[u32], start: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.holonomic_guess(out, a, start))
    }
}

/// # Multisets
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.multinomial(&[1, 4, 4, 2])?, 34_650);
/// assert_eq!(c.multiset_permutations(&[2, 1])?, [1, 2, 3, 3]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// The multisets of size k drawn from n kinds: C(n+k-1, k), and 1 at (0, 0). It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n and k below 2^63.
    /// - Cost: that of a binomial.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn multichoose(&mut self, n: i64, k: i64) -> Result<u32> {
        self.0.multichoose(n, k)
    }

    /// The arrangements of all the letters, where `counts[i]` is the number of copies of letter i.
    ///
    /// - Range: the counts sum to less than 2^63.
    /// - Cost: a binomial for each count.
    ///
    /// # Errors
    /// [`Domain`] if a count is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn multinomial(&mut self, counts: &[i64]) -> Result<u32> {
        self.0.multinomial(counts)
    }

    /// Term r is the number of words of length r that can be spelt from the letters. A count above N counts as N.
    ///
    /// - Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
    /// - Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
    /// - Natural length: one more than the sum of `counts`.
    ///
    /// # Errors
    /// [`Domain`] if a count is negative. Also the [common errors](crate#errors).
    pub fn multiset_permutations(&mut self, counts: &[i64]) -> Result<Vec<u32>> {
        self.filled(lengths::through_sum(counts), |ctx, out| ctx.multiset_permutations(out, counts))
    }

    /// The arrangements of all the letters in which no two neighbours are equal.
    ///
    /// - Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
    /// - Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
    ///
    /// # Errors
    /// [`Domain`] if a count is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn multiset_no_adjacent(&mut self, counts: &[i64]) -> Result<u32> {
        self.0.multiset_no_adjacent(counts)
    }
}

/// # Series in several variables
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// // 1 / (1 - x - y) counts lattice paths.
/// let minus_one = 998_244_352;
/// assert_eq!(c.multivariate_inv(&[1, minus_one, 0, minus_one], &[3, 3])?, [1, 1, 1, 1, 2, 3, 1, 3, 6]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// The product of series in several variables. `shape[i]` powers of variable i are kept, and the size is their
    /// product. Terms lie in row-major order: the last variable runs fastest.
    ///
    /// - Range: a size of up to 2^20.
    /// - Cost: O(k n log n), for k variables and a size of n.
    /// - Natural length: the size.
    ///
    /// # Errors
    /// [`Domain`] if `shape` has a 0, or an input is longer than the size. Also the [common errors](crate#errors).
    pub fn multivariate_mul(&mut self, a: &[u32], b: &[u32], shape: &[usize]) -> Result<Vec<u32>> {
        self.filled(lengths::size_of_shape(shape), |ctx, out| ctx.multivariate_mul(out, a, b, shape))
    }

    /// 1 / `a`, in several variables. `shape[i]` powers of variable i are kept, and the size is their product.
    /// Terms lie in row-major order: the last variable runs fastest.
    ///
    /// - Range: a size of up to 2^20.
    /// - Cost: about four products.
    /// - Natural length: the size.
    ///
    /// # Errors
    /// [`Domain`] if `shape` has a 0, or an input is longer than the size. [`NotInvertible`] unless `a[0]` has an
    /// inverse. Also the [common errors](crate#errors).
    pub fn multivariate_inv(&mut self, a: &[u32], shape: &[usize]) -> Result<Vec<u32>> {
        self.filled(lengths::size_of_shape(shape), |ctx, out| ctx.multivariate_inv(out, a, shape))
    }

    /// ln `a`, in several variables. `shape[i]` powers of variable i are kept, and the size is their product. Terms
    /// lie in row-major order: the last variable runs fastest.
    ///
    /// - Range: a size of up to 2^20.
    /// - Cost: about five products.
    /// - Natural length: the size.
    ///
    /// # Errors
    /// [`Domain`] if `shape` has a 0, or an input is longer than the size, and unless `a[0]` is 1.
    /// [`NotInvertible`] unless each positive integer below the size has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn multivariate_ln(&mut self, a: &[u32], shape: &[usize]) -> Result<Vec<u32>> {
        self.filled(lengths::size_of_shape(shape), |ctx, out| ctx.multivariate_ln(out, a, shape))
    }

    /// exp `a`, in several variables. `shape[i]` powers of variable i are kept, and the size is their product.
    /// Terms lie in row-major order: the last variable runs fastest.
    ///
    /// - Range: a size of up to 2^20.
    /// - Cost: about ten products.
    /// - Natural length: the size.
    ///
    /// # Errors
    /// [`Domain`] if `shape` has a 0, or an input is longer than the size, and unless `a[0]` is 0.
    /// [`NotInvertible`] unless each positive integer below the size has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn multivariate_exp(&mut self, a: &[u32], shape: &[usize]) -> Result<Vec<u32>> {
        self.filled(lengths::size_of_shape(shape), |ctx, out| ctx.multivariate_exp(out, a, shape))
    }
}

/// # Polynomials
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.poly_mul(&[1, 2], &[3, 4])?, [3, 10, 8]);
/// assert_eq!(c.poly_taylor_shift(&[0, 0, 1], 3)?, [9, 6, 1]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// `a` + `b`.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    /// - Natural length: that of the longer of `a` and `b`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_add(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(a, b), |ctx, out| ctx.poly_add(out, a, b))
    }

    /// `a` - `b`.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    /// - Natural length: that of the longer of `a` and `b`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_sub(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(a, b), |ctx, out| ctx.poly_sub(out, a, b))
    }

    /// `a` times `b`: their convolution.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N log s), where s is the length of the shorter factor.
    /// - Natural length: that of the whole product, which is empty if a factor is.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_mul(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::whole_product(a, b), |ctx, out| ctx.poly_mul(out, a, b))
    }

    /// The derivative of `a`.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    /// - Natural length: one less than that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_derivative(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::one_less_than(a), |ctx, out| ctx.poly_derivative(out, a))
    }

    /// `a` times `num` / `den`.
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// [`Domain`] if `den` is 0. [`NotInvertible`] unless `den` has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn poly_scale(&mut self, a: &[u32], num: i64, den: i64) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.poly_scale(out, a, num, den))
    }

    /// The Taylor shift a(x + `c`).
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product under large primes, otherwise O(T log^2 T) for T terms of a.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_taylor_shift(&mut self, a: &[u32], c: i64) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.poly_taylor_shift(out, a, c))
    }

    /// The integral of `a`, with constant term 0.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N).
    /// - Natural length: one more than that of `a`.
    ///
    /// # Errors
    /// [`NotInvertible`] unless each integer from 1 to min(N - 1, `a.len()`) has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn poly_integral(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::one_more_than(a), |ctx, out| ctx.poly_integral(out, a))
    }

    /// The terms of `a` times `b`, from x^`start` on.
    ///
    /// - Range: lengths up to 2^26; start < 2^63.
    /// - Cost: a middle product costs less than the whole.
    /// - Natural length: that of the rest of the product.
    ///
    /// # Errors
    /// [`Domain`] if `start` is negative. Also the [common errors](crate#errors).
    pub fn poly_mul_from(&mut self, a: &[u32], b: &[u32], start: i64) -> Result<Vec<u32>> {
        self.filled(lengths::rest_of_product(a, b, start), |ctx, out| ctx.poly_mul_from(out, a, b, start))
    }

    /// q in a = q b + r, where r has a lower degree than b. Trailing zeros do not count.
    ///
    /// - Range: lengths up to L.
    /// - Cost: a quotient of series as long as q.
    /// - Natural length: that of `a`, less the degree of `b`.
    ///
    /// # Errors
    /// [`NotInvertible`] unless `b`'s leading coefficient has an inverse, so `b` must not be zero. Also the [common
    /// errors](crate#errors).
    pub fn poly_quotient(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::whole_quotient(a, b), |ctx, out| ctx.poly_quotient(out, a, b))
    }

    /// r in a = q b + r, of a lower degree than b. Trailing zeros do not count.
    ///
    /// - Range: lengths up to L.
    /// - Cost: the quotient, and half a product.
    /// - Natural length: the degree of `b`.
    ///
    /// # Errors
    /// [`NotInvertible`] unless `b`'s leading coefficient has an inverse, so `b` must not be zero. Also the [common
    /// errors](crate#errors).
    pub fn poly_remainder(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::whole_remainder(b), |ctx, out| ctx.poly_remainder(out, a, b))
    }

    /// The monic greatest common divisor, which is zero for two zeros.
    ///
    /// - Range: lengths up to 2^20.
    /// - Cost: O(n log^2 n), by the half-gcd.
    /// - Natural length: that which leaves no trailing zeros.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. Also the [common errors](crate#errors).
    pub fn poly_gcd(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer_or_one(a, b), |ctx, out| ctx.poly_gcd(out, a, b)).map(without_trailing_zeros)
    }

    /// The inverse of `a` modulo `b`: the h of a lower degree than `b` for which `b` divides `a` h - 1.
    ///
    /// - Range: lengths up to 2^20.
    /// - Cost: O(n log^2 n), by the half-gcd.
    /// - Natural length: that which leaves no trailing zeros.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. [`NotInvertible`] if `b` is zero, or the gcd is not 1. Also the [common
    /// errors](crate#errors).
    pub fn poly_inverse_mod(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer_or_one(a, b), |ctx, out| ctx.poly_inverse_mod(out, a, b)).map(without_trailing_zeros)
    }

    /// The product under a `modulus` of its own, of up to 64 bits, where 0 stands for 2^64. m plays no part. Modulo
    /// 2^64 it is also the exact product of signed 64-bit terms, wherever that fits.
    ///
    /// - Range: lengths up to 2^24.
    /// - Cost: up to six products, and fewer for small terms.
    /// - Natural length: that of the whole product, which is empty if a factor is.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_mul64(&mut self, a: &[u64], b: &[u64], modulus: u64) -> Result<Vec<u64>> {
        self.filled(lengths::whole_product(a, b), |ctx, out| ctx.poly_mul64(out, a, b, modulus))
    }
}

/// # Power sums
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.power_sum(10, 2)?, 385);
/// assert_eq!(c.power_sum_seq(3, 3)?, [4, 6, 14]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
    ///
    /// - Range: k < L; or n < L.
    /// - Cost: O(k log k), with no product.
    ///
    /// # Errors
    /// [`Domain`] if `n` or `k` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn power_sum(&mut self, n: i64, k: i64) -> Result<u32> {
        self.0.power_sum(n, k)
    }

    /// 0^k + 1^k + ... + n^k for k = 0, 1, ...
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn power_sum_seq(&mut self, n: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.power_sum_seq(out, n))
    }

    /// 0^k + 1^k + ... + n^k as a polynomial in n, of k + 2 coefficients: Faulhaber's formula.
    ///
    /// - Range: k < L - 1.
    /// - Cost: O(k log k).
    /// - Natural length: `k` + 2.
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. [`NotInvertible`] unless each integer from 1 to `k` + 1 has an inverse. Also
    /// the [common errors](crate#errors).
    pub fn faulhaber(&mut self, k: i64) -> Result<Vec<u32>> {
        self.filled(lengths::through_next(k), |ctx, out| ctx.faulhaber(out, k))
    }

    /// The sum of r^i i^k over i = 0 .. n.
    ///
    /// - Range: k < L when m is a prime, or r and 1 - r have inverses; otherwise k < 2^16.
    /// - Cost: O(k log k) in the first case, and otherwise O(k log k log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` or `k` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn power_sum_geometric(&mut self, n: i64, k: i64, r: i64) -> Result<u32> {
        self.0.power_sum_geometric(n, k, r)
    }

    /// Term k is the sum of `weights[i] points[i]^k`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(T log^2 t), where T is the greater of N and the number of points, and t the lesser.
    ///
    /// # Errors
    /// [`Domain`] unless the two are equally long. Also the [common errors](crate#errors).
    pub fn weighted_power_sums(&mut self, points: &[u32], weights: &[u32], len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.weighted_power_sums(out, points, weights))
    }
}

/// # Linear recurrences
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.recurrence_terms(&[0, 1], &[1, 1], 10, 2)?, [55, 89]);
/// assert_eq!(c.recurrence_find(&[0, 1, 2, 5, 12])?, [2, 1]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// The terms of `a` / `b` from x^`start` on, by the Bostan-Mori algorithm.
    ///
    /// - Range: inputs of up to 2^20 terms; start < 2^63.
    /// - Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
    ///
    /// # Errors
    /// [`Domain`] if `start` is negative. [`NotInvertible`] unless `b[0]` has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn series_div_from(&mut self, a: &[u32], b: &[u32], start: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.series_div_from(out, a, b, start))
    }

    /// The terms from `start` on of the sequence that begins with all of `a`, and then follows `s(n) = coeffs[0]
    /// s(n-1) + ... + coeffs[d-1] s(n-d)`.
    ///
    /// - Range: inputs of up to 2^20 terms; start < 2^63.
    /// - Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
    ///
    /// # Errors
    /// [`Domain`] if `start` is negative, or `a` is shorter than `coeffs`. Also the [common errors](crate#errors).
    pub fn recurrence_terms(&mut self, a: &[u32], coeffs: &[u32], start: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.recurrence_terms(out, a, coeffs, start))
    }

    /// `x^d - coeffs[0] x^(d-1) - ... - coeffs[d-1]` for a shortest recurrence that `a` obeys, as Berlekamp-Massey
    /// finds it. d is at most `a.len()`, and 0 for zeros. It is the only one when 2d <= `a.len()`; otherwise any
    /// one, the same on every backend. An N of `a.len()` + 1 always holds it, and d is then the index of its last
    /// non-zero term.
    ///
    /// - Range: inputs of up to 2^20 terms.
    /// - Cost: O(T log^2 T) for T terms of a.
    /// - Natural length: one more than that of `a`.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. Also the [common errors](crate#errors).
    pub fn recurrence_polynomial(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::one_more_than(a), |ctx, out| ctx.recurrence_polynomial(out, a))
    }

    /// The terms from `start` on of `a`, continued by a shortest recurrence that it obeys. If the order d of that
    /// is half of `a.len()`, no term has confirmed the guess. Most counting sequences, such as Catalan's, need
    /// polynomial coefficients instead: see `holonomic_guess`.
    ///
    /// - Range: inputs of up to 2^20 terms; start < 2^63.
    /// - Cost: that of finding the recurrence, and of its terms.
    ///
    /// # Errors
    /// [`Modulus`] unless m is prime. Then [`Domain`] if `start` is negative, or 2d > `a.len()`. Also the [common
    /// errors](crate#errors).
    pub fn recurrence_guess(&mut self, a: &[u32], start: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.recurrence_guess(out, a, start))
    }
}

/// # Sequences and Eulerian numbers
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.bell_seq(6)?, [1, 1, 2, 5, 15, 52]);
/// assert_eq!(c.partitions(100)?, 190_569_292);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// F(n), where F(0) = 0 and F(1) = 1.
    ///
    /// - Range: n < 2^63.
    /// - Cost: O(log n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn fibonacci(&mut self, n: i64) -> Result<u32> {
        self.0.fibonacci(n)
    }

    /// The Fibonacci numbers 0, 1, 1, 2, 3, ...
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn fibonacci_seq(&mut self, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.fibonacci_seq(out))
    }

    /// The Catalan numbers 1, 1, 2, 5, 14, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn catalan_seq(&mut self, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.catalan_seq(out))
    }

    /// The Bell numbers 1, 1, 2, 5, 15, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn bell_seq(&mut self, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.bell_seq(out))
    }

    /// The partition numbers 1, 1, 2, 3, 5, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn partitions_seq(&mut self, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.partitions_seq(out))
    }

    /// The Catalan number C(2n, n) / (n + 1).
    ///
    /// - Range: n < 2^63.
    /// - Cost: that of two binomials.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn catalan(&mut self, n: i64) -> Result<u32> {
        self.0.catalan(n)
    }

    /// The Bell number: all the partitions of a set of n items.
    ///
    /// - Range: n < L; or n < 2^63 when m is a product of distinct primes below 2^16.
    /// - Cost: O(n log n) under large primes; O(p log p log n) for each such prime p; otherwise O(n log^2 n).
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn bell(&mut self, n: i64) -> Result<u32> {
        self.0.bell(n)
    }

    /// The ways to write n as a sum of positive integers, in any order.
    ///
    /// - Range: n <= 2^36.
    /// - Cost: about that of the exact number; when repeated, a look-up for n < L.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn partitions(&mut self, n: i64) -> Result<u32> {
        self.0.partitions(n)
    }

    /// Term n is the number of partitions of n into at most k parts.
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise at most O(N sqrt(N)).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn partitions_at_most_seq(&mut self, k: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.partitions_at_most_seq(out, k))
    }

    /// The Bernoulli numbers 1, -1/2, 1/6, 0, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N).
    ///
    /// # Errors
    /// [`NotInvertible`] unless each integer from 1 to N has an inverse. Also the [common errors](crate#errors).
    pub fn bernoulli_seq(&mut self, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.bernoulli_seq(out))
    }

    /// The Bernoulli number B(n), where B(1) is -1/2.
    ///
    /// - Range: n < L when no prime up to n + 1 divides m; otherwise n <= 2^18.
    /// - Cost: O(n log n), and a look-up when repeated; otherwise that of the exact number.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. [`NotInvertible`] unless its denominator has an inverse. Also the [common
    /// errors](crate#errors).
    #[inline]
    pub fn bernoulli(&mut self, n: i64) -> Result<u32> {
        self.0.bernoulli(n)
    }

    /// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if `n` or `k` is
    /// negative.
    ///
    /// - Range: k < L.
    /// - Cost: O(k log n).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn eulerian(&mut self, n: i64, k: i64) -> Result<u32> {
        self.0.eulerian(n, k)
    }

    /// The Eulerian numbers A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
    ///
    /// - Range: n < 2^63.
    /// - Cost: one product.
    /// - Natural length: `n` + 1.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn eulerian_row(&mut self, n: i64) -> Result<Vec<u32>> {
        self.filled(lengths::through(n), |ctx, out| ctx.eulerian_row(out, n))
    }

    /// A(n, k) at `[n][k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn eulerian_table(&mut self, rows: usize, cols: usize) -> Result<Vec<Vec<u32>>> {
        self.table(rows, cols, |ctx, out| ctx.eulerian_table(out, rows, cols))
    }

    /// The second-order Eulerian number E(n, k) at `[n][k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn eulerian2_table(&mut self, rows: usize, cols: usize) -> Result<Vec<Vec<u32>>> {
        self.table(rows, cols, |ctx, out| ctx.eulerian2_table(out, rows, cols))
    }

    /// The second-order Eulerian number E(n, k) = (k+1) E(n-1, k) + (2n-k-1) E(n-1, k-1), and 1 at (0, 0). It is 0
    /// if `n` or `k` is negative.
    ///
    /// - Range: n <= 2^16.
    /// - Cost: O(n k), in vector operations.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn eulerian2(&mut self, n: i64, k: i64) -> Result<u32> {
        self.0.eulerian2(n, k)
    }

    /// The second-order Eulerian numbers E(n, 0), E(n, 1), ...
    ///
    /// - Range: n <= 2^16.
    /// - Cost: O(n N), in vector operations.
    /// - Natural length: `n` + 1.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn eulerian2_row(&mut self, n: i64) -> Result<Vec<u32>> {
        self.filled(lengths::through(n), |ctx, out| ctx.eulerian2_row(out, n))
    }

    /// The permutations with no fixed point: 1, 0, 1, 2, 9, ...
    ///
    /// - Range: lengths up to 2^26.
    /// - Cost: O(N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn derangements_seq(&mut self, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.derangements_seq(out))
    }

    /// The permutations of n items that leave none in its place.
    ///
    /// - Range: n < L.
    /// - Cost: O(n), and a look-up when repeated.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn derangements(&mut self, n: i64) -> Result<u32> {
        self.0.derangements(n)
    }

    /// The Fubini numbers, of ordered partitions of a set: 1, 1, 3, 13, 75, ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N) under large primes, otherwise at most O(N log^2 N).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn fubini_seq(&mut self, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.fubini_seq(out))
    }

    /// The Lah numbers for k = 0, 1, ...: the ways to split n labelled items into k non-empty lists. That is C(n-1,
    /// k-1) n! / k!, and 1 at (0, 0).
    ///
    /// - Range: n < L.
    /// - Cost: O(n).
    /// - Natural length: `n` + 1.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn lah_row(&mut self, n: i64) -> Result<Vec<u32>> {
        self.filled(lengths::through(n), |ctx, out| ctx.lah_row(out, n))
    }
}

/// # Power series
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.series_inv(&[1, 998_244_352], 3)?, [1, 1, 1]);
/// assert_eq!(c.series_exp(&[0, 6], 4)?, [1, 6, 18, 36]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// The formal power series 1 / `a`, modulo x^N.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about two products.
    ///
    /// # Errors
    /// [`NotInvertible`] unless `a[0]` has an inverse. Also the [common errors](crate#errors).
    pub fn series_inv(&mut self, a: &[u32], len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.series_inv(out, a))
    }

    /// `a` / `b`, modulo x^N.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about two products.
    ///
    /// # Errors
    /// [`NotInvertible`] unless `b[0]` has an inverse. Also the [common errors](crate#errors).
    pub fn series_div(&mut self, a: &[u32], b: &[u32], len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.series_div(out, a, b))
    }

    /// ln `a`, modulo x^N.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about two products.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 1. [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also
    /// the [common errors](crate#errors).
    pub fn series_ln(&mut self, a: &[u32], len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.series_ln(out, a))
    }

    /// exp `a`, modulo x^N.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about three products.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also
    /// the [common errors](crate#errors).
    pub fn series_exp(&mut self, a: &[u32], len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.series_exp(out, a))
    }

    /// `a` to the power `exponent`, modulo x^N. `a` may have leading zeros.
    ///
    /// - Range: lengths up to L; an exponent below 2^63 in size.
    /// - Cost: O(N log N) under large primes, otherwise O(N log N log exponent).
    ///
    /// # Errors
    /// [`NotInvertible`] if `exponent` is negative and `a[0]` has no inverse. Also the [common
    /// errors](crate#errors).
    pub fn series_pow(&mut self, a: &[u32], exponent: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.series_pow(out, a, exponent))
    }

    /// The square root of `a`, modulo x^N. The root of zero is zero. Otherwise let c x^d be the lowest non-zero
    /// term of `a`: the root starts with the least square root of c.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log N): about two products.
    ///
    /// # Errors
    /// [`Modulus`] if m is even, or if it is composite, unless c is 1 and d is even. Under a prime, [`Domain`] if d
    /// is odd or c is no square. Also the [common errors](crate#errors).
    pub fn series_sqrt(&mut self, a: &[u32], len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.series_sqrt(out, a))
    }

    /// The product over k of `(1 - x^k)^-a[k]`: the multisets, by total size, of objects of which `a[k]` have size
    /// k.
    ///
    /// - Range: lengths up to L.
    /// - Cost: that of exp.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also
    /// the [common errors](crate#errors).
    pub fn euler_transform(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.euler_transform(out, a))
    }

    /// The product over k of `(1 + x^k)^a[k]`: the sets, by total size, of objects of which `a[k]` have size k.
    ///
    /// - Range: lengths up to L.
    /// - Cost: that of exp.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. [`NotInvertible`] unless each integer from 1 to N - 1 has an inverse. Also
    /// the [common errors](crate#errors).
    pub fn weigh_transform(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.weigh_transform(out, a))
    }
}

/// # Subsets and divisors
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.xor_convolution(&[1, 2], &[3, 4])?, [11, 10]);
/// // With one structure on each non-empty set, exp counts the partitions of a set.
/// assert_eq!(c.set_series_exp(&[0, 1, 1, 1, 1, 1, 1, 1])?, [1, 1, 1, 2, 1, 2, 2, 5]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// The or convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is `i | j`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log n) additions, for inputs of n terms.
    /// - Natural length: that of the longer of `a` and `b`, rounded up to a power of two.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn or_convolution(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::all_subsets_of_longer(a, b), |ctx, out| ctx.or_convolution(out, a, b))
    }

    /// The and convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is `i & j`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log n) additions, for inputs of n terms.
    /// - Natural length: that of the longer of `a` and `b`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn and_convolution(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(a, b), |ctx, out| ctx.and_convolution(out, a, b))
    }

    /// The xor convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is `i ^ j`.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log n) additions, for inputs of n terms. Under an even modulus it takes three times as long.
    /// - Natural length: that of the longer of `a` and `b`, rounded up to a power of two.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn xor_convolution(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::all_subsets_of_longer(a, b), |ctx, out| ctx.xor_convolution(out, a, b))
    }

    /// The gcd convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is gcd(i, j). gcd(0, j)
    /// is j.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log log n) additions.
    /// - Natural length: that of the longer of `a` and `b`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn gcd_convolution(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(a, b), |ctx, out| ctx.gcd_convolution(out, a, b))
    }

    /// The lcm convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is lcm(i, j). lcm(0, j)
    /// is 0.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(n log log n) additions.
    /// - Natural length: that of the longer of `a` and `b`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn lcm_convolution(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::longer(a, b), |ctx, out| ctx.lcm_convolution(out, a, b))
    }

    /// The product of set power series, whose index is the bit mask of a set: term k is the sum of `a[i] b[j]` over
    /// the ways to split the set k into i and j.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: O(N log^2 N).
    /// - Natural length: that of the longer of `a` and `b`, rounded up to a power of two.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn subset_convolution(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::all_subsets_of_longer(a, b), |ctx, out| ctx.subset_convolution(out, a, b))
    }

    /// exp of a set power series: term k sums, over the partitions of the set k, the product of `a` at their
    /// blocks.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: about one subset convolution.
    /// - Natural length: that of `a`, rounded up to a power of two.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 0. Also the [common errors](crate#errors).
    pub fn set_series_exp(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::all_subsets(a), |ctx, out| ctx.set_series_exp(out, a))
    }

    /// ln of a set power series, which is the inverse of its exp: from all structures on each set to the connected
    /// ones.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: under two subset convolutions.
    /// - Natural length: that of `a`, rounded up to a power of two.
    ///
    /// # Errors
    /// [`Domain`] unless `a[0]` is 1. Also the [common errors](crate#errors).
    pub fn set_series_ln(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::all_subsets(a), |ctx, out| ctx.set_series_ln(out, a))
    }

    /// The polynomial `a` at the set power series `b`, whose `b[0]` need not be 0.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: about two subset convolutions.
    /// - Natural length: that of `b`, rounded up to a power of two.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn set_series_compose(&mut self, a: &[u32], b: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::all_subsets(b), |ctx, out| ctx.set_series_compose(out, a, b))
    }

    /// Term i is the sum over the sets s of `weights[s]` times term s of the set power series `a` to the power i.
    ///
    /// - Range: lengths up to 2^22.
    /// - Cost: about two subset convolutions of the length of `weights`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn set_series_power_projection(&mut self, a: &[u32], weights: &[u32], len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.set_series_power_projection(out, a, weights))
    }
}

/// # Stirling numbers
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.stirling2_row(5)?, [0, 1, 15, 25, 10, 1]);
/// assert_eq!(c.stirling1u(5, 2)?, 50);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// c(n, k): the permutations of n items that have k cycles. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
    /// - Cost: that of the row, or O((n-k)^2) if that is less.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn stirling1u(&mut self, n: i64, k: i64) -> Result<u32> {
        self.0.stirling1u(n, k)
    }

    /// s(n, k) = (-1)^(n-k) c(n, k). It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
    /// - Cost: that of the row, or O((n-k)^2) if that is less.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn stirling1s(&mut self, n: i64, k: i64) -> Result<u32> {
        self.0.stirling1s(n, k)
    }

    /// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: k < L; or n - k < 2^14; or k < 2^63 when m is a prime below 2^22.
    /// - Cost: O(k log n) under large primes, otherwise that of the row; or O((n-k)^2) if that is less.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    #[inline]
    pub fn stirling2(&mut self, n: i64, k: i64) -> Result<u32> {
        self.0.stirling2(n, k)
    }

    /// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
    ///
    /// - Range: n < L.
    /// - Cost: O(n log n) under large primes, otherwise O(n log^2 n).
    /// - Natural length: `n` + 1.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn stirling1u_row(&mut self, n: i64) -> Result<Vec<u32>> {
        self.filled(lengths::through(n), |ctx, out| ctx.stirling1u_row(out, n))
    }

    /// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
    ///
    /// - Range: n < L.
    /// - Cost: O(n log n) under large primes, otherwise O(n log^2 n).
    /// - Natural length: `n` + 1.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn stirling1s_row(&mut self, n: i64) -> Result<Vec<u32>> {
        self.filled(lengths::through(n), |ctx, out| ctx.stirling1s_row(out, n))
    }

    /// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
    ///
    /// - Range: n < 2^63.
    /// - Cost: one product under large primes; otherwise O(N log^2 N), and three products for each doubling of n
    ///   past N.
    /// - Natural length: `n` + 1.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn stirling2_row(&mut self, n: i64) -> Result<Vec<u32>> {
        self.filled(lengths::through(n), |ctx, out| ctx.stirling2_row(out, n))
    }

    /// c(0, k), c(1, k), ...: the permutations that have k cycles.
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling1u_col(&mut self, k: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.stirling1u_col(out, k))
    }

    /// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling1s_col(&mut self, k: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.stirling1s_col(out, k))
    }

    /// S(0, k), S(1, k), ...: the set partitions that have k blocks.
    ///
    /// - Range: k < 2^63.
    /// - Cost: O(N log N) under large primes, otherwise O(N log N + k log^2 k).
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling2_col(&mut self, k: i64, len: usize) -> Result<Vec<u32>> {
        self.filled(len, |ctx, out| ctx.stirling2_col(out, k))
    }

    /// c(n, k) at `[n][k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling1u_table(&mut self, rows: usize, cols: usize) -> Result<Vec<Vec<u32>>> {
        self.table(rows, cols, |ctx, out| ctx.stirling1u_table(out, rows, cols))
    }

    /// s(n, k) at `[n][k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling1s_table(&mut self, rows: usize, cols: usize) -> Result<Vec<Vec<u32>>> {
        self.table(rows, cols, |ctx, out| ctx.stirling1s_table(out, rows, cols))
    }

    /// S(n, k) at `[n][k]`.
    ///
    /// - Range: rows * cols <= 2^26.
    /// - Cost: O(rows * cols).
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling2_table(&mut self, rows: usize, cols: usize) -> Result<Vec<Vec<u32>>> {
        self.table(rows, cols, |ctx, out| ctx.stirling2_table(out, rows, cols))
    }
}

/// # Transforms and changes of basis
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// assert_eq!(c.binomial_transform(&[1, 1, 1, 1])?, [1, 2, 4, 8]);
/// assert_eq!(c.poly_to_falling(&[0, 0, 0, 1])?, [0, 1, 3, 1]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// Term n is the sum over k of C(n, k) `a[k]`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product under large primes, otherwise O(N log^2 N).
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn binomial_transform(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.binomial_transform(out, a))
    }

    /// Term n is the sum over k of (-1)^(n-k) C(n, k) `a[k]`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product under large primes, otherwise O(N log^2 N).
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn binomial_transform_inverse(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.binomial_transform_inverse(out, a))
    }

    /// Term n is the sum over k of S(n, k) `a[k]`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log^2 N).
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling_transform(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.stirling_transform(out, a))
    }

    /// Term n is the sum over k of s(n, k) `a[k]`, with the signed first kind.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(N log^2 N).
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling_transform_inverse(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.stirling_transform_inverse(out, a))
    }

    /// The same polynomial in the falling powers 1, x, x(x-1), ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T terms of a.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_to_falling(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.poly_to_falling(out, a))
    }

    /// The ordinary coefficients of a polynomial given in falling powers.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T terms of a.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_from_falling(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.poly_from_falling(out, a))
    }

    /// The same polynomial in the rising powers 1, x, x(x+1), ...
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T terms of a.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_to_rising(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.poly_to_rising(out, a))
    }

    /// The ordinary coefficients of a polynomial given in rising powers.
    ///
    /// - Range: lengths up to L.
    /// - Cost: O(T log^2 T) for T terms of a.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn poly_from_rising(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.poly_from_rising(out, a))
    }

    /// The values at 0, 1, ... of the polynomial whose falling coefficients are a.
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product under large primes, otherwise O(N log^2 N).
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn falling_to_values(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.falling_to_values(out, a))
    }

    /// The falling coefficients of the polynomial of least degree whose values at 0, 1, ... are `a`.
    ///
    /// - Range: lengths up to L.
    /// - Cost: one product.
    /// - Natural length: that of `a`.
    ///
    /// # Errors
    /// [`NotInvertible`] unless each integer from 1 to min(N, `a.len()`) - 1 has an inverse. Also the [common
    /// errors](crate#errors).
    pub fn falling_from_values(&mut self, a: &[u32]) -> Result<Vec<u32>> {
        self.filled(lengths::same_as(a), |ctx, out| ctx.falling_from_values(out, a))
    }
}

/// # The twelvefold way
///
/// ```
/// let mut c = twelvefold::Counting::new(998_244_353)?;
/// use twelvefold::{Kind, Rule};
/// assert_eq!(c.twelvefold(13, 6)?[0], 83_517_427);
/// assert_eq!(c.balls_in_boxes(7, Kind::Distinct, 3, Kind::Identical, Rule::AtLeastOne)?, 301);
/// # Ok::<(), twelvefold::Error>(())
/// ```
impl Counting {
    /// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0
    /// for any number in a box, 1 for at most one or 2 for at least one.
    ///
    /// - Range: balls < L; or boxes <= 2^9.
    /// - Cost: that of a second-kind row's sum, plus that of the partitions into at most `boxes` parts.
    ///
    /// # Errors
    /// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
    pub fn twelvefold(&mut self, balls: i64, boxes: i64) -> Result<[u32; 12]> {
        self.0.twelvefold(balls, boxes)
    }

    /// One of the twelve counts of balls in boxes. Each kind is [`Distinct`] or [`Identical`], and the rule is
    /// [`Any`], [`AtMostOne`] or [`AtLeastOne`].
    ///
    /// - Range: that of all twelve; or wherever the function for that one formula answers.
    /// - Cost: that of the one formula.
    ///
    /// # Errors
    /// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
    #[inline]
    pub fn balls_in_boxes(
        &mut self,
        balls: i64,
        ball_kind: Kind,
        boxes: i64,
        box_kind: Kind,
        rule: Rule,
    ) -> Result<u32> {
        self.0.balls_in_boxes(balls, ball_kind, boxes, box_kind, rule)
    }
}
