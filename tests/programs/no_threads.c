/* Where no thread can be started, a call does without. */

#include <errno.h>
#include <stdio.h>

#include "twelvefold.h"

static int attempts;

/* It stands in for the C library's, whose header is left out so that the types need not match. */
int pthread_create(void *thread, const void *attributes, void *(*entry)(void *), void *argument) {
    (void)thread, (void)attributes, (void)entry, (void)argument;
    attempts++;
    return EAGAIN;
}

int main(void) {
    enum { LEN = 1 << 18 };
    static uint32_t ones[LEN], square[LEN];
    twf_ctx *ctx;
    for (size_t i = 0; i < LEN; i++) ones[i] = 1;
    if (twf_ctx_new(&ctx, 998244353) || twf_poly_mul(ctx, square, LEN, ones, LEN, ones, LEN)) return 1;
    printf("%d", attempts);
    if (twf_ctx_set_threads(ctx, 4) || twf_poly_mul(ctx, square, 9, ones, 9, ones, 9)) return 1;
    printf(" %d", attempts);
    if (twf_poly_mul(ctx, square, LEN, ones, LEN, ones, LEN)) return 1;
    for (size_t i = 0; i < LEN; i++)
        if (square[i] != i + 1) return 1;
    printf(" %d\n", attempts > 0);
    twf_ctx_free(ctx);
}
