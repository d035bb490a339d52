//! Berlekamp-Massey by divide and conquer, as in the half-gcd: the shortest recurrence of a sequence s, modulo a prime.
//!
//! Its steps keep two polynomials: C, the denominator so far, and B, the last one that failed, times a power of x. Each step
//! replaces them with linear combinations, chosen by the next terms of C s and B s. So a run of steps is a 2 by 2
//! matrix of polynomials, and it is decided by as many terms of those two products as it has steps.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::slices::{self, head, tail, trimmed};
use crate::poly::Cyclic;
use crate::ring::Ring;

/// Steps that are taken one by one. A matrix usually has half as many terms as it has steps, and a few more, so runs
/// of this times a power of two just fit their NTTs.
const RUN: usize = 120;

/// Row after row.
type PolyMatrix<'r> = [[Buffer<'r>; 2]; 2];

struct Search<'r> {
    ring: &'r Ring,
    steps: usize,
    order: usize,
}

/// C and B after the last step, each times some unit.
pub struct Recurrences<'r> {
    /// It has one more term than its order.
    pub current: Buffer<'r>,
    /// Likewise, with the order that it had when it failed, and then times a power of x.
    pub previous: Buffer<'r>,
}

pub fn last_two<'r>(ring: &'r Ring, s: &[u32]) -> Result<Recurrences<'r>> {
    debug_assert!(ring.is_prime());
    // At first C is 1 and B is x, which counts as having failed by 1.
    let mut search = Search {
        ring,
        steps: 0,
        order: 0,
    };
    let mut failure = ring.shifted(s, 1, s.len())?;
    slices::add(ring.m, &mut failure, &[1]);
    let [first_row, second_row] = search.run([s, &failure])?;
    let combined = |[of_one, of_x]: [Buffer<'r>; 2], degree: usize| {
        let mut sum = ring.shifted(&of_x, 1, degree + 1)?;
        slices::add(ring.m, &mut sum, &of_one);
        Ok(sum)
    };
    Ok(Recurrences {
        current: combined(first_row, search.order)?,
        previous: combined(second_row, s.len() + 1 - search.order)?,
    })
}

/// The denominator of a shortest recurrence that `s` obeys. It starts with 1, and has one more term than the order.
pub fn denominator<'r>(ring: &'r Ring, s: &[u32]) -> Result<Buffer<'r>> {
    let mut c = last_two(ring, s)?.current;
    let unit = ring.m.inverse(c[0]);
    slices::scale(ring.m, &mut c, unit);
    Ok(c)
}

impl<'r> Search<'r> {
    /// The matrix of as many steps as there are terms of C s and B s.
    fn run(&mut self, errors: [&[u32]; 2]) -> Result<PolyMatrix<'r>> {
        let count = errors[0].len();
        if count <= RUN {
            return self.one_by_one(errors);
        }
        let half = count.div_ceil(RUN).next_power_of_two() / 2 * RUN;
        let first = self.run(errors.map(|error| &error[..half]))?;
        let reach = longest(&first) - 1;
        let [[c], [b]] = self.apply(
            &first,
            [errors.map(|error| tail(error, half - reach))],
            reach,
            count - half,
        )?;
        let second = self.run([&c, &b])?;
        let columns = [0, 1].map(|j| [&first[0][j][..], &first[1][j]]);
        let product = self.apply(&second, columns, 0, longest(&second) + reach)?;
        Ok(product.map(|row| row.map(trim)))
    }

    /// `len` terms from `start` on of the matrix times each column. Higher terms may wrap around onto lower ones.
    fn apply<const COLUMNS: usize>(
        &self,
        matrix: &PolyMatrix<'r>,
        columns: [[&[u32]; 2]; COLUMNS],
        start: usize,
        len: usize,
    ) -> Result<[[Buffer<'r>; COLUMNS]; 2]> {
        let mut cyclic = Cyclic::new(self.ring, start + len, 2, 2 * longest(matrix))?;
        let columns = each(columns, |column| each(column, |entry| cyclic.spectrum(entry)))?;
        each(matrix.each_ref(), |row| {
            let [left, right] = each(row.each_ref(), |entry| cyclic.spectrum(entry))?;
            each(columns.each_ref(), |[top, bottom]| {
                cyclic.sum(&[[&left, top], [&right, bottom]], start, len)
            })
        })
    }

    /// Each of C and B is a row: its errors, and then its two entries of the matrix, with their terms in turns. The
    /// part that matters is a window, which moves right as the errors are used up and the entries grow.
    fn one_by_one(&mut self, errors: [&[u32]; 2]) -> Result<PolyMatrix<'r>> {
        let m = self.ring.m;
        let count = errors[0].len();
        let [mut c, mut b, mut old] = [[0; 3 * RUN + 2]; 3];
        let mut end = count + 2;
        c[count] = 1;
        b[count + 1] = 1;
        c[..count].copy_from_slice(errors[0]);
        b[..count].copy_from_slice(errors[1]);
        for n in 0..count {
            let error = c[n];
            let lengthens = c[n] != 0 && 2 * self.order <= self.steps;
            old[n..end].copy_from_slice(if lengthens { &c[n..end] } else { &b[n..end] });
            if error != 0 {
                slices::scale(m, &mut c[n..end], b[n]);
                slices::add_scaled(m, &mut c[n..end], &b[n..end], m.neg(error));
            }
            self.steps += 1;
            self.order = if lengthens { self.steps - self.order } else { self.order };
            b[n + 1..count].copy_from_slice(&old[n..count - 1]);
            slices::assign_shifted(&mut b[count..end + 2], 2, &old[count..end]);
            end = end.max(trimmed(&b[..end + 2]).len());
        }
        each([&c, &b], |row| {
            each([0, 1], |column| {
                let terms = tail(head(row, end), count + column);
                let mut entry = self.ring.zeros(count + 1)?;
                slices::every_second(m, &mut entry, terms);
                Ok(trim(entry))
            })
        })
    }
}

fn trim(mut entry: Buffer<'_>) -> Buffer<'_> {
    entry.truncate(trimmed(&entry).len());
    entry
}

fn longest(matrix: &PolyMatrix<'_>) -> usize {
    matrix
        .as_flattened()
        .iter()
        .fold(1, |longest, entry| longest.max(entry.len()))
}

/// `items.map(job)`, for a job that may fail.
fn each<T, U, const N: usize>(items: [T; N], job: impl FnMut(T) -> Result<U>) -> Result<[U; N]> {
    let results = items.map(job);
    match results.iter().find_map(|result| result.as_ref().err()) {
        Some(&error) => Err(error),
        None => Ok(results.map(|result| result.unwrap_or_else(|_| unreachable!()))),
    }
}
