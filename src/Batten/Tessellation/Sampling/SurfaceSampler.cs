namespace Batten;

/// <summary>Gives the points, normals and Bézier nets of a surface in local coordinates, from a cache of its patches.</summary>
internal sealed class SurfaceSampler
{
    // The cache holds a square of neighboring patches with about this many control points a side.
    private const int CachedPointsAcross = 512;

    private readonly MeshTolerances tolerances;
    private readonly int slotsU, slotsV;
    private readonly Patch?[] cache;
    private readonly Homogeneous[] strip, column;
    private Homogeneous[] net = [];

    public SurfaceSampler(NurbsSurface surface, MeshTolerances tolerances)
    {
        (Surface, this.tolerances) = (surface, tolerances);
        (slotsU, slotsV) = (Slots(surface.KnotsU), Slots(surface.KnotsV));
        cache = new Patch?[slotsU * slotsV];
        (strip, column) = (new Homogeneous[surface.Net.PatchSize], new Homogeneous[surface.Net.OrderU]);

        static int Slots(KnotVector knots) => (int)BitOperations.RoundUpToPowerOf2(
            (uint)Math.Min(knots.SpanIndices.Length, CachedPointsAcross / (knots.Degree + 1)));
    }

    public NurbsSurface Surface { get; }

    public SurfaceSample At(SpanPosition u, SpanPosition v)
    {
        var patch = PatchAt(u.Span, v.Span);
        var point = patch.Offset + BezierPatch.At(patch.Net, Surface.Net.OrderV, u.Fraction, v.Fraction, out var du, out var dv);
        var normal = du.Cross(dv);
        double area = normal.Length, speedU = du.Length, speedV = dv.Length;
        bool isRegular = area > (1e-8 + 8 * tolerances.Weld) * (speedU + speedV) && area < double.PositiveInfinity;
        return new(u, v, point, isRegular ? normal / area : LimitNormal(u, v, speedU, speedV));
    }

    /// <summary>The sample at a position along a direction, where the other parameter is <paramref name="line"/>.</summary>
    public SurfaceSample At(SurfaceDirection along, SpanPosition position, SpanPosition line) =>
        along == SurfaceDirection.U ? At(position, line) : At(line, position);

    /// <summary>A sample's position in the model. At two knots it is the surface's own point, so corners are exact.</summary>
    public Point3 WorldPointOf(in SurfaceSample sample) => sample.U.IsKnot && sample.V.IsKnot
        ? Surface.PointAt(
            sample.U.ParameterIn(Surface.KnotsU), sample.V.ParameterIn(Surface.KnotsV), sample.U.Side, sample.V.Side)
        : tolerances.Origin + tolerances.Unit * sample.Point;

    /// <summary>The joined Bézier nets of a continuous part of the surface, valid until the next call.</summary>
    public CellNet NetOf(SpanRange u, SpanRange v)
    {
        int degreeU = Surface.DegreeU, degreeV = Surface.DegreeV;
        int piecesU = PieceCount(u, degreeU), piecesV = PieceCount(v, degreeV);
        int countU = piecesU * degreeU + 1, countV = piecesV * degreeV + 1;
        if (net.Length < countU * countV)
            net = new Homogeneous[countU * countV];

        for (int a = 0; a < piecesU; a++)
        {
            for (int b = 0; b < piecesV; b++)
            {
                var (spanU, lowU, highU) = Piece(u, piecesU, a);
                var (spanV, lowV, highV) = Piece(v, piecesV, b);
                var patch = PatchAt(spanU, spanV);
                BezierPatch.RestrictV(patch.Net, degreeV + 1, lowV, highV, strip);
                ProjectStrip(patch.Offset, lowU, highU, net.AsSpan(a * degreeU * countV + b * degreeV), countV);
            }
        }

        return new CellNet(net.AsSpan(0, countU * countV), countV);
    }

    // Restricts the strip in u, and writes its Cartesian points into a larger net.
    private void ProjectStrip(Vec3 offset, double lowU, double highU, Span<Homogeneous> destination, int countV)
    {
        var shift = Homogeneous.Direction(offset);
        Span<Homogeneous> points = column;
        for (int j = 0, orderV = Surface.Net.OrderV; j < orderV; j++)
        {
            BezierPatch.GetColumn(strip, orderV, j, points);
            Bezier.Restrict(points, lowU, highU, points);
            for (int i = 0; i < points.Length; i++)
                destination[i * countV + j] = shift + points[i].Unweighted;
        }
    }

    // A quadratic's control point is twice as far from the chord as the curve is. Those of its halves are no farther.
    private static int PieceCount(SpanRange range, int degree) => range.Count == 1 && degree == 2 ? 2 : range.Count;

    private static (int Span, double Low, double High) Piece(SpanRange range, int count, int index)
    {
        if (range.Count > 1)
            return (range.Start.Span + index, 0, 1);

        double start = range.Start.Fraction, step = range.Length / count;
        return (range.Start.Span, start + index * step, start + (index + 1) * step);
    }

    private Patch PatchAt(int spanU, int spanV)
    {
        ref var slot = ref cache[(spanU & (slotsU - 1)) * slotsV + (spanV & (slotsV - 1))];
        if (slot is not null && slot.SpanU == spanU && slot.SpanV == spanV)
            return slot;

        var (origin, points) = Surface.Net.BezierOf(Surface.KnotsU.SpanIndices[spanU], Surface.KnotsV.SpanIndices[spanV]);
        double unit = tolerances.Unit;
        foreach (ref var point in points.AsSpan())
            point /= new Homogeneous(unit, unit, unit, 1);
        return slot = new Patch(spanU, spanV, (origin - tolerances.Origin) / unit, points);
    }

    private Vec3 LimitNormal(SpanPosition u, SpanPosition v, double speedU, double speedV)
    {
        // On an edge that has collapsed only to within rounding, the normal is that of the rounding. So step off the edge.
        double ratio = Math.Min(speedU, speedV) / Math.Max(speedU, speedV);
        if (ratio is > 1e-15 and < 1e-6)
            (u, v) = speedU < speedV ? (u, Inward(v)) : (Inward(u), v);

        try
        {
            return Surface.NormalAt(u.ParameterIn(Surface.KnotsU), v.ParameterIn(Surface.KnotsV), u.Side, v.Side);
        }
        catch (InvalidOperationException)
        {
            return Vec3.Zero;
        }

        SpanPosition Inward(SpanPosition t) => t with { Fraction = t.Fraction + Math.Sqrt(ratio) * (0.5 - t.Fraction) };
    }

    private sealed record Patch(int SpanU, int SpanV, Vec3 Offset, Homogeneous[] Net);
}
