#include "check.h"

static twf_ints *ints;

static int spells(size_t index, const char *expected) {
    char text[40];
    return twf_ints_decimal(ints, text, sizeof text, index) == TWF_OK && !strcmp(text, expected) && !text[39];
}
#define ENTRY(call, index, text) CHECK((call) == TWF_OK && spells(index, text))

static void test(void) {
    if (m != 7) return;
    OK(twf_ints_new(&ints));
    OK(twf_ints_set_backend(ints, twf_ctx_backend(ctx)));
    ENTRY(twf_exact_stirling1u(ints, 25, 5), 0, "2677503356427960382362624");
    ENTRY(twf_exact_stirling1s(ints, 200, 199), 0, "-19900");
    ENTRY(twf_exact_stirling2(ints, 26, 10), 0, "13199555372846848005");
    ENTRY(twf_exact_stirling1u_row(ints, 6, 4), 2, "11");
    ENTRY(twf_exact_stirling2_row(ints, 201, 200), 199, "19900");
    ENTRY(twf_exact_stirling1u_col(ints, 6, 2), 5, "50");
    ENTRY(twf_exact_stirling1s_col(ints, 6, 2), 5, "-50");
    ENTRY(twf_exact_stirling2_col(ints, 66, 2), 65, "18446744073709551615");
    ENTRY(twf_exact_twelvefold(ints, 13, 6), 0, "13060694016");
    ENTRY(twf_exact_balls_in_boxes(ints, 30, TWF_DISTINCT, 10, TWF_DISTINCT, TWF_ANY), 0, "1000000000000000000000000000000");
    ENTRY(twf_exact_bell(ints, 26), 0, "49631246523618756274");
    ENTRY(twf_exact_bell_seq(ints, 11), 10, "115975");
    ENTRY(twf_exact_partitions_seq(ints, 1001), 1000, "24061467864032622473692149727991");
    ENTRY(twf_exact_partitions_at_most_seq(ints, 14, 6), 13, "71");
    ENTRY(twf_exact_eulerian_row(ints, 7, 6), 2, "302");

    /* 2^40000 has 12042 digits, which is several blocks. Its last nine are found here. */
    static char text[3 * 5001 + 2];
    unsigned long last = 1, found = 0;
    for (int i = 0; i < 40000; i++) last = last * 2 % 1000000000;
    OK(twf_exact_balls_in_boxes(ints, 2500, TWF_DISTINCT, 65536, TWF_DISTINCT, TWF_ANY));
    CHECK(twf_ints_size(ints, 0) == 5001 && twf_ints_decimal(ints, text, sizeof text, 0) == TWF_OK);
    CHECK(strlen(text) == 12042 && !memcmp(text, "1584260372", 10) && sscanf(text + 12033, "%lu", &found) && found == last);

    uint8_t bytes[3] = {7, 7, 7};
    ENTRY(twf_exact_stirling1s_row(ints, 7, 6), 3, "-225");
    CHECK(twf_ints_len(ints) == 7 && twf_ints_size(ints, 1) == 1 && twf_ints_size(ints, 3) == 2 && !twf_ints_size(ints, 7));
    CHECK(twf_ints_bytes(ints, bytes, 1, 3) == TWF_ERR_TOO_LARGE && twf_ints_bytes(ints, NULL, 0, 0) == TWF_ERR_TOO_LARGE);
    CHECK(twf_ints_bytes(ints, bytes, 0, 7) == TWF_ERR_DOMAIN && twf_ints_bytes(ints, NULL, 3, 0) == TWF_ERR_NULL);
    CHECK(twf_ints_decimal(ints, text, 4, 3) == TWF_ERR_TOO_LARGE && text[0] == '1' && bytes[0] == 7);
    CHECK(twf_exact_bell(ints, -1) == TWF_ERR_DOMAIN && *twf_ints_last_error(ints) && twf_ints_len(ints) == 7);
    CHECK(twf_exact_bell_seq(NULL, 0) == TWF_ERR_NULL && twf_exact_bell_seq(NULL, SIZE_MAX) == TWF_ERR_TOO_LARGE);
    OK(twf_ints_bytes(ints, bytes, 3, 3));
    CHECK(bytes[0] == 31 && bytes[1] == 255 && bytes[2] == 255 && !*twf_ints_last_error(ints));
    CHECK(twf_ints_new(NULL) == TWF_ERR_NULL && !twf_ints_len(NULL) && !twf_ints_size(NULL, 0) && !*twf_ints_last_error(NULL));
    twf_ints_free(ints);
    twf_ints_free(NULL);
}
