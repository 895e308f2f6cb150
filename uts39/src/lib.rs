#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

mod confusable_detection;
mod general_security_profile;
mod interrupt;
mod joining_controls;
mod likeness;
mod message;
mod mixed_number;
mod mixed_script;
mod normalize;
mod optional_detection;
mod policy;
mod restriction_level;
mod skeleton;
mod ucd;
mod version;

#[allow(clippy::invisible_characters, reason = "tables of characters")]
mod generated {
    include!(concat!(env!("OUT_DIR"), "/generated.rs"));
}

pub use confusable_detection::{
    ConfusableClass, Difference, Piece, confusable_characters, confusable_class, confusable_diff,
    has_mixed_script_confusable, has_single_script_confusable, has_whole_script_confusable, is_confusable,
    whole_script_confusables,
};
pub use general_security_profile::{identifier_types, is_allowed_character};
pub use interrupt::set_interrupt_hook;
pub use likeness::{
    Likeness, Target, folded_spelling, has_word, likeness_hooks, likeness_of, likeness_probes, without_words,
    word_hooks, word_probes,
};
pub use message::{CodePoint, Quoted, character_name};
pub use mixed_number::{has_mixed_numbers, number_systems};
pub use mixed_script::{character_scripts, covering_scripts, is_mixed_script, resolved_scripts};
pub use optional_detection::{exemplar_locales, mixes_han_variants};
pub use policy::{InvalidPolicy, Policy, Problem, ScriptContext, domain_to_unicode};
pub use restriction_level::RestrictionLevel;
pub use skeleton::{
    Form, InvalidTailoring, KeyBuffer, KeyTooLong, MalformedSkeleton, Skeleton, Tailoring, reference_skeleton, skeleton,
};
pub use version::{UnknownVersion, Version};
