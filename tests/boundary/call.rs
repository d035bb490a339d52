//! A call of any function, as data that a test can bend before it is made.

use crate::handles::{Ctx, List, Status};
use crate::support::Random;
use crate::table::{FUNCTIONS, Function, Role, Sample};
use std::cell::RefCell;

/// Never a residue, so it shows which words of an output were written.
pub const UNWRITTEN: u32 = u32::MAX;

pub const INTEGERS: [Role; 2] = [Role::Natural, Role::Signed];
pub const INTEGER_ARRAYS: [Role; 4] = [Role::Integers, Role::Queries, Role::Shape, Role::Lens];

/// The words of an output; or the entries of a list, modulo the m of the call.
pub type Answer = Result<Vec<u32>, Status>;

#[derive(Clone)]
pub struct Call {
    pub function: &'static Function,
    /// The contents of each array parameter, as 32-bit words. Empty for the others.
    pub arrays: Vec<Vec<u32>>,
    /// The value of each parameter. A pointer has none, unless a test forces one.
    values: Vec<Option<u64>>,
    pub out_words: usize,
    m: u64,
    /// What the handle said after the latest run.
    pub last_error: RefCell<String>,
}

pub fn words(integers: impl IntoIterator<Item = u64>) -> Vec<u32> {
    let bytes: Vec<_> = integers.into_iter().flat_map(u64::to_ne_bytes).collect();
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|&word| u32::from_ne_bytes(word))
        .collect()
}

fn c_string(text: &str) -> Vec<u32> {
    let mut bytes = text.as_bytes().to_vec();
    bytes.resize((bytes.len() + 1).next_multiple_of(4), 0);
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|&word| u32::from_ne_bytes(word))
        .collect()
}

/// The usual terms of an array, or those that the function needs.
fn terms(role: Role, sample: Option<Sample>, m: u64, size: usize, random: &mut Random) -> Vec<u64> {
    let n = size as u64;
    let mut terms: Vec<u64> = match role {
        Role::Fractions => (0..size).map(|_| random.below(m.min(100))).collect(),
        Role::Residues | Role::Words => random.series(1, size, m).into_iter().map(u64::from).collect(),
        Role::Lens => (0..n).step_by(3).map(|start| 3.min(n - start)).collect(),
        Role::Shape => vec![n.div_ceil(3), 3],
        Role::Integers | Role::Queries => (0..size).map(|_| random.below(n)).collect(),
        _ => vec![],
    };
    if let Some(Sample::Is(whole)) = sample {
        terms.resize(whole.len(), 0);
    }
    let needed: Vec<_> = match sample {
        Some(Sample::StartsWith(first) | Sample::Is(first)) => first.to_vec(),
        Some(Sample::Distinct) => (1..=size as u32).collect(),
        Some(Sample::Repeats(period)) => period.iter().copied().cycle().take(size).collect(),
        _ => vec![],
    };
    for (term, needed) in terms.iter_mut().zip(needed) {
        *term = u64::from(needed) % if role == Role::Residues { m } else { u64::MAX };
    }
    terms
}

impl Call {
    /// Arguments that a prime above `size` accepts, for a positive `size`.
    pub fn sample(function: &'static Function, m: u64, size: usize, random: &mut Random) -> Self {
        let n = size as u64;
        let mut call = Self {
            function,
            arrays: vec![],
            values: vec![],
            out_words: function.answers,
            m,
            last_error: RefCell::default(),
        };
        let mut last_len = 0;
        for &(name, role) in function.parameters {
            let sample = function
                .sample
                .iter()
                .find(|sample| sample.0 == name)
                .map(|sample| sample.1);
            let value = match (sample, role) {
                (Some(Sample::Number(value)), _) => Some(value),
                (_, Role::Length) => Some(last_len),
                (_, Role::Count) => Some(n),
                (_, Role::Side) => Some(n.isqrt()),
                (_, Role::Modulus) => Some(m),
                // The index of a row is as large as its length, and any other integer lies inside that.
                (_, Role::Natural) if name == "n" || name == "balls" => Some(n - 1),
                (_, Role::Natural | Role::Signed) => Some(n / 3),
                (_, Role::Kind) => Some(1 + random.below(2)),
                (_, Role::Rule) => Some(3 + random.below(3)),
                _ => None,
            };
            call.out_words *= match (role, value) {
                (Role::Count | Role::Side, Some(count)) => count as usize,
                (Role::WideOutput, _) => 2,
                _ => 1,
            };
            let terms = terms(role, sample, m, size, random);
            last_len = terms.len() as u64;
            call.values.push(value);
            call.arrays.push(match (role, sample) {
                (_, Some(Sample::Text(text))) => c_string(text),
                (Role::Residues | Role::Fractions, _) => terms.into_iter().map(|term| term as u32).collect(),
                _ => words(terms),
            });
        }
        call
    }

    /// The indices and names of the parameters that have one of these roles.
    pub fn parameters(&self, roles: &[Role]) -> Vec<(usize, &'static str)> {
        let all = self.function.parameters.iter().enumerate();
        all.filter(|(_, (_, role))| roles.contains(role))
            .map(|(index, &(name, _))| (index, name))
            .collect()
    }

