// Each C function twf_name as the method `name`, for twf::context and twf::counting alike.
//
// It takes the same inputs in the same order, and returns the answer. An input array is any range or a braced list.
// The number of terms comes last, and may be left out wherever the answer has a natural length.

#ifndef TWELVEFOLD_INTERNAL_FUNCTIONS_HPP
#define TWELVEFOLD_INTERNAL_FUNCTIONS_HPP

#include "internal_calls.hpp"

namespace twf::detail {

inline size_t product_size(const input &a, const input &b) { return a.size && b.size ? a.size + b.size - 1 : 0; }

// How many of `size` terms lie from `start` on. A negative start gets one, so that the library refuses it.
inline size_t rest_of(size_t size, integer start) { return start.is_negative() ? 1 : size - start.terms_up_to(size); }

template <class Self, class Value, class Array>
class functions : public calls<Self, Value, Array> {
    using Table = std::vector<Array>;
    using Calls = calls<Self, Value, Array>;
    using Calls::fill;
    using Calls::many;
    using Calls::map;
    using Calls::table;
    using Calls::take;
    using Calls::value;
    using Calls::written;

public:
    std::string backend() const { return twf_ctx_backend(this->handle()); }
    void set_backend(const std::string &name) { this->check(twf_ctx_set_backend(this->handle(), name.c_str())); }

    // Stirling numbers

    Value stirling1u(integer n, integer k) const { return value(twf_stirling1u, n, k); }
    Value stirling1s(integer n, integer k) const { return value(twf_stirling1s, n, k); }
    Value stirling2(integer n, integer k) const { return value(twf_stirling2, n, k); }
    Array stirling1u_row(integer n, length len = {}) const {
        return fill(twf_stirling1u_row, len.value_or(through(n)), n);
    }
    Array stirling1s_row(integer n, length len = {}) const {
        return fill(twf_stirling1s_row, len.value_or(through(n)), n);
    }
    Array stirling2_row(integer n, length len = {}) const {
        return fill(twf_stirling2_row, len.value_or(through(n)), n);
    }
    Array stirling1u_col(integer k, integer len) const { return fill(twf_stirling1u_col, len, k); }
    Array stirling1s_col(integer k, integer len) const { return fill(twf_stirling1s_col, len, k); }
    Array stirling2_col(integer k, integer len) const { return fill(twf_stirling2_col, len, k); }
    Table stirling1u_table(integer rows, integer cols) const {
        return table(twf_stirling1u_table, rows.terms(), cols.terms());
    }
    Table stirling1s_table(integer rows, integer cols) const {
        return table(twf_stirling1s_table, rows.terms(), cols.terms());
    }
    Table stirling2_table(integer rows, integer cols) const {
        return table(twf_stirling2_table, rows.terms(), cols.terms());
    }

    // The twelvefold way

    Array twelvefold(integer balls, integer boxes) const { return written(twf_twelvefold, 12, balls, boxes); }
    Value balls_in_boxes(integer balls, integer ball_kind, integer boxes, integer box_kind, integer rule) const {
        return value(twf_balls_in_boxes, balls, constant(ball_kind), boxes, constant(box_kind), constant(rule));
    }

    // Polynomials

