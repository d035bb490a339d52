// The kinds of argument. A number of any type is taken whole, or refused: it is never silently changed.

#ifndef TWELVEFOLD_LITE_ARGUMENTS_HPP
#define TWELVEFOLD_LITE_ARGUMENTS_HPP

#include <optional>
#include <type_traits>
#include <vector>

#include "error.hpp"

// For a function that must see a NaN for what it is, even below `#pragma GCC optimize("Ofast")`.
#if __GNUC__ > 4
#define TWF_IEEE __attribute__((optimize("no-fast-math")))
#else
#define TWF_IEEE
#endif

namespace twf::lite {

using std::is_same_v, std::vector;

// The types that are taken whole. Unary plus turns an enumeration, or a class that converts, into its number.
template <class Type, class Plain = decltype(+std::declval<Type>())>
using if_number = std::enable_if_t<
#ifdef __SIZEOF_INT128__
    is_same_v<Plain, __int128_t> || is_same_v<Plain, __uint128_t> ||
#endif
    is_same_v<Plain, long double> || (std::is_arithmetic_v<Plain> && sizeof(Plain) <= 8), int>;

// By its digits in base 2^32, each of which is exact. A fraction is left over.
TWF_IEEE constexpr u32 reduce_real(long double real, u32 m) {
    if (real - real != 0) fail(TWF_ERR_DOMAIN, "a number is not whole");
    if (real < 0) return (m - reduce_real(-real, m)) % m;
    long double place = 1;
    while (real / place >= 0x1p32L) place *= 0x1p32L;
    u64 residue = 0;
    for (; place >= 1; place /= 0x1p32L) {
        u32 digit = u32(real / place);
        real -= digit * place;
        residue = (residue << 32 | digit) % m;
    }
    if (real != 0) fail(TWF_ERR_DOMAIN, "a number is not whole");
    return u32(residue);
}

template <class Num>
constexpr u32 reduce(Num a, u32 m) {
    if constexpr (std::is_floating_point_v<Num>) {
        return reduce_real(a, m);
    } else {
        auto residue = int64_t(a % decltype(a + 0LL)(m));
        return u32(residue < 0 ? residue + m : residue);
    }
}

// An argument where the integer itself matters, and not just its residue.
struct integer {
    // The nearest int64_t, and whether that is the number itself.
    int64_t clamped = 0;
    bool fits = true;

    template <class Num, if_number<Num> = 0>
    constexpr integer(Num number) {
        using Wide = decltype(number + 0LL);
        Wide a = +number;
        if constexpr (std::is_floating_point_v<Wide>) reduce_real(a, 1);  // This throws unless it is whole.
        if constexpr (!is_same_v<Wide, long long>) {
            if (a > 0) fits = a < Wide(1ULL << 63);
            else if (a != 0) fits = a >= Wide(INT64_MIN);
        }
        if (fits) clamped = int64_t(a);
        else clamped = a > 0 ? INT64_MAX : INT64_MIN;
    }
    constexpr int64_t whole() const {
        if (!fits) fail(TWF_ERR_TOO_LARGE, "an integer is outside int64_t");
        return clamped;
    }
    constexpr u64 magnitude() const { return whole() < 0 ? 0 - u64(clamped) : u64(clamped); }
    u64 natural() const {
        if (whole() < 0) fail(TWF_ERR_DOMAIN, "an argument is negative");
        return u64(clamped);
    }
};

// A number of terms.
struct length {
    size_t terms;

    template <class Num, if_number<Num> = 0>
    length(Num number) {
        u64 n = u64(integer(number).whole());
        if (n > 1 << 26) fail(TWF_ERR_TOO_LARGE, "a length is negative or too large");
        if (n > 1 << 25) refuse(TWF_ERR_TOO_LARGE, "a length is above 2^25");
        terms = size_t(n);
    }
    operator size_t() const { return terms; }
};

// One that may be left out.
using cutoff = std::optional<length>;

// An argument where only the residue matters.
template <class Mint>
struct scalar : Mint {
    scalar(Mint a) : Mint(a) {}
    template <class Num, if_number<Num> = 0>
    scalar(Num a) : Mint(reduce(+a, u32(Mint::mod()))) {}
};

}  // namespace twf::lite

#endif
