//! The butterflies. Each pass is written once for both directions: the inverse is the same steps, backwards.

use super::field::{Field, Lazy, Roots, Twiddle, base_vectors};
use super::residues::Lift;
use crate::simd::{MAX_LANES, Vector, kernel, prefetch};
use core::cmp::Ordering::{Equal, Greater, Less};

/// How far a panel is split.
#[derive(Clone, Copy, PartialEq)]
pub enum Depth {
    /// To polynomials of one base block, with no twist.
    BaseBlocks,
    Values,
}

impl Depth {
    /// Vectors in a block, when the layers across vectors are done.
    #[inline(always)]
    fn vectors<V: Vector>(self) -> usize {
        if self == Self::BaseBlocks {
            base_vectors(V::LANES)
        } else {
            1
        }
    }
}

#[inline(always)]
fn four_parts<T>(block: &mut [T]) -> [&mut [T]; 4] {
    let quarter = block.len() / 4;
    let (low, high) = block.split_at_mut(2 * quarter);
    let (first, second) = low.split_at_mut(quarter);
    let (third, fourth) = high.split_at_mut(quarter);
    [first, second, third, fourth]
}

/// One direction of the NTT. Values stay below 4p going forward, and below 2p coming back.
#[derive(Clone, Copy)]
struct Layers<'a, V, const FORWARD: bool> {
    lazy: Lazy<V>,
    values: &'a [u32],
    quotients: &'a [u32],
    twists: &'a [u32],
}

impl<'a, V: Vector, const FORWARD: bool> Layers<'a, V, FORWARD> {
    #[inline(always)]
    fn new(field: &'a Field) -> Self {
        let Roots {
            values,
            quotients,
            twists,
        } = if FORWARD { &field.forward } else { &field.inverse };
        Self {
            lazy: Lazy::new(field),
            values,
            quotients: &quotients[..values.len() + 1],
            twists,
        }
    }

    #[inline(always)]
    fn root(self, index: usize) -> Twiddle<V> {
        Twiddle::splat(self.values[index], self.quotients[index])
    }

    /// The roots of block `index` and of its halves.
    #[inline(always)]
    fn roots(self, index: usize) -> [Twiddle<V>; 3] {
        [self.root(index), self.root(2 * index), self.root(2 * index + 1)]
    }

    #[inline(always)]
    fn butterfly(self, x: V, y: V, w: Twiddle<V>) -> (V, V) {
        self.lazy.butterfly::<FORWARD>(x, y, w)
    }

    /// One layer of a block.
    #[inline(always)]
    fn radix_2(self, block: &mut [V], w: Twiddle<V>) {
        let (low, high) = block.split_at_mut(block.len() / 2);
        for (x, y) in low.iter_mut().zip(high) {
            (*x, *y) = self.butterfly(*x, *y, w);
        }
    }

    /// Two layers of a block, by its own root and those of its halves.
    #[inline(always)]
    fn radix_4(self, block: &mut [V], roots: [Twiddle<V>; 3]) {
        let [first, second, third, fourth] = four_parts(block);
        if V::LANES == 1 && first.len() > 1 {
            self.quarters_apart(first, second, third, fourth, &roots);
        } else {
            self.quarters([first, second, third, fourth], roots);
        }
    }

    /// Only as parameters of a real call does the compiler know that the quarters do not overlap, which it must
    /// know to vectorise the portable backend.
    #[inline(never)]
    fn quarters_apart(&self, a: &mut [V], b: &mut [V], c: &mut [V], d: &mut [V], roots: &[Twiddle<V>; 3]) {
        self.quarters([a, b, c, d], *roots);
    }

    #[inline(always)]
    fn quarters(self, [first, second, third, fourth]: [&mut [V]; 4], roots: [Twiddle<V>; 3]) {
        for (((a, b), c), d) in first.iter_mut().zip(second).zip(third).zip(fourth) {
            [*a, *b, *c, *d] = self.butterflies([*a, *b, *c, *d], roots);
        }
    }

    /// Two layers of one vector from each quarter of a block.
    #[inline(always)]
    fn butterflies(self, [mut a, mut b, mut c, mut d]: [V; 4], [outer, left, right]: [Twiddle<V>; 3]) -> [V; 4] {
        if FORWARD {
            (a, c) = self.butterfly(a, c, outer);
            (b, d) = self.butterfly(b, d, outer);
        }
        (a, b) = self.butterfly(a, b, left);
        (c, d) = self.butterfly(c, d, right);
        if !FORWARD {
            (a, c) = self.butterfly(a, c, outer);
            (b, d) = self.butterfly(b, d, outer);
        }
        [a, b, c, d]
    }

