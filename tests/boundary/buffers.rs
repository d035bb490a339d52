//! Where buffers lie: on top of each other, at any alignment, and against unmapped pages.

use crate::call::UNWRITTEN;
use crate::*;

const ARRAYS: [Role; 2] = [Role::Residues, Role::Integers];

#[test]
fn an_output_may_overlap_its_inputs_wholly_or_in_part() {
    for (m, size) in ROUTES.into_iter().flat_map(|m| [(m, 20), (m, 400)]) {
        let ctx = Ctx::new(m);
        for call in samples(m, size) {
            let expected = call.run(&ctx);
            for (index, _) in call.parameters(&ARRAYS) {
                for shift in [0, 1, -1, size as isize / 2, 1 - size as isize] {
                    let (input, at) = (&call.arrays[index], (2 * size as isize + shift) as usize);
                    let mut memory = vec![UNWRITTEN; 5 * size];
                    memory[2 * size..][..input.len()].copy_from_slice(input);
                    let (mut after, base) = (memory.clone(), memory.as_mut_ptr());
                    let place = |i: usize| {
                        if i == index { base.wrapping_add(2 * size).cast_const() } else { call.arrays[i].as_ptr() }
                    };
                    let status = unsafe { call.make(&ctx, base.add(at), place) };
                    assert_eq!(status, *expected.as_ref().err().unwrap_or(&Status::Ok));
                    expected.iter().for_each(|terms| after[at..][..terms.len()].copy_from_slice(terms));
                    assert_eq!(memory, after, "{call:?} shifted by {shift}");
                }
            }
        }
    }
}

#[test]
fn one_buffer_may_be_the_output_and_both_inputs() {
    let (m, size) = (ROUTES[0], 300);
    for mut call in samples(m, size) {
        if let [(a, _), (b, _)] = call.parameters(&[Role::Residues])[..] {
            call.arrays[b] = call.arrays[a].clone();
            let (ctx, mut memory) = (Ctx::new(m), call.arrays[a].clone());
            let base = memory.as_mut_ptr();
            assert_eq!(unsafe { call.make(&ctx, base, |_| base) }, Status::Ok);
            assert_eq!(Ok(memory), call.run(&ctx));
        }
    }
}

/// Readable memory between two stretches that are not.
struct Fenced(*mut u32);

impl Fenced {
    /// Words in each of the three parts: a whole number of pages, of any usual size.
    const WORDS: usize = 1 << 14;

    fn new() -> Self {
        unsafe {
            let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
            let start = libc::mmap(std::ptr::null_mut(), 12 * Self::WORDS, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(start, libc::MAP_FAILED);
            let open = start.cast::<u32>().add(Self::WORDS);
            assert_eq!(libc::mprotect(open.cast(), 4 * Self::WORDS, libc::PROT_READ | libc::PROT_WRITE), 0);
            Self(open)
        }
    }

    /// Copies `words` to lie against one fence.
    fn place(&self, words: &[u32], at_end: bool) -> *mut u32 {
        unsafe {
            let start = self.0.add(if at_end { Self::WORDS - words.len() } else { 0 });
            start.copy_from(words.as_ptr(), words.len());
            start
        }
    }
}

impl Drop for Fenced {
    fn drop(&mut self) {
        unsafe { libc::munmap(self.0.sub(Self::WORDS).cast(), 12 * Self::WORDS) };
    }
}

/// Sixteen lengths in a row that end at a fence start at every alignment.
#[test]
fn vector_code_stays_inside_its_buffers() {
    let (output, inputs) = (Fenced::new(), [(); 8].map(|()| Fenced::new()));
    for (m, backend) in ROUTES.into_iter().flat_map(|m| support::backends().map(move |backend| (m, backend))) {
        let ctx = Ctx::new(m).on(backend);
        for call in (1..=18).chain(330..346).flat_map(|size| samples(m, size)) {
            let expected = call.run(&ctx);
            for at_end in [true, false] {
                let out = output.place(&vec![UNWRITTEN; call.out_words], at_end);
                let status = unsafe { call.make(&ctx, out, |i| inputs[i].place(&call.arrays[i], at_end)) };
                let terms = unsafe { std::slice::from_raw_parts(out, call.out_words) }.to_vec();
                assert_eq!(if status == Status::Ok { Ok(terms) } else { Err(status) }, expected, "{call:?}");
            }
        }
    }
}

#[test]
fn a_misaligned_input_is_read_and_a_misaligned_output_is_refused() {
    let ctx = Ctx::new(ROUTES[0]);
    for call in samples(ROUTES[0], 20) {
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
