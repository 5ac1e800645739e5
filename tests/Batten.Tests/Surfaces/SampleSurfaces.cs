using CsCheck;

namespace Batten.Tests;

/// <summary>Random surfaces on the knots of random curves, and surfaces of revolution about the z axis.</summary>
internal static class SampleSurfaces
{
    private static readonly CurveRecipe Small = new() { MaxDegree = 5, MaxSpans = 4 };

    public static Gen<NurbsSurface> Tame { get; } = Of(Small);

    /// <summary>Surfaces that are far away, tiny, huge, unevenly weighted, degenerate or discontinuous.</summary>
    public static Gen<NurbsSurface> Any { get; } = Gen.OneOf(
        Tame,
        Of(Small with { Offset = 1e6, SmallGap = 1e-3 }),
        Of(Small with { Size = 1e-9 }),
        Of(Small with { Size = 1e9 }),
        Of(Small with { WeightRatio = 1e8 }),
        Of(Small with { SmallGap = 1e-8 }),
        Of(Small with { RepeatedPoints = true }),
        Of(Small with { Jumps = true }));

    /// <summary>From the south pole of the unit sphere, at v = 0, to its north pole, at v = 2.</summary>
    public static NurbsCurve Meridian { get; } = new(
        2, [0, 0, 0, 1, 1, 2, 2, 2], [new(0, 0, -1), new(1, 0, -1), new(1, 0, 0), new(1, 0, 1), new(0, 0, 1)], [1, 1, 2, 1, 1]);

    public static NurbsSurface Sphere { get; } = Turned(Meridian);

    public static Gen<NurbsSurface> Of(CurveRecipe recipe) => Property.Seeds.Select(seed => Draw(new Random(seed), recipe));

    public static NurbsSurface Draw(Random random, CurveRecipe recipe) =>
        Draw(random, recipe, Curves.Draw(random, recipe).Knots, Curves.Draw(random, recipe).Knots);

    public static NurbsSurface Draw(Random random, CurveRecipe recipe, KnotVector knotsU, KnotVector knotsV)
    {
        var points = new Point3[knotsU.BasisCount * knotsV.BasisCount];
        for (int k = 0; k < points.Length; k++)
        {
            bool repeat = recipe.RepeatedPoints && k > 0 && random.Next(3) == 0;
            points[k] = repeat ? points[k - 1] : new Point3(Coordinate(), Coordinate(), Coordinate());
        }

        double ratio = random.Next(4) == 0 ? 1 : recipe.WeightRatio;
        return new(knotsU, knotsV, points, [.. points.Select(_ => Math.Pow(ratio, random.NextDouble()))]);

        double Coordinate() => recipe.Offset + recipe.Size * (2 * random.NextDouble() - 1);
    }

    /// <summary>
    /// A profile in the plane y = 0 as v, carried round a path in the plane z = 0 as u: by default the unit circle.
    /// </summary>
    public static NurbsSurface Turned(NurbsCurve profile, NurbsCurve path = null)
    {
        path ??= Curves.UnitCircle;
        return new(
            path.Knots, profile.Knots,
            [.. path.Points.ToArray()
                .SelectMany(a => profile.Points.ToArray().Select(p => new Point3(p.X * a.X, p.X * a.Y, p.Z)))],
            [.. path.Weights.ToArray().SelectMany(a => profile.Weights.ToArray().Select(w => a * w))]);
    }

    /// <summary>A surface that is a periodic cubic in u, and open in v.</summary>
    public static NurbsSurface Periodic() => Turned(
        Meridian.Trim(0.5, 1.5),
        new NurbsCurve(
            KnotVector.Uniform(3, 7),
            [new(1, 0, 0), new(0, 2, 0), new(-1, 0, 0), new(0, -1, 0), new(1, 0, 0), new(0, 2, 0), new(-1, 0, 0)],
            [1, 2, 3, 1, 1, 2, 3]));

    /// <summary>
    /// Increasing parameters: each span's start, one inside it and the last before its end, and the domain's end.
    /// </summary>
    public static double[] Probes(this KnotVector knots) =>
    [
        .. knots.Spans.Select(knots.IntervalOf)
            .SelectMany(span => new[] { span.Start, span.At(0.37), Math.BitDecrement(span.End) }),
        knots.Domain.End,
    ];

    /// <summary>Some pairs of <see cref="Probes"/>.</summary>
    public static IEnumerable<(double U, double V)> Pairs(this NurbsSurface surface, int count)
    {
        var random = new Random(surface.Points.Length);
        return random.GetItems(surface.KnotsU.Probes(), count).Zip(random.GetItems(surface.KnotsV.Probes(), count));
    }
}
