// Generated from src/api by `make header`. Edit the description there.

#ifndef TWELVEFOLD_EXACT_HPP
#define TWELVEFOLD_EXACT_HPP

#include "internal_free_calls.hpp"

namespace twf::exact {

// Exact integers, in decimal.

// c(n, k): the permutations of n items that have k cycles. It is 0 if n or k is negative.
//
// Range: n <= 2^14.
inline std::string stirling1u(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_stirling1u, n.whole(), k.whole())[0];
}

// s(n, k): the first kind with the sign (-1)^(n-k). It is 0 if n or k is negative.
//
// Range: n <= 2^14.
inline std::string stirling1s(detail::integer n, detail::integer k) {
    return detail::decimals(twf_exact_stirling1s, n.whole(), k.whole())[0];
}

// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if n or k is negative.
//
// Range: n <= 2^14.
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
// Range: balls <= 2^14, and boxes < 2^32.
// Errors: TWF_ERR_DOMAIN if balls or boxes is negative.
inline std::string balls_in_boxes(detail::integer balls, detail::integer ball_kind, detail::integer boxes,
        detail::integer box_kind, detail::integer rule) {
    return detail::decimals(twf_exact_balls_in_boxes, balls.whole(), detail::constant(ball_kind), boxes.whole(),
        detail::constant(box_kind), detail::constant(rule))[0];
}

// The Bell number: all the partitions of a set of n items.
//
// Range: n <= 2^14.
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

}  // namespace twf::exact

#endif
