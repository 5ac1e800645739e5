namespace Batten.Formats;

/// <summary>The geometry of one entity: its type, and its numbers in the order of the file.</summary>
/// <remarks>The numbers of a POLYLINE include those of its vertices, each of which starts with group 10.</remarks>
internal sealed class DxfShape
{
    private const int ClosedFlag = 1, RationalFlag = 4, PlanarFlag = 8, SpatialFlag = 8, SpatialVertexFlag = 32;

    // Ends and bulge fix an arc poorly when it is nearly closed.
    private const double MostBulgeSweep = 0.95 * Math.Tau;

    // Programs merge knots and points that are nearer than the file says.
    private const double MergingDistance = 1e-12;

    private DxfShape(string type) => Type = type;

    public string Type { get; }

    public List<(int Code, double Value)> Numbers { get; } = [];

    /// <summary>Whether the curve runs against the entity, which can only run counterclockwise.</summary>
    public bool IsReversed { get; private init; }

    /// <summary>Where the curve of a circle starts, in degrees.</summary>
    public double StartAngle { get; private init; }

    /// <summary>Whether this is a 3D POLYLINE.</summary>
    public bool IsSpatial { get; private init; }

    /// <summary>Whether this is a whole ELLIPSE whose axes lie along neither x nor y.</summary>
    public bool IsSlantedEllipse { get; private init; }

    /// <summary>The curve of a SPLINE.</summary>
    public NurbsCurve? Curve { get; private init; }

    public static DxfShape Line(ArcSegment line) => new DxfShape("LINE").Add(10, line.Start).Add(11, line.End);

    // Turning the normal over would reverse an ARC, but much cutting software ignores normals.
    public static DxfShape Arc(ArcSegment arc)
    {
        var normal = Snap(arc.Normal, 1);
        var toObject = DxfRecord.ObjectSystem(normal).Inverse();
        double scale = arc.Radius + arc.Start.DistanceTo(Point3.Origin);
        bool reversed = arc.Sweep < 0;
        double start = AngleOf(arc.StartTangent), end = AngleOf(arc.EndTangent);

        var shape = arc.IsCircle
            ? new DxfShape("CIRCLE") { IsReversed = reversed, StartAngle = start }
            : new DxfShape("ARC") { IsReversed = reversed };
        shape.Add(10, Snap(toObject.Apply(arc.Center), scale)).Add(40, Snap(arc.Radius, scale)).AddNormal(normal);
        return arc.IsCircle ? shape : shape.Add(50, reversed ? end : start).Add(51, reversed ? start : end);

        double AngleOf(Vec3 tangent)
        {
            var ahead = toObject.Apply(reversed ? -tangent : tangent);
            double degrees = Snap(180 * double.Atan2Pi(-ahead.X, ahead.Y), 360);
            return degrees < 0 ? Snap(degrees + 360, 360) : degrees;
        }
    }

    public static DxfShape Ellipse(EllipticArc arc)
    {
        double scale = arc.MajorRadius + arc.Center.DistanceTo(Point3.Origin);
        double start = arc.IsClosed ? 0 : WithinTurn(arc.StartAngle + Math.Min(0, arc.Sweep));
        double end = arc.IsClosed ? Math.Tau : WithinTurn(start + Math.Abs(arc.Sweep));
        var major = Snap(arc.MajorAxis, scale);
        bool isSlanted = Math.Min(Math.Abs(major.X), Math.Abs(major.Y)) > MergingDistance * scale;
        return new DxfShape("ELLIPSE") { IsReversed = arc.Sweep < 0, IsSlantedEllipse = arc.IsClosed && isSlanted }
            .Add(10, Snap(arc.Center, scale)).Add(11, Point3.Origin + major).AddNormal(Snap(arc.Normal, 1))
            .Add(40, Math.Min(1, Snap(arc.MinorRadius / arc.MajorRadius, arc.MinorRadius / arc.MajorRadius)))
            .Add(41, start).Add(42, end == 0 ? Math.Tau : end);

        static double WithinTurn(double angle)
        {
            double turns = Snap(angle / Math.Tau, 1);
            return (turns - Math.Floor(turns)) * Math.Tau;
        }
    }

