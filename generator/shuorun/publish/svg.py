"""A matplotlib canvas whose output can stand inside a page: small, repeatable, and in the page's colours."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from io import StringIO
from typing import TYPE_CHECKING, Literal
from xml.etree import ElementTree

from markupsafe import Markup

if TYPE_CHECKING:
    from matplotlib.figure import Figure

WIDTH = 400

# matplotlib draws in these stand-ins. Each becomes a class, which `content/assets/plots.css` colours.
INK, GRID, WASH = "#000001", "#000002", "#000003"
SERIES = ("#000010", "#000011", "#000012", "#000013")
_CLASSES = {INK: "ink", GRID: "grid", WASH: "wash"} | {key: f"series-{n}" for n, key in enumerate(SERIES)}

_SETTINGS = {"svg.fonttype": "none", "path.snap": False, "path.simplify": False, "font.size": 10}
_SVG = "{http://www.w3.org/2000/svg}"
_KEPT_STYLES = ("opacity", "stroke-width", "stroke-dasharray")


class Canvas:
    """Axes inside fixed margins, so that no text has to be measured."""

    def __init__(self, figure: "Figure", height: int, margins: tuple[int, int, int, int]) -> None:
        top, right, bottom, left = margins
        self._figure, self._height = figure, height
        box = (left / WIDTH, bottom / height, 1 - (left + right) / WIDTH, 1 - (top + bottom) / height)
        self.axes = figure.add_axes(box)
        # matplotlib's own ticks take most of a figure's time.
        self.axes.set_axis_off()
        self._labels: list[Markup] = []

    def label(
        self,
        x: float,
        y: float,
        text: str,
        anchor: Literal["start", "middle", "end"] = "middle",
        shift: tuple[float, float] = (0, 0),
    ) -> None:
        """Text at a point of the data, shifted right and down in ems.

        The browser sets it, in the page's font. matplotlib never sees it, and so needs no Chinese font.
        """
        across, up = self.axes.transData.transform((x, y))
        self._labels.append(
            Markup('<text x="{:.1f}" y="{:.1f}" dx="{}em" dy="{}em" text-anchor="{}">{}</text>').format(
                across, self._height - up, *shift, anchor, text
            )
        )

    def svg(self, title: str) -> Markup:
        """The figure as an element of a page. It has no ids, so any number can share one."""
        drawn = StringIO()
        self._figure.savefig(drawn, format="svg", metadata={"Date": None}, transparent=True)
        paths = map(_restyled, ElementTree.fromstring(drawn.getvalue()).iterfind(f"{_SVG}g//{_SVG}path"))
        return Markup('<svg class="plot" viewBox="0 0 {} {}" role="img"><title>{}</title>{}{}</svg>').format(
            WIDTH, self._height, title, Markup().join(paths), Markup().join(self._labels)
        )


@contextmanager
def canvas(height: int, margins: tuple[int, int, int, int]) -> Iterator[Canvas]:
    """A canvas that no matplotlibrc can alter. Margins run clockwise from the top."""
    # Imported here, since commands that draw nothing should not wait for it.
    from matplotlib import style
    from matplotlib.figure import Figure

    with style.context(["default", _SETTINGS]):
        yield Canvas(Figure((WIDTH / 72, height / 72), dpi=72, frameon=False), height, margins)


def _restyled(path: ElementTree.Element) -> Markup:
    style = dict(re.findall(r"([\w-]+): ([^;]+)", path.get("style", "")))
    kind, colour = ("line", style["stroke"]) if style["fill"] == "none" else ("area", style["fill"])
    outline = re.sub(r"-?[\d.]+", lambda number: f"{round(float(number[0]), 1):g}", path.get("d", ""))
    outline = re.sub(r"\s*([A-Za-z])\s*", r"\1", outline).strip()
    # A dot is a line of no length with round ends.
    outline = re.sub(r"M([^A-Za-z]+)L\1(?=M|$)", r"M\1h0", outline)
    kept = "".join(f' {name}="{style[name]}"' for name in _KEPT_STYLES if name in style)
    return Markup(f'<path class="{kind} {_CLASSES[colour]}" d="{outline}"{kept}/>')
