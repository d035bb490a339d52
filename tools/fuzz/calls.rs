//! Sequences of C calls on one context, good and bad. Each must answer as a new context does on the portable backend,
//! and an exact integer must agree with its residue.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/boundary/call.rs"]
mod call;
#[allow(dead_code)]
#[path = "../../tests/boundary/handles.rs"]
mod handles;
#[path = "../../tests/support/mod.rs"]
mod support;
#[allow(dead_code)]
#[path = "../../tests/boundary/table.rs"]
mod table;

use call::{Call, INTEGERS};
use handles::{Ctx, Status};
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use support::{MODULI, Random};
use table::{FUNCTIONS, Function, Role};

/// Past the quadratic algorithms, and still quick.
const LONGEST: usize = 700;
const MOST_CALLS: usize = 12;

fn functions(are_exact: bool) -> Vec<&'static Function> {
    FUNCTIONS
        .iter()
        .filter(|function| function.is_exact() == are_exact)
        .collect()
}

/// Near 0, near a large power of two, or near an end. Those between would be right to take seconds.
fn integer(input: &mut Unstructured) -> Result<i64> {
    let centre = *input.choose(&[0, 0, 0, 1 << 40, 1 << 62, i64::MAX])?;
    Ok(centre.wrapping_add(input.int_in_range(-3..=LONGEST as i64)?))
}

/// A valid call, with some of its arguments changed.
fn bent_call(input: &mut Unstructured, m: u64) -> Result<Call> {
    let function = *input.choose(&functions(false))?;
    let size = input.int_in_range(1..=LONGEST)?;
    let mut call = Call::sample(function, m, size, &mut Random(input.arbitrary::<u8>()?.into()));
    for (index, &(name, role)) in function.parameters.iter().enumerate() {
        if !input.ratio(1, 3)? {
            continue;
        }
        match role {
            Role::Natural | Role::Signed | Role::Kind | Role::Rule => call = call.with(index, integer(input)? as u64),
            Role::Count if name == "out_len" => call = call.with_out_len(input.int_in_range(0..=LONGEST)?),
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

fn check_an_exact_value(input: &mut Unstructured, ctx: &Ctx, m: u64) -> Result<()> {
    let mut call = Call::sample(input.choose(&functions(true))?, m, 1, &mut Random(0));
    for (index, _) in call.parameters(&INTEGERS) {
        call = call.with(index, integer(input)? as u64);
    }
    if let Ok(expected @ [_]) = call.run(ctx).as_deref() {
        let answer = call.twin().run(ctx);
        let is_refused = matches!(answer, Err(Status::TooLarge | Status::Modulus));
        assert!(answer.as_deref() == Ok(expected) || is_refused, "{call:?} modulo {m}");
    }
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
