namespace Batten;

/// <summary>Interpolates a function at Chebyshev-Lobatto points, and halves each piece that strays between them.</summary>
internal sealed class PiecewiseInterpolation(Func<double, Point3> function, double tolerance)
{
    private const int Degree = 5;

    // Between two breaks. A function that needs more is noise at the scale of the tolerance.
    private const int MostPieces = 20_000;

    // The samples may miss the worst place by a little.
    private const double Safety = 0.75;

    private static readonly double[] Nodes = [.. Enumerable.Range(0, Degree + 1).Select(k => NodeAt(k))];
    private static readonly double[] Checks = [.. Enumerable.Range(0, Degree).Select(k => NodeAt(k + 0.5))];

    private readonly List<Point3> points = [];
    private readonly List<double> knots = [];
    private int piecesLeft;

    public NurbsCurve Over(ReadOnlySpan<double> breaks)
    {
        points.Add(Evaluate(breaks[0]));
        Guard.Tolerance(tolerance, points[0].Magnitude);
        knots.AddRange(Enumerable.Repeat(breaks[0], Degree + 1));
        for (int i = 1; i < breaks.Length; i++)
        {
            piecesLeft = MostPieces;
            Add(new(breaks[i - 1], breaks[i]));
        }

        return new(Degree, [.. knots, breaks[^1]], [.. points]);
    }

    private static double NodeAt(double index) => (1 - double.CosPi(index / Degree)) / 2;

    // The Newton-Bernstein algorithm (Ainsworth and Sánchez 2016): Newton's form, summed in the Bernstein basis.
    private static void Interpolate(Span<Homogeneous> values, Span<Homogeneous> controls)
    {
        Span<double> product = stackalloc double[Degree + 1];
        product[0] = 1;
        controls[0] = values[0];
        for (int k = 1; k <= Degree; k++)
        {
            for (int j = Degree; j >= k; j--)
                values[j] = 1 / (Nodes[j] - Nodes[j - k]) * (values[j] - values[j - 1]);

            for (int j = k; j >= 0; j--)
            {
                double share = (double)j / k;
                int before = Math.Max(j - 1, 0), same = Math.Min(j, k - 1);
                product[j] = share * product[before] * (1 - Nodes[k - 1]) - (1 - share) * product[same] * Nodes[k - 1];
                controls[j] = Homogeneous.Blend(share, controls[before], 1 - share, controls[same]) + product[j] * values[k];
            }
        }
    }

    private void Add(Interval range)
    {
        if (TryAdd(range))
            return;
        if (--piecesLeft == 0 || range.Middle == range.Start || range.Middle == range.End)
            throw new InvalidOperationException(
                Invariant($"The tolerance {tolerance} cannot be met near parameter {range.Start}: the path is too rough there."));

        Add(range with { End = range.Middle });
        Add(range with { Start = range.Middle });
    }

    private bool TryAdd(Interval range)
    {
        Point3 start = points[^1], end = Evaluate(range.End);
        Span<Homogeneous> values = stackalloc Homogeneous[Degree + 1], controls = stackalloc Homogeneous[Degree + 1];
        values[0] = default;
        values[Degree] = Homogeneous.Direction(end - start);
        for (int k = 1; k < Degree; k++)
            values[k] = Homogeneous.Direction(Evaluate(range.At(Nodes[k])) - start);

        Interpolate(values, controls);
        foreach (double share in Checks)
        {
            if ((Evaluate(range.At(share)) - start - Bezier.At(controls, share).Xyz).Length > Safety * tolerance)
                return false;
        }

        foreach (var control in controls[1..^1])
            points.Add(start + control.Xyz);
        points.Add(end);
        knots.AddRange(Enumerable.Repeat(range.End, Degree));
        return true;
    }

    private Point3 Evaluate(double t) => function(t) is var point && point.IsFinite
        ? point
        : throw Guard.Invalid(nameof(function), $"The point at {t} is {point}; its coordinates must be finite.");
}
