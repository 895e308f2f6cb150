"""The names of characters, for messages."""

from os.path import commonprefix
from pathlib import Path

from portable import literals
from portable.functions import Functions
from portable.ucd import Ranges, rows

MOST_IN_A_CHUNK = 64
# A session reads only the parts that it needs.
CHUNKS_IN_A_PART = 100


def define(functions: Functions, data: Path) -> None:
    """A chunk lists the names of consecutive characters, and its last one holds until the next chunk starts.

    Each entry is a character whose code is 32 more than the length shared with the name before, and then the rest.
    """
    names = Ranges(rows(data / "stable/names.txt"))
    chunks: dict[int, list[str]] = {}
    first, previous = 0, ""
    for start, name in dict(zip(names.starts, names.values, strict=True)).items():
        if not chunks or start != first + len(chunks[first]) or len(chunks[first]) == MOST_IN_A_CHUNK:
            first, previous = start, ""
        shared = min(len(commonprefix([previous, name])), 90)
        chunks.setdefault(first, []).append(chr(32 + shared) + name[shared:])
        previous = name
    functions.constant("name_starts", "integer[]", literals.array(chunks, "integer"), "where each chunk starts")
    texts = ["|".join(chunk) for chunk in chunks.values()]
    branches = ""
    for part, first in enumerate(range(0, len(texts), CHUNKS_IN_A_PART)):
        listed = literals.array(texts[first : first + CHUNKS_IN_A_PART], "text")
        call = functions.constant(f"name_chunks_{part}", "text[]", listed, "some chunks of names")
        branches += f"IF n <= {first + CHUNKS_IN_A_PART} THEN RETURN ({call})[n - {first}]; END IF;\n"
    body = f"LANGUAGE plpgsql AS $$BEGIN\n{branches}RETURN NULL;\nEND$$"
    functions.define("name_chunk", "n integer", "text", body, "the names of consecutive characters, packed")
