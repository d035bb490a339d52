use crate::allocator::metered;
use crate::*;

const M: u64 = 998_244_353;
const MAX_LEN: u64 = twelvefold::MAX_LEN as u64;
const POINTERS: [Role; 4] = [Role::Context, Role::Output, Role::Residues, Role::Integers];

#[test]
fn every_sample_is_accepted() {
    samples(M, 40).for_each(|call| assert_eq!(call.run(&Ctx::new(M)).err(), None, "{call:?}"));
}

#[test]
fn a_null_pointer_is_refused_and_named() {
    let ctx = Ctx::new(M);
    for call in samples(M, 9) {
        for (index, name) in call.parameters(&POINTERS) {
            assert_eq!(call.with(index, 0).run(&ctx), Err(Status::Null), "{call:?}");
            assert!(name == "ctx" || !call.has("ctx") || ctx.last_error() == format!("{name} is NULL"));
        }
    }
}

#[test]
fn an_empty_output_is_accepted_with_null_pointers_and_any_integers() {
    for mut call in samples(M, 9).filter(|call| ["out_len", "count", "rows"].iter().any(|name| call.has(name))) {
        for (index, _) in call.parameters(&[Role::Output, Role::Residues, Role::Integers, Role::Length]) {
            call = call.with(index, 0);
        }
        for (index, _) in call.parameters(&[Role::Integer]) {
            call = call.with(index, -1_i64 as u64);
        }
        call.out_words = 0;
        assert_eq!(call.run(&Ctx::new(M)), Ok(vec![]), "{call:?}");
    }
}

/// The buffers are far shorter than these lengths claim, so reading first would crash.
#[test]
fn a_length_past_the_limit_is_refused_before_anything_else() {
    let ctx = Ctx::new(M);
    for call in samples(M, 16) {
        for (index, _) in call.parameters(&[Role::Length]) {
            for len in [MAX_LEN + 1, 1 << 32, 1 << 62, 1 << 63, u64::MAX] {
                let call = call.with(index, len);
                assert_eq!(call.run(&ctx), Err(Status::TooLarge), "{call:?}");
                for (pointer, _) in call.parameters(&POINTERS) {
                    assert_eq!(call.with(pointer, 0).run(&ctx), Err(Status::TooLarge), "{call:?}");
                }
            }
        }
    }
}

#[test]
fn an_unreduced_term_is_refused_with_its_index_and_value() {
    for backend in support::backends() {
        let ctx = Ctx::new(M).on(backend);
        for call in samples(M, 70) {
            for (index, name) in call.parameters(&[Role::Residues]) {
                for (at, value) in [(0, M as u32), (33, u32::MAX), (69, M as u32)] {
                    let mut call = call.clone();
                    call.arrays[index][at] = value;
                    assert_eq!(call.run(&ctx), Err(Status::Unreduced), "{call:?}");
                    assert!(ctx.last_error().starts_with(&format!("{name}[{at}] is {value},")));
                    // Even when no term is wanted.
                    assert_eq!(call.with(2, 0).run(&ctx), Err(Status::Unreduced), "{call:?}");
                }
            }
        }
    }
}

#[test]
fn a_constant_out_of_place_is_refused_with_its_value() {
    let ctx = Ctx::new(M);
    for call in samples(M, 9) {
        for (index, name) in call.parameters(&[Role::Constant]) {
            for value in [0, 6, u32::MAX.into(), if name == "rule" { 2 } else { 3 }] {
                assert_eq!(call.with(index, value).run(&ctx), Err(Status::Domain));
                assert!(ctx.last_error().starts_with(&format!("{name} is {value},")));
            }
        }
    }
}

#[test]
fn a_negative_integer_is_signed_or_outside_or_refused() {
    let zero_outside =
        "stirling1u stirling1s stirling2 binomial binomial_sum multichoose eulerian eulerian2 q_binomial";
    for call in samples(M, 9) {
        for (index, name) in call.parameters(&[Role::Integer]) {
            let answer = call.with(index, -2_i64 as u64).run(&Ctx::new(M));
            match name {
                "x" | "c" | "q" | "r" | "num" | "den" | "exponent" => assert!(answer.is_ok(), "{call:?}"),
                _ if zero_outside.split(' ').any(|name| name == &call.function.name[4..]) => {
                    assert_eq!(answer, Ok(vec![0]))
                }
                _ => assert_eq!(answer, Err(Status::Domain), "{call:?}"),
            }
        }
    }
}

