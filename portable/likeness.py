"""The tables of likeness."""

from pathlib import Path

from portable import literals
from portable.functions import Functions
from portable.ucd import rows, sequences

BLURRED = str.maketrans("01i2345789", "ollzeastbg")


def fillers(data: Path) -> set[str]:
    """As in uts39/src/likeness/filler.rs."""
    readings = [reading for _, listed in rows(data / "likeness/filler.txt") for reading in listed.split(";")]
    joined = [reading.replace("rn", "m").replace("vv", "w") for reading in readings]
    return {word.translate(BLURRED) for word in readings + joined}


def define(functions: Functions, data: Path) -> None:
    def text(name: str, value: str, comment: str) -> None:
        functions.constant(name, "text", literals.text(value), comment)

    simplified = sequences(functions.versions[0].folder / "han_simplified.txt")
    text("traditional_han", "".join(simplified), "the characters that have a simplified one")
    text("simplified_han", "".join(simplified.values()), "the simplified character for each of traditional_han")
    words = fillers(data)
    functions.constant("filler_words", "jsonb", literals.jsonb(dict.fromkeys(words, 0)), "its keys are blurred words")
    functions.expression("longest_filler", "", "integer", str(max(map(len, words))), "in letters")
    sources, targets = (literals.text("".join(map(chr, side))) for side in (BLURRED, BLURRED.values()))
    blur = f"translate(letters, {sources}, {targets})"
    functions.expression(
        "blurred_letters", "letters text", "text", blur, "one letter for all that stand for each other"
    )
