//! Each series is put back into the equation that defines it, with naive products.

use crate::*;

/// Each length with a long input and a short one.
fn shapes() -> impl Iterator<Item = (usize, usize)> {
    LENGTHS
        .into_iter()
        .chain([1030])
        .flat_map(|len| [(len, len + 3), (len, 1 + len % 70)])
}

#[test]
fn a_quotient_times_its_divisor_is_the_dividend() {
    under(&MODULI, |ctx, m, random| {
        for (len, b_len) in shapes() {
            let a = random.series(5, len / 2, m);
            let b = random.series(m - 1, b_len, m);
            assert_eq!(
                naive::mul(&terms(len, |out| ctx.series_div(out, &a, &b)), &b, len, m),
                naive::fit(&a, len)
            );
            assert_eq!(
                naive::mul(&terms(len, |out| ctx.series_inv(out, &b)), &b, len, m),
                naive::power(&[], 0, len, m)
            );
        }
    });
}

#[test]
fn exp_and_ln_satisfy_their_differential_equation() {
    under(&MODULI, |ctx, m, random| {
        for (len, a_len) in shapes() {
            let holds = |log: &[u32], exp: &[u32]| {
                assert_eq!((log[0], exp[0]), (0, naive::residue(1, m)));
                assert_eq!(
                    naive::mul(&naive::weighted(log, m), exp, len, m),
                    naive::fit(&naive::weighted(exp, m), len)
                );
                vec![]
            };
            let log = random.series(0, a_len, m);
            let exp = random.series(1, a_len, m);
            let verdict = dividing_below(len, m, Vec::new);
            assert_eq!(
                attempt(len, |out| ctx.series_exp(out, &log)).map(|exp| holds(&log, &exp)),
                verdict
            );
            assert_eq!(
                attempt(len, |out| ctx.series_ln(out, &exp)).map(|log| holds(&log, &exp)),
                verdict
            );
        }
    });
}

#[test]
fn a_square_root_squares_back() {
    under(&MODULI, |ctx, m, random| {
        for (len, a_len) in shapes() {
            let zeros = len % 3;
            let a = [vec![0; 2 * zeros], random.series(1, a_len, m)].concat();
            let Ok(root) =
                attempt(len, |out| ctx.series_sqrt(out, &a)).map_err(|kind| assert_eq!(kind, ErrorKind::Modulus))
            else {
                assert_eq!(m % 2, 0);
                continue;
            };
            assert_eq!(naive::mul(&root, &root, len + zeros, m), naive::fit(&a, len + zeros));
            assert!(m % 2 == 1 && root.get(zeros).is_none_or(|&first| first == naive::residue(1, m)));
        }
    });
}

#[test]
fn a_square_root_starts_with_the_least_root_or_is_refused() {
    under(&[3, 17, 97, 257, 641, 1019], |ctx, p, _| {
        for c in 1..p as u32 {
            let least = (1..p as u32).find(|&root| naive::times(root, root, p) == c);
            let expected = least.map(|root| vec![0, root]).ok_or(ErrorKind::Domain);
            assert_eq!(attempt(2, |out| ctx.series_sqrt(out, &[0, 0, c])), expected);
        }
        assert_eq!(
            attempt(1, |out| ctx.series_sqrt(out, &[0, 0, 0, 1])),
            Err(ErrorKind::Domain)
        );
        assert_eq!(terms(2, |out| ctx.series_sqrt(out, &[0, 0, 0])), [0, 0]);
    });
    under(&[15, 9], |ctx, _, _| {
        assert_eq!(attempt(2, |out| ctx.series_sqrt(out, &[4, 1])), Err(ErrorKind::Modulus));
        assert_eq!(attempt(2, |out| ctx.series_sqrt(out, &[0, 1])), Err(ErrorKind::Modulus));
    });
}

#[test]
fn powers_match_repeated_squaring() {
    under(&MODULI, |ctx, m, random| {
        for (len, a_len) in [(1, 0), (5, 2), (40, 40), (98, 3), (330, 330)] {
            for exponent in [0, 1, 2, 15, 31, 100, m as i64, i64::MAX, -1, -31, i64::MIN] {
                for (zeros, first) in [(0, m - 1), (0, 6), (3, 1)] {
                    let a = [vec![0; zeros], random.series(first, a_len, m)].concat();
                    let got = attempt(len, |out| ctx.series_pow(out, &a, exponent));
                    let power = naive::power(&a, exponent.unsigned_abs(), len, m);
                    if exponent >= 0 {
                        assert_eq!(got, Ok(power), "{len} terms to the {exponent}");
                    } else {
                        let one = naive::inverse(naive::fit(&a, 1)[0], m).map(|_| naive::power(&[], 0, len, m));
                        assert_eq!(
                            got.map(|got| naive::mul(&got, &power, len, m)),
                            one.ok_or(ErrorKind::NotInvertible)
                        );
                    }
                }
            }
        }
    });
}

