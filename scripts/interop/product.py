"""What the checks share: running the tool, the drawings to write, and comparing curves with SciPy.

A check script converts each of DRAWINGS, opens the result with another program, and holds what that finds against the source:

    def survives(drawing):
        found = read_with_another_program(convert(drawing, ".step"))
        expect_same_shape(found, drawing.curves, drawing.tolerance())

    run_checks(for_each_drawing(survives))
"""
from __future__ import annotations

import itertools
import json
import math
import os
import shlex
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.interpolate import BSpline
from scipy.spatial import KDTree

Floats = NDArray[np.float64]
Check = Callable[[], None]


class Mismatch(Exception):
    """A check found something other than it should."""


def expect(holds: object, otherwise: str) -> None:
    if not holds:
        raise Mismatch(otherwise)


def expect_equal(found: object, wanted: object, what: str) -> None:
    expect(found == wanted, f"{what}: found {found!r}, wanted {wanted!r}")


class Curve:
    """A NURBS curve with its labels. The knots are all n + p + 1, and the points are not multiplied by their weights."""

    def __init__(self, knots: ArrayLike, points: Iterable[Sequence[float]], weights: ArrayLike | None = None,
                 name: str | None = None, layer: str | None = None, appearance: Mapping[str, object] | None = None) -> None:
        self.knots = np.asarray(knots, dtype=float)
        self.points = np.array([(*point, 0)[:3] for point in points], dtype=float)
        self.weights = np.ones(len(self.points)) if weights is None else np.asarray(weights, dtype=float)
        self.degree = len(self.knots) - len(self.points) - 1
        self.name, self.layer = name, layer
        self.appearance = appearance or {}  # Further keys of the curve file, such as "color".

    @cached_property
    def spans(self) -> Floats:
        """A row for each span that is not empty: its first parameter and the last one before the next span."""
        ends = np.unique(self.knots[self.degree:len(self.knots) - self.degree])
        return np.column_stack([ends[:-1], np.nextafter(ends[1:], -np.inf)])

    @cached_property
    def _homogeneous(self) -> BSpline:
        return BSpline(self.knots, np.column_stack([self.points, np.ones(len(self.points))]) * self.weights[:, None], self.degree)

    def at(self, t: ArrayLike) -> Floats:
        lifted = self._homogeneous(np.clip(t, self.spans[0, 0], self.spans[-1, 1]))
        return lifted[..., :3] / lifted[..., 3, None]

    def parameters(self, per_span: int) -> Floats:
        """A row of evenly spaced parameters for each span, both ends included, so that no row crosses a jump."""
        return np.linspace(self.spans[:, 0], self.spans[:, 1], per_span, axis=1)

    def samples(self, per_span: int = 9) -> Floats:
        return self.at(self.parameters(per_span).ravel())


@dataclass(frozen=True)
class Drawing:
    curves: Sequence[Curve]
    units: str | None = "mm"

    def tolerance(self, relative: float = 1e-9) -> float:
        """That share of the drawing's size, plus what rounding costs at its distance from the origin."""
        points = np.vstack([curve.points for curve in self.curves])
        return float(relative * np.ptp(points, axis=0).max() + 64 * np.spacing(np.abs(points).max()))


_folder = tempfile.TemporaryDirectory(prefix="batten-interop-")
_serial = itertools.count()


def scratch(extension: str) -> Path:
    """A new path in a folder that is removed at exit."""
    return Path(_folder.name, f"file{next(_serial)}{extension}")


def batten(*arguments: object) -> subprocess.CompletedProcess[str]:
    """Runs the tool, which must succeed. Its warnings are in the result's stderr."""
    command = [*shlex.split(os.environ.get("BATTEN", "batten")), *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=False)
    expect(result.returncode == 0, f"batten {arguments[0]} ended with {result.returncode}: {result.stderr.strip()}")
    return result


def save(drawing: Drawing) -> Path:
    """Writes a curve file without the tool's help."""
    curves = [{"name": curve.name, "layer": curve.layer, "degree": curve.degree, "knots": curve.knots.tolist(),
               "points": curve.points.tolist(), "weights": curve.weights.tolist(), **curve.appearance}
              for curve in drawing.curves]
    path = scratch(".json")
    path.write_text(json.dumps({"format": "batten", "version": 2, "units": drawing.units, "curves": curves}), encoding="utf-8")
    return path


def convert(drawing: Drawing, extension: str, *options: object) -> Path:
    """Has the tool write a drawing in the format of an extension."""
    path = scratch(extension)
    batten("convert", save(drawing), path, *options)
    return path


