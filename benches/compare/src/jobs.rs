//! The jobs, as each library is called to do them.

use Argument::*;
use flint3_sys as _;

/// The `job` of `flint_jobs.c`.
#[repr(C)]
pub struct FlintJob {
    pub out: *mut u64,
    pub a: *const u64,
    pub b: *const u64,
    pub len: usize,
    pub k: u64,
    pub modulus: u64,
}

/// The k of a column or a bound on parts, the exponent of a power and the distance of a shift.
pub const K: i64 = 100_000;

/// What twelvefold is given after its output. The input `a` starts with 1. `b` starts with 0, and has no term twice.
#[derive(Clone, Copy)]
pub enum Argument {
    A,
    B,
    HalfOfB,
    /// The length of each linear factor in `a`.
    Twos,
    /// The index of the last term.
    Last,
    Number(i64),
}

pub struct Job {
    pub name: &'static str,
    /// The length of each input in the tables.
    pub len: usize,
    pub out_len: fn(usize) -> usize,
    pub function: &'static str,
    pub arguments: &'static [Argument],
    pub flint: Option<unsafe extern "C" fn(&FlintJob)>,
}

macro_rules! jobs {
    ($List:ident: $($name:literal, $len:expr, $out_len:expr, $function:ident($($argument:expr),*) $(, $flint:ident)?;)*) => {
        pub const $List: &[Job] = &[$(Job {
            name: $name,
            len: $len,
            out_len: $out_len,
            function: stringify!($function),
            arguments: &[$($argument),*],
            flint: jobs!(@flint $($flint)?),
        }),*];
    };
    (@flint) => { None };
    (@flint $flint:ident) => {{
        unsafe extern "C" {
            fn $flint(job: &FlintJob);
        }
        Some($flint)
    }};
}

const SAME: fn(usize) -> usize = |len| len;
const TERMS: usize = 500_000;

jobs! { SERIES:
    "product", 1 << 19, |len| 2 * len - 1, twf_poly_mul(A, B), flint_product;
    "inverse", TERMS, SAME, twf_series_inv(A), flint_inverse;
    "ln", TERMS, SAME, twf_series_ln(A), flint_ln;
    "exp", TERMS, SAME, twf_series_exp(B), flint_exp;
    "square root", TERMS, SAME, twf_series_sqrt(A), flint_sqrt;
    "power", TERMS, SAME, twf_series_pow(A, Number(K)), flint_power;
    "Taylor shift", TERMS, SAME, twf_poly_taylor_shift(A, Number(K)), flint_shift;
    "first-kind row", TERMS, SAME, twf_stirling1s_row(Last), flint_first_row;
    "first-kind row, against the product of roots", TERMS, SAME, twf_stirling1s_row(Last), flint_first_row_by_roots;
    "second-kind row", TERMS, SAME, twf_stirling2_row(Last), flint_second_row;
    "first-kind column", TERMS, SAME, twf_stirling1u_col(Number(K)), flint_first_column;
    "second-kind column", TERMS, SAME, twf_stirling2_col(Number(K)), flint_second_column;
    "Bell numbers", TERMS, SAME, twf_bell_seq(), flint_bell;
    "partition numbers", TERMS, SAME, twf_partitions_seq(), flint_partitions;
    "partitions into at most k parts", TERMS, SAME, twf_partitions_at_most_seq(Number(K)), flint_bounded_partitions;
}

jobs! { TOOLBOX:
    "remainder, 500,000 by 250,000", TERMS, |len| len / 2 - 1, twf_poly_remainder(A, HalfOfB), flint_remainder;
    "evaluation, 2^17", 1 << 17, SAME, twf_poly_evaluate(A, B), flint_evaluate;
    "interpolation, 2^17", 1 << 17, SAME, twf_poly_interpolate(B, A), flint_interpolate;
    "geometric evaluation, 2^19", 1 << 19, SAME, twf_poly_evaluate_geometric(A, Number(1), Number(9)), flint_evaluate_geometric;
    "geometric interpolation, 2^19", 1 << 19, SAME, twf_poly_interpolate_geometric(A, Number(1), Number(9)), flint_interpolate_geometric;
    "composition, 2^17", 1 << 17, SAME, twf_series_compose(A, B), flint_compose;
    "reversion, 2^17", 1 << 17, SAME, twf_series_revert(B), flint_revert;
    "term 10^18, order 100,000", 100_000, |_| 1, twf_series_div_from(B, A, Number(10_i64.pow(18))), flint_far_term;
    "shortest recurrence, 10,000", 10_000, |len| len / 2 + 1, twf_recurrence_polynomial(A), flint_shortest;
    "shortest recurrence, 100,000", 100_000, |len| len / 2 + 1, twf_recurrence_polynomial(A), flint_shortest;
    "gcd, 50,000", 50_000, SAME, twf_poly_gcd(A, B), flint_gcd;
}

jobs! { TREES:
    "product of linear factors", 1 << 18, |len| len / 2 + 1, twf_poly_product(A, Twos);
    "to falling powers", 1 << 17, SAME, twf_poly_to_falling(A);
    "from falling powers", 1 << 17, SAME, twf_poly_from_falling(A);
}

impl Job {
    pub fn named(name: &str) -> &'static Self {
        let mut all = [SERIES, TOOLBOX, TREES].into_iter().flatten();
        all.find(|job| job.name == name)
            .unwrap_or_else(|| panic!("there is no job called {name}"))
    }
}
