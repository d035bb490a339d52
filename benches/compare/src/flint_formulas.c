/* FLINT's side of each formula, by fmpq_poly or fmpz_poly. Each writes `len` numerators and denominators in turn. */

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>

/* Each of these takes the series, and clears it. */

static void write_integers(fmpz *out, fmpz_poly_t f, slong shift, slong len) {
    for (slong n = 0; n < len; n++) {
        if (n >= shift) fmpz_poly_get_coeff_fmpz(out + 2 * n, f, n - shift);
        fmpz_one(out + 2 * n + 1);
    }
    fmpz_poly_clear(f);
}

static void write_fractions(fmpz *out, fmpq_poly_t f, slong len) {
    for (slong n = 0; n < len; n++) fmpq_poly_get_coeff_fmpq((fmpq *)(out + 2 * n), f, n);
    fmpq_poly_clear(f);
}

/* Term n times n!, which is an integer. */
static void write_counts(fmpz *out, fmpq_poly_t f, slong len) {
    fmpz_t divisor;
    fmpz_init_set(divisor, fmpq_poly_denref(f));
    fmpz_t factorial;
    fmpz_init_set_ui(factorial, 1);
    for (slong n = 0; n < len; n++) {
        fmpz_mul(out + 2 * n, fmpq_poly_numref(f) + n, factorial);
        fmpz_divexact(out + 2 * n, out + 2 * n, divisor);
        fmpz_one(out + 2 * n + 1);
        fmpz_mul_ui(factorial, factorial, n + 1);
    }
    fmpz_clear(factorial);
    fmpz_clear(divisor);
    fmpq_poly_clear(f);
}

static void init_x(fmpq_poly_t f) {
    fmpq_poly_init(f);
    fmpq_poly_set_coeff_si(f, 1, 1);
}

static void init_bell(fmpq_poly_t f, slong len) {
    init_x(f);
    fmpq_poly_exp_series(f, f, len);
    fmpq_poly_set_coeff_si(f, 0, 0);
    fmpq_poly_exp_series(f, f, len);
}

void flint_formula_bell(fmpz *out, slong len) {
    fmpq_poly_t f;
    init_bell(f, len);
    write_counts(out, f, len);
}

void flint_formula_bell_fractions(fmpz *out, slong len) {
    fmpq_poly_t f;
    init_bell(f, len);
    write_fractions(out, f, len);
}

/* (1 + sin x) / cos x. */
void flint_formula_zigzag(fmpz *out, slong len) {
    fmpq_poly_t sine, cosine;
    init_x(sine);
    init_x(cosine);
    fmpq_poly_sin_series(sine, sine, len);
    fmpq_poly_cos_series(cosine, cosine, len);
    fmpq_poly_set_coeff_si(sine, 0, 1);
    fmpq_poly_div_series(sine, sine, cosine, len);
    fmpq_poly_clear(cosine);
    write_counts(out, sine, len);
}

/* (1 - sqrt(1 - 4x)) / 2x. */
void flint_formula_catalan(fmpz *out, slong len) {
    fmpz_poly_t f;
    fmpz_poly_init(f);
    fmpz_poly_set_coeff_si(f, 0, 1);
    fmpz_poly_set_coeff_si(f, 1, -4);
    fmpz_poly_sqrt_series(f, f, len + 1);
    fmpz_poly_shift_right(f, f, 1);
    fmpz_poly_scalar_divexact_si(f, f, -2);
    write_integers(out, f, 0, len);
}

void flint_formula_fibonacci(fmpz *out, slong len) {
    fmpz_poly_t f;
    fmpz_poly_init(f);
    fmpz_poly_set_str(f, "3  1 -1 -1");
    fmpz_poly_inv_series(f, f, len);
    write_integers(out, f, 0, len);
}

void flint_formula_tau(fmpz *out, slong len) {
    fmpz_poly_t f;
    fmpz_poly_init(f);
    fmpz_poly_eta_qexp(f, 24, len - 1);
    write_integers(out, f, 1, len);
}

/* A polynomial whose terms are `size` words each, lowest first. It is never freed. */
fmpz_poly_struct *flint_polynomial(const ulong *words, slong len, slong size) {
    fmpz_poly_struct *f = flint_malloc(sizeof *f);
    fmpz_poly_init2(f, len);
    for (slong n = 0; n < len; n++) fmpz_set_ui_array(f->coeffs + n, words + n * size, size);
    _fmpz_poly_set_length(f, len);
    return f;
}

void flint_formula_product(fmpz *out, slong len, const fmpz_poly_t a, const fmpz_poly_t b) {
    fmpz_poly_t f;
    fmpz_poly_init(f);
    fmpz_poly_mul(f, a, b);
    write_integers(out, f, 0, len);
}
