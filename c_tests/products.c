#include "check.h"

static void wide_products(void) {
    uint64_t a[] = {UINT64_MAX, 2, 0, 7}, small[] = {3, 4}, out[4] = {9, 9, 9, 9};
    CHECK(twf_poly_mul64(ctx, out, 3, a, 2, small, 2, 5) == TWF_ERR_UNREDUCED && out[0] == 9);
    CHECK(twf_poly_mul64(ctx, out, 3, NULL, 2, small, 2, 0) == TWF_ERR_NULL);
    CHECK(twf_poly_mul64(ctx, out, SIZE_MAX, NULL, 2, small, 2, 0) == TWF_ERR_TOO_LARGE);
    OK(twf_poly_mul64(ctx, NULL, 0, NULL, 0, NULL, 0, 0));
    OK(twf_poly_mul64(ctx, out, 4, small, 2, small, 2, 5));
    CHECK(out[0] == 4 && out[1] == 4 && out[2] == 1 && out[3] == 0);
    OK(twf_poly_mul64(ctx, a + 1, 3, a, 2, a, 2, 0));
    CHECK(a[1] == 1 && a[2] == (uint64_t)-4 && a[3] == 4);
}

static void test(void) {
    const uint32_t a[] = {1, 2, 3, 4}, b[] = {0, 1, 1, 1};
    const size_t shape[] = {2, 2};
    uint32_t out[5];
    OK(twf_ctx_set_threads(ctx, 0));
    CHECK(twf_ctx_set_threads(NULL, 2) == TWF_ERR_NULL);
    OK(twf_or_convolution(ctx, out, 5, a, 4, b, 4));
    ARE(out, 0, 3, 4, 23, 0);
    OK(twf_and_convolution(ctx, out, 4, a, 4, b, 4));
    ARE(out, 8, 8, 10, 4);
    OK(twf_xor_convolution(ctx, out, 4, a, 4, b, 4));
    ARE(out, 9, 8, 7, 6);
    OK(twf_gcd_convolution(ctx, out, 4, a, 4, b, 4));
    ARE(out, 0, 21, 4, 5);
    OK(twf_lcm_convolution(ctx, out, 4, a, 4, b, 4));
    ARE(out, 3, 2, 8, 10);
    OK(twf_subset_convolution(ctx, out, 4, a, 4, b, 4));
    ARE(out, 0, 1, 1, 6);
    OK(twf_set_series_exp(ctx, out, 4, b, 4));
    ARE(out, 1, 1, 1, 2);
    OK(twf_set_series_ln(ctx, out, 4, a, 4));
    ARE(out, 0, 2, 3, -2);
    OK(twf_set_series_compose(ctx, out, 4, a, 4, b, 4));
    ARE(out, 1, 2, 2, 8);
    OK(twf_set_series_power_projection(ctx, out, 4, b, 4, a, 4));
    ARE(out, 1, 9, 8, 0);

    OK(twf_multivariate_mul(ctx, out, 4, a, 4, b, 4, shape, 2));
    ARE(out, 0, 1, 1, 6);
    OK(twf_multivariate_inv(ctx, out, 4, a, 4, shape, 2));
    ARE(out, 1, -2, -3, 8);
    OK(twf_q_binomial(ctx, out, 4, 2, 2));
    OK(twf_derangements(ctx, out + 1, 5));
    ARE(out, 35, 44);
    wide_products();
    if (!divides()) return;

    OK(twf_multivariate_ln(ctx, out, 4, a, 4, shape, 2));
    ARE(out, 0, 2, 3, -2);
    OK(twf_multivariate_exp(ctx, out, 4, b, 4, shape, 2));
    ARE(out, 1, 1, 1, 2);
    OK(twf_poly_gcd(ctx, out, 4, b, 4, b + 1, 3));
    ARE(out, 1, 1, 1, 0);
    OK(twf_poly_inverse_mod(ctx, out, 3, b, 2, b + 1, 3));
    ARE(out, -1, -1, 0);
    OK(twf_bernoulli(ctx, out, 4));
    CHECK(mul_add(out[0], 30, 1) == 0);
}
