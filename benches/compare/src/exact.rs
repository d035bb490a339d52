//! Exact integers, against FLINT's `arith_` and `fmpz_` functions and GMP's decimal output.

use crate::race::{OURS, Times, alternate};
use std::ffi::CStr;

type Flint = unsafe extern "C" fn(vector: usize, a: usize, b: usize);

unsafe extern "C" {
    fn flint_vector(len: usize) -> usize;
    fn flint_vector_free(vector: usize, len: usize);
    fn flint_decimal(out: *mut u8, vector: usize, index: usize);
    fn flint_polynomial(words: *const u64, len: usize, size: usize) -> usize;
    fn flint_formula_product(vector: usize, len: usize, a: usize, b: usize);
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
    ("S(500, 64)", SECOND, [500, 64]),
    ("S(2000, 65)", SECOND, [2000, 65]),
    ("partition number 10^6", PARTITIONS, [1_000_000, 0]),
    ("partition number 10^9", PARTITIONS, [1_000_000_000, 0]),
    ("Bernoulli number 10,000", BERNOULLI, [10_000, 0]),
    ("Bernoulli number 100,000", BERNOULLI, [100_000, 0]),
];

macro_rules! formulas {
    ($($text:literal, $len:literal, $flint:ident;)*) => {
        unsafe extern "C" {
            $(fn $flint(vector: usize, len: usize);)*
        }
        const FORMULAS: &[(&CStr, usize, unsafe extern "C" fn(usize, usize))] = &[$(($text, $len, $flint)),*];
    };
}

formulas! {
    c"e.g.f. exp(e^x - 1)", 5000, flint_formula_bell;
    c"e.g.f. sec(x) + tan(x)", 5000, flint_formula_zigzag;
    c"A = 1 + x A^2", 5000, flint_formula_catalan;
    c"1 / (1 - x - x^2)", 5000, flint_formula_fibonacci;
    c"exp(e^x - 1)", 2000, flint_formula_bell_fractions;
    c"x Product_{k>=1} (1 - x^k)^24", 1_000_000, flint_formula_tau;
}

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
        let [a, b] = arguments;
        let flint = |vector| unsafe { (function.flint)(vector, a, b) };
        let name = format!("{}{arguments:?}", function.name);
        self.race_calls(&name, a * a, self.call(function, arguments), flint, in_decimal)
    }

    /// The same for any call of ours, and one of FLINT's that fills a vector.
    fn race_calls(
        &self,
        name: &str,
        size: usize,
        ours: impl Fn(),
        flint: impl Fn(usize),
        in_decimal: bool,
    ) -> (Times, Option<Times>) {
        ours();
        let len = OURS.bind("twf_ints_len", &[self.0])();
        let vector = unsafe { flint_vector(len) };
        let times = alternate(size, ours, || flint(vector));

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
            assert!(agree, "{name} differs at {index}");
        }
        let spell_all = || spellers.iter().for_each(|spell| _ = spell());
        let gmp = || (0..len).for_each(|index| unsafe { flint_decimal(theirs, vector, index) });
        let decimal = in_decimal.then(|| alternate(size, spell_all, gmp));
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

/// Exact terms of formulas, against the series that a user of FLINT would derive for each.
pub fn formulas(backend: Option<&CStr>) {
    println!("\n| formula | ours, ms | FLINT, ms | ratio |\n|---|--:|--:|--:|");
    let list = List::new(backend, 1);
    for &(formula, len, flint) in FORMULAS {
        let name = formula.to_string_lossy();
        let call = OURS.bind("twf_exact_expand", &[list.0, len, formula.as_ptr() as usize, 0, 0, 0]);
        let ours = || assert_eq!(call() as u32, 0);
        let theirs = |vector| unsafe { flint(vector, len) };
        print(&name, list.race_calls(&name, len * len, ours, theirs, false).0);
    }
    print("$1 $2", long_product(&list));
}

/// Of two polynomials of 2000 terms of about 10,000 bits.
fn long_product(list: &List) -> Times {
    const TERMS: usize = 2000;
    const WORDS: usize = 156;
    // Each word is below 2^63, so each term is positive.
    let word = |i: u64| (i + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_pow(3) >> 1;
    let words: Vec<_> = (0..(2 * TERMS * WORDS) as u64).map(word).collect();
    let inputs = List::new(None, 1);
    for entry in words.chunks(WORDS).flat_map(|numerator| [numerator, &[1]]) {
        let arguments = [inputs.0, entry.as_ptr() as usize, size_of_val(entry)];
        assert!(OURS.succeeds("twf_ints_push_bytes", &arguments));
    }
    let [a, b] = [0, TERMS * WORDS].map(|start| unsafe { flint_polynomial(words[start..].as_ptr(), TERMS, WORDS) });
    let len = 2 * TERMS - 1;
    let lens = [TERMS; 2];
    let formula = c"$1 $2".as_ptr() as usize;
    let call = OURS.bind(
        "twf_exact_expand",
        &[list.0, len, formula, inputs.0, lens.as_ptr() as usize, 2],
    );
    let ours = || assert_eq!(call() as u32, 0);
    let theirs = |vector| unsafe { flint_formula_product(vector, len, a, b) };
    list.race_calls("$1 $2", len * len, ours, theirs, false).0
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
