//! Skeletons and their parts.

use crate::boundary::{Call, Output};
use crate::types::Forms;
use uts39::{Form, KeyBuffer, Skeleton, Tailoring, Version};

sql_functions! {
    fn to_skeleton(name: &str, version: Version, form: Form, call: &Call) {
        Skeleton { version, form, key: KeyBuffer::new().skeleton(name, version, form) }.into_result(call)
    }

    fn to_tailored_skeleton(name: &str, version: Version, form: Form, tailoring: &Tailoring, call: &Call) {
        let mut buffer = KeyBuffer::new();
        Skeleton { version, form, key: buffer.tailored_skeleton(name, version, form, tailoring)? }.into_result(call)
    }

    fn is_tailored_confusable(a: &str, b: &str, version: Version, forms: Forms, tailoring: &Tailoring) {
        Ok(tailoring.is_confusable(a, b, version, forms.as_slice())?)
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
