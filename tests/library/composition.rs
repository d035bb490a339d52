//! Composition and its kin, against naive products.

use crate::*;

fn compose(a: &[u32], b: &[u32], len: usize, m: u64) -> Vec<u32> {
    a.iter().rev().fold(vec![0; len], |sum, &term| {
        let mut next = naive::mul(&sum, b, len, m);
        next[0] = naive::sum([next[0], term], m);
        next
    })
}

/// The lengths of a, of b and of the answer, and the zeros that b starts with.
const SHAPES: [(usize, usize, usize, usize); 11] = [
    (0, 0, 1, 0),
    (5, 0, 3, 0),
    (40, 2, 50, 0),
    (16, 30, 30, 1),
    (17, 30, 30, 1),
    (64, 64, 64, 0),
    (65, 65, 65, 1),
    (20, 200, 200, 0),
    (200, 3, 130, 1),
    (30, 3, 130, 1),
    (150, 150, 150, 4),
];

#[test]
fn compositions_and_projections_match_their_powers() {
    under(&MODULI, |ctx, m, random| {
        for (a_len, b_len, len, zeros) in SHAPES {
            let a = random.series(5, a_len, m);
            let mut b = random.series(7, b_len, m);
            b[..zeros].fill(0);
            assert_eq!(
                terms(len, |out| ctx.series_compose(out, &a, &b)),
                compose(&a, &b, len, m)
            );
            let mut product = naive::fit(&a, len);
            for term in terms(a_len + 1, |out| {
                ctx.series_power_projection(out, &a, &b, len as i64 - 1)
            }) {
                assert_eq!(term, product[len - 1]);
                product = naive::mul(&product, &b, len, m);
            }
        }
    });
}

#[test]
fn a_reversion_composes_to_x() {
    under(&MODULI, |ctx, m, random| {
        for (a_len, len) in [(1, 1), (1, 5), (2, 3), (2, 40), (64, 64), (130, 130)] {
            let a = [vec![0], random.series(m - 1, a_len, m)].concat();
            let g = terms(len, |out| ctx.series_revert(out, &a));
            assert_eq!(
                (g[0], compose(&a, &g, len, m)),
                (0, naive::fit(&[0, naive::residue(1, m)], len))
            );
        }
        assert_eq!(
            attempt(3, |out| ctx.series_revert(out, &[0])).err(),
            (m > 1).then_some(ErrorKind::NotInvertible)
        );
    });
}

#[test]
fn multisets_and_sets_match_a_knapsack() {
    under(&MODULI, |ctx, m, random| {
        for len in [1, 2, 7, 64, 400] {
            let a = random.series(0, len + 2, m.min(4));
            let mut multisets = naive::power(&[], 0, len, m);
            let mut sets = naive::power(&[], 0, len, m);
            for size in (1..len).flat_map(|size| vec![size; a[size] as usize]) {
                (size..len).for_each(|n| multisets[n] = naive::sum([multisets[n], multisets[n - size]], m));
                (size..len)
                    .rev()
                    .for_each(|n| sets[n] = naive::sum([sets[n], sets[n - size]], m));
            }
            assert_eq!(
                attempt(len, |out| ctx.euler_transform(out, &a)),
                dividing_below(len, m, || multisets)
            );
            assert_eq!(
                attempt(len, |out| ctx.weigh_transform(out, &a)),
                dividing_below(len, m, || sets)
            );
        }
    });
}