def load(path: Path) -> Drawing:
    """Has the tool read a file of any format."""
    content = json.loads(batten("convert", path, "-").stdout)
    curves = [Curve(item["knots"], item["points"], item.get("weights"), item.get("name"), item.get("layer"))
              for item in content["curves"]]
    return Drawing(curves, content.get("units"))


def distances(points: ArrayLike, curves: Sequence[Curve]) -> Floats:
    """How far each point is from the nearest curve. It is the distance to a point of a curve, so it is never too small."""
    targets = np.asarray(points, dtype=float).reshape(-1, 3)
    return np.min([_distances_to(curve, targets) for curve in curves], axis=0)


def _distances_to(curve: Curve, targets: Floats) -> Floats:
    # Ternary search on several of the nearest short stretches, since the nearest may be on another branch of a crossing.
    grid = curve.parameters(129)
    starts, ends = grid[:, :-1].ravel(), grid[:, 1:].ravel()
    _, nearest = KDTree(curve.at((starts + ends) / 2)).query(targets, k=8)
    low, high = starts[nearest], ends[nearest]

    def gap(t: Floats) -> Floats:
        return np.linalg.norm(curve.at(t) - targets[:, None], axis=-1)

    for _ in range(56):
        left, right = low + (high - low) * 0.45, low + (high - low) * 0.55
        keep_left = gap(left) < gap(right)
        low, high = np.where(keep_left, low, left), np.where(keep_left, right, high)
    return np.minimum(gap(low), gap(high)).min(axis=1)


def expect_points_on(points: ArrayLike, curves: Sequence[Curve], tolerance: float, what: str = "a point") -> None:
    targets = np.asarray(points, dtype=float).reshape(-1, 3)
    gaps = distances(targets, curves)
    worst = gaps.argmax()
    expect(gaps[worst] <= tolerance, f"{what} at {targets[worst].tolist()} is {gaps[worst]:.3g} off; {tolerance:.3g} is allowed")


def expect_same_shape(found: Sequence[Curve], wanted: Sequence[Curve], tolerance: float) -> None:
    """Each set of curves lies on the other, however they are cut, directed and parametrized."""
    expect(found, "no curves were found")
    expect_points_on(np.vstack([curve.samples() for curve in found]), wanted, tolerance, "what was found")
    expect_points_on(np.vstack([curve.samples() for curve in wanted]), found, tolerance, "the source")


def expect_same_data(found: Curve, wanted: Curve, relative: float = 0) -> None:
    """Knots, points and weights are equal, bit for bit unless a relative error is allowed."""
    for part in ("knots", "points", "weights"):
        first, second = getattr(found, part), getattr(wanted, part)
        same = first.shape == second.shape and np.allclose(first, second, rtol=relative, atol=0)
        expect(same, f"{part} of {wanted.name!r}: found {first.tolist()}, wanted {second.tolist()}")


def for_each_drawing(check: Callable[[Drawing], None]) -> dict[str, Check]:
    return {f"{check.__name__}: {name}": partial(check, drawing) for name, drawing in DRAWINGS.items()}


def run_checks(checks: Mapping[str, Check]) -> None:
    """Runs them all, lists those that fail, and ends the process."""
    failures = 0
    for name, check in checks.items():
        try:
            check()
        except Exception as fault:  # Whatever another program's reader throws is a finding too.
            failures += 1
            print(f"failed: {name}: {fault if isinstance(fault, Mismatch) else traceback.format_exc()}")
    print(f"{len(checks) - failures} of {len(checks)} checks passed")
    sys.exit(0 if checks and not failures else 1)


def line(start: Sequence[float], end: Sequence[float], **labels: Any) -> Curve:
    return Curve([0, 0, 1, 1], [start, end], **labels)


def arc(center: ArrayLike, x: ArrayLike, y: ArrayLike, start: float, sweep: float, **labels: str | None) -> Curve:
    """center + x cos(a) + y sin(a), from a start through a sweep in degrees. It is circular if x and y make a square."""
    pieces = math.ceil(abs(sweep) / 90)
    angles = np.radians(np.linspace(start, start + sweep, 2 * pieces + 1))
    weights = np.where(np.arange(len(angles)) % 2, math.cos(angles[1] - angles[0]), 1)
    points = np.asarray(center) + (np.outer(np.cos(angles), x) + np.outer(np.sin(angles), y)) / weights[:, None]
    if abs(sweep) == 360:
        points[-1] = points[0]
    return Curve([0, *np.repeat(range(pieces + 1), 2), pieces], points, weights, **labels)


