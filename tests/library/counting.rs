//! The interface that returns its answers.

use twelvefold::{Context, Counting, Error, ErrorKind, Kind::Distinct, Rule::AtLeastOne};

#[test]
fn answers_have_their_natural_lengths() {
    let mut c = Counting::new(1000).unwrap();
    assert_eq!(c.stirling1s_row(3).unwrap(), [0, 2, 997, 1]);
    assert_eq!(c.poly_add(&[1], &[2, 3]).unwrap(), [3, 3]);
    assert_eq!(c.poly_mul(&[], &[1, 1]).unwrap(), []);
    assert_eq!(c.poly_mul_from(&[1, 2], &[3, 4], 1).unwrap(), [10, 8]);
    assert_eq!(c.poly_quotient(&[5, 3, 2], &[1, 1, 0]).unwrap(), [1, 2]);
    assert_eq!(c.poly_remainder(&[5, 3, 2], &[1, 1, 0]).unwrap(), [4]);
    assert_eq!(c.poly_derivative(&[1, 2, 3]).unwrap(), [2, 6]);
    assert_eq!(c.poly_product(&[1, 1, 2, 1, 1], &[2, 1, 2]).unwrap(), [2, 4, 2]);
    assert_eq!(c.binomial_many(&[4, 5], &[2, 2]).unwrap(), [6, 10]);
    assert_eq!(c.binomial_table(2, 0).unwrap(), [[], []]);
    assert_eq!(Counting::new(7).unwrap().faulhaber(1).unwrap(), [0, 4, 4]);
    assert_eq!(Counting::new(7).unwrap().poly_integral(&[1, 2]).unwrap(), [0, 1, 1]);
}

#[test]
fn a_length_of_nothing_hides_no_refusal() {
    let mut c = Counting::new(13).unwrap();
    let refusals = [
        (c.stirling2_row(-5), ErrorKind::Domain),
        (c.poly_mul_from(&[], &[], -1), ErrorKind::Domain),
        (c.poly_interpolate(&[1, 2], &[]), ErrorKind::Domain),
        (c.binomial_many(&[], &[1]), ErrorKind::Domain),
        (c.poly_quotient(&[], &[0]), ErrorKind::NotInvertible),
        (c.poly_remainder(&[], &[]), ErrorKind::NotInvertible),
        (c.stirling2_row(i64::MAX), ErrorKind::TooLarge),
        (c.bell_seq(usize::MAX), ErrorKind::TooLarge),
    ];
    for (outcome, kind) in refusals {
        assert_eq!(outcome.unwrap_err().kind(), kind);
    }
    assert_eq!(c.binomial_table(usize::MAX, 0).unwrap_err().kind(), ErrorKind::TooLarge);
}

const P: u64 = 1009;

type Answer = Result<Vec<u32>, Error>;

/// Checks each answer against small numbers, which may be negative.
#[track_caller]
fn check<const N: usize>(cases: [(Answer, &[i64]); N]) {
    for (i, (answer, expected)) in cases.into_iter().enumerate() {
        let expected = expected.iter().map(|term| term.rem_euclid(P as i64) as u32);
        assert_eq!(answer, Ok(expected.collect()), "case {i}");
    }
}

#[test]
fn single_values_are_the_published_ones() {
    let mut c = Counting::new(P).unwrap();
    let cases = [
        (c.stirling1u(5, 2), 50),
        (c.stirling1s(5, 2), 1009 - 50),
        (c.stirling2(5, 2), 15),
        (c.balls_in_boxes(4, Distinct, 3, Distinct, AtLeastOne), 36),
        (c.twelvefold(4, 3).map(|ways| ways[0]), 81),
        (c.factorial(6), 720),
        (c.falling_factorial(5, 2), 20),
        (c.rising_factorial(5, 2), 30),
        (c.binomial(6, 2), 15),
        (c.binomial_sum(6, 2), 22),
        (c.q_binomial(4, 2, 2), 35),
        (c.multichoose(6, 2), 21),
        (c.multinomial(&[1, 2, 3]), 60),
        (c.multiset_no_adjacent(&[2, 2, 2]), 30),
        (c.fibonacci(10), 55),
        (c.catalan(5), 42),
        (c.bell(5), 52),
        (c.partitions(7), 15),
        (c.bernoulli(2).map(|sixth| sixth * 6 % 1009), 1),
        (c.eulerian(5, 1), 26),
        (c.eulerian2(4, 2), 58),
        (c.derangements(5), 44),
        (c.power_sum(4, 2), 30),
        (c.power_sum_geometric(3, 1, 2), 34),
    ];
    for (i, (answer, expected)) in cases.into_iter().enumerate() {
        assert_eq!(answer, Ok(expected), "case {i}");
    }
}

