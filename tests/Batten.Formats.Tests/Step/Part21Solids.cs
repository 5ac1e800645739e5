using static Batten.Formats.Tests.StepFiles.Part21;

namespace Batten.Formats.Tests.StepFiles;

/// <summary>What exporters get wrong in the topology of a solid.</summary>
public enum Flaw
{
    None,
    LoopsOutOfOrder,
    WrongEdgeFlags,
    DuplicateVertices,
    UnsharedEdges,
    EdgesOfNoLength,
    FacesInward,
}

/// <summary>Builds faces and solids in a <see cref="Part21"/> file.</summary>
internal static class Part21Solids
{
    // The corners of a box's faces, counterclockwise from outside. The bits of a corner's number are its x, y and z.
    private static readonly int[][] BoxFaces =
        [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

    public static string Line(this Part21 step, Point3 from, Point3 to) =>
        step.Add($"LINE('',{step.Point(from)},{step.Add($"VECTOR('',{step.Direction(to - from)},{from.DistanceTo(to):R})")})");

    public static string Loop(this Part21 step, params IEnumerable<(string Edge, bool Forward)> uses)
    {
        var oriented = uses.Select(use => step.Add($"ORIENTED_EDGE('',*,*,{use.Edge},{(use.Forward ? ".T." : ".F.")})"));
        return step.Add($"EDGE_LOOP('',{List(oriented)})");
    }

    public static string Face(this Part21 step, string surface, bool sameSense, params string[] loops)
    {
        string bounds = List(loops.Select(loop => step.Add($"FACE_BOUND('',{loop},.T.)")));
        return step.Add($"ADVANCED_FACE('',{bounds},{surface},{(sameSense ? ".T." : ".F.")})");
    }

    public static string Solid(this Part21 step, params IEnumerable<string> faces) =>
        step.Add($"MANIFOLD_SOLID_BREP('',{step.Add($"CLOSED_SHELL('',{List(faces)})")})");

    public static string Sheet(this Part21 step, params string[] faces) =>
        step.Add($"SHELL_BASED_SURFACE_MODEL('',({step.Add($"OPEN_SHELL('',{List(faces)})")}))");

    public static string Set(this Part21 step, params string[] items) => step.Add($"GEOMETRIC_SET('',{List(items)})");

    public static string PlaneAt(this Part21 step, double z) => step.Add($"PLANE('',{step.Frame(new(0, 0, z))})");

    public static string Apex(this Part21 step, Point3 point) => step.Add($"VERTEX_LOOP('',{step.Vertex(point)})");

    /// <summary>An edge all along a curve, from a point of it to the same.</summary>
    public static string Closed(this Part21 step, string curve, Point3 start)
    {
        string vertex = step.Vertex(start);
        return step.Add($"EDGE_CURVE('',{vertex},{vertex},{curve},.T.)");
    }

    /// <summary>A circular edge about the z axis.</summary>
    public static string Ring(this Part21 step, double radius, double z) =>
        step.Closed(step.Add($"CIRCLE('',{step.Frame(new(0, 0, z))},{radius:R})"), new(radius, 0, z));

    /// <summary>The solid between two level edges that run counterclockwise about z, with a wall that has no seam.</summary>
    public static string Drum(
        this Part21 step, string wall, bool sameSense, (string Edge, double Z) bottom, (string Edge, double Z) top) =>
        step.Solid(
            step.Face(wall, sameSense, step.Loop((bottom.Edge, true)), step.Loop((top.Edge, false))),
            step.Face(step.PlaneAt(bottom.Z), false, step.Loop((bottom.Edge, false))),
            step.Face(step.PlaneAt(top.Z), true, step.Loop((top.Edge, true))));

    public static string Ball(this Part21 step, double radius) =>
        step.Solid(step.Face(step.Add($"SPHERICAL_SURFACE('',{step.Frame()},{radius:R})"), true, step.Apex(new(0, 0, radius))));

    public static string Pcurve(this Part21 step, string surface, string trace) =>
        step.Add($"PCURVE('',{surface},{step.Add($"DEFINITIONAL_REPRESENTATION('',({trace}),$)")})");

    /// <summary>The faces of the box from the origin to (1, 2, 3).</summary>
    /// <param name="step">The file.</param>
    /// <param name="flaw">What is wrong with it.</param>
    /// <param name="firstSurface">What stands in for the plane of the first face.</param>
    public static string[] Box(this Part21 step, Flaw flaw = Flaw.None, string? firstSurface = null)
    {
        string[] vertices = [.. Enumerable.Range(0, 8).Select(corner => step.Vertex(At(corner)))];
        Dictionary<(int, int), string> edges = [];
        return [.. BoxFaces.Select(FaceOn)];

        static Point3 At(int corner) => new(corner & 1, corner & 2, 3 * (corner >> 2));

        string FaceOn(int[] corners, int index)
        {
            corners = flaw == Flaw.FacesInward ? [.. Enumerable.Reverse(corners)] : corners;
            List<(string Edge, bool Forward)> uses = [.. corners.Select((corner, i) => Use(corner, corners[(i + 1) % 4]))];
            if (flaw == Flaw.LoopsOutOfOrder)
                uses = [uses[1], uses[3], uses[0], uses[2]];
            if (flaw == Flaw.WrongEdgeFlags)
                uses[index % 4] = (uses[index % 4].Edge, !uses[index % 4].Forward);
            if (flaw == Flaw.EdgesOfNoLength)
                uses.Insert(1, (step.Edge(step.Line(At(0), At(7)), At(corners[1]), At(corners[1])), true));

            var normal = (At(corners[1]) - At(corners[0])).Cross(At(corners[2]) - At(corners[1]));
            string plane = step.Add($"PLANE('',{step.Frame(At(corners[0]), normal)})");
            return step.Face(index == 0 ? firstSurface ?? plane : plane, true, step.Loop(uses));
        }

        (string, bool) Use(int from, int to)
        {
            if (flaw != Flaw.UnsharedEdges && edges.TryGetValue((to, from), out string? known))
                return (known, false);

            string line = step.Line(At(from), At(to));
            return (edges[(from, to)] = flaw is Flaw.DuplicateVertices or Flaw.UnsharedEdges
                ? step.Edge(line, At(from), At(to))
                : step.Add($"EDGE_CURVE('',{vertices[from]},{vertices[to]},{line},.T.)"), true);
        }
    }

    /// <summary>The shell of a cube as polygons, each with points of its own.</summary>
    public static string Facets(this Part21 step, double low, double high)
    {
        var loops = BoxFaces.Select(corners => step.Add($"POLY_LOOP('',{step.Points(Array.ConvertAll(corners, At))})"));
        var faces = loops.Select(loop => step.Add($"FACE('',({step.Add($"FACE_BOUND('',{loop},.T.)")}))"));
        return step.Add($"CLOSED_SHELL('',{List(faces)})");

        Point3 At(int corner) => new(Side(corner & 1), Side(corner & 2), Side(corner & 4));
        double Side(int bit) => bit == 0 ? low : high;
    }

    /// <summary>
    /// A pyramid of height 3 on a square of side 2: the base as a strip with a turn in it, and the sides as a fan.
    /// </summary>
    public static string Pyramid(this Part21 step)
    {
        string points = step.Add($"COORDINATES_LIST('',5,((0.,0.,0.),(2.,0.,0.),(2.,2.,0.),(0.,2.,0.),(1.,1.,3.)))");
        string floor = step.Add($"COMPLEX_TRIANGULATED_FACE('',{points},4,(),$,(1,4,2,3),((1,2,3,4,4)),())");
        string roof = step.Add($"COMPLEX_TRIANGULATED_FACE('',{points},5,(),$,(),(),((5,1,2,3,4)))");
        return step.Add(
            $"TESSELLATED_SOLID('',({floor},{roof},{step.Add($"TRIANGULATED_FACE('',{points},5,(),$,(),((5,4,1)))")}),$)");
    }

    /// <summary>The styles that paint a surface in a predefined color.</summary>
    public static string Paint(this Part21 step, string color)
    {
        string ink = step.Add($"FILL_AREA_STYLE_COLOUR('',{step.Add($"DRAUGHTING_PRE_DEFINED_COLOUR('{color}')")})");
        string fill = step.Add($"SURFACE_STYLE_FILL_AREA({step.Add($"FILL_AREA_STYLE('',({ink}))")})");
        string usage = step.Add($"SURFACE_STYLE_USAGE(.BOTH.,{step.Add($"SURFACE_SIDE_STYLE('',({fill}))")})");
        return List(step.Add($"PRESENTATION_STYLE_ASSIGNMENT(({usage}))"));
    }
}
