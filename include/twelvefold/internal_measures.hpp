// What the natural lengths are made of: the measures of src/owned/lengths.rs, and the methods of Rust's integers.

#ifndef TWELVEFOLD_INTERNAL_MEASURES_HPP
#define TWELVEFOLD_INTERNAL_MEASURES_HPP

#include "internal_calls.hpp"

namespace twf::detail {

constexpr bool is_negative(integer n) { return n.is_negative(); }
constexpr uint64_t clamped(integer n) { return n.is_negative() ? 0 : static_cast<uint64_t>(n.clamped()); }
constexpr uint64_t min(uint64_t a, uint64_t b) { return a < b ? a : b; }
constexpr uint64_t max(uint64_t a, uint64_t b) { return a < b ? b : a; }
constexpr uint64_t saturating_add(uint64_t a, uint64_t b) { return a + detail::min(b, UINT64_MAX - a); }
constexpr uint64_t saturating_sub(uint64_t a, uint64_t b) { return a - detail::min(a, b); }
constexpr uint64_t next_power_of_two(uint64_t n) { return n <= 1 ? 1 : 2 * next_power_of_two(n - n / 2); }

inline uint64_t len(const input &a) { return a.size; }
template <class T>
uint64_t len(const std::vector<T> &a) {
    return a.size();
}
inline uint64_t significant(const input &a) { return a.trimmed_size(); }

template <class T>
uint64_t sum_of(const std::vector<T> &lens) {
    uint64_t sum = 0;
    for (T terms : lens) sum = saturating_add(sum, clamped(terms));
    return sum;
}
inline uint64_t sum_of_counts(const std::vector<int64_t> &counts) { return sum_of(counts); }

// It stops growing far above any length.
inline uint64_t product_of(const std::vector<size_t> &lens) {
    uint64_t product = 1;
    for (size_t terms : lens) product = detail::min(product, UINT32_MAX) * detail::min(terms, UINT32_MAX);
    return product;
}

}  // namespace twf::detail

#endif
