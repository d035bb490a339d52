/* twelvefold: Stirling numbers, the twelvefold way and power series modulo m. MIT licence.
 *
 * Arguments   come in one order: context, output, input arrays, scalars. A length follows its pointer.
 * Results     are residues in 0..m. Every function works under every modulus, unless its comment says that it
 *             divides. 0^0 and an empty product are 1.
 * Buffers     belong to the caller. Exactly out_len terms are written: the answer, then zeros. A pointer may be
 *             NULL when its length is 0. The output may overlap any input.
 * Residues    in an input are coefficients, lowest degree first, and must be below m. Missing terms are zero.
 * Integers    are exact, not residues. x, c, num, den and exponent may be negative. A negative n or k gives 0
 *             where a comment says "0 outside", and TWF_ERR_DOMAIN elsewhere.
 * Errors      leave the output untouched and the context usable; twf_ctx_last_error names the cause. No call
 *             aborts, unwinds, prints or hangs.
 * Range       L is 2^24 when m is a prime above 2^25, and 2^22 otherwise. Every function answers for lengths up
 *             to L. Past its range a call gives the right answer or TWF_ERR_TOO_LARGE.
 * Cost        In the comments, N is the length of the output. "Large primes" means that every prime factor of m
 *             exceeds the size of the problem.
 * Threads     One thread at a time uses a context. Contexts are independent, and there is no global state.
 */

#ifndef TWELVEFOLD_H
#define TWELVEFOLD_H

/* Generated from src/ffi by cbindgen. `make header` refreshes it. */

#include <stddef.h>
#include <stdint.h>

/**
 * No array may be longer than this, which is 2^26.
 */
#define TWF_MAX_LEN 67108864

/**
 * Balls, or boxes, that can be told apart.
 */
#define TWF_DISTINCT 1

/**
 * Balls, or boxes, that all look alike.
 */
#define TWF_IDENTICAL 2

/**
 * A box may hold any number of balls.
 */
#define TWF_ANY 3

/**
 * A box holds at most one ball.
 */
#define TWF_AT_MOST_ONE 4

/**
 * A box holds at least one ball.
 */
#define TWF_AT_LEAST_ONE 5

/**
 * A modulus, with its tables and scratch memory. It never keeps an answer.
 */
typedef struct twf_ctx twf_ctx;

/**
 * What every fallible function returns: TWF_OK, or one of the errors.
 */
typedef int32_t twf_status;

/**
 * The call succeeded.
 */
#define TWF_OK 0

/**
 * A required pointer is NULL.
 */
#define TWF_ERR_NULL 1

/**
 * The modulus is out of range, or does not suit this call.
 */
#define TWF_ERR_MODULUS 2

/**
 * An input term is not below the modulus.
 */
#define TWF_ERR_UNREDUCED 3

/**
 * The mathematics has no answer, or an argument has no meaning.
 */
#define TWF_ERR_DOMAIN 4

/**
 * The answer divides by something that shares a factor with the modulus.
 */
#define TWF_ERR_NOT_INVERTIBLE 5

/**
 * The call is past the function's range.
 */
#define TWF_ERR_TOO_LARGE 6

/**
 * An allocation failed.
 */
#define TWF_ERR_NO_MEMORY 7

/**
 * A bug in the library, caught at the boundary. The output is unspecified.
 */
#define TWF_ERR_INTERNAL 8

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The name of a status, such as "TWF_ERR_DOMAIN", or "unknown". The string is static.
 */
const char *twf_status_name(twf_status status);

/**
 * The library's version, such as "0.1.0". The string is static.
 */
const char *twf_version(void);

/**
 * Makes a context for a modulus from 1 to 2^32 - 1. It builds no tables. On an error `*out` is NULL.
 */
twf_status twf_ctx_new(twf_ctx **out, uint64_t modulus);

/**
 * Frees a context with all its memory. NULL is allowed.
 */
void twf_ctx_free(twf_ctx *ctx);

/**
 * The modulus, or 0 for NULL.
 */
uint64_t twf_ctx_modulus(const twf_ctx *ctx);

