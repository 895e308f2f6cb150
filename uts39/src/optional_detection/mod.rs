//! §5.4: further signs of a made-up name.

mod exemplars;
mod han_variants;
pub(crate) mod marks;

pub use exemplars::exemplar_locales;
pub use han_variants::mixes_han_variants;
