"""Has gltf-validator, admesh, lib3mf and Assimp read the meshes of shapes whose volumes and bounds are known."""
import ctypes
import json
import math
import re
import subprocess
from functools import partial
from pathlib import Path

import numpy as np

from product import NAMES, Curve, Floats, arc, batten, expect, expect_equal, run_checks, scratch

TOLERANCE = 0.01
ROOT = Path(__file__).parents[2]

# Profiles in x and z, which are turned about z, each with its volume and its area.
SOLIDS = [
    (arc((0, 0, 0), (0, 0, -2), (2, 0, 0), 0, 180), 32 / 3 * math.pi, 16 * math.pi),
    (arc((3, 0, 4), (0.5, 0, 0), (0, 0, -0.5), 0, 360), 1.5 * math.pi ** 2, 6 * math.pi ** 2),
    (Curve([0, 0, 1, 2, 3, 3], [(0, 0, 6), (1, 0, 6), (1, 0, 9), (0, 0, 9)]), 3 * math.pi, 8 * math.pi),
]
BOWL = arc((0, 0, -3), (0, 0, -1), (1, 0, 0), 0, 90)
BOUNDS = np.array([[-3.5, -3.5, -2], [3.5, 3.5, 9]])


def mesh(extension: str, awkward: bool = False, units: str = "mm") -> Path:
    """Has the tool mesh the solids. The awkward file repeats them and an open bowl far away, under every awkward name."""
    profiles = [profile for profile, _, _ in SOLIDS]
    profiles, shift = ((profiles + [BOWL]) * 3, 5e6) if awkward else (profiles, 0)
    around = arc((0, 0, 0), (1, 0, 0), (0, 1, 0), 0, 360)
    surfaces = [{
        "name": name, "color": "#ff8000", "degree": [2, profile.degree], "knots": [around.knots.tolist(), profile.knots.tolist()],
        "points": [[[shift + r * x, r * y, z] for r, _, z in profile.points] for x, y, _ in around.points],
        "weights": np.outer(around.weights, profile.weights).tolist(),
    } for name, profile in zip(NAMES, profiles)]
    source, path = scratch(".json"), scratch(extension)
    source.write_text(json.dumps({"format": "batten", "version": 2, "units": units, "surfaces": surfaces}), encoding="utf-8")
    batten("mesh", source, "--tolerance", TOLERANCE, "-o", path)
    return path


def assembly(extension: str) -> tuple[Path, float]:
    """Has the tool mesh the example coupling, with one flange mirrored and in two colors. Also gives its volume in mm³."""
    source, path = scratch(".json"), scratch(extension)
    batten("convert", ROOT / "examples/coupling.step", source)
    model = json.loads(source.read_text(encoding="utf-8"))
    model["bodies"][1] |= {"placement": [[1, 0, 0], [0, 1, 0], [0, 0, -1], [0, 0, 0]], "faceColors": ["#ff0000"] + [None] * 12}
    source.write_text(json.dumps(model), encoding="utf-8")
    batten("mesh", source, "--tolerance", TOLERANCE, "-o", path)
    batten("measure", source, "-o", report := scratch(".json"))
    return path, json.loads(report.read_text(encoding="utf-8"))["volume"]


def output_of(*command: object) -> str:
    result = subprocess.run(list(map(str, command)), capture_output=True, errors="replace", cwd=ROOT, timeout=60, check=False)
    expect(result.returncode == 0, f"{command[0]} ended with {result.returncode}: {result.stdout[-300:]}{result.stderr[-300:]}")
    return result.stdout


def expect_the_solids(corners: Floats) -> None:
    """Triangles, as rows of three points, have the solids' bounds and enclose their volume."""
    bounds = np.array([corners.min(axis=(0, 1)), corners.max(axis=(0, 1))])
    expect(np.allclose(bounds, BOUNDS, rtol=0, atol=TOLERANCE), f"the bounds are {bounds.tolist()}")
    expect_volume(np.linalg.det(corners).sum() / 6)


def expect_volume(found: float) -> None:
    volume, area = (sum(solid[part] for solid in SOLIDS) for part in (1, 2))
    expect(abs(found - volume) <= TOLERANCE * area, f"the volume is {found}, wanted {volume}")


def admesh_repairs_nothing() -> None:
    report = output_of("admesh", mesh(".stl"))

    def figure(label: str) -> float:
        return float(re.findall(rf"{label}\s*:\s*(\S+)", report)[0])

    for label in ("Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets removed", "Facets added",
                  "Facets reversed", "Backwards edges", "Normals fixed"):
        expect_equal(figure(label), 0, label)
    expect_equal(figure("Number of parts"), len(SOLIDS), "parts")
    expect_volume(figure("Volume"))


def validated(path: Path) -> dict:
    script = """require("gltf-validator").validateBytes(new Uint8Array(require("fs").readFileSync(process.argv[1])))
        .then(report => console.log(JSON.stringify(report)))"""
    report = json.loads(output_of("node", "--input-type=commonjs", "--eval", script, path))

    # No material has a texture, so the validator notes that (u, v) is unused.
    expect_equal([issue for issue in report["issues"]["messages"] if issue["code"] != "UNUSED_OBJECT"], [], "issues")
    return report["info"]


