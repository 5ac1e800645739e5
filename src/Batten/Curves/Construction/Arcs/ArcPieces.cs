namespace Batten;

/// <summary>Writes an arc as n equal rational quadratics of at most a quarter turn, with 2n + 1 control points.</summary>
/// <remarks>
/// As in Piegl and Tiller, A7.1. Angles are in half turns, in which the sines and cosines of right angles are exact.
/// </remarks>
internal static class ArcPieces
{
    private static readonly KnotVector[] SharedKnots = [.. Enumerable.Range(1, 4).Select(EvenKnots)];

    /// <summary>The knots of some pieces on [0, 1].</summary>
    public static KnotVector KnotsFor(int pieces) => pieces <= SharedKnots.Length ? SharedKnots[pieces - 1] : EvenKnots(pieces);

    /// <summary>The pieces that a sweep needs. One that rounding took past a quarter turn gets no extra piece.</summary>
    public static int CountFor(double sweep) => Math.Max(1, (int)Math.Ceiling(2 * Math.Abs(sweep) - Rounding.Resolution(4)));

    public static int CountForBulge(double bulge) => CountFor(SweepOf(bulge));

    /// <summary>Writes center + cos(a)·xAxis + sin(a)·yAxis over a sweep, in as many pieces as the buffers hold.</summary>
    public static void FromCenter(
        Point3 center, Vec3 xAxis, Vec3 yAxis, double start, double sweep, Span<Point3> points, Span<double> weights)
    {
        int pieces = points.Length / 2;
        double step = sweep / pieces, spread = 1 + double.CosPi(step), weight = Math.Sqrt(spread / 2);
        var from = Radius(start);
        (points[0], weights[0]) = (center + from, 1);
        for (int i = 1; i <= pieces; i++)
        {
            var to = Radius(i < pieces ? start + i * step : Math.Abs(sweep) == 2 ? start : start + sweep);
            (points[2 * i - 1], weights[2 * i - 1]) = (center + (from + to) / spread, weight);
            (points[2 * i], weights[2 * i]) = (center + to, 1);
            from = to;
        }

        Vec3 Radius(double angle) => double.CosPi(angle) * xAxis + double.SinPi(angle) * yAxis;
    }

    /// <summary>Writes the circular arc over a chord, in <see cref="CountForBulge"/> pieces. Its ends are exact.</summary>
    /// <exception cref="ArgumentException">The arc is not straight and its chord runs along the normal.</exception>
    public static void FromChord(Point3 start, Point3 end, double bulge, Vec3 normal, Span<Point3> points, Span<double> weights)
    {
        Vec3 along = (end - start) / 2, across = Vec3.Zero;
        if (bulge != 0 && along != Vec3.Zero)
        {
            across = along.Cross(normal);
            if (across == Vec3.Zero)
                throw Guard.Invalid(
                    nameof(normal), $"The chord from {start} to {end} runs along the normal, so its arc has no plane.");
            across = Math.CopySign(along.Length, bulge) * across.Normalized();
        }

        // With b = tan(a/2) for half the sweep a, every function of a is rational in b.
        double b = Math.Abs(bulge);
        var middle = start + along;
        if (points.Length == 3)
        {
            // The center of a flat arc is far away, and going through it would cost digits.
            points[1] = middle + 2 * b / (1 - b * b) * across;
            (weights[0], weights[1], weights[2]) = (1, (1 - b * b) / (1 + b * b), 1);
        }
        else
        {
            double cosecant = (1 / b + b) / 2, cotangent = (1 / b - b) / 2, sweep = SweepOf(b);
            FromCenter(middle - cotangent * across, cosecant * across, cosecant * along, -sweep / 2, sweep, points, weights);
        }

        (points[0], points[^1]) = (start, end);
    }

    private static double SweepOf(double bulge) => 4 * Math.Atan(bulge) / Math.PI;

    private static KnotVector EvenKnots(int pieces)
    {
        var knots = new double[2 * pieces + 4];
        for (int i = 0; i < knots.Length; i++)
            knots[i] = (double)Math.Min((i - 1) / 2, pieces) / pieces;
        return new KnotVector(2, knots);
    }
}
