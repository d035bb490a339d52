#include "check.h"

static void test(void) {
    uint32_t out[8], product = 1;
    for (int n = 1; n <= 40000; n++) product = mul_add(product, n, 0);
    CHECK(twf_factorial(ctx, out, 40000) == TWF_OK && out[0] == product);
    OK(twf_factorial_seq(ctx, out, 6));
    ARE(out, 1, 1, 2, 6, 24, 120);
    CHECK(twf_inverse_factorial_seq(ctx, out, 8) == (divides() ? TWF_OK : TWF_ERR_NOT_INVERTIBLE));
    CHECK(!divides() || mul_add(out[7], 5040, 0) == 1);
    OK(twf_falling_factorial(ctx, &out[0], -2, 3));
    OK(twf_rising_factorial(ctx, &out[1], 3, 3));
    OK(twf_binomial(ctx, &out[2], 60, 30));
    OK(twf_binomial(ctx, &out[3], 5, -1));
    OK(twf_binomial_sum(ctx, &out[4], 61, 30));
    ARE(out, -24, 60, 118264581564861424, 0, (int64_t)1 << 60);

    const int64_t n[] = {10, 10, -1, 4, 50}, k[] = {3, 11, 0, 2, 1};
    OK(twf_binomial_many(ctx, out, n, k, 5));
    ARE(out, 120, 0, 0, 6, 50);
    OK(twf_binomial_sum_many(ctx, out, n, k, 5));
    ARE(out, 176, 1024, 0, 11, 51);
    OK(twf_binomial_row(ctx, out, 8, 6));
    ARE(out, 1, 6, 15, 20, 15, 6, 1, 0);
    OK(twf_binomial_col(ctx, out, 6, 2));
    ARE(out, 0, 0, 1, 3, 6, 10);
    OK(twf_binomial_table(ctx, out, 4, 2));
    ARE(out, 1, 0, 1, 1, 1, 2, 1, 3);
    OK(twf_binomial_series(ctx, out, 5, 9, -3));
    ARE(out, 1, -3, 6, -10, 15);

    int64_t exponent;
    CHECK(twf_factorial_valuation(&exponent, 100, 5) == TWF_OK && exponent == 24);
    CHECK(twf_binomial_valuation(&exponent, 10, 3, 2) == TWF_OK && exponent == 3);
    CHECK(twf_multinomial_valuation(&exponent, (const int64_t[]){1, 4, 4, 2}, 4, 3) == TWF_OK && exponent == 2);
    CHECK(twf_factorial_valuation(&exponent, 100, 6) == TWF_ERR_DOMAIN);
}
