//! The C handles and statuses, as the tests hold them.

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
    fn twf_ints_new(out: &mut *mut c_void) -> i32;
    fn twf_ints_free(ints: *mut c_void);
    fn twf_ints_last_error(ints: *mut c_void) -> *const c_char;
    fn twf_ints_push_bytes(ints: *mut c_void, bytes: *const u8, bytes_len: usize) -> i32;
    fn twf_ints_len(ints: *mut c_void) -> usize;
    fn twf_ints_size(ints: *mut c_void, index: usize) -> usize;
    fn twf_ints_bytes(ints: *mut c_void, out: *mut u8, out_len: usize, index: usize) -> i32;
}

pub struct Ctx(pub *mut c_void);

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

pub struct List(pub *mut c_void);

impl List {
    pub fn new() -> Self {
        let mut ints = std::ptr::null_mut();
        assert_eq!(unsafe { twf_ints_new(&mut ints) }, 0);
        Self(ints)
    }

    /// These integers, each over 1.
    pub fn of_fractions(numerators: &[u32]) -> Self {
        let list = Self::new();
        for entry in numerators.iter().flat_map(|&numerator| [u64::from(numerator), 1]) {
            assert_eq!(
                unsafe { twf_ints_push_bytes(list.0, entry.to_le_bytes().as_ptr(), 8) },
                0
            );
        }
        list
    }

    pub fn last_error(&self) -> &str {
        unsafe { CStr::from_ptr(twf_ints_last_error(self.0)) }.to_str().unwrap()
    }

    /// Each entry modulo m, from its bytes in two's complement.
    pub fn residues(&self, m: u64) -> Vec<u32> {
        let residue = |index| {
            let mut bytes = vec![0; unsafe { twf_ints_size(self.0, index) }];
            assert_eq!(
                unsafe { twf_ints_bytes(self.0, bytes.as_mut_ptr(), bytes.len(), index) },
                0
            );
            let sign = if bytes[bytes.len() - 1] < 128 { 0 } else { m - 1 };
            bytes
                .iter()
                .rev()
                .fold(sign, |rest, &byte| (rest << 8 | u64::from(byte)) % m) as u32
        };
        (0..unsafe { twf_ints_len(self.0) }).map(residue).collect()
    }
}

impl Drop for List {
    fn drop(&mut self) {
        unsafe { twf_ints_free(self.0) }
    }
}
