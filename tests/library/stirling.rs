use crate::*;

type Value = fn(&mut Context, i64, i64) -> Result<u32, Error>;
type Line = fn(&mut Context, &mut [u32], i64) -> Result<(), Error>;
type Table = fn(&mut Context, &mut [u32], usize, usize) -> Result<(), Error>;
type Reference = fn(usize, u64) -> naive::Table;

const KINDS: [(Reference, Value, Line, Line, Table); 3] = [
    (
        naive::stirling1u,
        Context::stirling1u,
        Context::stirling1u_row,
        Context::stirling1u_col,
        Context::stirling1u_table,
    ),
    (
        naive::stirling1s,
        Context::stirling1s,
        Context::stirling1s_row,
        Context::stirling1s_col,
        Context::stirling1s_table,
    ),
    (
        naive::stirling2,
        Context::stirling2,
        Context::stirling2_row,
        Context::stirling2_col,
        Context::stirling2_table,
    ),
];

#[test]
fn values_rows_columns_and_tables_match_the_recurrence() {
    under(&MODULI, |ctx, m, random| {
        for (reference, value, row, column, table) in KINDS {
            let expected = reference(700, m);
            for n in LENGTHS.into_iter().chain([0]) {
                let k = random.below(n as u64 + 2) as usize;
                for len in [n + 3, k] {
                    assert_eq!(terms(len, |out| row(ctx, out, n as i64)), expected[n][..len], "row {n}");
                }
                for k in [k, k % 3] {
                    assert_eq!(
                        terms(n, |out| column(ctx, out, k as i64)),
                        naive::column(&expected, k, n),
                        "column {k}"
                    );
                    assert_eq!(value(ctx, n as i64, k as i64), Ok(expected[n][k]), "({n}, {k})");
                }
            }
            for (rows, cols) in [(1, 1), (70, 3), (3, 70), (50, 50), (0, 9)] {
                assert_eq!(
                    terms(rows * cols, |out| table(ctx, out, rows, cols)),
                    naive::corner(&expected, rows, cols)
                );
            }
            assert_eq!(
                [(-1, 0), (3, -1), (i64::MAX - 1, i64::MAX)].map(|(n, k)| value(ctx, n, k)),
                [Ok(0); 3]
            );
        }
    });
}

/// Enough calls to buy the table part of the way through.
#[test]
fn values_past_a_small_prime_match_the_recurrence() {
    under(&[2, 3, 7, 97, 257], |ctx, p, _| {
        for (reference, value, ..) in KINDS {
            for (n, row) in reference(560, p).iter().enumerate().rev().step_by(3) {
                assert_eq!(
                    (0..560).map(|k| value(ctx, n as i64, k).unwrap()).collect::<Vec<_>>(),
                    *row,
                    "row {n}"
                );
            }
        }
    });
}

#[test]
fn huge_values_under_a_small_prime_obey_the_recurrence() {
    under(&[2, 5, 4999], |ctx, p, random| {
        let mut non_zero = 0;
        for _ in 0..3000 {
            let n = (1 << 62) + random.below(1 << 62) as i64;
            let k = n - random.below(3000) as i64;
            for (value, weight) in [(Context::stirling1u as Value, n - 1), (Context::stirling2, k)] {
                let [here, above, left] =
                    [(n, k), (n - 1, k), (n - 1, k - 1)].map(|(n, k)| i128::from(value(ctx, n, k).unwrap()));
                assert_eq!(here, naive::residue(i128::from(weight) * above + left, p).into());
                non_zero += usize::from(here != 0);
            }
        }
        assert!(non_zero > 100);
    });
}

#[test]
fn rows_of_the_second_kind_reach_any_n() {
    under(&MODULI, |ctx, m, random| {
        for (n, len) in [
            (i64::MAX, 23),
            (random.below(1 << 60) as i64, 9),
            (1 << 40, 1),
            (1 << 40, 2),
        ] {
            let expected = naive::stirling2_row(n as u64, len, m);
            assert_eq!(terms(len, |out| ctx.stirling2_row(out, n)), expected);
            assert_eq!(ctx.stirling2(n, len as i64 - 1), Ok(expected[len - 1]));
        }
    });
}
