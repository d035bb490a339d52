//! Generated from src/api by `make header`. Edit the description there.
#![allow(clippy::redundant_closure)]

use super::constants::{kind, occupancy};
use super::guard::{exactly, fill, valuation, value};
use super::handles::{twf_ctx, twf_ints};
use super::inputs::*;
use super::status::twf_status;

// Factorials and binomials

/// The factorial n!.
///
/// Range: n < 2^63.
/// Cost: O(sqrt(n) log n).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_factorial(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.factorial(n)) }
}

/// 0!, 1!, 2!, ...
///
/// Range: lengths up to 2^26.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_factorial_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.factorial_seq(out)) }
}

/// 1/0!, 1/1!, 1/2!, ...
///
/// Range: lengths up to L.
/// Cost: O(N).
/// Errors: TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_inverse_factorial_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.inverse_factorial_seq(out)) }
}

/// x(x-1)...(x-n+1).
///
/// Range: n < 2^63.
/// Cost: O(sqrt(n) log n).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_falling_factorial(ctx: *mut twf_ctx, out: *mut u32, x: i64, n: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.falling_factorial(x, n)) }
}

/// x(x+1)...(x+n-1).
///
/// Range: n < 2^63.
/// Cost: O(sqrt(n) log n).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_rising_factorial(ctx: *mut twf_ctx, out: *mut u32, x: i64, n: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.rising_factorial(x, n)) }
}

/// The binomial coefficient C(n, k). It is 0 if `n` or `k` is negative: `generalized_binomial` takes a negative
/// top.
///
/// Range: n < 2^63.
/// Cost: at most O(min(k, n-k)), and O(sqrt(p) log p) for each digit of n under a prime p. When repeated, a few
/// look-ups if n < L or no prime above 2^24 divides m.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.binomial(n, k)) }
}

/// x (x - 1) ... (x - k + 1) / k!, for an `x` of either sign. It is 0 if `k` is negative.
///
/// Range: any x and k.
/// Cost: that of a binomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_generalized_binomial(ctx: *mut twf_ctx, out: *mut u32, x: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.generalized_binomial(x, k)) }
}

/// The sequences that never fall, and whose term i lies from `lower[i]` to `upper[i]`, both included: lattice paths
/// between two boundaries, which need not rise.
///
/// Range: a length, and a span from the least lower to the greatest upper, of up to 2^20 each when m is a prime
/// above 2^22, and otherwise 2^13.
/// Cost: O(n log^2 n) under such a prime, and otherwise the length times the span.
/// Errors: TWF_ERR_DOMAIN unless the two are equally long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_lattice_paths(
    ctx: *mut twf_ctx,
    out: *mut u32,
    lower: *const i64,
    lower_len: usize,
    upper: *const i64,
    upper_len: usize,
) -> twf_status {
    unsafe { value(
        ctx,
        out,
        (Array("lower", lower, lower_len), Array("upper", upper, upper_len)),
        |ctx, (lower, upper)| ctx.lattice_paths(lower, upper),
    ) }
}

/// C(`n[i]`, `k[i]`) for each i. It is 0 where either is negative.
///
/// Range: n < 2^63.
/// Cost: that of repeated binomials, with their waits for memory overlapped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_many(
    ctx: *mut twf_ctx,
    out: *mut u32,
    n: *const i64,
    k: *const i64,
    count: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, count),
        (Array("n", n, count), Array("k", k, count)),
        &|ctx, out, (n, k)| ctx.binomial_many(out, n, k),
    ) }
}

/// C(n, 0), C(n, 1), ...
///
/// Range: n < 2^63.
/// Cost: O(N).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.binomial_row(out, n)) }
}

/// C(0, k), C(1, k), ...
///
/// Range: k < 2^63.
/// Cost: O(N).
/// Errors: TWF_ERR_DOMAIN if `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_col(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.binomial_col(out, k)) }
}

/// C(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= 2^26.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_table(ctx: *mut twf_ctx, out: *mut u32, rows: usize, cols: usize) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), (), &|ctx, out, ()| ctx.binomial_table(out, rows, cols)) }
}

/// (1 + x)^(`num` / `den`): the binomials of a negative or fractional upper index.
///
/// Range: num and den below 2^63 in size.
/// Cost: O(N).
/// Errors: TWF_ERR_DOMAIN if `den` is 0. TWF_ERR_NOT_INVERTIBLE unless `den` has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_series(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    num: i64,
    den: i64,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.binomial_series(out, num, den)) }
}

/// C(n, 0) + ... + C(n, k). It is 0 if `n` or `k` is negative: `generalized_binomial` takes a negative top.
///
/// Range: n < L; or k < L; or n < 2^63 when m is a prime below 2^20.
/// Cost: O(min(k, n-k)); under such a prime, O(m log m) for each digit of n.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_sum(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.binomial_sum(n, k)) }
}

/// C(`n[i]`, 0) + ... + C(`n[i]`, `k[i]`) for each i. It is 0 where either is negative.
///
/// Range: N <= 2^20, and one of these: every n < 2^20; the positive k sum to less than L; m is a prime below 2^13.
/// Cost: about O(n sqrt(N)), in vector operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_sum_many(
    ctx: *mut twf_ctx,
    out: *mut u32,
    n: *const i64,
    k: *const i64,
    count: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, count),
        (Array("n", n, count), Array("k", k, count)),
        &|ctx, out, (n, k)| ctx.binomial_sum_many(out, n, k),
    ) }
}

/// The Gaussian binomial, a polynomial in q, at this `q`: for a prime power, the subspaces of dimension k among n
/// dimensions. It is 0 if `n` or `k` is negative.
///
/// Range: n < L when m is prime; otherwise n < 2^12.
/// Cost: O(k) under a prime, and otherwise O(n k). Repeated with one `q`, it is a few look-ups.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_q_binomial(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64, q: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.q_binomial(n, k, q)) }
}

// Composition

/// a(b(x)), modulo x^N, by the algorithm of Kinoshita and Li. `b[0]` need not be 0, since `a` is a polynomial.
///
/// Range: lengths up to 2^20.
/// Cost: O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_compose(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.series_compose(out, a, b),
    ) }
}

/// The compositional inverse: the series g with g(0) = 0 and a(g(x)) = x, modulo x^N.
///
/// Range: lengths up to 2^20.
/// Cost: O(N log^2 N).
/// Errors: TWF_ERR_DOMAIN unless `a[0]` is 0. TWF_ERR_NOT_INVERTIBLE unless `a[1]` has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_revert(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.series_revert(out, a)) }
}

/// Term i is the coefficient of x^n in a * b^i.
///
/// Range: lengths up to 2^20, and n below that.
/// Cost: O(n log^2 n).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_power_projection(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
    n: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.series_power_projection(out, a, b, n),
    ) }
}

// Dirichlet series

/// The product of Dirichlet series, whose index counts from 1: term k is the sum of `a[i] b[j]` over i j = k.
///
/// Range: lengths up to L.
/// Cost: O(N log N).
/// Errors: TWF_ERR_DOMAIN unless `a[0]` and `b[0]` are 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_dirichlet_mul(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.dirichlet_mul(out, a, b),
    ) }
}

