/* FLINT's side of each job on exact integers. Each fills a vector, from the same two arguments as ours. */

#include <flint/arith.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>

fmpz *flint_vector(slong len) { return _fmpz_vec_init(len); }
void flint_vector_free(fmpz *vector, slong len) { _fmpz_vec_clear(vector, len); }

/* GMP does the work. */
void flint_decimal(char *out, const fmpz *vector, slong index) { fmpz_get_str(out, 10, vector + index); }

#define JOB(name, call)                                  \
    void flint_exact_##name(fmpz *out, ulong a, ulong b) { \
        (void)b;                                         \
        call;                                            \
    }

JOB(second_row, arith_stirling_number_2_vec(out, b, a))
JOB(first_row, arith_stirling_number_1u_vec(out, b, a))
JOB(bell_seq, arith_bell_number_vec(out, a))
JOB(partitions_seq, arith_number_of_partitions_vec(out, a))
JOB(first, arith_stirling_number_1u(out, a, b))
JOB(second, arith_stirling_number_2(out, a, b))
JOB(bell, arith_bell_number(out, a))
JOB(factorial, fmpz_fac_ui(out, a))
JOB(binomial, fmpz_bin_uiui(out, a, b))
JOB(fibonacci, fmpz_fib_ui(out, a))
JOB(partitions, arith_number_of_partitions(out, a))
JOB(bernoulli, _arith_bernoulli_number(out, out + 1, a))
