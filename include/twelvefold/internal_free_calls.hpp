// The shapes of a call into C that takes no context: for exact integers, and for valuations.

#ifndef TWELVEFOLD_INTERNAL_FREE_CALLS_HPP
#define TWELVEFOLD_INTERNAL_FREE_CALLS_HPP

#include <memory>

#include "internal_lengths.hpp"

namespace twf::detail {

template <class Function, class... Arguments>
std::vector<std::string> decimals(Function function, Arguments... arguments) {
    twf_ints *ints;
    if (twf_status status = twf_ints_new(&ints)) fail(status, "no list can be made");
    const std::unique_ptr<twf_ints, void (*)(twf_ints *)> owner(ints, twf_ints_free);
    if (twf_status status = function(ints, arguments...)) fail(status, twf_ints_last_error(ints));
    std::vector<std::string> texts(twf_ints_len(ints));
    for (size_t i = 0; i < texts.size(); i++) {
        std::string text(3 * twf_ints_size(ints, i) + 2, 0);
        if (twf_status status = twf_ints_decimal(ints, text.data(), text.size(), i))
            fail(status, twf_ints_last_error(ints));
        texts[i] = text.c_str();
    }
    return texts;
}

template <class Function, class... Arguments>
int64_t valuation(Function function, Arguments... arguments) {
    int64_t exponent;
    if (twf_status status = function(&exponent, arguments...))
        fail(status, "a valuation needs a prime p, and parts that are not negative and sum to less than 2^63");
    return exponent;
}

}  // namespace twf::detail

#endif
