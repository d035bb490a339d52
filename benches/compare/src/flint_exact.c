/* FLINT's side of each job on exact integers. Each fills the first entries of a vector, from n. */

#include <flint/arith.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>

fmpz *flint_vector(slong len) { return _fmpz_vec_init(len); }
void flint_vector_free(fmpz *vector, slong len) { _fmpz_vec_clear(vector, len); }

/* GMP does the work. */
void flint_decimal(char *out, const fmpz *vector, slong index) { fmpz_get_str(out, 10, vector + index); }

void flint_exact_second_row(fmpz *out, ulong n) { arith_stirling_number_2_vec(out, n, n + 1); }
void flint_exact_first_row(fmpz *out, ulong n) { arith_stirling_number_1u_vec(out, n, n + 1); }
void flint_exact_bell_seq(fmpz *out, ulong n) { arith_bell_number_vec(out, n + 1); }
void flint_exact_partitions(fmpz *out, ulong n) { arith_number_of_partitions_vec(out, n + 1); }
void flint_exact_first(fmpz *out, ulong n) { arith_stirling_number_1u(out, n, n / 2); }
void flint_exact_second(fmpz *out, ulong n) { arith_stirling_number_2(out, n, n / 2); }
void flint_exact_bell(fmpz *out, ulong n) { arith_bell_number(out, n); }
