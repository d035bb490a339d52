//! The gcd, the inverse modulo a polynomial, the 64-bit product and Gaussian binomials.

use crate::*;

fn trimmed(mut a: Vec<u32>) -> Vec<u32> {
    while a.pop_if(|term| *term == 0).is_some() {}
    a
}

fn remainder(mut a: Vec<u32>, b: &[u32], m: u64) -> Vec<u32> {
    let unit = naive::inverse(b[b.len() - 1], m).unwrap();
    for shift in (0..(a.len() + 1).saturating_sub(b.len())).rev() {
        let factor = naive::signed(naive::times(a[shift + b.len() - 1], unit, m), 1, m);
        for (term, &other) in a[shift..].iter_mut().zip(b) {
            *term = naive::sum([*term, naive::times(factor, other, m)], m);
        }
    }
    trimmed(a)
}

fn euclid(a: Vec<u32>, b: Vec<u32>, m: u64) -> Vec<u32> {
    match (a.last(), b.is_empty()) {
        (None, true) => a,
        (Some(&leading), true) => naive::mul(&a, &[naive::inverse(leading, m).unwrap()], a.len(), m),
        _ => euclid(b.clone(), remainder(a, &b, m), m),
    }
}

/// Small primes make the degrees of the remainders fall by more than one.
#[test]
fn gcds_match_euclid_and_inverses_invert() {
    under(&[998_244_353, 2, 3, 4_294_967_291], |ctx, m, random| {
        let lengths = [0, 1, 2, 7, 61, 300];
        for (a_len, b_len, common_len) in lengths
            .into_iter()
            .flat_map(|a| lengths.map(|b| (a, b, 1 + (a + b) % 3 * 20)))
        {
            let common = random.series(1, common_len, m);
            let [a, b] = [a_len, b_len].map(|len| naive::mul(&random.series(1, len, m), &common, len + common_len, m));
            let gcd = euclid(trimmed(a.clone()), trimmed(b.clone()), m);
            assert_eq!(terms(350, |out| ctx.poly_gcd(out, &a, &b)), naive::fit(&gcd, 350));

            let inverse = attempt(350, |out| ctx.poly_inverse_mod(out, &a, &b)).map(trimmed);
            let b = trimmed(b);
            if gcd.len() != 1 || b.is_empty() {
                assert_eq!(inverse, Err(ErrorKind::NotInvertible));
                continue;
            }
            let inverse = inverse.unwrap();
            assert!(inverse.len() < b.len());
            assert_eq!(
                remainder(naive::mul(&a, &inverse, 700, m), &b, m),
                remainder(vec![1], &b, m)
            );
        }
    });
    let mut composite = Context::new(6).unwrap();
    assert_eq!(
        attempt(1, |out| composite.poly_gcd(out, &[1], &[1])),
        Err(ErrorKind::Modulus)
    );
}

#[test]
fn wide_products_match_the_schoolbook() {
    under(&[7], |ctx, _, random| {
        for modulus in [0, 1, 10, 1 << 40, (1 << 61) - 1, u64::MAX] {
            let wide = if modulus == 0 { 1 << 64 } else { u128::from(modulus) };
            let largest = (wide - 1) as u64;
            for (a_len, b_len, len) in [(0, 2, 2), (1, 1, 3), (9, 40, 30), (300, 270, 600)] {
                let a = vec![largest; a_len];
                let b: Vec<_> = (0..b_len).map(|_| largest - random.below(largest / 2 + 1)).collect();
                let mut expected = vec![0; len];
                for (i, j) in (0..a_len)
                    .flat_map(|i| (0..b_len).map(move |j| (i, j)))
                    .filter(|(i, j)| i + j < len)
                {
                    expected[i + j] =
                        ((u128::from(a[i]) * u128::from(b[j]) + u128::from(expected[i + j])) % wide) as u64;
                }
                let mut out = vec![1; len];
                ctx.poly_mul64(&mut out, &a, &b, modulus).unwrap();
                assert_eq!(out, expected);
            }
        }
        assert_eq!(
            ctx.poly_mul64(&mut [], &[1], &[10], 10).unwrap_err().kind(),
            ErrorKind::Unreduced
        );
    });
}

/// These columns are too large for five primes.
#[test]
fn a_long_wide_product_of_minus_ones_counts_its_terms() {
    let len = (1 << 20) + 1;
    let minus_ones = vec![u64::MAX; len];
    let product = twelvefold::Counting::new(1)
        .unwrap()
        .poly_mul64(&minus_ones, &minus_ones, 0)
        .unwrap();
    assert!(
        product
            .iter()
            .enumerate()
            .all(|(i, &term)| term as usize == (i + 1).min(2 * len - 1 - i))
    );
}

/// Under 97 and 641 the order of q is below the size.
#[test]
fn gaussian_binomials_match_the_q_pascal_rule() {
    const SIZE: usize = 300;
    under(&MODULI, |ctx, m, random| {
        for q in [0, 1, -1, 2, i64::MIN, 10] {
            let powers: Vec<_> = (0..SIZE)
                .map(|k| naive::pow(naive::residue(q.into(), m), k as u64, m))
                .collect();
            let table = naive::triangle(SIZE, m, |_, k| (powers[k as usize].into(), 1));
            for _ in 0..200 {
                let n = random.below(SIZE as u64) as usize;
                let k = random.below(SIZE as u64) as usize;
                assert_eq!(
                    ctx.q_binomial(n as i64, k as i64, q),
                    Ok(table[n][k]),
                    "({n}, {k}) at {q}"
                );
            }
        }
    });
}

/// Here the first steps of Euclid's algorithm, or the first terms of the quotient, decide.
#[test]
fn long_polynomials_with_short_cofactors_have_their_gcd_and_inverse() {
    under(&[998_244_353, 1_000_000_007], |ctx, m, random| {
        let mut common = random.series(1, 3000, m);
        common.push(1);
        for degree in [1, 2, 5, 30, 200] {
            let product = |cofactor: Vec<u32>| naive::mul(&common, &cofactor, 3001 + degree, m);
            let a = product(random.series(1, degree + 1, m));
            let b = product(random.series(2, degree, m));
            assert_eq!(terms(3001, |out| ctx.poly_gcd(out, &a, &b)), common);

            let mut near = a.clone();
            near[0] = (near[0] + 1) % m as u32;
            for unit in [random.series(3, degree, m), common.clone(), b] {
                let inverse = terms(near.len() - 1, |out| ctx.poly_inverse_mod(out, &unit, &near));
                let product = naive::mul(&unit, &inverse, 2 * near.len(), m);
                let rest = terms(near.len(), |out| ctx.poly_remainder(out, &product, &near));
                assert!(rest[0] == 1 && rest[1..].iter().all(|&term| term == 0));
            }
        }
    });
}
