//! Exact integers, against FLINT's `arith_` and `fmpz_` functions and GMP's decimal output.

use crate::race::{OURS, Times, alternate};
use std::ffi::CStr;

type Flint = unsafe extern "C" fn(vector: usize, a: usize, b: usize);

unsafe extern "C" {
    fn flint_vector(len: usize) -> usize;
    fn flint_vector_free(vector: usize, len: usize);
    fn flint_decimal(out: *mut u8, vector: usize, index: usize);
    pub safe fn flint_set_num_threads(threads: i32);
}

#[derive(Clone, Copy)]
struct Function {
    /// Ours, after `twf_exact_`.
    name: &'static str,
    flint: Flint,
}

macro_rules! functions {
    ($($NAME:ident = $name:literal, $flint:ident;)*) => {$(
        unsafe extern "C" {
            fn $flint(vector: usize, a: usize, b: usize);
        }
        const $NAME: Function = Function { name: $name, flint: $flint };
    )*};
}

functions! {
    SECOND_ROW = "stirling2_row", flint_exact_second_row;
    FIRST_ROW = "stirling1u_row", flint_exact_first_row;
    BELL_SEQ = "bell_seq", flint_exact_bell_seq;
    PARTITIONS_SEQ = "partitions_seq", flint_exact_partitions_seq;
    FIRST = "stirling1u", flint_exact_first;
    SECOND = "stirling2", flint_exact_second;
    BELL = "bell", flint_exact_bell;
    FACTORIAL = "factorial", flint_exact_factorial;
    BINOMIAL = "binomial", flint_exact_binomial;
    FIBONACCI = "fibonacci", flint_exact_fibonacci;
    PARTITIONS = "partitions", flint_exact_partitions;
    BERNOULLI = "bernoulli", flint_exact_bernoulli;
}

const JOBS: &[(&str, Function, [usize; 2])] = &[
    ("second-kind row 30", SECOND_ROW, [31, 30]),
    ("second-kind row 1000", SECOND_ROW, [1001, 1000]),
    ("second-kind row 5000", SECOND_ROW, [5001, 5000]),
    ("first-kind row 30", FIRST_ROW, [31, 30]),
    ("first-kind row 1000", FIRST_ROW, [1001, 1000]),
    ("first-kind row 5000", FIRST_ROW, [5001, 5000]),
    ("Bell numbers to 5000", BELL_SEQ, [5001, 0]),
    ("partition numbers to 100,000", PARTITIONS_SEQ, [100_001, 0]),
    ("c(5000, 2500)", FIRST, [5000, 2500]),
    ("S(100, 50)", SECOND, [100, 50]),
    ("S(1000, 500)", SECOND, [1000, 500]),
    ("S(5000, 2500)", SECOND, [5000, 2500]),
    ("c(16384, 2)", FIRST, [16_384, 2]),
    ("S(16384, 2)", SECOND, [16_384, 2]),
    ("S(16384, 16382)", SECOND, [16_384, 16_382]),
    ("Bell number 5000", BELL, [5000, 0]),
    ("1,000,000!", FACTORIAL, [1_000_000, 0]),
    ("C(2,000,000, 1,000,000)", BINOMIAL, [2_000_000, 1_000_000]),
    ("F(10,000,000)", FIBONACCI, [10_000_000, 0]),
    ("partition number 100,000", PARTITIONS, [100_000, 0]),
    ("Bernoulli number 10,000", BERNOULLI, [10_000, 0]),
];

/// One of our lists.
struct List(usize);

impl List {
    fn new(backend: Option<&CStr>, threads: usize) -> Self {
        let mut ints = 0;
        assert!(OURS.succeeds("twf_ints_new", &[&raw mut ints as usize]));
        assert!(backend.is_none_or(|name| OURS.succeeds("twf_ints_set_backend", &[ints, name.as_ptr() as usize])));
        assert!(OURS.succeeds("twf_ints_set_threads", &[ints, threads]));
        Self(ints)
    }

    fn call(&self, function: Function, [a, b]: [usize; 2]) -> impl Fn() {
        let call = OURS.bind(&format!("twf_exact_{}", function.name), &[self.0, a, b]);
        move || assert_eq!(call() as u32, 0)
    }

