namespace Batten;

/// <summary>How large a curve is, for judging what is rounding.</summary>
/// <remarks>
/// The control polygon usually tells. But a light weight or a distant knot lets a control point lie any distance from a curve
/// that it hardly moves, and then the curve itself is measured. Unlike <see cref="EffectiveHull"/>, this serves every kind of
/// span, at the cost of a walk along the curve.
/// </remarks>
/// <param name="Size">The diagonal of a box that holds the curve and is not far larger.</param>
/// <param name="Magnitude">The largest coordinate in that box.</param>
/// <param name="Noise">How far the arithmetic of a <see cref="SpanWalk"/> may move a point.</param>
internal readonly record struct CurveScale(double Size, double Magnitude, double Noise)
{
    // A control polygon up to so many times the size of its curve is taken at its word.
    private const double Loosest = 16;

    private const int SamplesPerPart = 3;

    /// <summary>How far a computed point may be from the exact one.</summary>
    public double Accuracy => Batten.Accuracy.Relative * Size + Rounding.Resolution(Magnitude);

    public static CurveScale Of(NurbsCurve curve)
    {
        var hull = Box3.Around(curve.Points);
        var (size, magnitude, extent) = (hull.Size.Length, hull.Magnitude, hull.Size.Magnitude);
        var seen = Box3.Around(curve.StartPoint, curve.EndPoint);
        bool isPolyline = curve.Degree == 1 && curve.Points.Length == curve.Knots.SpanIndices.Length + 1;
        if (!isPolyline && IsLoose())
        {
            double walked = 0;
            for (var walk = new SpanWalk(curve.Polygon); IsLoose() && walk.MoveNext();)
            {
                walked = Math.Max(walked, walk.Unit * (walk.Start.Magnitude + walk.Radius));
                for (int i = 0; i <= SamplesPerPart; i++)
                    seen = seen.Union(Box3.Around(walk.Locate(Bezier.At(walk.Points, (double)i / SamplesPerPart).Projected)));
            }

            if (IsLoose())
            {
                size = Loosest * seen.Size.Length;
                magnitude = Math.Min(magnitude, seen.Magnitude + size);
                extent = Math.Min(extent, Math.Max(size, 2 * walked));
            }
        }

        return new(size, magnitude, (curve.Degree + 1) * Rounding.Resolution(extent));

        bool IsLoose() => size > Loosest * seen.Size.Length;
    }
}
