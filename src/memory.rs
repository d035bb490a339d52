//! All allocation: aligned blocks for tables, and an arena that lends scratch buffers. Any of it may fail.
#![allow(unsafe_code)]

use crate::error::{Cause, Result};
use alloc::alloc::{Layout, alloc, dealloc};
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut, Range};
use core::ptr::NonNull;

/// Words in a cache line, which is also the widest vector.
const LINE: usize = 16;
/// Words in a 2 MiB page.
const HUGE_PAGE: usize = 1 << 19;
/// Words in the arena's first chunk.
const SMALLEST_CHUNK: usize = 1 << 12;

/// Makes room for `extra` more items.
pub fn reserve<T>(items: &mut Vec<T>, extra: usize) -> Result<()> {
    items.try_reserve(extra).or_else(|_| {
        Cause::NoMemory {
            bytes: extra.saturating_mul(size_of::<T>()),
        }
        .fail()
    })
}

/// `Vec::push`, but for the abort.
#[inline]
pub fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    reserve(items, 1)?;
    items.push(item);
    Ok(())
}

/// `Iterator::collect`, but for the abort.
pub fn collect<T>(items: impl Iterator<Item = T>) -> Result<Vec<T>> {
    let mut list = Vec::new();
    reserve(&mut list, items.size_hint().1.unwrap_or(usize::MAX))?;
    list.extend(items);
    Ok(list)
}

/// `vec![item; len]`, but for the abort.
pub fn filled<T: Clone>(item: T, len: usize) -> Result<Vec<T>> {
    collect(core::iter::repeat_n(item, len))
}

/// `Box::new`, but for the abort.
pub fn boxed<T>(value: T) -> Result<Box<T>> {
    if size_of::<T>() == 0 {
        return Ok(Box::new(value));
    }
    // SAFETY: the size is not zero, and a box owns just such an allocation.
    unsafe {
        let Some(place) = NonNull::new(alloc(Layout::new::<T>()).cast::<T>()) else {
            return Cause::NoMemory { bytes: size_of::<T>() }.fail();
        };
        place.write(value);
        Ok(Box::from_raw(place.as_ptr()))
    }
}

/// A table that is replaced with a longer one as calls need it. It is reference-counted: whoever has the old one keeps it until done,
/// so there is no rule on who may ask for what, and when.
pub struct GrowingTable<T>(Cell<Option<NonNull<Counted<T>>>>);

struct Counted<T> {
    table: T,
    /// Its references, and its owner until it is replaced.
    holders: Cell<usize>,
}

/// A table of a [`GrowingTable`].
pub struct TableRef<'a, T>(NonNull<Counted<T>>, PhantomData<&'a GrowingTable<T>>);

// SAFETY: references borrow their owner, so none is left behind when it moves to another thread.
unsafe impl<T: Send> Send for GrowingTable<T> {}

impl<T> GrowingTable<T> {
    /// The table, if there is one that `serves`; otherwise what `build` makes of the one that there is.
    #[inline]
    pub fn get(
        &self,
        serves: impl Fn(&T) -> bool,
        build: impl FnOnce(Option<&T>) -> Result<T>,
    ) -> Result<TableRef<'_, T>> {
        match self.0.get().map(|counted| self.lend(counted)) {
            Some(loan) if serves(&loan) => Ok(loan),
            old => {
                let new = NonNull::from(Box::leak(boxed(Counted {
                    table: build(old.as_deref())?,
                    holders: 1.into(),
                })?));
                self.hold(Some(new));
                Ok(self.lend(new))
            }
        }
    }

    fn lend(&self, counted: NonNull<Counted<T>>) -> TableRef<'_, T> {
        // SAFETY: we hold it.
        unsafe { counted.as_ref() }.holders.update(|count| count + 1);
        TableRef(counted, PhantomData)
    }

    /// Our hold on the old table ends as a reference does.
    fn hold(&self, new: Option<NonNull<Counted<T>>>) {
        drop(self.0.replace(new).map(|old| TableRef(old, PhantomData)));
    }
}