#[test]
fn rows_columns_and_tables_are_the_published_ones() {
    let mut c = Counting::new(P).unwrap();
    let last_row = |mut table: Vec<Vec<u32>>| table.pop().unwrap();
    check([
        (c.stirling1u_row(4), &[0, 6, 11, 6, 1]),
        (c.stirling1u_col(2, 5), &[0, 0, 1, 3, 11]),
        (c.stirling1s_col(2, 5), &[0, 0, 1, -3, 11]),
        (c.stirling2_col(2, 5), &[0, 0, 1, 3, 7]),
        (c.stirling1u_table(5, 3).map(last_row), &[0, 6, 11]),
        (c.stirling1s_table(5, 3).map(last_row), &[0, -6, 11]),
        (c.stirling2_table(5, 3).map(last_row), &[0, 1, 7]),
        (c.eulerian_table(5, 3).map(last_row), &[1, 11, 11]),
        (c.eulerian2_table(5, 3).map(last_row), &[1, 22, 58]),
        (c.eulerian_row(3), &[1, 4, 1, 0]),
        (c.eulerian2_row(3), &[1, 8, 6, 0]),
        (c.lah_row(3), &[0, 6, 6, 1]),
        (c.binomial_row(3), &[1, 3, 3, 1]),
        (c.binomial_col(2, 5), &[0, 0, 1, 3, 6]),
        (c.binomial_series(-2, 1, 4), &[1, -2, 3, -4]),
        (c.binomial_sum_many(&[4, 5], &[1, 2]), &[5, 16]),
        (c.multiset_permutations(&[2, 1]), &[1, 2, 3, 3]),
        (c.factorial_seq(4), &[1, 1, 2, 6]),
        (c.inverse_factorial_seq(3), &[1, 1, 505]),
        (c.fibonacci_seq(5), &[0, 1, 1, 2, 3]),
        (c.catalan_seq(5), &[1, 1, 2, 5, 14]),
        (c.partitions_seq(5), &[1, 1, 2, 3, 5]),
        (c.partitions_at_most_seq(2, 5), &[1, 1, 2, 2, 3]),
        (c.bernoulli_seq(2), &[1, -505]),
        (c.derangements_seq(5), &[1, 0, 1, 2, 9]),
        (c.fubini_seq(5), &[1, 1, 3, 13, 75]),
        (c.power_sum_seq(3, 3), &[4, 6, 14]),
        (c.weighted_power_sums(&[2, 3], &[1, 10], 3), &[11, 32, 94]),
    ]);
}

