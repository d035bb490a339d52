#include "check.h"

static void test(void) {
    uint32_t all[12], one;
    OK(twf_twelvefold(ctx, all, 13, 6));
    ARE(all, 13060694016, 0, 6711344640, 19628064, 0, 9321312, 8568, 0, 792, 71, 0, 14);
    OK(twf_twelvefold(ctx, all, 3, 5));
    ARE(all, 125, 60, 0, 5, 1, 0, 35, 10, 0, 3, 1, 0);

    const uint32_t kinds[] = {TWF_DISTINCT, TWF_IDENTICAL}, rules[] = {TWF_ANY, TWF_AT_MOST_ONE, TWF_AT_LEAST_ONE};
    OK(twf_twelvefold(ctx, all, 900, 200));
    for (int i = 0; i < 12; i++) {
        OK(twf_balls_in_boxes(ctx, &one, 900, kinds[i / 6], 200, kinds[i / 3 % 2], rules[i % 3]));
        CHECK(one == all[i]);
    }
    CHECK(twf_balls_in_boxes(ctx, &one, 3, TWF_ANY, 3, TWF_DISTINCT, TWF_ANY) == TWF_ERR_DOMAIN);
}
