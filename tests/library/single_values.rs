//! Single values in a loop, before and after their tables are bought, and easy questions with huge arguments.

use crate::*;
use twelvefold::{Kind::*, Rule::*};

#[test]
fn values_in_a_loop_match_their_recurrences() {
    const SIZE: usize = 150;
    under(&MODULI, |ctx, m, random| {
        let pascal = naive::pascal(2 * SIZE, m);
        let first = naive::stirling1u(SIZE, m);
        let second = naive::stirling2(SIZE, m);
        let eulerian = [
            naive::triangle(SIZE, m, |n, k| (k + 1, n - k)),
            naive::triangle(SIZE, m, |n, k| (k + 1, 2 * n - k - 1)),
        ];
        let mut parts = vec![naive::power(&[], 0, SIZE, m)];
        for k in 1..SIZE {
            let mut row = parts[k - 1].clone();
            (k..SIZE).for_each(|n| row[n] = naive::sum([row[n], row[n - k]], m));
            parts.push(row);
        }
        let fibonacci: Vec<_> = (0..SIZE)
            .scan((0, 1), |pair, _| {
                Some(std::mem::replace(pair, (pair.1, naive::sum([pair.0, pair.1], m))).0 % m as u32)
            })
            .collect();
        // Narrow at first, so that tables grow both ways.
        for round in 0..2500 {
            let i = random.below(SIZE.min(20 + round / 8) as u64) as usize;
            let j = random.below(SIZE.min(3 + round / 12) as u64) as usize;
            let n = i as i64;
            let k = j as i64;
            let sum = |terms: &[u32]| naive::sum(terms.iter().copied(), m);
            let catalan = naive::sum([pascal[2 * i][i], naive::signed(pascal[2 * i][i + 1], 1, m)], m);
            let checks = [
                (ctx.binomial(n, k), pascal[i][j]),
                (ctx.binomial_sum(n, k), sum(&pascal[i][..=j])),
                (ctx.multinomial(&[n, k]), pascal[i + j][j]),
                (ctx.factorial(n), naive::product(1..=n.into(), m)),
                (
                    ctx.falling_factorial(n - 40, k),
                    naive::product((0..k).map(|t| (n - 40 - t).into()), m),
                ),
                (ctx.stirling1u(n, k), first[i][j]),
                (ctx.stirling2(n, k), second[i][j]),
                (ctx.eulerian(n, k), eulerian[0][i][j]),
                (ctx.eulerian2(n, k), eulerian[1][i][j]),
                (ctx.bell(n), sum(&second[i])),
                (ctx.catalan(n), catalan),
                (ctx.fibonacci(n), fibonacci[i]),
                (ctx.partitions(n), parts[SIZE - 1][i]),
                (ctx.balls_in_boxes(n, Identical, k, Identical, Any), parts[j][i]),
                (
                    ctx.balls_in_boxes(n, Distinct, k, Identical, Any),
                    sum(&second[i][..=j]),
                ),
                (
                    ctx.power_sum(n, round as i64 / 100),
                    naive::sum((0..=i as u32).map(|x| naive::pow(x, round as u64 / 100, m)), m),
                ),
            ];
            for (line, (found, expected)) in checks.into_iter().enumerate() {
                assert_eq!(found, Ok(expected), "check {line} at ({n}, {k}) in round {round}");
            }
        }
    });
}

/// C(n, k) for a k small enough to cancel its factorial against the factors above.
fn short_binomial(n: u64, k: u64, m: u64) -> u32 {
    fn gcd(a: u64, b: u64) -> u64 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    let mut factors: Vec<_> = (0..k).map(|i| n - i).collect();
    for mut divisor in 1..=k {
        for factor in &mut factors {
            let common = gcd(*factor, divisor);
            *factor /= common;
            divisor /= common;
        }
    }
    naive::product(factors.into_iter().map(i128::from), m)
}

#[test]
fn easy_questions_have_closed_forms() {
    under(
        &[&MODULI[..], &[10_007 * 10_007, 1579 * 1579 * 1579]].concat(),
        |ctx, m, random| {
            for round in 0..400 {
                let n = if round == 0 {
                    i64::MAX
                } else {
                    100 + (random.below(1 << 62) >> random.below(55)) as i64
                };
                let c = |k| short_binomial(n as u64, k, m);
                let k = random.below(40);
                let mix =
                    |terms: [(u32, u64); 2]| naive::sum(terms.map(|(weight, k)| naive::times(weight, c(k), m)), m);
                assert_eq!(
                    [
                        ctx.binomial(n, n - k as i64),
                        ctx.multinomial(&[k as i64, n - k as i64])
                    ],
                    [Ok(c(k)); 2]
                );
                assert_eq!(terms(1, |out| ctx.binomial_many(out, &[n], &[k as i64])), [c(k)]);
                assert_eq!(
                    terms(1, |out| ctx.binomial_sum_many(out, &[n], &[k as i64])),
                    [naive::sum((0..=k).map(c), m)]
                );
                assert_eq!([ctx.stirling1u(n, n - 1), ctx.stirling2(n, n - 1)], [Ok(c(2)); 2]);
                assert_eq!(
                    [ctx.stirling1u(n, n - 2), ctx.stirling2(n, n - 2)],
                    [2, 1].map(|w| Ok(mix([(w, 3), (3, 4)])))
                );
                assert_eq!(ctx.power_sum(n - 1, 3), Ok(naive::times(c(2), c(2), m)));
                assert_eq!(ctx.power_sum(2, n), Ok(naive::sum([1, naive::pow(2, n as u64, m)], m)));
                if round < 10 {
                    // The partitions into at most three parts are the nearest integer to (n + 3)^2 / 12.
                    let ways = ctx.twelvefold(n, 3).unwrap();
                    assert_eq!(
                        [ways[8], ways[11]],
                        [
                            short_binomial(n as u64 - 1, 2, m),
                            naive::residue((i128::from(n).pow(2) + 6) / 12, m)
                        ]
                    );
                    assert_eq!(
                        (ways[9], ways[5]),
                        (
                            naive::residue(((i128::from(n) + 3).pow(2) + 6) / 12, m),
                            naive::stirling2_row(n as u64, 4, m)[3]
                        )
                    );
                }
            }
        },
    );
}

