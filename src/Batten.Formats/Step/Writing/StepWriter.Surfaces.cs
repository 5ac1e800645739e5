namespace Batten.Formats;

// Each surface is a shell of one face, which its own edges bound.
internal sealed partial class StepWriter
{
    // Points of a net are one vertex within this share of its size, plus a few ulps: the accuracy of evaluation.
    private const double SizeShare = 1e-12, CoordinateShare = 2e-15;

    private List<long> AddSurfaces(Drawing drawing)
    {
        if (drawing.Surfaces.Count == 0)
            return [];

        PortableDegree.CheckSurfaces(drawing, options);
        long plane = step.Add(
            $"(GEOMETRIC_REPRESENTATION_CONTEXT(2)PARAMETRIC_REPRESENTATION_CONTEXT()REPRESENTATION_CONTEXT('',''))");
        return PortableSurfaces.Of(drawing, options).ConvertAll(face => AddShell(face.Item, plane));
    }

    private long AddShell(DrawingSurface item, long plane)
    {
        string name = StepText.Encode(item.Name);
        long surface = AddSurface(item.Surface, name);
        long bound = step.Add($"FACE_BOUND('',#{AddLoop(item.Surface, surface, plane)},.T.)");
        long face = step.Add($"ADVANCED_FACE({name},(#{bound}),#{surface},.T.)");
        long shell = step.Add($"OPEN_SHELL({name},(#{face}))");
        long model = step.Add($"SHELL_BASED_SURFACE_MODEL({name},(#{shell}))");
        fills.Add((model, item.Color, item.IsHidden));
        layered.Add((model, item.Layer));
        return model;
    }

    private long AddSurface(NurbsSurface surface, string name)
    {
        long[] points = Array.ConvertAll(surface.Points.ToArray(), AddPoint);
        int countV = surface.CountV;
        bool weighted = surface.Weights.ContainsAnyExcept(1.0);
        long number = step.Begin(weighted ? "(BOUNDED_SURFACE()B_SPLINE_SURFACE(" : $"B_SPLINE_SURFACE_WITH_KNOTS({name},");
        output.Write(Invariant($"{surface.DegreeU},{surface.DegreeV},"));
        WriteRows(surface.CountU, row => step.WriteReferences(points.AsSpan(row * countV, countV)));

        // Whether it is closed is left unknown, since readers drop a row of a surface that is flagged.
        output.Write(",.UNSPECIFIED.,.U.,.U.,.U."u8);
        output.Write(weighted ? ")\n  B_SPLINE_SURFACE_WITH_KNOTS("u8 : ",\n  "u8);
        WriteKnots(surface.KnotsU, surface.KnotsV);
        if (weighted)
        {
            output.Write("\n  GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_SURFACE("u8);
            WriteRows(surface.CountU, row => step.WriteReals(surface.Weights.Slice(row * countV, countV)));
        }

        step.End(weighted ? $")REPRESENTATION_ITEM({name})SURFACE())" : "");
        return number;
    }

    private void WriteRows(int count, Action<int> write)
    {
        for (int row = 0; row < count; row++)
        {
            output.Write(row == 0 ? "("u8 : ",\n  "u8);
            write(row);
        }

        output.Write(")"u8);
    }

    /// <summary>The boundary, counter-clockwise about the normal. A seam is one edge used twice, and a pole is no edge.</summary>
    private long AddLoop(NurbsSurface surface, long basis, long plane)
    {
        var box = Box3.Around(surface.Points);
        double magnitude = Math.Max(box.Min.DistanceTo(Point3.Origin), box.Max.DistanceTo(Point3.Origin));
        double tolerance = SizeShare * box.Size.Length + CoordinateShare * magnitude;
        List<(Point3 Point, long Number)> vertices = [];

        // The sides are at the start of v, the end of u, the end of v and the start of u.
        var sides = surface.Edges();
        double[] constants = [surface.DomainV.Start, surface.DomainU.End, surface.DomainV.End, surface.DomainU.Start];
        var edges = new long[sides.Count];
        List<long> loop = [];
        for (int side = 0; side < sides.Count; side++)
        {
            if (Box3.Around(sides[side].Points).Size.Length <= tolerance)
                continue;

            bool isSeam = side % 2 == 0 ? surface.IsClosedV : surface.IsClosedU;
            int opposite = side ^ 2;
            edges[side] = isSeam && edges[opposite] != 0 ? edges[opposite] : AddEdge(side, isSeam);
            loop.Add(step.Add($"ORIENTED_EDGE('',*,*,#{edges[side]},{(side < 2 ? ".T." : ".F.")})"));
        }

        return loop.Count > 0
            ? step.AddList("EDGE_LOOP('',", loop)
            : step.Add($"VERTEX_LOOP('',#{VertexAt(surface.Points[0])})");

        long AddEdge(int side, bool isSeam)
        {
            var curve = sides[side];
            long[] traces = isSeam ? [AddTrace(side), AddTrace(side ^ 2)] : [AddTrace(side)];
            string start = Invariant($"{(isSeam ? "SEAM_CURVE" : "SURFACE_CURVE")}('',#{AddSpline(curve, "''")},");
            long geometry = step.AddList(start, traces, ",.CURVE_3D.)");
            return step.Add($"EDGE_CURVE('',#{VertexAt(curve.Points[0])},#{VertexAt(curve.Points[^1])},#{geometry},.T.)");
        }

        // A side in the plane of (u, v), with the parameters of its curve, so that no reader has to project it.
        long AddTrace(int side)
        {
            bool alongU = side % 2 == 0;
            long origin = step.Begin("CARTESIAN_POINT('',");
            step.WriteReals(alongU ? [0, constants[side]] : [constants[side], 0]);
            step.End(")");
            long direction = step.Add($"DIRECTION('',{(alongU ? "(1.,0.)" : "(0.,1.)")})");
            long line = step.Add($"LINE('',#{origin},#{step.Add($"VECTOR('',#{direction},1.)")})");
            return step.Add($"PCURVE('',#{basis},#{step.Add($"DEFINITIONAL_REPRESENTATION('',(#{line}),#{plane})")})");
        }

        long VertexAt(Point3 corner)
        {
            if (!vertices.Exists(IsThere))
                vertices.Add((corner, step.Add($"VERTEX_POINT('',#{AddPoint(corner)})")));
            return vertices.Find(IsThere).Number;

            bool IsThere((Point3 Point, long) vertex) => vertex.Point.DistanceTo(corner) <= 2 * tolerance;
        }
    }
}
