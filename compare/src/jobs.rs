//! The jobs, as each library is called to do them.

use std::ffi::{c_char, c_void};
use {flint3_sys as _, twelvefold as _};

pub type Ctx = *mut c_void;

/// The `job` of `flint_jobs.c`.
#[repr(C)]
pub struct FlintJob {
    pub out: *mut u64,
    pub a: *const u64,
    pub b: *const u64,
    pub len: usize,
    pub k: u64,
    pub modulus: u64,
}

type Binary = unsafe extern "C" fn(Ctx, *mut u32, usize, *const u32, usize, *const u32, usize) -> i32;
type Unary = unsafe extern "C" fn(Ctx, *mut u32, usize, *const u32, usize) -> i32;
type UnaryWithK = unsafe extern "C" fn(Ctx, *mut u32, usize, *const u32, usize, i64) -> i32;
type Indexed = unsafe extern "C" fn(Ctx, *mut u32, usize, i64) -> i32;
type Plain = unsafe extern "C" fn(Ctx, *mut u32, usize) -> i32;

/// How to call twelvefold. The input `a` starts with 1, and `b` with 0.
#[derive(Clone, Copy)]
pub enum Call {
    Product(Binary),
    OfA(Unary),
    OfB(Unary),
    OfAAndK(UnaryWithK),
    Row(Indexed),
    OfK(Indexed),
    Sequence(Plain),
}

pub struct Job {
    pub name: &'static str,
    pub ours: Call,
    pub flint: unsafe extern "C" fn(&FlintJob),
}

unsafe extern "C" {
    pub fn twf_ctx_new(out: &mut Ctx, modulus: u64) -> i32;
    pub fn twf_ctx_free(ctx: Ctx);
    pub fn twf_ctx_set_backend(ctx: Ctx, name: *const c_char) -> i32;

    fn twf_poly_mul(ctx: Ctx, out: *mut u32, n: usize, a: *const u32, an: usize, b: *const u32, bn: usize) -> i32;
    fn twf_series_inv(ctx: Ctx, out: *mut u32, len: usize, a: *const u32, a_len: usize) -> i32;
    fn twf_series_ln(ctx: Ctx, out: *mut u32, len: usize, a: *const u32, a_len: usize) -> i32;
    fn twf_series_exp(ctx: Ctx, out: *mut u32, len: usize, a: *const u32, a_len: usize) -> i32;
    fn twf_series_sqrt(ctx: Ctx, out: *mut u32, len: usize, a: *const u32, a_len: usize) -> i32;
    fn twf_series_pow(ctx: Ctx, out: *mut u32, len: usize, a: *const u32, a_len: usize, k: i64) -> i32;
    fn twf_poly_taylor_shift(ctx: Ctx, out: *mut u32, len: usize, a: *const u32, a_len: usize, c: i64) -> i32;
    fn twf_stirling1s_row(ctx: Ctx, out: *mut u32, len: usize, n: i64) -> i32;
    fn twf_stirling2_row(ctx: Ctx, out: *mut u32, len: usize, n: i64) -> i32;
    fn twf_stirling1u_col(ctx: Ctx, out: *mut u32, len: usize, k: i64) -> i32;
    fn twf_stirling2_col(ctx: Ctx, out: *mut u32, len: usize, k: i64) -> i32;
    fn twf_partitions_at_most_seq(ctx: Ctx, out: *mut u32, len: usize, k: i64) -> i32;
    fn twf_bell_seq(ctx: Ctx, out: *mut u32, len: usize) -> i32;
    fn twf_partitions_seq(ctx: Ctx, out: *mut u32, len: usize) -> i32;
}

macro_rules! jobs {
    ($($name:literal: $ours:expr, $flint:ident;)*) => {
        unsafe extern "C" {
            $(fn $flint(job: &FlintJob);)*
        }
        pub const JOBS: &[Job] = &[$(Job { name: $name, ours: $ours, flint: $flint }),*];
    };
}

jobs! {
    "product": Call::Product(twf_poly_mul), flint_product;
    "inverse": Call::OfA(twf_series_inv), flint_inverse;
    "ln": Call::OfA(twf_series_ln), flint_ln;
    "exp": Call::OfB(twf_series_exp), flint_exp;
    "square root": Call::OfA(twf_series_sqrt), flint_sqrt;
    "power": Call::OfAAndK(twf_series_pow), flint_power;
    "Taylor shift": Call::OfAAndK(twf_poly_taylor_shift), flint_shift;
    "first-kind row": Call::Row(twf_stirling1s_row), flint_first_row;
    "first-kind row, against the product of roots": Call::Row(twf_stirling1s_row), flint_first_row_by_roots;
    "second-kind row": Call::Row(twf_stirling2_row), flint_second_row;
    "first-kind column": Call::OfK(twf_stirling1u_col), flint_first_column;
    "second-kind column": Call::OfK(twf_stirling2_col), flint_second_column;
    "Bell numbers": Call::Sequence(twf_bell_seq), flint_bell;
    "partition numbers": Call::Sequence(twf_partitions_seq), flint_partitions;
    "partitions into at most k parts": Call::OfK(twf_partitions_at_most_seq), flint_bounded_partitions;
}

impl Job {
    pub fn named(name: &str) -> &'static Self {
        JOBS.iter().find(|job| job.name == name).unwrap_or_else(|| panic!("there is no job called {name}"))
    }

    /// The length at which the table races this job.
    pub fn usual_len(&self) -> usize {
        if matches!(self.ours, Call::Product(_)) { 1 << 19 } else { 500_000 }
    }
}
