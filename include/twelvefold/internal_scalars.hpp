// The rule on scalars: a number is never silently changed. Each parameter of the layer is an `integer`, where the
// number itself matters, or a `scalar`, where only its residue does.

#ifndef TWELVEFOLD_INTERNAL_SCALARS_HPP
#define TWELVEFOLD_INTERNAL_SCALARS_HPP

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "error.hpp"
#include "modint_traits.hpp"

namespace twf::detail {

template <bool Condition>
using only_if = std::enable_if_t<Condition, int>;
template <class T, class Wanted>
using only_for = only_if<std::is_same_v<T, Wanted>>;

template <class T>
inline constexpr bool is_number = std::is_convertible_v<T, int64_t>;
template <class T>
inline constexpr bool is_object = std::is_class_v<std::decay_t<T>> || std::is_union_v<std::decay_t<T>>;
template <class T>
inline constexpr bool is_scalar = is_number<T> || is_mint<std::decay_t<T>>;

template <class T>
inline constexpr bool is_only_mint = is_mint<T> && !is_number<T>;
// Such as clang's _BitInt(256).
template <class T>
inline constexpr bool is_huge = is_number<T> && !is_object<T> && sizeof(T) > 16;

TWELVEFOLD_IEEE constexpr bool is_finite(long double x) { return x - x == 0; }

// The built-in type that an object or an enumeration converts to, or int64_t if that is ambiguous.
template <class T, class = void>
struct promoted {
    using type = int64_t;
};
template <class T>
struct promoted<T, std::enable_if_t<std::is_convertible_v<T, decltype(+std::declval<T>())> &&
                                    !is_object<decltype(+std::declval<T>())>>> {
    using type = decltype(+std::declval<T>());
};

// A whole number of any type: (high 2^64 + low - negative 2^128) 2^twos. Of a huge one, only that it is huge is kept.
class integer {
public:
    constexpr integer() = default;
    // By value, since a bit-field binds to no reference.
    template <class T, only_if<is_number<T> && !is_object<T>> = 0>
    constexpr integer(T x) {
        assign(+x);
    }
    template <class T, only_if<is_number<T> && is_object<T>> = 0>
    constexpr integer(T &&x) {
        if constexpr (is_mint<std::decay_t<T>>) assign(residue_of(x));
        else assign<typename promoted<T>::type>(std::forward<T>(x));
    }

    template <class Mint, only_if<is_only_mint<Mint>> an_integer_is_needed_so_write_val = 0>
    integer(const Mint &) TWELVEFOLD_MISTAKE("the integer itself matters here: write x.val() if that is what you mean");

    constexpr bool is_negative() const { return negative_; }
    constexpr bool is_small() const { return is_small_; }

    // The number, or the nearest that C can take.
    constexpr int64_t clamped() const {
        return is_small() ? static_cast<int64_t>(low_) : negative_ ? INT64_MIN : INT64_MAX;
    }
    constexpr int64_t whole() const {
        if (!is_small()) fail(TWF_ERR_TOO_LARGE, "an integer is outside the range of int64_t");
        return static_cast<int64_t>(low_);
    }
    // Refuses a length before a vector of that size is asked for.
    constexpr size_t terms() const {
        if (high_ || negative_ || low_ > TWF_MAX_LEN) fail(TWF_ERR_TOO_LARGE, "a length is outside 0 to TWF_MAX_LEN");
        return static_cast<size_t>(low_);
    }
    // A number of terms to drop, which may be more than the `most` that there are.
    constexpr size_t terms_up_to(size_t most) const {
        return negative_ || (!high_ && low_ < most) ? terms() : most;
    }
    constexpr uint32_t modulo(uint32_t m) const {
        if (!high_ && !negative_) return static_cast<uint32_t>(low_ % m);
        if (is_small()) return static_cast<uint32_t>(m - 1 - ~low_ % m);
        const uint64_t radix = UINT64_MAX % m + 1;
        uint64_t rest = (high_ % m + (negative_ ? m - radix : 0)) % m;
        rest = (rest * radix + low_ % m) % m;
        for (unsigned i = 0; i < twos_; i++) rest = 2 * rest % m;
        return static_cast<uint32_t>(rest);
    }
    // The same for a modulus of 64 bits, where 0 stands for 2^64.
    constexpr uint64_t modulo_wide(uint64_t m) const {
        if (m == 0) return twos_ < 64 ? low_ << twos_ : 0;
        if (!high_ && !negative_) return low_ % m;
        if (is_small()) return m - 1 - ~low_ % m;
        // Horner's rule on the bits, from the sign down.
        uint64_t rest = negative_ ? m - 1 : 0;
        for (unsigned i = 0; i < 128 + twos_; i++) {
            rest = rest < m - rest ? 2 * rest : rest - (m - rest);
            const bool is_set = i < 128 && ((i < 64 ? high_ : low_) >> (63 - i % 64) & 1);
            if (is_set) rest = rest + 1 == m ? 0 : rest + 1;
        }
        return rest;
    }
    // Whether it is from 0 to 2^64.
    constexpr bool is_wide_modulus() const { return !negative_ && (!high_ || (high_ == 1 && !low_)); }

private:
    uint64_t low_ = 0;
    uint64_t high_ = 0;
    bool negative_ = false;
    bool is_small_ = true;
    unsigned twos_ = 0;

