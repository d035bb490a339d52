//! Generated from src/api by `make header`. Edit the description there.
#![allow(clippy::too_many_arguments)]

use crate::arguments::{Object, Scalar, integer, integers, to_kind, to_rule};
use crate::broadcast::{self, Argument};
use crate::exact::{self, Form, Line};
use crate::lengths;
use pyo3::prelude::*;

/// The methods of `Context`: its own, which are given, and one for each function. PyO3 wants them in one block.
macro_rules! context_methods {
    ($($own:tt)*) => {
        #[pymethods]
        impl Context {
            $($own)*

            /// The factorial n!.
            ///
            /// Range: n < 2^63.
            /// Cost: O(sqrt(n) log n).
            /// Errors: DomainError if n is negative.
            ///
            /// Arrays and sequences are broadcast, and give an array.
            fn factorial<'py>(&self, py: Python<'py>, n: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [n]| ctx.factorial(n))
            }

            /// 0!, 1!, 2!, ...
            ///
            /// Range: lengths up to 2^26.
            /// Cost: O(N).
            ///
            /// N is the number of terms.
            #[pyo3(signature = (len = None, *, out = None))]
            fn factorial_seq<'py>(
                &self,
                py: Python<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[], |ctx, out| ctx.factorial_seq(out))
            }

            /// 1/0!, 1/1!, 1/2!, ...
            ///
            /// Range: lengths up to L.
            /// Cost: O(N).
            /// Errors: NotInvertibleError unless each integer from 1 to N - 1 has an inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (len = None, *, out = None))]
            fn inverse_factorial_seq<'py>(
                &self,
                py: Python<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[], |ctx, out| ctx.inverse_factorial_seq(out))
            }

            /// x(x-1)...(x-n+1).
            ///
            /// Range: n < 2^63.
            /// Cost: O(sqrt(n) log n).
            /// Errors: DomainError if n is negative.
            ///
            /// Arrays and sequences are broadcast, and give an array.
            fn falling_factorial<'py>(&self, py: Python<'py>, x: &Object<'py>, n: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("x", x, Scalar::Modulo(self.modulus)),
                    Argument("n", n, Scalar::Integer),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [x, n]| ctx.falling_factorial(x, n))
            }

            /// x(x+1)...(x+n-1).
            ///
            /// Range: n < 2^63.
            /// Cost: O(sqrt(n) log n).
            /// Errors: DomainError if n is negative.
            ///
            /// Arrays and sequences are broadcast, and give an array.
            fn rising_factorial<'py>(&self, py: Python<'py>, x: &Object<'py>, n: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("x", x, Scalar::Modulo(self.modulus)),
                    Argument("n", n, Scalar::Integer),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [x, n]| ctx.rising_factorial(x, n))
            }

            /// The binomial coefficient C(n, k). It is 0 if n or k is negative: generalized_binomial takes a
            /// negative top.
            ///
            /// Range: n < 2^63.
            /// Cost: at most O(min(k, n-k)), and O(sqrt(p) log p) for each digit of n under a prime p. When
            /// repeated, a few look-ups if n < L or no prime above 2^24 divides m.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn binomial<'py>(&self, py: Python<'py>, n: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [n, k]| ctx.binomial(n, k))
            }

            /// x (x - 1) ... (x - k + 1) / k!, for an x of either sign. It is 0 if k is negative.
            ///
            /// Range: any x and k.
            /// Cost: that of a binomial.
            ///
            /// Arrays and sequences are broadcast, and give an array.
            fn generalized_binomial<'py>(&self, py: Python<'py>, x: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("x", x, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [x, k]| ctx.generalized_binomial(x, k))
            }

            /// The sequences that never fall, and whose term i lies from lower[i] to upper[i], both included:
            /// lattice paths between two boundaries, which need not rise.
            ///
            /// Range: a length, and a span from the least lower to the greatest upper, of up to 2^20 each when m is
            /// a prime above 2^22, and otherwise 2^13.
            /// Cost: O(n log^2 n) under such a prime, and otherwise the length times the span.
            /// Errors: DomainError unless the two are equally long.
            fn lattice_paths<'py>(&self, py: Python<'py>, lower: &Object<'py>, upper: &Object<'py>) -> PyResult<Object<'py>> {
                let lower = integers("lower", lower)?;
                let upper = integers("upper", upper)?;
                self.value(py, &[lower.work(), upper.work()], SHORT, |ctx| ctx.lattice_paths(&lower, &upper))
            }

            /// C(n[i], k[i]) for each i. It is 0 where either is negative.
            ///
            /// Range: n < 2^63.
            /// Cost: that of repeated binomials, with their waits for memory overlapped.
            /// Errors: DomainError unless the arrays are equally long.
            #[pyo3(signature = (n, k, *, out = None))]
            fn binomial_many<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                k: &Object<'py>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                self.many(py, n, k, out, Library::binomial_many)
            }

            /// C(n, 0), C(n, 1), ...
            ///
            /// Range: n < 2^63.
            /// Cost: O(N).
            /// Natural length: n + 1.
            /// Errors: DomainError if n is negative.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (n, len = None, *, out = None))]
            fn binomial_row<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let n = integer("n", n)?;
                let wanted = Wanted::new(len, out, Some(lengths::through(n)))?;
                self.fill(py, wanted, &[n.work()], |ctx, out| ctx.binomial_row(out, n))
            }

            /// C(0, k), C(1, k), ...
            ///
            /// Range: k < 2^63.
            /// Cost: O(N).
            /// Errors: DomainError if k is negative.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (k, len = None, *, out = None))]
            fn binomial_col<'py>(
                &self,
                py: Python<'py>,
                k: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let k = integer("k", k)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[k.work()], |ctx, out| ctx.binomial_col(out, k))
            }

            /// C(n, k) at [n, k].
            ///
            /// Range: rows * cols <= 2^26.
            /// Cost: O(rows * cols).
            #[pyo3(signature = (rows = None, cols = None, *, out = None))]
            fn binomial_table<'py>(
                &self,
                py: Python<'py>,
                rows: Option<&Object<'py>>,
                cols: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                self.table(py, rows, cols, out, Library::binomial_table)
            }

            /// (1 + x)^(num / den): the binomials of a negative or fractional upper index.
            ///
            /// Range: num and den below 2^63 in size.
            /// Cost: O(N).
            /// Errors: DomainError if den is 0. NotInvertibleError unless den has an inverse.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (num, den, len = None, *, out = None))]
            fn binomial_series<'py>(
                &self,
                py: Python<'py>,
                num: &Object<'py>,
                den: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let num = integer("num", num)?;
                let den = integer("den", den)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[num.work(), den.work()], |ctx, out| ctx.binomial_series(out, num, den))
            }

            /// C(n, 0) + ... + C(n, k). It is 0 if n or k is negative: generalized_binomial takes a negative top.
            ///
            /// Range: n < L; or k < L; or n < 2^63 when m is a prime below 2^20.
            /// Cost: O(min(k, n-k)); under such a prime, O(m log m) for each digit of n.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn binomial_sum<'py>(&self, py: Python<'py>, n: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n, k]| ctx.binomial_sum(n, k))
            }

            /// C(n[i], 0) + ... + C(n[i], k[i]) for each i. It is 0 where either is negative.
            ///
            /// Range: N <= 2^20, and one of these: every n < 2^20; the positive k sum to less than L; m is a prime
            /// below 2^13.
            /// Cost: about O(n sqrt(N)), in vector operations.
            /// Errors: DomainError unless the arrays are equally long.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (n, k, *, out = None))]
            fn binomial_sum_many<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                k: &Object<'py>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                self.many(py, n, k, out, Library::binomial_sum_many)
            }

            /// The Gaussian binomial, a polynomial in q, at this q: for a prime power, the subspaces of dimension k
            /// among n dimensions. It is 0 if n or k is negative.
            ///
            /// Range: n < L when m is prime; otherwise n < 2^12.
            /// Cost: O(k) under a prime, and otherwise O(n k). Repeated with one q, it is a few look-ups.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn q_binomial<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                k: &Object<'py>,
                q: &Object<'py>,
            ) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                    Argument("q", q, Scalar::Modulo(self.modulus)),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [n, k, q]| ctx.q_binomial(n, k, q))
            }

            /// a(b(x)), modulo x^N, by the algorithm of Kinoshita and Li. b[0] need not be 0, since a is a
            /// polynomial.
            ///
            /// Range: lengths up to 2^20.
            /// Cost: O(N log^2 N).
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn series_compose<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.series_compose(out, &a, &b))
            }

            /// The compositional inverse: the series g with g(0) = 0 and a(g(x)) = x, modulo x^N.
            ///
            /// Range: lengths up to 2^20.
            /// Cost: O(N log^2 N).
            /// Errors: DomainError unless a[0] is 0. NotInvertibleError unless a[1] has an inverse.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn series_revert<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.series_revert(out, &a))
            }

            /// Term i is the coefficient of x^n in a * b^i.
            ///
            /// Range: lengths up to 2^20, and n below that.
            /// Cost: O(n log^2 n).
            /// Natural length: n + 1.
            /// Errors: DomainError if n is negative.
            #[pyo3(signature = (a, b, n, len = None, *, out = None))]
            fn series_power_projection<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                n: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let n = integer("n", n)?;
                let wanted = Wanted::new(len, out, Some(lengths::through(n)))?;
                self.fill(py, wanted, &[a.work(), b.work(), n.work()], |ctx, out| ctx.series_power_projection(out, &a, &b, n))
            }

            /// The product of Dirichlet series, whose index counts from 1: term k is the sum of a[i] b[j] over i j
            /// = k.
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N).
            /// Natural length: that of the longer of a and b.
            /// Errors: DomainError unless a[0] and b[0] are 0.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn dirichlet_mul<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.dirichlet_mul(out, &a, &b))
            }

            /// The Dirichlet series whose product with b is a.
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N).
            /// Natural length: that of the longer of a and b.
            /// Errors: DomainError unless a[0] and b[0] are 0. NotInvertibleError unless b[1] has an inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn dirichlet_div<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.dirichlet_div(out, &a, &b))
            }

            /// The Dirichlet series a to the power num / den.
            ///
            /// Range: lengths up to L.
            /// Cost: that of two products.
            /// Natural length: that of a.
            /// Errors: DomainError unless a[0] is 0 and a[1] is 1, or if den is 0. NotInvertibleError unless den
            /// has an inverse; and, unless that is 1, so has each integer up to log2(N - 1).
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, num, den, len = None, *, out = None))]
            fn dirichlet_pow<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                num: &Object<'py>,
                den: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let num = integer("num", num)?;
                let den = integer("den", den)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work(), num.work(), den.work()], |ctx, out| ctx.dirichlet_pow(out, &a, num, den))
            }

            /// Multipoint evaluation: a(points[0]), a(points[1]), ... Points may repeat.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: O(T log^2 t), where T is the longer input and t the shorter.
            /// Natural length: that of points.
            #[pyo3(signature = (a, points, len = None, *, out = None))]
            fn poly_evaluate<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                points: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let points = residues("points", points, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&points)))?;
                self.fill(py, wanted, &[a.work(), points.work()], |ctx, out| ctx.poly_evaluate(out, &a, &points))
            }

            /// The polynomial of degree below len(values) that takes these values at these points.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: O(T log^2 T) for T points.
            /// Natural length: that of the longer of points and values.
            /// Errors: DomainError unless the two are equally long. NotInvertibleError unless the difference of any
            /// two points has an inverse.
            #[pyo3(signature = (points, values, len = None, *, out = None))]
            fn poly_interpolate<'py>(
                &self,
                py: Python<'py>,
                points: &Object<'py>,
                values: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let points = residues("points", points, self.modulus)?;
                let values = residues("values", values, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer(&points, &values)))?;
                self.fill(py, wanted, &[points.work(), values.work()], |ctx, out| ctx.poly_interpolate(out, &points, &values))
            }

            /// The chirp-z transform: a(c), a(c r), a(c r^2), ... c and r may be 0.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: one middle product, where r has an inverse or is 0; otherwise that of any points.
            #[pyo3(signature = (a, c, r, len = None, *, out = None))]
            fn poly_evaluate_geometric<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                c: &Object<'py>,
                r: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let c = Scalar::Modulo(self.modulus).read("c", c)?;
                let r = Scalar::Modulo(self.modulus).read("r", r)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), c.work(), r.work()], |ctx, out| ctx.poly_evaluate_geometric(out, &a, c, r))
            }

            /// The polynomial of degree below len(values) that takes these values at c, c r, c r^2, ...
            ///
            /// Range: lengths up to 2^22.
            /// Cost: two products.
            /// Natural length: that of values.
            /// Errors: NotInvertibleError unless the difference of any two points has an inverse.
            #[pyo3(signature = (values, c, r, len = None, *, out = None))]
            fn poly_interpolate_geometric<'py>(
                &self,
                py: Python<'py>,
                values: &Object<'py>,
                c: &Object<'py>,
                r: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let values = residues("values", values, self.modulus)?;
                let c = Scalar::Modulo(self.modulus).read("c", c)?;
                let r = Scalar::Modulo(self.modulus).read("r", r)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&values)))?;
                self.fill(py, wanted, &[values.work(), c.work(), r.work()], |ctx, out| ctx.poly_interpolate_geometric(out, &values, c, r))
            }

            /// From a polynomial's values at 0, 1, ... to its values at c, c + 1, ... Those are integer
            /// combinations of the first, so no inverse is needed.
            ///
            /// Range: lengths up to L; c below 2^63 in size.
            /// Cost: one product under a large prime, otherwise two. One value takes linear time.
            /// Natural length: that of values.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (values, c, len = None, *, out = None))]
            fn poly_extrapolate<'py>(
                &self,
                py: Python<'py>,
                values: &Object<'py>,
                c: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let values = residues("values", values, self.modulus)?;
                let c = integer("c", c)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&values)))?;
                self.fill(py, wanted, &[values.work(), c.work()], |ctx, out| ctx.poly_extrapolate(out, &values, c))
            }

            /// a in the Newton basis 1, (x - p0), (x - p0)(x - p1), ... of the points. Missing points are 0.
            ///
            /// Range: lengths up to L.
            /// Cost: O(T log^2 T) for T points, and one division.
            /// Natural length: that of a.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, points, len = None, *, out = None))]
            fn poly_to_newton<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                points: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let points = residues("points", points, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work(), points.work()], |ctx, out| ctx.poly_to_newton(out, &a, &points))
            }

            /// The ordinary coefficients of a polynomial that is given in the Newton basis 1, (x - p0), (x - p0)(x -
            /// p1), ... of the points. Missing points are 0.
            ///
            /// Range: lengths up to L.
            /// Cost: O(T log^2 T) for T points, and one product.
            /// Natural length: that of a.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, points, len = None, *, out = None))]
            fn poly_from_newton<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                points: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let points = residues("points", points, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work(), points.work()], |ctx, out| ctx.poly_from_newton(out, &a, &points))
            }

            /// The terms from start on of the sequence that begins with all of a, and then follows p0(n) s(n) +
            /// p1(n) s(n-1) + ... + pr(n) s(n-r) = 0. Entry (i, j) of the table coeffs is the coefficient of n^j in
            /// pi.
            ///
            /// Range: start + N <= L, with up to 2^10 entries; or any start when m is prime, and r and the width
            /// are at most 8.
            /// Cost: that of the entries for each term; but O(sqrt(n) log n) to reach a far term n, where n counts
            /// as at most m.
            /// Errors: DomainError if start is negative, or unless the table has one or more whole rows and a at
            /// least r terms. NotInvertibleError unless p0(n) has an inverse for each n from the length of a to the
            /// last that is wanted.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, coeffs, start, len = None, *, out = None))]
            fn holonomic_terms<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                coeffs: &Object<'py>,
                start: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let (coeffs, width) = padded_rows("coeffs", coeffs, self.modulus)?;
                let start = integer("start", start)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), coeffs.work(), start.work()], |ctx, out| ctx.holonomic_terms(out, &a, &coeffs, width, start))
            }

            /// A recurrence that a obeys from n = r on, as a table for holonomic_terms, whose p0 is monic. It is
            /// the one of the fewest entries, and then of the least r, that fits the table and that spare terms
            /// confirm: a must have at least r + 3 more terms than the recurrence has entries. Where several have
            /// that shape, it is any one.
            ///
            /// Range: up to 2^10 terms of a.
            /// Cost: O(r^2 T^2) for T terms of a.
            /// Natural shape: at most 32 by 32, without the rows and columns of zeros at its ends.
            /// Errors: DomainError unless m is prime. DomainError if there is no such recurrence.
            fn holonomic_find<'py>(&self, py: Python<'py>, a: &Object<'py>) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                self.trimmed_table(py, [32, 32], |ctx, out, rows, cols| ctx.holonomic_find(out, rows, cols, &a))
            }

            /// The terms from start on of a, continued by the recurrence that holonomic_find gives for a table of
            /// 32 by 32.
            ///
            /// Range: those of finding the recurrence, and of its terms.
            /// Cost: those of both.
            /// Errors: DomainError unless m is prime. DomainError if start is negative, or spare terms confirm no
            /// recurrence. NotInvertibleError if its p0(n) is 0 on the way.
            #[pyo3(signature = (a, start, len = None, *, out = None))]
            fn holonomic_guess<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                start: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let start = integer("start", start)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), start.work()], |ctx, out| ctx.holonomic_guess(out, &a, start))
            }

            /// The multisets of size k drawn from n kinds: C(n+k-1, k), and 1 at (0, 0). It is 0 if n or k is
            /// negative.
            ///
            /// Range: n and k below 2^63.
            /// Cost: that of a binomial.
            ///
            /// Arrays and sequences are broadcast, and give an array.
            fn multichoose<'py>(&self, py: Python<'py>, n: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [n, k]| ctx.multichoose(n, k))
            }

            /// The arrangements of all the letters, where counts[i] is the number of copies of letter i.
            ///
            /// Range: the counts sum to less than 2^63.
            /// Cost: a binomial for each count.
            /// Errors: DomainError if a count is negative.
            fn multinomial<'py>(&self, py: Python<'py>, counts: &Object<'py>) -> PyResult<Object<'py>> {
                let counts = integers("counts", counts)?;
                self.value(py, &[counts.work()], LOOK_UP, |ctx| ctx.multinomial(&counts))
            }

            /// Term r is the number of words of length r that can be spelt from the letters. A count above N counts
            /// as N.
            ///
            /// Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
            /// Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
            /// Natural length: one more than the sum of counts.
            /// Errors: DomainError if a count is negative.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (counts, len = None, *, out = None))]
            fn multiset_permutations<'py>(
                &self,
                py: Python<'py>,
                counts: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let counts = integers("counts", counts)?;
                let wanted = Wanted::new(len, out, Some(lengths::through_sum(&counts)))?;
                self.fill(py, wanted, &[counts.work()], |ctx, out| ctx.multiset_permutations(out, &counts))
            }

            /// The arrangements of all the letters in which no two neighbours are equal.
            ///
            /// Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
            /// Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
            /// Errors: DomainError if a count is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            fn multiset_no_adjacent<'py>(&self, py: Python<'py>, counts: &Object<'py>) -> PyResult<Object<'py>> {
                let counts = integers("counts", counts)?;
                self.value(py, &[counts.work()], SHORT, |ctx| ctx.multiset_no_adjacent(&counts))
            }

            /// The product of series in several variables. shape[i] powers of variable i are kept, and the size is
            /// their product. Terms lie in row-major order: the last variable runs fastest.
            ///
            /// Range: a size of up to 2^20.
            /// Cost: O(k n log n), for k variables and a size of n.
            /// Natural length: the size.
            /// Errors: DomainError if shape has a 0, or an input is longer than the size.
            ///
            /// Without shape, an input is an n-dimensional array, which gives the shape and gets one back.
            #[pyo3(signature = (a, b, shape = None, len = None, *, out = None))]
            fn multivariate_mul<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                shape: Option<&Object<'py>>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let shaped = Shaped::new([("a", a), ("b", b)], shape, self.modulus)?;
                self.shaped(py, shaped, len, out, |ctx, out, [a, b], shape| ctx.multivariate_mul(out, a, b, shape))
            }

            /// 1 / a, in several variables. shape[i] powers of variable i are kept, and the size is their product.
            /// Terms lie in row-major order: the last variable runs fastest.
            ///
            /// Range: a size of up to 2^20.
            /// Cost: about four products.
            /// Natural length: the size.
            /// Errors: DomainError if shape has a 0, or an input is longer than the size. NotInvertibleError unless
            /// a[0] has an inverse.
            ///
            /// Without shape, an input is an n-dimensional array, which gives the shape and gets one back.
            #[pyo3(signature = (a, shape = None, len = None, *, out = None))]
            fn multivariate_inv<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                shape: Option<&Object<'py>>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let shaped = Shaped::new([("a", a)], shape, self.modulus)?;
                self.shaped(py, shaped, len, out, |ctx, out, [a], shape| ctx.multivariate_inv(out, a, shape))
            }

            /// ln a, in several variables. shape[i] powers of variable i are kept, and the size is their product.
            /// Terms lie in row-major order: the last variable runs fastest.
            ///
            /// Range: a size of up to 2^20.
            /// Cost: about five products.
            /// Natural length: the size.
            /// Errors: DomainError if shape has a 0, or an input is longer than the size, and unless a[0] is 1.
            /// NotInvertibleError unless each positive integer below the size has an inverse.
            ///
            /// Without shape, an input is an n-dimensional array, which gives the shape and gets one back.
            #[pyo3(signature = (a, shape = None, len = None, *, out = None))]
            fn multivariate_ln<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                shape: Option<&Object<'py>>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let shaped = Shaped::new([("a", a)], shape, self.modulus)?;
                self.shaped(py, shaped, len, out, |ctx, out, [a], shape| ctx.multivariate_ln(out, a, shape))
            }

            /// exp a, in several variables. shape[i] powers of variable i are kept, and the size is their product.
            /// Terms lie in row-major order: the last variable runs fastest.
            ///
            /// Range: a size of up to 2^20.
            /// Cost: about ten products.
            /// Natural length: the size.
            /// Errors: DomainError if shape has a 0, or an input is longer than the size, and unless a[0] is 0.
            /// NotInvertibleError unless each positive integer below the size has an inverse.
            ///
            /// Without shape, an input is an n-dimensional array, which gives the shape and gets one back.
            #[pyo3(signature = (a, shape = None, len = None, *, out = None))]
            fn multivariate_exp<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                shape: Option<&Object<'py>>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let shaped = Shaped::new([("a", a)], shape, self.modulus)?;
                self.shaped(py, shaped, len, out, |ctx, out, [a], shape| ctx.multivariate_exp(out, a, shape))
            }

            /// a + b.
            ///
            /// Range: lengths up to 2^26.
            /// Cost: O(N).
            /// Natural length: that of the longer of a and b.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn poly_add<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.poly_add(out, &a, &b))
            }

            /// a - b.
            ///
            /// Range: lengths up to 2^26.
            /// Cost: O(N).
            /// Natural length: that of the longer of a and b.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn poly_sub<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.poly_sub(out, &a, &b))
            }

            /// a times b: their convolution.
            ///
            /// Range: lengths up to 2^26.
            /// Cost: O(N log s), where s is the length of the shorter factor.
            /// Natural length: that of the whole product, which is empty if a factor is.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn poly_mul<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::whole_product(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.poly_mul(out, &a, &b))
            }

            /// The derivative of a.
            ///
            /// Range: lengths up to 2^26.
            /// Cost: O(N).
            /// Natural length: one less than that of a.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn poly_derivative<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::one_less_than(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.poly_derivative(out, &a))
            }

            /// a times num / den.
            ///
            /// Range: lengths up to 2^26.
            /// Cost: O(N).
            /// Natural length: that of a.
            /// Errors: DomainError if den is 0. NotInvertibleError unless den has an inverse.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, num, den, len = None, *, out = None))]
            fn poly_scale<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                num: &Object<'py>,
                den: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let num = Scalar::Modulo(self.modulus).read("num", num)?;
                let den = Scalar::Modulo(self.modulus).read("den", den)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work(), num.work(), den.work()], |ctx, out| ctx.poly_scale(out, &a, num, den))
            }

            /// The product of any number of polynomials, by a product tree.
            ///
            /// Range: lengths up to L.
            /// Cost: O(T log^2 T) for T coefficients in all.
            /// Natural length: that of the whole product, which is empty if a factor is.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (factors, len = None, *, out = None))]
            fn poly_product<'py>(
                &self,
                py: Python<'py>,
                factors: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let (coeffs, lens) = end_to_end("factors", factors, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::product_of_factors(&lens)))?;
                self.fill(py, wanted, &[coeffs.work()], |ctx, out| ctx.poly_product(out, &coeffs, &lens))
            }

            /// The Taylor shift a(x + c).
            ///
            /// Range: lengths up to L.
            /// Cost: one product under large primes, otherwise O(T log^2 T) for T terms of a.
            /// Natural length: that of a.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, c, len = None, *, out = None))]
            fn poly_taylor_shift<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                c: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let c = Scalar::Modulo(self.modulus).read("c", c)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work(), c.work()], |ctx, out| ctx.poly_taylor_shift(out, &a, c))
            }

            /// The integral of a, with constant term 0.
            ///
            /// Range: lengths up to L.
            /// Cost: O(N).
            /// Natural length: one more than that of a.
            /// Errors: NotInvertibleError unless each integer from 1 to min(N - 1, len(a)) has an inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn poly_integral<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::one_more_than(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.poly_integral(out, &a))
            }

            /// The terms of a times b, from x^start on.
            ///
            /// Range: lengths up to 2^26; start < 2^63.
            /// Cost: a middle product costs less than the whole.
            /// Natural length: that of the rest of the product.
            /// Errors: DomainError if start is negative.
            #[pyo3(signature = (a, b, start, len = None, *, out = None))]
            fn poly_mul_from<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                start: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let start = integer("start", start)?;
                let wanted = Wanted::new(len, out, Some(lengths::rest_of_product(&a, &b, start)))?;
                self.fill(py, wanted, &[a.work(), b.work(), start.work()], |ctx, out| ctx.poly_mul_from(out, &a, &b, start))
            }

            /// q in a = q b + r, where r has a lower degree than b. Trailing zeros do not count.
            ///
            /// Range: lengths up to L.
            /// Cost: a quotient of series as long as q.
            /// Natural length: that of a, less the degree of b.
            /// Errors: NotInvertibleError unless b's leading coefficient has an inverse, so b must not be zero.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn poly_quotient<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::whole_quotient(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.poly_quotient(out, &a, &b))
            }

            /// r in a = q b + r, of a lower degree than b. Trailing zeros do not count.
            ///
            /// Range: lengths up to L.
            /// Cost: the quotient, and half a product.
            /// Natural length: the degree of b.
            /// Errors: NotInvertibleError unless b's leading coefficient has an inverse, so b must not be zero.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn poly_remainder<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::whole_remainder(&b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.poly_remainder(out, &a, &b))
            }

            /// The monic greatest common divisor, which is zero for two zeros.
            ///
            /// Range: lengths up to 2^20.
            /// Cost: O(n log^2 n), by the half-gcd.
            /// Natural length: that which leaves no trailing zeros.
            /// Errors: DomainError unless m is prime.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn poly_gcd<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer_or_one(&a, &b)))?;
                self.trimmed(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.poly_gcd(out, &a, &b))
            }

            /// The inverse of a modulo b: the h of a lower degree than b for which b divides a h - 1.
            ///
            /// Range: lengths up to 2^20.
            /// Cost: O(n log^2 n), by the half-gcd.
            /// Natural length: that which leaves no trailing zeros.
            /// Errors: DomainError unless m is prime. NotInvertibleError if b is zero, or the gcd is not 1.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn poly_inverse_mod<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer_or_one(&a, &b)))?;
                self.trimmed(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.poly_inverse_mod(out, &a, &b))
            }

            /// The product under a modulus of its own, of up to 64 bits, where 0 stands for 2^64. m plays no part.
            /// Modulo 2^64 it is also the exact product of signed 64-bit terms, wherever that fits.
            ///
            /// Range: lengths up to 2^24.
            /// Cost: up to six products, and fewer for small terms.
            /// Natural length: that of the whole product, which is empty if a factor is.
            #[pyo3(signature = (a, b, modulus, len = None, *, out = None))]
            fn poly_mul64<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                modulus: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                self.wide(py, [a, b, modulus], len, out, Library::poly_mul64)
            }

            /// 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
            ///
            /// Range: k < L; or n < L.
            /// Cost: O(k log k), with no product.
            /// Errors: DomainError if n or k is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn power_sum<'py>(&self, py: Python<'py>, n: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n, k]| ctx.power_sum(n, k))
            }

            /// 0^k + 1^k + ... + n^k for k = 0, 1, ...
            ///
            /// Range: n < 2^63.
            /// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
            /// Errors: DomainError if n is negative.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (n, len = None, *, out = None))]
            fn power_sum_seq<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let n = integer("n", n)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[n.work()], |ctx, out| ctx.power_sum_seq(out, n))
            }

            /// 0^k + 1^k + ... + n^k as a polynomial in n, of k + 2 coefficients: Faulhaber's formula.
            ///
            /// Range: k < L - 1.
            /// Cost: O(k log k).
            /// Natural length: k + 2.
            /// Errors: DomainError if k is negative. NotInvertibleError unless each integer from 1 to k + 1 has an
            /// inverse.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (k, len = None, *, out = None))]
            fn faulhaber<'py>(
                &self,
                py: Python<'py>,
                k: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let k = integer("k", k)?;
                let wanted = Wanted::new(len, out, Some(lengths::through_next(k)))?;
                self.fill(py, wanted, &[k.work()], |ctx, out| ctx.faulhaber(out, k))
            }

            /// The sum of r^i i^k over i = 0 .. n.
            ///
            /// Range: k < L when m is a prime, or r and 1 - r have inverses; otherwise k < 2^16.
            /// Cost: O(k log k) in the first case, and otherwise O(k log k log n).
            /// Errors: DomainError if n or k is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn power_sum_geometric<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                k: &Object<'py>,
                r: &Object<'py>,
            ) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                    Argument("r", r, Scalar::Modulo(self.modulus)),
                ];
                self.values(py, arguments, SHORT, |ctx, [n, k, r]| ctx.power_sum_geometric(n, k, r))
            }

            /// Term k is the sum of weights[i] points[i]^k.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: O(T log^2 t), where T is the greater of N and the number of points, and t the lesser.
            /// Errors: DomainError unless the two are equally long.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (points, weights, len = None, *, out = None))]
            fn weighted_power_sums<'py>(
                &self,
                py: Python<'py>,
                points: &Object<'py>,
                weights: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let points = residues("points", points, self.modulus)?;
                let weights = residues("weights", weights, self.modulus)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[points.work(), weights.work()], |ctx, out| ctx.weighted_power_sums(out, &points, &weights))
            }

            /// The terms of a / b from x^start on, by the Bostan-Mori algorithm.
            ///
            /// Range: inputs of up to 2^20 terms; start < 2^63.
            /// Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
            /// Errors: DomainError if start is negative. NotInvertibleError unless b[0] has an inverse.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, b, start, len = None, *, out = None))]
            fn series_div_from<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                start: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let start = integer("start", start)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), b.work(), start.work()], |ctx, out| ctx.series_div_from(out, &a, &b, start))
            }

            /// The terms from start on of the sequence that begins with all of a, and then follows s(n) = coeffs[0]
            /// s(n-1) + ... + coeffs[d-1] s(n-d).
            ///
            /// Range: inputs of up to 2^20 terms; start < 2^63.
            /// Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
            /// Errors: DomainError if start is negative, or a is shorter than coeffs.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, coeffs, start, len = None, *, out = None))]
            fn recurrence_terms<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                coeffs: &Object<'py>,
                start: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let coeffs = residues("coeffs", coeffs, self.modulus)?;
                let start = integer("start", start)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), coeffs.work(), start.work()], |ctx, out| ctx.recurrence_terms(out, &a, &coeffs, start))
            }

            /// x^d - coeffs[0] x^(d-1) - ... - coeffs[d-1] for a shortest recurrence that a obeys, as
            /// Berlekamp-Massey finds it. d is at most len(a), and 0 for zeros. It is the only one when 2d <=
            /// len(a); otherwise any one, the same on every backend. An N of len(a) + 1 always holds it, and d is
            /// then the index of its last non-zero term.
            ///
            /// Range: inputs of up to 2^20 terms.
            /// Cost: O(T log^2 T) for T terms of a.
            /// Natural length: one more than that of a.
            /// Errors: DomainError unless m is prime.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn recurrence_polynomial<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::one_more_than(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.recurrence_polynomial(out, &a))
            }

            /// The terms from start on of a, continued by a shortest recurrence that it obeys. If the order d of
            /// that is half of len(a), no term has confirmed the guess. Most counting sequences, such as Catalan's,
            /// need polynomial coefficients instead: see holonomic_guess.
            ///
            /// Range: inputs of up to 2^20 terms; start < 2^63.
            /// Cost: that of finding the recurrence, and of its terms.
            /// Errors: DomainError unless m is prime. Then DomainError if start is negative, or 2d > len(a).
            #[pyo3(signature = (a, start, len = None, *, out = None))]
            fn recurrence_guess<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                start: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let start = integer("start", start)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), start.work()], |ctx, out| ctx.recurrence_guess(out, &a, start))
            }

            /// F(n), where F(0) = 0 and F(1) = 1.
            ///
            /// Range: n < 2^63.
            /// Cost: O(log n).
            /// Errors: DomainError if n is negative.
            ///
            /// Arrays and sequences are broadcast, and give an array.
            fn fibonacci<'py>(&self, py: Python<'py>, n: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [n]| ctx.fibonacci(n))
            }

            /// The Fibonacci numbers 0, 1, 1, 2, 3, ...
            ///
            /// Range: lengths up to 2^26.
            /// Cost: O(N).
            ///
            /// N is the number of terms.
            #[pyo3(signature = (len = None, *, out = None))]
            fn fibonacci_seq<'py>(
                &self,
                py: Python<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[], |ctx, out| ctx.fibonacci_seq(out))
            }

            /// The Catalan numbers 1, 1, 2, 5, 14, ...
            ///
            /// Range: lengths up to L.
            /// Cost: O(N).
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (len = None, *, out = None))]
            fn catalan_seq<'py>(
                &self,
                py: Python<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[], |ctx, out| ctx.catalan_seq(out))
            }

            /// The Bell numbers 1, 1, 2, 5, 15, ...
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (len = None, *, out = None))]
            fn bell_seq<'py>(
                &self,
                py: Python<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[], |ctx, out| ctx.bell_seq(out))
            }

            /// The partition numbers 1, 1, 2, 3, 5, ...
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N).
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (len = None, *, out = None))]
            fn partitions_seq<'py>(
                &self,
                py: Python<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[], |ctx, out| ctx.partitions_seq(out))
            }

            /// The Catalan number C(2n, n) / (n + 1).
            ///
            /// Range: n < 2^63.
            /// Cost: that of two binomials.
            /// Errors: DomainError if n is negative.
            ///
            /// Arrays and sequences are broadcast, and give an array.
            fn catalan<'py>(&self, py: Python<'py>, n: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [n]| ctx.catalan(n))
            }

            /// The Bell number: all the partitions of a set of n items.
            ///
            /// Range: n < L; or n < 2^63 when m is a product of distinct primes below 2^16.
            /// Cost: O(n log n) under large primes; O(p log p log n) for each such prime p; otherwise O(n log^2 n).
            /// Errors: DomainError if n is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn bell<'py>(&self, py: Python<'py>, n: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n]| ctx.bell(n))
            }

            /// The ways to write n as a sum of positive integers, in any order.
            ///
            /// Range: n <= 2^36.
            /// Cost: about that of the exact number; when repeated, a look-up for n < L.
            /// Errors: DomainError if n is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn partitions<'py>(&self, py: Python<'py>, n: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n]| ctx.partitions(n))
            }

            /// Term n is the number of partitions of n into at most k parts.
            ///
            /// Range: k < 2^63.
            /// Cost: O(N log N) under large primes, otherwise at most O(N sqrt(N)).
            /// Errors: DomainError if k is negative.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (k, len = None, *, out = None))]
            fn partitions_at_most_seq<'py>(
                &self,
                py: Python<'py>,
                k: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let k = integer("k", k)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[k.work()], |ctx, out| ctx.partitions_at_most_seq(out, k))
            }

            /// The Bernoulli numbers 1, -1/2, 1/6, 0, ...
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N).
            /// Errors: NotInvertibleError unless each integer from 1 to N has an inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (len = None, *, out = None))]
            fn bernoulli_seq<'py>(
                &self,
                py: Python<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[], |ctx, out| ctx.bernoulli_seq(out))
            }

            /// The Bernoulli number B(n), where B(1) is -1/2.
            ///
            /// Range: n < L when no prime up to n + 1 divides m; otherwise n <= 2^18.
            /// Cost: O(n log n), and a look-up when repeated; otherwise that of the exact number.
            /// Errors: DomainError if n is negative. NotInvertibleError unless its denominator has an inverse.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn bernoulli<'py>(&self, py: Python<'py>, n: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n]| ctx.bernoulli(n))
            }

            /// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if n or k is
            /// negative.
            ///
            /// Range: k < L.
            /// Cost: O(k log n).
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn eulerian<'py>(&self, py: Python<'py>, n: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n, k]| ctx.eulerian(n, k))
            }

            /// The Eulerian numbers A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
            ///
            /// Range: n < 2^63.
            /// Cost: one product.
            /// Natural length: n + 1.
            /// Errors: DomainError if n is negative.
            #[pyo3(signature = (n, len = None, *, out = None))]
            fn eulerian_row<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let n = integer("n", n)?;
                let wanted = Wanted::new(len, out, Some(lengths::through(n)))?;
                self.fill(py, wanted, &[n.work()], |ctx, out| ctx.eulerian_row(out, n))
            }

            /// A(n, k) at [n, k].
            ///
            /// Range: rows * cols <= 2^26.
            /// Cost: O(rows * cols).
            #[pyo3(signature = (rows = None, cols = None, *, out = None))]
            fn eulerian_table<'py>(
                &self,
                py: Python<'py>,
                rows: Option<&Object<'py>>,
                cols: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                self.table(py, rows, cols, out, Library::eulerian_table)
            }

            /// The second-order Eulerian number E(n, k) at [n, k].
            ///
            /// Range: rows * cols <= 2^26.
            /// Cost: O(rows * cols).
            #[pyo3(signature = (rows = None, cols = None, *, out = None))]
            fn eulerian2_table<'py>(
                &self,
                py: Python<'py>,
                rows: Option<&Object<'py>>,
                cols: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                self.table(py, rows, cols, out, Library::eulerian2_table)
            }

            /// The second-order Eulerian number E(n, k) = (k+1) E(n-1, k) + (2n-k-1) E(n-1, k-1), and 1 at (0, 0).
            /// It is 0 if n or k is negative.
            ///
            /// Range: n <= 2^16.
            /// Cost: O(n k), in vector operations.
            ///
            /// Arrays and sequences are broadcast, and give an array.
            fn eulerian2<'py>(&self, py: Python<'py>, n: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n, k]| ctx.eulerian2(n, k))
            }

            /// The second-order Eulerian numbers E(n, 0), E(n, 1), ...
            ///
            /// Range: n <= 2^16.
            /// Cost: O(n N), in vector operations.
            /// Natural length: n + 1.
            /// Errors: DomainError if n is negative.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (n, len = None, *, out = None))]
            fn eulerian2_row<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let n = integer("n", n)?;
                let wanted = Wanted::new(len, out, Some(lengths::through(n)))?;
                self.fill(py, wanted, &[n.work()], |ctx, out| ctx.eulerian2_row(out, n))
            }

            /// The permutations with no fixed point: 1, 0, 1, 2, 9, ...
            ///
            /// Range: lengths up to 2^26.
            /// Cost: O(N).
            ///
            /// N is the number of terms.
            #[pyo3(signature = (len = None, *, out = None))]
            fn derangements_seq<'py>(
                &self,
                py: Python<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[], |ctx, out| ctx.derangements_seq(out))
            }

            /// The permutations of n items that leave none in its place.
            ///
            /// Range: n < L.
            /// Cost: O(n), and a look-up when repeated.
            /// Errors: DomainError if n is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn derangements<'py>(&self, py: Python<'py>, n: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                ];
                self.values(py, arguments, LOOK_UP, |ctx, [n]| ctx.derangements(n))
            }

            /// The Fubini numbers, of ordered partitions of a set: 1, 1, 3, 13, 75, ...
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N) under large primes, otherwise at most O(N log^2 N).
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (len = None, *, out = None))]
            fn fubini_seq<'py>(
                &self,
                py: Python<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[], |ctx, out| ctx.fubini_seq(out))
            }

            /// The Lah numbers for k = 0, 1, ...: the ways to split n labelled items into k non-empty lists. That
            /// is C(n-1, k-1) n! / k!, and 1 at (0, 0).
            ///
            /// Range: n < L.
            /// Cost: O(n).
            /// Natural length: n + 1.
            /// Errors: DomainError if n is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (n, len = None, *, out = None))]
            fn lah_row<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let n = integer("n", n)?;
                let wanted = Wanted::new(len, out, Some(lengths::through(n)))?;
                self.fill(py, wanted, &[n.work()], |ctx, out| ctx.lah_row(out, n))
            }

            /// The formal power series 1 / a, modulo x^N.
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N): about two products.
            /// Errors: NotInvertibleError unless a[0] has an inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn series_inv<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.series_inv(out, &a))
            }

            /// a / b, modulo x^N.
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N): about two products.
            /// Errors: NotInvertibleError unless b[0] has an inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn series_div<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.series_div(out, &a, &b))
            }

            /// ln a, modulo x^N.
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N): about two products.
            /// Errors: DomainError unless a[0] is 1. NotInvertibleError unless each integer from 1 to N - 1 has an
            /// inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn series_ln<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.series_ln(out, &a))
            }

            /// exp a, modulo x^N.
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N): about three products.
            /// Errors: DomainError unless a[0] is 0. NotInvertibleError unless each integer from 1 to N - 1 has an
            /// inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn series_exp<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.series_exp(out, &a))
            }

            /// a to the power exponent, modulo x^N. a may have leading zeros.
            ///
            /// Range: lengths up to L; an exponent below 2^63 in size.
            /// Cost: O(N log N) under large primes, otherwise O(N log N log exponent).
            /// Errors: NotInvertibleError if exponent is negative and a[0] has no inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, exponent, len = None, *, out = None))]
            fn series_pow<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                exponent: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let exponent = integer("exponent", exponent)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), exponent.work()], |ctx, out| ctx.series_pow(out, &a, exponent))
            }

            /// The square root of a, modulo x^N. The root of zero is zero. Otherwise let c x^d be the lowest
            /// non-zero term of a: the root starts with the least square root of c.
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log N): about two products.
            /// Errors: DomainError if m is even, or if it is composite, unless c is 1 and d is even. Under a prime,
            /// DomainError if d is odd or c is no square.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn series_sqrt<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.series_sqrt(out, &a))
            }

            /// The product over k of (1 - x^k)^-a[k]: the multisets, by total size, of objects of which a[k] have
            /// size k.
            ///
            /// Range: lengths up to L.
            /// Cost: that of exp.
            /// Natural length: that of a.
            /// Errors: DomainError unless a[0] is 0. NotInvertibleError unless each integer from 1 to N - 1 has an
            /// inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn euler_transform<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.euler_transform(out, &a))
            }

            /// The product over k of (1 + x^k)^a[k]: the sets, by total size, of objects of which a[k] have size k.
            ///
            /// Range: lengths up to L.
            /// Cost: that of exp.
            /// Natural length: that of a.
            /// Errors: DomainError unless a[0] is 0. NotInvertibleError unless each integer from 1 to N - 1 has an
            /// inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn weigh_transform<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.weigh_transform(out, &a))
            }

            /// The or convolution: term k is the sum of a[i] b[j] over the i and j for which k is i | j.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: O(n log n) additions, for inputs of n terms.
            /// Natural length: that of the longer of a and b, rounded up to a power of two.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn or_convolution<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::all_subsets_of_longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.or_convolution(out, &a, &b))
            }

            /// The and convolution: term k is the sum of a[i] b[j] over the i and j for which k is i & j.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: O(n log n) additions, for inputs of n terms.
            /// Natural length: that of the longer of a and b.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn and_convolution<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.and_convolution(out, &a, &b))
            }

            /// The xor convolution: term k is the sum of a[i] b[j] over the i and j for which k is i ^ j.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: O(n log n) additions, for inputs of n terms. Under an even modulus it takes three times as
            /// long.
            /// Natural length: that of the longer of a and b, rounded up to a power of two.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn xor_convolution<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::all_subsets_of_longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.xor_convolution(out, &a, &b))
            }

            /// The gcd convolution: term k is the sum of a[i] b[j] over the i and j for which k is gcd(i, j).
            /// gcd(0, j) is j.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: O(n log log n) additions.
            /// Natural length: that of the longer of a and b.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn gcd_convolution<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.gcd_convolution(out, &a, &b))
            }

            /// The lcm convolution: term k is the sum of a[i] b[j] over the i and j for which k is lcm(i, j).
            /// lcm(0, j) is 0.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: O(n log log n) additions.
            /// Natural length: that of the longer of a and b.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn lcm_convolution<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.lcm_convolution(out, &a, &b))
            }

            /// The product of set power series, whose index is the bit mask of a set: term k is the sum of a[i]
            /// b[j] over the ways to split the set k into i and j.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: O(N log^2 N).
            /// Natural length: that of the longer of a and b, rounded up to a power of two.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn subset_convolution<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::all_subsets_of_longer(&a, &b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.subset_convolution(out, &a, &b))
            }

            /// exp of a set power series: term k sums, over the partitions of the set k, the product of a at their
            /// blocks.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: about one subset convolution.
            /// Natural length: that of a, rounded up to a power of two.
            /// Errors: DomainError unless a[0] is 0.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn set_series_exp<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::all_subsets(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.set_series_exp(out, &a))
            }

            /// ln of a set power series, which is the inverse of its exp: from all structures on each set to the
            /// connected ones.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: under two subset convolutions.
            /// Natural length: that of a, rounded up to a power of two.
            /// Errors: DomainError unless a[0] is 1.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn set_series_ln<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::all_subsets(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.set_series_ln(out, &a))
            }

            /// The polynomial a at the set power series b, whose b[0] need not be 0.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: about two subset convolutions.
            /// Natural length: that of b, rounded up to a power of two.
            #[pyo3(signature = (a, b, len = None, *, out = None))]
            fn set_series_compose<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                b: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let b = residues("b", b, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::all_subsets(&b)))?;
                self.fill(py, wanted, &[a.work(), b.work()], |ctx, out| ctx.set_series_compose(out, &a, &b))
            }

            /// Term i is the sum over the sets s of weights[s] times term s of the set power series a to the power
            /// i.
            ///
            /// Range: lengths up to 2^22.
            /// Cost: about two subset convolutions of the length of weights.
            #[pyo3(signature = (a, weights, len = None, *, out = None))]
            fn set_series_power_projection<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                weights: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let weights = residues("weights", weights, self.modulus)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[a.work(), weights.work()], |ctx, out| ctx.set_series_power_projection(out, &a, &weights))
            }

            /// c(n, k): the permutations of n items that have k cycles. It is 0 if n or k is negative.
            ///
            /// Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
            /// Cost: that of the row, or O((n-k)^2) if that is less.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn stirling1u<'py>(&self, py: Python<'py>, n: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n, k]| ctx.stirling1u(n, k))
            }

            /// s(n, k) = (-1)^(n-k) c(n, k). It is 0 if n or k is negative.
            ///
            /// Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
            /// Cost: that of the row, or O((n-k)^2) if that is less.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn stirling1s<'py>(&self, py: Python<'py>, n: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n, k]| ctx.stirling1s(n, k))
            }

            /// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if n or k is negative.
            ///
            /// Range: k < L; or n - k < 2^14; or k < 2^63 when m is a prime below 2^22.
            /// Cost: O(k log n) under large primes, otherwise that of the row; or O((n-k)^2) if that is less.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22. Arrays and sequences are broadcast, and give
            /// an array.
            fn stirling2<'py>(&self, py: Python<'py>, n: &Object<'py>, k: &Object<'py>) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("n", n, Scalar::Integer),
                    Argument("k", k, Scalar::Integer),
                ];
                self.values(py, arguments, SHORT, |ctx, [n, k]| ctx.stirling2(n, k))
            }

            /// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
            ///
            /// Range: n < L.
            /// Cost: O(n log n) under large primes, otherwise O(n log^2 n).
            /// Natural length: n + 1.
            /// Errors: DomainError if n is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (n, len = None, *, out = None))]
            fn stirling1u_row<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let n = integer("n", n)?;
                let wanted = Wanted::new(len, out, Some(lengths::through(n)))?;
                self.fill(py, wanted, &[n.work()], |ctx, out| ctx.stirling1u_row(out, n))
            }

            /// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
            ///
            /// Range: n < L.
            /// Cost: O(n log n) under large primes, otherwise O(n log^2 n).
            /// Natural length: n + 1.
            /// Errors: DomainError if n is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (n, len = None, *, out = None))]
            fn stirling1s_row<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let n = integer("n", n)?;
                let wanted = Wanted::new(len, out, Some(lengths::through(n)))?;
                self.fill(py, wanted, &[n.work()], |ctx, out| ctx.stirling1s_row(out, n))
            }

            /// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
            ///
            /// Range: n < 2^63.
            /// Cost: one product under large primes; otherwise O(N log^2 N), and three products for each doubling
            /// of n past N.
            /// Natural length: n + 1.
            /// Errors: DomainError if n is negative.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (n, len = None, *, out = None))]
            fn stirling2_row<'py>(
                &self,
                py: Python<'py>,
                n: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let n = integer("n", n)?;
                let wanted = Wanted::new(len, out, Some(lengths::through(n)))?;
                self.fill(py, wanted, &[n.work()], |ctx, out| ctx.stirling2_row(out, n))
            }

            /// c(0, k), c(1, k), ...: the permutations that have k cycles.
            ///
            /// Range: k < 2^63.
            /// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
            /// Errors: DomainError if k is negative.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (k, len = None, *, out = None))]
            fn stirling1u_col<'py>(
                &self,
                py: Python<'py>,
                k: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let k = integer("k", k)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[k.work()], |ctx, out| ctx.stirling1u_col(out, k))
            }

            /// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
            ///
            /// Range: k < 2^63.
            /// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
            /// Errors: DomainError if k is negative.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (k, len = None, *, out = None))]
            fn stirling1s_col<'py>(
                &self,
                py: Python<'py>,
                k: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let k = integer("k", k)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[k.work()], |ctx, out| ctx.stirling1s_col(out, k))
            }

            /// S(0, k), S(1, k), ...: the set partitions that have k blocks.
            ///
            /// Range: k < 2^63.
            /// Cost: O(N log N) under large primes, otherwise O(N log N + k log^2 k).
            /// Errors: DomainError if k is negative.
            ///
            /// N is the number of terms.
            #[pyo3(signature = (k, len = None, *, out = None))]
            fn stirling2_col<'py>(
                &self,
                py: Python<'py>,
                k: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let k = integer("k", k)?;
                let wanted = Wanted::new(len, out, None)?;
                self.fill(py, wanted, &[k.work()], |ctx, out| ctx.stirling2_col(out, k))
            }

            /// c(n, k) at [n, k].
            ///
            /// Range: rows * cols <= 2^26.
            /// Cost: O(rows * cols).
            #[pyo3(signature = (rows = None, cols = None, *, out = None))]
            fn stirling1u_table<'py>(
                &self,
                py: Python<'py>,
                rows: Option<&Object<'py>>,
                cols: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                self.table(py, rows, cols, out, Library::stirling1u_table)
            }

            /// s(n, k) at [n, k].
            ///
            /// Range: rows * cols <= 2^26.
            /// Cost: O(rows * cols).
            #[pyo3(signature = (rows = None, cols = None, *, out = None))]
            fn stirling1s_table<'py>(
                &self,
                py: Python<'py>,
                rows: Option<&Object<'py>>,
                cols: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                self.table(py, rows, cols, out, Library::stirling1s_table)
            }

            /// S(n, k) at [n, k].
            ///
            /// Range: rows * cols <= 2^26.
            /// Cost: O(rows * cols).
            #[pyo3(signature = (rows = None, cols = None, *, out = None))]
            fn stirling2_table<'py>(
                &self,
                py: Python<'py>,
                rows: Option<&Object<'py>>,
                cols: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                self.table(py, rows, cols, out, Library::stirling2_table)
            }

            /// Term n is the sum over k of C(n, k) a[k].
            ///
            /// Range: lengths up to L.
            /// Cost: one product under large primes, otherwise O(N log^2 N).
            /// Natural length: that of a.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn binomial_transform<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.binomial_transform(out, &a))
            }

            /// Term n is the sum over k of (-1)^(n-k) C(n, k) a[k].
            ///
            /// Range: lengths up to L.
            /// Cost: one product under large primes, otherwise O(N log^2 N).
            /// Natural length: that of a.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn binomial_transform_inverse<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.binomial_transform_inverse(out, &a))
            }

            /// Term n is the sum over k of S(n, k) a[k].
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log^2 N).
            /// Natural length: that of a.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn stirling_transform<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.stirling_transform(out, &a))
            }

            /// Term n is the sum over k of s(n, k) a[k], with the signed first kind.
            ///
            /// Range: lengths up to L.
            /// Cost: O(N log^2 N).
            /// Natural length: that of a.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn stirling_transform_inverse<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.stirling_transform_inverse(out, &a))
            }

            /// The same polynomial in the falling powers 1, x, x(x-1), ...
            ///
            /// Range: lengths up to L.
            /// Cost: O(T log^2 T) for T terms of a.
            /// Natural length: that of a.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn poly_to_falling<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.poly_to_falling(out, &a))
            }

            /// The ordinary coefficients of a polynomial given in falling powers.
            ///
            /// Range: lengths up to L.
            /// Cost: O(T log^2 T) for T terms of a.
            /// Natural length: that of a.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn poly_from_falling<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.poly_from_falling(out, &a))
            }

            /// The same polynomial in the rising powers 1, x, x(x+1), ...
            ///
            /// Range: lengths up to L.
            /// Cost: O(T log^2 T) for T terms of a.
            /// Natural length: that of a.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn poly_to_rising<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.poly_to_rising(out, &a))
            }

            /// The ordinary coefficients of a polynomial given in rising powers.
            ///
            /// Range: lengths up to L.
            /// Cost: O(T log^2 T) for T terms of a.
            /// Natural length: that of a.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn poly_from_rising<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.poly_from_rising(out, &a))
            }

            /// The values at 0, 1, ... of the polynomial whose falling coefficients are a.
            ///
            /// Range: lengths up to L.
            /// Cost: one product under large primes, otherwise O(N log^2 N).
            /// Natural length: that of a.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn falling_to_values<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.falling_to_values(out, &a))
            }

            /// The falling coefficients of the polynomial of least degree whose values at 0, 1, ... are a.
            ///
            /// Range: lengths up to L.
            /// Cost: one product.
            /// Natural length: that of a.
            /// Errors: NotInvertibleError unless each integer from 1 to min(N, len(a)) - 1 has an inverse.
            ///
            /// N is the number of terms. L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (a, len = None, *, out = None))]
            fn falling_from_values<'py>(
                &self,
                py: Python<'py>,
                a: &Object<'py>,
                len: Option<&Object<'py>>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let a = residues("a", a, self.modulus)?;
                let wanted = Wanted::new(len, out, Some(lengths::same_as(&a)))?;
                self.fill(py, wanted, &[a.work()], |ctx, out| ctx.falling_from_values(out, &a))
            }

            /// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes,
            /// plus 0 for any number in a box, 1 for at most one or 2 for at least one.
            ///
            /// Range: balls < L; or boxes <= 2^9.
            /// Cost: that of a second-kind row's sum, plus that of the partitions into at most boxes parts.
            /// Errors: DomainError if balls or boxes is negative.
            ///
            /// L is 2^24 under a prime above 2^25, and otherwise 2^22.
            #[pyo3(signature = (balls, boxes, *, out = None))]
            fn twelvefold<'py>(
                &self,
                py: Python<'py>,
                balls: &Object<'py>,
                boxes: &Object<'py>,
                out: Option<&Object<'py>>,
            ) -> PyResult<Object<'py>> {
                let balls = integer("balls", balls)?;
                let boxes = integer("boxes", boxes)?;
                self.twelve(py, out, &[balls.work(), boxes.work()], |ctx| ctx.twelvefold(balls, boxes))
            }

            /// One of the twelve counts of balls in boxes. Each kind is DISTINCT or IDENTICAL, and the rule is ANY,
            /// AT_MOST_ONE or AT_LEAST_ONE.
            ///
            /// Range: that of all twelve; or wherever the function for that one formula answers.
            /// Cost: that of the one formula.
            /// Errors: DomainError if balls or boxes is negative.
            ///
            /// Arrays and sequences are broadcast, and give an array.
            fn balls_in_boxes<'py>(
                &self,
                py: Python<'py>,
                balls: &Object<'py>,
                ball_kind: &Object<'py>,
                boxes: &Object<'py>,
                box_kind: &Object<'py>,
                rule: &Object<'py>,
            ) -> PyResult<Object<'py>> {
                let arguments = [
                    Argument("balls", balls, Scalar::Integer),
                    Argument("ball_kind", ball_kind, Scalar::Kind),
                    Argument("boxes", boxes, Scalar::Integer),
                    Argument("box_kind", box_kind, Scalar::Kind),
                    Argument("rule", rule, Scalar::Rule),
                ];
                self.values(py, arguments, SHORT, |ctx, [balls, ball_kind, boxes, box_kind, rule]| ctx.balls_in_boxes(balls, to_kind(ball_kind), boxes, to_kind(box_kind), to_rule(rule)))
            }
        }
    };
}
pub(crate) use context_methods;

