#include "check.h"

enum { N = 3000 };

static void test(void) {
    static uint32_t a[N], b[N], out[N], back[N];
    scramble(a, N, 3);
    scramble(b, N, 4);
    a[0] = 1;
    b[0] = 0;

    OK(twf_series_inv(ctx, out, N, a, N));
    for (size_t n = 0; n < N; n += 333) CHECK(product_term(a, out, n) == (n == 0));
    OK(twf_series_div(ctx, out, N, b, N, a, N));
    for (size_t n = 0; n < N; n += 333) CHECK(product_term(a, out, n) == b[n]);
    CHECK(twf_series_inv(ctx, out, N, b, N) == TWF_ERR_NOT_INVERTIBLE);

    OK(twf_series_pow(ctx, out, N, a, N, 1000));
    OK(twf_series_pow(ctx, back, N, a, N, -999));
    for (size_t n = 0; n < N; n += 333) CHECK(product_term(out, back, n) == a[n]);
    OK(twf_series_pow(ctx, out, 3, b, N, INT64_MAX));
    ARE(out, 0, 0, 0);

    CHECK(twf_series_sqrt(ctx, out, N, a, N) == (m % 2 ? TWF_OK : TWF_ERR_MODULUS));
    for (size_t n = 0; m % 2 && n < N; n += 333) CHECK(product_term(out, out, n) == a[n]);

    CHECK(twf_series_exp(ctx, out, N, a, N) == TWF_ERR_DOMAIN);
    CHECK(twf_series_exp(ctx, out, N, b, N) == (divides() ? TWF_OK : TWF_ERR_NOT_INVERTIBLE));
    if (!divides()) return;
    OK(twf_series_ln(ctx, back, N, out, N));
    CHECK(memcmp(back, b, sizeof b) == 0);
    for (size_t n = 0; n < N; n++) b[n] = mul_add(b[n], n, 0);
    for (size_t n = 0; n < N; n += 333) CHECK(product_term(b, out, n) == mul_add(out[n], n, 0));
}
