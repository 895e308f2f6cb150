//! UAX #9 for names without explicit controls, brackets or separators, where three levels are enough.

use super::bidi::{Direction, level_removed_characters, reorder};
use crate::normalize::Chars;
use crate::ucd::{Flags, Ucd};
use unicode_bidi::BidiClass::{self, AL, AN, BN, CS, EN, ES, ET, L, NSM, ON, R, WS};

/// What [`super::bidi::display_order`] gives, without allocating; `None` if the text needs the whole algorithm.
pub fn display_order(ucd: &Ucd, direction: Direction, text: &[char]) -> Option<Chars> {
    let mut classes = Chars::<BidiClass>::new();
    for properties in text.iter().map(|&c| ucd.of(c)) {
        match properties.bidi_class {
            _ if properties.has(Flags::BRACKET) => return None,
            BN => {}
            class @ (L | R | AL | EN | AN | ES | ET | CS | NSM | WS | ON) => classes.push(class),
            _ => return None,
        }
    }
    let right_to_left = match direction {
        Direction::LeftToRight => false,
        Direction::RightToLeft => true,
        Direction::FirstStrong => classes.iter().find(|class| matches!(class, L | R | AL)).is_some_and(|&c| c != L),
    };
    let paragraph = if right_to_left { R } else { L };
    resolve_weak(&mut classes, paragraph);
    resolve_neutral(&mut classes, paragraph);

    let mut resolved = classes.iter().map(|class| match class {
        R => 1,
        L if !right_to_left => 0,
        _ => 2,
    });
    let level_of = |&c: &char| if ucd.of(c).bidi_class == BN { 0 } else { resolved.next().unwrap_or(0) };
    let mut levels: Chars<u8> = text.iter().map(level_of).collect();
    // Rule L1 has nothing to do: trailing spaces are neutrals before the paragraph's own direction.
    level_removed_characters(ucd, text, right_to_left.into(), &mut levels);
    let mut result = Chars::new();
    reorder(ucd, text, &levels, &mut result);
    Some(result)
}

/// Rules W1 to W7.
fn resolve_weak(classes: &mut [BidiClass], paragraph: BidiClass) {
    let (mut previous, mut strong) = (paragraph, paragraph);
    for class in classes.iter_mut() {
        if *class != NSM {
            previous = *class;
        }
        if matches!(previous, L | R | AL) {
            strong = previous;
        }
        *class = match previous {
            EN if strong == AL => AN,
            AL => R,
            other => other,
        };
    }
    for index in 2..classes.len() {
        if let [EN, ES | CS, EN] | [AN, CS, AN] = classes[index - 2..=index] {
            classes[index - 1] = classes[index];
        }
    }
    for run in classes.split_mut(|class| !matches!(class, EN | ET)) {
        if run.contains(&EN) {
            run.fill(EN);
        }
    }
    strong = paragraph;
    for class in classes {
        match *class {
            L | R => strong = *class,
            EN if strong == L => *class = L,
            ES | ET | CS | WS => *class = ON,
            _ => {}
        }
    }
}

/// Rules N1 and N2.
fn resolve_neutral(classes: &mut [BidiClass], paragraph: BidiClass) {
    let side = |class: &BidiClass| if *class == L { L } else { R };
    let mut before = paragraph;
    for stretch in classes.split_inclusive_mut(|&class| class != ON) {
        let after = stretch.last().filter(|&&class| class != ON).map_or(paragraph, side);
        let neutrals = stretch.iter_mut().filter(|class| **class == ON);
        neutrals.for_each(|class| *class = if before == after { before } else { paragraph });
        before = after;
    }
}