/// The Dirichlet series whose product with `b` is `a`.
///
/// Range: lengths up to L.
/// Cost: O(N log N).
/// Errors: TWF_ERR_DOMAIN unless `a[0]` and `b[0]` are 0. TWF_ERR_NOT_INVERTIBLE unless `b[1]` has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_dirichlet_div(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.dirichlet_div(out, a, b),
    ) }
}

/// The Dirichlet series `a` to the power `num` / `den`.
///
/// Range: lengths up to L.
/// Cost: that of two products.
/// Errors: TWF_ERR_DOMAIN unless `a[0]` is 0 and `a[1]` is 1, or if `den` is 0. TWF_ERR_NOT_INVERTIBLE unless `den`
/// has an inverse; and, unless that is 1, so has each integer up to log2(N - 1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_dirichlet_pow(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    num: i64,
    den: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len),),
        &|ctx, out, (a,)| ctx.dirichlet_pow(out, a, num, den),
    ) }
}

// Evaluation and interpolation

/// Multipoint evaluation: `a(points[0])`, `a(points[1])`, ... Points may repeat.
///
/// Range: lengths up to 2^22.
/// Cost: O(T log^2 t), where T is the longer input and t the shorter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_evaluate(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    points: *const u32,
    points_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("points", points, points_len)),
        &|ctx, out, (a, points)| ctx.poly_evaluate(out, a, points),
    ) }
}

/// The polynomial of degree below `values_len` that takes these `values` at these `points`.
///
/// Range: lengths up to 2^22.
/// Cost: O(T log^2 T) for T points.
/// Errors: TWF_ERR_DOMAIN unless the two are equally long. TWF_ERR_NOT_INVERTIBLE unless the difference of any two
/// points has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_interpolate(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    points: *const u32,
    points_len: usize,
    values: *const u32,
    values_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("points", points, points_len), Array("values", values, values_len)),
        &|ctx, out, (points, values)| ctx.poly_interpolate(out, points, values),
    ) }
}

/// The chirp-z transform: a(c), a(c r), a(c r^2), ... `c` and `r` may be 0.
///
/// Range: lengths up to 2^22.
/// Cost: one middle product, where r has an inverse or is 0; otherwise that of any points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_evaluate_geometric(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    c: i64,
    r: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len),),
        &|ctx, out, (a,)| ctx.poly_evaluate_geometric(out, a, c, r),
    ) }
}

/// The polynomial of degree below `values_len` that takes these `values` at c, c r, c r^2, ...
///
/// Range: lengths up to 2^22.
/// Cost: two products.
/// Errors: TWF_ERR_NOT_INVERTIBLE unless the difference of any two points has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_interpolate_geometric(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    values: *const u32,
    values_len: usize,
    c: i64,
    r: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("values", values, values_len),),
        &|ctx, out, (values,)| ctx.poly_interpolate_geometric(out, values, c, r),
    ) }
}

/// From a polynomial's `values` at 0, 1, ... to its values at `c`, `c` + 1, ... Those are integer combinations of
/// the first, so no inverse is needed.
///
/// Range: lengths up to L; c below 2^63 in size.
/// Cost: one product under a large prime, otherwise two. One value takes linear time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_extrapolate(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    values: *const u32,
    values_len: usize,
    c: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("values", values, values_len),),
        &|ctx, out, (values,)| ctx.poly_extrapolate(out, values, c),
    ) }
}

/// `a` in the Newton basis 1, (x - p0), (x - p0)(x - p1), ... of the `points`. Missing points are 0.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T points, and one division.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_to_newton(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    points: *const u32,
    points_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("points", points, points_len)),
        &|ctx, out, (a, points)| ctx.poly_to_newton(out, a, points),
    ) }
}

/// The ordinary coefficients of a polynomial that is given in the Newton basis 1, (x - p0), (x - p0)(x - p1), ...
/// of the `points`. Missing points are 0.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T points, and one product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_from_newton(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    points: *const u32,
    points_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("points", points, points_len)),
        &|ctx, out, (a, points)| ctx.poly_from_newton(out, a, points),
    ) }
}

// Exact integers

/// n!.
///
/// Range: an answer of at most 2^25 bits.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_factorial(out: *mut twf_ints, n: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.factorial(n)) }
}

/// x (x - 1) ... (x - n + 1).
///
/// Range: an answer of at most 2^25 bits.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_falling_factorial(out: *mut twf_ints, x: i64, n: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.falling_factorial(x, n)) }
}

/// x (x + 1) ... (x + n - 1).
///
/// Range: an answer of at most 2^25 bits.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_rising_factorial(out: *mut twf_ints, x: i64, n: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.rising_factorial(x, n)) }
}

/// C(n, k): the subsets of k among n items. It is 0 if `n` or `k` is negative.
///
/// Range: an answer of at most 2^25 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_binomial(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.binomial(n, k)) }
}

/// x (x - 1) ... (x - k + 1) / k!, for an `x` of either sign. It is 0 if `k` is negative.
///
/// Range: an answer of at most 2^25 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_generalized_binomial(out: *mut twf_ints, x: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.generalized_binomial(x, k)) }
}

/// The multisets of size k from n kinds. It is 0 if `n` or `k` is negative.
///
/// Range: an answer of at most 2^25 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_multichoose(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.multichoose(n, k)) }
}

/// The distinct orders of a multiset that has `counts[i]` copies of letter i.
///
/// Range: an answer of at most 2^25 bits.
/// Errors: TWF_ERR_DOMAIN if a count is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_multinomial(
    out: *mut twf_ints,
    counts: *const i64,
    counts_len: usize,
) -> twf_status {
    unsafe { exactly(out, 1, (Array("counts", counts, counts_len),), |ints, (counts,)| ints.multinomial(counts)) }
}

/// The Catalan number C(2n, n) / (n + 1).
///
/// Range: an answer of at most 2^25 bits.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_catalan(out: *mut twf_ints, n: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.catalan(n)) }
}

/// F(n), where F(0) is 0 and F(1) is 1.
///
/// Range: an answer of at most 2^25 bits.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_fibonacci(out: *mut twf_ints, n: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.fibonacci(n)) }
}

/// The permutations of n items that leave none in its place.
///
/// Range: an answer of at most 2^25 bits.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_derangements(out: *mut twf_ints, n: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.derangements(n)) }
}

/// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if `n` or `k` is negative.
///
/// Range: n <= 2^16.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_eulerian(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.eulerian(n, k)) }
}

/// The partition number: the ways to write n as an unordered sum.
///
/// Range: n <= 2^36.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_partitions(out: *mut twf_ints, n: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.partitions(n)) }
}

/// The Bernoulli number B(n), in lowest terms. B(1) is -1/2.
///
/// Range: n <= 2^18.
/// Form: each number takes two entries, its numerator and then its positive denominator.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_bernoulli(out: *mut twf_ints, n: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.bernoulli(n)) }
}

/// The Bernoulli numbers 1, -1/2, 1/6, 0, ..., in lowest terms.
///
/// Range: N - 1 <= 2^14.
/// Form: each number takes two entries, its numerator and then its positive denominator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_bernoulli_seq(out: *mut twf_ints, out_len: usize) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.bernoulli_seq(out_len)) }
}

/// 0^k + 1^k + ... + n^k, where 0^0 is 1.
///
/// Range: k <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `n` or `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_power_sum(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.power_sum(n, k)) }
}

/// C(n, 0), C(n, 1), ...
///
/// Range: N - 1 <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_binomial_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.binomial_row(out_len, n)) }
}

