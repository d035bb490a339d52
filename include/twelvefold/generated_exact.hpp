// Generated from src/api by `make header`. Edit the description there.

#ifndef TWELVEFOLD_GENERATED_EXACT_HPP
#define TWELVEFOLD_GENERATED_EXACT_HPP

#include "internal_free_calls.hpp"

namespace twf::exact {

// Exact integers, in decimal.

// n!.
//
// Range: an answer of at most 2^25 bits.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::string factorial(detail::integer n) {
    return detail::decimals(twf_exact_factorial, n.whole())[0];
}

// x (x - 1) ... (x - n + 1).
//
// Range: an answer of at most 2^25 bits.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::string falling_factorial(detail::integer x, detail::integer n) {
    return detail::decimals(twf_exact_falling_factorial, x.whole(), n.whole())[0];
}

// x (x + 1) ... (x + n - 1).
//
// Range: an answer of at most 2^25 bits.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::string rising_factorial(detail::integer x, detail::integer n) {
    return detail::decimals(twf_exact_rising_factorial, x.whole(), n.whole())[0];
}

// C(n, k): the subsets of k among n items. It is 0 if n or k is negative.
//
// Range: an answer of at most 2^25 bits.
inline std::string binomial(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_binomial, n.whole(), k.whole())[0];
}

// x (x - 1) ... (x - k + 1) / k!, for an x of either sign. It is 0 if k is negative.
//
// Range: an answer of at most 2^25 bits.
inline std::string generalized_binomial(detail::integer x, detail::integer k) {
    return detail::decimals(twf_exact_generalized_binomial, x.whole(), k.whole())[0];
}

// The multisets of size k from n kinds. It is 0 if n or k is negative.
//
// Range: an answer of at most 2^25 bits.
inline std::string multichoose(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_multichoose, n.whole(), k.whole())[0];
}

// The distinct orders of a multiset that has counts[i] copies of letter i.
//
// Range: an answer of at most 2^25 bits.
// Errors: TWF_ERR_DOMAIN if a count is negative.
template <class A = detail::integer_list>
inline std::string multinomial(const A &counts) {
    const auto counts_ = detail::integers(counts);
    return detail::decimals(twf_exact_multinomial, counts_.data(), counts_.size())[0];
}

// The Catalan number C(2n, n) / (n + 1).
//
// Range: an answer of at most 2^25 bits.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::string catalan(detail::integer n) {
    return detail::decimals(twf_exact_catalan, n.whole())[0];
}

// F(n), where F(0) is 0 and F(1) is 1.
//
// Range: an answer of at most 2^25 bits.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::string fibonacci(detail::integer n) {
    return detail::decimals(twf_exact_fibonacci, n.whole())[0];
}

// The permutations of n items that leave none in its place.
//
// Range: an answer of at most 2^25 bits.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::string derangements(detail::integer n) {
    return detail::decimals(twf_exact_derangements, n.whole())[0];
}

// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if n or k is negative.
//
// Range: n <= 2^16.
inline std::string eulerian(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_eulerian, n.whole(), k.whole())[0];
}

// The partition number: the ways to write n as an unordered sum.
//
// Range: n <= 2^36.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::string partitions(detail::integer n) {
    return detail::decimals(twf_exact_partitions, n.whole())[0];
}

// The Bernoulli number B(n), in lowest terms. B(1) is -1/2.
//
// Range: n <= 2^18.
// Form: each number is one string, such as "5/66" or "1".
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::string bernoulli(detail::integer n) {
    return detail::fractions(twf_exact_bernoulli, n.whole())[0];
}

// The Bernoulli numbers 1, -1/2, 1/6, 0, ..., in lowest terms.
//
// Range: N - 1 <= 2^14.
// Form: each number is one string, such as "5/66" or "1".
inline std::vector<std::string> bernoulli_seq(detail::integer len) {
    return detail::fractions(twf_exact_bernoulli_seq, len.terms());
}

// 0^k + 1^k + ... + n^k, where 0^0 is 1.
//
// Range: k <= 2^14.
// Errors: TWF_ERR_DOMAIN if n or k is negative.
inline std::string power_sum(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_power_sum, n.whole(), k.whole())[0];
}

// C(n, 0), C(n, 1), ...
//
// Range: N - 1 <= 2^14.
// Natural length: n + 1.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::vector<std::string> binomial_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_binomial_row, len.value_or(detail::through(n)).terms(), n.whole());
}

