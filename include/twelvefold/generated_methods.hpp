// Generated from src/api by `make header`. Edit the description there.

#ifndef TWELVEFOLD_GENERATED_METHODS_HPP
#define TWELVEFOLD_GENERATED_METHODS_HPP

#include "generated_lengths.hpp"

namespace twf::detail {

// Each C function twf_name as the method `name`, for twf::context and twf::counting alike. An input array is any range
// or a braced list. N, the number of terms, is `len`, and may be left out where the answer has a natural length.
template <class Self, class Value, class Array>
class functions : public calls<Self, Value, Array> {
    using Table = std::vector<Array>;
    using Calls = calls<Self, Value, Array>;
    using Calls::fill;
    using Calls::many;
    using Calls::table;
    using Calls::take;
    using Calls::trimmed;
    using Calls::trimmed_table;
    using Calls::value;
    using Calls::wide;
    using Calls::written;

public:
    // The factorial n!.
    //
    // Range: n < 2^63.
    // Cost: O(sqrt(n) log n).
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Value factorial(integer n) const {
        return value(twf_factorial, n);
    }

    // 0!, 1!, 2!, ...
    //
    // Range: lengths up to 2^26.
    // Cost: O(N).
    Array factorial_seq(integer len) const {
        return fill(twf_factorial_seq, len);
    }

    // 1/0!, 1/1!, 1/2!, ...
    //
    // Range: lengths up to L.
    // Cost: O(N).
    // Errors: TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an inverse.
    Array inverse_factorial_seq(integer len) const {
        return fill(twf_inverse_factorial_seq, len);
    }

    // x(x-1)...(x-n+1).
    //
    // Range: n < 2^63.
    // Cost: O(sqrt(n) log n).
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Value falling_factorial(scalar x, integer n) const {
        return value(twf_falling_factorial, x, n);
    }

    // x(x+1)...(x+n-1).
    //
    // Range: n < 2^63.
    // Cost: O(sqrt(n) log n).
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Value rising_factorial(scalar x, integer n) const {
        return value(twf_rising_factorial, x, n);
    }

    // The binomial coefficient C(n, k). It is 0 if n or k is negative: generalized_binomial takes a negative top.
    //
    // Range: n < 2^63.
    // Cost: at most O(min(k, n-k)), and O(sqrt(p) log p) for each digit of n under a prime p. When repeated, a few
    // look-ups if n < L or no prime above 2^24 divides m.
    Value binomial(integer n, integer k) const {
        return value(twf_binomial, n, k);
    }

    // x (x - 1) ... (x - k + 1) / k!, for an x of either sign. It is 0 if k is negative.
    //
    // Range: any x and k.
    // Cost: that of a binomial.
    Value generalized_binomial(integer x, integer k) const {
        return value(twf_generalized_binomial, x, k);
    }

    // The sequences that never fall, and whose term i lies from lower[i] to upper[i], both included: lattice paths
    // between two boundaries, which need not rise.
    //
    // Range: a length, and a span from the least lower to the greatest upper, of up to 2^20 each when m is a prime
    // above 2^22, and otherwise 2^13.
    // Cost: O(n log^2 n) under such a prime, and otherwise the length times the span.
    // Errors: TWF_ERR_DOMAIN unless the two are equally long.
    template <class A = integer_list, class B = integer_list>
    Value lattice_paths(const A &lower, const B &upper) const {
        const auto lower_ = integers(lower);
        const auto upper_ = integers(upper);
        return value(twf_lattice_paths, lower_, upper_);
    }

    // C(n[i], k[i]) for each i. It is 0 where either is negative.
    //
    // Range: n < 2^63.
    // Cost: that of repeated binomials, with their waits for memory overlapped.
    // Errors: TWF_ERR_DOMAIN unless the arrays are equally long.
    template <class A = integer_list, class B = integer_list>
    Array binomial_many(const A &n, const B &k) const {
        const auto n_ = integers(n);
        const auto k_ = integers(k);
        return many(twf_binomial_many, n_, k_);
    }

    // C(n, 0), C(n, 1), ...
    //
    // Range: n < 2^63.
    // Cost: O(N).
    // Natural length: n + 1.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Array binomial_row(integer n, length len = {}) const {
        return fill(twf_binomial_row, len.value_or(through(n)), n);
    }

    // C(0, k), C(1, k), ...
    //
    // Range: k < 2^63.
    // Cost: O(N).
    // Errors: TWF_ERR_DOMAIN if k is negative.
    Array binomial_col(integer k, integer len) const {
        return fill(twf_binomial_col, len, k);
    }

    // C(n, k) at [n][k].
    //
    // Range: rows * cols <= 2^26.
    // Cost: O(rows * cols).
    Table binomial_table(integer rows, integer cols) const {
        return table(twf_binomial_table, rows.terms(), cols.terms());
    }

    // (1 + x)^(num / den): the binomials of a negative or fractional upper index.
    //
    // Range: num and den below 2^63 in size.
    // Cost: O(N).
    // Errors: TWF_ERR_DOMAIN if den is 0. TWF_ERR_NOT_INVERTIBLE unless den has an inverse.
    Array binomial_series(integer num, integer den, integer len) const {
        return fill(twf_binomial_series, len, num, den);
    }

    // C(n, 0) + ... + C(n, k). It is 0 if n or k is negative: generalized_binomial takes a negative top.
    //
    // Range: n < L; or k < L; or n < 2^63 when m is a prime below 2^20.
    // Cost: O(min(k, n-k)); under such a prime, O(m log m) for each digit of n.
    Value binomial_sum(integer n, integer k) const {
        return value(twf_binomial_sum, n, k);
    }

    // C(n[i], 0) + ... + C(n[i], k[i]) for each i. It is 0 where either is negative.
    //
    // Range: N <= 2^20, and one of these: every n < 2^20; the positive k sum to less than L; m is a prime below
    // 2^13.
    // Cost: about O(n sqrt(N)), in vector operations.
    // Errors: TWF_ERR_DOMAIN unless the arrays are equally long.
    template <class A = integer_list, class B = integer_list>
    Array binomial_sum_many(const A &n, const B &k) const {
        const auto n_ = integers(n);
        const auto k_ = integers(k);
        return many(twf_binomial_sum_many, n_, k_);
    }

    // The Gaussian binomial, a polynomial in q, at this q: for a prime power, the subspaces of dimension k among n
    // dimensions. It is 0 if n or k is negative.
    //
    // Range: n < L when m is prime; otherwise n < 2^12.
    // Cost: O(k) under a prime, and otherwise O(n k). Repeated with one q, it is a few look-ups.
    Value q_binomial(integer n, integer k, scalar q) const {
        return value(twf_q_binomial, n, k, q);
    }

