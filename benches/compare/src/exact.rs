//! Exact integers, against FLINT's `arith_` functions and GMP's decimal output.

use crate::race::{OURS, Times, alternate};
use std::ffi::CStr;

type Flint = unsafe extern "C" fn(vector: usize, n: usize);

unsafe extern "C" {
    fn flint_vector(len: usize) -> usize;
    fn flint_vector_free(vector: usize, len: usize);
    fn flint_decimal(out: *mut u8, vector: usize, index: usize);
    fn flint_exact_second_row(vector: usize, n: usize);
    fn flint_exact_first_row(vector: usize, n: usize);
    fn flint_exact_bell_seq(vector: usize, n: usize);
    fn flint_exact_partitions(vector: usize, n: usize);
    fn flint_exact_first(vector: usize, n: usize);
    fn flint_exact_second(vector: usize, n: usize);
    fn flint_exact_bell(vector: usize, n: usize);
}

/// A name, our function with its arguments from n, FLINT's, and each n.
type Job = (
    &'static str,
    &'static str,
    fn(usize) -> [usize; 2],
    Flint,
    &'static [usize],
);

const JOBS: [Job; 7] = [
    (
        "second-kind row",
        "stirling2_row",
        |n| [n + 1, n],
        flint_exact_second_row,
        &[30, 1000, 5000],
    ),
    (
        "first-kind row",
        "stirling1u_row",
        |n| [n + 1, n],
        flint_exact_first_row,
        &[30, 1000, 5000],
    ),
    (
        "Bell numbers",
        "bell_seq",
        |n| [n + 1, 0],
        flint_exact_bell_seq,
        &[1000, 5000],
    ),
    (
        "partition numbers",
        "partitions_seq",
        |n| [n + 1, 0],
        flint_exact_partitions,
        &[100_000],
    ),
    ("c(n, n/2)", "stirling1u", |n| [n, n / 2], flint_exact_first, &[5000]),
    ("S(n, n/2)", "stirling2", |n| [n, n / 2], flint_exact_second, &[5000]),
    ("one Bell number", "bell", |n| [n, 0], flint_exact_bell, &[5000]),
];

pub fn table(backend: Option<&CStr>) {
    println!("\n| job | n | ours, ms | FLINT, ms | ratio |\n|---|--:|--:|--:|--:|");
    let print = |name: &str, n, times: Times| {
        let digits = if times.ours < 1e-4 { 4 } else { 1 };
        println!(
            "| {name} | {n} | {:.digits$} | {:.digits$} | **{:.1}** |",
            times.ours * 1e3,
            times.peer * 1e3,
            times.ratio()
        );
    };
    let mut ints = 0;
    assert!(OURS.succeeds("twf_ints_new", &[&raw mut ints as usize]));
    assert!(backend.is_none_or(|name| OURS.succeeds("twf_ints_set_backend", &[ints, name.as_ptr() as usize])));
    for (name, function, arguments, flint, sizes) in JOBS {
        for &n in sizes {
            let [a, b] = arguments(n);
            let vector = unsafe { flint_vector(n + 1) };
            let ours = OURS.bind(&format!("twf_exact_{function}"), &[ints, a, b]);
            print(
                name,
                n,
                alternate(n * n, || assert_eq!(ours() as u32, 0), || unsafe { flint(vector, n) }),
            );

            let len = OURS.bind("twf_ints_len", &[ints])();
            let mut texts = [vec![0_u8; 20_000], vec![0; 20_000]];
            let [mine, theirs] = texts.each_mut().map(|text| text.as_mut_ptr());
            let spell = |index| OURS.bind("twf_ints_decimal", &[ints, mine as usize, 20_000, index]);
            let spellings: Vec<_> = (0..len).map(spell).collect();
            for (index, spell) in spellings.iter().enumerate() {
                assert_eq!(spell() as u32, 0);
                unsafe { flint_decimal(theirs, vector, index) };
                assert!(
                    unsafe { CStr::from_ptr(mine.cast()) == CStr::from_ptr(theirs.cast()) },
                    "{name} differs at {index}"
                );
            }
            if n == 5000 && function.ends_with("_row") {
                let gmp = || (0..len).for_each(|index| unsafe { flint_decimal(theirs, vector, index) });
                print(
                    "the same in decimal",
                    n,
                    alternate(n * n, || spellings.iter().for_each(|spell| _ = spell()), gmp),
                );
            }
            unsafe { flint_vector_free(vector, n + 1) };
        }
    }
    OURS.bind("twf_ints_free", &[ints])();
}
