"""LibreCAD and Inkscape draw the DXF that Batten writes: every curve where it belongs, in its color, and nothing else.

Inkscape's import extension gives SVG. LibreCAD prints a PDF, which Poppler turns into SVG. A rule below and above each drawing
tells the scale. Set BATTEN_PICTURES to a folder to keep what they drew.
"""
import math
import os
import shutil
import subprocess
import sys
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

import numpy as np
from scipy.spatial import KDTree

from product import (Curve, Drawing, Floats, Mismatch, arc, batten, convert, expect, expect_equal, line, load, run_checks,
                     save, scratch)

EXTENSIONS = "/usr/share/inkscape/extensions"
sys.path.append(EXTENSIONS)
with warnings.catch_warnings():  # It turns on every warning.
    import inkex

SIZE = 100
RULES = [line((0, 0), (SIZE, 0)), line((0, SIZE), (SIZE, SIZE))]

# In millimeters. LibreCAD prints on a grid, and draws curves as chords.
ON_THE_CURVE, CHORD_HEIGHT = 0.06, 0.25

# LibreCAD's chords step evenly through the parameter, so they miss the tip of a corner by up to half a step: here, the speed of
# about 150 times half of 4/415.
MISSED_TIP = 0.8

_RING = [(20, 20), (70, 5), (95, 50), (55, 95), (8, 65)]
_WAVE = [(10 + 10 * i, 50 + 30 * math.sin(2 * i)) for i in range(9)]
_BLOB = Curve(range(12), _RING + _RING[:3])
_CORNERS = Curve([0] * 4 + [1, 2, 2, 2, 3] + [4] * 4, _WAVE)
SLANTED = arc((50, 50, 0), (30, 10, 0), (-4, 12, 0), 40, 360)

SHAPES = {
    "periodic": [_BLOB],
    "unclamped": [Curve([-3, -1, 2.5, 3, 4, 7, 8, 8.5, 11], _RING)],
    "quadratics": [Curve([0, 0, 0, 1, 2, 2, 3, 4, 5, 6, 6, 6], _WAVE), Curve(range(10), _RING + _RING[:2])],
    "corners": [_CORNERS],
    "ellipses": [arc((50, 70, 0), (30, 0, 0), (0, 12, 0), 40, 360), arc((30, 25, 0), (5, 20, 0), (-12, 3, 0), 100, -250),
                 arc((75, 25, 0), (20, 0, 0), (5, 10, 0), 300, 130)],
    "arcs": [arc((30, 30, 0), (20, 0, 0), (0, 20, 0), 100, -200), arc((70, 70, 0), (20, 0, 0), (0, 20, 0), 30, 360)],
    "space": [Curve([0, 0, 1, 2, 3, 4, 4], [(x, y, x * y / 100) for x, y in _RING])],
    "jump": [Curve([0] * 4 + [1] * 4 + [2] * 4, _WAVE[:8])],
}


@dataclass(frozen=True)
class Stroke:
    """The cubic Bézier segments of a path, in the drawing's coordinates."""
    segments: Floats
    color: str


def run(*command: object) -> bytes:
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen", "XDG_CONFIG_HOME": str(scratch(""))}
    return subprocess.run([*map(str, command)], capture_output=True, check=True, timeout=60, env=environment).stdout


def librecad(path: Path) -> Path:
    picture = scratch(".svg")
    run("librecad", "dxf2pdf", "--fit", path)
    run("pdftocairo", "-svg", path.with_suffix(".pdf"), picture)
    return picture


def inkscape(path: Path) -> Path:
    picture = scratch(".svg")
    picture.write_bytes(run(sys.executable, "-B", f"{EXTENSIONS}/dxf_input.py", path))
    return picture


def strokes_of(program: Callable[[Path], Path], path: Path, title: str) -> list[Stroke]:
    picture = program(path)
    if folder := os.environ.get("BATTEN_PICTURES"):
        shutil.copy(picture, Path(folder, f"{program.__name__} {title}.svg"))

    found = []
    for element in inkex.load_svg(str(picture)).getroot().xpath("//svg:g/svg:path"):
        for nodes in element.path.to_superpath().transform(element.composed_transform()):
            segments = np.array(nodes).reshape(-1, 2)[1:-1]
            if len(nodes) > 1:
                indices = 3 * np.arange(len(nodes) - 1)[:, None] + np.arange(4)
                found.append((segments[indices] * [1, -1], str(inkex.Color(element.style["stroke"]).to_rgb()).lower()))

    ends = np.vstack([segments[:, [0, 3]].reshape(-1, 2) for segments, _ in found])
    return [Stroke((segments - ends.min(axis=0)) * SIZE / np.ptp(ends, axis=0).max(), color) for segments, color in found]


def dense(curves: Iterable[Curve]) -> Floats:
    """Points of some curves, seen from above, no more than about 0.02 mm apart."""
    longest = [(curve, np.linalg.norm(np.diff(curve.at(curve.parameters(20)), axis=1), axis=2).max()) for curve in curves]
    return np.vstack([curve.samples(2 + int(20 * step / 0.02)) for curve, step in longest])[:, :2]


