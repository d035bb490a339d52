//! The whole solutions in `examples/`, against brute force.

use crate::examples;
use crate::lite::{with_both_editions, with_both_headers};
use crate::{Program, naive};

const M: u64 = 998_244_353;
const SMALL_PRIME: u64 = 167_772_161;
const BILLION_SEVEN: u64 = 1_000_000_007;

fn spaced(numbers: &[u32]) -> String {
    numbers.iter().map(|x| format!("{x} ")).collect()
}

/// The numbers that a solution prints, which must be the same with both headers.
fn numbers([full, lite]: &[Program; 2], input: &str) -> Vec<Vec<u32>> {
    let answer = examples::numbers(full, input);
    assert_eq!(examples::numbers(lite, input), answer);
    answer
}

/// Each subset of `items`.
fn subsets<T: Copy>(items: &[T]) -> impl Iterator<Item = Vec<T>> {
    (0..1 << items.len()).map(|bits| {
        (0..items.len())
            .filter(|i| bits >> i & 1 == 1)
            .map(|i| items[i])
            .collect()
    })
}

/// Whether these edges, each the mask of its ends, connect n vertices.
fn connects(n: u32, edges: &[u32]) -> bool {
    let step = |seen: u32, edge: &u32| if seen & edge != 0 { seen | edge } else { seen };
    (0..n).flat_map(|_| edges).fold(1, step).count_ones() == n
}

#[test]
fn connected_graphs_match_trying_every_graph() {
    let connected = |n: u32| {
        let pairs: Vec<_> = (0..n).flat_map(|a| (0..a).map(move |b| 1_u32 << a | 1 << b)).collect();

        subsets(&pairs).filter(|edges| connects(n, edges)).count() as u32
    };
    assert_eq!(
        numbers(&with_both_headers("examples/connected_graphs.cpp"), "6\n"),
        [[1, 2, 3, 4, 5, 6].map(connected)]
    );
}

#[test]
fn subset_sums_match_trying_every_subset() {
    let items = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 50];
    let count = |sum| {
        subsets(&items)
            .filter(|subset| subset.iter().sum::<u32>() == sum)
            .count() as u32
    };
    let answer = numbers(
        &with_both_headers("examples/subset_sums.cpp"),
        &format!("11 42\n{}\n", spaced(&items)),
    );
    assert_eq!(answer, [(1..=42).map(count).collect::<Vec<_>>()]);
}

#[test]
fn team_work_matches_adding_up() {
    let program = with_both_headers("examples/team_work.cpp");
    let m = BILLION_SEVEN;
    let pascal = naive::pascal(201, m);
    for (n, k) in [(0, 0), (3, 2), (5, 40), (200, 17)] {
        let terms = (0..=n).map(|i| naive::times(pascal[n][i], naive::pow(i as u32, k, m), m));
        assert_eq!(numbers(&program, &format!("{n} {k}\n")), [[naive::sum(terms, m)]]);
    }
}

#[test]
fn surjections_match_trying_every_map() {
    let program = with_both_headers("examples/surjections.cpp");
    for (n, k) in [(0, 0_u32), (3, 0), (2, 3), (7, 4), (6, 6)] {
        let image = |map: u32| (0..n).fold(0_u32, |image, item| image | 1 << (map / k.pow(item) % k));
        let onto = (0..k.pow(n)).filter(|&map| image(map).count_ones() == k).count() as u32;
        assert_eq!(numbers(&program, &format!("{n} {k}\n")), [[onto]]);
    }
}

#[test]
fn linear_factors_match_trying_every_subset() {
    let items = [7, 0, 1_000_000_000, 4_000_000_000, 2, 2, 31, 998_244_352];
    let product = |subset: Vec<u32>| naive::product(subset.into_iter().map(i128::from), M);
    let sum = |size| naive::sum(subsets(&items).filter(|subset| subset.len() == size).map(product), M);
    let answer = numbers(
        &with_both_headers("examples/linear_factors.cpp"),
        &format!("8\n{}\n", spaced(&items)),
    );
    assert_eq!(answer, [(0..=8).map(sum).collect::<Vec<_>>()]);
}

#[test]
fn lattice_paths_match_walking_the_grid() {
    let program = with_both_headers("examples/lattice_paths.cpp");
    for m in [1, 7, 1_000_000_000, M] {
        let mut column = naive::fit(&[naive::residue(1, m)], 60);
        let mut queries = String::new();
        let mut expected = vec![];
        for (x, y) in (1..60).flat_map(|x| (1..=x).map(move |y| (x, y))) {
            column[y] = naive::sum([column[y], column[y - 1]], m);
            queries += &format!("{x} {y}\n");
            expected.push([column[y]]);
        }
        let input = format!("{m} {}\n{queries}", expected.len());
        assert_eq!(numbers(&program, &input), expected);
    }
}

