namespace Batten.Cli;

/// <summary><c>batten eval</c>: points and derivatives, streamed a batch at a time.</summary>
internal static class EvalCommand
{
    // Enough to keep the vector kernels busy, and few enough to stay in the cache.
    private const int Batch = 1024;

    // The vector kernels are compiled on first use, which a short run would never earn back. The bits are the same without them.
    private const int ShortRun = 100_000;
    private const int MaxDerivatives = 100;

    public static Command Create()
    {
        var command = new ToolCommand(
            "eval",
            "Evaluate points and derivatives.",
            "batten eval examples/circle.json --at 0,0.5,1 --derivatives 1",
            "batten eval examples/spiral.json --samples 100 --csv",
            "batten eval examples/spiral.json --spacing 5");
        var input = new CurveInput(command);
        var parameters = new Parameters(command, withSpacing: true);
        var derivatives = command.With(Options.Integer("--derivatives", "D", "Add the first D derivatives.", 0, MaxDerivatives));
        var tangent = command.With(Options.Flag("--tangent", "Add the unit tangent."));
        var curvature = command.With(Options.Flag("--curvature", "Add the curvature."));
        var torsion = command.With(Options.Flag("--torsion", "Add the torsion."));
        var left = command.With(Options.Flag("--left", "At a knot, take the limit from the left and not from the right."));
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            bool isShort = parameters.Check(run, curves) <= ShortRun;
            var request = new Request(
                run.Get(derivatives) ?? 0, run.Get(tangent), run.Get(curvature), run.Get(torsion),
                run.Get(left) ? Side.Left : Side.Right, isShort);
            output.Write(run, report => Evaluate(run, curves, parameters, request, report));
        });
    }

    private static void Evaluate(Invocation run, Selection curves, Parameters parameters, Request request, Report report)
    {
        int order = request.Order;
        var batch = new double[Batch];
        var points = new Point3[Batch];
        var derivatives = new Vec3[Batch * order];
        List<(SelectedCurve, string)> warnings = [];
        report.Table(Columns(request));
        curves.ForEach(item =>
        {
            bool moves = (request.Tangent || request.Curvature || request.Torsion) && HasDirection(item, warnings);
            for (int first = 0, count = parameters.CountOn(run, item.Curve); first < count; first += Batch)
            {
                var t = batch.AsSpan(0, Math.Min(Batch, count - first));
                parameters.Fill(run, item.Curve, first, t);
                if (request.IsShort)
                    EvaluateSingly(item.Curve, t, request, points, derivatives);
                else if (order == 0)
                    item.Curve.PointsAt(t, points, request.Side);
                else
                    item.Curve.PointsAndDerivativesAt(t, order, points, derivatives, request.Side);

                for (int i = 0; i < t.Length; i++)
                {
                    report.Add(item.Index).Add(t[i]).Add(points[i]);
                    foreach (var derivative in derivatives.AsSpan(i * order, order))
                        report.Add(derivative);
                    if (request.Tangent)
                        report.Add(moves ? item.Curve.TangentAt(t[i], request.Side) : new(double.NaN, double.NaN, double.NaN));
                    if (request.Curvature)
                        report.Add(moves ? item.Curve.CurvatureAt(t[i], request.Side) : double.NaN);
                    if (request.Torsion)
                        report.Add(moves ? item.Curve.TorsionAt(t[i], request.Side) : double.NaN);
                }
            }
        });
        curves.Warn(warnings);
    }

    private static void EvaluateSingly(NurbsCurve curve, Span<double> t, Request request, Point3[] points, Vec3[] derivatives)
    {
        for (int i = 0; i < t.Length; i++)
            points[i] = curve.DerivativesAt(t[i], derivatives.AsSpan(i * request.Order, request.Order), request.Side);
    }

    // Drawings often hold a line of no length, which should not cost the user the other curves.
    private static bool HasDirection(SelectedCurve item, List<(SelectedCurve, string)> warnings)
    {
        try
        {
            item.Curve.TangentAt(item.Curve.Domain.Start);
            return true;
        }
        catch (InvalidOperationException refusal)
        {
            warnings.Add((item, refusal.Message));
            return false;
        }
    }

    private static Column[] Columns(Request request) =>
    [
        "curve", "t", Column.Xyz("point"),
        Column.List(
            "derivatives", [.. Enumerable.Range(1, request.Order).Select(order => Column.Xyz("", Invariant($"d{order}")))]),
        .. request.Tangent ? [Column.Xyz("tangent", "t")] : Array.Empty<Column>(),
        .. request.Curvature ? ["curvature"] : Array.Empty<Column>(),
        .. request.Torsion ? ["torsion"] : Array.Empty<Column>(),
    ];

    private sealed record Request(int Order, bool Tangent, bool Curvature, bool Torsion, Side Side, bool IsShort);
}
