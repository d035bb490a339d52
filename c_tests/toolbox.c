#include "check.h"

enum { N = 700 };

static void test(void) {
    static uint32_t a[N], points[N], values[N], out[N];
    const uint32_t fibonacci[] = {0, 1, 1, 2, 3, 5}, ones[] = {1, 1}, x_plus_square[] = {0, 1, 1};
    scramble(a, N, 5);
    scramble(points, N, 6);

    OK(twf_poly_mul_from(ctx, out, 3, fibonacci, 6, ones, 2, 4));
    ARE(out, 5, 8, 5);
    OK(twf_poly_quotient(ctx, out, 2, x_plus_square, 3, ones, 2));
    OK(twf_poly_remainder(ctx, out + 2, 1, fibonacci, 6, ones, 2));
    ARE(out, 0, 1, -4);

    OK(twf_poly_evaluate(ctx, values, N, a, N, points, N));
    CHECK(twf_poly_interpolate(ctx, out, N, points, N, values, N) == (divides() ? TWF_OK : TWF_ERR_NOT_INVERTIBLE));
    CHECK(!divides() || memcmp(out, a, sizeof a) == 0);
    OK(twf_poly_to_newton(ctx, out, N, a, N, points, N));
    CHECK(out[0] == values[0]);
    OK(twf_poly_from_newton(ctx, out, N, out, N, points, N));
    CHECK(memcmp(out, a, sizeof a) == 0);
    OK(twf_poly_evaluate_geometric(ctx, out, 3, x_plus_square, 3, -1, 2));
    ARE(out, 0, 2, 12);
    OK(twf_poly_interpolate_geometric(ctx, out, 2, out, 2, -1, 2));
    ARE(out, -2, -2);
    OK(twf_poly_extrapolate(ctx, out, 3, x_plus_square, 3, 4));
    ARE(out, -2, -5, -9);
    OK(twf_weighted_power_sums(ctx, out, 3, fibonacci + 3, 2, ones, 2));
    ARE(out, 2, 5, 13);

    OK(twf_series_revert(ctx, out, N, x_plus_square, 3));
    ARE(out, 0, 1, -1, 2, -5, 14);
    OK(twf_series_compose(ctx, out, N, out, N, x_plus_square, 3));
    for (size_t n = 0; n < N; n++) CHECK(out[n] == (n == 1));
    OK(twf_series_power_projection(ctx, out, 5, ones, 1, x_plus_square, 3, 4));
    ARE(out, 0, 0, 1, 3, 1);
    CHECK(twf_euler_transform(ctx, out, 5, x_plus_square, 3) == (m % 2 ? TWF_OK : TWF_ERR_NOT_INVERTIBLE));
    OK(twf_weigh_transform(ctx, out, 2, x_plus_square, 3));
    ARE(out, 1, 1);

    OK(twf_recurrence_terms(ctx, out, 1, fibonacci, 2, ones, 2, 90));
    OK(twf_series_div_from(ctx, out + 1, 1, ones, 1, ones, 2, INT64_MAX));
    ARE(out, 2880067194370816120, -1);
    if (m % 2) {
        OK(twf_recurrence_polynomial(ctx, out, 3, fibonacci, 6));
        OK(twf_recurrence_guess(ctx, out + 3, 1, fibonacci, 6, 10));
        ARE(out, -1, -1, 1, 55);
    }

    twf_online *online;
    OK(twf_online_new(ctx, &online));
    CHECK(twf_online_push(online, out, (uint32_t)m, 0) == TWF_ERR_UNREDUCED && *twf_online_last_error(online));
    CHECK(twf_online_push(online, NULL, 0, 0) == TWF_ERR_NULL && twf_online_push(NULL, out, 0, 0) == TWF_ERR_NULL);
    for (size_t n = 0; n < N; n++) {
        OK(twf_online_push(online, out, a[n], points[n]));
        CHECK(out[0] == product_term(a, points, n) && !*twf_online_last_error(online));
    }
    twf_online_free(online);
    CHECK(twf_online_new(NULL, &online) == TWF_ERR_NULL && !online && twf_online_new(ctx, NULL) == TWF_ERR_NULL);
    CHECK(!*twf_online_last_error(NULL));
    twf_online_free(NULL);

    OK(twf_derangements_seq(ctx, out, 5));
    OK(twf_fubini_seq(ctx, out + 5, 5));
    OK(twf_lah_row(ctx, out + 10, 4, 3));
    OK(twf_power_sum_geometric(ctx, out + 14, 7, 5, 2));
    ARE(out, 1, 0, 1, 2, 9, 1, 1, 3, 13, 75, 0, 6, 6, 1, 2767418);
}
