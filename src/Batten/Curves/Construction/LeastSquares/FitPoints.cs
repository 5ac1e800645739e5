namespace Batten;

/// <summary>Points to fit, with strictly increasing parameters. If they are closed, the last repeats the first.</summary>
internal sealed class FitPoints
{
    private readonly Point3[] points;
    private readonly double[] parameters;
    private int count;

    private FitPoints(int capacity) => (points, parameters) = (new Point3[capacity], new double[capacity]);

    public ReadOnlySpan<Point3> Points => points.AsSpan(0, count);

    public ReadOnlySpan<double> Parameters => parameters.AsSpan(0, count);

    /// <summary>Spaces some points, and drops each that only rounding tells from the one before.</summary>
    public static FitPoints Spaced(ReadOnlySpan<Point3> points, ParameterSpacing spacing, bool closed)
    {
        if (!Enum.IsDefined(spacing))
            throw Guard.OutOfRange(nameof(spacing), $"The spacing is {spacing}; it must be Chord, Centripetal or Uniform.");

        double resolution = ResolutionOf(points);
        var fit = new FitPoints(points.Length + 1);
        fit.Append(points[0], 0);
        foreach (var point in points[1..])
            Advance(point);
        if (closed)
            Advance(points[0]);

        // The last point is met exactly even where it was dropped.
        fit.points[fit.count - 1] = closed ? points[0] : points[^1];
        return double.IsFinite(fit.Parameters[^1])
            ? fit
            : throw Guard.Invalid(nameof(points), $"The distances between the points add up to more than a double holds.");

        void Advance(Point3 point)
        {
            double distance = point.DistanceTo(fit.Points[^1]), last = fit.Parameters[^1];
            double next = last + spacing switch
            {
                ParameterSpacing.Chord => distance,
                ParameterSpacing.Centripetal => Math.Sqrt(distance),
                _ => 1,
            };
            if (distance > resolution && next > last)
                fit.Append(point, next);
        }
    }

    /// <summary>Pairs some points with a caller's parameters, and drops each pair that repeats the one before.</summary>
    public static FitPoints At(ReadOnlySpan<Point3> points, IReadOnlyList<double> parameters, bool closed)
    {
        bool returns = closed && points[^1].DistanceTo(points[0]) > ResolutionOf(points);
        int needed = points.Length + (returns ? 1 : 0);
        if (parameters.Count != needed)
        {
            string reason = returns ? "one for each point and one for the return to the first" : "one for each point";
            throw Guard.Invalid(nameof(parameters), $"There are {parameters.Count} parameters; {needed} are needed, {reason}.");
        }

        var fit = new FitPoints(needed);
        for (int i = 0; i < needed; i++)
        {
            var (point, t) = (points[closed && i == needed - 1 ? 0 : i], parameters[i]);
            if (!double.IsFinite(t))
                throw Guard.Invalid(nameof(parameters), $"Parameter {i} is {t}; parameters must be finite.");
            if (i == 0 || t > parameters[i - 1])
                fit.Append(point, t);
            else if (t < parameters[i - 1] || point != fit.Points[^1])
                throw Guard.Invalid(
                    nameof(parameters), $"Parameter {i} is {t}, after {parameters[i - 1]}; parameters must increase.");
        }

        return fit;
    }

    private static double ResolutionOf(ReadOnlySpan<Point3> points) => Rounding.Resolution(Box3.Around(points).Magnitude);

    private void Append(Point3 point, double t)
    {
        (points[count], parameters[count]) = (point, t);
        count++;
    }
}
