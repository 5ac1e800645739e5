namespace Batten.Formats;

// Bodies are advanced B-reps, with elementary surfaces, lines and conics as such, and without curves in parameters.
internal sealed partial class StepWriter
{
    // An arc flatter than this many radians is written as a spline: its center and radius would lose its digits.
    private const double LeastSweep = 1e-4;

    private readonly Dictionary<(Body Body, Transform3 Scaling), Body> scaledBodies = [];
    private readonly Dictionary<BodyVertex, long> vertexNumbers = [];
    private readonly Dictionary<BodyEdge, long> edgeNumbers = [];
    private readonly Dictionary<FaceSurface, long> splineNumbers = [];

    /// <summary>Writes a body, after scaling it by its placement, and returns the item for its representation.</summary>
    private (long Number, bool IsSolid) AddBody(DrawingBody item)
    {
        if (!scaledBodies.TryGetValue((item.Body, item.Placement), out var body))
            scaledBodies[(item.Body, item.Placement)] = body = item.Body.Transform(item.Placement);

        vertexNumbers.Clear();
        edgeNumbers.Clear();
        splineNumbers.Clear();

        // A mirror reverses the loops, and so changes the order of the edges.
        bool keepsOrder = item.Placement.Determinant() > 0;
        for (int i = 0; i < body.Edges.Count; i++)
            edgeNumbers[body.Edges[i]] = AddEdge(body.Edges[i], item, keepsOrder ? edgeCurves.CurveOf(item.Body, i) : null);

        int written = 0;
        string name = StepText.Encode(item.Name);
        long outer = body.IsClosed ? AddShell("CLOSED_SHELL", body.Shells[0].Faces) : AddShell("OPEN_SHELL", body.Faces);
        long number = !body.IsClosed ? step.Add($"SHELL_BASED_SURFACE_MODEL({name},(#{outer}))")
            : body.Shells.Count == 1 ? step.Add($"MANIFOLD_SOLID_BREP({name},#{outer})")
            : step.AddList(Invariant($"BREP_WITH_VOIDS({name},#{outer},"), body.Shells.Skip(1).Select(AddVoid).ToList());
        fills.Add((number, item.Color, item.IsHidden));
        layered.Add((number, item.Layer));
        return (number, body.IsClosed);

        // A void is the reverse of a shell that faces outward.
        long AddVoid(BodyShell wall) =>
            step.Add($"ORIENTED_CLOSED_SHELL('',*,#{AddShell("CLOSED_SHELL", wall.Faces.Select(face => face.Reverse()))},.F.)");

        long AddShell(string type, IEnumerable<BodyFace> faces)
        {
            List<long> numbers = [];
            foreach (var face in faces)
            {
                numbers.Add(AddFace(face));
                if (item.FaceColors.ElementAtOrDefault(written++) is { } color)
                    faceFills.Add((numbers[^1], color, false));
            }

            return step.AddList($"{type}('',", numbers);
        }
    }

    private static string Logical(bool value) => value ? ".T." : ".F.";

    private long AddFace(BodyFace face)
    {
        var (surface, anyPoint) = AddFaceSurface(face);
        List<long> loops = [.. face.Loops.Select(loop => step.AddList("EDGE_LOOP('',", loop.Edges.Select(AddUse).ToList()))];
        if (loops.Count == 0)
            loops.Add(step.Add($"VERTEX_LOOP('',#{AddVertex(new(anyPoint))})"));

        var bounds = loops.ConvertAll(loop => step.Add($"FACE_BOUND('',#{loop},.T.)"));
        return step.AddList("ADVANCED_FACE('',", bounds, Invariant($",#{surface},{Logical(!face.IsReversed)})"));

        long AddUse(OrientedEdge use) => step.Add($"ORIENTED_EDGE('',*,*,#{edgeNumbers[use.Edge]},{Logical(!use.IsReversed)})");
    }

