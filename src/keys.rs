//! Skeletons and their parts.

use crate::boundary::{Call, Output, Unvalidated, Varlena, validated};
use crate::types::Forms;
use uts39::{Form, KeyBuffer, Skeleton, Tailoring, Version};

/// With the header and the tag, this fills a chunk of 64 bytes.
const SHORT_KEY: usize = 58;

sql_functions! {
    fn to_skeleton(name: Unvalidated, version: Version, form: Form, call: &Call) {
        let mut buffer = KeyBuffer::new();
        let key = buffer.skeleton_of_bytes(name.0, version, form, validated)?;
        let (skeleton, length) = (Skeleton { version, form, key }, key.len());
        if length > SHORT_KEY {
            return skeleton.into_result(call);
        }
        let tag = skeleton.tag();
        // SAFETY: the buffer starts with the key.
        buffer.padded::<SHORT_KEY>().map(|key| unsafe { Varlena::of_padded(tag, key, length) }).into_result(call)
    }

    fn to_tailored_skeleton(name: &str, version: Version, form: Form, tailoring: &Tailoring, call: &Call) {
        let mut buffer = KeyBuffer::new();
        Skeleton { version, form, key: buffer.tailored_skeleton(name, version, form, tailoring)? }.into_result(call)
    }

    fn is_tailored_confusable(a: &str, b: &str, version: Version, forms: Forms, tailoring: &Tailoring) {
        if tailoring.is_empty() {
            return Ok(uts39::is_confusable(a, b, version, forms.as_slice()));
        }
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
