//! Series in several variables, against the product by its definition.

use crate::*;

/// Kronecker's substitution, counting carries, subsets, and sides of 1.
const SHAPES: [&[usize]; 8] = [
    &[],
    &[9],
    &[1, 5, 1],
    &[7, 11],
    &[3, 4, 5],
    &[3, 2, 3, 2, 3, 3],
    &[2; 7],
    &[5, 2, 2, 2, 2, 2],
];

fn degrees(index: usize, shape: &[usize]) -> impl Iterator<Item = usize> {
    shape
        .iter()
        .rev()
        .scan(index, |rest, side| Some(std::mem::replace(rest, *rest / side) % side))
}

fn mul(a: &[u32], b: &[u32], shape: &[usize], m: u64) -> Vec<u32> {
    let term = |k: usize| {
        let divides = |&i: &usize| {
            degrees(i, shape)
                .zip(degrees(k, shape))
                .all(|(part, whole)| part <= whole)
        };
        naive::sum((0..=k).filter(divides).map(|i| naive::times(a[i], b[k - i], m)), m)
    };
    (0..a.len()).map(term).collect()
}

#[test]
fn each_function_matches_its_definition() {
    under(&[998_244_353, 4_294_967_291, 1_000_000_000, 97, 1], |ctx, m, random| {
        for shape in SHAPES {
            let size = shape.iter().product();
            let a = random.series(1, size, m);
            let b = random.series(0, size, m);
            let product = mul(&a, &b, shape, m);
            for len in [size + 2, size * 2 / 3] {
                assert_eq!(
                    terms(len, |out| ctx.multivariate_mul(out, &a, &b, shape)),
                    naive::fit(&product, len)
                );
            }
            let inverse = terms(size, |out| ctx.multivariate_inv(out, &a, shape));
            assert_eq!(mul(&a, &inverse, shape, m), naive::fit(&a[..1], size));

            // Multiplying each term by its index is a derivation.
            let exp = attempt(size, |out| ctx.multivariate_exp(out, &b, shape));
            assert_eq!(exp.as_ref().err(), dividing_below(size, m, Vec::new).as_ref().err());
            if let Ok(exp) = exp {
                assert_eq!(exp[0], a[0]);
                assert_eq!(naive::weighted(&exp, m), mul(&naive::weighted(&b, m), &exp, shape, m));
                assert_eq!(terms(size, |out| ctx.multivariate_ln(out, &exp, shape)), b);
            }
        }
    });
}

#[test]
fn at_the_largest_size_all_ones_squared_counts_the_divisors_of_a_monomial() {
    let mut ctx = Context::new(998_244_353).unwrap();
    let ones = vec![1; 1 << 20];
    for shape in [&[1024, 1024][..], &[16; 5]] {
        let square = terms(ones.len(), |out| ctx.multivariate_mul(out, &ones, &ones, shape));
        let divisors = |i| degrees(i, shape).map(|degree| degree as u32 + 1).product::<u32>();
        assert!(square.iter().enumerate().all(|(i, &term)| term == divisors(i)));
    }
}

#[test]
fn a_bad_shape_is_refused() {
    let mut ctx = Context::new(998_244_353).unwrap();
    let mut refusal =
        |shape: &[usize]| attempt(1, |out| ctx.multivariate_mul(out, &[1, 2, 3], &[1], shape)).unwrap_err();
    assert_eq!([refusal(&[4, 0]), refusal(&[2]), refusal(&[])], [ErrorKind::Domain; 3]);
    assert_eq!(
        [refusal(&[1024, 1025]), refusal(&[usize::MAX / 2 + 1, 2])],
        [ErrorKind::TooLarge; 2]
    );
}

#[test]
fn shapes_of_mostly_twos_match_the_definition() {
    let shapes: [&[usize]; 3] = [
        &[4, 2, 2, 2, 2, 2, 2, 2, 2],
        &[2, 2, 2, 2, 3, 2, 2, 2, 2],
        &[2, 3, 2, 2, 2, 2, 2, 2, 2, 3],
    ];
    let m = 1_000_000_000;
    let mut ctx = Context::new(m).unwrap();
    for shape in shapes {
        let size = shape.iter().product();
        let a = Random(1).series(1, size, m);
        let b = Random(2).series(7, size, m);
        let product = mul(&a, &b, shape, m);
        for len in [size, size * 2 / 3 + 5] {
            assert_eq!(
                terms(len, |out| ctx.multivariate_mul(out, &a, &b, shape)),
                product[..len]
            );
        }
    }
}
