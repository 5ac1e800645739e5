#!/usr/bin/python3
"""Open CASCADE's ordinary STEP import finds in what Batten writes the curves, units and layers that went in."""
import math
from functools import partial
from pathlib import Path

import numpy as np

import occt
from product import (Curve, Drawing, convert, expect, expect_equal, expect_points_on, expect_same_data, for_each_drawing, load,
                     run_checks)

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
MILLIMETERS = {None: 1, "um": 1e-3, "mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8, "pt": 25.4 / 72}

# What 15 printed digits and a change of unit leave.
PRINTED = 1e-13

_LOOP = [(0, 0, 0), (20, -5, 0), (30, 15, 4), (12, 28, 0), (0, 0, 0)]
_ZIGZAG = [(3 * i, 10 * math.sin(i * i), i % 3) for i in range(26)]
AWKWARD = {
    "degree 25": Drawing([Curve([0] * 26 + [1] * 26, _ZIGZAG)], "ft"),
    "closed with unequal end weights": Drawing([Curve([0] * 4 + [0.4] + [1] * 4, _LOOP, [1, 2, 1, 3, 9])], "pt"),
    "closed with a corner": Drawing([Curve([0] * 4 + [0.4] + [1] * 4, _LOOP)], "um"),
    "empty spans at the ends": Drawing([Curve([-1, 0, 0, 0, 0, 1, 2, 2, 2, 2], _ZIGZAG[:7])]),
    "full knot between unequal weights": Drawing([Curve([0] * 3 + [1] * 3 + [2] * 3, _LOOP[:3] + _LOOP[2:], [1, 2, 3, 1, 5, 1])]),
}


def compare(model, drawing):
    """The edges lie on the curves, and reach both ends of each."""
    scale, tolerance = MILLIMETERS[drawing.units], drawing.tolerance()
    expect(model.edges, f"no edges were found: {model.log}")
    expect_points_on(np.vstack([edge.points for edge in model.edges]) / scale, drawing.curves, tolerance, "what was found")
    ends = np.vstack([edge.points[[0, -1]] for edge in model.edges]) / scale
    for curve in drawing.curves:
        for end in curve.at([curve.spans[0, 0], curve.spans[-1, 1]]):
            expect(np.linalg.norm(ends - end, axis=1).min() <= tolerance, f"no edge ends at {end.tolist()}")


def survives(drawing):
    path = convert(drawing, ".step")
    model = occt.read(path)
    compare(model, drawing)
    expect_equal(sorted(model.layers), sorted({curve.layer for curve in drawing.curves if curve.layer}), "layers")

    # The tool's own reading says which curves had to be split; Open CASCADE must find the very same.
    written = load(path).curves
    expect_equal(len(model.edges), len(written), "edges")
    for edge, curve in zip(model.edges, written):
        points = edge.points / MILLIMETERS[drawing.units]
        expect_equal(edge.spline.degree, curve.degree, "degree")
        domain = [curve.spans[0, 0], curve.spans[-1, 1]]
        expect(np.allclose(edge.parameters[[0, -1]], domain, PRINTED, PRINTED), "the domain differs")
        expect(np.abs(points - curve.at(edge.parameters)).max() <= drawing.tolerance(), "points at equal parameters differ")
        if not edge.spline.periodic:
            found = Curve(edge.spline.knots, edge.spline.points / MILLIMETERS[drawing.units], edge.spline.weights)
            expect_same_data(found, curve, PRINTED)

    for curve in drawing.curves:
        if fits(curve):
            same = [other for other in written if np.array_equal(other.points, curve.points)]
            expect(same, f"the points of {curve.name!r} were changed")
            expect_same_data(same[0], curve)
            expect(any(other.name == curve.name for other in same), f"the name {curve.name!r} was lost")


def fits(curve):
    """Whether STEP and Open CASCADE take a curve as it is."""
    _, repeats = np.unique(curve.knots, return_counts=True)
    return repeats[1:-1].max(initial=0) <= curve.degree and repeats.max() <= curve.degree + 1


def example_survives(path):
    survives(load(path))


def example_reads_alike(path):
    model, drawing = occt.read(path), load(path)
    expect_equal(len(drawing.curves), len(model.edges), "curves")
    compare(model, drawing)


# The examples that are solids are checked as such, by solids.py.
WIREFRAMES = [path for path in sorted(EXAMPLES.iterdir()) if path.name not in ("coupling.step", "flange.step")]

run_checks(
    for_each_drawing(survives)
    | {name: partial(survives, drawing) for name, drawing in AWKWARD.items()}
    | {path.name: partial(example_survives, path) for path in WIREFRAMES
       if path.suffix in (".json", ".dxf", ".step") and load(path).curves}
    | {f"reading {path.name}": partial(example_reads_alike, path) for path in WIREFRAMES if path.suffix == ".step"})
