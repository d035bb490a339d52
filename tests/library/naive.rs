//! Reference code, straight from the definitions. It shares nothing with the library.

pub fn residue(x: i128, m: u64) -> u32 {
    x.rem_euclid(m.into()) as u32
}

pub fn times(a: u32, b: u32, m: u64) -> u32 {
    (u64::from(a) * u64::from(b) % m) as u32
}

pub fn sum(terms: impl IntoIterator<Item = u32>, m: u64) -> u32 {
    (terms.into_iter().map(u64::from).sum::<u64>() % m) as u32
}

pub fn product(factors: impl IntoIterator<Item = i128>, m: u64) -> u32 {
    factors
        .into_iter()
        .fold(residue(1, m), |product, x| times(product, residue(x, m), m))
}

pub fn dot<'a>(a: &[u32], b: impl IntoIterator<Item = &'a u32>, m: u64) -> u32 {
    (a.iter()
        .zip(b)
        .map(|(&x, &y)| u128::from(u64::from(x) * u64::from(y)))
        .sum::<u128>()
        % u128::from(m)) as u32
}

/// (-1)^parity x.
pub fn signed(x: u32, parity: usize, m: u64) -> u32 {
    residue(if parity % 2 == 1 { -i128::from(x) } else { x.into() }, m)
}

pub fn pow(base: u32, exponent: u64, m: u64) -> u32 {
    match exponent {
        0 => residue(1, m),
        _ => times(
            pow(times(base, base, m), exponent / 2, m),
            if exponent % 2 == 1 { base } else { 1 },
            m,
        ),
    }
}

/// The x below m with a x = 1, if there is one.
pub fn inverse(a: u32, m: u64) -> Option<u32> {
    fn bezout(a: i128, b: i128) -> (i128, i128) {
        if b == 0 {
            (1, 0)
        } else {
            [bezout(b, a % b)].map(|(x, y)| (y, x - a / b * y))[0]
        }
    }
    Some(residue(bezout(a.into(), m.into()).0, m)).filter(|&x| times(a, x, m) == residue(1, m))
}

pub fn fit(a: &[u32], len: usize) -> Vec<u32> {
    (0..len).map(|i| a.get(i).copied().unwrap_or(0)).collect()
}

/// Term n of a * b.
pub fn term(a: &[u32], b: &[u32], n: usize, m: u64) -> u32 {
    let first = (n + 1).saturating_sub(b.len());
    dot(&a[first.min(a.len())..], b[..n + 1 - first].iter().rev(), m)
}

pub fn mul(a: &[u32], b: &[u32], len: usize, m: u64) -> Vec<u32> {
    (0..len).map(|n| term(a, b, n, m)).collect()
}

pub fn power(a: &[u32], exponent: u64, len: usize, m: u64) -> Vec<u32> {
    if exponent == 0 {
        return fit(&[residue(1, m)], len);
    }
    let half = power(&mul(a, a, len, m), exponent / 2, len, m);
    if exponent % 2 == 1 { mul(&half, a, len, m) } else { half }
}

pub fn evaluate(a: &[u32], x: u32, m: u64) -> u32 {
    a.iter()
        .rev()
        .fold(0, |value, &term| sum([times(value, x, m), term], m))
}

/// Term n times n.
pub fn weighted(a: &[u32], m: u64) -> Vec<u32> {
    a.iter().enumerate().map(|(n, &x)| times(x, n as u32, m)).collect()
}

pub type Table = Vec<Vec<u32>>;

/// T(n, k) = a T(n-1, k) + b T(n-1, k-1), where `weights(n, k)` is (a, b), as a square of this size.
pub fn triangle(size: usize, m: u64, weights: impl Fn(i64, i64) -> (i64, i64)) -> Table {
    let mut table = vec![fit(&[residue(1, m)], size)];
    for n in 1..size {
        let entry = |k: usize| {
            let (a, b) = weights(n as i64, k as i64);
            let above = &table[n - 1];
            let left = if k == 0 { 0 } else { above[k - 1] };
            residue(
                i128::from(a) * i128::from(above[k]) + i128::from(b) * i128::from(left),
                m,
            )
        };
        table.push((0..size).map(|k| if k <= n { entry(k) } else { 0 }).collect());
    }
    table
}

pub fn pascal(size: usize, m: u64) -> Table {
    triangle(size, m, |_, _| (1, 1))
}

pub fn stirling1u(size: usize, m: u64) -> Table {
    triangle(size, m, |n, _| (n - 1, 1))
}

pub fn stirling1s(size: usize, m: u64) -> Table {
    triangle(size, m, |n, _| (1 - n, 1))
}

pub fn stirling2(size: usize, m: u64) -> Table {
    triangle(size, m, |_, k| (k, 1))
}

pub fn column(table: &Table, k: usize, len: usize) -> Vec<u32> {
    table[..len].iter().map(|row| row[k]).collect()
}

/// The top left corner of a table, row after row.
pub fn corner(table: &Table, rows: usize, cols: usize) -> Vec<u32> {
    table[..rows].iter().flat_map(|row| fit(row, cols)).collect()
}

/// `len` terms of row n of the second kind, for any n: the recurrence as a matrix, raised to the n-th power.
pub fn stirling2_row(n: u64, len: usize, m: u64) -> Vec<u32> {
    let entry = |from: usize, to: usize| {
        residue(
            if to == from {
                to as i128
            } else {
                (to == from + 1).into()
            },
            m,
        )
    };
    let mut step: Table = (0..len)
        .map(|from| (0..len).map(|to| entry(from, to)).collect())
        .collect();
    let apply = |row: &[u32], step: &Table| (0..len).map(|k| dot(row, &column(step, k, len), m)).collect::<Vec<_>>();
    let mut row = fit(&[residue(1, m)], len);
    for bit in 0..64 {
        if n >> bit & 1 == 1 {
            row = apply(&row, &step);
        }
        step = step.iter().map(|row| apply(row, &step)).collect();
    }
    row
}

/// C(n, k) modulo a prime, by Lucas's theorem on Pascal's triangle of that size.
pub fn lucas(n: u64, k: u64, pascal: &Table) -> u32 {
    let p = pascal.len() as u64;
    if k == 0 {
        1
    } else {
        times(
            pascal[(n % p) as usize][(k % p) as usize],
            lucas(n / p, k / p, pascal),
            p,
        )
    }
}