    pub fn has(&self, name: &str) -> bool {
        self.function.parameters.iter().any(|parameter| parameter.0 == name)
    }

    pub fn with(&self, index: usize, value: u64) -> Self {
        let mut call = self.clone();
        call.values[index] = Some(value);
        call
    }

    /// The same call, for so many terms.
    pub fn with_out_len(&self, len: usize) -> Self {
        let mut call = self.with(self.parameters(&[Role::Count])[0].0, len as u64);
        call.out_words = len * self.words_per_term();
        call
    }

    /// For an exact call: the modular one, with the same arguments.
    pub fn twin(&self) -> Self {
        let name = self.function.name.replace("exact_", "");
        let function = FUNCTIONS.iter().find(|function| function.name == name).unwrap();
        let mut twin = Self::sample(function, self.m, 1, &mut Random(0));
        twin.out_words = self.out_words;
        for (index, &(name, _)) in function.parameters.iter().enumerate().skip(2) {
            let Some(own) = self.function.parameters.iter().position(|own| own.0 == name) else {
                // A list knows its own length.
                twin.values[index] = Some(twin.arrays[index - 1].len() as u64);
                continue;
            };
            twin.values[index] = self.values[own];
            twin.arrays[index].clone_from(&self.arrays[own]);
        }
        twin
    }

    pub fn words_per_term(&self) -> usize {
        1 + self.parameters(&[Role::WideOutput]).len()
    }

    /// Makes the call with its output at `out`, and array `i` at `place(i)`. Allocates nothing.
    pub unsafe fn make(&self, ctx: &Ctx, out: *mut u32, place: impl Fn(usize) -> *const u32) -> Status {
        let mut arguments = [0; 9];
        for (i, &(_, role)) in self.function.parameters.iter().enumerate() {
            arguments[i] = self.values[i].unwrap_or_else(|| match role {
                Role::Context => ctx.0 as u64,
                Role::Output | Role::WideOutput | Role::List => out as u64,
                _ => place(i) as u64,
            });
        }
        let [a, b, c, d, e, f, g, h, i] = arguments;
        let status = Status::of(unsafe { (self.function.entry)(a, b, c, d, e, f, g, h, i) });
        if self.has("ctx") && self.values[0].is_none() {
            assert_eq!(ctx.last_error().is_empty(), status == Status::Ok, "{self:?}");
        }
        status
    }

    /// Makes the call inside `around`, and checks that it wrote all of its output or none.
    pub fn run_inside(&self, ctx: &Ctx, around: impl FnOnce(&mut dyn FnMut())) -> Answer {
        if self.function.is_exact() {
            return self.run_exactly(ctx, around);
        }
        let mut out = vec![UNWRITTEN; self.out_words + 1];
        let mut status = Status::Ok;
        around(&mut || status = unsafe { self.make(ctx, out.as_mut_ptr(), |i| self.arrays[i].as_ptr()) });
        self.last_error.replace(ctx.last_error().into());
        assert_eq!(out.pop(), Some(UNWRITTEN), "{self:?} wrote past its output");
        assert!(
            out.iter().all(|&word| (word == UNWRITTEN) == (status != Status::Ok)),
            "{self:?} gave {status:?}"
        );
        if status == Status::Ok { Ok(out) } else { Err(status) }
    }

    /// The list holds 5! beforehand, and must hold it after a failure.
    fn run_exactly(&self, ctx: &Ctx, around: impl FnOnce(&mut dyn FnMut())) -> Answer {
        let list = List::new();
        let factorial = FUNCTIONS.iter().find(|function| function.name == "twf_exact_factorial");
        assert_eq!(
            unsafe { (factorial.unwrap().entry)(list.0 as u64, 5, 0, 0, 0, 0, 0, 0, 0) },
            0
        );
        let mut status = Status::Ok;
        let input = self.parameters(&[Role::Fractions]).pop();
        let input = input.map(|(index, _)| (index, List::of_fractions(&self.arrays[index])));
        let place = |i: usize| match &input {
            Some((index, fractions)) if *index == i => fractions.0.cast_const().cast(),
            _ => self.arrays[i].as_ptr(),
        };
        around(&mut || status = unsafe { self.make(ctx, list.0.cast(), place) });
        self.last_error.replace(list.last_error().into());
        if self.values[0].is_none() {
            assert_eq!(list.last_error().is_empty(), status == Status::Ok, "{self:?}");
        }
        if status == Status::Ok {
            return Ok(list.residues(self.m));
        }
        assert_eq!(list.residues(1000), [120], "{self:?} gave {status:?}");
        Err(status)
    }

    pub fn run(&self, ctx: &Ctx) -> Answer {
        self.run_inside(ctx, |call| call())
    }
}

impl std::fmt::Debug for Call {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(
            f,
            "{}{:?}",
            self.function.name,
            self.values
                .iter()
                .flatten()
                .map(|&value| value as i64)
                .collect::<Vec<_>>()
        )
    }
}
