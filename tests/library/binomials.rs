use crate::*;

#[test]
fn factorials_match_their_products() {
    under(&MODULI, |ctx, m, random| {
        let mut factorials = vec![naive::residue(1, m)];
        (1..140_000).for_each(|n| factorials.push(naive::times(factorials[n - 1], n as u32, m)));
        for len in LENGTHS.into_iter().chain([2048, 2049, 5000]) {
            assert_eq!(terms(len, |out| ctx.factorial_seq(out)), factorials[..len]);
            let inverses = || {
                factorials[..len]
                    .iter()
                    .map(|&x| naive::inverse(x, m).unwrap())
                    .collect()
            };
            assert_eq!(
                attempt(len, |out| ctx.inverse_factorial_seq(out)),
                dividing_below(len, m, inverses)
            );
        }
        // The repeats buy the tables.
        for n in (0..70).chain([32_767, 32_768, 65_520, 139_999]).chain([9001; 40]) {
            assert_eq!(ctx.factorial(n as i64), Ok(factorials[n]), "{n}!");
        }
        assert_eq!(ctx.factorial(i64::MAX), Ok(0));
        for (x, n) in [
            (i64::MIN, 33),
            (i64::MAX, 4),
            (-3, 3),
            (-3, 4),
            (5, 0),
            (random.below(1 << 50) as i64, 40_000),
        ] {
            assert_eq!(
                ctx.rising_factorial(x, n),
                Ok(naive::product((0..n).map(|i| i128::from(x) + i128::from(i)), m))
            );
            assert_eq!(
                ctx.falling_factorial(x, n),
                Ok(naive::product((0..n).map(|i| i128::from(x) - i128::from(i)), m))
            );
        }
    });
}

#[test]
fn the_factorial_below_a_prime_obeys_wilsons_theorem() {
    under(&[998_244_353, 4_294_967_291, 65_537], |ctx, p, _| {
        assert_eq!(ctx.factorial(p as i64 - 1), Ok(p as u32 - 1))
    });
    under(&[2 * 998_244_353], |ctx, _, _| {
        assert_eq!(ctx.factorial(998_244_352), Ok(998_244_352))
    });
}

#[test]
fn binomials_and_their_sums_match_pascals_triangle() {
    under(&MODULI, |ctx, m, random| {
        let pascal = naive::pascal(700, m);
        let prefix = |n: i64, k: i64| {
            if n < 0 || k < 0 {
                0
            } else {
                naive::sum(pascal[n as usize][..=k as usize].to_vec(), m)
            }
        };
        let entry = |n: i64, k: i64| {
            if n < 0 || k < 0 {
                0
            } else {
                pascal[n as usize][k as usize]
            }
        };
        for count in [1, 5, 600] {
            let [n, k] = [700, 400].map(|bound| (0..count).map(|_| random.below(bound) as i64 - 9).collect::<Vec<_>>());
            let all = |answer: &mut dyn FnMut(i64, i64) -> u32| {
                n.iter().zip(&k).map(|(&n, &k)| answer(n, k)).collect::<Vec<_>>()
            };
            let entries = all(&mut { entry });
            let prefixes = all(&mut { prefix });
            assert_eq!(all(&mut |n, k| ctx.binomial(n, k).unwrap()), entries);
            assert_eq!(terms(count, |out| ctx.binomial_many(out, &n, &k)), entries);
            assert_eq!(all(&mut |n, k| ctx.binomial_sum(n, k).unwrap()), prefixes);
            assert_eq!(terms(count, |out| ctx.binomial_sum_many(out, &n, &k)), prefixes);
        }
        for n in LENGTHS.into_iter().chain([0]) {
            assert_eq!(terms(n + 2, |out| ctx.binomial_row(out, n as i64)), pascal[n][..n + 2]);
            assert_eq!(
                terms(130, |out| ctx.binomial_col(out, n as i64)),
                naive::column(&pascal, n, 130)
            );
            assert_eq!(ctx.multichoose(n as i64, 20), Ok(pascal[n + 19][20]));
        }
        assert_eq!(ctx.multichoose(0, 0), Ok(pascal[0][0]));
        assert_eq!(
            terms(35 * 20, |out| ctx.binomial_table(out, 35, 20)),
            naive::corner(&pascal, 35, 20)
        );
    });
}

/// Both sides of the row where tables turn sparse, and the last rows below a prime and below the longest table.
#[test]
fn long_rows_match_quotients_of_factorials() {
    for (p, rows) in [
        (998_244_353, 1 << 21),
        (998_244_353, 1 << 24),
        (2_097_169, 2_097_161),
        (2_097_169, 2_097_169),
    ] {
        let mut factorials = vec![1];
        (1..rows).for_each(|n| factorials.push(naive::times(factorials[n - 1], n as u32, p)));
        under(&[p], |ctx, p, random| {
            for last in [rows / 2 + 5, rows - 1] {
                let n: Vec<_> = (0..300).map(|i| (last - i % 20) as i64).collect();
                let k: Vec<_> = n.iter().map(|&n| random.below(n as u64 + 9999) as i64).collect();
                for (i, got) in terms(300, |out| ctx.binomial_many(out, &n, &k)).into_iter().enumerate() {
                    let top = n[i] as usize;
                    let low = k[i] as usize;
                    let below = top
                        .checked_sub(low)
                        .map(|rest| naive::times(factorials[low], factorials[rest], p));
                    assert_eq!(
                        got,
                        below.map_or(0, |below| naive::times(
                            factorials[top],
                            naive::inverse(below, p).unwrap(),
                            p
                        ))
                    );
                    assert_eq!(ctx.binomial(n[i], k[i]), Ok(got));
                }
            }
        });
    }
}

