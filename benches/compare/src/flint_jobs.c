/* FLINT's side of each job: its own function where it has one, and otherwise the usual formula over its series
 * functions. All have one signature; `len` is the length of each input, and of the output unless it is a product. */

#include <flint/arith.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#ifndef FLINT_HAVE_FFT_SMALL
#error "This FLINT lacks fft_small, and beating it would prove nothing. Run `make compare`."
#endif

typedef struct {
    nn_ptr out;
    nn_srcptr a, b;
    slong len;
    ulong k, modulus;
} job;

static nmod_t modulus_of(const job *j) {
    nmod_t mod;
    nmod_init(&mod, j->modulus);
    return mod;
}

/* 1 / i! for i < len. */
static nn_ptr inverse_factorials(slong len, nmod_t mod) {
    nn_ptr table = _nmod_vec_init(len);
    ulong last = 1;
    for (slong i = 2; i < len; i++) last = nmod_mul(last, i, mod);
    table[len - 1] = nmod_inv(last, mod);
    for (slong i = len - 1; i > 0; i--) table[i - 1] = nmod_mul(table[i], i, mod);
    return table;
}

/* a^k for a[0] = 1, as exp(k ln a). FLINT's own power squares repeatedly, which is several times slower. */
static void power(nn_ptr out, nn_srcptr a, ulong k, slong len, nmod_t mod) {
    nn_ptr log = _nmod_vec_init(len);
    _nmod_poly_log_series(log, a, len, len, mod);
    _nmod_vec_scalar_mul_nmod(log, log, len, k % mod.n, mod);
    _nmod_poly_exp_series(out, log, len, len, mod);
    _nmod_vec_clear(log);
}

/* The n + 1 terms of x (x - 1) ... (x - n + 1), by FLINT's own product of roots. */
static void falling_by_roots(nn_ptr out, slong n, nmod_t mod) {
    nn_ptr roots = _nmod_vec_init(n);
    for (slong i = 0; i < n; i++) roots[i] = i;
    _nmod_poly_product_roots_nmod_vec(out, roots, n, mod);
    _nmod_vec_clear(roots);
}

/* The same by doubling, which is faster. */
static void falling(nn_ptr out, slong n, nmod_t mod) {
    if (n < 1024) {
        falling_by_roots(out, n, mod);
        return;
    }
    slong half = n / 2;
    nn_ptr low = _nmod_vec_init(2 * half + 3), high = low + half + 1;
    falling(low, half, mod);
    _nmod_vec_set(high, low, half + 1);
    _nmod_poly_taylor_shift(high, nmod_neg(half, mod), half + 1, mod);
    if (n % 2) {
        high[half + 1] = 1;
        for (slong i = half; i >= 0; i--) high[i] = nmod_sub(i ? high[i - 1] : 0, nmod_mul(high[i], n - 1, mod), mod);
    }
    _nmod_poly_mul(out, high, n - half + 1, low, half + 1, mod);
    _nmod_vec_clear(low);
}

void flint_product(const job *j) { _nmod_poly_mul(j->out, j->a, j->len, j->b, j->len, modulus_of(j)); }
void flint_inverse(const job *j) { _nmod_poly_inv_series(j->out, j->a, j->len, j->len, modulus_of(j)); }
void flint_ln(const job *j) { _nmod_poly_log_series(j->out, j->a, j->len, j->len, modulus_of(j)); }
void flint_exp(const job *j) { _nmod_poly_exp_series(j->out, j->b, j->len, j->len, modulus_of(j)); }
void flint_sqrt(const job *j) { _nmod_poly_sqrt_series(j->out, j->a, j->len, j->len, modulus_of(j)); }
void flint_power(const job *j) { power(j->out, j->a, j->k, j->len, modulus_of(j)); }
void flint_first_row(const job *j) { falling(j->out, j->len - 1, modulus_of(j)); }
void flint_first_row_by_roots(const job *j) { falling_by_roots(j->out, j->len - 1, modulus_of(j)); }
void flint_bell(const job *j) { arith_bell_number_nmod_vec(j->out, j->len, modulus_of(j)); }
void flint_partitions(const job *j) { arith_number_of_partitions_nmod_vec(j->out, j->len, modulus_of(j)); }

void flint_shift(const job *j) {
    _nmod_vec_set(j->out, j->a, j->len);
    _nmod_poly_taylor_shift(j->out, j->k, j->len, modulus_of(j));
}

/* i^n / i! times (-1)^i / i!, with a sieve for the powers. */
void flint_second_row(const job *j) {
    nmod_t mod = modulus_of(j);
    slong len = j->len, found = 0;
    nn_ptr signs = inverse_factorials(len, mod), powers = flint_calloc(len, sizeof(ulong));
    nn_ptr primes = _nmod_vec_init(len);
    powers[1] = 1;
    for (slong i = 2; i < len; i++) {
        if (!powers[i]) powers[primes[found++] = i] = nmod_pow_ui(i, len - 1, mod);
        for (slong p = 0; p < found && i * (slong)primes[p] < len; p++) {
            powers[i * primes[p]] = nmod_mul(powers[i], powers[primes[p]], mod);
            if ((unsigned)i % (unsigned)primes[p] == 0) break;
        }
    }
    for (slong i = 0; i < len; i++) {
        powers[i] = nmod_mul(powers[i], signs[i], mod);
        if (i % 2) signs[i] = nmod_neg(signs[i], mod);
    }
    _nmod_poly_mullow(j->out, powers, len, signs, len, len, mod);
    _nmod_vec_clear(signs);
    _nmod_vec_clear(powers);
    _nmod_vec_clear(primes);
}

