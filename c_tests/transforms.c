#include "check.h"

typedef twf_status transform(twf_ctx *, uint32_t *, size_t, const uint32_t *, size_t);

enum { N = 700 };

static void test(void) {
    const uint32_t ones[] = {1, 1, 1, 1, 1, 1}, cube[] = {0, 0, 0, 1};
    uint32_t out[N], a[N];
    OK(twf_binomial_transform(ctx, out, 6, ones, 6));
    ARE(out, 1, 2, 4, 8, 16, 32);
    OK(twf_stirling_transform(ctx, out, 6, ones, 6));
    ARE(out, 1, 1, 2, 5, 15, 52);
    OK(twf_poly_to_falling(ctx, out, 5, cube, 4));
    ARE(out, 0, 1, 3, 1, 0);
    OK(twf_falling_to_values(ctx, out, 5, out, 4));
    ARE(out, 0, 1, 8, 27, 64);
    CHECK(twf_falling_from_values(ctx, out, 5, out, 5) == (m % 2 ? TWF_OK : TWF_ERR_NOT_INVERTIBLE));
    if (m % 2) ARE(out, 0, 1, 3, 1, 0);
    OK(twf_poly_to_rising(ctx, out, 4, cube, 4));
    ARE(out, 0, 1, -3, 1);

    transform *const pairs[][2] = {
        {twf_binomial_transform, twf_binomial_transform_inverse},
        {twf_stirling_transform, twf_stirling_transform_inverse},
        {twf_poly_to_falling, twf_poly_from_falling},
        {twf_poly_to_rising, twf_poly_from_rising},
    };
    for (size_t i = 0; i < COUNT(pairs); i++) {
        scramble(a, N, i);
        OK(pairs[i][0](ctx, out, N, a, N));
        OK(pairs[i][1](ctx, out, N, out, N));
        CHECK(memcmp(out, a, sizeof a) == 0);
    }
}
