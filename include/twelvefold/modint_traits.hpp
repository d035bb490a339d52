#ifndef TWELVEFOLD_MODINT_TRAITS_HPP
#define TWELVEFOLD_MODINT_TRAITS_HPP

#include <cstdint>
#include <type_traits>
#include <utility>

#include "error.hpp"

namespace twf {
namespace detail {

// The two usual spellings of each. An int prefers the first.
template <class Mint>
constexpr auto read_modulus(int) -> decltype(Mint::mod()) { return Mint::mod(); }
template <class Mint>
constexpr auto read_modulus(long) -> decltype(Mint::get_mod()) { return Mint::get_mod(); }
template <class Mint>
constexpr auto read_value(Mint x, int) -> std::decay_t<decltype(x.val())> { return x.val(); }
template <class Mint>
constexpr auto read_value(Mint x, long) -> std::decay_t<decltype(x.get())> { return x.get(); }

template <class Mint, class = void>
struct usual_spelling {};

template <class Mint>
struct usual_spelling<Mint, std::void_t<decltype(read_modulus<Mint>(0)), decltype(read_value(std::declval<Mint>(), 0))>> {
    static constexpr auto mod() { return read_modulus<Mint>(0); }
    static constexpr auto val(Mint x) { return read_value(x, 0); }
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

// The traits of a type that has to be a modular integer.
template <class Mint>
struct required : modint_traits<Mint> {
    static_assert(is_mint<Mint>, "a Mint needs mod() and val(), or get_mod() and get(): or specialise twf::modint_traits");
};

template <class Mint>
constexpr uint32_t modulus_of() {
    return checked_modulus(static_cast<uint64_t>(required<Mint>::mod()));
}

// Whether the modulus is a constant.
template <class Mint, class = void>
inline constexpr bool is_fixed = false;
template <class Mint>
inline constexpr bool is_fixed<Mint, std::enable_if_t<(modulus_of<Mint>() > 0)>> = true;

template <class Mint>
constexpr uint32_t residue_of(const Mint &x) {
    return static_cast<uint32_t>(required<Mint>::val(x));
}

template <class Mint>
constexpr Mint from_residue(uint32_t residue) {
    if constexpr (std::is_same_v<Mint, uint32_t>) return residue;
    else return required<Mint>::make(residue);
}

}  // namespace detail
}  // namespace twf

#endif
