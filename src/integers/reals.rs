//! Positive reals in floating point, over the long integers.
//!
//! A [`Precision`] of n limbs has the unit ε = 2^(-30 n). Each operation states the relative error that it adds to those of
//! its operands. Every error stays far below 1, so products of two errors are covered by the rounding up of each bound.

use super::natural::{Natural, binary_splitting};
use super::sums::BITS;
use super::work::Work;
use crate::error::Result;
use crate::modular::Modulus;
use core::ops::Range;

/// Newton's iteration starts from 29 right bits more than its degree has, and three steps fill this many limbs.
const FIRST_LIMBS: usize = 4;

/// Up to this many limbs, Taylor's series beats Newton's iteration.
const LONGEST_BY_TAYLOR: usize = 32;

/// A mantissa times 2^(30 exponent).
#[derive(Default)]
pub struct Real {
    mantissa: Natural,
    exponent: i64,
}

#[derive(Clone, Copy)]
pub struct Precision<'a> {
    work: Work<'a>,
    limbs: usize,
}

/// 1 - cos x, or cosh x - 1.
#[derive(Clone, Copy, PartialEq)]
enum Versine {
    Circular,
    Hyperbolic,
}

impl From<Natural> for Real {
    fn from(mantissa: Natural) -> Self {
        Self { mantissa, exponent: 0 }
    }
}

impl Real {
    pub fn new(word: u64) -> Result<Self> {
        Natural::new(word).map(Self::from)
    }

    /// So many units of 2^(30 exponent).
    pub fn of_units(mantissa: Natural, exponent: i64) -> Self {
        Self { mantissa, exponent }
    }

    pub fn copy(&self) -> Result<Self> {
        Ok(Self::of_units(self.mantissa.copy()?, self.exponent))
    }

    /// It is below 2^(30 top).
    fn top(&self) -> i64 {
        self.exponent + self.mantissa.limbs().len() as i64
    }

    /// It is below 2 to this power, and at least half of that.
    fn bits(&self) -> i64 {
        self.exponent * i64::from(BITS) + self.mantissa.bits() as i64
    }

    /// Its leading limbs, which are right to ε, and the exponent of the lowest.
    fn leading(&self, limbs: usize) -> (&[u32], i64) {
        let dropped = self.mantissa.limbs().len().saturating_sub(limbs + 1);
        (&self.mantissa.limbs()[dropped..], self.exponent + dropped as i64)
    }

    /// This over 2^(30 exponent), rounded down.
    pub fn in_units(&self, exponent: i64) -> Result<Natural> {
        match usize::try_from(exponent - self.exponent) {
            Ok(dropped) => Natural::from_limbs(self.mantissa.limbs().get(dropped..).unwrap_or_default()),
            Err(_) => self
                .mantissa
                .shifted((self.exponent - exponent) as u64 * u64::from(BITS)),
        }
    }

    /// The nearest integer.
    pub fn rounded(&self) -> Result<Natural> {
        let mut units = self.in_units(-1)?;
        units.mul_add_word(1, 1 << (BITS - 1))?;
        units.drop_lowest(1);
        Ok(units)
    }

    /// Exactly.
    pub fn times_word(mut self, word: u64) -> Result<Self> {
        self.mantissa.mul_word(word)?;
        Ok(self)
    }

    /// This over 2^count, exactly.
    fn halved(mut self, count: u32) -> Result<Self> {
        let limbs = count.div_ceil(BITS);
        self.exponent -= i64::from(limbs);
        self.times_word(1 << (limbs * BITS - count))
    }
}

impl<'a> Precision<'a> {
    /// Its ε is at most 2^-bits.
    pub fn new(work: Work<'a>, bits: u64) -> Self {
        let limbs = (bits.div_ceil(BITS.into()) as usize).max(2);
        Self { work, limbs }
    }

    fn with(self, limbs: usize) -> Self {
        Self { limbs, ..self }
    }

    /// Adds 3 ε.
    pub fn mul(self, a: &Real, b: &Real) -> Result<Real> {
        let (x, x_exponent) = a.leading(self.limbs);
        let (y, y_exponent) = b.leading(self.limbs);
        let mut mantissa = Natural::product_of_limbs(self.work, x, y)?;
        let dropped = mantissa.limbs().len().saturating_sub(self.limbs + 1);
        mantissa.drop_lowest(dropped);
        let exponent = x_exponent + y_exponent + dropped as i64;
        Ok(Real { mantissa, exponent })
    }

    /// Adds ε.
    pub fn over_word(self, a: &Real, divisor: u32) -> Result<Real> {
        let exponent = a.top() - self.limbs as i64 - 3;
        let mut mantissa = a.in_units(exponent)?;
        mantissa.divide_by(Modulus::new(divisor, self.work.backend));
        Ok(Real { mantissa, exponent })
    }

