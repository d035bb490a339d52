//! Exact integers.

use super::{backend_named, inside, natural};
#[cfg(doc)]
use crate::ErrorKind::Domain;
use crate::counting::triangle::Triangle::{self, Eulerian, SignedStirling1, Stirling1, Stirling2};
use crate::counting::twelvefold::{Kind, Rule};
use crate::error::{Cause, Result, at_most, fits};
use crate::integers::{self, Decimal, List, sign_of};
use crate::memory::reserve;
use crate::simd::Backend;
#[cfg(doc)]
use crate::{Kind::*, Rule::*};
use alloc::vec::Vec;
use core::fmt;

const LAST_ROW: u64 = 1 << 14;
const MOST_PARTITIONS: u64 = 1 << 18;
/// Limbs in a block of decimal output: where its table is kept, and where it serves one number.
const KEPT_BLOCK: usize = 512;
const LONE_BLOCK: usize = 64;

/// A list of integers of any size.
///
/// Each method that has the name of one of [`Context`](super::Context) replaces the contents with that answer, exactly:
/// `len` entries, or twelve, or one. On an error they stay as they were. N is `len`.
///
/// ```
/// let mut ints = twelvefold::Ints::new();
/// ints.stirling2(26, 10)?;
/// assert_eq!(ints.get(0).unwrap().to_string(), "13199555372846848005");
/// ints.stirling1s_row(4, 3)?;
/// assert_eq!(ints.iter().map(|int| int.bytes()).collect::<Vec<_>>(), [[0], [2], [253], [1]]);
/// # Ok::<(), twelvefold::Error>(())
/// ```
pub struct Ints {
    list: List,
    backend: Backend,
    decimal: Decimal,
}

/// An entry of [`Ints`]. It displays in decimal, and with the feature `num-bigint` converts to a `BigInt`.
#[derive(Clone, Copy)]
pub struct Int<'a> {
    bytes: &'a [u8],
    backend: Backend,
}

impl Default for Ints {
    fn default() -> Self {
        Self {
            list: List::default(),
            backend: Backend::best(),
            decimal: Decimal::default(),
        }
    }
}

/// Refuses a row past the range.
fn row_index(name: &'static str, n: u64) -> Result<usize> {
    at_most(name, n, LAST_ROW).map(|()| n as usize)
}

impl Ints {
    /// An empty list. It allocates nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Switches to the backend of this name. The contents stay.
    ///
    /// # Errors
    /// [`Domain`] unless the processor runs a backend of that name.
    pub fn set_backend(&mut self, name: &str) -> Result<()> {
        self.set_backend_name(name.as_bytes())
    }

    pub(crate) fn set_backend_name(&mut self, name: &[u8]) -> Result<()> {
        backend_named(name).map(|backend| self.backend = backend)
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The entry at this index, if there is one.
    pub fn get(&self, index: usize) -> Option<Int<'_>> {
        self.list.get(index).map(|bytes| Int {
            bytes,
            backend: self.backend,
        })
    }