/// Pascal's rule, where neither index is small.
#[test]
fn huge_binomials_add_up() {
    under(
        &[10_007 * 10_007, 1 << 31, 3_486_784_401, 998_244_353, 2 * 998_244_353],
        |ctx, m, random| {
            let mut non_zero = 0;
            for _ in 0..300 {
                let n = 1 + random.below(1 << 40) as i64;
                let k = if m % 2 == 0 {
                    n & random.below(1 << 40) as i64
                } else {
                    random.below(n as u64) as i64
                };
                let [below, left, right] =
                    [(n + 1, k + 1), (n, k), (n, k + 1)].map(|(n, k)| ctx.binomial(n, k).unwrap());
                assert_eq!(below, naive::sum([left, right], m));
                non_zero += usize::from(below != 0);
            }
            assert!(non_zero > 50);
        },
    );
}

#[test]
fn sampled_factorials_match_a_running_product() {
    const P: u64 = 16_777_259;
    let all: Vec<_> = (1..=P as u32)
        .scan(1, |last, n| Some(std::mem::replace(last, naive::times(*last, n, P))))
        .collect();
    under(&[P, 3 * P], |ctx, _, random| {
        for n in (0..3000)
            .map(|_| P / 2 + random.below(P / 2))
            .chain([P / 2, P / 2 + 1, P - 1])
            .collect::<Vec<_>>()
        {
            let k = random.below(n) as usize;
            let n = n as usize;
            assert_eq!(ctx.factorial(n as i64).unwrap() % P as u32, all[n]);
            let binomial = ctx.binomial(n as i64 + 5 * P as i64, k as i64).unwrap();
            assert_eq!(
                naive::product([binomial, all[k], all[n - k]].map(i128::from), P),
                all[n]
            );
        }
    });
}

#[test]
fn many_binomials_of_two_large_digits_match_lucas() {
    const P: u64 = 2_200_013;
    let factorials: Vec<_> = (1..=P as u32)
        .scan(1, |last, n| Some(std::mem::replace(last, naive::times(*last, n, P))))
        .collect();
    under(&[P], |ctx, _, random| {
        for _ in 0..100_000 {
            let n = P - 100 - random.below(100_000);
            let k = random.below(n);
            let binomial = ctx.binomial((5 * P + n) as i64, (P + k) as i64).unwrap();
            let [whole, first, second] = [n, k, n - k].map(|i| factorials[i as usize]);
            assert_eq!(
                naive::product([binomial, first, second].map(i128::from), P),
                naive::times(5, whole, P)
            );
        }
    });
}

#[test]
fn published_answers_to_huge_questions() {
    let ask = |m, question: fn(&mut Context) -> Result<u32, Error>| question(&mut Context::new(m).unwrap());
    assert_eq!(
        ask(998_244_353, |ctx| ctx.binomial(1_000_000_000_000, 3)),
        Ok(20_135_760)
    );
    assert_eq!(
        ask(10_007 * 10_007, |ctx| ctx
            .binomial(100_000_000_012_345_678, 100_000_000_003)),
        Ok(93_775_597)
    );
    assert_eq!(
        [13, 1_062_347].map(|m| ask(m, |ctx| ctx.bell(2_000_000_000))),
        [Ok(10), Ok(555_994)]
    );
}

#[test]
fn further_sequences_match_their_definitions() {
    under(&MODULI, |ctx, m, _| {
        let pascal = naive::pascal(400, m);
        let second = naive::stirling2(400, m);
        let lah = naive::triangle(400, m, |n, k| (n - 1 + k, 1));
        let factorials: Vec<_> = (0..400).map(|n| naive::product(1..=n, m)).collect();
        for len in [1, 2, 70, 400] {
            let derangements = terms(len, |out| ctx.derangements_seq(out));
            assert!((0..len).all(|n| naive::dot(&pascal[n], &derangements, m) == factorials[n]));
            let fubini: Vec<_> = second[..len]
                .iter()
                .map(|row| naive::dot(row, &factorials, m))
                .collect();
            assert_eq!(terms(len, |out| ctx.fubini_seq(out)), fubini);
            for n in [0, 1, 69, 399] {
                assert_eq!(terms(len, |out| ctx.lah_row(out, n as i64)), lah[n][..len]);
            }
        }
        for (n, k, r) in [0, 4, 700].into_iter().flat_map(|n| {
            [0, 3, 120]
                .into_iter()
                .flat_map(move |k| [0, 1, -1, 2, 3, 7].map(|r| (n, k, r)))
        }) {
            let term = |i| {
                naive::times(
                    naive::pow(naive::residue(r.into(), m), i, m),
                    naive::pow(i as u32, k, m),
                    m,
                )
            };
            assert_eq!(
                ctx.power_sum_geometric(n as i64, k as i64, r),
                Ok(naive::sum((0..=n).map(term), m)),
                "{n} {k} {r}"
            );
        }
    });
}
