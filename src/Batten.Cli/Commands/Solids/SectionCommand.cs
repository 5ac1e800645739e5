namespace Batten.Cli;

/// <summary><c>batten section</c>: the contours in which planes cut each body.</summary>
internal static class SectionCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "section",
            "Cut bodies by a plane or a stack of planes, and write the contours. Lines and circles are exact.",
            "batten section examples/flange.step --plane 0,0,0,0,1,0 --flat -o section.dxf",
            "batten section examples/flange.step --plane 0,0,2,0,0,1 --spacing 4 -o slices.dxf");
        var input = new SolidInput(command);
        var plane = command.Requiring(Options.Plane("A point of the plane, and its normal."));
        var spacing = command.With(Options.Positive(
            "--spacing", "D", "Cut also at every multiple of this distance from the plane, each on a layer of its own."));
        var flat =
            command.With(Options.Flag("--flat", "Lay the contours in the XY plane, seen from the plane's front, for 'cut'."));
        var tolerance =
            command.With(Options.Tolerance("How far a contour may be from the faces. [default: about 1e-5 of the size]"));
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var bodies = input.ReadAsBodies(run, "section");
            double within = run.Get(tolerance) ?? DefaultTolerance.Choose(run, bodies, [], PlaneStack.ShareOfSize, "Sectioning");
            var stack = new PlaneStack(run.Get(plane)!.Value, run.Get(spacing), within);
            var sections = bodies.Compute(item => stack.Cut(item, run.Cancellation));
            bodies.Warn([.. sections.SelectMany(
                pair => pair.Result.SelectMany(cut => cut.Section.Warnings.Select(cause => (pair.Item, cause))))]);

            var drawing = new DrawingBuilder(bodies.File, new()) { Units = bodies.Drawing.Units };
            var cuts = sections.SelectMany(pair => pair.Result.Select(cut => (pair.Item.Source, cut.Level, cut.Section)));
            foreach (var (item, level, section) in cuts.OrderBy(cut => cut.Level))
            {
                foreach (var contour in section.Contours)
                {
                    var labeled = stack.Place(item, contour, run.Get(flat));
                    drawing.Add(run.Has(spacing) ? labeled with { Layer = Invariant($"slice{level}") } : labeled);
                }
            }

            var result = drawing.Build();
            if (result.Curves.Count == 0)
                run.Warn(bodies.File, "The plane cuts no body.");
            output.Write(run, result);
        });
    }
}
