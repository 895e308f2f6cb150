//! What a backend remembers beyond a call site, of which each statement, or in PL/pgSQL each transaction, has its own.

use super::Result;
use std::cell::RefCell;

const MOST_REMEMBERED: usize = 8;

/// The values that were used last, the latest first.
pub struct Recent<K, V>(RefCell<Vec<(K, V)>>);

impl<K: PartialEq, V: Clone> Recent<K, V> {
    pub const fn new() -> Self {
        Self(RefCell::new(Vec::new()))
    }

    /// Nothing is borrowed while `compute` runs, since it may raise an error or come here again.
    pub fn get_or_compute(&self, key: K, compute: impl FnOnce(&K) -> Result<V>) -> Result<V> {
        let known = self.0.borrow_mut().extract_if(.., |(known, _)| *known == key).next();
        let value = known.map_or_else(|| compute(&key), |(_, value)| Ok(value))?;
        let mut entries = self.0.borrow_mut();
        entries.truncate(MOST_REMEMBERED - 1);
        entries.insert(0, (key, value.clone()));
        Ok(value)
    }
}
