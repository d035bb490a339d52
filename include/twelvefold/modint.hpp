#ifndef TWELVEFOLD_MODINT_HPP
#define TWELVEFOLD_MODINT_HPP

#include <functional>

#include "internal_engine.hpp"
#include "internal_streams.hpp"

namespace twf {
namespace detail {

template <uint32_t M>
class fixed_modulus {
    static_assert(M > 0, "a modulus must be from 1 to 2^32 - 1");

public:
    static constexpr std::conditional_t<(M >> 31) == 0, int, int64_t> mod() { return M; }

protected:
    static constexpr uint32_t reduced(uint64_t x) { return static_cast<uint32_t>(x % M); }
};

template <int Id>
class dynamic_modulus {
public:
    static int64_t mod() { return modulus_; }
    // For all threads. Older values mean nothing afterwards.
    static void set_mod(integer m) {
        modulus_ = checked_modulus(static_cast<uint64_t>(m.clamped()));
        reciprocal_ = UINT64_MAX / modulus_;
    }

protected:
    static uint32_t reduced(uint64_t x) {
#ifdef __SIZEOF_INT128__
        // Barrett's quotient is right, or one short.
        x -= static_cast<uint64_t>(static_cast<__uint128_t>(x) * reciprocal_ >> 64) * modulus_;
        return static_cast<uint32_t>(x < modulus_ ? x : x - modulus_);
#else
        return static_cast<uint32_t>(x % modulus_);
#endif
    }

private:
    static inline uint32_t modulus_ = 998244353;
    static inline uint64_t reciprocal_ = UINT64_MAX / 998244353;
};

// Four bytes that hold the residue itself, spelt as the AtCoder Library's modular integers are.
template <class Modulus>
class modular : public Modulus {
public:
    constexpr modular() = default;
    template <class T, only_if<is_number<T>> = 0>
    constexpr modular(T x) : residue_(std::conditional_t<is_huge<T>, scalar, integer>(x).modulo(word())) {}
    // From a residue that is known to be below the modulus.
    static constexpr modular raw(uint32_t residue) {
        modular x;
        x.residue_ = residue;
        return x;
    }

    constexpr auto val() const { return static_cast<decltype(Modulus::mod())>(residue_); }
    constexpr explicit operator bool() const { return residue_ != 0; }
    constexpr modular inv() const { return raw(inverse_modulo(residue_, word())); }
    constexpr modular pow(integer exponent) const {
        const auto bits = static_cast<uint64_t>(exponent.whole());
        modular base = exponent.is_negative() ? inv() : *this;
        modular power = 1;
        for (uint64_t rest = exponent.is_negative() ? 0 - bits : bits; rest; rest >>= 1) {
            if (rest & 1) power = power * base;
            base = base * base;
        }
        return power;
    }
    // The least square root, if there is one. The modulus must be prime.
    std::optional<modular> sqrt() const {
        if (residue_ < 2) return *this;
        try {
            return per_thread<engine<modular, std::vector<modular>>>()->series_sqrt({*this}, 1)[0];
        } catch (const error &refusal) {
            if (refusal.status() != TWF_ERR_DOMAIN) throw;
            return std::nullopt;
        }
    }

    friend constexpr modular operator+(modular a, modular b) { return a - raw(word() - b.residue_); }
    friend constexpr modular operator-(modular a, modular b) {
        return raw(a.residue_ - b.residue_ + (a.residue_ < b.residue_ ? word() : 0));
    }
    friend constexpr modular operator*(modular a, modular b) {
        return raw(Modulus::reduced(uint64_t{a.residue_} * b.residue_));
    }
    friend constexpr modular operator/(modular a, modular b) { return a * b.inv(); }
    friend constexpr bool operator==(modular a, modular b) { return a.residue_ == b.residue_; }
    friend constexpr bool operator!=(modular a, modular b) { return a.residue_ != b.residue_; }

    constexpr modular operator+() const { return *this; }
    constexpr modular operator-() const { return modular() - *this; }
    constexpr modular &operator+=(modular b) { return *this = *this + b; }
    constexpr modular &operator-=(modular b) { return *this = *this - b; }
    constexpr modular &operator*=(modular b) { return *this = *this * b; }
    constexpr modular &operator/=(modular b) { return *this = *this / b; }
    constexpr modular &operator++() { return *this += 1; }
    constexpr modular &operator--() { return *this -= 1; }
    constexpr modular operator++(int) { return ++*this - 1; }
    constexpr modular operator--(int) { return --*this + 1; }

    friend std::ostream &operator<<(std::ostream &out, modular x) { return out << x.residue_; }
    friend std::istream &operator>>(std::istream &in, modular &x) { return read_residues(in, &x, 1); }

private:
    uint32_t residue_ = 0;

    static constexpr uint32_t word() { return static_cast<uint32_t>(Modulus::mod()); }
};

template <class Modulus>
inline constexpr bool holds_residue<modular<Modulus>> = true;

}  // namespace detail

// Modulo any M from 1 to 2^32 - 1.
template <uint32_t M>
using modint = detail::modular<detail::fixed_modulus<M>>;
using modint998244353 = modint<998244353>;
using modint1000000007 = modint<1000000007>;

// Modulo what set_mod was last given, and 998244353 until then. Each Id has its own modulus.
template <int Id = 0>
using dynamic_modint = detail::modular<detail::dynamic_modulus<Id>>;

}  // namespace twf

template <class Modulus>
struct std::hash<twf::detail::modular<Modulus>> {
    size_t operator()(twf::detail::modular<Modulus> x) const noexcept { return static_cast<size_t>(x.val()); }
};

#endif
