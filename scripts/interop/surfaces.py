#!/usr/bin/python3
"""Open CASCADE imports the surfaces that Batten writes to STEP and IGES as valid faces with the same points, labels and size."""
import json
import re
from functools import partial

import numpy as np
from scipy.interpolate import BSpline

import occt
from product import batten, expect, expect_equal, load, run_checks, scratch

SAMPLES = 7

SCRIPT = r"""
compound whole all
foreach face [explode all F] {
    mksurface surface $face
    set low {1e300 1e300}; set high {-1e300 -1e300}
    foreach side {F R} {
        foreach edge [explode $face E] {
            orientation $edge $side
            mk2dcurve trace $edge $face
            bounds trace first last
            foreach t {first last} {
                2dcvalue trace $t u v
                set low [list [expr min([lindex $low 0], [dval u])] [expr min([lindex $low 1], [dval v])]]
                set high [list [expr max([lindex $high 0], [dval u])] [expr max([lindex $high 1], [dval v])]]
            }
        }
    }
    puts "@face [lindex [sprops $face 1e-9 -full] 2] [string match {*to be valid*} [checkshape $face]] $low $high"
    for {set i 0.5} {$i < $samples} {set i [expr $i + 1]} {
        for {set j 0.5} {$j < $samples} {set j [expr $j + 1]} {
            set s [expr [lindex $low 0] + ([lindex $high 0] - [lindex $low 0]) * $i / $samples]
            set t [expr [lindex $low 1] + ([lindex $high 1] - [lindex $low 1]) * $j / $samples]
            svalue surface $s $t x y z
            puts "@point $s $t [dval x] [dval y] [dval z]"
        }
    }
}
puts "@colors [XGetAllColors D]"
"""

RING = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)]
RING_KNOTS, RING_WEIGHTS = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4], np.resize([1, np.sqrt(0.5)], 9)


def revolved(knots, profile, weights):
    return {"knots": [RING_KNOTS, knots], "points": [[(r * x, r * y, z) for r, z in profile] for x, y in RING],
            "weights": np.outer(RING_WEIGHTS, weights).tolist()}


def sheet(knots_u, knots_v, count_u, count_v, **more):
    points = [[(10 * i, 7 * j, 3 * np.sin(i + 2 * j)) for j in range(count_v)] for i in range(count_u)]
    return {"knots": [knots_u, knots_v], "points": points, **more}


PERIODIC = [(20 * np.cos(angle), 12 * np.sin(angle)) for angle in np.pi / 3 * (np.arange(9) % 6)]
SURFACES = {
    "sheet": sheet([0] * 4 + [0.3] + [1] * 4, [2] * 3 + [5] * 3, 5, 3),
    "rational": sheet([0] * 4 + [1] * 4, [0] * 3 + [1] * 3, 4, 3, weights=[[1, 2, 1], [3, 1, 2], [1, 1, 4], [2, 1, 1]]),
    "tiny weights": sheet([0] * 3 + [1] * 3, [0, 0, 1, 1], 3, 2, weights=[[1e-12, 2e-12]] * 3),
    "unclamped": sheet(list(range(9)), list(range(-3, 4)), 5, 4),
    "crease": sheet([0, 0, 0, 1, 1, 2, 2, 2], [0, 0, 1, 1], 5, 2),
    "discontinuous": sheet([0, 0, 0, 1, 1, 1, 2, 2, 2], [0, 0, 1, 1, 2, 2], 6, 4),
    "triangle": {"knots": [[0, 0, 0, 1, 1, 1], [0, 0, 1, 1]], "points": [[(9 * i, 0, i % 2), (9, 9, 2)] for i in range(3)]},
    "cylinder": revolved([0, 0, 1, 1], [(5, 0), (5, 20)], [1, 1]),
    "cone": revolved([0, 0, 1, 1], [(5, 0), (0, 20)], [1, 1]),
    "sphere": revolved([0, 0, 0, 1, 1, 2, 2, 2], [(0, -4), (4, -4), (4, 0), (4, 4), (0, 4)], RING_WEIGHTS[:5]),
    "torus": revolved(RING_KNOTS, [(9 + 2 * x, 2 * y) for x, y in RING], RING_WEIGHTS),
    "periodic": {"knots": [list(range(13)), [0, 0, 1, 1]], "points": [[(x, y, 0), (x, y, 9)] for x, y in PERIODIC]},
}


class Surface:
    """SciPy's evaluation of a surface's record."""

    def __init__(self, record):
        points = np.array(record["points"], float)
        weights = np.array(record.get("weights", np.ones(points.shape[:2])))[..., None]
        self.net = np.concatenate([points * weights, weights], axis=-1)
        self.bases = [BSpline(knots, np.eye(count), len(knots) - count - 1) for knots, count in zip(record["knots"], points.shape)]
        self.breaks = [np.unique(basis.t[basis.k:-basis.k]) for basis in self.bases]

    def at(self, u, v):
        # A reader may start a closed surface a whole period away.
        u, v = (ends[0] + (t - ends[0]) % np.ptp(ends) for t, ends in zip((u, v), self.breaks))
        value = np.einsum("ni,nj,ijk->nk", self.bases[0](u), self.bases[1](v), self.net)
        return value[:, :3] / value[:, 3:]


def survives(name, extension, units, scale):
    record = {**SURFACES[name], "name": "Hüll", "layer": "skin", "color": "#ff0000"}
    source, path = scratch(".json"), scratch(extension)
    source.write_text(json.dumps({"units": units, "surfaces": [record], "curves": [{"points": [[0, 0, -9], [1, 0, -9]]}]}))
    batten("convert", source, path)
    report = occt.run(path, SCRIPT, SAMPLES)
    faces = np.array(re.findall(r"^@face (\S+) (\d) (\S+) (\S+) (\S+) (\S+)$", report, re.M), float)
    expect(len(faces), f"no faces were found: {report[-400:]}")
    expect(faces[:, 1].all() and (faces[:, 0] > 0).all(), "a face is not valid, or is bounded inside out")

    # The points show that the faces lie on the surface, and the ranges of their parameters that they cover it.
    surface = Surface(record)
    found = np.array([line.split() for line in re.findall(r"^@point (.*)$", report, re.M)], float)
    gap = np.abs(found[:, 2:] / scale - surface.at(found[:, 0], found[:, 1])).max()
    expect(gap <= 1e-11, f"points at equal parameters are {gap:.3g} apart")
    covered = np.prod(faces[:, 4:] - faces[:, 2:4], axis=1).sum() / np.prod([np.ptp(ends) for ends in surface.breaks])
    expect(abs(covered - 1) <= 1e-9, f"the faces cover {covered} of the domain")
    expect("RED" in report.split("@colors")[1], "the color was lost")
    if extension == ".step":
        expect_equal(occt.texts("layer", report), ["skin"], "layers")
        expect(any(edge.name == "Hüll" for edge in load(path).curves), "the name was lost")


run_checks({f"{name} in {extension}": partial(survives, name, extension, *[("mm", 1), ("in", 25.4)][index % 2])
            for index, name in enumerate(SURFACES) for extension in (".step", ".igs")})
