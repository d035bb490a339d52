//! Every function that computes, with the role of each parameter as the header declares it.

use std::sync::LazyLock;
use twelvefold as _;

/// Every parameter is an integer or a pointer, so on 64-bit targets one signature calls them all.
pub type Entry = unsafe extern "C" fn(u64, u64, u64, u64, u64, u64, u64, u64, u64) -> i32;

macro_rules! table {
    ($($name:ident)*) => {
        unsafe extern "C" {
            $(fn $name(_: u64, _: u64, _: u64, _: u64, _: u64, _: u64, _: u64, _: u64, _: u64) -> i32;)*
        }
        const TABLE: &[(&str, Entry)] = &[$((stringify!($name), $name)),*];
    };
}

include!(concat!(env!("OUT_DIR"), "/functions.rs"));

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Context,
    Output,
    Residues,
    /// An array of `int64_t` or `size_t`.
    Integers,
    Length,
    Integer,
    Constant,
}

pub struct Function {
    pub name: &'static str,
    pub entry: Entry,
    pub parameters: Vec<(&'static str, Role)>,
}

/// These have tests of their own.
const HANDLES: [&str; 5] = ["twf_poly_mul64", "twf_ctx_", "twf_online_", "twf_ints_", "twf_exact_"];

/// Read from the header, so a function that is missing from the table fails every test here.
pub fn functions() -> &'static [Function] {
    static FUNCTIONS: LazyLock<Vec<Function>> = LazyLock::new(|| {
        let header = include_str!("../../include/twelvefold.h");
        let prototypes = header
            .split("\ntwf_status ")
            .skip(1)
            .filter(|text| !HANDLES.iter().any(|x| text.starts_with(x)));
        let functions: Vec<_> = prototypes.map(parse).collect();
        assert_eq!(functions.len(), TABLE.len());
        functions
    });
    &FUNCTIONS
}

fn parse(text: &'static str) -> Function {
    let (name, list) = text[..text.find(')').unwrap()].split_once('(').unwrap();
    let &(_, entry) = TABLE
        .iter()
        .find(|row| row.0 == name)
        .unwrap_or_else(|| panic!("{name} is not in the table"));
    let parameter = |text: &'static str| {
        let (c_type, name) = text.trim().split_at(text.trim().rfind([' ', '*']).unwrap() + 1);
        let role = match c_type {
            _ if name.starts_with("out") && name != "out_len" => return ("out", Role::Output),
            "twf_ctx *" => Role::Context,
            "const uint32_t *" => Role::Residues,
            "const int64_t *" | "const size_t *" => Role::Integers,
            "size_t " => Role::Length,
            "int64_t " => Role::Integer,
            "uint32_t " => Role::Constant,
            other => panic!("no role for a parameter of type {other}"),
        };
        (name, role)
    };
    Function {
        name,
        entry,
        parameters: list.split(',').map(parameter).collect(),
    }
}