// The Catalan numbers 1, 1, 2, 5, 14, ...
//
// Range: N - 1 <= 2^14.
inline std::vector<std::string> catalan_seq(detail::integer len) {
    return detail::decimals(twf_exact_catalan_seq, len.terms());
}

// The Fubini numbers 1, 1, 3, 13, ...: the ordered partitions of a set.
//
// Range: N - 1 <= 2^14.
inline std::vector<std::string> fubini_seq(detail::integer len) {
    return detail::decimals(twf_exact_fubini_seq, len.terms());
}

// The Lah numbers: term k is the ways to split n labelled items into k non-empty lists.
//
// Range: n and N - 1 <= 2^14.
// Natural length: n + 1.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::vector<std::string> lah_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_lah_row, len.value_or(detail::through(n)).terms(), n.whole());
}

// c(n, k): the permutations of n items that have k cycles. It is 0 if n or k is negative.
//
// Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
inline std::string stirling1u(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_stirling1u, n.whole(), k.whole())[0];
}

// s(n, k): the first kind with the sign (-1)^(n-k). It is 0 if n or k is negative.
//
// Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
inline std::string stirling1s(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_stirling1s, n.whole(), k.whole())[0];
}

// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if n or k is negative.
//
// Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
inline std::string stirling2(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_stirling2, n.whole(), k.whole())[0];
}

// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
//
// Range: n and N - 1 <= 2^14.
// Natural length: n + 1.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::vector<std::string> stirling1u_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_stirling1u_row, len.value_or(detail::through(n)).terms(), n.whole());
}

// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
//
// Range: n and N - 1 <= 2^14.
// Natural length: n + 1.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::vector<std::string> stirling1s_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_stirling1s_row, len.value_or(detail::through(n)).terms(), n.whole());
}

// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
//
// Range: n and N - 1 <= 2^14.
// Natural length: n + 1.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::vector<std::string> stirling2_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_stirling2_row, len.value_or(detail::through(n)).terms(), n.whole());
}

// A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
//
// Range: n and N - 1 <= 2^14.
// Natural length: n + 1.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::vector<std::string> eulerian_row(detail::integer n, detail::length len = {}) {
    return detail::decimals(twf_exact_eulerian_row, len.value_or(detail::through(n)).terms(), n.whole());
}

// c(0, k), c(1, k), ...: the permutations that have k cycles.
//
// Range: N - 1 <= 2^14.
// Errors: TWF_ERR_DOMAIN if k is negative.
inline std::vector<std::string> stirling1u_col(detail::integer k, detail::integer len) {
    return detail::decimals(twf_exact_stirling1u_col, len.terms(), k.whole());
}

// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
//
// Range: N - 1 <= 2^14.
// Errors: TWF_ERR_DOMAIN if k is negative.
inline std::vector<std::string> stirling1s_col(detail::integer k, detail::integer len) {
    return detail::decimals(twf_exact_stirling1s_col, len.terms(), k.whole());
}

// S(0, k), S(1, k), ...: the set partitions that have k blocks.
//
// Range: N - 1 <= 2^14.
// Errors: TWF_ERR_DOMAIN if k is negative.
inline std::vector<std::string> stirling2_col(detail::integer k, detail::integer len) {
    return detail::decimals(twf_exact_stirling2_col, len.terms(), k.whole());
}

// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
// any number in a box, 1 for at most one or 2 for at least one.
//
// Range: balls <= 2^14, and boxes < 2^32.
// Errors: TWF_ERR_DOMAIN if balls or boxes is negative.
inline std::vector<std::string> twelvefold(detail::integer balls, detail::integer boxes) {
    return detail::decimals(twf_exact_twelvefold, balls.whole(), boxes.whole());
}

// One of the twelve counts of balls in boxes. Each kind is TWF_DISTINCT or TWF_IDENTICAL, and the rule is TWF_ANY,
// TWF_AT_MOST_ONE or TWF_AT_LEAST_ONE.
//
// Range: balls <= 2^14, and boxes < 2^32; or wherever the function for that one formula answers; or any number of
// identical balls in up to 64 identical boxes.
// Errors: TWF_ERR_DOMAIN if balls or boxes is negative.
inline std::string balls_in_boxes(detail::integer balls, detail::integer ball_kind, detail::integer boxes,
        detail::integer box_kind, detail::integer rule) {
    return detail::decimals(twf_exact_balls_in_boxes, balls.whole(), detail::constant(ball_kind), boxes.whole(),
        detail::constant(box_kind), detail::constant(rule))[0];
}

