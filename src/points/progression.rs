//! Falling and rising powers, N_k = x (x + step) ... (x + (k - 1) step) for a step of -1 or 1.
//!
//! N_(h + k)(x) is N_h(x) N_k(x + h step), so all the nodes on a level of their tree are one node, shifted. No tree
//! of products is needed, and the few factors that a level has are transformed once. That wins where shifts are cheap:
//! where the modulus can divide, or has only tiny primes.

use crate::error::Result;
use crate::memory::Buffer;
use crate::modular::{scan, slices};
use crate::poly::{self, SharedFactor, schoolbook};
use crate::ring::Ring;
use crate::series;

/// The most terms in a leaf, which is a product with a triangular matrix.
const LARGEST_LEAF: usize = schoolbook::ROW;
/// Fewer leaves than this do not repay the largest matrix.
const FEW_LEAVES: usize = 16;

#[derive(Clone, Copy)]
pub struct Progression<'r> {
    ring: &'r Ring,
    step: i64,
    leaf: usize,
    divides: bool,
}

/// N_h.
type Element<'r> = Buffer<'r>;

impl<'r> Progression<'r> {
    /// For polynomials of `len` terms, if their shifts are cheap.
    pub fn new(ring: &'r Ring, step: i64, len: usize) -> Option<Self> {
        // A leaf that each prime of m divides makes each shift nilpotent.
        let divides = ring.can_divide_to(len);
        let radical = if divides {
            1
        } else {
            ring.factors.iter().map(|power| power.p as usize).product()
        };
        let most = (LARGEST_LEAF / if len < FEW_LEAVES * LARGEST_LEAF { 2 } else { 1 }).max(radical);
        (radical <= LARGEST_LEAF).then(|| Self {
            ring,
            step,
            leaf: (most / radical * radical).min(len.max(1)),
            divides,
        })
    }

    /// Turns coefficients in this basis into ordinary ones.
    pub fn expand(self, a: &mut [u32]) -> Result<()> {
        let ring = self.ring;
        let mut element = self.leaves(a, false)?;
        while element.len() <= a.len() {
            let h = element.len() - 1;
            let nodes = a
                .chunks(2 * h)
                .filter(|node| !slices::trimmed(slices::tail(node, h)).is_empty())
                .count();
            let mut shift = Shift::new(self, h, self.step, nodes)?;
            let mut factor = SharedFactor::new(ring, &element, 2 * h, nodes)?;
            let mut product = ring.buffer((2 * h).min(a.len()))?;
            for node in a.chunks_mut(2 * h) {
                let (left, right) = node.split_at_mut(h.min(node.len()));
                if !slices::trimmed(right).is_empty() {
                    shift.apply(right)?;
                    factor.mul_into(&mut product[..h + right.len()], right, 0)?;
                    slices::add(ring.m, left, &product);
                    right.copy_from_slice(&product[h..][..right.len()]);
                }
            }
            drop((shift, factor, product));
            if 2 * h >= a.len() {
                break;
            }
            element = self.doubled(&element)?;
        }
        Ok(())
    }

    /// The inverse of `expand`.
    pub fn coordinates(self, a: &mut [u32]) -> Result<()> {
        self.divide_down(a, &self.leaves(&mut [], false)?)?;
        self.leaves(a, true).map(drop)
    }

    /// Splits each node into its remainder and its quotient by N_h, after doing so on the levels above.
    fn divide_down(self, a: &mut [u32], element: &[u32]) -> Result<()> {
        let ring = self.ring;
        let h = element.len() - 1;
        if h >= a.len() {
            return Ok(());
        } else if 2 * h < a.len() {
            self.divide_down(a, &self.doubled(element)?)?;
        }
        let nodes = a.len().div_ceil(2 * h);
        let longest = h.min(a.len() - h);
        let mut inverse = series::inv(ring, &ring.reversed(element)?, longest)?;
        inverse.reverse();
        let mut over = SharedFactor::new(ring, &inverse, 2 * h, nodes)?;
        let mut times = SharedFactor::new(ring, &element[..h], h, nodes + usize::from(4 * longest > h))?;
        let mut shift = Shift::new(self, h, -self.step, nodes)?;
        let mut quotient = ring.buffer(longest)?;
        let mut product = ring.buffer(h)?;
        for node in a.chunks_mut(2 * h).filter(|node| node.len() > h) {
            let (left, right) = node.split_at_mut(h);
            let m = ring.m;
            let quotient = &mut quotient[..right.len()];
            over.mul_into(quotient, right, longest - 1)?;
            // Below x^h, the leading term of N_h adds nothing. From there on, the product without it is known.
            times.mul_into(&mut product, quotient, 0)?;
            slices::sub(m, left, &product);
            if let Some(size) = times.wraps_at() {
                slices::sub(m, right, quotient);
                slices::add(m, left, slices::tail(right, size - h));
            }
            shift.apply(quotient)?;
            right.copy_from_slice(quotient);
        }
        Ok(())
    }

