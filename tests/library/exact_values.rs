//! Exact products, recurrences and single values, against `num-bigint` and the modular functions.

use crate::exact::{after, on_each_backend, partitions, triangle};
use crate::rational::{Modulo, whole};
use crate::*;
use num_bigint::BigInt;
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};
use twelvefold::Ints;

type Call = fn(&mut Ints) -> Result<(), Error>;

fn falling(x: i128, n: i64) -> BigInt {
    (0..n).map(|i| BigInt::from(x - i128::from(i))).product()
}

fn factorial(n: i64) -> BigInt {
    falling(n.into(), n)
}

pub fn binomial(n: i128, k: i64) -> BigInt {
    falling(n, k) / factorial(k)
}

#[test]
fn quotients_of_factorials_match_their_definitions() {
    on_each_backend(|ints| {
        for k in [0, 1, 2, 3, 20, 97, 1200] {
            assert_eq!(after(ints, |ints| ints.factorial(k)), [factorial(k)]);
            assert_eq!(
                after(ints, |ints| ints.catalan(k)),
                [binomial((2 * k).into(), k) / (k + 1)]
            );
            for n in [0, 1, 5, k, 2 * k, 24 * k, 25 * k, 140_000, i64::MAX] {
                let wide = i128::from(n);
                assert_eq!(after(ints, |ints| ints.binomial(n, k)), [binomial(wide, k)]);
                assert_eq!(
                    after(ints, |ints| ints.multichoose(n, k)),
                    [binomial(wide + i128::from(k) - 1, k)]
                );
                let orders = binomial(wide + i128::from(k) + 4, k + 4) * binomial((k + 4).into(), 4) * 4;
                assert_eq!(after(ints, |ints| ints.multinomial(&[3, n, 0, k, 1])), [orders]);
                for x in [n, -n - 1] {
                    assert_eq!(after(ints, |ints| ints.falling_factorial(x, k)), [falling(x.into(), k)]);
                    let top = i128::from(x) + i128::from(k) - 1;
                    assert_eq!(after(ints, |ints| ints.rising_factorial(x, k)), [falling(top, k)]);
                }
            }
        }
    });
}

#[test]
fn sequences_match_their_recurrences() {
    const SIZE: i64 = 150;
    let second = triangle(SIZE as usize, |_, k| (k, 1));
    let lah = triangle(SIZE as usize, |n, k| (n - 1 + k, 1));
    let eulerian = triangle(SIZE as usize, |n, k| (k + 1, n - k));
    let parts = partitions(SIZE as usize);
    on_each_backend(|ints| {
        let mut fibonacci = [BigInt::ZERO, 1.into()];
        let mut derangements = BigInt::from(1);
        for n in 0..4000 {
            if n < 70 || n % 997 == 0 {
                assert_eq!(after(ints, |ints| ints.fibonacci(n)), fibonacci[..1]);
                assert_eq!(after(ints, |ints| ints.derangements(n))[0], derangements);
            }
            fibonacci = [fibonacci[1].clone(), &fibonacci[0] + &fibonacci[1]];
            derangements = derangements * (n + 1) + if n % 2 == 1 { 1 } else { -1 };
        }
        let all = |term: &dyn Fn(i64) -> BigInt| (0..SIZE).map(term).collect::<Vec<_>>();
        let len = SIZE as usize;
        assert_eq!(
            after(ints, |ints| ints.catalan_seq(len)),
            all(&|n| binomial((2 * n).into(), n) / (n + 1))
        );
        let fubini = |n: i64| (0..=n).map(|k| &second[n as usize][k as usize] * factorial(k)).sum();
        assert_eq!(after(ints, |ints| ints.fubini_seq(len)), all(&fubini));
        assert_eq!(
            after(ints, |ints| ints.binomial_row(len, i64::MAX)),
            all(&|k| binomial(i64::MAX.into(), k))
        );
        for n in [0, 1, 2, 40, SIZE - 1] {
            let row = n as usize;
            assert_eq!(
                after(ints, |ints| ints.binomial_row(len, n)),
                all(&|k| binomial(n.into(), k))
            );
            assert_eq!(after(ints, |ints| ints.lah_row(len, n)), lah[row]);
            assert_eq!(after(ints, |ints| ints.partitions(n)), parts[row][row..=row]);
            for k in [0, 1, n / 3, n / 2 + 1, n] {
                assert_eq!(after(ints, |ints| ints.eulerian(n, k))[0], eulerian[row][k as usize]);
                let sum: BigInt = (0..=n).map(|i| BigInt::from(i).pow(k as u32)).sum();
                assert_eq!(after(ints, |ints| ints.power_sum(n, k)), [sum]);
            }
        }
    });
}

