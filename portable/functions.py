"""Tables as functions. A restore computes keys before it has loaded any table, so the data must be in their bodies."""

from collections.abc import Callable, Mapping

from portable import literals
from portable.ucd import Ucd

SCHEMA = "confusables_internal"


class Functions:
    """Collects the statements that define tables."""

    def __init__(self, versions: list[Ucd]) -> None:
        self.versions = versions
        self.statements: list[str] = []

    def define(self, name: str, arguments: str, result: str, body: str, comment: str) -> None:
        self.statements += [
            f"CREATE FUNCTION {SCHEMA}.{name}({arguments}) RETURNS {result} IMMUTABLE PARALLEL SAFE {body}",
            f"COMMENT ON FUNCTION {SCHEMA}.{name} IS {literals.text(comment)}",
        ]

    def expression(self, name: str, arguments: str, result: str, value: str, comment: str) -> None:
        """A function that the planner inlines."""
        self.define(name, arguments, result, f"LANGUAGE sql\nRETURN {value}", comment)

    def constant(self, name: str, result: str, value: str, comment: str) -> str:
        """A large value, which a session parses once. Returns the call, which the planner folds."""
        # Without a search path of its own, it would be parsed again whenever the caller's changes.
        body = f"LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$BEGIN RETURN\n{value};\nEND$$"
        self.define(name, "", result, body, comment)
        return f"{SCHEMA}.{name}()"

    def by_version(self, name: str, arguments: str, result: str, value: Callable[[Ucd], str], comment: str) -> None:
        """An inlined function whose first argument is the version."""
        values = {ucd.version: value(ucd) for ucd in self.versions}
        cases = "".join(f"\n  WHEN '{version}' THEN {each}" for version, each in values.items())
        body = values[self.versions[0].version] if len(set(values.values())) == 1 else f"CASE version{cases} END"
        self.expression(name, ", ".join(filter(None, ["version text", arguments])), result, body, comment)

    def table(self, name: str, result: str, value: Callable[[Ucd], str], comment: str) -> None:
        """A large value for each version."""
        calls: dict[str, str] = {}

        def call(ucd: Ucd) -> str:
            if (literal := value(ucd)) not in calls:
                own_name = f"{name}_{ucd.version.replace('.', '_')}"
                calls[literal] = self.constant(own_name, result, literal, f"{name} of Unicode {ucd.version}")
            return calls[literal]

        self.by_version(name, "", result, call, comment)

    def pattern(self, name: str, value: Callable[[Ucd], str], comment: str) -> None:
        self.table(name, "text", lambda ucd: literals.text(value(ucd)), f"a pattern for {comment}")

    def mapping(self, name: str, value: Callable[[Ucd], Mapping[str, object]], comment: str) -> None:
        """A JSON object for each version. The later ones are stored as their difference from the first."""
        base = value(self.versions[0])
        first = f"{name}_{self.versions[0].version.replace('.', '_')}"

        def spelt(ucd: Ucd) -> str:
            entries = value(ucd)
            changes = {key: entries.get(key) for key in {*base, *entries} if base.get(key) != entries.get(key)}
            return f"{SCHEMA}.{first}() ||\n{literals.jsonb(changes)}" if changes else literals.jsonb(base)

        self.table(name, "jsonb", spelt, comment)
