namespace Batten.Formats;

/// <summary>A B-spline or a polyline, whose parameters are those of its NURBS.</summary>
internal sealed class StepSpline(NurbsCurve curve) : StepCurve
{
    // Relative to the curve's size or its domain: a bound this near to an end is that end, and the curve keeps its knots.
    private const double AtEnd = 1e-7;

    private readonly double size = Box3.Around(curve.Points).Size.Length;
    private readonly Point3 start = curve.StartPoint, end = curve.EndPoint;

    public override Interval? Range => curve.Domain;

    public bool IsLoop => Gap <= WidestSeam * size;

    private double Gap => start.DistanceTo(end);

    public override Point3 PointAt(double t) => curve.PointAt(Locate(new(t), isLast: false));

    public override double ParameterOf(Point3 point) => Locate(Bound.At(point), isLast: false);

    public override void AddWhole(List<NurbsCurve> pieces) => pieces.Add(curve);

    public override void Cut(Bound from, Bound to, bool forward, List<NurbsCurve> pieces)
    {
        double low = Locate(forward ? from : to, isLast: false), high = Locate(forward ? to : from, isLast: true);

        // An open curve has one way from bound to bound, whatever the file says of its sense.
        if (low > high && !IsLoop)
            (low, high, forward) = (high, low, !forward);

        int first = pieces.Count;
        if (low < high)
            pieces.Add(new Interval(low, high) == curve.Domain ? curve : curve.Trim(low, high));
        else if (IsLoop)
            AddAcrossSeam(low, high, pieces);
        else
            throw new InvalidDataException(Invariant($"Both ends are at parameter {low} of a curve that is not closed."));

        if (!forward)
            Reverse(pieces, first);
    }

    private void AddAcrossSeam(double low, double high, List<NurbsCurve> pieces)
    {
        if (curve.IsClosed)
        {
            pieces.Add(low == high ? curve.MoveSeam(low) : curve.Trim(low, high));
            return;
        }

        NurbsCurve[] parts = [curve.Trim(low, curve.Domain.End), curve.Trim(curve.Domain.Start, high)];
        pieces.AddRange(Gap <= AtEnd * size ? [parts.Join(2 * Gap)] : parts);
    }

    /// <summary>
    /// The parameter of a bound. At the seam of a loop, that is the start for a first bound and the end for a last.
    /// </summary>
    private double Locate(Bound bound, bool isLast)
    {
        var domain = curve.Domain;
        double t = bound.Point is { } point ? Project(point, isLast) : bound.Parameter;
        double tolerance = bound.Point is null ? AtEnd * domain.Length : 0;
        if (IsLoop && (t < domain.Start - tolerance || t > domain.End + tolerance))
            t -= Math.Floor((t - domain.Start) / domain.Length) * domain.Length;

        bool atStart = t <= domain.Start + tolerance, atEnd = t >= domain.End - tolerance;
        return !atStart && !atEnd ? t : (IsLoop ? isLast : atEnd) ? domain.End : domain.Start;
    }

    private double Project(Point3 point, bool isLast)
    {
        double toStart = point.DistanceTo(start), toEnd = point.DistanceTo(end), toNearer = Math.Min(toStart, toEnd);
        double nearer = toStart < toEnd || (toStart == toEnd && !isLast) ? curve.Domain.Start : curve.Domain.End;
        if (toNearer <= AtEnd * size)
            return nearer;

        // A vertex beside the seam would else fall on one side of it by chance, and leave a sliver for the whole.
        var projection = curve.ClosestPoint(point);
        return IsLoop && toNearer <= 2 * projection.Distance ? nearer : projection.Parameter;
    }
}
