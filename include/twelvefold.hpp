// twelvefold for C++17: a header-only layer over twelvefold.h, whose comments give each definition, range and cost.
// MIT licence.
//
// Each C function twf_name is the method `name` of twf::context. It takes the same inputs in the same order, returns
// the answer, and throws twf::error. An input array is any range of integers or a braced list, and is reduced for
// you. The number of terms comes last, and may be left out wherever the answer has a natural length.

#ifndef TWELVEFOLD_HPP
#define TWELVEFOLD_HPP

#include <algorithm>
#include <array>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "twelvefold.h"

namespace twf {

using residues = std::vector<uint32_t>;

// A refused call. what() names the status and the cause.
class error : public std::runtime_error {
public:
    error(twf_status status, const std::string &cause)
        : std::runtime_error(std::string(twf_status_name(status)) + ": " + cause), status_(status) {}
    twf_status status() const noexcept { return status_; }

private:
    twf_status status_;
};

namespace detail {

using list = std::initializer_list<int64_t>;

template <class Integer>
int64_t exact(Integer x) {
    static_assert(std::is_integral_v<Integer> && sizeof(Integer) <= sizeof(int64_t), "expected integers");
    if (std::is_unsigned_v<Integer> && static_cast<int64_t>(x) < 0)
        throw error(TWF_ERR_TOO_LARGE, std::to_string(x) + " is above 2^63 - 1");
    return static_cast<int64_t>(x);
}

template <class Range>
std::vector<int64_t> integers(const Range &range) {
    std::vector<int64_t> copy;
    for (auto x : range) copy.push_back(exact(x));
    return copy;
}

// Refuses a length before a vector of that size is asked for.
inline size_t fitting(uint64_t len) {
    if (len > TWF_MAX_LEN) throw error(TWF_ERR_TOO_LARGE, std::to_string(len) + " terms are more than TWF_MAX_LEN");
    return static_cast<size_t>(len);
}

template <class Function, class... Arguments>
int64_t valuation(Function function, Arguments... arguments) {
    int64_t exponent;
    if (twf_status status = function(&exponent, arguments...))
        throw error(status, "a valuation needs a prime p, and parts that are not negative and sum to less than 2^63");
    return exponent;
}

}  // namespace detail

inline int64_t factorial_valuation(int64_t n, int64_t p) { return detail::valuation(twf_factorial_valuation, n, p); }
inline int64_t binomial_valuation(int64_t n, int64_t k, int64_t p) {
    return detail::valuation(twf_binomial_valuation, n, k, p);
}
template <class A = detail::list>
int64_t multinomial_valuation(const A &counts, int64_t p) {
    auto x = detail::integers(counts);
    return detail::valuation(twf_multinomial_valuation, x.data(), x.size(), p);
}

inline std::string version() { return twf_version(); }

class poly;

// A modulus with its tables. Copies, and the polynomials made from it, share them: one thread at a time may use them.
class context {
    using list = detail::list;
    using length = std::optional<size_t>;

public:
    explicit context(uint64_t modulus = 998244353) {
        twf_ctx *handle;
        if (twf_status status = twf_ctx_new(&handle, modulus))
            throw error(status, "no context can be made modulo " + std::to_string(modulus));
        handle_.reset(handle, twf_ctx_free);
    }
    // A move is a copy, so no context is ever left empty.
    context(const context &) = default;
    context &operator=(const context &) = default;

    twf_ctx *get() const noexcept { return handle_.get(); }
    uint32_t modulus() const noexcept { return static_cast<uint32_t>(twf_ctx_modulus(get())); }
    std::string backend() const { return twf_ctx_backend(get()); }
    void set_backend(const std::string &name) { check(twf_ctx_set_backend(get(), name.c_str())); }

    // The residues of any integers, negative ones included.
    template <class A = list>
    residues reduce(const A &a) const {
        const uint64_t m = modulus();
        residues reduced;
        reduced.reserve(std::size(a));
        for (auto x : a) {
            static_assert(std::is_integral_v<decltype(x)> && sizeof x <= sizeof m, "expected integers");
            uint64_t bits = static_cast<uint64_t>(x);
            if (std::is_signed_v<decltype(x)> && bits >> 63) bits = m - (0 - bits) % m;
            reduced.push_back(static_cast<uint32_t>(bits < m ? bits : bits % m));
        }
        return reduced;
    }

    // The polynomial with these coefficients, lowest degree first.
    template <class A = list>
    twf::poly poly(const A &a) const;

    // Stirling numbers

