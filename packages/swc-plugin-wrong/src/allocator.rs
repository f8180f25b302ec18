//! SWC makes a new instance of the plugin for each file, and throws its memory away afterwards.
//! So allocating is a bump of a pointer, and nothing is freed. docs/performance.md has what
//! that saves.

use std::alloc::{GlobalAlloc, Layout};
use std::arch::wasm32::memory_grow;
use std::cell::Cell;
use std::ptr;

const PAGE: usize = 1 << 16;

/// Growing is a system call in the host, and a page that is never touched costs nothing.
const LEAST_GROWTH: usize = 4 << 20;

#[global_allocator]
static ALLOCATOR: Bump = Bump { next: Cell::new(0), end: Cell::new(0) };

/// The addresses from `next` to `end` are free.
struct Bump {
    next: Cell<usize>,
    end: Cell<usize>,
}

// SAFETY: wasm32-wasip1 has one thread.
unsafe impl Sync for Bump {}

impl Bump {
    fn take(&self, layout: Layout) -> Option<usize> {
        let start = self.next.get().checked_add(layout.align() - 1)? & !(layout.align() - 1);
        let next = start.checked_add(layout.size()).filter(|&next| next <= self.end.get())?;
        self.next.set(next);
        Some(start)
    }

    #[cold]
    fn grow_and_take(&self, layout: Layout) -> Option<usize> {
        self.grow(layout.size().checked_add(layout.align())?)?;
        self.take(layout)
    }

    fn grow(&self, bytes: usize) -> Option<()> {
        let pages = bytes.max(LEAST_GROWTH).div_ceil(PAGE);
        // Failure is `usize::MAX`, which overflows here.
        let start = memory_grow::<0>(pages).checked_mul(PAGE)?;
        let end = start.checked_add(pages.checked_mul(PAGE)?)?;
        if start != self.end.replace(end) {
            self.next.set(start);
        }
        Some(())
    }

    /// Resizes the newest block where it is. The encoded program grows in this way.
    fn resize_newest(&self, start: usize, size: usize, new_size: usize) -> Option<()> {
        let is_newest = || start + size == self.next.get();
        let next = start.checked_add(new_size).filter(|_| is_newest())?;
        if next > self.end.get() {
            self.grow(new_size)?;
        }
        is_newest().then(|| self.next.set(next))
    }
}

// SAFETY: each block is aligned, lies in memory that this allocator grew, and is handed out once.
unsafe impl GlobalAlloc for Bump {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let start = self.take(layout).or_else(|| self.grow_and_take(layout));
        start.map_or(ptr::null_mut(), ptr::with_exposed_provenance_mut)
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}

    unsafe fn realloc(&self, old: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let size = layout.size();
        if new_size <= size || self.resize_newest(old.addr(), size, new_size).is_some() {
            return old;
        }
        // SAFETY: the caller vouches for the new size, and the new block is the larger.
        unsafe {
            let new = self.alloc(Layout::from_size_align_unchecked(new_size, layout.align()));
            if !new.is_null() {
                ptr::copy_nonoverlapping(old, new, size);
            }
            new
        }
    }
}

#[cfg(test)]
mod tests {
    use std::alloc::LayoutError;

    use super::*;

    /// A block, and the byte that it was filled with.
    struct Block(*mut u8, Layout, u8);

    impl Block {
        fn holds_its_byte(&self, size: usize) -> bool {
            // SAFETY: the callers pass no more than the block's size, and it was filled that far.
            let bytes = unsafe { std::slice::from_raw_parts(self.0, size) };
            bytes.iter().all(|&byte| byte == self.2)
        }
    }

    fn bump() -> Bump {
        Bump { next: Cell::new(0), end: Cell::new(0) }
    }

    /// The memory also grows behind the allocator's back, so its own growth is not contiguous.
    #[test_case]
    fn blocks_are_aligned_and_keep_their_bytes_through_any_resizing() -> Result<(), LayoutError> {
        let (bump, mut blocks, mut seed) = (bump(), Vec::<Block>::new(), 1_u32);
        let mut random = |below: usize| {
            seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            (seed >> 8) as usize % below
        };
        for round in 0..2000 {
            let size = 1 + random(if round % 100 == 0 { 2 * LEAST_GROWTH } else { 3000 });
            if round % 300 == 0 {
                memory_grow::<0>(1);
            }
            let old = match random(3) {
                0 => blocks.pop(),
                1 if !blocks.is_empty() => Some(blocks.swap_remove(random(blocks.len()))),
                _ => None,
            };
            let align = old.as_ref().map_or(1 << random(8), |old| old.1.align());
            let layout = Layout::from_size_align(size, align)?;
            // SAFETY: an old block came from this allocator, with that layout.
            let start = unsafe {
                old.as_ref().map_or_else(|| bump.alloc(layout), |it| bump.realloc(it.0, it.1, size))
            };
            assert!(!start.is_null() && start.addr() % align == 0);
            if let Some(Block(_, before, byte)) = old {
                assert!(Block(start, layout, byte).holds_its_byte(size.min(before.size())));
            }
            // SAFETY: the block has this size.
            unsafe { start.write_bytes(round as u8, size) };
            blocks.push(Block(start, layout, round as u8));
        }
        assert!(blocks.iter().all(|block| block.holds_its_byte(block.1.size())));
        Ok(())
    }

    #[test_case]
    fn the_newest_block_grows_where_it_is() -> Result<(), LayoutError> {
        let (bump, layout) = (bump(), Layout::from_size_align(8, 8)?);
        // SAFETY: the block came from this allocator, with that layout.
        unsafe {
            let start = bump.alloc(layout);
            assert_eq!(bump.realloc(start, layout, 2 * LEAST_GROWTH), start);
        }
        Ok(())
    }

    #[test_case]
    fn too_much_is_null_and_leaves_the_allocator_working() -> Result<(), LayoutError> {
        let (bump, half) = (bump(), Layout::from_size_align(isize::MAX as usize, 1)?);
        // SAFETY: the sizes are not zero. Two halves do not fit in wasm's 4 GB beside the stack.
        unsafe {
            assert!([bump.alloc(half), bump.alloc(half)].contains(&ptr::null_mut()));
            assert!(!bump.alloc(Layout::new::<u64>()).is_null());
        }
        Ok(())
    }
}
