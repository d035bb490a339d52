// Products of polynomials, under any modulus.

#ifndef TWELVEFOLD_LITE_CONVOLUTION_HPP
#define TWELVEFOLD_LITE_CONVOLUTION_HPP

#include <cstring>
#include <memory>

#include "ntt.hpp"
#include "ntt_avx2.hpp"

namespace twf::lite {

inline size_t bit_ceil(size_t least) {
    size_t size = 1;
    while (size < least) size *= 2;
    return size;
}

// The first of these words that a vector can start at. It is one of the first eight.
inline u32 *aligned(void *words) { return static_cast<u32 *>(words) + (0 - uintptr_t(words)) % 32 / 4; }

template <class Mint>
void copy_padded(u32 *to, const vector<Mint> &a, size_t size) {
    std::memcpy(to, a.data(), 4 * a.size());
    std::fill(to + a.size(), to + size, 0);
}

// a b modulo x^size - 1 and p, each term below 2p. A b that is at most half as long is the same modulo both factors
// of that, so the halves take turns in half the memory.
template <class Kernel, class Mint>
void product_by(u32 *to, const vector<Mint> &a, const vector<Mint> &b, size_t size, u32 p) {
    ntt_plan plan(p, size / 8);
    bool by_halves = 2 * b.size() <= size;
    size_t piece = by_halves ? size / 2 : size;
    std::unique_ptr<u32[]> scratch(new u32[piece + 8]);
    copy_padded(to, a, size);
    if (by_halves) Kernel::split(to, piece, 1, &plan.roots[0], p);
    for (size_t k = 0; k * piece < size; k++) {
        copy_padded(aligned(&scratch[0]), b, piece);
        convolve<Kernel>(to + k * piece, aligned(&scratch[0]), piece, k, plan);
    }
    if (by_halves) Kernel::merge(to, piece, 1, &plan.inverses[0], p);
}

template <class Mint>
void product_mod(u32 *to, const vector<Mint> &a, const vector<Mint> &b, size_t size, u32 p) {
#ifdef TWF_AVX2
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2")) return product_by<avx2_kernel>(to, a, b, size, p);
#endif
    product_by<plain_kernel>(to, a, b, size, p);
}

// The product over the integers, from three primes by Garner's algorithm: it is u + v p1 + w p1 p2.
template <class Mint>
void product_of_integers(u32 *to, const vector<Mint> &a, const vector<Mint> &b, size_t size) {
    constexpr u32 p1 = 880803841, p2 = 897581057, p3 = 998244353;
    constexpr u64 p12 = u64(p1) * p2;
    constexpr u64 over_p12 = inverse_mod(p12 % p3, p3);
    constexpr u64 over_p2 = inverse_mod(p2, p3);
    twiddle over_p1 = twiddle::of(inverse_mod(p1, p2), p2);
    std::unique_ptr<u32[]> scratch(new u32[2 * size + 8]);
    u32 *others = aligned(&scratch[0]);
    product_mod(to, a, b, size, p1);
    product_mod(others, a, b, size, p2);
    product_mod(others + size, a, b, size, p3);
    u32 m = modulus_of<Mint>();
    for (size_t i = 0; i < size; i++) {
        u32 u = shrink(to[i], p1);
        u64 v = shrink(shoup(others[i] + p2 - u, over_p1, p2), p2);
        u64 w = ((others[size + i] + p3 - u) * over_p12 + v * (p3 - over_p2)) % p3;
        to[i] = u32((u + v * p1 + w * (p12 % m)) % m);
    }
}

// Whether a Mint is a word that holds its residue, so that the NTT can work on it in place.
template <class Mint>
bool is_plain_word() {
    Mint one = 1;
    u32 word = 1 % modulus_of<Mint>();
    return sizeof one == 4 && std::memcmp(&one, &word, 4) == 0;
}

// a b modulo x^size - 1, for a power of two that neither is longer than. The NTT works in the answer's own memory.
template <class Mint>
vector<Mint> mul_cyclic(const vector<Mint> &a, const vector<Mint> &b, size_t size) {
    if (a.size() < b.size()) return mul_cyclic(b, a, size);
    if (size > 1 << 26) fail(TWF_ERR_TOO_LARGE, "a product is too long");
    vector<Mint> c(size + 8);
    if (b.size() <= 16) {
        for (size_t i = 0; i < a.size(); i++)
            for (size_t j = 0; j < b.size(); j++) c[(i + j) & (size - 1)] += a[i] * b[j];
    } else {
        if (!is_plain_word<Mint>()) refuse(TWF_ERR_MODULUS, "Mint must store its residue");
        u32 m = modulus_of<Mint>();
        u32 *words = aligned(c.data());
        bool has_roots = m % (size / 8) == 1 && is_prime(m);
        if (has_roots && m < 1 << 30) product_mod(words, a, b, size, m);
        else product_of_integers(words, a, b, size);
        for (size_t i = 0; i < size; i++) c[i] = from_residue<Mint>(words[i] < m ? words[i] : words[i] - m);
    }
    c.resize(size);
    return c;
}

// The product of two vectors of Mint. Its last term may wrap around, and is then taken back.
template <class Left, class Right>
auto convolution(const Left &a, const Right &b) -> decltype(mul_cyclic(a, b, 0)) {
    if (a.empty() || b.empty()) return {};
    size_t highest = a.size() + b.size() - 2;
    auto c = mul_cyclic(a, b, bit_ceil(highest));
    bool wraps = c.size() == highest;
    c.resize(highest + 1, a.back() * b.back());
    if (wraps) c[0] -= c[highest];
    return c;
}

}  // namespace twf::lite

namespace twf {
using lite::convolution;
}  // namespace twf

#endif