    // a(b(x)), modulo x^N, by the algorithm of Kinoshita and Li. b[0] need not be 0, since a is a polynomial.
    //
    // Range: lengths up to 2^20.
    // Cost: O(N log^2 N).
    template <class A = scalar_list, class B = scalar_list>
    Array series_compose(const A &a, const B &b, integer len) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_series_compose, len, a_, b_);
    }

    // The compositional inverse: the series g with g(0) = 0 and a(g(x)) = x, modulo x^N.
    //
    // Range: lengths up to 2^20.
    // Cost: O(N log^2 N).
    // Errors: TWF_ERR_DOMAIN unless a[0] is 0. TWF_ERR_NOT_INVERTIBLE unless a[1] has an inverse.
    template <class A = scalar_list>
    Array series_revert(const A &a, integer len) const {
        const input a_ = take(a);
        return fill(twf_series_revert, len, a_);
    }

    // Term i is the coefficient of x^n in a * b^i.
    //
    // Range: lengths up to 2^20, and n below that.
    // Cost: O(n log^2 n).
    // Natural length: n + 1.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    template <class A = scalar_list, class B = scalar_list>
    Array series_power_projection(const A &a, const B &b, integer n, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_series_power_projection, len.value_or(through(n)), a_, b_, n);
    }

    // The product of Dirichlet series, whose index counts from 1: term k is the sum of a[i] b[j] over i j = k.
    //
    // Range: lengths up to L.
    // Cost: O(N log N).
    // Natural length: that of the longer of a and b.
    // Errors: TWF_ERR_DOMAIN unless a[0] and b[0] are 0.
    template <class A = scalar_list, class B = scalar_list>
    Array dirichlet_mul(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_dirichlet_mul, len.value_or(longer(a_, b_)), a_, b_);
    }

    // The Dirichlet series whose product with b is a.
    //
    // Range: lengths up to L.
    // Cost: O(N log N).
    // Natural length: that of the longer of a and b.
    // Errors: TWF_ERR_DOMAIN unless a[0] and b[0] are 0. TWF_ERR_NOT_INVERTIBLE unless b[1] has an inverse.
    template <class A = scalar_list, class B = scalar_list>
    Array dirichlet_div(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_dirichlet_div, len.value_or(longer(a_, b_)), a_, b_);
    }

    // The Dirichlet series a to the power num / den.
    //
    // Range: lengths up to L.
    // Cost: that of two products.
    // Natural length: that of a.
    // Errors: TWF_ERR_DOMAIN unless a[0] is 0 and a[1] is 1, or if den is 0. TWF_ERR_NOT_INVERTIBLE unless den has
    // an inverse; and, unless that is 1, so has each integer up to log2(N - 1).
    template <class A = scalar_list>
    Array dirichlet_pow(const A &a, integer num, integer den, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_dirichlet_pow, len.value_or(same_as(a_)), a_, num, den);
    }

    // Multipoint evaluation: a(points[0]), a(points[1]), ... Points may repeat.
    //
    // Range: lengths up to 2^22.
    // Cost: O(T log^2 t), where T is the longer input and t the shorter.
    // Natural length: that of points.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_evaluate(const A &a, const B &points, length len = {}) const {
        const input a_ = take(a);
        const input points_ = take(points);
        return fill(twf_poly_evaluate, len.value_or(same_as(points_)), a_, points_);
    }

    // The polynomial of degree below values.size() that takes these values at these points.
    //
    // Range: lengths up to 2^22.
    // Cost: O(T log^2 T) for T points.
    // Natural length: that of the longer of points and values.
    // Errors: TWF_ERR_DOMAIN unless the two are equally long. TWF_ERR_NOT_INVERTIBLE unless the difference of any
    // two points has an inverse.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_interpolate(const A &points, const B &values, length len = {}) const {
        const input points_ = take(points);
        const input values_ = take(values);
        return fill(twf_poly_interpolate, len.value_or(longer(points_, values_)), points_, values_);
    }

    // The chirp-z transform: a(c), a(c r), a(c r^2), ... c and r may be 0.
    //
    // Range: lengths up to 2^22.
    // Cost: one middle product, where r has an inverse or is 0; otherwise that of any points.
    template <class A = scalar_list>
    Array poly_evaluate_geometric(const A &a, scalar c, scalar r, integer len) const {
        const input a_ = take(a);
        return fill(twf_poly_evaluate_geometric, len, a_, c, r);
    }

    // The polynomial of degree below values.size() that takes these values at c, c r, c r^2, ...
    //
    // Range: lengths up to 2^22.
    // Cost: two products.
    // Natural length: that of values.
    // Errors: TWF_ERR_NOT_INVERTIBLE unless the difference of any two points has an inverse.
    template <class A = scalar_list>
    Array poly_interpolate_geometric(const A &values, scalar c, scalar r, length len = {}) const {
        const input values_ = take(values);
        return fill(twf_poly_interpolate_geometric, len.value_or(same_as(values_)), values_, c, r);
    }

    // From a polynomial's values at 0, 1, ... to its values at c, c + 1, ... Those are integer combinations of the
    // first, so no inverse is needed.
    //
    // Range: lengths up to L; c below 2^63 in size.
    // Cost: one product under a large prime, otherwise two. One value takes linear time.
    // Natural length: that of values.
    template <class A = scalar_list>
    Array poly_extrapolate(const A &values, integer c, length len = {}) const {
        const input values_ = take(values);
        return fill(twf_poly_extrapolate, len.value_or(same_as(values_)), values_, c);
    }

    // a in the Newton basis 1, (x - p0), (x - p0)(x - p1), ... of the points. Missing points are 0.
    //
    // Range: lengths up to L.
    // Cost: O(T log^2 T) for T points, and one division.
    // Natural length: that of a.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_to_newton(const A &a, const B &points, length len = {}) const {
        const input a_ = take(a);
        const input points_ = take(points);
        return fill(twf_poly_to_newton, len.value_or(same_as(a_)), a_, points_);
    }

    // The ordinary coefficients of a polynomial that is given in the Newton basis 1, (x - p0), (x - p0)(x - p1),
    // ... of the points. Missing points are 0.
    //
    // Range: lengths up to L.
    // Cost: O(T log^2 T) for T points, and one product.
    // Natural length: that of a.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_from_newton(const A &a, const B &points, length len = {}) const {
        const input a_ = take(a);
        const input points_ = take(points);
        return fill(twf_poly_from_newton, len.value_or(same_as(a_)), a_, points_);
    }

    // The first terms of a generating function, which is given as a formula or by equations, such as "T = x
    // mset(T)". The inputs are the polynomials $1, $2, ... The manual's page on formulas has the language.
    //
    // Range: 2^20 bytes of text, 100 brackets deep; N <= 2^22, or 2^20 with a composition or a reversion. Where a
    // step cannot divide modulo m, that of the exact terms.
    // Cost: about that of its products, exps and compositions, and a few times that to solve for a name.
    // Errors: TWF_ERR_DOMAIN if the text cannot be read, or has no series. TWF_ERR_NOT_INVERTIBLE if the
    // denominator of a term shares a factor with m; or with inputs, if a step divides by what does.
    template <class Lists = std::initializer_list<scalar_list>>
    Array expand(std::string_view formula, const Lists &inputs, integer len) const {
        const std::string formula_ = c_text(formula);
        const factor_list inputs_(inputs, this->word());
        return fill(twf_expand, len, formula_.c_str(), inputs_.terms, inputs_.lens);
    }
    template <int = 0, class List>
    Array expand(std::string_view formula, std::initializer_list<List> inputs, integer len) const {
        return expand<std::initializer_list<List>>(formula, inputs, len);
    }
    Array expand(std::string_view formula, integer len) const {
        return expand<>(formula, {}, len);
    }

    // The terms from start on of the sequence that begins with all of a, and then follows p0(n) s(n) + p1(n) s(n-1) +
    // ... + pr(n) s(n-r) = 0. Entry (i, j) of the table coeffs is the coefficient of n^j in pi.
    //
    // Range: start + N <= L, with up to 2^10 entries; or any start when m is prime, and r and the width are at most
    // 8.
    // Cost: that of the entries for each term; but O(sqrt(n) log n) to reach a far term n, where n counts as at
    // most m.
    // Errors: TWF_ERR_DOMAIN if start is negative, or unless the table has one or more whole rows and a at least r
    // terms. TWF_ERR_NOT_INVERTIBLE unless p0(n) has an inverse for each n from the length of a to the last that is
    // wanted.
    template <class A = scalar_list, class Lists = std::initializer_list<scalar_list>>
    Array holonomic_terms(const A &a, const Lists &coeffs, integer start, integer len) const {
        const input a_ = take(a);
        const padded_rows coeffs_(coeffs, this->word());
        return fill(twf_holonomic_terms, len, a_, coeffs_.terms, coeffs_.width, start);
    }
    template <class A = scalar_list, int = 0, class List>
    Array holonomic_terms(const A &a, std::initializer_list<List> coeffs, integer start, integer len) const {
        return holonomic_terms<A, std::initializer_list<List>>(a, coeffs, start, len);
    }

    // A recurrence that a obeys from n = r on, as a table for holonomic_terms, whose p0 is monic. It is the one of
    // the fewest entries, and then of the least r, that fits the table and that spare terms confirm: a must have at
    // least r + 3 more terms than the recurrence has entries. Where several have that shape, it is any one.
    //
    // Range: up to 2^10 terms of a.
    // Cost: O(r^2 T^2) for T terms of a.
    // Natural shape: at most 32 by 32, without the rows and columns of zeros at its ends.
    // Errors: TWF_ERR_MODULUS unless m is prime. TWF_ERR_DOMAIN if there is no such recurrence.
    template <class A = scalar_list>
    Table holonomic_find(const A &a) const {
        const input a_ = take(a);
        return trimmed_table(twf_holonomic_find, size_t{32}, size_t{32}, a_);
    }

    // The terms from start on of a, continued by the recurrence that holonomic_find gives for a table of 32 by 32.
    //
    // Range: those of finding the recurrence, and of its terms.
    // Cost: those of both.
    // Errors: TWF_ERR_MODULUS unless m is prime. TWF_ERR_DOMAIN if start is negative, or spare terms confirm no
    // recurrence. TWF_ERR_NOT_INVERTIBLE if its p0(n) is 0 on the way.
    template <class A = scalar_list>
    Array holonomic_guess(const A &a, integer start, integer len) const {
        const input a_ = take(a);
        return fill(twf_holonomic_guess, len, a_, start);
    }

    // The multisets of size k drawn from n kinds: C(n+k-1, k), and 1 at (0, 0). It is 0 if n or k is negative.
    //
    // Range: n and k below 2^63.
    // Cost: that of a binomial.
    Value multichoose(integer n, integer k) const {
        return value(twf_multichoose, n, k);
    }

    // The arrangements of all the letters, where counts[i] is the number of copies of letter i.
    //
    // Range: the counts sum to less than 2^63.
    // Cost: a binomial for each count.
    // Errors: TWF_ERR_DOMAIN if a count is negative.
    template <class A = integer_list>
    Value multinomial(const A &counts) const {
        const auto counts_ = integers(counts);
        return value(twf_multinomial, counts_);
    }

    // Term r is the number of words of length r that can be spelt from the letters. A count above N counts as N.
    //
    // Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
    // Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
    // Natural length: one more than the sum of counts.
    // Errors: TWF_ERR_DOMAIN if a count is negative.
    template <class A = integer_list>
    Array multiset_permutations(const A &counts, length len = {}) const {
        const auto counts_ = integers(counts);
        return fill(twf_multiset_permutations, len.value_or(through_sum(counts_)), counts_);
    }

    // The arrangements of all the letters in which no two neighbours are equal.
    //
    // Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
    // Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
    // Errors: TWF_ERR_DOMAIN if a count is negative.
    template <class A = integer_list>
    Value multiset_no_adjacent(const A &counts) const {
        const auto counts_ = integers(counts);
        return value(twf_multiset_no_adjacent, counts_);
    }

    // The product of series in several variables. shape[i] powers of variable i are kept, and the size is their
    // product. Terms lie in row-major order: the last variable runs fastest.
    //
    // Range: a size of up to 2^20.
    // Cost: O(k n log n), for k variables and a size of n.
    // Natural length: the size.
    // Errors: TWF_ERR_DOMAIN if shape has a 0, or an input is longer than the size.
    template <class A = scalar_list, class B = scalar_list, class C = integer_list>
    Array multivariate_mul(const A &a, const B &b, const C &shape, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        const auto shape_ = sizes(shape);
        return fill(twf_multivariate_mul, len.value_or(size_of_shape(shape_)), a_, b_, shape_);
    }

    // 1 / a, in several variables. shape[i] powers of variable i are kept, and the size is their product. Terms lie
    // in row-major order: the last variable runs fastest.
    //
    // Range: a size of up to 2^20.
    // Cost: about four products.
    // Natural length: the size.
    // Errors: TWF_ERR_DOMAIN if shape has a 0, or an input is longer than the size. TWF_ERR_NOT_INVERTIBLE unless
    // a[0] has an inverse.
    template <class A = scalar_list, class B = integer_list>
    Array multivariate_inv(const A &a, const B &shape, length len = {}) const {
        const input a_ = take(a);
        const auto shape_ = sizes(shape);
        return fill(twf_multivariate_inv, len.value_or(size_of_shape(shape_)), a_, shape_);
    }

    // ln a, in several variables. shape[i] powers of variable i are kept, and the size is their product. Terms lie
    // in row-major order: the last variable runs fastest.
    //
    // Range: a size of up to 2^20.
    // Cost: about five products.
    // Natural length: the size.
    // Errors: TWF_ERR_DOMAIN if shape has a 0, or an input is longer than the size, and unless a[0] is 1.
    // TWF_ERR_NOT_INVERTIBLE unless each positive integer below the size has an inverse.
    template <class A = scalar_list, class B = integer_list>
    Array multivariate_ln(const A &a, const B &shape, length len = {}) const {
        const input a_ = take(a);
        const auto shape_ = sizes(shape);
        return fill(twf_multivariate_ln, len.value_or(size_of_shape(shape_)), a_, shape_);
    }

    // exp a, in several variables. shape[i] powers of variable i are kept, and the size is their product. Terms lie
    // in row-major order: the last variable runs fastest.
    //
    // Range: a size of up to 2^20.
    // Cost: about ten products.
    // Natural length: the size.
    // Errors: TWF_ERR_DOMAIN if shape has a 0, or an input is longer than the size, and unless a[0] is 0.
    // TWF_ERR_NOT_INVERTIBLE unless each positive integer below the size has an inverse.
    template <class A = scalar_list, class B = integer_list>
    Array multivariate_exp(const A &a, const B &shape, length len = {}) const {
        const input a_ = take(a);
        const auto shape_ = sizes(shape);
        return fill(twf_multivariate_exp, len.value_or(size_of_shape(shape_)), a_, shape_);
    }

    // a + b.
    //
    // Range: lengths up to 2^26.
    // Cost: O(N).
    // Natural length: that of the longer of a and b.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_add(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_poly_add, len.value_or(longer(a_, b_)), a_, b_);
    }

    // a - b.
    //
    // Range: lengths up to 2^26.
    // Cost: O(N).
    // Natural length: that of the longer of a and b.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_sub(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_poly_sub, len.value_or(longer(a_, b_)), a_, b_);
    }

    // a times b: their convolution.
    //
    // Range: lengths up to 2^26.
    // Cost: O(N log s), where s is the length of the shorter factor.
    // Natural length: that of the whole product, which is empty if a factor is.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_mul(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_poly_mul, len.value_or(whole_product(a_, b_)), a_, b_);
    }

    // The derivative of a.
    //
    // Range: lengths up to 2^26.
    // Cost: O(N).
    // Natural length: one less than that of a.
    template <class A = scalar_list>
    Array poly_derivative(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_poly_derivative, len.value_or(one_less_than(a_)), a_);
    }

    // a times num / den.
    //
    // Range: lengths up to 2^26.
    // Cost: O(N).
    // Natural length: that of a.
    // Errors: TWF_ERR_DOMAIN if den is 0. TWF_ERR_NOT_INVERTIBLE unless den has an inverse.
    template <class A = scalar_list>
    Array poly_scale(const A &a, scalar num, scalar den, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_poly_scale, len.value_or(same_as(a_)), a_, num, den);
    }

    // The product of any number of polynomials, by a product tree.
    //
    // Range: lengths up to L.
    // Cost: O(T log^2 T) for T coefficients in all.
    // Natural length: that of the whole product, which is empty if a factor is.
    template <class Lists = std::initializer_list<scalar_list>>
    Array poly_product(const Lists &factors, length len = {}) const {
        const factor_list factors_(factors, this->word());
        return fill(twf_poly_product, len.value_or(product_of_factors(factors_.lens)), factors_.terms, factors_.lens);
    }
    template <int = 0, class List>
    Array poly_product(std::initializer_list<List> factors, length len = {}) const {
        return poly_product<std::initializer_list<List>>(factors, len);
    }

    // The Taylor shift a(x + c).
    //
    // Range: lengths up to L.
    // Cost: one product under large primes, otherwise O(T log^2 T) for T terms of a.
    // Natural length: that of a.
    template <class A = scalar_list>
    Array poly_taylor_shift(const A &a, scalar c, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_poly_taylor_shift, len.value_or(same_as(a_)), a_, c);
    }

    // The integral of a, with constant term 0.
    //
    // Range: lengths up to L.
    // Cost: O(N).
    // Natural length: one more than that of a.
    // Errors: TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to min(N - 1, a.size()) has an inverse.
    template <class A = scalar_list>
    Array poly_integral(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_poly_integral, len.value_or(one_more_than(a_)), a_);
    }

    // The terms of a times b, from x^start on.
    //
    // Range: lengths up to 2^26; start < 2^63.
    // Cost: a middle product costs less than the whole.
    // Natural length: that of the rest of the product.
    // Errors: TWF_ERR_DOMAIN if start is negative.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_mul_from(const A &a, const B &b, integer start, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_poly_mul_from, len.value_or(rest_of_product(a_, b_, start)), a_, b_, start);
    }

    // q in a = q b + r, where r has a lower degree than b. Trailing zeros do not count.
    //
    // Range: lengths up to L.
    // Cost: a quotient of series as long as q.
    // Natural length: that of a, less the degree of b.
    // Errors: TWF_ERR_NOT_INVERTIBLE unless b's leading coefficient has an inverse, so b must not be zero.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_quotient(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_poly_quotient, len.value_or(whole_quotient(a_, b_)), a_, b_);
    }

    // r in a = q b + r, of a lower degree than b. Trailing zeros do not count.
    //
    // Range: lengths up to L.
    // Cost: the quotient, and half a product.
    // Natural length: the degree of b.
    // Errors: TWF_ERR_NOT_INVERTIBLE unless b's leading coefficient has an inverse, so b must not be zero.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_remainder(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_poly_remainder, len.value_or(whole_remainder(b_)), a_, b_);
    }

    // The monic greatest common divisor, which is zero for two zeros.
    //
    // Range: lengths up to 2^20.
    // Cost: O(n log^2 n), by the half-gcd.
    // Natural length: that which leaves no trailing zeros.
    // Errors: TWF_ERR_MODULUS unless m is prime.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_gcd(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return trimmed(twf_poly_gcd, len, len.value_or(longer_or_one(a_, b_)), a_, b_);
    }

    // The inverse of a modulo b: the h of a lower degree than b for which b divides a h - 1.
    //
    // Range: lengths up to 2^20.
    // Cost: O(n log^2 n), by the half-gcd.
    // Natural length: that which leaves no trailing zeros.
    // Errors: TWF_ERR_MODULUS unless m is prime. TWF_ERR_NOT_INVERTIBLE if b is zero, or the gcd is not 1.
    template <class A = scalar_list, class B = scalar_list>
    Array poly_inverse_mod(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return trimmed(twf_poly_inverse_mod, len, len.value_or(longer_or_one(a_, b_)), a_, b_);
    }

    // The product under a modulus of its own, of up to 64 bits, where 0 stands for 2^64. m plays no part. Modulo
    // 2^64 it is also the exact product of signed 64-bit terms, wherever that fits.
    //
    // Range: lengths up to 2^24.
    // Cost: up to six products, and fewer for small terms.
    // Natural length: that of the whole product, which is empty if a factor is.
    template <class A = integer_list, class B = integer_list>
    std::vector<uint64_t> poly_mul64(const A &a, const B &b, wide_modulus modulus, length len = {}) const {
        const auto a_ = modulus.reduce(a);
        const auto b_ = modulus.reduce(b);
        return wide(twf_poly_mul64, len.value_or(whole_product(a_, b_)), a_, b_, modulus.word);
    }

    // 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
    //
    // Range: k < L; or n < L.
    // Cost: O(k log k), with no product.
    // Errors: TWF_ERR_DOMAIN if n or k is negative.
    Value power_sum(integer n, integer k) const {
        return value(twf_power_sum, n, k);
    }

    // 0^k + 1^k + ... + n^k for k = 0, 1, ...
    //
    // Range: n < 2^63.
    // Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Array power_sum_seq(integer n, integer len) const {
        return fill(twf_power_sum_seq, len, n);
    }

    // 0^k + 1^k + ... + n^k as a polynomial in n, of k + 2 coefficients: Faulhaber's formula.
    //
    // Range: k < L - 1.
    // Cost: O(k log k).
    // Natural length: k + 2.
    // Errors: TWF_ERR_DOMAIN if k is negative. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to k + 1 has an
    // inverse.
    Array faulhaber(integer k, length len = {}) const {
        return fill(twf_faulhaber, len.value_or(through_next(k)), k);
    }

    // The sum of r^i i^k over i = 0 .. n.
    //
    // Range: k < L when m is a prime, or r and 1 - r have inverses; otherwise k < 2^16.
    // Cost: O(k log k) in the first case, and otherwise O(k log k log n).
    // Errors: TWF_ERR_DOMAIN if n or k is negative.
    Value power_sum_geometric(integer n, integer k, scalar r) const {
        return value(twf_power_sum_geometric, n, k, r);
    }

    // Term k is the sum of weights[i] points[i]^k.
    //
    // Range: lengths up to 2^22.
    // Cost: O(T log^2 t), where T is the greater of N and the number of points, and t the lesser.
    // Errors: TWF_ERR_DOMAIN unless the two are equally long.
    template <class A = scalar_list, class B = scalar_list>
    Array weighted_power_sums(const A &points, const B &weights, integer len) const {
        const input points_ = take(points);
        const input weights_ = take(weights);
        return fill(twf_weighted_power_sums, len, points_, weights_);
    }

    // The terms of a / b from x^start on, by the Bostan-Mori algorithm.
    //
    // Range: inputs of up to 2^20 terms; start < 2^63.
    // Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
    // Errors: TWF_ERR_DOMAIN if start is negative. TWF_ERR_NOT_INVERTIBLE unless b[0] has an inverse.
    template <class A = scalar_list, class B = scalar_list>
    Array series_div_from(const A &a, const B &b, integer start, integer len) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_series_div_from, len, a_, b_, start);
    }

    // The terms from start on of the sequence that begins with all of a, and then follows s(n) = coeffs[0] s(n-1) +
    // ... + coeffs[d-1] s(n-d).
    //
    // Range: inputs of up to 2^20 terms; start < 2^63.
    // Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
    // Errors: TWF_ERR_DOMAIN if start is negative, or a is shorter than coeffs.
    template <class A = scalar_list, class B = scalar_list>
    Array recurrence_terms(const A &a, const B &coeffs, integer start, integer len) const {
        const input a_ = take(a);
        const input coeffs_ = take(coeffs);
        return fill(twf_recurrence_terms, len, a_, coeffs_, start);
    }

    // x^d - coeffs[0] x^(d-1) - ... - coeffs[d-1] for a shortest recurrence that a obeys, as Berlekamp-Massey finds
    // it. d is at most a.size(), and 0 for zeros. It is the only one when 2d <= a.size(); otherwise any one, the
    // same on every backend. An N of a.size() + 1 always holds it, and d is then the index of its last non-zero
    // term.
    //
    // Range: inputs of up to 2^20 terms.
    // Cost: O(T log^2 T) for T terms of a.
    // Natural length: one more than that of a.
    // Errors: TWF_ERR_MODULUS unless m is prime.
    template <class A = scalar_list>
    Array recurrence_polynomial(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_recurrence_polynomial, len.value_or(one_more_than(a_)), a_);
    }

    // The terms from start on of a, continued by a shortest recurrence that it obeys. If the order d of that is
    // half of a.size(), no term has confirmed the guess. Most counting sequences, such as Catalan's, need
    // polynomial coefficients instead: see holonomic_guess.
    //
    // Range: inputs of up to 2^20 terms; start < 2^63.
    // Cost: that of finding the recurrence, and of its terms.
    // Errors: TWF_ERR_MODULUS unless m is prime. Then TWF_ERR_DOMAIN if start is negative, or 2d > a.size().
    template <class A = scalar_list>
    Array recurrence_guess(const A &a, integer start, integer len) const {
        const input a_ = take(a);
        return fill(twf_recurrence_guess, len, a_, start);
    }

    // F(n), where F(0) = 0 and F(1) = 1.
    //
    // Range: n < 2^63.
    // Cost: O(log n).
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Value fibonacci(integer n) const {
        return value(twf_fibonacci, n);
    }

    // The Fibonacci numbers 0, 1, 1, 2, 3, ...
    //
    // Range: lengths up to 2^26.
    // Cost: O(N).
    Array fibonacci_seq(integer len) const {
        return fill(twf_fibonacci_seq, len);
    }

    // The Catalan numbers 1, 1, 2, 5, 14, ...
    //
    // Range: lengths up to L.
    // Cost: O(N).
    Array catalan_seq(integer len) const {
        return fill(twf_catalan_seq, len);
    }

    // The Bell numbers 1, 1, 2, 5, 15, ...
    //
    // Range: lengths up to L.
    // Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    Array bell_seq(integer len) const {
        return fill(twf_bell_seq, len);
    }

    // The partition numbers 1, 1, 2, 3, 5, ...
    //
    // Range: lengths up to L.
    // Cost: O(N log N).
    Array partitions_seq(integer len) const {
        return fill(twf_partitions_seq, len);
    }

    // The Catalan number C(2n, n) / (n + 1).
    //
    // Range: n < 2^63.
    // Cost: that of two binomials.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Value catalan(integer n) const {
        return value(twf_catalan, n);
    }

    // The Bell number: all the partitions of a set of n items.
    //
    // Range: n < L; or n < 2^63 when m is a product of distinct primes below 2^16.
    // Cost: O(n log n) under large primes; O(p log p log n) for each such prime p; otherwise O(n log^2 n).
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Value bell(integer n) const {
        return value(twf_bell, n);
    }

    // The ways to write n as a sum of positive integers, in any order.
    //
    // Range: n <= 2^36.
    // Cost: about that of the exact number; when repeated, a look-up for n < L.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Value partitions(integer n) const {
        return value(twf_partitions, n);
    }

    // Term n is the number of partitions of n into at most k parts.
    //
    // Range: k < 2^63.
    // Cost: O(N log N) under large primes, otherwise at most O(N sqrt(N)).
    // Errors: TWF_ERR_DOMAIN if k is negative.
    Array partitions_at_most_seq(integer k, integer len) const {
        return fill(twf_partitions_at_most_seq, len, k);
    }

    // The Bernoulli numbers 1, -1/2, 1/6, 0, ...
    //
    // Range: lengths up to L.
    // Cost: O(N log N).
    // Errors: TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N has an inverse.
    Array bernoulli_seq(integer len) const {
        return fill(twf_bernoulli_seq, len);
    }

    // The Bernoulli number B(n), where B(1) is -1/2.
    //
    // Range: n < L when no prime up to n + 1 divides m; otherwise n <= 2^18.
    // Cost: O(n log n), and a look-up when repeated; otherwise that of the exact number.
    // Errors: TWF_ERR_DOMAIN if n is negative. TWF_ERR_NOT_INVERTIBLE unless its denominator has an inverse.
    Value bernoulli(integer n) const {
        return value(twf_bernoulli, n);
    }

    // A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if n or k is negative.
    //
    // Range: k < L.
    // Cost: O(k log n).
    Value eulerian(integer n, integer k) const {
        return value(twf_eulerian, n, k);
    }

    // The Eulerian numbers A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
    //
    // Range: n < 2^63.
    // Cost: one product.
    // Natural length: n + 1.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Array eulerian_row(integer n, length len = {}) const {
        return fill(twf_eulerian_row, len.value_or(through(n)), n);
    }

    // A(n, k) at [n][k].
    //
    // Range: rows * cols <= 2^26.
    // Cost: O(rows * cols).
    Table eulerian_table(integer rows, integer cols) const {
        return table(twf_eulerian_table, rows.terms(), cols.terms());
    }

    // The second-order Eulerian number E(n, k) at [n][k].
    //
    // Range: rows * cols <= 2^26.
    // Cost: O(rows * cols).
    Table eulerian2_table(integer rows, integer cols) const {
        return table(twf_eulerian2_table, rows.terms(), cols.terms());
    }

    // The second-order Eulerian number E(n, k) = (k+1) E(n-1, k) + (2n-k-1) E(n-1, k-1), and 1 at (0, 0). It is 0
    // if n or k is negative.
    //
    // Range: n <= 2^16.
    // Cost: O(n k), in vector operations.
    Value eulerian2(integer n, integer k) const {
        return value(twf_eulerian2, n, k);
    }

    // The second-order Eulerian numbers E(n, 0), E(n, 1), ...
    //
    // Range: n <= 2^16.
    // Cost: O(n N), in vector operations.
    // Natural length: n + 1.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Array eulerian2_row(integer n, length len = {}) const {
        return fill(twf_eulerian2_row, len.value_or(through(n)), n);
    }

    // The permutations with no fixed point: 1, 0, 1, 2, 9, ...
    //
    // Range: lengths up to 2^26.
    // Cost: O(N).
    Array derangements_seq(integer len) const {
        return fill(twf_derangements_seq, len);
    }

    // The permutations of n items that leave none in its place.
    //
    // Range: n < L.
    // Cost: O(n), and a look-up when repeated.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Value derangements(integer n) const {
        return value(twf_derangements, n);
    }

    // The Fubini numbers, of ordered partitions of a set: 1, 1, 3, 13, 75, ...
    //
    // Range: lengths up to L.
    // Cost: O(N log N) under large primes, otherwise at most O(N log^2 N).
    Array fubini_seq(integer len) const {
        return fill(twf_fubini_seq, len);
    }

    // The Lah numbers for k = 0, 1, ...: the ways to split n labelled items into k non-empty lists. That is C(n-1,
    // k-1) n! / k!, and 1 at (0, 0).
    //
    // Range: n < L.
    // Cost: O(n).
    // Natural length: n + 1.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Array lah_row(integer n, length len = {}) const {
        return fill(twf_lah_row, len.value_or(through(n)), n);
    }

    // The formal power series 1 / a, modulo x^N.
    //
    // Range: lengths up to L.
    // Cost: O(N log N): about two products.
    // Errors: TWF_ERR_NOT_INVERTIBLE unless a[0] has an inverse.
    template <class A = scalar_list>
    Array series_inv(const A &a, integer len) const {
        const input a_ = take(a);
        return fill(twf_series_inv, len, a_);
    }

    // a / b, modulo x^N.
    //
    // Range: lengths up to L.
    // Cost: O(N log N): about two products.
    // Errors: TWF_ERR_NOT_INVERTIBLE unless b[0] has an inverse.
    template <class A = scalar_list, class B = scalar_list>
    Array series_div(const A &a, const B &b, integer len) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_series_div, len, a_, b_);
    }

    // ln a, modulo x^N.
    //
    // Range: lengths up to L.
    // Cost: O(N log N): about two products.
    // Errors: TWF_ERR_DOMAIN unless a[0] is 1. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an
    // inverse.
    template <class A = scalar_list>
    Array series_ln(const A &a, integer len) const {
        const input a_ = take(a);
        return fill(twf_series_ln, len, a_);
    }

    // exp a, modulo x^N.
    //
    // Range: lengths up to L.
    // Cost: O(N log N): about three products.
    // Errors: TWF_ERR_DOMAIN unless a[0] is 0. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an
    // inverse.
    template <class A = scalar_list>
    Array series_exp(const A &a, integer len) const {
        const input a_ = take(a);
        return fill(twf_series_exp, len, a_);
    }

    // a to the power exponent, modulo x^N. a may have leading zeros.
    //
    // Range: lengths up to L; an exponent below 2^63 in size.
    // Cost: O(N log N) under large primes, otherwise O(N log N log exponent).
    // Errors: TWF_ERR_NOT_INVERTIBLE if exponent is negative and a[0] has no inverse.
    template <class A = scalar_list>
    Array series_pow(const A &a, integer exponent, integer len) const {
        const input a_ = take(a);
        return fill(twf_series_pow, len, a_, exponent);
    }

    // The square root of a, modulo x^N. The root of zero is zero. Otherwise let c x^d be the lowest non-zero term
    // of a: the root starts with the least square root of c.
    //
    // Range: lengths up to L.
    // Cost: O(N log N): about two products.
    // Errors: TWF_ERR_MODULUS if m is even, or if it is composite, unless c is 1 and d is even. Under a prime,
    // TWF_ERR_DOMAIN if d is odd or c is no square.
    template <class A = scalar_list>
    Array series_sqrt(const A &a, integer len) const {
        const input a_ = take(a);
        return fill(twf_series_sqrt, len, a_);
    }

    // The product over k of (1 - x^k)^-a[k]: the multisets, by total size, of objects of which a[k] have size k.
    //
    // Range: lengths up to L.
    // Cost: that of exp.
    // Natural length: that of a.
    // Errors: TWF_ERR_DOMAIN unless a[0] is 0. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an
    // inverse.
    template <class A = scalar_list>
    Array euler_transform(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_euler_transform, len.value_or(same_as(a_)), a_);
    }

    // The product over k of (1 + x^k)^a[k]: the sets, by total size, of objects of which a[k] have size k.
    //
    // Range: lengths up to L.
    // Cost: that of exp.
    // Natural length: that of a.
    // Errors: TWF_ERR_DOMAIN unless a[0] is 0. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an
    // inverse.
    template <class A = scalar_list>
    Array weigh_transform(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_weigh_transform, len.value_or(same_as(a_)), a_);
    }

    // The or convolution: term k is the sum of a[i] b[j] over the i and j for which k is i | j.
    //
    // Range: lengths up to 2^22.
    // Cost: O(n log n) additions, for inputs of n terms.
    // Natural length: that of the longer of a and b, rounded up to a power of two.
    template <class A = scalar_list, class B = scalar_list>
    Array or_convolution(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_or_convolution, len.value_or(all_subsets_of_longer(a_, b_)), a_, b_);
    }

    // The and convolution: term k is the sum of a[i] b[j] over the i and j for which k is i & j.
    //
    // Range: lengths up to 2^22.
    // Cost: O(n log n) additions, for inputs of n terms.
    // Natural length: that of the longer of a and b.
    template <class A = scalar_list, class B = scalar_list>
    Array and_convolution(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_and_convolution, len.value_or(longer(a_, b_)), a_, b_);
    }

    // The xor convolution: term k is the sum of a[i] b[j] over the i and j for which k is i ^ j.
    //
    // Range: lengths up to 2^22.
    // Cost: O(n log n) additions, for inputs of n terms. Under an even modulus it takes three times as long.
    // Natural length: that of the longer of a and b, rounded up to a power of two.
    template <class A = scalar_list, class B = scalar_list>
    Array xor_convolution(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_xor_convolution, len.value_or(all_subsets_of_longer(a_, b_)), a_, b_);
    }

    // The gcd convolution: term k is the sum of a[i] b[j] over the i and j for which k is gcd(i, j). gcd(0, j) is
    // j.
    //
    // Range: lengths up to 2^22.
    // Cost: O(n log log n) additions.
    // Natural length: that of the longer of a and b.
    template <class A = scalar_list, class B = scalar_list>
    Array gcd_convolution(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_gcd_convolution, len.value_or(longer(a_, b_)), a_, b_);
    }

    // The lcm convolution: term k is the sum of a[i] b[j] over the i and j for which k is lcm(i, j). lcm(0, j) is
    // 0.
    //
    // Range: lengths up to 2^22.
    // Cost: O(n log log n) additions.
    // Natural length: that of the longer of a and b.
    template <class A = scalar_list, class B = scalar_list>
    Array lcm_convolution(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_lcm_convolution, len.value_or(longer(a_, b_)), a_, b_);
    }

    // The product of set power series, whose index is the bit mask of a set: term k is the sum of a[i] b[j] over
    // the ways to split the set k into i and j.
    //
    // Range: lengths up to 2^22.
    // Cost: O(N log^2 N).
    // Natural length: that of the longer of a and b, rounded up to a power of two.
    template <class A = scalar_list, class B = scalar_list>
    Array subset_convolution(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_subset_convolution, len.value_or(all_subsets_of_longer(a_, b_)), a_, b_);
    }

    // exp of a set power series: term k sums, over the partitions of the set k, the product of a at their blocks.
    //
    // Range: lengths up to 2^22.
    // Cost: about one subset convolution.
    // Natural length: that of a, rounded up to a power of two.
    // Errors: TWF_ERR_DOMAIN unless a[0] is 0.
    template <class A = scalar_list>
    Array set_series_exp(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_set_series_exp, len.value_or(all_subsets(a_)), a_);
    }

    // ln of a set power series, which is the inverse of its exp: from all structures on each set to the connected
    // ones.
    //
    // Range: lengths up to 2^22.
    // Cost: under two subset convolutions.
    // Natural length: that of a, rounded up to a power of two.
    // Errors: TWF_ERR_DOMAIN unless a[0] is 1.
    template <class A = scalar_list>
    Array set_series_ln(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_set_series_ln, len.value_or(all_subsets(a_)), a_);
    }

    // The polynomial a at the set power series b, whose b[0] need not be 0.
    //
    // Range: lengths up to 2^22.
    // Cost: about two subset convolutions.
    // Natural length: that of b, rounded up to a power of two.
    template <class A = scalar_list, class B = scalar_list>
    Array set_series_compose(const A &a, const B &b, length len = {}) const {
        const input a_ = take(a);
        const input b_ = take(b);
        return fill(twf_set_series_compose, len.value_or(all_subsets(b_)), a_, b_);
    }

    // Term i is the sum over the sets s of weights[s] times term s of the set power series a to the power i.
    //
    // Range: lengths up to 2^22.
    // Cost: about two subset convolutions of the length of weights.
    template <class A = scalar_list, class B = scalar_list>
    Array set_series_power_projection(const A &a, const B &weights, integer len) const {
        const input a_ = take(a);
        const input weights_ = take(weights);
        return fill(twf_set_series_power_projection, len, a_, weights_);
    }

    // c(n, k): the permutations of n items that have k cycles. It is 0 if n or k is negative.
    //
    // Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
    // Cost: that of the row, or O((n-k)^2) if that is less.
    Value stirling1u(integer n, integer k) const {
        return value(twf_stirling1u, n, k);
    }

    // s(n, k) = (-1)^(n-k) c(n, k). It is 0 if n or k is negative.
    //
    // Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
    // Cost: that of the row, or O((n-k)^2) if that is less.
    Value stirling1s(integer n, integer k) const {
        return value(twf_stirling1s, n, k);
    }

    // S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if n or k is negative.
    //
    // Range: k < L; or n - k < 2^14; or k < 2^63 when m is a prime below 2^22.
    // Cost: O(k log n) under large primes, otherwise that of the row; or O((n-k)^2) if that is less.
    Value stirling2(integer n, integer k) const {
        return value(twf_stirling2, n, k);
    }

    // c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
    //
    // Range: n < L.
    // Cost: O(n log n) under large primes, otherwise O(n log^2 n).
    // Natural length: n + 1.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Array stirling1u_row(integer n, length len = {}) const {
        return fill(twf_stirling1u_row, len.value_or(through(n)), n);
    }

    // s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
    //
    // Range: n < L.
    // Cost: O(n log n) under large primes, otherwise O(n log^2 n).
    // Natural length: n + 1.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Array stirling1s_row(integer n, length len = {}) const {
        return fill(twf_stirling1s_row, len.value_or(through(n)), n);
    }

    // S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
    //
    // Range: n < 2^63.
    // Cost: one product under large primes; otherwise O(N log^2 N), and three products for each doubling of n past
    // N.
    // Natural length: n + 1.
    // Errors: TWF_ERR_DOMAIN if n is negative.
    Array stirling2_row(integer n, length len = {}) const {
        return fill(twf_stirling2_row, len.value_or(through(n)), n);
    }

    // c(0, k), c(1, k), ...: the permutations that have k cycles.
    //
    // Range: k < 2^63.
    // Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    // Errors: TWF_ERR_DOMAIN if k is negative.
    Array stirling1u_col(integer k, integer len) const {
        return fill(twf_stirling1u_col, len, k);
    }

    // s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
    //
    // Range: k < 2^63.
    // Cost: O(N log N) under large primes, otherwise O(N log^2 N).
    // Errors: TWF_ERR_DOMAIN if k is negative.
    Array stirling1s_col(integer k, integer len) const {
        return fill(twf_stirling1s_col, len, k);
    }

    // S(0, k), S(1, k), ...: the set partitions that have k blocks.
    //
    // Range: k < 2^63.
    // Cost: O(N log N) under large primes, otherwise O(N log N + k log^2 k).
    // Errors: TWF_ERR_DOMAIN if k is negative.
    Array stirling2_col(integer k, integer len) const {
        return fill(twf_stirling2_col, len, k);
    }

    // c(n, k) at [n][k].
    //
    // Range: rows * cols <= 2^26.
    // Cost: O(rows * cols).
    Table stirling1u_table(integer rows, integer cols) const {
        return table(twf_stirling1u_table, rows.terms(), cols.terms());
    }

    // s(n, k) at [n][k].
    //
    // Range: rows * cols <= 2^26.
    // Cost: O(rows * cols).
    Table stirling1s_table(integer rows, integer cols) const {
        return table(twf_stirling1s_table, rows.terms(), cols.terms());
    }

    // S(n, k) at [n][k].
    //
    // Range: rows * cols <= 2^26.
    // Cost: O(rows * cols).
    Table stirling2_table(integer rows, integer cols) const {
        return table(twf_stirling2_table, rows.terms(), cols.terms());
    }

    // Term n is the sum over k of C(n, k) a[k].
    //
    // Range: lengths up to L.
    // Cost: one product under large primes, otherwise O(N log^2 N).
    // Natural length: that of a.
    template <class A = scalar_list>
    Array binomial_transform(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_binomial_transform, len.value_or(same_as(a_)), a_);
    }

    // Term n is the sum over k of (-1)^(n-k) C(n, k) a[k].
    //
    // Range: lengths up to L.
    // Cost: one product under large primes, otherwise O(N log^2 N).
    // Natural length: that of a.
    template <class A = scalar_list>
    Array binomial_transform_inverse(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_binomial_transform_inverse, len.value_or(same_as(a_)), a_);
    }

    // Term n is the sum over k of S(n, k) a[k].
    //
    // Range: lengths up to L.
    // Cost: O(N log^2 N).
    // Natural length: that of a.
    template <class A = scalar_list>
    Array stirling_transform(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_stirling_transform, len.value_or(same_as(a_)), a_);
    }

    // Term n is the sum over k of s(n, k) a[k], with the signed first kind.
    //
    // Range: lengths up to L.
    // Cost: O(N log^2 N).
    // Natural length: that of a.
    template <class A = scalar_list>
    Array stirling_transform_inverse(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_stirling_transform_inverse, len.value_or(same_as(a_)), a_);
    }

    // The same polynomial in the falling powers 1, x, x(x-1), ...
    //
    // Range: lengths up to L.
    // Cost: O(T log^2 T) for T terms of a.
    // Natural length: that of a.
    template <class A = scalar_list>
    Array poly_to_falling(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_poly_to_falling, len.value_or(same_as(a_)), a_);
    }

    // The ordinary coefficients of a polynomial given in falling powers.
    //
    // Range: lengths up to L.
    // Cost: O(T log^2 T) for T terms of a.
    // Natural length: that of a.
    template <class A = scalar_list>
    Array poly_from_falling(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_poly_from_falling, len.value_or(same_as(a_)), a_);
    }

    // The same polynomial in the rising powers 1, x, x(x+1), ...
    //
    // Range: lengths up to L.
    // Cost: O(T log^2 T) for T terms of a.
    // Natural length: that of a.
    template <class A = scalar_list>
    Array poly_to_rising(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_poly_to_rising, len.value_or(same_as(a_)), a_);
    }

    // The ordinary coefficients of a polynomial given in rising powers.
    //
    // Range: lengths up to L.
    // Cost: O(T log^2 T) for T terms of a.
    // Natural length: that of a.
    template <class A = scalar_list>
    Array poly_from_rising(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_poly_from_rising, len.value_or(same_as(a_)), a_);
    }

    // The values at 0, 1, ... of the polynomial whose falling coefficients are a.
    //
    // Range: lengths up to L.
    // Cost: one product under large primes, otherwise O(N log^2 N).
    // Natural length: that of a.
    template <class A = scalar_list>
    Array falling_to_values(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_falling_to_values, len.value_or(same_as(a_)), a_);
    }

    // The falling coefficients of the polynomial of least degree whose values at 0, 1, ... are a.
    //
    // Range: lengths up to L.
    // Cost: one product.
    // Natural length: that of a.
    // Errors: TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to min(N, a.size()) - 1 has an inverse.
    template <class A = scalar_list>
    Array falling_from_values(const A &a, length len = {}) const {
        const input a_ = take(a);
        return fill(twf_falling_from_values, len.value_or(same_as(a_)), a_);
    }

    // All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0
    // for any number in a box, 1 for at most one or 2 for at least one.
    //
    // Range: balls < L; or boxes <= 2^9.
    // Cost: that of a second-kind row's sum, plus that of the partitions into at most boxes parts.
    // Errors: TWF_ERR_DOMAIN if balls or boxes is negative.
    Array twelvefold(integer balls, integer boxes) const {
        return written(twf_twelvefold, 12, balls, boxes);
    }

    // One of the twelve counts of balls in boxes. Each kind is TWF_DISTINCT or TWF_IDENTICAL, and the rule is
    // TWF_ANY, TWF_AT_MOST_ONE or TWF_AT_LEAST_ONE.
    //
    // Range: that of all twelve; or wherever the function for that one formula answers.
    // Cost: that of the one formula.
    // Errors: TWF_ERR_DOMAIN if balls or boxes is negative.
    Value balls_in_boxes(integer balls, integer ball_kind, integer boxes, integer box_kind, integer rule) const {
        return value(twf_balls_in_boxes, balls, constant(ball_kind), boxes, constant(box_kind), constant(rule));
    }
};

}  // namespace twf::detail

#endif
