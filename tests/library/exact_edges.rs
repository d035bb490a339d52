//! Exact answers that have algorithms of their own: near the diagonal, in early columns, and for one formula of twelve.

use num_bigint::{BigInt, Sign};
use twelvefold::Kind::{Distinct, Identical};
use twelvefold::Rule::{Any, AtLeastOne, AtMostOne};
use twelvefold::{Error, Ints};

fn entries(call: impl FnOnce(&mut Ints) -> Result<(), Error>) -> Vec<BigInt> {
    let mut ints = Ints::new();
    call(&mut ints).unwrap();
    ints.iter()
        .map(|int| BigInt::from_signed_bytes_le(int.bytes()))
        .collect()
}

fn value(call: impl FnOnce(&mut Ints) -> Result<(), Error>) -> BigInt {
    entries(call).remove(0)
}

/// The entries (j + d, j) for d up to `depth`, by the recurrence whose weight at (n, k) is given.
fn down_a_column(j: usize, depth: usize, weight: fn(usize, usize) -> usize) -> Vec<BigInt> {
    let mut column = vec![BigInt::ZERO; depth + 1];
    column[0] = 1.into();
    for k in 1..=j {
        for d in 1..=depth {
            column[d] = &column[d] + &column[d - 1] * weight(k + d, k);
        }
    }
    column
}

const FIRST_KIND: fn(usize, usize) -> usize = |n, _| n - 1;
const SECOND_KIND: fn(usize, usize) -> usize = |_, k| k;

#[test]
fn stirling_numbers_near_the_diagonal_follow_the_recurrence() {
    let k = 2200;
    let first = down_a_column(k, 275, FIRST_KIND);
    let second = down_a_column(k, 275, SECOND_KIND);
    for d in [64, 65, 256, 257, 275] {
        assert_eq!(value(|ints| ints.stirling1u((k + d) as i64, k as i64)), first[d]);
        assert_eq!(value(|ints| ints.stirling2((k + d) as i64, k as i64)), second[d]);
    }
}

/// A sum of powers is on machine words up to 40,000 bits, where a shift by a multiple of 64 is a case of its own.
#[test]
fn early_columns_of_the_second_kind_are_right_in_every_long_row() {
    for (k, depth) in [
        (3, 26_000),
        (25, 9000),
        (64, 700),
        (65, 2000),
        (127, 6000),
        (128, 300),
        (129, 300),
    ] {
        let column = down_a_column(k, depth, SECOND_KIND);
        let first_multiple = 256 - k;
        for d in (first_multiple..first_multiple + 3).chain((70..=depth).rev().step_by(depth / 11)) {
            assert_eq!(value(|ints| ints.stirling2((k + d) as i64, k as i64)), column[d]);
        }
    }
}

#[test]
fn the_recurrence_holds_near_the_diagonal_of_a_huge_row() {
    let n = i64::MAX;
    let k = n - 257;
    let first = |n, k| value(|ints| ints.stirling1u(n, k));
    let second = |n, k| value(|ints| ints.stirling2(n, k));
    assert_eq!(first(n, k), first(n - 1, k) * (n - 1) + first(n - 1, k - 1));
    assert_eq!(second(n, k), second(n - 1, k) * k + second(n - 1, k - 1));
    assert_eq!(second(n, k).sign(), Sign::Plus);
}

#[test]
fn early_columns_follow_the_recurrence() {
    for k in [1, 2, 7, 64, 320, 321] {
        let padded = |weight| [vec![BigInt::ZERO; k], down_a_column(k, 399 - k, weight)].concat();
        assert_eq!(entries(|ints| ints.stirling1u_col(400, k as i64)), padded(FIRST_KIND));
        assert_eq!(entries(|ints| ints.stirling2_col(400, k as i64)), padded(SECOND_KIND));
        assert_eq!(entries(|ints| ints.stirling1s_col(k, k as i64)), vec![BigInt::ZERO; k]);
    }
}

#[test]
fn balls_in_boxes_have_the_range_of_their_formula() {
    let ways = |n, balls, k, boxes, rule| value(|ints| ints.balls_in_boxes(n, balls, k, boxes, rule));
    for n in [20_000, 1 << 40, i64::MAX - 3] {
        // The integer nearest to (n + 3)^2 / 12.
        let in_three_parts = (BigInt::from(n + 3).pow(2) + 6) / 12;
        assert_eq!(ways(n, Identical, 3, Identical, Any), in_three_parts);
        assert_eq!(ways(n + 3, Identical, 3, Identical, AtLeastOne), in_three_parts);
        assert_eq!(ways(n, Identical, 3, Distinct, Any), BigInt::from(n + 2) * (n + 1) / 2);
        assert_eq!(ways(2, Distinct, n, Distinct, AtMostOne), BigInt::from(n) * (n - 1));
        assert_eq!(ways(n, Distinct, n, Identical, AtMostOne), 1.into());
    }
    assert_eq!(ways(100_000, Distinct, 3, Distinct, Any), BigInt::from(3).pow(100_000));
    assert_eq!(
        ways(100_000, Distinct, 2, Distinct, AtLeastOne),
        BigInt::from(2).pow(100_000) - 2
    );
}

#[test]
fn an_odd_bernoulli_number_is_zero_at_any_index() {
    assert_eq!(entries(|ints| ints.bernoulli(i64::MAX)), [0.into(), 1.into()]);
}

#[test]
fn a_list_may_move_to_another_thread_or_into_a_caught_panic() {
    let mut ints = Ints::new();
    let factorial = move || ints.factorial(5).map(|()| ints.get(0).unwrap().bytes().to_vec());
    let outcome = std::thread::spawn(|| std::panic::catch_unwind(factorial)).join();
    assert_eq!(outcome.unwrap().unwrap(), Ok(vec![120]));
}
