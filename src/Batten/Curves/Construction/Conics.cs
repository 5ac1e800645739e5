namespace Batten;

/// <summary>Makes circles, ellipses, parabolas and hyperbolas as exact curves of degree 2, clamped, on [0, 1].</summary>
/// <remarks>
/// Angles are in radians. Multiples of <c>Math.PI / 2</c> are exact right angles, and a full turn ends exactly on the point at
/// which it starts. A curve's parameter grows with the angle, but not in proportion to it.
/// </remarks>
public static class Conics
{
    // Beyond this, cosh overflows.
    private const double LargestHyperbolicAngle = 710;

    /// <summary>The circle parallel to the XY plane, counterclockwise from the direction of +x.</summary>
    /// <exception cref="ArgumentException">The center is not finite, or the radius is not positive and finite.</exception>
    public static NurbsCurve Circle(Point3 center, double radius) => Arc(center, radius, 0, Math.Tau);

    /// <summary>The circle about a normal, counterclockwise as seen from its tip.</summary>
    /// <remarks>It starts at its point of greatest x, or of greatest y if the normal is nearest to the x axis.</remarks>
    /// <exception cref="ArgumentException">A value is not finite, the radius is not positive, or the normal is zero.</exception>
    public static NurbsCurve Circle(Point3 center, double radius, Vec3 normal)
    {
        Guard.FiniteAndPositive(radius);
        var up = Guard.Direction(normal);
        var yAxis = radius * up.Cross(Math.Abs(up.X) < up.Magnitude ? Vec3.UnitX : Vec3.UnitY).Normalized();
        return Ellipse(center, yAxis.Cross(up), yAxis);
    }

    /// <summary>A circular arc parallel to the XY plane.</summary>
    /// <param name="center">The center of the circle.</param>
    /// <param name="radius">Its radius.</param>
    /// <param name="startAngle">Where the arc starts, counterclockwise from +x.</param>
    /// <param name="sweep">How far it turns: positive is counterclockwise. Not zero, and at most a full turn.</param>
    /// <exception cref="ArgumentException">A value is not finite, or the radius or the sweep is out of range.</exception>
    public static NurbsCurve Arc(Point3 center, double radius, double startAngle, double sweep)
    {
        Guard.FiniteAndPositive(radius);
        return EllipticArc(center, radius * Vec3.UnitX, radius * Vec3.UnitY, startAngle, sweep);
    }

    /// <summary>The circular arc from one point through a second to a third. Its ends are exact, however flat it is.</summary>
    /// <remarks>Points in order along a line give the straight segment, as a curve of degree 2.</remarks>
    /// <exception cref="ArgumentException">
    /// Two points are equal, one is not finite, or they are collinear out of order.
    /// </exception>
    public static NurbsCurve ArcThrough(Point3 start, Point3 through, Point3 end)
    {
        Guard.Finite(start);
        Guard.Finite(through);
        Guard.Finite(end);
        if (start == through || through == end || end == start)
            throw Guard.Invalid(
                nameof(through), $"The points are {start}, {through} and {end}; an arc needs three different ones.");

        var circle = Circumcircle.Along(through - start, end - through);
        if (circle.Bulge >= 2 / Rounding.Resolution(1))
            throw Guard.Invalid(nameof(through), $"The point {through} is in line with {start} and {end} but not between them.");

        double bulge = circle.Bulge <= Rounding.Resolution(1) / 2 ? 0 : circle.Bulge;
        int pieces = ArcPieces.CountForBulge(bulge);
        Span<Point3> points = stackalloc Point3[2 * pieces + 1];
        Span<double> weights = stackalloc double[points.Length];
        ArcPieces.FromChord(start, end, bulge, circle.Normal, points, weights);
        return new NurbsCurve(ArcPieces.KnotsFor(pieces), points, weights);
    }

    /// <summary>The ellipse center + cos(a)·xAxis + sin(a)·yAxis, from a = 0.</summary>
    /// <inheritdoc cref="EllipticArc" path="/param[position() &lt; 4]"/>
    /// <exception cref="ArgumentException">A value is not finite.</exception>
    public static NurbsCurve Ellipse(Point3 center, Vec3 xAxis, Vec3 yAxis) => EllipticArc(center, xAxis, yAxis, 0, Math.Tau);

