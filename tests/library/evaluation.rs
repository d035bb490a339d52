//! Division, evaluation and interpolation, against Horner's rule and naive products.

use crate::*;

/// Both sides of the leaves, of the quadratic loops and of the shortest transforms, and lopsided pairs.
const SHAPES: [(usize, usize); 12] = [
    (0, 3),
    (3, 0),
    (1, 1),
    (2, 2),
    (7, 5),
    (33, 65),
    (130, 129),
    (385, 24),
    (385, 25),
    (400, 1100),
    (1500, 70),
    (700, 700),
];

fn values(a: &[u32], points: &[u32], m: u64) -> Vec<u32> {
    points.iter().map(|&x| naive::evaluate(a, x, m)).collect()
}

fn differences_are_units(points: &[u32], m: u64) -> bool {
    let differences =
        (0..points.len()).flat_map(|i| (0..i).map(move |j| i128::from(points[i]) - i128::from(points[j])));
    naive::inverse(naive::product(differences, m), m).is_some()
}

#[test]
fn a_run_of_a_product_is_part_of_the_whole() {
    under(&MODULI, |ctx, m, random| {
        for (a_len, b_len) in SHAPES {
            let a = random.series(1, a_len, m);
            let b = random.series(2, b_len, m);
            let whole = naive::mul(&a, &b, 2000, m);
            let start = random.below(1 + (a_len + b_len) as u64) as usize;
            assert_eq!(
                terms(300, |out| ctx.poly_mul_from(out, &a, &b, start as i64)),
                whole[start..][..300]
            );
            assert_eq!(terms(1, |out| ctx.poly_mul_from(out, &a, &b, i64::MAX)), [0]);
        }
    });
}

#[test]
fn division_recovers_a_quotient_and_a_remainder() {
    under(&MODULI, |ctx, m, random| {
        for (q_len, degree) in SHAPES.into_iter().chain([(4200, 2048), (2100, 2300)]) {
            let q = random.series(1, q_len, m);
            let r = random.series(3, degree, m);
            let mut b = random.series(0, degree, m);
            b.extend([m as u32 - 1, 0]);
            let mut a = naive::mul(&q, &b, q_len + degree + 2, m);
            a.iter_mut().zip(&r).for_each(|(x, &y)| *x = naive::sum([*x, y], m));
            assert_eq!(
                terms(q_len + 1, |out| ctx.poly_quotient(out, &a, &b)),
                naive::fit(&q, q_len + 1)
            );
            assert_eq!(
                terms(degree + 1, |out| ctx.poly_remainder(out, &a, &b)),
                naive::fit(&r, degree + 1)
            );
        }
        assert_eq!(
            attempt(1, |out| ctx.poly_remainder(out, &[], &[0])).err(),
            (m > 1).then_some(ErrorKind::NotInvertible)
        );
    });
}

#[test]
fn any_points_are_evaluated_and_interpolated() {
    under(&MODULI, |ctx, m, random| {
        for (a_len, count) in SHAPES {
            let a = random.series(5, a_len, m);
            let points = random.series(0, count, m);
            assert_eq!(
                terms(count + 1, |out| ctx.poly_evaluate(out, &a, &points))[..count],
                values(&a, &points, m)
            );

            let a = naive::fit(&a, count);
            let expected = if differences_are_units(&points, m) {
                Ok(naive::fit(&a, count + 1))
            } else {
                Err(ErrorKind::NotInvertible)
            };
            assert_eq!(
                attempt(count + 1, |out| ctx.poly_interpolate(
                    out,
                    &points,
                    &values(&a, &points, m)
                )),
                expected
            );

            let mut powers = a.clone();
            let sums = terms(a_len, |out| ctx.weighted_power_sums(out, &points, &a));
            for sum in sums {
                assert_eq!(sum, naive::sum(powers.iter().copied(), m));
                powers
                    .iter_mut()
                    .zip(&points)
                    .for_each(|(power, &x)| *power = naive::times(*power, x, m));
            }
        }
    });
}

