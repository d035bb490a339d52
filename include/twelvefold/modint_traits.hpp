#ifndef TWELVEFOLD_MODINT_TRAITS_HPP
#define TWELVEFOLD_MODINT_TRAITS_HPP

#include <cstdint>
#include <type_traits>
#include <utility>

#include "error.hpp"

namespace twf {
namespace detail {

template <class Mint, class = void>
struct usual_spelling {};

template <class Mint>
struct usual_spelling<Mint, std::void_t<decltype(Mint::mod()), decltype(std::declval<Mint &>().val())>> {
    static constexpr auto mod() { return Mint::mod(); }
    static constexpr auto val(Mint x) { return x.val(); }
    // A class with several constructors may find one of these two types ambiguous.
    static constexpr Mint make(uint32_t residue) {
        using Word = std::conditional_t<std::is_constructible_v<Mint, long long>, long long, uint32_t>;
        return Mint(static_cast<Word>(residue));
    }
};

}  // namespace detail

// How the library reads a modular integer. For a type that is spelt otherwise, specialise this with three static
// functions: mod(), val(x), and make(residue), which is given a uint32_t below the modulus.
template <class Mint>
struct modint_traits : detail::usual_spelling<Mint> {};

namespace detail {

template <class T, class = void>
inline constexpr bool is_mint = false;
template <class T>
inline constexpr bool is_mint<T, std::void_t<decltype(modint_traits<T>::mod())>> = true;

// Whether an array of these is an array of residues, which C can read and write in place.
template <class T>
inline constexpr bool holds_residue = false;

constexpr uint32_t checked_modulus(uint64_t m) {
    if (m == 0 || m >> 32) fail(TWF_ERR_MODULUS, "a modulus must be from 1 to 2^32 - 1");
    return static_cast<uint32_t>(m);
}

template <class Mint>
constexpr uint32_t modulus_of() {
    return checked_modulus(static_cast<uint64_t>(modint_traits<Mint>::mod()));
}

// Whether the modulus is a constant.
template <class Mint, class = void>
inline constexpr bool is_fixed = false;
template <class Mint>
inline constexpr bool is_fixed<Mint, std::enable_if_t<(modulus_of<Mint>() > 0)>> = true;

template <class Mint>
constexpr uint32_t residue_of(const Mint &x) {
    return static_cast<uint32_t>(modint_traits<Mint>::val(x));
}

template <class Mint>
constexpr Mint from_residue(uint32_t residue) {
    if constexpr (std::is_same_v<Mint, uint32_t>) return residue;
    else return modint_traits<Mint>::make(residue);
}

}  // namespace detail
}  // namespace twf

#endif