    /// It is off by at most 2 ε times the larger.
    pub fn add(self, a: &Real, b: &Real) -> Result<Real> {
        let (mut sum, b) = self.aligned(a, b)?;
        sum.mantissa.add(&b)?;
        Ok(sum)
    }

    /// Likewise, where `b` is no larger than `a`.
    pub fn sub(self, a: &Real, b: &Real) -> Result<Real> {
        let (mut difference, b) = self.aligned(a, b)?;
        difference.mantissa.sub(&b);
        Ok(difference)
    }

    /// `a`, and the mantissa that `b` has beside it, both cut where their sum is.
    fn aligned(self, a: &Real, b: &Real) -> Result<(Real, Natural)> {
        let exponent = a.top().max(b.top()) - self.limbs as i64 - 1;
        let mantissa = a.in_units(exponent)?;
        Ok((Real { mantissa, exponent }, b.in_units(exponent)?))
    }

    /// It multiplies the error of `a` by the exponent, and adds 6 ε times that.
    pub fn power(self, a: &Real, exponent: u64) -> Result<Real> {
        let mut power = Real::new(1)?;
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.mul(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.mul(&power, a)?;
            }
        }
        Ok(power)
    }

    /// a^(-1/degree), for a degree below 2^16, by Newton's iteration: y (degree + 1 - a y^degree) / degree.
    ///
    /// A step turns an error e into at most degree e^2 + 30 ε. The step before has more than half the limbs, so this is right
    /// to 32 ε.
    fn inverse_root(self, a: &Real, degree: u32, start: &Real) -> Result<Real> {
        let step = |y: &Real| {
            let residual = match degree {
                1 => self.mul(a, y)?,
                _ => self.mul(a, &self.power(y, degree.into())?)?,
            };
            let factor = self.sub(&Real::new(u64::from(degree) + 1)?, &residual)?;
            let product = self.mul(y, &factor)?;
            if degree == 1 {
                Ok(product)
            } else {
                self.over_word(&product, degree)
            }
        };
        if self.limbs <= FIRST_LIMBS {
            return step(&step(&step(start)?)?);
        }
        step(&self.with(self.limbs / 2 + 1).inverse_root(a, degree, start)?)
    }

    /// Adds 32 ε.
    pub fn reciprocal(self, a: &Real) -> Result<Real> {
        let exponent = a.top() - 2;
        let leading = u128::from(a.in_units(exponent)?.bits_from(0));
        let start = Real {
            mantissa: Natural::new(((1 << (3 * BITS)) / leading) as u64)?,
            exponent: -exponent - 3,
        };
        self.inverse_root(a, 1, &start)
    }

    /// The square root of a word below 2^60, right to 32 ε.
    pub fn sqrt(self, word: u64) -> Result<Real> {
        let start = Real {
            mantissa: Natural::new(((1_u128 << (4 * BITS)) / u128::from(word)).isqrt() as u64)?,
            exponent: -2,
        };
        self.inverse_root(&Real::new(word)?, 2, &start)?.times_word(word)
    }

    /// Right to 80 ε, by the Chudnovskys' series, whose terms alternate and shrink by more than 2^47.
    pub fn pi(self) -> Result<Real> {
        /// A run of terms, over the one before it: the ratio of the last is p / q, and their sum t / q in size.
        struct Run {
            p: Natural,
            q: Natural,
            t: Natural,
            len: usize,
        }
        let work = self.work;
        let leaf = |terms: Range<usize>| {
            let k = terms.start as u64;
            let (mut p, mut q) = (Natural::new(1)?, Natural::new(1)?);
            if k > 0 {
                p.mul_word((6 * k - 5) * (2 * k - 1) * (6 * k - 1))?;
                q.mul_word(k * k * k)?;
                q.mul_word(640_320_u64.pow(3) / 24)?;
            }
            let mut t = p.copy()?;
            t.mul_word(13_591_409 + 545_140_134 * k)?;
            Ok(Run { p, q, t, len: 1 })
        };
        let merge = |a: Run, b: Run| {
            let mut t = a.t.times(&b.q, work)?;
            let later = a.p.times(&b.t, work)?;
            if a.len % 2 == 1 {
                t.sub(&later);
            } else {
                t.add(&later)?;
            }
            Ok(Run {
                p: a.p.times(&b.p, work)?,
                q: a.q.times(&b.q, work)?,
                t,
                len: a.len + b.len,
            })
        };
        let terms = self.limbs * BITS as usize / 47 + 2;
        let Run { q, t, .. } = binary_splitting(work.uncounted().progress, 0..terms, 1, &leaf, &merge)?;
        let quotient = self.mul(&q.into(), &self.reciprocal(&t.into())?)?;
        self.mul(&quotient, &self.sqrt(10_005)?)?.times_word(426_880)
    }

    /// 2 cosh x, which is e^x + e^-x. It is as right as a versine.
    pub fn twice_cosh(self, x: Real) -> Result<Real> {
        self.add(&self.versine(x, Versine::Hyperbolic)?, &Real::new(1)?)?
            .times_word(2)
    }

    /// e^x to within e^-x, given e^(-k x). Its error is that of a versine, or of the given power over k.
    pub fn exp_by_root(self, x: Real, inverse_power: &Real, k: u32) -> Result<Real> {
        if self.limbs <= LONGEST_BY_TAYLOR {
            return self.twice_cosh(x);
        }
        self.inverse_root(inverse_power, k, &self.with(FIRST_LIMBS).twice_cosh(x)?)
    }

    /// The cosine of `odd` pi / `parts`, an angle below pi / 2, to within 2^24 ε. The `parts` are even, and if there are
    /// many limbs at most 2^14.
    ///
    /// With n = parts - 1, it is a root of T_n(y) + y, whose slope there is n + 1. Newton's iteration turns an error e into at
    /// most n^3 e^2, plus the 2^9 n^2 ε of Chebyshev's polynomial over n + 1. The step before has at least
    /// 45 bits more than half of them, which covers the n^3.
    pub fn cosine(self, pi: &Real, odd: u32, parts: u32) -> Result<Real> {
        if self.limbs <= LONGEST_BY_TAYLOR {
            let angle = self.over_word(pi, parts)?.times_word(odd.into())?;
            return self.sub(&Real::new(1)?, &self.versine(angle, Versine::Circular)?);
        }
        let two = Real::new(2)?;
        let y = self.with(self.limbs / 2 + 2).cosine(pi, odd, parts)?;
        let raised = self.raised_chebyshev(&self.add(&y, &two)?, parts - 1)?;
        let sum = self.add(&y.times_word((parts - 1).into())?, &two)?;
        self.over_word(&self.sub(&sum, &raised)?, parts)
    }

    /// T_n(y) + 2 from y + 2, by the ladder T_(i+j) = 2 T_i T_j - T_(i-j). The 2 keeps every number positive. Each rung at
    /// most quadruples an error, and adds less than 2^8 ε.
    fn raised_chebyshev(self, first: &Real, n: u32) -> Result<Real> {
        let zeroth = Real::new(3)?;
        let twelve = Real::new(12)?;
        let rung = |a: &Real, b: &Real, difference: &Real| {
            let positive = self.add(&self.mul(a, b)?.times_word(2)?, &twelve)?;
            let negative = self.add(&self.add(a, b)?.times_word(4)?, difference)?;
            self.sub(&positive, &negative)
        };
        let mut lower = first.copy()?;
        let mut upper = rung(first, first, &zeroth)?;
        for bit in (0..n.ilog2()).rev() {
            let middle = rung(&lower, &upper, first)?;
            (lower, upper) = match n >> bit & 1 {
                0 => (rung(&lower, &lower, &zeroth)?, middle),
                _ if bit == 0 => return Ok(middle),
                _ => (middle, rung(&upper, &upper, &zeroth)?),
            };
        }
        Ok(lower)
    }

    /// For a positive `x`, which in the circular case is at most pi / 2. It multiplies the error of `x` by at most x + 2, and
    /// adds (x + 2) 2^20 ε.
    ///
    /// The argument is halved until it is below 2^-r, for an r near the root of the bits. Taylor's series then has fewer
    /// than 2^12 terms, each below a tenth of the one before. Each is found to the absolute error that the first has, so the
    /// sum is right to 2^16 ε. Doubling is v(2x) = 2 v (2 -+ v), which adds 8 ε, fewer than 2^12 times. The doublings from y
    /// on multiply an error by the ratio of x v'(x) / v(x) to its value at y: at most 1 on the circle, and x / 2 + 1 otherwise.
    fn versine(self, x: Real, kind: Versine) -> Result<Real> {
        let is_circular = kind == Versine::Circular;
        let wanted = (self.limbs as u64 * u64::from(BITS) / 4).isqrt() as i64;
        let halvings = (x.bits() + wanted).max(0) as u32;
        let x = x.halved(halvings)?;
        let square = self.mul(&x, &x)?;
        let mut term = self.over_word(&square, 2)?;
        let mut sum = term.copy()?;
        for i in 2_u32.. {
            let Ok(limbs) = usize::try_from(self.limbs as i64 + 1 - (sum.top() - term.top())) else {
                break;
            };
            let rough = self.with(limbs.max(1));
            term = rough.over_word(&rough.mul(&term, &square)?, (2 * i - 1) * 2 * i)?;
            sum = if is_circular && i % 2 == 0 {
                self.sub(&sum, &term)?
            } else {
                self.add(&sum, &term)?
            };
        }
        let two = Real::new(2)?;
        for _ in 0..halvings {
            let factor = if is_circular {
                self.sub(&two, &sum)?
            } else {
                self.add(&two, &sum)?
            };
            sum = self.mul(&sum, &factor)?.times_word(2)?;
        }
        Ok(sum)
    }
}
