#include "check.h"

static void test(void) {
    const int64_t mississippi[] = {1, 4, 4, 2};
    uint32_t out[13];
    OK(twf_multichoose(ctx, &out[0], 5, 3));
    OK(twf_multinomial(ctx, &out[1], mississippi, 4));
    OK(twf_multiset_no_adjacent(ctx, &out[2], mississippi, 4));
    ARE(out, 35, 34650, 2016);
    OK(twf_multiset_permutations(ctx, out, 13, mississippi, 4));
    ARE(out, 1, 4, 15, 53, 176, 550, 1610, 4340, 10430, 21420, 34650, 34650, 0);
}