    uint32_t stirling1u(int64_t n, int64_t k) const { return value(twf_stirling1u, n, k); }
    uint32_t stirling1s(int64_t n, int64_t k) const { return value(twf_stirling1s, n, k); }
    uint32_t stirling2(int64_t n, int64_t k) const { return value(twf_stirling2, n, k); }
    residues stirling1u_row(int64_t n, length len = {}) const {
        return fill(twf_stirling1u_row, len.value_or(through(n)), n);
    }
    residues stirling1s_row(int64_t n, length len = {}) const {
        return fill(twf_stirling1s_row, len.value_or(through(n)), n);
    }
    residues stirling2_row(int64_t n, length len = {}) const {
        return fill(twf_stirling2_row, len.value_or(through(n)), n);
    }
    residues stirling1u_col(int64_t k, size_t len) const { return fill(twf_stirling1u_col, len, k); }
    residues stirling1s_col(int64_t k, size_t len) const { return fill(twf_stirling1s_col, len, k); }
    residues stirling2_col(int64_t k, size_t len) const { return fill(twf_stirling2_col, len, k); }
    std::vector<residues> stirling1u_table(size_t rows, size_t cols) const {
        return table(twf_stirling1u_table, rows, cols);
    }
    std::vector<residues> stirling1s_table(size_t rows, size_t cols) const {
        return table(twf_stirling1s_table, rows, cols);
    }
    std::vector<residues> stirling2_table(size_t rows, size_t cols) const {
        return table(twf_stirling2_table, rows, cols);
    }

    // The twelvefold way

    std::array<uint32_t, 12> twelvefold(int64_t balls, int64_t boxes) const {
        std::array<uint32_t, 12> ways;
        check(twf_twelvefold(get(), ways.data(), balls, boxes));
        return ways;
    }
    uint32_t balls_in_boxes(int64_t balls, uint32_t ball_kind, int64_t boxes, uint32_t box_kind, uint32_t rule) const {
        return value(twf_balls_in_boxes, balls, ball_kind, boxes, box_kind, rule);
    }

    // Polynomials

    template <class A = list, class B = list>
    residues poly_add(const A &a, const B &b, length len = {}) const { return combine(twf_poly_add, a, b, len); }
    template <class A = list, class B = list>
    residues poly_sub(const A &a, const B &b, length len = {}) const { return combine(twf_poly_sub, a, b, len); }
    template <class A = list, class B = list>
    residues poly_mul(const A &a, const B &b, length len = {}) const {
        size_t whole = std::size(a) && std::size(b) ? std::size(a) + std::size(b) - 1 : 0;
        return combine(twf_poly_mul, a, b, len.value_or(whole));
    }
    template <class A = list>
    residues poly_derivative(const A &a, length len = {}) const {
        return map(twf_poly_derivative, a, len.value_or(std::size(a) ? std::size(a) - 1 : 0));
    }
    template <class A = list>
    residues poly_scale(const A &a, int64_t num, int64_t den, length len = {}) const {
        return map(twf_poly_scale, a, len, num, den);
    }
    template <class Factors = std::initializer_list<list>>
    residues poly_product(const Factors &factors, length len = {}) const {
        residues coeffs;
        std::vector<size_t> lens;
        for (const auto &factor : factors) {
            residues x = reduce(factor);
            coeffs.insert(coeffs.end(), x.begin(), x.end());
            lens.push_back(x.size());
        }
        size_t whole = std::count(lens.begin(), lens.end(), size_t{0}) ? 0 : coeffs.size() + 1 - lens.size();
        return fill(twf_poly_product, len.value_or(whole), coeffs.data(), coeffs.size(), lens.data(), lens.size());
    }
    template <class A = list>
    residues poly_taylor_shift(const A &a, int64_t c, length len = {}) const {
        return map(twf_poly_taylor_shift, a, len, c);
    }
    template <class A = list>
    residues poly_integral(const A &a, length len = {}) const {
        return map(twf_poly_integral, a, len.value_or(std::size(a) + 1));
    }

    // Power series

    template <class A = list>
    residues series_inv(const A &a, size_t len) const { return map(twf_series_inv, a, len); }
    template <class A = list, class B = list>
    residues series_div(const A &a, const B &b, size_t len) const { return combine(twf_series_div, a, b, len); }
    template <class A = list>
    residues series_ln(const A &a, size_t len) const { return map(twf_series_ln, a, len); }
    template <class A = list>
    residues series_exp(const A &a, size_t len) const { return map(twf_series_exp, a, len); }
    template <class A = list>
    residues series_pow(const A &a, int64_t exponent, size_t len) const {
        return map(twf_series_pow, a, len, exponent);
    }
    template <class A = list>
    residues series_sqrt(const A &a, size_t len) const { return map(twf_series_sqrt, a, len); }

