using CsCheck;
using static Batten.Tests.Sketches;

namespace Batten.Tests.Shape;

/// <summary>A control point that is as light as it is distant acts as a direction, and leaves a curve of ordinary size.</summary>
public class DistantPointTests
{
    [Fact]
    public void Inflections_are_those_of_exact_arithmetic() =>
        Curves.Of(new() { Planar = true, MinDegree = 3, MaxDegree = 4, MaxSpans = 4, RepeatedKnots = false })
            .Select(Gen.Int[1, 99], Gen.Int[3, 16], (model, index, exponent) =>
                WithDistant(model, 1 + index % (model.Points.Length - 2), Math.Pow(10, exponent)))
            .Check(
                curve =>
                {
                    var (found, pieces) = (curve.Inflections(), curve.ToPowerForm<Rational>());
                    var probes = curve.Grid(12).Concat(found.SelectMany(t => new[] { t - 1e-7, t + 1e-7 })).Order();
                    Assert.All(found, t => Assert.True(Turning(t - 1e-7) * Turning(t + 1e-7) < 0));
                    Assert.Equal(SignChanges(probes.Select(Turning)), found.Count);
                    Assert.True(found.Count == 0 || !curve.Convexity().IsConvex);

                    double Turning(double t)
                    {
                        int span = curve.Knots.SpanAt(t);
                        return TurningOf(pieces[span - curve.Degree], (Rational)curve.Knots.IntervalOf(span).FractionOf(t));
                    }
                },
                cases: 20);

    [Theory]
    [InlineData(1e6)]
    [InlineData(1e13)]
    [InlineData(1e18)]
    public void A_half_circle_is_convex_and_a_wave_is_not(double distance)
    {
        var half = WithDistant(Curves.Bezier((1, 0), (0, 1), (-1, 0)), 1, distance);
        var wave = WithDistant(Curves.Bezier((0, 0), (1, 1), (2, -1), (3, 0)), 1, distance);
        var straight = WithDistant(Curves.Bezier((0, 0), (1, 0), (4, 0), (6, 0)), 1, distance);
        Assert.All(Poses[..^1], pose =>
        {
            Assert.True(half.Transform(pose).Convexity().IsConvex);
            Assert.Equal(ConvexityFault.Inflection, wave.Transform(pose).Convexity().Fault);
            Assert.Empty(straight.Transform(pose).Inflections());
        });
        Assert.Equal(2, half.CrossingsWith(new Line3(new(0, 0.999, 0), new(1, 0.999, 0))).Count);
        Assert.Empty(half.CrossingsWith(new Line3(new(0, 1.001, 0), new(1, 1.001, 0))).Encounters);
    }

    [Fact]
    public void A_twist_is_not_hidden()
    {
        var twisted = new NurbsCurve(KnotVector.ClampedUniform(3, 4), [new(0, 0, 0), new(1, 1, 0), new(2, 0, 0.1), new(3, 0, 0)]);
        Assert.Throws<InvalidOperationException>(() => WithDistant(twisted, 1, 1e13).Convexity());
    }

    private static NurbsCurve WithDistant(NurbsCurve curve, int index, double distance)
    {
        var (points, weights) = (curve.Points.ToArray(), curve.Weights.ToArray());
        points[index] = Point3.Origin + distance * (points[index] - Point3.Origin);
        weights[index] /= distance;
        return new NurbsCurve(curve.Knots, points, weights);
    }

    // The sign of the curvature is that of the determinant of (wx, wy, w) and its first two derivatives.
    private static int TurningOf(DenseMatrix<Rational> piece, Rational u)
    {
        var powers = new DenseMatrix<Rational>(3, piece.RowCount, (order, j) =>
            j < order ? 0 : Field.FallingFactorial(j, order) * Basis.ExactMath.Power(u, j - order));
        var jet = powers * piece;
        return Basis.ExactMath.Determinant(new(3, 3, (order, axis) => jet[order, axis == 2 ? 3 : axis])).Sign;
    }
}
