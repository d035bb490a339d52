//! The interface that returns its answers.

use twelvefold::{Counting, ErrorKind};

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
