namespace Batten.Formats;

/// <summary>A PCURVE: the image on a surface of a curve in its parameters. It is exact on a plane, and else fitted.</summary>
internal sealed class StepCurveOnSurface(StepSurface surface, StepCurve trace) : StepCurve
{
    // Of the fit, as a share of the curve's size.
    private const double Accuracy = 1e-7;

    // Parameters that are this near are the same.
    private const double SameParameter = 1e-5;

    public override Interval? Range => trace.Range;

    public override Point3 PointAt(double t) => Lift(trace.PointAt(t));

    public override double ParameterOf(Point3 point) => trace.ParameterOf(OnTrace(Bound.At(point))[0].Point!.Value);

    public override void AddWhole(List<NurbsCurve> pieces) => AddLifted(trace.AddWhole, pieces);

    // Where the trace goes round a period, it passes a point more than once. The nearest passage ahead is the one that is meant.
    public override void Cut(Bound from, Bound to, bool forward, List<NurbsCurve> pieces)
    {
        var (first, last) = OnTrace(from)
            .SelectMany(start => OnTrace(to).Select(end => (Start: start, End: end)))
            .MinBy(pair => Advance(pair.Start, pair.End) is > SameParameter and double ahead ? ahead : double.MaxValue);
        AddLifted(own => trace.Cut(first, last, forward, own), pieces);

        double Advance(Bound start, Bound end) => (forward ? 1 : -1) * (end.ParameterOn(trace) - start.ParameterOn(trace));
    }

    private static int[] Turns(double period) => period > 0 ? [0, 1, -1, 2, -2] : [0];

    /// <summary>
    /// The places in the plane of parameters where the trace has a bound: one, or one for each period that it spans.
    /// </summary>
    private List<Bound> OnTrace(Bound bound)
    {
        if (bound.Point is not { } point)
            return [bound];

        var (u, v) = surface.ParametersOf(point);
        var (periodU, periodV) = surface.Period;

        // At a pole u says nothing, so places are judged by where their feet on the trace lie in space.
        var places = (from i in Turns(periodU) from j in Turns(periodV) select new Point3(u + i * periodU, v + j * periodV, 0))
            .Select(place => trace.PointAt(trace.ParameterOf(place)))
            .Select(foot => (Foot: foot, Miss: Lift(foot).DistanceTo(point)))
            .ToList();
        double limit = 2 * places.Min(place => place.Miss) + RelativeRounding * (1e2 * point.DistanceTo(Point3.Origin));
        return double.IsFinite(limit)
            ? [.. places.Where(place => place.Miss <= limit).Select(place => Bound.At(place.Foot))]
            : throw new InvalidDataException($"The point {point:G6} has no place on the curve's surface.");
    }

    private Point3 Lift(Point3 place) => surface.PointAt(place.X, place.Y);

    private void AddLifted(Action<List<NurbsCurve>> add, List<NurbsCurve> pieces)
    {
        List<NurbsCurve> traces = [];
        add(traces);
        pieces.AddRange(traces.Select(piece => surface is StepPlane plane ? piece.Transform(plane.Frame) : Fit(piece)));
    }

    private NurbsCurve Fit(NurbsCurve piece)
    {
        var box = Box3.Around([.. Enumerable.Range(0, 8).Select(k => At(piece.Domain.At(k / 7.0)))]);
        double rounding = RelativeRounding * box.Center.DistanceTo(Point3.Origin);
        return box.Size.Length <= rounding
            ? Lines.Segment(box.Center, box.Center)
            : Fitting.Follow(At, [.. piece.Knots.Distinct().Where(piece.Domain.Contains)], Accuracy * box.Size.Length + rounding);

        Point3 At(double t) => Lift(piece.PointAt(t));
    }
}