    template <class A = scalar_list, class B = scalar_list>
    Array poly_add(const A &a, const B &b, length len = {}) const {
        const input x = take(a), y = take(b);
        return fill(twf_poly_add, len.value_or(std::max(x.size, y.size)), x, y);
    }
    template <class A = scalar_list, class B = scalar_list>
    Array poly_sub(const A &a, const B &b, length len = {}) const {
        const input x = take(a), y = take(b);
        return fill(twf_poly_sub, len.value_or(std::max(x.size, y.size)), x, y);
    }
    template <class A = scalar_list, class B = scalar_list>
    Array poly_mul(const A &a, const B &b, length len = {}) const {
        const input x = take(a), y = take(b);
        return fill(twf_poly_mul, len.value_or(product_size(x, y)), x, y);
    }
    template <class A = scalar_list, class B = scalar_list>
    Array poly_mul_from(const A &a, const B &b, integer start, length len = {}) const {
        const input x = take(a), y = take(b);
        return fill(twf_poly_mul_from, len.value_or(rest_of(product_size(x, y), start)), x, y, start);
    }
    template <class A = scalar_list, class B = scalar_list>
    Array poly_quotient(const A &a, const B &b, length len = {}) const {
        const input x = take(a), y = take(b);
        return fill(twf_poly_quotient, len.value_or(rest_of(x.size + 1, y.trimmed_size())), x, y);
    }
    template <class A = scalar_list, class B = scalar_list>
    Array poly_remainder(const A &a, const B &b, length len = {}) const {
        const input x = take(a), y = take(b);
        return fill(twf_poly_remainder, len.value_or(y.trimmed_size() ? y.trimmed_size() - 1 : 1), x, y);
    }
    template <class A = scalar_list>
    Array poly_derivative(const A &a, length len = {}) const {
        const input x = take(a);
        return fill(twf_poly_derivative, len.value_or(x.size ? x.size - 1 : 0), x);
    }
    template <class A = scalar_list>
    Array poly_scale(const A &a, scalar num, scalar den, length len = {}) const {
        return map(twf_poly_scale, len, take(a), num, den);
    }
    template <class Factors = std::initializer_list<scalar_list>>
    Array poly_product(const Factors &factors, length len = {}) const {
        residues coeffs;
        std::vector<size_t> lens;
        for (const auto &factor : factors) {
            const input x = take(factor);
            coeffs.insert(coeffs.end(), x.start, x.start + x.size);
            lens.push_back(x.size);
        }
        size_t whole = std::count(lens.begin(), lens.end(), size_t{0}) ? 0 : coeffs.size() + 1 - lens.size();
        return fill(twf_poly_product, len.value_or(whole), coeffs, lens);
    }
    template <int = 0, class Factor>
    Array poly_product(std::initializer_list<Factor> factors, length len = {}) const {
        return poly_product<std::initializer_list<Factor>>(factors, len);
    }
    template <class A = scalar_list>
    Array poly_taylor_shift(const A &a, scalar c, length len = {}) const {
        return map(twf_poly_taylor_shift, len, take(a), c);
    }
    template <class A = scalar_list>
    Array poly_integral(const A &a, length len = {}) const {
        const input x = take(a);
        return fill(twf_poly_integral, len.value_or(x.size + 1), x);
    }

    // Evaluation and interpolation

    template <class A = scalar_list, class B = scalar_list>
    Array poly_evaluate(const A &a, const B &points, length len = {}) const {
        const input x = take(a), y = take(points);
        return fill(twf_poly_evaluate, len.value_or(y.size), x, y);
    }
    template <class A = scalar_list, class B = scalar_list>
    Array poly_interpolate(const A &points, const B &values, length len = {}) const {
        const input x = take(points), y = take(values);
        return fill(twf_poly_interpolate, len.value_or(y.size), x, y);
    }
    template <class A = scalar_list>
    Array poly_evaluate_geometric(const A &a, scalar c, scalar r, integer len) const {
        return fill(twf_poly_evaluate_geometric, len, take(a), c, r);
    }
    template <class A = scalar_list>
    Array poly_interpolate_geometric(const A &values, scalar c, scalar r, length len = {}) const {
        return map(twf_poly_interpolate_geometric, len, take(values), c, r);
    }
    template <class A = scalar_list>
    Array poly_extrapolate(const A &values, integer c, length len = {}) const {
        return map(twf_poly_extrapolate, len, take(values), c);
    }
    template <class A = scalar_list, class B = scalar_list>
    Array poly_to_newton(const A &a, const B &points, length len = {}) const {
        return map(twf_poly_to_newton, len, take(a), take(points));
    }
    template <class A = scalar_list, class B = scalar_list>
    Array poly_from_newton(const A &a, const B &points, length len = {}) const {
        return map(twf_poly_from_newton, len, take(a), take(points));
    }

    // Power series

