//! Rows of the first kind of a middling length: x (x + 1) ... (x + n - 1), multiplied out three factors at a time.
//!
//! The coefficients lie side by side, in a table with a line for each of their 32-bit words, so that a vector holds one
//! word of several. It is cubic in n, but needs no CRT, and at n = 1000 took 8.4 ms against 12.6.

use super::list::List;
use crate::error::Result;
use crate::memory::{Block, filled, push};
use crate::simd::{Backend, MAX_LANES, kernel};
use alloc::vec::Vec;
use core::ops::Range;

/// The factors that one pass multiplies by.
const DEGREE: usize = 3;
/// Up to this n, the coefficients of their product sum to less than 2^32, so that a carry fits a word.
pub const LAST_ROW: usize = 1600;
const _: () = assert!((LAST_ROW as u64).pow(DEGREE as u32) < 1 << 32);
/// The zeros in front of each line. [`DEGREE`] of them are read, and the rest keep the line aligned.
const PAD: usize = MAX_LANES;

/// What one pass multiplies by.
#[derive(Clone, Copy)]
struct Cubic {
    backend: Backend,
    /// Highest first.
    coefficients: [u32; DEGREE + 1],
}

impl Cubic {
    /// The product of x + i, over at most [`DEGREE`] factors.
    fn product_of(backend: Backend, factors: Range<usize>) -> Self {
        let mut coefficients = [0; DEGREE + 1];
        coefficients[DEGREE] = 1;
        for i in factors {
            for j in 0..DEGREE {
                coefficients[j] = coefficients[j] * i as u32 + coefficients[j + 1];
            }
            coefficients[DEGREE] *= i as u32;
        }
        Self { backend, coefficients }
    }

    fn backend(self) -> Backend {
        self.backend
    }
}

/// One word of every coefficient. Those from `width` on are zero.
struct Line {
    words: Block,
    width: usize,
}

impl Line {
    fn zeros(room: usize) -> Result<Self> {
        let words = Block::new(PAD + room)?;
        Ok(Self { words, width: 0 })
    }

    /// Sets the width to the fewest whole vectors, given that it is at most `bound`.
    fn trim(&mut self, bound: usize) {
        let vectors = self.words[PAD..][..bound].as_chunks::<MAX_LANES>().0;
        let last = vectors.iter().rposition(|vector| *vector != [0; MAX_LANES]);
        self.width = last.map_or(0, |last| (last + 1) * MAX_LANES);
    }
}

/// The first `len` terms.
pub fn row(backend: Backend, n: usize, len: usize, negative: &dyn Fn(usize) -> bool) -> Result<List> {
    debug_assert!(n <= LAST_ROW);
    let room = len.min(n + 1).next_multiple_of(MAX_LANES);
    let mut table = Vec::new();
    let mut carries = Line::zeros(room)?;
    push(&mut table, Line::zeros(room)?)?;
    table[0].words[PAD] = 1;
    table[0].trim(room);

    for first in (0..n).step_by(DEGREE) {
        let factor = Cubic::product_of(backend, first..n.min(first + DEGREE));
        // A pass adds at most one line.
        if table[table.len() - 1].width > 0 {
            push(&mut table, Line::zeros(room)?)?;
        }
        for line in &mut table {
            let width = (line.width + MAX_LANES).max(carries.width).min(room);
            multiply(
                factor,
                &mut line.words[..PAD + width],
                &mut carries.words[PAD..][..width],
            );
            line.trim(width);
            carries.trim(width);
        }
    }

    let words: usize = table.iter().map(|line| line.width).sum();
    let mut list = List::with_room(len, u64::from(u32::BITS) * (words + len) as u64)?;
    let mut entry = filled(0, table.len().div_ceil(2))?;
    for k in 0..len {
        let word = |line: &Line| {
            if k < line.width {
                u64::from(line.words[PAD + k])
            } else {
                0
            }
        };
        for (wide, lines) in entry.iter_mut().zip(table.chunks(2)) {
            *wide = word(&lines[0]) | lines.get(1).map_or(0, word) << 32;
        }
        list.push_words(&entry, negative(k));
    }
    Ok(list)
}

kernel!(
    /// Takes in the `carries` from the line below, and leaves those for the line above. It goes from the highest
    /// coefficient down, so as to work in place.
    fn multiply<V>(factor: Cubic, line: &mut [u32], carries: &mut [u32]) {
        let weights = factor.coefficients.map(V::splat);
        for (i, carry) in carries.chunks_exact_mut(V::LANES).enumerate().rev() {
            let window = &mut line[PAD - DEGREE + i * V::LANES..][..DEGREE + V::LANES];
            let terms = |j: usize| V::load_whole(&window[j..]);
            let mut sum = V::splat(1).mul_wide(V::load_whole(carry)) + weights[DEGREE].mul_wide(terms(DEGREE));
            for (j, weight) in weights[..DEGREE].iter().enumerate() {
                sum = sum + weight.mul_wide_by(terms(j), terms(j + 1));
            }
            V::low(sum).store_whole(&mut window[DEGREE..]);
            V::high(sum).store_whole(carry);
        }
    }
);
