use crate::*;

fn product(a: &[u32], b: &[u32], len: usize, m: u64) -> Vec<u32> {
    let mut product = vec![0; len];
    for (i, &x) in a.iter().enumerate().skip(1) {
        for (j, &y) in b.iter().enumerate().take(len.div_ceil(i)).skip(1) {
            product[i * j] = naive::sum([product[i * j], naive::times(x, y, m)], m);
        }
    }
    product
}

fn starting_with_one(len: usize, m: u64, random: &mut Random) -> Vec<u32> {
    [vec![0], random.series(1, len, m)].concat()
}

#[test]
fn products_and_quotients_match_the_definition() {
    under(&[998_244_353, 1_000_000_000, u32::MAX.into(), 1], |ctx, m, random| {
        for (len, a_len, b_len) in [
            (1, 3, 3),
            (2, 1, 1),
            (50, 9, 70),
            (257, 300, 2),
            (140_000, 140_000, 90_000),
        ] {
            let (a, b) = (random.series(0, a_len, m), starting_with_one(b_len, m, random));
            let expected = product(&a, &b, len, m);
            assert_eq!(terms(len, |out| ctx.dirichlet_mul(out, &a, &b)), expected);
            assert_eq!(
                terms(len, |out| ctx.dirichlet_div(out, &expected, &b)),
                naive::fit(&a, len)
            );
        }
    });
}

#[test]
fn powers_match_repeated_products() {
    under(&MODULI, |ctx, m, random| {
        for len in [2, 3, 16, 17, 300] {
            let a = starting_with_one(len, m, random);
            let one = naive::fit(&[0, naive::residue(1, m)], len);
            let power = |a: &[u32], n| (0..n).fold(one.clone(), |power, _| product(&power, a, len, m));
            assert_eq!(terms(len, |out| ctx.dirichlet_pow(out, &a, 11, 1)), power(&a, 11));
            let inverse = terms(len, |out| ctx.dirichlet_pow(out, &a, -3, 1));
            assert_eq!(product(&inverse, &power(&a, 3), len, m), one);
            let root = attempt(len, |out| ctx.dirichlet_pow(out, &power(&a, 13), 2, 13));
            let expected = dividing_below((len - 1).ilog2() as usize + 1, m, || power(&a, 2));
            assert_eq!(
                root,
                if m.is_multiple_of(13) {
                    Err(ErrorKind::NotInvertible)
                } else {
                    expected
                }
            );
        }
    });
}
