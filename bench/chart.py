"""Bar charts as SVG, for the manual."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path

WIDTH, MARGIN, LINE, BAR = 760, 16, 24, 13
#: About how wide a character is, since an SVG cannot measure its own text.
CHARACTER = 7
#: From light to dark, so that they differ for every kind of eye, and suit series that have an order.
COLOURS = "#bfd8ee", "#85b4dc", "#4a8cc4", "#22619c", "#0d3763"


@dataclass(frozen=True)
class Panel:
    """Groups of bars on one scale, which starts at zero."""

    title: str
    #: For each group's label, a value for each series.
    groups: Mapping[str, Sequence[float]]
    #: How a value is written beside its bar.
    pattern: str = "{:g}"


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" dy="0.35em"{attributes}>{escape(words)}</text>'


def box(x: float, y: float, width: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y - BAR / 2:.0f}" width="{width:.1f}" height="{BAR - 1}" fill="{colour}"/>'


def svg(series: Sequence[str], panels: Sequence[Panel]) -> str:
    """Horizontal bars, with a legend if there are several series. There can be five."""
    if not 1 <= len(series) <= len(COLOURS):
        raise ValueError(f"a chart has 1 to {len(COLOURS)} series")
    colours = [COLOURS[(2 * n + 1) * len(COLOURS) // (2 * len(series))] for n in range(len(series))]
    left = 2 * MARGIN + CHARACTER * max(len(label) for panel in panels for label in panel.groups)
    room = WIDTH - left - MARGIN - 8 * CHARACTER
    shapes, x, y = [], MARGIN, MARGIN + LINE // 2
    if len(series) > 1:
        for name, colour in zip(series, colours, strict=True):
            shapes += [box(x, y, BAR, colour), text(x + BAR + 5, y, name)]
            x += 3 * BAR + CHARACTER * len(name)
        y += LINE + BAR
    for panel in panels:
        shapes.append(text(MARGIN, y, panel.title, ' font-weight="bold"'))
        y += LINE
        most = max(map(max, panel.groups.values())) or 1
        for label, values in panel.groups.items():
            shapes.append(text(left - CHARACTER, y + BAR * (len(series) - 1) / 2, label, ' text-anchor="end"'))
            for value, colour in zip(values, colours, strict=True):
                width = room * value / most
                figure = text(left + width + 5, y, panel.pattern.format(value), ' font-size="11"')
                shapes += [box(left, y, width, colour), figure]
                y += BAR
            y += BAR
        y += BAR
    frame = f'viewBox="0 0 {WIDTH} {y - BAR}" font-family="sans-serif" font-size="13" fill="#222"'
    # A background of its own keeps it legible on a dark page.
    opening = [f'<svg xmlns="http://www.w3.org/2000/svg" {frame}>', '<rect width="100%" height="100%" fill="#fff"/>']
    return "\n".join([*opening, *shapes, "</svg>\n"])


def write(path: Path, series: Sequence[str], panels: Sequence[Panel]) -> None:
    path.write_text(svg(series, panels))
    print(f"\nThe chart is in {path}.")
