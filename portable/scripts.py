"""Scripts as numbers, and sets of them as bit strings. The order is the crate's, on which messages depend."""

import functools
from collections.abc import Iterable

from portable import literals
from portable.functions import Functions
from portable.ucd import Ucd

FIRST = "Zyyy Zinh Zzzz Latn Grek Cyrl Hani Hira Kana Hang Bopo Hanb Jpan Kore Mong"
WRITING_SYSTEMS = {"Hanb": "Han with Bopomofo", "Jpan": "Japanese", "Kore": "Korean"}
AUGMENTED = {"Hani": [*WRITING_SYSTEMS], "Hira": ["Jpan"], "Kana": ["Jpan"], "Hang": ["Kore"], "Bopo": ["Hanb"]}
COMMON_OR_INHERITED = {"Zyyy", "Zinh"}


@functools.cache
def recommended(ucd: Ucd) -> frozenset[str]:
    characters = (chr(piece.start) for piece in ucd.pieces)
    return frozenset({ucd.script[c] for c in characters if ucd.types[c] == "Recommended"} - COMMON_OR_INHERITED)


class Scripts:
    def __init__(self, versions: list[Ucd]) -> None:
        names = {code: name for ucd in versions for code, name in ucd.script_names.items()} | WRITING_SYSTEMS
        self.names = {code: names[code].replace("_", " ") for code in [*FIRST.split(), *sorted(names)]}
        self.number = {code: number for number, code in enumerate(self.names)}
        self.all = frozenset(self.names)
        self.bits = functools.cache(lambda codes: literals.bits(code in codes for code in self.names))

    def augmented(self, ucd: Ucd, c: str) -> frozenset[str]:
        codes = (ucd.script_extensions[c] or ucd.script[c]).split()
        if len(codes) == 1 and codes[0] in COMMON_OR_INHERITED:
            return self.all
        return frozenset([*codes, *(system for code in codes for system in AUGMENTED.get(code, []))])

    def literal(self, codes: Iterable[str]) -> str:
        return f"'{self.bits(frozenset(codes))}'::varbit"

    def define(self, functions: Functions) -> None:
        spellings = {
            spelling.replace(" ", "").lower(): self.number[code]
            for code, name in self.names.items()
            for spelling in (code, name)
        }
        functions.constant("script_numbers", "jsonb", literals.jsonb(spellings), "by code or name, in small letters")
        functions.constant("script_names", "text[]", literals.array(self.names.values(), "text"), "by number, plus 1")
        functions.expression("all_scripts", "", "varbit", self.literal(self.all), "the set of all scripts")
        functions.by_version(
            "recommended_scripts", "", "varbit", lambda ucd: self.literal(recommended(ucd)), "a set of scripts"
        )