/// The Catalan numbers 1, 1, 2, 5, 14, ...
///
/// Range: N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_catalan_seq(out: *mut twf_ints, out_len: usize) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.catalan_seq(out_len)) }
}

/// The Fubini numbers 1, 1, 3, 13, ...: the ordered partitions of a set.
///
/// Range: N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_fubini_seq(out: *mut twf_ints, out_len: usize) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.fubini_seq(out_len)) }
}

/// The Lah numbers: term k is the ways to split n labelled items into k non-empty lists.
///
/// Range: n and N - 1 <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_lah_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.lah_row(out_len, n)) }
}

/// c(n, k): the permutations of n items that have k cycles. It is 0 if `n` or `k` is negative.
///
/// Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1u(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.stirling1u(n, k)) }
}

/// s(n, k): the first kind with the sign (-1)^(n-k). It is 0 if `n` or `k` is negative.
///
/// Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1s(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.stirling1s(n, k)) }
}

/// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if `n` or `k` is negative.
///
/// Range: n <= 2^16; or k <= 64, or n - k < 2^12, with an answer of at most 2^24 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling2(out: *mut twf_ints, n: i64, k: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.stirling2(n, k)) }
}

/// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
///
/// Range: n and N - 1 <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1u_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.stirling1u_row(out_len, n)) }
}

/// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
///
/// Range: n and N - 1 <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1s_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.stirling1s_row(out_len, n)) }
}

/// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
///
/// Range: n and N - 1 <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling2_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.stirling2_row(out_len, n)) }
}

/// A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
///
/// Range: n and N - 1 <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_eulerian_row(out: *mut twf_ints, out_len: usize, n: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.eulerian_row(out_len, n)) }
}

/// c(0, k), c(1, k), ...: the permutations that have k cycles.
///
/// Range: N - 1 <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1u_col(out: *mut twf_ints, out_len: usize, k: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.stirling1u_col(out_len, k)) }
}

/// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
///
/// Range: N - 1 <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling1s_col(out: *mut twf_ints, out_len: usize, k: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.stirling1s_col(out_len, k)) }
}

/// S(0, k), S(1, k), ...: the set partitions that have k blocks.
///
/// Range: N - 1 <= 2^14.
/// Errors: TWF_ERR_DOMAIN if `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_stirling2_col(out: *mut twf_ints, out_len: usize, k: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.stirling2_col(out_len, k)) }
}

/// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
/// any number in a box, 1 for at most one or 2 for at least one.
///
/// Range: balls <= 2^14, and boxes < 2^32.
/// Errors: TWF_ERR_DOMAIN if `balls` or `boxes` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_twelvefold(out: *mut twf_ints, balls: i64, boxes: i64) -> twf_status {
    unsafe { exactly(out, 12, (), |ints, ()| ints.twelvefold(balls, boxes)) }
}

/// One of the twelve counts of balls in boxes. Each kind is TWF_DISTINCT or TWF_IDENTICAL, and the rule is TWF_ANY,
/// TWF_AT_MOST_ONE or TWF_AT_LEAST_ONE.
///
/// Range: balls <= 2^14, and boxes < 2^32; or wherever the function for that one formula answers; or any number of
/// identical balls in up to 64 identical boxes.
/// Errors: TWF_ERR_DOMAIN if `balls` or `boxes` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_balls_in_boxes(
    out: *mut twf_ints,
    balls: i64,
    ball_kind: u32,
    boxes: i64,
    box_kind: u32,
    rule: u32,
) -> twf_status {
    unsafe { exactly(
        out,
        1,
        (),
        |ints, ()| ints.balls_in_boxes(balls, kind("ball_kind", ball_kind)?, boxes, kind("box_kind", box_kind)?, occupancy(rule)?),
    ) }
}

/// The Bell number: all the partitions of a set of n items.
///
/// Range: n <= 2^16.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_bell(out: *mut twf_ints, n: i64) -> twf_status {
    unsafe { exactly(out, 1, (), |ints, ()| ints.bell(n)) }
}

/// The Bell numbers 1, 1, 2, 5, 15, ...
///
/// Range: N - 1 <= 2^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_bell_seq(out: *mut twf_ints, out_len: usize) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.bell_seq(out_len)) }
}

/// The partition numbers 1, 1, 2, 3, 5, ...
///
/// Range: N <= 2^18.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_partitions_seq(out: *mut twf_ints, out_len: usize) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.partitions_seq(out_len)) }
}

/// Term n is the number of partitions of n into at most k parts.
///
/// Range: N <= 2^18.
/// Errors: TWF_ERR_DOMAIN if `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_partitions_at_most_seq(out: *mut twf_ints, out_len: usize, k: i64) -> twf_status {
    unsafe { exactly(out, out_len, (), |ints, ()| ints.partitions_at_most_seq(out_len, k)) }
}

// Formulas

/// The first terms of a generating function, which is given as a formula or by equations, such as "T = x mset(T)".
/// The inputs are the polynomials $1, $2, ... The manual's page on formulas has the language.
///
/// Range: 2^20 bytes of text, 100 brackets deep; N <= 2^22, or 2^20 with a composition or a reversion. Where a step
/// cannot divide modulo m, that of the exact terms.
/// Cost: about that of its products, exps and compositions, and a few times that to solve for a name.
/// Form: the inputs lie end to end in `coeffs`, and `lens` has their lengths.
/// Errors: TWF_ERR_DOMAIN if the text cannot be read, or has no series. TWF_ERR_NOT_INVERTIBLE if the denominator
/// of a term shares a factor with m; or with inputs, if a step divides by what does. TWF_ERR_DOMAIN unless `lens`
/// sums to the number of terms in `coeffs`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_expand(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    formula: *const core::ffi::c_char,
    coeffs: *const u32,
    coeffs_len: usize,
    lens: *const usize,
    lens_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Text("formula", formula), Array("coeffs", coeffs, coeffs_len), Array("lens", lens, lens_len)),
        &|ctx, out, (formula, coeffs, lens)| ctx.expand(out, formula, coeffs, lens),
    ) }
}

/// The first terms of a generating function over the rationals, which is given as a formula or by equations. The
/// terms of the inputs $1, $2, ... are fractions too, in any terms. Each term of the answer is confirmed under four
/// random primes.
///
/// Range: that of the terms modulo m, with an answer of at most 2^32 bits.
/// Cost: that of the terms modulo a prime, for every 30 bits of the largest.
/// Form: each number takes two entries, its numerator and then its positive denominator; the inputs lie end to end
/// in `coeffs`, and `lens` has their lengths.
/// Errors: TWF_ERR_DOMAIN if the text cannot be read, or has no series; or if a denominator of an input is zero or
/// missing. TWF_ERR_DOMAIN unless `lens` sums to the number of terms in `coeffs`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_expand(
    out: *mut twf_ints,
    out_len: usize,
    formula: *const core::ffi::c_char,
    coeffs: *const twf_ints,
    lens: *const usize,
    lens_len: usize,
) -> twf_status {
    unsafe { exactly(
        out,
        out_len,
        (Text("formula", formula), Fractions(coeffs), Array("lens", lens, lens_len)),
        |ints, (formula, coeffs, lens)| ints.expand(out_len, formula, coeffs, lens),
    ) }
}

// P-recursive sequences

