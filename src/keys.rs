//! Skeletons and their parts.

use crate::boundary::{Call, Output};
use uts39::{Form, KeyBuffer, Skeleton, Version};

sql_functions! {
    fn to_skeleton(name: &str, version: Version, form: Form, call: &Call) {
        Skeleton { version, form, key: KeyBuffer::new().skeleton(name, version, form) }.into_result(call)
    }

    fn skeleton_text(skeleton: Skeleton) {
        Ok(skeleton.key)
    }

    fn skeleton_version(skeleton: Skeleton) {
        Ok(skeleton.version)
    }

    fn skeleton_form_of(skeleton: Skeleton) {
        Ok(skeleton.form)
    }
}
