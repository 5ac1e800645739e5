"""Has gcode-toolpath read our G-code, and holds its moves against the paths that the tool writes as curves."""
from __future__ import annotations

import json
import math
import subprocess
from functools import partial
from pathlib import Path

import numpy as np

from product import batten, expect, expect_equal, expect_points_on, load, run_checks, scratch

ROOT = Path(__file__).parents[2]
TOLERANCE = 0.01

# Prints each move as [motion, start, end, center], in millimeters.
READER = """
import Toolpath from "gcode-toolpath";
import { readFileSync } from "node:fs";
const moves = [], xy = (point) => [point.x, point.y];
new (Toolpath.default ?? Toolpath)({
  addLine: (modal, from, to) => moves.push([modal.motion, xy(from), xy(to), null]),
  addArcCurve: (modal, from, to, center) => moves.push([modal.motion, xy(from), xy(to), xy(center)]),
}).loadFromStringSync(readFileSync(process.argv[1], "utf8"));
console.log(JSON.stringify(moves));
"""


def follows_the_paths(source: str, millimeters: float, *options: object) -> None:
    program, curves = scratch(".nc"), scratch(".json")
    job = ["cut", ROOT / "examples" / source, "--kerf", 0.2, "--tolerance", TOLERANCE, *options]
    batten(*job, "--feed", 500, "-o", program)
    batten(*(word for word in job if word != "--lines-only"), "-o", curves)
    paths = load(curves).curves
    reading = subprocess.run(
        ["node", "--input-type=module", "-e", READER, program], cwd=ROOT, capture_output=True, text=True, check=True)
    moves = json.loads(reading.stdout)
    expect_equal(sum(motion == "G0" for motion, *_ in moves), len(paths), "the number of rapid moves")

    points = []
    for motion, start, end, center in moves:
        first, last = complex(*start), complex(*end)
        if motion == "G1":
            points += [first, (first + last) / 2, last]
        elif center:
            middle, sense = complex(*center), 1 if motion == "G3" else -1
            expect(abs(abs(first - middle) - abs(last - middle)) < 0.005, f"GRBL would refuse the arc to {end}")
            sweep = sense * np.angle((last - middle) / (first - middle)) % math.tau
            points += [middle + (first - middle) * np.exp(1j * sense * sweep * share) for share in (0, 0.3, 0.6, 1)]
    expect_points_on([(point.real / millimeters, point.imag / millimeters, 0) for point in points], paths, TOLERANCE)


run_checks({
    "a plate": partial(follows_the_paths, "plate.dxf", 1, "--layer", "CUT"),
    "a plate in inches": partial(follows_the_paths, "plate.dxf", 25.4, "--layer", "CUT", "--input-units", "in"),
    "a plate in lines": partial(follows_the_paths, "plate.dxf", 1, "--layer", "CUT", "--lines-only"),
    "splines": partial(follows_the_paths, "tag.svg", 1),
})
