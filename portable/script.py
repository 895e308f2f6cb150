"""Puts the written SQL, the tables and the folders shared with the extension into one script that can run again."""

import functools
import hashlib
import re
import textwrap
from pathlib import Path

from portable import literals, packing
from portable.functions import Functions
from scripts import sql_source
from scripts.write_sql import numbers

WRITTEN = Path(__file__).parent / "sql"
CREATION = re.compile(r"CREATE (FUNCTION|PROCEDURE|VIEW|TYPE|DOMAIN) ([\w@]+)\.(\w+)")
ROUTINE = re.compile(r"COMMENT ON (?:FUNCTION|PROCEDURE) (@extschema@\.[^']*?)\s+IS\b")
TYPE = re.compile(r"CREATE (?:VIEW|TYPE|DOMAIN) (@extschema@\.\w+)")
REPEATABLE = "COMMENT ON ", "GRANT "


def written(*paths: Path) -> list[str]:
    return [statement for path in paths for statement in sql_source.statements(path.read_text("ascii"))]


def names(statements: list[str]) -> set[str]:
    return {f"{found[2]}.{found[3]}" for each in statements if (found := CREATION.match(each))}


def definitions(tables: list[str]) -> list[str]:
    """In the order of the extension's folders, with portable/sql/ in the place of those that need native code."""
    result = list(tables)
    for folder in sql_source.FOLDERS:
        own = sorted((WRITTEN / folder).glob("*.sql"))
        more = written(*own or sql_source.files([folder])) if folder != "protections" else []
        # CREATE OR REPLACE would let one folder's function take the place of another's in silence.
        if taken := names(result) & names(more):
            raise ValueError(f"{folder} defines {', '.join(sorted(taken))} again")
        result += more
    return result


def signatures(statements: list[str]) -> list[str]:
    """The name of each internal object, with a hash of what CREATE OR REPLACE cannot change."""
    result = []
    types: dict[str, str] = {}
    for statement in statements:
        if (found := CREATION.match(statement)) and found[2] == "confusables_internal":
            words = sql_source.tokens(re.split(r"\bLANGUAGE\b", statement)[0])
            # Whatever names a type goes when the type does.
            signature = " ".join(types.get(word, word) for word in words)
            if found[1] == "TYPE":
                types[found[3]] = signature
            result.append(f"{found[3]} {hashlib.sha256(signature.encode()).hexdigest()[:8]}")
    return result


def repeatable(statement: str) -> str:
    """A statement that makes an object, or brings the one that is there up to date."""
    if statement.startswith(REPEATABLE):
        return statement
    if not (found := CREATION.match(statement)):
        raise ValueError(f"an update could not run this again: {statement[:100]}")
    if found[1] not in ("TYPE", "DOMAIN"):
        return statement.replace("CREATE", "CREATE OR REPLACE", 1)
    name = f"{found[2]}.{found[3]}"
    labels = re.findall(r"'[^']*'", statement) if " AS ENUM" in statement else []
    additions = "".join(f"\n  ALTER TYPE {name} ADD VALUE IF NOT EXISTS {label};" for label in labels)
    creation = statement.removesuffix(";")
    return f"DO $type$ BEGIN\nIF to_regtype('{name}') IS NULL THEN\n  {creation};\nELSE{additions}\nEND IF;\nEND $type$"


def public_ids(statements: list[str], pattern: re.Pattern[str], alias: str) -> str:
    """They are bound when the script runs, so that no user's function of the same name passes for one of them."""
    found = (" ".join(match[1].split()) for each in statements if (match := pattern.match(each)))
    return "ARRAY[" + ",\n  ".join(f"'{name}'::{alias}" for name in found) + "]::oid[]"


def namespace_steps() -> dict[str, list[str]]:
    """What each release does to the namespaces that an older one has made."""
    paths = (sql_source.ROOT / "sql/update").glob("*.namespaces.sql")
    return {path.name.removesuffix(".namespaces.sql"): written(path) for path in paths}


def if_older(steps: dict[str, list[str]]) -> list[str]:
    (template,) = written(WRITTEN / "install/if_older.sql")
    releases = sorted(steps, key=numbers)
    return [filled(template, release=release, step=step) for release in releases for step in steps[release]]


def filled(template: str, **values: str) -> str:
    return re.sub(r"@(\w+)@", lambda found: values.get(found[1], found[0]), template)


def is_table(statement: str) -> bool:
    """Only data comes in such long lines."""
    return statement.startswith("CREATE") and any(len(line) > 300 for line in statement.splitlines())


def is_packed(statement: str) -> bool:
    """Data and comments are packed, and written code stays readable."""
    return is_table(statement) or statement.startswith("COMMENT ON ")


@functools.cache
def unpacking(statements: tuple[str, ...]) -> dict[str, str]:
    packed = packing.packed(list(statements))
    digest = hashlib.sha256(packed.replace("\n", "").encode()).hexdigest()
    code = (WRITTEN / "install/unpack.sql").read_text()
    code = filled(code, digits=packing.DIGITS, last_digits=str(packing.LAST_DIGITS), digest=digest)
    return {"packed": packed, "unpack": textwrap.indent(code, "  ")}


class Edition:
    def __init__(self, statements: list[str], release: str) -> None:
        public = [name.removeprefix("@extschema@.") for name in names(statements) if name.startswith("@")]
        self.values = {
            "release": release,
            "public_names": literals.array(sorted(public), "pg_catalog.name"),
            "signatures": literals.array(signatures(statements), "pg_catalog.text"),
        }
        about = Functions([])
        about.constant("release", "text", literals.text(release), "the release of the portable edition")
        about.constant("signatures", "text[]", self.values["signatures"], "what an update compares with its own")
        about.expression("public_routines", "", "oid[]", public_ids(statements, ROUTINE, "regprocedure"), "its own")
        about.expression("public_types", "", "oid[]", public_ids(statements, TYPE, "regtype"), "its own, and its view")
        self.statements = [repeatable(each) for each in statements + about.statements]

    def script(self, home: str, as_extension: bool = False) -> str:
        before, after = (written(WRITTEN / "install" / name) for name in ("before.sql", "after.sql"))
        remember, grant = (written(sql_source.ROOT / "sql/rights" / name) for name in ("remember.sql", "grant.sql"))
        checks = [filled(each, as_extension=str(as_extension).lower(), **self.values) for each in before]
        statements = checks + remember + self.statements + after + grant + if_older(namespace_steps())
        listed = ",\n".join("NULL" if is_packed(each) else f"$s${sql_source.compact(each)}$s$" for each in statements)
        values = self.values | unpacking(tuple(filter(is_packed, statements)))
        return filled((WRITTEN / "install/script.sql").read_text(), home=home, statements=listed, **values)

    def registration(self) -> str:
        script = self.script("@extschema@", as_extension=True)
        return filled((WRITTEN / "install/tle.sql").read_text(), script=script, **self.values)

    def scripts(self, home: str = "confusables") -> dict[str, str]:
        """Both, by the start of their file names."""
        return {"pg_confusables-portable": self.script(home), "pg_confusables-tle": self.registration()}


def current_release() -> str:
    (release,) = re.findall(r"default_version = '(.*)'", (sql_source.ROOT / "pg_confusables.control").read_text())
    return str(release)
