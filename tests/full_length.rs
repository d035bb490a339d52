//! The limits themselves. These take minutes and several gigabytes, so only `make test-slow` runs them.

#[allow(dead_code)]
#[path = "library/naive.rs"]
mod naive;
#[allow(dead_code)]
mod support;

use support::Random;
use twelvefold::{Context, MAX_LEN};

#[test]
#[ignore = "slow"]
fn the_longest_products_are_exact_on_the_worst_inputs() {
    for m in [u32::MAX.into(), 4_294_967_291, 998_244_353] {
        let mut ctx = Context::new(m).unwrap();
        let mut out = vec![0; MAX_LEN];
        let half = m as u32 / 2;
        // The largest centred sums of both signs, and the largest uncentred one.
        for (x, y) in [(half, half), (half, half + 1), (2 * half, 2 * half)] {
            ctx.poly_mul(&mut out, &vec![x; MAX_LEN], &vec![y; MAX_LEN]).unwrap();
            let each = naive::times(x, y, m);
            assert_eq!(
                out.iter()
                    .zip(1..)
                    .position(|(&term, count)| term != naive::times(each, count, m)),
                None
            );
        }
    }
}

#[test]
#[ignore = "slow"]
fn products_past_the_longest_transform_are_right() {
    // Every modulus and every backend has a turn, however many backends this processor runs.
    let backends: Vec<_> = support::backends().collect();
    let moduli = [1_000_000_007, 998_244_353, 469_762_049];
    for turn in 0..backends.len().max(moduli.len()) {
        let backend = backends[turn % backends.len()];
        let m = moduli[turn % moduli.len()];
        let mut ctx = Context::new(m).unwrap();
        let mut random = Random(m);
        ctx.set_backend(backend).unwrap();
        for (a_len, b_len) in [
            (MAX_LEN / 2, MAX_LEN / 2),
            (20_000_001, 4_200_000),
            ((1 << 22) + 9, (1 << 22) + 9),
            (MAX_LEN - 999, 1000),
        ] {
            let a = random.series(1, a_len, m);
            let b = random.series(1, b_len, m);
            let mut out = vec![0; a_len + b_len - 1];
            ctx.poly_mul(&mut out, &a, &b).unwrap();
            let at = |a: &[u32]| naive::evaluate(a, 1_000_003, m);
            assert_eq!(
                at(&out),
                naive::times(at(&a), at(&b), m),
                "{a_len} by {b_len} modulo {m}"
            );
        }
    }
}

#[test]
#[ignore = "slow"]
fn series_rows_and_shifts_reach_the_length_l() {
    for (m, len) in [
        (998_244_353, 1 << 24),
        (4_294_967_291, 1 << 24),
        (1_000_000_000, 1 << 22),
    ] {
        let mut ctx = Context::new(m).unwrap();
        let mut out = vec![0; len];
        let a = Random(m).series(1, len, m);
        let x = 1_000_003;
        ctx.series_inv(&mut out, &a).unwrap();
        assert_eq!([0, len / 2, len - 1].map(|n| naive::term(&out, &a, n, m)), [1, 0, 0]);
        ctx.poly_taylor_shift(&mut out, &a, 5).unwrap();
        assert_eq!(naive::evaluate(&out, x, m), naive::evaluate(&a, x + 5, m));
        ctx.stirling1u_row(&mut out, len as i64 - 1).unwrap();
        assert_eq!(
            naive::evaluate(&out, x, m),
            naive::product((0..len as i128 - 1).map(|i| i + i128::from(x)), m)
        );
        ctx.stirling2_row(&mut out, len as i64 - 1).unwrap();
        let bell = naive::sum(out.iter().copied(), m);
        ctx.bell_seq(&mut out).unwrap();
        assert_eq!(out[len - 1], bell);
    }
}