    template <class A = scalar_list>
    Array series_inv(const A &a, integer len) const { return fill(twf_series_inv, len, take(a)); }
    template <class A = scalar_list, class B = scalar_list>
    Array series_div(const A &a, const B &b, integer len) const { return fill(twf_series_div, len, take(a), take(b)); }
    template <class A = scalar_list>
    Array series_ln(const A &a, integer len) const { return fill(twf_series_ln, len, take(a)); }
    template <class A = scalar_list>
    Array series_exp(const A &a, integer len) const { return fill(twf_series_exp, len, take(a)); }
    template <class A = scalar_list>
    Array series_pow(const A &a, integer exponent, integer len) const {
        return fill(twf_series_pow, len, take(a), exponent);
    }
    template <class A = scalar_list>
    Array series_sqrt(const A &a, integer len) const { return fill(twf_series_sqrt, len, take(a)); }
    template <class A = scalar_list>
    Array euler_transform(const A &a, length len = {}) const { return map(twf_euler_transform, len, take(a)); }
    template <class A = scalar_list>
    Array weigh_transform(const A &a, length len = {}) const { return map(twf_weigh_transform, len, take(a)); }
    template <class A = scalar_list, class B = scalar_list>
    Array series_compose(const A &a, const B &b, integer len) const {
        return fill(twf_series_compose, len, take(a), take(b));
    }
    template <class A = scalar_list>
    Array series_revert(const A &a, integer len) const { return fill(twf_series_revert, len, take(a)); }
    template <class A = scalar_list, class B = scalar_list>
    Array series_power_projection(const A &a, const B &b, integer n, length len = {}) const {
        const input x = take(a), y = take(b);
        return fill(twf_series_power_projection, len.value_or(through(n)), x, y, n);
    }

    // Linear recurrences

    template <class A = scalar_list, class B = scalar_list>
    Array series_div_from(const A &a, const B &b, integer start, integer len) const {
        return fill(twf_series_div_from, len, take(a), take(b), start);
    }
    template <class A = scalar_list, class B = scalar_list>
    Array recurrence_terms(const A &a, const B &coeffs, integer start, integer len) const {
        return fill(twf_recurrence_terms, len, take(a), take(coeffs), start);
    }
    template <class A = scalar_list>
    Array recurrence_polynomial(const A &a, length len = {}) const {
        const input x = take(a);
        return fill(twf_recurrence_polynomial, len.value_or(x.size + 1), x);
    }
    template <class A = scalar_list>
    Array recurrence_guess(const A &a, integer start, integer len) const {
        return fill(twf_recurrence_guess, len, take(a), start);
    }
    // The coefficients of a shortest recurrence, as recurrence_terms takes them.
    template <class A = scalar_list>
    Array recurrence_find(const A &a) const {
        const Array polynomial = recurrence_polynomial(a);
        const input x = take(polynomial);
        Array coeffs;
        for (size_t i = x.trimmed_size() - 1; i--;)
            coeffs.push_back(from_residue<Value>(x.start[i] ? this->word() - x.start[i] : 0));
        return coeffs;
    }

    // Factorials and binomials

    Value factorial(integer n) const { return value(twf_factorial, n); }
    Array factorial_seq(integer len) const { return fill(twf_factorial_seq, len); }
    Array inverse_factorial_seq(integer len) const { return fill(twf_inverse_factorial_seq, len); }
    Value falling_factorial(scalar x, integer n) const { return value(twf_falling_factorial, x, n); }
    Value rising_factorial(scalar x, integer n) const { return value(twf_rising_factorial, x, n); }
    Value binomial(integer n, integer k) const { return value(twf_binomial, n, k); }
    template <class A = integer_list, class B = integer_list>
    Array binomial_many(const A &n, const B &k) const { return many(twf_binomial_many, integers(n), integers(k)); }
    Array binomial_row(integer n, length len = {}) const { return fill(twf_binomial_row, len.value_or(through(n)), n); }
    Array binomial_col(integer k, integer len) const { return fill(twf_binomial_col, len, k); }
    Table binomial_table(integer rows, integer cols) const {
        return table(twf_binomial_table, rows.terms(), cols.terms());
    }
    Array binomial_series(integer num, integer den, integer len) const {
        return fill(twf_binomial_series, len, num, den);
    }
    Value binomial_sum(integer n, integer k) const { return value(twf_binomial_sum, n, k); }
    template <class A = integer_list, class B = integer_list>
    Array binomial_sum_many(const A &n, const B &k) const {
        return many(twf_binomial_sum_many, integers(n), integers(k));
    }

    // Multisets

    Value multichoose(integer n, integer k) const { return value(twf_multichoose, n, k); }
    template <class A = integer_list>
    Value multinomial(const A &counts) const { return value(twf_multinomial, integers(counts)); }
    template <class A = integer_list>
    Array multiset_permutations(const A &counts, length len = {}) const {
        const auto wholes = integers(counts);
        int64_t letters = 0;
        for (int64_t copies : wholes) letters += std::clamp<int64_t>(copies, 0, TWF_MAX_LEN);
        return fill(twf_multiset_permutations, len.value_or(through(letters)), wholes);
    }
    template <class A = integer_list>
    Value multiset_no_adjacent(const A &counts) const { return value(twf_multiset_no_adjacent, integers(counts)); }

