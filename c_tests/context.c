#include <stdlib.h>

#include "check.h"

static int is(const char *text, const char *expected) { return text && strcmp(text, expected) == 0; }
#define IS_NAMED(status) is(twf_status_name(status), #status)

static void test(void) {
    twf_ctx *other = ctx;
    CHECK(twf_ctx_new(&other, 0) == TWF_ERR_MODULUS && other == NULL);
    CHECK(twf_ctx_new(&other, (uint64_t)1 << 32) == TWF_ERR_MODULUS && other == NULL);
    CHECK(twf_ctx_new(NULL, 7) == TWF_ERR_NULL);

    /* A run under an emulator says which backend its processor must get. */
    const char *best = getenv("TWF_TEST_BEST_BACKEND");
    OK(twf_ctx_new(&other, 1));
    CHECK(!best || is(twf_ctx_backend(other), best));
    OK(twf_ctx_set_backend(other, "portable"));
    CHECK(is(twf_ctx_backend(other), "portable"));
    twf_ctx_free(other);

    twf_ctx_free(NULL);
    CHECK(twf_ctx_modulus(NULL) == 0 && twf_ctx_modulus(ctx) == m);
    CHECK(is(twf_ctx_last_error(NULL), "") && is(twf_ctx_backend(NULL), ""));
    CHECK(is(twf_status_name(TWF_OK), "TWF_OK") && is(twf_status_name(TWF_ERR_INTERNAL), "TWF_ERR_INTERNAL"));
    CHECK(IS_NAMED(TWF_ERR_NULL) && IS_NAMED(TWF_ERR_MODULUS) && IS_NAMED(TWF_ERR_UNREDUCED));
    CHECK(IS_NAMED(TWF_ERR_DOMAIN) && IS_NAMED(TWF_ERR_NOT_INVERTIBLE));
    CHECK(IS_NAMED(TWF_ERR_TOO_LARGE) && IS_NAMED(TWF_ERR_NO_MEMORY));
    CHECK(is(twf_status_name(-1), "unknown") && is(twf_status_name(9), "unknown"));
    unsigned major, minor, patch;
    CHECK(sscanf(twf_version(), "%u.%u.%u", &major, &minor, &patch) == 3);

    CHECK(twf_ctx_set_backend(NULL, "portable") == TWF_ERR_NULL && twf_ctx_set_backend(ctx, NULL) == TWF_ERR_NULL);
    CHECK(twf_ctx_set_backend(ctx, "neon\xff") == TWF_ERR_DOMAIN);
    CHECK(is(twf_ctx_last_error(ctx), "\"neon?\" is not a backend that this processor runs"));

    uint32_t out[2] = {5, 5};
    CHECK(twf_stirling2_row(ctx, out, 2, -3) == TWF_ERR_DOMAIN && out[0] == 5 && out[1] == 5);
    CHECK(is(twf_ctx_last_error(ctx), "n is -3, but must not be negative"));
    CHECK(twf_stirling2_row(ctx, out, (size_t)TWF_MAX_LEN + 1, 3) == TWF_ERR_TOO_LARGE);
    CHECK(is(twf_ctx_last_error(ctx), "out has 67108865 terms, above the limit of 67108864"));
    OK(twf_stirling2_row(ctx, out, 2, 3));
    CHECK(is(twf_ctx_last_error(ctx), ""));
}