    // Told apart by what they do, since the standard's traits may know neither __int128 nor __float128.
    template <class T>
    constexpr void assign(T x) {
        if constexpr (T(-1) < T(1)) negative_ = x < 0;
        if constexpr (T(1) / 2 > 0) {
            assign_real(negative_ ? -1.0L * x : 1.0L * x);
        } else {
            low_ = static_cast<uint64_t>(x);
            if constexpr (sizeof x > sizeof low_) high_ = static_cast<uint64_t>(x >> 64);
            else high_ = negative_ ? UINT64_MAX : 0;
            if constexpr (is_huge<T>) high_ = (negative_ ? ~x : x) >> 127 ? 1 : high_;
        }
        is_small_ = (std::is_integral_v<T> && std::is_signed_v<T> && sizeof x <= sizeof low_) ||
                    (high_ == 0 - (low_ >> 63) && negative_ == (low_ >> 63 == 1));
    }

    // Each step is exact, since no mantissa has 127 bits.
    template <class T>
    constexpr void assign_real(T x) {
        if (!is_finite(static_cast<long double>(x))) fail(TWF_ERR_DOMAIN, "a floating-point argument is not finite");
        for (; x >= 0x1p127L; x /= 2) twos_++;
        high_ = static_cast<uint64_t>(x / 0x1p64L);
        x -= static_cast<T>(high_) * 0x1p64L;
        low_ = static_cast<uint64_t>(x);
        if (static_cast<T>(low_) < x) fail(TWF_ERR_DOMAIN, "a floating-point argument is not a whole number");
        if (negative_) {
            high_ = ~high_ + (low_ == 0);
            low_ = 0 - low_;
        }
    }
};

// A number of terms that may be left out.
struct length : std::optional<integer> {
    using optional::optional;
    template <class Mint, only_if<is_only_mint<Mint>> an_integer_is_needed_so_write_val = 0>
    length(Mint) TWELVEFOLD_MISTAKE("a length is an integer: write x.val() if that is what you mean");
};

// Horner's rule on 32 bits at a time, since a compiler may be unable to divide so wide a type.
template <class Huge>
uint32_t huge_modulo(const void *number, uint32_t m) {
    const Huge x = *static_cast<const Huge *>(number);
    if (x >> 32 == x) return x == 0 ? 0 : m - 1;
    const Huge high = x >> 32;
    return static_cast<uint32_t>((uint64_t{huge_modulo<Huge>(&high, m)} << 32 | static_cast<uint32_t>(x)) % m);
}

// A whole number, or a modular integer.
class scalar {
public:
    constexpr scalar() = default;
    template <class T, only_if<is_number<T> && !is_object<T> && !is_huge<T>> = 0>
    constexpr scalar(T x) : number_(x) {}
    // An argument outlives the call that it is passed to.
    template <class T, only_if<is_huge<T>> = 0>
    scalar(const T &x) : number_(x), huge_(&x), reduce_(huge_modulo<T>) {}
    template <class T, only_if<is_number<T> && is_object<T>> = 0>
    constexpr scalar(T &&x) : number_(std::forward<T>(x)) {}
    template <class Mint, only_if<is_only_mint<Mint>> = 0>
    constexpr scalar(const Mint &x) : number_(residue_of(x)), modulus_(modulus_of<Mint>()) {}

