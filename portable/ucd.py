"""Reads `data/`, as uts39/build/files.rs and properties.rs do."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from pathlib import Path

END = 0x110000
SYLLABLES = range(0xAC00, 0xD7A4)


def rows(path: Path) -> Iterator[tuple[str, str]]:
    for line in path.read_text("utf-8").splitlines():
        if line and not line.startswith("#"):
            left, _, right = line.partition(";")
            yield left, right


def sequence(codes: str) -> str:
    return "".join(chr(int(code, 16)) for code in codes.split())


def sequences(path: Path) -> dict[str, str]:
    return {sequence(source): sequence(target) for source, target in rows(path)}


class Ranges:
    """A property that is listed by ranges, in order."""

    def __init__(self, listed: Iterable[tuple[str, str]], default: str = "") -> None:
        self.starts, self.values = [0], [default]
        for codes, value in listed:
            first, _, last = codes.partition("..")
            self.starts += [int(first, 16), int(last or first, 16) + 1]
            self.values += [value, default]

    def __getitem__(self, c: str) -> str:
        return self.values[bisect_right(self.starts, ord(c)) - 1]


class Ucd:
    """The data of one version."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.version = folder.name
        self.category = Ranges(rows(folder / "general_category.txt"), "Cn")
        self.bidi_class = Ranges(rows(folder / "bidi_class.txt"), "L")
        self.types = Ranges(rows(folder / "identifier_type.txt"), "Not_Character")
        self.joining_type = Ranges(rows(folder / "joining_type.txt"), "U")
        self.script = Ranges(rows(folder / "script.txt"), "Zzzz")
        self.script_extensions = Ranges(rows(folder / "script_extensions.txt"))
        self.script_names = dict(rows(folder / "script_names.txt"))
        flags = list(rows(folder / "binary_properties.txt"))
        self.flags = {name: Ranges(row for row in flags if row[1] == name) for name in {row[1] for row in flags}}
        self.prototypes = sequences(folder / "prototypes.txt")
        self.case_foldings = sequences(folder / "case_folding.txt")
        self.mirrors = sequences(folder / "mirroring.txt")
        self.brackets = sequences(folder / "brackets.txt")
        self.respellings = sequences(folder / "respellings.txt")
        self.variants = {
            sequence(code): letters.split()[0] for code, letters in rows(folder.parent / f"loose/{folder.name}.txt")
        }

        # These never change, so the newest serve every version, for the characters that it has assigned.
        stable = folder.parent / "stable"
        classes = Ranges(rows(stable / "combining_class.txt"))
        runs = zip(classes.starts, classes.starts[1:], classes.values, strict=False)
        marks = {chr(code): int(value) for start, end, value in runs if value for code in range(start, end)}
        self.combining_classes = {c: value for c, value in marks.items() if self.is_assigned(c)}
        self.canonical = {c: to for c, to in sequences(stable / "canonical.txt").items() if self.is_assigned(c)}
        compatible = {c: to for c, to in sequences(stable / "compatible.txt").items() if self.is_assigned(c)}
        self.compatible = self.canonical | compatible
        pairs = sequences(stable / "compositions.txt")
        self.compositions = {pair: c for pair, c in pairs.items() if self.is_assigned(c)}
        self.pieces = self.cut_into_pieces()

    def is_assigned(self, c: str) -> bool:
        return self.category[c] != "Cn"

    def has(self, c: str, flag: str) -> bool:
        return bool(self.flags[flag][c])

    def combining_class(self, c: str) -> int:
        return self.combining_classes.get(c, 0)

    def cut_into_pieces(self) -> list[range]:
        """All code points but NUL and the surrogates, in ranges within which no table tells two apart."""
        properties = [self.category, self.bidi_class, self.types, self.joining_type, self.script]
        properties += [self.script_extensions, *self.flags.values()]
        cuts = {start for ranges in properties for start in ranges.starts}
        cuts |= {SYLLABLES.start, SYLLABLES.stop, 0xD800, 0xE000, END}
        # The algorithms name single characters in these ranges.
        cuts |= {*range(0x3100), *range(0x1D100, 0x1D200)}
        for listed in (self.prototypes, self.case_foldings, self.mirrors, self.compatible, self.combining_classes):
            cuts |= {ord(c) + step for c in listed for step in (0, 1)}
        named = "".join([*self.respellings, *self.compositions])
        cuts |= {ord(c) + step for c in named for step in (0, 1)}
        ordered = sorted(cuts)
        pieces = map(range, ordered, ordered[1:])
        return [piece for piece in pieces if piece.start != 0 and not 0xD800 <= piece.start < 0xE000]


def versions(data: Path) -> list[Ucd]:
    """Every version, oldest first."""
    folders = sorted(data.glob("[0-9]*.[0-9]*"), key=lambda folder: [int(part) for part in folder.name.split(".")])
    return [Ucd(folder) for folder in folders]