    /// Each entry in turn.
    pub fn iter(&self) -> impl Iterator<Item = Int<'_>> {
        (0..self.len()).filter_map(|index| self.get(index))
    }

    /// Fills `out` with an entry, its sign extended.
    pub(crate) fn bytes_into(&mut self, out: &mut [u8], index: usize) -> Result<()> {
        let bytes = listed(&self.list, index)?;
        at_most("the size of the entry", bytes.len() as u64, out.len() as u64)?;
        out[..bytes.len()].copy_from_slice(bytes);
        out[bytes.len()..].fill(sign_of(bytes[bytes.len() - 1]));
        Ok(())
    }

    /// Fills `out` with an entry in decimal, and at least one NUL.
    pub(crate) fn decimal_into(&mut self, out: &mut [u8], index: usize) -> Result<()> {
        self.decimal.spell(
            self.backend,
            listed(&self.list, index)?,
            KEPT_BLOCK,
            |negative, digits| {
                let start = usize::from(negative);
                let end = usize::from(negative) + digits.count();
                at_most("the size of the entry in decimal", end as u64 + 1, out.len() as u64)?;
                out[0] = b'-';
                digits.write(&mut out[start..end]);
                out[end..].fill(0);
                Ok(())
            },
        )?
    }

    /// Replaces the contents with `len` entries, of which there may be `most`. `checked` counts only if there are any.
    fn fill<T>(
        &mut self,
        (len, most): (usize, u64),
        checked: Result<T>,
        job: impl FnOnce(Backend, T) -> Result<List>,
    ) -> Result<()> {
        fits("out", len)?;
        self.list = match len {
            0 => List::default(),
            _ => checked.and_then(|checked| {
                at_most("the length of the answer", len as u64, most).and_then(|()| job(self.backend, checked))
            })?,
        };
        Ok(())
    }

    fn entry(&mut self, triangle: Triangle, n: i64, k: i64) -> Result<()> {
        // Any entry outside the triangle is as good as another.
        let (n, k) = inside(n, k).filter(|(n, k)| k <= n).unwrap_or((1, 0));
        self.fill((1, 1), row_index("n", n), |backend, n| {
            integers::entry(backend, triangle, n, k as usize)
        })
    }

    fn row(&mut self, triangle: Triangle, len: usize, n: i64) -> Result<()> {
        let checked = natural("n", n).and_then(|n| row_index("n", n));
        self.fill((len, LAST_ROW + 1), checked, |backend, n| {
            integers::row(backend, triangle, n, len)
        })
    }

    fn column(&mut self, triangle: Triangle, len: usize, k: i64) -> Result<()> {
        self.fill((len, LAST_ROW + 1), natural("k", k), |backend, k| {
            integers::column(backend, triangle, k.min(len as u64) as usize, len)
        })
    }

    fn ways(&mut self, balls: i64, boxes: i64, which: &[(Kind, Kind, Rule)]) -> Result<()> {
        let n = natural("balls", balls)?;
        let k = natural("boxes", boxes)?;
        at_most("boxes", k, u32::MAX.into())?;
        self.fill((1, 1), row_index("balls", n), |backend, n| {
            integers::ways(backend, n, k, which)
        })
    }

    /// c(n, k): the permutations of n items that have k cycles. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n <= 2^14.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling1u(&mut self, n: i64, k: i64) -> Result<()> {
        self.entry(Stirling1, n, k)
    }

    /// s(n, k): the first kind with the sign (-1)^(n-k). It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n <= 2^14.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling1s(&mut self, n: i64, k: i64) -> Result<()> {
        self.entry(SignedStirling1, n, k)
    }

    /// S(n, k): the ways to split n labelled items into k non-empty blocks. It is 0 if `n` or `k` is negative.
    ///
    /// - Range: n <= 2^14.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn stirling2(&mut self, n: i64, k: i64) -> Result<()> {
        self.entry(Stirling2, n, k)
    }

    /// c(n, 0), c(n, 1), ...: the coefficients of x(x+1)...(x+n-1).
    ///
    /// - Range: n and N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    // Natural length: through(n)
    pub fn stirling1u_row(&mut self, len: usize, n: i64) -> Result<()> {
        self.row(Stirling1, len, n)
    }

    /// s(n, 0), s(n, 1), ...: the coefficients of x(x-1)...(x-n+1).
    ///
    /// - Range: n and N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    // Natural length: through(n)
    pub fn stirling1s_row(&mut self, len: usize, n: i64) -> Result<()> {
        self.row(SignedStirling1, len, n)
    }

    /// S(n, 0), S(n, 1), ...: the ways to split n labelled items into k non-empty blocks.
    ///
    /// - Range: n and N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    // Natural length: through(n)
    pub fn stirling2_row(&mut self, len: usize, n: i64) -> Result<()> {
        self.row(Stirling2, len, n)
    }

    /// A(n, 0), A(n, 1), ...: the permutations of n items that have k ascents.
    ///
    /// - Range: n and N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    // Natural length: through(n)
    pub fn eulerian_row(&mut self, len: usize, n: i64) -> Result<()> {
        self.row(Eulerian, len, n)
    }

    /// c(0, k), c(1, k), ...: the permutations that have k cycles.
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling1u_col(&mut self, len: usize, k: i64) -> Result<()> {
        self.column(Stirling1, len, k)
    }

    /// s(0, k), s(1, k), ...: the first kind, with the signs (-1)^(n-k).
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling1s_col(&mut self, len: usize, k: i64) -> Result<()> {
        self.column(SignedStirling1, len, k)
    }

    /// S(0, k), S(1, k), ...: the set partitions that have k blocks.
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn stirling2_col(&mut self, len: usize, k: i64) -> Result<()> {
        self.column(Stirling2, len, k)
    }

    /// All twelve counts of balls in boxes. The index is 6 for identical balls, plus 3 for identical boxes, plus 0 for
    /// any number in a box, 1 for at most one or 2 for at least one.
    ///
    /// - Range: balls <= 2^14, and boxes < 2^32.
    ///
    /// # Errors
    /// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
    pub fn twelvefold(&mut self, balls: i64, boxes: i64) -> Result<()> {
        let kinds = [Kind::Distinct, Kind::Identical];
        let rules = [Rule::Any, Rule::AtMostOne, Rule::AtLeastOne];
        self.ways(
            balls,
            boxes,
            &core::array::from_fn::<_, 12, _>(|i| (kinds[i / 6], kinds[i / 3 % 2], rules[i % 3])),
        )
    }

    /// One of the twelve counts of balls in boxes. Each kind is [`Distinct`] or [`Identical`], and the rule is [`Any`],
    /// [`AtMostOne`] or [`AtLeastOne`].
    ///
    /// - Range: balls <= 2^14, and boxes < 2^32.
    ///
    /// # Errors
    /// [`Domain`] if `balls` or `boxes` is negative. Also the [common errors](crate#errors).
    pub fn balls_in_boxes(
        &mut self,
        balls: i64,
        ball_kind: Kind,
        boxes: i64,
        box_kind: Kind,
        rule: Rule,
    ) -> Result<()> {
        self.ways(balls, boxes, &[(ball_kind, box_kind, rule)])
    }

    /// The Bell number: all the partitions of a set of n items.
    ///
    /// - Range: n <= 2^14.
    ///
    /// # Errors
    /// [`Domain`] if `n` is negative. Also the [common errors](crate#errors).
    pub fn bell(&mut self, n: i64) -> Result<()> {
        self.fill((1, 1), natural("n", n).and_then(|n| row_index("n", n)), integers::bell)
    }

    /// The Bell numbers 1, 1, 2, 5, 15, ...
    ///
    /// - Range: N - 1 <= 2^14.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn bell_seq(&mut self, len: usize) -> Result<()> {
        self.fill((len, LAST_ROW + 1), Ok(len), integers::bell_numbers)
    }

    /// The partition numbers 1, 1, 2, 3, 5, ...
    ///
    /// - Range: N <= 2^18.
    ///
    /// # Errors
    /// Only the [common errors](crate#errors).
    pub fn partitions_seq(&mut self, len: usize) -> Result<()> {
        self.partitions_at_most_seq(len, i64::MAX)
    }

    /// Term n is the number of partitions of n into at most k parts.
    ///
    /// - Range: N <= 2^18.
    ///
    /// # Errors
    /// [`Domain`] if `k` is negative. Also the [common errors](crate#errors).
    pub fn partitions_at_most_seq(&mut self, len: usize, k: i64) -> Result<()> {
        self.fill((len, MOST_PARTITIONS), natural("k", k), |backend, k| {
            integers::partitions(backend, k, len)
        })
    }
}

