using Batten.Tests.Construction;

namespace Batten.Tests;

/// <summary>Surfaces whose queries have closed forms, and other ways to write the same surface.</summary>
internal static class QueryShapes
{
    public static NurbsSurface Torus { get; } = ElementarySurfaces.Torus(Point3.Origin, Vec3.UnitZ, 4, 1);

    /// <summary>Radius 1, from z = 0 to z = 2.</summary>
    public static NurbsSurface Cylinder { get; } = SampleSurfaces.Turned(Lines.Segment(new(1, 0, 0), new(1, 0, 2)));

    /// <summary>Radius 1 at z = 0, with its apex at z = 4.</summary>
    public static NurbsSurface Cone { get; } = SampleSurfaces.Turned(Lines.Segment(new(1, 0, 0), new(0, 0, 4)));

    /// <summary>The unit disc in z = 0, with a pole at its center.</summary>
    public static NurbsSurface Disc { get; } = SampleSurfaces.Turned(Lines.Segment(new(1, 0, 0), new(0, 0, 0)));

    /// <summary>z = xy over [-1, 1]².</summary>
    public static NurbsSurface Saddle { get; } = Bilinear(new(-1, -1, 1), new(-1, 1, -1), new(1, -1, -1), new(1, 1, 1));

    /// <summary>z = 0 over [-1, 1]².</summary>
    public static NurbsSurface Square { get; } = Bilinear(new(-1, -1, 0), new(-1, 1, 0), new(1, -1, 0), new(1, 1, 0));

    /// <summary>A steep ridge along the y axis, at z = 4.</summary>
    public static NurbsSurface Roof { get; } = new(
        1, 1, [0, 0, 1, 2, 2], [0, 0, 1, 1],
        [new(-1, -1, 0), new(-1, 1, 0), new(0, -1, 4), new(0, 1, 4), new(1, -1, 0), new(1, 1, 0)]);

    public static NurbsSurface Bilinear(params Point3[] corners) => new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], corners);

    /// <summary>One polynomial patch over [0, 1]², from its Bézier points.</summary>
    public static NurbsSurface Patch(int degreeU, int degreeV, Func<int, int, Point3> point) => new(
        KnotVector.ClampedUniform(degreeU, degreeU + 1), KnotVector.ClampedUniform(degreeV, degreeV + 1),
        [.. from i in Enumerable.Range(0, degreeU + 1) from j in Enumerable.Range(0, degreeV + 1) select point(i, j)]);

    /// <summary>The same shape: as it is, refined, elevated, swapped, and with very uneven weights.</summary>
    public static IEnumerable<NurbsSurface> Rewritten(this NurbsSurface surface)
    {
        Interval u = surface.DomainU, v = surface.DomainV;
        yield return surface;
        yield return surface.Refine([u.At(0.1), u.At(0.37), u.At(0.37001)], [v.At(0.3), v.At(0.81)]);
        yield return surface.ElevateDegree(1, 2);
        yield return surface.SwapDirections().Reverse(SurfaceDirection.U);

        // Weights in geometric progression reparametrize a Bézier span.
        if (surface.KnotsU.All(knot => surface.KnotsU.MultiplicityOf(knot) >= surface.DegreeU))
        {
            double[] weights = [.. surface.Weights.ToArray().Select((weight, k) => weight * Math.Pow(1e3, k / surface.CountV))];
            yield return new NurbsSurface(surface.KnotsU, surface.KnotsV, surface.Points, weights);
        }
    }

    /// <summary>Similarities, each with its scale and the rounding that it brings to a shape of size 1.</summary>
    public static IEnumerable<(Transform3 Motion, double Scale, double Noise)> Placements(int seed)
    {
        var random = new Random(seed);
        yield return (Transform3.Identity, 1, 1e-14);
        foreach (var (scale, shift) in new (double, double)[] { (1, 3), (1e-7, 0), (1e8, 0), (1, 1e5) })
        {
            var turn = Transform3.Rotation(Made.Draw(random), 6 * random.NextDouble());
            var motion = turn.Then(Transform3.Scaling(scale)).Then(Transform3.Translation(shift * Made.Draw(random)));
            yield return (motion, scale, 1e-14 + 1e-15 * shift);
        }
    }
}
