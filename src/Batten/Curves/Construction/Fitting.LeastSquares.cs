namespace Batten;

public static partial class Fitting
{
    /// <summary>A spline with a given number of control points that passes near some points, in order.</summary>
    /// <param name="points">The points. One that repeats the one before, to within rounding, weighs nothing in the fit.</param>
    /// <param name="controlPoints">
    /// How many control points, at most one for each point. A closed curve stores its first degree of them once more.
    /// </param>
    /// <param name="options">The degree and the ends. By default an open cubic.</param>
    /// <remarks>
    /// The knots and the points' parameters are chosen too, by a local search: the sum of squares is small, not the least of
    /// all. Time and memory are linear in the number of points.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// There are too few points or control points, a value is not finite, or the options conflict.
    /// </exception>
    public static FittedCurve LeastSquares(ReadOnlySpan<Point3> points, int controlPoints, FitOptions? options = null)
    {
        options = Checked(points, options);
        if (options.CornerAngle is not null)
            throw Guard.Invalid(nameof(options), $"Corners cannot be kept with a given number of control points.");

        int given = FitPoints.Spaced(points, ParameterSpacing.Chord, options.Closed).Points.Length - (options.Closed ? 1 : 0);
        return new MeasuredPath(points, options, interpolates: false)
            .Fit((sites, kind) => LeastSquaresSmooth(sites, controlPoints, given, kind), noise: 0);
    }

    /// <summary>A spline with few control points that passes within a tolerance of some points, in order.</summary>
    /// <param name="points">The points. One that repeats the one before, to within rounding, weighs nothing in the fit.</param>
    /// <param name="tolerance">A bound on the distance from each point to the curve, in model units.</param>
    /// <param name="options">The degree and the ends. By default an open cubic.</param>
    /// <remarks>
    /// Between the points the curve follows the path that they suggest: straight where they are in line or give a side by
    /// its ends, and with no loop or large overshoot across a gap. A closed scan may run past its start. Noise above the
    /// tolerance is followed, at a cost of about a control point for each point. Time and memory are linear.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// There are too few points, a value is not finite, the options conflict, or doubles cannot resolve the tolerance.
    /// </exception>
    /// <exception cref="InvalidOperationException">No curve was found that meets the tolerance.</exception>
    public static FittedCurve Approximate(ReadOnlySpan<Point3> points, double tolerance, FitOptions? options = null)
    {
        options = Checked(points, options);
        Guard.Tolerance(tolerance, Box3.Around(points).Magnitude);
        return new MeasuredPath(points, options, interpolates: false)
            .Fit((sites, kind) => ApproximateSmooth(sites, tolerance, kind), noise: tolerance);
    }

    private static (NurbsCurve, double[]) LeastSquaresSmooth(Point3[] points, int controlPoints, int given, FitOptions options)
    {
        var problem = CreateProblem(points, options, controlPoints, out var frame);
        int fewest = problem.ControlPointsFor(problem.FewestSpans), most = Math.Min(given, problem.Points.Length);
        if (controlPoints < fewest)
            throw Guard.OutOfRange(
                nameof(controlPoints),
                $"Too few control points: {controlPoints}; this curve of degree {problem.Degree} needs {fewest}.");
        if (controlPoints > most)
            throw Guard.Invalid(
                nameof(points), $"Too few points: {most}, not counting repeats; {controlPoints} control points need as many.");

        // Noise that matters is small beside a span.
        const double NoisePerSpan = 1.0 / 32;
        int spans = controlPoints - problem.ControlPointsFor(0);
        return InWorld(points, KnotPlacement.Fit(problem.Smoothed(NoisePerSpan / controlPoints), spans), frame);
    }

