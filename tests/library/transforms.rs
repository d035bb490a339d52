//! Each transform is a triangle, or its transpose, times a vector.

use crate::*;

pub type Transform = fn(&mut Context, &mut [u32], &[u32]) -> Result<(), Error>;

const SIZE: usize = 330;

fn transposed(table: naive::Table) -> naive::Table {
    (0..SIZE).map(|k| naive::column(&table, k, SIZE)).collect()
}

fn shapes() -> impl Iterator<Item = (usize, usize)> {
    LENGTHS
        .into_iter()
        .filter(|&len| len < SIZE)
        .flat_map(|len| [(len, len), (len, len / 2), (len / 2, len)])
}

#[test]
fn transforms_match_their_matrices() {
    under(&MODULI, |ctx, m, random| {
        let falling_values = (0..SIZE as i128).map(|x| {
            let mut falling = vec![naive::residue(1, m)];
            (1..SIZE).for_each(|k| falling.push(naive::times(falling[k - 1], naive::residue(x + 1 - k as i128, m), m)));
            falling
        });
        let matrices: [(Transform, naive::Table); 9] = [
            (Context::binomial_transform, naive::pascal(SIZE, m)),
            (
                Context::binomial_transform_inverse,
                naive::triangle(SIZE, m, |_, _| (-1, 1)),
            ),
            (Context::stirling_transform, naive::stirling2(SIZE, m)),
            (Context::stirling_transform_inverse, naive::stirling1s(SIZE, m)),
            (Context::poly_to_falling, transposed(naive::stirling2(SIZE, m))),
            (Context::poly_from_falling, transposed(naive::stirling1s(SIZE, m))),
            (
                Context::poly_to_rising,
                transposed(naive::triangle(SIZE, m, |_, k| (-k, 1))),
            ),
            (Context::poly_from_rising, transposed(naive::stirling1u(SIZE, m))),
            (Context::falling_to_values, falling_values.collect()),
        ];
        for (i, (transform, matrix)) in matrices.iter().enumerate() {
            for (len, a_len) in shapes() {
                let a = random.series(m - 1, a_len, m);
                let expected: Vec<_> = matrix[..len].iter().map(|row| naive::dot(row, &a, m)).collect();
                assert_eq!(
                    terms(len, |out| transform(ctx, out, &a)),
                    expected,
                    "transform {i}, {a_len} to {len}"
                );
            }
        }
    });
}

#[test]
fn falling_coefficients_are_differences_over_factorials() {
    under(&MODULI, |ctx, m, random| {
        let pascal = naive::pascal(SIZE, m);
        for (len, a_len) in shapes() {
            let a = random.series(m - 1, a_len, m);
            let used = len.min(a_len);
            let coefficient = |k: usize| {
                let difference = naive::sum(
                    (0..=k).map(|i| naive::signed(naive::times(pascal[k][i], a[i], m), k - i, m)),
                    m,
                );
                naive::times(
                    difference,
                    naive::inverse(naive::product(1..=k as i128, m), m).unwrap(),
                    m,
                )
            };
            let expected = dividing_below(used, m, || {
                naive::fit(&(0..used).map(coefficient).collect::<Vec<_>>(), len)
            });
            assert_eq!(attempt(len, |out| ctx.falling_from_values(out, &a)), expected);
        }
    });
}

/// Long enough for several levels of shared factors, with a ragged last node.
#[test]
fn long_changes_of_basis_keep_the_value_at_a_point() {
    under(
        &[
            998_244_353,
            1_000_000_007,
            1_000_000_000,
            1 << 31,
            3_486_784_401,
            61,
            720_720,
        ],
        |ctx, m, random| {
            for len in [1025, 2048, 5003] {
                let a = random.series(1, len, m);
                let x = 1_000_003;
                let in_basis = |terms: &[u32], step: i128| {
                    let term = |sum, (k, &term)| {
                        naive::sum([naive::times(sum, naive::residue(x + step * k as i128, m), m), term], m)
                    };
                    terms.iter().enumerate().rev().fold(0, term)
                };
                let [falling, rising] =
                    [Context::poly_to_falling, Context::poly_to_rising].map(|to| terms(len, |out| to(ctx, out, &a)));
                assert_eq!([in_basis(&falling, -1), in_basis(&rising, 1)], [in_basis(&a, 0); 2]);
                assert_eq!(terms(len, |out| ctx.poly_from_falling(out, &falling)), a);
                assert_eq!(terms(len, |out| ctx.poly_from_rising(out, &rising)), a);
                let row = terms(len + 1, |out| ctx.stirling1u_row(out, len as i64));
                assert_eq!(in_basis(&row, 0), naive::product(x..x + len as i128, m));
            }
        },
    );
}