    /// Races a job, and checks the answers. If `in_decimal`, the times of writing them out come second.
    fn race(&self, function: Function, arguments: [usize; 2], in_decimal: bool) -> (Times, Option<Times>) {
        let ours = self.call(function, arguments);
        ours();
        let len = OURS.bind("twf_ints_len", &[self.0])();
        let vector = unsafe { flint_vector(len) };
        let [a, b] = arguments;
        let times = alternate(a * a, ours, || unsafe { (function.flint)(vector, a, b) });

        let room = 3
            * (0..len)
                .map(|index| OURS.bind("twf_ints_size", &[self.0, index])())
                .max()
                .unwrap()
            + 4;
        let mut texts = [vec![0_u8; room], vec![0; room]];
        let [mine, theirs] = texts.each_mut().map(|text| text.as_mut_ptr());
        let speller = |index| OURS.bind("twf_ints_decimal", &[self.0, mine as usize, room, index]);
        let spellers: Vec<_> = (0..len).map(speller).collect();
        for (index, spell) in spellers.iter().enumerate() {
            assert_eq!(spell() as u32, 0);
            unsafe { flint_decimal(theirs, vector, index) };
            let agree = unsafe { CStr::from_ptr(mine.cast()) == CStr::from_ptr(theirs.cast()) };
            assert!(agree, "{}{arguments:?} differs at {index}", function.name);
        }
        let spell_all = || spellers.iter().for_each(|spell| _ = spell());
        let gmp = || (0..len).for_each(|index| unsafe { flint_decimal(theirs, vector, index) });
        let decimal = in_decimal.then(|| alternate(a * a, spell_all, gmp));
        unsafe { flint_vector_free(vector, len) };
        (times, decimal)
    }
}

impl Drop for List {
    fn drop(&mut self) {
        OURS.bind("twf_ints_free", &[self.0])();
    }
}

/// Three significant digits, or all of a whole part.
fn rounded(x: f64) -> String {
    let digits = (2.0 - x.log10().floor()).max(0.0) as usize;
    format!("{x:.digits$}")
}

fn print(name: &str, times: Times) {
    let [ours, peer, ratio] = [times.ours * 1e3, times.peer * 1e3, times.ratio()].map(rounded);
    println!("| {name} | {ours} | {peer} | **{ratio}** |");
}

/// The jobs whose name has this `part`.
pub fn table(backend: Option<&CStr>, part: &str) {
    println!("\n| job | ours, ms | FLINT, ms | ratio |\n|---|--:|--:|--:|");
    let list = List::new(backend, 1);
    for &(name, function, arguments) in JOBS.iter().filter(|job| job.0.contains(part)) {
        let (times, decimal) = list.race(function, arguments, name.ends_with("row 5000"));
        print(name, times);
        if let Some(times) = decimal {
            print("the same in decimal", times);
        }
    }
}

/// Single Stirling numbers across a row, on each side of every change of algorithm.
pub fn sweep(backend: Option<&CStr>) {
    println!(
        "\n| ratio | k = 3 | 64 | 65 | 201 | n / 2 | n - 201 | n - 65 | n - 64 | n - 3 |\n|---|{}",
        "--:|".repeat(9)
    );
    let list = List::new(backend, 1);
    for (letter, function) in [("c", FIRST), ("S", SECOND)] {
        for n in [500, 2000, 8000] {
            let columns = [3, 64, 65, 201, n / 2, n - 201, n - 65, n - 64, n - 3];
            let ratios = columns.map(|k| format!("{:.2}", list.race(function, [n, k], false).0.ratio()));
            println!("| {letter}({n}, k) | {} |", ratios.join(" | "));
        }
    }
}

/// Two threads against one, and against FLINT on two.
pub fn on_two_threads(backend: Option<&CStr>) {
    println!("\n| job | two threads, ms | times as fast as one | ratio to FLINT on two |\n|---|--:|--:|--:|");
    let [one, two] = [1, 2].map(|threads| List::new(backend, threads));
    for &(name, function, arguments) in JOBS.iter().filter(|job| job.0.ends_with(" 5000")) {
        let gain = alternate(usize::MAX, two.call(function, arguments), one.call(function, arguments));
        let (flint, _) = two.race(function, arguments, false);
        println!(
            "| {name} | {} | {:.2} | {:.1} |",
            rounded(gain.ours * 1e3),
            gain.ratio(),
            flint.ratio()
        );
    }
}
