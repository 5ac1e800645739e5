"""librsvg draws what Batten writes: at its true size, upright, with ink on the curves and nowhere else."""
import re
import subprocess
from xml.etree import ElementTree

import numpy as np
from PIL import Image
from scipy.spatial import KDTree

from product import DRAWINGS, NAMES, Curve, Drawing, arc, convert, expect, expect_equal, for_each_drawing, run_checks, scratch

INCHES = {"mm": 1 / 25.4, "cm": 1 / 2.54, "m": 1 / 0.0254, "in": 1}
PIXELS, STROKE = 1500, 3
LABEL = "{http://www.inkscape.org/namespaces/inkscape}label"
SVG = "{http://www.w3.org/2000/svg}"


def render(path, dots_per_inch):
    """Which pixels are inked, by row and column."""
    picture = scratch(".png")
    resolution = repr(float(dots_per_inch))
    subprocess.run(["rsvg-convert", "--dpi-x", resolution, "--dpi-y", resolution, "-o", picture, path], check=True, timeout=120)
    return np.asarray(Image.open(picture).convert("RGBA"))[:, :, 3] > 127


def ink_is_on_the_curves(drawing: Drawing):
    # The renderer is given only a resolution, so the file's own width and height decide the scale.
    points = np.vstack([curve.samples(3 * PIXELS) for curve in drawing.curves])[:, :2] * [1, -1]
    scale = PIXELS / np.ptp(points, axis=0).max()
    path = convert(drawing, ".svg", "--stroke-width", repr(float(STROKE / scale)))
    ink = render(path, scale / INCHES[drawing.units or "mm"])

    root = ElementTree.parse(path).getroot()
    left, top, width, height = map(float, root.get("viewBox").split())
    expect(np.allclose(ink.shape, [height * scale, width * scale], rtol=0, atol=1), f"the picture has {ink.shape} pixels")

    # The renderer rounds the page up to whole pixels, which moves the ink by up to one.
    wanted, inked = (points - [left, top]) * scale, np.argwhere(ink)[:, ::-1] + 0.5
    expect(len(inked), "the picture is blank")
    bare = KDTree(inked).query(wanted)[0].max()
    stray = KDTree(wanted).query(inked)[0].max() - float(root.get("stroke-width")) * scale / 2
    expect(bare <= 1.5, f"a point of a curve is {bare:.1f} pixels from any ink")
    expect(stray <= 1.5, f"there is ink {stray:.1f} pixels outside the curves' strokes")


def names_stay_text():
    layers = ElementTree.parse(convert(DRAWINGS["awkward names"], ".svg")).getroot().findall(f"{SVG}g")
    expect_equal([layer.get(LABEL) for layer in layers], NAMES, "layers")
    expect_equal([layer.findtext(f"{SVG}path/{SVG}title") for layer in layers], NAMES, "titles")


def arcs_are_drawn_as_arcs():
    shapes = [arc((9 * i, 9 * j, 0), (3, j, 0), (-j / 2, 3 - j, 0), 50 * i, sweep)
              for i, sweep in enumerate([180, -180, 359, -30, 360]) for j in range(3)]
    wide = Curve([0, 0, 0, 1, 1, 1], [(0, -6), (3, -306), (6, -6)], [1, 0.01, 1])
    drawing = Drawing([*shapes, wide])
    paths = ElementTree.parse(convert(drawing, ".svg")).getroot()
    expect_equal(set(re.findall("[MLQCAZ]", "".join(path.get("d") for path in paths))), set("MAZ"), "commands")
    ink_is_on_the_curves(drawing)


run_checks({**for_each_drawing(ink_is_on_the_curves), "names": names_stay_text, "arcs": arcs_are_drawn_as_arcs})
