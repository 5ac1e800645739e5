namespace Batten.Formats;

/// <summary>Curves end to end. They stay apart, so that each keeps its degree, knots and weights, and no gap is hidden.</summary>
/// <remarks>The parameter runs from 0 through the ranges of the segments in turn.</remarks>
internal sealed class StepComposite(List<StepComposite.Segment> segments) : StepCurve
{
    // Relative to a piece's domain: less of it than this is what rounding leaves at a joint.
    private const double ShortestPiece = 1e-7;

    private Interval? range;

    public override Interval? Range => range ??= new(0, segments.Sum(segment => segment.Length));

    public override Point3 PointAt(double t)
    {
        int i = 0;
        for (; i < segments.Count - 1 && t > segments[i].Length; i++)
            t -= segments[i].Length;

        var (curve, sameSense, _) = segments[i];
        double fraction = Math.Clamp(t / segments[i].Length, 0, 1);
        return curve.PointAt(curve.Range!.Value.At(sameSense ? fraction : 1 - fraction));
    }

    public override double ParameterOf(Point3 point)
    {
        double before = 0, best = 0, least = double.PositiveInfinity;
        foreach (var segment in segments)
        {
            var own = segment.Curve.Range!.Value;
            double t = segment.Curve.ParameterOf(point), fraction = Math.Clamp((t - own.Start) / own.Length, 0, 1);
            double distance = segment.Curve.PointAt(own.At(fraction)).DistanceTo(point);
            if (distance < least)
            {
                least = distance;
                best = before + segment.Length * (segment.SameSense ? fraction : 1 - fraction);
            }

            before += segment.Length;
        }

        return best;
    }

    public override void AddWhole(List<NurbsCurve> pieces)
    {
        foreach (var (curve, sameSense, _) in segments)
        {
            int first = pieces.Count;
            curve.AddWhole(pieces);
            if (!sameSense)
                Reverse(pieces, first);
        }
    }

    public override void Cut(Bound from, Bound to, bool forward, List<NurbsCurve> pieces)
    {
        List<NurbsCurve> all = [];
        AddWhole(all);
        var low = Locate(all, (forward ? from : to).PointOn(this));
        var high = Locate(all, (forward ? to : from).PointOn(this));
        bool isLoop = IsLoop(all);
        if (high == low && !isLoop)
            throw new InvalidDataException("Both ends are at one point of a curve that is not closed.");
        if (high.CompareTo(low) < 0 && !isLoop)
            (low, high, forward) = (high, low, !forward);

        int first = pieces.Count, last = high.CompareTo(low) > 0 ? high.Piece : high.Piece + all.Count;
        for (int i = low.Piece; i <= last; i++)
        {
            var piece = all[i % all.Count];
            var part = new Interval(i == low.Piece ? low.T : piece.Domain.Start, i == last ? high.T : piece.Domain.End);
            if (part.Length > ShortestPiece * piece.Domain.Length)
                pieces.Add(part == piece.Domain ? piece : piece.Trim(part.Start, part.End));
        }

        if (!forward)
            Reverse(pieces, first);
    }

    private static bool IsLoop(List<NurbsCurve> pieces) =>
        pieces[0].StartPoint.DistanceTo(pieces[^1].EndPoint) <= WidestSeam * ControlPointBounds.Of(pieces).Size.Length;

    private static (int Piece, double T) Locate(List<NurbsCurve> pieces, Point3 point)
    {
        var (index, projection) = pieces.Select((piece, i) => (i, piece.ClosestPoint(point)))
            .MinBy(found => found.Item2.Distance);
        return (index, projection.Parameter);
    }

    /// <summary>A curve that has ends, its direction, and the length of its range if that is not the curve's own.</summary>
    public readonly record struct Segment(StepCurve Curve, bool SameSense, double? OwnLength)
    {
        public double Length => OwnLength ?? Curve.Range!.Value.Length;
    }
}
