namespace Batten.Tests;

/// <summary>Two surfaces, and what is known of their intersection. What is null is not known.</summary>
internal sealed record SurfacePairCase(NurbsSurface First, NurbsSurface Second)
{
    public double Tolerance { get; init; } = 1e-6;

    public int? Open { get; init; } = 0;

    public int? Loops { get; init; } = 0;

    public double? Length { get; init; }

    public Point3[] Points { get; init; } = [];

    /// <summary>How far a point may be from its place, in tolerances. The length may be off by ten times that.</summary>
    public double Slack { get; init; } = 10;

    public bool Overlaps { get; init; }

    public IntersectionKind? Kind { get; init; }

    /// <summary>Whether every branch is a line or a circular arc.</summary>
    public bool IsExact { get; init; }

    /// <summary>The same shapes in another representation, order, place and size.</summary>
    public SurfacePairCase Disguised(Random random)
    {
        double scale = random.Next(3) == 0 ? Math.Pow(10, random.Next(-9, 10)) : 1;
        var shift = (random.Next(3) == 0 ? 1e11 * Tolerance : 3) * SurfacePairShapes.Direction(random);
        var motion = Transform3.Rotation(SurfacePairShapes.Direction(random), 6 * random.NextDouble())
            .Then(Transform3.Translation(shift)).Then(Transform3.Scaling(scale));
        NurbsSurface first = Rewritten(First, random).Transform(motion), second = Rewritten(Second, random).Transform(motion);
        (first, second) = random.Next(2) == 0 ? (first, second) : (second, first);
        return this with
        {
            First = first,
            Second = second,
            Tolerance = scale * Tolerance,
            Length = scale * Length,
            Points = [.. Points.Select(motion.Apply)],
        };
    }

    public SurfacePairIntersections Check()
    {
        var result = First.Intersect(Second, Tolerance);
        int loops = result.Curves.Count(curve => curve.StartPoint == curve.EndPoint), open = result.Curves.Count - loops;
        Assert.Equal(
            (Open ?? open, Loops ?? loops, Points.Length, Overlaps),
            (open, loops, result.Points.Count, result.Overlaps.Count > 0));

        if (Length is { } length)
            Assert.Equal(length, result.Curves.Sum(curve => curve.Length(Tolerance)), 10 * Slack * Tolerance);
        foreach (var point in Points)
            Assert.InRange(result.Points.Min(found => found.Point.DistanceTo(point)), 0, Slack * Tolerance);
        foreach (var found in result.Points)
        {
            Assert.InRange(First.PointAt(found.U, found.V).DistanceTo(found.Point), 0, Tolerance / 8);
            Assert.InRange(Second.PointAt(found.OtherU, found.OtherV).DistanceTo(found.Point), 0, 1.1 * Tolerance);
        }

        foreach (var branch in result.Branches)
        {
            Assert.Equal(Kind ?? branch.Kind, branch.Kind);
            Assert.InRange(branch.Curve.Degree, 1, IsExact ? 2 : 3);
            AssertLiesOn(First, branch.OnSurface, branch.Curve, Tolerance);
            AssertLiesOn(Second, branch.OnOther, branch.Curve, Tolerance);
        }

        return result;
    }

    /// <summary>The curve in (u, v) leads to the curve in space, at the same parameter.</summary>
    public static void AssertLiesOn(NurbsSurface surface, NurbsCurve inDomain, NurbsCurve curve, double tolerance)
    {
        foreach (int span in inDomain.Knots.Spans)
        {
            for (int k = 0; k <= 6; k++)
            {
                double t = new Interval(inDomain.Knots[span], inDomain.Knots[span + 1]).At(k / 6.0);
                var at = inDomain.PointAt(t);
                Assert.InRange(surface.PointAt(at.X, at.Y).DistanceTo(curve.PointAt(t)), 0, tolerance);
            }
        }
    }

    private static NurbsSurface Rewritten(NurbsSurface surface, Random random)
    {
        if (random.Next(2) == 0)
            surface = surface.Refine(Knots(surface.DomainU), Knots(surface.DomainV));
        if (random.Next(3) == 0)
            surface = surface.ElevateDegree(random.Next(3), random.Next(3));
        if (random.Next(2) == 0)
            surface = surface.Reverse(random.Next(2) == 0 ? SurfaceDirection.U : SurfaceDirection.V);
        return random.Next(2) == 0 ? surface.SwapDirections() : surface;

        double[] Knots(Interval domain) =>
            [.. Enumerable.Range(0, random.Next(5)).Select(_ => domain.At(random.NextDouble())).Order()];
    }
}