def expect_near(points: Floats, others: Floats, tolerance: float, what: str) -> None:
    gaps = KDTree(others, balanced_tree=False).query(points, distance_upper_bound=2 * tolerance)[0]
    expect(gaps.max() <= tolerance, f"{what} at {points[gaps.argmax()].round(2)} is more than {tolerance} off")


def expect_drawn(strokes: list[Stroke], curves: list[Curve], chord_height: float = CHORD_HEIGHT) -> None:
    segments = np.vstack([stroke.segments for stroke in strokes])
    wanted, drawn = dense([*RULES, *curves]), dense(Curve([0] * 4 + [1] * 4, points) for points in segments)
    expect_near(segments[:, [0, 3]].reshape(-1, 2), wanted, ON_THE_CURVE, "a drawn vertex")
    expect_near(drawn, wanted, chord_height, "a drawn point")
    expect_near(wanted, drawn, chord_height, "a point of a curve")


@cache
def curves_of(name: str) -> list[Curve]:
    if name in SHAPES:
        return SHAPES[name]
    if name == "slanted ellipse":
        return [SLANTED]

    # A cutter's path: one curve of lines, round corners and cubics.
    outline = Curve([0] * 4 + [1] * 3 + [2] * 3 + [3] * 4,
                    [(20, 20), (40, 20), (60, 20), (80, 20), (90, 50), (60, 50), (70, 80), (40, 90), (10, 60), (20, 20)])
    path = scratch(".json")
    batten("offset", save(Drawing([outline])), "--distance", 8, "--outward", "--tolerance", 0.01, "-o", path)
    return list(load(path).curves)


@cache
def written(name: str, *options: object) -> Path:
    return convert(Drawing([*RULES, *curves_of(name)]), ".dxf", *options)


def draws(program: Callable[[Path], Path], name: str, *options: object) -> None:
    strokes = strokes_of(program, written(name, *options), " ".join([name, *map(str, options)]))
    expect_drawn(strokes, curves_of(name), MISSED_TIP if (program, name) == (librecad, "corners") else CHORD_HEIGHT)


def draws_colors(program: Callable[[Path], Path]) -> None:
    looks = [("cut", "#ff0000"), ("mixed", "#0000ff"), ("mixed", "#00ff00"), ("mixed", None)]
    curves = [line((10, 10 + 20 * i), (90, 10 + 20 * i), layer=layer, appearance={"color": color})
              for i, (layer, color) in enumerate(looks)]
    strokes = strokes_of(program, convert(Drawing([*RULES, *curves]), ".dxf"), "colors")
    found = {round(stroke.segments[0, 0, 1]): stroke.color for stroke in strokes}
    expect_equal([found.get(10 + 20 * i) for i in range(4)], [color or "#000000" for _, color in looks], "colors")


def librecad_leaves_gaps_and_hidden_curves() -> None:
    dashed = line((10, 50), (90, 50), appearance={"lineType": {"name": "DASHED", "pattern": [6, 3]}})
    hidden = [line((10, y), (90, y), layer=layer, appearance={"hidden": True}) for y, layer in [(20, None), (80, "off")]]
    strokes = strokes_of(librecad, convert(Drawing([*RULES, dashed, *hidden]), ".dxf"), "hidden")
    heights = [round(stroke.segments[0, 0, 1]) for stroke in strokes]
    expect_equal(set(heights) - {0, SIZE}, {50}, "heights of the lines")
    expect(heights.count(50) > 3, "the dashed line is not dashed")


def is_wrong_where_batten_warns(program: Callable[[Path], Path], curve: Curve) -> None:
    """This also shows that the comparison can fail."""
    path = scratch(".dxf")
    told = batten("convert", save(Drawing([*RULES, curve])), path).stderr
    expect(program.__name__ in told.lower(), "there is no warning")
    try:
        expect_drawn(strokes_of(program, path, f"warned of, degree {curve.degree}"), [curve])
    except Mismatch:
        return
    raise Mismatch("it is drawn rightly, so the warning is out of date")


R12 = ("--dxf-version", "R12", "--tolerance", 0.01)
WARNED_OF = {"weights": Curve([0] * 4 + [1] * 4, _RING[:4], [1, 5, 0.5, 1]), "degree 4": Curve([0] * 5 + [1] * 5, _RING)}

checks = {
    "librecad: dashes and hidden curves": librecad_leaves_gaps_and_hidden_curves,
    "librecad: slanted ellipse": partial(draws, librecad, "slanted ellipse"),
    "inkscape: slanted ellipse": partial(is_wrong_where_batten_warns, inkscape, SLANTED),
}
for viewer in (librecad, inkscape):
    checks |= {f"{viewer.__name__}: {name}": partial(draws, viewer, name) for name in [*SHAPES, "offset"]}
    checks |= {f"{viewer.__name__}: {name} in R12": partial(draws, viewer, name, *R12) for name in ("ellipses", "offset")}
    checks |= {f"{viewer.__name__}: {name}": partial(is_wrong_where_batten_warns, viewer, curve)
               for name, curve in WARNED_OF.items()}
    checks[f"{viewer.__name__}: colors"] = partial(draws_colors, viewer)
run_checks(checks)
