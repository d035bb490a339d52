/* A Stirling row or column, modulo 998244353.
 *
 * Input:  "row" or "column", the kind (1 for the signed first kind, or 2), n and k.
 * Output: the entries (n, 0) .. (n, k) of a row, or (0, k) .. (n, k) of a column.
 *
 * Each is one call. A row of the first kind doubles the falling power by Taylor shifts, and one of the second is a
 * single product. A column is a power of ln(1 + x), or the inverse of (1 - x)(1 - 2x)...(1 - kx). */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "twelvefold.h"

static int fail(const char *why) {
    fprintf(stderr, "%s\n", why);
    return 1;
}

int main(void) {
    char shape[8];
    int kind;
    long long n, k;
    if (scanf("%7s %d %lld %lld", shape, &kind, &n, &k) != 4 || (strcmp(shape, "row") && strcmp(shape, "column")) ||
        kind < 1 || kind > 2 || n < 0 || k < 0)
        return fail("expected: row|column 1|2 n k");
    int row = shape[0] == 'r';
    if ((row ? k : n) >= TWF_MAX_LEN) return fail("too many entries");

    size_t len = (size_t)(row ? k : n) + 1;
    uint32_t *entries = malloc(len * sizeof *entries);
    twf_ctx *ctx;
    if (!entries || twf_ctx_new(&ctx, 998244353)) return fail("out of memory");
    twf_status status = row ? (kind == 1 ? twf_stirling1s_row : twf_stirling2_row)(ctx, entries, len, n)
                            : (kind == 1 ? twf_stirling1s_col : twf_stirling2_col)(ctx, entries, len, k);
    if (status) return fail(twf_ctx_last_error(ctx));

    for (size_t i = 0; i < len; i++) printf("%u%c", (unsigned)entries[i], i + 1 < len ? ' ' : '\n');
    twf_ctx_free(ctx);
    free(entries);
    return 0;
}
