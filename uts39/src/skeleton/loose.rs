//! The definition of the form `loose`: from equal shapes to similar ones. It is not part of the standard.

use crate::interrupt::checkpoint_at;
use crate::normalize::{Carrier, Chars, characters};
use crate::ucd::{Script, Ucd};

/// Key characters that pass for ASCII letters or digits, in order. They are in `data/loose/`.
pub type Variants = &'static [(char, &'static str)];

/// What [`loosen`] is given where there is no tailoring.
pub fn nothing_kept<T>(text: &[T]) -> Chars<bool> {
    Chars::from_elem(false, text.len())
}

/// The `loose` key, from the `strict` one. `kept` says which characters of a text a tailoring keeps as they are.
pub fn loosen<T: Carrier>(
    ucd: &Ucd,
    variants: Variants,
    mut key: Chars<T>,
    kept: impl Fn(&[T]) -> Chars<bool>,
) -> Chars<T> {
    key = replace_variants(variants, &key, &kept(&key));
    key = simplify(ucd, &key, &kept(&key));
    key = remove_parentheses(&key);
    let keeps_v_or_w = key.first().is_some_and(|any| ['v', 'w'].iter().any(|&c| kept(&[any.with(c)])[0]));
    if keeps_v_or_w { key } else { join_vs(&key) }
}

pub fn replace_variants<T: Carrier>(variants: Variants, key: &[T], kept: &[bool]) -> Chars<T> {
    let mut result = Chars::with_capacity(key.len());
    for (index, (&item, &is_kept)) in key.iter().zip(kept).enumerate() {
        checkpoint_at(index);
        match variants.binary_search_by_key(&item.char(), |variant| variant.0) {
            Ok(found) if !is_kept => result.extend(variants[found].1.chars().map(|c| item.with(c))),
            _ => result.push(item),
        }
    }
    result
}

/// Removes accents and separators, and reads digits and signs as the letters that they stand in for.
pub fn simplify<T: Carrier>(ucd: &Ucd, key: &[T], kept: &[bool]) -> Chars<T> {
    let mut result = Chars::with_capacity(key.len());
    let is_right_to_left = characters(key).any(|c| ucd.of(c).is_right_to_left());
    let mut base = ' ';
    for (index, (&item, &is_kept)) in key.iter().zip(kept).enumerate() {
        checkpoint_at(index);
        let is_mark = ucd.of(item.char()).category.is_nonspacing();
        if !is_mark {
            base = item.char();
        }
        match stand_in(item.char()) {
            _ if is_kept => result.push(item),
            _ if is_mark && sheds_marks(ucd, base, is_right_to_left) => {}
            Some(letters) => result.extend(letters.chars().map(|c| item.with(c))),
            None => result.push(item),
        }
    }
    result
}

/// In other scripts, marks tell words apart. In a key with a right-to-left letter, `l` is alef or vav, `o` is heh or
/// samekh, and `'` is yod.
pub fn sheds_marks(ucd: &Ucd, base: char, is_right_to_left: bool) -> bool {
    match base {
        'l' | 'o' | '\'' => !is_right_to_left,
        '\0'..='\x7F' | '·' => true,
        _ => matches!(ucd.of(base).script, Script::LATIN | Script::GREEK | Script::CYRILLIC),
    }
}

/// The apostrophe is no separator here, because it is the key of Hebrew yod.
fn stand_in(c: char) -> Option<&'static str> {
    Some(match c {
        // A `strict` key has none of these, but a variant can become one.
        '0' => "o",
        '1' | 'i' => "l",
        'm' => "rn",
        '3' => "e",
        '4' | '@' => "a",
        '5' | '$' => "s",
        ' ' | '-' | '_' | '.' | '·' => "",
        _ => return None,
    })
}

/// The key of `⒜` is `(a)`.
fn remove_parentheses<T: Carrier>(key: &[T]) -> Chars<T> {
    let mut result = Chars::with_capacity(key.len());
    let mut rest = key;
    while let Some(&first) = rest.first() {
        checkpoint_at(rest.len());
        let inside = match std::array::from_fn(|index| rest.get(index).map_or('\0', |item| item.char())) {
            ['(', 'a'..='z' | '0'..='9', ')', _] => &rest[1..2],
            ['(', 'r', 'n', ')'] => &rest[1..3],
            _ => &[],
        };
        if inside.is_empty() {
            result.push(first);
            rest = &rest[1..];
        } else {
            result.extend(characters(inside).map(|c| first.with(c)));
            rest = &rest[inside.len() + 2..];
        }
    }
    result
}

/// `vv` becomes `w`. As `vvv` passes for both `vw` and `wv`, those two become one as well.
fn join_vs<T: Carrier>(key: &[T]) -> Chars<T> {
    let mut result = Chars::<T>::with_capacity(key.len());
    for &item in key {
        match (result.last_mut(), item.char()) {
            (Some(last), c @ ('v' | 'w')) if last.char() == 'v' => {
                *last = last.with('w');
                result.extend((c == 'w').then(|| item.with('v')));
            }
            _ => result.push(item),
        }
    }
    result
}
