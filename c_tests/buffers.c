/* The functions that work in their output, on memory fresh from malloc. Under valgrind, this shows that no answer
 * depends on what was there. */

#include <stdlib.h>

#include "check.h"

enum { N = 301 };

/* Makes the call on fresh memory and on zeros, and compares. */
#define FRESH(call) \
    do { \
        uint32_t *fresh = malloc(N * sizeof *fresh), zeros[N] = {0}, *out = fresh; \
        twf_status status = call; \
        out = zeros; \
        CHECK(call == status && (status != TWF_OK || memcmp(fresh, zeros, sizeof zeros) == 0)); \
        free(fresh); \
    } while (0)

static void test(void) {
    static uint32_t a[N];
    const uint32_t few[] = {1, 0, 3, 1}, no_constant[] = {0, 2, 1};
    scramble(a, N, 7);
    FRESH(twf_poly_add(ctx, out, N, few, 4, a, N));
    FRESH(twf_poly_scale(ctx, out, N, few, 4, 3, 1));
    FRESH(twf_poly_derivative(ctx, out, N, a, N));
    FRESH(twf_poly_mul(ctx, out, N, a, N, few, 4));
    FRESH(twf_poly_mul(ctx, out, N, a, 140, a + 140, 130));
    FRESH(twf_series_inv(ctx, out, N, few, 4));
    FRESH(twf_series_ln(ctx, out, N, few, 4));
    FRESH(twf_series_exp(ctx, out, N, no_constant, 3));
    FRESH(twf_series_pow(ctx, out, N, no_constant, 3, 77));
    FRESH(twf_series_sqrt(ctx, out, N, few, 4));
    FRESH(twf_factorial_seq(ctx, out, N));
    FRESH(twf_stirling1s_table(ctx, out, 7, 43));
}
