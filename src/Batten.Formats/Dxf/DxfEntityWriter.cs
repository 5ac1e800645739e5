namespace Batten.Formats;

/// <summary>Writes a curve as the plainest entity that has its shape to within rounding, and else as a spline.</summary>
internal sealed class DxfEntityWriter(GroupWriter groups, long owner)
{
    private const int ClosedFlag = 1, PeriodicFlag = 2, RationalFlag = 4, PlanarFlag = 8;

    // The center of a flatter arc is so far away that it costs digits, and readers take a fuller one for a circle. In radians.
    private const double LeastArcSweep = 1e-3, MostArcSweep = Math.Tau - 1e-3;

    // Ends and bulge fix an arc poorly when it is nearly closed.
    private const double MostBulgeSweep = 0.95 * Math.Tau;

    // Programs merge knots and points that are nearer than the file says.
    private const double MergingDistance = 1e-12;

    // Rotating a point from farther out into an entity's plane, or back, may overflow.
    private const double FarthestRotated = double.MaxValue / 4;

    private string layer = "";

    /// <summary>Writes one entity, and returns what other programs may object to in it, if anything.</summary>
    public string? Write(NurbsCurve curve, string layer, string? name)
    {
        this.layer = layer;
        string? caveat = null;
        switch (CanBeRotated(curve) ? SegmentsOf(curve) : null)
        {
            case [{ IsLine: true } line]:
                Begin("LINE", "AcDbLine").Point(10, line.Start).Point(11, line.End);
                break;
            case [var arc] when arc.IsCircle || Math.Abs(arc.Sweep) is >= LeastArcSweep and <= MostArcSweep:
                WriteArc(arc, name);
                return null;
            case { } chain when NormalOf(curve) is { } normal:
                WritePolyline(chain, normal, closed: curve.IsClosed);
                break;
            default:
                WriteSpline(curve);
                caveat = CaveatAbout(curve);
                break;
        }

        DxfLabels.Write(groups, name);
        return caveat;
    }

    private static bool CanBeRotated(NurbsCurve curve) => Box3.Around(curve.Points) is var box
        && Math.Max(box.Min.DistanceTo(Point3.Origin), box.Max.DistanceTo(Point3.Origin)) <= FarthestRotated;

    private static string? CaveatAbout(NurbsCurve spline) =>
        spline.Degree > PortableDegree.Highest ? Invariant($"has a degree above {PortableDegree.Highest}")
        : spline.Knots.Count > short.MaxValue ? Invariant($"has more than {short.MaxValue} knots")
        : ContinuousParts.Of(spline).Count > 1 ? "has a discontinuity"
        : null;

    /// <summary>The lines and arcs that a curve consists of, or null if it has a gap or any other piece.</summary>
    private static List<ArcSegment>? SegmentsOf(NurbsCurve curve)
    {
        // A polyline keeps even the vertices at which it does not turn.
        var pieces = curve.Degree == 1
            ? curve.Knots.Spans.Select(span => (ArcSegment?)ArcSegment.Line(curve.Points[span - 1], curve.Points[span]))
            : curve.FindLinesAndArcs().Select(piece => piece.Segment);
        List<ArcSegment> segments = [];
        foreach (var piece in pieces)
        {
            if (piece is not { } segment || (segments.Count > 0 && segments[^1].End != segment.Start))
                return null;
            segments.Add(segment);
        }

        return segments;
    }

    private static Vec3? NormalOf(NurbsCurve curve) =>
        Box3.Around(curve.Points).Size.Z == 0 ? Vec3.UnitZ : curve.TryGetPlane(out var plane) ? Snap(plane.Normal) : null;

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

    private static Vec3 Snap(Vec3 unit) => new(Snap(unit.X, 1), Snap(unit.Y, 1), Snap(unit.Z, 1));

    private GroupWriter Begin(string type, string subclass) =>
        groups.Record(type, owner).Subclass("AcDbEntity").Text(8, layer).Subclass(subclass);

    // An ARC always runs counterclockwise. Turning its normal over would reverse it, but much cutting software ignores normals.
    private void WriteArc(ArcSegment arc, string? name)
    {
        var normal = Snap(arc.Normal);
        var toObject = DxfRecord.ObjectSystem(normal).Inverse();
        var (x, y, z) = toObject.Apply(arc.Center);
        double scale = arc.Radius + arc.Start.DistanceTo(Point3.Origin);
        bool reversed = arc.Sweep < 0;

        Begin(arc.IsCircle ? "CIRCLE" : "ARC", "AcDbCircle");
        groups.Point(10, new(Snap(x, scale), Snap(y, scale), Snap(z, scale))).Number(40, Snap(arc.Radius, scale));
        WriteNormal(normal);
        double start = AngleOf(arc.StartTangent), end = AngleOf(arc.EndTangent);
        if (!arc.IsCircle)
            groups.Subclass("AcDbArc").Number(50, reversed ? end : start).Number(51, reversed ? start : end);
        DxfLabels.Write(groups, name, reversed, arc.IsCircle ? start : 0);

        double AngleOf(Vec3 tangent)
        {
            var ahead = toObject.Apply(reversed ? -tangent : tangent);
            double degrees = Snap(180 * double.Atan2Pi(-ahead.X, ahead.Y), 360);
            return degrees < 0 ? Snap(degrees + 360, 360) : degrees;
        }
    }

    private void WritePolyline(List<ArcSegment> chain, Vec3 normal, bool closed)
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
        Begin("LWPOLYLINE", "AcDbPolyline").Integer(90, vertices.Count).Integer(70, closed ? ClosedFlag : 0);
        if (toObject.Apply(chain[0].Start).Z is not 0 and var elevation)
            groups.Number(38, elevation);
        foreach (var (point, bulge) in vertices)
        {
            var (x, y, _) = toObject.Apply(point);
            groups.Point(10, x, y);
            if (bulge != 0)
                groups.Number(42, bulge);
        }

        WriteNormal(normal);
    }

    private void WriteNormal(Vec3 normal)
    {
        if (normal != Vec3.UnitZ)
            groups.Point(210, Point3.Origin + normal);
    }

    private void WriteSpline(NurbsCurve curve)
    {
        // Some programs wrap the points of any spline that is flagged closed, so only one whose points do wrap is.
        bool weighted = curve.Weights.ContainsAnyExcept(1.0), horizontal = Box3.Around(curve.Points).Size.Z == 0;
        int flags = (curve.Degree > 1 && curve.IsPeriodic ? ClosedFlag | PeriodicFlag : 0)
            | (weighted ? RationalFlag : 0) | (horizontal ? PlanarFlag : 0);

        Begin("SPLINE", "AcDbSpline");
        if (horizontal)
            groups.Point(210, new(0, 0, 1));
        groups.Integer(70, flags).Integer(71, curve.Degree).Integer(72, curve.Knots.Count).Integer(73, curve.Points.Length);
        groups.Integer(74, 0).Number(42, MergingDistance).Number(43, MergingDistance);
        foreach (double knot in curve.Knots.AsSpan())
            groups.Number(40, knot);
        for (int i = 0; i < curve.Points.Length; i++)
        {
            groups.Point(10, curve.Points[i]);
            if (weighted)
                groups.Number(41, curve.Weights[i]);
        }
    }
}
