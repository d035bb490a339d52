// Generated from src/api by `make header`. Edit the description there.

#ifndef TWELVEFOLD_GENERATED_LENGTHS_HPP
#define TWELVEFOLD_GENERATED_LENGTHS_HPP

#include "internal_measures.hpp"

namespace twf::detail {

// `n` + 1.
inline uint64_t through(integer n) {
    return detail::saturating_add(detail::clamped(n), 1);
}

// `k` + 2.
inline uint64_t through_next(integer k) {
    return detail::saturating_add(detail::clamped(k), 2);
}

// One more than the sum of `counts`.
template <class A>
uint64_t through_sum(const A &counts) {
    return detail::saturating_add(detail::sum_of_counts(counts), 1);
}

// That of `a`.
template <class A>
uint64_t same_as(const A &a) {
    return detail::len(a);
}

// One more than that of `a`.
template <class A>
uint64_t one_more_than(const A &a) {
    return (detail::len(a) + 1);
}

// One less than that of `a`.
template <class A>
uint64_t one_less_than(const A &a) {
    return detail::saturating_sub(detail::len(a), 1);
}

// That of the longer of `a` and `b`.
template <class A, class B>
uint64_t longer(const A &a, const B &b) {
    return detail::max(detail::len(a), detail::len(b));
}

// That of the whole product, which is empty if a factor is.
template <class A, class B>
uint64_t whole_product(const A &a, const B &b) {
    return (detail::min(detail::len(a), detail::len(b)) == 0) ? 0 : ((detail::len(a) + detail::len(b)) - 1);
}

// That of the rest of the product.
template <class A, class B>
uint64_t rest_of_product(const A &a, const B &b, integer start) {
    return detail::is_negative(start) ? 1 : detail::saturating_sub(detail::whole_product(a, b), detail::clamped(start));
}

// That of the whole product, which is empty if a factor is.
template <class A>
uint64_t product_of_factors(const A &lens) {
    return (detail::product_of(lens) == 0) ? 0 : (detail::saturating_add(detail::sum_of(lens), 1) - detail::len(lens));
}

// That of `a`, less the degree of `b`.
template <class A, class B>
uint64_t whole_quotient(const A &a, const B &b) {
    return detail::saturating_sub(detail::one_more_than(a), detail::significant(b));
}

// The degree of `b`.
template <class A>
uint64_t whole_remainder(const A &b) {
    return (detail::significant(b) == 0) ? 1 : (detail::significant(b) - 1);
}

// That of `a`, rounded up to a power of two.
template <class A>
uint64_t all_subsets(const A &a) {
    return detail::next_power_of_two(detail::len(a));
}

// That of the longer of `a` and `b`, rounded up to a power of two.
template <class A, class B>
uint64_t all_subsets_of_longer(const A &a, const B &b) {
    return detail::next_power_of_two(detail::longer(a, b));
}

// The size.
template <class A>
uint64_t size_of_shape(const A &shape) {
    return (detail::product_of(shape) > (1 << 20)) ? 1 : detail::max(detail::product_of(shape), 1);
}

// That which leaves no trailing zeros.
template <class A, class B>
uint64_t longer_or_one(const A &a, const B &b) {
    return detail::max(detail::longer(a, b), 1);
}

}  // namespace twf::detail

#endif
