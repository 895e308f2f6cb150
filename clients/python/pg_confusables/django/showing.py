"""Shows a name so that it cannot deceive a moderator."""

import re
import unicodedata

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

# All but plain ASCII, and the spaces that a page would swallow.
DOUBTFUL = re.compile(r"([^ -~]|\A | \Z| (?= ))")


def code_point(character: str) -> str:
    return f"U+{ord(character):04X}"


def printable(text: str) -> str:
    return "".join(each if each.isprintable() else f"[{code_point(each)}]" for each in text)


def shown(name: str | None) -> SafeString | None:
    """The name, and beneath it the same with a code point for each character that may not be what it seems."""
    if name is None:
        return None
    html = format_html("<code><bdi>{}</bdi></code>", printable(name))
    first, *rest = DOUBTFUL.split(name)
    if not rest:
        return html
    marks = format_html_join(
        "",
        '<mark title="{}">[{}]</mark>{}',
        ((unicodedata.name(odd, ""), code_point(odd), plain) for odd, plain in zip(rest[::2], rest[1::2], strict=True)),
    )
    return format_html('{}<br><code dir="ltr">{}{}</code>', html, first, marks)
