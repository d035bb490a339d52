//! Short rows by their recurrence, which is done before a first prime would be ready.

use super::list::List;
use crate::counting::triangle::Triangle;
use crate::error::Result;
use crate::memory::filled;

pub const LAST_ROW: usize = 128;
/// For one number of the second kind, an alternating sum beats more entries than this.
pub const LARGEST_BAND: u64 = 1200;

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

fn tabled_row(triangle: Triangle, n: usize) -> &'static [i128] {
    static FIRST_KIND: Table = tabled(Triangle::Stirling1);
    static SECOND_KIND: Table = tabled(Triangle::Stirling2);
    static EULERIAN: Table = tabled(Triangle::Eulerian);
    let table = match triangle {
        Triangle::Stirling2 => &SECOND_KIND,
        Triangle::Eulerian => &EULERIAN,
        _ => &FIRST_KIND,
    };
    &table[n * (n + 1) / 2..][..=n]
}

/// The first `len` entries of row n.
pub fn row(triangle: Triangle, n: usize, len: usize, negative: &dyn Fn(usize) -> bool) -> Result<List> {
    if n < TABLED_ROWS {
        let row = tabled_row(triangle, n);
        let mut list = List::with_room(len, 128 * (n as u64 + 1))?;
        for k in 0..len {
            let size = row.get(k).copied().unwrap_or(0);
            list.push_small(if negative(k) { -size } else { size });
        }
        return Ok(list);
    }
    // With an entry of zeros in front, for k = -1.
    let stride = width(n);
    let last = n.min(len - 1);
    let mut words = filled(0_u64, (last + 2) * stride)?;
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
    let mut list = List::with_room(len, ((last + 1) * stride * 64) as u64)?;
    for k in 0..len {
        push_words(
            &mut list,
            words.chunks(stride).nth(k + 1).unwrap_or_default(),
            negative(k),
        );
    }
    Ok(list)
}

fn push_words(list: &mut List, words: &[u64], negative: bool) {
    let len = words.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1);
    list.push(
        words[..len].iter().flat_map(|&word| [word as u32, (word >> 32) as u32]),
        32,
        negative,
    );
}

/// One Stirling number. It needs only the entries (j + d, j) for j up to k and d up to n - k, a column at a time.
pub fn entry(triangle: Triangle, n: usize, k: usize, negative: bool) -> Result<List> {
    debug_assert!(k <= n && n <= LAST_ROW);
    let stride = width(n);
    let mut words = filled(0_u64, (n - k + 1) * stride)?;
    let mut lens = [1; LAST_ROW + 1];
    words[0] = 1;
    for j in 1..=k {
        let (first, rest) = words.split_at_mut(stride);
        let mut above = &*first;
        let mut len = 1;
        for ((d, entry), own_len) in (1..).zip(rest.chunks_exact_mut(stride)).zip(&mut lens) {
            let weight = if triangle == Triangle::Stirling2 { j } else { j + d - 1 } as u128;
            len = len.max(*own_len);
            let mut carry = 0;
            for (word, &above) in entry[..len].iter_mut().zip(above) {
                let sum = u128::from(*word) + u128::from(above) * weight + u128::from(carry);
                *word = sum as u64;
                carry = (sum >> 64) as u64;
            }
            if carry > 0 {
                entry[len] = carry;
                len += 1;
            }
            *own_len = len;
            above = entry;
        }
    }
    let mut list = List::with_room(1, stride as u64 * 64)?;
    push_words(&mut list, &words[(n - k) * stride..], negative);
    Ok(list)
}