    /// The top layer of a panel, which also multiplies it by its twist, over and over, and on the way back by `scale`.
    #[inline(always)]
    fn twisted(self, panel: &mut [V], index: usize, twist: &[u32], scale: u32) {
        let lazy = self.lazy;
        let w = self.root(index);
        let vectors = base_vectors(V::LANES);
        let factors = &mut [(w, w); MAX_LANES][..vectors];
        for (factors, twist) in factors
            .iter_mut()
            .zip(twist[..vectors * V::LANES].chunks_exact(V::LANES))
        {
            let twist = if FORWARD {
                V::load_whole(twist)
            } else {
                lazy.mul(V::load_whole(twist), lazy.twiddle(V::splat(scale)))
            };
            *factors = (lazy.twiddle(twist), lazy.twiddle(lazy.mul(twist, w)));
        }
        let (low, high) = panel.split_at_mut(panel.len() / 2);
        for (low, high) in low.chunks_exact_mut(vectors).zip(high.chunks_exact_mut(vectors)) {
            for ((x, y), &(plain, turned)) in low.iter_mut().zip(high).zip(&*factors) {
                (*x, *y) = if FORWARD {
                    let x = lazy.mul(*x, plain);
                    let y = lazy.mul(*y, turned);
                    (x + y, lazy.sub(x, y))
                } else {
                    (lazy.mul(*x + *y, plain), lazy.mul(lazy.sub(*x, *y), turned))
                };
            }
        }
    }

    /// The layers between a panel's top one and its blocks of `shortest` vectors.
    #[inline(always)]
    fn across_vectors(self, panel: &mut [V], index: usize, first_pair: usize, shortest: usize) {
        let layers = panel.len().ilog2() - shortest.ilog2() - 1;
        let passes = layers.div_ceil(2);
        for pass in 0..passes {
            let depth = 1 + 2 * if FORWARD { pass } else { passes - 1 - pass };
            let len = panel.len() >> depth;
            let first = if len <= base_vectors(V::LANES) {
                2 * first_pair / len
            } else {
                index << depth
            };
            // The shortest blocks get loops of their own, in which a block is straight-line code.
            match len {
                2 => self.each_pair(panel, first, 2),
                4 => self.each_block(panel, first, 4),
                _ if len == 2 * shortest => self.each_pair(panel, first, len),
                _ => self.each_block(panel, first, len),
            }
        }
    }

    /// One layer of the blocks of `len` vectors, the first of which has this index.
    #[inline(always)]
    fn each_pair(self, pairs: &mut [V], first: usize, len: usize) {
        let roots = self.values[first..].iter().zip(&self.quotients[first..]);
        for (pair, (&value, &quotient)) in pairs.chunks_exact_mut(len).zip(roots) {
            self.radix_2(pair, Twiddle::splat(value, quotient));
        }
    }

    /// Two layers of the blocks of `len` vectors, the first of which has this index.
    #[inline(always)]
    fn each_block(self, blocks: &mut [V], first: usize, len: usize) {
        let outer = self.values[first..].iter().zip(&self.quotients[first..]);
        let inner = self.values[2 * first..]
            .as_chunks::<2>()
            .0
            .iter()
            .zip(self.quotients[2 * first..].as_chunks::<2>().0);
        for (block, ((&value, &quotient), (values, quotients))) in blocks.chunks_exact_mut(len).zip(outer.zip(inner)) {
            let left = Twiddle::splat(values[0], quotients[0]);
            let right = Twiddle::splat(values[1], quotients[1]);
            self.radix_4(block, [Twiddle::splat(value, quotient), left, right]);
        }
    }

    /// The layers inside a vector, for vectors that begin with the `first` pair of panel 0.
    #[inline(always)]
    fn inside_vectors(self, panel: &mut [V], first: usize) {
        self.shuffled::<0>(panel, first);
        self.shuffled::<1>(panel, first);
        self.shuffled::<2>(panel, first);
        self.shuffled::<3>(panel, first);
    }

