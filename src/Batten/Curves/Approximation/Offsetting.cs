using Batten.Offsets;

namespace Batten;

/// <summary>Curves that run at a constant distance beside a planar curve.</summary>
public static class Offsetting
{
    // Trimming is undecided where a neck is as wide as its threshold, to the last digits, so others are tried. These shares of
    // the slack are in no simple ratio, so that a drawing with round dimensions cannot hit two of them.
    private static readonly double[] SlackShares = [1, 0.37, 0.11];

    /// <summary>The curves that run at a distance to one side of a planar curve and come no nearer to any part of it.</summary>
    /// <param name="curve">A planar curve or contour, open or closed.</param>
    /// <param name="distance">
    /// Positive is to the left, seen from +z, which is inside a counterclockwise contour. A vertical plane is seen from +y, or
    /// failing that from +x. At 0 the result is the curve itself.
    /// </param>
    /// <param name="tolerance">
    /// How far the result may be from the exact offset, and the exact offset from the result, in model units. Lines and circular
    /// arcs stay exact. For free-form pieces it is an estimate, made from close samples and with a margin.
    /// </param>
    /// <param name="options">How to go round outer corners. They are round by default.</param>
    /// <returns>
    /// Curves that run the way the source does: several where a neck closes, and none where there is no room or only room for a
    /// point. Those of a closed source are closed, and end exactly where they start.
    /// </returns>
    /// <exception cref="ArgumentException">
    /// The distance is not finite, an option is out of range, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// The curve is a single point, deviates from its plane by more than a quarter of the tolerance, or cannot be offset within
    /// it.
    /// </exception>
    public static IReadOnlyList<NurbsCurve> Offset(
        this NurbsCurve curve, double distance, double tolerance, OffsetOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Finite(distance);
        double? miterLimit = (options ?? new()).CheckedMiterLimit();
        if (ParallelLoop.TryOffset(curve, distance, tolerance, miterLimit) is { } exact)
            return [exact];

        var source = new OffsetSource(curve, distance, tolerance, miterLimit);
        if (source.Tolerances.IsNegligible)
            return [curve.IsClosed && curve.StartPoint != curve.EndPoint ? Healing.Closed(curve) : curve];

        var failure = Vec2.Zero;
        foreach (double share in SlackShares)
        {
            var tolerances = source.Tolerances with { Slack = share * source.Tolerances.Slack };
            var raw = new RawOffset(source, tolerances, miterLimit);
            if (OffsetBoundary.Find(source, raw, tolerances, ref failure) is not { } chains)
                continue;

            NurbsCurve[] curves = [.. chains.Select(chain => OffsetAssembly.Build(chain, tolerances)).OfType<NurbsCurve>()];
            if (raw.Clearance.Confirms(curves, ref failure))
                return [.. curves.Select(source.ToWorld)];
        }

        throw new InvalidOperationException(Invariant(
            $"The offset by {distance} cannot be trimmed within {tolerance} near {source.Frame.ToWorld(failure)}."));
    }
}