    /// <summary>
    /// Writes a face's surface. A closed one is returned with a point of its seam, for a face that has no edge.
    /// </summary>
    private (long Number, Point3 Point) AddFaceSurface(BodyFace face)
    {
        var surface = face.Surface;

        // Few programs read the parts of a torus that crosses its axis as such.
        if (surface.Kind == SurfaceKind.Nurbs || (surface.Kind == SurfaceKind.Torus && surface.Radius < surface.MinorRadius))
        {
            var nurbs = face.ToNurbs().Clamp();
            if (surface.Nurbs is null || !splineNumbers.TryGetValue(surface, out long number))
                splineNumbers[surface] = number = AddSurface(nurbs, "''");
            return (number, nurbs.Points[0]);
        }

        var (axis, start) = SurfaceFrames.Of(face);
        long frame = AddFrame(surface.Origin, axis, start);
        return surface.Kind switch
        {
            SurfaceKind.Plane => (step.Add($"PLANE('',#{frame})"), surface.Origin),
            SurfaceKind.Cylinder => (AddSized("CYLINDRICAL_SURFACE", frame, [surface.Radius]), surface.Origin),
            SurfaceKind.Cone => (AddSized("CONICAL_SURFACE", frame, [surface.Radius, surface.HalfAngle]), surface.Origin),
            SurfaceKind.Sphere =>
                (AddSized("SPHERICAL_SURFACE", frame, [surface.Radius]), surface.Origin - surface.Radius * axis),
            _ => (AddSized("TOROIDAL_SURFACE", frame, [surface.Radius, surface.MinorRadius]),
                surface.Origin + (surface.Radius + surface.MinorRadius) * start),
        };
    }

    /// <summary>Writes an edge, with the labels of the curve that it stands for where they are not its body's.</summary>
    private long AddEdge(BodyEdge edge, DrawingBody owner, DrawingCurve? curve)
    {
        string name = StepText.Encode(curve?.Name == owner.Name ? null : curve?.Name);
        long number =
            step.Add($"EDGE_CURVE({name},#{AddVertex(edge.Start)},#{AddVertex(edge.End)},#{AddEdgeCurve(edge.Curve)},.T.)");
        if (curve is not null)
        {
            stroked.Add((number, curve with { IsHidden = curve.IsHidden && !owner.IsHidden }));
            layered.Add((number, curve.Layer == owner.Layer ? null : curve.Layer));
        }

        return number;
    }

    private long AddEdgeCurve(NurbsCurve curve)
    {
        if (curve.TryGetLine(out var line))
        {
            long vector = step.Add($"VECTOR('',#{AddDirection(line.StartTangent)},1.)");
            return step.Add($"LINE('',#{AddPoint(line.Start)},#{vector})");
        }

        if (curve.IsRational && curve.TryGetArc(out var arc) && Math.Abs(arc.Sweep) > LeastSweep)
            return AddSized(
                "CIRCLE", AddFrame(arc.Center, Math.Sign(arc.Sweep) * arc.Normal, arc.Start - arc.Center), [arc.Radius]);

        if (curve.IsRational && curve.TryGetEllipse(out var ellipse) && Math.Abs(ellipse.Sweep) > LeastSweep)
        {
            long frame = AddFrame(ellipse.Center, Math.Sign(ellipse.Sweep) * ellipse.Normal, ellipse.MajorAxis);
            return AddSized("ELLIPSE", frame, [ellipse.MajorRadius, ellipse.MinorRadius]);
        }

        return AddSpline((ContinuousParts.Of(curve) is [var whole] ? whole : curve).Clamp(), "''");
    }

    private long AddVertex(BodyVertex vertex) => vertexNumbers.TryGetValue(vertex, out long known)
        ? known
        : vertexNumbers[vertex] = step.Add($"VERTEX_POINT('',#{AddPoint(vertex.Point)})");

    private long AddSized(string type, long frame, ReadOnlySpan<double> sizes) =>
        step.AddWithReals(Invariant($"{type}('',#{frame},"), sizes, ")");

    private long AddFrame(Point3 origin, Vec3 axis, Vec3 start) =>
        step.Add($"AXIS2_PLACEMENT_3D('',#{AddPoint(origin)},#{AddDirection(axis)},#{AddDirection(start.Normalized())})");

    private long AddDirection(Vec3 direction) =>
        step.AddWithReals("DIRECTION('',(", [direction.X, direction.Y, direction.Z], "))");
}
