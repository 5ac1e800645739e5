namespace Batten.Cli;

/// <summary><c>batten section</c>: the contours in which planes cut each body.</summary>
internal static class SectionCommand
{
    private const double ShareOfSize = 1e-5;
    private const int MostPlanes = 100_000;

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
        var flat = command.With(Options.Flag("--flat", "Lay the contours in the XY plane, seen from the plane's front, for 'cut'."));
        var tolerance = command.With(Options.Tolerance("How far a contour may be from the faces. [default: about 1e-5 of the size]"));
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var bodies = input.ReadAsBodies(run, "section");
            double within = run.Get(tolerance) ?? DefaultTolerance.Choose(run, bodies, [], ShareOfSize, "Sectioning");
            var stack = new Stack(run.Get(plane)!.Value, run.Get(spacing), within);
            var sections = bodies.Compute(item => stack.Cut(item, run.Cancellation));
            bodies.Warn([.. sections.SelectMany(pair => pair.Result.SelectMany(cut => cut.Section.Warnings.Select(cause => (pair.Item, cause))))]);

            var drawing = new DrawingBuilder(bodies.File, new()) { Units = bodies.Drawing.Units };
            var view = run.Get(flat) ? ViewOf(stack.Plane) : Transform3.Identity;
            var cuts = sections.SelectMany(pair => pair.Result.Select(cut => (pair.Item.Source, cut.Level, cut.Section)));
            foreach (var (item, level, section) in cuts.OrderBy(cut => cut.Level))
            {
                foreach (var contour in section.Contours)
                {
                    // A mirror turns an outline the other way.
                    var placed = (item.Placement.Determinant() < 0 ? contour.Reverse() : contour).Transform(item.Placement.Then(view));
                    var labeled = item.Label(run.Get(flat) ? placed.Transform(Transform3.Scaling(1, 1, 0)) : placed);
                    drawing.Add(run.Has(spacing) ? labeled with { Layer = Invariant($"slice{level}") } : labeled);
                }
            }

            var result = drawing.Build();
            if (result.Curves.Count == 0)
                run.Warn(bodies.File, "The plane cuts no body.");
            output.Write(run, result);
        });
    }

    /// <summary>The rigid motion after which a plane is seen from its front: with z up the page, or for a level plane y.</summary>
    private static Transform3 ViewOf(Plane3 plane)
    {
        var normal = plane.Normal.Normalized();
        var right = normal is { X: 0, Y: 0 } ? Vec3.UnitY.Cross(normal) : Vec3.UnitZ.Cross(normal).Normalized();
        return new Transform3(right, normal.Cross(right), normal, Point3.Origin).Inverse();
    }

    private sealed record Cut(int Level, BodySection Section);

    /// <summary>Parallel planes in the drawing's coordinates, numbered from the given one along its normal.</summary>
    private sealed record Stack(Plane3 Plane, double? Spacing, double Tolerance)
    {
        private readonly PlacedBounds bounds = new();

        /// <summary>The sections of an instance, in the coordinates of its part.</summary>
        public List<Cut> Cut(DrawingBody item, CancellationToken cancellation)
        {
            var box = bounds.Loose(item);
            var (normal, size) = (Plane.Normal.Normalized(), box.Size);
            double reach = (Math.Abs(normal.X) * size.X + Math.Abs(normal.Y) * size.Y + Math.Abs(normal.Z) * size.Z) / 2 + Tolerance;
            double middle = Plane.SignedDistanceTo(box.Center), step = Spacing ?? 0;
            double first = step > 0 ? Math.Ceiling((middle - reach) / step) : 0;
            double last = step > 0 ? Math.Floor((middle + reach) / step) : Math.Abs(middle) <= reach ? 0 : -1;
            if (last < first)
                return [];
            if (last - first >= MostPlanes || Math.Max(-first, last) > int.MaxValue)
                throw new InvalidOperationException(Invariant($"A spacing of {step} passes the limit of {MostPlanes:N0} planes."));

            var back = item.Placement.Inverse();
            double scale = item.Placement.XAxis.Length;
            var levels = Enumerable.Range((int)first, (int)(last - first) + 1);
            var heights = levels.Select(level =>
            {
                cancellation.ThrowIfCancellationRequested();
                return level * step / scale;
            });
            var sections = item.Body.Sections(new(back.Apply(Plane.Origin), back.Apply(normal)), heights, Tolerance / scale);
            return [.. levels.Zip(sections, (level, section) => new Cut(level, section))];
        }
    }
}