impl<T> Default for GrowingTable<T> {
    fn default() -> Self {
        Self(Cell::new(None))
    }
}

impl<T> Drop for GrowingTable<T> {
    fn drop(&mut self) {
        self.hold(None);
    }
}

impl<T> Deref for TableRef<'_, T> {
    type Target = T;
    fn deref(&self) -> &T {
        // SAFETY: this reference is counted, and nothing changes a table.
        &unsafe { self.0.as_ref() }.table
    }
}

impl<T> Drop for TableRef<'_, T> {
    fn drop(&mut self) {
        // SAFETY: this reference is counted, and the last holder owns the box.
        unsafe {
            let holders = &self.0.as_ref().holders;
            if holders.replace(holders.get() - 1) == 1 {
                drop(Box::from_raw(self.0.as_ptr()));
            }
        }
    }
}

/// Owned words, zero at first, that start on a cache line. Large blocks lie on huge pages, since small page
/// faults would cost a first call more than its arithmetic.
pub struct Block {
    start: NonNull<u32>,
    len: usize,
}

// SAFETY: a block owns its memory, as a `Box<[u32]>` does.
unsafe impl Send for Block {}
unsafe impl Sync for Block {}

impl Block {
    pub fn new(len: usize) -> Result<Self> {
        let block = Self::untouched(len)?;
        // SAFETY: just allocated with this length.
        unsafe { block.start.write_bytes(0, len) };
        Ok(block)
    }

    /// `new` for a block so large that the system may take seconds to find its pages. `poll` runs between them.
    pub fn in_steps(len: usize, poll: impl Fn() -> Result<()>) -> Result<Self> {
        let block = Self::untouched(len)?;
        for done in (0..len).step_by(HUGE_PAGE) {
            poll()?;
            // SAFETY: these words lie inside the block.
            unsafe { block.start.add(done).write_bytes(0, HUGE_PAGE.min(len - done)) };
        }
        Ok(block)
    }

    /// Its words are to be written before anything reads them.
    fn untouched(len: usize) -> Result<Self> {
        if len == 0 {
            return Ok(Self::default());
        }
        // SAFETY: the size is not zero.
        let start = Self::layout(len).and_then(|layout| NonNull::new(unsafe { alloc(layout) }.cast::<u32>()));
        let Some(start) = start else {
            return Cause::NoMemory {
                bytes: len.saturating_mul(4),
            }
            .fail();
        };
        #[cfg(target_os = "linux")]
        if len >= HUGE_PAGE {
            // SAFETY: the range is ours, and this advice changes no contents. A refusal costs only speed.
            unsafe { libc::madvise(start.as_ptr().cast(), 4 * len, libc::MADV_HUGEPAGE) };
        }
        Ok(Self { start, len })
    }

    fn layout(len: usize) -> Option<Layout> {
        Layout::from_size_align(len.checked_mul(4)?, 4 * if len >= HUGE_PAGE { HUGE_PAGE } else { LINE }).ok()
    }
}

impl Default for Block {
    fn default() -> Self {
        Self {
            start: NonNull::dangling(),
            len: 0,
        }
    }
}

impl Drop for Block {
    // A context has dozens of blocks.
    #[inline(never)]
    fn drop(&mut self) {
        if let Some(layout) = Self::layout(self.len).filter(|_| self.len > 0) {
            // SAFETY: `untouched` allocated it with this layout.
            unsafe { dealloc(self.start.as_ptr().cast(), layout) }
        }
    }
}

/// Scratch memory that outlives a call, so that the next one meets no page faults. First fit, over a few chunks.
#[derive(Default)]
pub struct Arena(RefCell<Vec<Chunk>>);

struct Chunk {
    /// Reached only through its pointer, since buffers borrow parts of it.
    block: Block,
    /// The free ranges, in order, never touching. It has room for one more than `lent`, so a return cannot fail.
    holes: Vec<Range<usize>>,
    lent: usize,
}

impl Chunk {
    fn new(len: usize) -> Result<Self> {
        let mut holes = Vec::new();
        reserve(&mut holes, 8)?;
        holes.push(0..len);
        Ok(Self {
            block: Block::new(len)?,
            holes,
            lent: 0,
        })
    }

