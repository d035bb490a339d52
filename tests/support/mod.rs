//! What the test programs share.

/// One of each kind: primes that suit the transform, to a short or a long length; primes that do not, small and
/// large; prime powers; smooth numbers; composites with large factors; and both ends of the range.
pub const MODULI: [u64; 18] = [
    998_244_353,
    167_772_161,
    7681,
    1_000_000_007,
    4_294_967_291,
    1_000_003,
    641,
    97,
    2,
    1,
    6,
    1 << 31,
    3_486_784_401,
    720_720,
    1_000_000_000,
    2 * 998_244_353,
    65_519 * 65_521,
    u32::MAX as u64,
];

/// The backends that this processor runs. Counting lines takes an atomic increment for each operation on a vector,
/// so `make coverage` gets only the widest.
pub fn backends() -> impl Iterator<Item = &'static str> {
    ["avx512", "avx2", "portable"]
        .into_iter()
        .filter(|name| twelvefold::Context::new(1).unwrap().set_backend(name).is_ok())
        .take(if cfg!(coverage) { 1 } else { usize::MAX })
}

/// SplitMix64, from a seed.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        (mixed ^ mixed >> 31) % bound
    }

    /// `len` residues, the first of which is `first`.
    pub fn series(&mut self, first: u64, len: usize, m: u64) -> Vec<u32> {
        (0..len)
            .map(|i| if i == 0 { first % m } else { self.below(m) } as u32)
            .collect()
    }
}
