//! One partition or Bernoulli number, from a series of reals.

use crate::formulas::fractions;
use crate::rational::Modulo;
use crate::*;
use num_bigint::BigInt;
use twelvefold::Ints;

#[test]
fn rademachers_series_matches_the_pentagonal_recurrence() {
    let mut all = vec![BigInt::from(1)];
    let mut ints = Ints::new();
    for n in 1..6000 {
        let offsets = (1..).flat_map(|k| [(k, k * (3 * k - 1) / 2), (k, k * (3 * k + 1) / 2)]);
        let signed = |(k, offset): (usize, usize)| &all[n - offset] * if k % 2 == 1 { 1 } else { -1 };
        let sum: BigInt = offsets.take_while(|&(_, offset)| offset <= n).map(signed).sum();
        if n > 990 {
            ints.partitions(n as i64).unwrap();
            assert_eq!(first_entry(&ints), sum, "p({n})");
        }
        all.push(sum);
    }
}

fn first_entry(ints: &Ints) -> BigInt {
    BigInt::from_signed_bytes_le(ints.get(0).unwrap().bytes())
}

/// The last digits are from Johansson's table, and the multiples of 385 are Ramanujan's.
#[test]
fn large_partition_numbers_match_published_facts() {
    under(&[1_000_000_000], |ctx, _, _| {
        assert_eq!(ctx.partitions(1_000_000), Ok(104_673_818))
    });
    assert_eq!(
        Context::new(1_000_000_000).unwrap().partitions(1_000_000_000),
        Ok(685_688_339)
    );
    let mut ctx = Context::new(385).unwrap();
    for multiple in [100, 12_345, 234_567] {
        assert_eq!(ctx.partitions(385 * multiple + 369), Ok(0));
    }
}

#[test]
fn bernoulli_numbers_by_zeta_match_the_series_modulo_a_prime() {
    let m = 998_244_353;
    let all = terms(5001, |out| Context::new(m)?.bernoulli_seq(out));
    let mut ints = Ints::new();
    for n in (30..400).chain([1000, 2310, 5000]) {
        ints.bernoulli(n as i64).unwrap();
        assert_eq!(fractions(&ints)[0].modulo(m), Some(all[n]), "B({n})");
    }
}
