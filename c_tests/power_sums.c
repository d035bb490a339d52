#include "check.h"

enum { N = 500, EXPONENTS = 300 };

static void test(void) {
    uint32_t sums[EXPONENTS] = {0}, out[EXPONENTS];
    for (int i = 0; i <= N; i++) {
        uint32_t power = 1;
        for (int k = 0; k < EXPONENTS; k++, power = mul_add(power, i, 0)) sums[k] = mul_add(power, 1, sums[k]);
    }
    OK(twf_power_sum_seq(ctx, out, EXPONENTS, N));
    CHECK(memcmp(out, sums, sizeof out) == 0);
    for (int k = 0; k < EXPONENTS; k += 37) CHECK(twf_power_sum(ctx, out, N, k) == TWF_OK && out[0] == sums[k]);

    CHECK(twf_faulhaber(ctx, out, 5, 2) == (m % 2 ? TWF_OK : TWF_ERR_NOT_INVERTIBLE));
    for (int i = 0; i < 5; i++) out[i] = mul_add(out[i], 6, 0);
    if (m % 2) ARE(out, 0, 1, 3, 2, 0);
}
