#include "check.h"

/* Long enough for every pass of the transform. */
enum { N = 20000 };

static void test(void) {
    static uint32_t a[N], b[N], out[N];
    scramble(a, N, 1);
    scramble(b, N, 2);
    OK(twf_poly_mul(ctx, out, N, a, N, b, N));
    for (size_t n = 0; n < N; n += 1999) CHECK(out[n] == product_term(a, b, n));
    OK(twf_poly_mul(ctx, a, N, a, N, b, N));
    CHECK(memcmp(a, out, sizeof out) == 0);

    const uint32_t f[] = {1, 2, 3}, g[] = {4, 5};
    OK(twf_poly_mul(ctx, out, 5, f, 3, g, 2));
    ARE(out, 4, 13, 22, 15, 0);
    OK(twf_poly_add(ctx, out, 4, f, 3, g, 2));
    ARE(out, 5, 7, 3, 0);
    OK(twf_poly_sub(ctx, out, 3, g, 2, f, 3));
    ARE(out, 3, 3, -3);
    OK(twf_poly_derivative(ctx, out, 3, f, 3));
    ARE(out, 2, 6, 0);
    OK(twf_poly_scale(ctx, out, 2, g, 2, 6, -3));
    ARE(out, -8, -10);
    OK(twf_poly_taylor_shift(ctx, out, 3, f, 3, -2));
    ARE(out, 9, -10, 3);
    const size_t lens[] = {1, 2};
    OK(twf_poly_product(ctx, out, 3, (const uint32_t[]){3, 1, 2}, 3, lens, 2));
    ARE(out, 3, 6, 0);
    CHECK(twf_poly_integral(ctx, out, 4, f, 3) == (m % 2 ? TWF_OK : TWF_ERR_NOT_INVERTIBLE));
    if (m % 2) ARE(out, 0, 1, 1, 1);
}
