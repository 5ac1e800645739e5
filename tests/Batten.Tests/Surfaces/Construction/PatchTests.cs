namespace Batten.Tests.Construction;

public class PatchTests
{
    [Fact]
    public void A_patch_is_the_Coons_blend_of_its_sides_in_any_order() => Property.Seeds.Check(cases: 60, assert: seed =>
    {
        var random = new Random(seed);
        var recipe = new CurveRecipe { WeightRatio = random.Next(2) == 0 ? 4 : 1e4, Offset = random.Next(2) * 1e6, MaxSpans = 4 };
        Point3[] corners = [.. Enumerable.Range(0, random.Next(3, 5)).Select(_ => Curves.Draw(random, recipe).StartPoint)];
        NurbsCurve[] loop = [.. corners.Select((corner, k) =>
        {
            var curve = Curves.Draw(random, recipe).Clamp().WithDomain(new(0, 1));
            return new NurbsCurve(
                curve.Knots, [corner, .. curve.Points[1..^1], corners[(k + 1) % corners.Length]], curve.Weights);
        })];
        NurbsCurve[] others = [.. loop.Skip(1).Select(side => random.Next(2) == 0 ? side : side.Reverse())];
        random.Shuffle(others);

        var surface = others.Prepend(loop[0]).CoonsPatch();
        foreach (var (u, v) in surface.Lattice(7))
        {
            Vec3 alongU = Blend(At(0, u), loop.Length == 4 ? At(2, 1 - u) : At(1, 1), v);
            Vec3 alongV = Blend(At(loop.Length - 1, 1 - v), At(1, v), u);
            Vec3 bilinear = Blend(Blend(At(0, 0), At(0, 1), u), Blend(At(loop.Length - 1, 0), At(1, 1), u), v);
            Expect.Near(corners[0] + (alongU + alongV - bilinear), surface.PointAt(u, v), 10 * Expect.Noise(surface.Points));
        }

        Vec3 At(int side, double t) => loop[side].PointAt(t) - corners[0];

        static Vec3 Blend(Vec3 from, Vec3 to, double t) => (1 - t) * from + t * to;
    });

    [Fact]
    public void A_gap_is_named_or_closed_within_a_tolerance()
    {
        NurbsCurve[] sides =
        [
            Lines.Segment(new(0, 0, 0), new(1, 0, 0)), Lines.Segment(new(0, 1, 0), new(0, 0, 0)),
            Lines.Segment(new(1, 0, 0), new(0, 1, 0.001)),
        ];
        Made.Refused("Curves 2 and 1 are 0.001 apart at (0, 1, 0.001)", () => sides.CoonsPatch());
        Made.Refused("three or four curves, not 2", () => sides[..2].CoonsPatch());
        Assert.Equal(new Point3(0, 1, 0.0005), sides.CoonsPatch(0.002).PointAt(0.3, 1));
    }
}
