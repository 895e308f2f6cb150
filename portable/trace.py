"""One character on its way through the steps of a form, as in uts39/build/keys.rs."""

from portable.ucd import Ucd

BRAILLE_BLANK = "\u2800"
SETTLING_ROUNDS = 3
NO_MARK = 255


def is_blank(ucd: Ucd, c: str) -> bool:
    return ucd.has(c, "White_Space") or c == BRAILLE_BLANK


def is_ignorable(ucd: Ucd, c: str) -> bool:
    return ucd.has(c, "Default_Ignorable_Code_Point")


def mapped(text: str, mapping: dict[str, str]) -> str:
    return "".join(mapping.get(c, c) for c in text)


def decomposed(ucd: Ucd, text: str, mapping: dict[str, str]) -> str:
    """NFD or NFKD, of text without Hangul syllables."""
    keyed, starters = [], 0
    for c in mapped(text, mapping):
        starters += ucd.combining_class(c) == 0
        keyed.append((starters, ucd.combining_class(c), c))
    return "".join(c for _, _, c in sorted(keyed, key=lambda item: item[:2]))


class Trace:
    def __init__(self, ucd: Ucd, c: str, form: str) -> None:
        self.ucd, self.text = ucd, c
        # The lowest combining class that opens the text at any step, and the highest that closes it. Marks cross
        # the border of two characters only if the first one's trail exceeds the second one's lead.
        self.lead, self.trail = NO_MARK, 0
        if form == "caseless":
            self.fold()
        self.displayed = self.text
        self.internal_skeleton()
        if form != "internal":
            for _ in range(SETTLING_ROUNDS):
                before = self.text
                self.fold()
                self.internal_skeleton()
                if self.text == before:
                    break
            spaced = (" " if is_blank(ucd, part) else part for part in self.text)
            self.text = "".join(part for part in spaced if ucd.category[part] != "Cc")

    def normalize(self, mapping: dict[str, str]) -> None:
        self.text = decomposed(self.ucd, self.text, mapping)
        if self.text:
            self.lead = min(self.lead, self.ucd.combining_class(self.text[0]) or NO_MARK)
        # Where a character vanishes, any mark after it may have to pass one before it.
        self.trail = max(self.trail, self.ucd.combining_class(self.text[-1]) if self.text else NO_MARK)

    def remove_ignorables(self) -> None:
        self.normalize(self.ucd.canonical)
        self.text = "".join(c for c in self.text if not is_ignorable(self.ucd, c))

    def fold(self) -> None:
        self.remove_ignorables()
        for _ in range(2):
            self.text = mapped(self.text, self.ucd.case_foldings)
            self.normalize(self.ucd.compatible)

    def internal_skeleton(self) -> None:
        self.remove_ignorables()
        self.text = mapped(self.text, self.ucd.prototypes)
        self.normalize(self.ucd.canonical)