/// The sum of C(n + 1, k) B(k) over k up to n is 0, for a positive n.
#[test]
fn bernoulli_numbers_obey_their_recurrence_in_lowest_terms() {
    const SIZE: usize = 121;
    on_each_backend(|ints| {
        let entries = after(ints, |ints| ints.bernoulli_seq(SIZE));
        let fractions = entries.as_chunks::<2>().0;
        assert_eq!(entries[..4], [1, 1, -1, 2].map(BigInt::from));
        let common = factorial(SIZE as i64);
        for (n, [numerator, denominator]) in fractions.iter().enumerate().skip(1) {
            let term = |(k, [above, below]): (i64, &[BigInt; 2])| binomial(n as i128 + 1, k) * above * &common / below;
            assert_eq!((0..).zip(&fractions[..=n]).map(term).sum::<BigInt>(), BigInt::ZERO);
            let divides_both = |p: usize| numerator % p == BigInt::ZERO && denominator % p == BigInt::ZERO;
            assert!(*denominator > BigInt::ZERO && !(2..=SIZE).any(divides_both));
            assert_eq!(after(ints, |ints| ints.bernoulli(n as i64)), fractions[n]);
        }
    });
}

#[test]
fn single_stirling_numbers_match_on_each_side_of_every_cutoff() {
    const SIZE: usize = 420;
    let first = triangle(SIZE, |n, _| (1 - n, 1));
    let second = triangle(SIZE, |_, k| (k, 1));
    on_each_backend(|ints| {
        for n in [100, 128, 129, 419] {
            for k in [2, 3, 5, 6, 64, 65, n / 2, n - 65, n - 64, n - 2, n - 1] {
                assert_eq!(after(ints, |ints| ints.stirling1s(n as i64, k as i64))[0], first[n][k]);
                assert_eq!(after(ints, |ints| ints.stirling2(n as i64, k as i64))[0], second[n][k]);
            }
        }
        let n = i128::from(i64::MAX);
        let expected = binomial(n, 3) + 3 * binomial(n, 4);
        assert_eq!(after(ints, |ints| ints.stirling2(i64::MAX, i64::MAX - 2)), [expected]);
    });
}

#[test]
fn long_values_agree_with_a_prime_that_they_did_not_use() {
    const P: u64 = 4_294_967_291;
    let mut ctx = Context::new(P).unwrap();
    let cases: [(Call, _); 11] = [
        (|ints| ints.factorial(60_000), ctx.factorial(60_000)),
        (|ints| ints.binomial(300_000, 140_000), ctx.binomial(300_000, 140_000)),
        (|ints| ints.fibonacci(700_001), ctx.fibonacci(700_001)),
        (|ints| ints.derangements(30_000), ctx.derangements(30_000)),
        (|ints| ints.stirling1u(70_000, 2), ctx.stirling1u(70_000, 2)),
        (|ints| ints.stirling1u(6000, 40), ctx.stirling1u(6000, 40)),
        (|ints| ints.stirling2(100_000, 7), ctx.stirling2(100_000, 7)),
        (|ints| ints.stirling2(100_000, 99_999), ctx.stirling2(100_000, 99_999)),
        (|ints| ints.stirling2(6000, 2500), ctx.stirling2(6000, 2500)),
        (|ints| ints.bell(4000), ctx.bell(4000)),
        (|ints| ints.power_sum(i64::MAX, 300), ctx.power_sum(i64::MAX, 300)),
    ];
    for (call, residue) in cases {
        assert_eq!(&after(&mut Ints::new(), call)[0] % P, residue.unwrap().into());
    }
}

