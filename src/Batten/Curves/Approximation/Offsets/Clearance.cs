namespace Batten.Offsets;

/// <summary>Classifies points by their distance from the source itself, which is the definition of a trimmed offset.</summary>
internal sealed class Clearance(NurbsCurve source, List<Miter> miters, OffsetTolerances tolerances)
{
    private readonly NearestPointSearch nearest = new(source.Tree);
    private readonly BoxTree? miterTree = miters.Count == 0 ? null : new BoxTree([.. miters.Select(miter => miter.Box)]);

    public (Vec2 Point, double Distance) Nearest(Vec2 point) => nearest.From(point);

    /// <summary>How far a point of the raw offset is inside the band round the source. On its edge, this is only noise.</summary>
    public double DepthOf(Vec2 point)
    {
        var search = new Search(miters, point) { Depth = tolerances.Trimming - Nearest(point).Distance };
        miterTree?.FindNearest(point.AsPoint(), ref search);
        return search.Depth;
    }

    /// <summary>Measures finished curves at the start and the middle of each span, and tells where one fails.</summary>
    public bool Confirms(NurbsCurve[] curves, ref Vec2 failure)
    {
        foreach (var curve in curves)
        {
            foreach (int span in curve.Knots.SpanIndices)
            {
                foreach (double t in (ReadOnlySpan<double>)[curve.Knots[span], curve.Knots.IntervalOf(span).Middle])
                {
                    failure = curve.PointAt(t).Xy;
                    double error = Nearest(failure).Distance - tolerances.Distance;
                    if (error < -tolerances.Tolerance || (error > tolerances.Tolerance && miters.Count == 0))
                        return false;
                }
            }
        }

        return true;
    }

    // Answering 0 has the tree visit just the boxes that hold the point.
    private struct Search(List<Miter> miters, Vec2 point) : INearestSearch
    {
        public double Depth;

        public double Visit(int item)
        {
            Depth = Math.Max(Depth, miters[item].DepthOf(point));
            return 0;
        }
    }
}
