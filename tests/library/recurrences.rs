//! Recurrences and online products, against running them a term at a time.

use crate::*;

fn continued(a: &[u32], coeffs: &[u32], len: usize, m: u64) -> Vec<u32> {
    let mut terms = a.to_vec();
    while terms.len() < len {
        terms.push(naive::dot(coeffs, terms.iter().rev(), m));
    }
    terms
}

/// The term n of a sequence, by Kitamasa's method: x^n modulo the characteristic polynomial.
fn far_term(a: &[u32], coeffs: &[u32], n: u64, m: u64) -> u32 {
    let d = coeffs.len();
    let power = (0..64).rev().fold(naive::fit(&[1], d), |power, bit| {
        let mut square = naive::mul(
            &[vec![0; (n >> bit & 1) as usize], power.clone()].concat(),
            &power,
            2 * d,
            m,
        );
        for (top, i) in (d..2 * d).rev().flat_map(|top| (0..d).map(move |i| (top, i))) {
            square[top - 1 - i] = naive::sum([square[top - 1 - i], naive::times(square[top], coeffs[i], m)], m);
        }
        square[..d].to_vec()
    });
    naive::dot(&power, a, m)
}

#[test]
fn terms_from_any_start_follow_their_recurrence() {
    under(&MODULI, |ctx, m, random| {
        for (order, given) in [
            (0, 0),
            (0, 3),
            (1, 1),
            (2, 90),
            (47, 47),
            (48, 300),
            (127, 127),
            (130, 131),
        ] {
            let a = random.series(1, given, m);
            let coeffs = random.series(2, order, m);
            let all = continued(&a, &coeffs, 5400, m);
            let b: Vec<_> = [naive::residue(1, m)]
                .into_iter()
                .chain(coeffs.iter().map(|&c| naive::signed(c, 1, m)))
                .collect();
            let numerator = naive::mul(&a, &b, given, m);
            for (start, len) in [(0, 140), (given, 1), (2500, 1), (4095, 1), (3001, 2), (5000, 400)] {
                assert_eq!(
                    terms(len, |out| ctx.recurrence_terms(out, &a, &coeffs, start as i64)),
                    all[start..][..len]
                );
                assert_eq!(
                    terms(len, |out| ctx.series_div_from(out, &numerator, &b, start as i64)),
                    all[start..][..len]
                );
            }
        }
        for (order, len) in [(2, 1), (3, 5), (50, 1)] {
            let a = random.series(1, order, m);
            let coeffs = random.series(2, order, m);
            let expected: Vec<_> = (0..len)
                .map(|i| far_term(&a, &coeffs, i64::MAX as u64 + i, m))
                .collect();
            assert_eq!(
                terms(len as usize, |out| ctx.recurrence_terms(out, &a, &coeffs, i64::MAX)),
                expected
            );
        }
        assert_eq!(
            attempt(1, |out| ctx.recurrence_terms(out, &[], &[0], 0)),
            Err(ErrorKind::Domain)
        );
    });
}

/// Spectra are cut short at such orders. Few coefficients are not zero, so that the sequence is quick to run.
#[test]
fn far_terms_are_right_at_orders_between_powers_of_two() {
    under(&[998_244_353], |ctx, m, random| {
        for order in [
            300, 639, 640, 1100, 1400, 2600, 3500, 4700, 5500, 6400, 9300, 13_000, 18_000,
        ] {
            let mut all = random.series(1, order, m);
            let mut coeffs = vec![0; order];
            let taps = [0, 6, order / 3, order / 2 + 1, order - 1];
            taps.iter()
                .zip(random.series(2, 5, m))
                .for_each(|(&tap, c)| coeffs[tap] = c);
            while all.len() < 12 * order {
                all.push(naive::sum(
                    taps.map(|tap| naive::times(coeffs[tap], all[all.len() - 1 - tap], m)),
                    m,
                ));
            }
            for start in [11 * order, 12 * order - 1] {
                assert_eq!(
                    terms(1, |out| ctx.recurrence_terms(out, &all[..order], &coeffs, start as i64)),
                    [all[start]]
                );
            }
        }
    });
}

/// The order of a shortest recurrence, by the textbook's quadratic steps.
fn shortest_order(s: &[u32], p: u64) -> usize {
    let mut c = naive::fit(&[1], s.len() + 2);
    let mut b = vec![1];
    let mut order = 0;
    for n in 0..s.len() {
        b.insert(0, 0);
        let error = naive::term(&c, s, n, p);
        let old = c.clone();
        c.iter_mut()
            .zip(&b)
            .for_each(|(c, &b)| *c = naive::sum([*c, naive::signed(naive::times(error, b, p), 1, p)], p));
        if error != 0 && 2 * order <= n {
            b = naive::mul(&old, &[naive::inverse(error, p).unwrap()], n + 1, p);
            order = n + 1 - order;
        }
    }
    order
}

#[test]
fn the_shortest_recurrence_holds_and_is_no_longer_than_the_textbooks() {
    under(&[2, 97, 998_244_353, 4_294_967_291], |ctx, p, random| {
        for (order, zeros, len) in [
            (0, 0, 0),
            (0, 9, 9),
            (1, 0, 2),
            (5, 0, 9),
            (60, 0, 121),
            (200, 0, 1000),
            (500, 0, 700),
            (1, 400, 401),
            (30, 130, 900),
        ] {
            let start = [vec![0; zeros], random.series(1, order, p)].concat();
            let coeffs = random.series(1, order, p);
            let all = continued(&start, &coeffs, 3000, p);
            let s = &all[..len];
            let shortest = shortest_order(&all[..len], p);
            let polynomial = terms(len + 1, |out| ctx.recurrence_polynomial(out, s));
            assert_eq!(polynomial[shortest..], naive::fit(&[1], len + 1 - shortest));
            assert!(
                s.windows(shortest + 1)
                    .all(|window| naive::dot(&polynomial, window, p) == 0)
            );
            let expected = if 2 * shortest <= len {
                Ok(all[2990..].to_vec())
            } else {
                Err(ErrorKind::Domain)
            };
            let guess = attempt(10, |out| ctx.recurrence_guess(out, s, 2990));
            assert!(guess == expected || 2 * (order + zeros) > len && guess.is_ok() == expected.is_ok());
        }
    });
    assert_eq!(
        attempt(1, |out| Context::new(6)?.recurrence_polynomial(out, &[1])),
        Err(ErrorKind::Modulus)
    );
}

#[test]
fn an_online_product_is_the_product() {
    under(&MODULI, |ctx, m, random| {
        let len = if m == MODULI[0] || m == u32::MAX.into() {
            70_000
        } else {
            1300
        };
        let mut online = ctx.online();
        let a = random.series(1, len, m);
        let b = random.series(m - 1, len, m);
        for n in 0..len {
            if n % 64 == 0 {
                assert_eq!(
                    online.push(0, m as u32).map_err(|error| error.kind()),
                    Err(ErrorKind::Unreduced)
                );
            }
            let term = online.push(a[n], b[n]).unwrap();
            assert!(n > 1300 && n % 61 != 0 || term == naive::term(&a, &b, n, m), "term {n}");
        }
    });
}
