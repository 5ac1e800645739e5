namespace Batten.Cli;

/// <summary><c>batten shape</c>: convexity, inflections, and crossings with a line or a plane.</summary>
internal static class ShapeCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "shape",
            "Test curves and their control polygons for convexity, find inflections, and count crossings.",
            "batten shape examples/cubic.json --line 0,10,1,10",
            "batten shape examples/spiral.json --plane 0,0,0,1,0,0 --json");
        var input = new CurveInput(command);
        var line = command.With(Options.Line("Count crossings with the line through two points, seen from +z."));
        var plane = command.With(Options.Plane("Count crossings with the plane through a point, with a normal."));
        var tolerance = command.With(Options.Tolerance("Ignore concavities and deviations from a plane of about this size."));
        var output = new ReportOutput(command);
        command.AtMostOneOf(line, plane);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            var shapes = curves.Compute(curve => Examine(curve, run.Get(tolerance), run.Get(line), run.Get(plane)));
            curves.Warn([.. from pair in shapes where pair.Result.Refusal is not null select (pair.Item, pair.Result.Refusal)]);

            bool forPeople = !output.IsJson(run) && !output.IsCsv(run);
            output.Write(run, report =>
            {
                if (forPeople)
                    ShapeReport.Summarize(shapes, run.Has(line) || run.Has(plane), report);
                else
                    ShapeReport.List(shapes, report);
            });
        });
    }

    private static ShapeFacts Examine(NurbsCurve curve, double? tolerance, Line3? line, Plane3? plane)
    {
        var facts = plane is { } cut ? Cross(curve, cut) : new ShapeFacts();
        if (!(tolerance is { } allowed ? curve.IsPlanar(allowed) : curve.IsPlanar()))
        {
            string hint = plane is null ? "Use --plane for its crossings, or" : "Use";
            return facts with
            {
                Refusal = $"It is not planar, so it has no convexity or inflections. {hint} --tolerance if it is nearly planar.",
            };
        }

        facts = line is { } seen ? Cross(curve, seen) : facts;
        try
        {
            facts = facts with
            {
                Curve = tolerance is null ? curve.Convexity() : curve.Convexity(tolerance.Value),
                Inflections = tolerance is null ? curve.Inflections() : curve.Inflections(tolerance.Value),
            };
            var polygon = tolerance is null ? curve.PolygonConvexity() : curve.PolygonConvexity(tolerance.Value);
            return facts with { Polygon = polygon };
        }
        catch (InvalidOperationException refusal)
        {
            // A control point that shapes nothing may lie off the curve's plane, and a distant one may hide a twist.
            return facts with { Refusal = refusal.Message };
        }
    }

    private static ShapeFacts Cross(NurbsCurve curve, Plane3 plane) =>
        new() { PolygonCrossings = curve.PolygonCrossingsWith(plane), CurveCrossings = curve.CrossingsWith(plane) };

    // Seen from +z, a line is the vertical plane through it.
    // A horizontal curve takes the line itself, which no subtraction has rounded.
    private static ShapeFacts Cross(NurbsCurve curve, Line3 line) => Box3.Around(curve.Points).Size.Z == 0
        ? new() { PolygonCrossings = curve.PolygonCrossingsWith(line), CurveCrossings = curve.CrossingsWith(line) }
        : Cross(curve, new Plane3(line.From, Vec3.UnitZ.Cross(line.Direction)));
}
