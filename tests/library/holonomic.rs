use crate::formulas::fractions;
use crate::rational::{Rational, whole};
use crate::*;
use twelvefold::{Counting, Ints};

/// `a`, continued to `len` terms, unless the recurrence cannot divide.
fn continued(a: &[u32], coeffs: &[u32], width: usize, len: usize, m: u64) -> Result<Vec<u32>, ErrorKind> {
    let mut terms = a.to_vec();
    for n in a.len()..len {
        let mut values = coeffs
            .chunks(width)
            .map(|p| naive::evaluate(p, naive::residue(n as i128, m), m));
        let inverse = naive::inverse(values.next().unwrap(), m).ok_or(ErrorKind::NotInvertible)?;
        let sum = naive::dot(&values.collect::<Vec<_>>(), terms.iter().rev(), m);
        terms.push(naive::signed(naive::times(sum, inverse, m), 1, m));
    }
    Ok(naive::fit(&terms, len))
}

#[test]
fn terms_match_the_recurrence() {
    under(&MODULI, |ctx, m, random| {
        for (order, width, start, len) in [
            (0, 2, 0, 5),
            (1, 1, 1, 1),
            (2, 3, 3, 9000),
            (40, 2, 700, 3),
            (1, 12, 0, 20),
        ] {
            let a = random.series(2, order + 2, m);
            let mut coeffs = random.series(1, (order + 1) * width, m);
            for has_constant_p0 in [false, true] {
                coeffs[1..if has_constant_p0 { width } else { 1 }].fill(0);
                let expected = continued(&a, &coeffs, width, start + len, m).map(|terms| terms[start..].to_vec());
                assert_eq!(
                    attempt(len, |out| ctx.holonomic_terms(out, &a, &coeffs, width, start as i64)),
                    expected
                );
            }
        }
    });
}

/// The smaller primes are passed several times.
#[test]
fn far_terms_match_the_recurrence() {
    for m in [998_244_353, 1_000_000_007, 65_521, 641, 2] {
        let mut random = Random(m);
        for (order, width, start) in [
            (0, 2, 70_001),
            (1, 1, 40_000),
            (2, 2, 140_003),
            (3, 4, 70_000),
            (8, 8, 150_000),
        ] {
            let a = random.series(1, order, m);
            let mut coeffs = random.series(1, (order + 1) * width, m);
            if m < 1 << 16 && order > 0 {
                coeffs[1..width].fill(0);
            }
            let expected = continued(&a, &coeffs, width, start + 2, m).map(|terms| terms[start..].to_vec());
            under(&[m], |ctx, _, _| {
                assert_eq!(
                    attempt(2, |out| ctx.holonomic_terms(out, &a, &coeffs, width, start as i64)),
                    expected
                );
            });
        }
    }
}

#[test]
fn a_guess_is_the_recurrence_that_made_the_terms() {
    under(&[998_244_353, 4_294_967_291], |ctx, m, random| {
        for (order, width) in [(1, 1), (1, 5), (3, 2), (6, 7)] {
            let mut coeffs = random.series(2, (order + 1) * width, m);
            coeffs[width - 1] = 1;
            let needed = coeffs.len() + order + 3;
            let all = continued(&random.series(1, order, m), &coeffs, width, needed + 5, m).unwrap();
            let found = Counting::from(ctx.clone()).holonomic_find(&all[..needed]);
            assert_eq!(found.unwrap().concat(), coeffs);
            assert_eq!(terms(all.len(), |out| ctx.holonomic_guess(out, &all[..needed], 0)), all);
            assert_eq!(
                attempt(1, |out| ctx.holonomic_guess(out, &all[..needed - 1], 0)),
                Err(ErrorKind::Domain)
            );
        }
    });
}

/// Without a p0, the recurrence of the others would fit.
#[test]
fn a_wrong_last_term_is_no_excuse() {
    let mut c = Counting::new(998_244_353).unwrap();
    let table = c.holonomic_find(&[[1; 19].as_slice(), &[5]].concat()).unwrap();
    assert_eq!(table, [[998_244_353 - 19, 1], [19, 998_244_352]]);
    let refusal = c.holonomic_find(&[3, 1, 4, 1, 5, 9, 2, 6]).unwrap_err().to_string();
    assert!(refusal.starts_with("8 terms") && refusal.ends_with("<= 6"), "{refusal}");
}

fn list(terms: &[Rational]) -> Ints {
    let mut list = Ints::new();
    for part in terms.iter().flat_map(|term| [term.numer(), term.denom()]) {
        list.push_bytes(&part.to_signed_bytes_le()).unwrap();
    }
    list
}

#[test]
fn harmonic_numbers_are_continued_exactly() {
    let mut harmonic = vec![whole(0)];
    for n in 1..300 {
        harmonic.push(&harmonic[harmonic.len() - 1] + whole(n).recip());
    }
    let mut ints = Ints::new();
    ints.holonomic_guess(200, &list(&harmonic[..15]), 100).unwrap();
    assert_eq!(fractions(&ints), harmonic[100..]);
    ints.holonomic_find(3, 3, &list(&harmonic[..15])).unwrap();
    let table: Vec<_> = ints.iter().map(|entry| entry.to_string()).collect();
    assert_eq!(table, ["0", "1", "0", "1", "-2", "0", "-1", "1", "0"]);
}

#[test]
fn an_exact_guess_refuses_to_divide_by_zero() {
    let poles: Vec<_> = (0..12).map(|n| whole(n - 40).recip()).collect();
    let mut ints = Ints::new();
    ints.holonomic_guess(1, &list(&poles), 39).unwrap();
    assert_eq!(fractions(&ints), [whole(-1)]);
    assert_eq!(
        ints.holonomic_guess(1, &list(&poles), 40).unwrap_err().kind(),
        ErrorKind::Domain
    );
}
