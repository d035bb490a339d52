//! Seeded random formulas, against a naive evaluator over the rationals that substitutes until nothing changes.

use crate::formulas::assert_expands;
use crate::rational::{Rational, generalized_binomial, whole};
use crate::support::Random;

const LEN: usize = 7;

type Series = Vec<Rational>;

fn from_terms(term: impl Fn(i64) -> Rational) -> Series {
    (0..LEN as i64).map(term).collect()
}

fn monomial(coefficient: Rational, power: i64) -> Series {
    from_terms(|n| &coefficient * whole((n == power).into()))
}

fn add(a: &Series, b: &Series) -> Series {
    a.iter().zip(b).map(|(x, y)| x + y).collect()
}

fn mul(a: &Series, b: &Series) -> Series {
    (0..LEN).map(|n| (0..=n).map(|i| &a[i] * &b[n - i]).sum()).collect()
}

fn compose(a: &Series, u: &Series) -> Series {
    let step = |sum: Series, term: &Rational| add(&mul(&sum, u), &monomial(term.clone(), 0));
    a.iter().rev().fold(monomial(whole(0), 0), step)
}

/// The series of (1 + x)^a.
fn binomials(a: &Rational) -> Series {
    from_terms(|n| generalized_binomial(a, n))
}

/// The text of a function, with F for its argument, and its Taylor series.
fn functions() -> Vec<(&'static str, Series)> {
    let over_factorial = |n: i64| (1..=n).map(whole).product::<Rational>().recip();
    let over = |n: i64| whole(n.min(1)) / whole(n.max(1));
    let wave = |n: i64| whole([0, 1, 0, -1][n as usize % 4]);
    vec![
        ("exp(F)", from_terms(over_factorial)),
        ("sin(F)", from_terms(|n| wave(n) * over_factorial(n))),
        ("cosh(F)", from_terms(|n| whole(1 - n % 2) * over_factorial(n))),
        ("arctan(F)", from_terms(|n| wave(n) * over(n))),
        ("log(1 - F)", from_terms(|n| -over(n))),
        ("1 / (1 - F)", from_terms(|_| whole(1))),
        ("sqrt(4 + 4 F) / 2", binomials(&whole(2).recip())),
        ("(1 + F)^(-2/3)", binomials(&(whole(-2) / whole(3)))),
        ("(1 + F)^5", binomials(&whole(5))),
        (
            "((1 + F)^2 - 1 + x^9) x^2 / x^2",
            from_terms(|n| whole([0, 2, 1, 0][n.min(3) as usize])),
        ),
    ]
}

/// The text of a formula, and its value for a given A.
struct Formula {
    text: String,
    value: Box<dyn Fn(&Series) -> Series>,
}

fn formula(text: String, value: impl Fn(&Series) -> Series + 'static) -> Formula {
    let value = Box::new(value);
    Formula { text, value }
}

fn leaf(random: &mut Random) -> Formula {
    let c = random.below(7) as i64 - 3;
    let k = 1 + random.below(2) as i64;
    match random.below(5) {
        0 => formula(format!("{c}/{k}"), move |_| monomial(whole(c) / whole(k), 0)),
        1 => formula(format!("{c} x^{k}"), move |_| monomial(whole(c), k)),
        2 => formula(format!("A({c} x^{k})"), move |a| compose(a, &monomial(whole(c), k))),
        _ => formula("A".into(), Series::clone),
    }
}

fn random_formula(random: &mut Random, depth: u32) -> Formula {
    if depth == 0 {
        return leaf(random);
    }
    let Formula { text: f, value: of_f } = random_formula(random, depth - 1);
    let other_depth = random.below(depth.into()) as u32;
    let Formula { text: g, value: of_g } = random_formula(random, other_depth);
    let x = |k| monomial(whole(1), k);
    let indices = || 1..LEN as i64;
    match random.below(9) {
        0 => formula(format!("({f}) + ({g})"), move |a| add(&of_f(a), &of_g(a))),
        1 => formula(format!("({f}) * ({g})"), move |a| mul(&of_f(a), &of_g(a))),
        2 => formula(format!("integral({f})"), move |a| {
            let f = of_f(a);
            from_terms(|n| {
                if n == 0 {
                    whole(0)
                } else {
                    &f[n as usize - 1] / whole(n)
                }
            })
        }),
        3 => formula(format!("A(x * ({f}))"), move |a| compose(a, &mul(&x(1), &of_f(a)))),
        4 => formula(format!("Sum_{{k>=1}} (k x^k * ({f}))"), move |a| {
            mul(&from_terms(whole), &of_f(a))
        }),
        5 => formula(format!("Product_{{k>=1}} (1 + x^k * ({f}))"), move |a| {
            let f = of_f(a);
            indices().fold(x(0), |product, k| mul(&product, &add(&x(0), &mul(&x(k), &f))))
        }),
        _ => {
            let mut functions = functions();
            let (text, taylor) = functions.swap_remove(random.below(functions.len() as u64) as usize);
            formula(text.replace('F', &format!("(x * ({f}))")), move |a| {
                compose(&taylor, &mul(&x(1), &of_f(a)))
            })
        }
    }
}

#[test]
fn random_equations_match_a_naive_evaluator() {
    let mut random = Random(12);
    for round in 0..400 {
        let Formula { text, value } = random_formula(&mut random, 1 + round % 3);
        let one = monomial(whole(1), 0);
        let step = |a: Series, _| add(&one, &mul(&monomial(whole(1), 1), &value(&a)));
        let solution = (0..LEN).fold(one.clone(), step);
        assert_expands(
            &format!("A = 1 + x * ({text})"),
            &solution,
            &[998_244_353, 1_000_000_000, 3],
        );
    }
}
