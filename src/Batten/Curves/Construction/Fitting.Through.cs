namespace Batten;

public static partial class Fitting
{
    /// <summary>A spline through measured points that has the shape which was measured.</summary>
    /// <param name="points">The points, in order.</param>
    /// <param name="options">The degree, the ends and the corners. By default an open cubic.</param>
    /// <param name="spacing">How the points get their parameters.</param>
    /// <remarks>
    /// Unlike <see cref="Interpolate"/>, it keeps a side straight that is given by its ends alone, if the spacing is by chords.
    /// It leaves out a point that was taken twice a little apart, and those with which a closed scan runs past its start.
    /// They are the only ones with an error beyond rounding.
    /// </remarks>
    /// <inheritdoc cref="Interpolate" path="/exception"/>
    public static FittedCurve Through(ReadOnlySpan<Point3> points, FitOptions? options = null, ParameterSpacing spacing = default)
    {
        options = Checked(points, options);
        var path = new MeasuredPath(points, options, interpolates: true)
        {
            HoldsStraightSides = spacing == ParameterSpacing.Chord,
        };
        return path.Fit((sites, kind) => InterpolateSmooth(sites, kind, spacing), noise: 0);
    }

    private static FitOptions Checked(ReadOnlySpan<Point3> points, FitOptions? options)
    {
        options ??= new();
        Guard.Points(points, least: 2, "a curve");
        CheckShape(options.Degree, options.Closed, options.StartTangent ?? options.EndTangent, nameof(options));
        return options;
    }

    private static (NurbsCurve, double[]) InterpolateSmooth(Point3[] points, FitOptions options, ParameterSpacing spacing)
    {
        var fit = FitPoints.Spaced(points, spacing, options.Closed);
        var ends = new InterpolationOptions
        {
            Degree = options.Degree,
            StartTangent = options.StartTangent,
            EndTangent = options.EndTangent,
        };
        var curve = options.Closed ? InterpolateClosed(fit, options.Degree ?? DefaultDegree) : InterpolateOpen(fit, ends);

        // A repeat stays with the point that it repeats.
        var parameters = new double[points.Length];
        for (int i = 0, site = 0; i < points.Length; i++)
        {
            int next = Math.Min(site + 1, fit.Points.Length - 1);
            if (points[i].DistanceTo(fit.Points[next]) < points[i].DistanceTo(fit.Points[site]))
                site = next;
            parameters[i] = fit.Parameters[site];
        }

        return (curve, parameters);
    }
}
