// Generated from src/api by `make header`. Edit the description there.

#ifndef TWELVEFOLD_GENERATED_VALUATIONS_HPP
#define TWELVEFOLD_GENERATED_VALUATIONS_HPP

#include "internal_free_calls.hpp"

namespace twf {

// The exponent of the prime p in n!, by Legendre's formula.
//
// Range: n and p below 2^63.
// Cost: O(log n).
// Errors: TWF_ERR_DOMAIN unless p is prime and n is not negative.
inline int64_t factorial_valuation(detail::integer n, detail::integer p) {
    return detail::valuation(twf_factorial_valuation, n.whole(), p.whole());
}
// The same with C's types and no others, for pointers to it.
template <class T, detail::only_for<T, int64_t> = 0>
int64_t factorial_valuation(T n, T p) {
    return factorial_valuation(detail::integer(n), detail::integer(p));
}

// The exponent of the prime p in C(n, k), as in Kummer's theorem.
//
// Range: n and p below 2^63.
// Cost: O(log n).
// Errors: TWF_ERR_DOMAIN unless p is prime and k is from 0 to n.
inline int64_t binomial_valuation(detail::integer n, detail::integer k, detail::integer p) {
    return detail::valuation(twf_binomial_valuation, n.whole(), k.whole(), p.whole());
}
// The same with C's types and no others, for pointers to it.
template <class T, detail::only_for<T, int64_t> = 0>
int64_t binomial_valuation(T n, T k, T p) {
    return binomial_valuation(detail::integer(n), detail::integer(k), detail::integer(p));
}

// The exponent of the prime p in the multinomial of the counts.
//
// Range: counts that sum to less than 2^63.
// Cost: O(log n) for each count.
// Errors: TWF_ERR_DOMAIN unless p is prime and no count is negative.
template <class A = detail::integer_list>
inline int64_t multinomial_valuation(const A &counts, detail::integer p) {
    const auto counts_ = detail::integers(counts);
    return detail::valuation(twf_multinomial_valuation, counts_.data(), counts_.size(), p.whole());
}

}  // namespace twf

#endif
