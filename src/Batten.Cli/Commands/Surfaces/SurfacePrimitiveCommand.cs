namespace Batten.Cli;

/// <summary><c>batten surface primitive</c>: an exact plane, cylinder, cone, sphere or torus.</summary>
internal static class SurfacePrimitiveCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "primitive",
            "Make an exact plane, cylinder, cone, sphere or torus.",
            "batten surface primitive --sphere 10 --center 0,0,10",
            "batten surface primitive --cylinder 4,25 --axis 1,0,0 --units mm");
        var plane = command.With(Sizes("--plane", "W,H", "A rectangle of this width and height."));
        var cylinder = command.With(Sizes("--cylinder", "R,H", "A cylinder of this radius and height."));
        var cone = command.With(Sizes("--cone", "R,H[,TOP]", "A cone of this base radius, height and top radius.", most: 3));
        var sphere = command.With(Options.Positive("--sphere", "R", "A sphere of this radius."));
        var torus = command.With(Sizes("--torus", "R,TUBE", "A torus of these major and minor radii."));
        var center = command.With(Options.Point("--center", "The center of the shape, or of its base. [default: 0,0,0]"));
        var axis = command.With(SurfaceOptions.Vector("--axis", "The axis, or the plane's normal. [default: 0,0,1]"));
        var units = command.With(Options.Parsed("--units", "U", "The unit of these sizes.", LengthUnit.Parse));
        var output = new SurfaceOutput(command);
        command.OneOf(plane, cylinder, cone, sphere, torus);
        return command.Does(run =>
        {
            var (origin, up) = (Point3.Origin, Vec3.UnitZ);
            var upright = (run.Get(plane), run.Get(cylinder) ?? run.Get(cone), run.Get(torus)) switch
            {
                ([var width, var height], _, _) =>
                    ElementarySurfaces.Plane(new(-width / 2, -height / 2, 0), width * Vec3.UnitX, height * Vec3.UnitY),
                (_, [var radius, var height, .. var top], _) =>
                    ElementarySurfaces.Cone(origin, height * up, radius, run.Has(cylinder) ? radius : top.FirstOrDefault()),
                (_, _, [var major, var minor]) => ElementarySurfaces.Torus(origin, up, major, minor),
                _ => ElementarySurfaces.Sphere(origin, run.Get(sphere)!.Value),
            };
            var placed = upright.Transform(Placement(run.Get(center) ?? origin, (run.Get(axis) ?? up).Normalized()));
            output.Write(run, new Drawing([]) { Surfaces = [placed], Units = run.Get(units) });
        });
    }

    // The x axis goes to where a circle about the new axis starts, as it does in the library.
    private static Transform3 Placement(Point3 center, Vec3 axis)
    {
        var xAxis = Conics.Circle(Point3.Origin, 1, axis).StartPoint - Point3.Origin;
        return new(xAxis, axis.Cross(xAxis), axis, center);
    }

    private static Option<double[]?> Sizes(string name, string placeholder, string description, int most = 2) =>
        Options.Parsed<double[]?>(name, placeholder, description, text =>
            Options.ParseNumbers(text) is var sizes && sizes.Length >= 2 && sizes.Length <= most && sizes[..2].Min() > 0
                ? sizes
                : throw new FormatException($"{Message.Quote(text)} is not {placeholder}, with positive sizes."));
}
