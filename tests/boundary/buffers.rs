//! Where buffers lie: on top of each other, and at any alignment.

use crate::call::UNWRITTEN;
use crate::*;

const ARRAYS: [Role; 6] = [
    Role::Residues,
    Role::Words,
    Role::Integers,
    Role::Queries,
    Role::Shape,
    Role::Lens,
];

#[test]
fn an_output_may_overlap_its_inputs_wholly_or_in_part() {
    for (m, size) in KINDS_OF_MODULUS.into_iter().flat_map(|m| [(m, 20), (m, 400)]) {
        let ctx = Ctx::new(m);
        for call in samples(m, size) {
            let expected = call.run(&ctx);
            for (index, _) in call.parameters(&ARRAYS) {
                for shift in [0, 1, -1, size as isize / 2, 1 - size as isize] {
                    let input = &call.arrays[index];
                    let at = (2 * size as isize + shift * call.words_per_term() as isize) as usize;
                    let mut memory = vec![UNWRITTEN; 6 * size];
                    memory[2 * size..][..input.len()].copy_from_slice(input);
                    let mut after = memory.clone();
                    let base = memory.as_mut_ptr();
                    let place = |i: usize| {
                        if i == index {
                            base.wrapping_add(2 * size).cast_const()
                        } else {
                            call.arrays[i].as_ptr()
                        }
                    };
                    let status = unsafe { call.make(&ctx, base.add(at), place) };
                    assert_eq!(status, *expected.as_ref().err().unwrap_or(&Status::Ok));
                    expected
                        .iter()
                        .for_each(|terms| after[at..][..terms.len()].copy_from_slice(terms));
                    assert_eq!(memory, after, "{call:?} shifted by {shift}");
                }
            }
        }
    }
}

#[test]
fn one_buffer_may_be_the_output_and_both_inputs() {
    let m = KINDS_OF_MODULUS[0];
    let size = 300;
    for mut call in samples(m, size) {
        if let [(a, _), (b, _)] = call.parameters(&[Role::Residues])[..] {
            call.arrays[b] = call.arrays[a].clone();
            let ctx = Ctx::new(m);
            let mut memory = call.arrays[a].clone();
            let base = memory.as_mut_ptr();
            let place = |i: usize| {
                if i == a || i == b {
                    base
                } else {
                    call.arrays[i].as_ptr()
                }
            };
            let status = unsafe { call.make(&ctx, base, place) };
            // A polynomial has no inverse modulo itself.
            let has_answer = call.function.name != "twf_poly_inverse_mod";
            assert_eq!(status == Status::Ok, has_answer);
            assert_eq!(has_answer.then_some(memory), call.run(&ctx).ok());
        }
    }
}

#[test]
fn a_misaligned_input_is_read_and_a_misaligned_output_is_refused() {
    let ctx = Ctx::new(KINDS_OF_MODULUS[0]);
    for call in all_samples(KINDS_OF_MODULUS[0], 20) {
        for (index, _) in call.parameters(&ARRAYS) {
            let mut words = vec![0_u32; call.arrays[index].len() + 1];
            let odd = words.as_mut_ptr().cast::<u8>().wrapping_add(1);
            unsafe { odd.copy_from(call.arrays[index].as_ptr().cast(), 4 * call.arrays[index].len()) };
            assert_eq!(call.with(index, odd as u64).run(&ctx), call.run(&ctx), "{call:?}");
        }
        if call.has("ctx") {
            let mut out = vec![0_u32; call.out_words + 1];
            assert_eq!(call.with(1, out.as_mut_ptr() as u64 + 2).run(&ctx), Err(Status::Domain));
        }
    }
}
