"""The portable edition of pg_confusables. `pg_confusables.django` is its Django app."""

import re
from importlib import resources

__all__ = ["script"]
__version__ = "0.4.0"


def script(schema: str = "confusables") -> str:
    """One SQL statement that installs the portable edition in a schema, or updates an older copy there."""
    if not re.fullmatch(r"""[^"$'\\]+""", schema):
        raise ValueError(f"pg_confusables cannot be installed in a schema named {schema!r}")
    text = resources.files(__name__).joinpath("portable.sql").read_text("utf-8")
    return text if schema == "confusables" else text.replace("$home$confusables$home$", f'$home$"{schema}"$home$', 1)
