#include "check.h"

enum { N = 400, K = 150 };

static void test(void) {
    static uint32_t first[N][N], second[N][N], table[N][N];
    uint32_t out[N], value;
    first[0][0] = second[0][0] = 1;
    for (int n = 1; n < N; n++)
        for (int k = 1; k <= n; k++) {
            first[n][k] = mul_add(n - 1, first[n - 1][k], first[n - 1][k - 1]);
            second[n][k] = mul_add(k, second[n - 1][k], second[n - 1][k - 1]);
        }

    OK(twf_stirling1u_table(ctx, &table[0][0], N, N));
    CHECK(memcmp(table, first, sizeof table) == 0);
    OK(twf_stirling2_table(ctx, &table[0][0], N, N));
    CHECK(memcmp(table, second, sizeof table) == 0);
    OK(twf_stirling1u_row(ctx, out, N, N - 1));
    CHECK(memcmp(out, first[N - 1], sizeof out) == 0);
    OK(twf_stirling2_row(ctx, out, N, N - 1));
    CHECK(memcmp(out, second[N - 1], sizeof out) == 0);
    OK(twf_stirling1u_col(ctx, out, N, K));
    for (int n = 0; n < N; n++) CHECK(out[n] == first[n][K]);
    OK(twf_stirling2_col(ctx, out, N, K));
    for (int n = 0; n < N; n++) CHECK(out[n] == second[n][K]);
    CHECK(twf_stirling1u(ctx, &value, N - 1, K) == TWF_OK && value == first[N - 1][K]);
    CHECK(twf_stirling2(ctx, &value, N - 1, K) == TWF_OK && value == second[N - 1][K]);

    OK(twf_stirling1s_row(ctx, out, 6, 4));
    ARE(out, 0, -6, 11, -6, 1, 0);
    OK(twf_stirling1s_col(ctx, out, 6, 2));
    ARE(out, 0, 0, 1, -3, 11, -50);
    OK(twf_stirling1s_table(ctx, out, 4, 2));
    ARE(out, 1, 0, 0, 1, 0, -1, 0, 2);
    OK(twf_stirling1s(ctx, out, 6, 3));
    ARE(out, -225);
}
