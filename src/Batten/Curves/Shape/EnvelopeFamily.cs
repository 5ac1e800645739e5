namespace Batten;

/// <summary>The curves e(t, τ), one for each τ of a curve's domain, whose envelope is that curve. Immutable.</summary>
/// <remarks>
/// Member τ has the points and weights that de Boor's algorithm at τ leaves after <see cref="Level"/> levels, on the curve's own
/// knots. It touches the curve at t = τ. A parameter outside the domain throws <see cref="ArgumentOutOfRangeException"/>.
/// </remarks>
public sealed class EnvelopeFamily
{
    internal EnvelopeFamily(NurbsCurve curve, int level) => (Curve, Level) = (curve, level);

    /// <summary>The envelope.</summary>
    public NurbsCurve Curve { get; }

    /// <summary>How many levels of de Boor's algorithm are taken at τ.</summary>
    public int Level { get; }

    /// <summary>The degree of the members.</summary>
    public int Degree => Curve.Degree - Level;

    /// <summary>A member on the span of <paramref name="tau"/>, where it is an ordinary curve with positive weights.</summary>
    public NurbsCurve MemberAt(double tau, Side side = Side.Right)
    {
        var triangle = Curve.CutCornersAt(tau, side);
        var knots = Curve.Knots.AsSpan().Slice(triangle.Span - Degree, 2 * Degree + 2);
        return new NurbsCurve(Degree, knots, triangle.Points(Level), Curve.IsRational ? triangle.Weights(Level) : []);
    }

    /// <summary>A member over the whole domain, where it may pass through infinity.</summary>
    /// <exception cref="InvalidOperationException">The member's control points are beyond the range of doubles.</exception>
    public ExtendedMember ExtendedMemberAt(double tau) => new(this, Curve.Knots.SnapToDomain(tau));

    /// <summary>The point at <paramref name="t"/> of the extended member <paramref name="tau"/>, with both partials.</summary>
    /// <param name="t">Any parameter of the domain.</param>
    /// <param name="tau">Any parameter of the domain.</param>
    /// <param name="side">Which limit to take where <paramref name="t"/> is a knot.</param>
    /// <exception cref="InvalidOperationException">The point is a pole, or beyond the range of doubles.</exception>
    public EnvelopePoint PartialsAt(double t, double tau, Side side = Side.Right)
    {
        var knots = Curve.Knots;
        (t, tau) = (knots.SnapToDomain(t), knots.SnapToDomain(tau));
        int span = knots.SpanAt(t, side);

        // From the curve's own point, the quotient rule has nothing to cancel at t = τ, whatever the weights are.
        var origin = Curve.PointAt(t, side);
        var value = Blossomed(Level, differentiate: false);
        var offset = value.Projected;
        var result = new EnvelopePoint(origin + offset, Partial(Degree, Level), Partial(Level, Level - 1));
        return result.Point.IsFinite && result.AlongMember.IsFinite && result.AcrossFamily.IsFinite
            ? result
            : throw new InvalidOperationException(Invariant(
                $"At t = {t} the member {tau} is at infinity, or too far away for doubles."));

        Vec3 Partial(int factor, int stepsAtTau)
        {
            var slope = Blossomed(stepsAtTau, differentiate: true);
            return factor * (slope.Xyz - slope.W * offset) / value.W;
        }

        Homogeneous Blossomed(int stepsAtTau, bool differentiate)
        {
            Span<Homogeneous> points = stackalloc Homogeneous[Curve.Degree + 1];
            Curve.Polygon.Localize(span, origin, points);
            var row = differentiate ? Blossom.Differentiate(knots, span, points) : points;
            row = Blossom.Cut(knots, span, tau, stepsAtTau, row);
            return Blossom.Cut(knots, span, t, row.Length - 1, row)[0];
        }
    }

    /// <summary>Recovers the curve from a family of lines alone: the points where each line meets the next.</summary>
    /// <param name="taus">The members to use, in increasing order.</param>
    /// <remarks>
    /// The points converge to the curve, quadratically in the spacing. In space, where neighbors pass each other, the point is
    /// that of the first line which is nearest to the second. A pair gives no point if its lines are parallel or meet far from
    /// where they touch the curve, which happens on straight pieces and across inflections.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The members are not lines: the level is not degree - 1.</exception>
    /// <exception cref="ArgumentException">The parameters do not increase, or one is outside the domain.</exception>
    public IReadOnlyList<Point3> RecoverPoints(ReadOnlySpan<double> taus)
    {
        if (Degree != 1)
        {
            throw new InvalidOperationException(Invariant(
                $"Level {Level} has degree {Degree}; points are recovered from the lines of level {Curve.Degree - 1}."));
        }

        List<Point3> points = [];
        NurbsCurve? previous = null;
        for (int i = 0; i < taus.Length; i++)
        {
            var line = MemberAt(taus[i]);
            if (previous is not null)
            {
                double step = taus[i] - taus[i - 1];
                if (step <= 0)
                    throw Guard.Invalid(nameof(taus), $"Parameter {i} is {taus[i]}, after {taus[i - 1]}; they must increase.");

                // In the limit, neighbours meet p/2 steps along the first of them.
                var (point, t) = IntersectLines(previous, line);
                if (Math.Abs(t - taus[i - 1]) <= Curve.Degree * step)
                    points.Add(point);
            }

            previous = line;
        }

        return points;
    }

    // The parameter is that of the first line. It is NaN if the lines are parallel, or if one is a single point.
    private static (Point3 Point, double Parameter) IntersectLines(NurbsCurve first, NurbsCurve second)
    {
        Vec3 along = first.Points[1] - first.Points[0], other = second.Points[1] - second.Points[0];
        double length = along.Length;
        other /= other.Length;
        var normal = (along / length).Cross(other);
        double ratio = ((second.Points[0] - first.Points[0]) / length).Cross(other).Dot(normal) / normal.LengthSquared;
        double fraction = ratio / (ratio + (1 - ratio) * (first.Weights[1] / first.Weights[0]));
        return (Point3.Lerp(first.Points[0], first.Points[1], ratio), first.Domain.At(fraction));
    }
}
