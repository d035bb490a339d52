// The shapes of a call into C that takes no context: for exact integers, and for valuations.

#ifndef TWELVEFOLD_INTERNAL_FREE_CALLS_HPP
#define TWELVEFOLD_INTERNAL_FREE_CALLS_HPP

#include "generated_lengths.hpp"
#include "internal_fractions.hpp"

namespace twf::detail {

// What this thread has asked of its exact calls.
struct exact_options {
    uint32_t threads;
    twf_progress report;
    void *user;
};
inline thread_local exact_options options_of_thread = {1, nullptr, nullptr};

template <class Function, class... Arguments>
std::vector<std::string> decimals(Function function, Arguments... arguments) {
    const list_handle owner = new_list();
    twf_ints *ints = owner.get();
    const exact_options options = options_of_thread;
    twf_ints_set_threads(ints, options.threads);
    if (twf_status status = twf_ints_set_progress(ints, options.report, options.user))
        fail(status, twf_ints_last_error(ints));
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
std::vector<std::string> fractions(Function function, Arguments... arguments) {
    const std::vector<std::string> parts = decimals(function, arguments...);
    std::vector<std::string> texts;
    for (size_t i = 0; i < parts.size(); i += 2)
        texts.push_back(parts[i + 1] == "1" ? parts[i] : parts[i] + "/" + parts[i + 1]);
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

namespace twf::exact {

// The most threads that this thread's exact calls may use, or 0 for as many as the machine runs.
inline void set_threads(detail::integer threads) { detail::options_of_thread.threads = detail::thread_count(threads); }

// This thread's long exact calls tell `report` the share that is done, several times a second. It must not throw. If it
// returns other than 0, the call throws TWF_ERR_CANCELLED. A null `report` turns it off.
inline void set_progress(twf_progress report, void *user = nullptr) {
    detail::options_of_thread.report = report;
    detail::options_of_thread.user = user;
}

}  // namespace twf::exact

#endif
