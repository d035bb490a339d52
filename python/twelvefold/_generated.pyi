# Generated from src/api by `make header`. Edit the description there.
# mypy: disable-error-code="overload-overlap"
# ruff: noqa: F811

from ._types import *

@type_check_only
class _Methods:
    @overload
    def factorial(self, n: _Plain) -> int: ...
    @overload
    def factorial(self, n: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def factorial(self, n: _Int | _Many) -> Any: ...
    @overload
    def factorial_seq(self, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def factorial_seq(self, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def inverse_factorial_seq(self, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def inverse_factorial_seq(self, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def falling_factorial(self, x: _Plain | Fraction, n: _Plain) -> int: ...
    @overload
    def falling_factorial(self, x: _Plain | _Many | Fraction, n: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def falling_factorial(self, x: _Int | _Many | Fraction, n: _Int | _Many) -> Any: ...
    @overload
    def rising_factorial(self, x: _Plain | Fraction, n: _Plain) -> int: ...
    @overload
    def rising_factorial(self, x: _Plain | _Many | Fraction, n: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def rising_factorial(self, x: _Int | _Many | Fraction, n: _Int | _Many) -> Any: ...
    @overload
    def binomial(self, n: _Plain, k: _Plain) -> int: ...
    @overload
    def binomial(self, n: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def binomial(self, n: _Int | _Many, k: _Int | _Many) -> Any: ...
    @overload
    def generalized_binomial(self, x: _Plain, k: _Plain) -> int: ...
    @overload
    def generalized_binomial(self, x: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def generalized_binomial(self, x: _Int | _Many, k: _Int | _Many) -> Any: ...
    def lattice_paths(self, lower: _Ints, upper: _Ints) -> int: ...
    def binomial_many(self, n: _Int | _Ints, k: _Int | _Ints, *, out: _Words | None = None) -> _Array: ...
    def binomial_row(self, n: _Int, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    @overload
    def binomial_col(self, k: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def binomial_col(self, k: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def binomial_table(self, rows: _Int, cols: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def binomial_table(self, rows: _Int | None = None, cols: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def binomial_series(self, num: _Int, den: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def binomial_series(self, num: _Int, den: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def binomial_sum(self, n: _Plain, k: _Plain) -> int: ...
    @overload
    def binomial_sum(self, n: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def binomial_sum(self, n: _Int | _Many, k: _Int | _Many) -> Any: ...
    def binomial_sum_many(self, n: _Int | _Ints, k: _Int | _Ints, *, out: _Words | None = None) -> _Array: ...
    @overload
    def q_binomial(self, n: _Plain, k: _Plain, q: _Plain | Fraction) -> int: ...
    @overload
    def q_binomial(self, n: _Plain | _Many, k: _Plain | _Many, q: _Plain | _Many | Fraction) -> NDArray[np.int64]: ...
    @overload
    def q_binomial(self, n: _Int | _Many, k: _Int | _Many, q: _Int | _Many | Fraction) -> Any: ...
    @overload
    def series_compose(self, a: _Scalars, b: _Scalars, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def series_compose(self, a: _Scalars, b: _Scalars, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def series_revert(self, a: _Scalars, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def series_revert(self, a: _Scalars, len: _Int | None = None, *, out: _Words) -> _Array: ...
    def series_power_projection(
        self,
        a: _Scalars,
        b: _Scalars,
        n: _Int,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def dirichlet_mul(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def dirichlet_div(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def dirichlet_pow(
        self,
        a: _Scalars,
        num: _Int,
        den: _Int,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_evaluate(
        self,
        a: _Scalars,
        points: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_interpolate(
        self,
        points: _Scalars,
        values: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    @overload
    def poly_evaluate_geometric(
        self,
        a: _Scalars,
        c: _Scalar,
        r: _Scalar,
        len: _Int,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    @overload
    def poly_evaluate_geometric(
        self,
        a: _Scalars,
        c: _Scalar,
        r: _Scalar,
        len: _Int | None = None,
        *,
        out: _Words,
    ) -> _Array: ...
    def poly_interpolate_geometric(
        self,
        values: _Scalars,
        c: _Scalar,
        r: _Scalar,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_extrapolate(
        self,
        values: _Scalars,
        c: _Int,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_to_newton(
        self,
        a: _Scalars,
        points: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_from_newton(
        self,
        a: _Scalars,
        points: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    @overload
    def holonomic_terms(
        self,
        a: _Scalars,
        coeffs: Iterable[_Scalars],
        start: _Int,
        len: _Int,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    @overload
    def holonomic_terms(
        self,
        a: _Scalars,
        coeffs: Iterable[_Scalars],
        start: _Int,
        len: _Int | None = None,
        *,
        out: _Words,
    ) -> _Array: ...
    def holonomic_find(self, a: _Scalars) -> _Array: ...
    @overload
    def holonomic_guess(self, a: _Scalars, start: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def holonomic_guess(self, a: _Scalars, start: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def multichoose(self, n: _Plain, k: _Plain) -> int: ...
    @overload
    def multichoose(self, n: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def multichoose(self, n: _Int | _Many, k: _Int | _Many) -> Any: ...
    def multinomial(self, counts: _Ints) -> int: ...
    def multiset_permutations(
        self,
        counts: _Ints,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def multiset_no_adjacent(self, counts: _Ints) -> int: ...
    def multivariate_mul(
        self,
        a: _Many,
        b: _Many,
        shape: _Ints | None = None,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def multivariate_inv(
        self,
        a: _Many,
        shape: _Ints | None = None,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def multivariate_ln(
        self,
        a: _Many,
        shape: _Ints | None = None,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def multivariate_exp(
        self,
        a: _Many,
        shape: _Ints | None = None,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_add(self, a: _Scalars, b: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def poly_sub(self, a: _Scalars, b: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def poly_mul(self, a: _Scalars, b: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def poly_derivative(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def poly_scale(
        self,
        a: _Scalars,
        num: _Scalar,
        den: _Scalar,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_product(
        self,
        factors: Iterable[_Scalars],
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_taylor_shift(
        self,
        a: _Scalars,
        c: _Scalar,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_integral(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def poly_mul_from(
        self,
        a: _Scalars,
        b: _Scalars,
        start: _Int,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_quotient(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_remainder(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_gcd(self, a: _Scalars, b: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def poly_inverse_mod(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_mul64(
        self,
        a: _Ints,
        b: _Ints,
        modulus: _Int,
        len: _Int | None = None,
        *,
        out: NDArray[np.uint64] | None = None,
    ) -> NDArray[np.uint64]: ...
    @overload
    def power_sum(self, n: _Plain, k: _Plain) -> int: ...
    @overload
    def power_sum(self, n: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def power_sum(self, n: _Int | _Many, k: _Int | _Many) -> Any: ...
    @overload
    def power_sum_seq(self, n: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def power_sum_seq(self, n: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    def faulhaber(self, k: _Int, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    @overload
    def power_sum_geometric(self, n: _Plain, k: _Plain, r: _Plain | Fraction) -> int: ...
    @overload
    def power_sum_geometric(
        self,
        n: _Plain | _Many,
        k: _Plain | _Many,
        r: _Plain | _Many | Fraction,
    ) -> NDArray[np.int64]: ...
    @overload
    def power_sum_geometric(self, n: _Int | _Many, k: _Int | _Many, r: _Int | _Many | Fraction) -> Any: ...
    @overload
    def weighted_power_sums(
        self,
        points: _Scalars,
        weights: _Scalars,
        len: _Int,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    @overload
    def weighted_power_sums(
        self,
        points: _Scalars,
        weights: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words,
    ) -> _Array: ...
    @overload
    def series_div_from(
        self,
        a: _Scalars,
        b: _Scalars,
        start: _Int,
        len: _Int,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    @overload
    def series_div_from(
        self,
        a: _Scalars,
        b: _Scalars,
        start: _Int,
        len: _Int | None = None,
        *,
        out: _Words,
    ) -> _Array: ...
    @overload
    def recurrence_terms(
        self,
        a: _Scalars,
        coeffs: _Scalars,
        start: _Int,
        len: _Int,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    @overload
    def recurrence_terms(
        self,
        a: _Scalars,
        coeffs: _Scalars,
        start: _Int,
        len: _Int | None = None,
        *,
        out: _Words,
    ) -> _Array: ...
    def recurrence_polynomial(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    @overload
    def recurrence_guess(self, a: _Scalars, start: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def recurrence_guess(self, a: _Scalars, start: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def fibonacci(self, n: _Plain) -> int: ...
    @overload
    def fibonacci(self, n: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def fibonacci(self, n: _Int | _Many) -> Any: ...
    @overload
    def fibonacci_seq(self, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def fibonacci_seq(self, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def catalan_seq(self, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def catalan_seq(self, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def bell_seq(self, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def bell_seq(self, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def partitions_seq(self, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def partitions_seq(self, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def catalan(self, n: _Plain) -> int: ...
    @overload
    def catalan(self, n: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def catalan(self, n: _Int | _Many) -> Any: ...
    @overload
    def bell(self, n: _Plain) -> int: ...
    @overload
    def bell(self, n: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def bell(self, n: _Int | _Many) -> Any: ...
    @overload
    def partitions(self, n: _Plain) -> int: ...
    @overload
    def partitions(self, n: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def partitions(self, n: _Int | _Many) -> Any: ...
    @overload
    def partitions_at_most_seq(self, k: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def partitions_at_most_seq(self, k: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def bernoulli_seq(self, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def bernoulli_seq(self, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def bernoulli(self, n: _Plain) -> int: ...
    @overload
    def bernoulli(self, n: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def bernoulli(self, n: _Int | _Many) -> Any: ...
    @overload
    def eulerian(self, n: _Plain, k: _Plain) -> int: ...
    @overload
    def eulerian(self, n: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def eulerian(self, n: _Int | _Many, k: _Int | _Many) -> Any: ...
    def eulerian_row(self, n: _Int, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    @overload
    def eulerian_table(self, rows: _Int, cols: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def eulerian_table(self, rows: _Int | None = None, cols: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def eulerian2_table(self, rows: _Int, cols: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def eulerian2_table(self, rows: _Int | None = None, cols: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def eulerian2(self, n: _Plain, k: _Plain) -> int: ...
    @overload
    def eulerian2(self, n: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def eulerian2(self, n: _Int | _Many, k: _Int | _Many) -> Any: ...
    def eulerian2_row(self, n: _Int, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    @overload
    def derangements_seq(self, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def derangements_seq(self, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def derangements(self, n: _Plain) -> int: ...
    @overload
    def derangements(self, n: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def derangements(self, n: _Int | _Many) -> Any: ...
    @overload
    def fubini_seq(self, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def fubini_seq(self, len: _Int | None = None, *, out: _Words) -> _Array: ...
    def lah_row(self, n: _Int, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    @overload
    def series_inv(self, a: _Scalars, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def series_inv(self, a: _Scalars, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def series_div(self, a: _Scalars, b: _Scalars, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def series_div(self, a: _Scalars, b: _Scalars, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def series_ln(self, a: _Scalars, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def series_ln(self, a: _Scalars, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def series_exp(self, a: _Scalars, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def series_exp(self, a: _Scalars, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def series_pow(self, a: _Scalars, exponent: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def series_pow(self, a: _Scalars, exponent: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def series_sqrt(self, a: _Scalars, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def series_sqrt(self, a: _Scalars, len: _Int | None = None, *, out: _Words) -> _Array: ...
    def euler_transform(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def weigh_transform(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def or_convolution(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def and_convolution(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def xor_convolution(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def gcd_convolution(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def lcm_convolution(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def subset_convolution(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def set_series_exp(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def set_series_ln(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def set_series_compose(
        self,
        a: _Scalars,
        b: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    @overload
    def set_series_power_projection(
        self,
        a: _Scalars,
        weights: _Scalars,
        len: _Int,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    @overload
    def set_series_power_projection(
        self,
        a: _Scalars,
        weights: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words,
    ) -> _Array: ...
    @overload
    def stirling1u(self, n: _Plain, k: _Plain) -> int: ...
    @overload
    def stirling1u(self, n: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def stirling1u(self, n: _Int | _Many, k: _Int | _Many) -> Any: ...
    @overload
    def stirling1s(self, n: _Plain, k: _Plain) -> int: ...
    @overload
    def stirling1s(self, n: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def stirling1s(self, n: _Int | _Many, k: _Int | _Many) -> Any: ...
    @overload
    def stirling2(self, n: _Plain, k: _Plain) -> int: ...
    @overload
    def stirling2(self, n: _Plain | _Many, k: _Plain | _Many) -> NDArray[np.int64]: ...
    @overload
    def stirling2(self, n: _Int | _Many, k: _Int | _Many) -> Any: ...
    def stirling1u_row(self, n: _Int, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def stirling1s_row(self, n: _Int, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def stirling2_row(self, n: _Int, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    @overload
    def stirling1u_col(self, k: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def stirling1u_col(self, k: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def stirling1s_col(self, k: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def stirling1s_col(self, k: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def stirling2_col(self, k: _Int, len: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def stirling2_col(self, k: _Int, len: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def stirling1u_table(self, rows: _Int, cols: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def stirling1u_table(self, rows: _Int | None = None, cols: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def stirling1s_table(self, rows: _Int, cols: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def stirling1s_table(self, rows: _Int | None = None, cols: _Int | None = None, *, out: _Words) -> _Array: ...
    @overload
    def stirling2_table(self, rows: _Int, cols: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def stirling2_table(self, rows: _Int | None = None, cols: _Int | None = None, *, out: _Words) -> _Array: ...
    def binomial_transform(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def binomial_transform_inverse(
        self,
        a: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def stirling_transform(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def stirling_transform_inverse(
        self,
        a: _Scalars,
        len: _Int | None = None,
        *,
        out: _Words | None = None,
    ) -> _Array: ...
    def poly_to_falling(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def poly_from_falling(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def poly_to_rising(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def poly_from_rising(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def falling_to_values(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def falling_from_values(self, a: _Scalars, len: _Int | None = None, *, out: _Words | None = None) -> _Array: ...
    def twelvefold(self, balls: _Int, boxes: _Int, *, out: _Words | None = None) -> _Array: ...
    @overload
    def balls_in_boxes(
        self,
        balls: _Plain,
        ball_kind: _Plain,
        boxes: _Plain,
        box_kind: _Plain,
        rule: _Plain,
    ) -> int: ...
    @overload
    def balls_in_boxes(
        self,
        balls: _Plain | _Many,
        ball_kind: _Plain | _Many,
        boxes: _Plain | _Many,
        box_kind: _Plain | _Many,
        rule: _Plain | _Many,
    ) -> NDArray[np.int64]: ...
    @overload
    def balls_in_boxes(
        self,
        balls: _Int | _Many,
        ball_kind: _Int | _Many,
        boxes: _Int | _Many,
        box_kind: _Int | _Many,
        rule: _Int | _Many,
    ) -> Any: ...

@overload
def factorial_valuation(n: _Plain, p: _Plain) -> int: ...
@overload
def factorial_valuation(n: _Plain | _Many, p: _Plain | _Many) -> NDArray[np.int64]: ...
@overload
def factorial_valuation(n: _Int | _Many, p: _Int | _Many) -> Any: ...
@overload
def binomial_valuation(n: _Plain, k: _Plain, p: _Plain) -> int: ...
@overload
def binomial_valuation(n: _Plain | _Many, k: _Plain | _Many, p: _Plain | _Many) -> NDArray[np.int64]: ...
@overload
def binomial_valuation(n: _Int | _Many, k: _Int | _Many, p: _Int | _Many) -> Any: ...
def multinomial_valuation(counts: _Ints, p: _Int) -> int: ...
