namespace Batten;

/// <summary>Collects the vertices of a polyline, in runs between the corners and discontinuities of a curve.</summary>
internal sealed class PolylineBuilder(NurbsCurve curve, double tolerance)
{
    // The search leaves its chords a little shorter than the estimate takes them to be.
    private const double Headroom = 1.2;

    private readonly List<Point3> points = new(InitialCapacity(curve));
    private readonly List<double> parameters = new(InitialCapacity(curve));
    private readonly List<int> jumps = [];

    // The span that the last run ended with, and how many vertices came before the last discontinuity.
    private int lastSpan;
    private int beforeGap;

    /// <summary>Makes room for about so many vertices, or refuses them.</summary>
    public void Expect(double count)
    {
        if (count > Limits.MaxPoints)
            throw TooMany(count);

        points.Capacity = parameters.Capacity = (int)Math.Min(Headroom * count, Limits.MaxPoints);
    }

    /// <summary>Adds the start of a span, unless the last run ended there.</summary>
    public void StartRun(int span)
    {
        if (points.Count > 0 && span - lastSpan <= curve.Degree)
            return;

        double t = curve.Knots[span];
        var point = DeBoor.PointAt(curve.Polygon, span, t);
        if (points.Count > 0 && point.DistanceTo(points[^1]) > tolerance)
        {
            CompleteSegment();
            jumps.Add(beforeGap = points.Count);
        }

        AddIfNew(point, t);
    }

    /// <summary>Adds the end of a span.</summary>
    public void EndRun(int span)
    {
        lastSpan = span;
        AddIfNew(curve.Polygon.EndOf(span), curve.Knots[span + 1]);
    }

    public void Add(Point3 point, double t)
    {
        if (points.Count == Limits.MaxPoints)
            throw TooMany(points.Count + 1);
        points.Add(point);
        parameters.Add(t);
    }

    /// <summary>Finishes the polyline. If it <paramref name="closes"/>, its ends become exactly the same point.</summary>
    public Polyline Build(bool closes)
    {
        CompleteSegment();
        parameters[^1] = curve.Domain.End;
        if (closes)
            points[^1] = points[0];
        return new Polyline(points, parameters, jumps);
    }

    private static int InitialCapacity(NurbsCurve curve) => curve.Degree == 1
        ? curve.Points.Length
        : 16 * Math.Min(curve.Points.Length, 100);

    private void AddIfNew(Point3 point, double t)
    {
        if (points.Count == 0 || point != points[^1])
            Add(point, t);
    }

    // A curve that has not moved since its start or its last discontinuity still needs a segment there.
    private void CompleteSegment()
    {
        if (points.Count == beforeGap + 1)
            Add(points[^1], curve.Knots[lastSpan + 1]);
    }

    private InvalidOperationException TooMany(double count) =>
        new(Invariant($"A tolerance of {tolerance} needs about {count:G2} points, past the limit of {Limits.MaxPoints:N0}."));
}