/* n! / k! times the terms of (-ln(1 - x))^k. */
void flint_first_column(const job *j) {
    nmod_t mod = modulus_of(j);
    slong k = j->k, len = j->len - k;
    nn_ptr log = inverse_factorials(len + 1, mod);
    ulong factor = 1;
    for (slong i = 0; i < len; i++) {
        log[i] = nmod_mul(log[i + 1], factor, mod);
        factor = nmod_mul(factor, i + 1, mod);
    }
    _nmod_vec_zero(j->out, k);
    power(j->out + k, log, k, len, mod);
    factor = 1;
    for (slong n = k; n < j->len; n++) {
        j->out[n] = nmod_mul(j->out[n], factor, mod);
        factor = nmod_mul(factor, n + 1, mod);
    }
    _nmod_vec_clear(log);
}

/* x^k over a reversed row of the first kind. */
void flint_second_column(const job *j) {
    nmod_t mod = modulus_of(j);
    slong k = j->k;
    nn_ptr row = _nmod_vec_init(k + 2);
    falling(row, k + 1, mod);
    _nmod_poly_reverse(row, row, k + 2, k + 2);
    _nmod_vec_zero(j->out, k);
    _nmod_poly_inv_series(j->out + k, row, k + 1, j->len - k, mod);
    _nmod_vec_clear(row);
}

/* exp of the sum of x^(di) / i over d <= k. */
void flint_bounded_partitions(const job *j) {
    nmod_t mod = modulus_of(j);
    slong len = j->len;
    nn_ptr inverses = inverse_factorials(len, mod), log = flint_calloc(len, sizeof(ulong));
    for (ulong d = 1; d <= j->k; d++)
        for (slong n = d; n < len; n += d) log[n] += d;
    ulong factorial = 1;
    for (slong n = 1; n < len; n++) {
        log[n] = nmod_mul(nmod_mul(log[n], inverses[n], mod), factorial, mod);
        factorial = nmod_mul(factorial, n, mod);
    }
    _nmod_poly_exp_series(j->out, log, len, len, mod);
    _nmod_vec_clear(inverses);
    _nmod_vec_clear(log);
}

void flint_remainder(const job *j) { _nmod_poly_rem(j->out, j->a, j->len, j->b, j->len / 2, modulus_of(j)); }
void flint_evaluate(const job *j) { _nmod_poly_evaluate_nmod_vec(j->out, j->a, j->len, j->b, j->len, modulus_of(j)); }
void flint_interpolate(const job *j) { _nmod_poly_interpolate_nmod_vec(j->out, j->b, j->a, j->len, modulus_of(j)); }
void flint_compose(const job *j) { _nmod_poly_compose_series(j->out, j->a, j->len, j->b, j->len, j->len, modulus_of(j)); }
void flint_revert(const job *j) { _nmod_poly_revert_series(j->out, j->b, j->len, j->len, modulus_of(j)); }

/* FLINT's geometric points are the powers of the square of its argument. */
void flint_evaluate_geometric(const job *j) {
    _nmod_poly_evaluate_geometric_nmod_vec_fast(j->out, j->a, j->len, 3, j->len, modulus_of(j));
}

void flint_interpolate_geometric(const job *j) {
    nmod_poly_t f;
    nmod_poly_init(f, j->modulus);
    nmod_poly_interpolate_geometric_nmod_vec_fast(f, 3, j->a, j->len);
    _nmod_vec_set(j->out, f->coeffs, f->length);
    nmod_poly_clear(f);
}

/* The term in x^(10^18) of b / a, by Bostan and Mori's halving. */
void flint_far_term(const job *j) {
    nmod_t mod = modulus_of(j);
    slong len = j->len;
    nn_ptr p = _nmod_vec_init(5 * len), q = p + len, mirrored = q + len, product = mirrored + len;
    _nmod_vec_set(p, j->b, len);
    _nmod_vec_set(q, j->a, len);
    for (ulong n = UWORD(1000000000000000000); n; n /= 2) {
        if (n < (ulong)len) len = n + 1;
        for (slong i = 0; i < len; i++) mirrored[i] = i % 2 ? nmod_neg(q[i], mod) : q[i];
        product[2 * len - 1] = 0;
        _nmod_poly_mul(product, p, len, mirrored, len, mod);
        for (slong i = 0; i < len; i++) p[i] = product[2 * i + n % 2];
        _nmod_poly_mul(product, q, len, mirrored, len, mod);
        for (slong i = 0; i < len; i++) q[i] = product[2 * i];
    }
    j->out[0] = p[0];
    _nmod_vec_clear(p);
}

void flint_shortest(const job *j) {
    nmod_berlekamp_massey_t search;
    nmod_berlekamp_massey_init(search, j->modulus);
    nmod_berlekamp_massey_add_points(search, j->a, j->len);
    nmod_berlekamp_massey_reduce(search);
    const nmod_poly_struct *found = nmod_berlekamp_massey_V_poly(search);
    _nmod_poly_make_monic(j->out, found->coeffs, found->length, modulus_of(j));
    nmod_berlekamp_massey_clear(search);
}

void flint_gcd(const job *j) {
    nn_ptr gcd = _nmod_vec_init(j->len);
    slong len = _nmod_poly_gcd(gcd, j->a, j->len, j->b, j->len, modulus_of(j));
    _nmod_vec_zero(j->out, j->len);
    _nmod_poly_make_monic(j->out, gcd, len, modulus_of(j));
    _nmod_vec_clear(gcd);
}
