#!/usr/bin/python3
"""Solids that Open CASCADE exports go through Batten's curve file and STEP writer, and come back valid and as large as they were."""
import json
import re
import subprocess
from functools import partial
from pathlib import Path

import numpy as np

import occt
from product import batten, expect, expect_equal, load, run_checks, scratch

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"

# DRAW's commands for a shape that is called s.
SOLIDS = {
    "sphere": "psphere s 5",
    "wedge of a sphere": "psphere s 5 -30 60 200",
    "dented sphere": "psphere a 10; psphere b 3; ttranslate b 0 1 10; bcut s a b",
    "cone to its apex": "pcone s 4 0 7",
    "part of a torus": "ptorus s 10 3 -40 100 250",
    "drilled torus": "ptorus a 10 3; pcylinder b 1.5 40; ttranslate b 10 0 -20; bcut s a b",
    "rounded box": "box a 10 20 30; foreach e [explode a E] { lappend all 2 $e }; blend s a {*}$all",
    "fillet that crosses its axis": "pcylinder a 5 10; explode a E; blend s a 4 a_1",
    "two voids": "box a 20 20 20; psphere b 3; ttranslate b 5 5 5; ptorus c 4 1; ttranslate c 12 12 14; bcut d a b; bcut s d c",
    "crossed cylinders": "pcylinder a 3 20; ttranslate a 0 0 -10; tcopy a b; trotate b 0 0 0 1 0 0 90; bfuse s a b",
    "ellipsoid": "psphere a 5; deform s a 1 2 0.5",
    "part of a spheroid": "ellipse c 0 0 0 0 1 0 1 0 0 5 2; trim c c pi/2 3*pi/2; mkedge e c; explode e V; edge l e_2 e_1; "
                          "wire w e l; mkplane f w; revol s f 0 0 0 0 0 1 100",
    "loft to a point": "circle c 0 0 0 5; mkedge e c; wire a e; polyline b 4 0 8 0 4 8 -4 0 8 0 -4 8 4 0 8; vertex v 0 0 14; "
                       "thrusections s 1 0 a b v",
    "instances": "pcone a 2 1 3; copy a b; ttranslate b 9 0 0; copy a c; trotate c 0 9 0 1 0 0 90; compound a b c s",
}

MEASURE = r"""
compound whole all
foreach solid [explode all So] {
    regexp {Mass :\s+(\S+)} [vprops $solid 1e-9 -full] -> volume
    puts "@solid $volume [string match {*seems to be valid*} [checkshape $solid]]"
}
"""

# What Open CASCADE's quadrature leaves, on edges that it has had to project.
SAME_VOLUME = 1e-4


def solids_in(path):
    """The volumes of a file's solids in increasing order, and whether all are valid."""
    found = np.array(re.findall(r"^@solid (\S+) (\d)$", occt.run(path, MEASURE, 0), re.M), float).reshape(-1, 2)
    return np.sort(found[:, 0]), found[:, 1].all()


def survives(source):
    wanted, _ = solids_in(source)
    expect(len(wanted), "the source has no solid")
    measured = sorted(body["volume"] for body in json.loads(batten("measure", source, "--json", "--strict").stdout)["bodies"])
    expect_equal(len(measured), len(wanted), "bodies")
    expect(np.allclose(measured, wanted, SAME_VOLUME, 0), f"Batten measures {measured}, and Open CASCADE {wanted}")

    saved, written = scratch(".json"), scratch(".step")
    batten("convert", source, saved)
    batten("convert", saved, written)
    found, valid = solids_in(written)
    expect_equal(len(found), len(wanted), "solids")
    expect(valid, "a solid is not valid")
    expect(np.allclose(found, wanted, SAME_VOLUME, 0), f"the volumes are {found}, and were {wanted}")
    expect_equal(len(load(written).curves), len(load(source).curves), "curves")


def exported_survives(commands):
    path, script = scratch(".step"), scratch(".tcl")
    script.write_text(f"pload MODELING XDE\n{commands}\nstepwrite a s {path.name}\n")
    subprocess.run(["occt-draw", "-b", "-f", script.name], cwd=path.parent, capture_output=True, timeout=120, check=True)
    survives(path)


run_checks({name: partial(exported_survives, commands) for name, commands in SOLIDS.items()}
           | {name: partial(survives, EXAMPLES / name) for name in ("flange.step", "coupling.step")})
