namespace Batten.CurveSurface;

/// <summary>Consecutive pieces of a curve that join, with the gap to the surface along them.</summary>
/// <remarks>
/// A position is a piece's number plus a fraction. It may pass the number of pieces, where the run goes through the curve's seam.
/// </remarks>
/// <param name="pair">The curve and the surface.</param>
/// <param name="range">The positions of its ends.</param>
/// <param name="isLoop">Whether it is the whole of a closed curve, and so has no ends.</param>
internal sealed class CurveRun(CurveAndSurface pair, Interval range, bool isLoop)
{
    public CurveAndSurface Pair => pair;

    public Interval Range => range;

    public bool IsLoop => isLoop;

    /// <summary>The runs of a curve, which is cut wherever it has a gap wider than the tolerance.</summary>
    public static List<CurveRun> AllOf(CurveAndSurface pair)
    {
        var walk = new CurveIntersection.DistanceWalk(pair.Curve, pair.Tolerance);
        List<int> starts = [];
        for (int piece = 0; piece < pair.Curve.Count; piece++)
        {
            if (walk.StopsAt(new SegmentParameter(piece, 0)))
                starts.Add(piece);
        }

        List<CurveRun> runs = starts.Count == 0 ? [new(pair, new Interval(0, pair.Curve.Count), isLoop: true)] : [];
        for (int k = 0; k < starts.Count; k++)
            runs.Add(new(pair, new(starts[k], k + 1 < starts.Count ? starts[k + 1] : starts[0] + pair.Curve.Count), false));
        return runs;
    }

    public bool EndsAt(double position) => !isLoop && (position <= range.Start || position >= range.End);

    public SegmentParameter Locate(double position)
    {
        int count = pair.Curve.Count, piece = (int)Math.Floor(isLoop ? position : Math.Min(position, range.End - 1));
        return new SegmentParameter((piece % count + count) % count, position - piece);
    }

    public Point3 PointAt(double position) => pair.Curve.PointAt(Locate(position));

    /// <summary>The distance to the surface, or infinity if it is not below a limit.</summary>
    public double GapAt(double position, double limit = double.PositiveInfinity) =>
        NearestPiece.TryFind(pair.Surface, PointAt(position), limit, out var foot) ? foot.Distance : double.PositiveInfinity;

    public bool IsNear(double position, double limit) => double.IsFinite(GapAt(position, limit));

    /// <summary>How far the curve is in front of the surface, and how fast that grows.</summary>
    public (double Height, double Rate) HeightAt(double position)
    {
        var at = Locate(position);
        Bezier.At(pair.Curve[at.Piece], at.U, out var velocity);
        var (height, normal) = SurfaceSide.Of(pair.Surface, pair.Curve.PointAt(at), pair.Noise);
        return (height, normal.Dot(velocity));
    }

    /// <summary>The length of a polygon with a few corners on each piece.</summary>
    public double LengthOf(Interval stretch)
    {
        int steps = 8 * (int)Math.Ceiling(stretch.Length);
        return Enumerable.Range(0, steps)
            .Sum(k => PointAt(stretch.At((double)k / steps)).DistanceTo(PointAt(stretch.At((k + 1.0) / steps))));
    }

    /// <summary>Positions at doubling steps toward a limit, which is the last. The first is about a distance away.</summary>
    public IEnumerable<double> Probes(double from, double limit, double distance)
    {
        var start = PointAt(from);
        bool isAway = false;
        for (double step = Rounding.Resolution(1 + Math.Abs(from)); step < Math.Abs(limit - from); step *= 2)
        {
            double position = from + Math.CopySign(step, limit - from);
            isAway = isAway || PointAt(position).DistanceTo(start) >= distance;
            if (isAway)
                yield return position;
        }

        yield return limit;
    }
}
