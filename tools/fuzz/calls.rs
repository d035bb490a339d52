//! Sequences of C calls on one context, good and bad. Each must answer as a new context does on the portable backend,
//! and an exact integer must agree with its residue.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/boundary/call.rs"]
mod call;
#[path = "../../tests/support/mod.rs"]
mod support;
#[path = "../../tests/boundary/table.rs"]
mod table;

use call::{Call, Ctx, Status};
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use std::ffi::c_void;
use support::{MODULI, Random};
use table::{Role, functions};

/// Past the quadratic algorithms, and still quick.
const LONGEST: usize = 700;
const MOST_CALLS: usize = 12;

type Exact = unsafe extern "C" fn(*mut c_void, i64, i64) -> i32;

/// A function of one integer ignores the second.
macro_rules! exact_values {
    ($($name:ident)*) => {
        unsafe extern "C" {
            $(fn $name(ints: *mut c_void, _: i64, _: i64) -> i32;)*
        }
        const EXACT: &[(&str, Exact)] = &[$((stringify!($name), $name)),*];
    };
}

exact_values! {
    twf_exact_factorial twf_exact_falling_factorial twf_exact_rising_factorial twf_exact_binomial twf_exact_multichoose
    twf_exact_catalan twf_exact_fibonacci twf_exact_derangements twf_exact_eulerian twf_exact_partitions
    twf_exact_power_sum twf_exact_stirling1u twf_exact_stirling1s twf_exact_stirling2 twf_exact_bell
}

unsafe extern "C" {
    fn twf_ints_new(out: &mut *mut c_void) -> i32;
    fn twf_ints_free(ints: *mut c_void);
    fn twf_ints_size(ints: *mut c_void, index: usize) -> usize;
    fn twf_ints_decimal(ints: *mut c_void, out: *mut u8, out_len: usize, index: usize) -> i32;
}

/// Near 0, near a large power of two, or near an end. Those between would be right to take seconds.
fn integer(input: &mut Unstructured) -> Result<i64> {
    let centre = *input.choose(&[0, 0, 0, 1 << 40, 1 << 62, i64::MAX])?;
    Ok(centre.wrapping_add(input.int_in_range(-3..=LONGEST as i64)?))
}

/// A valid call, with some of its arguments changed.
fn bent_call(input: &mut Unstructured, m: u64) -> Result<Call> {
    let function = input.choose(functions())?;
    let size = input.int_in_range(1..=LONGEST)?;
    let mut call = Call::sample(function, m, size, &mut Random(input.arbitrary::<u8>()?.into()));
    for (index, &(name, role)) in function.parameters.iter().enumerate() {
        if !input.ratio(1, 3)? {
            continue;
        }
        match role {
            Role::Integer | Role::Constant => call = call.with(index, integer(input)? as u64),
            Role::Length if name == "out_len" => {
                call.out_words = input.int_in_range(0..=LONGEST)?;
                call = call.with(index, call.out_words as u64);
            }
            Role::Length if ["a_len", "b_len", "points_len", "values_len", "coeffs_len"].contains(&name) => {
                call = call.with(index, input.int_in_range(0..=size as u64)?);
            }
            Role::Residues => {
                let start = input.choose_index(size)?;
                let end = input.int_in_range(start..=size)?;
                let term = *input.choose(&[0, 1, m - 1, m / 2, m])?;
                call.arrays[index][start..end].fill(term as u32);
            }
            _ => {}
        }
    }
    Ok(call)
}

/// The exact answer modulo m, by way of its decimal digits, unless it is refused.
fn exact_residue(function: Exact, [first, second]: [i64; 2], m: u64) -> Option<u32> {
    let mut ints = std::ptr::null_mut();
    let mut text = vec![];
    let status = unsafe {
        assert_eq!(twf_ints_new(&mut ints), 0);
        let status = function(ints, first, second);
        if status == 0 {
            text.resize(3 * twf_ints_size(ints, 0) + 2, 0);
            assert_eq!(twf_ints_decimal(ints, text.as_mut_ptr(), text.len(), 0), 0);
        }
        twf_ints_free(ints);
        Status::of(status)
    };
    if status != Status::Ok {
        return None;
    }
    let digits = text.iter().filter(|symbol| symbol.is_ascii_digit());
    let magnitude = digits.fold(0, |value, digit| (value * 10 + u64::from(digit - b'0')) % m);
    let residue = if text[0] == b'-' { m - magnitude } else { magnitude };
    Some((residue % m) as u32)
}

fn check_an_exact_value(input: &mut Unstructured, ctx: &Ctx, m: u64) -> Result<()> {
    let &(name, exact) = input.choose(EXACT)?;
    let arguments = [integer(input)?, integer(input)?];
    let Some(expected) = exact_residue(exact, arguments, m) else {
        return Ok(());
    };
    let name = name.replace("exact_", "");
    let modular = functions().iter().find(|function| function.name == name).unwrap();
    let mut call = Call::sample(modular, m, 1, &mut Random(0));
    for ((index, _), argument) in call.parameters(&[Role::Integer]).into_iter().zip(arguments) {
        call = call.with(index, argument as u64);
    }
    let answer = call.run(ctx);
    assert!(
        answer == Ok(vec![expected]) || answer == Err(Status::TooLarge),
        "{call:?} modulo {m}"
    );
    Ok(())
}

fn run(input: &mut Unstructured) -> Result<()> {
    let m = match input.int_in_range(0..=2)? {
        0 => *input.choose(&MODULI)?,
        1 => input.int_in_range(1..=2 * LONGEST as u64)?,
        _ => input.int_in_range(1..=u32::MAX.into())?,
    };
    let backends: Vec<_> = support::backends().collect();
    let mut ctx = Ctx::new(m);
    for _ in 0..MOST_CALLS {
        if input.is_empty() {
            break;
        }
        match input.int_in_range(0..=9)? {
            0 => ctx = ctx.on(input.choose(&backends)?),
            1 | 2 => check_an_exact_value(input, &ctx, m)?,
            _ => {
                let call = bent_call(input, m)?;
                let fresh = Ctx::new(m).on("portable");
                assert_eq!(call.run(&ctx), call.run(&fresh), "{call:?} modulo {m}");
            }
        }
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    run(&mut Unstructured::new(bytes)).expect("no choice is from an empty list");
});
