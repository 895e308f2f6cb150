//! Questions about look-alikes, scripts and characters.

use crate::boundary::{Call, Result, Rows};
use crate::types::Forms;
use uts39::{CodePoint, Difference, Form, Piece, Policy, Tailoring, Version, character_name};

fn character_names(piece: &Piece, version: Version) -> Vec<String> {
    let named = |(index, c): (usize, char)| {
        if index % 1024 == 0 {
            crate::boundary::check_for_interrupts();
        }
        character_name(c, version)
    };
    piece.text.chars().enumerate().map(named).collect()
}

fn rows_of_differences(differences: Vec<Difference>, version: Version, call: &Call) -> Result<Rows<'_>> {
    let mut rows = Rows::new(call);
    for Difference { a, b } in differences {
        let (a_names, b_names) = (character_names(&a, version), character_names(&b, version));
        add_row!(rows, a.position, a.text, a_names, b.position, b.text, b_names)?;
    }
    Ok(rows)
}

/// A null policy means all strings, so these functions are not strict, and pass other nulls on themselves.
fn ask<T>(
    about: Option<(&str, Version)>,
    policy: Option<&Policy>,
    of_all: fn(&str, Version) -> T,
    under_policy: fn(&Policy, &str, Version) -> T,
) -> Option<T> {
    let (name, version) = about?;
    Some(policy.map_or_else(|| of_all(name, version), |policy| under_policy(policy, name, version)))
}

sql_functions! {
    fn is_confusable(a: &str, b: &str, version: Version, forms: Forms) {
        Ok(uts39::is_confusable(a, b, version, forms.as_slice()))
    }

    fn confusable_class(a: &str, b: &str, version: Version) {
        Ok(uts39::confusable_class(a, b, version).map(|class| class.name()))
    }

    fn confusable_diff(a: &str, b: &str, version: Version, call: &Call) {
        rows_of_differences(uts39::confusable_diff(a, b, version), version, call)
    }

    fn tailored_confusable_diff(a: &str, b: &str, version: Version, form: Form, tailoring: &Tailoring, call: &Call) {
        rows_of_differences(tailoring.confusable_diff(a, b, version, form)?, version, call)
    }

    fn confusable_characters(text: &str, version: Version, call: &Call) {
        let mut rows = Rows::new(call);
        for c in uts39::confusable_characters(text, version) {
            let (scripts, allowed) = (uts39::character_scripts(c, version), uts39::is_allowed_character(c, version));
            add_row!(rows, c.to_string(), CodePoint(c).to_string(), character_name(c, version), scripts, status(allowed))?;
        }
        Ok(rows)
    }

    fn inspect_characters(name: &str, version: Version, call: &Call) {
        let mut rows = Rows::new(call);
        for (position, c) in (1_usize..).zip(name.chars()) {
            add_row!(
                rows,
                position,
                c.to_string(),
                CodePoint(c).to_string(),
                character_name(c, version),
                uts39::character_scripts(c, version),
                status(uts39::is_allowed_character(c, version)),
                uts39::identifier_types(c, version),
                uts39::skeleton(&c.to_string(), version, Form::Internal),
            )?;
        }
        Ok(rows)
    }

    fn whole_script_confusables(name: Option<&str>, version: Option<Version>, policy: Option<&Policy>) {
        Ok(ask(name.zip(version), policy, uts39::whole_script_confusables, Policy::whole_script_confusables))
    }

    fn has_whole_script_confusable(name: Option<&str>, version: Option<Version>, policy: Option<&Policy>) {
        Ok(ask(name.zip(version), policy, uts39::has_whole_script_confusable, Policy::has_whole_script_confusable))
    }

    fn has_mixed_script_confusable(name: Option<&str>, version: Option<Version>, policy: Option<&Policy>) {
        Ok(ask(name.zip(version), policy, uts39::has_mixed_script_confusable, Policy::has_mixed_script_confusable))
    }

    fn has_single_script_confusable(name: Option<&str>, version: Option<Version>, policy: Option<&Policy>) {
        Ok(ask(name.zip(version), policy, uts39::has_single_script_confusable, Policy::has_single_script_confusable))
    }

    fn resolved_scripts(name: &str, version: Version) {
        Ok(uts39::resolved_scripts(name, version))
    }

    fn covering_scripts(name: &str, version: Version) {
        Ok(uts39::covering_scripts(name, version))
    }

    fn is_mixed_script(name: &str, version: Version) {
        Ok(uts39::is_mixed_script(name, version))
    }

    fn number_systems(name: &str, version: Version) {
        Ok(uts39::number_systems(name, version).into_iter().map(String::from).collect::<Vec<_>>())
    }

    fn has_mixed_numbers(name: &str, version: Version) {
        Ok(uts39::has_mixed_numbers(name, version))
    }

    fn exemplar_locales(name: &str) {
        Ok(uts39::exemplar_locales(name))
    }

    fn mixes_han_variants(name: &str) {
        Ok(uts39::mixes_han_variants(name))
    }

    fn domain_to_unicode(text: &str) {
        Ok(uts39::domain_to_unicode(text))
    }
}

fn status(allowed: bool) -> &'static str {
    if allowed { "Allowed" } else { "Restricted" }
}
