//! Every function that computes, with the role of each parameter and what its description declares.

use Role::*;
use twelvefold as _;

/// Every parameter is an integer or a pointer, so on 64-bit targets one signature calls them all.
pub type Entry = unsafe extern "C" fn(u64, u64, u64, u64, u64, u64, u64, u64, u64) -> i32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Context,
    /// Terms of 32 bits; of 64; and exact integers.
    Output,
    WideOutput,
    List,
    Residues,
    /// Residues of 64 bits, and their modulus.
    Words,
    Modulus,
    Integers,
    Queries,
    Shape,
    Lens,
    Text,
    /// A list of numerators and denominators.
    Fractions,
    /// The entries in a row of the array before it.
    Width,
    /// The length of the array before it.
    Length,
    /// The number of answers, or a side of their table.
    Count,
    Side,
    Natural,
    Signed,
    Kind,
    Rule,
}

/// An argument that a function needs in place of the usual one.
#[derive(Clone, Copy)]
pub enum Sample {
    Number(u64),
    StartsWith(&'static [u32]),
    Is(&'static [u32]),
    Text(&'static str),
    Distinct,
    Repeats(&'static [u32]),
}

pub struct Function {
    pub name: &'static str,
    pub entry: Entry,
    pub parameters: &'static [(&'static str, Role)],
    /// How many it has, unless an argument says.
    pub answers: usize,
    pub is_zero_outside: bool,
    /// Modulo 998244353.
    pub bytes_per_term: usize,
    /// The arrays whose trailing zeros change the answer.
    pub length_matters: &'static [&'static str],
    pub sample: &'static [(&'static str, Sample)],
}

const fn plain(name: &'static str, entry: Entry, parameters: &'static [(&'static str, Role)]) -> Function {
    Function {
        name,
        entry,
        parameters,
        answers: 1,
        is_zero_outside: false,
        bytes_per_term: 64,
        length_matters: &[],
        sample: &[],
    }
}

macro_rules! table {
    ($($name:ident $parameters:tt {$($fact:ident: $value:expr),*})*) => {
        unsafe extern "C" {
            $(fn $name(_: u64, _: u64, _: u64, _: u64, _: u64, _: u64, _: u64, _: u64, _: u64) -> i32;)*
        }
        pub static FUNCTIONS: &[Function] = &[
            $(Function { $($fact: $value,)* ..plain(stringify!($name), $name, &$parameters) }),*
        ];
    };
}

include!("generated.rs");

impl Function {
    pub fn is_exact(&self) -> bool {
        self.parameters[0].1 == List
    }
}