    /// One such layer. Interleaving two vectors brings partners into the same lane, and leaves the lanes cycling
    /// through the blocks in order, so the roots are a run of the table, repeated.
    #[inline(always)]
    fn shuffled<const STEP: usize>(self, panel: &mut [V], first: usize) {
        let blocks = if FORWARD { 2 << STEP } else { V::LANES >> STEP };
        if blocks < 2 || blocks > V::LANES {
            return;
        }
        let values = &self.values[first * blocks..];
        let quotients = &self.quotients[first * blocks..];
        let roots = values
            .chunks_exact(blocks)
            .zip(quotients.chunks_exact(blocks))
            .zip(quotients[1..].chunks_exact(blocks));
        for ([x, y], ((value, quotient), odd)) in panel.as_chunks_mut().0.iter_mut().zip(roots) {
            let w = Twiddle {
                value: V::repeat(value),
                quotient: V::repeat(quotient),
                odd_quotient: V::repeat(odd),
            };
            (*x, *y) = if FORWARD {
                let (x, y) = V::interleave(*x, *y);
                self.butterfly(x, y, w)
            } else {
                let (x, y) = self.butterfly(*x, *y, w);
                V::deinterleave(x, y)
            };
        }
    }

    /// One or two layers of block `index`, as `parts` is 2 or 4.
    #[inline(always)]
    fn branch(self, block: &mut [u32], index: usize, parts: usize) {
        let block = V::view_mut(block);
        if parts == 2 {
            self.radix_2(block, self.root(index))
        } else {
            self.radix_4(block, self.roots(index))
        }
    }

    /// The twist of a panel, and the pair of panel 0 that it begins with. That is the first, unless the whole
    /// NTT fits in one panel.
    #[inline(always)]
    fn place(self, field: &Field, len: usize, index: usize) -> (&'a [u32], usize) {
        let row = (index * len) >> field.panel.ilog2();
        let offset = (index * len) & (field.panel - 1);
        (
            &self.twists[row * base_vectors(V::LANES) * V::LANES..],
            offset / (2 * V::LANES),
        )
    }
}

kernel!(
    /// Splits block `index` into 2 or 4 parts.
    pub fn split<V>(field: &Field, block: &mut [u32], index: usize, parts: usize) {
        debug_assert!(field.all_below(4, block));
        Layers::<V, true>::new(field).branch(block, index, parts);
        debug_assert!(field.all_below(4, block));
    }
);

kernel!(
    /// Loads half `index` of the NTT of `a`, which fills from an eighth to a half, and splits it into 4 parts. The
    /// butterflies hide the wait for memory, which takes 4.5% off a product of 2^19 by 2^19 terms.
    pub fn load_and_split<V>(field: &Field, half: &mut [u32], index: usize, a: &[u32], centre: Option<u32>) {
        let layers = Layers::<V, true>::new(field);
        let lift = Lift::<V>::new(field, centre);
        let half = V::view_mut(half);
        let roots = layers.roots(index);
        // See the half as a matrix of vectors with four rows. `a` ends in the column `edge`, with a vector that may be
        // short. So within each of three runs of columns, a row is of one kind.
        let row_len = half.len() / 4;
        let whole_vectors = a.len() / V::LANES;
        let edge = whole_vectors % row_len;
        let last_vector = V::load(&a[whole_vectors * V::LANES..]).to_array();
        for columns in [0..edge, edge..edge + 1, edge + 1..row_len] {
            let mut rows = [InputRow::<V>::zeros(a); 4];
            for (i, row) in rows.iter_mut().enumerate() {
                let start = i * row_len + columns.start;
                match start.cmp(&whole_vectors) {
                    Less => *row = InputRow::of(&a[start * V::LANES..]),
                    Equal => *row = InputRow::of(&last_vector),
                    Greater => {}
                }
            }
            let [w, x, y, z] = rows.map(|row| row.words.chunks_exact(V::LANES));
            let inputs = w.zip(x).zip(y).zip(z);
            let [a, b, c, d] = four_parts(half).map(|row| &mut row[columns.clone()]);
            let outputs = a.iter_mut().zip(b).zip(c).zip(d);
            for ((((a, b), c), d), (((w, x), y), z)) in outputs.zip(inputs) {
                let column = [
                    lift.of(rows[0].load(w)),
                    lift.of(rows[1].load(x)),
                    lift.of(rows[2].load(y)),
                    lift.of(rows[3].load(z)),
                ];
                [*a, *b, *c, *d] = layers.butterflies(column, roots);
            }
        }
    }
);

/// Where [`load_and_split`] reads a row. A row of zeros reads any words and masks them out, so the loop has no branch.
#[derive(Clone, Copy)]
struct InputRow<'a, V> {
    words: &'a [u32],
    mask: V,
}

