//! How closely one name imitates another. It is not part of the standard.
//!
//! [`reading`] turns a name into words of plain letters, and [`rules`] compares two readings. Together with [`slip`]
//! and [`filler`] they are the definition. [`terms`] serves an index, and [`quick`] only saves time.
//! [`words`] finds a target among the words of a name, and [`spelling`] cuts honest words out of one.

mod filler;
mod letters;
mod quick;
mod reading;
mod rules;
mod slip;
mod spelling;
mod terms;
mod words;

pub use spelling::{folded_spelling, without_words};
pub use terms::{likeness_hooks, likeness_probes};
pub use words::{has_word, word_hooks, word_probes};

use crate::{Form, KeyBuffer, KeyTooLong, Tailoring, Version};
use quick::Needs;
use reading::Reading;
use rules::Model;

/// A name is compared as it is spelt, and as it is seen.
const FORMS: [Form; 2] = [Form::Caseless, Form::Visual];

/// How a name imitates a target. Closer ones compare less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Likeness {
    /// It has the target's `caseless` or `visual` key: `PayPa1`.
    Alike,
    /// It reads as the target: `[p4y_päl]`.
    Similar,
    /// It is one mistake away: `papyal`.
    Slip,
    /// It is the target and nothing but filler: `paypal_support`.
    Padded,
    /// It has the target in it, or nearly all of it: `paypal-refunds`, `jaypal`.
    Contains,
}

impl Likeness {
    /// Every likeness, the closest first.
    pub const ALL: &[Self] = &[Self::Alike, Self::Similar, Self::Slip, Self::Padded, Self::Contains];

    /// The name that SQL uses.
    pub fn name(self) -> &'static str {
        match self {
            Self::Alike => "alike",
            Self::Similar => "similar",
            Self::Slip => "slip",
            Self::Padded => "padded",
            Self::Contains => "contains",
        }
    }

    /// The likeness with this [`name`](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|likeness| likeness.name() == name)
    }
}

/// The closest likeness of a name to a target, by the definition. For a given version and tailoring it never changes.
///
/// ```
/// use uts39::{Likeness, Tailoring, Version, likeness_of};
///
/// let likeness = |name, target| likeness_of(name, target, Version::latest(), &Tailoring::default());
/// assert_eq!(likeness("paypal_support", "paypal")?, Some(Likeness::Padded));
/// assert_eq!(likeness("Ali", "all")?, None);
/// # Ok::<(), uts39::KeyTooLong>(())
/// ```
pub fn likeness_of(
    name: &str,
    target: &str,
    version: Version,
    tailoring: &Tailoring,
) -> Result<Option<Likeness>, KeyTooLong> {
    Target::new(target, version, tailoring)?.compare(name, tailoring)
}

/// A target that is read once, to be compared with many names.
pub struct Target {
    version: Version,
    /// For each of [`FORMS`].
    keys: [String; 2],
    models: [Model; 2],
    needs: [Needs; 2],
}

impl Target {
    /// Reads a target.
    pub fn new(target: &str, version: Version, tailoring: &Tailoring) -> Result<Self, KeyTooLong> {
        let [spelt, seen] = FORMS.map(|form| tailoring.skeleton(target, version, form));
        let keys = [spelt?, seen?];
        let models = Reading::both(target, version, tailoring)?.map(|reading| Model::new(reading, version, tailoring));
        Ok(Self { version, keys, needs: models.each_ref().map(Needs::of), models })
    }

    /// What [`likeness_of`] gives, and sooner for most names. The tailoring must be the one that read the target.
    #[inline]
    pub fn likeness_of(&self, name: &str, tailoring: &Tailoring) -> Result<Option<Likeness>, KeyTooLong> {
        if tailoring.is_empty() && quick::lacks_letters(name, self.version, &self.needs) {
            return Ok(self.is_alike(name, tailoring)?.then_some(Likeness::Alike));
        }
        self.compare(name, tailoring)
    }

    fn compare(&self, name: &str, tailoring: &Tailoring) -> Result<Option<Likeness>, KeyTooLong> {
        if self.is_alike(name, tailoring)? {
            return Ok(Some(Likeness::Alike));
        }
        let [spelt, seen] = &Reading::both(name, self.version, tailoring)?;
        let as_spelt = self.models[0].likeness_of(spelt);
        if spelt == seen && self.models[0].reading == self.models[1].reading {
            return Ok(as_spelt);
        }
        Ok(as_spelt.into_iter().chain(self.models[1].likeness_of(seen)).min())
    }

    #[inline]
    fn is_alike(&self, name: &str, tailoring: &Tailoring) -> Result<bool, KeyTooLong> {
        let mut buffer = KeyBuffer::new();
        for (form, key) in FORMS.into_iter().zip(&self.keys) {
            if buffer.tailored_skeleton(name, self.version, form, tailoring)? == key && !key.is_empty() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