    // Sequences and further triangles

    Value fibonacci(integer n) const { return value(twf_fibonacci, n); }
    Array fibonacci_seq(integer len) const { return fill(twf_fibonacci_seq, len); }
    Array catalan_seq(integer len) const { return fill(twf_catalan_seq, len); }
    Array bell_seq(integer len) const { return fill(twf_bell_seq, len); }
    Array partitions_seq(integer len) const { return fill(twf_partitions_seq, len); }
    Array derangements_seq(integer len) const { return fill(twf_derangements_seq, len); }
    Array fubini_seq(integer len) const { return fill(twf_fubini_seq, len); }
    Array lah_row(integer n, length len = {}) const { return fill(twf_lah_row, len.value_or(through(n)), n); }
    Value catalan(integer n) const { return value(twf_catalan, n); }
    Value bell(integer n) const { return value(twf_bell, n); }
    Value partitions(integer n) const { return value(twf_partitions, n); }
    Array partitions_at_most_seq(integer k, integer len) const { return fill(twf_partitions_at_most_seq, len, k); }
    Array bernoulli_seq(integer len) const { return fill(twf_bernoulli_seq, len); }
    Value eulerian(integer n, integer k) const { return value(twf_eulerian, n, k); }
    Array eulerian_row(integer n, length len = {}) const { return fill(twf_eulerian_row, len.value_or(through(n)), n); }
    Table eulerian_table(integer rows, integer cols) const {
        return table(twf_eulerian_table, rows.terms(), cols.terms());
    }
    Value eulerian2(integer n, integer k) const { return value(twf_eulerian2, n, k); }
    Array eulerian2_row(integer n, length len = {}) const {
        return fill(twf_eulerian2_row, len.value_or(through(n)), n);
    }
    Table eulerian2_table(integer rows, integer cols) const {
        return table(twf_eulerian2_table, rows.terms(), cols.terms());
    }

    // Power sums

    Value power_sum(integer n, integer k) const { return value(twf_power_sum, n, k); }
    Array power_sum_seq(integer n, integer len) const { return fill(twf_power_sum_seq, len, n); }
    Array faulhaber(integer k, length len = {}) const { return fill(twf_faulhaber, len.value_or(through(k, 1)), k); }
    Value power_sum_geometric(integer n, integer k, scalar r) const { return value(twf_power_sum_geometric, n, k, r); }
    template <class A = scalar_list, class B = scalar_list>
    Array weighted_power_sums(const A &points, const B &weights, integer len) const {
        return fill(twf_weighted_power_sums, len, take(points), take(weights));
    }

    // Transforms and changes of basis

    template <class A = scalar_list>
    Array binomial_transform(const A &a, length len = {}) const { return map(twf_binomial_transform, len, take(a)); }
    template <class A = scalar_list>
    Array binomial_transform_inverse(const A &a, length len = {}) const {
        return map(twf_binomial_transform_inverse, len, take(a));
    }
    template <class A = scalar_list>
    Array stirling_transform(const A &a, length len = {}) const { return map(twf_stirling_transform, len, take(a)); }
    template <class A = scalar_list>
    Array stirling_transform_inverse(const A &a, length len = {}) const {
        return map(twf_stirling_transform_inverse, len, take(a));
    }
    template <class A = scalar_list>
    Array poly_to_falling(const A &a, length len = {}) const { return map(twf_poly_to_falling, len, take(a)); }
    template <class A = scalar_list>
    Array poly_from_falling(const A &a, length len = {}) const { return map(twf_poly_from_falling, len, take(a)); }
    template <class A = scalar_list>
    Array poly_to_rising(const A &a, length len = {}) const { return map(twf_poly_to_rising, len, take(a)); }
    template <class A = scalar_list>
    Array poly_from_rising(const A &a, length len = {}) const { return map(twf_poly_from_rising, len, take(a)); }
    template <class A = scalar_list>
    Array falling_to_values(const A &a, length len = {}) const { return map(twf_falling_to_values, len, take(a)); }
    template <class A = scalar_list>
    Array falling_from_values(const A &a, length len = {}) const { return map(twf_falling_from_values, len, take(a)); }
};

}  // namespace twf::detail

#endif