/// The exponent of the prime p in n!, by Legendre's formula.
///
/// Range: n and p below 2^63.
/// Cost: O(log n).
/// Errors: DomainError unless p is prime and n is not negative.
///
/// Arrays and sequences are broadcast, and give an array.
#[pyfunction(name = "factorial_valuation", signature = (n, p))]
fn twf_factorial_valuation<'py>(py: Python<'py>, n: &Object<'py>, p: &Object<'py>) -> PyResult<Object<'py>> {
    let arguments = [
        Argument("n", n, Scalar::Integer),
        Argument("p", p, Scalar::Integer),
    ];
    broadcast::valuations(py, arguments, |[n, p]| twelvefold::factorial_valuation(n, p))
}

/// The exponent of the prime p in C(n, k), as in Kummer's theorem.
///
/// Range: n and p below 2^63.
/// Cost: O(log n).
/// Errors: DomainError unless p is prime and k is from 0 to n.
///
/// Arrays and sequences are broadcast, and give an array.
#[pyfunction(name = "binomial_valuation", signature = (n, k, p))]
fn twf_binomial_valuation<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    k: &Object<'py>,
    p: &Object<'py>,
) -> PyResult<Object<'py>> {
    let arguments = [
        Argument("n", n, Scalar::Integer),
        Argument("k", k, Scalar::Integer),
        Argument("p", p, Scalar::Integer),
    ];
    broadcast::valuations(py, arguments, |[n, k, p]| twelvefold::binomial_valuation(n, k, p))
}