#[test]
fn a_refusal_names_the_limit_and_the_size() {
    let cases: [(Call, _); 6] = [
        // 2,000,000! has 38,977,759 bits.
        (
            |ints| ints.factorial(2_000_000),
            "about 38977759 bits, above this call's limit of 33554432",
        ),
        (|ints| ints.stirling2(1 << 25, 2), "limit of 16777216"),
        (
            |ints| ints.stirling2(65_537, 65),
            "n is 65537, above this call's limit of 65536; the answer would have about 39",
        ),
        (|ints| ints.multinomial(&[i64::MAX; 4]), "over 2^64 bits"),
        // The Bernoulli number 1,000,000 is about 10^4767529.
        (|ints| ints.bernoulli(1_000_000), "the answer would have about 158"),
        (
            |ints| ints.bernoulli_seq(20_000),
            "limit of 16385; the answer would have about",
        ),
    ];
    for (call, expected) in cases {
        let error = call(&mut Ints::new()).unwrap_err();
        assert!(
            error.kind() == ErrorKind::TooLarge && error.to_string().contains(expected),
            "{error}"
        );
    }
}

/// Each call would take seconds, and is stopped at its third report.
#[test]
fn long_calls_report_on_this_thread_and_stop_when_asked() {
    let calls: [Call; 8] = [
        |ints| ints.stirling1u(60_000, 30_000),
        |ints| ints.stirling1u(500_000, 20),
        |ints| ints.stirling2(2_500_000, 64),
        |ints| ints.stirling2_row(12_000, 12_000),
        |ints| ints.bell(65_536),
        |ints| ints.bernoulli(1 << 18),
        |ints| ints.partitions(1 << 36),
        |ints| ints.binomial_row(16_385, i64::MAX),
    ];
    for (call, threads) in calls.into_iter().flat_map(|call| [(call, 1), (call, 3)]) {
        let shares = Arc::new(Mutex::new(vec![]));
        let seen = Arc::clone(&shares);
        let caller = std::thread::current().id();
        let mut ints = Ints::new();
        ints.set_threads(threads);
        ints.bell(10).unwrap();
        let report = move |share| {
            assert_eq!(std::thread::current().id(), caller);
            let mut seen = seen.lock().unwrap();
            seen.push(share);
            if seen.len() == 3 {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        };
        ints.set_progress(report).unwrap();
        assert_eq!(call(&mut ints).unwrap_err().kind(), ErrorKind::Cancelled);
        assert_eq!(format!("{ints:?}"), "[115975]");
        let shares = shares.lock().unwrap();
        assert!(
            shares.len() == 3 && shares.is_sorted() && shares[0] >= 0.0 && shares[2] <= 1.0,
            "{shares:?}"
        );
    }
}

#[test]
fn the_modular_derangements_and_bernoulli_numbers_match_their_sequences() {
    // The sum of C(n + 1, j) B(j) over j up to n is 0.
    let mut fractions = vec![whole(1)];
    for n in 1..150 {
        let mut sum = whole(0);
        let mut binomial = whole(1);
        for (j, number) in (0..).zip(&fractions) {
            sum += &binomial * number;
            binomial = binomial * whole(n + 1 - j) / whole(j + 1);
        }
        fractions.push(-sum / whole(n + 1));
    }
    under(&MODULI, |ctx, m, _| {
        let mut derangements = naive::residue(1, m);
        for n in 0..150 {
            assert_eq!(ctx.derangements(n), Ok(derangements));
            derangements = naive::residue(
                i128::from(derangements) * i128::from(n + 1) + i128::from(n % 2 * 2 - 1),
                m,
            );
            let in_sequence = attempt(n as usize + 1, |out| ctx.bernoulli_seq(out)).map(|all| all[n as usize]);
            let expected = fractions[n as usize].modulo(m).ok_or(ErrorKind::NotInvertible);
            assert!(in_sequence.is_err() || in_sequence == expected);
            assert_eq!(ctx.bernoulli(n).map_err(|error| error.kind()), expected);
            assert_eq!(ctx.clone().bernoulli(n).map_err(|error| error.kind()), expected);
        }
    });
}
