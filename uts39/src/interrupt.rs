//! Lets a host cancel work on long text.

use std::sync::OnceLock;

static HOOK: OnceLock<fn()> = OnceLock::new();

/// Sets a function that long computations call regularly. It may unwind to abandon them.
///
/// Only the first hook that a process sets is kept.
pub fn set_interrupt_hook(hook: fn()) {
    HOOK.get_or_init(|| hook);
}

pub(crate) fn checkpoint() {
    if let Some(hook) = HOOK.get() {
        hook();
    }
}

/// A checkpoint for loops whose steps are too cheap to have one each.
#[inline]
pub(crate) fn checkpoint_at(step: usize) {
    if step % 4096 == 4095 {
        checkpoint();
    }
}