    /// <summary>An arc of the ellipse center + cos(a)·xAxis + sin(a)·yAxis.</summary>
    /// <param name="center">The center of the ellipse.</param>
    /// <param name="xAxis">From the center to the point at a = 0.</param>
    /// <param name="yAxis">
    /// From the center to the point at a = π/2. Any conjugate semi-axes do: they need not be at right angles.
    /// </param>
    /// <param name="startAngle">The first value of a.</param>
    /// <param name="sweep">The change of a, either way. Not zero, and at most a full turn.</param>
    /// <exception cref="ArgumentException">A value is not finite, or the sweep is out of range.</exception>
    public static NurbsCurve EllipticArc(Point3 center, Vec3 xAxis, Vec3 yAxis, double startAngle, double sweep)
    {
        CheckFrame(center, xAxis, yAxis);
        Guard.Finite(startAngle);
        double halfTurns = sweep / Math.PI, excess = Math.Abs(halfTurns) - 2;
        if (Math.Abs(excess) <= Rounding.Resolution(2))
            halfTurns = Math.CopySign(2, sweep);
        else if (sweep == 0 || !(excess < 0))
            throw Guard.OutOfRange(nameof(sweep), $"The sweep is {sweep}; it must be from -2π to 2π radians, and not zero.");

        int pieces = ArcPieces.CountFor(halfTurns);
        Span<Point3> points = stackalloc Point3[2 * pieces + 1];
        Span<double> weights = stackalloc double[points.Length];
        ArcPieces.FromCenter(center, xAxis, yAxis, startAngle / Math.PI % 2, halfTurns, points, weights);
        return new NurbsCurve(ArcPieces.KnotsFor(pieces), points, weights);
    }

    /// <summary>An arc of the parabola vertex + u²·xAxis + u·yAxis, from one value of u to another.</summary>
    /// <remarks>With the focus at vertex + f·x for unit axes x and y, the usual form has xAxis = f·x and yAxis = 2f·y.</remarks>
    /// <exception cref="ArgumentException">A value is not finite, or the two ends are equal.</exception>
    public static NurbsCurve ParabolicArc(Point3 vertex, Vec3 xAxis, Vec3 yAxis, double start, double end)
    {
        CheckFrame(vertex, xAxis, yAxis);
        CheckEnds(start, end, double.MaxValue);
        return ConicArc(Blossom(start, start), Blossom(start, end), Blossom(end, end), 1);

        Point3 Blossom(double u, double v) => vertex + (u * v * xAxis + (u + v) / 2 * yAxis);
    }

    /// <summary>An arc of the hyperbola center + cosh(u)·xAxis + sinh(u)·yAxis, from one value of u to another.</summary>
    /// <exception cref="ArgumentException">A value or a point of the arc is not finite, or the two ends are equal.</exception>
    public static NurbsCurve HyperbolicArc(Point3 center, Vec3 xAxis, Vec3 yAxis, double start, double end)
    {
        CheckFrame(center, xAxis, yAxis);
        CheckEnds(start, end, LargestHyperbolicAngle);

        // One piece would do, but its weight grows exponentially; steps of at most 2 keep it under 1.6.
        int pieces = Math.Max(1, (int)Math.Ceiling(Math.Abs(end - start) / 2));
        double apexWeight = Math.Cosh((end - start) / (2 * pieces));
        var (points, weights) = (new Point3[2 * pieces + 1], new double[2 * pieces + 1]);
        for (int i = 0; i < points.Length; i++)
        {
            double u = new Interval(start, end).At(i / (2.0 * pieces));
            weights[i] = int.IsOddInteger(i) ? apexWeight : 1;
            points[i] = center + (Math.Cosh(u) * xAxis + Math.Sinh(u) * yAxis) / weights[i];
        }

        return new NurbsCurve(ArcPieces.KnotsFor(pieces), points, weights);
    }

    /// <summary>The conic arc between two points whose end tangents meet at an apex.</summary>
    /// <param name="start">The first point.</param>
    /// <param name="apex">Where the end tangents meet.</param>
    /// <param name="end">The last point.</param>
    /// <param name="weight">
    /// The apex's weight: below 1 for an ellipse, 1 for a parabola, above 1 for a hyperbola. A fullness ρ is the
    /// weight ρ / (1 - ρ).
    /// </param>
    /// <exception cref="ArgumentException">A value is not finite, or the weight is not positive.</exception>
    public static NurbsCurve ConicArc(Point3 start, Point3 apex, Point3 end, double weight)
    {
        Guard.FiniteAndPositive(weight);
        return new NurbsCurve(ArcPieces.KnotsFor(1), [start, apex, end], [1, weight, 1]);
    }

    private static void CheckFrame(Point3 origin, Vec3 xAxis, Vec3 yAxis)
    {
        if (!(origin.IsFinite && xAxis.IsFinite && yAxis.IsFinite))
            throw new ArgumentException($"The conic lies at {origin} with the axes {xAxis} and {yAxis}; all must be finite.");
    }

    private static void CheckEnds(double start, double end, double largest)
    {
        if (start == end || !(Math.Abs(start) <= largest && Math.Abs(end) <= largest))
            throw Guard.OutOfRange(
                nameof(end), $"The arc runs from {start} to {end}; these must differ and lie within ±{largest:G3}.");
    }
}
