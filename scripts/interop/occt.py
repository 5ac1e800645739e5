"""Imports STEP and IGES files with Open CASCADE's DRAW, as any program built on it would, and reads the curves back.

Needs Debian's occt-draw, and libocct-draw-dev for the names under which DRAW looks for its plug-ins.
"""
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

SAMPLES = 33

# Names travel as hexadecimal UTF-8, so that none can be taken for a line of the report.
IMPORT = r"""
pload MODELING XDE OCAF
proc say {key text} { puts "@$key [binary encode hex [encoding convertto utf-8 $text]]" }
proc names {label} {
    global D
    if {![catch {GetName D $label} name]} { say name $name }
    foreach child [Children D $label] { names $child }
}
param read.stepcaf.subshapes.name 1
if {$step} { ReadStep D $path } else { ReadIges D $path }
names 0:1:1
foreach layer [Children D 0:1:3] { say layer [GetName D $layer] }
XGetOneShape whole D
"""

EDGES = r"""
compound whole all
foreach edge [explode all E] {
    mkcurve curve $edge
    bounds curve first last
    puts "@edge [dval first] [dval last]"
    for {set i 0} {$i < $samples} {incr i} {
        cvalue curve first+(last-first)*$i/($samples-1) x y z
        puts "@point [dval x] [dval y] [dval z]"
    }
    puts [dump curve]
}
"""


@dataclass
class Spline:
    """A B-spline as Open CASCADE holds it, to the 15 digits that it prints. A periodic one does not repeat its points."""
    degree: int
    knots: np.ndarray
    points: np.ndarray
    weights: np.ndarray
    periodic: bool


@dataclass
class Edge:
    """Points of an edge at even parameters, both ends included, and its B-spline if it lies on one."""
    parameters: np.ndarray
    points: np.ndarray
    spline: Spline | None


@dataclass
class Model:
    """What an import found. Lengths are in millimeters, whatever the file's unit."""
    edges: list[Edge]
    names: list[str]
    layers: list[str]
    log: str


def run(path, script, samples):
    """Imports a file, as IGES if its extension says so and else as STEP, and returns what a script then prints.

    The script finds the document in D and the shape in `whole`. Raises RuntimeError if Open CASCADE gives up.
    """
    with tempfile.TemporaryDirectory() as folder:
        step = Path(path).suffix.lower() not in (".igs", ".iges")
        Path(folder, "model").write_bytes(Path(path).read_bytes())
        Path(folder, "import.tcl").write_text(
            f"set path model; set step {int(step)}; set samples {samples}\n{IMPORT}{script}\nputs @done\n")
        done = subprocess.run(["occt-draw", "-b", "-f", "import.tcl"], cwd=folder, capture_output=True, timeout=120)

    report = done.stdout.decode(errors="replace")
    if "@done" not in report:
        raise RuntimeError(f"Open CASCADE cannot import {path}: {report[-600:]}{done.stderr.decode(errors='replace')[-600:]}")
    return report


def read(path):
    """The edges and the labels of a file."""
    head, *edges = run(path, EDGES, SAMPLES).split("@edge ")
    log = "\n".join(line for line in head.splitlines() if not line.startswith("@"))
    return Model([_edge(text) for text in edges], texts("name", head), texts("layer", head), log)


def texts(key, report):
    return [bytes.fromhex(text).decode(errors="replace") for text in re.findall(rf"^@{key} (\w*)$", report, re.M)]


def _edge(report):
    first, last = map(float, report.split()[:2])
    points = np.array([line.split() for line in re.findall(r"^@point (.*)$", report, re.M)], float)
    return Edge(np.linspace(first, last, SAMPLES), points, _spline(report))


def _spline(report):
    found = re.search(r"BSplineCurve(.*)\n\s*Degree (\d+).*\nPoles :([^K]*)Knots :([^@]*)", report)
    if not found:
        return None

    poles, knots = _rows(found[3]), _rows(found[4])
    weights = poles[:, 3] if poles.shape[1] == 4 else np.ones(len(poles))
    return Spline(int(found[2]), np.repeat(knots[:, 0], knots[:, 1].astype(int)), poles[:, :3], weights, "periodic" in found[1])


def _rows(table):
    return np.array([row.replace(",", " ").split() for row in re.findall(r"^ *\d+ :(.*)$", table, re.M)], float)
