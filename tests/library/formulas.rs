//! Formulas against published terms, and attempts to fool the lifting of exact ones.

use crate::exact_values::binomial;
use crate::rational::{Modulo, Rational, generalized_binomial, whole};
use crate::*;
use num_bigint::BigInt;
use twelvefold::Ints;

pub fn fractions(ints: &Ints) -> Vec<Rational> {
    let parts: Vec<_> = ints
        .iter()
        .map(|entry| BigInt::from_signed_bytes_le(entry.bytes()))
        .collect();
    let fraction = |parts: &[BigInt]| {
        let fraction = Rational::new(parts[0].clone(), parts[1].clone());
        assert_eq!(*fraction.denom(), parts[1], "a fraction is not in lowest terms");
        fraction
    };
    parts.chunks(2).map(fraction).collect()
}

pub fn exactly(formula: &str, len: usize) -> Result<Vec<Rational>, Error> {
    let mut ints = Ints::new();
    ints.expand(len, formula, &Ints::new(), &[]).map(|()| fractions(&ints))
}

/// Exactly, and under each of these moduli.
pub fn assert_expands(formula: &str, expected: &[Rational], moduli: &[u64]) {
    assert_eq!(exactly(formula, expected.len()).as_deref(), Ok(expected), "{formula}");
    for &m in moduli {
        let mut ctx = Context::new(m).unwrap();
        let residues: Option<Vec<_>> = expected.iter().map(|term| term.modulo(m)).collect();
        let terms = attempt(expected.len(), |out| ctx.expand(out, formula, &[], &[]));
        assert_eq!(terms, residues.ok_or(ErrorKind::NotInvertible), "{formula} modulo {m}");
    }
}

/// The formula and the terms of each row of a table that starts with one and ends with the other.
fn examples(page: &str) -> Vec<(&str, Vec<Rational>)> {
    let rows = page.lines().filter_map(|line| {
        let (formula, rest) = line.strip_prefix("| `")?.split_once('`')?;
        let terms = rest.strip_suffix(" |")?.rsplit("| ").next()?.split(", ");
        terms.clone().nth(1)?;
        Some((formula, terms.map(|term| term.parse().ok()).collect::<Option<_>>()?))
    });
    rows.collect()
}

#[test]
fn each_formula_in_the_manual_has_the_terms_beside_it() {
    let reference = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/reference")).unwrap();
    let mut pages: Vec<_> = reference
        .map(|page| std::fs::read_to_string(page.unwrap().path()).unwrap())
        .collect();
    pages.push(include_str!("../../docs/formulas.md").into());
    let examples: Vec<_> = pages.iter().flat_map(|page| examples(page)).collect();
    assert!(examples.len() > 50, "{}", examples.len());
    for (formula, expected) in examples {
        assert_expands(formula, &expected, &MODULI);
    }
}

/// The exact terms would be refused, as multiples of 9^9^9.
#[test]
fn a_modulus_that_can_divide_needs_no_exact_terms() {
    let rooted_trees = [0, 1, 1, 2, 4, 9, 20, 48];
    let formula = "9^9^9 T, where T = x exp(Sum_{k>=1} T(x^k) / k)";
    let from_one = "9^9^9 A, where A = 1 + x Sum_{k>=1} x^k / A(x^k)";
    assert_eq!(exactly(formula, 8).unwrap_err().kind(), ErrorKind::TooLarge);
    under(&[998_244_353, 10_007], |ctx, m, _| {
        let factor = naive::pow(9, 9_u64.pow(9), m);
        let expected = rooted_trees.map(|count| naive::times(count, factor, m));
        for len in [8, 100] {
            assert_eq!(terms(len, |out| ctx.expand(out, formula, &[], &[]))[..8], expected);
            let first_terms = terms(len, |out| ctx.expand(out, from_one, &[], &[]));
            assert_eq!(first_terms[..4], [factor, 0, factor, factor]);
        }
    });
}

