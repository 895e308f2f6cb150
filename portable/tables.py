"""Every table of the portable edition."""

from pathlib import Path

from portable import keys, likeness, literals, loose, names, properties, ucd
from portable.functions import Functions
from portable.scripts import Scripts
from portable.summary import Summaries


def statements(data: Path) -> list[str]:
    versions = ucd.versions(data)
    functions, scripts = Functions(versions), Scripts(versions)
    summaries = Summaries(versions, scripts)
    labels = ", ".join(literals.text(each.version) for each in versions)
    functions.statements += [
        f"CREATE TYPE @extschema@.uts39_version AS ENUM ({labels})",
        "COMMENT ON TYPE @extschema@.uts39_version IS 'a version of the Unicode data, such as 18.0'",
    ]
    functions.expression("oldest_version", "", "text", literals.text(versions[0].version), "the oldest version")
    functions.expression("latest_version", "", "text", literals.text(versions[-1].version), "the newest version")
    keys.define(functions)
    loose.define(functions)
    scripts.define(functions)
    summaries.define(functions)
    properties.define(functions, scripts, summaries)
    names.define(functions, data)
    likeness.define(functions, data)
    return functions.statements
