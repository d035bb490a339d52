// The natural lengths of answers: the twins of src/owned/lengths.rs, which describes them.

#ifndef TWELVEFOLD_INTERNAL_LENGTHS_HPP
#define TWELVEFOLD_INTERNAL_LENGTHS_HPP

#include "internal_calls.hpp"

namespace twf::detail {

constexpr uint64_t through(integer n) { return n.is_negative() ? 1 : static_cast<uint64_t>(n.whole()) + 1; }
constexpr uint64_t through_next(integer k) { return through(k) + 1; }

inline uint64_t through_sum(const std::vector<int64_t> &counts) {
    int64_t sum = 0;
    for (int64_t count : counts) sum += std::clamp<int64_t>(count, 0, TWF_MAX_LEN);
    return through(sum);
}

inline size_t same_as(const input &a) { return a.size; }
inline size_t one_more_than(const input &a) { return a.size + 1; }
inline size_t one_less_than(const input &a) { return a.size ? a.size - 1 : 0; }
inline size_t longer(const input &a, const input &b) { return std::max(a.size, b.size); }

inline size_t whole_product(const input &a, const input &b) { return a.size && b.size ? a.size + b.size - 1 : 0; }

template <class Word>
size_t whole_product(const std::vector<Word> &a, const std::vector<Word> &b) {
    return a.size() && b.size() ? a.size() + b.size() - 1 : 0;
}

inline size_t rest_of_product(const input &a, const input &b, integer start) {
    const size_t whole = whole_product(a, b);
    return start.is_negative() ? 1 : whole - start.terms_up_to(whole);
}

inline size_t product_of_factors(const std::vector<size_t> &lens) {
    size_t degree = 0;
    for (size_t terms : lens) {
        if (terms == 0) return 0;
        degree += terms - 1;
    }
    return degree + 1;
}

inline size_t whole_quotient(const input &a, const input &b) {
    return a.size + 1 - std::min(a.size + 1, b.trimmed_size());
}
inline size_t whole_remainder(const input &b) { return b.trimmed_size() ? b.trimmed_size() - 1 : 1; }

inline size_t power_of_two_from(size_t len) { return len <= 1 ? 1 : 2 * power_of_two_from(len - len / 2); }
inline size_t all_subsets(const input &a) { return power_of_two_from(a.size); }
inline size_t all_subsets_of_longer(const input &a, const input &b) { return power_of_two_from(longer(a, b)); }

inline size_t size_of_shape(const std::vector<size_t> &shape) {
    uint64_t size = 1;
    for (size_t side : shape) {
        size *= side;
        if (size == 0 || size > 1 << 20) return 1;
    }
    return static_cast<size_t>(size);
}

inline size_t trimmed_from_longer(const input &a, const input &b) { return std::max<size_t>(longer(a, b), 1); }

}  // namespace twf::detail

#endif
