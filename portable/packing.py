"""Packs tables and comments, so that the script fits a host's SQL editor. sql/install/unpack.sql is the way back.

The text becomes symbols, which are numbers. Code points and the items of arrays are told by their distance from the
one before, so that regular stretches repeat. Repeats then become copies, which makes a further Unicode version cheap.
Last, the symbols that are left are numbered by frequency, and spelt in as few characters as their number needs.
"""

import re
import string
from collections import Counter
from collections.abc import Iterator

# No sign that a driver, a migration tool or an extension script gives a meaning to.
DIGITS = string.ascii_letters + string.digits + "!#&()*+,-./;<=>[]^_`{|}~"
# One of the first digits ends a number. The others come before it.
LAST_DIGITS = 60
SEPARATOR = "\x01"

# What stands before a character. A comma stands before an array's item.
JOINERS = "", "-", '","', '":"', ","
ESCAPE = r"\\uD[89AB][0-9A-F]{2}\\uD[C-F][0-9A-F]{2}|\\u(?!D[89A-F])[0-9A-F]{4}"
PIECE = re.compile(rf'(,)([1-9][0-9]{{0,6}})|(-|","|":")?(?:({ESCAPE})|(.))', re.DOTALL)
ASCII = 128

SHORTEST_COPY = 4
LONGEST_COPY = 200
MOST_CANDIDATES = 24
NEAR, FAR = len(DIGITS) ** 2, len(DIGITS) ** 3


def symbols(text: str) -> Iterator[int]:
    """Each joiner counts from its own last value. Without one, or after a hyphen, that is the last of any."""
    last, previous = [0] * len(JOINERS), 0
    for comma, item, joiner, escape, plain in PIECE.findall(text):
        kind = JOINERS.index(comma or joiner)
        if plain:
            yield ord(plain) * len(JOINERS) + kind
            continue
        value = int(item) if comma else ord(bytes.fromhex(escape.replace("\\u", "")).decode("utf-16-be"))
        step = value - (last[kind] if kind > 1 else previous)
        last[kind] = previous = value
        yield (ASCII + (2 * step if step >= 0 else -2 * step - 1)) * len(JOINERS) + kind


def with_copies(stream: str) -> Iterator[tuple[int, int]]:
    """A symbol's character and 0, or the length of a copy and how far back it starts."""
    seen: dict[str, list[int]] = {}

    def best_copy(place: int) -> tuple[int, int]:
        length, distance = SHORTEST_COPY - 1, 0
        most = min(LONGEST_COPY, len(stream) - place)
        for start in reversed(seen.get(stream[place : place + SHORTEST_COPY], [])[-MOST_CANDIDATES:]):
            # A far copy takes one more character.
            needed = length + 1 + (place - start >= NEAR > distance)
            if needed <= most and place - start < FAR and stream.startswith(stream[place : place + needed], start):
                length, distance = needed, place - start
                while length < most and stream[start + length] == stream[place + length]:
                    length += 1
        return (length, distance) if distance else (1, 0)

    place = 0
    while place < len(stream):
        length, distance = best_copy(place)
        if distance and best_copy(place + 1)[0] > length + 1:
            length, distance = 1, 0
        yield (length, distance) if distance else (ord(stream[place]), 0)
        for start in range(place, place + length):
            seen.setdefault(stream[start : start + SHORTEST_COPY], []).append(start)
        place += length


def spelt(number: int) -> str:
    number, last = divmod(number, LAST_DIGITS)
    digits = DIGITS[last]
    while number:
        number, digit = divmod(number - 1, len(DIGITS) - LAST_DIGITS)
        digits = DIGITS[LAST_DIGITS + digit] + digits
    return digits


def spelt_distance(distance: int) -> str:
    powers = range(3 if distance >= NEAR else 2 if distance else 0)
    return "".join(DIGITS[distance // len(DIGITS) ** power % len(DIGITS)] for power in reversed(powers))


def packed(statements: list[str]) -> str:
    """The number of codes, what each stands for, and then the codes.

    A code stands for three times a symbol, or three times the length of a copy plus 1 if that is near and 2 if far.
    """
    stream = list(symbols(SEPARATOR.join(statements)))
    # As a string, the stream is quick to search.
    distinct = list(dict.fromkeys(stream))
    characters = {symbol: chr(number) for number, symbol in enumerate(distinct)}
    steps = [
        (3 * value + 1 + (distance >= NEAR) if distance else 3 * distinct[value], distance)
        for value, distance in with_copies("".join(map(characters.__getitem__, stream)))
    ]
    meanings = [meaning for meaning, _ in Counter(meaning for meaning, _ in steps).most_common()]
    codes = {meaning: spelt(rank) for rank, meaning in enumerate(meanings)}
    text = "".join(map(spelt, [len(meanings), *meanings]))
    text += "".join(codes[meaning] + spelt_distance(distance) for meaning, distance in steps)
    return "\n".join(text[start : start + 400] for start in range(0, len(text), 400))
