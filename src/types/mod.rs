//! The extension's SQL types.

mod enums;
mod policy;
mod skeleton;
mod version;

pub use enums::{EnumOids, Forms};
pub use policy::CachedPolicy;
