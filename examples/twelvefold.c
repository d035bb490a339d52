/* A first tour: the twelvefold way, a Stirling row and column, and an exp with its ln.
 *
 * Usage: twelvefold [balls boxes [modulus | exact]] */

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "twelvefold.h"

enum { TERMS = 8 };

static int64_t argument(const char *name, const char *text) {
    char *end;
    errno = 0;
    long long value = strtoll(text, &end, 10);
    if (errno || end == text || *end || value < 0) {
        fprintf(stderr, "%s must be a whole number from 0 to 2^63 - 1, not \"%s\"\n", name, text);
        exit(2);
    }
    return value;
}

/* Prints the terms that a call wrote, or else why it was refused. */
static void show(twf_ctx *ctx, const char *label, twf_status status, const uint32_t *terms) {
    printf("%-22s", label);
    for (int i = 0; status == TWF_OK && i < TERMS; i++) printf(" %" PRIu32, terms[i]);
    if (status != TWF_OK) printf(" %s: %s", twf_status_name(status), twf_ctx_last_error(ctx));
    printf("\n");
}

static const char *const kinds[] = {"distinct", "identical"};

/* The twelve answers themselves, one to a line, since they may be long. */
static int exactly(int64_t balls, int64_t boxes) {
    static const char *const rules[] = {"any", "at most one", "at least one"};
    twf_ints *ways;
    twf_status status = twf_ints_new(&ways);
    if (status == TWF_OK) status = twf_exact_twelvefold(ways, balls, boxes);
    if (status == TWF_OK) printf("%" PRId64 " balls in %" PRId64 " boxes, exactly\n\nballs      boxes\n", balls, boxes);
    for (size_t i = 0; i < 12 && status == TWF_OK; i++) {
        size_t room = 3 * twf_ints_size(ways, i) + 2;
        char *text = malloc(room);
        if ((status = twf_ints_decimal(ways, text, room, i)) == TWF_OK)
            printf("%-10s %-10s %-13s %s\n", kinds[i / 6], kinds[i / 3 % 2], rules[i % 3], text);
        free(text);
    }
    if (status != TWF_OK) fprintf(stderr, "%s: %s\n", twf_status_name(status), twf_ints_last_error(ways));
    twf_ints_free(ways);
    return status != TWF_OK;
}

int main(int argc, char **argv) {
    if (argc == 2 || argc > 4) {
        fprintf(stderr, "usage: twelvefold [balls boxes [modulus | exact]]\n");
        return 2;
    }
    int64_t balls = argc > 1 ? argument("balls", argv[1]) : 13;
    int64_t boxes = argc > 2 ? argument("boxes", argv[2]) : 6;
    if (argc > 3 && strcmp(argv[3], "exact") == 0) return exactly(balls, boxes);
    int64_t modulus = argc > 3 ? argument("modulus", argv[3]) : 998244353;

    twf_ctx *ctx;
    twf_status status = twf_ctx_new(&ctx, (uint64_t)modulus);
    if (status != TWF_OK) {
        fprintf(stderr, "%s: the modulus is %" PRId64 ", and must be from 1 to 2^32 - 1\n", twf_status_name(status), modulus);
        return 2;
    }
    uint32_t ways[12];
    if ((status = twf_twelvefold(ctx, ways, balls, boxes)) != TWF_OK) {
        fprintf(stderr, "%s: %s\n", twf_status_name(status), twf_ctx_last_error(ctx));
        twf_ctx_free(ctx);
        return 1;
    }

    printf("%" PRId64 " balls in %" PRId64 " boxes, modulo %" PRId64, balls, boxes, modulus);
    printf(" (twelvefold %s, %s)\n\n", twf_version(), twf_ctx_backend(ctx));
    printf("%-10s %-10s %13s %13s %13s\n", "balls", "boxes", "any", "at most one", "at least one");
    for (int row = 0; row < 4; row++) {
        printf("%-10s %-10s", kinds[row / 2], kinds[row % 2]);
        for (int rule = 0; rule < 3; rule++) printf(" %13" PRIu32, ways[3 * row + rule]);
        printf("\n");
    }
    printf("\n");

    uint32_t terms[TERMS], x[] = {0, modulus > 1};
    show(ctx, "Stirling row S(7, k)", twf_stirling2_row(ctx, terms, TERMS, 7), terms);
    show(ctx, "column S(n, 3)", twf_stirling2_col(ctx, terms, TERMS, 3), terms);
    show(ctx, "exp(x)", status = twf_series_exp(ctx, terms, TERMS, x, 2), terms);
    if (status == TWF_OK) show(ctx, "ln(exp(x))", twf_series_ln(ctx, terms, TERMS, terms, TERMS), terms);
    twf_ctx_free(ctx);
    return 0;
}
