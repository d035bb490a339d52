// Exact fractions as the input of a call into C.

#ifndef TWELVEFOLD_INTERNAL_FRACTIONS_HPP
#define TWELVEFOLD_INTERNAL_FRACTIONS_HPP

#include <memory>

#include "internal_calls.hpp"

namespace twf::detail {

using list_handle = std::unique_ptr<twf_ints, void (*)(twf_ints *)>;

inline list_handle new_list() {
    twf_ints *ints;
    if (twf_status status = twf_ints_new(&ints)) fail(status, "no list can be made");
    return list_handle(ints, twf_ints_free);
}

// A string such as "5/66" or "1", or an integer of any type.
struct fraction_text {
    std::string text;

    template <class T, std::enable_if_t<std::is_convertible_v<const T &, std::string_view>, int> = 0>
    fraction_text(const T &digits) : text(c_text(digits)) {}

    template <class T, std::enable_if_t<std::is_constructible_v<integer, const T &>, long> = 0>
    fraction_text(const T &number) {
        if constexpr (std::is_floating_point_v<T> || std::is_class_v<T> || sizeof(T) < sizeof(int64_t)) {
            text = std::to_string(integer(number).whole());
        } else {
            for (auto rest = +number; rest != 0 || text.empty(); rest /= 10) {
                const int digit = static_cast<int>(rest % 10);
                text.insert(text.begin(), static_cast<char>('0' + (digit < 0 ? -digit : digit)));
            }
            if (integer(number).is_negative()) text.insert(text.begin(), '-');
        }
    }
};

// Any range or braced list of those.
struct fraction_list : std::vector<fraction_text> {
    fraction_list() = default;
    fraction_list(std::initializer_list<fraction_text> terms) : std::vector<fraction_text>(terms) {}
    template <class Range, class = decltype(std::begin(std::declval<const Range &>()))>
    fraction_list(const Range &terms) : std::vector<fraction_text>(std::begin(terms), std::end(terms)) {}
};

// Lists end to end, as numerators and denominators in turn.
struct fraction_lists {
    list_handle terms = new_list();
    std::vector<size_t> lens;

    template <class Lists>
    static fraction_lists of(const Lists &lists) {
        fraction_lists all;
        for (auto &&one : lists) all.append(one);
        return all;
    }
    static fraction_lists of_one(const fraction_list &one) {
        fraction_lists all;
        all.append(one);
        return all;
    }

private:
    void append(const fraction_list &one) {
        for (const fraction_text &term : one) {
            const size_t bar = term.text.find('/');
            append_integer(term.text.substr(0, bar));
            append_integer(bar == std::string::npos ? "1" : term.text.substr(bar + 1));
        }
        lens.push_back(one.size());
    }
    void append_integer(const std::string &digits) {
        if (twf_status status = twf_ints_push_decimal(terms.get(), digits.c_str()))
            fail(status, twf_ints_last_error(terms.get()));
    }
};

}  // namespace twf::detail

#endif
