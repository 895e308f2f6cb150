"""Works out the statements that turn what one install script has made into what another makes.

New objects are created, and changed functions and views replaced. An internal function or row type that has gone, or
whose signature has changed, is renamed first and dropped last, once nothing is bound to it any more. Whatever else
changes needs a written statement.
"""

import itertools
import re
from dataclasses import dataclass

from scripts.sql_source import statements, tokens

CREATION = re.compile(r"CREATE (FUNCTION|PROCEDURE|VIEW|TYPE) ([\w@.]+)")
ROUTINES = "FUNCTION", "PROCEDURE"


@dataclass(frozen=True)
class Statement:
    text: str
    # Empty unless it creates a routine, a view or a type.
    kind: str
    name: str
    # The part that cannot change in place. Two statements with the same one make the same object.
    signature: str

    @staticmethod
    def read(text: str) -> "Statement":
        kind, name = found.groups() if (found := CREATION.match(text)) else ("", "")
        words = tokens(text)
        if kind in ROUTINES:
            words = list(itertools.takewhile(lambda word: word != "LANGUAGE", words))
        elif kind and not is_internal(name):
            words = [kind, name]
        return Statement(text, kind, name, " ".join(words))

    def mentions(self, others: "list[Statement]", only_in_signature: bool = False) -> bool:
        words = self.signature if only_in_signature else " ".join(tokens(self.text))
        return any(f" {' '.join(tokens(other.name))} " in f"{words} " for other in others)

    def arguments(self) -> str:
        """The argument list as ALTER and DROP take it: without defaults."""
        if self.kind not in ROUTINES:
            return ""
        kept, depth, in_default = [], 0, False
        for word in self.signature[self.signature.index("(") :].split():
            depth += {"(": 1, "[": 1, ")": -1, "]": -1}.get(word, 0)
            in_default = word == "DEFAULT" or (in_default and depth > 0 and (word, depth) != (",", 1))
            kept += [] if in_default else [word]
            if depth == 0:
                break
        return re.sub(r" (?=[.,)\[\]])|(?<=[.(]) ", "", " ".join(kept))


def is_internal(name: str) -> bool:
    return name.startswith("confusables_internal.")


def retired_by(old: list[Statement], new: list[Statement]) -> list[Statement]:
    signatures = {statement.signature for statement in new}
    retired: list[Statement] = []
    while more := [
        statement
        for statement in old
        if statement.kind and statement not in retired
        if statement.signature not in signatures
        or statement.mentions([gone for gone in retired if gone.kind == "TYPE"], only_in_signature=True)
    ]:
        retired += more
    if public := [statement.name for statement in retired if not is_internal(statement.name)]:
        raise ValueError(f"a released signature must stay as it is: {', '.join(public)}")
    return retired


def creations(old: list[Statement], new: list[Statement], retired: list[Statement]) -> list[str]:
    kept = [statement for statement in old if statement not in retired]
    signatures = {statement.signature for statement in kept}
    result: list[str] = []
    follows_creation = False
    for statement in new:
        is_new = statement.signature not in signatures
        if is_new or (follows_creation and statement.text.startswith("COMMENT")):
            result.append(statement.text)
        elif statement.kind in (*ROUTINES, "VIEW") and (statement not in kept or statement.mentions(retired)):
            result.append(statement.text.replace("CREATE", "CREATE OR REPLACE", 1))
        follows_creation = is_new
    return result


def update_statements(old_script: str, new_script: str) -> list[str]:
    old, new = ([Statement.read(text) for text in statements(script)] for script in (old_script, new_script))
    retired = retired_by(old, new)
    # Routines come first, since their signatures name the types.
    ordered = list(enumerate(sorted(retired, key=lambda statement: statement.kind == "TYPE")))
    renames = [f"ALTER {gone.kind} {gone.name}{gone.arguments()} RENAME TO retired_{n};" for n, gone in ordered]
    drops = [
        f"DROP {what} " + ",\n  ".join(names) + ";"
        for what, kinds in (("ROUTINE", ROUTINES), ("TYPE", ("TYPE",)))
        if (names := [f"confusables_internal.retired_{n}" for n, gone in ordered if gone.kind in kinds])
    ]
    return renames + creations(old, new, retired) + drops
