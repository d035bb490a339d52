// Exponents of a prime in exact integers, which need no modulus.

#ifndef TWELVEFOLD_VALUATIONS_HPP
#define TWELVEFOLD_VALUATIONS_HPP

#include "internal_scalars.hpp"

namespace twf {
namespace detail {

template <class Function, class... Arguments>
int64_t valuation(Function function, Arguments... arguments) {
    int64_t exponent;
    if (twf_status status = function(&exponent, arguments...))
        fail(status, "a valuation needs a prime p, and parts that are not negative and sum to less than 2^63");
    return exponent;
}

}  // namespace detail

inline int64_t factorial_valuation(detail::integer n, detail::integer p) {
    return detail::valuation(twf_factorial_valuation, n.whole(), p.whole());
}

inline int64_t binomial_valuation(detail::integer n, detail::integer k, detail::integer p) {
    return detail::valuation(twf_binomial_valuation, n.whole(), k.whole(), p.whole());
}

template <class A = detail::integer_list>
int64_t multinomial_valuation(const A &counts, detail::integer p) {
    auto wholes = detail::integers(counts);
    return detail::valuation(twf_multinomial_valuation, wholes.data(), wholes.size(), p.whole());
}

// The same with C's types and no others, for pointers to them.
template <class T, detail::only_for<T, int64_t> = 0>
int64_t factorial_valuation(T n, T p) { return factorial_valuation(n, detail::integer(p)); }
template <class T, detail::only_for<T, int64_t> = 0>
int64_t binomial_valuation(T n, T k, T p) { return binomial_valuation(n, k, detail::integer(p)); }

}  // namespace twf

#endif
