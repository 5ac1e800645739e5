using System.Text.Json;

namespace Batten.Formats;

/// <summary>Reads the entries of the list <c>parts</c>: the vertices, edges, surfaces and faces of a body.</summary>
internal sealed class PartRecordReader(DrawingBuilder drawing)
{
    private static readonly string[] PartKeys = ["vertices", "edges", "surfaces", "faces"];
    private static readonly string[] EdgeKeys = ["start", "end", "curve"];
    private static readonly string[] SurfaceKeys = ["kind", "origin", "axis", "radius", "halfAngle", "minorRadius", "nurbs"];
    private static readonly string[] FaceKeys = ["surface", "reversed", "shell", "loops"];

    // In the order of their enum.
    private static readonly string[] Kinds = ["plane", "cylinder", "cone", "sphere", "torus", "nurbs"];

    private readonly CurveFileReader curves = new(drawing);
    private readonly SurfaceRecordReader nets = new(drawing);
    private int count;

    public static string NameOf(SurfaceKind kind) => Kinds[(int)kind];

    /// <summary>The item of a list that a record refers to by its number.</summary>
    /// <exception cref="DrawingFileException">There is no such item.</exception>
    public static T ItemOf<T>(List<T> items, int number, string noun, JsonPlace place, DrawingBuilder drawing) =>
        number >= 0 && number < items.Count
            ? items[number]
            : throw drawing.Error(
                place.ToString(), Invariant($"There is no {noun} {number}; there are {items.Count}, counted from 0."));

    // The lists may come in any order, so numbers are looked up last.
    public PartRecord Read(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, "a part, with its vertices, edges, surfaces and faces");
        var place = new JsonPlace(json.Line, "parts", count++);
        (List<Point3> points, List<Edge> edges, List<FaceSurface> surfaces, List<Face> faces) = ([], [], [], []);
        List<string> seen = [];
        while (json.NextMember(drawing, PartKeys, seen) is { } key)
        {
            if (key == "vertices")
                points = json.List(key, CurveFileReader.ReadPoint);
            else if (key == "edges")
                edges = json.List(key, ReadEdge);
            else if (key == "surfaces")
                surfaces = json.List(key, ReadSurface);
            else
                faces = json.List(key, ReadFace);
        }

        if (faces.Count == 0)
            throw drawing.Error(place.ToString(), "A part needs at least one of 'faces'.");

