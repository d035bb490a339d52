//! Every function that computes, with the role of each parameter as the header declares it.

use std::sync::LazyLock;
use twelvefold as _;

/// Every parameter is an integer or a pointer, so on 64-bit targets one signature calls them all.
pub type Entry = unsafe extern "C" fn(u64, u64, u64, u64, u64, u64, u64) -> i32;

macro_rules! table {
    ($($name:ident)*) => {
        unsafe extern "C" {
            $(fn $name(_: u64, _: u64, _: u64, _: u64, _: u64, _: u64, _: u64) -> i32;)*
        }
        const TABLE: &[(&str, Entry)] = &[$((stringify!($name), $name)),*];
    };
}

table! {
    twf_stirling1u twf_stirling1s twf_stirling2 twf_stirling1u_row twf_stirling1s_row twf_stirling2_row
    twf_stirling1u_col twf_stirling1s_col twf_stirling2_col twf_stirling1u_table twf_stirling1s_table
    twf_stirling2_table twf_twelvefold twf_balls_in_boxes twf_poly_add twf_poly_sub twf_poly_mul twf_poly_derivative
    twf_poly_scale twf_poly_product twf_poly_taylor_shift twf_poly_integral twf_series_inv twf_series_div
    twf_series_ln twf_series_exp twf_series_pow twf_series_sqrt twf_factorial twf_factorial_seq
    twf_inverse_factorial_seq twf_falling_factorial twf_rising_factorial twf_binomial twf_binomial_many
    twf_binomial_row twf_binomial_col twf_binomial_table twf_binomial_series twf_binomial_sum twf_binomial_sum_many
    twf_factorial_valuation twf_binomial_valuation twf_multinomial_valuation twf_multichoose twf_multinomial
    twf_multiset_permutations twf_multiset_no_adjacent twf_fibonacci twf_fibonacci_seq twf_catalan_seq twf_bell_seq
    twf_partitions_seq twf_catalan twf_bell twf_partitions twf_partitions_at_most_seq twf_bernoulli_seq twf_eulerian
    twf_eulerian_row twf_eulerian_table twf_eulerian2_table twf_eulerian2 twf_eulerian2_row twf_power_sum
    twf_power_sum_seq twf_faulhaber twf_binomial_transform twf_binomial_transform_inverse twf_stirling_transform
    twf_stirling_transform_inverse twf_poly_to_falling twf_poly_from_falling twf_poly_to_rising twf_poly_from_rising
    twf_falling_to_values twf_falling_from_values
}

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

/// Read from the header, so a function that is missing from the table fails every test here.
pub fn functions() -> &'static [Function] {
    static FUNCTIONS: LazyLock<Vec<Function>> = LazyLock::new(|| {
        let header = include_str!(concat!(env!("OUT_DIR"), "/twelvefold.h"));
        let prototypes = header.split("\ntwf_status ").skip(1).filter(|text| !text.starts_with("twf_ctx_"));
        let functions: Vec<_> = prototypes.map(parse).collect();
        assert_eq!(functions.len(), TABLE.len());
        functions
    });
    &FUNCTIONS
}

fn parse(text: &'static str) -> Function {
    let (name, list) = text[..text.find(')').unwrap()].split_once('(').unwrap();
    let &(_, entry) = TABLE.iter().find(|row| row.0 == name).unwrap_or_else(|| panic!("{name} is not in the table"));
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
    Function { name, entry, parameters: list.split(',').map(parameter).collect() }
}
