//! Each kernel against plain arithmetic, on values at the top of its bounds.

use super::field::Field;
use super::layers::{self, Depth};
use super::{Demand, Transforms, pointwise};
use crate::memory::Block;
use crate::modular::Modulus;
use crate::simd::Backend;
use crate::simd::real::as_doubles_mut;
use crate::threads::Threads;
use std::vec::Vec;

const SIZE: usize = 256;

/// The largest prime below 2^30 with roots of this order leaves the least room above 4p.
fn fields() -> impl Iterator<Item = Field> {
    let backends = ["avx512", "avx2", "sixteen", "portable"].map(|name| Backend::named(name.as_bytes()));
    backends.into_iter().flatten().map(|backend| {
        let mut field = Field::new(Modulus::new(1_073_738_753, backend));
        field.extend(2 * SIZE).unwrap();
        field
    })
}

/// Values below this multiple of p, of which every third is the largest.
fn values(field: &Field, multiple: u32, seed: u32) -> Block {
    let bound = multiple * field.p.get();
    let mut block = Block::new(SIZE).unwrap();
    for (i, value) in (seed..).zip(block.iter_mut()) {
        *value = if i % 3 == 0 {
            bound - 1
        } else {
            i.wrapping_mul(0x9E37_79B9) % bound
        };
    }
    block
}

/// `values` times `factor`, reduced.
fn times(field: &Field, values: &[u32], factor: u64) -> Vec<u64> {
    let p = u64::from(field.p.get());
    values
        .iter()
        .map(|&value| u64::from(value) * (factor % p) % p)
        .collect()
}

/// The remainder of a polynomial by x^len - c, by Horner's rule.
fn remainder(field: &Field, a: &[u32], len: usize, c: u64) -> Vec<u64> {
    let p = u64::from(field.p.get());
    let term = |i| {
        a[i..]
            .iter()
            .step_by(len)
            .rev()
            .fold(0, |sum, &x| (sum * c + u64::from(x)) % p)
    };
    (0..len).map(term).collect()
}

#[test]
fn a_split_gives_remainders_and_a_merge_undoes_it() {
    for field in fields() {
        let p = u64::from(field.p.get());
        for parts in [2, 4] {
            let a = values(&field, 4, 0);
            let mut block = values(&field, 4, 0);
            layers::split(&field, &mut block, 1, parts);
            assert!(field.all_below(4, &block));
            for (index, part) in (parts..).zip(block.chunks(SIZE / parts)) {
                let root = u64::from(field.forward.values[index]);
                assert_eq!(
                    times(&field, part, 1),
                    remainder(&field, &a, part.len(), root * root % p)
                );
            }
            for value in block.iter_mut() {
                *value = *value % field.p.get() + field.p.get();
            }
            layers::merge(&field, &mut block, 1, parts);
            assert!(field.all_below(2, &block));
            assert_eq!(times(&field, &block, 1), times(&field, &a, parts as u64));
        }
    }
}

#[test]
fn a_panel_splits_into_its_values_at_the_roots_of_unity() {
    for field in fields() {
        let p = field.p;
        let a = values(&field, 4, 0);
        let mut panel = values(&field, 4, 0);
        layers::split_panel(&field, &mut panel, 0, Depth::Values, true);
        assert!(field.all_below(1, &panel));

        let has_full_order = |&root: &u32| p.pow(root, SIZE as u64 / 2) != 1;
        let mut roots = (2..).map(|x| p.pow(x, u64::from(p.get() - 1) / SIZE as u64));
        let root = roots.find(has_full_order).unwrap();
        let value_at = |i| remainder(&field, &a, 1, p.pow(root, i).into())[0];
        let mut expected: Vec<_> = (0..SIZE as u64).map(value_at).collect();
        let mut found = times(&field, &panel, 1);
        expected.sort_unstable();
        found.sort_unstable();
        assert_eq!(found, expected);

        layers::merge_panel(&field, &mut panel, 0, Depth::Values, 5);
        assert!(field.all_below(2, &panel));
        assert_eq!(times(&field, &panel, 1), times(&field, &a, 5 * SIZE as u64));
    }
}

#[test]
fn pointwise_products_and_their_sums_lack_a_factor_of_2_to_the_32() {
    for field in fields() {
        let p = u64::from(field.p.get());
        let x = values(&field, 1, 0);
        let y = values(&field, 1, 3);
        let products = |a: &[u32], count: u64| -> Vec<u64> {
            let pairs = times(&field, a, count).into_iter().zip(y.iter());
            pairs.map(|(a, &b)| a * u64::from(b) % p).collect()
        };

        let mut out = values(&field, 4, 0);
        pointwise::multiply(&field, &mut out, &y);
        assert!(field.all_below(2, &out));
        assert_eq!(times(&field, &out, 1 << 32), products(&values(&field, 4, 0), 1));

        for count in [1, 16, 17, 32] {
            pointwise::sum(&field, &mut out, &[[&x[..], &y[..]]; 32][..count], 0, false);
            assert!(field.all_below(2, &out));
            assert_eq!(times(&field, &out, 1 << 32), products(&x, count as u64));
        }
    }
}

#[test]
fn base_blocks_are_multiplied_modulo_their_binomials() {
    for field in fields() {
        let p = u64::from(field.p.get());
        let n = field.base_len;
        let a = values(&field, 4, 0);
        let b = values(&field, 1, 3);
        let mut out = values(&field, 4, 0);
        pointwise::multiply_base_blocks(&field, &mut out, &b, 0);
        assert!(field.all_below(2, &out));
        for (j, out) in out.chunks(n).enumerate() {
            let mut product = std::vec![0; 2 * n];
            for (i, k) in (0..n * n).map(|pair| (pair / n, pair % n)) {
                let term = u64::from(a[j * n + i]) * u64::from(b[j * n + k]);
                product[i + k] = ((u64::from(product[i + k]) + term) % p) as u32;
            }
            let root = u64::from(field.forward.values[j / 2]);
            let constant = if j % 2 == 0 { root } else { p - root };
            assert_eq!(times(&field, out, 1 << 32), remainder(&field, &product, n, constant));
        }
    }
}

#[test]
fn a_plan_in_doubt_tells_when_an_estimate_was_moved_far() {
    const M: u32 = 1_000_000_007;
    const LEN: usize = 1 << 19;
    let transforms = Transforms::new(Modulus::new(M, Backend::best()), true);
    let plan = |a| {
        let demand = Demand::Product { short: a, long: a };
        transforms.plan(2 * LEN, demand, Threads::ONE).unwrap()
    };
    let scrambled = |i: u64| (i.wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_pow(3) >> 34) as u32 % M;
    let typical: Vec<_> = (0..LEN as u64).map(scrambled).collect();
    let largest = std::vec![M / 2; LEN];
    let small = std::vec![M - 1000; LEN];
    if !Backend::best().has_reals() {
        return assert!(!plan(&small).estimates());
    }
    assert_eq!(plan(&largest).fields().len(), 3);
    assert_eq!(plan(&small).fields().len(), 0);

    let plan = plan(&typical);
    assert!(plan.is_in_doubt());
    let mut work = Block::new(plan.spectrum_len() + plan.partner_len()).unwrap();
    let mut out = std::vec![0; 2 * LEN];
    plan.product(&mut work, &typical, &typical);
    assert!(plan.try_read(&mut out, &work, 0));
    as_doubles_mut(&mut work[plan.fields_len()..])[12345] += 0.1 * f64::from(M) * LEN as f64;
    assert!(!plan.try_read(&mut out, &work, 0));
}
