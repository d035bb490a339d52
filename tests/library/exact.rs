//! Exact integers, against recurrences on `num-bigint`, and against the modular functions under a prime above 2^30.

use crate::*;
use num_bigint::BigInt;
use twelvefold::{Ints, Kind::*, Rule::*};

type Table = Vec<Vec<BigInt>>;

pub fn on_each_backend(mut check: impl FnMut(&mut Ints)) {
    for backend in support::backends().chain(STAND_IN_FOR_AVX512) {
        let mut ints = Ints::new();
        ints.set_backend(backend).unwrap();
        check(&mut ints);
    }
}

/// The entries after a call, whose bytes must be the fewest, and whose text must agree with them.
#[track_caller]
pub fn after(ints: &mut Ints, call: impl FnOnce(&mut Ints) -> Result<(), Error>) -> Vec<BigInt> {
    call(ints).unwrap();
    let value = |(index, int): (usize, twelvefold::Int<'_>)| {
        let value = BigInt::from_signed_bytes_le(int.bytes());
        assert_eq!(int.bytes(), value.to_signed_bytes_le());
        assert!(index % 16 > 1 || format!("{int:>+9}") == format!("{value:>+9}"));
        #[cfg(feature = "num-bigint")]
        assert_eq!(BigInt::from(int), value);
        value
    };
    ints.iter().enumerate().map(value).collect()
}

pub fn triangle(size: usize, weights: fn(i64, i64) -> (i64, i64)) -> Table {
    let mut table = vec![vec![BigInt::ZERO; size]; size];
    table[0][0] = 1.into();
    for (n, k) in (1..size).flat_map(|n| (0..=n).map(move |k| (n, k))) {
        let (a, b) = weights(n as i64, k as i64);
        table[n][k] = a * &table[n - 1][k] + if k > 0 { b * &table[n - 1][k - 1] } else { BigInt::ZERO };
    }
    table
}

/// Entry (k, n) is the partitions of n into at most k parts.
pub fn partitions(size: usize) -> Table {
    let mut table = vec![(0..size).map(|n| BigInt::from(u8::from(n == 0))).collect::<Vec<_>>()];
    for k in 1..size {
        let mut row = table[k - 1].clone();
        (k..size).for_each(|n| row[n] = &row[n] + &row[n - k]);
        table.push(row);
    }
    table
}

type Line = fn(&mut Ints, usize, i64) -> Result<(), Error>;
type Entry = fn(&mut Ints, i64, i64) -> Result<(), Error>;

#[test]
fn triangles_match_their_recurrences() {
    const SIZE: usize = 340;
    let families: [(Table, Entry, Line, Line); 3] = [
        (
            triangle(SIZE, |n, _| (n - 1, 1)),
            Ints::stirling1u,
            Ints::stirling1u_row,
            Ints::stirling1u_col,
        ),
        (
            triangle(SIZE, |n, _| (1 - n, 1)),
            Ints::stirling1s,
            Ints::stirling1s_row,
            Ints::stirling1s_col,
        ),
        (
            triangle(SIZE, |_, k| (k, 1)),
            Ints::stirling2,
            Ints::stirling2_row,
            Ints::stirling2_col,
        ),
    ];
    let eulerian = triangle(SIZE, |n, k| (k + 1, n - k));
    on_each_backend(|ints| {
        for (n, len) in [
            (0, 3),
            (1, 1),
            (5, 9),
            (33, 40),
            (34, 35),
            (128, 130),
            (129, 17),
            (339, 340),
        ] {
            for (table, entry, row, column) in &families {
                assert_eq!(after(ints, |ints| row(ints, len, n as i64)), table[n][..len]);
                for k in [0, 1, n / 2, n] {
                    assert_eq!(after(ints, |ints| entry(ints, n as i64, k as i64)), table[n][k..=k]);
                    assert!(
                        after(ints, |ints| column(ints, len, k as i64))
                            .iter()
                            .eq(table[..len].iter().map(|row| &row[k]))
                    );
                }
            }
            assert_eq!(after(ints, |ints| ints.eulerian_row(len, n as i64)), eulerian[n][..len]);
        }
        let bell: Vec<BigInt> = families[2].0.iter().map(|row| row.iter().sum()).collect();
        assert_eq!(after(ints, |ints| ints.bell_seq(SIZE)), bell);
        [0, 1, 25, 339]
            .into_iter()
            .for_each(|n| assert_eq!(after(ints, |ints| ints.bell(n as i64)), bell[n..=n]));
    });
}

