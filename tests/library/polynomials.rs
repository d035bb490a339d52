use crate::*;

#[test]
fn products_match_the_schoolbook() {
    under(&MODULI, |ctx, m, random| {
        for a_len in LENGTHS.into_iter().chain([0, 1025, 2100]) {
            for b_len in [a_len, random.below(20) as usize, random.below(700) as usize] {
                let a = random.series(m - 1, a_len, m);
                let b = random.series(m - 1, b_len, m);
                let expected = naive::mul(&a, &b, a_len + b_len + 2, m);
                for len in [expected.len(), random.below(expected.len() as u64) as usize] {
                    assert_eq!(
                        terms(len, |out| ctx.poly_mul(out, &a, &b)),
                        expected[..len],
                        "{a_len} by {b_len}"
                    );
                }
            }
        }
    });
}

/// Every depth of the transform, wrapped lengths, sliding windows and squares.
#[test]
fn long_products_have_the_right_value_and_the_right_terms() {
    under(
        &[998_244_353, 1_073_479_681, 7681, 4_294_967_291, 1_000_000_000, 641],
        |ctx, m, random| {
            for size in (11..17).map(|bits| 1 << bits) {
                for (a_len, b_len) in [
                    (size, size),
                    (size + 1, size + 1),
                    (size + size / 5, size),
                    (3 * size, size / 20),
                ] {
                    let a = random.series(1, a_len, m);
                    let b = random.series(1, b_len, m);
                    for b in [&b, &a] {
                        let product = terms(a.len() + b.len() - 1, |out| ctx.poly_mul(out, &a, b));
                        let at = |a: &[u32]| naive::evaluate(a, 1_000_003, m);
                        assert_eq!(at(&product), naive::times(at(&a), at(b), m), "{a_len} by {}", b.len());
                        for n in [
                            0,
                            a_len - 1,
                            a_len,
                            product.len() - 1,
                            random.below(product.len() as u64) as usize,
                        ] {
                            assert_eq!(product[n], naive::term(&a, b, n, m));
                        }
                    }
                }
            }
        },
    );
}

/// The schoolbook sums as many products as fit in 64 bits, which depends on the length of m in bits.
#[test]
fn short_products_are_exact_on_the_largest_residues() {
    let moduli: Vec<u64> = (28..32)
        .flat_map(|bits| [(1 << bits) + 1, 3 << (bits - 1), (2 << bits) - 1])
        .collect();
    under(&moduli, |ctx, m, _| {
        for (a_len, b_len) in [(12, 200), (48, 48), (64, 70)] {
            let a = vec![m as u32 - 1; a_len];
            let b = vec![m as u32 - 1; b_len];
            let len = a_len + b_len - 1;
            assert_eq!(terms(len, |out| ctx.poly_mul(out, &a, &b)), naive::mul(&a, &b, len, m));
        }
    });
}

/// Sixteen terms pass through the layers unchanged, so the sums of their products are the largest there can be.
/// The first modulus is a prime just under 2^30 that suits the transform.
#[test]
fn pointwise_sums_are_exact_on_the_largest_residues() {
    under(&[1_073_479_681, 998_244_353], |ctx, m, _| {
        let [a, b] = [500, 501].map(|len| naive::fit(&[m as u32 - 1; 16], len));
        assert_eq!(
            terms(1000, |out| ctx.poly_mul(out, &a, &b)),
            naive::mul(&a, &b, 1000, m)
        );
    });
}

/// Residues near m / 2 give the largest centred sums, of either sign. Each modulus is near the most that one, two
/// or three primes can take at one of the lengths.
#[test]
fn products_are_exact_on_the_worst_inputs() {
    let moduli = [
        641,
        1305,
        1307,
        1399,
        39_000_001,
        39_600_001,
        42_400_001,
        4_294_967_291,
        u32::MAX.into(),
    ];
    under(&moduli, |ctx, m, _| {
        for (x, y) in [(m / 2, m / 2), (m / 2, m / 2 + 1), (m - 1, m - 1)].map(|(x, y)| (x as u32, y as u32)) {
            for len in [61, 1023, 1024, 4300] {
                let overlap = |n: usize| (n + 1).min(2 * len - 1 - n) as u32;
                let expected: Vec<_> = (0..2 * len - 1)
                    .map(|n| naive::times(naive::times(x, y, m), overlap(n), m))
                    .collect();
                assert_eq!(
                    terms(2 * len - 1, |out| ctx.poly_mul(out, &vec![x; len], &vec![y; len])),
                    expected
                );
            }
        }
    });
}