/// The terms from `start` on of the sequence that begins with all of `a`, and then follows p0(n) s(n) + p1(n)
/// s(n-1) + ... + pr(n) s(n-r) = 0. Entry (i, j) of the table `coeffs` is the coefficient of n^j in pi.
///
/// Range: start + N <= L, with up to 2^10 entries; or any start when m is prime, and r and the width are at most 8.
/// Cost: that of the entries for each term; but O(sqrt(n) log n) to reach a far term n, where n counts as at most
/// m.
/// Form: `coeffs` holds rows of `width` entries.
/// Errors: TWF_ERR_DOMAIN if `start` is negative, or unless the table has one or more whole rows and `a` at least r
/// terms. TWF_ERR_NOT_INVERTIBLE unless p0(n) has an inverse for each n from the length of `a` to the last that is
/// wanted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_holonomic_terms(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    coeffs: *const u32,
    coeffs_len: usize,
    width: usize,
    start: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("coeffs", coeffs, coeffs_len)),
        &|ctx, out, (a, coeffs)| ctx.holonomic_terms(out, a, coeffs, width, start),
    ) }
}

/// A recurrence that `a` obeys from n = r on, as a table for `holonomic_terms`, whose p0 is monic. It is the one of
/// the fewest entries, and then of the least r, that fits the table and that spare terms confirm: `a` must have at
/// least r + 3 more terms than the recurrence has entries. Where several have that shape, it is any one.
///
/// Range: up to 2^10 terms of `a`.
/// Cost: O(r^2 T^2) for T terms of a.
/// Errors: TWF_ERR_MODULUS unless m is prime. TWF_ERR_DOMAIN if there is no such recurrence.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_holonomic_find(
    ctx: *mut twf_ctx,
    out: *mut u32,
    rows: usize,
    cols: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, rows.saturating_mul(cols)),
        (Array("a", a, a_len),),
        &|ctx, out, (a,)| ctx.holonomic_find(out, rows, cols, a),
    ) }
}

/// The terms from `start` on of `a`, continued by the recurrence that `holonomic_find` gives for a table of 32 by
/// 32.
///
/// Range: those of finding the recurrence, and of its terms.
/// Cost: those of both.
/// Errors: TWF_ERR_MODULUS unless m is prime. TWF_ERR_DOMAIN if `start` is negative, or spare terms confirm no
/// recurrence. TWF_ERR_NOT_INVERTIBLE if its p0(n) is 0 on the way.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_holonomic_guess(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    start: i64,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.holonomic_guess(out, a, start)) }
}

/// A recurrence that the fractions `a` obey, chosen as it is modulo m. The table holds integers with no common
/// factor, and the leading one of p0 is positive.
///
/// Range: up to 2^10 terms of `a`.
/// Errors: TWF_ERR_DOMAIN if there is no such recurrence, or a denominator is zero or missing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_holonomic_find(
    out: *mut twf_ints,
    rows: usize,
    cols: usize,
    a: *const twf_ints,
) -> twf_status {
    unsafe { exactly(
        out,
        rows.saturating_mul(cols),
        (Fractions(a),),
        |ints, (a,)| ints.holonomic_find(rows, cols, a),
    ) }
}

/// The terms from `start` on of the fractions `a`, continued by the recurrence that a table of 32 by 32 would get.
///
/// Range: up to 2^10 terms of `a`; start + N <= 2^20; an answer of at most 2^32 bits.
/// Cost: that of the terms modulo a prime, for every 30 bits of the largest.
/// Form: each number takes two entries, its numerator and then its positive denominator.
/// Errors: TWF_ERR_DOMAIN if `start` is negative, a denominator is zero or missing, spare terms confirm no
/// recurrence, or its p0(n) is 0 on the way.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_exact_holonomic_guess(
    out: *mut twf_ints,
    out_len: usize,
    a: *const twf_ints,
    start: i64,
) -> twf_status {
    unsafe { exactly(out, out_len, (Fractions(a),), |ints, (a,)| ints.holonomic_guess(out_len, a, start)) }
}

// Multisets

/// The multisets of size k drawn from n kinds: C(n+k-1, k), and 1 at (0, 0). It is 0 if `n` or `k` is negative.
///
/// Range: n and k below 2^63.
/// Cost: that of a binomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multichoose(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.multichoose(n, k)) }
}

/// The arrangements of all the letters, where `counts[i]` is the number of copies of letter i.
///
/// Range: the counts sum to less than 2^63.
/// Cost: a binomial for each count.
/// Errors: TWF_ERR_DOMAIN if a count is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multinomial(
    ctx: *mut twf_ctx,
    out: *mut u32,
    counts: *const i64,
    counts_len: usize,
) -> twf_status {
    unsafe { value(ctx, out, (Array("counts", counts, counts_len),), |ctx, (counts,)| ctx.multinomial(counts)) }
}

/// Term r is the number of words of length r that can be spelt from the letters. A count above N counts as N.
///
/// Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
/// Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
/// Errors: TWF_ERR_DOMAIN if a count is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multiset_permutations(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    counts: *const i64,
    counts_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("counts", counts, counts_len),),
        &|ctx, out, (counts,)| ctx.multiset_permutations(out, counts),
    ) }
}

/// The arrangements of all the letters in which no two neighbours are equal.
///
/// Range: the counts sum to less than L and than every prime factor of m; or to less than 2^13.
/// Cost: O(T log^2 T) for T letters under large primes, otherwise O(T^2).
/// Errors: TWF_ERR_DOMAIN if a count is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multiset_no_adjacent(
    ctx: *mut twf_ctx,
    out: *mut u32,
    counts: *const i64,
    counts_len: usize,
) -> twf_status {
    unsafe { value(
        ctx,
        out,
        (Array("counts", counts, counts_len),),
        |ctx, (counts,)| ctx.multiset_no_adjacent(counts),
    ) }
}

// Series in several variables

/// The product of series in several variables. `shape[i]` powers of variable i are kept, and the size is their
/// product. Terms lie in row-major order: the last variable runs fastest.
///
/// Range: a size of up to 2^20.
/// Cost: O(k n log n), for k variables and a size of n.
/// Errors: TWF_ERR_DOMAIN if `shape` has a 0, or an input is longer than the size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multivariate_mul(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
    shape: *const usize,
    shape_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len), Array("shape", shape, shape_len)),
        &|ctx, out, (a, b, shape)| ctx.multivariate_mul(out, a, b, shape),
    ) }
}

/// 1 / `a`, in several variables. `shape[i]` powers of variable i are kept, and the size is their product. Terms
/// lie in row-major order: the last variable runs fastest.
///
/// Range: a size of up to 2^20.
/// Cost: about four products.
/// Errors: TWF_ERR_DOMAIN if `shape` has a 0, or an input is longer than the size. TWF_ERR_NOT_INVERTIBLE unless
/// `a[0]` has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multivariate_inv(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    shape: *const usize,
    shape_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("shape", shape, shape_len)),
        &|ctx, out, (a, shape)| ctx.multivariate_inv(out, a, shape),
    ) }
}

/// ln `a`, in several variables. `shape[i]` powers of variable i are kept, and the size is their product. Terms lie
/// in row-major order: the last variable runs fastest.
///
/// Range: a size of up to 2^20.
/// Cost: about five products.
/// Errors: TWF_ERR_DOMAIN if `shape` has a 0, or an input is longer than the size, and unless `a[0]` is 1.
/// TWF_ERR_NOT_INVERTIBLE unless each positive integer below the size has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multivariate_ln(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    shape: *const usize,
    shape_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("shape", shape, shape_len)),
        &|ctx, out, (a, shape)| ctx.multivariate_ln(out, a, shape),
    ) }
}