impl<'a, V: Vector> InputRow<'a, V> {
    #[inline(always)]
    fn of(words: &'a [u32]) -> Self {
        let mask = V::splat(u32::MAX);
        Self { words, mask }
    }

    #[inline(always)]
    fn zeros(any_words: &'a [u32]) -> Self {
        Self {
            words: any_words,
            mask: V::splat(0),
        }
    }

    /// One of its vectors.
    #[inline(always)]
    fn load(self, words: &[u32]) -> V {
        const AHEAD: usize = 512;
        prefetch(words, AHEAD);
        V::load_whole(words).min(self.mask)
    }
}

kernel!(
    /// Undoes `split`, but for a factor of `parts`.
    pub fn merge<V>(field: &Field, block: &mut [u32], index: usize, parts: usize) {
        debug_assert!(field.all_below(2, block));
        Layers::<V, false>::new(field).branch(block, index, parts);
        debug_assert!(field.all_below(2, block));
    }
);

kernel!(
    /// `out[i] = s out[i] + t other[i]`, from below 2p to below 2p.
    pub fn combine<V>(field: &Field, out: &mut [u32], s: u32, other: &mut [u32], t: u32) {
        let lazy = Lazy::<V>::new(field);
        let s = lazy.twiddle(V::splat(s));
        let t = lazy.twiddle(V::splat(t));
        for (x, y) in V::view_mut(out).iter_mut().zip(V::view_mut(other)) {
            *x = lazy.shrink(lazy.mul(*x, s) + lazy.mul(*y, t));
        }
    }
);

kernel!(
    /// Splits block `index`, which is at most a panel long. Its terms end below 4p, or if `reduced` below p.
    pub fn split_panel<V>(field: &Field, panel: &mut [u32], index: usize, depth: Depth, reduced: bool) {
        debug_assert!(field.all_below(4, panel));
        let layers = Layers::<V, true>::new(field);
        let (twist, first_pair) = layers.place(field, panel.len(), index);
        let panel = V::view_mut(panel);
        if depth == Depth::BaseBlocks {
            layers.radix_2(panel, layers.root(index));
        } else {
            layers.twisted(panel, index, twist, 1);
        }
        layers.across_vectors(panel, index, first_pair, depth.vectors::<V>());
        if depth != Depth::BaseBlocks {
            layers.inside_vectors(panel, first_pair);
        }
        if reduced {
            for x in panel {
                *x = layers.lazy.reduce(*x);
            }
        }
    }
);

kernel!(
    /// Undoes `split_panel`, but for a factor of 2 for each layer, times `scale`.
    pub fn merge_panel<V>(field: &Field, panel: &mut [u32], index: usize, depth: Depth, scale: u32) {
        debug_assert!(field.all_below(2, panel));
        let layers = Layers::<V, false>::new(field);
        let (mut twist, first_pair) = layers.place(field, panel.len(), index);
        let panel = V::view_mut(panel);
        if depth == Depth::BaseBlocks {
            // The twist of panel 0 is all ones.
            twist = layers.twists;
        } else {
            layers.inside_vectors(panel, first_pair);
        }
        layers.across_vectors(panel, index, first_pair, depth.vectors::<V>());
        layers.twisted(panel, index, twist, scale);
    }
);

kernel!(
    /// Splits both halves of an NTT down to rows of [`MAX_LANES`] terms. A half has twice a power of four of them.
    pub fn split_to_rows<V>(field: &Field, halves: &mut [u32]) {
        let layers = Layers::<V, true>::new(field);
        let passes = (halves.len() / MAX_LANES).ilog2() / 2;
        let halves = V::view_mut(halves);
        let len = halves.len();
        layers.each_pair(halves, 0, len / 2);
        for pass in 1..passes - 1 {
            layers.each_block(halves, 0, len >> (2 * pass));
        }
        layers.each_block(halves, 0, 4 * MAX_LANES / V::LANES);
    }
);

kernel!(
    /// Undoes `split_to_rows`, but for a factor of 2 for each layer.
    pub fn merge_from_rows<V>(field: &Field, halves: &mut [u32]) {
        let layers = Layers::<V, false>::new(field);
        let passes = (halves.len() / MAX_LANES).ilog2() / 2;
        let halves = V::view_mut(halves);
        let len = halves.len();
        layers.each_block(halves, 0, 4 * MAX_LANES / V::LANES);
        for pass in (1..passes - 1).rev() {
            layers.each_block(halves, 0, len >> (2 * pass));
        }
        layers.each_pair(halves, 0, len / 2);
    }
);