    /// Cuts `len` words from the start of a hole.
    fn lend(&mut self, hole: usize, len: usize) -> Result<NonNull<u32>> {
        let spare = (self.lent + 2).saturating_sub(self.holes.len());
        reserve(&mut self.holes, spare)?;
        let offset = self.holes[hole].start;
        self.holes[hole].start += len;
        if self.holes[hole].is_empty() {
            self.holes.remove(hole);
        }
        self.lent += 1;
        // SAFETY: holes lie inside the block.
        Ok(unsafe { self.block.start.add(offset) })
    }

    fn take_back(&mut self, mut freed: Range<usize>) {
        self.lent -= 1;
        let next = self.holes.partition_point(|hole| hole.start < freed.start);
        if self.holes.get(next).is_some_and(|hole| hole.start == freed.end) {
            freed.end = self.holes.remove(next).end;
        }
        match self.holes[..next].last_mut() {
            Some(previous) if previous.end == freed.start => previous.end = freed.end,
            _ => self.holes.insert(next, freed),
        }
    }
}

impl Arena {
    /// `len` words that start on a cache line and hold whatever was there before.
    #[inline]
    pub fn take(&self, len: usize) -> Result<Buffer<'_>> {
        let held = len.max(1).next_multiple_of(LINE);
        Ok(Buffer {
            start: self.lend(held)?,
            len,
            held,
            arena: self,
        })
    }

    /// Gives back to the system whatever is not lent.
    pub fn shrink(&self) {
        self.0.borrow_mut().retain(|chunk| chunk.lent > 0);
    }

    fn lend(&self, held: usize) -> Result<NonNull<u32>> {
        let mut chunks = self.0.borrow_mut();
        for chunk in chunks.iter_mut() {
            if let Some(hole) = chunk.holes.iter().position(|hole| hole.len() >= held) {
                return chunk.lend(hole, held);
            }
        }
        // Idle chunks have proved too small. One that replaces them all keeps the arena near its peak use.
        let idle: usize = chunks
            .iter()
            .filter(|chunk| chunk.lent == 0)
            .map(|chunk| chunk.block.len)
            .sum();
        chunks.retain(|chunk| chunk.lent > 0);
        let wanted = held.max(idle).max(SMALLEST_CHUNK);
        // A short end is not worth a huge page of its own.
        let end = wanted % HUGE_PAGE;
        let size = if end > HUGE_PAGE / 8 {
            wanted.next_multiple_of(HUGE_PAGE)
        } else {
            wanted + end
        };
        reserve(&mut chunks, 1)?;
        let mut chunk = Chunk::new(size)?;
        let start = chunk.lend(0, held)?;
        chunks.push(chunk);
        Ok(start)
    }
}

/// Words borrowed from an [`Arena`].
pub struct Buffer<'a> {
    start: NonNull<u32>,
    len: usize,
    held: usize,
    arena: &'a Arena,
}

impl Buffer<'_> {
    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }
}

impl Drop for Buffer<'_> {
    fn drop(&mut self) {
        for chunk in self.arena.0.borrow_mut().iter_mut() {
            let offset = self.start.addr().get().wrapping_sub(chunk.block.start.addr().get()) / 4;
            if offset < chunk.block.len {
                return chunk.take_back(offset..offset + self.held);
            }
        }
    }
}

macro_rules! derefs_to_words {
    ($($Owner:ty),*) => {$(
        impl Deref for $Owner {
            type Target = [u32];
            fn deref(&self) -> &[u32] {
                // SAFETY: the words are initialised, and nothing else reaches them while `self` lives.
                unsafe { core::slice::from_raw_parts(self.start.as_ptr(), self.len) }
            }
        }

        impl DerefMut for $Owner {
            fn deref_mut(&mut self) -> &mut [u32] {
                // SAFETY: likewise.
                unsafe { core::slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
            }
        }
    )*};
}
derefs_to_words!(Block, Buffer<'_>);
