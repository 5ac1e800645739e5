namespace Batten;

/// <summary>Finds the ellipse that a curve follows: the conic through five of its points, then a proof.</summary>
/// <remarks>
/// On the flanks of a thin ellipse, rounding is a large share of the width. A conic through five points there is off by that same
/// share of the length, which shows at the tips. So a first guess that fails is used to choose better points.
/// </remarks>
internal static class EllipseFit
{
    public static EllipticArc? Of(NurbsCurve curve, SegmentFit fit, double tolerance)
    {
        var (start, end) = (curve.StartPoint, curve.EndPoint);
        var samples = fit.Samples(curve.Domain, start, out double unit);
        var chord = (end - start) / unit;
        bool isClosed = start.DistanceTo(end) <= tolerance / 2;
        if (Through(SegmentFit.Spread(samples, chord), [.. samples.Select(sample => (sample, 1.0))]) is not { } guess)
            return null;

        return Proved(guess) ?? Proved(Improved());

        // It passes through the end, where the deviation bound is strictest, and through the points that say most about the
        // shape.
        EllipticArc? Improved()
        {
            Point3[] beyondTips = [guess.Center + 2 * guess.MajorAxis, guess.Center - 2 * guess.MajorAxis];
            if (!Array.TrueForAll(beyondTips, point => point.IsFinite))
                return null;

            var candidates = samples.Concat(beyondTips.Select(point => (curve.ClosestPoint(point).Point - start) / unit));
            return Through(
                SegmentFit.Spread(samples, chord, useEnd: !isClosed),
                [.. candidates.Select(sample => (sample, Conditioning(guess, start - guess.Center + unit * sample)))]);
        }

        EllipticArc? Through((Vec3, Vec3) corners, (Vec3, double)[] others) =>
            Conic(corners, others) is var (first, second) ? FromAxes(start, unit, first, second, isClosed ? null : chord) : null;

        // The center and the axes are rounded, which tells where they are far larger than the arc.
        EllipticArc? Proved(EllipticArc? candidate) => candidate is { } arc
            && fit.Allowed(tolerance) - Rounding.Resolution(arc.MajorRadius) - Rounding.Unit * 2 * arc.Center.Magnitude
                is > 0 and var allowed
            && fit.Passes(curve.Domain, new EllipseDeviationBound(curve.Degree + 1, arc, start, allowed))
                ? WithUpwardNormal(arc)
                : null;
    }

    /// <summary>A circular arc as an elliptic one, unless its center is too far away for doubles to place it.</summary>
    public static EllipticArc? Of(in ArcSegment arc, double tolerance)
    {
        var minor = Math.CopySign(arc.Radius, arc.Sweep) * arc.StartTangent;
        return Rounding.Resolution(arc.Radius) <= tolerance
            ? new EllipticArc(arc.Center, minor.Cross(arc.Normal), minor, 0, arc.Sweep)
            : null;
    }

    /// <summary>The ellipse through the origin, two corners in order, and the two best conditioned other points.</summary>
    /// <returns>From the center to the origin, and the conjugate semi-axis in the direction of travel.</returns>
    private static (Vec3 First, Vec3 Second)? Conic((Vec3 Early, Vec3 Late) corners, (Vec3 Point, double Weight)[] others)
    {
        // In the affine frame of three points, the conics through them are a(x² − x) + bxy + c(y² − y) = 0.
        var (early, late) = corners;
        Vec3 normal = early.Cross(late);
        Vec3 xRow = late.Cross(normal) / normal.LengthSquared, yRow = normal.Cross(early) / normal.LengthSquared;
        var rows = Array.ConvertAll(others, other => other.Weight * Equation(xRow.Dot(other.Point), yRow.Dot(other.Point)));
        var fourth = rows.MaxBy(row => row.Length);
        var (a, b, c) = rows.Select(row => fourth.Cross(row)).MaxBy(solution => solution.Length);
        double discriminant = 4 * a * c - b * b;
        if (!(discriminant > 0))
            return null;

        double x = c * (b - 2 * a) / discriminant, y = a * (b - 2 * c) / discriminant;
        return (x * early + y * late, Math.Sign(a) / Math.Sqrt(discriminant) * (c * early - a * late));

        static Vec3 Equation(double u, double v) => new(u * u - u, u * v, v * v - v);
    }

    /// <summary>Finds the principal axes, and the sweep to the end of a chord. With no chord the ellipse is whole.</summary>
    private static EllipticArc FromAxes(Point3 start, double unit, Vec3 first, Vec3 second, Vec3? chord)
    {
        double turn = Math.Atan2(2 * first.Dot(second), first.LengthSquared - second.LengthSquared) / 2;
        var (sine, cosine) = Math.SinCos(turn);
        Vec3 major = cosine * first + sine * second, minor = cosine * second - sine * first;
        minor -= minor.Dot(major) / major.LengthSquared * major;
        var toEnd = first + chord.GetValueOrDefault();
        double sweep = Math.Atan2(toEnd.Dot(minor) / minor.LengthSquared, toEnd.Dot(major) / major.LengthSquared) + turn;
        sweep = chord is null ? Math.Tau : sweep <= 0 ? sweep + Math.Tau : sweep;
        return new EllipticArc(start - unit * first, unit * major, unit * minor, -turn, sweep);
    }

    /// <summary>How little moving a point changes the ellipse's equation there: 1 at a tip, and less on the flanks.</summary>
    private static double Conditioning(in EllipticArc arc, Vec3 fromCenter)
    {
        double cosine = (fromCenter / arc.MajorRadius).Dot(arc.MajorAxis / arc.MajorRadius);
        double sine = (fromCenter / arc.MinorRadius).Dot(arc.MinorAxis / arc.MinorRadius);
        return 1 / double.Hypot(cosine, sine * (arc.MajorRadius / arc.MinorRadius));
    }

    private static EllipticArc WithUpwardNormal(EllipticArc arc) => PlaneFit.Upward(arc.Normal).Dot(arc.Normal) > 0
        ? arc
        : arc with { MinorAxis = -arc.MinorAxis, StartAngle = -arc.StartAngle, Sweep = -arc.Sweep };
}