fn listed(list: &List, index: usize) -> Result<&[u8]> {
    let value = i64::try_from(index).unwrap_or(i64::MAX);
    list.get(index).map_or_else(
        || {
            Cause::Domain {
                name: "index",
                value,
                must: "be below the length of the list",
            }
            .fail()
        },
        Ok,
    )
}

impl<'a> Int<'a> {
    /// The fewest bytes that hold it in little-endian two's complement.
    pub fn bytes(self) -> &'a [u8] {
        self.bytes
    }
}

impl fmt::Display for Int<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spelt = Decimal::default().spell(self.backend, self.bytes, LONE_BLOCK, |negative, digits| {
            let mut text = Vec::new();
            reserve(&mut text, digits.count()).or(Err(fmt::Error))?;
            text.resize(digits.count(), 0);
            digits.write(&mut text);
            f.pad_integral(!negative, "", str::from_utf8(&text).or(Err(fmt::Error))?)
        });
        spelt.or(Err(fmt::Error))?
    }
}

impl PartialEq for Int<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.bytes == other.bytes
    }
}

impl Eq for Int<'_> {}

impl core::hash::Hash for Int<'_> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.bytes.hash(state);
    }
}

impl fmt::Debug for Int<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Debug for Ints {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

#[cfg(feature = "num-bigint")]
impl From<Int<'_>> for num_bigint::BigInt {
    fn from(int: Int<'_>) -> Self {
        Self::from_signed_bytes_le(int.bytes)
    }
}