    /// N_2h, from N_h.
    fn doubled(self, element: &[u32]) -> Result<Element<'r>> {
        let ring = self.ring;
        let h = element.len() - 1;
        // Without its factor x, an element has h terms.
        let mut shifted = ring.copy(&element[1..], h)?;
        Shift::new(self, h, self.step, 1)?.apply(&mut shifted)?;
        let product = poly::mul(ring, &element[1..], &shifted, usize::MAX)?;
        poly::mul(
            ring,
            &[0, ring.m.reduce_signed(self.step * h as i64), ring.m.one()],
            &product,
            usize::MAX,
        )
    }

    /// Takes each leaf of `a` to ordinary powers, or `back`. Row k of the matrix is N_k, or x^k in this basis. Returns
    /// the row after its last.
    fn leaves(self, a: &mut [u32], back: bool) -> Result<Element<'r>> {
        let ring = self.ring;
        let m = self.ring.m;
        let width = schoolbook::ROW;
        let mut matrix = ring.zeros(self.leaf * width)?;
        let mut row = ring.one(self.leaf + 1)?;
        for (k, out) in matrix.chunks_mut(width).enumerate() {
            out[..=k].copy_from_slice(&row[..=k]);
            let (first, step) = if back {
                (0, -self.step)
            } else {
                (k as i64 * self.step, 0)
            };
            slices::mul_progression(m, &mut row[..=k], m.reduce_signed(first), m.reduce_signed(step));
            slices::add(m, &mut row[1..], &out[..=k]);
        }
        for leaf in a.chunks_mut(self.leaf).filter(|leaf| !slices::trimmed(leaf).is_empty()) {
            schoolbook::triangular(m, leaf, &matrix);
        }
        Ok(row)
    }
}

/// a(x + c) for polynomials of up to h terms, where c is h or -h.
enum Shift<'r> {
    /// As in [`poly::taylor_shift`]: by exp(c x) backwards, between factorials.
    Exponential(&'r Ring, SharedFactor<'r>, Buffer<'r>),
    /// Only the first few powers of c are not 0. Row j - 1 has c^j C(i + j, j), the weight of `a[i + j]` in term i.
    Nilpotent(&'r Ring, Buffer<'r>, Buffer<'r>),
}

impl<'r> Shift<'r> {
    fn new(basis: Progression<'r>, h: usize, sign: i64, uses: usize) -> Result<Self> {
        let ring = basis.ring;
        let m = basis.ring.m;
        let c = m.reduce_signed(sign * h as i64);
        let spare = ring.buffer(h)?;
        if basis.divides {
            let mut kernel = ring.geometric(m.one(), c, h)?;
            slices::mul(m, &mut kernel, &ring.factorials(h)?.inverse);
            kernel.reverse();
            return Ok(Self::Exponential(
                ring,
                SharedFactor::new(ring, &kernel, 2 * h, uses)?,
                spare,
            ));
        }
        let powers = (1..).take_while(|&j| m.pow(c, j) != 0).count();
        let mut weights = ring.buffer(powers * h)?;
        let mut row = ring.geometric(1, 1, h)?;
        for out in weights.chunks_mut(h) {
            scan::running_sums(m, &mut row, 1);
            slices::scale(m, &mut row, c);
            out.copy_from_slice(&row);
        }
        Ok(Self::Nilpotent(ring, weights, spare))
    }

    fn apply(&mut self, a: &mut [u32]) -> Result<()> {
        match self {
            Self::Exponential(ring, kernel, spare) => {
                let factorials = ring.factorials(a.len())?;
                let h = spare.len();
                slices::products(ring.m, &mut spare[..a.len()], a, &factorials.direct);
                kernel.mul_into(a, &spare[..a.len()], h - 1)?;
                slices::mul(ring.m, a, &factorials.inverse);
            }
            Self::Nilpotent(ring, weights, spare) => {
                let h = spare.len();
                let before = &mut spare[..a.len()];
                before.copy_from_slice(a);
                for (j, row) in (1..).zip(weights.chunks(h)) {
                    slices::add_products(ring.m, a, slices::tail(before, j), row);
                }
            }
        }
        Ok(())
    }
}
