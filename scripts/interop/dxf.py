"""ezdxf opens and audits the DXF that Batten writes, and finds the same curves, names, layers and units in it."""
import math
import re
from collections.abc import Iterator
from functools import cache, partial
from itertools import pairwise

import ezdxf
import numpy as np
from ezdxf.entities import DXFGraphic
from ezdxf.lldxf.validator import is_valid_layer_name
from ezdxf.math import OCS, Vec2, Vec3, bulge_to_arc

from product import (DRAWINGS, Curve, Drawing, arc, convert, expect, expect_equal, expect_same_data, expect_same_shape,
                     for_each_drawing, line, load, run_checks, scratch)

UNITS = {None: 0, "in": 1, "mm": 4, "cm": 5, "m": 6}

# A line and a clockwise half circle, in the plane x = y.
_SLOT = [(0, 0), (0, 1), (0, 2), (0, 3), (1, 3), (2, 3), (2, 2)]
DRAWINGS["tilted chain"] = Drawing([
    Curve([0, 0, 0, 1, 1, 2, 2, 3, 3, 3], [(5 + u * math.sqrt(0.5), u * math.sqrt(0.5), v) for u, v in _SLOT],
          [1, 1, 1, math.sqrt(0.5), 1, math.sqrt(0.5), 1]),
])

DRAWINGS["recast"] = Drawing([
    Curve([0, 0, 1, 2.5, 3, 3], [(0, 0, 0), (4, 0, 1), (4, 4, 0), (0, 4, 3)], name="3D polyline"),
    arc((1, -2, 3), (4, 4, 2), (-2, 1, 2), 20, -250, name="tilted clockwise ellipse"),
    Curve(range(403), [(i, i * i % 7) for i in range(400)], name="long"),
])

ENTITIES = {
    "lines and arcs": ["LINE", "LWPOLYLINE", "CIRCLE", "ARC", "ARC", "ELLIPSE", "LWPOLYLINE"],
    "space": ["SPLINE", "LINE", "ARC", "CIRCLE"],
    "tilted chain": ["LWPOLYLINE"],
    "recast": ["POLYLINE", "ELLIPSE", "SPLINE"],
    "repeated knots and points": ["SPLINE"] * 4,
}

# How many entities a curve takes, where that is not one.
PARTS = {"jump": 2}

# The splines that are written in another form, which more programs draw.
RECAST = {"periodic", "open", "corner and negative knots", "jump", "full knot", "long"}


@cache
def written(name: str) -> str:
    return str(convert(DRAWINGS[name], ".dxf"))


def name_of(drawing: Drawing) -> str:
    return next(name for name, known in DRAWINGS.items() if known is drawing)


def arc_in(ocs: OCS, center: tuple[float, float, float], radius: float, start: float, end: float) -> Curve:
    return arc(ocs.to_wcs(Vec3(center)).xyz, (radius * ocs.ux).xyz, (radius * ocs.uy).xyz, start, (end - start) % 360 or 360)


def curves_of(entity: DXFGraphic) -> Iterator[Curve]:
    kind, values = entity.dxftype(), entity.dxf
    if kind == "SPLINE":
        yield Curve(entity.knots, entity.control_points, list(entity.weights) or None)
    elif kind == "LINE":
        yield line(values.start.xyz, values.end.xyz)
    elif kind == "ELLIPSE":
        start, sweep = np.degrees([values.start_param, values.end_param - values.start_param])
        yield arc(values.center.xyz, values.major_axis.xyz, entity.minor_axis.xyz, start, sweep % 360 or 360)
    elif kind == "POLYLINE":
        for piece in entity.virtual_entities():
            yield from curves_of(piece)
    elif kind == "LWPOLYLINE":
        ocs, vertices = entity.ocs(), list(entity.get_points("xyb"))
        for (*start, bulge), (*end, _) in pairwise(vertices + vertices[:entity.closed]):
            if bulge:
                center, first, last, radius = bulge_to_arc(Vec2(start), Vec2(end), bulge)
                yield arc_in(ocs, (*center, values.elevation), radius, *np.degrees([first, last]))
            else:
                yield line(*(ocs.to_wcs(Vec3(*point, values.elevation)).xyz for point in (start, end)))
    else:
        angles = (values.start_angle, values.end_angle) if kind == "ARC" else (0, 360)
        yield arc_in(entity.ocs(), values.center, values.radius, *angles)


def label_of(record: DXFGraphic) -> str | None:
    lines = [value for code, value in record.get_xdata("BATTEN") if code == 1000] if record.has_xdata("BATTEN") else []
    expect(all(len(text.encode()) <= 255 for text in lines), "a string of extended data is longer than 255 bytes")
    return "".join(re.sub(r"\\U\+(\w{4})", lambda escape: chr(int(escape[1], 16)), text) for text in lines) if lines else None