#[test]
fn polynomials_match_small_cases_worked_by_hand() {
    let mut c = Counting::new(P).unwrap();
    check([
        (c.poly_sub(&[1], &[2, 3]), &[-1, -3]),
        (c.poly_scale(&[2, 4], 3, 2), &[3, 6]),
        (c.poly_taylor_shift(&[0, 0, 1], 3), &[9, 6, 1]),
        (c.poly_gcd(&[2, 3, 1], &[3, 4, 1]), &[1, 1]),
        (c.poly_inverse_mod(&[0, 1], &[1, 0, 1]), &[0, -1]),
        (c.poly_evaluate(&[1, 0, 1], &[2, 3]), &[5, 10]),
        (c.poly_evaluate_geometric(&[1, 1], 3, 2, 3), &[4, 7, 13]),
        (c.poly_interpolate_geometric(&[4, 7, 13], 3, 2), &[1, 1, 0]),
        (c.poly_extrapolate(&[0, 1, 4], 5), &[25, 36, 49]),
        (c.poly_to_newton(&[0, 0, 1], &[1, 2]), &[1, 3, 1]),
        (c.poly_from_newton(&[1, 3, 1], &[1, 2]), &[0, 0, 1]),
        (c.poly_to_falling(&[0, 0, 1]), &[0, 1, 1]),
        (c.poly_from_falling(&[0, 0, 1]), &[0, -1, 1]),
        (c.poly_to_rising(&[0, 0, 1]), &[0, -1, 1]),
        (c.poly_from_rising(&[0, 0, 1]), &[0, 1, 1]),
        (c.falling_to_values(&[0, 1, 1]), &[0, 1, 4]),
        (c.falling_from_values(&[0, 1, 4]), &[0, 1, 1]),
        (c.binomial_transform(&[1, 1, 1]), &[1, 2, 4]),
        (c.binomial_transform_inverse(&[1, 2, 4]), &[1, 1, 1]),
        (c.stirling_transform(&[1, 1, 1, 1]), &[1, 1, 2, 5]),
        (c.stirling_transform_inverse(&[1, 1, 2, 5]), &[1, 1, 1, 1]),
    ]);
    assert_eq!(c.poly_mul64(&[u64::MAX, 1], &[2], 0).unwrap(), [u64::MAX - 1, 2]);
}

#[test]
fn series_match_small_cases_worked_by_hand() {
    let mut c = Counting::new(P).unwrap();
    check([
        (c.series_inv(&[1, 2], 3), &[1, -2, 4]),
        (c.series_div(&[3], &[1, 2], 3), &[3, -6, 12]),
        (c.series_div_from(&[3], &[1, 2], 2, 2), &[12, -24]),
        (c.series_ln(&[1, 2], 3), &[0, 2, -2]),
        (c.series_exp(&[0, 2], 3), &[1, 2, 2]),
        (c.series_pow(&[1, 2], 3, 3), &[1, 6, 12]),
        (c.series_sqrt(&[1, 4], 3), &[1, 2, -2]),
        (c.euler_transform(&[0, 1, 1, 1, 1]), &[1, 1, 2, 3, 5]),
        (c.weigh_transform(&[0, 1, 1, 1, 1]), &[1, 1, 1, 2, 2]),
        (c.series_compose(&[1, 1, 1], &[0, 2], 3), &[1, 2, 4]),
        (c.series_revert(&[0, 1, 1], 4), &[0, 1, -1, 2]),
        (c.series_power_projection(&[1], &[0, 1, 1], 3), &[0, 0, 2, 1]),
        (c.recurrence_terms(&[0, 1], &[1, 1], 9, 2), &[34, 55]),
        (c.recurrence_polynomial(&[1, 2, 5, 12]), &[-1, -2, 1, 0, 0]),
        (c.recurrence_find(&[1, 2, 5, 12]), &[2, 1]),
        (c.recurrence_guess(&[1, 2, 5, 12], 4, 2), &[29, 70]),
        (c.multivariate_mul(&[1, 1], &[1, 0, 2], &[2, 2]), &[1, 1, 2, 2]),
        (c.multivariate_inv(&[1, 1, 1], &[2, 2]), &[1, -1, -1, 2]),
        (c.multivariate_ln(&[1, 2, 3], &[2, 2]), &[0, 2, 3, -6]),
        (c.multivariate_exp(&[0, 2, 3], &[2, 2]), &[1, 2, 3, 6]),
    ]);
}

