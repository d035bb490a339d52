//! Products over subsets and divisors, and set power series, against their definitions.

use crate::*;

type Product = fn(&mut Context, &mut [u32], &[u32], &[u32]) -> Result<(), Error>;
/// Where the product of terms i and j goes, if anywhere.
type Rule = fn(usize, usize) -> Option<usize>;

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

const DISJOINT: Rule = |i, j| (i & j == 0).then_some(i | j);
const PRODUCTS: [(Product, Rule); 6] = [
    (Context::or_convolution, |i, j| Some(i | j)),
    (Context::and_convolution, |i, j| Some(i & j)),
    (Context::xor_convolution, |i, j| Some(i ^ j)),
    (Context::gcd_convolution, |i, j| Some(gcd(i, j))),
    (Context::lcm_convolution, |i, j| Some(i * j / gcd(i, j).max(1))),
    (Context::subset_convolution, DISJOINT),
];

fn by_rule(a: &[u32], b: &[u32], len: usize, rule: Rule, m: u64) -> Vec<u32> {
    let mut sums = vec![0; len];
    for (i, &x) in a.iter().enumerate().filter(|&(_, &x)| x != 0) {
        for (j, &y) in b.iter().enumerate() {
            if let Some(sum) = rule(i, j).and_then(|k| sums.get_mut(k)) {
                *sum = naive::sum([*sum, naive::times(x, y, m)], m);
            }
        }
    }
    sums
}

#[test]
fn each_convolution_matches_its_definition() {
    under(&MODULI, |ctx, m, random| {
        for (a_len, b_len, len) in [
            (0, 0, 2),
            (0, 3, 3),
            (1, 1, 1),
            (5, 2, 9),
            (33, 64, 20),
            (100, 130, 300),
            (40, 600, 1024),
        ] {
            let a = random.series(5, a_len, m);
            let b = random.series(m - 1, b_len, m);
            for (product, rule) in PRODUCTS {
                assert_eq!(
                    terms(len, |out| product(ctx, out, &a, &b)),
                    by_rule(&a, &b, len, rule, m)
                );
            }
        }
    });
}

/// One factor has few terms, which keeps the definition quick.
#[test]
fn long_convolutions_match_it_too() {
    under(&[998_244_353, 4_294_967_291, 1_000_000_000], |ctx, m, random| {
        for len in [5000, 70_000] {
            let mut a = vec![0; len];
            for _ in 0..8 {
                let bound = len as u64 >> random.below(12);
                a[random.below(bound) as usize] = random.below(m) as u32;
            }
            let b = random.series(1, len, m);
            for (product, rule) in PRODUCTS {
                assert_eq!(
                    terms(len, |out| product(ctx, out, &a, &b)),
                    by_rule(&a, &b, len, rule, m)
                );
            }
        }
    });
}

#[test]
fn set_series_match_their_definitions() {
    under(&MODULI, |ctx, m, random| {
        for (len, out_len) in [(1, 3), (2, 2), (7, 8), (64, 50), (100, 140)] {
            // The block that holds the lowest element, and a partition of the rest.
            let a = naive::fit(&random.series(0, len, m), len.max(out_len));
            let mut exp = vec![naive::residue(1, m)];
            for set in 1..a.len() {
                let blocks =
                    (1..=set).filter(|block| block & set == *block && block.trailing_zeros() == set.trailing_zeros());
                exp.push(naive::sum(
                    blocks.map(|block| naive::times(a[block], exp[set ^ block], m)),
                    m,
                ));
            }
            assert_eq!(terms(out_len, |out| ctx.set_series_exp(out, &a[..len])), exp[..out_len]);
            assert_eq!(terms(out_len, |out| ctx.set_series_ln(out, &exp)), a[..out_len]);

            let b = random.series(3, len, m);
            let polynomial = random.series(2, 11, m);
            let weights = random.series(4, out_len, m);
            let mut power = naive::fit(&[naive::residue(1, m)], out_len);
            let mut composed = vec![0; out_len];
            let mut projected = vec![];
            for &coefficient in &polynomial {
                for (sum, &term) in composed.iter_mut().zip(&power) {
                    *sum = naive::sum([*sum, naive::times(coefficient, term, m)], m);
                }
                projected.push(naive::dot(&weights, &power, m));
                power = by_rule(&power, &b, out_len, DISJOINT, m);
            }
            assert_eq!(
                terms(out_len, |out| ctx.set_series_compose(out, &polynomial, &b)),
                composed
            );
            assert_eq!(
                terms(11, |out| ctx.set_series_power_projection(out, &b, &weights)),
                projected
            );
        }
    });
}

#[test]
fn at_the_largest_size_exp_of_all_ones_gives_the_bell_numbers() {
    const M: u64 = 998_244_353;
    const SIZE: usize = 1 << 22;
    let mut ctx = Context::new(M).unwrap();
    let bell: Vec<_> = naive::stirling2(23, M)
        .into_iter()
        .map(|row| naive::sum(row, M))
        .collect();
    let by_size = |terms: Vec<u32>, expected: &dyn Fn(u32) -> u32| {
        assert!(
            terms
                .iter()
                .enumerate()
                .all(|(set, &term)| term == expected(set.count_ones()))
        );
    };
    let mut ones = vec![1; SIZE];
    by_size(terms(SIZE, |out| ctx.subset_convolution(out, &ones, &ones)), &|size| {
        1 << size
    });
    let threes: Vec<_> = (0..23).map(|size| naive::pow(3, size, M)).collect();
    by_size(terms(SIZE, |out| ctx.or_convolution(out, &ones, &ones)), &|size| {
        threes[size as usize]
    });
    by_size(terms(SIZE, |out| ctx.xor_convolution(out, &ones, &ones)), &|_| {
        SIZE as u32
    });
    ones[0] = 0;
    by_size(terms(SIZE, |out| ctx.set_series_exp(out, &ones)), &|size| {
        bell[size as usize]
    });
    assert_eq!(
        attempt(SIZE + 1, |out| ctx.set_series_exp(out, &ones)),
        Err(ErrorKind::TooLarge)
    );
    assert_eq!(attempt(2, |out| ctx.set_series_ln(out, &ones)), Err(ErrorKind::Domain));
}