/// An overflow would panic in this build, and a panic fails `Status::of`.
#[test]
fn extreme_integers_never_wrap_and_are_refused_before_any_allocation() {
    let extremes = [
        i64::MIN,
        -1,
        0,
        1,
        6,
        1 << 26,
        (1 << 31) - 1,
        (1 << 32) - 1,
        1 << 32,
        i64::MAX - 1,
        i64::MAX,
    ]
    .map(|x| x as u64);
    let mut refusals = 0;
    for m in support::MODULI {
        for sample in samples(m, 9).chain(samples(m, 4)) {
            let mut calls = vec![sample.clone()];
            for (index, _) in sample.parameters(&[Role::Integer, Role::Integers]) {
                let bent = |call: &Call, value: u64| match call.arrays[index].len() {
                    0 => call.with(index, value),
                    len => {
                        let mut call = call.clone();
                        call.arrays[index] = call::words(vec![value; len / 2]);
                        call
                    }
                };
                calls = calls
                    .iter()
                    .flat_map(|call| extremes.map(|value| bent(call, value)))
                    .collect();
            }
            let ctx = Ctx::new(m);
            for call in calls.iter().filter(|call| call.run(&ctx) == Err(Status::TooLarge)) {
                assert_eq!(
                    call.run_inside(&Ctx::new(m), |call| _ = metered(0, call)),
                    Err(Status::TooLarge),
                    "{call:?}"
                );
                refusals += 1;
            }
        }
    }
    assert!(refusals > 1000);
}

#[test]
fn an_output_longer_than_l_is_filled_or_refused_before_any_allocation() {
    let m = 1_000_000_000;
    let len = (1 << 22) + 1;
    for mut call in samples(m, 9).filter(|call| call.has("out_len")) {
        call.out_words = len;
        let answer = call
            .with(2, len as u64)
            .run_inside(&Ctx::new(m), |call| _ = metered(0, call));
        assert_ne!(answer.err(), Some(Status::NoMemory), "{call:?}");
    }
}

/// Missing terms are zero, down to an empty array. Modulo 1 that is even a unit.
#[test]
fn a_short_array_is_the_same_as_one_padded_with_zeros() {
    let length_matters = |call: &Call, name| {
        ["twf_poly_product", "twf_poly_integral", "twf_falling_from_values"].contains(&call.function.name)
            || call.function.name.starts_with("twf_recurrence_")
            || ["points", "values", "weights"].contains(&name) && !call.function.name.ends_with("_newton")
    };
    for m in support::MODULI {
        let ctx = Ctx::new(m);
        for call in [3, 9, 330].into_iter().flat_map(|size| samples(m, size)) {
            for (index, name) in call.parameters(&[Role::Residues]) {
                for kept in 0..3 {
                    let mut padded = call.clone();
                    padded.arrays[index][kept..].fill(0);
                    let short = call.with(index + 1, kept as u64).run(&ctx);
                    let padded = padded.run(&ctx);
                    assert!(short == padded || length_matters(&call, name), "{call:?} modulo {m}");
                }
            }
        }
    }
}

/// Each length and integer is drawn apart from the others. A panic fails `Status::of`.
#[test]
fn unrelated_arguments_get_the_same_terms_on_every_backend_and_at_any_length() {
    let calls_each = 12;
    for m in support::MODULI {
        let contexts = support::backends().map(|name| Ctx::new(m).on(name)).collect::<Vec<_>>();
        let mut random = Random(m);
        for sample in samples(m, 400)
            .collect::<Vec<_>>()
            .iter()
            .cycle()
            .take(calls_each * functions().len())
        {
            let mut call = sample.clone();
            for (index, name) in sample.parameters(&[Role::Length, Role::Integer]) {
                let bound = [3, 20, 70, 400][random.below(4) as usize];
                if ["out_len", "a_len", "b_len"].contains(&name) || sample.function.parameters[index].1 == Role::Integer
                {
                    let value = random.below(bound);
                    call = call.with(index, value);
                    call.out_words = if name == "out_len" {
                        value as usize
                    } else {
                        call.out_words
                    };
                }
            }
            let answers: Vec<_> = contexts.iter().map(|ctx| call.run(ctx)).collect();
            assert!(
                answers.iter().all(|answer| *answer == answers[0]),
                "{call:?} modulo {m}"
            );
            if let (Ok(terms), true) = (&answers[0], call.has("out_len")) {
                call = call.with(2, 400);
                call.out_words = 400;
                assert!(
                    call.run(&contexts[0]).ok().is_none_or(|more| more.starts_with(terms)),
                    "{call:?} modulo {m}"
                );
            }
        }
    }
}