def passes_the_audit(drawing: Drawing) -> None:
    audit(written(name_of(drawing)))


def audit(path: str) -> None:
    auditor = ezdxf.readfile(path).audit()
    expect_equal([entry.message for entry in auditor.errors + auditor.fixes], [], "what the audit reports")

    # ezdxf makes up for what is missing or repeated, so the handles are checked in the text.
    with open(path, encoding="utf-8") as file:
        groups = [(int(code), value.strip()) for code, value in zip(file, file)]
    seed, *handles = [int(value, 16) for code, value in groups if code in (5, 105)] or [None]
    pointers = {int(value, 16) for code, value in groups if code in (330, 340, 350, 390)}
    expect(len(set(handles)) == len(handles) and all(handle < seed for handle in handles), "handles repeat, or pass $HANDSEED")
    expect_equal(pointers - {0, *handles}, set(), "pointers to nothing")


def holds_the_curves(drawing: Drawing) -> None:
    document = ezdxf.readfile(written(name_of(drawing)))
    entities = list(document.modelspace())
    expect_equal(document.units, UNITS[drawing.units], "unit")
    types = ENTITIES.get(name_of(drawing), ["SPLINE"] * len(drawing.curves))
    expect_equal([entity.dxftype() for entity in entities], types, "types")
    for source in drawing.curves:
        parts = [entities.pop(0) for _ in range(PARTS.get(source.name, 1))]
        entity, found = parts[0], [curve for part in parts for curve in curves_of(part)]
        if entity.dxftype() == "SPLINE" and source.name not in RECAST:
            expect_same_data(found[0], source)
        else:
            expect_same_shape(found, [source], drawing.tolerance(1e-11))
        if entity.dxftype() == "LWPOLYLINE":
            expect_equal(entity.closed, source.name == "closed chain", "closed")

        layer = document.layers.get(entity.dxf.layer)
        expect(is_valid_layer_name(layer.dxf.name), f"{layer.dxf.name!r} is no name for a layer")
        expect_equal((label_of(entity), label_of(layer) or layer.dxf.name), (source.name, source.layer or "0"), "name and layer")


def keeps_its_source_until_it_is_edited() -> None:
    sources = DRAWINGS["recast"].curves
    document, path = ezdxf.readfile(written("recast")), scratch(".dxf")
    document.saveas(path)
    for found, source in zip(load(path).curves, sources, strict=True):
        expect_same_data(found, source)

    for entity in document.modelspace():
        entity.translate(0, 0, 5)
    document.saveas(path)
    for found, source in zip(load(path).curves, sources, strict=True):
        expect_same_shape([found], [Curve(source.knots, source.points + (0, 0, 5), source.weights)], 1e-9)


def holds_shapes_and_looks(version: str) -> None:
    dashes = {"name": "Dash dot", "pattern": [5, 2, 0, 1]}
    looks = [{"color": "#ff0000", "lineType": dashes}, {"color": "#123456"}, {"hidden": True}]
    sources = [Curve(curve.knots, curve.points, curve.weights, "Größe", "Maß", look)
               for curve, look in zip([*DRAWINGS["recast"].curves[:2], *DRAWINGS["unclamped"].curves], looks)]
    path = str(convert(Drawing(sources), ".dxf", "--dxf-version", version, "--tolerance", 1e-3))
    audit(path)
    document = ezdxf.readfile(path)
    red, blue, hidden = entities = list(document.modelspace())
    expect_equal(document.acad_release, version, "version")
    for entity, source in zip(entities, sources):
        expect_same_shape(list(curves_of(entity)), [source], 1e-3 if version == "R12" else 1e-10)

    pattern = [value for code, value in document.linetypes.get(red.dxf.linetype).pattern_tags.tags if code == 49]
    expect_equal((red.dxf.color, red.rgb, pattern), (1, None, [5, -2, 0, -1]), "color and dashes")
    expect_equal(blue.rgb, None if version in ("R12", "R2000") else (0x12, 0x34, 0x56), "true color")
    expect_equal([document.layers.get(entity.dxf.layer).is_off() for entity in (red, hidden)], [False, True], "layers off")


VERSIONS = ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"]
run_checks(for_each_drawing(passes_the_audit) | for_each_drawing(holds_the_curves)
           | {f"holds_shapes_and_looks: {version}": partial(holds_shapes_and_looks, version) for version in VERSIONS}
           | {"keeps_its_source_until_it_is_edited": keeps_its_source_until_it_is_edited})
