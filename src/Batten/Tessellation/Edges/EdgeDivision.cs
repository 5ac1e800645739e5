namespace Batten;

/// <summary>Cuts an edge until each chord keeps to a sag and an angle, by equidistribution of the steps that it needs.</summary>
/// <remarks>
/// <see cref="Flattening"/> takes the longest chord each time and knows no angle. A mesh needs even chords between given cuts, so
/// that a circle gives a regular polygon and opposite edges of a face line up.
/// </remarks>
internal sealed class EdgeDivision
{
    private const int MostDepth = 12;

    // Cuts are placed by interpolating between samples, which makes some chords longer than others by up to this factor.
    private const double Unevenness = 1.004;

    private readonly NurbsCurve curve;
    private readonly MeshGoal goal;
    private readonly double sag, negligible;
    private readonly List<EdgePolyline.Cut> cuts;

    private EdgeDivision(EdgePolyline polyline, MeshGoal goal)
    {
        (curve, this.goal, sag, cuts) = (polyline.Edge.Curve, goal, polyline.Sag, polyline.Cuts);
        negligible = 1e-3 * Math.Min(goal.Tolerance, polyline.Edge.Hull.Size.Length);
    }

    public static void Refine(EdgePolyline polyline, MeshGoal goal)
    {
        if (polyline.Edge.IsSegment)
            return;

        AddCorners(polyline, goal);
        var division = new EdgeDivision(polyline, goal);
        EdgePolyline.Cut[] given = [.. polyline.Cuts];
        polyline.Cuts.RemoveRange(1, given.Length - 1);
        for (int i = 1; i < given.Length; i++)
            division.Divide(new(given[i - 1].Parameter, given[i].Parameter), 0);
    }

    private static void AddCorners(EdgePolyline polyline, MeshGoal goal)
    {
        var curve = polyline.Edge.Curve;
        int[] spans = curve.Knots.SpanIndices;
        for (int i = 1; i < spans.Length; i++)
        {
            if (spans[i] - spans[i - 1] < curve.Degree)
                continue;

            double knot = curve.Knots[spans[i]];
            Vec3 before = curve.DerivativeAt(knot, 1, Side.Left), after = curve.DerivativeAt(knot);
            if (MeshGoal.Turn(before.NormalizedOrZero(), after.NormalizedOrZero()) > goal.Angle / 4)
                polyline.Add(new(polyline.Edge, knot, 1e-6 * curve.Knots.IntervalOf(spans[i]).Length));
        }
    }

    /// <summary>Appends the cuts of a range, but for its start.</summary>
    private void Divide(Interval range, int depth)
    {
        var samples = Sample(range);
        double need = samples[^1].Steps;
        if (depth == MostDepth || Fits(samples))
        {
            cuts.Add(new(range.End, -1));
            return;
        }

        double count = Math.Max(2, Math.Ceiling(Unevenness * need));
        goal.CheckSize(cuts.Count + count);
        double start = range.Start;
        for (int k = 1, i = 1; k <= count; k++)
        {
            double target = need * k / count, end = range.End;
            while (i < samples.Count - 1 && samples[i].Steps < target)
                i++;
            if (k < count)
            {
                double share = new Interval(samples[i - 1].Steps, samples[i].Steps).FractionOf(target);
                end = new Interval(samples[i - 1].Parameter, samples[i].Parameter).At(share);
            }

            // An arc's chords are all alike, so they need no second look.
            if (end > start && samples[^1].IsEven)
                cuts.Add(new(end, -1));
            else if (end > start)
                Divide(new(start, end), depth + 1);
            start = Math.Max(start, end);
        }
    }

    private bool Fits(List<CurveSample> samples)
    {
        Point3 start = samples[0].Point, end = samples[^1].Point;
        double farthest = 0, turn = 0, length = 0;
        for (int i = 1; i < samples.Count; i++)
        {
            farthest = Math.Max(farthest, Segments.Distance(samples[i].Point, start, end));
            turn = Math.Max(turn, MeshGoal.Turn(samples[0].Tangent, samples[i].Tangent));
            length += samples[i].Point.DistanceTo(samples[i - 1].Point);
        }

        // A hook at the end of a fitted curve turns the tangent, but not the mesh.
        return farthest <= sag && (turn <= goal.Angle || farthest <= Math.Max(negligible, length * goal.Angle / 16));
    }

    private List<CurveSample> Sample(Interval range)
    {
        var knots = curve.Knots;
        int first = knots.SpanAt(range.Start), last = knots.SpanAt(range.End, Side.Left);
        bool isShort = first == last && range.Length < knots.IntervalOf(first).Length / 2;
        int each = curve.Degree == 1 ? 1 : isShort || last - first >= 8
            ? 2 * (curve.Degree / 2 + 1) : Math.Max(8, 2 * curve.Degree);
        List<CurveSample> samples = new(each + 1) { At(range.Start, Side.Right) with { IsEven = true } };
        double curvature = double.NaN;
        for (int span = first; span <= last; span++)
        {
            var part = new Interval(Math.Max(knots[span], range.Start), Math.Min(knots[span + 1], range.End));
            for (int k = 1; k <= each && part.Length > 0; k++)
            {
                var before = samples[^1];
                var sample = At(part.At((double)k / each), k == each ? Side.Left : Side.Right);
                double turn = MeshGoal.Turn(before.Tangent, sample.Tangent);
                double length = before.Point.DistanceTo(sample.Point) * (1 + turn * turn / 24);
                curvature = samples.Count == 1 ? turn / length : curvature;
                double least = 1e-3 * part.Length / each / range.Length;
                samples.Add(sample with
                {
                    Steps = before.Steps + Math.Max(goal.StepsFor(length, turn, sag), least),
                    IsEven = before.IsEven && curve.IsRational && Math.Abs(turn / length - curvature) < 1e-4 * curvature,
                });
            }
        }

        return samples;
    }

    private CurveSample At(double t, Side side)
    {
        Span<Vec3> velocity = stackalloc Vec3[1];
        var point = curve.DerivativesAt(t, velocity, side);
        return new(t, point, velocity[0].NormalizedOrZero(), 0, false);
    }

    /// <summary>A point, with the steps that are needed up to it and whether the curvature has been constant so far.</summary>
    private readonly record struct CurveSample(double Parameter, Point3 Point, Vec3 Tangent, double Steps, bool IsEven);
}
