//! The extension's SQL types.

mod enums;
mod policy;
mod skeleton;
mod tailoring;
mod version;

pub use enums::{EnumOids, Forms};
pub use policy::CachedPolicy;
pub use tailoring::{CachedTailoring, TailoringDigest};