/// exp `a`, in several variables. `shape[i]` powers of variable i are kept, and the size is their product. Terms
/// lie in row-major order: the last variable runs fastest.
///
/// Range: a size of up to 2^20.
/// Cost: about ten products.
/// Errors: TWF_ERR_DOMAIN if `shape` has a 0, or an input is longer than the size, and unless `a[0]` is 0.
/// TWF_ERR_NOT_INVERTIBLE unless each positive integer below the size has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multivariate_exp(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    shape: *const usize,
    shape_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("shape", shape, shape_len)),
        &|ctx, out, (a, shape)| ctx.multivariate_exp(out, a, shape),
    ) }
}

// Polynomials

/// `a` + `b`.
///
/// Range: lengths up to 2^26.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_add(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.poly_add(out, a, b),
    ) }
}

/// `a` - `b`.
///
/// Range: lengths up to 2^26.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_sub(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.poly_sub(out, a, b),
    ) }
}

/// `a` times `b`: their convolution.
///
/// Range: lengths up to 2^26.
/// Cost: O(N log s), where s is the length of the shorter factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_mul(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.poly_mul(out, a, b),
    ) }
}

/// The derivative of `a`.
///
/// Range: lengths up to 2^26.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_derivative(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.poly_derivative(out, a)) }
}

/// `a` times `num` / `den`.
///
/// Range: lengths up to 2^26.
/// Cost: O(N).
/// Errors: TWF_ERR_DOMAIN if `den` is 0. TWF_ERR_NOT_INVERTIBLE unless `den` has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_scale(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    num: i64,
    den: i64,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.poly_scale(out, a, num, den)) }
}

/// The product of any number of polynomials, by a product tree.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T coefficients in all.
/// Form: the factors lie end to end in `coeffs`, and `lens` has their lengths.
/// Errors: TWF_ERR_DOMAIN unless `lens` sums to the number of terms in `coeffs`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_product(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    coeffs: *const u32,
    coeffs_len: usize,
    lens: *const usize,
    lens_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("coeffs", coeffs, coeffs_len), Array("lens", lens, lens_len)),
        &|ctx, out, (coeffs, lens)| ctx.poly_product(out, coeffs, lens),
    ) }
}

/// The Taylor shift a(x + `c`).
///
/// Range: lengths up to L.
/// Cost: one product under large primes, otherwise O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_taylor_shift(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    c: i64,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.poly_taylor_shift(out, a, c)) }
}

/// The integral of `a`, with constant term 0.
///
/// Range: lengths up to L.
/// Cost: O(N).
/// Errors: TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to min(N - 1, `a_len`) has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_integral(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.poly_integral(out, a)) }
}

/// The terms of `a` times `b`, from x^`start` on.
///
/// Range: lengths up to 2^26; start < 2^63.
/// Cost: a middle product costs less than the whole.
/// Errors: TWF_ERR_DOMAIN if `start` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_mul_from(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
    start: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.poly_mul_from(out, a, b, start),
    ) }
}

/// q in a = q b + r, where r has a lower degree than b. Trailing zeros do not count.
///
/// Range: lengths up to L.
/// Cost: a quotient of series as long as q.
/// Errors: TWF_ERR_NOT_INVERTIBLE unless `b`'s leading coefficient has an inverse, so `b` must not be zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_quotient(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.poly_quotient(out, a, b),
    ) }
}

/// r in a = q b + r, of a lower degree than b. Trailing zeros do not count.
///
/// Range: lengths up to L.
/// Cost: the quotient, and half a product.
/// Errors: TWF_ERR_NOT_INVERTIBLE unless `b`'s leading coefficient has an inverse, so `b` must not be zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_remainder(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.poly_remainder(out, a, b),
    ) }
}

/// The monic greatest common divisor, which is zero for two zeros.
///
/// Range: lengths up to 2^20.
/// Cost: O(n log^2 n), by the half-gcd.
/// Errors: TWF_ERR_MODULUS unless m is prime.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_gcd(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.poly_gcd(out, a, b),
    ) }
}

/// The inverse of `a` modulo `b`: the h of a lower degree than `b` for which `b` divides `a` h - 1.
///
/// Range: lengths up to 2^20.
/// Cost: O(n log^2 n), by the half-gcd.
/// Errors: TWF_ERR_MODULUS unless m is prime. TWF_ERR_NOT_INVERTIBLE if `b` is zero, or the gcd is not 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_inverse_mod(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.poly_inverse_mod(out, a, b),
    ) }
}

/// The product under a `modulus` of its own, of up to 64 bits, where 0 stands for 2^64. m plays no part. Modulo
/// 2^64 it is also the exact product of signed 64-bit terms, wherever that fits.
///
/// Range: lengths up to 2^24.
/// Cost: up to six products, and fewer for small terms.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_mul64(
    ctx: *mut twf_ctx,
    out: *mut u64,
    out_len: usize,
    a: *const u64,
    a_len: usize,
    b: *const u64,
    b_len: usize,
    modulus: u64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.poly_mul64(out, a, b, modulus),
    ) }
}

// Power sums

/// 0^k + 1^k + ... + n^k, which is n + 1 when k is 0.
///
/// Range: k < L; or n < L.
/// Cost: O(k log k), with no product.
/// Errors: TWF_ERR_DOMAIN if `n` or `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_power_sum(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.power_sum(n, k)) }
}

/// 0^k + 1^k + ... + n^k for k = 0, 1, ...
///
/// Range: n < 2^63.
/// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_power_sum_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.power_sum_seq(out, n)) }
}

/// 0^k + 1^k + ... + n^k as a polynomial in n, of k + 2 coefficients: Faulhaber's formula.
///
/// Range: k < L - 1.
/// Cost: O(k log k).
/// Errors: TWF_ERR_DOMAIN if `k` is negative. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to `k` + 1 has an
/// inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_faulhaber(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.faulhaber(out, k)) }
}

/// The sum of r^i i^k over i = 0 .. n.
///
/// Range: k < L when m is a prime, or r and 1 - r have inverses; otherwise k < 2^16.
/// Cost: O(k log k) in the first case, and otherwise O(k log k log n).
/// Errors: TWF_ERR_DOMAIN if `n` or `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_power_sum_geometric(
    ctx: *mut twf_ctx,
    out: *mut u32,
    n: i64,
    k: i64,
    r: i64,
) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.power_sum_geometric(n, k, r)) }
}

/// Term k is the sum of `weights[i] points[i]^k`.
///
/// Range: lengths up to 2^22.
/// Cost: O(T log^2 t), where T is the greater of N and the number of points, and t the lesser.
/// Errors: TWF_ERR_DOMAIN unless the two are equally long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_weighted_power_sums(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    points: *const u32,
    points_len: usize,
    weights: *const u32,
    weights_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("points", points, points_len), Array("weights", weights, weights_len)),
        &|ctx, out, (points, weights)| ctx.weighted_power_sums(out, points, weights),
    ) }
}

// Linear recurrences