    /// <summary>A chain in a plane, as an LWPOLYLINE or, for R12, as a POLYLINE.</summary>
    public static DxfShape Polyline(IReadOnlyList<ArcSegment> chain, Vec3 normal, bool closed, bool lightweight)
    {
        List<(Point3 Point, double Bulge)> vertices = [];
        foreach (var segment in chain)
        {
            int parts = Math.Abs(segment.Sweep) > MostBulgeSweep ? 2 : 1;
            double bulge = double.TanPi(segment.Sweep / parts / Math.PI / 4) * Math.Sign(segment.Normal.Dot(normal));
            for (int i = 0; i < parts; i++)
                vertices.Add((segment.PointAt((double)i / parts), Snap(bulge, Math.Abs(bulge))));
        }

        if (!closed)
            vertices.Add((chain[^1].End, 0));

        var toObject = DxfRecord.ObjectSystem(normal).Inverse();
        double elevation = toObject.Apply(chain[0].Start).Z;
        var shape = lightweight
            ? new DxfShape("LWPOLYLINE").Add(90, vertices.Count).Add(70, closed ? ClosedFlag : 0).AddUnlessZero(38, elevation)
            : new DxfShape("POLYLINE").Add(10, new Point3(0, 0, elevation)).Add(70, closed ? ClosedFlag : 0).AddNormal(normal);
        foreach (var (point, bulge) in vertices)
        {
            var (x, y, _) = toObject.Apply(point);
            shape.Add(10, x).Add(20, y);
            if (!lightweight)
                shape.Add(30, elevation);
            shape.AddUnlessZero(42, bulge);
        }

        return lightweight ? shape.AddNormal(normal) : shape;
    }

    public static DxfShape SpatialPolyline(IReadOnlyList<Point3> vertices)
    {
        bool closed = vertices.Count > 2 && vertices[0] == vertices[^1];
        var shape = new DxfShape("POLYLINE") { IsSpatial = true };
        shape.Add(10, Point3.Origin).Add(70, SpatialFlag | (closed ? ClosedFlag : 0));
        foreach (var vertex in vertices.SkipLast(closed ? 1 : 0))
            shape.Add(10, vertex).Add(70, SpatialVertexFlag);
        return shape;
    }

    // Some programs wrap the points of any spline that is flagged closed, so none is.
    public static DxfShape Spline(NurbsCurve curve)
    {
        bool weighted = curve.Weights.ContainsAnyExcept(1.0), horizontal = Box3.Around(curve.Points).Size.Z == 0;
        var shape = new DxfShape("SPLINE") { Curve = curve };
        if (horizontal)
            shape.Add(210, new Point3(0, 0, 1));
        shape.Add(70, (weighted ? RationalFlag : 0) | (horizontal ? PlanarFlag : 0));
        shape.Add(71, curve.Degree).Add(72, curve.Knots.Count).Add(73, curve.Points.Length);
        shape.Add(74, 0).Add(42, MergingDistance).Add(43, MergingDistance);
        foreach (double knot in curve.Knots.AsSpan())
            shape.Add(40, knot);
        for (int i = 0; i < curve.Points.Length; i++)
        {
            shape.Add(10, curve.Points[i]);
            if (weighted)
                shape.Add(41, curve.Weights[i]);
        }

        return shape;
    }

    public static Vec3 Snap(Vec3 vector, double scale) =>
        new(Snap(vector.X, scale), Snap(vector.Y, scale), Snap(vector.Z, scale));

    private static Point3 Snap(Point3 point, double scale) => Point3.Origin + Snap(point - Point3.Origin, scale);

    /// <summary>A computed number without its noise: a short decimal, if one is within rounding at some scale.</summary>
    private static double Snap(double value, double scale)
    {
        // The decimal has about 11 digits, so that few numbers are near one by chance. Math.Round takes at most 15 decimals.
        const int Digits = 11, MostDecimals = 15;

        // About ten ulps, to allow for the rounding in recognizing an arc and rotating it.
        const double Noise = 2e-15;
        double rounded = Math.Round(value, (int)Math.Clamp(Digits - Math.Log10(scale), 0, MostDecimals));
        return (Math.Abs(rounded - value) <= Noise * scale ? rounded : value) + 0;
    }

    private DxfShape Add(int code, double value)
    {
        Numbers.Add((code, value));
        return this;
    }

    private DxfShape Add(int code, Point3 point) => Add(code, point.X).Add(code + 10, point.Y).Add(code + 20, point.Z);

    private DxfShape AddUnlessZero(int code, double value) => value == 0 ? this : Add(code, value);

    private DxfShape AddNormal(Vec3 normal) => normal == Vec3.UnitZ ? this : Add(210, Point3.Origin + normal);
}
