//! The prime factors of a word.

use super::gcd;
use super::primes::is_prime;

/// Trial division goes this far, and Pollard's rho method finds the larger factors.
const LAST_TRIED: u64 = 1 << 10;

/// Calls `visit` with each prime factor of a positive `n`, and its exponent.
pub fn each_prime_power(mut n: u64, visit: &mut dyn FnMut(u64, u32)) {
    let mut tried = 1;
    while n > 1 {
        let mut untried = (tried + 1..=LAST_TRIED.min(n.isqrt())).filter(|&d| d == 2 || d % 2 == 1);
        let p = match untried.find(|&d| n.is_multiple_of(d)) {
            Some(p) => p,
            None if n <= LAST_TRIED * LAST_TRIED => n,
            None => large_prime_factor(n),
        };
        tried = p;
        let mut exponent = 0;
        while n.is_multiple_of(p) {
            n /= p;
            exponent += 1;
        }
        visit(p, exponent);
    }
}

fn large_prime_factor(mut n: u64) -> u64 {
    let mut constant = 1;
    while !is_prime(n) {
        n = rho(n, constant);
        constant += 1;
    }
    n
}

/// A factor above 1 of a composite `n`, which is `n` itself if this constant is unlucky. The cycle is found by Floyd's method.
fn rho(n: u64, constant: u128) -> u64 {
    let step = |x: u128| (x * x + constant) % u128::from(n);
    let mut slow = 0;
    let mut fast = 0;
    loop {
        slow = step(slow);
        fast = step(step(fast));
        let common = gcd(slow.abs_diff(fast), n.into());
        if common > 1 {
            return common as u64;
        }
    }
}