/// The terms of `a` / `b` from x^`start` on, by the Bostan-Mori algorithm.
///
/// Range: inputs of up to 2^20 terms; start < 2^63.
/// Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
/// Errors: TWF_ERR_DOMAIN if `start` is negative. TWF_ERR_NOT_INVERTIBLE unless `b[0]` has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_div_from(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
    start: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.series_div_from(out, a, b, start),
    ) }
}

/// The terms from `start` on of the sequence that begins with all of `a`, and then follows `s(n) = coeffs[0] s(n-1) +
/// ... + coeffs[d-1] s(n-d)`.
///
/// Range: inputs of up to 2^20 terms; start < 2^63.
/// Cost: O(d log d log start) for order d, and then that of a quotient of N terms.
/// Errors: TWF_ERR_DOMAIN if `start` is negative, or `a` is shorter than `coeffs`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_recurrence_terms(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    coeffs: *const u32,
    coeffs_len: usize,
    start: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("coeffs", coeffs, coeffs_len)),
        &|ctx, out, (a, coeffs)| ctx.recurrence_terms(out, a, coeffs, start),
    ) }
}

/// `x^d - coeffs[0] x^(d-1) - ... - coeffs[d-1]` for a shortest recurrence that `a` obeys, as Berlekamp-Massey
/// finds it. d is at most `a_len`, and 0 for zeros. It is the only one when 2d <= `a_len`; otherwise any one, the
/// same on every backend. An N of `a_len` + 1 always holds it, and d is then the index of its last non-zero term.
///
/// Range: inputs of up to 2^20 terms.
/// Cost: O(T log^2 T) for T terms of a.
/// Errors: TWF_ERR_MODULUS unless m is prime.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_recurrence_polynomial(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.recurrence_polynomial(out, a)) }
}

/// The terms from `start` on of `a`, continued by a shortest recurrence that it obeys. If the order d of that is
/// half of `a_len`, no term has confirmed the guess. Most counting sequences, such as Catalan's, need polynomial
/// coefficients instead: see `holonomic_guess`.
///
/// Range: inputs of up to 2^20 terms; start < 2^63.
/// Cost: that of finding the recurrence, and of its terms.
/// Errors: TWF_ERR_MODULUS unless m is prime. Then TWF_ERR_DOMAIN if `start` is negative, or 2d > `a_len`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_recurrence_guess(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    start: i64,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len),),
        &|ctx, out, (a,)| ctx.recurrence_guess(out, a, start),
    ) }
}

// Sequences and Eulerian numbers

/// F(n), where F(0) = 0 and F(1) = 1.
///
/// Range: n < 2^63.
/// Cost: O(log n).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_fibonacci(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.fibonacci(n)) }
}

/// The Fibonacci numbers 0, 1, 1, 2, 3, ...
///
/// Range: lengths up to 2^26.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_fibonacci_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.fibonacci_seq(out)) }
}

/// The Catalan numbers 1, 1, 2, 5, 14, ...
///
/// Range: lengths up to L.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_catalan_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.catalan_seq(out)) }
}

/// The Bell numbers 1, 1, 2, 5, 15, ...
///
/// Range: lengths up to L.
/// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_bell_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.bell_seq(out)) }
}

/// The partition numbers 1, 1, 2, 3, 5, ...
///
/// Range: lengths up to L.
/// Cost: O(N log N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_partitions_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.partitions_seq(out)) }
}

/// The Catalan number C(2n, n) / (n + 1).
///
/// Range: n < 2^63.
/// Cost: that of two binomials.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_catalan(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.catalan(n)) }
}

/// The Bell number: all the partitions of a set of n items.
///
/// Range: n < L; or n < 2^63 when m is a product of distinct primes below 2^16.
/// Cost: O(n log n) under large primes; O(p log p log n) for each such prime p; otherwise O(n log^2 n).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_bell(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.bell(n)) }
}

/// The ways to write n as a sum of positive integers, in any order.
///
/// Range: n <= 2^36.
/// Cost: about that of the exact number; when repeated, a look-up for n < L.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_partitions(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.partitions(n)) }
}

/// Term n is the number of partitions of n into at most k parts.
///
/// Range: k < 2^63.
/// Cost: O(N log N) under large primes, otherwise at most O(N sqrt(N)).
/// Errors: TWF_ERR_DOMAIN if `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_partitions_at_most_seq(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    k: i64,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.partitions_at_most_seq(out, k)) }
}

/// The Bernoulli numbers 1, -1/2, 1/6, 0, ...
///
/// Range: lengths up to L.
/// Cost: O(N log N).
/// Errors: TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_bernoulli_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.bernoulli_seq(out)) }
}

/// The Bernoulli number B(n), where B(1) is -1/2.
///
/// Range: n < L when no prime up to n + 1 divides m; otherwise n <= 2^18.
/// Cost: O(n log n), and a look-up when repeated; otherwise that of the exact number.
/// Errors: TWF_ERR_DOMAIN if `n` is negative. TWF_ERR_NOT_INVERTIBLE unless its denominator has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_bernoulli(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.bernoulli(n)) }
}

/// A(n, k): the permutations of n items that have k ascents, and 1 at (0, 0). It is 0 if `n` or `k` is negative.
///
/// Range: k < L.
/// Cost: O(k log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.eulerian(n, k)) }
}

/// The Eulerian numbers A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
///
/// Range: n < 2^63.
/// Cost: one product.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.eulerian_row(out, n)) }
}

/// A(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= 2^26.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian_table(ctx: *mut twf_ctx, out: *mut u32, rows: usize, cols: usize) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), (), &|ctx, out, ()| ctx.eulerian_table(out, rows, cols)) }
}

/// The second-order Eulerian number E(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= 2^26.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian2_table(
    ctx: *mut twf_ctx,
    out: *mut u32,
    rows: usize,
    cols: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), (), &|ctx, out, ()| ctx.eulerian2_table(out, rows, cols)) }
}

/// The second-order Eulerian number E(n, k) = (k+1) E(n-1, k) + (2n-k-1) E(n-1, k-1), and 1 at (0, 0). It is 0 if
/// `n` or `k` is negative.
///
/// Range: n <= 2^16.
/// Cost: O(n k), in vector operations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian2(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.eulerian2(n, k)) }
}

/// The second-order Eulerian numbers E(n, 0), E(n, 1), ...
///
/// Range: n <= 2^16.
/// Cost: O(n N), in vector operations.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_eulerian2_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.eulerian2_row(out, n)) }
}

/// The permutations with no fixed point: 1, 0, 1, 2, 9, ...
///
/// Range: lengths up to 2^26.
/// Cost: O(N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_derangements_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.derangements_seq(out)) }
}

/// The permutations of n items that leave none in its place.
///
/// Range: n < L.
/// Cost: O(n), and a look-up when repeated.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_derangements(ctx: *mut twf_ctx, out: *mut u32, n: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.derangements(n)) }
}

/// The Fubini numbers, of ordered partitions of a set: 1, 1, 3, 13, 75, ...
///
/// Range: lengths up to L.
/// Cost: O(N log N) under large primes, otherwise at most O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_fubini_seq(ctx: *mut twf_ctx, out: *mut u32, out_len: usize) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.fubini_seq(out)) }
}

/// The Lah numbers for k = 0, 1, ...: the ways to split n labelled items into k non-empty lists. That is C(n-1,
/// k-1) n! / k!, and 1 at (0, 0).
///
/// Range: n < L.
/// Cost: O(n).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_lah_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.lah_row(out, n)) }
}

