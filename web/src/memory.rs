//! A lack of memory always stops the checker.
//!
//! Otherwise `read_to_end` would survive it and lose bytes, and a sound file would seem damaged.

use std::alloc::{GlobalAlloc, Layout, System};

struct AllOrStop;

#[global_allocator]
static ALLOCATOR: AllOrStop = AllOrStop;

fn or_stop(address: *mut u8) -> *mut u8 {
    if address.is_null() { std::process::abort() } else { address }
}

// SAFETY: each method is that of `System`, unless it never returns.
unsafe impl GlobalAlloc for AllOrStop {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller meets the same conditions.
        or_stop(unsafe { System.alloc(layout) })
    }

    unsafe fn realloc(&self, address: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller meets the same conditions.
        or_stop(unsafe { System.realloc(address, layout, size) })
    }

    unsafe fn dealloc(&self, address: *mut u8, layout: Layout) {
        // SAFETY: the caller meets the same conditions.
        unsafe { System.dealloc(address, layout) }
    }
}
