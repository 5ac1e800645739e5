using static Batten.Cli.Viewer.QuantityData;

namespace Batten.Cli.Viewer;

/// <summary>A picked face or edge in the drawing's coordinates: what it is, and what it can be measured from.</summary>
internal sealed record Feature(string Summary, Point3 Point, QuantityData[] Quantities)
{
    // Directions within this many radians are parallel. Files keep about seven digits of them.
    private const double Parallel = 1e-6;

    /// <summary>The unit normal of a plane through <see cref="Point"/>.</summary>
    private Vec3? Normal { get; init; }

    /// <summary>A straight edge, or the axis of something round, with a unit direction.</summary>
    private Ray3? Axis { get; init; }

    private Point3? Center { get; init; }

    public static PickedData Describe(PickRequest request, OpenModels models)
    {
        if (request.Picks.Length > 2)
            throw new ArgumentException("Measuring takes two picks.");

        var features = Array.ConvertAll(request.Picks, pick => Of(ViewerJson.Present(pick), models.FindAsBodies(pick.Item)[0]));
        return new(
            Array.ConvertAll(features, feature =>
                new FeatureData(feature.Summary, ViewerJson.Of(feature.Point), feature.Quantities)),
            features is [var first, var second] ? [.. Between(first, second)] : []);
    }

    private static Feature Of(PickData pick, DrawingBody item)
    {
        var near = ViewerJson.ToPoint(pick.Point);
        if (pick.Edge is { } number)
        {
            var edge = item.Body.Edges.ElementAtOrDefault(number)
                ?? throw new ArgumentException(Invariant($"There is no edge {number}."));
            return OfEdge(edge.Curve.Transform(item.Placement), near);
        }

        var face = item.Body.Faces.ElementAtOrDefault(pick.Face)
            ?? throw new ArgumentException(Invariant($"There is no face {pick.Face}."));
        return OfFace(new Body([face]).Transform(item.Placement), near);
    }

    private static Feature OfFace(Body alone, Point3 near)
    {
        var face = alone.Faces[0];
        var surface = face.Surface.Nurbs is { } nurbs ? FaceSurface.Recognize(nurbs, out _) : face.Surface;
        var area = new QuantityData("Area", [face.Area()], 2);
        var feature = new Feature(surface.ToString(), alone.ClosestPoint(near).Point, [area]);
        var (diameter, direction) = (Length("Diameter", 2 * surface.Radius), Direction("Axis", surface.Axis));
        var (axis, center) = (new Ray3(surface.Origin, surface.Axis), Position("Center", surface.Origin));
        return surface.Kind switch
        {
            SurfaceKind.Plane => feature with { Quantities = [area, Direction("Normal", Outward())], Normal = surface.Axis },
            SurfaceKind.Cylinder => feature with { Quantities = [diameter, area, direction], Axis = axis },
            SurfaceKind.Cone => feature with { Quantities = [area, direction], Axis = axis },
            SurfaceKind.Sphere => feature with { Quantities = [diameter, area, center], Center = surface.Origin },
            SurfaceKind.Torus => feature with { Quantities = [area, center, direction], Axis = axis, Center = surface.Origin },
            _ => feature,
        };

        Vec3 Outward()
        {
            var own = face.Surface.Nurbs is { } flat ? flat.NormalAt(flat.DomainU.At(0.5), flat.DomainV.At(0.5)) : surface.Axis;
            return face.IsReversed ? -own : own;
        }
    }

    private static Feature OfEdge(NurbsCurve curve, Point3 near)
    {
        var point = curve.ClosestPoint(near).Point;
        if (curve.TryGetLine(out var line))
        {
            QuantityData[] ends = [Position("Start", line.Start), Position("End", line.End)];
            return new(Invariant($"line, length {line.Length:G6}"), point, ends) { Axis = new(line.Start, line.StartTangent) };
        }

        var length = Length("Length", curve.Length());
        if (curve.TryGetArc(out var arc))
        {
            string summary = arc.IsCircle
                ? Invariant($"circle, radius {arc.Radius:G6}")
                : Invariant($"arc, radius {arc.Radius:G6}, {double.RadiansToDegrees(Math.Abs(arc.Sweep)):G6}°");
            QuantityData[] quantities = [Length("Diameter", 2 * arc.Radius), length, Position("Center", arc.Center)];
            return new(summary, point, quantities) { Axis = new(arc.Center, arc.Normal), Center = arc.Center };
        }

        if (!curve.TryGetEllipse(out var ellipse))
            return new(Invariant($"spline, degree {curve.Degree}"), point, [length]);

        string radii = Invariant($"ellipse, radii {ellipse.MajorRadius:G6} and {ellipse.MinorRadius:G6}");
        return new(radii, point, [length, Position("Center", ellipse.Center)]) { Center = ellipse.Center };
    }

    // What does not depend on where the two were clicked comes first.
    private static IEnumerable<QuantityData> Between(Feature first, Feature second)
    {
        var (a, b) = first.Normal is null ? (second, first) : (first, second);
        if (a.Center is { } from && b.Center is { } to)
            yield return Length("Center to center", (to - from).Length);
        if (a.Normal is { } facing && b.Center is { } center)
            yield return Length("Center to plane", Math.Abs(facing.Dot(center - a.Point)));

        if (a.Normal is { } normal && b.Normal is { } other)
        {
            yield return AngleOf(normal, other) is > Parallel and var angle
                ? Angle("Angle", angle)
                : Length("Plane to plane", Math.Abs(normal.Dot(b.Point - a.Point)));
        }
        else if (a.Normal is { } across && b.Axis is { } line)
        {
            yield return Math.PI / 2 - AngleOf(across, line.Direction) is > Parallel and var angle
                ? Angle("Angle", angle)
                : Length("Axis to plane", Math.Abs(across.Dot(line.Origin - a.Point)));
        }
        else if (a.Axis is { } axis && b.Axis is { } next)
        {
            yield return AngleOf(axis.Direction, next.Direction) is > Parallel and var angle
                ? Angle("Angle", angle)
                : Length("Axis to axis", axis.Direction.Cross(next.Origin - axis.Origin).Length);
        }

        yield return Length("Point to point", (second.Point - first.Point).Length);
        yield return new("Along x, y, z", ModelJson.Of(second.Point - first.Point), 1);
    }

    /// <summary>The angle between two lines, up to a right angle.</summary>
    private static double AngleOf(Vec3 a, Vec3 b) => Math.Atan2(a.Cross(b).Length, Math.Abs(a.Dot(b)));
}