// Power series

/// The formal power series 1 / `a`, modulo x^N.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about two products.
/// Errors: TWF_ERR_NOT_INVERTIBLE unless `a[0]` has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_inv(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.series_inv(out, a)) }
}

/// `a` / `b`, modulo x^N.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about two products.
/// Errors: TWF_ERR_NOT_INVERTIBLE unless `b[0]` has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_div(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.series_div(out, a, b),
    ) }
}

/// ln `a`, modulo x^N.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about two products.
/// Errors: TWF_ERR_DOMAIN unless `a[0]` is 1. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an
/// inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_ln(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.series_ln(out, a)) }
}

/// exp `a`, modulo x^N.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about three products.
/// Errors: TWF_ERR_DOMAIN unless `a[0]` is 0. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an
/// inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_exp(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.series_exp(out, a)) }
}

/// `a` to the power `exponent`, modulo x^N. `a` may have leading zeros.
///
/// Range: lengths up to L; an exponent below 2^63 in size.
/// Cost: O(N log N) under large primes, otherwise O(N log N log exponent).
/// Errors: TWF_ERR_NOT_INVERTIBLE if `exponent` is negative and `a[0]` has no inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_pow(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    exponent: i64,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.series_pow(out, a, exponent)) }
}

/// The square root of `a`, modulo x^N. The root of zero is zero. Otherwise let c x^d be the lowest non-zero term of
/// `a`: the root starts with the least square root of c.
///
/// Range: lengths up to L.
/// Cost: O(N log N): about two products.
/// Errors: TWF_ERR_MODULUS if m is even, or if it is composite, unless c is 1 and d is even. Under a prime,
/// TWF_ERR_DOMAIN if d is odd or c is no square.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_series_sqrt(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.series_sqrt(out, a)) }
}

/// The product over k of `(1 - x^k)^-a[k]`: the multisets, by total size, of objects of which `a[k]` have size k.
///
/// Range: lengths up to L.
/// Cost: that of exp.
/// Errors: TWF_ERR_DOMAIN unless `a[0]` is 0. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an
/// inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_euler_transform(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.euler_transform(out, a)) }
}

/// The product over k of `(1 + x^k)^a[k]`: the sets, by total size, of objects of which `a[k]` have size k.
///
/// Range: lengths up to L.
/// Cost: that of exp.
/// Errors: TWF_ERR_DOMAIN unless `a[0]` is 0. TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to N - 1 has an
/// inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_weigh_transform(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.weigh_transform(out, a)) }
}

// Subsets and divisors

/// The or convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is `i | j`.
///
/// Range: lengths up to 2^22.
/// Cost: O(n log n) additions, for inputs of n terms.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_or_convolution(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.or_convolution(out, a, b),
    ) }
}

/// The and convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is `i & j`.
///
/// Range: lengths up to 2^22.
/// Cost: O(n log n) additions, for inputs of n terms.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_and_convolution(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.and_convolution(out, a, b),
    ) }
}

/// The xor convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is `i ^ j`.
///
/// Range: lengths up to 2^22.
/// Cost: O(n log n) additions, for inputs of n terms. Under an even modulus it takes three times as long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_xor_convolution(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.xor_convolution(out, a, b),
    ) }
}

/// The gcd convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is gcd(i, j). gcd(0, j) is j.
///
/// Range: lengths up to 2^22.
/// Cost: O(n log log n) additions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_gcd_convolution(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.gcd_convolution(out, a, b),
    ) }
}

/// The lcm convolution: term k is the sum of `a[i] b[j]` over the i and j for which k is lcm(i, j). lcm(0, j) is 0.
///
/// Range: lengths up to 2^22.
/// Cost: O(n log log n) additions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_lcm_convolution(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.lcm_convolution(out, a, b),
    ) }
}

/// The product of set power series, whose index is the bit mask of a set: term k is the sum of `a[i] b[j]` over the
/// ways to split the set k into i and j.
///
/// Range: lengths up to 2^22.
/// Cost: O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_subset_convolution(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.subset_convolution(out, a, b),
    ) }
}

/// exp of a set power series: term k sums, over the partitions of the set k, the product of `a` at their blocks.
///
/// Range: lengths up to 2^22.
/// Cost: about one subset convolution.
/// Errors: TWF_ERR_DOMAIN unless `a[0]` is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_set_series_exp(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.set_series_exp(out, a)) }
}

/// ln of a set power series, which is the inverse of its exp: from all structures on each set to the connected
/// ones.
///
/// Range: lengths up to 2^22.
/// Cost: under two subset convolutions.
/// Errors: TWF_ERR_DOMAIN unless `a[0]` is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_set_series_ln(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.set_series_ln(out, a)) }
}

/// The polynomial `a` at the set power series `b`, whose `b[0]` need not be 0.
///
/// Range: lengths up to 2^22.
/// Cost: about two subset convolutions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_set_series_compose(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    b: *const u32,
    b_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("b", b, b_len)),
        &|ctx, out, (a, b)| ctx.set_series_compose(out, a, b),
    ) }
}

/// Term i is the sum over the sets s of `weights[s]` times term s of the set power series `a` to the power i.
///
/// Range: lengths up to 2^22.
/// Cost: about two subset convolutions of the length of `weights`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_set_series_power_projection(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
    weights: *const u32,
    weights_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len), Array("weights", weights, weights_len)),
        &|ctx, out, (a, weights)| ctx.set_series_power_projection(out, a, weights),
    ) }
}

// Stirling numbers

/// c(n, k): the permutations of n items that have k cycles. It is 0 if `n` or `k` is negative.
///
/// Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
/// Cost: that of the row, or O((n-k)^2) if that is less.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1u(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.stirling1u(n, k)) }
}

/// s(n, k) = (-1)^(n-k) c(n, k). It is 0 if `n` or `k` is negative.
///
/// Range: n < L; or k <= 1; or n - k < 2^14; or n < 2^63 when m is a prime below 2^22.
/// Cost: that of the row, or O((n-k)^2) if that is less.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1s(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.stirling1s(n, k)) }
}

/// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if `n` or `k` is negative.
///
/// Range: k < L; or n - k < 2^14; or k < 2^63 when m is a prime below 2^22.
/// Cost: O(k log n) under large primes, otherwise that of the row; or O((n-k)^2) if that is less.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling2(ctx: *mut twf_ctx, out: *mut u32, n: i64, k: i64) -> twf_status {
    unsafe { value(ctx, out, (), |ctx, ()| ctx.stirling2(n, k)) }
}

/// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
///
/// Range: n < L.
/// Cost: O(n log n) under large primes, otherwise O(n log^2 n).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1u_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.stirling1u_row(out, n)) }
}

/// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
///
/// Range: n < L.
/// Cost: O(n log n) under large primes, otherwise O(n log^2 n).
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1s_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.stirling1s_row(out, n)) }
}

/// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
///
/// Range: n < 2^63.
/// Cost: one product under large primes; otherwise O(N log^2 N), and three products for each doubling of n past N.
/// Errors: TWF_ERR_DOMAIN if `n` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling2_row(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, n: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.stirling2_row(out, n)) }
}