/// The exponent of the prime p in the multinomial of the counts.
///
/// Range: counts that sum to less than 2^63.
/// Cost: O(log n) for each count.
/// Errors: DomainError unless p is prime and no count is negative.
#[pyfunction(name = "multinomial_valuation", signature = (counts, p))]
fn twf_multinomial_valuation<'py>(py: Python<'py>, counts: &Object<'py>, p: &Object<'py>) -> PyResult<Object<'py>> {
    let counts = integers("counts", counts)?;
    let p = integer("p", p)?;
    broadcast::one(py, twelvefold::multinomial_valuation(&counts, p))
}

pub fn add_valuations(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(twf_factorial_valuation, module)?)?;
    module.add_function(wrap_pyfunction!(twf_binomial_valuation, module)?)?;
    module.add_function(wrap_pyfunction!(twf_multinomial_valuation, module)?)?;
    Ok(())
}

/// n!.
///
/// Range: an answer of at most 2^25 bits.
/// Errors: DomainError if n is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "factorial", signature = (n, *, progress = None, threads = None))]
fn twf_exact_factorial<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
    ];
    let lines = [
    ];
    call.values(arguments, &lines, |ints, [n]| ints.factorial(n))
}

/// x (x - 1) ... (x - n + 1).
///
/// Range: an answer of at most 2^25 bits.
/// Errors: DomainError if n is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "falling_factorial", signature = (x, n, *, progress = None, threads = None))]
fn twf_exact_falling_factorial<'py>(
    py: Python<'py>,
    x: &Object<'py>,
    n: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("x", x, Scalar::Integer),
        Argument("n", n, Scalar::Integer),
    ];
    let lines = [
    ];
    call.values(arguments, &lines, |ints, [x, n]| ints.falling_factorial(x, n))
}

