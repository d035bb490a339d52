/* twelvefold: Stirling numbers, the twelvefold way and power series modulo m. MIT licence.
 *
 * Arguments   come in one order: context, output, input arrays, scalars. A length follows its pointer.
 * Results     are residues in 0..m. Every function works under every modulus, unless its comment says that it
 *             divides. 0^0 and an empty product are 1.
 * Buffers     belong to the caller. Exactly out_len terms are written: the answer, then zeros. A pointer may be
 *             NULL when its length is 0. The output may overlap any input.
 * Residues    in an input are coefficients, lowest degree first, and must be below m. Missing terms are zero.
 * Integers    are exact, not residues. x, c, r, num, den and exponent may be negative. A negative n or k gives
 *             0 where a comment says "0 outside", and TWF_ERR_DOMAIN elsewhere.
 * Errors      leave the output untouched and the context usable; twf_ctx_last_error names the cause. No call
 *             aborts, unwinds, prints or hangs.
 * Range       L is 2^24 when m is a prime above 2^25, and 2^22 otherwise. Every function answers for lengths up
 *             to L. Past its range a call gives the right answer or TWF_ERR_TOO_LARGE.
 * Cost        In the comments, N is the length of the output. "Large primes" means that every prime factor of m
 *             exceeds the size of the problem. Single values in a loop pay for a table, and then are look-ups.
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
 * A modulus, with its scratch memory and tables: roots, factorials, and the triangles and sequences that repeated
 * calls for single values have paid for. A call that writes an array always computes it.
 */
typedef struct twf_ctx twf_ctx;

/**
 * A list of exact integers.
 */
typedef struct twf_ints twf_ints;

/**
 * A product whose factors arrive a term at a time.
 */
typedef struct twf_online twf_online;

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
 * Range: n < L; or k <= 1; or n - k < 2^14; or any n when m is a prime below 2^22.
 * Cost: that of the row, or O((n-k)^2) if that is less.
 */
