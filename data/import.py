#!/usr/bin/env python3
"""Write the tables of one Unicode version from a folder laid out as on unicode.org."""

import argparse
import re
import sys
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

CODE_POINTS = 0x110000

BINARY_PROPERTIES = {
    "ucd/DerivedCoreProperties.txt": ["Default_Ignorable_Code_Point", "XID_Start", "XID_Continue"],
    "ucd/PropList.txt": ["Bidi_Control", "Soft_Dotted", "Variation_Selector", "White_Space"],
    "ucd/emoji/emoji-data.txt": ["Emoji", "Emoji_Modifier", "Extended_Pictographic"],
    "ucd/IndicSyllabicCategory.txt": ["Vowel_Dependent"],
}

# @missing lines use long value names where data lines use short ones.
SHORT_VALUES = {
    "Arabic_Letter": "AL",
    "Boundary_Neutral": "BN",
    "European_Terminator": "ET",
    "Left_To_Right": "L",
    "Non_Joining": "U",
    "Right_To_Left": "R",
    "Unassigned": "Cn",
}

RESPELLED_TYPES = ("Indic_", "Bengali_", "Malayalam_", "Tamil_")

# The check for mixed Han variants takes no version, so its data never moves. Likeness shares it.
HAN_VARIANTS_VERSION = "17.0"
EVERYDAY_HAN = range(0x4E00, 0xA000)


class SourceError(Exception):
    """The source folder does not hold what a version needs."""