/// x (x + 1) ... (x + n - 1).
///
/// Range: an answer of at most 2^25 bits.
/// Errors: DomainError if n is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "rising_factorial", signature = (x, n, *, progress = None, threads = None))]
fn twf_exact_rising_factorial<'py>(
    py: Python<'py>,
    x: &Object<'py>,
    n: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("x", x, Scalar::Integer),
        Argument("n", n, Scalar::Integer),
    ];
    let lines = [
    ];
    call.values(arguments, &lines, |ints, [x, n]| ints.rising_factorial(x, n))
}

/// C(n, k): the subsets of k among n items. It is 0 if n or k is negative.
///
/// Range: an answer of at most 2^25 bits.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "binomial", signature = (n, k, *, progress = None, threads = None))]
fn twf_exact_binomial<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    k: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
        Argument("k", k, Scalar::Integer),
    ];
    let lines = [
        Line { index: 1, cost: 400, entries: |ints, len, [n, _]| ints.binomial_row(len, n) },
    ];
    call.values(arguments, &lines, |ints, [n, k]| ints.binomial(n, k))
}

/// x (x - 1) ... (x - k + 1) / k!, for an x of either sign. It is 0 if k is negative.
///
/// Range: an answer of at most 2^25 bits.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "generalized_binomial", signature = (x, k, *, progress = None, threads = None))]
fn twf_exact_generalized_binomial<'py>(
    py: Python<'py>,
    x: &Object<'py>,
    k: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("x", x, Scalar::Integer),
        Argument("k", k, Scalar::Integer),
    ];
    let lines = [
    ];
    call.values(arguments, &lines, |ints, [x, k]| ints.generalized_binomial(x, k))
}