/// Many blocks, several levels of them, and more than one reduction in their sums.
#[test]
fn long_series_satisfy_their_equations_all_along() {
    under(&[998_244_353, 4_294_967_291], |ctx, m, random| {
        for (len, a_len) in [(32_768, 32_768), (40_001, 40_001), (40_001, 150), (40_001, 9000)] {
            let a = random.series(1, a_len, m);
            let b = random.series(0, a_len, m);
            let quotient = terms(len, |out| ctx.series_div(out, &b, &a));
            let root = terms(len, |out| ctx.series_sqrt(out, &a));
            let inverse = terms(len, |out| ctx.series_inv(out, &a));
            let power = terms(len, |out| ctx.series_pow(out, &a, 1000));
            let weighted_a = naive::weighted(&a, m);
            let weighted_power = naive::weighted(&power, m);
            let exp = terms(len, |out| ctx.series_exp(out, &b));
            let weighted = naive::weighted(&b, m);
            for n in (0..len).rev().step_by(997) {
                assert_eq!(naive::term(&quotient, &a, n, m), b.get(n).copied().unwrap_or(0));
                assert_eq!(naive::term(&inverse, &a, n, m), u32::from(n == 0));
                assert_eq!(
                    naive::term(&weighted_power, &a, n, m),
                    naive::times(1000, naive::term(&weighted_a, &power, n, m), m)
                );
                assert_eq!(naive::term(&root, &root, n, m), a.get(n).copied().unwrap_or(0));
                assert_eq!(naive::term(&weighted, &exp, n, m), naive::times(exp[n], n as u32, m));
            }
        }
    });
}

#[test]
fn sparse_and_padded_inputs_satisfy_the_same_equations() {
    under(&MODULI, |ctx, m, random| {
        for (len, count, reach) in [
            (40, 0, 1),
            (90, 1, 9),
            (600, 2, 3),
            (1100, 5, 1100),
            (700, 13, 40),
            (700, 40, 700),
        ] {
            let dense = random.series(1, len, m);
            let mut a = naive::power(&[], 0, len + 5, m);
            (0..count).for_each(|_| a[1 + random.below(reach) as usize] = random.below(m) as u32);
            let times = |x: &[u32], y: &[u32]| naive::mul(x, y, len, m);
            assert_eq!(terms(len, |out| ctx.poly_mul(out, &dense, &a)), times(&dense, &a));
            assert_eq!(times(&terms(len, |out| ctx.series_div(out, &dense, &a)), &a), dense);
            assert_eq!(
                times(&terms(len, |out| ctx.series_inv(out, &a)), &dense),
                terms(len, |out| ctx.series_div(out, &dense, &a))
            );
            let fifth = naive::power(&a, 5, len, m);
            assert_eq!(
                terms(len + 5, |out| ctx.series_pow(out, &[&[0], &a[..]].concat(), 5))[5..],
                fifth
            );
            assert_eq!(times(&terms(len, |out| ctx.series_pow(out, &a, -4)), &fifth), a[..len]);
            let square = attempt(len, |out| ctx.series_sqrt(out, &a)).map(|root| times(&root, &root));
            assert_eq!(
                square,
                if m % 2 == 1 {
                    Ok(a[..len].to_vec())
                } else {
                    Err(ErrorKind::Modulus)
                }
            );
            let ln = attempt(len, |out| ctx.series_ln(out, &a)).map(|ln| times(&naive::weighted(&ln, m), &a));
            assert_eq!(ln, dividing_below(len, m, || naive::weighted(&a[..len], m)));
            a[0] = 0;
            let is_exp = |exp: Vec<u32>| {
                exp[0] == naive::residue(1, m) && times(&naive::weighted(&a, m), &exp) == naive::weighted(&exp, m)
            };
            let verdict = attempt(len, |out| ctx.series_exp(out, &a)).map(is_exp);
            assert_eq!(verdict, dividing_below(len, m, Vec::new).map(|_| true));
        }
    });
}
