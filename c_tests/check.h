/* What the C tests share. Each defines `test`, and gets a `main` that runs it on every backend under a few moduli. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <string.h>

#include "twelvefold.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

static int failures;
static twf_ctx *ctx;
static uint64_t m;

#define CHECK(condition) check(condition, __FILE__, __LINE__, #condition)
#define OK(call) CHECK((call) == TWF_OK)

static void check(int holds, const char *file, int line, const char *text) {
    if (!holds && failures++ < 10)
        fprintf(stderr, "%s:%d: modulo %llu on %s: %s\n", file, line, (unsigned long long)m, twf_ctx_backend(ctx), text);
}

/* a * b + c modulo m. */
static inline uint32_t mul_add(uint64_t a, uint64_t b, uint64_t c) { return (uint32_t)((a % m * (b % m) + c % m) % m); }

/* Whether `terms` are the residues of `exact`. */
static inline int are(const uint32_t *terms, const int64_t *exact, size_t len) {
    for (size_t i = 0; i < len; i++)
        if (terms[i] != (exact[i] % (int64_t)m + (int64_t)m) % (int64_t)m) return 0;
    return 1;
}
#define ARE(terms, ...) CHECK(are(terms, (const int64_t[]){__VA_ARGS__}, COUNT(((const int64_t[]){__VA_ARGS__}))))

static inline void scramble(uint32_t *terms, size_t len, uint64_t seed) {
    for (size_t i = 0; i < len; i++) terms[i] = (uint32_t)(((seed = seed * 6364136223846793005u + 1) >> 24) % m);
}

/* Term n of a * b, where both have at least n + 1 terms. */
static inline uint32_t product_term(const uint32_t *a, const uint32_t *b, size_t n) {
    uint32_t sum = 0;
    for (size_t i = 0; i <= n; i++) sum = mul_add(a[i], b[n - i], sum);
    return sum;
}

/* Whether the modulus is one of the large primes below. */
static inline int divides(void) { return m == 998244353 || m == 4294967291; }

static void test(void);

int main(void) {
    static const char *const backends[] = {"avx512", "avx2", "portable"};
    static const uint64_t moduli[] = {998244353, 4294967291, 1000000000, 7};
    for (size_t i = 0; i < COUNT(backends) * COUNT(moduli); i++) {
        OK(twf_ctx_new(&ctx, m = moduli[i % COUNT(moduli)]));
        const char *backend = backends[i / COUNT(moduli)];
        if (twf_ctx_set_backend(ctx, backend) == TWF_OK)
            test();
        else
            CHECK(strcmp(backend, "portable") != 0);
        twf_ctx_free(ctx);
        ctx = NULL;
    }
    return failures != 0;
}

#endif