/// The multisets of size k from n kinds. It is 0 if n or k is negative.
///
/// Range: an answer of at most 2^25 bits.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "multichoose", signature = (n, k, *, progress = None, threads = None))]
fn twf_exact_multichoose<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    k: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
        Argument("k", k, Scalar::Integer),
    ];
    let lines = [
    ];
    call.values(arguments, &lines, |ints, [n, k]| ints.multichoose(n, k))
}

/// The distinct orders of a multiset that has counts[i] copies of letter i.
///
/// Range: an answer of at most 2^25 bits.
/// Errors: DomainError if a count is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use.
#[pyfunction(name = "multinomial", signature = (counts, *, progress = None, threads = None))]
fn twf_exact_multinomial<'py>(
    py: Python<'py>,
    counts: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let counts = integers("counts", counts)?;
    call.list(|ints| ints.multinomial(&counts))?.get_item(0)
}

/// The Catalan number C(2n, n) / (n + 1).
///
/// Range: an answer of at most 2^25 bits.
/// Errors: DomainError if n is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "catalan", signature = (n, *, progress = None, threads = None))]
fn twf_exact_catalan<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
    ];
    let lines = [
        Line { index: 0, cost: 200, entries: |ints, len, [_]| ints.catalan_seq(len) },
    ];
    call.values(arguments, &lines, |ints, [n]| ints.catalan(n))
}