#[test]
fn long_expansions_match_the_families() {
    under(&[998_244_353, 1_000_000_007], |ctx, _, _| {
        let len = 3000;
        let cases = [
            ("A = 1 + x A^2", terms(len, |out| ctx.catalan_seq(out))),
            ("e.g.f. B' = e^x B; B(0) = 1", terms(len, |out| ctx.bell_seq(out))),
            (
                "1 / Product_{k>=1} (1 - x^k)",
                terms(len, |out| ctx.partitions_seq(out)),
            ),
            (
                "exp(Sum_{k>=1} x^k / (k (1 - x^k)))",
                terms(len, |out| ctx.partitions_seq(out)),
            ),
            (
                "x^k / Product_{i=1..k} (1 - i x), k = 700",
                terms(len, |out| ctx.stirling2_col(out, 700)),
            ),
            ("e.g.f. x / (e^x - 1)", terms(len, |out| ctx.bernoulli_seq(out))),
        ];
        for (formula, expected) in cases {
            assert_eq!(
                terms(len, |out| ctx.expand(out, formula, &[], &[])),
                expected,
                "{formula}"
            );
        }
    });
}

#[test]
fn a_term_that_vanishes_modulo_m_is_still_divided() {
    let cases = [
        ("integral(3 x^2 + x^4)", [0, 0, 0, 1]),
        ("integral(4 x^2 - x^2) ", [0, 0, 0, 1]),
        ("to_egf(6 x^3)", [0, 0, 0, 1]),
        ("mset(3 x)", [1, 3, 6, 10]),
        ("sqrt(1 + 4 x)", [1, 2, -2, 4]),
        ("(1 - 9 x)^(-1/3)", [1, 3, 18, 126]),
        ("Product_{k=1..1} (1 - 9 k x)^(-1/3)", [1, 3, 18, 126]),
    ];
    for (formula, expected) in cases {
        assert_expands(formula, &expected.map(whole), &[2, 3, 4, 6, 9]);
    }
}

/// Modulo a small prime, these orders seem to fall for ever, or to be past the end for a long run.
#[test]
fn terms_that_vanish_modulo_m_do_not_move_the_end_of_an_index() {
    const LEN: usize = 200;
    let moduli = [2, 3, 6, 1_000_000_000];

    let mut product = vec![whole(0); LEN];
    product[0] = whole(1);
    for k in 1..LEN {
        for n in (k..LEN).rev() {
            let twice_shifted = n.checked_sub(2 * k).map_or(whole(0), |i| product[i].clone());
            product[n] = &product[n] + whole(k as i64) * &product[n - k] + twice_shifted;
        }
    }
    assert_expands("Product_{k>=1} (1 + k x^k + x^(2k))", &product, &moduli);
    assert_expands("Product_{k>=1} (1 + k x^k + x^(2k))", &product[..9], &moduli);

    let divisor_sum = |n: usize| (1..=n).filter(|&j| n.is_multiple_of(j)).sum::<usize>();
    let divisor_sums: Vec<_> = (0..LEN).map(|n| whole(divisor_sum(n) as i64)).collect();
    assert_expands(
        "Sum_{i>=1} Sum_{j>=1} x^(i j) (j + x^(j + 200))",
        &divisor_sums,
        &moduli,
    );

    let binomials: Vec<Rational> = (0..LEN as i128).map(|k| binomial(k + 64, 64).into()).collect();
    assert_expands(
        "Sum_{k>=0} (binomial(k + 64, 64) x^k + x^(k + 200))",
        &binomials,
        &moduli,
    );
}

