"""The rules of the crate that look at one character alone. Each has the name that it has there."""

from portable.trace import BRAILLE_BLANK, is_ignorable
from portable.ucd import Ucd

DOT_ABOVE = "\u0307"
MUSICAL_NULL_NOTEHEAD = "\U0001d159"
THIN_SPACES = "\u2006\u2009\u200a\u202f"

# The values of Identifier_Type, in the order of the standard's table 1, each with what a message says of it.
REASONS = {
    "Not_Character": "",
    "Deprecated": " is no longer in use",
    "Default_Ignorable": "",
    "Not_NFKC": " is a variant of other characters",
    "Not_XID": " is not a letter or digit",
    "Exclusion": " is from a script with little use in names",
    "Obsolete": " is no longer in use",
    "Technical": " is not in everyday use",
    "Uncommon_Use": " is not in everyday use",
    "Limited_Use": " is from a script with little use in names",
    "Inclusion": "",
    "Recommended": "",
}
TYPES = list(REASONS)


def is_allowed(ucd: Ucd, c: str) -> bool:
    return set(ucd.types[c].split()) <= {"Inclusion", "Recommended"}


def is_nonspacing(ucd: Ucd, c: str) -> bool:
    return ucd.category[c] in ("Mn", "Me")


def is_invisible(ucd: Ucd, c: str) -> bool:
    is_unseen_format = ucd.category[c] == "Cf" and ucd.bidi_class[c] not in ("AN", "AL")
    return is_ignorable(ucd, c) or is_unseen_format or c in (BRAILLE_BLANK, MUSICAL_NULL_NOTEHEAD)


def is_dot(ucd: Ucd, c: str) -> bool:
    return c == DOT_ABOVE or (ucd.prototypes.get(c) == DOT_ABOVE and ucd.category[c].startswith("M"))


def hides_a_dot(ucd: Ucd, c: str) -> bool:
    return c in "l\u0237" or ucd.has(c, "Soft_Dotted") or ucd.has(ucd.prototypes.get(c, c)[-1], "Soft_Dotted")


def separates_words(ucd: Ucd, c: str) -> bool:
    return (ucd.has(c, "White_Space") and c not in THIN_SPACES) or ucd.category[c] in ("Pd", "Ps", "Pe") or c in "/,&+"


def draws_itself(ucd: Ucd, c: str) -> bool:
    return not (ucd.has(c, "White_Space") or ucd.category[c].startswith(("Cc", "M")) or is_invisible(ucd, c))


def why_restricted(ucd: Ucd, c: str) -> str:
    match ucd.category[c]:
        case "Cn":
            return " is not assigned in this version of Unicode"
        case "Cc" | "Zl" | "Zp":
            return " is a control character"
        case "Co":
            return " is for private use"
    return REASONS[min(ucd.types[c].split(), key=TYPES.index)]
