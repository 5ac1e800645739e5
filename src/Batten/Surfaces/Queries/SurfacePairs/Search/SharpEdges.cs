namespace Batten.SurfacePairs;

/// <summary>An isocurve at which a surface ends or has a crease.</summary>
/// <param name="Axis">The constant parameter: 0 for u, and 1 for v.</param>
/// <param name="Level">Its value.</param>
/// <param name="Curve">The isocurve, which at a pole stays at one point.</param>
internal readonly record struct SharpEdge(int Axis, double Level, NurbsCurve Curve);

/// <summary>Finds the knot lines across which a surface does not go on smoothly. A smooth seam is not one.</summary>
internal static class SharpEdges
{
    // Normals that differ by less than the first are the same. The rounding of distant points excuses up to the second.
    private const double LeastCrease = 1e-10, MostNoise = 1e-6;

    public static IEnumerable<SharpEdge> Of(NurbsSurface surface) => Across(surface, 0).Concat(Across(surface, 1));

    private static IEnumerable<SharpEdge> Across(NurbsSurface surface, int axis)
    {
        var constant = axis == 0 ? SurfaceDirection.U : SurfaceDirection.V;
        var knots = surface.KnotsOf(constant);
        if (!JoinsSmoothly(surface, axis, knots.Domain.End, knots.Domain.Start))
        {
            yield return EdgeAt(knots.Domain.Start, Side.Right);
            yield return EdgeAt(knots.Domain.End, Side.Left);
        }

        foreach (int span in knots.SpanIndices.SkipLast(1))
        {
            double knot = knots[span + 1];
            if (surface.Net.IsDiscontinuousAfter(constant, span))
                yield return EdgeAt(Math.BitDecrement(knot), Side.Left);
            if (!JoinsSmoothly(surface, axis, knot, knot))
                yield return EdgeAt(knot, Side.Right);
        }

        SharpEdge EdgeAt(double level, Side side) => new(axis, level, surface.IsocurveAt(constant, level, side));
    }

    /// <summary>Whether the surface leaves one level at the point and in the plane in which it arrives at another.</summary>
    private static bool JoinsSmoothly(NurbsSurface surface, int axis, double arrival, double departure)
    {
        var along = axis == 0 ? surface.KnotsV : surface.KnotsU;
        var bounds = surface.Tree.Boxes.Bounds;
        double widestGap = 2 * Accuracy.Within(bounds), rounding = Rounding.Resolution(bounds.Magnitude);
        foreach (int span in along.SpanIndices)
        {
            for (int k = 0; k <= along.Degree; k++)
            {
                double t = along.IntervalOf(span).At((k + 0.5) / (along.Degree + 1));
                var before = TangentPlaneAt(surface, new Vec2(t, t).With(axis, arrival), Side.Left);
                var after = TangentPlaneAt(surface, new Vec2(t, t).With(axis, departure), Side.Right);
                double noise = 4 * rounding / Math.Min(before.Width, after.Width), turn = (before.Normal - after.Normal).Length;
                if ((before.Point - after.Point).Length > widestGap || !(turn <= LeastCrease + Math.Min(noise, MostNoise)))
                    return false;
            }
        }

        return true;
    }

    /// <summary>With derivatives by the fractions of the spans, so that their lengths are those of the patch.</summary>
    private static TangentPlane TangentPlaneAt(NurbsSurface surface, Vec2 at, Side side)
    {
        Span<Vec3> tangents = stackalloc Vec3[2];
        var point = surface.DerivativesAt(at.X, at.Y, 1, tangents, side, side);
        double spanU = surface.KnotsU.IntervalOf(surface.KnotsU.SpanAt(at.X, side)).Length;
        double spanV = surface.KnotsV.IntervalOf(surface.KnotsV.SpanAt(at.Y, side)).Length;
        return new TangentPlane(point - Point3.Origin, spanU * tangents[0], spanV * tangents[1]);
    }
}