// The Bell number: all the partitions of a set of n items.
//
// Range: n <= 2^16.
// Errors: TWF_ERR_DOMAIN if n is negative.
inline std::string bell(detail::integer n) {
    return detail::decimals(twf_exact_bell, n.whole())[0];
}

// The Bell numbers 1, 1, 2, 5, 15, ...
//
// Range: N - 1 <= 2^14.
inline std::vector<std::string> bell_seq(detail::integer len) {
    return detail::decimals(twf_exact_bell_seq, len.terms());
}

// The partition numbers 1, 1, 2, 3, 5, ...
//
// Range: N <= 2^18.
inline std::vector<std::string> partitions_seq(detail::integer len) {
    return detail::decimals(twf_exact_partitions_seq, len.terms());
}

// Term n is the number of partitions of n into at most k parts.
//
// Range: N <= 2^18.
// Errors: TWF_ERR_DOMAIN if k is negative.
inline std::vector<std::string> partitions_at_most_seq(detail::integer k, detail::integer len) {
    return detail::decimals(twf_exact_partitions_at_most_seq, len.terms(), k.whole());
}

// The first terms of a generating function over the rationals, which is given as a formula or by equations. The
// terms of the inputs $1, $2, ... are fractions too, in any terms. Each term of the answer is confirmed under four
// random primes.
//
// Range: that of the terms modulo m, with an answer of at most 2^32 bits.
// Cost: that of the terms modulo a prime, for every 30 bits of the largest.
// Form: each number is one string, such as "5/66" or "1".
// Errors: TWF_ERR_DOMAIN if the text cannot be read, or has no series; or if a denominator of an input is zero or
// missing.
template <class Lists = std::initializer_list<detail::fraction_list>>
inline std::vector<std::string> expand(std::string_view formula, const Lists &inputs, detail::integer len) {
    const std::string formula_ = detail::c_text(formula);
    const auto inputs_ = detail::fraction_lists::of(inputs);
    return detail::fractions(twf_exact_expand, len.terms(), formula_.c_str(), inputs_.terms.get(),
        inputs_.lens.data(), inputs_.lens.size());
}
template <int = 0, class List>
inline std::vector<std::string> expand(std::string_view formula, std::initializer_list<List> inputs, detail::integer len) {
    return expand<std::initializer_list<List>>(formula, inputs, len);
}
inline std::vector<std::string> expand(std::string_view formula, detail::integer len) {
    return expand<>(formula, {}, len);
}

// A recurrence that the fractions a obey, chosen as it is modulo m. The table holds integers with no common factor,
// and the leading one of p0 is positive.
//
// Range: up to 2^10 terms of a.
// Natural shape: at most 32 by 32, without the rows and columns of zeros at its ends.
// Errors: TWF_ERR_DOMAIN if there is no such recurrence, or a denominator is zero or missing.
template <class A = detail::fraction_list>
inline std::vector<std::vector<std::string>> holonomic_find(const A &a) {
    const auto a_ = detail::fraction_lists::of_one(a);
    return detail::without_padding(detail::decimals(twf_exact_holonomic_find, size_t{32}, size_t{32},
        a_.terms.get()), 32, "0");
}

// The terms from start on of the fractions a, continued by the recurrence that a table of 32 by 32 would get.
//
// Range: up to 2^10 terms of a; start + N <= 2^20; an answer of at most 2^32 bits.
// Cost: that of the terms modulo a prime, for every 30 bits of the largest.
// Form: each number is one string, such as "5/66" or "1".
// Errors: TWF_ERR_DOMAIN if start is negative, a denominator is zero or missing, spare terms confirm no recurrence,
// or its p0(n) is 0 on the way.
template <class A = detail::fraction_list>
inline std::vector<std::string> holonomic_guess(const A &a, detail::integer start, detail::integer len) {
    const auto a_ = detail::fraction_lists::of_one(a);
    return detail::fractions(twf_exact_holonomic_guess, len.terms(), a_.terms.get(), start.whole());
}

}  // namespace twf::exact

#endif