/**
 * Why the latest call that returns a status failed, in one sentence; "" if it did not, or for NULL.
 * The string stays valid until the next such call.
 */
const char *twf_ctx_last_error(const twf_ctx *ctx);

/**
 * "avx512", "avx2" or "portable": the best that this processor runs, until another is set. "" for NULL.
 */
const char *twf_ctx_backend(const twf_ctx *ctx);

/**
 * Switches to the backend of this name, and drops the context's tables and scratch memory.
 * TWF_ERR_DOMAIN for an unknown name, or for one that this processor cannot run.
 */
twf_status twf_ctx_set_backend(twf_ctx *ctx, const char *name);

/**
 * c(n, k): the permutations of n items that have k cycles. 0 outside.
 *
 * Range: n < L; or any n when m is a prime below 2^13.
 * Cost: that of the row; a few look-ups when repeated under such a prime.
 */
twf_status twf_stirling1u(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * s(n, k) = (-1)^(n-k) c(n, k). 0 outside.
 *
 * Range: n < L; or any n when m is a prime below 2^13.
 * Cost: that of the row; a few look-ups when repeated under such a prime.
 */
twf_status twf_stirling1s(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * S(n, k): the ways to split n labelled items into k non-empty blocks. 0 outside.
 *
 * Range: k < L; or any k when m is a prime below 2^13.
 * Cost: O(k log n) under large primes, otherwise that of the row; a few look-ups when repeated under a prime below
 * 2^13.
 */
twf_status twf_stirling2(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
 *
 * Range: n < L.
 * Cost: O(n log n) under large primes, otherwise O(n log^2 n).
 */
twf_status twf_stirling1u_row(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t n);

/**
 * s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
 *
 * Range: n < L.
 * Cost: O(n log n) under large primes, otherwise O(n log^2 n).
 */
twf_status twf_stirling1s_row(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t n);

/**
 * S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
 *
 * Range: any n.
 * Cost: one product under large primes; otherwise O(N log^2 N), and three products for each doubling of n past N.
 */
twf_status twf_stirling2_row(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t n);

/**
 * c(0, k), c(1, k), ...: the permutations that have k cycles.
 *
 * Range: any k.
 * Cost: O(N log N) under large primes, otherwise O(N log^2 N).
 */
twf_status twf_stirling1u_col(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t k);

/**
 * s(0, k), s(1, k), ...: the same with the signs (-1)^(n-k).
 *
 * Range: any k.
 * Cost: O(N log N) under large primes, otherwise O(N log^2 N).
 */
twf_status twf_stirling1s_col(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t k);

/**
 * S(0, k), S(1, k), ...: the set partitions that have k blocks.
 *
 * Range: any k.
 * Cost: O(N log N) under large primes, otherwise O(N log N + k log^2 k).
 */
twf_status twf_stirling2_col(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t k);

/**
 * c(n, k) at `out[n * cols + k]`.
 *
 * Range: rows * cols <= TWF_MAX_LEN.
 * Cost: O(rows * cols).
 */
twf_status twf_stirling1u_table(twf_ctx *ctx, uint32_t *out, size_t rows, size_t cols);

/**
 * s(n, k) at `out[n * cols + k]`.
 *
 * Range: rows * cols <= TWF_MAX_LEN.
 * Cost: O(rows * cols).
 */
twf_status twf_stirling1s_table(twf_ctx *ctx, uint32_t *out, size_t rows, size_t cols);

/**
 * S(n, k) at `out[n * cols + k]`.
 *
 * Range: rows * cols <= TWF_MAX_LEN.
 * Cost: O(rows * cols).
 */
twf_status twf_stirling2_table(twf_ctx *ctx, uint32_t *out, size_t rows, size_t cols);

/**
 * All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
 * any number in a box, 1 for at most one or 2 for at least one.
 *
 * Range: balls < L.
 * Cost: that of a second-kind row's sum, plus that of the partitions into at most `boxes` parts.
 */
twf_status twf_twelvefold(twf_ctx *ctx, uint32_t out[12], int64_t balls, int64_t boxes);

/**
 * One of the twelve counts of balls in boxes. Each kind is TWF_DISTINCT or TWF_IDENTICAL, and the rule is TWF_ANY,
 * TWF_AT_MOST_ONE or TWF_AT_LEAST_ONE.
 *
 * Range: balls < L; or wherever the function for that one formula answers.
 * Cost: that of the one formula.
 */
twf_status twf_balls_in_boxes(twf_ctx *ctx, uint32_t *out, int64_t balls, uint32_t ball_kind, int64_t boxes, uint32_t box_kind, uint32_t rule);

/**
 * a + b.
 *
 * Range: lengths up to TWF_MAX_LEN.
 * Cost: O(N).
 */
twf_status twf_poly_add(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len);

/**
 * a - b.
 *
 * Range: lengths up to TWF_MAX_LEN.
 * Cost: O(N).
 */
twf_status twf_poly_sub(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len);

/**
 * a * b.
 *
 * Range: lengths up to TWF_MAX_LEN.
 * Cost: O(N log s), where s is the length of the shorter factor.
 */
twf_status twf_poly_mul(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len);

/**
 * The derivative of a.
 *
 * Range: lengths up to TWF_MAX_LEN.
 * Cost: O(N).
 */
twf_status twf_poly_derivative(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * a * num / den. Divides by den.
 *
 * Range: lengths up to TWF_MAX_LEN.
 * Cost: O(N).
 */
twf_status twf_poly_scale(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, int64_t num, int64_t den);

/**
 * The product of polynomials stored end to end in `coeffs`, whose lengths are `lens`. Those must sum to the length
 * of `coeffs`.
 *
 * Range: lengths up to L.
 * Cost: O(T log^2 T) for T coefficients in all.
 */
twf_status twf_poly_product(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *coeffs, size_t coeffs_len, const size_t *lens, size_t lens_len);

/**
 * a(x + c).
 *
 * Range: lengths up to L.
 * Cost: one product under large primes, otherwise O(T log^2 T) for T terms of a.
 */
twf_status twf_poly_taylor_shift(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, int64_t c);

/**
 * The integral of a, with constant term 0. Divides by 1 .. min(N - 1, length of a).
 *
 * Range: lengths up to L.
 * Cost: O(N).
 */
twf_status twf_poly_integral(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * 1 / a, modulo x^N. Divides by `a[0]`.
 *
 * Range: lengths up to L.
 * Cost: O(N log N): about two products.
 */
twf_status twf_series_inv(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * a / b, modulo x^N. Divides by `b[0]`.
 *
 * Range: lengths up to L.
 * Cost: O(N log N): about two products.
 */
twf_status twf_series_div(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len);

/**
 * ln a, modulo x^N. `a[0]` must be 1. Divides by 1 .. N - 1.
 *
 * Range: lengths up to L.
 * Cost: O(N log N): about two products.
 */
twf_status twf_series_ln(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * exp a, modulo x^N. `a[0]` must be 0. Divides by 1 .. N - 1.
 *
 * Range: lengths up to L.
 * Cost: O(N log N): about three products.
 */
twf_status twf_series_exp(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * a^exponent, modulo x^N, for any a, leading zeros included. Divides by `a[0]` when the exponent is negative.
 *
 * Range: lengths up to L; any exponent.
 * Cost: O(N log N) under large primes, otherwise O(N log N log exponent).
 */
twf_status twf_series_pow(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, int64_t exponent);

/**
 * The square root of a, modulo x^N, for an odd m. The root of zero is zero. Otherwise let c x^d be the lowest non-
 * zero term: d must be even, and c a square under a prime or 1 under a composite m. The root starts with the least
 * square root of c.
 *
 * Range: lengths up to L.
 * Cost: O(N log N): about two products.
 */
twf_status twf_series_sqrt(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * n!.
 *
 * Range: any n.
 * Cost: O(sqrt(n) log n); a look-up when repeated with n < 2^24.
 */
twf_status twf_factorial(twf_ctx *ctx, uint32_t *out, int64_t n);

/**
 * 0!, 1!, 2!, ...
 *
 * Range: lengths up to TWF_MAX_LEN.
 * Cost: O(N).
 */
twf_status twf_factorial_seq(twf_ctx *ctx, uint32_t *out, size_t out_len);

/**
 * 1/0!, 1/1!, 1/2!, ... Divides by 1 .. N - 1.
 *
 * Range: lengths up to L.
 * Cost: O(N).
 */
twf_status twf_inverse_factorial_seq(twf_ctx *ctx, uint32_t *out, size_t out_len);

/**
 * x(x-1)...(x-n+1).
 *
 * Range: any x and n.
 * Cost: O(sqrt(n) log n).
 */
twf_status twf_falling_factorial(twf_ctx *ctx, uint32_t *out, int64_t x, int64_t n);

/**
 * x(x+1)...(x+n-1).
 *
 * Range: any x and n.
 * Cost: O(sqrt(n) log n).
 */
twf_status twf_rising_factorial(twf_ctx *ctx, uint32_t *out, int64_t x, int64_t n);

/**
 * C(n, k). 0 outside.
 *
 * Range: any n, unless a prime power p^e > 2^24 with e > 1 divides m; then min(k, n-k) < L.
 * Cost: at most O(min(k, n-k)). Within the range of twf_binomial_many, a few look-ups when repeated.
 */
twf_status twf_binomial(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * C(`n[i]`, `k[i]`) for each i. 0 outside.
 *
 * Range: n < L; or any n when no prime power above 2^24 divides m.
 * Cost: a few look-ups a query, after tables up to the largest n or prime power.
 */
twf_status twf_binomial_many(twf_ctx *ctx, uint32_t *out, const int64_t *n, const int64_t *k, size_t count);

/**
 * C(n, 0), C(n, 1), ...
 *
 * Range: any n.
 * Cost: O(N).
 */
twf_status twf_binomial_row(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t n);

/**
 * C(0, k), C(1, k), ...
 *
 * Range: any k.
 * Cost: O(N).
 */
twf_status twf_binomial_col(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t k);

/**
 * C(n, k) at `out[n * cols + k]`.
 *
 * Range: rows * cols <= TWF_MAX_LEN.
 * Cost: O(rows * cols).
 */
twf_status twf_binomial_table(twf_ctx *ctx, uint32_t *out, size_t rows, size_t cols);

/**
 * (1 + x)^(num / den): the binomials of a negative or fractional upper index. Divides by den alone.
 *
 * Range: any num and den.
 * Cost: O(N).
 */
twf_status twf_binomial_series(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t num, int64_t den);

/**
 * C(n, 0) + ... + C(n, k). 0 outside.
 *
 * Range: n < L; or any n when m is a prime below 2^20.
 * Cost: O(min(k, n-k)); under such a prime, O(m log m) for each digit of n.
 */
twf_status twf_binomial_sum(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * C(`n[i]`, 0) + ... + C(`n[i]`, `k[i]`) for each i. 0 outside.
 *
 * Range: at most 2^20 queries, with n < 2^20, or any n when m is a prime below 2^13.
 * Cost: about O(n sqrt(N)), in vector operations.
 */
twf_status twf_binomial_sum_many(twf_ctx *ctx, uint32_t *out, const int64_t *n, const int64_t *k, size_t count);

/**
 * The exponent of the prime p in n!, by Legendre's formula.
 *
 * Range: any n and any prime.
 * Cost: O(log n).
 */
twf_status twf_factorial_valuation(int64_t *out, int64_t n, int64_t p);

/**
 * The exponent of the prime p in C(n, k), as in Kummer's theorem. k must not exceed n.
 *
 * Range: any n and any prime.
 * Cost: O(log n).
 */
twf_status twf_binomial_valuation(int64_t *out, int64_t n, int64_t k, int64_t p);

/**
 * The exponent of the prime p in the multinomial of the counts.
 *
 * Range: counts that sum to less than 2^63.
 * Cost: O(log n) for each count.
 */
twf_status twf_multinomial_valuation(int64_t *out, const int64_t *counts, size_t counts_len, int64_t p);

/**
 * The multisets of size k drawn from n kinds: C(n+k-1, k), and 1 at (0, 0). 0 outside.
 *
 * Range: k < L.
 * Cost: that of a binomial.
 */
twf_status twf_multichoose(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * The arrangements of all the letters, where `counts[i]` is the number of copies of letter i.
 *
 * Range: the counts sum to less than L.
 * Cost: O(T) for T letters in all.
 */
twf_status twf_multinomial(twf_ctx *ctx, uint32_t *out, const int64_t *counts, size_t counts_len);

/**
 * `out[r]` is the number of words of length r that can be spelt from the letters. A count above N counts as N.
 *
 * Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
 * Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
 */
twf_status twf_multiset_permutations(twf_ctx *ctx, uint32_t *out, size_t out_len, const int64_t *counts, size_t counts_len);

/**
 * The arrangements of all the letters in which no two neighbours are equal.
 *
 * Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
 * Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
 */
twf_status twf_multiset_no_adjacent(twf_ctx *ctx, uint32_t *out, const int64_t *counts, size_t counts_len);

/**
 * F(n), where F(0) = 0 and F(1) = 1.
 *
 * Range: any n.
 * Cost: O(log n).
 */
twf_status twf_fibonacci(twf_ctx *ctx, uint32_t *out, int64_t n);

/**
 * The Fibonacci numbers 0, 1, 1, 2, 3, ...
 *
 * Range: lengths up to TWF_MAX_LEN.
 * Cost: O(N).
 */
twf_status twf_fibonacci_seq(twf_ctx *ctx, uint32_t *out, size_t out_len);

/**
 * The Catalan numbers 1, 1, 2, 5, 14, ...
 *
 * Range: lengths up to L.
 * Cost: O(N).
 */
twf_status twf_catalan_seq(twf_ctx *ctx, uint32_t *out, size_t out_len);

/**
 * The Bell numbers 1, 1, 2, 5, 15, ...
 *
 * Range: lengths up to L.
 * Cost: O(N log N) under large primes, otherwise O(N log^2 N).
 */
twf_status twf_bell_seq(twf_ctx *ctx, uint32_t *out, size_t out_len);

/**
 * The partition numbers 1, 1, 2, 3, 5, ...
 *
 * Range: lengths up to L.
 * Cost: O(N log N).
 */
twf_status twf_partitions_seq(twf_ctx *ctx, uint32_t *out, size_t out_len);

/**
 * The Catalan number C(2n, n) / (n + 1).
 *
 * Range: n < L.
 * Cost: that of two binomials.
 */
twf_status twf_catalan(twf_ctx *ctx, uint32_t *out, int64_t n);

/**
 * The Bell number: all the partitions of a set of n items.
 *
 * Range: n < L.
 * Cost: O(n log n) under large primes, with no product; otherwise O(n log^2 n).
 */
twf_status twf_bell(twf_ctx *ctx, uint32_t *out, int64_t n);

/**
 * The ways to write n as a sum of positive integers, in any order.
 *
 * Range: n < L.
 * Cost: O(n log n).
 */
twf_status twf_partitions(twf_ctx *ctx, uint32_t *out, int64_t n);

/**
 * `out[n]` is the number of partitions of n into at most k parts.
 *
 * Range: any k.
 * Cost: O(N log N) under large primes, otherwise at most O(N sqrt(N)).
 */
twf_status twf_partitions_at_most_seq(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t k);

/**
 * The Bernoulli numbers 1, -1/2, 1/6, 0, ... Divides by 1 .. N.
 *
 * Range: lengths up to L.
 * Cost: O(N log N).
 */
twf_status twf_bernoulli_seq(twf_ctx *ctx, uint32_t *out, size_t out_len);

/**
 * A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). 0 outside.
 *
 * Range: k < L.
 * Cost: O(k log n).
 */
twf_status twf_eulerian(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * A(n, 0), A(n, 1), ...
 *
 * Range: any n.
 * Cost: one product.
 */
twf_status twf_eulerian_row(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t n);

/**
 * A(n, k) at `out[n * cols + k]`.
 *
 * Range: rows * cols <= TWF_MAX_LEN.
 * Cost: O(rows * cols).
 */
twf_status twf_eulerian_table(twf_ctx *ctx, uint32_t *out, size_t rows, size_t cols);

/**
 * The second-order Eulerian number E(n, k) at `out[n * cols + k]`.
 *
 * Range: rows * cols <= TWF_MAX_LEN.
 * Cost: O(rows * cols).
 */
twf_status twf_eulerian2_table(twf_ctx *ctx, uint32_t *out, size_t rows, size_t cols);

/**
 * E(n, k) = (k+1) E(n-1, k) + (2n-k-1) E(n-1, k-1), and 1 at (0, 0). 0 outside.
 *
 * Range: n <= 2^16.
 * Cost: O(n k), in vector operations.
 */
twf_status twf_eulerian2(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * E(n, 0), E(n, 1), ...
 *
 * Range: n <= 2^16.
 * Cost: O(n N), in vector operations.
 */
twf_status twf_eulerian2_row(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t n);

/**
 * 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
 *
 * Range: k < L; any n.
 * Cost: O(k log k), with no product.
 */
twf_status twf_power_sum(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * 0^k + 1^k + ... + n^k for k = 0, 1, ...
 *
 * Range: any n.
 * Cost: O(N log N) under large primes, otherwise O(N log^2 N).
 */
twf_status twf_power_sum_seq(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t n);

/**
 * 0^k + 1^k + ... + n^k as a polynomial in n, of k + 2 coefficients. Divides by 1 .. k + 1.
 *
 * Range: k < L - 1.
 * Cost: O(k log k).
 */
twf_status twf_faulhaber(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t k);

/**
 * `out[n]` is the sum over k of C(n, k) `a[k]`.
 *
 * Range: lengths up to L.
 * Cost: one product under large primes, otherwise O(N log^2 N).
 */
twf_status twf_binomial_transform(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * `out[n]` is the sum over k of (-1)^(n-k) C(n, k) `a[k]`.
 *
 * Range: lengths up to L.
 * Cost: one product under large primes, otherwise O(N log^2 N).
 */
twf_status twf_binomial_transform_inverse(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * `out[n]` is the sum over k of S(n, k) `a[k]`.
 *
 * Range: lengths up to L.
 * Cost: O(N log^2 N).
 */
twf_status twf_stirling_transform(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * `out[n]` is the sum over k of s(n, k) `a[k]`, with the signed first kind.
 *
 * Range: lengths up to L.
 * Cost: O(N log^2 N).
 */
twf_status twf_stirling_transform_inverse(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * The same polynomial in the falling powers 1, x, x(x-1), ...
 *
 * Range: lengths up to L.
 * Cost: O(T log^2 T) for T terms of a.
 */
twf_status twf_poly_to_falling(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * The ordinary coefficients of a polynomial given in falling powers.
 *
 * Range: lengths up to L.
 * Cost: O(T log^2 T) for T terms of a.
 */
twf_status twf_poly_from_falling(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * The same polynomial in the rising powers 1, x, x(x+1), ...
 *
 * Range: lengths up to L.
 * Cost: O(T log^2 T) for T terms of a.
 */
twf_status twf_poly_to_rising(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * The ordinary coefficients of a polynomial given in rising powers.
 *
 * Range: lengths up to L.
 * Cost: O(T log^2 T) for T terms of a.
 */
twf_status twf_poly_from_rising(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * The values at 0, 1, ... of the polynomial whose falling coefficients are a.
 *
 * Range: lengths up to L.
 * Cost: one product under large primes, otherwise O(N log^2 N).
 */
twf_status twf_falling_to_values(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * The falling coefficients of the polynomial of least degree whose values at 0, 1, ... are a. Divides by 1 .. min(N,
 * length of a) - 1.
 *
 * Range: lengths up to L.
 * Cost: one product.
 */
twf_status twf_falling_from_values(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* TWELVEFOLD_H */