/// Each coefficient is a multiple of p for the 64 values from k = 40 on. The last prime is one that exact terms are found under.
#[test]
fn terms_that_vanish_modulo_a_large_prime_do_not_move_the_end_of_an_index() {
    const LEN: usize = 150;
    for p in [998_244_353, 4_294_967_291, 1_073_738_753] {
        let c = format!("binomial(k + {}, 64)", p - 40);
        let binomials: Vec<Rational> = (p - 40..)
            .take(LEN)
            .map(|top| binomial(top.into(), 64).into())
            .collect();
        for term in [
            format!("{c} x^k + x^(k + 200)"),
            format!("({c} + 1) x^k - x^k"),
            format!("(1 + x^200) ({c} x^k + x^(k + 200))"),
            format!("Sum_{{j=0..1}} ({c} j + 1 - 2j) x^k"),
        ] {
            assert_expands(&format!("Sum_{{k>=0}} ({term})"), &binomials, &[p]);
        }

        let mut product = vec![0; LEN];
        product[0] = 1;
        for k in 1..LEN {
            let coefficient = u64::from(binomials[k].modulo(p).unwrap());
            for n in (k..LEN).rev() {
                product[n] = ((u64::from(product[n]) + coefficient * u64::from(product[n - k])) % p) as u32;
            }
        }
        let formula = format!("Product_{{k>=1}} (1 + {c} x^k + x^(k + 200))");
        let mut ctx = Context::new(p).unwrap();
        assert_eq!(attempt(LEN, |out| ctx.expand(out, &formula, &[], &[])), Ok(product));
    }
}

#[test]
fn binomials_of_a_fraction_may_come_in_any_order() {
    const LEN: i64 = 120;
    let of_half = |k| generalized_binomial(&whole(2).recip(), k);
    let of_sixth = |k| generalized_binomial(&whole(6).recip(), k);
    let in_order: Vec<_> = (0..LEN).map(of_half).collect();
    assert_expands("Sum_{k>=0} binomial(1/2, k) x^k", &in_order, &MODULI);
    let mixed = |k| of_half(2 * k) + of_half(k) + of_sixth(k);
    assert_expands(
        "Sum_{k>=0} (binomial(1/2, 2k) + binomial(1/2, k) + binomial(1/6, k)) x^k",
        &(0..LEN).map(mixed).collect::<Vec<_>>(),
        &MODULI,
    );
}

#[test]
fn an_unknown_may_cancel_out_of_its_own_equation() {
    let mut expected = vec![whole(0); 50];
    expected[1] = whole(1);
    assert_expands("A' = sin(A)^2 + cos(A)^2; A(0) = 0", &expected, &MODULI);
    expected[0] = whole(1);
    assert_expands("A' = A / A; A(0) = 1", &expected, &MODULI);
}

/// Lifting starts with the primes below 2^30 that are 1 modulo a power of two, from the top.
fn product_of_the_first_primes() -> BigInt {
    let is_prime = |n: &u32| (3..=n.isqrt()).step_by(2).all(|d| !n.is_multiple_of(d));
    let primes_for = |step: u32| {
        (1..(1 << 30) / step)
            .rev()
            .map(move |i| i * step + 1)
            .filter(is_prime)
            .take(1000)
    };
    let primes: std::collections::BTreeSet<_> = (4..=10).flat_map(|shift| primes_for(1 << shift)).collect();
    primes.into_iter().product()
}

#[test]
fn a_multiple_of_the_first_thousand_primes_is_not_taken_for_zero() {
    let multiple = Rational::from(product_of_the_first_primes());
    let formula = format!("1 + (7 + {multiple}) x + {multiple} x^2");
    assert_expands(
        &formula,
        &[whole(1), whole(7) + &multiple, multiple.clone()],
        &[998_244_353],
    );
    assert_expands(&format!("1 + x / {multiple}"), &[whole(1), multiple.recip()], &[7]);
    assert_expands(
        &format!("({multiple} x + x^2) / ({multiple} + x)"),
        &[whole(0), whole(1), whole(0)],
        &[7],
    );
}

#[test]
fn one_huge_term_among_small_ones_is_found() {
    let mut expected = vec![whole(1); 3000];
    expected[1500] += whole(3).pow(40_000);
    assert_expands("1 / (1 - x) + 3^40000 x^1500", &expected, &[]);
}

#[test]
fn exact_terms_do_not_depend_on_threads() {
    let (mut alone, mut shared) = (Ints::new(), Ints::new());
    shared.set_threads(3);
    alone.bell_seq(2500).unwrap();
    shared.expand(2500, "e.g.f. exp(e^x - 1)", &Ints::new(), &[]).unwrap();
    assert!(
        shared
            .iter()
            .step_by(2)
            .map(|term| term.bytes())
            .eq(alone.iter().map(|term| term.bytes()))
    );
}
