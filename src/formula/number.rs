//! The numbers of a formula: exact while they fit a word, and after that a residue and a rough size.

use super::fault::{DIVIDES_BY_ZERO, Fault, Fault::Mistake, NUMBER_TOO_LARGE, Outcome};
use super::ratio::Ratio;
use super::tokens::digit;
use super::tree::Arithmetic;
use crate::counting::binomial::Binomials;
use crate::integers::bounds::log;
use crate::modular::Modulus;
use crate::modular::factoring::each_prime_power;
use crate::ring::Ring;

/// No exact term may have more bits than this, and so no factor of one is worked out that has.
const MOST_BITS: f64 = (1 << 25) as f64;
/// Every prime that exact terms are found under is above this, so that it divides no factorial.
const LAST_EXACT_FACTORIAL: u64 = 1 << 24;

pub const NO_ROOT: Fault =
    Mistake("this root has no rational terms; it needs c x^d to start with, where c > 0 and both have the root");

#[derive(Clone, Copy)]
pub enum Number {
    Small(Ratio),
    /// The rough size may be infinite, or not a number.
    Large {
        size: f64,
        residue: Residue,
    },
}

/// A large number may lack a residue. That is a fault only once something needs it.
pub type Residue = Result<u32, Lack>;

#[derive(Clone, Copy)]
pub enum Lack {
    Inverse,
    Room,
}

impl From<Lack> for Fault {
    fn from(lack: Lack) -> Self {
        match lack {
            Lack::Inverse => Self::NotInvertible,
            Lack::Room => NUMBER_TOO_LARGE,
        }
    }
}

impl Number {
    pub const ZERO: Self = Self::Small(Ratio::ZERO);
    pub const ONE: Self = Self::Small(Ratio::ONE);

    pub fn whole(n: i64) -> Self {
        Self::Small(Ratio::whole(n))
    }

    /// Decimal digits, with a point or without.
    pub fn of_digits(m: Modulus, text: &str) -> Outcome<Self> {
        let mut size = 0.0;
        let mut residue = 0;
        for digit in text.chars().filter_map(digit) {
            size = 10.0 * size + f64::from(digit);
            residue = m.mul_add(residue, 10, digit);
        }
        let decimals = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let digits = Self::Large {
            size,
            residue: Ok(residue),
        };
        Ok(digits.mul(m, Self::whole(10).whole_power(m, -(decimals as i64))?))
    }

    pub fn is_zero(self) -> bool {
        matches!(self, Self::Small(Ratio::ZERO))
    }

    #[inline]
    pub fn residue(self, m: Modulus) -> Residue {
        match self {
            Self::Small(ratio) => ratio.residue(m).ok_or(Lack::Inverse),
            Self::Large { residue, .. } => residue,
        }
    }

    pub fn size(self) -> f64 {
        match self {
            Self::Small(Ratio { num, den }) => num as f64 / den as f64,
            Self::Large { size, .. } => size,
        }
    }

    /// Whether it is positive, and too large for a word.
    pub fn is_huge(self) -> bool {
        self.size() >= (1_u64 << 62) as f64
    }

    fn small(self) -> Outcome<Ratio> {
        match self {
            Self::Small(ratio) => Ok(ratio),
            Self::Large { .. } => Err(NUMBER_TOO_LARGE),
        }
    }

    pub fn integer(self) -> Outcome<i64> {
        self.small()?
            .integer()
            .ok_or(Mistake("this needs an integer; write floor( ) around a fraction"))
    }

    #[inline]
    pub fn add(self, m: Modulus, other: Self) -> Self {
        if let (Self::Small(a), Self::Small(b)) = (self, other)
            && let Some(sum) = a.add(b)
        {
            return Self::Small(sum);
        }
        self.large(m, other, self.size() + other.size(), Modulus::add)
    }

    #[inline]
    pub fn mul(self, m: Modulus, other: Self) -> Self {
        if let (Self::Small(a), Self::Small(b)) = (self, other)
            && let Some(product) = a.mul(b)
        {
            return Self::Small(product);
        }
        if self.is_zero() || other.is_zero() {
            return Self::ZERO;
        }
        self.large(m, other, self.size() * other.size(), Modulus::mul)
    }

    #[inline(never)]
    fn large(self, m: Modulus, other: Self, size: f64, combine: fn(Modulus, u32, u32) -> u32) -> Self {
        let residue = self.residue(m).and_then(|a| Ok(combine(m, a, other.residue(m)?)));
        Self::Large { size, residue }
    }

