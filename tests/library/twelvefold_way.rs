use crate::*;
use std::collections::BTreeSet;
use twelvefold::{Kind, Rule};

fn cases() -> impl Iterator<Item = (Kind, Kind, Rule)> {
    let kinds = [Kind::Distinct, Kind::Identical];
    let rules = [Rule::Any, Rule::AtMostOne, Rule::AtLeastOne];
    (0..12).map(move |i| (kinds[i / 6], kinds[i / 3 % 2], rules[i % 3]))
}

/// Tries every function from balls to boxes, and counts those that look different.
fn enumerate(n: u32, k: usize, (balls, boxes, rule): (Kind, Kind, Rule)) -> u64 {
    let placings = (0..k.pow(n)).map(|code| {
        let mut contents = vec![vec![]; k];
        (0..n).for_each(|ball| contents[code / k.pow(ball) % k].push(if balls == Kind::Distinct { ball } else { 0 }));
        if boxes == Kind::Identical {
            contents.sort();
        }
        contents
    });
    let allowed = |held: &Vec<u32>| match rule {
        Rule::Any => true,
        Rule::AtMostOne => held.len() <= 1,
        Rule::AtLeastOne => !held.is_empty(),
    };
    placings
        .filter(|contents| contents.iter().all(allowed))
        .collect::<BTreeSet<_>>()
        .len() as u64
}

#[test]
fn all_twelve_match_enumeration() {
    let sizes = (0..=6).flat_map(|n| (0..=5).map(move |k| (n, k)));
    let counts: Vec<_> = sizes
        .map(|(n, k)| (n, k, cases().map(|case| enumerate(n, k, case)).collect::<Vec<_>>()))
        .collect();
    under(&MODULI, |ctx, m, _| {
        for (n, k, counts) in &counts {
            let n = i64::from(*n);
            let k = *k as i64;
            let expected = counts.iter().map(|count| (count % m) as u32).collect::<Vec<_>>();
            assert_eq!(ctx.twelvefold(n, k).unwrap()[..], expected, "{n} in {k}");
            let singly = cases().map(|(balls, boxes, rule)| ctx.balls_in_boxes(n, balls, k, boxes, rule).unwrap());
            assert_eq!(singly.collect::<Vec<_>>(), expected, "{n} in {k}");
        }
    });
}

#[test]
fn known_answers_hold() {
    under(&[998_244_353], |ctx, _, _| {
        assert_eq!(
            ctx.twelvefold(13, 6),
            Ok([83517427, 0, 721878522, 19628064, 0, 9321312, 8568, 0, 792, 71, 0, 14])
        );
        let large = [
            733087659, 0, 273506394, 689707724, 0, 465425048, 473664973, 0, 966937032, 194883386, 0, 993002233,
        ];
        assert_eq!(ctx.twelvefold(200_000, 100_000), Ok(large));
    });
}

#[test]
fn one_formula_answers_wherever_its_function_does() {
    under(&MODULI, |ctx, m, _| {
        let n = i64::MAX;
        let row = naive::stirling2_row(i64::MAX as u64, 4, m);
        let mut count = |balls, k, boxes, rule| ctx.balls_in_boxes(n, balls, k, boxes, rule);
        assert_eq!(
            count(Kind::Distinct, 3, Kind::Distinct, Rule::Any),
            Ok(naive::pow(3, n as u64, m))
        );
        assert_eq!(
            count(Kind::Distinct, 3, Kind::Distinct, Rule::AtLeastOne),
            Ok(naive::times(6, row[3], m))
        );
        assert_eq!(
            count(Kind::Distinct, 3, Kind::Identical, Rule::Any),
            Ok(naive::sum(row, m))
        );
        assert_eq!(
            count(Kind::Identical, 2, Kind::Distinct, Rule::Any),
            Ok(naive::residue(1 << 63, m))
        );
        assert_eq!(
            count(Kind::Identical, n - 5, Kind::Identical, Rule::AtLeastOne),
            Ok(naive::residue(7, m))
        );
    });
}
