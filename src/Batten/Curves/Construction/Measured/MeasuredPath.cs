namespace Batten;

/// <summary>Fits a smooth curve to some points, and returns it with a parameter for each.</summary>
internal delegate (NurbsCurve Curve, double[] Parameters) SmoothFit(Point3[] points, FitOptions options);

/// <summary>Reads a table of points as the shape that was measured, and has each smooth stretch of it fitted.</summary>
internal sealed class MeasuredPath
{
    private readonly Point3[] points;
    private readonly FitOptions options;

    // The indices of all points in their order along the shape, and of those that the curve is fitted to.
    private readonly int[] order;
    private readonly int[] fitted;

    /// <param name="points">The points as they were taken.</param>
    /// <param name="options">The kind of curve.</param>
    /// <param name="interpolates">Whether the curve passes through its points, and so needs each place only once.</param>
    public MeasuredPath(ReadOnlySpan<Point3> points, FitOptions options, bool interpolates)
    {
        if (options.CornerAngle is not (null or (> 0 and < Math.PI)))
            throw Guard.OutOfRange(nameof(options), $"The corner angle is {options.CornerAngle}; it must be between 0 and π.");

        (this.points, this.options) = ([.. points], options);
        (order, int firstPass) = options.Closed
            ? Overrun.Find(this.points)
            : ([.. Enumerable.Range(0, points.Length)], points.Length);
        double share = options.Degree == 1 ? NearRepeats.Certain : NearRepeats.Possible;
        fitted = interpolates ? [.. NearRepeats.Distinct(points[..firstPass], options.Closed, share)] : order;
    }

    /// <summary>Whether points are added along straight sides, which changes the parameters unless they go by length.</summary>
    public bool HoldsStraightSides { get; init; } = true;

    /// <summary>Fits the curve. The noise is how far a point may be from where it belongs.</summary>
    public FittedCurve Fit(SmoothFit fit, double noise)
    {
        double[] parameters = [.. points.Select(_ => double.NaN)];
        var corners = options.CornerAngle is { } angle ? SharpCorners.Find(PointsAt(fitted), options.Closed, angle, noise) : [];
        var curve = corners.Count == 0 ? FitStretch(fit, fitted, options, parameters) : FitBetween(corners, fit, parameters);
        PlaceTheRest(curve, parameters);
        return new FittedCurve(curve, points, parameters, () => Bulges(curve, parameters));
    }

    private Point3[] PointsAt(int[] indices) => Array.ConvertAll(indices, index => points[index]);

    private NurbsCurve FitStretch(SmoothFit fit, int[] stretch, FitOptions kind, double[] parameters)
    {
        var sides = HoldsStraightSides && kind.Degree != 1 ? new StraightSides(PointsAt(stretch), kind.Closed) : null;
        List<Point3> sites = [];
        var places = new int[stretch.Length];
        for (int i = 0; i < stretch.Length; i++)
        {
            places[i] = sites.Count;
            sites.Add(points[stretch[i]]);
            sites.AddRange(sides?.After(i) ?? []);
        }

        var (curve, found) = fit([.. sites], kind);
        for (int i = 0; i < stretch.Length; i++)
            parameters[stretch[i]] = found[places[i]];
        return curve;
    }

    // A closed curve starts at its first corner.
    private NurbsCurve FitBetween(List<int> corners, SmoothFit fit, double[] parameters)
    {
        int[] ends = options.Closed ? [.. corners, corners[0] + fitted.Length] : [0, .. corners, fitted.Length - 1];
        List<NurbsCurve> curves = [];
        for (int i = 0; i + 1 < ends.Length; i++)
        {
            int[] stretch = [.. Enumerable.Range(ends[i], ends[i + 1] - ends[i] + 1).Select(at => fitted[at % fitted.Length])];
            var kind = new FitOptions
            {
                StartTangent = i == 0 ? options.StartTangent : null,
                EndTangent = i + 2 == ends.Length ? options.EndTangent : null,
            };
            int conditions = FitPoints.Spaced(PointsAt(stretch), ParameterSpacing.Chord, closed: false).Points.Length
                + (kind.StartTangent is null ? 0 : 1) + (kind.EndTangent is null ? 0 : 1);
            kind = kind with { Degree = options.Degree is { } degree ? Math.Clamp(conditions - 1, 1, degree) : null };

            var curve = FitStretch(fit, stretch, kind, parameters);
            double start = curves.Count > 0 ? curves[^1].Domain.End : 0;
            curves.Add(Concatenation.ShiftedTo(curve.ElevateDegree(options.Degree - curve.Degree ?? 0), start));
            foreach (int index in stretch.Distinct())
                parameters[index] = curves[^1].Domain.At(curve.Domain.FractionOf(parameters[index]));
        }

        return Concatenation.Of(curves);
    }

    // A point that was left out is projected on the curve between the fitted points before it and after it.
    private void PlaceTheRest(NurbsCurve curve, double[] parameters)
    {
        for (int first = 0, next; first < order.Length; first = next)
        {
            for (next = first + 1; next < order.Length && double.IsNaN(parameters[order[next]]);)
                next++;

            var range = RangeBetween(curve, parameters[order[first]], parameters[order[next % order.Length]]);
            for (int i = first + 1; i < next; i++)
                parameters[order[i]] = Project(curve, points[order[i]], range);
        }
    }

    private double Project(NurbsCurve curve, Point3 point, Interval range)
    {
        var search = new RootSearch(range, rising: true, guess: range.Middle, Rounding.Resolution(curve.Domain.End));
        double ahead;
        do
        {
            double t = InDomain(curve, search.X);
            ahead = (curve.PointAt(t) - point).Dot(curve.DerivativeAt(t).NormalizedOrZero());
        }
        while (search.Secant(ahead));
        return new[] { range.Start, range.End, search.X }.Select(t => InDomain(curve, t))
            .MinBy(t => curve.PointAt(t).DistanceTo(point));
    }

    private double[] Bulges(NurbsCurve curve, double[] parameters)
    {
        const int Samples = 16;
        var bulges = new double[points.Length];
        for (int i = 0; i < fitted.Length - (options.Closed ? 0 : 1); i++)
        {
            int from = fitted[i], to = fitted[(i + 1) % fitted.Length];
            var range = RangeBetween(curve, parameters[from], parameters[to]);
            for (int sample = 1; sample < Samples; sample++)
            {
                var offset = curve.PointAt(InDomain(curve, range.At((double)sample / Samples))) - points[from];
                bulges[from] = Math.Max(bulges[from], Segments.Distance(offset, points[to] - points[from]));
            }
        }

        return bulges;
    }

    // On a closed curve the range may pass the seam. Noise may put two neighbors a little out of order.
    private Interval RangeBetween(NurbsCurve curve, double from, double to)
    {
        const double Disorder = 0.25;
        double periods = options.Closed ? Math.Floor((to - from) / curve.Domain.Length + Disorder) : 0;
        to -= periods * curve.Domain.Length;
        return new(Math.Min(from, to), Math.Max(from, to));
    }

    private double InDomain(NurbsCurve curve, double t)
    {
        double period = curve.Domain.End;
        return Math.Clamp(options.Closed ? t - period * Math.Floor(t / period) : t, 0, period);
    }
}
