//! Ordinary names never reach the allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use uts39::{Form, KeyBuffer, Policy, Tailoring, Version};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn keys_and_verdicts_allocate_nothing() {
    let names = [
        "river_42",
        "Müller",
        "Nguyễn Văn",
        "Ветер",
        "Ωμέγα",
        "שלום",
        "דוד77",
        "محمد علي",
        "نامه\u{200C}ای",
        "김철수",
        "हिन्दी",
        "น้ำ",
        "അവന്\u{200D}",
        "山田たろう",
        "pаypal",
    ];
    let policy: Policy = "username".parse().unwrap();
    let mut buffer = KeyBuffer::new();
    let tailoring: Tailoring = r#"{"distinct": ["m"], "same": [["-", "_"]], "ignore": "'"}"#.parse().unwrap();
    let mut tailored_keys = || {
        for name in names {
            buffer.tailored_skeleton(name, Version::latest(), Form::Loose, &tailoring).unwrap();
        }
        ALLOCATIONS.get()
    };
    // A tailoring learns each character once.
    let before = tailored_keys();
    assert_eq!(tailored_keys(), before);
    for (name, version) in names.iter().flat_map(|name| Version::all().map(move |version| (name, version))) {
        for &form in Form::ALL {
            buffer.skeleton(name, version, form);
        }
        policy.accepts(name, version);
        assert_eq!(ALLOCATIONS.get(), before, "{name}");
    }
    buffer.skeleton(&"a".repeat(1000), Version::latest(), Form::Standard);
    assert!(ALLOCATIONS.get() > before, "the counter does not count");
}
