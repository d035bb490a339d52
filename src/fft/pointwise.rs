//! Products and sums of values, any run of which is laid out alike.

use super::complex::Complex;
use crate::modular::Modulus;
use crate::simd::kernel;
use crate::simd::real::{Real, as_doubles};

#[inline(always)]
fn complex<R: Real>(&[re, im]: &[R; 2]) -> Complex<R> {
    Complex::new(re, im)
}

kernel!(
    pub fn multiply<V>(_m: Modulus, out: &mut [f64], factor: &[f64]) {
        let factor = V::Real::view(factor).as_chunks().0;
        for (out, factor) in V::Real::view_mut(out).as_chunks_mut().0.iter_mut().zip(factor) {
            let product = complex(out) * complex(factor);
            *out = [product.re, product.im];
        }
    }
);

kernel!(
    /// The sum of the products of these spectra, each read from this word on.
    pub fn sum<V>(_m: Modulus, out: &mut [f64], pairs: &[[&[u32]; 2]], start: usize) {
        let out = V::Real::view_mut(out).as_chunks_mut().0;
        out.fill([V::Real::splat(0.0); 2]);
        for [x, y] in pairs {
            let x = V::Real::view(as_doubles(&x[start..])).as_chunks().0;
            let y = V::Real::view(as_doubles(&y[start..])).as_chunks().0;
            for (out, (x, y)) in out.iter_mut().zip(x.iter().zip(y)) {
                let sum = complex(out) + complex(x) * complex(y);
                *out = [sum.re, sum.im];
            }
        }
    }
);

kernel!(
    /// Adds `a` times a sign.
    pub fn add_signed<V>(_m: Modulus, out: &mut [f64], a: &[f64], sign: f64) {
        let sign = V::Real::splat(sign);
        for (out, &a) in V::Real::view_mut(out).iter_mut().zip(V::Real::view(a)) {
            *out = *out + sign * a;
        }
    }
);
