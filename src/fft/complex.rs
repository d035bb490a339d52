//! Complex numbers, one in each lane.

use crate::simd::real::Real;
use core::ops::{Add, Mul, Sub};

#[derive(Clone, Copy)]
pub struct Complex<R> {
    pub re: R,
    pub im: R,
}

impl<R: Real> Complex<R> {
    #[inline(always)]
    pub fn new(re: R, im: R) -> Self {
        Self { re, im }
    }

    #[inline(always)]
    pub fn splat(z: Complex<f64>) -> Self {
        Self::new(R::splat(z.re), R::splat(z.im))
    }

    /// `self + i * other`.
    #[inline(always)]
    pub fn plus_i_times(self, other: Self) -> Self {
        Self::new(self.re - other.im, self.im + other.re)
    }

    /// `self - i * other`.
    #[inline(always)]
    pub fn minus_i_times(self, other: Self) -> Self {
        Self::new(self.re + other.im, self.im - other.re)
    }

    /// The quotient by a root of unity, which is the product with its conjugate.
    #[inline(always)]
    pub fn over(self, root: Self) -> Self {
        Self::new(
            (self.re * root.re).plus_product(self.im, root.im),
            (self.im * root.re).minus_product(self.re, root.im),
        )
    }
}

impl<R: Real> Add for Complex<R> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.re + other.re, self.im + other.im)
    }
}

impl<R: Real> Sub for Complex<R> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(self.re - other.re, self.im - other.im)
    }
}

impl<R: Real> Mul for Complex<R> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::new(
            (self.re * other.re).minus_product(self.im, other.im),
            (self.im * other.re).plus_product(self.re, other.im),
        )
    }
}
