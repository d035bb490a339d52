// The number-theoretic transform (NTT), modulo a prime p below 2^30.
//
// A product modulo x^2h - w^2 splits into two, modulo x^h - w and x^h + w, and is merged from them. Block k of every
// level has w = roots[k], and splits into the blocks 2k and 2k + 1. Blocks of 8 terms are multiplied by the schoolbook.
// Terms may stay unreduced: any word when split, and below 2p when merged.

#ifndef TWELVEFOLD_LITE_NTT_HPP
#define TWELVEFOLD_LITE_NTT_HPP

#include <algorithm>

#include "modular.hpp"

namespace twf::lite {

// A constant factor w, with floor(w 2^32 / p).
struct twiddle {
    u32 w, quotient;

    static twiddle of(u64 w, u32 p) { return {u32(w), u32((w << 32) / p)}; }
    twiddle negated(u32 p) const { return {p - w, ~quotient}; }
};

// Shoup's multiplication, which ends below 2p.
inline u32 shoup(u32 a, twiddle by, u32 p) { return a * by.w - u32(u64(a) * by.quotient >> 32) * p; }

// Takes the bound away, if it can.
inline u32 shrink(u32 a, u32 bound) { return std::min(a, a - bound); }

struct ntt_plan {
    u32 p;
    u32 p_inverse;  // -1/p modulo 2^32
    twiddle scale;  // 2^32 / blocks, which undoes Montgomery's reduction and the merges' factors of 2
    vector<twiddle> roots, inverses;

    // The roots are powers of a root of unity, in bit-reversed order. Those from n to 2n - 1, read backwards, are minus
    // their own inverses.
    ntt_plan(u32 prime, size_t blocks) : p(prime), p_inverse(p), roots(blocks / 2, twiddle::of(1, p)), inverses(roots) {
        // Newton's iteration, which doubles the bits that are right.
        for (int i = 0; i < 5; i++) p_inverse *= 2 + p * p_inverse;
        u64 over_blocks = p - p / blocks;
        scale = twiddle::of((over_blocks << 32) % p, p);
        u32 unity = power_mod(nonsquare(p), p / blocks, p);
        for (size_t n = 1; n < blocks / 2; n *= 2) {
            twiddle ratio = twiddle::of(power_mod(unity, blocks / (4 * n), p), p);
            for (size_t k = 0; k < n; k++) {
                roots[n + k] = twiddle::of(shrink(shoup(roots[k].w, ratio, p), p), p);
                inverses[2 * n - 1 - k] = roots[n + k].negated(p);
            }
        }
    }
    // The square of root k.
    twiddle squared(size_t k) const { return k % 2 ? roots[k / 2].negated(p) : roots[k / 2]; }
};

// A kernel splits, multiplies and merges so many blocks in a row.
struct plain_kernel {
    static void split(u32 *a, size_t h, size_t blocks, const twiddle *roots, u32 p) {
        for (size_t k = 0; k < blocks; k++, a += 2 * h) {
            twiddle w = roots[k];
            for (size_t i = 0; i < h; i++) {
                u32 u = shrink(a[i], 2 * p);
                u32 v = shoup(a[i + h], w, p);
                a[i] = u + v;
                a[i + h] = u - v + 2 * p;
            }
        }
    }
    static void merge(u32 *a, size_t h, size_t blocks, const twiddle *inverses, u32 p) {
        for (size_t k = 0; k < blocks; k++, a += 2 * h) {
            twiddle w = inverses[k];
            for (size_t i = 0; i < h; i++) {
                u32 u = a[i];
                u32 v = a[i + h];
                a[i] = shrink(u + v, 2 * p);
                a[i + h] = shoup(u - v + 2 * p, w, p);
            }
        }
    }
    // Each term of a b modulo x^8 - w is a dot product with a window of (w b, b), and then Montgomery's reduction.
    static void multiply(u32 *a, u32 *b, size_t k, size_t blocks, const ntt_plan &plan) {
        u32 p = plan.p;
        for (; blocks--; k++, a += 8, b += 8) {
            u32 factors[8];
            u32 window[16];
            for (int i = 0; i < 8; i++) {
                factors[i] = shrink(shoup(a[i], plan.scale, p), p);
                window[i] = shrink(shoup(b[i], plan.squared(k), p), p);
                window[i + 8] = shrink(shoup(b[i], plan.roots[0], p), p);
            }
            for (int j = 0; j < 8; j++) {
                u64 total = 0;
                for (int i = 0; i < 8; i++) total += u64(factors[i]) * window[8 + j - i];
                total += u64(u32(total) * plan.p_inverse) * p;
                a[j] = shrink(u32(total >> 32), 2 * p);
            }
        }
    }
};

// A panel is a block that stays in the cache.
constexpr size_t panel = 512;

// a = a b in block k: depth first, down to a panel, and then level by level.
template <class Kernel>
void convolve(u32 *a, u32 *b, size_t size, size_t k, const ntt_plan &plan) {
    size_t h = size / 2;
    size_t pieces = size > panel ? 2 : size / 8;
    for (size_t n = 1; n < pieces; n *= 2) {
        Kernel::split(a, h / n, n, &plan.roots[k * n], plan.p);
        Kernel::split(b, h / n, n, &plan.roots[k * n], plan.p);
    }
    if (size > panel) {
        convolve<Kernel>(a, b, h, 2 * k, plan);
        convolve<Kernel>(a + h, b + h, h, 2 * k + 1, plan);
    } else {
        Kernel::multiply(a, b, k * pieces, pieces, plan);
    }
    for (size_t n = pieces / 2; n; n /= 2) Kernel::merge(a, h / n, n, &plan.inverses[k * n], plan.p);
}

}  // namespace twf::lite

#endif
