namespace Batten;

/// <summary>Normal and curvature from the control points, as one-sided limits, also where Su × Sv is zero.</summary>
/// <remarks>This chooses the patch and the path; <see cref="Approach"/> takes the limit.</remarks>
internal static class SurfaceLimits
{
    // Within this share of a span from its end, what rounding hides is put down to that end.
    private const double NearEnd = 1e-4;

    // The parameter lines come first. Where two collapsed edges meet, or a fold runs along the diagonal, only the others leave.
    private static readonly Vec2[][] Paths = [[new(0, 1), new(1, 0)], [new(1, 1), new(1, 0.625)]];

    public static Vec3 NormalAt(ControlNet net, PatchParameter at, Side sideU, Side sideV) =>
        Find(net, at, sideU, sideV, withCurvature: false).Values.Normal;

    public static SurfaceCurvature CurvatureAt(ControlNet net, PatchParameter at, Side sideU, Side sideV)
    {
        var found = Find(net, at, sideU, sideV, withCurvature: true);
        if (found.IsResolved)
            return found.Values;

        // Very near a pole, rounding of the control points swamps the curvature. The pole's own is nearer the truth.
        var edgeU = at with { U = NearbyEnd(net.KnotsU.IntervalOf(at.SpanU), at.U) ?? at.U };
        if (OnPatch(net, edgeU, sideU, sideV, withCurvature: true) is { LacksV: true, IsFinite: true } poleU)
            return poleU.Values;

        var edgeV = at with { V = NearbyEnd(net.KnotsV.IntervalOf(at.SpanV), at.V) ?? at.V };
        return OnPatch(net, edgeV, sideU, sideV, withCurvature: true) is { LacksU: true, IsFinite: true } poleV
            ? poleV.Values
            : found.Values;
    }

    // A patch with no area takes the limit of the nearest one along a parameter line that has some.
    private static Limit Find(ControlNet net, PatchParameter at, Side sideU, Side sideV, bool withCurvature)
    {
        var found = OnPatch(net, at, sideU, sideV, withCurvature);
        for (int distance = 1; found is null && distance < Math.Max(net.CountU, net.CountV); distance++)
        {
            for (int turn = 1; turn >= -1; turn -= 2)
            {
                if (Neighbor(net.KnotsU, at.SpanU, (sideU == Side.Left ? -turn : turn) * distance) is var (spanU, u))
                    found ??= OnPatch(net, at with { SpanU = spanU, U = u }, sideU, sideV, withCurvature);
                if (Neighbor(net.KnotsV, at.SpanV, (sideV == Side.Left ? -turn : turn) * distance) is var (spanV, v))
                    found ??= OnPatch(net, at with { SpanV = spanV, V = v }, sideU, sideV, withCurvature);
            }
        }

        return found ?? throw new InvalidOperationException(Invariant(
            $"To within rounding, the surface has no area along u = {at.U} or v = {at.V}, so it has no normal there."));
    }

    private static (int Span, double NearerEnd)? Neighbor(KnotVector knots, int from, int offset)
    {
        int span = from + offset;
        return span >= knots.Degree && span < knots.BasisCount && knots[span] < knots[span + 1]
            ? (span, knots[offset > 0 ? span : span + 1])
            : null;
    }

    // Points that agree to the accuracy of evaluation count as one, unless that would leave the patch no area at all.
    private static Limit? OnPatch(ControlNet net, PatchParameter at, Side sideU, Side sideV, bool withCurvature)
    {
        var hull = net.HullOf(at.SpanU, at.SpanV);
        if (hull.Size == Vec3.Zero)
            return null;

        var inward = new Vec2(
            Inward(net.KnotsU.IntervalOf(at.SpanU), at.U, sideU), Inward(net.KnotsV.IntervalOf(at.SpanV), at.V, sideV));
        using var terms = new Scratch<Homogeneous>(net.PatchSize, stackalloc Homogeneous[Scratch.OnStack(net.PatchSize)]);
        using var errors = new Scratch<double>(2 * net.PatchSize, stackalloc double[Scratch.OnStack(2 * net.PatchSize)]);
        int degree = net.KnotsU.Degree + net.KnotsV.Degree;
        double size = hull.Size.Length;
        return AlongSomePath(new(net, at, size, Accuracy.Within(hull), terms.Span, errors.Span), inward, degree, withCurvature)
            ?? AlongSomePath(new(net, at, size, 0, terms.Span, errors.Span), inward, degree, withCurvature);
    }

    // Series grow until one has a term. On any path, a × b has less than four times the total degree.
    private static Limit? AlongSomePath(LocalExpansion patch, Vec2 inward, int degree, bool withCurvature)
    {
        foreach (var paths in Paths)
        {
            for (int length = 1; length < 8 * degree; length *= 2)
            {
                foreach (var path in paths)
                {
                    var direction = new Vec2(path.X * inward.X, path.Y * inward.Y);
                    var approach = new Approach(patch, direction, length);
                    if (approach.Order < 0)
                        continue;
                    if (!withCurvature)
                        return new Limit(new SurfaceCurvature { Normal = approach.Normal }, true, false, false);

                    approach = new Approach(patch, direction, approach.LengthForCurvature);
                    var values = approach.Curvature(out bool isResolved);
                    return new Limit(
                        values, isResolved && approach.Order == 0, approach.Vanishes(SurfaceDirection.U),
                        approach.Vanishes(SurfaceDirection.V));
                }
            }
        }

        return null;
    }

    // The sign of the step from a parameter to the side that its limit is taken from.
    private static double Inward(Interval span, double t, Side side) =>
        (NearbyEnd(span, t) is { } end ? end == span.End : side == Side.Left) ? -1 : 1;

    private static double? NearbyEnd(Interval span, double t) => span.FractionOf(t) switch
    {
        <= NearEnd => span.Start,
        >= 1 - NearEnd => span.End,
        _ => null,
    };

    /// <summary>
    /// What a path gave, whether that is a regular point's well-resolved curvature, and which tangents are zero.
    /// </summary>
    private readonly record struct Limit(SurfaceCurvature Values, bool IsResolved, bool LacksU, bool LacksV)
    {
        public bool IsFinite => double.IsFinite(Values.Max - Values.Min);
    }
}
