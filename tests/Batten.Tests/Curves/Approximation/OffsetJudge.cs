namespace Batten.Tests.Approximation;

/// <summary>Measures a level curve's offset against its definition, in both directions, by sampling.</summary>
internal static class OffsetJudge
{
    /// <summary>What is wrong with an offset, or null. A mitered one is only held to keep the distance.</summary>
    public static string? Fault(
        NurbsCurve source, double distance, double tolerance, IReadOnlyList<NurbsCurve> offset,
        bool mitered = false, int perSpan = 16)
    {
        double reach = Math.Abs(distance);
        foreach (var curve in offset)
        {
            if (source.IsClosed && curve.StartPoint != curve.EndPoint)
                return $"open from {curve.StartPoint} to {curve.EndPoint}";

            foreach (var point in Parameters(curve, perSpan).Select(curve.PointAt))
            {
                double error = source.ClosestPoint(point).Distance - reach;
                if (!(error >= -tolerance && (mitered || error <= tolerance)))
                    return $"off by {error / tolerance:G3} tolerances at {point}";
            }
        }

        var set = new CurveSet(offset);
        double noise = Rounding.Resolution(source.Magnitude + reach);
        foreach (var point in mitered ? [] : RawOffset(source, distance, perSpan))
        {
            if (source.ClosestPoint(point).Distance >= reach - noise
                && (offset.Count == 0 || !(set.ClosestPoint(point).Distance <= tolerance)))
                return $"missing {point}";
        }

        return null;
    }

    /// <summary>Points at the distance along normals, and round outer corners that do not double back.</summary>
    public static IEnumerable<Point3> RawOffset(NurbsCurve source, double distance, int perSpan)
    {
        foreach (double t in Parameters(source, perSpan))
            yield return source.PointAt(t) + distance * Vec3.UnitZ.Cross(source.TangentAt(t));

        foreach (double t in source.Knots.Spans.Select(span => source.Knots[span]).Skip(source.IsClosed ? 0 : 1))
        {
            Vec3 from = source.TangentAt(t == source.Domain.Start ? source.Domain.End : t, Side.Left), to = source.TangentAt(t);
            double turn = Math.Atan2(from.Cross(to).Z, from.Dot(to));
            bool jumps = t > source.Domain.Start && source.PointAt(t, Side.Left).DistanceTo(source.PointAt(t)) > 1e-6;
            for (int i = 0; !jumps && turn * distance < 0 && Math.Abs(turn) < 3.1415 && i < 8; i++)
            {
                var heading = Transform3.Rotation(Vec3.UnitZ, turn * (i + 0.5) / 8).Apply(from);
                yield return source.PointAt(t) + distance * Vec3.UnitZ.Cross(heading);
            }
        }
    }

    // Off the round fractions, at which drawn shapes have isolated points at the very distance.
    private static IEnumerable<double> Parameters(NurbsCurve curve, int perSpan) =>
        from span in curve.Knots.Spans
        from i in Enumerable.Range(0, perSpan)
        select new Interval(curve.Knots[span], curve.Knots[span + 1]).At((i + 0.4142) / perSpan);
}
