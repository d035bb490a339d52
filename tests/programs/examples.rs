use crate::{Program, naive};

const M: u64 = 998_244_353;

/// The numbers on each line of an answer, which must be the same with either line ending.
pub fn numbers(program: &Program, input: &str) -> Vec<Vec<u32>> {
    let answer = program.answer(&[], input);
    assert_eq!(program.answer(&[], &input.replace('\n', "\r\n")), answer);
    answer
        .lines()
        .map(|line| line.split(' ').map(|word| word.parse().unwrap()).collect())
        .collect()
}

#[test]
fn the_first_example_prints_its_table_or_explains_a_bad_argument() {
    let program = Program::build("examples/twelvefold.c");
    let table = |args: &[&str]| {
        let answer = program.answer(args, "");
        answer
            .lines()
            .skip(3)
            .take(4)
            .flat_map(|line| line.split_whitespace().skip(2))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(table(&[]), "83517427 0 721878522 19628064 0 9321312 8568 0 792 71 0 14");
    assert_eq!(table(&["13", "6", "1000"]), "16 0 640 64 0 312 568 0 792 71 0 14");
    let exact = program.answer(&["13", "6", "exact"], "");
    let ways: Vec<_> = exact
        .lines()
        .skip(3)
        .filter_map(|line| line.rsplit(' ').next())
        .collect();
    assert_eq!(
        ways.join(" "),
        "13060694016 0 6711344640 19628064 0 9321312 8568 0 792 71 0 14"
    );
    assert!(program.answer(&[], "").ends_with(" 0 1 0 0 0 0 0 0\n"));
    for (args, cause) in [
        (&["5"][..], "usage"),
        (&["5", "x"], "boxes"),
        (&["-1", "2"], "balls"),
        (&["1", "1", "0"], "modulus"),
    ] {
        assert!(program.complaint(args, "").contains(cause));
    }
    assert!(
        program
            .complaint(&["1000000000000", "2000"], "")
            .contains("balls is 1000000000000")
    );
}

#[test]
fn stirling_rows_and_columns_match_the_recurrence() {
    let program = Program::build("examples/stirling.c");
    for (kind, table) in [(1, naive::stirling1s(100, M)), (2, naive::stirling2(100, M))] {
        for (n, k) in [(0, 0), (5, 9), (99, 99), (90, 31)] {
            assert_eq!(numbers(&program, &format!("row {kind}\n{n} {k}\n")), [&table[n][..=k]]);
            assert_eq!(
                numbers(&program, &format!("column {kind}\n{n} {k}\n")),
                [naive::column(&table, k, n + 1)]
            );
        }
    }
    assert!(program.complaint(&[], "diagonal 1 2 3").contains("expected"));
}

#[test]
fn power_sums_match_adding_up() {
    let program = Program::build("examples/power_sum.cpp");
    for (n, k) in [(0, 0), (10, 0), (3, 7), (1000, 40)] {
        let added = |n: u32| naive::sum((0..=n).map(|i| naive::pow(i, k.into(), M)), M);
        let answer = numbers(&program, &format!("{n} {k}\n"));
        assert_eq!((&answer[0], answer[1].len()), (&vec![added(n)], k as usize + 2));
        (0..k + 2).for_each(|n| assert_eq!(naive::evaluate(&answer[1], n, M), added(n)));
    }
    assert!(program.complaint(&[], "5 -1").contains("k is -1"));
}

#[test]
fn digit_splits_match_trying_every_cutting() {
    let program = Program::build("examples/digit_splits.cpp");
    assert_eq!(numbers(&program, "3 2\n108\n"), [[135]]);
    for digits in ["7", "114514", "0090", "9876543210987"] {
        let n = digits.len();
        for k in 1..=n {
            // Bit i of a cutting is a cut after digit i.
            let worth = |cuts: u32| {
                let text: String = digits
                    .chars()
                    .enumerate()
                    .flat_map(|(i, c)| [Some(c), (cuts >> i & 1 == 1).then_some('|')])
                    .flatten()
                    .collect();
                text.split('|').map(|piece| piece.parse::<u64>().unwrap()).sum::<u64>()
            };
            let total: u64 = (0..1 << (n - 1))
                .filter(|cuts: &u32| (cuts.count_ones() as usize) < k)
                .map(worth)
                .sum();
            assert_eq!(
                numbers(&program, &format!("{n} {k}\n{digits}\n")),
                [[(total % M) as u32]],
                "{digits} in {k}"
            );
        }
    }
    // At the limit, in one piece: 10^n - 1.
    let nines = format!("1000000 1\n{}\n", "9".repeat(1_000_000));
    assert_eq!(numbers(&program, &nines), [[naive::pow(10, 1_000_000, M) - 1]]);
    assert!(program.complaint(&[], "3 2 10").contains("expected"));
}

#[test]
fn the_cpp_tour_holds() {
    let answer = Program::build("examples/tour.cpp").answer(&[], "");
    assert!(answer.starts_with("83517427\n0\n") && answer.ends_with("14\nTWF_ERR_DOMAIN: a[0] is 1, but must be 0\n"));
}
