use crate::*;

/// For each last term, the sequences so far.
fn by_columns(lower: &[i64], upper: &[i64], m: u64) -> u32 {
    let heights = -60..1500;
    let mut ways = naive::fit(&[naive::residue(1, m)], heights.clone().count());
    for (&low, &high) in lower.iter().zip(upper) {
        let mut below = 0;
        for (height, ways) in heights.clone().zip(&mut ways) {
            below = naive::sum([below, *ways], m);
            *ways = if (low..=high).contains(&height) { below } else { 0 };
        }
    }
    naive::sum(ways, m)
}

#[test]
fn lattice_paths_match_walking_the_grid() {
    under(
        &[998_244_353, 1_000_000_007, 641, 1_000_000_000, 1],
        |ctx, m, random| {
            for (len, rise, gap, noise) in [
                (0, 0, 0, 1),
                (1, 0, 3, 1),
                (6, 5, 1, 4),
                (700, 800, 500, 50),
                (900, 200, 90, 9),
                (150, 1200, 200, 2),
            ] {
                let mut boundary = |offset: i64| -> Vec<i64> {
                    (0..len)
                        .map(|i| offset + rise * i * i / (len * len) - random.below(noise) as i64)
                        .collect()
                };
                let (lower, upper) = (boundary(0), boundary(gap));
                assert_eq!(ctx.lattice_paths(&lower, &upper), Ok(by_columns(&lower, &upper, m)));
            }
        },
    );
}

#[test]
fn bounds_at_the_ends_of_the_integers_do_not_wrap() {
    let mut ctx = Context::new(998_244_353).unwrap();
    assert_eq!(ctx.lattice_paths(&[i64::MAX - 1, i64::MIN], &[i64::MAX; 2]), Ok(3));
    assert_eq!(ctx.lattice_paths(&[0, i64::MAX, 0], &[1, i64::MAX, 1]), Ok(0));
    assert_eq!(ctx.lattice_paths(&[0, i64::MIN, 0], &[1, i64::MIN, 1]), Ok(0));
}

#[test]
fn a_generalized_binomial_obeys_pascals_rule() {
    under(&MODULI, |ctx, m, _| {
        let mut row = naive::fit(&[naive::residue(1, m)], 20);
        for x in (-20..=0).rev() {
            assert!(
                (0..)
                    .zip(&row)
                    .all(|(k, &entry)| ctx.generalized_binomial(x, k) == Ok(entry))
            );
            for k in 1..row.len() {
                row[k] = naive::residue(i128::from(row[k]) - i128::from(row[k - 1]), m);
            }
        }
        assert_eq!(
            ctx.generalized_binomial(i64::MIN, 1),
            Ok(naive::residue(i64::MIN.into(), m))
        );
    });
}
