#include "check.h"

static twf_ints *ints;

static int spells(size_t index, const char *expected) {
    char text[40];
    return twf_ints_decimal(ints, text, sizeof text, index) == TWF_OK && !strcmp(text, expected);
}
#define ENTRY(call, index, text) CHECK((call) == TWF_OK && spells(index, text))

static int32_t stop(void *calls, double done) {
    CHECK(done >= 0 && done <= 1);
    return ++*(int *)calls;
}

static int32_t stop_at_second(void *calls, double done) { return stop(calls, done) - 1; }

static void test(void) {
    const int64_t mississippi[] = {1, 4, 4, 2};
    int calls = 0;
    if (m != 7) return;
    OK(twf_ints_new(&ints));
    OK(twf_ints_set_backend(ints, twf_ctx_backend(ctx)));
    OK(twf_ints_set_threads(ints, 2));
    ENTRY(twf_exact_factorial(ints, 25), 0, "15511210043330985984000000");
    ENTRY(twf_exact_falling_factorial(ints, -3, 3), 0, "-60");
    ENTRY(twf_exact_rising_factorial(ints, 3, 3), 0, "60");
    ENTRY(twf_exact_binomial(ints, 100, 50), 0, "100891344545564193334812497256");
    ENTRY(twf_exact_multichoose(ints, 6, 13), 0, "8568");
    ENTRY(twf_exact_multinomial(ints, mississippi, 4), 0, "34650");
    CHECK(twf_exact_multinomial(ints, NULL, 4) == TWF_ERR_NULL);
    CHECK(twf_exact_multinomial(NULL, NULL, SIZE_MAX) == TWF_ERR_TOO_LARGE);
    ENTRY(twf_exact_catalan(ints, 10), 0, "16796");
    ENTRY(twf_exact_fibonacci(ints, 100), 0, "354224848179261915075");
    ENTRY(twf_exact_derangements(ints, 10), 0, "1334961");
    ENTRY(twf_exact_eulerian(ints, 6, 2), 0, "302");
    ENTRY(twf_exact_partitions(ints, 1000), 0, "24061467864032622473692149727991");
    ENTRY(twf_exact_bernoulli(ints, 12), 0, "-691");
    CHECK(twf_ints_len(ints) == 2 && spells(1, "2730"));
    ENTRY(twf_exact_bernoulli_seq(ints, 11), 21, "66");
    ENTRY(twf_exact_power_sum(ints, 1000, 10), 0, "91409924241424243424241924242500");
    ENTRY(twf_exact_binomial_row(ints, 5, 10), 4, "210");
    ENTRY(twf_exact_catalan_seq(ints, 6), 5, "42");
    ENTRY(twf_exact_fubini_seq(ints, 6), 5, "541");
    ENTRY(twf_exact_lah_row(ints, 5, 4), 2, "36");
    ENTRY(twf_exact_stirling2(ints, 100000, 99999), 0, "4999950000");

    OK(twf_ints_set_progress(ints, stop, &calls));
    CHECK(twf_exact_bell(ints, 20000) == TWF_ERR_CANCELLED && calls == 1 && spells(0, "4999950000"));
    CHECK(!strcmp(twf_status_name(TWF_ERR_CANCELLED), "TWF_ERR_CANCELLED"));
    OK(twf_ints_set_progress(ints, NULL, NULL));
    CHECK(twf_exact_bell(ints, 300) == TWF_OK && calls == 1);
    calls = 0;
    OK(twf_ints_set_progress(ints, stop_at_second, &calls));
    CHECK(twf_exact_bell(ints, 65536) == TWF_ERR_CANCELLED && calls == 2);
    CHECK(twf_ints_set_progress(NULL, stop, NULL) == TWF_ERR_NULL && twf_ints_set_threads(NULL, 1) == TWF_ERR_NULL);
    twf_ints_free(ints);
}
