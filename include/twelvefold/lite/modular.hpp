// Arithmetic modulo m: powers, inverses, primality and square roots.

#ifndef TWELVEFOLD_LITE_MODULAR_HPP
#define TWELVEFOLD_LITE_MODULAR_HPP

#include "arguments.hpp"

namespace twf::lite {

template <class Mint>
u32 modulus_of() { return u32(Mint::mod()); }

template <class Mint>
u32 residue_of(Mint a) { return u32(a.val()); }

template <class Mint>
Mint from_residue(u32 residue) { return Mint::raw(int(residue)); }

// By repeated squaring.
constexpr u32 power_mod(u64 base, u64 e, u32 m) {
    u64 product = 1 % m;
    for (; e; e /= 2) {
        if (e % 2) product = product * base % m;
        base = base * base % m;
    }
    return u32(product);
}

// The extended Euclidean algorithm: if m t = 1 modulo a, then (1 - m t) / a is the inverse of a modulo m.
constexpr u32 inverse_mod(u32 a, u32 m) {
    if (m == 1) return 0;
    if (a == 0) fail(TWF_ERR_NOT_INVERTIBLE, "a divisor is zero");
    if (a > 1 && m % a == 0) fail(TWF_ERR_NOT_INVERTIBLE, "a divisor shares a factor with the modulus");
    u64 minus_t = a - inverse_mod(m % a, a);
    return u32((1 + m * minus_t) / a % m);
}

template <class Mint>
Mint invert(Mint a) { return inverse_mod(residue_of(a), modulus_of<Mint>()); }

// The Miller-Rabin test: modulo a prime, the square roots of 1 are 1 and -1. These bases suffice below 2^32.
inline bool miller_rabin(u32 n) {
    for (u32 base : {2u, 7u, 61u}) {
        if (base == n) return true;
        u32 e = n - 1;
        u32 root = power_mod(base, e, n);
        if (root != 1) return false;
        while (root == 1 && e % 2 == 0) {
            e /= 2;
            root = power_mod(base, e, n);
        }
        if (root != 1 && root != n - 1) return false;
    }
    return true;
}

inline bool is_prime(u32 m) {
    thread_local u32 known = 2;
    if (m != known && miller_rabin(m)) known = m;
    return m == known;
}

template <class Mint>
bool is_prime_from(u64 least) { return modulus_of<Mint>() >= least && is_prime(modulus_of<Mint>()); }

template <class Mint>
void need_prime_from(u64 least) {
    if (!is_prime_from<Mint>(least)) refuse(TWF_ERR_MODULUS, "this needs a prime modulus above the sizes involved");
}

// The least non-square, by Euler's criterion.
inline u32 nonsquare(u32 p) {
    thread_local u32 known_for = 0, candidate = 0;
    if (p != known_for)
        for (candidate = 2; power_mod(candidate, p / 2, p) == 1;) candidate++;
    known_for = p;
    return candidate;
}

// The least square root, by Tonelli-Shanks. With a non-square g, keep a^i g^j = 1 while halving i, until it is odd.
template <class Mint>
std::optional<Mint> sqrt_mod(Mint a) {
    if (a.val() < 2) return a;
    u32 p = modulus_of<Mint>();
    if (!is_prime(p)) fail(TWF_ERR_MODULUS, "this square root needs a prime modulus");
    u32 i = p / 2;
    u32 j = 0;
    if (a.pow(i) != 1) return {};
    Mint g = nonsquare(p);
    while (i % 2 == 0) {
        i /= 2;
        j /= 2;
        if (a.pow(i) * g.pow(j) != 1) j += p / 2;
    }
    Mint root = a.pow(i / 2 + 1) * g.pow(j / 2);
    return residue_of(root) > p / 2 ? -root : root;
}

}  // namespace twf::lite

#endif
