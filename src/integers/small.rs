//! Short rows and early columns of a triangle, by its recurrence, where that costs less than any primes would.
//!
//! It only ever multiplies by a word and adds, without vectors. So it works on whole machine words, rather than limbs.

use super::bounds;
use super::list::List;
use crate::counting::triangle::Triangle;
use crate::error::Result;
use crate::memory::filled;
use crate::progress::Progress;

pub const LAST_ROW: usize = 128;
/// For one number of the second kind, an alternating sum beats more entries than this.
pub const LARGEST_BAND: u64 = 1200;

/// Up to this k, the recurrence on all the columns before it beats the primes. At k = 64 it was 7 to 10 times as fast.
pub const LAST_COLUMN: u64 = 320;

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
        list.push_words(words.chunks(stride).nth(k + 1).unwrap_or_default(), negative(k));
    }
    Ok(list)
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
    list.push_words(&words[(n - k) * stride..], negative);
    Ok(list)
}

/// The first `len` entries of column k of a Stirling triangle, for a positive k. Only its latest row is kept.
pub fn column(
    progress: Progress<'_>,
    triangle: Triangle,
    k: usize,
    len: usize,
    negative: &dyn Fn(usize) -> bool,
) -> Result<List> {
    let bits = |n: usize, k: usize| bounds::bits(bounds::entry(triangle, n as u64, k as u64));
    let most_bits = (1..=k).map(|j| bits(len - 1, j)).max().unwrap_or(0);
    let stride = most_bits as usize / 64 + 2;
    let mut list = List::with_room(len, (0..len).map(|n| bits(n, k)).sum())?;
    let mut words = filled(0_u64, (k + 1) * stride)?;
    let mut lens = [1; LAST_COLUMN as usize + 1];
    words[0] = 1;
    list.push_words(&[], false);
    for n in 1..len {
        for j in (1..=k.min(n)).rev() {
            let (left, entry) = words[(j - 1) * stride..].split_at_mut(stride);
            let weight = triangle.weights_at(n, j).0;
            lens[j] = scale_and_add(entry, weight, &left[..lens[j].max(lens[j - 1])]);
        }
        words[0] = 0;
        list.push_words(&words[k * stride..][..lens[k]], negative(n));
        progress.part((2 * n) as f64 / (len * len) as f64).done()?;
    }
    Ok(list)
}

/// `entry = entry * weight + addend`, where the addend has no fewer words. Returns how many the entry now has.
#[inline]
fn scale_and_add(entry: &mut [u64], weight: u32, addend: &[u64]) -> usize {
    let mut carry = 0;
    for (word, &addend) in entry.iter_mut().zip(addend) {
        let sum = u128::from(*word) * u128::from(weight) + u128::from(addend) + u128::from(carry);
        *word = sum as u64;
        carry = (sum >> 64) as u64;
    }
    entry[addend.len()] = carry;
    addend.len() + usize::from(carry > 0)
}