twf_status twf_stirling1u(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * s(n, k) = (-1)^(n-k) c(n, k). 0 outside.
 *
 * Range: n < L; or k <= 1; or n - k < 2^14; or any n when m is a prime below 2^22.
 * Cost: that of the row, or O((n-k)^2) if that is less.
 */
twf_status twf_stirling1s(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * S(n, k): the ways to split n labelled items into k non-empty blocks. 0 outside.
 *
 * Range: k < L; or n - k < 2^14; or any k when m is a prime below 2^22.
 * Cost: O(k log n) under large primes, otherwise that of the row; or O((n-k)^2) if that is less.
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
 * Range: balls < L; or boxes <= 2^9.
 * Cost: that of a second-kind row's sum, plus that of the partitions into at most `boxes` parts.
 */
twf_status twf_twelvefold(twf_ctx *ctx, uint32_t out[12], int64_t balls, int64_t boxes);

/**
 * One of the twelve counts of balls in boxes. Each kind is TWF_DISTINCT or TWF_IDENTICAL, and the rule is TWF_ANY,
 * TWF_AT_MOST_ONE or TWF_AT_LEAST_ONE.
 *
 * Range: that of twf_twelvefold; or wherever the function for that one formula answers.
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
 * The terms of a * b from x^start on.
 *
 * Range: lengths up to TWF_MAX_LEN; any start.
 * Cost: a middle product costs less than the whole.
 */
twf_status twf_poly_mul_from(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len, int64_t start);

/**
 * q in a = q b + r, where r has a lower degree than b. Trailing zeros do not count. Divides by b's leading
 * coefficient, which is 0 when b is zero.
 *
 * Range: lengths up to L.
 * Cost: a quotient of series as long as q.
 */
twf_status twf_poly_quotient(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len);

/**
 * r in a = q b + r, of a lower degree than b. Divides as the quotient does.
 *
 * Range: lengths up to L.
 * Cost: the quotient, and half a product.
 */
twf_status twf_poly_remainder(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len);

/**
 * `a(points[0])`, `a(points[1])`, ...: an answer of points_len terms. Points may repeat.
 *
 * Range: lengths up to 2^22.
 * Cost: O(T log^2 t), where T is the longer input and t the shorter.
 */
twf_status twf_poly_evaluate(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *points, size_t points_len);

/**
 * The polynomial of degree below values_len that takes these values at these points. TWF_ERR_DOMAIN unless the two are
 * equally long. Divides by the differences of the points.
 *
 * Range: lengths up to 2^22.
 * Cost: O(T log^2 T) for T points.
 */
twf_status twf_poly_interpolate(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *points, size_t points_len, const uint32_t *values, size_t values_len);

/**
 * a(c), a(c r), a(c r^2), ..., for any c and r, 0 included.
 *
 * Range: lengths up to 2^22.
 * Cost: one middle product, where r has an inverse or is 0; otherwise that of any points.
 */
twf_status twf_poly_evaluate_geometric(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, int64_t c, int64_t r);

/**
 * The polynomial of degree below values_len that takes these values at c, c r, c r^2, ... Divides by the differences
 * of those points.
 *
 * Range: lengths up to 2^22.
 * Cost: two products.
 */
twf_status twf_poly_interpolate_geometric(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *values, size_t values_len, int64_t c, int64_t r);

/**
 * From a polynomial's values at 0, 1, ... to its values at c, c + 1, ... Those are integer combinations of the first,
 * so this does not divide.
 *
 * Range: lengths up to L; any c.
 * Cost: one product under a large prime, otherwise two. One value takes linear time.
 */
twf_status twf_poly_extrapolate(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *values, size_t values_len, int64_t c);

/**
 * The same polynomial in the basis 1, (x - p0), (x - p0)(x - p1), ... Missing points are 0.
 *
 * Range: lengths up to L.
 * Cost: O(T log^2 T) for T points, and one division.
 */
twf_status twf_poly_to_newton(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *points, size_t points_len);

/**
 * The ordinary coefficients of a polynomial given in that basis.
 *
 * Range: lengths up to L.
 * Cost: O(T log^2 T) for T points, and one product.
 */
twf_status twf_poly_from_newton(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *points, size_t points_len);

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
 * square root of c. An odd d or a c that is no square is TWF_ERR_DOMAIN under a prime; any other refusal is
 * TWF_ERR_MODULUS.
 *
 * Range: lengths up to L.
 * Cost: O(N log N): about two products.
 */
twf_status twf_series_sqrt(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * The product over k of `(1 - x^k)^-a[k]`: the multisets, by total size, of objects of which `a[k]` have size k.
 * `a[0]` must be 0. Divides by 1 .. N - 1.
 *
 * Range: lengths up to L.
 * Cost: that of exp.
 */
twf_status twf_euler_transform(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * The product over k of `(1 + x^k)^a[k]`: the sets, by total size, of objects of which `a[k]` have size k. `a[0]` must
 * be 0. Divides by 1 .. N - 1.
 *
 * Range: lengths up to L.
 * Cost: that of exp.
 */
twf_status twf_weigh_transform(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * a(b(x)), modulo x^N. `b[0]` need not be 0, since a is a polynomial.
 *
 * Range: lengths up to 2^20.
 * Cost: O(N log^2 N).
 */
twf_status twf_series_compose(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len);

/**
 * The series g with g(0) = 0 and a(g(x)) = x, modulo x^N. `a[0]` must be 0. Divides by `a[1]` alone.
 *
 * Range: lengths up to 2^20.
 * Cost: O(N log^2 N).
 */
twf_status twf_series_revert(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * `out[i]` is the coefficient of x^n in a * b^i.
 *
 * Range: lengths up to 2^20, and n below that.
 * Cost: O(n log^2 n).
 */
twf_status twf_series_power_projection(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len, int64_t n);

/**
 * The terms of a / b from x^start on. Divides by `b[0]`.
 *
 * Range: inputs of up to 2^20 terms; any start.
 * Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
 */
twf_status twf_series_div_from(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len, int64_t start);

/**
 * The terms from start on of the sequence that begins with all of a, and then follows `s(n) = coeffs[0] s(n-1) + ... +
 * coeffs[d-1] s(n-d)`. TWF_ERR_DOMAIN if a_len < coeffs_len.
 *
 * Range: inputs of up to 2^20 terms; any start.
 * Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
 */
twf_status twf_recurrence_terms(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, const uint32_t *coeffs, size_t coeffs_len, int64_t start);

/**
 * `x^d - coeffs[0] x^(d-1) - ... - coeffs[d-1]` for a shortest recurrence that a obeys; d is at most a_len, and 0 for
 * zeros. It is the only one when 2d <= a_len; otherwise any one, the same on every backend. An N of a_len + 1 always
 * holds it, and d is then the index of its last non-zero term. TWF_ERR_MODULUS unless m is prime.
 *
 * Range: inputs of up to 2^20 terms.
 * Cost: O(T log^2 T) for T terms of a.
 */
twf_status twf_recurrence_polynomial(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len);

/**
 * The terms from start on of a, continued by that recurrence. TWF_ERR_MODULUS unless m is prime; then TWF_ERR_DOMAIN
 * unless 2d <= a_len. When 2d = a_len, no term has confirmed the guess.
 *
 * Range: inputs of up to 2^20 terms; any start.
 * Cost: that of finding the recurrence, and of its terms.
 */
twf_status twf_recurrence_guess(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *a, size_t a_len, int64_t start);

/**
 * Makes an online product with the context's modulus and backend. It keeps no reference to the context, and plays the
 * part of one in the rules on errors and threads. On an error `*out` is NULL.
 */
twf_status twf_online_new(twf_ctx *ctx, twf_online **out);

/**
 * The call number n, counted from 0, gives `a[n]` and `b[n]`, and writes the coefficient of x^n in a * b. An a or b
 * that is not below m is TWF_ERR_UNREDUCED. A call that fails changes nothing, and can be repeated.
 *
 * Range: L pushes.
 * Cost: O(n log^2 n) for n pushes.
 */
twf_status twf_online_push(twf_online *online, uint32_t *out, uint32_t a, uint32_t b);

/**
 * Frees an online product with all its memory. NULL is allowed.
 */
void twf_online_free(twf_online *online);

/**
 * Why the latest push failed, in one sentence; "" if it did not, or for NULL.
 */
const char *twf_online_last_error(const twf_online *online);

/**
 * n!.
 *
 * Range: any n.
 * Cost: O(sqrt(n) log n).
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
 * Range: any n.
 * Cost: at most O(min(k, n-k)), and O(sqrt(p) log p) for each digit of n under a prime p. When repeated, a few look-
 * ups if n < L or no prime above 2^24 divides m.
 */
twf_status twf_binomial(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * C(`n[i]`, `k[i]`) for each i. 0 outside.
 *
 * Range: any n.
 * Cost: that of repeated binomials, with their waits for memory overlapped.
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
 * Range: n < L; or k < L; or any when m is a prime below 2^20.
 * Cost: O(min(k, n-k)); under such a prime, O(m log m) for each digit of n.
 */
twf_status twf_binomial_sum(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * C(`n[i]`, 0) + ... + C(`n[i]`, `k[i]`) for each i. 0 outside.
 *
 * Range: count <= 2^20, and one of these: every n < 2^20; the positive k sum to less than L; m is a prime below 2^13.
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
 * Range: any n and k.
 * Cost: that of a binomial.
 */
twf_status twf_multichoose(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k);

/**
 * The arrangements of all the letters, where `counts[i]` is the number of copies of letter i.
 *
 * Range: the counts sum to less than 2^63.
 * Cost: a binomial for each count.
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
 * Range: any n.
 * Cost: that of two binomials.
 */
twf_status twf_catalan(twf_ctx *ctx, uint32_t *out, int64_t n);

/**
 * The Bell number: all the partitions of a set of n items.
 *
 * Range: n < L; or any n when m is a product of distinct primes below 2^16.
 * Cost: O(n log n) under large primes; O(p log p log n) for each such prime p; otherwise O(n log^2 n).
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
 * The permutations with no fixed point: 1, 0, 1, 2, 9, ...
 *
 * Range: lengths up to TWF_MAX_LEN.
 * Cost: O(N).
 */
twf_status twf_derangements_seq(twf_ctx *ctx, uint32_t *out, size_t out_len);

/**
 * The Fubini numbers, of ordered partitions of a set: 1, 1, 3, 13, 75, ...
 *
 * Range: lengths up to L.
 * Cost: O(N log N) under large primes, otherwise at most O(N log^2 N).
 */
twf_status twf_fubini_seq(twf_ctx *ctx, uint32_t *out, size_t out_len);

/**
 * The Lah numbers for k = 0, 1, ...: the ways to split n labelled items into k non-empty lists. That is C(n-1, k-1) n!
 * / k!, and 1 at (0, 0).
 *
 * Range: n < L.
 * Cost: O(n).
 */
twf_status twf_lah_row(twf_ctx *ctx, uint32_t *out, size_t out_len, int64_t n);

/**
 * 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
 *
 * Range: k < L; or n < L.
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
 * The sum of r^i i^k over i = 0 .. n.
 *
 * Range: k < L when m is a prime, or r and 1 - r have inverses; otherwise k < 2^16.
 * Cost: O(k log k) in the first case, and otherwise O(k log k log n).
 */
twf_status twf_power_sum_geometric(twf_ctx *ctx, uint32_t *out, int64_t n, int64_t k, int64_t r);

/**
 * `out[k]` is the sum of `weights[i] points[i]^k`. TWF_ERR_DOMAIN unless the two are equally long.
 *
 * Range: lengths up to 2^22.
 * Cost: O(T log^2 t), where T is the greater of N and the number of points, and t the lesser.
 */
twf_status twf_weighted_power_sums(twf_ctx *ctx, uint32_t *out, size_t out_len, const uint32_t *points, size_t points_len, const uint32_t *weights, size_t weights_len);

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

/**
 * Makes an empty list. It plays the part of a context in the rules on errors and threads. On an error `*out` is NULL.
 */
twf_status twf_ints_new(twf_ints **out);

/**
 * As twf_ctx_set_backend. The contents stay.
 */
twf_status twf_ints_set_backend(twf_ints *ints, const char *name);

/**
 * Frees a list with all its memory. NULL is allowed.
 */
void twf_ints_free(twf_ints *ints);

/**
 * Why the latest call that returns a status failed, in one sentence; "" if it did not, or for NULL.
 */
const char *twf_ints_last_error(const twf_ints *ints);

/**
 * The number of entries, or 0 for NULL.
 */
size_t twf_ints_len(const twf_ints *ints);

/**
 * The fewest bytes that hold an entry in two's complement: 1 for 0 and -128, and 2 for 128. It is 0 for an index past
 * the end, or for NULL.
 */
size_t twf_ints_size(const twf_ints *ints, size_t index);

/**
 * One entry in little-endian two's complement, its sign extended to fill out. An index past the end is
 * TWF_ERR_DOMAIN; then an out that is too short, an empty one included, is TWF_ERR_TOO_LARGE.
 */
twf_status twf_ints_bytes(twf_ints *ints, uint8_t *out, size_t out_len, size_t index);

/**
 * One entry in decimal, with NULs to fill out, at least one. 3 * size + 2 bytes are always enough. It is refused as
 * twf_ints_bytes is.
 */
twf_status twf_ints_decimal(twf_ints *ints, char *out, size_t out_len, size_t index);

/**
 * c(n, k): the permutations of n items that have k cycles. 0 outside.
 *
 * Range: n <= 2^14.
 */
twf_status twf_exact_stirling1u(twf_ints *out, int64_t n, int64_t k);

/**
 * s(n, k): the first kind with the sign (-1)^(n-k). 0 outside.
 *
 * Range: n <= 2^14.
 */
twf_status twf_exact_stirling1s(twf_ints *out, int64_t n, int64_t k);

/**
 * S(n, k): the ways to split n labelled items into k non-empty blocks. 0 outside.
 *
 * Range: n <= 2^14.
 */
twf_status twf_exact_stirling2(twf_ints *out, int64_t n, int64_t k);

/**
 * c(n, 0), c(n, 1), ...
 *
 * Range: n and N - 1 <= 2^14.
 */
twf_status twf_exact_stirling1u_row(twf_ints *out, size_t out_len, int64_t n);

/**
 * s(n, 0), s(n, 1), ...
 *
 * Range: n and N - 1 <= 2^14.
 */
twf_status twf_exact_stirling1s_row(twf_ints *out, size_t out_len, int64_t n);

/**
 * S(n, 0), S(n, 1), ...
 *
 * Range: n and N - 1 <= 2^14.
 */
twf_status twf_exact_stirling2_row(twf_ints *out, size_t out_len, int64_t n);

/**
 * A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
 *
 * Range: n and N - 1 <= 2^14.
 */
twf_status twf_exact_eulerian_row(twf_ints *out, size_t out_len, int64_t n);

/**
 * c(0, k), c(1, k), ...
 *
 * Range: N - 1 <= 2^14.
 */
twf_status twf_exact_stirling1u_col(twf_ints *out, size_t out_len, int64_t k);

/**
 * s(0, k), s(1, k), ...
 *
 * Range: N - 1 <= 2^14.
 */
twf_status twf_exact_stirling1s_col(twf_ints *out, size_t out_len, int64_t k);

/**
 * S(0, k), S(1, k), ...
 *
 * Range: N - 1 <= 2^14.
 */
twf_status twf_exact_stirling2_col(twf_ints *out, size_t out_len, int64_t k);

/**
 * All twelve counts of balls in boxes, in the order of twf_twelvefold.
 *
 * Range: balls <= 2^14, and boxes < 2^32.
 */
twf_status twf_exact_twelvefold(twf_ints *out, int64_t balls, int64_t boxes);

/**
 * One of the twelve, with the constants of twf_balls_in_boxes.
 *
 * Range: balls <= 2^14, and boxes < 2^32.
 */
twf_status twf_exact_balls_in_boxes(twf_ints *out, int64_t balls, uint32_t ball_kind, int64_t boxes, uint32_t box_kind, uint32_t rule);

/**
 * The Bell number: all the partitions of a set of n items.
 *
 * Range: n <= 2^14.
 */
twf_status twf_exact_bell(twf_ints *out, int64_t n);

/**
 * The Bell numbers 1, 1, 2, 5, 15, ...
 *
 * Range: N - 1 <= 2^14.
 */
twf_status twf_exact_bell_seq(twf_ints *out, size_t out_len);

/**
 * The partition numbers 1, 1, 2, 3, 5, ...
 *
 * Range: N <= 2^18.
 */
twf_status twf_exact_partitions_seq(twf_ints *out, size_t out_len);

/**
 * Entry n is the number of partitions of n into at most k parts.
 *
 * Range: N <= 2^18.
 */
twf_status twf_exact_partitions_at_most_seq(twf_ints *out, size_t out_len, int64_t k);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* TWELVEFOLD_H */