    private static (NurbsCurve, double[]) ApproximateSmooth(Point3[] points, double tolerance, FitOptions options)
    {
        double magnitude = Box3.Around(points).Magnitude;
        var problem = CreateProblem(points, options, int.MaxValue, out var frame);

        // Moving the curve back to the points rounds it. A tolerance beyond their extent would let it shrink to nothing.
        const double LargestAim = 0.25;
        double aim = Math.Min(Math.Max(tolerance - Rounding.Resolution(magnitude), tolerance / 2) / frame.Unit, LargestAim);
        var fit = KnotSearch.Fit(problem.Smoothed(aim), aim);
        var (curve, parameters) = InWorld(points, fit, frame);
        double error = points.Select((point, i) => curve.PointAt(parameters[i]).DistanceTo(point)).Max();
        double reached = Math.Max(error, fit.MaxExcursion * frame.Unit);
        return reached <= tolerance
            ? (curve, parameters)
            : throw new InvalidOperationException(Invariant(
                $"The tolerance {tolerance} cannot be met at degree {problem.Degree}; the fit came within {reached:G3}."));
    }

    private static FitProblem CreateProblem(ReadOnlySpan<Point3> points, FitOptions options, int controlPoints, out Frame frame)
    {
        var spaced = FitPoints.Spaced(points, ParameterSpacing.Chord, options.Closed);
        int count = Math.Max(1, spaced.Points.Length - (options.Closed ? 1 : 0));
        int tangents = (options.StartTangent.HasValue ? 1 : 0) + (options.EndTangent.HasValue ? 1 : 0);
        int degree = options.Degree
            ?? (options.Closed ? DefaultDegree : Math.Clamp(Math.Min(count + tangents, controlPoints) - 1, 1, DefaultDegree));
        if (options.Closed)
            RequireDistinct(count, Math.Max(3, degree), "a closed curve", degree);
        else
            RequireDistinct(count, Math.Max(2, degree + 1 - tangents), "a curve", degree);

        frame = new(points[0], Math.ScaleB(1, Math.ILogB(Box3.Around(points).Size.Magnitude)));
        var local = new Point3[count];
        var parameters = new double[count];
        for (int i = 0; i < count; i++)
            (local[i], parameters[i]) = (frame.Local(spaced.Points[i]), spaced.Parameters[i] / frame.Unit);

        return new FitProblem(local, parameters, spaced.Parameters[^1] / frame.Unit, degree, options.Closed)
        {
            StartTangent = options.StartTangent is { } start ? Guard.Direction(start, "start tangent") : null,
            EndTangent = options.EndTangent is { } end ? Guard.Direction(end, "end tangent") : null,
        };
    }

    // The curve in the caller's coordinates, and the parameter of each of the caller's points.
    private static (NurbsCurve, double[]) InWorld(ReadOnlySpan<Point3> points, SplineFit fit, Frame frame)
    {
        const int ProjectionSteps = 8;
        var problem = fit.Problem;
        var controls = Array.ConvertAll(fit.Curve.Points.ToArray(), frame.World);
        if (!problem.Closed)
            (controls[0], controls[^1]) = (points[0], points[^1]);

        var curve = new NurbsCurve(problem.Degree, [.. fit.Curve.Knots.Select(knot => knot * frame.Unit)], controls);
        var parameters = new double[points.Length];
        for (int i = 0, site = 0; i < points.Length; i++)
        {
            // A repeat stays with the point that it repeats.
            var point = frame.Local(points[i]);
            int next = problem.Closed ? (site + 1) % problem.Points.Length : Math.Min(site + 1, problem.Points.Length - 1);
            if (point.DistanceTo(problem.Points[next]) < point.DistanceTo(problem.Points[site]))
                site = next;

            parameters[i] = problem.InDomain(fit.Project(point, fit.Parameters[site], ProjectionSteps)) * frame.Unit;
        }

        return (curve, parameters);
    }

    /// <summary>Coordinates in which the points start at the origin and extend about 1. The unit is a power of two.</summary>
    private readonly record struct Frame(Point3 Origin, double Unit)
    {
        public Point3 Local(Point3 point) => Point3.Origin + (point - Origin) / Unit;

        public Point3 World(Point3 point) => Origin + Unit * (point - Point3.Origin);
    }
}