#[test]
fn the_small_solutions_match_the_recurrences() {
    let small = |name| numbers(&with_both_headers(&format!("examples/small/{name}.cpp")), "13 6\n");
    for (kind, table) in [
        ("first", naive::stirling1u(14, SMALL_PRIME)),
        ("second", naive::stirling2(14, SMALL_PRIME)),
    ] {
        assert_eq!(small(format!("{kind}_row")), [table[13].clone()]);
        assert_eq!(small(format!("{kind}_column")), [naive::column(&table, 6, 14)]);
    }
    assert_eq!(
        small("twelve_ways".into()).concat(),
        [83517427, 0, 721878522, 19628064, 0, 9321312, 8568, 0, 792, 71, 0, 14]
    );
}

/// A wheel with four spokes, a repeated edge and a tail.
const EDGES: [(u32, u32); 10] = [
    (0, 1),
    (0, 2),
    (0, 3),
    (0, 4),
    (1, 2),
    (2, 3),
    (3, 4),
    (4, 1),
    (1, 4),
    (4, 5),
];
const VERTICES: u32 = 6;

fn on_that_graph(path: &str) -> Vec<u32> {
    let edges: String = EDGES.iter().map(|(u, v)| format!("{u} {v}\n")).collect();
    examples::numbers(&Program::build(path), &format!("{VERTICES} {}\n{edges}", EDGES.len())).concat()
}

#[test]
fn the_chromatic_polynomial_matches_trying_every_colouring() {
    let polynomial = on_that_graph("examples/chromatic_polynomial.cpp");
    assert_eq!(polynomial.len(), VERTICES as usize + 1);
    for k in 0..8_u32 {
        let is_proper = |&colouring: &u32| {
            EDGES
                .iter()
                .all(|&(u, v)| colouring / k.pow(u) % k != colouring / k.pow(v) % k)
        };
        assert_eq!(
            naive::evaluate(&polynomial, k, M) as usize,
            (0..k.pow(VERTICES)).filter(is_proper).count()
        );
    }
}

#[test]
fn connected_subgraphs_match_trying_every_subgraph() {
    let masks = EDGES.map(|(u, v)| 1 << u | 1 << v);
    let expected = subsets(&masks).filter(|edges| connects(VERTICES, edges)).count();
    assert_eq!(on_that_graph("examples/connected_subgraphs.cpp"), [expected as u32]);
}

#[test]
fn the_stirling_triangle_matches_its_recurrence() {
    let rows = examples::numbers(&Program::build("examples/stirling_triangle.cpp"), "40\n");
    let padded: Vec<_> = rows.iter().map(|row| naive::fit(row, 40)).collect();
    assert_eq!(padded, naive::stirling2(40, M));
}

#[test]
fn a_far_term_matches_the_walks_that_it_counts() {
    let program = Program::build("examples/far_term.cpp");
    let mut by_height = naive::fit(&[1], 302);
    for n in 1..=300 {
        let near = |height: usize| {
            naive::sum(
                by_height[height.saturating_sub(1)..]
                    .iter()
                    .take(2 + height.min(1))
                    .copied(),
                M,
            )
        };
        by_height = (0..by_height.len()).map(near).collect();
        if n % 100 == 0 {
            assert_eq!(examples::numbers(&program, &n.to_string()), [[by_height[0]]]);
        }
    }
}

#[test]
fn paths_under_a_boundary_match_the_ballot_numbers() {
    let program = Program::build("examples/boundary.cpp");
    let diagonal: Vec<_> = (0..200).collect();
    let pascal = naive::pascal(401, M);
    let catalan = naive::residue(i128::from(pascal[400][200]) - i128::from(pascal[400][199]), M);
    assert_eq!(
        examples::numbers(&program, &format!("200 {}", spaced(&diagonal))),
        [[catalan]]
    );
}

/// The terms are those of the OEIS: A000081, A000598 and A000111.
#[test]
fn lazy_series_give_the_published_terms() {
    let cases = [
        ("rooted_trees", [0, 1, 1, 2, 4, 9, 20, 48, 115]),
        ("alkyl_groups", [1, 1, 1, 2, 4, 8, 17, 39, 89]),
        ("zigzags", [1, 1, 1, 2, 5, 16, 61, 272, 1385]),
    ];
    for (name, expected) in cases {
        assert_eq!(
            numbers(&with_both_editions(&format!("examples/{name}.cpp")), "8"),
            [expected]
        );
    }
}