def text_of(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError as error:
        raise SourceError(f"{path} is not UTF-8: {error}") from error


def records(path: Path, fields: int = 2) -> Iterator[list[str]]:
    found = False
    for number, line in enumerate(text_of(path).splitlines(), 1):
        if content := line.partition("#")[0].strip():
            record = [" ".join(field.split()) for field in content.split(";")]
            if len(record) < fields:
                raise SourceError(f"{path}, line {number}: expected {fields} fields between ';'")
            found = True
            yield record
    if not found:
        raise SourceError(f"{path} holds no data")


def span(field: str) -> range:
    first, _, last = field.partition("..")
    return range(int(first, 16), int(last or first, 16) + 1)


def sequence(field: str) -> str:
    return " ".join(f"{int(code, 16):04X}" for code in field.split())


def enumerated(path: Path, default: str) -> list[str]:
    """A property's value for every code point. Later @missing lines override earlier ones."""
    missing = re.findall(r"^#\s*@missing:\s*([0-9A-F.]+)\s*;\s*(\w+)", text_of(path), re.M)
    values = [default] * CODE_POINTS
    for codes, value, *_ in [*map(list, missing), *records(path)]:
        covered = span(codes)
        canonical = " ".join(sorted(SHORT_VALUES.get(value, value).split()))
        values[covered.start : covered.stop] = [canonical] * len(covered)
    return values


def ranges(values: list[str], default: str) -> Iterator[str]:
    start = 0
    for value, run in groupby(values):
        end = start + len(list(run))
        if value != default:
            last = f"..{end - 1:04X}" if end - start > 1 else ""
            yield f"{start:04X}{last};{value}"
        start = end


def in_code_point_order(lines: Iterable[str]) -> list[str]:
    return sorted(lines, key=lambda line: [int(code, 16) for code in line.split(";")[0].split()])


def binary_properties(source: Path) -> Iterator[str]:
    for file, names in BINARY_PROPERTIES.items():
        listed = list(records(source / file))
        for name in names:
            values = [""] * CODE_POINTS
            for covered in (span(record[0]) for record in listed if record[1] == name):
                values[covered.start : covered.stop] = [name] * len(covered)
            if name not in values:
                raise SourceError(f"{source / file} does not list {name}")
            yield from ranges(values, "")


def identifier_types(source: Path) -> Iterator[str]:
    """The status is not kept, because it follows from the types; this checks that it does."""
    types = enumerated(source / "security/IdentifierType.txt", "Not_Character")
    statuses = enumerated(source / "security/IdentifierStatus.txt", "Restricted")
    for code, (kinds, status) in enumerate(zip(types, statuses, strict=True)):
        if (kinds in ("Recommended", "Inclusion")) != (status == "Allowed"):
            raise SourceError(f"U+{code:04X} is {status} but has the types {kinds}")
    return ranges(types, "Not_Character")


def han_variants(path: Path) -> Iterator[str]:
    """A character is simplified-only when traditional writing always uses another, and so on."""
    kinds = {"kTraditionalVariant": "Simplified", "kSimplifiedVariant": "Traditional"}
    values = [""] * CODE_POINTS
    for fields in map(str.split, text_of(path).splitlines()):
        if len(fields) > 2 and fields[1] in kinds and fields[0] not in fields[2:]:
            code = int(fields[0].removeprefix("U+"), 16)
            values[code] = "" if values[code] else kinds[fields[1]]
    return ranges(values, "")


def han_simplified(path: Path) -> Iterator[str]:
    """One simplified character for each traditional one, within the block that everyday names use."""
    simplified: dict[int, int] = {}
    for fields in map(str.split, text_of(path).splitlines()):
        if len(fields) > 2 and fields[1] == "kSimplifiedVariant":
            source, *targets = (int(field.removeprefix("U+"), 16) for field in [fields[0], *fields[2:]])
            others = [target for target in targets if target != source and target in EVERYDAY_HAN]
            if source in EVERYDAY_HAN and others:
                simplified[source] = others[0]
    for source, target in sorted(simplified.items()):
        yield f"{source:04X};{simplified.get(target, target):04X}"


def tables(source: Path, version: str) -> dict[str, tuple[str, Iterable[str]]]:
    """Each table's name, the files that it comes from, and its lines."""

    def property_table(file: str, default: str) -> tuple[str, Iterable[str]]:
        return file, ranges(enumerated(source / file, default), default)

    def mapping(file: str, pairs: Iterable[list[str]]) -> tuple[str, Iterable[str]]:
        return file, in_code_point_order(f"{sequence(a)};{sequence(b)}" for a, b, *_ in pairs)

    aliases, brackets = "ucd/PropertyValueAliases.txt", "ucd/BidiBrackets.txt"
    confusables, folding = "security/confusables.txt", "ucd/CaseFolding.txt"
    mirroring, respelling = "ucd/BidiMirroring.txt", "ucd/DoNotEmit.txt"
    codes = {record[2]: record[1] for record in records(source / aliases) if record[0] == "sc"}
    scripts = [codes[name] for name in enumerated(source / "ucd/Scripts.txt", "Unknown")]
    result = {
        "bidi_class": property_table("ucd/extracted/DerivedBidiClass.txt", "L"),
        "binary_properties": (", ".join(BINARY_PROPERTIES), binary_properties(source)),
        "brackets": mapping(brackets, (r for r in records(source / brackets, 3) if r[2] == "o")),
        "case_folding": mapping(folding, ([r[0], r[2]] for r in records(source / folding, 3) if r[1] in ("C", "F"))),
        "general_category": property_table("ucd/extracted/DerivedGeneralCategory.txt", "Cn"),
        "identifier_type": ("security/IdentifierType.txt", identifier_types(source)),
        "joining_type": property_table("ucd/extracted/DerivedJoiningType.txt", "U"),
        "mirroring": mapping(mirroring, records(source / mirroring)),
        "prototypes": mapping(confusables, records(source / confusables)),
        "respellings": mapping(
            respelling,
            (r for r in records(source / respelling, 3) if r[2].startswith(RESPELLED_TYPES)),
        ),
        "script": ("ucd/Scripts.txt", ranges(scripts, "Zzzz")),
        "script_extensions": property_table("ucd/ScriptExtensions.txt", ""),
        "script_names": (aliases, sorted(f"{code};{name}" for name, code in codes.items())),
    }
    if version == HAN_VARIANTS_VERSION:
        variants = "ucd/Unihan_Variants.txt"
        result["han_variants"] = (variants, han_variants(source / variants))
        result["han_simplified"] = (variants, han_simplified(source / variants))
    return result


def import_version(source: Path, output: Path) -> Path:
    named = re.fullmatch(r"(\d+\.\d+)(\.0)?", source.resolve().name)
    if not named:
        raise SourceError(f"{source} is not named for its version, like 19.0 or 19.0.0")
    version = named[1]
    # Everything is read before anything is written, so that a bad source leaves no half version.
    files = {
        f"{name}.txt": f"# Unicode {version}, from {origin}. (c) Unicode, Inc.; see ../LICENSE.\n"
        + "".join(f"{line}\n" for line in lines)
        for name, (origin, lines) in tables(source, version).items()
    }
    folder = output / version
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_text(content, encoding="utf-8", newline="\n")
    return folder


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path, help="a version's folder, or a folder of them")
    parser.add_argument("--output", type=Path, default=Path(__file__).parent)
    arguments = parser.parse_args()
    sources = sorted(path.parent for path in arguments.source.glob("*/security"))
    try:
        for source in sources or [arguments.source]:
            print(f"wrote {import_version(source, arguments.output)}")
    except (SourceError, OSError, ValueError) as error:
        sys.exit(f"import.py: {error}")
    except KeyError as error:
        sys.exit(f"import.py: the script {error} is not in PropertyValueAliases.txt")


if __name__ == "__main__":
    main()
