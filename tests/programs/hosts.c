/* Callers whose threads and limits the library must leave whole. The argument names one, and it exits with 0. */
#define _GNU_SOURCE
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <twelvefold.h>
#include <unistd.h>

/* glibc takes this out of the stack of every thread. */
__thread char mine[1040000];

enum { LEN = 1 << 18 };
static uint32_t ones[LEN];
static uint32_t square[LEN];

static int squares_on_two_threads(void) {
    twf_ctx *ctx;
    for (int i = 0; i < LEN; i++) ones[i] = 1;
    if (twf_ctx_new(&ctx, 998244353) || twf_ctx_set_threads(ctx, 2)) return 0;
    twf_status status = twf_poly_mul(ctx, square, LEN, ones, LEN, ones, LEN - 1);
    twf_ctx_free(ctx);
    return status == TWF_OK && square[LEN - 2] == LEN - 1;
}

static int32_t sleep_and_stop(void *user, double done) {
    (void)user;
    (void)done;
    usleep(1);
    return 1;
}

/* Its request waits through each cancellation point inside the calls, and takes effect after them. */
static void *cancel_itself(void *finished) {
    twf_ints *ints;
    if (twf_ints_new(&ints) || twf_ints_set_progress(ints, sleep_and_stop, NULL)) return NULL;
    pthread_cancel(pthread_self());
    int is_right = squares_on_two_threads() && twf_exact_bell(ints, 30000) == TWF_ERR_CANCELLED;
    is_right &= !twf_ints_set_threads(ints, 2) && twf_exact_bell(ints, 30000) == TWF_ERR_CANCELLED;
    twf_ints_free(ints);
    *(int *)finished = is_right;
    pthread_testcancel();
    return NULL;
}

static int survives_cancellation(void) {
    pthread_t thread;
    void *outcome;
    int finished = 0;
    if (pthread_create(&thread, NULL, cancel_itself, &finished) || pthread_join(thread, &outcome)) return 0;
    return finished && outcome == PTHREAD_CANCELED;
}

static int fits_its_address_space(void) {
    unsigned long pages;
    FILE *sizes = fopen("/proc/self/statm", "r");
    if (!sizes || fscanf(sizes, "%lu", &pages) != 1) return 0;
    fclose(sizes);
    const rlim_t bytes = pages * (rlim_t)getpagesize() + (24 << 20);
    const struct rlimit limit = {bytes, bytes};
    twf_ints *ints;
    if (twf_ints_new(&ints) || twf_ints_set_threads(ints, 16) || setrlimit(RLIMIT_AS, &limit)) return 0;
    return twf_exact_stirling2_row(ints, 3001, 3000) == TWF_OK;
}

int main(int argc, char **argv) {
    mine[0] = 1;
    if (argc != 2) return 2;
    if (!strcmp(argv[1], "thread-locals")) return !squares_on_two_threads();
    if (!strcmp(argv[1], "cancellation")) return !survives_cancellation();
    return !fits_its_address_space();
}