/// F(n), where F(0) is 0 and F(1) is 1.
///
/// Range: an answer of at most 2^25 bits.
/// Errors: DomainError if n is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "fibonacci", signature = (n, *, progress = None, threads = None))]
fn twf_exact_fibonacci<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
    ];
    let lines = [
    ];
    call.values(arguments, &lines, |ints, [n]| ints.fibonacci(n))
}

/// The permutations of n items that leave none in its place.
///
/// Range: an answer of at most 2^25 bits.
/// Errors: DomainError if n is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "derangements", signature = (n, *, progress = None, threads = None))]
fn twf_exact_derangements<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
    ];
    let lines = [
    ];
    call.values(arguments, &lines, |ints, [n]| ints.derangements(n))
}

/// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if n or k is negative.
///
/// Range: n <= 2^16.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "eulerian", signature = (n, k, *, progress = None, threads = None))]
fn twf_exact_eulerian<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    k: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
        Argument("k", k, Scalar::Integer),
    ];
    let lines = [
        Line { index: 1, cost: 64, entries: |ints, len, [n, _]| ints.eulerian_row(len, n) },
    ];
    call.values(arguments, &lines, |ints, [n, k]| ints.eulerian(n, k))
}

/// The partition number: the ways to write n as an unordered sum.
///
/// Range: n <= 2^36.
/// Errors: DomainError if n is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "partitions", signature = (n, *, progress = None, threads = None))]
fn twf_exact_partitions<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
    ];
    let lines = [
        Line { index: 0, cost: 200, entries: |ints, len, [_]| ints.partitions_seq(len) },
    ];
    call.values(arguments, &lines, |ints, [n]| ints.partitions(n))
}