    // Factorials and binomials

    uint32_t factorial(int64_t n) const { return value(twf_factorial, n); }
    residues factorial_seq(size_t len) const { return fill(twf_factorial_seq, len); }
    residues inverse_factorial_seq(size_t len) const { return fill(twf_inverse_factorial_seq, len); }
    uint32_t falling_factorial(int64_t x, int64_t n) const { return value(twf_falling_factorial, x, n); }
    uint32_t rising_factorial(int64_t x, int64_t n) const { return value(twf_rising_factorial, x, n); }
    uint32_t binomial(int64_t n, int64_t k) const { return value(twf_binomial, n, k); }
    template <class A = list, class B = list>
    residues binomial_many(const A &n, const B &k) const {
        return many(twf_binomial_many, detail::integers(n), detail::integers(k));
    }
    residues binomial_row(int64_t n, length len = {}) const {
        return fill(twf_binomial_row, len.value_or(through(n)), n);
    }
    residues binomial_col(int64_t k, size_t len) const { return fill(twf_binomial_col, len, k); }
    std::vector<residues> binomial_table(size_t rows, size_t cols) const {
        return table(twf_binomial_table, rows, cols);
    }
    residues binomial_series(int64_t num, int64_t den, size_t len) const {
        return fill(twf_binomial_series, len, num, den);
    }
    uint32_t binomial_sum(int64_t n, int64_t k) const { return value(twf_binomial_sum, n, k); }
    template <class A = list, class B = list>
    residues binomial_sum_many(const A &n, const B &k) const {
        return many(twf_binomial_sum_many, detail::integers(n), detail::integers(k));
    }

    // Multisets

    uint32_t multichoose(int64_t n, int64_t k) const { return value(twf_multichoose, n, k); }
    template <class A = list>
    uint32_t multinomial(const A &counts) const {
        auto x = detail::integers(counts);
        return value(twf_multinomial, x.data(), x.size());
    }
    template <class A = list>
    residues multiset_permutations(const A &counts, length len = {}) const {
        auto x = detail::integers(counts);
        return fill(twf_multiset_permutations, len.value_or(through(total(x))), x.data(), x.size());
    }
    template <class A = list>
    uint32_t multiset_no_adjacent(const A &counts) const {
        auto x = detail::integers(counts);
        return value(twf_multiset_no_adjacent, x.data(), x.size());
    }

    // Sequences and Eulerian numbers

    uint32_t fibonacci(int64_t n) const { return value(twf_fibonacci, n); }
    residues fibonacci_seq(size_t len) const { return fill(twf_fibonacci_seq, len); }
    residues catalan_seq(size_t len) const { return fill(twf_catalan_seq, len); }
    residues bell_seq(size_t len) const { return fill(twf_bell_seq, len); }
    residues partitions_seq(size_t len) const { return fill(twf_partitions_seq, len); }
    uint32_t catalan(int64_t n) const { return value(twf_catalan, n); }
    uint32_t bell(int64_t n) const { return value(twf_bell, n); }
    uint32_t partitions(int64_t n) const { return value(twf_partitions, n); }
    residues partitions_at_most_seq(int64_t k, size_t len) const { return fill(twf_partitions_at_most_seq, len, k); }
    residues bernoulli_seq(size_t len) const { return fill(twf_bernoulli_seq, len); }
    uint32_t eulerian(int64_t n, int64_t k) const { return value(twf_eulerian, n, k); }
    residues eulerian_row(int64_t n, length len = {}) const {
        return fill(twf_eulerian_row, len.value_or(through(n)), n);
    }
    std::vector<residues> eulerian_table(size_t rows, size_t cols) const {
        return table(twf_eulerian_table, rows, cols);
    }
    std::vector<residues> eulerian2_table(size_t rows, size_t cols) const {
        return table(twf_eulerian2_table, rows, cols);
    }
    uint32_t eulerian2(int64_t n, int64_t k) const { return value(twf_eulerian2, n, k); }
    residues eulerian2_row(int64_t n, length len = {}) const {
        return fill(twf_eulerian2_row, len.value_or(through(n)), n);
    }

    // Power sums

    uint32_t power_sum(int64_t n, int64_t k) const { return value(twf_power_sum, n, k); }
    residues power_sum_seq(int64_t n, size_t len) const { return fill(twf_power_sum_seq, len, n); }
    residues faulhaber(int64_t k, length len = {}) const {
        return fill(twf_faulhaber, len.value_or(through(k) + 1), k);
    }