#[test]
fn linear_operations_match_their_definitions() {
    under(&MODULI, |ctx, m, random| {
        for len in LENGTHS {
            let [a, b] = [(); 2]
                .map(|()| [random.below(2 * len as u64) as usize].map(|len| random.series(m - 1, len, m))[0].clone());
            let x = naive::fit(&a, len + 1);
            let y = naive::fit(&b, len);
            let each = |term: &dyn Fn(usize) -> i128| (0..len).map(|i| naive::residue(term(i), m)).collect::<Vec<_>>();
            assert_eq!(
                terms(len, |out| ctx.poly_add(out, &a, &b)),
                each(&|i| i128::from(x[i]) + i128::from(y[i]))
            );
            assert_eq!(
                terms(len, |out| ctx.poly_sub(out, &a, &b)),
                each(&|i| i128::from(x[i]) - i128::from(y[i]))
            );
            assert_eq!(
                terms(len, |out| ctx.poly_derivative(out, &a)),
                naive::weighted(&x, m)[1..]
            );

            let over = |x: i128, den: i128| Some(x * i128::from(naive::inverse(naive::residue(den, m), m)?));
            let scaled = over(i64::MIN.into(), -3).map(|c| each(&|i| c * i128::from(x[i])));
            assert_eq!(
                attempt(len, |out| ctx.poly_scale(out, &a, i64::MIN, -3)),
                scaled.ok_or(ErrorKind::NotInvertible)
            );
            let integral = || {
                each(&|i| {
                    if i == 0 {
                        0
                    } else {
                        over(x[i - 1].into(), i as i128).unwrap_or(0)
                    }
                })
            };
            assert_eq!(
                attempt(len, |out| ctx.poly_integral(out, &a)),
                dividing_below(len.min(a.len() + 1), m, integral)
            );
        }
    });
}

#[test]
fn a_taylor_shift_matches_horners_rule() {
    under(&MODULI, |ctx, m, random| {
        for (len, c) in LENGTHS
            .into_iter()
            .chain([0])
            .zip([i64::MIN, 0, 7, -1, i64::MAX].into_iter().cycle())
        {
            let a = random.series(m - 1, len, m);
            let mut expected = vec![0; len + 1];
            for &term in a.iter().rev() {
                expected = naive::mul(&expected, &[naive::residue(c.into(), m), 1], len + 1, m);
                expected[0] = naive::sum([expected[0], term], m);
            }
            for len in [len + 1, len / 3] {
                assert_eq!(terms(len, |out| ctx.poly_taylor_shift(out, &a, c)), expected[..len]);
            }
        }
    });
}

#[test]
fn a_product_of_many_matches_multiplying_in_turn() {
    under(&MODULI, |ctx, m, random| {
        for lens in [
            vec![],
            vec![5],
            vec![2; 150],
            vec![1; 40],
            vec![3, 0, 2],
            vec![1, 300, 2, 2, 1, 90, 17],
        ] {
            let coeffs = random.series(1, lens.iter().sum(), m);
            let len = 420;
            let mut expected = naive::fit(&[naive::residue(1, m)], len);
            let mut rest = &coeffs[..];
            for &factor_len in &lens {
                expected = naive::mul(&expected, rest.split_off(..factor_len).unwrap(), len, m);
            }
            for len in [len, 70, 1] {
                assert_eq!(terms(len, |out| ctx.poly_product(out, &coeffs, &lens)), expected[..len]);
            }
        }
        assert_eq!(
            attempt(2, |out| ctx.poly_product(out, &[0, 0], &[usize::MAX, 3])),
            Err(ErrorKind::Domain)
        );
    });
}

/// Each sixteenth of a transform is a different chain of joins. The largest residues are the worst case for each.
#[test]
fn truncated_products_of_every_shape_are_exact() {
    under(
        &[998_244_353, 1_073_479_681, 1_000_000_007, 4_294_967_291],
        |ctx, m, random| {
            for len in (9..=15).flat_map(|sixteenths| [64 * sixteenths, 128 * sixteenths, 2048 * sixteenths]) {
                let a = random.series(1, len / 3, m);
                let b = random.series(1, len + 1 - len / 3, m);
                let at = |a: &[u32]| naive::evaluate(a, 1_000_003, m);
                assert_eq!(
                    at(&terms(len, |out| ctx.poly_mul(out, &a, &b))),
                    naive::times(at(&a), at(&b), m),
                    "{len}"
                );
                let a = vec![m as u32 - 1; a.len()];
                let b = vec![m as u32 - 1; b.len()];
                let counts: Vec<_> = (0..len).map(|n| (n + 1).min(a.len()).min(len - n) as u32).collect();
                assert_eq!(terms(len, |out| ctx.poly_mul(out, &a, &b)), counts);
            }
        },
    );
}