    constexpr uint32_t modulo(uint32_t m) const {
        if (huge_) return reduce_(huge_, m);
        if (!modulus_) return number_.modulo(m);
        if (modulus_ != m) fail(TWF_ERR_MODULUS, "a modular integer has another modulus");
        return static_cast<uint32_t>(number_.whole());
    }
    // What C is given: the same residue, and 0 only for the integer 0, which as a divisor has a status of its own.
    constexpr int64_t congruent(uint32_t m) const {
        return !modulus_ && number_.is_small() ? number_.whole() : int64_t{m} + modulo(m);
    }
    template <class Mint>
    constexpr Mint as() const {
        return from_residue<Mint>(modulo(modulus_of<Mint>()));
    }

private:
    integer number_;
    uint32_t modulus_ = 0;
    const void *huge_ = nullptr;
    using reducer = uint32_t (*)(const void *, uint32_t);
    reducer reduce_ = nullptr;
};

// What a braced list is taken as.
using scalar_list = std::initializer_list<scalar>;
using integer_list = std::initializer_list<integer>;

template <class Range, class = void>
inline constexpr bool has_const_begin = false;
template <class Range>
inline constexpr bool has_const_begin<Range, std::void_t<decltype(std::begin(std::declval<const Range &>()))>> = true;

// A view such as std::views::filter caches its begin, and so cannot be walked while it is const.
template <class Range>
auto &walkable(const Range &range) {
    if constexpr (has_const_begin<Range>) return range;
    else return const_cast<Range &>(range);
}

template <class Range>
std::vector<int64_t> integers(const Range &range) {
    std::vector<int64_t> wholes;
    for (auto &&x : walkable(range)) wholes.push_back(integer(x).whole());
    return wholes;
}

// The sides of a shape. What does not fit stays too large.
template <class Range>
std::vector<size_t> sizes(const Range &range) {
    std::vector<size_t> sides;
    for (auto &&x : walkable(range)) {
        if (integer(x).is_negative()) fail(TWF_ERR_DOMAIN, "a side of a shape is negative");
        sides.push_back(integer(x).terms_up_to(TWF_MAX_LEN));
    }
    return sides;
}

// A modulus from 1 to 2^64, as C takes it.
struct wide_modulus {
    uint64_t word;

    template <class T, only_if<is_number<T>> = 0>
    wide_modulus(const T &m) : word(integer(m).modulo_wide(0)) {
        if (!integer(m).is_wide_modulus()) fail(TWF_ERR_MODULUS, "a 64-bit modulus must be from 0 to 2^64");
    }

    template <class Range>
    std::vector<uint64_t> reduce(const Range &range) const {
        std::vector<uint64_t> words;
        for (auto &&x : walkable(range)) {
            if constexpr (is_huge<std::decay_t<decltype(x)>>) words.push_back(reduce_huge(x));
            else words.push_back(integer(x).modulo_wide(word));
        }
        return words;
    }
    template <class T>
    uint64_t reduce_huge(const T &x) const {
        return word ? integer(x % word).modulo_wide(word) : static_cast<uint64_t>(x);
    }
};

// A number of threads. Any more than C can take are as many as it can.
constexpr uint32_t thread_count(integer threads) {
    if (threads.is_negative()) fail(TWF_ERR_DOMAIN, "a number of threads is negative");
    return threads.clamped() > UINT32_MAX ? UINT32_MAX : static_cast<uint32_t>(threads.whole());
}

// A kind or a rule of the twelvefold way. What does not fit becomes a value that C refuses.
constexpr uint32_t constant(integer x) {
    return x.is_negative() || x.clamped() > UINT32_MAX ? UINT32_MAX : static_cast<uint32_t>(x.whole());
}

// 1 / a modulo m, by Euclid's algorithm, which keeps r = t a in both pairs.
constexpr uint32_t inverse_modulo(uint32_t a, uint32_t m) {
    int64_t t = 0;
    int64_t next_t = 1;
    uint32_t r = m;
    while (a) {
        const uint32_t rest = r % a;
        const int64_t newest = t - r / a * next_t;
        r = a;
        a = rest;
        t = next_t;
        next_t = newest;
    }
    if (r != 1) fail(TWF_ERR_NOT_INVERTIBLE, r == m ? "a divisor is zero" : "a divisor shares a factor with the modulus");
    return static_cast<uint32_t>(t < 0 ? t + m : t);
}

template <class Mint>
constexpr Mint inverse_of(const Mint &x) {
    return from_residue<Mint>(inverse_modulo(residue_of(x), modulus_of<Mint>()));
}

}  // namespace twf::detail

#endif
