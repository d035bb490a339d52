//! Short rows by their recurrence, which is done before a first prime would be ready.

use super::list::List;
use crate::counting::triangle::Triangle;
use crate::error::Result;
use crate::memory::reserve;
use alloc::vec::Vec;
use core::ops::Range;

pub const LAST_ROW: usize = 128;

/// The 64-bit words in an entry of row n, which is at most n! and so at most n^n.
fn width(n: usize) -> usize {
    n * (n.max(1).ilog2() as usize + 1) / 64 + 1
}

/// The rows whose entries fit an `i128` are worked out by the compiler, and stored end to end.
const TABLED_ROWS: usize = 34;
type Table = [i128; TABLED_ROWS * (TABLED_ROWS + 1) / 2];

const fn tabled(triangle: Triangle) -> Table {
    let mut table: Table = [0; _];
    table[0] = 1;
    let mut n = 1;
    while n < TABLED_ROWS {
        let row = n * (n + 1) / 2;
        let above = row - n;
        let mut k = 0;
        while k <= n {
            let (a, b) = triangle.weights_at(n, k);
            if k < n {
                table[row + k] += a as i128 * table[above + k];
            }
            if k > 0 {
                table[row + k] += b as i128 * table[above + k - 1];
            }
            k += 1;
        }
        n += 1;
    }
    table
}

/// These entries of row n.
pub fn row(triangle: Triangle, n: usize, wanted: Range<usize>, negative: &dyn Fn(usize) -> bool) -> Result<List> {
    if n < TABLED_ROWS {
        static TABLES: [Table; 3] = [
            tabled(Triangle::Stirling1),
            tabled(Triangle::Stirling2),
            tabled(Triangle::Eulerian),
        ];
        let table =
            &TABLES[usize::from(triangle == Triangle::Stirling2) + 2 * usize::from(triangle == Triangle::Eulerian)];
        let row = &table[n * (n + 1) / 2..][..=n];
        let mut list = List::with_room(wanted.len(), 128 * (n + 1))?;
        for (index, size) in wanted.map(|k| row.get(k).copied().unwrap_or(0)).enumerate() {
            list.push_small(if negative(index) { -size } else { size });
        }
        return Ok(list);
    }
    // With an entry of zeros in front, for k = -1.
    let stride = width(n);
    let last = n.min(wanted.end - 1);
    let mut words = Vec::new();
    reserve(&mut words, (last + 2) * stride)?;
    words.resize((last + 2) * stride, 0_u64);
    words[stride] = 1;
    for i in 1..=n {
        let live = width(i);
        for k in (0..=i.min(last)).rev() {
            let (a, b) = triangle.weights_at(i, k);
            let (left, entry) = words[k * stride..].split_at_mut(stride);
            let mut carry = 0;
            for (word, &left) in entry[..live].iter_mut().zip(&*left) {
                let sum = u128::from(*word) * u128::from(a) + u128::from(left) * u128::from(b) + carry;
                *word = sum as u64;
                carry = sum >> 64;
            }
        }
    }
    let mut list = List::with_room(wanted.len(), (last + 1) * stride * 64)?;
    for (index, k) in wanted.enumerate() {
        let entry = words.chunks(stride).nth(k + 1).unwrap_or_default();
        let entry = &entry[..entry.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1)];
        list.push(
            entry.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]),
            32,
            negative(index),
        );
    }
    Ok(list)
}
