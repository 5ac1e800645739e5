namespace Batten.Cli;

/// <summary><c>batten fit</c>: a curve through a table's points, or near them.</summary>
internal static class FitCommand
{
    // A table with fewer points is sparse, and needs a control point for each point anyway.
    private const int DensePoints = 100;

    public static Command Create()
    {
        var command = new ToolCommand(
            "fit",
            "Interpolate or approximate the points of a table with a curve.",
            "batten fit examples/scan.csv --closed --tolerance 0.01",
            "batten fit examples/scan.csv --closed --control-points 20 -o part.json");
        var file = Options.File("TABLE", "A table of points, such as a CSV or airfoil file, or - for standard input.");
        command.Add(file);
        var tolerance = command.With(Options.Tolerance("Pass within this distance of every point, with few control points."));
        var count = command.With(
            Options.Integer("--control-points", "N", "Fit by least squares, with N control points.", 2));
        var closed = command.With(Options.Flag("--closed", "Make a closed curve that is smooth at its seam."));
        var degree = command.With(
            Options.Integer("--degree", "P", "The degree. [default: 3, or less for too few points]", 1, Limits.MaxDegree));
        var spacing = command.With(Options.Choice(
            "--spacing", "The parameterization of an interpolating curve.",
            ("chord", ParameterSpacing.Chord), ("centripetal", ParameterSpacing.Centripetal),
                ("uniform", ParameterSpacing.Uniform)));
        var start = command.With(Options.Point("--start-tangent", "The direction in which the curve starts."));
        var end = command.With(Options.Point("--end-tangent", "The direction in which the curve ends."));
        var units = command.With(Options.Parsed(
            "--units", "U", "The curve's unit. A table that names another is scaled.", LengthUnit.Parse));
        var input = new TableInput(command);
        var output = new CurveOutput(command);
        command.AtMostOneOf(tolerance, count, spacing);
        command.AtMostOneOf(closed, start);
        command.AtMostOneOf(closed, end);
        return command.Does(run =>
        {
            string path = run.Get(file)!, name = Invocation.NameOf(path);
            var table = input.Read(run, path, run.Get(units));
            var options = new FitOptions
            {
                Degree = run.Get(degree),
                Closed = run.Get(closed),
                StartTangent = run.Get(start) - Point3.Origin,
                EndTangent = run.Get(end) - Point3.Origin,
            };

            NurbsCurve curve;
            try
            {
                var fit = run.Terminal.WithStatus(() => "fitting", () =>
                    run.Get(tolerance) is { } bound ? Fitting.Approximate(table.Points, bound, options)
                    : run.Get(count) is { } controlPoints ? Fitting.LeastSquares(table.Points, controlPoints, options)
                    : null);
                curve = fit?.Curve ?? Interpolate(table.Points, options, run.Get(spacing).Value);
                ReportFit(run, name, table.Points.Length, curve.Points.Length - (options.Closed ? curve.Degree : 0), fit);
                if (run.Has(tolerance) && IsOverfitted(table.Points.Length, curve))
                    run.Warn(name,
                        "The curve follows nearly every point. If they are noisy, a larger tolerance gives a smoother one.");
            }
            catch (Exception refusal) when (Failures.IsRefusal(refusal))
            {
                throw new InputException(name, Refusal.CauseOf(refusal));
            }

            output.Write(run, new Drawing([new DrawingCurve(curve)]) { Units = table.Units });
        });
    }

    private static NurbsCurve Interpolate(ReadOnlySpan<Point3> points, FitOptions options, ParameterSpacing spacing) =>
        Fitting.Interpolate(points, new()
        {
            Degree = options.Degree,
            Closed = options.Closed,
            StartTangent = options.StartTangent,
            EndTangent = options.EndTangent,
            Spacing = spacing,
        });

    // More than one control point for every two points means that the fit follows their noise.
    private static bool IsOverfitted(int points, NurbsCurve curve) =>
        points >= DensePoints && curve.Degree > 1 && 2 * curve.Points.Length > points;

    // Every digit of the largest error is printed, because a bound that was rounded down would be none.
    private static void ReportFit(Invocation run, string name, int points, int controlPoints, FittedCurve? fit) => run.Note(
        name,
        Invariant($"{points} points became {controlPoints} control points; ") + (fit is null
            ? "the curve passes through them."
            : Invariant($"the largest error is {fit.MaxError} and the RMS error {fit.RmsError:G3}.")));
}
