namespace Batten;

/// <summary>Carries a rotation-minimizing frame (Bishop) along a curve, for parameters that never decrease.</summary>
/// <remarks>
/// The tangent traces a path on the unit sphere, and the normal is moved parallel along it. Over one part, that is the least turn
/// from the first tangent to the last, and a twist by the area between the path and that great arc. The area is an integral of
/// the hodograph, so quadrature gives it to rounding, with no steps to choose.
/// </remarks>
internal sealed class ParallelTransport
{
    // Tangents whose sum is shorter than this are opposite: rounding would choose the axis of the turn between them.
    private const double Opposite = 1e-8;

    private readonly SpanWalk walk;
    private readonly Homogeneous[] room;

    // The normal of the curve's plane, if it has one. The carried normal keeps its angle to that, so nothing need be walked.
    private readonly Vec3? up;

    // The frame before the current part, that part's hodograph and its twist. A part too small to have a direction has none.
    private Vec3 tangent;
    private Vec3 normal;
    private int count;
    private double twist;
    private bool hasPart;

    public ParallelTransport(NurbsCurve curve, Vec3 startTangent, Vec3 startNormal)
    {
        walk = new SpanWalk(curve.Polygon);
        room = new Homogeneous[Hodograph.MaxCount(curve.Degree)];
        (tangent, normal) = (startTangent, Across(startTangent, startNormal));
        up = curve.TryGetPlane(out var plane) ? plane.Normal : null;
        hasPart = up is null && MoveNext();
    }

    /// <summary>The unit vector at right angles to a unit tangent that is nearest to another vector.</summary>
    public static Vec3 Across(Vec3 tangent, Vec3 vector) =>
        tangent.Cross(vector).Cross(tangent) is { Length: > 0 } across ? across.Normalized() : tangent.AnyPerpendicular();

    public Vec3 NormalAt(double t, Vec3 tangentThere)
    {
        if (up is { } axis)
        {
            Vec3 before = Across(tangent, axis), after = Across(tangentThere, axis);
            return normal.Dot(before) * after + normal.Dot(before.Cross(tangent)) * after.Cross(tangentThere);
        }

        for (; hasPart && (t >= walk.Part.Whole.End || walk.Part.FractionOf(t) >= 1); hasPart = MoveNext())
            (tangent, normal) = After(room.AsSpan(0, count), twist);

        var (lastTangent, lastNormal) = (tangent, normal);
        if (hasPart && count > 0)
        {
            Span<Homogeneous> head = stackalloc Homogeneous[count];
            Bezier.Restrict(room.AsSpan(0, count), 0, Math.Max(0, walk.Part.FractionOf(t)), head);
            (lastTangent, lastNormal) = After(head, Twist(head, out _));
        }

        return Turn(lastNormal, lastTangent, tangentThere);
    }

    /// <summary>The area on the unit sphere that the arc from the first tangent to the moving one sweeps.</summary>
    private static double Twist(ReadOnlySpan<Homogeneous> vectors, out double error)
    {
        error = 0;
        if (vectors.Length <= 2)
            return 0;

        Span<Homogeneous> rates = stackalloc Homogeneous[vectors.Length - 1];
        for (int i = 0; i < rates.Length; i++)
            rates[i] = rates.Length * (vectors[i + 1] - vectors[i]);

        Span<Homogeneous> values = stackalloc Homogeneous[Quadrature.NodeCount];
        Span<Homogeneous> slopes = stackalloc Homogeneous[Quadrature.NodeCount];
        Span<double> sweep = stackalloc double[Quadrature.NodeCount];
        Quadrature.Sample(vectors, values);
        Quadrature.Sample(rates, slopes);
        var pole = vectors[0].Xyz.Normalized();
        for (int i = 0; i < sweep.Length; i++)
        {
            var value = values[i].Xyz;
            sweep[i] = pole.Dot(value.Cross(slopes[i].Xyz)) / (value.Length * (value.Length + pole.Dot(value)));
        }

        return Quadrature.Integrate(sweep, out error);
    }

    /// <summary>Rotates a normal by the least rotation between two tangents. A reversal rotates about the binormal.</summary>
    public static Vec3 Turn(Vec3 normal, Vec3 from, Vec3 to)
    {
        // For a vector across the first tangent, that turn is the reflection along the bisector.
        var bisector = from + to;
        return Across(
            to, bisector.Length < Opposite ? -normal : normal - 2 * normal.Dot(bisector) / bisector.LengthSquared * bisector);
    }

    /// <summary>The frame at the end of a hodograph that starts where the current part does.</summary>
    private (Vec3 Tangent, Vec3 Normal) After(ReadOnlySpan<Homogeneous> vectors, double angle)
    {
        if (vectors.IsEmpty)
            return (tangent, normal);

        Vec3 first = vectors[0].Xyz.Normalized(), last = vectors[^1].Xyz.Normalized(), entering = Turn(normal, tangent, first);
        var (sin, cos) = Math.SinCos(angle);
        return (last, Turn(cos * entering + sin * first.Cross(entering), first, last));
    }

    private bool MoveNext()
    {
        for (; walk.MoveNext(); walk.Halve())
        {
            count = 0;
            if (walk.Radius <= Accuracy.Relative)
                return true;

            var vectors = Hodograph.Of(walk.Points, room);
            if (!Hodograph.IsSafelyRegular(vectors))
                continue;

            count = vectors.Length;
            twist = Twist(vectors, out double error);
            if (error <= Quadrature.Converged)
                return true;
        }

        return false;
    }
}
