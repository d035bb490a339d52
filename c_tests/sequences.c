#include "check.h"

static void test(void) {
    uint32_t out[12];
    OK(twf_fibonacci_seq(ctx, out, 9));
    ARE(out, 0, 1, 1, 2, 3, 5, 8, 13, 21);
    OK(twf_catalan_seq(ctx, out, 9));
    ARE(out, 1, 1, 2, 5, 14, 42, 132, 429, 1430);
    OK(twf_bell_seq(ctx, out, 9));
    ARE(out, 1, 1, 2, 5, 15, 52, 203, 877, 4140);
    OK(twf_partitions_seq(ctx, out, 9));
    ARE(out, 1, 1, 2, 3, 5, 7, 11, 15, 22);
    OK(twf_partitions_at_most_seq(ctx, out, 9, 3));
    ARE(out, 1, 1, 2, 3, 4, 5, 7, 8, 10);

    OK(twf_fibonacci(ctx, &out[0], 90));
    OK(twf_catalan(ctx, &out[1], 20));
    OK(twf_bell(ctx, &out[2], 15));
    OK(twf_partitions(ctx, &out[3], 200));
    OK(twf_eulerian(ctx, &out[4], 7, 3));
    OK(twf_eulerian2(ctx, &out[5], 5, 2));
    ARE(out, 2880067194370816120, 6564120420, 1382958545, 3972999029388, 2416, 328);

    OK(twf_eulerian_row(ctx, out, 6, 5));
    ARE(out, 1, 26, 66, 26, 1, 0);
    OK(twf_eulerian2_row(ctx, out, 5, 4));
    ARE(out, 1, 22, 58, 24, 0);
    OK(twf_eulerian_table(ctx, out, 4, 3));
    ARE(out, 1, 0, 0, 1, 0, 0, 1, 1, 0, 1, 4, 1);
    OK(twf_eulerian2_table(ctx, out, 4, 3));
    ARE(out, 1, 0, 0, 1, 0, 0, 1, 2, 0, 1, 8, 6);

    CHECK(twf_bernoulli_seq(ctx, out, 7) == (divides() ? TWF_OK : TWF_ERR_NOT_INVERTIBLE));
    for (int n = 0; n < 7; n++) out[n] = mul_add(out[n], 210, 0);
    if (divides()) ARE(out, 210, -105, 35, 0, -7, 0, 5);
}
