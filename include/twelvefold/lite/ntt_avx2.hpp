// The NTT's kernel, eight terms at a time. It needs no compiler flag, and is chosen at run time.
//
// MinGW does not align its stack, so vectors are unaligned and calls are inlined.

#ifndef TWELVEFOLD_LITE_NTT_AVX2_HPP
#define TWELVEFOLD_LITE_NTT_AVX2_HPP

#include "ntt.hpp"

namespace twf::lite {

#if __GNUC__ && (__x86_64__ || __i386__) && !(_WIN32 && __NO_INLINE__)
#define TWF_AVX2 __attribute__((target("avx2"))) static
#define TWF_INLINE __attribute__((always_inline)) TWF_AVX2

struct avx2_kernel {
    typedef u32 lanes __attribute__((vector_size(32), aligned(4)));
    typedef int ints __attribute__((vector_size(32), aligned(4)));
    typedef u64 wide __attribute__((vector_size(32), aligned(4)));

    TWF_INLINE lanes load(u32 *from) { return *(lanes *)from; }
    TWF_INLINE void store(u32 *to, lanes a) { *(lanes *)to = a; }
    // The products of the even lanes, in 64 bits.
    TWF_INLINE wide even_times(lanes a, u32 b) { return wide(__builtin_ia32_pmuludq256(ints(a), ints(lanes{} + b))); }
    TWF_INLINE lanes high_halves(wide even, wide odd) {
        return lanes(__builtin_ia32_pblendd256(ints(even >> 32), ints(odd), 0xaa));
    }
    TWF_INLINE lanes shrink(lanes a, u32 bound) {
        lanes less = a - bound;
        return a < less ? a : less;
    }
    TWF_INLINE lanes shoup(lanes a, twiddle by, u32 p) {
        lanes odd = lanes(wide(a) >> 32);
        return a * by.w - high_halves(even_times(a, by.quotient), even_times(odd, by.quotient)) * p;
    }

    TWF_AVX2 void split(u32 *a, size_t h, size_t blocks, const twiddle *roots, u32 p) {
        for (size_t k = 0; k < blocks; k++, a += 2 * h) {
            twiddle w = roots[k];
            for (size_t i = 0; i < h; i += 8) {
                lanes u = shrink(load(a + i), 2 * p);
                lanes v = shoup(load(a + i + h), w, p);
                store(a + i, u + v);
                store(a + i + h, u - v + 2 * p);
            }
        }
    }
    TWF_AVX2 void merge(u32 *a, size_t h, size_t blocks, const twiddle *inverses, u32 p) {
        for (size_t k = 0; k < blocks; k++, a += 2 * h) {
            twiddle w = inverses[k];
            for (size_t i = 0; i < h; i += 8) {
                lanes u = load(a + i);
                lanes v = load(a + i + h);
                store(a + i, shrink(u + v, 2 * p));
                store(a + i + h, shoup(u - v + 2 * p, w, p));
            }
        }
    }
    // All the windows are written before any is read, which would otherwise wait.
    TWF_AVX2 void multiply(u32 *a, u32 *b, size_t k, size_t blocks, const ntt_plan &plan) {
        u32 p = plan.p;
        u32 p_inverse = plan.p_inverse;
        u32 windows[2 * panel + 1];
        for (size_t i = 0; i < 8 * blocks; i += 8, k++) {
            store(a + i, shrink(shoup(load(a + i), plan.scale, p), p));
            store(windows + 2 * i, shrink(shoup(load(b + i), plan.squared(k), p), p));
            store(windows + 2 * i + 8, shrink(shoup(load(b + i), plan.roots[0], p), p));
        }
        for (u32 *window = windows; blocks--; a += 8, window += 16) {
            wide even = {};
            wide odd = {};
#if __GNUC__ > 7
#pragma GCC unroll 8
#endif
            for (int i = 0; i < 8; i++) {
                even += even_times(load(window + 8 - i), a[i]);
                odd += even_times(load(window + 9 - i), a[i]);
            }
            even += even_times(lanes(even_times(lanes(even), p_inverse)), p);
            odd += even_times(lanes(even_times(lanes(odd), p_inverse)), p);
            store(a, shrink(high_halves(even, odd), 2 * p));
        }
    }
};
#endif

}  // namespace twf::lite

#endif
