//! SWC makes a new instance of the plugin for each file, and throws its memory away afterwards.
//! So allocating is a bump of a pointer, and nothing is freed.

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