        var vertices = points.ConvertAll(point => new BodyVertex(point));
        string edgeList = Invariant($"parts[{place.Index}].edges"), faceList = Invariant($"parts[{place.Index}].faces");
        List<BodyEdge> linked = [.. edges.Select((edge, i) => Link(edge, new(edge.Line, edgeList, i), vertices))];
        return new(place, [.. faces.Select((face, i) => Link(face, new(face.Line, faceList, i), linked, surfaces))]);
    }

    private BodyEdge Link(Edge edge, JsonPlace place, List<BodyVertex> vertices)
    {
        var start = ItemOf(vertices, edge.Start, "vertex", place, drawing);
        var end = ItemOf(vertices, edge.End, "vertex", place, drawing);
        return new(edge.Curve ?? Lines.Segment(start.Point, end.Point), start, end);
    }

    private PartRecord.Face Link(Face face, JsonPlace place, List<BodyEdge> edges, List<FaceSurface> surfaces)
    {
        try
        {
            FaceLoop[] loops = [.. face.Loops.Select(loop => new FaceLoop(loop.Select(Use)))];
            return new(place, ItemOf(surfaces, face.Surface, "surface", place, drawing), loops, face.IsReversed, face.Shell);
        }
        catch (ArgumentException refusal)
        {
            throw drawing.Error(place.ToString(), Refusal.CauseOf(refusal));
        }

        OrientedEdge Use(int number) => new(ItemOf(edges, number < 0 ? ~number : number, "edge", place, drawing), number < 0);
    }

    private Edge ReadEdge(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, "an edge such as {\"start\": 0, \"end\": 1}");
        long line = json.Line;
        (int? start, int? end, NurbsCurve? curve) = (null, null, null);
        List<string> seen = [];
        while (json.NextMember(drawing, EdgeKeys, seen) is { } key)
        {
            if (key == "curve")
                curve = curves.ReadGeometry(ref json);
            else
                (key == "start" ? ref start : ref end) = json.WholeNumber();
        }

        return start is null || end is null
            ? throw drawing.Error(json.Place(line), "An edge needs the numbers of its 'start' and its 'end' among the vertices.")
            : new(line, start.Value, end.Value, curve);
    }

    private Face ReadFace(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, "a face such as {\"surface\": 0, \"loops\": [[0, 1, 2]]}");
        long line = json.Line;
        (int? surface, List<List<int>> loops, bool isReversed, int shell) = (null, [], false, 0);
        List<string> seen = [];
        while (json.NextMember(drawing, FaceKeys, seen) is { } key)
        {
            if (key == "surface")
                surface = json.WholeNumber();
            else if (key == "reversed")
                isReversed = json.Flag();
            else if (key == "shell")
                shell = json.WholeNumber() is >= 0 and var number ? number : throw json.Unexpected("a number from 0");
            else
                loops = json.List(key, ReadLoop);
        }

        return surface is null
            ? throw drawing.Error(json.Place(line), "A face needs the number of its 'surface'.")
            : new(line, surface.Value, loops, isReversed, shell);

        static List<int> ReadLoop(ref JsonCursor json) =>
            json.List("edges' numbers", (ref JsonCursor item) => item.WholeNumber());
    }

    private FaceSurface ReadSurface(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, "a surface such as {\"kind\": \"sphere\", \"origin\": [0, 0, 0], \"radius\": 1}");
        long line = json.Line;
        Dictionary<string, object> members = [];
        List<string> seen = [];
        while (json.NextMember(drawing, SurfaceKeys, seen) is { } key)
        {
            members[key] = key switch
            {
                "kind" => Array.IndexOf(Kinds, json.Text()) is >= 0 and int kind
                    ? (SurfaceKind)kind
                    : throw json.Unexpected($"one of {string.Join(", ", Kinds)}"),
                "origin" or "axis" => CurveFileReader.ReadPoint(ref json),
                "nurbs" => nets.ReadGeometry(ref json),
                _ => json.Number(),
            };
        }

        try
        {
            var surface = MakeSurface(members);
            foreach (string key in members.Keys)
                drawing.Warn(json.Place(line), $"The key '{key}' means nothing for a {NameOf(surface.Kind)}, and is ignored.");
            return surface;
        }
        catch (ArgumentException refusal)
        {
            throw drawing.Error(json.Place(line), Refusal.CauseOf(refusal));
        }
    }

    /// <summary>Makes a surface, and takes out the members that it uses.</summary>
    private static FaceSurface MakeSurface(Dictionary<string, object> members)
    {
        return Take<SurfaceKind>("kind") switch
        {
            SurfaceKind.Plane => FaceSurface.Plane(Take<Point3>("origin"), Axis()),
            SurfaceKind.Cylinder => FaceSurface.Cylinder(Take<Point3>("origin"), Axis(), Take<double>("radius")),
            SurfaceKind.Cone =>
                FaceSurface.Cone(Take<Point3>("origin"), Axis(), Take<double>("radius"), Take<double>("halfAngle")),
            SurfaceKind.Sphere => FaceSurface.Sphere(Take<Point3>("origin"), Take<double>("radius")),
            SurfaceKind.Torus =>
                FaceSurface.Torus(Take<Point3>("origin"), Axis(), Take<double>("radius"), Take<double>("minorRadius")),
            _ => new(Take<NurbsSurface>("nurbs")),
        };

        Vec3 Axis() => Take<Point3>("axis") - Point3.Origin;

        T Take<T>(string key) =>
            members.Remove(key, out object? value) ? (T)value : throw new ArgumentException($"The surface needs its '{key}'.");
    }

    private sealed record Edge(long Line, int Start, int End, NurbsCurve? Curve);

    private sealed record Face(long Line, int Surface, List<List<int>> Loops, bool IsReversed, int Shell);
}