/// c(0, k), c(1, k), ...: the permutations that have k cycles.
///
/// Range: k < 2^63.
/// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
/// Errors: TWF_ERR_DOMAIN if `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1u_col(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.stirling1u_col(out, k)) }
}

/// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
///
/// Range: k < 2^63.
/// Cost: O(N log N) under large primes, otherwise O(N log^2 N).
/// Errors: TWF_ERR_DOMAIN if `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1s_col(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.stirling1s_col(out, k)) }
}

/// S(0, k), S(1, k), ...: the set partitions that have k blocks.
///
/// Range: k < 2^63.
/// Cost: O(N log N) under large primes, otherwise O(N log N + k log^2 k).
/// Errors: TWF_ERR_DOMAIN if `k` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling2_col(ctx: *mut twf_ctx, out: *mut u32, out_len: usize, k: i64) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (), &|ctx, out, ()| ctx.stirling2_col(out, k)) }
}

/// c(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= 2^26.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1u_table(
    ctx: *mut twf_ctx,
    out: *mut u32,
    rows: usize,
    cols: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), (), &|ctx, out, ()| ctx.stirling1u_table(out, rows, cols)) }
}

/// s(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= 2^26.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling1s_table(
    ctx: *mut twf_ctx,
    out: *mut u32,
    rows: usize,
    cols: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), (), &|ctx, out, ()| ctx.stirling1s_table(out, rows, cols)) }
}

/// S(n, k) at `out[n * cols + k]`.
///
/// Range: rows * cols <= 2^26.
/// Cost: O(rows * cols).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling2_table(
    ctx: *mut twf_ctx,
    out: *mut u32,
    rows: usize,
    cols: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, rows.saturating_mul(cols)), (), &|ctx, out, ()| ctx.stirling2_table(out, rows, cols)) }
}

// Transforms and changes of basis

/// Term n is the sum over k of C(n, k) `a[k]`.
///
/// Range: lengths up to L.
/// Cost: one product under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_transform(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.binomial_transform(out, a)) }
}

/// Term n is the sum over k of (-1)^(n-k) C(n, k) `a[k]`.
///
/// Range: lengths up to L.
/// Cost: one product under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_transform_inverse(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len),),
        &|ctx, out, (a,)| ctx.binomial_transform_inverse(out, a),
    ) }
}

/// Term n is the sum over k of S(n, k) `a[k]`.
///
/// Range: lengths up to L.
/// Cost: O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling_transform(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.stirling_transform(out, a)) }
}

/// Term n is the sum over k of s(n, k) `a[k]`, with the signed first kind.
///
/// Range: lengths up to L.
/// Cost: O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_stirling_transform_inverse(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(
        ctx,
        (out, out_len),
        (Array("a", a, a_len),),
        &|ctx, out, (a,)| ctx.stirling_transform_inverse(out, a),
    ) }
}

/// The same polynomial in the falling powers 1, x, x(x-1), ...
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_to_falling(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.poly_to_falling(out, a)) }
}

/// The ordinary coefficients of a polynomial given in falling powers.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_from_falling(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.poly_from_falling(out, a)) }
}

/// The same polynomial in the rising powers 1, x, x(x+1), ...
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_to_rising(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.poly_to_rising(out, a)) }
}

/// The ordinary coefficients of a polynomial given in rising powers.
///
/// Range: lengths up to L.
/// Cost: O(T log^2 T) for T terms of a.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_poly_from_rising(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.poly_from_rising(out, a)) }
}

/// The values at 0, 1, ... of the polynomial whose falling coefficients are a.
///
/// Range: lengths up to L.
/// Cost: one product under large primes, otherwise O(N log^2 N).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_falling_to_values(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.falling_to_values(out, a)) }
}

/// The falling coefficients of the polynomial of least degree whose values at 0, 1, ... are `a`.
///
/// Range: lengths up to L.
/// Cost: one product.
/// Errors: TWF_ERR_NOT_INVERTIBLE unless each integer from 1 to min(N, `a_len`) - 1 has an inverse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_falling_from_values(
    ctx: *mut twf_ctx,
    out: *mut u32,
    out_len: usize,
    a: *const u32,
    a_len: usize,
) -> twf_status {
    unsafe { fill(ctx, (out, out_len), (Array("a", a, a_len),), &|ctx, out, (a,)| ctx.falling_from_values(out, a)) }
}

// The twelvefold way

/// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
/// any number in a box, 1 for at most one or 2 for at least one.
///
/// Range: balls < L; or boxes <= 2^9.
/// Cost: that of a second-kind row's sum, plus that of the partitions into at most `boxes` parts.
/// Errors: TWF_ERR_DOMAIN if `balls` or `boxes` is negative.
/// cbindgen:ptrs-as-arrays=[[out; 12]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_twelvefold(ctx: *mut twf_ctx, out: *mut u32, balls: i64, boxes: i64) -> twf_status {
    unsafe { fill(
        ctx,
        (out, 12),
        (),
        &|ctx, out, ()| ctx.twelvefold(balls, boxes).map(|all| out.copy_from_slice(&all)),
    ) }
}

/// One of the twelve counts of balls in boxes. Each kind is TWF_DISTINCT or TWF_IDENTICAL, and the rule is TWF_ANY,
/// TWF_AT_MOST_ONE or TWF_AT_LEAST_ONE.
///
/// Range: that of all twelve; or wherever the function for that one formula answers.
/// Cost: that of the one formula.
/// Errors: TWF_ERR_DOMAIN if `balls` or `boxes` is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_balls_in_boxes(
    ctx: *mut twf_ctx,
    out: *mut u32,
    balls: i64,
    ball_kind: u32,
    boxes: i64,
    box_kind: u32,
    rule: u32,
) -> twf_status {
    unsafe { value(
        ctx,
        out,
        (),
        |ctx, ()| ctx.balls_in_boxes(balls, kind("ball_kind", ball_kind)?, boxes, kind("box_kind", box_kind)?, occupancy(rule)?),
    ) }
}

// Exponents of a prime in exact integers. These need no modulus

/// The exponent of the prime p in n!, by Legendre's formula.
///
/// Range: n and p below 2^63.
/// Cost: O(log n).
/// Errors: TWF_ERR_DOMAIN unless `p` is prime and `n` is not negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_factorial_valuation(out: *mut i64, n: i64, p: i64) -> twf_status {
    unsafe { valuation(out, (), |()| crate::factorial_valuation(n, p)) }
}

/// The exponent of the prime p in C(n, k), as in Kummer's theorem.
///
/// Range: n and p below 2^63.
/// Cost: O(log n).
/// Errors: TWF_ERR_DOMAIN unless `p` is prime and `k` is from 0 to `n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_binomial_valuation(out: *mut i64, n: i64, k: i64, p: i64) -> twf_status {
    unsafe { valuation(out, (), |()| crate::binomial_valuation(n, k, p)) }
}

/// The exponent of the prime p in the multinomial of the counts.
///
/// Range: counts that sum to less than 2^63.
/// Cost: O(log n) for each count.
/// Errors: TWF_ERR_DOMAIN unless `p` is prime and no count is negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn twf_multinomial_valuation(
    out: *mut i64,
    counts: *const i64,
    counts_len: usize,
    p: i64,
) -> twf_status {
    unsafe { valuation(
        out,
        (Array("counts", counts, counts_len),),
        |(counts,)| crate::multinomial_valuation(counts, p),
    ) }
}
