namespace Batten.Tests.Queries;

/// <summary>A control point that is far away and hardly pulls must not make the whole curve pass for rounding.</summary>
public class DistantPointTests
{
    // The third is the cosine of a right angle in doubles, which a program gets that writes half a circle as one span.
    public static TheoryData<double> Weights => [1e-6, 1e-12, 6.123233995736766e-17, 1e-100];

    [Theory]
    [MemberData(nameof(Weights))]
    public void Half_a_circle_in_one_span_is_open_and_has_its_length_and_its_chords(double weight)
    {
        Assert.All([Half(weight), Half(weight).Crowded(1e5)], half =>
        {
            Assert.False(half.IsClosed);
            Assert.Throws<InvalidOperationException>(() => half.SignedArea());
            Expect.Near(Math.PI - 2 * weight, half.Length(), 1e-14);
            Expect.Near(Math.PI - 2 * weight, half.Length(1e-12), 1e-12);
            var points = half.Flatten(1e-3).Points;
            Assert.InRange(points.Count, 37, 45);
            Assert.All(points, point => Expect.Near(1, point.DistanceTo(Point3.Origin), 1e-14));
        });
    }

    [Theory]
    [MemberData(nameof(Weights))]
    public void It_joins_only_what_it_meets(double weight)
    {
        var half = Half(weight);
        NurbsCurve[] pieces = [half, Lines.Segment(half.EndPoint, new(-1, -1, 0)), Curves.Bezier((-1, -1.5), (1, -1.5))];
        Assert.Throws<ArgumentException>(() => pieces.Join());
        Assert.All([pieces.Chain(), pieces.Chain(1e-3)], set =>
            Assert.Equal([(false, 2), (false, 1)], set.Contours.Select(contour => (contour.IsClosed, contour.Pieces.Count))));
    }

    [Theory]
    [MemberData(nameof(Weights))]
    public void A_warp_is_not_hidden(double weight)
    {
        Point3[] points = [new(0, 0, 0), new(0, 1 / weight, 0), new(1, 1, 1e-7), new(1, 0, 0)];
        Assert.False(new NurbsCurve(KnotVector.ClampedUniform(3, 4), points, [1, weight, 1, 1]).IsPlanar());
        Assert.True(Half(weight).Transform(Disguises.Motion).IsPlanar());
    }

    [Theory]
    [MemberData(nameof(Weights))]
    public void Half_a_circle_in_one_span_is_an_arc_within_a_tolerance(double weight)
    {
        Assert.True(Half(weight).TryGetArc(1e-9, out var arc));
        Expect.Near(1, arc.Radius, 1e-9);
    }

    [Fact]
    public void A_point_that_shapes_nothing_closes_no_gap_and_limits_no_tolerance()
    {
        var bow = new NurbsCurve(2, [0, 0, 0, 1, 1, 1, 1], [new(0, 0, 0), new(1, 1, 0), new(2, 0, 0), new(1e20, 0, 0)]);
        Assert.Throws<InvalidOperationException>(() => bow.SignedArea());
        Assert.Equal(bow.Clamp().Flatten(1e-3).Points, bow.Flatten(1e-3).Points);
    }

    private static NurbsCurve Half(double weight)
    {
        var (sine, cosine) = Math.SinCos(weight);
        return new(2, [0, 0, 0, 1, 1, 1], [new(cosine, sine, 0), new(0, 1 / sine, 0), new(-cosine, sine, 0)], [1, sine, 1]);
    }
}
