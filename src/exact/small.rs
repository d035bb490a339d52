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

/// These entries of row n.
pub fn row(triangle: Triangle, n: usize, wanted: Range<usize>, negative: &dyn Fn(usize) -> bool) -> Result<List> {
    // With an entry of zeros in front, for k = -1.
    let (stride, last, mut words) = (width(n), n.min(wanted.end - 1), Vec::new());
    reserve(&mut words, (last + 2) * stride)?;
    words.resize((last + 2) * stride, 0_u64);
    words[stride] = 1;
    for i in 1..=n {
        let (live, ((a, a_slope), (b, b_slope))) = (width(i), triangle.weights(i as u32));
        for k in (0..=i.min(last)).rev() {
            let [a, b] =
                [(a, a_slope), (b, b_slope)].map(|(at_0, slope)| u64::from(at_0.wrapping_add_signed(slope * k as i32)));
            let ((left, entry), mut carry) = (words[k * stride..].split_at_mut(stride), 0);
            for (word, &left) in entry[..live].iter_mut().zip(&*left) {
                let sum = u128::from(*word) * u128::from(a) + u128::from(left) * u128::from(b) + carry;
                (*word, carry) = (sum as u64, sum >> 64);
            }
        }
    }
    let mut list = List::with_room(wanted.len(), (last + 1) * stride * 64)?;
    for (index, k) in wanted.enumerate() {
        let entry = words.chunks(stride).nth(k + 1).unwrap_or_default();
        let entry = &entry[..entry.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1)];
        list.push(entry.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]), 32, negative(index));
    }
    Ok(list)
}