    #[inline]
    pub fn neg(self, m: Modulus) -> Self {
        match self {
            Self::Small(ratio) => Self::Small(ratio.neg()),
            Self::Large { size, residue } => Self::Large {
                size: -size,
                residue: residue.map(|residue| m.neg(residue)),
            },
        }
    }

    pub fn inverse(self, m: Modulus) -> Outcome<Self> {
        match self {
            Self::Small(Ratio::ZERO) => Err(DIVIDES_BY_ZERO),
            Self::Small(ratio) => Ok(Self::Small(ratio.inverse())),
            Self::Large { size, residue } => Ok(Self::Large {
                size: 1.0 / size,
                residue: residue.and_then(|residue| m.checked_inverse(residue).ok_or(Lack::Inverse)),
            }),
        }
    }

    pub fn whole_power(self, m: Modulus, exponent: i64) -> Outcome<Self> {
        let base = if exponent < 0 { self.inverse(m)? } else { self };
        let exponent = exponent.unsigned_abs();
        Ok(match base.small().ok().and_then(|ratio| ratio.pow(exponent)) {
            _ if exponent == 0 => Self::ONE,
            Some(power) => Self::Small(power),
            None => Self::Large {
                size: rough_power(base.size(), exponent),
                residue: base.residue(m).map(|residue| m.pow(residue, exponent)),
            },
        })
    }
}

fn rough_power(mut base: f64, mut exponent: u64) -> f64 {
    let mut power = 1.0;
    while exponent > 0 {
        if exponent % 2 == 1 {
            power *= base;
        }
        base *= base;
        exponent /= 2;
    }
    power
}

/// top (top - 1) ... (top - count + 1), in residues.
#[derive(Clone, Copy)]
struct FallingFactorial {
    top: u32,
    count: u64,
    value: u32,
}

/// The functions of numbers, with their tables.
pub struct Calculator<'r> {
    ring: &'r Ring,
    binomials: Binomials,
    latest_falling: FallingFactorial,
    /// Whether the residues are to give exact terms, which limits the size of a number.
    is_exact: bool,
}

impl<'r> Calculator<'r> {
    pub fn new(ring: &'r Ring, is_exact: bool) -> Self {
        let binomials = Binomials::new(ring);
        Self {
            ring,
            binomials,
            latest_falling: FallingFactorial {
                top: 0,
                count: 0,
                value: ring.m.one(),
            },
            is_exact,
        }
    }

    fn beyond_reach(size: f64) -> Number {
        let residue = Err(Lack::Room);
        Number::Large { size, residue }
    }

    pub fn power(&self, base: Number, exponent: Number) -> Outcome<Number> {
        let Number::Small(Ratio { num, den }) = exponent else {
            return Ok(match base {
                Number::Small(Ratio::ONE) => base,
                _ if base.is_zero() && exponent.is_huge() => base,
                _ if base.size() > 1.0 && exponent.is_huge() => Self::beyond_reach(f64::INFINITY),
                _ => Self::beyond_reach(f64::NAN),
            });
        };
        let root = if den == 1 {
            base
        } else {
            Number::Small(base.small()?.root(den).ok_or(NO_ROOT)?)
        };
        let power = root.whole_power(self.ring.m, num)?;
        if let (Number::Small(Ratio { num: top, den: bottom }), Number::Large { size, .. }) = (root, power)
            && self.is_exact
            && log(top.abs().max(bottom) as f64) * num.abs() as f64 > MOST_BITS
        {
            return Ok(Self::beyond_reach(size));
        }
        Ok(power)
    }

    pub fn apply(&mut self, function: Arithmetic, argument: Number) -> Outcome<Number> {
        match (function, argument) {
            (Arithmetic::Floor, Number::Small(ratio)) => Ok(Number::Small(ratio.floor())),
            (Arithmetic::Ceiling, Number::Small(ratio)) => Ok(Number::Small(ratio.neg().floor().neg())),
            (Arithmetic::Floor | Arithmetic::Ceiling, _) => Ok(Self::beyond_reach(argument.size())),
            (_, Number::Large { .. }) if argument.is_huge() => Ok(Self::beyond_reach(if function == Arithmetic::Mu {
                f64::NAN
            } else {
                argument.size()
            })),
            (Arithmetic::Factorial, _) => {
                let n = argument.small()?.integer().and_then(|n| u64::try_from(n).ok());
                self.factorial(n.ok_or(Mistake("this has no factorial; write an integer from 0 up"))?)
            }
            _ => self.multiplicative(function, argument.integer()?),
        }
    }

