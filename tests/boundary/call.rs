//! A call of any function, as data that a test can bend before it is made.

use crate::support::Random;
use crate::table::{Function, Role};
use std::ffi::{CStr, CString, c_char, c_void};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Ok,
    Null,
    Modulus,
    Unreduced,
    Domain,
    NotInvertible,
    TooLarge,
    NoMemory,
}

impl Status {
    /// Panics on `TWF_ERR_INTERNAL`, which no test expects.
    pub fn of(code: i32) -> Self {
        use Status::*;
        [Ok, Null, Modulus, Unreduced, Domain, NotInvertible, TooLarge, NoMemory][code as usize]
    }
}

unsafe extern "C" {
    fn twf_ctx_new(out: &mut *mut c_void, modulus: u64) -> i32;
    fn twf_ctx_free(ctx: *mut c_void);
    fn twf_ctx_set_backend(ctx: *mut c_void, name: *const c_char) -> i32;
    fn twf_ctx_last_error(ctx: *mut c_void) -> *const c_char;
}

pub struct Ctx(*mut c_void);

impl Ctx {
    pub fn try_new(m: u64) -> Result<Self, Status> {
        let mut ctx = std::ptr::dangling_mut();
        let status = Status::of(unsafe { twf_ctx_new(&mut ctx, m) });
        assert_eq!(ctx.is_null(), status != Status::Ok);
        if ctx.is_null() { Err(status) } else { Ok(Self(ctx)) }
    }

    pub fn new(m: u64) -> Self {
        Self::try_new(m).unwrap()
    }

    pub fn on(self, backend: &str) -> Self {
        assert_eq!(
            unsafe { twf_ctx_set_backend(self.0, CString::new(backend).unwrap().as_ptr()) },
            0
        );
        self
    }

    pub fn last_error(&self) -> &str {
        unsafe { CStr::from_ptr(twf_ctx_last_error(self.0)) }.to_str().unwrap()
    }
}

impl Drop for Ctx {
    fn drop(&mut self) {
        unsafe { twf_ctx_free(self.0) }
    }
}

/// Never a residue, so it shows which words of an output were written.
pub const UNWRITTEN: u32 = u32::MAX;

const NO_CONSTANT: [&str; 6] = [
    "twf_set_series_exp",
    "twf_multivariate_exp",
    "twf_series_exp",
    "twf_series_revert",
    "twf_euler_transform",
    "twf_weigh_transform",
];

pub type Answer = Result<Vec<u32>, Status>;

#[derive(Clone)]
pub struct Call {
    pub function: &'static Function,
    /// The contents of each array parameter, as 32-bit words. Empty for the others.
    pub arrays: Vec<Vec<u32>>,
    /// The value of each parameter. A pointer has none, unless a test forces one.
    values: Vec<Option<u64>>,
    pub out_words: usize,
}

pub fn words(integers: impl IntoIterator<Item = u64>) -> Vec<u32> {
    integers
        .into_iter()
        .flat_map(u64::to_ne_bytes)
        .collect::<Vec<_>>()
        .as_chunks()
        .0
        .iter()
        .map(|&word| u32::from_ne_bytes(word))
        .collect()
}

impl Call {
    /// Arguments that a prime above `size` accepts, for a positive `size`.
    pub fn sample(function: &'static Function, m: u64, size: usize, random: &mut Random) -> Self {
        let n = size as u64;
        let side = size.isqrt() as u64;
        let letters = size.div_ceil(3);
        let mut arrays = Vec::new();
        let mut values = Vec::new();
        let mut out_len = 1;
        for &(name, role) in &function.parameters {
            arrays.push(match (role, name) {
                (Role::Residues, _) => random.series((!NO_CONSTANT.contains(&function.name)).into(), size, m),
                (Role::Integers, "lens") => words((0..n).step_by(3).map(|start| 3.min(n - start))),
                (Role::Integers, "shape") => words([n.div_ceil(3), 3]),
                (Role::Integers, "counts") => words((0..letters).map(|_| random.below(4))),
                (Role::Integers, _) => words((0..size).map(|_| random.below(n))),
                _ => vec![],
            });
            values.push(match (role, name) {
                (Role::Length, "lens_len" | "counts_len") => Some(letters as u64),
                (Role::Length, "shape_len") => Some(2),
                (Role::Length, "rows" | "cols") => Some(side),
                (Role::Length, _) => Some(n),
                (Role::Integer, "n" | "balls") => Some(n - 1),
                (Role::Integer, "p" | "den") => Some(7),
                (Role::Integer, _) => Some(n / 3),
                (Role::Constant, "rule") => Some(3 + random.below(3)),
                (Role::Constant, _) => Some(1 + random.below(2)),
                _ => None,
            });
            if matches!(name, "out_len" | "count" | "rows" | "cols") {
                out_len *= values.last().unwrap().unwrap() as usize;
            }
        }
        let mut call = Self {
            function,
            arrays,
            values,
            out_words: out_len,
        };
        call.out_words *= if function.name == "twf_twelvefold" {
            12
        } else {
            2 - usize::from(call.has("ctx"))
        };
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

    /// Makes the call with its output at `out`, and array `i` at `place(i)`. Allocates nothing.
    pub unsafe fn make(&self, ctx: &Ctx, out: *mut u32, place: impl Fn(usize) -> *const u32) -> Status {
        let mut arguments = [0; 9];
        for (i, &(_, role)) in self.function.parameters.iter().enumerate() {
            arguments[i] = self.values[i].unwrap_or_else(|| match role {
                Role::Context => ctx.0 as u64,
                Role::Output => out as u64,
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
        let mut out = vec![UNWRITTEN; self.out_words + 1];
        let mut status = Status::Ok;
        around(&mut || status = unsafe { self.make(ctx, out.as_mut_ptr(), |i| self.arrays[i].as_ptr()) });
        assert_eq!(out.pop(), Some(UNWRITTEN), "{self:?} wrote past its output");
        assert!(
            out.iter().all(|&word| (word == UNWRITTEN) == (status != Status::Ok)),
            "{self:?} gave {status:?}"
        );
        if status == Status::Ok { Ok(out) } else { Err(status) }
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