#[test]
fn geometric_points_are_evaluated_and_interpolated() {
    under(&MODULI, |ctx, m, random| {
        // Modulo 97, 28 has the order 32 and 5 the order 96: there r^n is 1.
        let ratios = [(3, 5), (0, 7), (-1, 0), (1, 1), (2, -1), (7, 2), (1, 28)];
        for ((a_len, count), (c, r)) in [(0, 3), (1, 1), (2, 2), (32, 32), (96, 96), (5, 600), (520, 33)]
            .into_iter()
            .flat_map(|shape| ratios.map(|ratio| (shape, ratio)))
        {
            let a = random.series(5, a_len, m);
            let point = |i| {
                naive::times(
                    naive::residue(c.into(), m),
                    naive::pow(naive::residue(r.into(), m), i, m),
                    m,
                )
            };
            let points: Vec<_> = (0..count as u64).map(point).collect();
            let values = values(&a, &points, m);
            assert_eq!(terms(count, |out| ctx.poly_evaluate_geometric(out, &a, c, r)), values);
            if a_len <= count {
                let expected = if differences_are_units(&points, m) {
                    Ok(naive::fit(&a, count))
                } else {
                    Err(ErrorKind::NotInvertible)
                };
                assert_eq!(
                    attempt(count, |out| ctx.poly_interpolate_geometric(out, &values, c, r)),
                    expected,
                    "{c} {r}"
                );
            }
        }
    });
}

/// Sums of binomials C(x, k), whose values are integers although their coefficients are not.
#[test]
fn extrapolation_needs_no_division() {
    under(&MODULI, |ctx, m, random| {
        for (count, len) in [(0, 2), (1, 3), (4, 1), (5, 200), (70, 1), (70, 150)] {
            let differences = random.series(1, count, m);
            // Each step adds to a difference the one after it, or takes that away.
            let mut table = differences.clone();
            (0..100).for_each(|_| {
                (1..count)
                    .rev()
                    .for_each(|k| table[k - 1] = naive::sum([table[k - 1], naive::signed(table[k], 1, m)], m))
            });
            let step = |_| {
                let value = table.first().copied().unwrap_or(0);
                (1..count).for_each(|k| table[k - 1] = naive::sum([table[k - 1], table[k]], m));
                value
            };
            let from_minus_100: Vec<_> = (0..500).map(step).collect();
            for c in [-100, -1, 0, 3, 69, 70, 97, 190] {
                let found = terms(len, |out| ctx.poly_extrapolate(out, &from_minus_100[100..][..count], c));
                assert_eq!(
                    found,
                    from_minus_100[(c + 100) as usize..][..len],
                    "{count} values, from {c}"
                );
            }
        }
        let a = random.series(1, 9, m);
        let at = |c: i64, len| {
            (0..len)
                .map(|i| naive::evaluate(&a, naive::residue(i128::from(c) + i, m), m))
                .collect::<Vec<_>>()
        };
        for (c, len) in [(i64::MAX, 1), (i64::MAX - 3, 20), (i64::MIN, 20), (m as i64 - 5, 20)] {
            assert_eq!(
                terms(len as usize, |out| ctx.poly_extrapolate(out, &at(0, 9), c)),
                at(c, len)
            );
        }
    });
}

#[test]
fn newton_coefficients_are_those_of_horners_rule() {
    under(&MODULI, |ctx, m, random| {
        for (len, count) in SHAPES {
            let newton = random.series(5, len, m);
            let points = random.series(0, count, m);
            let a = (0..len).rev().fold(vec![], |sum, k| {
                let factor = [naive::signed(points.get(k).copied().unwrap_or(0), 1, m), 1];
                let mut next = naive::mul(&factor, &sum, len - k, m);
                next[0] = naive::sum([next[0], newton[k]], m);
                next
            });
            assert_eq!(terms(len, |out| ctx.poly_from_newton(out, &newton, &points)), a);
            for wanted in [len, len / 3] {
                assert_eq!(
                    terms(wanted, |out| ctx.poly_to_newton(out, &a, &points)),
                    newton[..wanted]
                );
            }
        }
    });
}