def _wave(count: int, y: float) -> list[tuple[float, float, float]]:
    return [(10 * i, y + 7 * math.sin(2 * i), 0) for i in range(count)]


_CUBIC = [0, 0, 0, 0, 1 / 3, 0.7, 1, 1, 1, 1]
_RING = [(0, 0), (20, -5), (30, 15), (12, 28), (-6, 16)]
_CORNER = math.sqrt(0.5)

NAMES = [
    "it's \"quoted\"", "two\nlines\r\nand a\ttab", "<b>&amp;</b> ]]> <!-- -->", "a/b\\c:d;e?f*g|h,i=j`k",
    "Größe 曲线 кривая منحنى", "beyond the plane 𝒞🙂", r"\U+0041 \X2\0041\X0\ \P ^J %%d", "  padded  ",
    "0\nEOF", "');#1=END(/*", "5Hab,;", "long é" * 60,
]

DRAWINGS: dict[str, Drawing] = {
    "splines": Drawing([
        Curve(_CUBIC, _wave(6, 0), name="cubic", layer="outline"),
        Curve(_CUBIC, _wave(6, 20), [1, 0.3, 2.5, 1, 7, 0.9], name="rational", layer="outline"),
        Curve([-7.5] * 3 + [-2, -2, 1e-3] + [40] * 3, _wave(6, 40), name="corner and negative knots", layer="detail"),
        Curve([0] * 10 + [1] * 10, _wave(10, 60), name="degree 9"),
        Curve([0] * 4 + [1] * 4, [(0, 80), (30, 100), (0, 100), (30, 80)]),
    ]),
    "lines and arcs": Drawing([
        line((0, -3), (9, -2), name="line"),
        Curve([0, 0, 1, 2, 5, 5], [(0, 5), (2, 7), (4, 5), (6, 8)], name="polyline"),
        arc((0, 0, 0), (2, 0, 0), (0, 2, 0), 0, 360, name="circle"),
        arc((6, 0, 0), (1.5, 0, 0), (0, 1.5, 0), 300, 200, name="arc across zero"),
        arc((10, 0, 0), (1.5, 0, 0), (0, 1.5, 0), 100, -70, name="clockwise arc"),
        arc((12, 6, 0), (3, 1, 0), (-0.5, 1.5, 0), 0, 360, name="ellipse"),
        Curve([0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
              [(0, 10), (2, 10), (4, 10), (6, 10), (6, 12), (3, 12), (0, 12), (0, 11), (0, 10)],
              [1, 1, 1, _CORNER, 1, 1, 1, 1, 1], name="closed chain"),
    ], "in"),
    "space": Drawing([
        Curve(_CUBIC, [(math.cos(i), math.sin(i), i / 3) for i in range(6)], [1, 2, 1, 0.5, 1, 1], name="twisted"),
        line((1, 2, 3), (-2, 0.5, -1), name="line"),
        arc((1, -2, 3), (2 / 3, 2 / 3, 1 / 3), (-2 / 3, 1 / 3, 2 / 3), 20, 250, name="tilted arc"),
        arc((4, 1, -1), (0, 1, 0), (0, 0, 1), 0, 360, name="upright circle"),
    ], "m"),
    "unclamped": Drawing([
        Curve(range(12), _RING + _RING[:3], name="periodic"),
        Curve([0, 1, 2.5, 3, 4, 7, 8, 8.5, 11], _wave(5, 50), [1, 2, 0.5, 1, 3], name="open"),
    ], "cm"),
    "repeated knots and points": Drawing([
        Curve([0] * 4 + [1] * 4 + [2] * 4, _wave(4, 0) + [(x + 40, y) for x, y, _ in _wave(4, 0)], name="jump"),
        Curve([0] * 3 + [1] * 3 + [2] * 3, [(0, 20), (10, 30), (20, 20), (20, 20), (30, 35), (40, 20)], name="full knot"),
        Curve(_CUBIC, [(0, 40), (0, 40), (20, 55), (20, 55), (40, 40), (50, 50)], name="repeated points"),
    ]),
    "far from the origin": Drawing([Curve(_CUBIC, [(x + 4e5, y + 5e6, 120) for x, y, _ in _wave(6, 0)], name="road")], "m"),
    "small": Drawing([Curve(_CUBIC, [(x / 1e3, y / 1e3) for x, y, _ in _wave(6, 0)], name="groove")]),
    "no unit": Drawing([Curve(_CUBIC, _wave(6, 0))], None),
    "awkward names": Drawing([Curve(_CUBIC, _wave(6, 20 * i), name=name, layer=name) for i, name in enumerate(NAMES)]),
}
