//! Identities that tie families together, at a size too large for naive code.

use crate::transforms::Transform;
use crate::*;

const N: usize = 20_011;
const SOME_MODULI: [u64; 4] = [998_244_353, 1_000_000_007, 1_000_000_000, 2 * 998_244_353];

#[test]
fn rows_sum_to_what_they_count_and_meet_their_columns() {
    under(&SOME_MODULI, |ctx, m, _| {
        let n = N as i64;
        let k = N / 3;
        let factorial = naive::product(1..=N as i128, m);
        let first = terms(N + 1, |out| ctx.stirling1u_row(out, n));
        let second = terms(N + 1, |out| ctx.stirling2_row(out, n));
        assert_eq!(terms(N + 1, |out| ctx.stirling1u_col(out, k as i64))[N], first[k]);
        assert_eq!(terms(N + 1, |out| ctx.stirling2_col(out, k as i64))[N], second[k]);
        assert_eq!(
            naive::evaluate(&first, 1 << 30, m),
            naive::product((0..N as i128).map(|i| i + (1 << 30)), m)
        );
        assert_eq!(naive::sum(first, m), factorial);
        assert_eq!(naive::sum(second, m), terms(N + 1, |out| ctx.bell_seq(out))[N]);
        assert_eq!(naive::sum(terms(N, |out| ctx.eulerian_row(out, n)), m), factorial);
        let odd_factorial = naive::product((1..=3000).map(|i| 2 * i - 1), m);
        assert_eq!(
            naive::sum(terms(3000, |out| ctx.eulerian2_row(out, 3000)), m),
            odd_factorial
        );
        assert_eq!(
            terms(N, |out| ctx.power_sum_seq(out, 1 << 60))[N - 1],
            ctx.power_sum(1 << 60, n - 1).unwrap()
        );
    });
}

#[test]
fn each_transform_undoes_its_inverse() {
    let pairs: [(Transform, Transform); 4] = [
        (Context::binomial_transform, Context::binomial_transform_inverse),
        (Context::stirling_transform, Context::stirling_transform_inverse),
        (Context::poly_to_falling, Context::poly_from_falling),
        (Context::poly_to_rising, Context::poly_from_rising),
    ];
    under(&SOME_MODULI, |ctx, m, random| {
        for (forward, back) in pairs {
            let a = random.series(1, N, m);
            let there = terms(N, |out| forward(ctx, out, &a));
            assert!(there != a && terms(N, |out| back(ctx, out, &there)) == a);
        }
    });
}

#[test]
fn batched_prefix_sums_match_single_rows() {
    under(&SOME_MODULI, |ctx, m, random| {
        let [n, k] = [N, N / 2].map(|bound| (0..3000).map(|_| random.below(bound as u64) as i64).collect::<Vec<_>>());
        let sums = terms(3000, |out| ctx.binomial_sum_many(out, &n, &k));
        for i in (0..3000).step_by(100) {
            assert_eq!(
                sums[i],
                naive::sum(terms(k[i] as usize + 1, |out| ctx.binomial_row(out, n[i])), m)
            );
        }
    });
}

/// Ramanujan's congruence: 5 divides p(5n + 4).
#[test]
fn partition_numbers_obey_ramanujan() {
    under(&[1_000_000_000], |ctx, _, _| {
        let counts = terms(N, |out| ctx.partitions_seq(out));
        assert!(counts.iter().skip(4).step_by(5).all(|count| count % 5 == 0));
        assert_eq!(counts[200], (3_972_999_029_388_u64 % 1_000_000_000) as u32);
    });
}