#[test]
fn a_huge_upper_index_matches_a_power_of_one_plus_x() {
    under(&MODULI, |ctx, m, random| {
        for n in [i64::MAX, 1 << 62, random.below(1 << 63) as i64] {
            let row = naive::power(&[1, 1], n as u64, 100, m);
            assert_eq!(terms(100, |out| ctx.binomial_row(out, n)), row);
            for k in 0..100 {
                assert_eq!(
                    [ctx.binomial(n, k as i64), ctx.binomial(n, n - k as i64)],
                    [Ok(row[k]); 2],
                    "C({n}, {k})"
                );
                assert_eq!(ctx.binomial_sum(n, k as i64), Ok(naive::sum(row[..=k].to_vec(), m)));
            }
            assert_eq!(ctx.multichoose(n, 50), Ok(naive::power(&[1; 51], n as u64, 51, m)[50]));
        }
    });
}

#[test]
fn huge_binomials_match_lucas_and_obey_pascals_rule() {
    for (m, p) in [
        (7, 7),
        (97, 97),
        (720_720, 13),
        (1_000_000_000, 5),
        (1 << 24, 2),
        (2187, 3),
    ] {
        let pascal = naive::pascal(p as usize, p);
        under(&[m], |ctx, m, random| {
            let n: Vec<_> = (0..200).map(|_| random.below(1 << 63) as i64).collect();
            // Digits at most those of n, so that the binomial is a unit.
            let places = || (0..).map_while(|i| p.checked_pow(i));
            let k: Vec<_> = n
                .iter()
                .map(|&n| places().map(|at| random.below(n as u64 / at % p + 1) * at).sum::<u64>() as i64)
                .collect();
            let less = |values: &[i64]| values.iter().map(|x| x - 1).collect::<Vec<_>>();
            let [here, above, left] = [(&n, &k), (&less(&n), &k), (&less(&n), &less(&k))]
                .map(|(n, k)| terms(200, |out| ctx.binomial_many(out, n, k)));
            for i in 0..200 {
                assert_eq!(here[i] % p as u32, naive::lucas(n[i] as u64, k[i] as u64, &pascal));
                assert_eq!(here[i], naive::sum([above[i], left[i]], m));
            }
            if m == p {
                let [sums, before] = [&k, &less(&k)].map(|k| terms(200, |out| ctx.binomial_sum_many(out, &n, k)));
                assert_eq!(
                    sums,
                    (0..200)
                        .map(|i| naive::sum([before[i], here[i]], m))
                        .collect::<Vec<_>>()
                );
                assert_eq!(
                    ctx.binomial_sum(i64::MAX, i64::MAX / 2),
                    Ok(naive::pow(2, i64::MAX as u64 - 1, m))
                );
            }
        });
    }
}

#[test]
fn a_binomial_series_raised_to_its_denominator_is_a_whole_power() {
    under(&MODULI, |ctx, m, _| {
        for (num, den) in [
            (1, 2),
            (-17, 1),
            (7, -19),
            (0, 23),
            (46, 23),
            (i64::MIN, i64::MAX),
            (i64::MAX, i64::MIN),
        ] {
            let len = 110;
            let got = attempt(110, |out| ctx.binomial_series(out, num, den));
            assert_eq!(
                got.as_ref().err().copied(),
                naive::inverse(naive::residue(den.into(), m), m)
                    .is_none()
                    .then_some(ErrorKind::NotInvertible)
            );
            let Ok(series) = got else { continue };
            let raised = naive::power(&series, den.unsigned_abs(), len, m);
            let whole = naive::power(&[1, 1], num.unsigned_abs(), len, m);
            if (num < 0) == (den < 0) {
                assert_eq!(raised, whole);
            } else {
                assert_eq!(naive::mul(&raised, &whole, len, m), naive::power(&[], 0, len, m));
            }
            assert_eq!(series[0], naive::residue(1, m));
        }
    });
}

#[test]
fn valuations_match_counting_factors() {
    for p in [2, 3, 7, 101] {
        let of_factorial = |n: i64| {
            (1..=n)
                .map(|x| (1..10).take_while(|&e| x % i64::pow(p, e) == 0).count() as i64)
                .sum::<i64>()
        };
        for (n, k) in (0..300).map(|n| (n, n * 7 / 17)) {
            assert_eq!(twelvefold::factorial_valuation(n, p), Ok(of_factorial(n)));
            assert_eq!(
                twelvefold::binomial_valuation(n, k, p),
                Ok(of_factorial(n) - of_factorial(k) - of_factorial(n - k))
            );
            let expected = of_factorial(n + k + 9) - of_factorial(n) - of_factorial(k) - of_factorial(9);
            assert_eq!(twelvefold::multinomial_valuation(&[n, 9, k], p), Ok(expected));
        }
    }
    assert_eq!(twelvefold::factorial_valuation(i64::MAX, 2), Ok(i64::MAX - 63));
    for p in (-3..3000).chain([3_215_031_751, 4_294_967_291, 2_152_302_898_747]) {
        let is_prime = p >= 2 && (2..).take_while(|d| d * d <= p).all(|d| p % d != 0);
        assert_eq!(twelvefold::factorial_valuation(0, p).is_ok(), is_prime, "{p}");
    }
}
