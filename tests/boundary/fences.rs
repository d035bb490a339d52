//! Buffers that lie against unmapped pages.

use crate::call::UNWRITTEN;
use crate::*;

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
            assert_eq!(
                libc::mprotect(open.cast(), 4 * Self::WORDS, libc::PROT_READ | libc::PROT_WRITE),
                0
            );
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
    let output = Fenced::new();
    let inputs = [(); 8].map(|()| Fenced::new());
    for (m, backend) in KINDS_OF_MODULUS
        .into_iter()
        .flat_map(|m| support::backends().map(move |backend| (m, backend)))
    {
        let ctx = Ctx::new(m).on(backend);
        for call in (1..=18).chain(330..346).flat_map(|size| samples(m, size)) {
            let expected = call.run(&ctx);
            for at_end in [true, false] {
                let out = output.place(&vec![UNWRITTEN; call.out_words], at_end);
                let status = unsafe { call.make(&ctx, out, |i| inputs[i].place(&call.arrays[i], at_end)) };
                let terms = unsafe { std::slice::from_raw_parts(out, call.out_words) }.to_vec();
                assert_eq!(
                    if status == Status::Ok { Ok(terms) } else { Err(status) },
                    expected,
                    "{call:?}"
                );
            }
        }
    }
}