    fn factorial(&mut self, n: u64) -> Outcome<Number> {
        /// The last whose factorials fit a word, and a rough size.
        const LAST_SMALL: u64 = 20;
        const LAST_FINITE: u64 = 170;
        if n <= LAST_SMALL {
            return Ok(Number::whole((1..=n as i64).product()));
        }
        let size = if n <= LAST_FINITE {
            (1..=n).map(|i| i as f64).product()
        } else {
            f64::INFINITY
        };
        if self.is_exact && n > LAST_EXACT_FACTORIAL {
            return Ok(Self::beyond_reach(size));
        }
        let residue = Ok(self.binomials.factorial(self.ring, n)?);
        Ok(Number::Large { size, residue })
    }

    /// Euler's, Möbius's, or the sum of divisors.
    fn multiplicative(&self, function: Arithmetic, n: i64) -> Outcome<Number> {
        if n < 1 {
            return Err(Mistake("this function takes a positive integer; start its index at 1"));
        }
        let m = self.ring.m;
        let mut value = Number::ONE;
        each_prime_power(n as u64, &mut |p, exponent| {
            let power = p.pow(exponent) as i64;
            let factor = match function {
                Arithmetic::Phi => Number::whole(power - power / p as i64),
                Arithmetic::Mu => Number::whole(if exponent == 1 { -1 } else { 0 }),
                _ => Number::whole(power).add(m, Number::whole((power - 1) / (p as i64 - 1))),
            };
            value = value.mul(m, factor);
        });
        Ok(value)
    }

    /// top (top - 1) ... (top - count + 1) / count!, which is 0 for a negative count.
    pub fn binomial(&mut self, top: Number, count: Number) -> Outcome<Number> {
        let m = self.ring.m;
        let Ok(count) = u64::try_from(count.integer()?) else {
            return Ok(Number::ZERO);
        };
        if let Ok(top) = top.integer() {
            return match u64::try_from(top) {
                Ok(top) => self.whole_binomial(top, count),
                // Upper negation.
                Err(_) if count % 2 == 0 => self.whole_binomial(top.unsigned_abs() + count - 1, count),
                Err(_) => Ok(self.whole_binomial(top.unsigned_abs() + count - 1, count)?.neg(m)),
            };
        }
        if let Some(small) = top.small().ok().and_then(|top| small_binomial(top, count)) {
            return Ok(Number::Small(small));
        }
        let residue = match top.residue(m) {
            Ok(top) => Ok(self.falling(top, count)?),
            lack => lack,
        };
        let size = if top.is_huge() { f64::INFINITY } else { f64::NAN };
        let falling_power = Number::Large { size, residue };
        let residue = falling_power.mul(m, self.factorial(count)?.inverse(m)?).residue(m);
        Ok(Number::Large { size, residue })
    }

    /// A falling factorial. It goes on from the latest one if it can, so that a sum of binomial(1/2, k) x^k takes linear
    /// time.
    fn falling(&mut self, top: u32, count: u64) -> Outcome<u32> {
        let m = self.ring.m;
        let latest = self.latest_falling;
        let value = if latest.top == top && latest.count <= count {
            let next = m.sub(top, m.reduce(latest.count));
            let rest = self.binomials.falling(self.ring, next, count - latest.count)?;
            m.mul(latest.value, rest)
        } else {
            self.binomials.falling(self.ring, top, count)?
        };
        self.latest_falling = FallingFactorial { top, count, value };
        Ok(value)
    }

    fn whole_binomial(&mut self, top: u64, count: u64) -> Outcome<Number> {
        let Some(rest) = top.checked_sub(count) else {
            return Ok(Number::ZERO);
        };
        let count = count.min(rest);
        let mut value = 1_u128;
        for i in 0..count {
            value = value * u128::from(top - i) / u128::from(i + 1);
            if value > i64::MAX as u128 {
                if self.is_exact && count > LAST_EXACT_FACTORIAL {
                    return Ok(Self::beyond_reach(f64::INFINITY));
                }
                let residue = Ok(self.binomials.binomial(self.ring, top, count)?);
                return Ok(Number::Large {
                    size: f64::INFINITY,
                    residue,
                });
            }
        }
        Ok(Number::whole(value as i64))
    }
}

/// For a top that is no integer. The denominator is then at least 2^count, so it soon outgrows a word.
fn small_binomial(top: Ratio, count: u64) -> Option<Ratio> {
    if count >= i64::BITS.into() {
        return None;
    }
    (0..count as i64).try_fold(Ratio::ONE, |value, i| {
        let factor = top.add(Ratio::whole(-i))?.mul(Ratio::whole(i + 1).inverse())?;
        value.mul(factor)
    })
}