    // Transforms and changes of basis

    template <class A = list>
    residues binomial_transform(const A &a, length len = {}) const { return map(twf_binomial_transform, a, len); }
    template <class A = list>
    residues binomial_transform_inverse(const A &a, length len = {}) const {
        return map(twf_binomial_transform_inverse, a, len);
    }
    template <class A = list>
    residues stirling_transform(const A &a, length len = {}) const { return map(twf_stirling_transform, a, len); }
    template <class A = list>
    residues stirling_transform_inverse(const A &a, length len = {}) const {
        return map(twf_stirling_transform_inverse, a, len);
    }
    template <class A = list>
    residues poly_to_falling(const A &a, length len = {}) const { return map(twf_poly_to_falling, a, len); }
    template <class A = list>
    residues poly_from_falling(const A &a, length len = {}) const { return map(twf_poly_from_falling, a, len); }
    template <class A = list>
    residues poly_to_rising(const A &a, length len = {}) const { return map(twf_poly_to_rising, a, len); }
    template <class A = list>
    residues poly_from_rising(const A &a, length len = {}) const { return map(twf_poly_from_rising, a, len); }
    template <class A = list>
    residues falling_to_values(const A &a, length len = {}) const { return map(twf_falling_to_values, a, len); }
    template <class A = list>
    residues falling_from_values(const A &a, length len = {}) const { return map(twf_falling_from_values, a, len); }

private:
    std::shared_ptr<twf_ctx> handle_;

    void check(twf_status status) const {
        if (status != TWF_OK) throw error(status, twf_ctx_last_error(get()));
    }

    // The length of 0, 1, ..., n. A negative n gets one term, so that the library has reason to refuse it.
    static size_t through(int64_t n) { return static_cast<size_t>(std::max<int64_t>(n, 0)) + 1; }

    static int64_t total(const std::vector<int64_t> &counts) {
        int64_t sum = 0;
        for (int64_t count : counts) sum += std::clamp<int64_t>(count, 0, TWF_MAX_LEN);
        return sum;
    }

    template <class Function, class... Arguments>
    uint32_t value(Function function, Arguments... arguments) const {
        uint32_t out;
        check(function(get(), &out, arguments...));
        return out;
    }

    template <class Function, class... Arguments>
    residues fill(Function function, size_t len, Arguments... arguments) const {
        residues out(detail::fitting(len));
        check(function(get(), out.data(), len, arguments...));
        return out;
    }

    // `fill` from one array. Without a length, the answer is as long as that.
    template <class Function, class A, class... Arguments>
    residues map(Function function, const A &a, length len, Arguments... arguments) const {
        residues x = reduce(a);
        return fill(function, len.value_or(x.size()), x.data(), x.size(), arguments...);
    }

    // `fill` from two arrays. Without a length, the answer is as long as the longer.
    template <class Function, class A, class B>
    residues combine(Function function, const A &a, const B &b, length len) const {
        residues x = reduce(a), y = reduce(b);
        return fill(function, len.value_or(std::max(x.size(), y.size())), x.data(), x.size(), y.data(), y.size());
    }

    template <class Function>
    residues many(Function function, const std::vector<int64_t> &n, const std::vector<int64_t> &k) const {
        if (n.size() != k.size()) throw error(TWF_ERR_DOMAIN, "n and k differ in length");
        residues out(n.size());
        check(function(get(), out.data(), n.data(), k.data(), out.size()));
        return out;
    }

    template <class Function>
    std::vector<residues> table(Function function, size_t rows, size_t cols) const {
        residues flat(detail::fitting(uint64_t{detail::fitting(rows)} * detail::fitting(cols)));
        check(function(get(), flat.data(), rows, cols));
        std::vector<residues> nested(rows);
        for (size_t n = 0; n < rows; n++) nested[n].assign(flat.data() + n * cols, flat.data() + (n + 1) * cols);
        return nested;
    }
};

// A polynomial modulo m. It keeps its context alive, and has no trailing zeros.
class poly {
public:
    const context &ctx() const noexcept { return ctx_; }
    const residues &coefficients() const noexcept { return terms_; }
    // One more than the degree, and 0 for the zero polynomial.
    size_t size() const noexcept { return terms_.size(); }
    // Any coefficient: those past the degree are 0.
    uint32_t operator[](size_t degree) const noexcept { return degree < size() ? terms_[degree] : 0; }