def gltf_is_valid(awkward: bool) -> None:
    expect_equal(validated(mesh(".glb", awkward))["drawCallCount"], len(NAMES) if awkward else len(SOLIDS), "meshes")


def assimp_corners(source: Path) -> Floats:
    """The triangles as Assimp places them, in mm and with z up."""
    # Assimp's OBJ writer applies the nodes' translations; its STL writer drops them.
    output_of("assimp", "export", source, path := scratch(".obj"))
    lines = [line.split() for line in path.read_text(errors="replace").split("\n")]
    points = np.array([words[1:4] for words in lines if words[:1] == ["v"]], float)
    corners = points[[[int(word.split("/")[0]) - 1 for word in words[1:]] for words in lines if words[:1] == ["f"]]]
    return 1000 * corners[..., [0, 2, 1]] * [1, -1, 1] if source.suffix == ".glb" else corners


def assimp_finds_the_solids(extension: str) -> None:
    expect_the_solids(assimp_corners(mesh(extension)))


def assimp_finds_the_assembly(extension: str) -> None:
    path, volume = assembly(extension)
    if extension == ".glb":
        validated(path)
    corners = assimp_corners(path)
    bounds = np.array([corners.min(axis=(0, 1)), corners.max(axis=(0, 1))])
    expect(np.allclose(bounds, [[-40, -40, -28], [40, 40, 28]], rtol=0, atol=TOLERANCE), f"the bounds are {bounds.tolist()}")
    found = np.linalg.det(corners).sum() / 6
    expect(abs(found / volume - 1) < 1e-3, f"the volume is {found}, wanted {volume}")


def lib3mf(function: str, *arguments: object) -> None:
    code = getattr(ctypes.CDLL("lib3MF.so.1"), f"lib3mf_{function}")(*arguments)
    expect(code == 0, f"lib3mf_{function} failed with {code & 0xFFFFFFFF:#x}")


def handle(function: str, *arguments: object) -> ctypes.c_void_p:
    lib3mf(function, *arguments, ctypes.byref(result := ctypes.c_void_p()))
    return result


def number(function: str, *arguments: object) -> int:
    lib3mf(function, *arguments, ctypes.byref(result := ctypes.c_uint32()))
    return result.value


def rows(item: ctypes.c_void_p, counter: str, getter: str, kind: type) -> np.ndarray:
    values = np.zeros((number(f"meshobject_{counter}", item), 3), kind)
    lib3mf(f"meshobject_{getter}", item, values.ctypes, len(values), None)
    return values


def color_of(model: ctypes.c_void_p, item: ctypes.c_void_p) -> list[int]:
    group, index, parts = ctypes.c_uint32(), ctypes.c_uint32(), [ctypes.c_uint8() for _ in "rgba"]
    properties = handle("object_createdefaultpropertyhandler", item)
    lib3mf("defaultpropertyhandler_getbasematerial", properties, ctypes.byref(group), ctypes.byref(index))
    lib3mf("basematerial_getdisplaycolor", handle("model_getresourcebyid", model, group), index, *map(ctypes.byref, parts))
    return [part.value for part in parts]


def lib3mf_reads_strictly(awkward: bool) -> None:
    model = handle("createmodel")
    reader = handle("model_queryreader", model, b"3mf")
    lib3mf("reader_setstrictmodeactive", reader, 1)
    lib3mf("reader_readfromfileutf8", reader, bytes(mesh(".3mf", awkward, "in")))
    expect_equal(number("reader_getwarningcount", reader), 0, "warnings")
    expect_equal(number("model_getunit", model), 3, "the code of the inch")

    names, solids, items = [], [], handle("model_getbuilditems", model)
    while number("builditemiterator_movenext", items):
        placed = handle("builditemiterator_getcurrent", items)
        item = handle("builditem_getobjectresource", placed)
        lib3mf("object_getnameutf8", item, name := ctypes.create_string_buffer(4096), len(name), None)
        lib3mf("builditem_getobjecttransform", placed, (matrix := np.zeros((3, 4), np.float32)).ctypes)
        names.append(name.value.decode())
        expect_equal(color_of(model, item), [255, 128, 0, 255], "the color")
        is_solid = number("object_gettype", item) == 1
        expect_equal(bool(number("meshobject_ismanifoldandoriented", item)), is_solid, f"whether {names[-1]!r} is closed")
        if is_solid:
            points = rows(item, "getvertexcount", "getvertices", np.float32).astype(float) + matrix[:, 3]
            solids.append(points[rows(item, "gettrianglecount", "gettriangleindices", np.uint32)])

    wanted = [name.translate({9: r"\t", 10: r"\n", 13: r"\r"}) for name in NAMES]
    expect_equal(names, wanted if awkward else wanted[:len(SOLIDS)], "the names")
    expect_the_solids(np.vstack(solids[:len(SOLIDS)]) - [5e6 if awkward else 0, 0, 0])


run_checks({
    "admesh": admesh_repairs_nothing,
    **{f"{check.__name__}: {name}": partial(check, name == "awkward")
       for check in (gltf_is_valid, lib3mf_reads_strictly) for name in ("plain", "awkward")},
    **{f"assimp: {extension}": partial(assimp_finds_the_solids, extension) for extension in (".obj", ".ply", ".glb")},
    **{f"assimp: assembly{extension}": partial(assimp_finds_the_assembly, extension) for extension in (".ply", ".glb", ".3mf")},
})
