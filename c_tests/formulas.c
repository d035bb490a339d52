/* Formulas, guesses, lattice paths and Dirichlet series, against published terms. */
#include "check.h"

static int stop(void *calls, double share) {
    (void)share;
    return ++*(int *)calls;
}

static int holds(twf_ints *ints, size_t index, const char *expected) {
    char text[64];
    return twf_ints_decimal(ints, text, sizeof text, index) == TWF_OK && strcmp(text, expected) == 0;
}

static void formulas(void) {
    uint32_t out[8];
    OK(twf_expand(ctx, out, 8, "T = x mset(T)", NULL, 0, NULL, 0));
    ARE(out, 0, 1, 1, 2, 4, 9, 20, 48);
    OK(twf_expand(ctx, out, 8, "e.g.f. exp(e^x - 1)", NULL, 0, NULL, 0));
    ARE(out, 1, 1, 2, 5, 15, 52, 203, 877);
    CHECK(twf_expand(ctx, out, 8, "1 / (1 - x", NULL, 0, NULL, 0) == TWF_ERR_DOMAIN);
    CHECK(twf_expand(ctx, out, 8, "1 + \xff", NULL, 0, NULL, 0) == TWF_ERR_DOMAIN);

    int calls = 0;
    OK(twf_ctx_set_progress(ctx, stop, &calls));
    const char *slow = "Sum_{i=1..8000} Sum_{j=1..8000} x sigma(i j)";
    CHECK(twf_expand(ctx, out, 8, slow, NULL, 0, NULL, 0) == TWF_ERR_CANCELLED && calls == 1);
    OK(twf_ctx_set_progress(ctx, NULL, NULL));
}

static void exact_terms(void) {
    twf_ints *ints;
    OK(twf_ints_new(&ints));
    const uint8_t minus_two[] = {0xFE};
    OK(twf_ints_push_decimal(ints, "+3"));
    OK(twf_ints_push_bytes(ints, minus_two, 1));
    CHECK(twf_ints_push_decimal(ints, "1e3") == TWF_ERR_DOMAIN && twf_ints_len(ints) == 2);
    const size_t lens[] = {1};
    OK(twf_exact_expand(ints, 3, "exp($1 x)", ints, lens, 1));
    CHECK(holds(ints, 2, "-3") && holds(ints, 3, "2") && holds(ints, 4, "9") && holds(ints, 5, "8"));

    OK(twf_exact_expand(ints, 10, "A = 1 + x A^2", NULL, NULL, 0));
    OK(twf_exact_holonomic_guess(ints, 31, ints, 0));
    CHECK(holds(ints, 60, "3814986502092304"));
    OK(twf_exact_holonomic_find(ints, 2, 2, ints));
    CHECK(holds(ints, 0, "1") && holds(ints, 1, "1") && holds(ints, 2, "2") && holds(ints, 3, "-4"));
    OK(twf_exact_generalized_binomial(ints, -3, 3));
    CHECK(holds(ints, 0, "-10"));
    OK(twf_ints_clear(ints));
    CHECK(twf_ints_len(ints) == 0);
    twf_ints_free(ints);
}

static void sequences(void) {
    uint32_t out[10];
    const uint32_t one[] = {1};
    const uint32_t factorial[] = {1, 0, 0, (uint32_t)(m - 1)};
    OK(twf_holonomic_terms(ctx, out, 3, one, 1, factorial, 4, 2, 4));
    ARE(out, 24, 120, 720);
    if (divides()) {
        uint32_t catalan[10];
        OK(twf_catalan_seq(ctx, catalan, 10));
        OK(twf_holonomic_find(ctx, out, 2, 2, catalan, 10));
        OK(twf_holonomic_guess(ctx, out + 4, 1, catalan, 10, 10));
        ARE(out, 1, 1, 2, -4, 16796);
    }

    const int64_t lower[] = {0, 0, 0, 0}, upper[] = {0, 1, 2, 3};
    OK(twf_lattice_paths(ctx, out, lower, 4, upper, 4));
    OK(twf_generalized_binomial(ctx, out + 1, -3, 3));
    ARE(out, 14, -10);

    const uint32_t zeta[] = {0, 1, 1, 1, 1, 1, 1};
    OK(twf_dirichlet_mul(ctx, out, 7, zeta, 7, zeta, 7));
    ARE(out, 0, 1, 2, 2, 3, 2, 4);
    OK(twf_dirichlet_div(ctx, out, 7, zeta, 2, zeta, 7));
    ARE(out, 0, 1, -1, -1, 0, -1, 1);
    OK(twf_dirichlet_pow(ctx, out, 7, zeta, 7, -1, 1));
    ARE(out, 0, 1, -1, -1, 0, -1, 1);
}

static void test(void) {
    formulas();
    exact_terms();
    sequences();
}