    friend bool operator==(const poly &a, const poly &b) { return a.terms_ == a.same(b); }
    friend bool operator!=(const poly &a, const poly &b) { return !(a == b); }
    friend poly operator+(const poly &a, const poly &b) { return a.with(a.ctx_.poly_add(a.terms_, a.same(b))); }
    friend poly operator-(const poly &a, const poly &b) { return a.with(a.ctx_.poly_sub(a.terms_, a.same(b))); }
    friend poly operator*(const poly &a, const poly &b) { return a.with(a.ctx_.poly_mul(a.terms_, a.same(b))); }
    friend poly operator-(const poly &a) { return a * -1; }
    friend poly operator*(const poly &a, int64_t c) { return a.with(a.ctx_.poly_scale(a.terms_, c, 1)); }
    friend poly operator*(int64_t c, const poly &a) { return a * c; }
    // Asks for at least one term, so that even 0 / 0 is refused.
    friend poly operator/(const poly &a, int64_t c) {
        return a.with(a.ctx_.poly_scale(a.terms_, 1, c, std::max<size_t>(a.size(), 1)));
    }
    // Times x^shift.
    friend poly operator<<(poly a, size_t shift) {
        if (a.size()) a.terms_.insert(a.terms_.begin(), detail::fitting(shift), 0);
        return a;
    }
    // Over x^shift, without the terms below it.
    friend poly operator>>(const poly &a, size_t shift) {
        return a.with(residues(a.terms_.data() + std::min(shift, a.size()), a.terms_.data() + a.size()));
    }

    poly &operator+=(const poly &b) { return *this = *this + b; }
    poly &operator-=(const poly &b) { return *this = *this - b; }
    poly &operator*=(const poly &b) { return *this = *this * b; }
    poly &operator*=(int64_t c) { return *this = *this * c; }
    poly &operator/=(int64_t c) { return *this = *this / c; }
    poly &operator<<=(size_t shift) { return *this = *this << shift; }
    poly &operator>>=(size_t shift) { return *this = *this >> shift; }

    friend poly derivative(const poly &a);
    friend poly integral(const poly &a);
    friend poly taylor_shift(const poly &a, int64_t c);
    friend poly inv(const poly &a, size_t len);
    friend poly div(const poly &a, const poly &b, size_t len);
    friend poly ln(const poly &a, size_t len);
    friend poly exp(const poly &a, size_t len);
    friend poly pow(const poly &a, int64_t exponent, size_t len);
    friend poly sqrt(const poly &a, size_t len);

private:
    friend class context;
    context ctx_;
    residues terms_;

    poly(const context &ctx, residues terms) : ctx_(ctx), terms_(std::move(terms)) {
        while (!terms_.empty() && terms_.back() == 0) terms_.pop_back();
    }

    poly with(residues terms) const { return poly(ctx_, std::move(terms)); }

    // The terms of a polynomial that must have the same modulus.
    const residues &same(const poly &other) const {
        uint32_t mine = ctx_.modulus(), theirs = other.ctx_.modulus();
        if (mine == theirs) return other.terms_;
        throw error(TWF_ERR_MODULUS, "the moduli " + std::to_string(mine) + " and " + std::to_string(theirs) + " differ");
    }
};

template <class A>
twf::poly context::poly(const A &a) const {
    return twf::poly(*this, reduce(a));
}

inline poly derivative(const poly &a) { return a.with(a.ctx_.poly_derivative(a.terms_)); }
inline poly integral(const poly &a) { return a.with(a.ctx_.poly_integral(a.terms_)); }
inline poly taylor_shift(const poly &a, int64_t c) { return a.with(a.ctx_.poly_taylor_shift(a.terms_, c)); }

// Power series, each modulo x^len.
inline poly inv(const poly &a, size_t len) { return a.with(a.ctx_.series_inv(a.terms_, len)); }
inline poly div(const poly &a, const poly &b, size_t len) { return a.with(a.ctx_.series_div(a.terms_, a.same(b), len)); }
inline poly ln(const poly &a, size_t len) { return a.with(a.ctx_.series_ln(a.terms_, len)); }
inline poly exp(const poly &a, size_t len) { return a.with(a.ctx_.series_exp(a.terms_, len)); }
inline poly pow(const poly &a, int64_t exponent, size_t len) { return a.with(a.ctx_.series_pow(a.terms_, exponent, len)); }
inline poly sqrt(const poly &a, size_t len) { return a.with(a.ctx_.series_sqrt(a.terms_, len)); }

}  // namespace twf

#endif
