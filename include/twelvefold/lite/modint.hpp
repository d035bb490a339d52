// Modular integers, spelt as the AtCoder Library's are.

#ifndef TWELVEFOLD_LITE_MODINT_HPP
#define TWELVEFOLD_LITE_MODINT_HPP

#include <functional>

#include "streams.hpp"

namespace twf::lite {

template <u32 Modulus>
struct fixed_mod {
    static_assert(Modulus > 0);
    static constexpr std::conditional_t<(Modulus >> 31) == 0, int, int64_t> mod() { return Modulus; }
};

template <int Id>
class dynamic_mod {
public:
    static int64_t mod() { return current; }
    static void set_mod(integer m) {
        if (m.clamped < 1 || m.clamped >> 32) fail(TWF_ERR_MODULUS, "a modulus must be from 1 to 2^32 - 1");
        current = u32(m.clamped);
    }

private:
    static inline u32 current = 998244353;
};

template <class Ring>
class mint : public Ring {
public:
    mint() = default;
    template <class Num, if_number<Num> = 0>
    constexpr mint(Num a) : residue(reduce(+a, m())) {}
    // An int stands for the word that has its bits.
    static constexpr mint raw(int64_t reduced) {
        mint a;
        a.residue = u32(reduced);
        return a;
    }

    constexpr auto val() const { return decltype(Ring::mod())(residue); }
    constexpr explicit operator bool() const { return residue != 0; }
    constexpr mint inv() const { return inverse_mod(residue, m()); }
    constexpr mint pow(integer e) const {
        u32 base = e.clamped < 0 ? inverse_mod(residue, m()) : residue;
        return power_mod(base, e.magnitude(), m());
    }
    std::optional<mint> sqrt() const { return sqrt_mod(*this); }

    // As a - (m - b), since a + b may not fit a word.
    friend constexpr mint operator+(mint a, mint b) { return a - raw(m() - b.residue); }
    friend constexpr mint operator-(mint a, mint b) {
        return raw(a.residue - b.residue + (a.residue < b.residue ? m() : 0));
    }
    friend constexpr mint operator*(mint a, mint b) { return u64(a.residue) * b.residue; }
    friend constexpr mint operator/(mint a, mint b) { return a * inverse_mod(b.residue, m()); }
    friend constexpr bool operator==(mint a, mint b) { return a.residue == b.residue; }
    friend constexpr bool operator!=(mint a, mint b) { return a.residue != b.residue; }
    constexpr mint operator+() const { return *this; }
    constexpr mint operator-() const { return 0 - *this; }
    constexpr mint &operator+=(mint b) { return *this = *this + b; }
    constexpr mint &operator-=(mint b) { return *this = *this - b; }
    constexpr mint &operator*=(mint b) { return *this = *this * b; }
    constexpr mint &operator/=(mint b) { return *this = *this / b; }
    constexpr mint &operator++() { return *this += 1; }
    constexpr mint &operator--() { return *this -= 1; }
    constexpr mint operator++(int) {
        mint old = *this;
        *this += 1;
        return old;
    }
    constexpr mint operator--(int) {
        mint old = *this;
        *this -= 1;
        return old;
    }
    friend std::ostream &operator<<(std::ostream &out, mint a) { return out << a.residue; }
    friend std::istream &operator>>(std::istream &in, mint &a) { return read_residues(in, &a, 1); }

private:
    u32 residue = 0;

    static constexpr u32 m() { return u32(Ring::mod()); }
};

}  // namespace twf::lite

namespace twf {
template <uint32_t Modulus>
using modint = lite::mint<lite::fixed_mod<Modulus>>;
template <int Id = 0>
using dynamic_modint = lite::mint<lite::dynamic_mod<Id>>;
using modint998244353 = modint<998244353>;
using modint1000000007 = modint<1000000007>;
}  // namespace twf

template <class Ring>
struct std::hash<twf::lite::mint<Ring>> {
    size_t operator()(twf::lite::mint<Ring> a) const { return size_t(a.val()); }
};

#endif