/// The Bernoulli number B(n), in lowest terms. B(1) is -1/2.
///
/// Range: n <= 2^18.
/// Form: each number is a Fraction.
/// Errors: DomainError if n is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "bernoulli", signature = (n, *, progress = None, threads = None))]
fn twf_exact_bernoulli<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Fractions, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
    ];
    let lines = [
        Line { index: 0, cost: 100, entries: |ints, len, [_]| ints.bernoulli_seq(len) },
    ];
    call.values(arguments, &lines, |ints, [n]| ints.bernoulli(n))
}

/// The Bernoulli numbers 1, -1/2, 1/6, 0, ..., in lowest terms.
///
/// Range: N - 1 <= 2^14.
/// Form: each number is a Fraction.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "bernoulli_seq", signature = (len, *, progress = None, threads = None))]
fn twf_exact_bernoulli_seq<'py>(
    py: Python<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Fractions, progress, threads)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.bernoulli_seq(len))
}

/// 0^k + 1^k + ... + n^k, where 0^0 is 1.
///
/// Range: k <= 2^14.
/// Errors: DomainError if n or k is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "power_sum", signature = (n, k, *, progress = None, threads = None))]
fn twf_exact_power_sum<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    k: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
        Argument("k", k, Scalar::Integer),
    ];
    let lines = [
    ];
    call.values(arguments, &lines, |ints, [n, k]| ints.power_sum(n, k))
}

/// C(n, 0), C(n, 1), ...
///
/// Range: N - 1 <= 2^14.
/// Natural length: n + 1.
/// Errors: DomainError if n is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "binomial_row", signature = (n, len = None, *, progress = None, threads = None))]
fn twf_exact_binomial_row<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    len: Option<&Object<'py>>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let n = integer("n", n)?;
    let len = exact::length(len, Some(lengths::through(n)))?;
    call.list(move |ints| ints.binomial_row(len, n))
}

/// The Catalan numbers 1, 1, 2, 5, 14, ...
///
/// Range: N - 1 <= 2^14.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "catalan_seq", signature = (len, *, progress = None, threads = None))]
fn twf_exact_catalan_seq<'py>(
    py: Python<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.catalan_seq(len))
}

/// The Fubini numbers 1, 1, 3, 13, ...: the ordered partitions of a set.
///
/// Range: N - 1 <= 2^14.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "fubini_seq", signature = (len, *, progress = None, threads = None))]
fn twf_exact_fubini_seq<'py>(
    py: Python<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.fubini_seq(len))
}

/// The Lah numbers: term k is the ways to split n labelled items into k non-empty lists.
///
/// Range: n and N - 1 <= 2^14.
/// Natural length: n + 1.
/// Errors: DomainError if n is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "lah_row", signature = (n, len = None, *, progress = None, threads = None))]
fn twf_exact_lah_row<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    len: Option<&Object<'py>>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let n = integer("n", n)?;
    let len = exact::length(len, Some(lengths::through(n)))?;
    call.list(move |ints| ints.lah_row(len, n))
}

/// c(n, k): the permutations of n items that have k cycles. It is 0 if n or k is negative.
///
/// Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "stirling1u", signature = (n, k, *, progress = None, threads = None))]
fn twf_exact_stirling1u<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    k: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
        Argument("k", k, Scalar::Integer),
    ];
    let lines = [
        Line { index: 1, cost: 8, entries: |ints, len, [n, _]| ints.stirling1u_row(len, n) },
        Line { index: 0, cost: 8, entries: |ints, len, [_, k]| ints.stirling1u_col(len, k) },
    ];
    call.values(arguments, &lines, |ints, [n, k]| ints.stirling1u(n, k))
}

/// s(n, k): the first kind with the sign (-1)^(n-k). It is 0 if n or k is negative.
///
/// Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "stirling1s", signature = (n, k, *, progress = None, threads = None))]
fn twf_exact_stirling1s<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    k: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
        Argument("k", k, Scalar::Integer),
    ];
    let lines = [
        Line { index: 1, cost: 8, entries: |ints, len, [n, _]| ints.stirling1s_row(len, n) },
        Line { index: 0, cost: 8, entries: |ints, len, [_, k]| ints.stirling1s_col(len, k) },
    ];
    call.values(arguments, &lines, |ints, [n, k]| ints.stirling1s(n, k))
}

/// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if n or k is negative.
///
/// Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "stirling2", signature = (n, k, *, progress = None, threads = None))]
fn twf_exact_stirling2<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    k: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
        Argument("k", k, Scalar::Integer),
    ];
    let lines = [
        Line { index: 1, cost: 40, entries: |ints, len, [n, _]| ints.stirling2_row(len, n) },
        Line { index: 0, cost: 40, entries: |ints, len, [_, k]| ints.stirling2_col(len, k) },
    ];
    call.values(arguments, &lines, |ints, [n, k]| ints.stirling2(n, k))
}

/// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
///
/// Range: n and N - 1 <= 2^14.
/// Natural length: n + 1.
/// Errors: DomainError if n is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "stirling1u_row", signature = (n, len = None, *, progress = None, threads = None))]
fn twf_exact_stirling1u_row<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    len: Option<&Object<'py>>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let n = integer("n", n)?;
    let len = exact::length(len, Some(lengths::through(n)))?;
    call.list(move |ints| ints.stirling1u_row(len, n))
}

/// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
///
/// Range: n and N - 1 <= 2^14.
/// Natural length: n + 1.
/// Errors: DomainError if n is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "stirling1s_row", signature = (n, len = None, *, progress = None, threads = None))]
fn twf_exact_stirling1s_row<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    len: Option<&Object<'py>>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let n = integer("n", n)?;
    let len = exact::length(len, Some(lengths::through(n)))?;
    call.list(move |ints| ints.stirling1s_row(len, n))
}

/// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
///
/// Range: n and N - 1 <= 2^14.
/// Natural length: n + 1.
/// Errors: DomainError if n is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "stirling2_row", signature = (n, len = None, *, progress = None, threads = None))]
fn twf_exact_stirling2_row<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    len: Option<&Object<'py>>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let n = integer("n", n)?;
    let len = exact::length(len, Some(lengths::through(n)))?;
    call.list(move |ints| ints.stirling2_row(len, n))
}

/// A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
///
/// Range: n and N - 1 <= 2^14.
/// Natural length: n + 1.
/// Errors: DomainError if n is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "eulerian_row", signature = (n, len = None, *, progress = None, threads = None))]
fn twf_exact_eulerian_row<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    len: Option<&Object<'py>>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let n = integer("n", n)?;
    let len = exact::length(len, Some(lengths::through(n)))?;
    call.list(move |ints| ints.eulerian_row(len, n))
}

/// c(0, k), c(1, k), ...: the permutations that have k cycles.
///
/// Range: N - 1 <= 2^14.
/// Errors: DomainError if k is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "stirling1u_col", signature = (k, len, *, progress = None, threads = None))]
fn twf_exact_stirling1u_col<'py>(
    py: Python<'py>,
    k: &Object<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let k = integer("k", k)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.stirling1u_col(len, k))
}

/// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
///
/// Range: N - 1 <= 2^14.
/// Errors: DomainError if k is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "stirling1s_col", signature = (k, len, *, progress = None, threads = None))]
fn twf_exact_stirling1s_col<'py>(
    py: Python<'py>,
    k: &Object<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let k = integer("k", k)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.stirling1s_col(len, k))
}

/// S(0, k), S(1, k), ...: the set partitions that have k blocks.
///
/// Range: N - 1 <= 2^14.
/// Errors: DomainError if k is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "stirling2_col", signature = (k, len, *, progress = None, threads = None))]
fn twf_exact_stirling2_col<'py>(
    py: Python<'py>,
    k: &Object<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let k = integer("k", k)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.stirling2_col(len, k))
}

/// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
/// any number in a box, 1 for at most one or 2 for at least one.
///
/// Range: balls <= 2^14, and boxes < 2^32.
/// Errors: DomainError if balls or boxes is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use.
#[pyfunction(name = "twelvefold", signature = (balls, boxes, *, progress = None, threads = None))]
fn twf_exact_twelvefold<'py>(
    py: Python<'py>,
    balls: &Object<'py>,
    boxes: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let balls = integer("balls", balls)?;
    let boxes = integer("boxes", boxes)?;
    call.list(|ints| ints.twelvefold(balls, boxes))
}

/// One of the twelve counts of balls in boxes. Each kind is DISTINCT or IDENTICAL, and the rule is ANY, AT_MOST_ONE
/// or AT_LEAST_ONE.
///
/// Range: balls <= 2^14, and boxes < 2^32; or wherever the function for that one formula answers; or any number of
/// identical balls in up to 64 identical boxes.
/// Errors: DomainError if balls or boxes is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "balls_in_boxes", signature = (balls, ball_kind, boxes, box_kind, rule, *, progress = None, threads = None))]
fn twf_exact_balls_in_boxes<'py>(
    py: Python<'py>,
    balls: &Object<'py>,
    ball_kind: &Object<'py>,
    boxes: &Object<'py>,
    box_kind: &Object<'py>,
    rule: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("balls", balls, Scalar::Integer),
        Argument("ball_kind", ball_kind, Scalar::Kind),
        Argument("boxes", boxes, Scalar::Integer),
        Argument("box_kind", box_kind, Scalar::Kind),
        Argument("rule", rule, Scalar::Rule),
    ];
    let lines = [
    ];
    call.values(arguments, &lines, |ints, [balls, ball_kind, boxes, box_kind, rule]| ints.balls_in_boxes(balls, to_kind(ball_kind), boxes, to_kind(box_kind), to_rule(rule)))
}

/// The Bell number: all the partitions of a set of n items.
///
/// Range: n <= 2^16.
/// Errors: DomainError if n is negative.
///
/// progress is called with the share that is done, and threads is the most that the call may use. Arrays and
/// sequences are broadcast, and give an array.
#[pyfunction(name = "bell", signature = (n, *, progress = None, threads = None))]
fn twf_exact_bell<'py>(
    py: Python<'py>,
    n: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let arguments = [
        Argument("n", n, Scalar::Integer),
    ];
    let lines = [
        Line { index: 0, cost: 24, entries: |ints, len, [_]| ints.bell_seq(len) },
    ];
    call.values(arguments, &lines, |ints, [n]| ints.bell(n))
}

/// The Bell numbers 1, 1, 2, 5, 15, ...
///
/// Range: N - 1 <= 2^14.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "bell_seq", signature = (len, *, progress = None, threads = None))]
fn twf_exact_bell_seq<'py>(
    py: Python<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.bell_seq(len))
}

/// The partition numbers 1, 1, 2, 3, 5, ...
///
/// Range: N <= 2^18.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "partitions_seq", signature = (len, *, progress = None, threads = None))]
fn twf_exact_partitions_seq<'py>(
    py: Python<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.partitions_seq(len))
}

/// Term n is the number of partitions of n into at most k parts.
///
/// Range: N <= 2^18.
/// Errors: DomainError if k is negative.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "partitions_at_most_seq", signature = (k, len, *, progress = None, threads = None))]
fn twf_exact_partitions_at_most_seq<'py>(
    py: Python<'py>,
    k: &Object<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let k = integer("k", k)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.partitions_at_most_seq(len, k))
}

/// A recurrence that the fractions a obey, chosen as it is modulo m. The table holds integers with no common
/// factor, and the leading one of p0 is positive.
///
/// Range: up to 2^10 terms of a.
/// Natural shape: at most 32 by 32, without the rows and columns of zeros at its ends.
/// Errors: DomainError if there is no such recurrence, or a denominator is zero or missing.
///
/// progress is called with the share that is done, and threads is the most that the call may use.
#[pyfunction(name = "holonomic_find", signature = (a, *, progress = None, threads = None))]
fn twf_exact_holonomic_find<'py>(
    py: Python<'py>,
    a: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Integers, progress, threads)?;
    let a = exact::fractions("a", a)?;
    call.trimmed_table([32, 32], move |ints, rows, cols| ints.holonomic_find(rows, cols, &a))
}

/// The terms from start on of the fractions a, continued by the recurrence that a table of 32 by 32 would get.
///
/// Range: up to 2^10 terms of a; start + N <= 2^20; an answer of at most 2^32 bits.
/// Cost: that of the terms modulo a prime, for every 30 bits of the largest.
/// Form: each number is a Fraction.
/// Errors: DomainError if start is negative, a denominator is zero or missing, spare terms confirm no recurrence,
/// or its p0(n) is 0 on the way.
///
/// N is the number of terms. progress is called with the share that is done, and threads is the most that the call
/// may use.
#[pyfunction(name = "holonomic_guess", signature = (a, start, len, *, progress = None, threads = None))]
fn twf_exact_holonomic_guess<'py>(
    py: Python<'py>,
    a: &Object<'py>,
    start: &Object<'py>,
    len: &Object<'py>,
    progress: Option<&Object<'py>>,
    threads: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let call = exact::Call::new(py, Form::Rationals, progress, threads)?;
    let a = exact::fractions("a", a)?;
    let start = integer("start", start)?;
    let len = exact::length(Some(len), None)?;
    call.list(move |ints| ints.holonomic_guess(len, &a, start))
}

pub fn add_exact(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(twf_exact_factorial, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_falling_factorial, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_rising_factorial, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_binomial, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_generalized_binomial, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_multichoose, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_multinomial, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_catalan, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_fibonacci, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_derangements, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_eulerian, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_partitions, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_bernoulli, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_bernoulli_seq, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_power_sum, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_binomial_row, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_catalan_seq, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_fubini_seq, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_lah_row, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_stirling1u, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_stirling1s, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_stirling2, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_stirling1u_row, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_stirling1s_row, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_stirling2_row, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_eulerian_row, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_stirling1u_col, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_stirling1s_col, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_stirling2_col, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_twelvefold, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_balls_in_boxes, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_bell, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_bell_seq, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_partitions_seq, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_partitions_at_most_seq, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_holonomic_find, module)?)?;
    module.add_function(wrap_pyfunction!(twf_exact_holonomic_guess, module)?)?;
    Ok(())
}
