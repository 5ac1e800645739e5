namespace Batten.Cli;

/// <summary><c>batten fit</c>: a curve through a table's points, or near them.</summary>
internal static class FitCommand
{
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
        var corners = command.With(Options.Parsed(
            "--corner-angle", "DEGREES", "Keep a sharp corner wherever the points turn by more than this.", ParseAngle));
        var units = command.With(Options.Parsed(
            "--units", "U", "The curve's unit. A table that names another is scaled.", LengthUnit.Parse));
        var input = new TableInput(command);
        var output = new CurveOutput(command);
        command.AtMostOneOf(tolerance, count, spacing);
        command.AtMostOneOf(count, corners);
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
                CornerAngle = run.Get(corners),
            };

            FittedCurve fit;
            try
            {
                fit = run.Terminal.WithStatus(() => "fitting", () =>
                    run.Get(tolerance) is { } bound ? Fitting.Approximate(table.Points, bound, options)
                    : run.Get(count) is { } controlPoints ? Fitting.LeastSquares(table.Points, controlPoints, options)
                    : Fitting.Through(table.Points, options, run.Get(spacing).Value));
            }
            catch (Exception refusal) when (Failures.IsRefusal(refusal))
            {
                throw new InputException(name, Refusal.CauseOf(refusal));
            }

            run.Note(name, FitReport.Summary(table.Points, fit, interpolates: !run.Has(tolerance) && !run.Has(count)));
            foreach (string warning in FitReport.Warnings([.. table.Points], fit, run.Get(tolerance), "--corner-angle"))
                run.Warn(name, warning);
            output.Write(run, new Drawing([new DrawingCurve(fit.Curve)]) { Units = table.Units });
        });
    }

    private static double? ParseAngle(string text) => Options.ParseNumber(text) is > 0 and < 180 and var degrees
        ? double.DegreesToRadians(degrees)
        : throw new FormatException($"{Message.Quote(text)} is not between 0 and 180.");
}
