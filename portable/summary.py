"""What the quick `username` check knows of a character, as bits that an AND combines over a name."""

from portable.functions import Functions
from portable.literals import one_of, text
from portable.scripts import WRITING_SYSTEMS, Scripts, recommended
from portable.traits import DOT_ABOVE, hides_a_dot, is_allowed, is_dot, is_nonspacing
from portable.ucd import Ucd

EVERYDAY_LETTERS = "\u0587\u0e33\u0eb3"
EUROPEAN = {"Latn", "Grek", "Cyrl"}
JOINERS = "\u200c\u200d"

# Permitted, and nothing but its script, its neighbours and the other bits can count against it.
SIMPLE = 1
NO_LETTER_OR_DIGIT = 2
NO_MARK = 4
NO_JOINER = 8
# Belongs to a script that has no bit.
RARE_SCRIPT = 16
# The rest: belongs to a script; or for a writing system, to it or to Latin.
FIRST_SCRIPT = 32


def is_permitted(ucd: Ucd, c: str) -> bool:
    return is_allowed(ucd, c) or c in EVERYDAY_LETTERS + JOINERS


class Summaries:
    def __init__(self, versions: list[Ucd], scripts: Scripts) -> None:
        self.scripts = scripts
        codes = sorted({code for ucd in versions for code in recommended(ucd)} | {*WRITING_SYSTEMS})
        self.script_bits = {code: FIRST_SCRIPT << index for index, code in enumerate(codes[:58])}

    def companions(self, ucd: Ucd, c: str) -> frozenset[str]:
        own = self.scripts.augmented(ucd, c)
        return own | {*WRITING_SYSTEMS} if "Latn" in own else own

    def scripts_hiding_dots(self, ucd: Ucd) -> set[str]:
        """Of the permitted characters that hide any mark which looks like a dot."""
        permitted = (chr(piece.start) for piece in ucd.pieces if is_permitted(ucd, chr(piece.start)))
        hiding = (c for c in permitted if any(hides_a_dot(ucd, part) for part in ucd.canonical.get(c, c)))
        sets = (self.companions(ucd, c) for c in hiding)
        return {code for own in sets if own != self.scripts.all and own & EUROPEAN for code in own}

    def may_be_hidden(self, ucd: Ucd, parts: str, own: frozenset[str]) -> bool:
        """Whether the last of these parts of a character is a dot that a letter of its scripts can hide."""
        if not is_dot(ucd, parts[-1]):
            return False
        if not ucd.category[parts[0]].startswith("M"):
            return any(hides_a_dot(ucd, part) for part in parts)
        return parts[-1] == DOT_ABOVE or bool(own & self.scripts_hiding_dots(ucd))

    def of(self, ucd: Ucd, c: str) -> int:
        parts = ucd.canonical.get(c, c)
        marks = [part for part in parts if is_nonspacing(ucd, part)]
        if not is_permitted(ucd, c) or (ucd.category[c] == "Nd" and not c.isascii()):
            return 0
        if len(set(marks)) < len(marks) or any(ucd.combining_class(part) and part not in marks for part in parts):
            return 0
        own = self.companions(ucd, c)
        if any(self.may_be_hidden(ucd, parts[: index + 1], own) for index in range(len(parts))):
            return 0
        summary = SIMPLE | sum(bit for code, bit in self.script_bits.items() if code in own)
        summary |= RARE_SCRIPT if own - self.script_bits.keys() else 0
        summary |= 0 if ucd.category[c].startswith(("L", "Nd")) else NO_LETTER_OR_DIGIT
        summary |= 0 if marks or ucd.category[c].startswith("M") else NO_MARK
        return summary | (0 if c in JOINERS else NO_JOINER)

    def define(self, functions: Functions) -> None:
        tests = {
            "is_clean_summary": f"summary & {SIMPLE | NO_LETTER_OR_DIGIT} = {SIMPLE} AND summary >= {FIRST_SCRIPT}",
            "is_refused_summary": f"summary & {SIMPLE} <> 0 AND summary < {RARE_SCRIPT}",
            "has_marks": f"summary & {NO_MARK} = 0",
            "has_joiners": f"summary & {NO_JOINER} = 0",
        }
        for name, test in tests.items():
            functions.expression(name, "summary bigint", "boolean", test, "reads the bits common to some characters")
        functions.pattern("doubtful_marks", doubtful_marks, "a leading mark, or more marks than two lone ones in a row")
        functions.pattern("repeated_mark", lambda ucd: f"({marked(ucd, 0, lone=True)})\\1", "the same mark twice")
        functions.by_version("is_ascii_username", "name text", "boolean", ascii_test, "true of most, and of no other")


def marked(ucd: Ucd, place: int, lone: bool) -> str:
    """The permitted characters, decomposable or not, that have a nonspacing mark at this place in NFD."""

    def is_wanted(c: str) -> bool:
        parts = ucd.canonical.get(c, c)
        return (parts == c) == lone and is_nonspacing(ucd, parts[place]) and is_permitted(ucd, c)

    return one_of(ucd, is_wanted)


def doubtful_marks(ucd: Ucd) -> str:
    leading = one_of(ucd, lambda c: ucd.category[c].startswith("M") and is_permitted(ucd, c))
    lone, opening, closing = marked(ucd, 0, lone=True), marked(ucd, 0, lone=False), marked(ucd, -1, lone=False)
    return f"^{leading}|(?:{closing}|{lone}{lone}){lone}|(?:{closing}|{lone}){opening}"


def ascii_test(ucd: Ucd) -> str:
    allowed = one_of(ucd, lambda c: c.isascii() and is_allowed(ucd, c))
    letter_or_digit = one_of(ucd, lambda c: c.isascii() and c.isalnum() and is_allowed(ucd, c))
    return f"name ~ {text(f'^{letter_or_digit}{allowed}*$')}"