#[test]
fn sets_and_divisors_match_small_cases_worked_by_hand() {
    let mut c = Counting::new(P).unwrap();
    let a = [0, 1, 2];
    let b = [0, 10, 100];
    check([
        (c.or_convolution(&a, &b), &[0, 10, 200, 120]),
        (c.and_convolution(&a, &b), &[120, 10, 200]),
        (c.xor_convolution(&a, &b), &[210, 0, 0, 120]),
        (c.gcd_convolution(&a, &b), &[0, 130, 200]),
        (c.lcm_convolution(&a, &b), &[0, 10, 320]),
        (c.subset_convolution(&a, &b), &[0, 0, 0, 120]),
        (c.set_series_exp(&a), &[1, 1, 2, 2]),
        (c.set_series_ln(&[1, 1, 2]), &[0, 1, 2, -2]),
        (c.set_series_compose(&[5, 0, 1], &a), &[5, 0, 0, 4]),
        (c.set_series_power_projection(&a, &[1, 1, 1, 1], 3), &[1, 3, 4]),
    ]);
}

#[test]
fn settings_reach_the_context_inside() {
    let mut c = Counting::from(Context::new(P).unwrap());
    c.set_backend("portable").unwrap();
    c.set_threads(2);
    assert_eq!(c.backend(), "portable");
    assert_eq!(c.modulus(), P);
    assert_eq!(
        format!("{:?}", c.context()),
        r#"Context { modulus: 1009, backend: "portable" }"#
    );
    assert_eq!(format!("{:?}", c.online()), "Online { modulus: 1009, pushes: 0 }");
}

#[cfg(feature = "num-bigint")]
#[test]
fn exact_functions_return_the_published_values() {
    use num_bigint::BigInt;
    use twelvefold::exact::*;

    let values = [
        (factorial(6), 720),
        (falling_factorial(-3, 3), -60),
        (rising_factorial(5, 2), 30),
        (binomial(6, 2), 15),
        (multichoose(6, 2), 21),
        (multichoose(-1, 2), 0),
        (multinomial(&[1, 2, 3]), 60),
        (catalan(5), 42),
        (fibonacci(10), 55),
        (derangements(5), 44),
        (eulerian(5, 1), 26),
        (partitions(7), 15),
        (power_sum(4, 2), 30),
        (stirling1u(5, 2), 50),
        (stirling1s(5, 2), -50),
        (stirling2(5, 2), 15),
        (bell(5), 52),
        (balls_in_boxes(4, Distinct, 3, Distinct, AtLeastOne), 36),
    ];
    for (i, (answer, expected)) in values.into_iter().enumerate() {
        assert_eq!(answer, Ok(BigInt::from(expected)), "value {i}");
    }

    let lists: [(_, &[i64]); _] = [
        (binomial_row(3), &[1, 3, 3, 1]),
        (catalan_seq(5), &[1, 1, 2, 5, 14]),
        (fubini_seq(5), &[1, 1, 3, 13, 75]),
        (lah_row(3), &[0, 6, 6, 1]),
        (stirling1u_row(3), &[0, 2, 3, 1]),
        (stirling1s_row(3), &[0, 2, -3, 1]),
        (stirling2_row(3), &[0, 1, 3, 1]),
        (eulerian_row(3), &[1, 4, 1, 0]),
        (stirling1u_col(2, 5), &[0, 0, 1, 3, 11]),
        (stirling1s_col(2, 5), &[0, 0, 1, -3, 11]),
        (stirling2_col(2, 5), &[0, 0, 1, 3, 7]),
        (twelvefold(3, 2), &[8, 0, 6, 4, 0, 3, 4, 0, 2, 2, 0, 1]),
        (bell_seq(5), &[1, 1, 2, 5, 15]),
        (partitions_seq(5), &[1, 1, 2, 3, 5]),
        (partitions_at_most_seq(2, 5), &[1, 1, 2, 2, 3]),
    ];
    for (i, (answer, expected)) in lists.into_iter().enumerate() {
        let expected = expected.iter().copied().map(BigInt::from);
        assert_eq!(answer, Ok(expected.collect()), "list {i}");
    }

    let fraction = |above: i32, below: i32| (BigInt::from(above), BigInt::from(below));
    assert_eq!(bernoulli(12), Ok(fraction(-691, 2730)));
    assert_eq!(bernoulli_seq(2), Ok(vec![fraction(1, 1), fraction(-1, 2)]));
}