#[test]
fn partitions_and_the_twelve_ways_match_their_formulas() {
    const SIZE: usize = 200;
    let parts = partitions(SIZE);
    let second = triangle(SIZE, |_, k| (k, 1));
    let falling = |x: i64, n: i64| (0..n).map(|i| BigInt::from(x - i)).product::<BigInt>();
    let binomial = |n, k| {
        if k < 0 {
            BigInt::ZERO
        } else {
            falling(n, k) / falling(k, k)
        }
    };
    on_each_backend(|ints| {
        assert_eq!(after(ints, |ints| ints.partitions_seq(SIZE)), parts[SIZE - 1]);
        [0, 1, 2, 40].into_iter().for_each(|k| {
            assert_eq!(
                after(ints, |ints| ints.partitions_at_most_seq(SIZE, k as i64)),
                parts[k]
            )
        });
        for (n, k) in [
            (1, 1),
            (13, 6),
            (199, 1),
            (199, 70),
            (150, 150),
            (90, 91),
            (60, u32::MAX.into()),
        ] {
            let i = n as usize;
            let j = k.min(SIZE as i64 - 1) as usize;
            let fits = BigInt::from(u8::from(n <= k));
            let expected = [
                BigInt::from(k).pow(n as u32),
                falling(k, n),
                &second[i][j] * falling(j as i64, j as i64),
                second[i][..=j].iter().sum(),
                fits.clone(),
                second[i][j].clone(),
                binomial(n + k - 1, n),
                binomial(k, n),
                binomial(n - 1, n - k),
                parts[j][i].clone(),
                fits,
                if j <= i { parts[j][i - j].clone() } else { BigInt::ZERO },
            ];
            assert_eq!(after(ints, |ints| ints.twelvefold(n, k)), expected);
            assert_eq!(
                after(ints, |ints| ints.balls_in_boxes(n, Identical, k, Distinct, Any)),
                expected[6..7]
            );
        }
        assert_eq!(after(ints, |ints| ints.twelvefold(0, 0)), vec![BigInt::from(1); 12]);
    });
}

#[test]
fn long_answers_agree_with_a_prime_that_they_did_not_use() {
    const P: u64 = 4_294_967_291;
    let mut ints = Ints::new();
    let mut ctx = Context::new(P).unwrap();
    let mut residues = |call: &dyn Fn(&mut Ints) -> Result<(), Error>| -> Vec<u32> {
        after(&mut ints, call)
            .iter()
            .map(|value| ((value % P + P) % P).try_into().unwrap())
            .collect()
    };
    for (n, len) in [
        (1599, 1700),
        (1600, 1601),
        (1600, 50),
        (1601, 50),
        (1601, 1602),
        (2000, 2001),
    ] {
        assert_eq!(
            residues(&|ints| ints.stirling1s_row(len, n)),
            terms(len, |out| ctx.stirling1s_row(out, n))
        );
    }
    assert_eq!(
        residues(&|ints| ints.stirling2_row(2001, 2000)),
        terms(2001, |out| ctx.stirling2_row(out, 2000))
    );
    assert_eq!(
        residues(&|ints| ints.bell_seq(2000)),
        terms(2000, |out| ctx.bell_seq(out))
    );
    // These are joined in groups of primes. The last has its longest entries at its end, and zeros before them.
    assert_eq!(
        residues(&|ints| ints.stirling1s_row(4001, 4000)),
        terms(4001, |out| ctx.stirling1s_row(out, 4000))
    );
    assert_eq!(
        residues(&|ints| ints.eulerian_row(2600, 2600)),
        terms(2600, |out| ctx.eulerian_row(out, 2600))
    );
    assert_eq!(
        residues(&|ints| ints.stirling2_col(4000, 300)),
        terms(4000, |out| ctx.stirling2_col(out, 300))
    );
    assert_eq!(
        residues(&|ints| ints.partitions_seq(30_000)),
        terms(30_000, |out| ctx.partitions_seq(out))
    );
    assert_eq!(
        residues(&|ints| ints.stirling1u(1 << 14, 1)),
        [ctx.stirling1u(1 << 14, 1).unwrap()]
    );
}

#[test]
fn a_row_of_several_groups_of_primes_matches_its_recurrence() {
    const N: usize = 1900;
    let mut row = vec![BigInt::ZERO; N + 1];
    row[0] = BigInt::from(1);
    for i in 0..N {
        for k in (1..=i + 1).rev() {
            row[k] = &row[k] * i + &row[k - 1];
        }
        row[0] *= i;
    }
    on_each_backend(|ints| assert!(after(ints, |ints| ints.stirling1u_row(N + 1, N as i64)) == row));
}

#[test]
fn equal_entries_are_one_member_of_a_set() {
    let mut ints = Ints::new();
    ints.binomial_row(7, 6).unwrap();
    assert_eq!(ints.iter().collect::<std::collections::HashSet<_>>().len(), 4);
}

#[test]
fn a_refusal_leaves_the_contents() {
    let mut ints = Ints::new();
    ints.bell(10).unwrap();
    let too_large = [
        ints.stirling2(65_537, 65),
        ints.stirling1u_row(1, 16_385),
        ints.stirling2_col(16_386, 0),
        ints.bell(i64::MAX),
        ints.twelvefold(1 << 20, 1 << 32),
        ints.partitions_seq((1 << 18) + 1),
    ];
    assert!(
        too_large
            .iter()
            .all(|refusal| refusal.map_err(|error| error.kind()) == Err(ErrorKind::TooLarge))
    );
    assert_eq!(
        ints.stirling2_row(usize::from(u16::MAX), -1)
            .map_err(|error| error.kind()),
        Err(ErrorKind::Domain)
    );
    assert_eq!(format!("{ints:?}"), "[115975]");
    assert_eq!(
        after(&mut ints, |ints| ints.stirling2(i64::MAX - 1, i64::MAX)),
        [BigInt::ZERO]
    );
    assert_eq!(after(&mut ints, |ints| ints.stirling2_row(0, -1)), []);
}
